"""Cross-sections of reinforced concrete, in millimetres from the middle of the soffit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit

LEDGE_COVER = 20
_SMALLEST_BAR = 0.6
_LABEL_PITCH = 5.6
_WIDEST_FLANGE_IN_WEBS = 3


@dataclass(frozen=True)
class BarRow:
    """`level` is the height of the bars' axis above the soffit."""

    level: float
    diameters: Sequence[float]
    label: str = ""


@dataclass(frozen=True)
class Ledges:
    """A ledge on each side of a web, from the soffit to `height`. Its underside rises by `taper` towards the tip.

    `tie` labels a closed bar that runs through both ledges.
    """

    overhang: float
    height: float
    taper: float = 0
    tie: str = ""


@dataclass(frozen=True)
class ReinforcedSection:
    """`width` is that of the web; `flange` is the width and thickness of a flange on top.

    `links` labels the links, a line for each item. They are one closed tie, or else `cages` flat welded cages.
    """

    width: float
    height: float
    rows: Sequence[BarRow]
    links: Sequence[str] = ()
    cages: int = 0
    flange: tuple[float, float] | None = None
    ledges: Ledges | None = None
    title: str = ""

    def side(self) -> list[Point]:
        """The right half of the outline, upwards. A wide flange is cut short."""
        x, top = self.width / 2, self.height
        lower = [(x, 0.0)]
        if ledges := self.ledges:
            lower += [(x + ledges.overhang, ledges.taper), (x + ledges.overhang, ledges.height), (x, ledges.height)]
        if not self.flange:
            return [*lower, (x, top)]
        tip, underside = min(self.flange[0] / 2, _WIDEST_FLANGE_IN_WEBS * x), top - self.flange[1]
        return [*lower, (x, underside), (tip, underside), (tip, top)]

    @property
    def reach(self) -> float:
        return max(x for x, _ in self.side())


def draw_bar(view: View, centre: Point, diameter: float) -> None:
    view.around(centre).circle((0, 0), max(diameter / 2 * view.scale, _SMALLEST_BAR), pen="none", fill="black")


