"""What operations make of dimensions, and the errors of mixing them."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Protocol

from calcdoc.errors import CalculationError
from calcdoc.formula.arithmetic import Calculable, evaluate
from calcdoc.formula.units import DIMENSIONLESS, Dimension, describe

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_LARGEST_POWER = 24


class Term(Calculable, Protocol):
    def dimension(self) -> Dimension: ...

    def is_plain_zero(self) -> bool: ...


def of_operation(operator: str, left: Term, right: Term) -> Dimension:
    if operator == "^":
        return _power(left, right)
    first, second = left.dimension(), right.dimension()
    if operator in "*/":
        return first if second == DIMENSIONLESS else first.times(second, 1 if operator == "*" else -1)
    action = "додавати" if operator == "+" else "віднімати"
    return _shared([(left, first), (right, second)], action) if first != second else first


def of_function(function: str, arguments: Sequence[Term]) -> Dimension:
    if function in ("min", "max", "abs"):
        return common_dimension(arguments, "порівнювати")
    if function in _ROOTS:
        return arguments[0].dimension().to_power(_ROOTS[function])
    return dimensionless(arguments[0], f"функція {function}")


def common_dimension(terms: Sequence[Term], action: str) -> Dimension:
    """The one dimension of terms that are added or compared. A plain zero fits any."""
    return _shared([(term, term.dimension()) for term in terms], action)


def _shared(terms: list[tuple[Term, Dimension]], action: str) -> Dimension:
    first, *others = [dimension for term, dimension in terms if not term.is_plain_zero()] or [DIMENSIONLESS]
    for other in others:
        if other != first:
            raise CalculationError(f"не можна {action} {describe(first)} і {describe(other)}")
    return first


def dimensionless(expr: Term, taker: str) -> Dimension:
    if (dimension := expr.dimension()) != DIMENSIONLESS:
        raise CalculationError(f"{taker} приймає лише безрозмірне число, а отримує {describe(dimension)}")
    return DIMENSIONLESS


def _power(base: Term, exponent: Term) -> Dimension:
    dimensionless(exponent, "показник степеня")
    if (dimension := base.dimension()) == DIMENSIONLESS:
        return dimension
    number = Fraction(evaluate(exponent))
    power = number.limit_denominator(100)
    if abs(number - power) > 1e-9 or abs(power) > _LARGEST_POWER:
        raise CalculationError(
            f"{describe(dimension)} можна підносити лише до невеликого цілого степеня або простого дробу; "
            "в емпіричній формулі поділіть її на одиницю виміру, наприклад (f/(1 МПа))^0,283"
        )
    return dimension.to_power(power.numerator if power.denominator == 1 else power)
