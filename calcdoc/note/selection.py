"""Which candidate a selection takes, and what the note says of the others."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from calcdoc.note.blocks import Check
from calcdoc.note.design import Choice, Design
from calcdoc.note.failures import quoted, worst_first
from calcdoc.note.record import Departure, Part

NONE_PASSES = "Жоден із можливих варіантів не задовольняє всіх умов; далі перевірено найближчий до потрібного."


class Trial(NamedTuple):
    """A candidate's run by one method. `design` holds it and all that was chosen for it."""

    part: Part
    design: Design
    passes: bool
    """The checks of the selection itself, whatever the later ones say."""
    outcomes: "dict[str, Outcome]"
    """Of the selections inside it, which need not be searched again when it is recorded."""
    departures: list[Departure]
    """Those inside it or, if there are none, those that led to it."""

    @property
    def passes_later(self) -> bool:
        return self.part.verdict != "fail"

    @property
    def is_out_of_reach(self) -> bool:
        """The method has no answer for it: it lies outside a table, for instance."""
        return bool(self.part.obstacle) and not self.passes


@dataclass
class Attempt:
    choice: Choice
    own: Trial
    ask_code: Callable[[Design], Trial | None]

    @cached_property
    def code(self) -> Trial:
        return self.ask_code(self.own.design) or self.own

    @property
    def is_accepted(self) -> bool:
        return self.own.passes_later and self.code.passes_later


Outcome = tuple[Attempt | None, list[Attempt]]
"""The attempt to adopt, and those before it."""


def best(attempts: Iterable[Attempt]) -> Outcome:
    """The first that both methods accept.

    Failing that, the note's own method comes before the code, and within a method the checks of the selection itself
    come before the later ones.
    """
    tried: list[Attempt] = []
    for attempt in attempts:
        if attempt.is_accepted:
            return attempt, tried
        tried.append(attempt)
    passing = [it for it in tried if it.own.passes_later] or [it for it in tried if it.own.passes]
    if not passing:
        return min(tried, key=_shortfall, default=None), []
    winner = next((it for it in passing if it.code.passes), passing[0])
    return winner, tried[: next(index for index, it in enumerate(tried) if it is winner)]


def _shortfall(attempt: Attempt) -> tuple[bool, Decimal]:
    part = attempt.own.part
    return not part.is_complete, max(map(_excess, part.failed), default=Decimal("Infinity"))


def _excess(check: Check) -> Decimal:
    return check.condition.utilisation or Decimal("Infinity")


def rejection(attempt: Attempt) -> str:
    """Why the note's own method rejects it."""
    if not (failed := attempt.own.part.failed):
        return ""
    reason = quoted(worst_first(failed)[0]) + ", яку перевірено далі" * attempt.own.passes
    return f"Найближчий економніший варіант, {attempt.choice.candidate}, відхилено за умовою {reason}."


def rejection_by_code(attempt: Attempt) -> str:
    failed, candidate = attempt.code.part.failed, attempt.choice.candidate
    reason = f"не виконується умова {quoted(worst_first(failed)[0])}" if failed else "перевірка неможлива"
    return f"За навчальною методикою достатній економніший варіант, {candidate}, але за нормами для нього {reason}."
