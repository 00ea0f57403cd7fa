"""Calculating a task's elements, each as soon as another refers to it."""

import copy
from collections.abc import Iterator
from functools import partial
from typing import Any

from calcdoc.errors import CalculationError, CalculationErrors, InputError, KeyPath, Problem
from calcdoc.fields import Inputs
from calcdoc.formula import Value
from calcdoc.formula.symbols import identifier
from calcdoc.note import Departure, Note, literal
from calcdoc.note.blocks import Paragraph
from calcdoc.note.record import Part, Record, Settings, TitlePage
from calcdoc.note.running import record_part
from calcdoc.reading.loading import Assignment, Task, references
from calcdoc.reading.validation import Fault, implausible, validate
from calcdoc.spelling import hint
from calcdoc.structures.element import Element

_PROJECT_TITLE = "Розрахунок будівельних конструкцій"
_HANDED_ON = Departure("зусилля, передані з інших розділів, мають інші значення")
_BASES = {"characteristic": "характеристичне", "design": "розрахункове"}


class _Reported(Exception):
    """The element cannot be calculated, and its cause is among the problems already."""


class _Unavailable(Exception):
    """The result referred to was never reached, since its element stopped at a failed requirement."""


def calculate(task: Task) -> Record:
    """Run the calculation. A failed check is part of the record; data that cannot be used raise `InputError`."""
    project = _Project(task)
    parts = [project.part(assignment.name) for assignment in task.assignments]
    if project.problems:
        raise InputError(project.problems)
    done = tuple(filter(None, parts))
    options = [task.options, *(assignment.options for assignment in task.assignments)]
    pages, frame = [each.title_page for each in options], any(each.frame for each in options)
    title_page = next((page.as_record() for page in pages if page), TitlePage() if task.is_project else None)
    title = (literal(task.options.title or "") or _PROJECT_TITLE) if task.is_project else done[0].title
    warnings = sorted({*task.warnings, *project.warnings}, key=lambda warning: (warning.line, warning.message))
    return Record(title, done, task.is_project, task.options.intro, title_page, frame, tuple(warnings))


