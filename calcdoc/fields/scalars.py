"""Keys that hold one value. Each parser takes the text typed, or a `Value` from another element."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal

from calcdoc.errors import CalculationError
from calcdoc.fields.spec import REQUIRED, Spec
from calcdoc.formula import Basis, Quantity, Value, amount
from calcdoc.formula.quantities import parse_quantity
from calcdoc.formula.units import DEGREE, DIMENSIONLESS, RADIAN, describe, parse_unit
from calcdoc.spelling import fold, hint

Sign = Literal["positive", "non-negative", "any"]

_TRUTH = dict.fromkeys(("true", "yes", "так"), True) | dict.fromkeys(("false", "no", "ні"), False)


def scalar_text(raw: object) -> str:
    if isinstance(raw, dict | list):
        kind = "список" if isinstance(raw, list) else "вкладені ключі"
        raise CalculationError(
            f"тут потрібне одне значення, а не {kind}; текст із двокрапкою чи дужками беріть у лапки"
        )
    return str(raw).strip()


def _quantity_parser(
    symbol: str, label: str, unit: str, sign: Sign, at_most: float | None, basis: Basis | None
) -> Callable[[Any], Value]:
    def parse(raw: object) -> Value:
        given = raw if isinstance(raw, Quantity) else parse_quantity(scalar_text(raw))
        given = _in_dimension(given, unit)
        if sign != "any" and (given.number < 0 or (sign == "positive" and not given.number)):
            rule = "більшим за нуль" if sign == "positive" else "не меншим за нуль"
            raise CalculationError(f"значення має бути {rule}, а задано {given}")
        if at_most is not None and given.to(unit) > at_most:
            raise CalculationError(f"значення має бути не більшим за {amount(at_most, unit)}, а задано {given}")
        value = given if isinstance(given, Value) else given.named(symbol, label)
        return replace(value, name=symbol, meaning=label, basis=basis)

    return parse


def _in_dimension(given: Quantity, unit: str) -> Quantity:
    wanted = parse_unit(unit)
    if wanted.name and not given.unit.name:
        if not given.number:
            return Quantity(given.number, wanted)
        raise CalculationError(f"не вказано одиницю виміру; напишіть, наприклад, «{Quantity(given.number, wanted)}»")
    is_angle, wants_angle = (candidate in (DEGREE, RADIAN) for candidate in (given.unit, wanted))
    if given.unit.dimension != wanted.dimension or is_angle != wants_angle:
        expected = f"в одиницях на зразок «{wanted}»" if wanted.name else "без одиниці виміру"
        got = describe(given.unit.dimension) if given.unit.dimension != DIMENSIONLESS else "величину іншого роду"
        raise CalculationError(f"потрібне значення {expected}, а задано {got}: «{given}»")
    return given


def quantity(
    symbol: str,
    label: str,
    unit: str = "",
    *,
    default: str | None = REQUIRED,
    usual: tuple[float, float] | None = None,
    sign: Sign = "positive",
    at_most: float | None = None,
    auto: bool = False,
    listed: bool = True,
    basis: Basis | None = None,
) -> Any:
    """A `Value` in any unit of the dimension of `unit`. Outside `usual`, given in `unit`, it draws a warning.

    A load or a force states its `basis`, and a load factor has the basis `factor`.
    """
    parse = _quantity_parser(symbol, label, unit, sign, at_most, basis)
    return Spec(
        "quantity", label, None if auto else default, parse, symbol, unit, usual, auto=auto, listed=listed, basis=basis
    ).as_field()


def quantities(
    symbol: str,
    label: str,
    unit: str = "",
    *,
    default: list[str] | None = REQUIRED,
    usual: tuple[float, float] | None = None,
    sign: Sign = "positive",
    most: int = 100,
    basis: Basis | None = None,
) -> Any:
    """A list of values, named `symbol_1`, `symbol_2` and so on. One value may stand for a list of one."""
    parse_item = _quantity_parser(symbol, label, unit, sign, None, basis)

    def parse(raw: object) -> list[Value]:
        items = raw if isinstance(raw, list) else [raw]
        if not 1 <= len(items) <= most:
            raise CalculationError(f"у списку має бути від 1 до {most} значень")
        values = []
        for index, item in enumerate(items):
            try:
                values.append(replace(parse_item(item), name=f"{symbol}_{index + 1}"))
            except CalculationError as error:
                raise CalculationError(str(error), (index,)) from None
        return values

    return Spec("quantities", label, default, parse, symbol, unit, usual, describe=_listed, basis=basis).as_field()


def _listed(values: list[Value]) -> str:
    return "; ".join(map(str, values))


def count(
    symbol: str,
    label: str,
    least: int,
    most: int,
    *,
    default: str | None = REQUIRED,
    auto: bool = False,
    listed: bool = True,
) -> Any:
    """A whole number, as a `Value`; `int(value.number)` gives it for loops."""

    def parse(raw: object) -> Value:
        typed = scalar_text(raw)
        if not re.fullmatch("[0-9]{1,4}", typed) or not least <= int(typed) <= most:
            raise CalculationError(f"потрібне ціле число від {least} до {most}, а задано «{typed}»")
        return amount(int(typed)).named(symbol, label)

    return Spec("count", label, None if auto else default, parse, symbol, auto=auto, listed=listed).as_field()


def choice(label: str, options: Mapping[str, str], *, default: str | None = REQUIRED, listed: bool = True) -> Any:
    """One of the keys of `options`, which maps each to its Ukrainian wording. Either may be typed."""
    by_spelling = {fold(spelling): key for key, words in options.items() for spelling in (words, key)}

    def parse(raw: object) -> str:
        typed = scalar_text(raw)
        if fold(typed) not in by_spelling:
            raise CalculationError(f"невідоме значення «{typed}»{hint(typed, options)}")
        return by_spelling[fold(typed)]

    describe = options.__getitem__
    return Spec(
        "choice", label, default, parse, choices=lambda: list(options), describe=describe, listed=listed
    ).as_field()


def flag(label: str, *, default: bool = False, listed: bool = True) -> Any:
    def parse(raw: object) -> bool:
        typed = scalar_text(raw)
        if typed.lower() not in _TRUTH:
            raise CalculationError(f"потрібно true (так) або false (ні), а задано «{typed}»")
        return _TRUTH[typed.lower()]

    def describe(is_set: bool) -> str:
        return "так" if is_set else "ні"

    return Spec("flag", label, str(default).lower(), parse, describe=describe, listed=listed).as_field()


def text(label: str, *, default: str | None = REQUIRED, listed: bool = True) -> Any:
    """The user's own words. Pass them through `note.literal` before they go into a phrase."""
    return Spec("text", label, default, scalar_text, listed=listed).as_field()


def named(
    label: str,
    find: Callable[[str], object],
    choices: Callable[[], Sequence[str]] | None = None,
    *,
    default: str | None = REQUIRED,
    auto: bool = False,
    listed: bool = True,
) -> Any:
    """Whatever `find` makes of a name, such as a grade or a set of bars. Its `str` is what the note prints."""

    def parse(raw: object) -> object:
        return find(scalar_text(raw))

    return Spec("name", label, None if auto else default, parse, choices=choices, auto=auto, listed=listed).as_field()
