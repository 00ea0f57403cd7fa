"""Keys for welded and bolted joints."""

from typing import Any

from calcdoc.fields.model import Inputs, group
from calcdoc.fields.scalars import choice, count, flag, named, quantity
from calcdoc.fields.spec import REQUIRED
from calcdoc.formula import Value
from calcdoc.structures.steel.catalogue.bolts import (
    SURFACES,
    bolt_class_names,
    bolt_size_names,
    find_bolt_class,
    find_bolt_size,
)
from calcdoc.structures.steel.catalogue.welds import PROCESSES, electrodes, find_electrode


class Welding(Inputs):
    """How fillet welds are made. With no electrode named, the weakest that suits the steel is taken."""

    shorthand = "electrode"

    process: str = choice("Зварювання", PROCESSES, default="manual")
    electrode: str | None = named("Тип електрода", find_electrode, electrodes, auto=True)
    R_wf: Value | None = quantity("R_wf", "Розрахунковий опір металу шва", "МПа", default=None, usual=(180, 340))


def welding_keys() -> Any:
    """The key `welding: Welding`."""
    return group("Зварювання", Welding, default={})


def weld_leg_key(label: str = "Катет шва", symbol: str = "k_f") -> Any:
    """The key `weld_leg: Value | None`."""
    return quantity(symbol, label, "мм", usual=(3, 20), auto=True)


def bolt_key(*, default: str | None = None) -> Any:
    """The key `bolt: BoltSize`. With no default it is `BoltSize | None`, for the element to select."""
    return named("Болти", find_bolt_size, bolt_size_names, default=default or REQUIRED, auto=default is None)


def bolt_class_key(*, default: str | None = "5.6") -> Any:
    """The key `bolt_class: BoltClass`."""
    return named("Клас міцності болтів", find_bolt_class, bolt_class_names, default=default)


def bolt_count_key(label: str = "Кількість болтів", symbol: str = "n", least: int = 1) -> Any:
    """The key `bolts: Value | None`."""
    return count(symbol, label, least, 100, auto=True)


def accuracy_key() -> Any:
    """The key `accuracy: str`."""
    return choice("Клас точності болтів", {"A": "А", "B": "В", "C": "С"}, default="B")


def hole_key() -> Any:
    """The key `hole: Value | None`."""
    return quantity("d", "Діаметр отворів", "мм", usual=(12, 42), auto=True)


def end_distance_key() -> Any:
    """The key `end_distance: Value | None`."""
    return quantity("a", "Відстань від отвору до торця", "мм", usual=(20, 150), auto=True)


def surface_key(*, default: str = "brushed") -> Any:
    """The key `surface: str`."""
    return choice("Обробка поверхонь тертя", SURFACES, default=default)


def dynamic_key() -> Any:
    """The key `dynamic: bool`."""
    return flag("Динамічне навантаження")
