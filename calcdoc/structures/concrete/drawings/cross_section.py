"""The geometry of a reinforced cross-section, in millimetres from the middle of its soffit, and how it is drawn."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.drawing.annotation import horizontal, leader, vertical
from calcdoc.drawing.canvas import Drawing, Pen, Point, View, fit

Dot = tuple[float, float, float]
"""A bar or a round void: across from the middle, up from the soffit, and its diameter."""

_SMALLEST_BAR = 0.6
_WIDEST_OF_SEVERAL = 40
_LABEL_PITCH, _LINE_PITCH, _CHAIN_PITCH = 5.6, 4.4, 6.5
_FIRST_CHAIN = {"below": -7.5, "above": 4.5, "left": -4.5, "right": 7.5, "across": 0.01}


class Stroke(NamedTuple):
    """A link, a mesh or other line in the plane of the section."""

    points: Sequence[Point]
    pen: Pen = "outline"


class Label(NamedTuple):
    """Its shelf starts `shift` millimetres of paper from `edge`; without one it joins a column on the right."""

    point: Point
    text: str
    edge: Point | None = None
    shift: Point = (0, 0)


class Chain(NamedTuple):
    """Dimensions between ascending `marks`. Those of one side stand in their order, from the section outwards."""

    side: Literal["below", "above", "left", "right", "across"]
    marks: Sequence[float]
    labels: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class CrossSection:
    """It is symmetric about x = 0. `box` is the room for its concrete on paper."""

    outlines: Sequence[Sequence[Point]]
    voids: Sequence[Dot] = ()
    bars: Sequence[Dot] = ()
    strokes: Sequence[Stroke] = ()
    labels: Sequence[Label] = ()
    chains: Sequence[Chain] = ()
    title: str = ""
    box: tuple[float, float]

    @property
    def height(self) -> float:
        return max(y for outline in self.outlines for _, y in outline)

    def reach(self, low: float = 0, high: float = math.inf) -> float:
        """From the middle to the farthest corner between two levels."""
        return max(x for outline in self.outlines for x, y in outline if low <= y <= high)

    @property
    def scale(self) -> float:
        return fit(2 * self.reach(), self.height, *self.box)


def draw_bar(view: View, centre: Point, diameter: float) -> None:
    view.around(centre).circle((0, 0), max(diameter / 2 * view.scale, _SMALLEST_BAR), pen="none", fill="black")


def draw_sections(*sections: CrossSection) -> Drawing:
    """At one scale, two to a line. The first has its origin at that of the drawing."""
    width, height = 2 * max(it.reach() for it in sections), max(it.height for it in sections)
    scale = min(it.scale for it in sections)
    if len(sections) > 1:
        scale = min(scale, _WIDEST_OF_SEVERAL / width)
    drawing, soffit = Drawing(), 0.0
    for index, section in enumerate(sections):
        if index and not index % 2:
            soffit = drawing.bottom - 20 - height * scale
        _draw(drawing.view(scale, ((width * scale + 48) * (index % 2), soffit)), section)
    return drawing


def _draw(view: View, section: CrossSection) -> None:
    for outline in section.outlines:
        view.polygon(outline, fill="light")
    for x, y, diameter in section.voids:
        view.circle((x, y), diameter / 2, fill="white")
    for stroke in section.strokes:
        view.line(*stroke.points, pen=stroke.pen)
    for x, y, diameter in section.bars:
        draw_bar(view, (x, y), diameter)
    _label(view, section)
    _measure(view, section)
    if section.title:
        lift = 12 if any(chain.side == "above" for chain in section.chains) else 6
        view.text((0, section.height), section.title, shift=(0, lift), size=4.6)


def _label(view: View, section: CrossSection) -> None:
    """In the column, each shelf is pushed up clear of the one below."""
    free = -math.inf
    for (x, y), text, edge, (right, up) in sorted(section.labels, key=lambda label: label.point[1]):
        first, *others = text.split("\n")
        if edge:
            right, up = right + (edge[0] - x) * view.scale, up + (edge[1] - y) * view.scale
        else:
            shelf = max(y * view.scale + (2.5 if free > -math.inf else -4), free + _LINE_PITCH * len(others))
            right, up, free = (section.reach() - x) * view.scale + 3, shelf - y * view.scale, shelf + _LABEL_PITCH
        leader(view, (x, y), (right, up), first)
        for number, line in enumerate(others, 1):
            view.text((x, y), line, anchor="start", shift=(right + 0.5, up + 0.6 - _LINE_PITCH * number))


def _measure(view: View, section: CrossSection) -> None:
    offsets = dict(_FIRST_CHAIN)
    levels = {"below": 0, "across": section.height / 2, "above": section.height}
    for side, marks, labels in section.chains:
        offset = offsets[side]
        offsets[side] += math.copysign(_CHAIN_PITCH, offset)
        if side in levels:
            horizontal(view, marks, levels[side], offset, labels)
        else:
            vertical(view, marks, math.copysign(section.reach(marks[0], marks[-1]), offset), offset, labels)
