"""One side of a comparison: a JSON record, or an input file calculated into one."""

import json
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from calcdoc.errors import InputError, Problem
from calcdoc.reading.calculation import calculate
from calcdoc.reading.loading import load_source
from calcdoc.reading.yaml_source import parse_yaml
from calcdoc.render.json_record import FORMAT_VERSION, record_data
from calcdoc.render.output import Job


class _Stored(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class StoredStep(_Stored):
    id: str
    kind: str = "computed"
    description: str = ""
    formula: str | None = None
    value: float
    unit: str = ""


class StoredCheck(_Stored):
    id: str
    name: str = ""
    utilisation: float | None = None
    holds: bool


class StoredEntry(_Stored):
    id: str
    label: str = ""
    text: str


class StoredNote(_Stored):
    """The fields of the JSON record that a comparison reads."""

    title: str = ""
    verdict: str = "none"
    code_verdict: str = ""
    """Empty in a record that does not state it."""
    givens: list[StoredEntry] = []
    adopted: list[StoredEntry] = []
    steps: list[StoredStep] = []
    checks: list[StoredCheck] = []
    title_page: dict[str, str] | None = None
    frame: bool = False
    text: list[dict[str, Any]] = []


def stored_note(text: str, file: str) -> StoredNote:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or "verdict" not in data:
        data = record_data(Job(calculate(load_source(parse_yaml(text, file)))))
    if data.get("format") != FORMAT_VERSION:
        message = f"ця версія calcdoc читає записи формату {FORMAT_VERSION}; оновіть програму"
        raise InputError([Problem(file, 0, "format", message)])
    try:
        return StoredNote.model_validate(data)
    except ValidationError as error:
        key = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError([Problem(file, 0, key, "запис JSON пошкоджено; складіть його заново")]) from None
