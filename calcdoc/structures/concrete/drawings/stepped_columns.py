"""The lower part of a stepped column, solid or of two branches."""

from typing import NamedTuple

from calcdoc.drawing.canvas import View

_STRUT_DEPTH = 0.4


class Outline(NamedTuple):
    """The depths of a stepped column. A solid one has no panels."""

    upper: float
    lower: float
    branch: float = 0
    panels: int = 0


def lower_part(view: View, left: float, height: float, shape: Outline, strut: float = _STRUT_DEPTH) -> None:
    view.rectangle((left, 0), shape.lower, height, fill="light")
    for index in range(shape.panels):
        pitch = height / shape.panels
        bottom = index * pitch + strut / 2
        if pitch > strut:
            view.rectangle((left + shape.branch, bottom), shape.lower - 2 * shape.branch, pitch - strut, fill="white")
