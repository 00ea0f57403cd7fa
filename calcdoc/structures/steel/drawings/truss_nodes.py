"""Nodes of trusses of paired angles and of hollow sections. Model sizes are in millimetres."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdoc.drawing.annotation import arrow, horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import TEXT_SIZE, Anchor, Drawing, Point, View, fit
from calcdoc.structures.steel.drawings.gusset_layout import Box, Stick, leaves_at
from calcdoc.structures.steel.drawings.joint_marks import axial_force, holes, weld, weld_label

_BEYOND_GUSSET = 15
_SMALL = 3.2


class Chord(NamedTuple):
    """`back` and `edge` are the levels of its outer face and of its edge towards the web."""

    back: float
    edge: float
    t: float
    mark: str
    legs: tuple[float, float] | None
    """Of the welds along the heel and the toe. A tee has none."""


class Flange(NamedTuple):
    width: float
    t: float
    projection: float
    leg: float
    gauge: float
    levels: tuple[float, float]
    hole: float


class Tube(NamedTuple):
    degrees: float
    depth: float
    force: float
    label: str
    mark: str
    weld: str


def _name(view: View, end: Point, degrees: float, force: float, lines: Sequence[str]) -> None:
    """A member's force and labels, beyond its cut end."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    if force:
        axial_force(view, end, degrees, is_tension=force > 0, label="")
    anchor: Anchor = "start" if cos > 0.95 else "end" if cos < -0.95 else "middle"
    block = TEXT_SIZE * len(lines)
    top = 13 * sin + block * (0.5 + 0.55 * (math.copysign(1, sin) if anchor == "middle" else 0))
    for index, line in enumerate(lines):
        view.text(end, line, anchor=anchor, shift=(13 * cos, top - TEXT_SIZE * (index + 0.8)))


def _stick(view: View, stick: Stick, box: Box) -> None:
    exits = [leaves_at(stick, edge, box) for edge in stick.edges]
    end = max(exits) + _BEYOND_GUSSET / view.scale
    heel, toe = stick.edges
    view.polygon([*stick.corners(), stick.at(end, toe), stick.at(end, heel)], fill="white")
    inner = heel - stick.side * stick.t
    view.line(stick.at(stick.start, inner), stick.at(end, inner), pen="thin")
    view.line((0, 0), stick.at(end), pen="axis")
    is_reversed = stick.direction[0] < -1e-6 or (abs(stick.direction[0]) <= 1e-6 and stick.direction[1] < 0)
    for index, (edge, outwards) in enumerate(zip(stick.edges, (stick.side, -stick.side), strict=True)):
        weld(view, stick.at(stick.start, edge), stick.at(stick.start + stick.lengths[index], edge), outwards)
        is_above = (outwards > 0) != is_reversed
        clear = outwards * (1 if is_above else 0.75 * _SMALL + 1) / view.scale
        view.text(
            stick.at(end, edge + clear),
            weld_label(stick.legs[index], stick.lengths[index]),
            anchor="start" if is_reversed else "end",
            angle=stick.degrees + 180 * is_reversed,
            size=_SMALL,
        )
    _name(view, stick.at(end), stick.degrees, stick.force, [stick.label, stick.mark])


def angle_node(sticks: Sequence[Stick], chord: Chord, box: Box, *, has_gusset: bool) -> Drawing:
    height = max(box.top, chord.back) - min(box.bottom, chord.back)
    drawing, scale = Drawing(), fit(box.width, height, 88, 58)
    view, up = drawing.view(scale), math.copysign(1, chord.edge)
    left, right = min(box.left, 0) - 12 / scale, max(box.right, 0) + 12 / scale
    if has_gusset:
        view.rectangle((box.left, box.bottom), box.width, box.height, fill="light")
    view.rectangle((left, chord.back), right - left, chord.edge - chord.back, fill="white")
    view.line((left, chord.back + up * chord.t), (right, chord.back + up * chord.t), pen="thin")
    view.line((left - 3 / scale, 0), (right + 3 / scale, 0), pen="axis")
    if chord.legs:
        for level, outwards, leg in zip((chord.back, chord.edge), (-up, up), chord.legs, strict=True):
            weld(view, (box.left, level), (box.right, level), outwards)
            shift = (-1, 1 if outwards > 0 else -_SMALL)
            view.text((box.left, level), weld_label(leg, box.width), anchor="end", shift=shift, size=_SMALL)
    elif has_gusset:
        view.line((box.left, chord.edge), (box.right, chord.edge), pen="bold")
    for stick in sticks:
        _stick(view, stick, box)
    outer = min(box.bottom, chord.back) if up > 0 else max(box.top, chord.back)
    if has_gusset:
        horizontal(view, sorted({box.left, 0, box.right}), outer, -9 if up > 0 else 7)
        # On a tee the members and their labels lie across the levels that are dimensioned.
        x = box.right if chord.legs else drawing.right / scale
        vertical(view, sorted({box.bottom, 0, box.top}), x, drawing.right - x * scale + 7)
    leader(view, (left + 4 / scale, 0), (-6, -up * (abs(chord.back) * scale + 7)), chord.mark)
    return drawing


