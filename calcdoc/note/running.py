"""Running a calculation by its method, and by the code on the design that it adopts."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.formula.memo import Workings
from calcdoc.note.design import Answered, Design
from calcdoc.note.markup import lower_first
from calcdoc.note.note import Note, Resolver, Run
from calcdoc.note.precision import Precision
from calcdoc.note.record import Part, Settings
from calcdoc.note.recorder import Halt

Calculation = Callable[[Note], object]

_MOST_PASSES = 5


def _no_project(note: Note, reference: str) -> Value:
    raise CalculationError(f"посилання «{reference}» можливе лише в проєкті з кількох елементів")


def record_part(calculation: Calculation, settings: Settings | None = None, resolve: Resolver = _no_project) -> Part:
    settings = settings or Settings()
    workings = Workings()
    review = _CodeReview(calculation, Run(replace(settings, method="code"), resolve, None, workings, is_review=True))
    run = Run(settings, resolve, review.answer if settings.method == "manual" else None, workings)
    note = _Runner(calculation, run).finished(Design())
    if run.has_parted and settings.method == "manual":
        note.part.code = review.whole(note)
    return note.part


class _Runner:
    """Runs a calculation, again if some of its steps turn out to need more digits."""

    def __init__(self, calculation: Calculation, run: Run) -> None:
        self._calculation = calculation
        self._run = run
        self._precision = Precision(run.settings.digits)
        self.last_part = Part()

    def finished(self, design: Design) -> Note:
        for passes in range(1, _MOST_PASSES + 1):
            precision, self._precision = self._precision, Precision(self._precision.default, self._precision.granted)
            note = Note(self._run, precision, replace(design, choices=dict(design.choices)))
            self.last_part = note.part
            try:
                self._calculation(note)
            except Halt:
                note.part.is_complete = False
            except (CalculationError, Answered):
                # Rounding may itself be the cause: a difference that vanished and was then divided by.
                if not precision.requested or passes == _MOST_PASSES:
                    raise
            if not precision.requested:
                break
            self._precision = precision.next_pass()
        return note


class _CodeReview:
    """The calculation by the code, with every choice taken from a design."""

    def __init__(self, calculation: Calculation, run: Run) -> None:
        self._runner = _Runner(calculation, run)
        self._answers: dict[object, Any] = {}

    def answer(self, design: Design) -> Any:
        """What the code makes of the place in question; None if it does not get there."""
        key = design.fingerprint()
        if key not in self._answers:
            self._answers[key] = None
            try:
                self._runner.finished(design)
            except Answered as reached:
                self._answers[key] = reached.answer
            except CalculationError:
                pass
        return self._answers[key]

    def whole(self, taught: Note) -> Part:
        """A design that the code cannot check has not passed by it."""
        try:
            part = self._runner.finished(taught.design).part
            _require_same_design(taught.part, part)
        except CalculationError as error:
            part = self._runner.last_part
            part.is_complete, part.obstacle = False, str(error)
        part.blocks.clear()
        return part


def _require_same_design(taught: Part, by_code: Part) -> None:
    """Catches a size that an element derives from the method's own figures, past `select` and `round`."""
    adopted = {entry.id: entry.text for entry in taught.adopted}
    for entry in by_code.adopted:
        if adopted.get(entry.id, entry.text) != entry.text:
            raise CalculationError(f"потрібне інше рішення: {lower_first(entry.label)} – {entry.text}")
