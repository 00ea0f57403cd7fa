"""The expression tree. Python's operators build it; nothing is computed until a note records it.

Its busiest walkers test for the two commonest nodes before they `match`, because class patterns are slow.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from calcdoc.errors import CalculationError
from calcdoc.formula.arithmetic import Calculator, evaluate
from calcdoc.formula.dimensions import common_dimension, dimensionless, of_function, of_operation
from calcdoc.formula.numbers import ARITHMETIC, GROUP_SPACE, Real, format_number, rounded, to_decimal
from calcdoc.formula.units import DEGREE, DIMENSIONLESS, ONE, Dimension, Unit, convert, describe, parse_unit, rescale
from calcdoc.sources import Citation

Operator = Literal["+", "-", "*", "/", "^"]
Relation = Literal["<=", "<", ">=", ">", "="]
Basis = Literal["characteristic", "design", "factor"]
"""Of a load or its effect: without the load factor or with it. A service load counts as characteristic."""

RELATIONS: dict[str, Callable[[Decimal, Decimal], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
}
_PI = Decimal(math.pi)
_HAS_UNKNOWN = "вираз містить невідому величину, тому його не можна обчислити"


class Expr:
    __slots__ = ()

    def __add__(self, other: Operand) -> Expr:
        return Binary("+", self, as_expr(other))

    def __radd__(self, other: Operand) -> Expr:
        return Binary("+", as_expr(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Binary("-", self, as_expr(other))

    def __rsub__(self, other: Operand) -> Expr:
        return Binary("-", as_expr(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Binary("*", self, as_expr(other))

    def __rmul__(self, other: Operand) -> Expr:
        return Binary("*", as_expr(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Binary("/", self, as_expr(other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return Binary("/", as_expr(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("^", self, as_expr(other))

    def __rpow__(self, other: Operand) -> Expr:
        return Binary("^", as_expr(other), self)

    def __neg__(self) -> Expr:
        return Negation(self)

    def __abs__(self) -> Expr:
        return Call("abs", (self,))

    def __le__(self, other: Operand) -> Comparison:
        return Comparison("<=", self, as_expr(other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison("<", self, as_expr(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(">=", self, as_expr(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(">", self, as_expr(other))

    def equals(self, other: Operand) -> Comparison:
        return Comparison("=", self, as_expr(other))

    def children(self) -> tuple[Expr, ...]:
        return ()

    def calculated_by(self, calculator: Calculator) -> Decimal:
        raise CalculationError(_HAS_UNKNOWN)

    def dimension(self) -> Dimension:
        raise CalculationError(_HAS_UNKNOWN)

    def is_plain_zero(self) -> bool:
        return False

    def walk(self) -> list[Expr]:
        """Every node, in reading order."""
        nodes, waiting = [], [self]
        while waiting:
            nodes.append(node := waiting.pop())
            if isinstance(node, Binary):
                waiting.append(node.right)
                waiting.append(node.left)
            elif not isinstance(node, Quantity):
                waiting += node.children()[::-1]
        return nodes

    def values(self) -> list[Value]:
        return list({node: None for node in self.walk() if isinstance(node, Value)})

    def to(self, unit: str) -> float:
        """The magnitude in a unit, unrecorded: for drawings, table keys and numerical methods."""
        wanted = parse_unit(unit)
        if (dimension := self.dimension()) != wanted.dimension:
            raise CalculationError(f"{describe(dimension)} не можна виразити в одиницях «{wanted or 1}»")
        return float(rounded(ARITHMETIC.divide(evaluate(self), wanted.factor), 14))


Operand = Expr | Real


@dataclass(eq=False, slots=True)
class Quantity(Expr):
    """A number with no name, and its unit if it has one."""

    number: Decimal
    unit: Unit = ONE

    def __str__(self) -> str:
        space = "" if self.unit.name in ("", DEGREE.name) else GROUP_SPACE
        return f"{format_number(self.number)}{space}{self.unit}"

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return self.number * self.unit.factor

    def dimension(self) -> Dimension:
        return self.unit.dimension

    def is_plain_zero(self) -> bool:
        return not self.number and not self.unit.name

    def to(self, unit: str) -> float:
        return float(self.converted(unit).number)

    def converted(self, unit: str) -> Quantity:
        """The same quantity in another unit, for a table's column or a label."""
        return Quantity(convert(self.number, self.unit, parse_unit(unit)), parse_unit(unit))

    def named(self, name: str, meaning: str, source: Citation | None = None) -> Value:
        return Value(self.number, self.unit, name, meaning, source)


