"""Tied arches and three-hinged frames, with their diagrams. Model units are metres."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calcdoc.drawing.annotation import horizontal, millimetres, vertical
from calcdoc.drawing.canvas import Drawing, Point, View, fit
from calcdoc.formula import Value
from calcdoc.mechanics.schemes import diagram, hinge, pin, roller, side_load, uniform_load

Curve = tuple[str, Sequence[Point], Iterable[tuple[Point, str]]]
"""A diagram's title, its ordinates and its labelled points."""

Band = Sequence[tuple[float, float]]
"""The least and the greatest value at equal steps along a member."""

_PEAK = 11


def arch_scheme(
    axis: Sequence[Point], loads: tuple[Value, Value], curves: Iterable[Curve], *, has_crown_hinge: bool
) -> Drawing:
    """`loads` are the permanent load and the snow, which is drawn on the left half."""
    drawing, span, crown = Drawing(), axis[-1][0], axis[len(axis) // 2]
    view = drawing.view(120 / span)
    view.line(*axis, pen="bold")
    view.line((0, 0), (span, 0))
    pin(view, (0, 0))
    roller(view, (span, 0))
    if has_crown_hinge:
        hinge(view, crown)
    uniform_load(view, 0, span, crown[1], f"{loads[0]:=}", lift=2)
    if loads[1].number:
        uniform_load(view, 0, span / 2, crown[1], f"{loads[1]:=}", lift=15)
    horizontal(drawing.view(view.scale, (0, -6)), [0, span], 0, -6, millimetres(span))
    vertical(view, [0, crown[1]], span, 10, millimetres(crown[1]))
    for title, ordinates, marks in curves:
        diagram(view, ordinates, title, marks, height=11, positive_down=True)
    return drawing


def _gable(drawing: Drawing, span: float, eaves: float, rise: float) -> tuple[View, list[Point]]:
    view = drawing.view(fit(span, eaves + rise, 105, 60))
    return view, [(0, 0), (0, eaves), (span / 2, eaves + rise), (span, eaves), (span, 0)]


def gable_scheme(span: float, eaves: float, rise: float, roof: Sequence[Value], wind: Sequence[Value]) -> Drawing:
    drawing = Drawing()
    view, corners = _gable(drawing, span, eaves, rise)
    view.line(*corners, pen="bold")
    for point, name, shift in ((corners[0], "A", (3.5, 1)), (corners[4], "B", (-3.5, 1)), (corners[2], "C", (0, -5.5))):
        (hinge if name == "C" else pin)(view, point)
        view.text(point, f"${name}$", shift=shift)
    for index, load in enumerate(load for load in roof if load.number):
        uniform_load(view, 0, span, eaves + rise, f"{load:=}", lift=2 + 13 * index)
    for x, side, load in zip((0, span), (-1, 1), wind, strict=True):
        if load.number:
            side_load(view, x, 0, eaves, f"{load:=}", outside=side)
    horizontal(drawing.view(view.scale, (0, -6)), [0, span / 2, span], 0, -6, millimetres(span / 2, span / 2))
    vertical(view, [0, eaves, eaves + rise], span, 22, millimetres(eaves, rise))
    return drawing


def gable_envelopes(
    span: float,
    eaves: float,
    rise: float,
    envelopes: Sequence[tuple[str, Band, Band, Sequence[tuple[int, float, float, str]]]],
) -> Drawing:
    """Half-frames side by side: a title, bands for the post and the rafter, and labels.

    A label holds its member (0 or 1), its share of the member's length, its value and its text. Positive values go
    inside the frame.
    """
    drawing, scale = Drawing(), fit(span / 2, eaves + rise, 50, 42)
    ends = [(0, 0), (0, eaves * scale), (span / 2 * scale, (eaves + rise) * scale)]
    top = 0.0
    for index, (title, post, rafter, labels) in enumerate(envelopes):
        if index == 2:
            top = drawing.bottom - ends[2][1] - 16
        paper = drawing.view(at=(index % 2 * 86, top))
        peak = max(abs(value) for band in (post, rafter) for pair in band for value in pair) or 1

        def placed(member: int, share: float, value: float, extra: float = 0, peak: float = peak) -> Point:
            (x0, y0), (x1, y1) = ends[member], ends[member + 1]
            off = (_PEAK * value / peak + math.copysign(extra, value)) / math.hypot(x1 - x0, y1 - y0)
            return x0 + (x1 - x0) * share + off * (y1 - y0), y0 + (y1 - y0) * share - off * (x1 - x0)

        for member, band in enumerate((post, rafter)):
            shares = [step / (len(band) - 1) for step in range(len(band))]
            low = [placed(member, share, min(pair[0], 0)) for share, pair in zip(shares, band, strict=True)]
            high = [placed(member, share, max(pair[1], 0)) for share, pair in zip(shares, band, strict=True)]
            paper.polygon(low + high[::-1], pen="thin", fill="light")
        for start, end in pairwise(ends):
            paper.line(start, end, pen="bold")
        for member, share, value, text in labels:
            anchor_at = placed(member, share, value, 3.2 if member else 1)
            is_left = not member and value < 0
            paper.text(
                anchor_at, text, anchor="end" if is_left else "middle" if member else "start", shift=(0, -1.2), size=3.4
            )
        paper.text((ends[2][0] * 0.75, 0), title)
    return drawing
