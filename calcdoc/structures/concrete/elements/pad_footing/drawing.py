"""A stepped pad footing in section and in plan, in millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.drawing.annotation import horizontal, leader, vertical
from calcdoc.drawing.canvas import Drawing, Point, fit
from calcdoc.structures.concrete.drawings.cross_section import draw_bar

_SOCKET_GAPS = (50, 75)
_GROUT = 50


@dataclass(frozen=True)
class PadOutline:
    """`tiers` are (side, level of the top), from the lowest step to the pedestal. `socket` is its depth, or zero."""

    tiers: Sequence[tuple[float, float]]
    column: tuple[float, float]
    socket: float


def pad_footing(outline: PadOutline, axis: float, count: int, pitch: float, diameter: float, label: str) -> Drawing:
    tiers, (b, h) = outline.tiers, outline.column
    half, top = tiers[0][0] / 2, tiers[-1][1]
    levels = [0, *(level for _, level in tiers)]
    drawing = Drawing()
    view = drawing.view(fit(2 * half, top, 80, 50))
    side: list[Point] = [
        (width / 2, y) for (width, level), low in zip(tiers, levels, strict=False) for y in (low, level)
    ]
    foot = top
    if outline.socket:
        side += [(h / 2 + _SOCKET_GAPS[1], top), (h / 2 + _SOCKET_GAPS[0], top - outline.socket)]
        foot = top - outline.socket + _GROUT
    view.polygon(side + [(-x, y) for x, y in reversed(side)], fill="light")
    stub = top + 9 / view.scale
    view.line((-h / 2, stub), (-h / 2, foot), (h / 2, foot), (h / 2, stub))
    view.line((0, -2 / view.scale), (0, stub + 2 / view.scale), pen="axis")
    xs = [pitch * (index - (count - 1) / 2) for index in range(count)]
    view.line((25 - half, axis - 0.4 / view.scale), (half - 25, axis - 0.4 / view.scale))
    for x in xs:
        draw_bar(view, (x, axis + 0.4 / view.scale), diameter)
    leader(view, (xs[-2], axis), (8, tiers[0][1] * view.scale + 2), label)
    horizontal(view, [-h / 2, h / 2], stub, 3)
    slab, steps = levels[-2], len(tiers) - 1
    labels = [f"{steps}×{levels[1]:g}" if steps > 1 else f"{slab:g}", f"{top - slab:g}"]
    vertical(view, [0, slab, top], -half, -4, labels)
    vertical(view, [0, top], -half, -11)

    plan = drawing.view(view.scale, (0, drawing.bottom - half * view.scale - 8))
    for width, _ in tiers:
        plan.rectangle((-width / 2, -width / 2), width, width, fill="light")
    if outline.socket:
        gap = _SOCKET_GAPS[1]
        plan.rectangle((-h / 2 - gap, -b / 2 - gap), h + 2 * gap, b + 2 * gap, fill="white")
    plan.rectangle((-h / 2, -b / 2), h, b, fill="dark")
    reach = half + 2 / view.scale
    plan.line((-reach, 0), (reach, 0), pen="axis")
    plan.line((0, -reach), (0, reach), pen="axis")
    for index, (width, _) in enumerate(reversed(tiers)):
        horizontal(plan, [-width / 2, width / 2], -half, -7 - 6 * index)
    vertical(plan, [-half, half], -half, -5)
    return drawing
