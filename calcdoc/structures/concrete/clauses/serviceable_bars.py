"""Selecting bars for strength and for service at once, in a note that checks the two in different sections."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from calcdoc.errors import CalculationError
from calcdoc.note import Note
from calcdoc.note.record import Part
from calcdoc.note.selection import rejection

Option = TypeVar("Option")
Result = TypeVar("Result")


def select_serviceable(
    note: Note,
    options: Sequence[Option],
    strength: Callable[[Note, Option], Result],
    service: Callable[[Note, Result], object] | None,
) -> Result:
    """Record `strength` for the first option that also passes `service`, which the caller records later.

    If none does, strength alone decides, since it is then the section that has to change.
    """
    if service is None or len(options) == 1:
        return note.select(options, strength)

    def attempt(option: Option) -> tuple[bool, Part]:
        is_strong = False

        def both(note: Note) -> None:
            nonlocal is_strong
            result = strength(note, option)
            if is_strong := not note.part.failed:
                service(note, result)

        outcome = note.trial(both)
        return is_strong, outcome

    unserviceable: tuple[Option, Part] | None = None
    for option in options:
        with suppress(CalculationError):
            is_strong, outcome = attempt(option)
            if outcome.failed:
                unserviceable = (option, outcome) if is_strong else unserviceable
            elif unserviceable:
                result = strength(note, option)
                note.text(
                    "Арматури прийнято більше, ніж потрібно за міцністю: її визначає наведений далі розрахунок на "
                    f"експлуатаційне навантаження. {rejection(*unserviceable)}"
                )
                return result
            else:
                break
    return note.select(options, strength)
