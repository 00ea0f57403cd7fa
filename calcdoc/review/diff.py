"""What changed between two notes. Everything is matched by id, so an inserted step shifts nothing."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Protocol, TypeVar

from calcdoc.errors import CalculationError
from calcdoc.formula import amount
from calcdoc.formula.numbers import GROUP_SPACE, format_number, to_decimal
from calcdoc.note.failures import format_utilisation
from calcdoc.render.conclusions import VERDICTS
from calcdoc.review.report import Chapter, Report
from calcdoc.review.stored import StoredCheck, StoredEntry, StoredNote, StoredStep

_ABSENT = "–"
_SHOWN_LINES = 20


class _Identified(Protocol):
    id: str


Item = TypeVar("Item", bound=_Identified)


def _paired(old: Sequence[Item], new: Sequence[Item]) -> Iterator[tuple[str, Item | None, Item | None]]:
    before, after = ({item.id: item for item in items} for items in (old, new))
    for id in after | before:
        yield id, before.get(id), after.get(id)


def compare_notes(old: StoredNote, new: StoredNote, title: str) -> tuple[Report, bool]:
    """The report, and whether the notes differ."""
    steps = list(_paired(_calculated(old), _calculated(new)))
    chapters = [
        Chapter("Вихідні дані", ("Ключ", "Величина", "Було", "Стало"), _entries(old.givens, new.givens)),
        Chapter("Висновки перевірок", ("Перевірка", "Назва", "Було", "Стало"), _verdicts(old, new)),
        Chapter("Прийняті рішення", ("Рішення", "Назва", "Було", "Стало"), _entries(old.adopted, new.adopted)),
        Chapter(
            "Змінені кроки",
            ("Крок", "Величина", "Було", "Стало", "Зміна"),
            [row for _, before, after in steps if before and after and (row := _change(before, after))],
        ),
        Chapter("Додані кроки", ("Крок", "Величина", "Значення"), [_listed(b) for _, a, b in steps if b and not a]),
        Chapter("Вилучені кроки", ("Крок", "Величина", "Значення"), [_listed(a) for _, a, b in steps if a and not b]),
    ]
    if not any(chapter.rows for chapter in chapters):
        chapters = [Chapter("Числа не змінилися, але змінилися текст або оформлення", lines=_wording(old, new))]
    differs = any(chapter.rows or chapter.lines for chapter in chapters)
    return Report(title, chapters if differs else [Chapter("", lines=["Записки однакові."])]), differs


def _calculated(note: StoredNote) -> list[StoredStep]:
    """Without the sides of checks that only repeat a step."""
    return [step for step in note.steps if step.kind != "side" or step.formula]


def _entries(old: list[StoredEntry], new: list[StoredEntry]) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for id, *sides in _paired(old, new):
        before, after = (side.text if side else _ABSENT for side in sides)
        if before != after:
            rows.append((id, next(filter(None, sides)).label, before, after))
    return rows


def _verdict(check: StoredCheck | None) -> str:
    if check is None:
        return _ABSENT
    figure = "" if check.utilisation is None else f" ({format_utilisation(to_decimal(check.utilisation))})"
    return ("виконується" if check.holds else "не виконується") + figure


def _verdicts(old: StoredNote, new: StoredNote) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    if old.verdict != new.verdict:
        rows.append(("", "Загальний висновок", *(VERDICTS.get(note.verdict, note.verdict) for note in (old, new))))
    has_parted = any(note.code_verdict != note.verdict for note in (old, new))
    if old.code_verdict and new.code_verdict and old.code_verdict != new.code_verdict and has_parted:
        words = (VERDICTS.get(note.code_verdict, note.code_verdict) for note in (old, new))
        rows.append(("", "Висновок за нормами", *words))
    for id, before, after in _paired(old.checks, new.checks):
        if not (before and after and before.holds == after.holds):
            rows.append((id, next(filter(None, (after, before))).name, _verdict(before), _verdict(after)))
    return rows


def _printed(step: StoredStep) -> str:
    return f"{format_number(step.value)}{GROUP_SPACE}{step.unit}".rstrip(GROUP_SPACE)


def _listed(step: StoredStep) -> tuple[str, ...]:
    return step.id, step.description, _printed(step)


def _change(old: StoredStep, new: StoredStep) -> tuple[str, ...] | None:
    before = old.value if old.unit == new.unit else None
    if before is None:
        with suppress(CalculationError):
            before = amount(old.value, old.unit).to(new.unit)
    remarks = []
    if before is None:
        remarks.append("інша розмірність")
    elif not math.isclose(before, new.value, rel_tol=1e-12):
        percent = (new.value - before) / abs(before) * 100 if before else math.inf
        remarks.append(f"{'+' * (percent > 0)}{format_number(percent, 3)} %" if math.isfinite(percent) else "від нуля")
    if old.formula != new.formula:
        remarks.append(f"формула: {old.formula or _ABSENT} → {new.formula or _ABSENT}")
    return (new.id, new.description, _printed(old), _printed(new), "; ".join(remarks)) if remarks else None


def _lines(note: StoredNote) -> list[str]:
    shown = (item.get("text") or item.get("caption") or item.get("items") for item in note.text)
    return [note.title, *(note.title_page or {}).values(), *(str(line) for line in shown if line)]


def _wording(old: StoredNote, new: StoredNote) -> list[str]:
    before, after = Counter(_lines(old)), Counter(_lines(new))
    lines = [f"було: {line}" for line in before - after if line] + [f"стало: {line}" for line in after - before if line]
    rest = [json.dumps([note.text, note.frame, note.title_page]) for note in (old, new)]
    return lines[:_SHOWN_LINES] or ["змінилися таблиці, рисунки, рамка або порядок тексту"] * (rest[0] != rest[1])
