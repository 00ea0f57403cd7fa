"""Telling whether a formula gives an angle, which its dimension does not show."""

from calcdoc.formula.tree import Binary, Call, Expr, Negation, Quantity
from calcdoc.formula.units import DEGREE, RADIAN, Unit


def angle_unit(expr: Expr) -> Unit | None:
    """Degrees or radians when the formula plainly gives an angle; degrees win in a mixture."""
    if isinstance(expr, Binary):
        if expr.operator in "+-":
            return _shared_angle_unit(expr.children())
        if expr.operator in "*/" and _is_plain_number(expr.right):
            return DEGREE if angle_unit(expr.left) == DEGREE else None
        is_multiple = expr.operator == "*" and _is_plain_number(expr.left)
        return DEGREE if is_multiple and angle_unit(expr.right) == DEGREE else None
    match expr:
        case Quantity(unit=unit) if unit in (DEGREE, RADIAN):
            return unit
        case Call("asin" | "acos" | "atan"):
            return RADIAN
        case Negation() | Call("min" | "max" | "abs"):
            return _shared_angle_unit(expr.children())
    return None


def _shared_angle_unit(terms: tuple[Expr, ...]) -> Unit | None:
    shared = RADIAN
    for term in terms:
        if (unit := angle_unit(term)) is None:
            return None
        shared = DEGREE if unit == DEGREE else shared
    return shared


def _is_plain_number(expr: Expr) -> bool:
    return isinstance(expr, Quantity) and not expr.unit.name
