"""The columns, cross-section and plan of a one-storey industrial building. Model units are metres."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.drawing.annotation import AXIS_LETTERS, axis_mark, horizontal, millimetres, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.concrete.drawings.stepped_columns import Outline, lower_part

_END_SHIFT = 0.5


def columns(
    edge: Outline, middle: Outline | None, lower: float, upper: float, offset: float, crane: float, beam: float
) -> Drawing:
    """`offset` runs from the grid axis to the edge column's outer face, and `crane` from it to the crane beam."""
    drawing, scale = Drawing(), 105 / (lower + upper)
    for index, shape in enumerate(filter(None, (edge, middle))):
        view = drawing.view(scale, (80 * index, 0))
        left, upper_left = (-shape.lower / 2, -shape.upper / 2) if index else (-offset, -offset)
        lower_part(view, left, lower, shape)
        view.rectangle((upper_left, lower), shape.upper, upper, fill="light")
        for side in (1, -1)[: index + 1]:
            face, tip = (left + shape.lower if side > 0 else left), side * (crane + 0.25)
            if side * (tip - face) > 0:
                root = lower - 0.5 - abs(tip - face)
                view.polygon([(face, lower), (tip, lower), (tip, lower - 0.5), (face, root)], fill="light")
            view.rectangle((side * crane - 0.1, lower), 0.2, beam, pen="thin", fill="dark")
        view.line((0, -3 / scale), (0, lower + upper + 2 / scale), pen="axis")
        view.line((0, -13 / scale), (0, -9 / scale), pen="thin")
        axis_mark(view, (0, 0), (0, -16), AXIS_LETTERS[index])
        horizontal(view, [left, left + shape.lower], 0, -8, millimetres(shape.lower))
        horizontal(view, [upper_left, upper_left + shape.upper], lower + upper, 5, millimetres(shape.upper))
        if not index:
            vertical(view, [0, lower, lower + upper], left, -8, millimetres(lower, upper))
            vertical(view, [0, lower + upper], left, -16, millimetres(lower + upper))
            horizontal(view, [0, crane], lower + beam, 4, millimetres(crane))
    return drawing


def plan(span: float, spans: int, spacing: float, blocks: Sequence[int], crane: float) -> Drawing:
    """`blocks` holds the number of bays in each temperature block. Bracing is dashed."""
    drawing, length, width = Drawing(), spacing * sum(blocks), span * spans
    view = drawing.view(fit(length, width, 140, 110))
    joints = [0.0, *accumulate(spacing * bays for bays in blocks)]
    for row in range(spans + 1):
        y = row * span
        view.line((-14 / view.scale, y), (length, y), pen="axis")
        axis_mark(view, (0, y), (-17, 0), AXIS_LETTERS[row])
        for side in (1,) * (row < spans) + (-1,) * (row > 0):
            view.line((0, y + side * crane), (length, y + side * crane), pen="thin")
        for start, bays in zip(joints, blocks, strict=False):
            for index in range(bays + 1):
                x = start + index * spacing + _END_SHIFT * ((index == 0) - (index == bays))
                view.around((x, y)).rectangle((-0.45, -0.8), 0.9, 1.6, pen="thin", fill="black")
            brace = view.around((start + (bays - 1) // 2 * spacing, y))
            for rise in (1.8, -1.8):
                brace.line((0, rise), (spacing * view.scale, -rise), pen="dashed")
    for x, number in zip(joints, accumulate([1, *blocks]), strict=True):
        view.line((x, -13 / view.scale), (x, width), pen="axis")
        axis_mark(view, (x, 0), (0, -16), str(number))
    horizontal(view, joints, 0, -10, millimetres(*(bays * spacing for bays in blocks)))
    horizontal(view, [0, spacing], width, 6, millimetres(spacing))
    vertical(view, [row * span for row in range(spans + 1)], 0, -7, millimetres(*[span] * spans))
    return drawing
