"""The shapes of rectangular, T, I and voided sections, and the places of bars in them."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.drawing.canvas import Point
from calcdoc.structures.concrete.drawings.cross_section import Dot

Size = tuple[float, float]


@dataclass(frozen=True)
class Contour:
    """In millimetres. A flange is its width and thickness; `voids` are their number and diameter."""

    web: float
    height: float
    top: Size | None = None
    bottom: Size | None = None
    voids: tuple[int, float] | None = None

    def side(self) -> list[Point]:
        """The right half of the outline, upwards."""
        half, h, top, bottom = self.web / 2, self.height, self.top, self.bottom
        lower = [(bottom[0] / 2, 0), (bottom[0] / 2, bottom[1]), (half, bottom[1])] if bottom else [(half, 0)]
        upper = [(half, h - top[1]), (top[0] / 2, h - top[1]), (top[0] / 2, h)] if top else [(half, h)]
        return [*lower, *upper]

    @property
    def reach(self) -> float:
        return max(x for x, _ in self.side())

    @property
    def levels(self) -> list[float]:
        return sorted({y for _, y in self.side()})

    def holes(self) -> list[Dot]:
        """The voids, with ribs of one width between and beside them."""
        count, diameter = self.voids or (0, 0)
        reach = (self.web + diameter) / (count + 1) * (count - 1) / 2
        return [(x, self.height / 2, diameter) for x in evenly(count, reach)]

    def ribs(self, cover: float) -> list[float]:
        """The middles of the ribs, the outer ones no nearer to the side than `cover`."""
        count, diameter = self.voids or (0, 0)
        edge, reach = self.web / 2 - cover, (self.web + diameter) / (count + 1) * count / 2
        return [max(min(x, edge), -edge) for x in evenly(count + 1, reach)]

    def in_ribs(self, diameters: Sequence[float], level: float) -> list[Dot]:
        """Shared out evenly, side by side where a rib holds several, with the same cover at the side as below."""
        ribs, size = len(self.holes()) + 1, max(diameters)
        each, spare = divmod(len(diameters), ribs)
        places = []
        for rib in range(ribs):
            held = each + spread(spare, ribs).count(rib)
            reach = (held - 1) * size
            places += [self.ribs(level + reach)[rib] + x for x in evenly(held, reach)]
        return _thickest_outermost(diameters, places, level)

    def properties(self) -> tuple[float, float]:
        """The height of the centroid and the inertia of the solid outline."""
        parts = [(self.web, self.height, self.height / 2)]
        parts += [(self.top[0] - self.web, self.top[1], self.height - self.top[1] / 2)] if self.top else []
        parts += [(self.bottom[0] - self.web, self.bottom[1], self.bottom[1] / 2)] if self.bottom else []
        centroid = sum(b * t * y for b, t, y in parts) / sum(b * t for b, t, _ in parts)
        return centroid, sum(b * t * (t**2 / 12 + (y - centroid) ** 2) for b, t, y in parts)


def mirrored(side: Sequence[Point]) -> list[Point]:
    return [*side, *((-x, y) for x, y in reversed(side))]


def ring(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high), (left, low)]


def evenly(count: int, reach: float) -> list[float]:
    """From −`reach` to `reach`."""
    return [0.0] if count == 1 else [reach * (2 * index / (count - 1) - 1) for index in range(count)]


def spread(count: int, among: int) -> list[int]:
    """Places for `count` things among `among` in a row, symmetric and as even as can be, the ends first."""
    half = [int(index * (among - 1) / (count - 1) + 0.5) for index in range(count // 2)]
    return half + [among // 2] * (count % 2) + [among - 1 - place for place in reversed(half)]


def row_of(diameters: Sequence[float], reach: float, level: float) -> list[Dot]:
    return _thickest_outermost(diameters, evenly(len(diameters), reach), level)


def _thickest_outermost(diameters: Sequence[float], places: Sequence[float], level: float) -> list[Dot]:
    outwards = sorted(places, key=lambda x: (round(abs(x), 3), x))
    return [(x, level, diameter) for x, diameter in zip(outwards, sorted(diameters), strict=True)]
