"""Simple spans and cantilevers under a uniform load or point forces, with the moment diagram."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import arrow, horizontal
from calcdoc.drawing.canvas import Drawing
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, diagram, pin, roller, uniform_load


def loaded_beam(
    span: Value, load: Value, places: Sequence[float], moment: Value, *, is_cantilever: bool, a: Value | None = None
) -> Drawing:
    """Equal forces stand at `places`, in shares of the span; without any, the load is uniform."""
    drawing = Drawing()
    view = drawing.view(110)
    view.line((0, 0), (1, 0), pen="bold")
    if not places:
        uniform_load(view, 0, 1, 0, f"{load:=}")
    for place in places:
        arrow(view, (place, 0), (0, 11))
    if places:
        view.text((places[0], 0), f"{load:=}", shift=(0, 12.5))
    if is_cantilever:
        clamp(view, (0, 0), -90)
    else:
        pin(view, (0, 0))
        roller(view, (1, 0))
    below = drawing.view(view.scale, (0, -6))
    if a:
        horizontal(below, [0, places[0]], 0, -6, [f"{a:=}"])
    horizontal(below, [0, 1], 0, -13 if a else -6, [f"{span:=}"])

    def bending(x: float) -> float:
        if is_cantilever:
            return -sum(max(place - x, 0) for place in places) if places else -((1 - x) ** 2)
        return sum(min(x * (1 - place), place * (1 - x)) for place in places) if places else x * (1 - x)

    ordinates = [(x, bending(x)) for x in sorted({*places, *(index / 32 for index in range(33))})]
    peak = 0 if is_cantilever else 0.5
    diagram(
        view,
        ordinates,
        f"$M$, {moment.unit}",
        [((peak, bending(peak)), format_number(moment.number))],
        positive_down=True,
    )
    return drawing
