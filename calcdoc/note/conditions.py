"""Comparing two sides with enough digits that the sign is evident."""

from decimal import Decimal

from calcdoc.errors import CalculationError
from calcdoc.formula.angles import angle_unit
from calcdoc.formula.arithmetic import Calculator, evaluate
from calcdoc.formula.dimensions import common_dimension
from calcdoc.formula.evaluation import work_out
from calcdoc.formula.numbers import ARITHMETIC, rounded
from calcdoc.formula.system import System
from calcdoc.formula.tree import RELATIONS, Comparison, Expr, Quantity, Value
from calcdoc.formula.units import Unit, convert
from calcdoc.note.blocks import Condition, Side
from calcdoc.note.precision import MOST_DIGITS, Precision


def compare(comparison: Comparison, system: System, precision: Precision, unit: Unit | None) -> Condition:
    exprs = comparison.left, comparison.right
    dimension = common_dimension(exprs, "порівнювати")
    if unit is None:
        # A named side keeps its unit, and the other side follows it.
        quantities = sorted((e for e in exprs if isinstance(e, Quantity)), key=lambda e: not isinstance(e, Value))
        own = (quantity.unit for quantity in quantities if quantity.unit.dimension == dimension)
        unit = next(own, None) or angle_unit(exprs[0]) or system.unit(dimension)

    def sides(digits: int) -> tuple[Side, Side]:
        return _side(exprs[0], system, digits, unit), _side(exprs[1], system, digits, unit)

    left, right = sides(precision.default)
    if (true_order := _unrounded_order(comparison)) not in (0, _order(left, right)):
        sharper = (sides(digits) for digits in range(precision.default + 1, MOST_DIGITS + 1))
        if evident := next((pair for pair in sharper if _order(*pair) == true_order), None):
            left, right = evident
        else:
            precision.sharpen(comparison.left - comparison.right, 2)
            precision.turned_a_verdict = True
    order = _order(left, right)
    is_true = RELATIONS[comparison.relation](Decimal(order), Decimal(0))
    return Condition(comparison, left, right, order, is_true, _utilisation(comparison, left, right, precision.default))


def is_tolerated(condition: Condition, tolerance: Quantity) -> bool:
    """Whether a condition fails, but by no more than the overstress that the user accepts."""
    if condition.is_true or condition.utilisation is None or not tolerance.number:
        return False
    return bool(Quantity(condition.utilisation) <= 1 + tolerance)


def _side(expr: Expr, system: System, digits: int, unit: Unit) -> Side:
    if not isinstance(expr, Quantity):
        working = work_out(expr, system, digits, unit)
        return Side(expr, working.value, working)
    if expr.unit == unit:
        return Side(expr, expr, None)
    return Side(expr, Quantity(expr.number and convert(expr.number, expr.unit, unit), unit), None)


def _sign(number: Decimal) -> int:
    return (number > 0) - (number < 0)


def _order(left: Side, right: Side) -> int:
    return _sign(evaluate(left.printed - right.printed))


def _unrounded_order(comparison: Comparison) -> int:
    """Zero when the sides agree beyond any digits that could be printed."""
    exact = Calculator(unrounded=True)
    try:
        left, right = (rounded(exact(side), MOST_DIGITS) for side in (comparison.left, comparison.right))
    except CalculationError:
        return 0
    return (left > right) - (left < right)


def _utilisation(comparison: Comparison, left: Side, right: Side, digits: int) -> Decimal | None:
    """Demand over capacity; none where the signs make that ratio meaningless."""
    demand, capacity = left.printed.number, right.printed.number
    if comparison.relation in (">=", ">"):
        demand, capacity = capacity, demand
    if comparison.relation == "=" or demand < 0 or capacity <= 0:
        return None
    ratio = ARITHMETIC.divide(demand, capacity)
    evident = (number for more in range(digits, MOST_DIGITS + 2) if (number := rounded(ratio, more)) != 1)
    return next(evident, Decimal(1))
