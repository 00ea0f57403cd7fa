"""Concrete columns: the scheme, the section and the N–M diagram."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import arrow, ticks, vertical
from calcdoc.drawing.canvas import Drawing, Point
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, roller
from calcdoc.structures.concrete.drawings.cross_section import Chain, CrossSection, Label, Stroke
from calcdoc.structures.concrete.drawings.outlines import evenly, ring
from calcdoc.structures.concrete.drawings.sections import LINK_GAP

_PLOT_WIDTH, _PLOT_HEIGHT = 95, 70


def column_scheme(length: Value, force: Value) -> Drawing:
    """Fixed at the foot and held sideways at the top."""
    drawing = Drawing()
    view = drawing.view(38)
    view.line((0, 0), (0, 1), pen="bold")
    clamp(view, (0, 0))
    roller(view, (0, 1), 90)
    top = view.around((0, 1))
    arrow(top, (0, 1), (0, 11))
    top.text((2, 8), f"{force:=}", anchor="start")
    vertical(view, [0, 1], 0, -10, [f"{length:=}"])
    return drawing


def column_section(
    width: float, height: float, axis: float, per_side: int, diameter: float, labels: Sequence[str]
) -> CrossSection:
    """Bars round the perimeter, a tie round them and a cross-tie to each inner pair. `labels`: bars, ties, spacing."""
    half, clear = width / 2, diameter / 2 + LINK_GAP
    xs, ys = evenly(per_side, half - axis), [height / 2 + y for y in evenly(per_side, height / 2 - axis)]
    right, low, high = xs[-1] + clear, ys[0] - clear, ys[-1] + clear
    return CrossSection(
        outlines=[ring(-half, half, 0, height)],
        bars=[(x, y, diameter) for x in xs for y in ys if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])],
        strokes=[
            Stroke(ring(-right, right, low, high)),
            *(Stroke([(x + clear, low), (x + clear, high)]) for x in xs[1:-1]),
            *(Stroke([(-right, y + clear), (right, y + clear)]) for y in ys[1:-1]),
        ],
        labels=[Label((xs[-1], ys[-1]), labels[0]), Label((right, (ys[0] + ys[1]) / 2), "\n".join(labels[1:]))],
        chains=[
            Chain("below", [-half, xs[0], xs[-1], half]),
            Chain("below", [-half, half]),
            Chain("left", [ys[-1], height]),
            Chain("left", [0, height]),
        ],
        box=(60, 48),
    )


def interaction_diagram(curve: Sequence[Point], design: Point, capacity: Point) -> Drawing:
    """Points are (M, N) in кН·м and кН. A ray runs through the design point to the curve."""
    moments, forces = (ticks(1.04 * max(point[axis] for point in (*curve, design))) for axis in (0, 1))
    drawing = Drawing()
    view = drawing.view(_PLOT_WIDTH / moments[-1], y_scale=_PLOT_HEIGHT / forces[-1])
    view.polygon([(0, 0), *curve], pen="none", fill="light")
    for M in moments:
        view.line((M, 0), (M, forces[-1]), pen="thin")
        view.text((M, 0), format_number(int(M) if M == int(M) else M), shift=(0, -4.5))
    for N in forces:
        view.line((0, N), (moments[-1], N), pen="thin")
        view.text((0, N), format_number(int(N) if int(N) == N else N), anchor="end", shift=(-1.5, -1.2))
    view.text((moments[-1], 0), "$M$, кН·м", anchor="end", shift=(0, -9.5))
    view.text((0, forces[-1]), "$N$, кН", shift=(0, 3.5))
    view.line(*curve, pen="bold")
    view.line((0, 0), max(design, capacity), pen="dashed")
    view.around(capacity).circle((0, 0), 1.1, fill="white")
    view.around(design).circle((0, 0), 0.9, fill="black")
    key = view.around((moments[-1], forces[-1]))
    key.circle((6, -4), 0.9, fill="black")
    key.text((9, -5.2), "$M_Ed$; $N_Ed$", anchor="start")
    key.circle((6, -11), 1.1, fill="white")
    key.text((9, -12.2), "$M_Rd$; $N_Rd$", anchor="start")
    return drawing
