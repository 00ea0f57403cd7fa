"""Outlines of steel sections, in millimetres from the centroid."""

import math

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit
from calcdoc.structures.steel.catalogue.profiles import Profile


def _rounded_box(width: float, height: float, radius: float) -> list[Point]:
    corners = [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    return [
        (x * (width / 2 - radius) + radius * math.cos(angle), y * (height / 2 - radius) + radius * math.sin(angle))
        for quarter, (x, y) in enumerate(corners)
        for angle in (math.radians(90 * quarter + 15 * step) for step in range(7))
    ]


def outline(profile: Profile) -> list[Point]:
    size = {name: value.to("мм") for name, value in profile.figures.items() if value.unit.name in ("мм", "см")}
    h, b = size["h"], size["b"]
    if profile.shape == "tube":
        return _rounded_box(b, h, profile.row.number("R"))
    if profile.shape == "angle":
        t = size["t"]
        return [(x - size["x_0"], y - size["y_0"]) for x, y in [(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]]
    web, inner = size["t_w"], h / 2 - size["t_f"]
    if profile.shape == "channel":
        upper = [(x - size["x_0"], y) for x, y in [(web, inner), (b, inner), (b, h / 2), (0, h / 2)]]
    else:
        right = [(web / 2, inner), (b / 2, inner), (b / 2, h / 2)]
        upper = right + [(-x, y) for x, y in reversed(right)]
    return upper + [(x, -y) for x, y in reversed(upper)]


def draw_profile(view: View, profile: Profile) -> None:
    view.polygon(outline(profile), fill="dark")
    if profile.shape == "tube":
        h, b, t, r = map(profile.row.number, ("h", "b", "t", "r"))
        view.polygon(_rounded_box(b - 2 * t, h - 2 * t, r), fill="white")


def draw_axes(view: View, left: float, right: float, bottom: float, top: float) -> None:
    overrun = 4 / view.scale
    view.line((left - overrun, 0), (right + overrun, 0), pen="axis")
    view.line((0, bottom - overrun), (0, top + overrun), pen="axis")
    view.text((right + overrun, 0), "$x$", shift=(2, -1))
    view.text((0, top + overrun), "$y$", shift=(0, 1.6))


def section_drawing(profile: Profile) -> Drawing:
    xs, ys = zip(*outline(profile), strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    drawing = Drawing()
    view = drawing.view(fit(right - left, top - bottom, 45, 45))
    draw_profile(view, profile)
    draw_axes(view, left, right, bottom, top)
    horizontal(view, [left, right], bottom, -10)
    vertical(view, [bottom, top], left, -8)
    if "t" in profile.figures:
        t = profile.row.number("t")
        leader(
            view,
            (right - t / 2, bottom + (top - bottom) / 5 * (profile.shape == "tube") + t / 2),
            (7, 3),
            f"$t$ = {size_label(t)}",
        )
    else:
        t_f, t_w = profile.row.number("t_f"), profile.row.number("t_w")
        web = 0 if profile.shape == "i_beam" else left + t_w / 2
        leader(view, (right - t_f, top - t_f / 2), (8, -5), f"$t_f$ = {size_label(t_f)}")
        leader(view, (web, bottom / 3), ((right - web) * view.scale + 4, -5), f"$t_w$ = {size_label(t_w)}")
    return drawing


def pair_drawing(profile: Profile, gap: float, *, short_legs_together: bool = False) -> Drawing:
    """Two angles astride a gusset."""
    h, b, t = map(profile.row.number, ("h", "b", "t"))
    upright, flat = (b, h) if short_legs_together else (h, b)
    top = profile.figures["x_0" if short_legs_together else "y_0"].to("мм")
    bottom, inner, outer = top - upright, gap / 2, gap / 2 + flat
    drawing = Drawing()
    view = drawing.view(fit(2 * outer, upright, 80, 40))
    right = [(inner, top), (outer, top), (outer, top - t), (inner + t, top - t), (inner + t, bottom), (inner, bottom)]
    for side in (1, -1):
        view.polygon([(side * x, y) for x, y in right], fill="dark")
    draw_axes(view, -outer, outer, bottom, top)
    horizontal(view, sorted({-outer, -inner, inner, outer}), bottom, -11)
    vertical(view, [bottom, top], -outer, -8)
    leader(view, (inner + t / 2, bottom + upright / 5), (9, -3), f"$t$ = {size_label(t)}")
    return drawing
