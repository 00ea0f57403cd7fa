"""Sections of sawn and glued timber. Sizes are in millimetres."""

import math

from calcdoc.drawing.annotation import arrow, dimension, horizontal, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit

_MOST_LAMINATIONS = 80


def rectangle(view: View, b: float, h: float, lamination: float | None = None) -> None:
    """With its lower left corner at the origin."""
    view.rectangle((0, 0), b, h, fill="light")
    if lamination and h / lamination <= _MOST_LAMINATIONS:
        for index in range(1, math.ceil(h / lamination - 1e-6)):
            view.line((0, index * lamination), (b, index * lamination), pen="thin")
    horizontal(view, [0, b], 0, -8)
    vertical(view, [0, h], 0, -7)


def timber_section(b: float, h: float, lamination: float | None = None) -> Drawing:
    drawing = Drawing()
    view = drawing.view(fit(b, h, 45, 45))
    rectangle(view, b, h, lamination)
    reach = 3 / view.scale
    view.line((0, h / 2), (b + reach, h / 2), pen="axis")
    view.line((b / 2, 0), (b / 2, h + reach), pen="axis")
    view.text((b + reach, h / 2), "$y$", shift=(2, -1))
    view.text((b / 2, h + reach), "$z$", shift=(0, 1))
    return drawing


def purlin_section(thickness: float, boards: int, h: float, slope: float) -> Drawing:
    """Standing on a sloping beam, with the vertical load and the axes of its components."""
    b, angle = thickness * boards, math.atan(slope)
    cos, sin = math.cos(angle), math.sin(angle)

    def turned(x: float, y: float) -> Point:
        return x * cos - y * sin, x * sin + y * cos

    drawing = Drawing()
    view = drawing.view(fit(b, h, 45, 38))
    for index in range(boards):
        x0, x1 = index * thickness, (index + 1) * thickness
        view.polygon([turned(x0, 0), turned(x1, 0), turned(x1, h), turned(x0, h)], fill="light")
    reach = 1 / view.scale
    view.line(turned(-4 * reach, 0), turned(b + 12 * reach, 0), pen="bold")
    view.line(turned(0, h / 2), turned(b + 8 * reach, h / 2), pen="axis")
    view.line(turned(b / 2, 0), turned(b / 2, h + 5 * reach), pen="axis")
    view.text(turned(b + 10 * reach, h / 2), "$y$", shift=(0, -1))
    view.text(turned(b / 2, h + 5 * reach), "$z$", shift=(-2.5, 0))
    centre = turned(b / 2, h / 2)
    rise = h / 2 * view.scale + 12
    arrow(view, centre, (0, rise))
    view.text(centre, "$q$", shift=(2.5, rise - 3))
    dimension(view, [turned(index * thickness, 0) for index in range(boards + 1)], -8)
    dimension(view, [turned(0, 0), turned(0, h)], 8)
    return drawing
