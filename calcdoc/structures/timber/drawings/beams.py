"""Timber beams and their supports. Sizes are in millimetres."""

from calcdoc.drawing.annotation import arrow, horizontal, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.formula import Value
from calcdoc.mechanics.schemes import clamp, pin, roller
from calcdoc.structures.timber.drawings.sections import rectangle


def tapered_elevation(l: float, b: float, h_s: float, h_ap: float, x: float, h_x: float) -> Drawing:
    """The beam with its sections at the support, at `x` and at the apex."""
    drawing = Drawing()
    view = drawing.view(fit(l, h_ap, 140, 40))
    view.polygon([(0, 0), (l, 0), (l, h_s), (l / 2, h_ap), (0, h_s)], fill="light")
    pin(view, (0, 0))
    roller(view, (l, 0))
    cuts = ((0.0, h_s), (round(x), round(h_x)), (l / 2, h_ap))
    for number, (at, depth) in enumerate(cuts, 1):
        view.line((at, 0), (at, depth + 3 / view.scale), pen="dashed")
        view.text((at, depth), str(number), shift=(0, 4))
    below = drawing.view(view.scale, (0, -6))
    horizontal(below, [0, round(x), l / 2, l], 0, -6)
    horizontal(below, [0, l], 0, -13)
    scale = fit(b, h_ap, 20, 42)
    level = drawing.bottom - h_ap * scale - 9
    for number, (_, depth) in enumerate(cuts, 1):
        section = drawing.view(scale, (42 * number - 18, level))
        rectangle(section, b, depth)
        section.text((b / 2, depth), f"{number}–{number}", shift=(0, 2.5))
    return drawing


def bearing_schemes(length: float, spread: float, depth: float, schemes: str) -> Drawing:
    """The end of a beam on its support: flush with it (a), or running on past it (b)."""
    drawing = Drawing()
    reach = length + max(depth, length) * 0.7
    scale = fit(reach + spread, depth + length, 50, 42)
    for index, scheme in enumerate(schemes):
        view = drawing.view(scale, (78 * index, 0))
        start = 0 if scheme == "a" else -spread
        view.polygon([(start, 0), (reach, 0), (reach, depth), (start, depth)], pen="none", fill="light")
        view.line((reach, 0), (start, 0), (start, depth), (reach, depth))
        view.line((reach, 0), (reach, depth), pen="dashed")
        foot = -8 / scale
        view.rectangle((0, foot), length, -foot, fill="dark")
        view.line((start, 0), (length + spread, 0), pen="bold")
        horizontal(view, [*([start] if start else []), 0, length, length + spread], foot, -6)
        vertical(view, [0, depth], start, -6)
        view.text((reach / 2, depth), "а)" if scheme == "a" else "б)", shift=(0, 3))
    return drawing


def post(length: Value, force: Value, supports: str, *, is_pulled: bool = False) -> Drawing:
    """`supports` is pinned, cantilever, fixed-pinned or fixed."""
    drawing = Drawing()
    view = drawing.view(42)
    view.line((0, 0), (0, 1), pen="bold")
    (pin if supports == "pinned" else clamp)(view, (0, 0))
    if supports == "fixed":
        for side in (-1, 1):
            clamp(view.around((0, 1)), (side * 1.2, -4), side * 90)
    elif supports != "cantilever":
        roller(view, (0, 1), 90)
    if is_pulled:
        arrow(view, (0, 1.27), (0, -10))
    else:
        arrow(view, (0, 1.03), (0, 10))
    view.text((0, 1), f"{force:=}", anchor="start", shift=(2, 8))
    vertical(view, [0, 1], 0, -11, [f"{length:=}"])
    return drawing
