"""The scheme of a transverse frame and the moment diagrams of its columns. Model units are metres."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.drawing.annotation import horizontal, millimetres, vertical
from calcdoc.drawing.canvas import Drawing, Point, fit
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, hinge, roller

_IN_A_ROW = 4
_CELL_WIDTH, _CELL_HEIGHT, _COLUMN_HEIGHT, _PEAK = 42, 54, 38, 8
_SMALL = 3.2


class ColumnDiagram(NamedTuple):
    """The moments in the four sections, top first, and the horizontal loads that bend the lines between them."""

    moments: Sequence[Value]
    lateral: float
    uniform: float


def frame_scheme(span: float, spans: int, lower: float, upper: float) -> Drawing:
    drawing, top = Drawing(), lower + upper
    view = drawing.view(fit(span * spans, top, 130, 60))
    if top * view.scale < 36:
        view = drawing.view(view.scale, y_scale=36 / top)
    view.line((0, top), (span * spans, top), pen="bold")
    for index in range(spans + 1):
        x = index * span
        view.line((x, 0), (x, top))
        view.around((x, 0)).rectangle((-0.5, 0), 1, lower * view.y_scale, fill="black")
        clamp(view, (x, 0))
        hinge(view, (x, top))
        view.text((x, top), str(index + 1), shift=(0, 2.5))
    roller(view, (span * spans, top), 90)
    view.text((span * spans, top), "$Delta_1$", anchor="start", shift=(7, -1))
    for name, level, shift in (("I", top, -2.6), ("II", lower, 2), ("III", lower, -2), ("IV", 0, 2)):
        local = view.around((0, level))
        local.line((-2.5, shift), (2.5, shift), pen="thin")
        local.text((3.5, shift - 1.2), name, anchor="start", size=_SMALL)
    axes = [index * span for index in range(spans + 1)]
    horizontal(drawing.view(view.scale, (0, -2)), axes, 0, -8, millimetres(*[span] * spans))
    vertical(view, [0, lower, top], 0, -9, millimetres(lower, upper))
    return drawing


def _outline(diagram: ColumnDiagram, lower: float, upper: float, beam: float) -> list[Point]:
    """Moments against height. Between sections, each part is a simple beam under its horizontal loads."""
    top, above, below, base = (moment.to("кН·м") for moment in diagram.moments)
    points = []
    for start, end, level, length, push in (
        (top, above, lower + upper, upper, diagram.lateral),
        (below, base, lower, lower, 0),
    ):
        at = upper - beam
        for x in sorted({*(length * index / 8 for index in range(9)), *([at] if push else [])}):
            sag = diagram.uniform * x * (length - x) / 2 + push * min(x * (length - at), at * (length - x)) / length
            points.append((start + (end - start) * x / length - sag, level - x))
    return points


def column_diagrams(diagrams: Sequence[ColumnDiagram], lower: float, upper: float, beam: float) -> Drawing:
    """One small diagram for each load case, each to its own scale, on the stretched side."""
    drawing, top = Drawing(), lower + upper
    for index, diagram in enumerate(diagrams):
        points = _outline(diagram, lower, upper, beam)
        peak = max(abs(moment) for moment, _ in points) or 1
        origin = (index % _IN_A_ROW * _CELL_WIDTH, -(index // _IN_A_ROW) * _CELL_HEIGHT)
        plot = drawing.view(-_PEAK / peak, origin, _COLUMN_HEIGHT / top)
        plot.polygon([(0, top), *points, (0, 0)], pen="thin", fill="light")
        plot.line((0, 0), (0, top), pen="bold")
        plot.text((0, top), f"№ {index + 1}", shift=(0, 3.5))
        is_stepped = diagram.moments[1].number != diagram.moments[2].number
        places = ((top, -2), (lower, 0.8 if is_stepped else -1), (lower, -3), (0, 0))
        for number, (moment, (level, lift)) in enumerate(zip(diagram.moments, places, strict=True)):
            size = moment.to("кН·м")
            if size and (number != 2 or is_stepped):
                label, shift = format_number(abs(moment.number)), (-1 if size > 0 else 1, lift)
                plot.text((size, level), label, anchor="end" if size > 0 else "start", shift=shift, size=_SMALL)
    return drawing
