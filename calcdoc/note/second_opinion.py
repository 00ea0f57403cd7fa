"""Telling the reader where the manual's method passes what the code fails, and selecting what both accept."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from calcdoc.errors import CalculationError
from calcdoc.note import Note
from calcdoc.note.blocks import Check
from calcdoc.note.record import Method, Part
from calcdoc.note.selection import NONE_PASSES, closest_to_passing, quoted, rejection, worst_first
from calcdoc.sources import EN_CONCRETE, Citation

Option = TypeVar("Option")
Result = TypeVar("Result")

_MOST_NAMED = 3


class Departure(NamedTuple):
    """How the code departs from a manual."""

    difference: str = ""
    """A sentence on what the code does otherwise."""
    source: Citation | None = None
    remedy: str = ""
    remarked: str = ""
    """The id of a check whose failure has had a remark of its own."""

    def explain(self, failed: list[Check]) -> str:
        worst: dict[str, Check] = {}
        for check in worst_first(failed):
            worst.setdefault(check.name, check)
        names = list(map(quoted, worst.values()))
        others = f" та ще {len(names) - _MOST_NAMED}" if len(names) > _MOST_NAMED else ""
        lead = f"{self.difference}. За такого розрахунку" if self.difference else "За методикою норм"
        subject = "не виконується умова" if len(names) == 1 else "не виконуються умови"
        remedy = f"; щоб це виправити, {self.remedy}" if self.remedy else ""
        return f"{lead} {subject} {', '.join(names[:_MOST_NAMED])}{others}{remedy}"


EUROCODE_2 = Departure(source=EN_CONCRETE.at())


def outcome(note: Note, calculation: Callable[[Note], object], method: Method) -> Part | None:
    """None if the method does not reach a verdict."""
    try:
        return note.trial(calculation, method=method)
    except CalculationError:
        return None


def remark_on_code(note: Note, check_adopted: Callable[[Note], object], departure: Departure) -> None:
    """For an element that has passed by the manual. `check_adopted` checks it with all its sizes fixed."""
    if note.method == "manual" and not note.part.failed:
        _remark(note, outcome(note, check_adopted, "code"), departure)


def with_second_opinion(note: Note, calculation: Callable[[Note], Result], departure: Departure) -> Result:
    """Record `calculation`; if it passes by the manual, remark on the checks that the code fails."""
    before = len(note.part.failed)
    result = calculation(note)
    if note.method == "manual" and len(note.part.failed) == before:
        _remark(note, outcome(note, calculation, "code"), departure)
    return result


def select_for_both(
    note: Note, options: Sequence[Option], verify: Callable[[Note, Option], Result], departure: Departure
) -> Result:
    """`Note.select` that, while it has a choice, does not adopt what the code rejects."""
    if note.method == "code" or len(options) < 2:
        return with_second_opinion(note, lambda note: note.select(options, verify), departure)

    def attempt(option: Option, method: Method) -> Part | None:
        return outcome(note, lambda note: verify(note, option), method)

    def passes(option: Option, method: Method) -> bool:
        return (part := attempt(option, method)) is not None and not part.failed

    rejected: list[tuple[Option, Part]] = []
    for index, taught in enumerate(options):
        if (by_manual := attempt(taught, "manual")) is None:
            continue
        if not by_manual.failed:
            heavier = options[index + 1 :]
            break
        rejected.append((taught, by_manual))
    else:
        note.text(NONE_PASSES)
        return verify(note, closest_to_passing(rejected) if rejected else options[0])

    by_code = attempt(taught, "code")
    if by_code is None or by_code.failed:
        for option in heavier:
            if passes(option, "code") and passes(option, "manual"):
                result = verify(note, option)
                if by_code:
                    lead = f"За навчальною методикою достатній економніший варіант, {taught}, але його відхилено."
                    note.text(f"{lead} {departure.explain(by_code.failed)}", departure.source)
                return result
    result = verify(note, taught)
    if rejected:
        note.text(rejection(*rejected[-1]))
    _remark(note, by_code, departure)
    return result


def _remark(note: Note, by_code: Part | None, departure: Departure) -> None:
    failed = by_code.failed if by_code else []
    if failed := [check for check in failed if not departure.remarked or departure.remarked not in check.id]:
        note.remark(f"Розрахунок виконано за навчальною методикою. {departure.explain(failed)}", departure.source)
