"""A crane beam with the wheels at their worst place, its influence line and its envelopes."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import arrow, chain
from calcdoc.drawing.canvas import Drawing, Point
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram


def crane_beam(
    span: Value,
    x: Value,
    wheel: Value,
    wheels: Sequence[tuple[Value, Value]],
    moments: Sequence[Point],
    shears: Sequence[Point],
    peaks: tuple[Value, Value],
) -> Drawing:
    """`wheels` are places and ordinates. The envelopes, in metres and кН, cover the left half of the span."""
    drawing, length, section = Drawing(), span.to("м"), x.to("м")
    view = drawing.view(115 / length)
    places = sorted(place.to("м") for place, _ in wheels)
    for place in places:
        arrow(view, (place, 0), (0, 10))
    view.text((section, 0), f"{wheel:=}", shift=(0, 11.5))
    marks = [0, *places, length]
    beam_line(view, [0, length], (marks, chain(marks)))
    peak = section * (1 - section / length)
    # A label beside the peak is lowered clear of the sloping line.
    ordinates = [((u.to("м"), min(y.to("м") + peak / 8, peak)), format_number(y.number)) for u, y in wheels]
    diagram(
        view,
        [(0, 0), (section, peak), (length, 0)],
        "$y$, м",
        ordinates,
        positive_down=True,
    )
    M, V = peaks
    mirrored = [(length - at, value) for at, value in reversed(moments)]
    diagram(
        view,
        [*moments, *mirrored],
        f"$M$, {M.unit}",
        [((section, M.to("кН·м")), format_number(M.number))],
        positive_down=True,
    )
    mirrored = [(length - at, -value) for at, value in reversed(shears)]
    ends = [((0, V.to("кН")), format_number(V.number)), ((length, -V.to("кН")), format_number(-V.number))]
    diagram(view, [*shears, *mirrored], f"$V$, {V.unit}", ends, height=9)
    return drawing
