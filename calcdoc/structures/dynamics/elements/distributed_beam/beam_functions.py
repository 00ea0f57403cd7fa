"""Natural modes of a prismatic beam with distributed mass. Each has a mean square of 1 over the span."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from calcdoc.formula import Comparison, Expr, Unknown, Value, cos, cosh, exp, pi, sin, sinh, sqrt, tan, tanh
from calcdoc.mechanics.numerics import threshold
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES

APPENDIX = CONCRETE_LECTURES.at("дод. К")
# The root of mode i lies near (i + shift)·π.
_SHIFTS = {"cantilever": -0.5, "pinned": 0, "propped": 0.25, "clamped": 0.5}
_RESIDUALS: dict[str, Callable[[float], float]] = {
    "cantilever": lambda k: math.cos(k) + 1 / math.cosh(k),
    "pinned": math.sin,
    "propped": lambda k: math.sin(k) - math.cos(k) * math.tanh(k),
    "clamped": lambda k: math.cos(k) - 1 / math.cosh(k),
}


def root(scheme: str, number: int) -> float:
    """λ·l of a mode, by bisection."""
    residual, middle = _RESIDUALS[scheme], (number + _SHIFTS[scheme]) * math.pi
    low, high = middle - 0.7, middle + 0.7
    return threshold(lambda k: (residual(k) > 0) != (residual(low) > 0), low, high)


def shape(scheme: str, number: int) -> Callable[[float], float]:
    """The mode over the share of the span, for drawings and searches."""
    k = root(scheme, number)
    if scheme == "pinned":
        return lambda xi: math.sqrt(2) * math.sin(k * xi)
    side = -1 if scheme == "cantilever" else 1
    nu = (side * (math.cos(k) - math.sin(k)) - math.exp(-k)) / (math.sinh(k) - side * math.sin(k))
    return lambda xi: math.exp(-k * xi) - math.cos(k * xi) + (1 - nu) * math.sin(k * xi) + nu * math.sinh(k * xi)


def frequency_equation(scheme: str) -> Comparison:
    k = Unknown("k")
    return {
        "cantilever": (cos(k) * cosh(k) + 1).equals(0),
        "pinned": sin(k).equals(0),
        "propped": tan(k).equals(tanh(k)),
        "clamped": (cos(k) * cosh(k) - 1).equals(0),
    }[scheme]


def state_shape(note: Note, scheme: str) -> None:
    U, z, sigma, nu = Unknown("U_i"), Unknown("k_i") * Unknown("xi"), Unknown("sigma_i"), Unknown("nu_i")
    phrase = "Форми коливань – це балкові функції відносної координати $xi = x/l$ із середнім квадратом, рівним одиниці"
    if scheme == "pinned":
        note.display(phrase, U, sqrt(2) * sin(Unknown("i") * pi * Unknown("xi")), source=APPENDIX)
        return
    note.display(phrase, U, cosh(z) - cos(z) - sigma * (sinh(z) - sin(z)), source=APPENDIX)
    phrase = (
        "Коефіцієнт $sigma_i$ залежить від закріплення правого кінця. Щоб не віднімати великі й майже рівні числа, "
        "позначаємо $nu_i = 1 - sigma_i$ і записуємо ту саму функцію так"
    )
    note.display(phrase, U, _stable(z, nu))


def _stable(z: Expr, nu: Expr) -> Expr:
    return exp(-z) - cos(z) + (1 - nu) * sin(z) + nu * sinh(z)


@dataclass(frozen=True)
class BeamFunction:
    number: int
    k: Value
    nu: Value | None

    def at(self, xi: Value) -> Expr:
        return sqrt(2) * sin(self.number * pi * xi) if self.nu is None else _stable(self.k * xi, self.nu)


def beam_function(note: Note, scheme: str, number: int, k: Value, *, quiet: bool) -> BeamFunction:
    if scheme == "pinned":
        return BeamFunction(number, k, None)
    nu = {
        "cantilever": (sin(k) - cos(k) - exp(-k)) / (sinh(k) + sin(k)),
        "propped": -exp(-k) / sinh(k),
        "clamped": (cos(k) - sin(k) - exp(-k)) / (sinh(k) - sin(k)),
    }[scheme]
    return BeamFunction(number, k, note.step(f"nu_{number}", nu, f"Коефіцієнт форми {number}", quiet=quiet))
