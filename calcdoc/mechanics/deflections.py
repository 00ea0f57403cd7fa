"""Static deflections of prismatic beams. A single clamp is always at the left end."""

from collections.abc import Callable, Sequence

from calcdoc.formula import Expr, Value

SCHEMES = {
    "cantilever": "консоль",
    "pinned": "балка, шарнірно обперта на обох кінцях",
    "propped": "балка, защемлена зліва й шарнірно обперта справа",
    "clamped": "балка, защемлена на обох кінцях",
}
ENDS = {
    "cantilever": ("clamped", "free"),
    "pinned": ("pinned", "pinned"),
    "propped": ("clamped", "pinned"),
    "clamped": ("clamped", "clamped"),
}
# The derivatives of the deflection that vanish at an end.
_VANISHING = {"clamped": (0, 1), "pinned": (0, 2), "free": (2, 3)}


def unit_deflection(scheme: str, l: Value, EI: Value, point: Value | None) -> Expr:
    """Under a unit force, at its own point. Without `point` that is midspan, or the tip of a cantilever."""
    if point is None:
        if scheme == "propped":
            return 7 * l**3 / (768 * EI)
        return l**3 / ({"cantilever": 3, "pinned": 48, "clamped": 192}[scheme] * EI)
    a = point
    return {
        "cantilever": a**3 / (3 * EI),
        "pinned": a**2 * (l - a) ** 2 / (3 * l * EI),
        "propped": a**3 * (l - a) ** 2 * (4 * l - a) / (12 * l**3 * EI),
        "clamped": a**3 * (l - a) ** 3 / (3 * l**3 * EI),
    }[scheme]


def influence(scheme: str, l: Value, EI: Value, one: Value, other: Value) -> Expr:
    """At one point under a unit force at the other."""
    if one.equals(other):
        return unit_deflection(scheme, l, EI, one)
    x, a = (one, other) if one < other else (other, one)
    return {
        "cantilever": x**2 * (3 * a - x) / (6 * EI),
        "pinned": x * (l - a) * (2 * l * a - a**2 - x**2) / (6 * l * EI),
        "propped": x**2 / (6 * EI) * (3 * a - x - a**2 * (3 * l - a) * (3 * l - x) / (2 * l**3)),
        "clamped": x**2 * (l - a) ** 2 * (3 * a * l - (2 * a + l) * x) / (6 * l**3 * EI),
    }[scheme]


def uniform_deflection(scheme: str, q: Value, l: Value, EI: Expr, point: Value | None) -> Expr:
    if point is None:
        if scheme == "pinned":
            return 5 * q * l**4 / (384 * EI)
        return q * l**4 / ({"cantilever": 8, "propped": 192, "clamped": 384}[scheme] * EI)
    a = point
    return {
        "cantilever": q * a**2 * (6 * l**2 - 4 * l * a + a**2) / (24 * EI),
        "pinned": q * a * (l**3 - 2 * l * a**2 + a**3) / (24 * EI),
        "propped": q * a**2 * (l - a) * (3 * l - 2 * a) / (48 * EI),
        "clamped": q * a**2 * (l - a) ** 2 / (24 * EI),
    }[scheme]


def deflected_line(
    joints: Sequence[float], ends: tuple[str, str], forces: Sequence[tuple[float, float]]
) -> Callable[[float], float]:
    """EI times the deflection of a continuous beam, by the method of initial parameters.

    `joints` run from 0 to the beam's length, and the inner ones are supports. A force is (position, size).
    """
    import numpy as np

    length = joints[-1]
    supports = [joint / length for joint in joints[1:-1]]

    def power(x: float, exponent: int, order: int) -> float:
        factor = 1
        for lowered in range(order):
            factor *= exponent - lowered
        return factor * x ** (exponent - order) if factor and x >= 0 else 0.0

    def terms(x: float, order: int) -> list[float]:
        return [power(x, exponent, order) for exponent in range(4)] + [power(x - s, 3, order) for s in supports]

    def loaded(x: float, order: int) -> float:
        return sum(size * power(x - position / length, 3, order) / 6 for position, size in forces)

    right = [(1.0, order) for order in _VANISHING[ends[1]]] + [(support, 0) for support in supports]
    equations = [terms(0.0, order) for order in _VANISHING[ends[0]]] + [terms(*condition) for condition in right]
    constants = np.linalg.solve(equations, [0, 0, *(-loaded(*condition) for condition in right)])
    return lambda x: float(constants @ terms(x / length, 0) + loaded(x / length, 0)) * length**3
