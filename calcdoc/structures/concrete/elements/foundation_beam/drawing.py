"""A foundation beam under a hardened wall, which presses on it only near its supports."""

from calcdoc.drawing.annotation import arrow
from calcdoc.drawing.canvas import Drawing
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram, uniform_load

_PEAK = 14


def arching_wall(span: Value, reach: Value, peak: Value, weight: Value, moment: Value, shear: Value) -> Drawing:
    """Triangles of pressure `reach` long, above the beam's own `weight`."""
    drawing, length, a, p, g = Drawing(), span.to("м"), reach.to("м"), peak.to("кН/м"), weight.to("кН/м")
    view = drawing.view(110 / length)
    beam_line(view, [0, length], ([0, a], [f"{reach:=}"]), ([0, length], [f"{span:=}"]))
    uniform_load(view, 0, length, 0, f"{weight:=}")
    for x, side in ((0, 1), (length, -1)):
        local, run = view.around((x, 0)), side * a * view.scale
        local.polygon([(0, 13), (0, 13 + _PEAK), (run, 13)], pen="thin")
        for share in (0, 0.25, 0.5):
            arrow(local, (run * share, 13), (0, _PEAK * (1 - share)), pen="thin")
        local.text((0, 15 + _PEAK), f"{peak:=}", anchor="start" if side > 0 else "end")
    half = [*(a * index / 12 for index in range(12)), *(a + (length / 2 - a) * index / 8 for index in range(9))]
    moments = [(x, p * a**2 / 6 * (1 - max(1 - x / a, 0) ** 3) + g * x * (length - x) / 2) for x in half]
    shears = [(x, p * a / 2 * max(1 - x / a, 0) ** 2 + g * (length / 2 - x)) for x in half]
    top = [(moments[-1], format_number(moment.number))]
    diagram(view, moments + [(length - x, M) for x, M in moments[::-1]], "$M$, кН·м", top, positive_down=True)
    ends = [(shears[0], format_number(shear.number)), ((length, -shears[0][1]), format_number(-shear.number))]
    diagram(view, shears + [(length - x, -V) for x, V in shears[::-1]], "$V$, кН", ends, height=8)
    return drawing
