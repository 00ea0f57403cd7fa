"""The JSON record, format 1. docs/formats.md describes it."""

import json
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from calcdoc.formula.evaluation import Working
from calcdoc.formula.printers.plain import to_plain
from calcdoc.formula.printers.python import to_python
from calcdoc.formula.tree import Quantity, Value
from calcdoc.note.blocks import Check, Step
from calcdoc.note.record import Entry, Part, Record
from calcdoc.render import document as doc
from calcdoc.render.output import Files, Job
from calcdoc.render.prose import as_text

FORMAT_VERSION = 1
Json = dict[str, Any]


def _number(number: Decimal) -> int | float:
    return int(number) if number == number.to_integral_value() and number.adjusted() < 15 else float(number)


def _entry(id: str, kind: str, symbol: str, description: str, value: Quantity, working: Working | None) -> Json:
    result = working.result if working else value
    return {
        "id": id,
        "kind": kind,
        "symbol": symbol,
        "description": as_text(description),
        "formula": to_python(working.formula, working.system) if working else None,
        "substitution": to_python(working.substitution) if working else None,
        "result": _number(result.number),
        "result_unit": result.unit.name,
        "value": _number(value.number),
        "unit": value.unit.name,
    }


def _step(part: Part, step: Step) -> Json:
    working = step.working if step.kind == "computed" else None
    entry = _entry(part.full_id(step.id), step.kind, step.value.name, step.value.meaning, step.value, working)
    if step.equation is not None:
        entry["equation"] = f"{to_python(step.equation.left)} = {to_python(step.equation.right)}"
    return entry


def _check_steps(part: Part, check: Check) -> Iterator[Json]:
    id, condition = part.full_id(check.id), check.condition
    for place, side in (("left", condition.left), ("right", condition.right)):
        symbol = side.expr.name if isinstance(side.expr, Value) else ""
        yield _entry(f"{id}:{place}", "side", symbol, check.name, side.printed, side.working)
    if condition.utilisation is not None:
        yield _entry(f"{id}:utilisation", "utilisation", "", check.name, Quantity(condition.utilisation), None)


def _check(part: Part, check: Check) -> Json:
    utilisation = check.condition.utilisation
    return {
        "id": part.full_id(check.id),
        "name": as_text(check.name),
        "relation": check.condition.comparison.relation,
        "utilisation": None if utilisation is None else _number(utilisation),
        "holds": check.holds,
        "limit": check.is_limit,
        "within_tolerance": check.tolerance is not None,
    }


def _listed(part: Part, entry: Entry) -> Json:
    return {"id": part.full_id(entry.id), "label": as_text(entry.label), "text": entry.text}


def _element(part: Part) -> Json:
    ids = {step.value: id for id, step in part.steps.items()}
    return {
        "name": part.name,
        "element": part.element,
        "title": as_text(part.title),
        "verdict": part.verdict,
        "code_verdict": part.code_verdict,
        "complete": part.is_complete,
        "results": [part.full_id(ids[value]) for value in part.results if value in ids],
        "unchecked": [as_text(condition) for condition in part.unchecked],
    }


def _item(item: doc.Item) -> Json:
    match item:
        case doc.Heading():
            return {"level": item.level, "number": item.number, "text": doc.plain(item.text)}
        case doc.Paragraph():
            return {"text": doc.plain(item.text)}
        case doc.Listing():
            return {"items": [doc.plain(entry) for entry in item.items]}
        case doc.Equation():
            return {"step": item.anchor, "number": item.number, "text": to_plain(item.row)}
        case doc.Table():
            rows = [[doc.plain(cell) for cell in cells] for cells in (item.head, *(row.cells for row in item.rows))]
            return {"number": item.number, "caption": doc.plain(item.caption), "rows": rows}
        case doc.Figure():
            return {"number": item.number, "caption": doc.plain(item.caption), "svg": item.svg}


def calculation_data(record: Record) -> Json:
    """Everything but the text of the note."""
    parts = record.parts
    steps = []
    for part in parts:
        steps += [_step(part, step) for step in part.steps.values()]
        steps += [entry for check in part.checks for entry in _check_steps(part, check)]
    return {
        "format": FORMAT_VERSION,
        "title": as_text(record.title),
        "verdict": record.verdict,
        "code_verdict": record.code_verdict,
        "elements": [_element(part) for part in parts],
        "givens": [_listed(part, entry) for part in parts for entry in part.givens],
        "adopted": [_listed(part, entry) for part in parts for entry in part.adopted],
        "steps": steps,
        "checks": [_check(part, check) for part in parts for check in part.checks],
        "code_checks": [_check(part, check) for part in parts for check in (part.code or part).checks],
    }


def record_data(job: Job) -> Json:
    data = calculation_data(job.record)
    data["title_page"] = job.record.title_page and vars(job.record.title_page)
    data["frame"] = job.record.frame
    data["text"] = [{"kind": item.kind, **_item(item)} for item in job.document.items]
    return data


def write(job: Job) -> Files:
    return {f"{job.name}.json": (json.dumps(record_data(job), ensure_ascii=False, indent=1) + "\n").encode()}
