"""The construction of a gusset node: where each member ends, and how large the gusset must be.

The node's centre is the origin and sizes are in millimetres.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcdoc.drawing.canvas import Point

_SPREAD = math.tan(math.radians(15))
_ROUND_OFF = 1e-6


class Wall(NamedTuple):
    """The points whose projection on `normal` is at least `level`."""

    normal: Point
    level: float


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


@dataclass(frozen=True)
class Stick:
    """Paired angles that leave the node at `degrees`. `side` is 1 if the heel is left of that direction, else -1."""

    degrees: float
    side: int
    leg: float
    t: float
    axis: float
    lengths: tuple[float, float]
    legs: tuple[float, float]
    force: float
    label: str
    mark: str
    start: float = 0

    @property
    def direction(self) -> Point:
        return math.cos(math.radians(self.degrees)), math.sin(math.radians(self.degrees))

    @property
    def edges(self) -> tuple[float, float]:
        """How far the heel and the toe lie to the left of the axis."""
        return self.side * self.axis, self.side * (self.axis - self.leg)

    def at(self, along: float, left: float = 0) -> Point:
        cos, sin = self.direction
        return along * cos - left * sin, along * sin + left * cos

    def corners(self) -> list[Point]:
        return [self.at(self.start, edge) for edge in self.edges]

    def wall_towards(self, other: "Stick", gap: float) -> Wall:
        cos, sin = self.direction
        turn = math.copysign(1, _dot((-sin, cos), other.direction))
        return Wall((-sin * turn, cos * turn), max(edge * turn for edge in self.edges) + gap)


def heel_up(degrees: float) -> int:
    """The side of a web member's heel: up for a diagonal and to the left for a post."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return 1 if (sin if abs(cos) < _ROUND_OFF else cos) > 0 else -1


def place(sticks: Sequence[Stick], walls: Sequence[Wall], gap: float) -> list[Stick]:
    """Bring each member as near the centre as `walls` and a `gap` to the others allow, the most loaded first."""
    placed: dict[int, Stick] = {}
    for index, stick in sorted(enumerate(sticks), key=lambda item: -abs(item[1].force)):
        near = [other for other in placed.values() if not _clears(other, stick.wall_towards(other, gap))]
        limits = [*walls, *(other.wall_towards(stick, gap) for other in near)]
        start = max(_first_clear(stick, wall) for wall in limits)
        placed[index] = replace(stick, start=round_up(start, 5))
    return [placed[index] for index in range(len(sticks))]


def gusset_box(sticks: Iterable[Stick]) -> Box:
    """The least rectangle that holds every weld, and widens by 15° from the outer end of each."""
    points = []
    for stick in sticks:
        for edge, length, outwards in zip(stick.edges, stick.lengths, (stick.side, -stick.side), strict=True):
            points += [stick.at(stick.start + length, edge), stick.at(stick.start, edge + outwards * length * _SPREAD)]
    xs, ys = zip(*points, strict=True)
    return Box(-round_up(-min(xs), 10), -round_up(-min(ys), 10), round_up(max(xs), 10), round_up(max(ys), 10))


def leaves_at(stick: Stick, edge: float, box: Box) -> float:
    """How far along a member one of its edges passes out of the gusset."""
    (x, y), (cos, sin) = stick.at(0, edge), stick.direction
    sides = ((cos, (box.right if cos > 0 else box.left) - x), (sin, (box.top if sin > 0 else box.bottom) - y))
    return min(distance / rate for rate, distance in sides if abs(rate) > _ROUND_OFF)


def round_up(size: float, multiple: int) -> int:
    return math.ceil(size / multiple - _ROUND_OFF) * multiple


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def _clears(stick: Stick, wall: Wall) -> bool:
    return all(_dot(corner, wall.normal) >= wall.level for corner in stick.corners())


def _first_clear(stick: Stick, wall: Wall) -> float:
    rate = _dot(stick.direction, wall.normal)
    return max((wall.level - _dot(stick.at(0, edge), wall.normal)) / rate for edge in stick.edges)
