"""One note for each row of a table of variants, on all cores, and the answer key."""

import multiprocessing
import os
import re
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc.errors import CalcdocError, InputError
from calcdoc.note.record import Record
from calcdoc.reading.spreadsheets import Row
from calcdoc.reading.variants import Variants
from calcdoc.render.conclusions import VERDICTS, with_figure
from calcdoc.render.formats import write_formats
from calcdoc.render.output import Job
from calcdoc.render.prose import as_text
from calcdoc.render.saving import save
from calcdoc.review.spreadsheets import Cell

_LONGEST_NAME = 60
_QUEUED_PER_WORKER = 4
_WINDOWS_MOST_WORKERS = 61
_ERROR_COLUMN = "Помилка"


@dataclass(frozen=True)
class Order:
    """What to write for each variant, and where."""

    stem: str
    folder: Path
    formats: tuple[str, ...]
    engine: str = "typst"
    templates: Path | None = None


@dataclass(frozen=True)
class Outcome:
    """`cells` is the variant's row of the answer key, by column title."""

    cells: dict[str, Cell]
    verdict: str = ""
    code_verdict: str = ""
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def file_name(stem: str, variant: str) -> str:
    """Only letters, digits and hyphens of a cell reach the name, so it can never be a path."""
    return f"{stem}-{re.sub(r'[^0-9A-Za-zА-яЄєІіЇїҐґ]+', '-', variant).strip('-')[:_LONGEST_NAME]}"


def build_variants(variants: Variants, order: Order, workers: int | None = None) -> Iterator[Outcome]:
    """Outcomes in the order of the rows. Only a few rows are under way at once, so memory does not grow with them."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(workers or cores, len(variants.table.rows), _WINDOWS_MOST_WORKERS)
    # Forking a process in which Typst has started its threads can hang.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, (variants, order))
    queued: deque[Future[Outcome]] = deque()
    first_rows: dict[str, int] = {}
    try:
        for row in variants.table.rows:
            first_row = first_rows.setdefault(file_name(order.stem, variants.name(row)).casefold(), row.number)
            queued.append(pool.submit(_build, row, first_row))
            if len(queued) >= workers * _QUEUED_PER_WORKER:
                yield queued.popleft().result()
        while queued:
            yield queued.popleft().result()
    except BrokenProcessPool:
        raise CalcdocError("один із робочих процесів раптово завершився; уже складені записки збережено") from None
    finally:
        pool.shutdown(cancel_futures=True)


_work: list[tuple[Variants, Order]] = []


def _start_worker(variants: Variants, order: Order) -> None:
    _work.append((variants, order))


def _build(row: Row, first_row: int) -> Outcome:
    (variants, order), table = _work[0], _work[0][0].table
    name = variants.name(row)
    cells: dict[str, Cell] = {"Варіант": name, **{column.title: row.cells.get(column) for column in variants.targets}}
    try:
        if first_row != row.number:
            raise CalcdocError(f"варіант «{name}» дав би ту саму назву файлу, що й рядок {first_row}")
        record, warnings = variants.record(row)
        job = Job(record, file_name(order.stem, name), order.engine, order.templates)
        save(order.folder, write_formats(job, order.formats))
    except CalcdocError as error:
        problems = error.problems if isinstance(error, InputError) else [table.problem(row.number, None, str(error))]
        errors = list(map(str, problems))
        return Outcome(
            cells | {_ERROR_COLUMN: " | ".join(f"{p.key} {p.message}".strip() for p in problems)}, errors=errors
        )
    return Outcome(
        cells | dict(_answers(record)), record.verdict, record.code_verdict, warnings=list(map(str, warnings))
    )


def _answers(record: Record) -> Iterator[tuple[str, Cell]]:
    yield "Висновок", VERDICTS[record.verdict]
    governing = [check.condition.utilisation for part in record.parts if (check := part.governing)]
    yield "Найбільше використання", max(filter(None, governing), default=None)
    yield "Невиконані умови", "; ".join(as_text(check.name) for part in record.parts for check in part.failed)
    yield "Висновок за нормами", VERDICTS[record.code_verdict]
    by_code = (check for part in record.parts for check in (part.code or part).failed)
    yield "Невиконані умови за нормами", "; ".join(as_text(with_figure(check)) for check in by_code)
    for part in record.parts:
        # A sheet names no main results, so all that it computes counts.
        results = part.results or [step.value for step in part.steps.values() if step.kind == "computed"]
        for value in results:
            yield part.full_id(value.id or value.name) + (f" [{value.unit}]" if value.unit.name else ""), value.number
        for entry in part.adopted:
            yield f"{as_text(entry.label)} ({part.full_id(entry.id)})", entry.text


def answer_key(outcomes: list[Outcome]) -> list[list[Cell]]:
    titles = list(dict.fromkeys(title for outcome in outcomes for title in outcome.cells))
    titles.sort(key=lambda title: title == _ERROR_COLUMN)
    return [[*titles], *([outcome.cells.get(title) for title in titles] for outcome in outcomes)]
