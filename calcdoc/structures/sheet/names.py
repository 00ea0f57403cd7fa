"""The names that a sheet has defined so far."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Unknown, Value
from calcdoc.formula.symbols import Symbol, parse_symbol
from calcdoc.spelling import fold, nearest


class FollowsAnError(Exception):
    """A step uses a name whose own step is wrong and has been reported."""


class SheetNames:
    def __init__(self, resolve_reference: Callable[[str], Value | str]) -> None:
        self._resolve_reference = resolve_reference
        self._values: dict[Symbol, Value] = {}
        self._references: dict[str, Value] = {}
        self._spoilt: set[Symbol] = set()

    @contextmanager
    def defining(self, *names: str) -> Iterator[None]:
        symbols = set(map(parse_symbol, names))
        try:
            yield
        except (CalculationError, FollowsAnError):
            self._spoilt |= symbols
            raise
        self._spoilt -= symbols

    def define(self, value: Value) -> None:
        self._values[parse_symbol(value.name)] = value

    def knows(self, name: str) -> bool:
        return parse_symbol(name) in self._values or parse_symbol(name) in self._spoilt

    def resolve(self, name: str) -> Expr:
        if "." in name:
            return self.reference(name)
        symbol = parse_symbol(name)
        if symbol in self._spoilt:
            raise FollowsAnError
        if symbol in self._values:
            return self._values[symbol]
        defined = [value.name for value in self._values.values()]
        advice = "; задайте її вище"
        if close := nearest(name, defined):
            is_look_alike = fold(close[0]) == fold(name) and close[0].lower() != name.lower()
            advice = f"; можливо, ви мали на увазі «{close[0]}»" + " (набрано іншою абеткою)" * is_look_alike
        raise CalculationError(f"величину «{name}» не визначено{advice}")

    def reference(self, name: str) -> Value:
        if name not in self._references:
            value = self._resolve_reference(name)
            if not isinstance(value, Value):
                raise CalculationError(f"«{name}» не є числом")
            self._references[name] = value
        return self._references[name]


class EquationNames:
    """The same names, except that one not yet defined, or the one sought, is an unknown."""

    def __init__(self, defined: SheetNames, sought: str | None) -> None:
        self._defined = defined
        self._sought = sought and parse_symbol(sought)
        self.unknowns: dict[Symbol, Unknown] = {}

    def knows(self, name: str) -> bool:
        return self._defined.knows(name) or parse_symbol(name) == self._sought

    def resolve(self, name: str) -> Expr:
        symbol = parse_symbol(name)
        if "." in name or (symbol != self._sought and (self._sought or self._defined.knows(name))):
            return self._defined.resolve(name)
        return self.unknowns.setdefault(symbol, Unknown(name))
