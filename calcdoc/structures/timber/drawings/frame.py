"""The frame of a glulam building and the base of its column."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcdoc.drawing.annotation import arrow, horizontal, leader, vertical
from calcdoc.drawing.canvas import Drawing, View, fit
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, hinge


def frame_scheme(span: Value, height: Value, wind: Sequence[Value], weights: Sequence[Value]) -> Drawing:
    """`wind` is the two line loads, then the two forces at the tops."""
    l, H = span.to("мм"), height.to("мм")
    drawing = Drawing()
    view = drawing.view(fit(l, H, 76, 55))
    view.line((0, 0), (0, H), (l, H), (l, 0), pen="bold")
    tall = H * view.scale
    count = max(2, round(tall / 6))
    for x, side, line_load, force in ((0, -1, wind[0], wind[2]), (l, 1, wind[1], wind[3])):
        clamp(view, (x, 0))
        local, tip = view.around((x, 0)), -12 if side < 0 else 18
        for index in range(count):
            arrow(local, (tip, tall * (index + 0.4) / count), (-6, 0), pen="thin")
        local.line((18 * side, tall * 0.4 / count), (18 * side, tall * (count - 0.6) / count), pen="thin")
        local.text((19.5 * side, tall * 0.4), f"{line_load:=}", anchor="end" if side < 0 else "start")
        arrow(local, (-1 if side < 0 else 13, tall), (-12, 0))
        local.text((3 * side, tall + 2), f"{force:=}", anchor="end" if side < 0 else "start")
        arrow(local, (0, tall + 1), (0, 12))
        local.text((0, tall + 15), "$P_roof$ + $P_snow$")
        local.line((0, tall / 2), (6 * side, tall / 2))
        arrow(local, (6 * side, tall / 2), (0, max(3, min(7, tall / 2 - 1.5))))
        local.text((6 * side, tall / 2 - 4), "$P_wall$")
        hinge(view, (x, H))
    for index, weight in enumerate(weights):
        place = (-20 + 40 * (index % 2), -20 - 5 * (index // 2))
        view.text((l / 2, 0), f"{weight:=}", shift=place)
    horizontal(view, [0, l], 0, -10)
    vertical(view, [0, H], 0, 10)
    return drawing


class Bending(NamedTuple):
    """The moment up a column, by the share of its height; positive stretches its left face."""

    moment: Callable[[float], float]
    marks: Sequence[tuple[float, Value]]


def frame_moments(cases: Sequence[tuple[str, Bending, Bending]]) -> Drawing:
    """Diagrams on the stretched side of both columns, one frame for each case."""
    drawing = Drawing()
    levels = sorted([index / 20 for index in range(21)] + [0.4999])
    for index, (title, *columns) in enumerate(cases):
        view = drawing.view(1, (88 * index, 0))
        peak = max(abs(column.moment(level)) for column in columns for level in levels) or 1
        for x, column in zip((0, 38), columns, strict=True):
            outline = [(x - 11 * column.moment(level) / peak, 36 * level) for level in levels]
            view.polygon([(x, 0), *outline, (x, 36)], pen="thin", fill="light")
            clamp(view, (x, 0))
            for level, value in column.marks:
                offset = -11 * column.moment(level) / peak
                side = math.copysign(1, offset)
                point = (x + side * (max(abs(offset), 0 if level else 1.5) + 1), 36 * level + 1)
                view.text(point, format_number(abs(value.number)), anchor="end" if side < 0 else "start")
        view.line((0, 0), (0, 36), (38, 36), (38, 0), pen="bold")
        hinge(view, (0, 36))
        hinge(view, (38, 36))
        view.text((19, -8), title)
    return drawing


class Anchorage(NamedTuple):
    """Millimetres and degrees."""

    depth: float
    anchor_offset: float
    plate_thickness: float
    rods: int
    rod_length: float
    rod_spacing: float
    angle: float
    rod_label: str
    plate_label: str


def _rods(view: View, base: Anchorage, side: int) -> None:
    run = base.rod_length * math.sin(math.radians(base.angle))
    rise = base.rod_length * math.cos(math.radians(base.angle))
    x = side * base.depth / 2
    for index in range(base.rods):
        y = (index + 0.5) * base.rod_spacing
        view.line((x, y), (x - side * run, y + rise), pen="bold" if side < 0 else "dashed")


def column_base(base: Anchorage) -> Drawing:
    """Rods rise from each plate into the column, so that the plate's pull draws them out."""
    h, t, plate = base.depth, base.plate_thickness, base.rods * base.rod_spacing
    top = plate + base.rod_length
    half = h / 2 + base.anchor_offset
    drawing = Drawing()
    view = drawing.view(fit(2 * half, top, 70, 80))
    mm = 1 / view.scale
    view.rectangle((-half - 7 * mm, -12 * mm), 2 * half + 14 * mm, 12 * mm, fill="dark")
    view.rectangle((-h / 2, 0), h, top, pen="none", fill="light")
    view.line((-h / 2, top), (-h / 2, 0), (h / 2, 0), (h / 2, top))
    view.line((0, 0), (0, top + 2 * mm), pen="axis")
    for side in (-1, 1):
        _rods(view, base, side)
        view.rectangle((side * h / 2, 0), side * t, plate, fill="black")
        view.rectangle((side * h / 2, 3 * mm), side * (base.anchor_offset + 1.5 * mm), 0.8 * mm, fill="black")
        view.line((side * half, -10 * mm), (side * half, 6 * mm), pen="bold")
    horizontal(view, [-half, -h / 2, h / 2, half], -12 * mm, -6)
    vertical(view, [0, plate], half, 12)
    angle, along = math.radians(base.angle), 0.6 * base.rod_length
    on_rod = (-h / 2 + along * math.sin(angle), plate - base.rod_spacing / 2 + along * math.cos(angle))
    leader(view, on_rod, (-along * math.sin(angle) * view.scale - 6, 6), base.rod_label)
    leader(view, (-h / 2 - t, plate * 0.6), (-10, 2), base.plate_label)
    return drawing


def edge_stresses(depth: float, compressed: float, tension: Value, compression: Value) -> Drawing:
    """The linear diagram over the depth, stretched on the left."""
    drawing = Drawing()
    view = drawing.view(70 / depth, y_scale=14 / compressed)
    zero = depth - compressed
    view.polygon([(0, 0), (0, zero), (zero, 0)])
    view.polygon([(zero, 0), (depth, -compressed), (depth, 0)], fill="light")
    view.text((0, zero / 2), f"{tension:=}", anchor="end", shift=(-2, 0))
    view.text((depth, -compressed / 2), f"{compression:=}", anchor="start", shift=(2, -1))
    horizontal(view, [0, round(zero), round(depth)], -compressed, -6)
    return drawing
