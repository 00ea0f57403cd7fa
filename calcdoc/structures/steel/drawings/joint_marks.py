"""Marks that drawings of joints share. Model sizes are in millimetres."""

import math
from collections.abc import Iterable

from calcdoc.drawing.annotation import arrow, size_label
from calcdoc.drawing.canvas import Point, View

_ARROW = 10
_HATCH_PITCH, _HATCH_LENGTH = 1.1, 1.4
_MOST_HATCHES = 200


def weld(view: View, start: Point, end: Point, side: float = 1) -> None:
    """A weld: a bold line hatched to the left of its direction, or to the right if `side` is negative."""
    view.line(start, end, pen="bold")
    (x0, y0), (x1, y1) = view.on_paper(start), view.on_paper(end)
    if not (length := math.hypot(x1 - x0, y1 - y0)):
        return
    reach = math.copysign(_HATCH_LENGTH, side) / length
    count = min(max(1, round(length / _HATCH_PITCH)), _MOST_HATCHES)
    for step in range(count + 1):
        x, y = x0 + (x1 - x0) * step / count, y0 + (y1 - y0) * step / count
        view.drawing.view().line((x, y), (x - (y1 - y0) * reach, y + (x1 - x0) * reach), pen="thin")


def weld_label(leg: float, length: float) -> str:
    return f"{size_label(leg)}–{size_label(length)}"


def holes(view: View, centres: Iterable[Point], diameter: float) -> None:
    reach = 0.8 * diameter
    for x, y in centres:
        view.circle((x, y), diameter / 2, fill="white")
        view.line((x - reach, y), (x + reach, y), pen="thin")
        view.line((x, y - reach), (x, y + reach), pen="thin")


def axial_force(view: View, end: Point, degrees: float, *, is_tension: bool = True, label: str = "$N$") -> None:
    """An arrow on the axis of a member, beyond its cut `end`. The member leaves the joint at `degrees`."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    local = view.around(end)
    near, far = (1.5 * cos, 1.5 * sin), ((1.5 + _ARROW) * cos, (1.5 + _ARROW) * sin)
    tip, sense = (far, -_ARROW) if is_tension else (near, _ARROW)
    arrow(local, tip, (sense * cos, sense * sin))
    if label:
        local.text((near[0] + _ARROW / 2 * cos, near[1] + _ARROW / 2 * sin + 1.6), label)


def bolt_chain(first: float, pitch: float, count: int) -> tuple[list[float], list[str]]:
    """The points and labels that dimension a row of bolts as one stretch, such as «3×70=210»."""
    if count == 1:
        return [first], []
    whole = size_label((count - 1) * pitch)
    return [first, first + (count - 1) * pitch], [whole if count == 2 else f"{count - 1}×{size_label(pitch)}={whole}"]
