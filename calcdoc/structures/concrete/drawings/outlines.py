"""Rectangular, T, I and voided sections with their steel at its true places, and the strains across them."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit
from calcdoc.structures.concrete.drawings.sections import draw_bar, spread

Size = tuple[float, float]
Dot = tuple[float, float, float]
"""A bar: across from the middle, up from the soffit, and its diameter."""


@dataclass(frozen=True)
class Contour:
    """In millimetres. A flange is its width and thickness; `voids` are their number and diameter."""

    web: float
    height: float
    top: Size | None = None
    bottom: Size | None = None
    voids: tuple[int, float] | None = None

    def side(self) -> list[Point]:
        half, h, top, bottom = self.web / 2, self.height, self.top, self.bottom
        lower = [(bottom[0] / 2, 0), (bottom[0] / 2, bottom[1]), (half, bottom[1])] if bottom else [(half, 0)]
        upper = [(half, h - top[1]), (top[0] / 2, h - top[1]), (top[0] / 2, h)] if top else [(half, h)]
        return [*lower, *upper]

    @property
    def reach(self) -> float:
        return max(x for x, _ in self.side())

    def properties(self) -> tuple[float, float]:
        """The height of the centroid and the inertia of the solid outline."""
        parts = [(self.web, self.height, self.height / 2)]
        parts += [(self.top[0] - self.web, self.top[1], self.height - self.top[1] / 2)] if self.top else []
        parts += [(self.bottom[0] - self.web, self.bottom[1], self.bottom[1] / 2)] if self.bottom else []
        centroid = sum(b * t * y for b, t, y in parts) / sum(b * t for b, t, _ in parts)
        return centroid, sum(b * t * (t**2 / 12 + (y - centroid) ** 2) for b, t, y in parts)


def row_of(diameters: Sequence[float], reach: float, level: float) -> list[Dot]:
    """Evenly from −`reach` to `reach`, the thickest outermost."""
    gaps = len(diameters) - 1
    places = sorted((reach * (2 * index / gaps - 1) for index in range(gaps + 1)), key=abs) if gaps else [0]
    return [(x, level, diameter) for x, diameter in zip(places, sorted(diameters), strict=True)]


def outline_section(
    contour: Contour, dots: Sequence[Dot], axis: float, label: str, *, strains: tuple[float, str, str] | None = None
) -> Drawing:
    """`axis` is the height of the main steel. `strains` are the depth of the neutral axis and two labels."""
    drawing = Drawing()
    view = drawing.view(fit(2 * contour.reach, contour.height, 70 if strains else 120, 62))
    side, reach, h = contour.side(), contour.reach, contour.height
    view.polygon(side + [(-x, y) for x, y in reversed(side)], fill="light")
    if contour.voids:
        count, diameter = contour.voids
        pitch = (contour.web + diameter) / (count + 1)
        for index in range(count):
            view.circle(((index - (count - 1) / 2) * pitch, h / 2), diameter / 2, fill="white")
        leader(view, (-(count - 1) / 2 * pitch, (h + diameter) / 2), (4, 8), f"{count}Ø{size_label(diameter)}")
        main = [dot for dot in dots if dot[1:] == dots[0][1:]]
        dots = _in_ribs(main, count + 1, pitch, reach) + [dot for dot in dots if dot not in main]
    for x, y, diameter in dots:
        draw_bar(view, (x, y), diameter)
    x, y, _ = max(dots, key=lambda dot: (-dot[1], dot[0]))
    foot = side[0][0]
    leader(view, (x, y), (1, -y * view.scale - 13), label)
    half = contour.web / 2
    horizontal(view, [-foot, foot], 0, -7)
    if contour.top:
        horizontal(view, [-side[-1][0], side[-1][0]], h, 4)
    if contour.bottom:
        horizontal(view, [-half, half], h / 2, 0.01)
    levels = {0, h, *([contour.bottom[1]] if contour.bottom else []), *([h - contour.top[1]] if contour.top else [])}
    if len(levels) > 2:
        vertical(view, sorted(levels), -reach, -5)
    vertical(view, [0, h], -reach, -13 if len(levels) > 2 else -5)
    vertical(view, [0, axis], foot, 7)
    if strains:
        _draw_strains(drawing.view(1, (reach * view.scale + 48, 0), view.scale), h, *strains)
    return drawing


def _in_ribs(dots: Sequence[Dot], ribs: int, pitch: float, reach: float) -> list[Dot]:
    """Shared out evenly, side by side where a rib holds several."""
    (_, y, size), (each, spare) = dots[0], divmod(len(dots), ribs)
    fuller, placed = list(spread(spare, ribs)) if spare else [], []
    for rib in range(ribs):
        held = each + sum(round(place) == rib for place in fuller)
        edge = reach - y - (held - 1) * size
        middle = max(min((rib - (ribs - 1) / 2) * pitch, edge), -edge)
        placed += [(middle + (2 * index - held + 1) * size, y, size) for index in range(held)]
    return placed


def _draw_strains(view: View, height: float, depth: float, top: str, bottom: str) -> None:
    slope = 20 / max(depth, height - depth)
    upper, lower = depth * slope, (depth - height) * slope
    view.polygon([(0, height), (upper, height), (lower, 0), (0, 0)], fill="light")
    view.text((upper / 2, height), top, shift=(0, 2))
    view.text((lower / 2, 0), bottom, shift=(0, -4.5))
    vertical(view, [height - depth, height], upper, 7, [f"$x$ = {size_label(round(depth))}"])
