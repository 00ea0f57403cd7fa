"""The lower part of a two-branch column. Model units are millimetres."""

from calcdoc.drawing.annotation import horizontal, size_label, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.concrete.drawings.cross_section import Chain, CrossSection, Label, Stroke
from calcdoc.structures.concrete.drawings.outlines import evenly, ring
from calcdoc.structures.concrete.drawings.sections import LINK_GAP
from calcdoc.structures.concrete.drawings.stepped_columns import Outline, lower_part


def elevation(length: float, shape: Outline, strut: float) -> Drawing:
    drawing = Drawing()
    view = drawing.view(fit(shape.lower, length, 60, 80))
    lower_part(view, 0, length, shape, strut)
    levels = [length * index / shape.panels for index in range(shape.panels + 1)]
    for x in (shape.branch / 2, shape.lower - shape.branch / 2):
        view.line((x, 0), (x, length), pen="axis")
    vertical(view, levels, 0, -7, [size_label(round(levels[1]))] * shape.panels)
    vertical(view, [0, length], 0, -15)
    horizontal(view, [0, shape.lower], 0, -8)
    return drawing


def cross_section(width: float, shape: Outline, axis: float, sizes: list[float], labels: list[str]) -> CrossSection:
    """`sizes` are the diameters of the bars of a branch; `labels` name them and its links."""
    outer, inner, inset = shape.lower / 2, shape.lower / 2 - shape.branch, axis - sizes[0] / 2 - LINK_GAP
    branches = (-outer, -inner), (inner, outer)
    xs = [x for left, right in branches for x in (left + axis, right - axis)]
    return CrossSection(
        outlines=[ring(left, right, 0, width) for left, right in branches],
        bars=[(x, width / 2 + y, sizes[0]) for x in xs for y in evenly(len(sizes) // 2, width / 2 - axis)],
        strokes=[
            Stroke(ring(-inner, inner, 0, width), "thin"),
            *(Stroke(ring(left + inset, right - inset, inset, width - inset)) for left, right in branches),
        ],
        labels=[Label((xs[-1], width - axis), labels[0]), Label((outer - inset, 0.4 * width), labels[1])],
        chains=[
            Chain("below", [-outer, -inner, inner, outer]),
            Chain("below", [-outer, outer]),
            Chain("left", [0, width]),
        ],
        box=(90, 42),
    )
