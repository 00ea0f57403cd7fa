"""Supports, loads and force diagrams."""

import math
from collections.abc import Iterable, Sequence

from calcdoc.drawing.annotation import arrow, horizontal
from calcdoc.drawing.canvas import TEXT_SIZE, Drawing, Point, View
from calcdoc.formula import Value

_LOAD_HEIGHT = 6.0
_ARROW_PITCH = 6.0
_HINGE_RADIUS = 0.7


def _turned(points: Iterable[Point], angle: float) -> list[Point]:
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [(x * cos - y * sin, x * sin + y * cos) for x, y in points]


def _ground(local: View, depth: float, angle: float) -> None:
    local.line(*_turned([(-4, -depth), (4, -depth)], angle))
    for index in range(6):
        x = -3.2 + 1.4 * index
        local.line(*_turned([(x, -depth), (x - 1.2, -depth - 1.4)], angle), pen="thin")


def hinge(view: View, point: Point) -> None:
    view.around(point).circle((0, 0), _HINGE_RADIUS, fill="white")


def pin(view: View, point: Point, angle: float = 0) -> None:
    """A support stands below its point; `angle` turns it anticlockwise, so −90 puts it on the left."""
    local = view.around(point)
    local.polygon(_turned([(0, 0), (-2.4, -4.2), (2.4, -4.2)], angle), fill="white")
    _ground(local, 4.2, angle)
    hinge(view, point)


def roller(view: View, point: Point, angle: float = 0) -> None:
    local, (foot,) = view.around(point), _turned([(0, -4.2 + _HINGE_RADIUS)], angle)
    local.line((0, 0), foot)
    _ground(local, 4.2, angle)
    hinge(local, foot)
    hinge(view, point)


def clamp(view: View, point: Point, angle: float = 0) -> None:
    _ground(view.around(point), 0, angle)


def beam_line(
    view: View, supports: Sequence[float], *chains: tuple[Sequence[float], Sequence[str]], ends: Point | None = None
) -> None:
    """A beam on a pin and rollers, or clamped at a lone support, with `chains` of marks and labels under it.

    `ends` are given if it runs past its outer supports.
    """
    start, end = ends or (supports[0], supports[-1])
    view.line((start, 0), (end, 0), pen="bold")
    if len(supports) == 1:
        clamp(view, (start, 0), -90)
    else:
        for index, x in enumerate(supports):
            # An inner hinge lies under the beam, which runs on over it.
            (roller if index else pin)(view.around((x, 0)), (0, -1.1 if start < x < end else 0))
    under = view.drawing.view(view.scale, (view.origin[0], view.origin[1] - 6))
    for index, (marks, labels) in enumerate(chains):
        horizontal(under, marks, 0, -6 - 7 * index, labels)


def uniform_load(view: View, start: float, end: float, y: float, label: str, lift: float = 0.8) -> None:
    """A downward load whose arrows end `lift` millimetres above the level `y`."""
    local, length = view.around((start, y)), (end - start) * view.scale
    count = max(2, round(length / _ARROW_PITCH))
    for index in range(count + 1):
        arrow(local, (length * index / count, lift), (0, _LOAD_HEIGHT), pen="thin")
    local.line((0, lift + _LOAD_HEIGHT), (length, lift + _LOAD_HEIGHT), pen="thin")
    local.text((length / 2, lift + _LOAD_HEIGHT + 1.6), label)


def side_load(view: View, x: float, bottom: float, top: float, label: str, *, outside: int, push: int = 1) -> None:
    """A uniform horizontal load. `outside` is −1 to draw it left of `x`; `push` is 1 where it acts to the right."""
    local, length = view.around((x, bottom)), (top - bottom) * view.y_scale
    near, far = outside * 2.0, outside * 8.0
    count = max(2, round(length / 6))
    for index in range(count + 1):
        arrow(
            local, (max(near, far) if push > 0 else min(near, far), length * index / count), (-6 * push, 0), pen="thin"
        )
    local.line((far, 0), (far, length), pen="thin")
    local.text((far + (-1.8 if outside < 0 else 4.2), length / 2), label, angle=90)


def diagram(
    view: View,
    ordinates: Sequence[Point],
    title: str,
    marks: Iterable[tuple[Point, str]],
    *,
    height: float = 13,
    positive_down: bool = False,
) -> None:
    """A force diagram under all that is drawn so far, along the x axis of `view`. Moments are `positive_down`."""
    peak = max(abs(value) for _, value in ordinates) or 1
    y_scale = (-height if positive_down else height) / peak
    top = max(0, *(value * y_scale for _, value in ordinates))
    plot = view.drawing.view(view.scale, (view.origin[0], view.drawing.bottom - top - 7), y_scale)
    start, end = ordinates[0][0], ordinates[-1][0]
    plot.polygon([(start, 0), *ordinates, (end, 0)], fill="light")
    plot.text((start, 0), title, anchor="end", shift=(-4, -1.2))
    for point, label in marks:
        plot.text(point, label, shift=(0, 1.2 if point[1] * y_scale >= 0 else -TEXT_SIZE))


def axial_member(length: Value, force: Value, *, is_compressed: bool) -> Drawing:
    """A member under axial force. Its ends are not drawn, since a length factor does not tell how they are held."""
    drawing = Drawing()
    view = drawing.view(80)
    view.line((0, 0), (1, 0), pen="bold")
    for x, outwards in ((0, -1), (1, 1)):
        local = view.around((x, 0))
        local.line((0, -1.5), (0, 1.5))
        arrow(local, (outwards * (1 if is_compressed else 15), 0), (outwards * (14 if is_compressed else -14), 0))
        local.text((outwards * 2, 2.5), f"{force:=}", anchor="start" if outwards > 0 else "end")
    horizontal(view, [0, 1], 0, -9, [f"{length:=}"])
    return drawing
