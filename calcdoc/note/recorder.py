"""Recording steps, checks and prose."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from calcdoc.errors import CalculationError
from calcdoc.formula import Basis, Comparison, Expr, Operand, Quantity, Value, amount
from calcdoc.formula.basis import basis_of
from calcdoc.formula.evaluation import work_out
from calcdoc.formula.numbers import Real, rounded, to_decimal
from calcdoc.formula.symbols import identifier, parse_symbol
from calcdoc.formula.system import System, parse_system
from calcdoc.formula.tree import as_expr
from calcdoc.formula.units import parse_unit
from calcdoc.note import blocks
from calcdoc.note.blocks import Cell, Check, Condition, Picture, Step, TableRow
from calcdoc.note.conditions import compare, is_tolerated
from calcdoc.note.ledger import Ledger
from calcdoc.note.markup import lower_first
from calcdoc.note.precision import Precision
from calcdoc.note.record import Entry, Part, Settings
from calcdoc.sources import Citation


class Halt(Exception):
    """A requirement has failed, and the method cannot go on."""


class Recorder:
    """Records a calculation as it runs. Phrases are Ukrainian prose, with `$...$` round a formula."""

    def __init__(self, settings: Settings, precision: Precision, ledger: Ledger) -> None:
        self._settings = settings
        self._precision = precision
        self._ledger = ledger
        self._system = System()
        self._work_out = work_out

    @property
    def part(self) -> Part:
        return self._ledger.part

    @contextmanager
    def units(self, *names: str) -> Iterator[None]:
        """Substitute numbers in these units of force and length. The default is кН and м."""
        outer, self._system = self._system, parse_system(*names)
        try:
            yield
        finally:
            self._system = outer

    @contextmanager
    def scope(self, name: str, place: str = "") -> Iterator[None]:
        """Where one rule serves several sections: prefix ids with `name.`, and add `place` to checks and results."""
        outer = self._ledger.scope, self._ledger.place
        self._ledger.scope += f"{name}."
        self._ledger.place += f" {place}" if place else ""
        try:
            yield
        finally:
            self._ledger.scope, self._ledger.place = outer

    def section(self, title: str) -> None:
        self.part.blocks.append(blocks.Heading(title))

    def subsection(self, title: str) -> None:
        self.part.blocks.append(blocks.Heading(title, level=2))

    def text(self, text: str, source: Citation | None = None) -> None:
        self.part.blocks.append(blocks.Paragraph(text, source))

    def remark(self, text: str, source: Citation | None = None) -> None:
        self.part.blocks.append(blocks.Paragraph(text, source, is_remark=True))

    def unchecked(self, *conditions: str) -> None:
        """Name, in lower case, what this note leaves unchecked."""
        self.part.unchecked += [condition for condition in conditions if condition not in self.part.unchecked]

    def warn(self, key: str, message: str) -> None:
        """Tell the user about an input, on the console and not in the note."""
        self.part.warnings.append((key, message))

    def step(
        self,
        name: str,
        formula: Operand,
        phrase: str,
        *,
        unit: str | None = None,
        source: Citation | None = None,
        meaning: str = "",
        quiet: bool = False,
        signed: bool = False,
        solves: Comparison | None = None,
        basis: Basis | None = None,
    ) -> Value:
        """Compute and record a formula.

        `phrase` is a noun phrase; it also explains the symbol later, unless `meaning` does. A `quiet` step gets
        no line of its own, since a table shows it. A `signed` one, such as a force in a frame, may pass through
        zero, so being small is no reason for more digits. `solves` is the equation that the formula was derived from.
        A force takes its `basis` from the loads and factors in its formula, unless one is stated.
        """
        step = self._compute(name, as_expr(formula), phrase, unit, source, meaning, signed=signed)
        step.value.basis = basis or step.value.basis
        return self._add(replace(step, equation=solves) if solves is not None else step, quiet)

    def given(self, value: Value, *, quiet: bool = False) -> Value:
        """State a given or a table value on a line of its own. Without this it is explained at first use."""
        value = replace(value, id=self._ledger.claim(identifier(value.name)))
        return self._add(Step(value.id, "table" if value.source else "given", value, value.meaning), quiet)

    def accept(self, name: str, quantity: Quantity | str, phrase: str, source: Citation | None = None) -> Value:
        """Record a size or a factor that is chosen rather than computed."""
        chosen = amount(quantity) if isinstance(quantity, str) else quantity
        value = Value(chosen.number, chosen.unit, name, phrase, source, self._ledger.claim(identifier(name)))
        value.basis = chosen.basis if isinstance(chosen, Value) else None
        return self._add(Step(value.id, "adopted", value, phrase))

    def found(
        self,
        name: str,
        number: Real,
        unit: str,
        phrase: str,
        *,
        root_of: Comparison | None = None,
        quiet: bool = False,
        basis: Basis | None = None,
    ) -> Value:
        """Record a number that a numerical method gave: a root, an eigenvalue, a force from a frame analysis."""
        id, exact = self._ledger.claim(identifier(name)), to_decimal(number)
        value = Value(
            rounded(exact, self._precision.digits(id)), parse_unit(unit), name, phrase, None, id, exact, basis=basis
        )
        return self._add(Step(id, "found", value, phrase, equation=root_of), quiet)

    def display(self, phrase: str, *terms: Operand, source: Citation | None = None) -> None:
        """Show formulas or matrices joined by equals signs, without computing them."""
        exprs = tuple(map(as_expr, terms))
        self.enter(*exprs)
        self.part.blocks.append(blocks.Display(phrase, exprs, source))

    def adopt(self, id: str, label: str, choice: object) -> None:
        """List a section, a set of bars or a size among the decisions in the conclusion."""
        self.part.adopted.append(Entry(self._ledger.claim(id, "adopted:"), label, str(choice)))

    def result(self, *values: Value) -> None:
        """List values among the main results in the conclusion."""
        self.enter(*values)
        self.part.results |= dict.fromkeys(values, self._ledger.place)

    def decide(
        self, comparison: Comparison, yes: str, no: str, *, phrase: str = "", source: Citation | None = None
    ) -> bool:
        """Take a branch of the method. `yes` and `no` finish the sentence «Оскільки a < b, …»."""
        condition = self._compare(comparison, None)
        self.part.blocks.append(blocks.Decision(condition, yes if condition.is_true else no, phrase, source))
        return condition.is_true

    def check(
        self,
        id: str,
        comparison: Comparison,
        name: str,
        *,
        yes: str = "",
        no: str = "",
        advice: str = "",
        unit: str | None = None,
        source: Citation | None = None,
        limit: bool = False,
    ) -> bool:
        """Record a check and its verdict.

        `advice` says what to change if it fails. A `limit` is a rule of detailing or validity: `tolerance` does
        not apply to it, and it does not count towards the greatest utilisation.
        """
        condition = self._compare(comparison, unit)
        tolerance = self._settings.tolerance
        tolerated = not limit and is_tolerated(condition, tolerance)
        holds = condition.is_true or tolerated
        id = self._ledger.claim(id, "check:")
        used = tolerance if tolerated else None
        check = Check(
            id, name + self._ledger.place, condition, holds, yes if holds else no, advice, source, used, limit
        )
        self.part.checks.append(check)
        self.part.blocks.append(check)
        return holds

    def require(
        self,
        id: str,
        comparison: Comparison,
        name: str,
        *,
        yes: str = "",
        no: str = "",
        advice: str = "",
        source: Citation | None = None,
    ) -> None:
        """A check without which the method cannot go on: if it fails, the element's note ends here."""
        if not self.check(id, comparison, name, yes=yes, no=no, advice=advice, source=source, limit=True):
            raise Halt

    def table(
        self, caption: str, head: Sequence[str], rows: Iterable[TableRow], *, lead: str, source: Citation | None = None
    ) -> None:
        """A table. A value in a cell prints bare, in its own unit. `lead` is the sentence that cites the table."""
        table = blocks.Table(caption, lead, tuple(head), tuple(rows), source)
        for row in table.rows:
            cells: list[Cell] = row if isinstance(row, list) else row.cells if isinstance(row, blocks.Total) else []
            self.enter(*(cell for cell in cells if isinstance(cell, Value)))
        self.part.blocks.append(table)

    def figure(self, id: str, picture: Picture, caption: str, *, lead: str) -> None:
        self.part.blocks.append(blocks.Figure(self._ledger.claim(id, "figure:"), caption, lead, picture))

    def _compute(
        self,
        name: str,
        formula: Expr,
        phrase: str,
        unit: str | None,
        source: Citation | None,
        meaning: str,
        digits: int = 0,
        signed: bool = False,
    ) -> Step:
        operands = formula.values()
        for operand in operands:
            self._ledger.enter(operand)
        id = self._ledger.claim(identifier(name))
        try:
            target = None if unit is None else parse_unit(unit)
            working = self._work_out(formula, self._system, digits or self._precision.digits(id), target)
        except CalculationError as error:
            what = f" ({lower_first(phrase)})" if phrase else ""
            raise CalculationError(f"не вдається обчислити {parse_symbol(name)}{what}: {error}", error.key) from None
        if not signed:
            self._precision.review(working)
        number = working.value
        value = Value(number.number, number.unit, name, meaning or phrase, source, id, working.exact, tuple(operands))
        if any(operand.basis for operand in operands):
            value.basis = basis_of(formula, value.unit)
        return Step(id, "computed", value, phrase, working)

    def _add(self, step: Step, quiet: bool = False) -> Value:
        if step.equation is not None:
            self.enter(step.equation.left, step.equation.right)
        self._ledger.add(step)
        if not quiet:
            self.part.blocks.append(step)
        return step.value

    def enter(self, *exprs: Expr) -> None:
        """Put the givens and table values of formulas on record, showing nothing."""
        for expr in exprs:
            for value in expr.values():
                self._ledger.enter(value)

    def _compare(self, comparison: Comparison, unit: str | None) -> Condition:
        self.enter(comparison.left, comparison.right)
        return compare(comparison, self._system, self._precision, None if unit is None else parse_unit(unit))
