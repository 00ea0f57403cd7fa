"""The bracing of one temperature block. Sizes are in metres; x runs along the building."""

from itertools import pairwise
from typing import NamedTuple

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit


class Lattice(NamedTuple):
    """A braced rectangle, divided into equal panels."""

    across: int
    up: int
    is_crossed: bool = True


class Block(NamedTuple):
    """Bays are numbered from zero."""

    bays: int
    spacing: float
    spans: int
    span: float
    panels: int
    """Bracing panels in one span."""
    is_crossed: bool
    roof_bays: list[int]
    column_bays: list[int]

    @property
    def length(self) -> float:
        return self.bays * self.spacing


def _stretch(count: int, size: float) -> str:
    whole = size_label(1000 * count * size)
    return whole if count == 1 else f"{count}×{size_label(1000 * size)}={whole}"


def _lattice(view: View, corner: Point, width: float, height: float, lattice: Lattice, phase: int = 0) -> None:
    w, h = width / lattice.across, height / lattice.up
    for i in range(lattice.across):
        for j in range(lattice.up):
            x, y = corner[0] + i * w, corner[1] + j * h
            view.rectangle((x, y), w, h)
            if lattice.is_crossed or (i + j + phase) % 2 == 0:
                view.line((x, y), (x + w, y + h))
            if lattice.is_crossed or (i + j + phase) % 2 == 1:
                view.line((x, y + h), (x + w, y))


def strut_lines(block: Block) -> list[float]:
    """At the supports and the ridge of every span."""
    return [index * block.span / 2 for index in range(2 * block.spans + 1)]


def roof_plan(block: Block, *, has_cross_bracing: bool, has_long_bracing: bool) -> Drawing:
    width, panel = block.spans * block.span, block.span / block.panels
    view = Drawing().view(fit(block.length, width, 145, 75))
    for frame in range(block.bays + 1):
        view.line((frame * block.spacing, 0), (frame * block.spacing, width), pen="thin")
    for y in strut_lines(block):
        view.line((0, y), (block.length, y))
    for bay in block.roof_bays if has_cross_bracing else ():
        lattice = Lattice(1, block.spans * block.panels, block.is_crossed)
        _lattice(view, (bay * block.spacing, 0), block.spacing, width, lattice)
    if has_long_bracing:
        rows = {0, block.spans * block.panels - 1} | {span * block.panels for span in range(block.spans)}
        for row in sorted(rows):
            for bay in (bay for bay in range(block.bays) if bay not in block.roof_bays):
                corner, lattice = (bay * block.spacing, row * panel), Lattice(1, 1, block.is_crossed)
                _lattice(view, corner, block.spacing, panel, lattice, bay + row)
    for bay in block.roof_bays:
        for y in strut_lines(block):
            view.line((bay * block.spacing, y), ((bay + 1) * block.spacing, y), pen="bold")
    horizontal(view, [0, block.length], 0, -9, [_stretch(block.bays, block.spacing)])
    vertical(view, [0, width], 0, -6, [_stretch(block.spans, block.span)])
    return view.drawing


def _frames(block: Block, height: float) -> View:
    view = Drawing().view(fit(block.length, height, 140, 60))
    for frame in range(block.bays + 1):
        view.line((frame * block.spacing, 0), (frame * block.spacing, height), pen="thin")
    return view


def truss_elevation(block: Block, height: float, lattice: Lattice) -> Drawing:
    view = _frames(block, height)
    for y in (0, height):
        view.line((0, y), (block.length, y))
    for bay in block.roof_bays:
        _lattice(view, (bay * block.spacing, 0), block.spacing, height, lattice)
    horizontal(view, [0, block.length], 0, -9, [_stretch(block.bays, block.spacing)])
    vertical(view, [0, height], 0, -6, [size_label(1000 * height)])
    return view.drawing


def column_elevation(block: Block, levels: list[float], lattices: list[Lattice]) -> Drawing:
    """`levels` are the tops of the lower part and, in a building with bridge cranes, of the upper part."""
    view = _frames(block, levels[-1])
    view.line((-2 / view.scale, 0), (block.length + 2 / view.scale, 0), pen="bold")
    for level in levels:
        view.line((0, level), (block.length, level))
    for bay in block.column_bays:
        _lattice(view, (bay * block.spacing, 0), block.spacing, levels[0], lattices[0])
    if len(levels) > 1:
        for bay in sorted({0, *block.column_bays, block.bays - 1}):
            _lattice(view, (bay * block.spacing, levels[0]), block.spacing, levels[1] - levels[0], lattices[1])
        shift = (4, (levels[1] - levels[0]) * view.scale + 3)
        leader(view, (min(1.5, block.bays / 2) * block.spacing, levels[0]), shift, "підкранова балка")
    axes = [0, *((bay + 0.5) * block.spacing for bay in block.column_bays), block.length]
    horizontal(view, axes, 0, -9, [size_label(1000 * (b - a)) for a, b in pairwise(axes)])
    horizontal(view, [0, block.length], 0, -16, [_stretch(block.bays, block.spacing)])
    tops = [0, *levels]
    vertical(view, tops, 0, -7, [size_label(1000 * (b - a)) for a, b in pairwise(tops)])
    return view.drawing