@dataclass(eq=False, slots=True)
class Value(Quantity):
    """A named number, exactly as the note prints it.

    A computed value also keeps its step's `id`, its `operands` and the `exact` number that it would be had
    nothing been rounded; these tell when more digits must be printed.
    """

    name: str = ""
    meaning: str = ""
    source: Citation | None = None
    id: str = ""
    exact: Decimal | None = None
    operands: tuple[Value, ...] = field(default=(), repr=False)
    reciprocal: Decimal | None = None
    """Set for a ratio that is written 1/250."""
    basis: Basis | None = None

    def __str__(self) -> str:
        return f"1/{format_number(self.reciprocal)}" if self.reciprocal else Quantity.__str__(self)

    def __format__(self, spec: str) -> str:
        """For prose: `{b}` is «25 см», `{b:=}` is «b = 25 см», `{b:ref}` is the number of its formula."""
        return {"": str(self), "=": f"${self.name}${GROUP_SPACE}={GROUP_SPACE}{self!s}", "ref": f"[@{self.id}]"}[spec]

    def values(self) -> list[Value]:
        return [self]

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return (self.exact if calculator.unrounded and self.exact is not None else self.number) * self.unit.factor

    def is_plain_zero(self) -> bool:
        return False

    def named(self, name: str, meaning: str = "", source: Citation | None = None) -> Value:
        """The same number under another symbol."""
        meaning, source = meaning or self.meaning, source or self.source
        return replace(self, name=name, meaning=meaning, source=source, id="", operands=(self,))

    def marked(self, basis: Basis | None) -> Value:
        """Say of a constant or a table value that it is a load of this basis, or a load factor."""
        return replace(self, basis=basis)

    def bare(self, unit: str) -> Expr:
        """The dimensionless number of `unit`s, as an empirical formula takes its argument."""
        return Bare(self, parse_unit(unit))


@dataclass(eq=False, slots=True)
class Unknown(Expr):
    """A symbol with no number: the unknown of an equation, or a name in prose."""

    name: str


@dataclass(eq=False, slots=True)
class Pi(Expr):
    def calculated_by(self, calculator: Calculator) -> Decimal:
        return _PI

    def dimension(self) -> Dimension:
        return DIMENSIONLESS


@dataclass(eq=False, slots=True)
class Negation(Expr):
    operand: Expr

    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return -self.operand.calculated_by(calculator)

    def dimension(self) -> Dimension:
        return self.operand.dimension()


@dataclass(eq=False, slots=True)
class Binary(Expr):
    operator: Operator
    left: Expr
    right: Expr

    def children(self) -> tuple[Expr, ...]:
        return self.left, self.right

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return calculator.binary(
            self.operator, self.left.calculated_by(calculator), self.right.calculated_by(calculator)
        )

    def dimension(self) -> Dimension:
        return of_operation(self.operator, self.left, self.right)


@dataclass(eq=False, slots=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]

    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return calculator.call(self.function, [argument.calculated_by(calculator) for argument in self.arguments])

    def dimension(self) -> Dimension:
        return of_function(self.function, self.arguments)


@dataclass(eq=False, slots=True)
class Bare(Expr):
    value: Value
    unit: Unit

    def children(self) -> tuple[Expr, ...]:
        return (self.value,)

    def calculated_by(self, calculator: Calculator) -> Decimal:
        value = self.value
        if calculator.unrounded:
            return rescale(value.number if value.exact is None else value.exact, value.unit, self.unit)
        return convert(value.number, value.unit, self.unit)

    def dimension(self) -> Dimension:
        return DIMENSIONLESS


@dataclass(eq=False, slots=True)
class Empirical(Expr):
    """A dimensionless formula whose result is, by convention, in `unit`."""

    formula: Expr
    unit: Unit

    def children(self) -> tuple[Expr, ...]:
        return (self.formula,)

    def calculated_by(self, calculator: Calculator) -> Decimal:
        return self.formula.calculated_by(calculator) * self.unit.factor

    def dimension(self) -> Dimension:
        dimensionless(self.formula, "емпірична формула")
        return self.unit.dimension


@dataclass(eq=False, slots=True)
class Matrix(Expr):
    """A matrix or a determinant. It is shown, never evaluated."""

    rows: tuple[tuple[Expr, ...], ...]
    determinant: bool = False

    def children(self) -> tuple[Expr, ...]:
        return tuple(cell for row in self.rows for cell in row)


@dataclass(eq=False, slots=True)
class Comparison:
    relation: Relation
    left: Expr
    right: Expr

    def __bool__(self) -> bool:
        """An unrecorded decision. `Note.decide` records one."""
        common_dimension((self.left, self.right), "порівнювати")
        return RELATIONS[self.relation](evaluate(self.left - self.right), Decimal(0))


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Quantity(to_decimal(operand))


def rebuilt(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The same formula with `change` applied to each leaf."""
    match expr:
        case Binary(operator, left, right):
            return Binary(operator, rebuilt(left, change), rebuilt(right, change))
        case Negation(operand):
            return Negation(rebuilt(operand, change))
        case Call(function, arguments):
            return Call(function, tuple(rebuilt(argument, change) for argument in arguments))
        case Empirical(formula, unit):
            return Empirical(rebuilt(formula, change), unit)
        case Bare(value, unit):
            changed = change(value)
            assert isinstance(changed, Value)
            return Bare(changed, unit)
    return change(expr)
