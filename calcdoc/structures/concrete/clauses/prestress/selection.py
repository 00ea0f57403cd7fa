"""Selecting tendons together with their initial stress."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from calcdoc.formula import Quantity, amount
from calcdoc.note import Note
from calcdoc.structures.concrete.clauses.prestress.losses import Tensioning
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement

Result = TypeVar("Result")

_PERCENTS_OF_GREATEST = (100, 90, 80, 70, 60)
_STRESS_PITCH = 10
_STRESS = "Початкове напруження в арматурі"


@dataclass(frozen=True)
class Prestressing:
    """`stress` is None where the input gives it."""

    placement: Placement
    stress: Quantity | None = None
    is_lowered: bool = False

    def __str__(self) -> str:
        return f"{self.placement} з напруженням {self.stress}" if self.stress else str(self.placement)


def select_prestressing(
    note: Note,
    plan: Tensioning,
    placements: Sequence[Placement],
    verify: Callable[[Note, Tensioning, Placement], Result],
    later: Callable[[Note, Result], object] | None = None,
) -> Result:
    """An open stress is the greatest allowed, and is lowered only if none of the `placements` passes with it."""

    def verify_stressed(note: Note, option: Prestressing) -> Result:
        return verify(note, _with_stress(note, plan, option), option.placement)

    return note.select(_options(plan, placements), verify_stressed, later=later)


def _options(plan: Tensioning, placements: Sequence[Placement]) -> list[Prestressing]:
    if plan.keys.stress:
        return [Prestressing(placement) for placement in placements]
    options = []
    for percent in _PERCENTS_OF_GREATEST:
        stress = amount(plan.stress.to("МПа") * percent / 100 // _STRESS_PITCH * _STRESS_PITCH, "МПа")
        options += [Prestressing(placement, stress, percent < 100) for placement in placements]
    return options


def _with_stress(note: Note, plan: Tensioning, option: Prestressing) -> Tensioning:
    if option.stress is None:
        return plan
    if option.is_lowered:
        note.text("За найбільшого допустимого напруження не вдається задовольнити всі умови, тому його знижуємо.")
    phrase = _STRESS if option.is_lowered else f"{_STRESS} з округленням униз до {amount(_STRESS_PITCH, 'МПа')}"
    stress = note.accept("sigma_p", option.stress, phrase)
    note.adopt("stress", _STRESS, option.stress)
    return replace(plan, stress=replace(stress, meaning=_STRESS))
