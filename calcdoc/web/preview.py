"""The note and its checks as the page shows them."""

from typing import Any

from calcdoc.errors import Problem
from calcdoc.note.record import Record
from calcdoc.render.conclusions import check_cells, code_anchor, shown_checks, verdict_words
from calcdoc.render.formats import render
from calcdoc.render.prose import as_text


def listed(problems: tuple[Problem, ...]) -> list[dict[str, str]]:
    return [{"key": problem.key, "message": problem.message} for problem in problems]


def preview(record: Record) -> dict[str, Any]:
    checks = [
        {
            "anchor": f"check-{part.full_id(check.id)}" if index < len(part.checks) else code_anchor(part),
            "name": as_text(check.name),
            "part": as_text(part.title) if record.is_project else "",
            "holds": check.holds,
            "utilisation": None if check.is_limit else float(check.condition.utilisation or 0),
            "figure": check_cells(check)[2],
        }
        for part in record.parts
        for index, check in enumerate(shown_checks(part))
        if not (check.is_limit and check.holds)
    ]
    return {
        "html": render(record, "html")["note.html"].decode(),
        "verdict": record.verdict,
        "code_verdict": record.code_verdict,
        "summary": verdict_words(record.verdict, record.code_verdict),
        "checks": checks,
        "warnings": listed(record.warnings),
    }
