"""The plates of a joint: their strength, and the choice of their thickness."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from calcdoc.formula import Quantity, Value, amount
from calcdoc.note import Note
from calcdoc.structures.steel.catalogue.grades import Product
from calcdoc.structures.steel.clauses.strength import ultimate_strength
from calcdoc.structures.steel.keys.members import Steel

Result = TypeVar("Result")

THICKNESSES = [amount(size, "мм") for size in (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 60)]


def weakest_ultimate(steel: Steel, *parts: tuple[Product, Value]) -> Value:
    """The least R_un among parts of these products and thicknesses."""
    strengths = (ultimate_strength(steel, product, thickness) for product, thickness in parts)
    return min(strengths, key=lambda R_un: R_un.to("МПа"))


class Thickness(NamedTuple):
    """A plate's thickness to settle: its symbol and phrase, the user's value, and the least worth trying."""

    name: str
    phrase: str
    fixed: Value | None
    least: Quantity


def select_thickness(
    note: Note,
    thickness: Thickness,
    verify: Callable[[Note, Value], Result],
    later: Callable[[Note, Result], object] | None = None,
) -> Result:
    """Record `verify` for the user's thickness, or for the thinnest standard plate that passes it and `later`."""
    name, phrase, fixed, least = thickness
    if fixed is not None:
        return verify(note, fixed)
    candidates = [size for size in THICKNESSES if size >= least] or [least]
    return note.select(candidates, lambda note, size: verify(note, note.accept(name, size, phrase)), later=later)


def plate_mark(*sizes: Quantity) -> str:
    """As in «320×180×12 мм»."""
    return "×".join(str(Quantity(size.converted("мм").number)) for size in sizes) + "\u00a0мм"


def millimetres(size: float) -> Quantity:
    """A size that a construction gave, for the record."""
    return amount(int(size) if size == int(size) else round(size, 6), "мм")
