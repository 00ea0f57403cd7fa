"""A formula worked out in a system of units: its substitution, its printed result and its value."""

from dataclasses import dataclass
from decimal import Decimal

from calcdoc.errors import CalculationError
from calcdoc.formula.angles import angle_unit
from calcdoc.formula.arithmetic import Calculator
from calcdoc.formula.numbers import ARITHMETIC, rounded, significant_digits, trimmed
from calcdoc.formula.system import System
from calcdoc.formula.tree import Bare, Binary, Call, Empirical, Expr, Matrix, Negation, Quantity, Value
from calcdoc.formula.units import DEGREE, RADIAN, Unit, convert, describe, rescale

_EXACT_SUM_DIGITS = 7


@dataclass(frozen=True, slots=True)
class Working:
    """`result` is what the substitution gives, in the working unit; `value` is that in the unit asked for."""

    formula: Expr
    substitution: Expr
    system: System
    result: Quantity
    value: Quantity
    exact: Decimal
    """The value had no earlier step been rounded."""
    sensitive: bool


def work_out(formula: Expr, system: System, digits: int, unit: Unit | None = None) -> Working:
    working_unit = system.unit(formula.dimension())
    if unit is None:
        unit = angle_unit(formula) or working_unit
    elif unit.dimension != working_unit.dimension:
        raise CalculationError(f"{describe(working_unit.dimension)} не можна виразити в одиницях «{unit or 1}»")
    if unit in (DEGREE, RADIAN):
        working_unit = RADIAN
    substitution = substitute(formula, system)
    calculator = Calculator()
    number = calculator(substitution)
    if _is_sum_of_data(formula) and significant_digits(number) <= _EXACT_SUM_DIGITS:
        digits = max(digits, significant_digits(number))
    result = rounded(number, digits)
    # A calculator gives an angle straight in degrees; any other unit is reached from the printed result.
    value = rounded(rescale(number if unit == DEGREE else result, working_unit, unit), digits)
    exact = _unrounded(formula, unit, fallback=value)
    quantities = Quantity(result, working_unit), Quantity(value, unit)
    return Working(formula, substitution, system, *quantities, exact, calculator.sensitive)


def _is_sum_of_data(formula: Expr) -> bool:
    """A sum of unrounded numbers keeps its digits: 12 000 − 125 is 11 875, as on a drawing."""
    if isinstance(formula, Binary):
        return formula.operator in "+-" and _is_sum_of_data(formula.left) and _is_sum_of_data(formula.right)
    if isinstance(formula, Value):
        return formula.exact is None or formula.exact == formula.number
    return isinstance(formula, Quantity)


def _unrounded(formula: Expr, unit: Unit, fallback: Decimal) -> Decimal:
    try:
        return rounded(ARITHMETIC.divide(Calculator(unrounded=True)(formula), unit.factor), 14)
    except CalculationError:
        return fallback


def substitute(expr: Expr, system: System) -> Expr:
    """The same tree over the bare numbers that the note prints. Angles keep their degrees."""
    if isinstance(expr, Binary):
        return Binary(expr.operator, substitute(expr.left, system), substitute(expr.right, system))
    if isinstance(expr, Quantity):
        return _bare_number(expr, system)
    match expr:
        case Call():
            return Call(expr.function, tuple([substitute(argument, system) for argument in expr.arguments]))
        case Negation(operand):
            return Negation(substitute(operand, system))
        case Bare(value, unit):
            return Quantity(convert(value.number, value.unit, unit))
        case Empirical(formula, unit):
            scale = trimmed(convert(Decimal(1), unit, system.unit(unit.dimension)))
            return substitute(formula, system) if scale == 1 else substitute(formula, system) * scale
        case Matrix(rows, determinant):
            return Matrix(tuple(tuple(substitute(cell, system) for cell in row) for row in rows), determinant)
    return expr


def _bare_number(quantity: Quantity, system: System) -> Expr:
    unit = quantity.unit
    if isinstance(quantity, Value) and quantity.reciprocal:
        return 1 / Quantity(quantity.reciprocal)
    if unit.name in ("", DEGREE.name):
        return Quantity(quantity.number, unit)
    return Quantity(convert(quantity.number, unit, system.unit(unit.dimension)))
