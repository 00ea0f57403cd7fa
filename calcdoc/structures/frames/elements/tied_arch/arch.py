"""The axis of an arch, its thrust and the forces in its sections."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Value, amount, asin, atan, cos, sin, sqrt
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, Citation

_STRIPS = 400
_SMALL_SHARE = 0.01


@dataclass(frozen=True)
class Axis:
    """A parabola, or with `radius` a circular arc."""

    L: Value
    f: Value
    radius: Value | None
    has_crown_hinge: bool

    def shape(self) -> Callable[[float], tuple[float, float]]:
        """The height and the slope's angle at x, in metres and radians."""
        L, f, R = self.L.to("м"), self.f.to("м"), self.radius.to("м") if self.radius else 0

        def at(x: float) -> tuple[float, float]:
            if R:
                return math.sqrt(R**2 - (L / 2 - x) ** 2) - (R - f), math.asin((L / 2 - x) / R)
            return 4 * f * x * (L - x) / L**2, math.atan(4 * f * (L - 2 * x) / L**2)

        return at

    def integral(self, function: Callable[[float, float, float], float]) -> float:
        """Of function(x, y, φ) along the arc."""
        at, dx = self.shape(), self.L.to("м") / _STRIPS
        points = ((x, *at(x)) for x in ((index + 0.5) * dx for index in range(_STRIPS)))
        return sum(function(x, y, phi) * dx / math.cos(phi) for x, y, phi in points)


@dataclass(frozen=True)
class Scheme:
    """`q` lies on the whole span and `half` on its left half. `R` is the left reaction.

    Under a funicular scheme the axis is the line of thrust.
    """

    q: Value
    half: Value | None
    R: Value
    H: Value
    is_funicular: bool = False


class SectionForces(NamedTuple):
    M_0: Value
    V_0: Value
    M: Value
    N: Value


def thrust_factor(note: Note, axis: Axis, E: Value, sides: tuple[Value, Value], tie: tuple[Value, Value]) -> Value:
    """k of a two-hinged arch by the force method, with the shortening of the arch and the stretching of its tie."""
    (b, h), (E_t, A_t), L = sides, tie, axis.L.to("м")
    note.text(
        "Розпір знаходимо методом сил, розрізавши затяжку. Враховуємо згин і обтиснення арки та видовження затяжки; "
        "інтеграли по довжині дуги обчислюємо чисельно."
    )
    A = note.step("A", b * h, "Площа перерізу арки")
    I_c = note.step("I", b * h**3 / 12, "Момент інерції перерізу арки")
    integrals: list[tuple[str, str, Callable[[float, float, float], float]]] = [
        ("м³", "$y^2$", lambda x, y, phi: y**2),
        ("м", "$cos(phi)^2$", lambda x, y, phi: math.cos(phi) ** 2),
        ("м⁴", "$y*x*(L - x)/2$", lambda x, y, phi: y * x * (L - x) / 2),
        ("м²", "$(L/2 - x)*sin(phi)*cos(phi)$", lambda x, y, phi: (L / 2 - x) * math.sin(phi) * math.cos(phi)),
    ]
    J_1, J_2, J_3, J_4 = (
        note.found(f"J_{number}", axis.integral(function), unit, f"Інтеграл від {words}")
        for number, (unit, words, function) in enumerate(integrals, 1)
    )
    unit = note.step(
        "delta_11",
        J_1 / (E * I_c) + J_2 / (E * A) + axis.L / (E_t * A_t),
        "Зближення кінців розрізу від одиничного розпору",
    )
    load = note.step(
        "delta_1q", J_3 / (E * I_c) - J_4 / (E * A), "Їх розходження від одиничного рівномірного навантаження"
    )
    return note.step("k", load / unit * 8 * axis.f / axis.L**2, "Коефіцієнт впливу пружних деформацій на розпір")


def geometry(note: Note, axis: Axis, x: Value, *, quiet: bool) -> tuple[Value, Value]:
    L, f, R = axis.L, axis.f, axis.radius
    height = sqrt(R**2 - (L / 2 - x) ** 2) - (R - f) if R else 4 * f * x * (L - x) / L**2
    if R and not 0 < (x / L).to("") < 1:
        # The rounded radius would leave a support a hair off the ground.
        height = 0 * x
    angle = asin((L / 2 - x) / R) if R else atan(4 * f * (L - 2 * x) / L**2)
    return (
        note.step("y", height, "Ордината осі", source=None if R else _formula(24), quiet=quiet),
        note.step("phi", angle, "Кут нахилу дотичної до осі", unit="°", quiet=quiet),
    )


def section_forces(
    note: Note, axis: Axis, scheme: Scheme, place: tuple[Value, Value, Value], *, quiet: bool
) -> SectionForces:
    """`place` holds x, y and φ. Compression is positive, and so is a moment that stretches the underside."""
    (x, y, phi), L, q, s, R, H = place, axis.L, scheme.q, scheme.half, scheme.R, scheme.H
    moment, shear = q * x * (L - x) / 2, R - q * x
    if s and x <= L / 2:
        moment, shear = moment + s * x * (3 * L - 4 * x) / 8, shear - s * x
    elif s:
        moment, shear = moment + s * L * (L - x) / 8, shear - s * L / 2
    M_0 = note.step("M_0", moment, "Балковий момент", unit="кН·м", quiet=quiet)
    V_0 = note.step("V_0", shear, "Балкова поперечна сила", unit="кН", quiet=quiet, signed=True)
    bending = M_0 - H * y
    if scheme.is_funicular or (axis.has_crown_hinge and x.equals(L / 2)):
        bending = amount("0 кН·м")
    is_small = bool(abs(bending) < _SMALL_SHARE * M_0)
    return SectionForces(
        M_0,
        V_0,
        note.step("M", bending, "Згинальний момент в арці", source=_formula(26), quiet=quiet, signed=is_small),
        note.step("N", H * cos(phi) + V_0 * sin(phi), "Поздовжня сила", source=_formula(27), quiet=quiet),
    )


def shear_force(note: Note, scheme: Scheme, phi: Value, V_0: Value, *, quiet: bool) -> Value:
    shear = amount("0 кН") if scheme.is_funicular else V_0 * cos(phi) - scheme.H * sin(phi)
    return note.step("V", shear, "Поперечна сила", source=_formula(28), quiet=quiet, signed=True)


def moment_curve(axis: Axis, scheme: Scheme) -> list[tuple[float, float]]:
    """Pairs of x and M along the span, in м and кН·м."""
    at, L, q, H = axis.shape(), axis.L.to("м"), scheme.q.to("кН/м"), scheme.H.to("кН")
    s = scheme.half.to("кН/м") if scheme.half else 0
    xs = (L * index / 200 for index in range(201))
    return [
        (x, q * x * (L - x) / 2 + s * (x * (3 * L - 4 * x) if x <= L / 2 else L * (L - x)) / 8 - H * at(x)[0])
        for x in xs
    ]


def _formula(number: int) -> Citation:
    return CONCRETE_LECTURES.at(f"формула (3.{number})")
