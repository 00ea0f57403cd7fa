"""Snow on a roof, wind on a wall and crane wheels on an influence line. Model units are metres."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.drawing.annotation import arrow, horizontal, millimetres, vertical
from calcdoc.drawing.canvas import Anchor, Drawing, Point
from calcdoc.formula import Quantity, Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, clamp, pin, side_load, uniform_load


def snow_on_rafter(span: Value, load: Value, drift: tuple[Value, Value] | None) -> Drawing:
    """`drift` is the length of a drift at the left support and the load that it adds."""
    drawing, length = Drawing(), span.to("м")
    view = drawing.view(120 / length)
    drifted = [([0, drift[0].to("м")], [f"{drift[0]:=}"])] if drift else []
    beam_line(view, [0, length], *drifted, ([0, length], [f"{span:=}"]))
    uniform_load(view, 0, length, 0, f"{load:=}")
    if drift:
        uniform_load(view, 0, drift[0].to("м"), 0, f"{drift[1]:=}", lift=14)
    return drawing


def wind_profile(
    profile: Sequence[tuple[Quantity, Value]], height: Value, windward: Value, leeward: Value, force: Value | None
) -> Drawing:
    """The pressure at each height, beside a frame under the loads that stand for it."""
    drawing, top, H = Drawing(), profile[-1][0].to("м"), height.to("м")
    points: list[Point] = [(-pressure.to("кПа"), z.to("м")) for z, pressure in profile]
    plot = drawing.view(22 / max(-x for x, _ in points), y_scale=65 / top)
    plot.polygon([(0, 0), (points[0][0], 0), *points, (0, top)], fill="light")
    free = float("inf")
    for point, (z, pressure) in reversed(list(zip(points, profile, strict=True))):
        plot.line(point, (0, point[1]), pen="thin")
        free = min(point[1] * plot.y_scale, free - 4)
        row = drawing.view(at=(0, free))
        row.text((point[0] * plot.scale - 1.5, -1.2), format_number(pressure.number), anchor="end")
        row.text((1.5, -1.2), str(z), anchor="start")
    plot.text((0, 0), f"$W_m$, {profile[0][1].unit}", anchor="end", shift=(0, -5.5))

    frame = drawing.view(45, (52, 0), plot.y_scale)
    frame.line((0, 0), (0, H), (1, H), (1, 0), pen="bold")
    for x, load in ((0, windward), (1, leeward)):
        clamp(frame, (x, 0))
        side_load(frame, x, 0, H * 0.93, f"{load:=}", outside=2 * x - 1)
    if force:
        arrow(frame, (0, H), (-16, 0))
        frame.text((0, H), f"{force:=}", shift=(-8, 2.5))
    vertical(frame, [0, H], 0, 14, [f"{height:=}"])
    return drawing


def crane_influence_line(spacing: float, wheels: Sequence[float], ordinates: Sequence[Value | None]) -> Drawing:
    """Wheels are placed from the column; one with no ordinate stands beyond its two beams."""
    drawing = Drawing()
    left, right = min(-spacing, *wheels), max(spacing, *wheels)
    view = drawing.view(140 / (right - left))
    view.line((left, 0), (right, 0), pen="bold")
    for x in (-spacing, 0, spacing):
        pin(view, (x, 0))
    for x in wheels:
        view.around((x, 0)).circle((0, 2.4), 1.6)
        arrow(view.around((x, 0)), (0, 4.2), (0, 8))
        view.text((x, 0), "$P$", anchor="start", shift=(1.2, 8))
    gaps = [after - before for before, after in pairwise(wheels)]
    horizontal(drawing.view(view.scale, (0, 12)), wheels, 0, 8, millimetres(*gaps))
    horizontal(drawing.view(view.scale, (0, -6)), [-spacing, 0, spacing], 0, -6, millimetres(spacing, spacing))
    plot = drawing.view(view.scale, (0, -19), -20)
    plot.polygon([(-spacing, 0), (0, 1), (spacing, 0)], fill="light")
    for x, y in zip(wheels, ordinates, strict=True):
        if y:
            plot.line((x, 0), (x, y.to("")), pen="thin")
            side = (x > 0) - (x < 0)
            anchor: Anchor = "start" if x > 0 else "end" if x < 0 else "middle"
            plot.text((x, y.to("")), f"{y:=}", anchor=anchor, shift=(side, -4.2))
    return drawing
