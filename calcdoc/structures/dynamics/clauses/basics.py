"""What every dynamic calculation shares."""

from dataclasses import replace

from calcdoc.formula import Expr, Value, amount, pi
from calcdoc.formula.arithmetic import Calculator
from calcdoc.formula.units import parse_unit
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, Citation

GRAVITY = amount("9,81 м/с²").named("g", "прискорення вільного падіння")
_ORDINALS = ("першою", "другою", "третьою", "четвертою", "п’ятою", "шостою")


def formula(number: str) -> Citation:
    return CONCRETE_LECTURES.at(f"формула ({number})")


def unrounded(expr: Expr, unit: str = "") -> float:
    """For numerical methods: four digits of a flexibility matrix say little about its higher modes."""
    return float(Calculator(unrounded=True)(expr) / parse_unit(unit).factor)


def by_mode(number: int) -> str:
    return f"за {_ORDINALS[number - 1]} формою" if number <= len(_ORDINALS) else f"за формою {number}"


def familiar(value: Value) -> Value:
    """A recorded member of a numbered family that a table or a matrix explains, so that legends pass it over."""
    return replace(value, meaning="")


def period(note: Note, omega: Value, number: int | None = None, *, quiet: bool = False) -> Value:
    name, words = ("T", "") if number is None else (f"T_{number}", f" {by_mode(number)}")
    return note.step(name, 2 * pi / omega, f"Період власних коливань{words}", quiet=quiet)


def cyclic_frequency(note: Note, omega: Value, number: int | None = None, *, quiet: bool = False) -> Value:
    name, words = ("f", "") if number is None else (f"f_{number}", f" {by_mode(number)}")
    return note.step(name, omega / (2 * pi), f"Частота власних коливань{words}", unit="Гц", quiet=quiet)
