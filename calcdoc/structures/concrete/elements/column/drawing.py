"""Concrete columns: the scheme, the section and the N–M diagram."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import arrow, horizontal, leader, ticks, vertical
from calcdoc.drawing.canvas import Drawing, Point, fit
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, roller
from calcdoc.structures.concrete.drawings.sections import draw_bar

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
) -> Drawing:
    """Bars round the perimeter, a tie round them and a cross-tie to each inner pair. `labels`: bars, ties, spacing."""
    drawing = Drawing()
    view = drawing.view(fit(width, height, 60, 48))
    view.rectangle((0, 0), width, height, fill="light")
    xs, ys = ([axis + (side - 2 * axis) * i / (per_side - 1) for i in range(per_side)] for side in (width, height))
    clear = max(diameter / 2, 0.6 / view.scale) + 0.3 / view.scale
    near = axis - clear
    view.rectangle((near, near), width - 2 * near, height - 2 * near)
    for x, y in zip(xs[1:-1], ys[1:-1], strict=True):
        view.line((x + clear, near), (x + clear, height - near))
        view.line((near, y + clear), (width - near, y + clear))
    for x in xs:
        for y in ys if x in (xs[0], xs[-1]) else (ys[0], ys[-1]):
            draw_bar(view, (x, y), diameter)
    leader(view, (xs[-1], ys[-1]), (axis * view.scale + 5, 5), labels[0])
    on_tie, reach = (width - near, (ys[0] + ys[1]) / 2), near * view.scale + 5
    leader(view, on_tie, (reach, 4), labels[1])
    view.text(on_tie, labels[2], anchor="start", shift=(reach + 0.5, 0.2))
    horizontal(view, [0, axis, width - axis, width], 0, -7)
    horizontal(view, [0, width], 0, -14)
    vertical(view, [height - axis, height], 0, -4)
    vertical(view, [0, height], 0, -11)
    return drawing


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
