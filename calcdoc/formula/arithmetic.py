"""A tree's number, as a calculator gives it: decimal arithmetic, and an error where there is no answer."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal, DecimalException, localcontext
from fractions import Fraction
from typing import Protocol

from calcdoc.errors import CalculationError
from calcdoc.formula.numbers import ARITHMETIC, format_number, out_of_range, within_range

_NOISE = Decimal("3e-15")
_WHOLE_NUMBER_NOISE = Decimal("1e-9")
_NEAR_EQUAL = Decimal("0.2")
_REAL_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "cbrt": math.cbrt,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
}
FUNCTIONS = frozenset({*_REAL_FUNCTIONS, "sqrt", "sin", "cos", "tan", "cot", "abs", "min", "max", "ceil", "floor"})


class Calculable(Protocol):
    def calculated_by(self, calculator: "Calculator") -> Decimal: ...


class Calculator:
    """Evaluates a tree in newtons and metres, from printed numbers or, if `unrounded`, from exact ones."""

    def __init__(self, *, unrounded: bool = False) -> None:
        self.unrounded = unrounded
        self.sensitive = False
        """Set once near-equal numbers were subtracted, or a number was rounded to a whole one."""

    def __call__(self, expr: Calculable) -> Decimal:
        try:
            with localcontext(ARITHMETIC):
                return within_range(expr.calculated_by(self))
        except (OverflowError, DecimalException):
            raise out_of_range() from None

    def binary(self, operator: str, left: Decimal, right: Decimal) -> Decimal:
        if operator == "*":
            return left * right
        if operator == "/":
            return _divide(left, right)
        if operator == "^":
            return _power(left, right)
        result = left + right if operator == "+" else left - right
        if (left.is_signed() == right.is_signed()) == (operator == "+"):
            return result
        size = max(abs(left), abs(right))
        if abs(result) < size * _NEAR_EQUAL:
            self.sensitive = True
            if abs(result) < size * _NOISE:
                return Decimal(0)
        return result

    def call(self, function: str, arguments: list[Decimal]) -> Decimal:
        x = arguments[0]
        match function:
            case "min":
                return min(arguments)
            case "max":
                return max(arguments)
            case "abs":
                return abs(x)
            case "sqrt" if x < 0:
                raise CalculationError("під квадратним коренем від’ємне число")
            case "sqrt":
                return x.sqrt()
            case "ceil" | "floor":
                self.sensitive = True
                return whole_number(x, up=function == "ceil")
            case "sin" | "cos" | "tan" | "cot":
                return _trigonometric(function, x)
        # Noise must not push the sine of a right angle out of the domain of arcsin.
        argument = float(f"{x:.15g}")
        try:
            return Decimal(_REAL_FUNCTIONS[function](argument))
        except ValueError:
            raise CalculationError(f"функцію {function} не визначено для {format_number(x, 4)}") from None


def evaluate(expr: Calculable) -> Decimal:
    return Calculator()(expr)


def whole_number(x: Decimal, *, up: bool) -> Decimal:
    """Round up or down, unless only noise parts `x` from a whole number."""
    nearest = x.to_integral_value()
    if ARITHMETIC.subtract(x, nearest).copy_abs() <= ARITHMETIC.multiply(x.copy_abs(), _WHOLE_NUMBER_NOISE):
        return nearest
    return x.to_integral_value(ROUND_CEILING if up else ROUND_FLOOR)


def _divide(numerator: Decimal, denominator: Decimal) -> Decimal:
    if not denominator:
        raise CalculationError("ділення на нуль")
    return numerator / denominator


def _power(base: Decimal, exponent: Decimal) -> Decimal:
    if not base and exponent <= 0:
        raise CalculationError("нуль не можна підносити до нульового або від’ємного степеня")
    if not base:
        return base
    if abs(exponent) > 9 and abs(abs(base).log10() * exponent) > 1000:
        raise out_of_range()
    if exponent == exponent.to_integral_value():
        return base**exponent
    if base < 0:
        hint = (
            "; для кубічного кореня є функція cbrt" if Fraction(exponent).limit_denominator(9).denominator == 3 else ""
        )
        raise CalculationError(f"від’ємне число не можна підносити до дробового степеня{hint}")
    return Decimal(math.pow(base, exponent))


def _trigonometric(function: str, angle: Decimal) -> Decimal:
    """Exact zeros at multiples of a right angle, so that cos 90° is 0 and tg 90° is an error."""
    if abs(angle) > 10**9:
        raise out_of_range()
    sine, cosine = (
        Decimal(0) if abs(number) < abs(angle) * _NOISE else number
        for number in (Decimal(math.sin(angle)), Decimal(math.cos(angle)))
    )
    if function in ("sin", "cos"):
        return sine if function == "sin" else cosine
    numerator, denominator = (sine, cosine) if function == "tan" else (cosine, sine)
    if not denominator:
        raise CalculationError(f"{'тангенс' if function == 'tan' else 'котангенс'} цього кута не визначено")
    return numerator / denominator