class _Project:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.assignments = {assignment.name: assignment for assignment in task.assignments}
        self.parts: dict[str, Part | None] = {}
        self.inputs: dict[str, Element] = {}
        self.inputs_by_code: dict[str, Element] = {}
        self.results: dict[tuple[str, bool], dict[str, Value | str]] = {}
        self.under_way: list[str] = []
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def located(self, assignment: Assignment, faults: list[Fault]) -> list[Problem]:
        return [self.task.source.problem((*assignment.path, *at), message) for at, message in faults]

    def part(self, name: str) -> Part | None:
        if name not in self.parts:
            self.under_way.append(name)
            self.parts[name] = self.calculated(self.assignments[name])
            self.under_way.pop()
        return self.parts[name]

    def calculated(self, assignment: Assignment) -> Part | None:
        try:
            part = self.run(assignment, assignment.inputs or self.resolved(assignment))
        except _Unavailable as missing:
            words = f"Цей елемент не розраховано: бракує даних із незавершеного розділу «{missing}»."
            part = Part(blocks=[Paragraph(words)], is_complete=False)
        except _Reported:
            return None
        except CalculationError as error:
            errors = error.errors if isinstance(error, CalculationErrors) else [error]
            self.problems += self.located(assignment, [(error.key, str(error)) for error in errors])
            return None
        part.name, part.element = assignment.name, assignment.element_id
        part.title = literal(assignment.options.title or "") or assignment.element.title
        if self.task.is_project and assignment.options.intro:
            part.blocks.insert(0, Paragraph(assignment.options.intro, is_markdown=True))
        return part

    def run(self, assignment: Assignment, inputs: Element) -> Part:
        settings = assignment.options.applied_to(self.task.options.applied_to(Settings()))
        is_taught = settings.method == "manual"
        by_code = self.resolved_by_code(assignment) if is_taught else None

        def calculation(note: Note) -> None:
            element = by_code if by_code and note.by_code(_HANDED_ON) else inputs
            if isinstance(element, CalculationError):
                raise element
            element.introduce(note)
            if origins := self.origins(assignment):
                note.text(f"Частину вихідних даних узято з {origins}.")
            element.calculate(note)

        self.inputs[assignment.name] = inputs
        if isinstance(by_code, Element):
            self.inputs_by_code[assignment.name] = by_code
        part = record_part(calculation, settings, partial(self.resolve_in_formula, is_taught))
        faults: list[Fault] = [(tuple(key.split(".")), message) for key, message in part.warnings]
        self.warnings += self.located(assignment, [*implausible(inputs), *self.mismatched(assignment, inputs), *faults])
        return part

    def mismatched(self, assignment: Assignment, inputs: Inputs) -> Iterator[Fault]:
        """References that hand a characteristic load to a key for a design one, or the other way round."""
        wanted = {item.path: item.spec.basis for item in inputs.filled()}
        for path, reference in references(assignment.data):
            value = self.resolve(reference)
            given, needed = value.basis if isinstance(value, Value) else None, wanted.get(path) or wanted.get(path[:-1])
            if given in _BASES and needed in _BASES and given != needed:
                effect = "залишиться неврахованим" if needed == "design" else "буде враховано зайвий раз"
                message = f"тут потрібне {_BASES[needed]} значення, а {reference} – {_BASES[given]}"
                yield path, f"{message}; коефіцієнт надійності за навантаженням {effect}"

    def origins(self, assignment: Assignment) -> str:
        """The sections whose results the element's keys refer to."""
        names = {reference.partition(".")[0] for _, reference in references(assignment.data)}
        numbers = [str(number) for number, name in enumerate(self.assignments, 1) if name in names]
        if len(numbers) > 1:
            return f"розділів {', '.join(numbers[:-1])} і {numbers[-1]}"
        return f"розділу {numbers[0]}" if numbers else ""

    def resolved(self, assignment: Assignment) -> Element:
        inputs, faults = self.validated(assignment, by_code=False)
        if inputs is None:
            self.problems += self.located(assignment, faults)
            raise _Reported
        return inputs

    def resolved_by_code(self, assignment: Assignment) -> Element | CalculationError | None:
        """The element with the forces that the code finds in the others; None if they are the same."""
        if not any(self.differs_by_code(reference) for _, reference in references(assignment.data)):
            return None
        inputs, faults = self.validated(assignment, by_code=True)
        return inputs or CalculationError(faults[0][1])

    def validated(self, assignment: Assignment, *, by_code: bool) -> tuple[Element | None, list[Fault]]:
        data = copy.deepcopy(assignment.data)
        faults: list[Fault] = []
        for path, reference in list(references(data)):
            try:
                _put(data, path, self.resolve(reference, by_code=by_code))
            except CalculationError as error:
                faults.append((path, str(error)))
        return (None, faults) if faults else validate(assignment.element, data)

    def differs_by_code(self, reference: str) -> bool:
        taught, by_code = self.resolve(reference), self.resolve(reference, by_code=True)
        return isinstance(taught, Value) and isinstance(by_code, Value) and not taught.equals(by_code)

    def resolve_in_formula(self, is_taught: bool, note: Note, reference: str) -> Value | str:
        """A user's formula may apply a load factor as a bare number, so the basis does not go into it."""
        by_code = is_taught and self.differs_by_code(reference) and note.by_code(_HANDED_ON)
        found = self.resolve(reference, by_code=by_code)
        return found.marked(None) if isinstance(found, Value) else found

    def resolve(self, reference: str, *, by_code: bool = False) -> Value | str:
        """A step of another element; failing that, a choice that it adopted or one of its inputs."""
        name, _, wanted = reference.partition(".")
        if not self.task.is_project:
            raise CalculationError(f"посилання «{reference}» можливе лише в проєкті з кількох елементів")
        if name not in self.assignments:
            raise CalculationError(f"у проєкті немає елемента «{name}»{hint(name, self.assignments)}")
        if name in self.under_way:
            circle = " → ".join([*self.under_way[self.under_way.index(name) :], name])
            raise CalculationError(f"елементи посилаються один на одного по колу: {circle}")
        if (part := self.part(name)) is None:
            raise _Reported
        if (name, by_code) not in self.results:
            self.results[name, by_code] = _results(part, self.inputs.get(name))
            if by_code and part.code:
                self.results[name, by_code] |= _results(part.code, self.inputs_by_code.get(name))
        results = self.results[name, by_code]
        found = results.get(wanted, results.get(identifier(wanted)))
        if isinstance(found, Value):
            return Value(
                found.number,
                found.unit,
                found.name,
                found.meaning,
                operands=(found,),
                reciprocal=found.reciprocal,
                basis=found.basis,
            )
        if found is not None:
            return found
        if not part.is_complete:
            raise _Unavailable(part.title)
        raise CalculationError(f"елемент «{name}» не має результату «{wanted}»{hint(wanted, results)}")


def _results(part: Part, inputs: Element | None) -> dict[str, Value | str]:
    results: dict[str, Value | str] = {}
    for path, _, value in inputs.filled() if inputs else ():
        results[".".join(map(str, path)).removesuffix(".name")] = value if isinstance(value, Value) else str(value)
    results |= {entry.id: entry.text for entry in part.adopted}
    return results | {id: step.value for id, step in part.steps.items()}


def _put(data: Any, path: KeyPath, value: object) -> None:
    for key in path[:-1]:
        data = data[key]
    data[path[-1]] = value
