"""The plan of a precast floor, in millimetres. Girders run along x, and slabs span along y."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.drawing.annotation import AXIS_LETTERS, axis_mark, horizontal, size_label, vertical
from calcdoc.drawing.canvas import Drawing, View, fit

MOST_BAYS = 3
_WALL = 510


@dataclass(frozen=True)
class Strip:
    """A slab or an in-situ strip, from `start` along the girders."""

    start: float
    width: float
    mark: str
    is_in_situ: bool = False


@dataclass(frozen=True)
class Grid:
    span: float
    spans: int
    spacing: float
    bays: int
    wall_offset: float
    column: float
    girder_width: float


def floor_plan(grid: Grid, strips: Sequence[Strip]) -> Drawing:
    """The first bays, from the end wall. Each strip is drawn in every bay and marked in the first."""
    bays, is_whole = min(grid.bays, MOST_BAYS), grid.bays <= MOST_BAYS
    width, length, inside = grid.span * grid.spans, grid.spacing * bays, grid.wall_offset
    top = length - inside if is_whole else length + grid.column
    drawing = Drawing()
    view = drawing.view(fit(width, length, 140, 120))
    outside = inside - _WALL
    view.rectangle((outside, outside), width - 2 * outside, top - outside + _WALL * is_whole, fill="light")
    view.rectangle((inside, inside), width - 2 * inside, top - inside, fill="white")
    for strip in strips:
        view.rectangle(
            (strip.start, inside), strip.width, top - inside, pen="thin", fill="dark" if strip.is_in_situ else "none"
        )
        if not strip.is_in_situ and strip.width * view.scale > 2.6:
            middle, size = (strip.start + strip.width / 2, grid.spacing / 2), min(strip.width * view.scale * 0.9, 3.4)
            view.text(middle, strip.mark, angle=90, shift=(size / 3, 0), size=size)
    for row in range(1, bays + (not is_whole)):
        _girder_line(view, grid, row * grid.spacing, is_marked=row == 1)
    xs, ys = [grid.span * index for index in range(grid.spans + 1)], [grid.spacing * row for row in range(bays + 1)]
    horizontal(view, xs, outside, -8)
    vertical(view, ys, outside, -6)
    for x, name in zip(xs, AXIS_LETTERS, strict=False):
        _axis(view.around((x, outside)), (0, -1), name)
    for number, y in enumerate(ys, 1):
        _axis(view.around((outside, y)), (-1, 0), str(number))
    return drawing


def slab_row(grid: Grid, strips: Sequence[Strip], end: float) -> Drawing:
    """A cut across the slabs from the wall to `end`, with every width."""
    shown = [strip for strip in strips if strip.start < end]
    drawing = Drawing()
    view = drawing.view(150 / (shown[-1].start + shown[-1].width), y_scale=1)
    view.rectangle((grid.wall_offset - _WALL, -4), _WALL, 13, fill="light")
    for x in (grid.span * index for index in range(1, grid.spans) if grid.span * index <= end):
        view.rectangle((x - grid.column / 2, -4), grid.column, 13, fill="black")
    for strip in shown:
        view.rectangle((strip.start, 0), strip.width, 5, fill="dark" if strip.is_in_situ else "white")
        middle = strip.start + strip.width / 2
        view.text((middle, 10.5 if strip.is_in_situ else 1.3), strip.mark, size=3.4)
        view.text((middle, 14.5 if strip.is_in_situ else -8), size_label(strip.width), size=3.4)
    return drawing


def _girder_line(view: View, grid: Grid, y: float, *, is_marked: bool) -> None:
    width = grid.span * grid.spans
    view.rectangle((0, y - grid.girder_width / 2), width, grid.girder_width, fill="white")
    for index in range(grid.spans):
        x = grid.span * index
        if index:
            view.rectangle((x - grid.column / 2, y - grid.column / 2), grid.column, grid.column, fill="black")
        if is_marked:
            label = view.around((x + grid.span / 2, y + grid.girder_width / 2))
            label.rectangle((-3, 0.6), 6, 4.2, pen="none", fill="white")
            label.text((0, 1.4), "Р1" if index in (0, grid.spans - 1) else "Р2")


def _axis(local: View, direction: tuple[int, int], name: str) -> None:
    x, y = direction
    local.line((0, 0), (12 * x, 12 * y), pen="axis")
    axis_mark(local, (0, 0), (15 * x, 15 * y), name)
