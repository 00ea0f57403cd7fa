"""The lower part of a two-branch column. Model units are millimetres."""

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.concrete.drawings.sections import draw_bar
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


def cross_section(
    width: float, shape: Outline, axis: float, per_face: int, diameter: float, labels: list[str]
) -> Drawing:
    """`labels` name the bars of a branch and its links."""
    drawing = Drawing()
    view = drawing.view(fit(shape.lower, width, 90, 42))
    view.rectangle((0, 0), shape.lower, width, pen="thin")
    inset = axis - diameter / 2 - 0.3 / view.scale
    for left in (0, shape.lower - shape.branch):
        view.rectangle((left, 0), shape.branch, width, fill="light")
        view.rectangle((left + inset, inset), shape.branch - 2 * inset, width - 2 * inset)
        for x in (left + axis, left + shape.branch - axis):
            for index in range(per_face):
                draw_bar(view, (x, axis + (width - 2 * axis) * index / (per_face - 1)), diameter)
    leader(view, (shape.lower - axis, width - axis), (axis * view.scale + 4, 5), labels[0])
    leader(view, (shape.lower - inset, width * 0.3), (inset * view.scale + 4, 3), labels[1])
    horizontal(view, [0, shape.branch, shape.lower - shape.branch, shape.lower], 0, -8)
    horizontal(view, [0, shape.lower], 0, -15)
    vertical(view, [0, width], 0, -6)
    return drawing
