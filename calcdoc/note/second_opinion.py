"""Forwards to the engine, for elements that do not use `Note.by_code` yet."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from calcdoc.errors import CalculationError
from calcdoc.note import Note
from calcdoc.note.record import Method, Part
from calcdoc.sources import EN_CONCRETE, Citation

Option = TypeVar("Option")
Result = TypeVar("Result")


class Departure(NamedTuple):
    """How the code departs from a manual."""

    difference: str = ""
    """A sentence on what the code does otherwise."""
    source: Citation | None = None
    remedy: str = ""
    remarked: str = ""
    """The id of a check whose failure has had a remark of its own."""


EUROCODE_2 = Departure(source=EN_CONCRETE.at())


def outcome(note: Note, calculation: Callable[[Note], object], method: Method) -> Part | None:
    """None if the method does not reach a verdict."""
    try:
        return note.trial(calculation, method=method)
    except CalculationError:
        return None


def remark_on_code(note: Note, check_adopted: Callable[[Note], object], departure: Departure) -> None:
    """The engine reviews the whole element."""


def with_second_opinion(note: Note, calculation: Callable[[Note], Result], departure: Departure) -> Result:
    return calculation(note)


def select_for_both(
    note: Note, options: Sequence[Option], verify: Callable[[Note, Option], Result], departure: Departure
) -> Result:
    return note.select(options, verify)
