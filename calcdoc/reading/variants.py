"""A table of variants: each row is an input file with some keys changed."""

import json
import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcdoc.errors import CalculationError, InputError, KeyPath, Problem
from calcdoc.fields.spec import Spec
from calcdoc.formula.symbols import parse_symbol
from calcdoc.note.record import Record
from calcdoc.reading.calculation import calculate
from calcdoc.reading.loading import load_source
from calcdoc.reading.options import Options
from calcdoc.reading.spreadsheets import Column, Row, Table, read_spreadsheet, refuse_date
from calcdoc.reading.yaml_source import Source, format_key, has_control_character
from calcdoc.spelling import hint
from calcdoc.structures.registry import find_element

NAME_COLUMNS = ("variant", "варіант", "№")


@dataclass(frozen=True)
class Target:
    """Where a column's values go. `name` is set for a given of a sheet, whose step becomes `name = value`."""

    path: KeyPath
    shorthands: tuple[str, ...]
    """For each key of the path, the nested key that a lone value there stands for."""
    kind: str = ""
    name: str = ""


@dataclass(frozen=True)
class Variants:
    base: Source
    table: Table
    targets: dict[Column, Target]

    def name(self, row: Row) -> str:
        """The row's own name; without a column for it, the row's place among the variants."""
        named = (cell for column, cell in row.cells.items() if column not in self.targets)
        return next(named, None) or str(bisect(self.table.rows, row.number, key=lambda other: other.number))

    def record(self, row: Row) -> tuple[Record, list[Problem]]:
        """The variant's record and warnings. Errors and warnings are located by row and column."""
        try:
            record = calculate(load_source(self._source(row)))
        except InputError as error:
            raise InputError(self._located(row, problem) for problem in error.problems) from None
        return record, [self._located(row, warning) for warning in record.warnings]

    def _source(self, row: Row) -> Source:
        # A copy through JSON, unlike deepcopy, parts the places that a YAML alias joined.
        data, problems = json.loads(json.dumps(self.base.data)), [self.table.surplus_problem(row)] * row.surplus
        for column, cell in row.cells.items():
            if target := self.targets.get(column):
                try:
                    _put(data, target, _typed(column, target, cell))
                except CalculationError as error:
                    problems.append(self.table.problem(row.number, column, str(error)))
        if problems:
            raise InputError(problems)
        return Source(self.base.file, data, self.base.lines)

    def _located(self, row: Row, problem: Problem) -> Problem:
        if problem.file == self.table.file:
            return problem
        for column in row.cells:
            if target := self.targets.get(column):
                keys = sorted((format_key(target.path), problem.key), key=len)
                if keys[0] and re.match(rf"{re.escape(keys[0])}(?:$|[.\[])", keys[1]):
                    return self.table.problem(row.number, column, problem.message)
        return self.table.problem(row.number, None, str(problem))


def read_variants(base: Source, path: Path) -> Variants:
    load_source(base)

    def is_known(name: str) -> bool:
        try:
            return name.lower() in NAME_COLUMNS or bool(_target(base.data, name))
        except CalculationError:
            return False

    table, targets, problems = read_spreadsheet(path, is_known), {}, []
    for column in table.columns:
        try:
            if column.name.lower() not in NAME_COLUMNS:
                targets[column] = _target(base.data, column.name)
        except CalculationError as error:
            problems.append(
                table.problem(table.header_row, column, f"{error}; стовпець із приміткою позначте знаком #")
            )
    if problems:
        raise InputError(problems)
    return Variants(base, table, targets)


def _typed(column: Column, target: Target, cell: str) -> Any:
    if has_control_character(cell):
        raise CalculationError("клітинка містить недрукований знак")
    if target.kind != "text":
        refuse_date(cell)
    if target.kind == "quantities":
        return [column.typed(item.strip()) for item in cell.split(";")]
    return f"{target.name} = {column.typed(cell)}" if target.name else column.typed(cell)


def sheet_givens(data: dict[str, Any]) -> Iterator[tuple[str, KeyPath]]:
    for index, step in enumerate(data["steps"] if data["element"] == "sheet" else ()):
        formula = step if isinstance(step, str) else step.get("formula") or ""
        if "=" in formula:
            yield formula.partition("=")[0].strip(), ("steps", index, "formula")[: 2 + isinstance(step, dict)]


def _target(data: dict[str, Any], name: str) -> Target:
    """Keys are dotted, list items are counted from one, and in a project the element's name comes first."""
    keys = re.split(r"\.|\[|\]\.?", name.removeprefix("elements.").removesuffix("]"))
    path: KeyPath = ()
    specs = dict(Options.specs())
    if "elements" in data and keys[0] in data["elements"] and keys[1:]:
        path, data, keys = ("elements", keys[0]), data["elements"][keys[0]], keys[1:]
    if "element" in data:
        specs |= find_element(data["element"].strip()).specs()
        for given, at in sheet_givens(data):
            if keys[0] and len(keys) == 1 and keys[0] not in specs and parse_symbol(given) == parse_symbol(keys[0]):
                return Target((*path, *at), ("",) * len((*path, *at)), name=given)
    found: list[Spec | None] = [None] * len(path)
    for key in keys:
        parent = found[-1] if found else None
        if parent and parent.kind in ("rows", "quantities"):
            if not key.isdecimal() or not int(key):
                raise CalculationError("після назви списку має стояти номер пункту, починаючи з 1")
            path, found = (*path, int(key) - 1), [*found, None]
        elif key in specs:
            path, found, specs = (*path, key), [*found, specs[key]], specs[key].nested()
        else:
            raise CalculationError(f"невідомий ключ «{key}»{hint(key, [*specs, *data.get('elements', ())])}")
    shorthands = tuple(spec.model.shorthand if spec and spec.model else "" for spec in found)
    return Target(path, shorthands, found[-1].kind if found[-1] else "")


def _put(data: Any, target: Target, value: Any) -> None:
    for key, shorthand, following in zip(target.path, target.shorthands, [*target.path[1:], None], strict=True):
        if isinstance(key, int):
            if key > len(data):
                raise CalculationError(f"у списку лише {len(data)} пунктів, тож пункт {key + 1} додати не можна")
            data += [None] * (key == len(data))
        present = data[key] if isinstance(key, int) else data.get(key)
        if following is None:
            data[key] = value
        elif isinstance(present, str) and isinstance(following, int):
            data[key] = [present]
        elif isinstance(present, str):
            data[key] = {shorthand: present} if shorthand else {}
        elif present is None:
            data[key] = [] if isinstance(following, int) else {}
        data = data[key]