def support_node(sticks: Sequence[Stick], box: Box, flange: Flange, t_gusset: float) -> Drawing:
    """The elevation, and to the left of it the face of the flange."""
    drawing, scale = Drawing(), fit(box.width + flange.width, box.height, 92, 75)
    view, foot = drawing.view(scale), box.bottom - flange.projection
    view.rectangle((box.left, box.bottom), box.width, box.height, fill="light")
    view.rectangle((-flange.t / 2, foot), flange.t, box.top - foot, fill="white")
    weld(view, (box.left, box.bottom), (box.left, box.top), -1)
    for stick in sticks:
        _stick(view, stick, box)
    arrow(view, (0, foot), (0, -17))
    view.text((0, foot), "$Q$", anchor="end", shift=(-1.5, -16))
    horizontal(view, [box.left, box.right], box.bottom, -9)
    leader(
        view,
        (box.left, box.top - box.height / 10),
        (5, box.height / 10 * scale + 4),
        weld_label(flange.leg, box.height),
    )
    leader(view, (0, box.top), (-3, 5), f"$t_оп$ = {size_label(flange.t)}")

    half = flange.width / 2
    face = drawing.view(scale, at=(-half * scale - 22, 0))
    face.rectangle((-half, foot), flange.width, box.top - foot, fill="white")
    face.rectangle((-t_gusset / 2, box.bottom), t_gusset, box.height, pen="thin", fill="dark")
    holes(face, [(x, y) for x in (-flange.gauge / 2, flange.gauge / 2) for y in flange.levels], flange.hole)
    horizontal(face, [-flange.gauge / 2, flange.gauge / 2], foot, -8)
    horizontal(face, [-half, half], foot, -16)
    vertical(face, [foot, 0, *flange.levels, box.top], -half, -5)
    vertical(face, [foot, box.top], -half, -15)
    return drawing


def tube_node(depth: float, t: float, mark: str, tubes: Sequence[Tube], e: float, *, is_top: bool) -> Drawing:
    """The axes of the web members meet `e` beyond the chord's axis. Their angles are those of a bottom chord."""
    up, rise = -1 if is_top else 1, depth / 2 + e

    def footprint(tube: Tube) -> tuple[float, float]:
        angle = math.radians(tube.degrees)
        middle, half = rise / math.tan(angle), tube.depth / 2 / math.sin(angle)
        return middle - half, middle + half

    prints = sorted(map(footprint, tubes))
    low, high = min(prints[0][0], 0), max(*(end for _, end in prints), 0)
    drawing, scale = Drawing(), fit(high - low, depth, 62, 26)
    view, face = drawing.view(scale), up * depth / 2
    left, right = low - 28 / scale, high + 28 / scale
    view.rectangle((left, -depth / 2), right - left, depth, fill="light")
    for level in (t - depth / 2, depth / 2 - t):
        view.line((left, level), (right, level), pen="dashed")
    view.line((left - 3 / scale, 0), (right + 3 / scale, 0), pen="axis")
    for tube in tubes:
        angle = math.radians(tube.degrees)
        cos, sin = math.cos(angle), up * math.sin(angle)
        start, end = footprint(tube)
        reach = rise / abs(sin) + tube.depth / 2 * abs(cos / sin) + 26 / scale
        tip = (reach * cos, -up * e + reach * sin)
        across = (tube.depth / 2 * abs(sin), -tube.depth / 2 * cos * up)
        far = [(tip[0] + sign * across[0], tip[1] + sign * across[1]) for sign in (1, -1)]
        view.polygon([(start, face), (end, face), *far], fill="white")
        view.line((0, -up * e), tip, pen="axis")
        weld(view, (start, face), (end, face), up)
        _name(view, tip, up * tube.degrees, tube.force, [tube.label, tube.mark, tube.weld])
    gaps = [(first[1], second[0]) for first, second in pairwise(prints)]
    if all(a < b for a, b in gaps):
        # A gap is too short for its label, which then needs a tier to itself.
        for stretches, offset in ((gaps, 7), (prints, 15 if gaps else 7)):
            for a, b in stretches:
                horizontal(view, [a, b], face, -up * (depth * scale + offset), [size_label(round(b - a))])
    if e:
        vertical(view, sorted([0, -up * e]), 0, right * scale + 8)
    vertical(view, [-depth / 2, depth / 2], left, -7)
    leader(view, (left + 14 / scale, -face), (-3, -up * 8), mark)
    return drawing
