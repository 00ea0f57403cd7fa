"""A simple span or a cantilever under a uniform load or equal forces: its forces, and its scheme with the diagrams."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.drawing.annotation import arrow
from calcdoc.drawing.canvas import Drawing, View
from calcdoc.formula import Expr, Value, fraction
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram, uniform_load
from calcdoc.note import Note

SPAN_CURVATURE = fraction(5, 48)
"""The deflection of a uniformly loaded span over its greatest curvature times the span squared."""


def uniform_moment(q: Expr, span: Expr, *, is_cantilever: bool = False) -> Expr:
    return q * span**2 / (2 if is_cantilever else 8)


def uniform_forces(
    note: Note, q: Value, span: Value, names: tuple[str, str] = ("M_max", "V_max"), *, is_cantilever: bool = False
) -> tuple[Value, Value]:
    """The greatest moment and shear, with the scheme and its diagrams."""
    bent, sheared = ("у защемленні", "в защемленні") if is_cantilever else ("у середині прольоту", "на опорі")
    with note.units("кН", "м"):
        M = note.step(names[0], uniform_moment(q, span, is_cantilever=is_cantilever), f"Згинальний момент {bent}")
        V = note.step(names[1], q * span if is_cantilever else q * span / 2, f"Поперечна сила {sheared}")
    view = LoadedBeam(span, q, is_cantilever).with_moments(M)
    ends = [((0.0, 1.0), format_number(V.number)), ((1.0, -1.0), format_number(-V.number))]
    title = f"${V.name.partition('_')[0]}$, {V.unit}"
    diagram(view, [(0, 1), (1, 0 if is_cantilever else -1)], title, ends[:1] if is_cantilever else ends, height=8)
    lead = "За цими значеннями будуємо епюри згинальних моментів і поперечних сил"
    note.figure("scheme", view.drawing, "Розрахункова схема та епюри зусиль", lead=lead)
    return M, V


class LoadedBeam(NamedTuple):
    """Equal forces stand at `places`, in shares of the span, the first at `a`. Without any, the load is uniform."""

    span: Value
    load: Value
    is_cantilever: bool
    places: Sequence[float] = ()
    a: Value | None = None

    def with_moments(self, greatest: Value) -> View:
        view = self._scheme()
        ordinates = [(x, self._moment(x)) for x in sorted({*self.places, *(index / 32 for index in range(33))})]
        peak = 0 if self.is_cantilever else 0.5
        mark = (peak, self._moment(peak)), format_number(greatest.number)
        diagram(view, ordinates, f"$M$, {greatest.unit}", [mark], positive_down=True)
        return view

    def _moment(self, x: float) -> float:
        places = self.places
        if self.is_cantilever:
            return -sum(max(place - x, 0) for place in places) if places else -((1 - x) ** 2)
        return sum(min(x * (1 - place), place * (1 - x)) for place in places) if places else x * (1 - x)

    def _scheme(self) -> View:
        view = Drawing().view(110)
        first = [([0, self.places[0]], [f"{self.a:=}"])] if self.a else []
        beam_line(view, [0] if self.is_cantilever else [0, 1], *first, ([0, 1], [f"{self.span:=}"]), ends=(0, 1))
        for place in self.places:
            arrow(view, (place, 0), (0, 11))
        if self.places:
            view.text((self.places[0], 0), f"{self.load:=}", shift=(0, 12.5))
        else:
            uniform_load(view, 0, 1, 0, f"{self.load:=}")
        return view
