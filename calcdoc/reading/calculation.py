"""Calculating a task's elements, each as soon as another refers to it."""

import copy
from typing import Any

from calcdoc.errors import CalculationError, CalculationErrors, InputError, KeyPath, Problem
from calcdoc.formula import Value
from calcdoc.formula.symbols import identifier
from calcdoc.note import Note, literal
from calcdoc.note.blocks import Paragraph
from calcdoc.note.note import record_part
from calcdoc.note.record import Part, Record, Settings, TitlePage
from calcdoc.reading.loading import Assignment, Task, references
from calcdoc.reading.validation import Fault, implausible, validate
from calcdoc.spelling import hint
from calcdoc.structures.element import Element

_PROJECT_TITLE = "Розрахунок будівельних конструкцій"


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
        def calculation(note: Note) -> None:
            inputs.introduce(note)
            if origins := self.origins(assignment):
                note.text(f"Частину вихідних даних узято з {origins}.")
            inputs.calculate(note)

        self.inputs[assignment.name] = inputs
        settings = assignment.options.applied_to(self.task.options.applied_to(Settings()))
        part = record_part(calculation, settings, self.resolve)
        faults: list[Fault] = [(tuple(key.split(".")), message) for key, message in part.warnings]
        self.warnings += self.located(assignment, [*implausible(inputs), *faults])
        return part

    def origins(self, assignment: Assignment) -> str:
        """The sections whose results the element's keys refer to."""
        names = {reference.partition(".")[0] for _, reference in references(assignment.data)}
        numbers = [str(number) for number, name in enumerate(self.assignments, 1) if name in names]
        if len(numbers) > 1:
            return f"розділів {', '.join(numbers[:-1])} і {numbers[-1]}"
        return f"розділу {numbers[0]}" if numbers else ""

    def resolved(self, assignment: Assignment) -> Element:
        data = copy.deepcopy(assignment.data)
        faults: list[Fault] = []
        for path, reference in list(references(data)):
            try:
                _put(data, path, self.resolve(reference))
            except CalculationError as error:
                faults.append((path, str(error)))
        inputs, faults = (None, faults) if faults else validate(assignment.element, data)
        if inputs is None:
            self.problems += self.located(assignment, faults)
            raise _Reported
        return inputs

    def resolve(self, reference: str) -> Value | str:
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
        results: dict[str, Value | str] = {}
        for path, _, value in self.inputs[name].filled() if name in self.inputs else ():
            results[".".join(map(str, path)).removesuffix(".name")] = value if isinstance(value, Value) else str(value)
        results |= {entry.id: entry.text for entry in part.adopted}
        results |= {id: step.value for id, step in part.steps.items()}
        found = results.get(wanted, results.get(identifier(wanted)))
        if isinstance(found, Value):
            return Value(
                found.number, found.unit, found.name, found.meaning, operands=(found,), reciprocal=found.reciprocal
            )
        if found is not None:
            return found
        if not part.is_complete:
            raise _Unavailable(part.title)
        raise CalculationError(f"елемент «{name}» не має результату «{wanted}»{hint(wanted, results)}")


def _put(data: Any, path: KeyPath, value: object) -> None:
    for key in path[:-1]:
        data = data[key]
    data[path[-1]] = value
