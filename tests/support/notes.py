"""Calculating inputs in tests, as a user would."""

import copy
from functools import cache, cached_property
from pathlib import Path

import pytest
import yaml

import calcdoc
from calcdoc.note.record import Record
from calcdoc.note.running import record_part
from calcdoc.reading.loading import load_source
from calcdoc.reading.starter import example_path
from calcdoc.reading.yaml_source import parse_yaml
from calcdoc.render.json_record import calculation_data
from tests.support import failing_checks

ROOT = Path(__file__).parents[2]
INPUTS = ROOT / "inputs"
EXAMPLES = sorted(path.relative_to(INPUTS).with_suffix("").as_posix() for path in INPUTS.rglob("*.yaml"))


class Result:
    def __init__(self, record):
        self.record = record
        self.verdict = record.verdict
        self.code_verdict = record.code_verdict
        self.value = record.value
        failing_checks.note_made(record)

    @cached_property
    def data(self):
        return calculation_data(self.record)

    @cached_property
    def markdown(self):
        return self.text("md")

    @property
    def failed(self):
        failing_checks.note_failed(self.record)
        return [check["id"] for check in self.data["checks"] if not check["holds"]]

    @property
    def code_failed(self):
        failing_checks.note_failed(self.record)
        return [check["id"] for check in self.data["code_checks"] if not check["holds"]]

    def code_check(self, id):
        failing_checks.note_failed(self.record, id)
        return {check["id"]: check for check in self.data["code_checks"]}[id]

    @property
    def warnings(self):
        return "\n".join(map(str, self.record.warnings))

    def file(self, format):
        return calcdoc.render(self.record, format)[f"note.{format}"]

    def text(self, format):
        return self.file(format).decode().replace("\u00a0", " ")

    def step(self, id):
        return {step["id"]: step for step in self.data["steps"]}[id]

    def check(self, id):
        failing_checks.note_failed(self.record, id)
        return {check["id"]: check for check in self.data["checks"]}[id]

    def adopted(self, id):
        return {entry["id"]: entry["text"] for entry in self.data["adopted"]}[id].replace("\u00a0", " ")


def run(source):
    """Calculate YAML text, or the data that it would hold."""
    text = source if isinstance(source, str) else yaml.safe_dump(source, allow_unicode=True, sort_keys=False)
    return Result(calcdoc.calculate(load_source(parse_yaml(text, "input.yaml"))))


def errors(source):
    with pytest.raises(calcdoc.InputError) as refusal:
        run(source)
    return str(refusal.value).replace("\u00a0", " ")


@cache
def _example_data(name):
    return parse_yaml((INPUTS / f"{name}.yaml").read_text("utf-8"), name).data


def example_data(example, /, **changes):
    """A shipped input with some top-level keys changed. None removes a key."""
    data = copy.deepcopy(_example_data(example)) | changes
    return {key: value for key, value in data.items() if value is not None}


@cache
def _unchanged(name):
    return Result(calcdoc.calculate(calcdoc.load(INPUTS / f"{name}.yaml")))


def forget_examples():
    _unchanged.cache_clear()


def example(name, /, **changes):
    return run(example_data(name, **changes)) if changes else _unchanged(name)


def example_of(element):
    return example_path(element).relative_to(INPUTS).with_suffix("").as_posix()


def sheet_data(*steps, **keys):
    return {"element": "sheet", **keys, "steps": list(steps)}


def sheet(*steps, **keys):
    return run(sheet_data(*steps, **keys))


def recorded(calculation, settings=None):
    """The result of a function that writes to a note, for testing a rule alone."""
    return Result(Record("Записка", (record_part(calculation, settings),)))


def assert_figures(result, figures, tolerance=0.002):
    """`figures` maps a step id to its expected number, or to that and its unit."""
    expected = {id: figure if isinstance(figure, tuple) else (figure, "") for id, figure in figures.items()}
    found = {id: result.value(id, unit) for id, (_, unit) in expected.items()}
    assert found == pytest.approx({id: number for id, (number, _) in expected.items()}, rel=tolerance)
