"""An input file as a task: its elements found and their keys validated."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcdoc import limits
from calcdoc.errors import CalculationError, InputError, KeyPath, Problem
from calcdoc.formula.symbols import LETTER
from calcdoc.reading.decoding import read_text
from calcdoc.reading.options import Options
from calcdoc.reading.validation import Fault, implausible, validate
from calcdoc.reading.yaml_source import Source, parse_yaml
from calcdoc.spelling import nearest
from calcdoc.structures.element import Element
from calcdoc.structures.registry import find_element

_ELEMENT_NAME = rf"[{LETTER}][\w-]*"
_REFERENCE = re.compile(rf"=\s*({_ELEMENT_NAME}\.\S+)")


@dataclass(frozen=True)
class Assignment:
    """One element to calculate. `inputs` is None while `data` holds references to other elements."""

    name: str
    path: KeyPath
    element_id: str
    element: type[Element]
    options: Options
    data: dict[str, Any]
    inputs: Element | None


@dataclass(frozen=True)
class Task:
    """The result of `calcdoc.load`, to be passed to `calcdoc.calculate`. It has no public members."""

    source: Source
    options: Options
    assignments: tuple[Assignment, ...]
    is_project: bool
    warnings: tuple[Problem, ...]


def load(path: str | os.PathLike[str]) -> Task:
    """Read and validate an input file. Raises `InputError` with everything that is wrong in it."""
    return load_source(read_source(path))


def read_source(path: str | os.PathLike[str]) -> Source:
    return parse_yaml(read_text(Path(path)), os.fspath(path))


def load_source(source: Source) -> Task:
    return _Loader(source).task()


def references(data: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    """Every `=name.step` in the data, with its place."""
    if isinstance(data, str) and (match := _REFERENCE.fullmatch(data.strip())):
        yield path, match[1]
    elif isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from references(item, (*path, key))


class _Loader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def report(self, path: KeyPath, faults: list[Fault]) -> None:
        self.problems += [self.source.problem((*path, *at), message) for at, message in faults]

    def task(self) -> Task:
        data = self.source.data
        if not isinstance(data, dict):
            fault = "файл порожній" if data is None else "файл має складатися з рядків «ключ: значення»"
            raise InputError([self.source.problem((), f"{fault}; заготовку дає команда calcdoc new")])
        is_project = "elements" in data and "element" not in data
        if is_project:
            options = self.options({key: value for key, value in data.items() if key != "elements"}, (), ("elements",))
            found = self.project(data["elements"])
        else:
            found = [self.assignment("", (), data)]
            options = found[0].options if found[0] else Options()
        if self.problems:
            raise InputError(self.problems)
        return Task(self.source, options, tuple(filter(None, found)), is_project, tuple(self.warnings))

    def options(self, data: dict[str, Any], path: KeyPath, other_keys: tuple[str, ...] = ()) -> Options:
        options, faults = validate(Options, data, other_keys)
        self.report(path, faults)
        if options:
            self.warnings += [self.source.problem((*path, *at), message) for at, message in implausible(options)]
        return options or Options()

    def project(self, elements: Any) -> list[Assignment | None]:
        if not isinstance(elements, dict) or not 0 < len(elements) <= limits.PROJECT_ELEMENTS:
            advice = (
                f"потрібно від 1 до {limits.PROJECT_ELEMENTS} елементів, кожен під своїм ім’ям: «slab: {{element: …}}»"
            )
            self.report(("elements",), [((), advice)])
            return []
        for name in elements:
            if not re.fullmatch(_ELEMENT_NAME, name) or len(name) > limits.NAME_LENGTH:
                advice = "ім’я елемента – одне коротке слово з літер, цифр, «_» і «-», що починається з літери"
                self.report(("elements", name), [((), advice)])
        return [self.assignment(name, ("elements", name), data) for name, data in elements.items()]

    def assignment(self, name: str, path: KeyPath, data: Any) -> Assignment | None:
        if not isinstance(data, dict) or not isinstance(data.get("element"), str):
            misspelt = nearest("element", data) if isinstance(data, dict) else []
            message = "не задано вид елемента, наприклад «element: steel/beam-check»; перелік дає команда calcdoc list"
            self.report(path, [(tuple(misspelt), message)])
            return None
        options = self.options({key: value for key, value in data.items() if key in Options.specs()}, path)
        try:
            element = find_element(data["element"].strip())
        except CalculationError as error:
            self.report(path, [(("element",), str(error))])
            return None
        own = {key: value for key, value in data.items() if key != "element" and key not in Options.specs()}
        waiting = {at for at, _ in references(own)}
        inputs, faults = validate(element, own, tuple(Options.specs()))
        self.report(path, [(at, fault) for at, fault in faults if not any(at[: len(p)] == p for p in waiting)])
        if waiting and not name:
            self.report(path, [(at, "посилання можливе лише в проєкті з кількох елементів") for at in waiting])
        return Assignment(name, path, data["element"].strip(), element, options, own, None if waiting else inputs)
