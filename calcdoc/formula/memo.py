"""Remembering workings, for searches that go through the same steps again and again."""

from dataclasses import replace

from calcdoc.formula.evaluation import Working, work_out
from calcdoc.formula.system import System
from calcdoc.formula.tree import Bare, Binary, Call, Empirical, Expr, Quantity, Value
from calcdoc.formula.units import Unit


class Workings:
    def __init__(self) -> None:
        self._known: dict[object, Working] = {}

    def work_out(self, formula: Expr, system: System, digits: int, unit: Unit | None = None) -> Working:
        key = _shape(formula), system.force, system.length, digits, unit and unit.name
        if known := self._known.get(key):
            return replace(known, formula=formula)
        working = self._known[key] = work_out(formula, system, digits, unit)
        return working


def _shape(expr: Expr) -> object:
    """Equal for formulas with the same operations on the same numbers, whatever their symbols."""
    if isinstance(expr, Binary):
        return expr.operator, _shape(expr.left), _shape(expr.right)
    if isinstance(expr, Value):
        return expr.number, expr.unit.name, expr.exact, expr.reciprocal
    if isinstance(expr, Quantity):
        return expr.number, expr.unit.name
    own = expr.function if isinstance(expr, Call) else expr.unit.name if isinstance(expr, Bare | Empirical) else ""
    return type(expr), own, *map(_shape, expr.children())
