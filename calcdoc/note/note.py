"""The object that an element's calculation writes to, and the one policy of choosing a design by two methods."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeVar

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Quantity, Value, amount, ceil, floor
from calcdoc.formula.evaluation import work_out
from calcdoc.formula.memo import Workings
from calcdoc.note.blocks import Step
from calcdoc.note.design import Answered, Choice, Design, Need
from calcdoc.note.ledger import Ledger
from calcdoc.note.markup import lower_first
from calcdoc.note.precision import Precision
from calcdoc.note.record import Departure, Method, Part, Settings
from calcdoc.note.recorder import Halt, Recorder
from calcdoc.note.selection import NONE_PASSES, Attempt, Outcome, Trial, best, rejection, rejection_by_code
from calcdoc.sources import Citation

Candidate = TypeVar("Candidate")
Result = TypeVar("Result")
Resolver = Callable[["Note", str], "Value | str"]
Direction = Literal["up", "down", "nearest"]

_ROUNDINGS: dict[str, tuple[Callable[[Expr], Expr], str]] = {
    "up": (ceil, "з округленням угору до"),
    "down": (floor, "з округленням униз до"),
    "nearest": (lambda ratio: floor(ratio + 0.5), "з округленням до"),
}


@dataclass
class Run:
    """What a note shares with its trials."""

    settings: Settings
    resolve: Resolver
    ask_code: Callable[[Design], Any] | None = None
    """Runs the calculation by the code as far as the place in question of a design."""
    workings: Workings = field(default_factory=Workings)
    is_review: bool = False
    """The run checks a design that another has chosen."""
    has_parted: bool = False
    may_be_stricter: bool = False
    """The code may reject what the run's own method accepts."""


