"""Whether a load, or a force that it causes, is a characteristic or a design one."""

from calcdoc.formula.tree import Basis, Binary, Expr, Value
from calcdoc.formula.units import Unit

_STRONGEST_FIRST: tuple[Basis, ...] = ("design", "factor", "characteristic")


def basis_of(formula: Expr, unit: Unit) -> Basis | None:
    """A force is a design one as soon as it takes a design load or a load factor, and loses that by dividing by one."""
    if unit.dimension.force != 1:
        return None
    return "design" if (found := _found(formula)) == "factor" else found


def _found(expr: Expr) -> Basis | None:
    if isinstance(expr, Value):
        return expr.basis
    if isinstance(expr, Binary) and expr.operator == "/":
        above = _found(expr.left)
        return "characteristic" if above and _found(expr.right) == "factor" else above
    among = {_found(child) for child in expr.children()}
    return next((basis for basis in _STRONGEST_FIRST if basis in among), None)