def spread(count: int, among: int) -> list[int]:
    """Places for `count` things among `among` in a row, symmetric and as even as can be, the ends first."""
    if count == 1:
        return [among // 2]
    half = [int(index * (among - 1) / (count - 1) + 0.5) for index in range(count // 2)]
    return half + [among // 2] * (count % 2) + [among - 1 - place for place in reversed(half)]


def reinforced_sections(*sections: ReinforcedSection) -> Drawing:
    """Rectangular, T or ledged sections at one scale, two to a line, with dimensions and labelled steel."""
    width, height = 2 * max(it.reach for it in sections), max(it.height for it in sections)
    scale = fit(width, height, 40 if len(sections) > 1 else 70, 52)
    drawing, top = Drawing(), 0.0
    for index, section in enumerate(sections):
        if index and not index % 2:
            top = drawing.bottom - 20
        view = drawing.view(scale, ((width * scale + 48) * (index % 2), top - height * scale))
        _draw_section(view, section)
        if section.title:
            view.text((0, section.height), section.title, shift=(0, 12 if section.flange else 6), size=4.6)
    return drawing


def _draw_section(view: View, section: ReinforcedSection) -> None:
    side, half, rows = section.side(), section.width / 2, sorted(section.rows, key=lambda row: row.level)
    view.polygon(side + [(-x, y) for x, y in reversed(side)], fill="light")
    inset = min(max(min(row.level, section.height - row.level) for row in (rows[0], rows[-1])), half / 2)
    edge, thickest = half - inset, max(max(row.diameters) for row in rows)
    clear = max(thickest / 2, _SMALLEST_BAR / view.scale) + 0.25 / view.scale
    low, high = min(rows[0].level, inset) - clear, max(rows[-1].level, section.height - inset) + clear
    marks: list[tuple[Point, str]] = []
    if section.links:
        for x in _across(section.cages, edge):
            x += clear if x >= 0 else -clear
            view.line((x, low), (x, high))
        if not section.cages:
            view.rectangle((-edge - clear, low), 2 * (edge + clear), high - low)
        levels = [low, *(row.level for row in rows), high]
        _, level = max((upper - lower, (upper + lower) / 2) for lower, upper in pairwise(levels))
        marks.append((((edge if section.cages != 1 else 0) + clear, level), "\n".join(section.links)))
    if (ledges := section.ledges) and ledges.tie:
        x, bottom, top = section.reach - LEDGE_COVER, ledges.taper + LEDGE_COVER, ledges.height - LEDGE_COVER
        view.rectangle((-x, bottom), 2 * x, top - bottom, pen="dashed")
        marks.append(((x, (bottom + 3 * top) / 4), ledges.tie))
    for row in rows:
        xs = sorted(_across(len(row.diameters), edge), key=lambda x: (-round(abs(x), 3), -x))
        for x, diameter in zip(xs, sorted(row.diameters, reverse=True), strict=True):
            draw_bar(view, (x, row.level), diameter)
        if row.label:
            marks.append(((xs[0], row.level), row.label))
    _label(view, marks, section.reach)
    _measure(view, section, [row.level for row in rows])


def _across(count: int, edge: float) -> list[float]:
    return [0.0] if count == 1 else [edge * (2 * index / (count - 1) - 1) for index in range(count)]


def _label(view: View, marks: list[tuple[Point, str]], reach: float) -> None:
    """Leaders to a column of shelves on the right, each pushed up clear of the one below."""
    free = -math.inf
    for (x, y), text in sorted(marks, key=lambda mark: mark[0][1]):
        first, *others = text.split("\n")
        shelf = max(y * view.scale + (2.5 if free > -math.inf else -4), free + 4.4 * len(others))
        shift = ((reach - x) * view.scale + 3, shelf - y * view.scale)
        leader(view, (x, y), shift, first)
        for number, line in enumerate(others, 1):
            view.text((x, y), line, anchor="start", shift=(shift[0] + 0.5, shift[1] + 0.6 - 4.4 * number))
        free = shelf + _LABEL_PITCH


def _measure(view: View, section: ReinforcedSection, levels: list[float]) -> None:
    half, height, reach = section.width / 2, section.height, section.reach
    inner = {0, height, *(level for level in (levels[0], levels[-1]) if not section.ledges)}
    if section.ledges:
        inner |= {section.ledges.taper, section.ledges.height}
    horizontal(view, [-reach, -half, half, reach] if section.ledges else [-half, half], 0, -8)
    if section.flange:
        horizontal(view, [-reach, reach], height, 4, [size_label(section.flange[0])])
        inner = {0, levels[0], height - section.flange[1], height}
    vertical(view, sorted(inner), -reach, -4)
    vertical(view, [0, height], -reach, -10.5)


def i_section(width: float, height: float, web: float, flange: float, depth: float) -> Drawing:
    """The design section of a hollow-core slab, with its steel lumped at `depth`."""
    drawing = Drawing()
    view = drawing.view(fit(width, height, 125, 40))
    side = [
        (width, 0),
        (width, flange),
        (web, flange),
        (web, height - flange),
        (width, height - flange),
        (width, height),
    ]
    view.polygon([(x / 2, y) for x, y in side] + [(-x / 2, y) for x, y in reversed(side)], fill="light")
    view.line((-web / 3, height - depth), (web / 3, height - depth), pen="bold")
    leader(view, (web / 4, height - depth), (web / 4 * view.scale + 8, -9), "$A_s$")
    horizontal(view, [-width / 2, width / 2], height, 5, [f"$b_eff$ = {size_label(width)}"])
    horizontal(view, [-web / 2, web / 2], 0, -7, [f"$b_w$ = {size_label(web)}"])
    vertical(view, [height - depth, height], -width / 2, -5, [f"$d$ = {size_label(depth)}"])
    vertical(view, [0, height], -width / 2, -12, [f"$h$ = {size_label(height)}"])
    vertical(view, [0, flange, height - flange, height], width / 2, 8)
    return drawing


def hollow_core_section(
    width: float,
    height: float,
    voids: int,
    void_diameter: float,
    bar_axis: float,
    diameters: Sequence[float],
    cages: int,
    labels: tuple[str, str],
) -> Drawing:
    """Voids evenly spaced, bars and cages of links in the ribs. `labels` name the bars and the links."""
    rib = (width - voids * void_diameter) / (voids + 1)
    ribs = [-width / 2 + rib / 2 + index * (rib + void_diameter) for index in range(voids + 1)]
    centres = [x + (rib + void_diameter) / 2 for x in ribs[:-1]]
    # The outer bars keep the same cover at the side as below.
    ribs[0], ribs[-1] = max(ribs[0], -width / 2 + bar_axis), min(ribs[-1], width / 2 - bar_axis)
    drawing = Drawing()
    view = drawing.view(fit(width, height, 145, 40))
    view.rectangle((-width / 2, 0), width, height, fill="light")
    for x in centres:
        view.circle((x, height / 2), void_diameter / 2, fill="white")
    cage_xs = [ribs[place] for place in spread(cages, len(ribs))]
    for x in cage_xs:
        view.line((x, bar_axis), (x, height - bar_axis / 2))
    if len(diameters) <= len(ribs):
        bar_xs = [ribs[place] for place in spread(len(diameters), len(ribs))]
    else:
        bar_xs = [ribs[0] + (ribs[-1] - ribs[0]) * index / (len(diameters) - 1) for index in range(len(diameters))]
    for x, diameter in zip(sorted(bar_xs, key=abs, reverse=True), diameters, strict=True):
        draw_bar(view, (x, bar_axis), diameter)
    leader(view, (bar_xs[len(bar_xs) // 2], bar_axis), (4, -bar_axis * view.scale - 7), labels[0])
    leader(view, (cage_xs[0], height * 0.85), (5, height * 0.15 * view.scale + 4), labels[1])
    voids_label = f"{voids}Ø{size_label(void_diameter)}"
    leader(
        view,
        (centres[-1], height / 2 + void_diameter / 2),
        (-4, (height - void_diameter) / 2 * view.scale + 4),
        voids_label,
    )
    horizontal(view, [-width / 2, width / 2], 0, -14)
    vertical(view, [0, height], -width / 2, -5)
    vertical(view, [0, bar_axis], width / 2, 7)
    return drawing