class Note(Recorder):
    """Records a calculation, and makes its choices so that the manual and the code both accept them."""

    def __init__(self, run: Run, precision: Precision, design: Design, ledger: Ledger | None = None) -> None:
        super().__init__(run.settings, precision, ledger or Ledger(Part()))
        self.design = design
        self._run = run
        self._outcomes: dict[str, Outcome] = {}
        self._earlier_departures: list[Departure] = []
        if ledger or run.is_review:
            self._work_out = run.workings.work_out

    @property
    def method(self) -> Method:
        """For plug-ins. Built-in elements use `by_code`, which also tells the reader what differs."""
        self._run.has_parted = self._run.may_be_stricter = True
        return self._settings.method

    def by_code(self, departure: Departure) -> bool:
        """Whether to follow the code at a place where the manual teaches another way."""
        self._run.has_parted = True
        if not departure.eases:
            self._run.may_be_stricter = True
            self.part.departures.setdefault(departure, len(self.part.checks))
        return self._settings.method == "code"

    def resolve(self, reference: str) -> Value | str:
        """The result `name.step` of another element of the project."""
        return self._run.resolve(self, reference)

    def round(
        self,
        name: str,
        size: Expr,
        multiple: str,
        phrase: str,
        direction: Direction = "up",
        source: Citation | None = None,
        *,
        built: bool = True,
    ) -> Value:
        """Adopt a multiple of `multiple`, such as "50 мм" or "1". Record `size` first, so the reader sees it.

        A size that is `built` meets the need of both methods. Any other figure, such as a strength or the angle of a
        strut, is each method's own.
        """
        pitch, (whole, words) = amount(multiple), _ROUNDINGS[direction]
        step = self._compute(name, whole(size / pitch) * pitch, phrase, pitch.unit.name, source, phrase, digits=10)
        step.value.exact = None
        words = f"{phrase} {words} {'цілого' if str(pitch) == '1' else pitch}"
        if built and (need := self._need_of_both(step.value, size, direction)):
            bound = "щонайменше" if direction == "up" else "щонайбільше"
            words += f" (за нормами потрібно {bound} {need.size})"
            step = Step(step.id, "adopted", replace(step.value, number=need.rounded.number, operands=()))
        return self._add(replace(step, kind="adopted", phrase=words))

    def _need_of_both(self, own: Value, size: Expr, direction: Direction) -> Need | None:
        """What takes the place of this run's `own` size: the code's stricter one, or in a review the adopted one."""
        if self.design.is_in_question(own.id):
            raise Answered(Need(work_out(size, self._system, self._precision.default, own.unit).value, own))
        if self._run.is_review:
            adopted = self.design.chosen(own.id)
            if not _meets(adopted, own, direction):
                raise CalculationError(f"потрібен інший розмір: {lower_first(own.meaning)} – {own}")
            return Need(adopted, adopted) if adopted.number != own.number else None
        need: Need | None = None
        if direction != "nearest":
            need = self._ask_code(self.design.asking(own.id, Choice(None, "")))
        if need and _meets(own, need.rounded, direction):
            need = None
        adopted = need.rounded if need else own
        self.design.choices[own.id] = Choice(adopted, str(adopted))
        return need

    def trial(self, calculation: Callable[["Note"], object], *, method: Method | None = None) -> Part:
        """Run part of a calculation off the record, by one method alone, and return what it would have recorded.

        It is for estimates. What is built must come from `select` or `round`, or the code would not check it.
        """
        run = Run(
            replace(self._run.settings, method=method or self._run.settings.method),
            self._run.resolve,
            workings=self._run.workings,
        )
        try:
            with self._scratch(run, Design()) as scratch:
                calculation(scratch)
        finally:
            self._run.has_parted |= run.has_parted
            self._run.may_be_stricter |= run.may_be_stricter
        return scratch.part

    def select(
        self,
        candidates: Iterable[Candidate],
        verify: Callable[["Note", Candidate], Result],
        *,
        later: Callable[["Note", Result], object] | None = None,
        quiet: bool = False,
    ) -> Result:
        """Record `verify` for the first candidate that passes it by both methods, and say why the one before did not.

        Give the candidates cheapest first; a fixed choice is a list of one. Each is plain data that holds no result
        of the method, for the code checks the same object. `later` makes, off the record, checks that the caller
        records further on; if no candidate passes them, `verify` alone decides. If none passes that either, the
        closest is recorded with its failed checks. A candidate that lies outside a table is passed over. A `quiet`
        selection says nothing of the candidates that it rejected.
        """
        place = self._ledger.claim(_name_of(verify), "choice:")

        def trial(design: Design) -> Trial:
            return self._try(design, place, verify, later)

        if self._run.is_review and place in self.design.open_places:
            outcome = trial(self.design)
            raise Answered(outcome if self.design.is_in_question(place) else None)
        if self._run.is_review and place in self.design.choices:
            return verify(self, self.design.chosen(place))
        options = [Choice(candidate, f"{index} {candidate}") for index, candidate in enumerate(candidates)]
        if not options:
            raise CalculationError("немає жодного варіанта, придатного для підбору")
        if len(options) == 1:
            self.design.choices[place] = options[0]
            return verify(self, options[0].candidate)
        if self._run.is_review:
            return verify(self, self.design.chosen(place))

        if place not in self._outcomes:
            attempts = (Attempt(it, trial(self.design.asking(place, it)), self._ask_code) for it in options)
            self._outcomes[place] = best(attempt for attempt in attempts if not attempt.own.is_out_of_reach)
        winner, rejected = self._outcomes[place]
        self._outcomes |= winner.own.outcomes if winner else {}
        choice = self.design.choices[place] = winner.choice if winner else options[0]
        if not (quiet or (winner and winner.own.passes)):
            self.text(NONE_PASSES)
        result = verify(self, choice.candidate)
        if winner and rejected and not quiet:
            self._explain(winner, rejected)
        return result

    def _try(
        self,
        design: Design,
        place: str,
        verify: Callable[["Note", Candidate], Result],
        later: Callable[["Note", Result], object] | None,
    ) -> Trial:
        passes, outcomes = False, {}
        try:
            with self._scratch(self._run, design) as scratch:
                result = verify(scratch, design.chosen(place))
                passes, outcomes = not scratch.part.failed, dict(scratch._outcomes)
                # A review that is on its way to a place inside `later` must get there whatever has failed.
                if later and (passes or not design.is_in_question(place)):
                    later(scratch, result)
        except CalculationError as error:
            scratch.part.is_complete, scratch.part.obstacle = False, str(error)
        departures = list(scratch.part.departures or dict.fromkeys(scratch._earlier_departures))
        return Trial(scratch.part, design, passes, outcomes, departures)

    @contextmanager
    def _scratch(self, run: Run, design: Design) -> Iterator["Note"]:
        precision = Precision(self._precision.default, self._precision.granted)
        scratch = Note(run, precision, design, self._ledger.for_trial())
        scratch._system = self._system
        scratch._earlier_departures = [*self._earlier_departures, *self.part.departures]
        try:
            yield scratch
        except Halt:
            scratch.part.is_complete = False
        finally:
            # A choice must not hang on rounding either.
            if precision.turned_a_verdict:
                self._precision.requested |= precision.requested
                self._precision.turned_a_verdict = True

    def _ask_code(self, design: Design) -> Any:
        """None while the code cannot be the stricter, and where the note's own method is the code."""
        return self._run.ask_code(design) if self._run.ask_code and self._run.may_be_stricter else None

    def _explain(self, winner: Attempt, rejected: list[Attempt]) -> None:
        as_good = (it for it in rejected if it.own.passes and it.own.passes_later == winner.own.passes_later)
        taught = next(as_good, None)
        if taught is None:
            if words := rejection(rejected[-1]):
                self.text(words)
            return
        words, source = rejection_by_code(taught), None
        # Each way in which the code differs is told once.
        if new := [it for it in taught.code.departures if self._ledger.is_new(it.rule, "departure:")]:
            words += f" На відміну від навчальної методики, за нормами {'; '.join(it.rule for it in new)}"
            source = new[0].source if len(new) == 1 else None
        self.text(words, source)


def _meets(size: Quantity, need: Quantity, direction: Direction) -> bool:
    return direction == "nearest" or bool(size >= need if direction == "up" else size <= need)


def _name_of(verify: Callable[..., object]) -> str:
    """A selection is known by its function, which is the same whichever method has led to it."""
    return str(getattr(getattr(verify, "func", verify), "__qualname__", ""))
