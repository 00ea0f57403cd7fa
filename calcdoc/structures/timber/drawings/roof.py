"""Schemes of roof boards and purlins. A span is one unit long."""

from itertools import pairwise

from calcdoc.drawing.annotation import arrow, horizontal
from calcdoc.drawing.canvas import Drawing, View
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram, uniform_load

_WORKER_AT = 0.432


def _continuous(spans: int, span: Value, scale: float, overhang: float = 0) -> View:
    view, supports = Drawing().view(scale), range(spans + 1)
    beam_line(view, supports, (supports, [f"{span:=}"] * spans), ends=(-overhang, spans + overhang))
    return view


def _stations(start: float, end: float) -> list[float]:
    return [start + (end - start) * index / 24 for index in range(25)]


def decking_under_snow(span: Value, load: Value, moment: Value) -> Drawing:
    view = _continuous(2, span, 55)
    uniform_load(view, 0, 2, 0, f"{load:=}")
    half = [(x, 3 * x / 8 - x**2 / 2) for x in _stations(0, 1)]
    ordinates = half + [(2 - x, value) for x, value in reversed(half)]
    diagram(
        view,
        ordinates,
        f"$M$, {moment.unit}",
        [((1, -1 / 8), format_number(moment.number))],
        positive_down=True,
        height=10,
    )
    return view.drawing


def decking_under_worker(span: Value, force: Value, moment: Value) -> Drawing:
    view = _continuous(2, span, 55)
    arrow(view, (_WORKER_AT, 0.01), (0, 10))
    view.text((_WORKER_AT, 0), f"{force:=}", anchor="start", shift=(2, 7))
    horizontal(view, [0, _WORKER_AT], 0, 5, ["0,432$l$"])
    ordinates = [(0.0, 0.0), (_WORKER_AT, 0.207), (1.0, -0.088), (2.0, 0.0)]
    marks = [((_WORKER_AT, 0.207), format_number(moment.number))]
    diagram(view, ordinates, f"$M$, {moment.unit}", marks, positive_down=True, height=10)
    return view.drawing


def purlin_scheme(span: Value, load: Value, support: Value, middle: Value) -> Drawing:
    """Three inner spans of a long purlin, with the points of zero moment."""
    view = _continuous(3, span, 42, overhang=0.15)
    uniform_load(view, -0.15, 3.15, 0, f"{load:=}")
    for x in (0.21, 0.79, 1.21, 1.79, 2.21, 2.79):
        view.around((x, 0)).line((0, -1.2), (0, 0.6))
    ordinates = [(start + x, x * (1 - x) / 2 - 1 / 12) for start in range(3) for x in _stations(0, 1)]
    marks = [((x, -1 / 12), format_number(support.number)) for x in (1.0, 2.0)]
    marks += [((x, 1 / 24), format_number(middle.number)) for x in (0.5, 1.5, 2.5)]
    diagram(view, ordinates, f"$M$, {support.unit}", marks, positive_down=True, height=10)
    return view.drawing


def purlin_plan(span: float, splice: float, boards: int, end_boards: int) -> Drawing:
    """The first three spans from above, in millimetres; the boards' thickness is exaggerated."""
    drawing = Drawing()
    view = drawing.view(42 / span, y_scale=2.2)
    end = 3 * span + 1.6 * splice
    for x in range(4):
        view.line((x * span, -1.5), (x * span, end_boards + 1.5), pen="axis")
    for row in range(end_boards):
        if row >= boards:
            joints = [0, span + splice]
        elif row % 2:
            joints = [0, span - splice, 2 * span - splice, 3 * span - splice, end]
        else:
            joints = [0, span + splice, 2 * span + splice, 3 * span + splice, end]
        for left, right in pairwise(joints):
            view.rectangle((left, row), right - left, 1, fill="dark" if row >= boards else "light")
    horizontal(view, [x * span for x in range(4)], -1.5, -6)
    around = [2 * span - splice] * (boards > 1) + [2 * span, 2 * span + splice]
    horizontal(view, around, end_boards + 1, 3)
    return drawing
