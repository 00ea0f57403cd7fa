"""A building as a stick of masses: its scheme, mode shapes, storey forces and shears. Levels are in metres."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.drawing.annotation import arrow, chain, vertical
from calcdoc.drawing.canvas import Drawing, View
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp
from calcdoc.structures.dynamics.drawings.vibration import mass

_TALLEST = 190.0


def _scale(levels: Sequence[float], storey: float) -> float:
    """At which the lowest storey takes `storey` millimetres of paper, as far as the page allows."""
    lowest = min(top - bottom for bottom, top in pairwise([0, *levels]))
    return min(max(storey / (lowest or levels[-1]), 35 / levels[-1]), _TALLEST / levels[-1])


def _stick(view: View, levels: Sequence[float]) -> None:
    view.line((0, 0), (0, levels[-1]), pen="bold")
    clamp(view, (0, 0))
    for level in levels:
        mass(view, (0, level), 1.5)


def storey_scheme(levels: Sequence[float]) -> Drawing:
    drawing = Drawing()
    is_low = len(levels) <= 9
    view = drawing.view(_scale(levels, 11 if is_low else 5))
    _stick(view, levels)
    for k, level in enumerate(levels, 1):
        view.text((0, level), f"$m_{k}$", anchor="end", shift=(-3, -1))
        view.text((0, level), "+" + f"{level:.3f}".replace(".", ","), anchor="start", shift=(17 if is_low else 4, -1.2))
    if is_low:
        vertical(drawing.view(view.scale, (3, 0)), [0, *levels], 0, 10, chain([0, *levels]))
    return drawing


def storey_shapes(levels: Sequence[float], shapes: Sequence[tuple[str, Sequence[float]]]) -> Drawing:
    """Titled shapes side by side, each at a scale of its own."""
    drawing, scale = Drawing(), _scale(levels, 9 if len(levels) <= 9 else 4.5)
    for index, (title, ordinates) in enumerate(shapes):
        view = drawing.view(8 / max(map(abs, ordinates)), (41 * index, 0), scale)
        points = list(zip(ordinates, levels, strict=True))
        view.line((0, 0), (0, levels[-1]), pen="dashed")
        view.line((0, 0), *points)
        clamp(view, (0, 0))
        for x, level in points:
            mass(view, (x, level), 1)
            side = 1 if x >= 0 else -1
            label = format_number(x, 3)
            view.text((x, level), label, anchor="start" if side > 0 else "end", shift=(2 * side, -1), size=3.2)
        view.text((0, 0), title, shift=(0, -7))
    return drawing


def storey_forces(
    levels: Sequence[float], forces: Sequence[tuple[str, Sequence[float]]], shears: Sequence[float]
) -> Drawing:
    """Titled sets of forces at one scale, and the diagram of storey shears beside them."""
    drawing, scale = Drawing(), _scale(levels, 10 if len(levels) <= 9 else 6)
    peak = max(abs(force) for _, row in forces for force in row)
    reach = 30 if len(forces) == 1 else 16
    for index, (title, row) in enumerate(forces):
        view = drawing.view(scale, (40 * index, 0))
        _stick(view, levels)
        for level, force in zip(levels, row, strict=True):
            side = 1 if force >= 0 else -1
            local = view.around((0, level))
            arrow(local, (-1.6 * side, 0), (-side * max(reach * abs(force) / peak, 2.4), 0))
            local.text((3 * side, -1.1), format_number(force, 4), anchor="start" if side > 0 else "end", size=3.4)
        view.text((0, 0), title, shift=(0, -7))
    plot = drawing.view(18 / max(shears), (drawing.right + 12, 0), scale)
    for (bottom, top), shear in zip(pairwise([0, *levels]), shears, strict=True):
        plot.rectangle((0, bottom), shear, top - bottom, fill="light")
        plot.text((shear, (bottom + top) / 2), format_number(shear, 4), anchor="start", shift=(1.2, -1.1), size=3.4)
    plot.text((0, 0), "$V$, кН", anchor="start", shift=(2, -7))
    return drawing
