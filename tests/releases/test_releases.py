"""What users wrote or stored against a release still works. Names may be added, never removed."""

import json
import re
from functools import cache
from pathlib import Path

import openpyxl
import pytest
import yaml

import calcdoc
from tests.releases import stock
from tests.support.awkward import awkward
from tests.support.notes import run

RELEASE = Path(__file__).with_name("934fd8f")
NAMES = json.loads((RELEASE / "names.json").read_text("utf-8"))
BRANCHES = yaml.safe_load((RELEASE / "branches.yaml").read_text("utf-8"))
STORED = RELEASE / "stored"
BEAM = RELEASE / "inputs/steel/beam-check.yaml"
surface = cache(stock.surface)


def flat(ids):
    return {f"{group}.{id}" for group, names in ids.items() for id in names}


@pytest.mark.parametrize("group", NAMES["surface"])
def test_keys_flags_routes_and_template_variables_remain(group):
    assert set(NAMES["surface"][group]) - set(surface()[group]) == set()


@pytest.mark.parametrize("case", NAMES["ids"])
def test_an_input_builds_and_gives_every_id(case):
    def given(changes=None):
        return flat(stock.ids(stock.calculated(RELEASE, case, changes).data))

    branches = [branch for branch in BRANCHES if case in branch["inputs"]]
    assert flat(NAMES["ids"][case]) - given() == {id for branch in branches for id in branch["ids"]}
    for branch in branches:
        assert set(branch["ids"]) - given(branch["with"]) == set()


def test_json_fields_remain():
    page = "title_page: {author: '[Прізвище]'}\n"
    inputs = ("concrete/section", "dynamics/four-masses", "sheet/beam-section")
    texts = [(RELEASE / f"inputs/{name}.yaml").read_text("utf-8") for name in inputs]
    records = [json.loads(run(text).file("json")) for text in (texts[0] + page, *texts[1:])]
    assert set(NAMES["json fields"]) - stock.fields(records) == set()


@pytest.mark.parametrize("format", ["html", "md", "tex", "pdf", "docx"])
def test_copies_of_the_templates_still_render(format):
    files = calcdoc.render(awkward().record, format, templates=RELEASE / "templates")
    assert len(files[f"note.{format}"]) > 2000


def test_a_stored_record_is_compared_with_its_input(command):
    status, report = command("diff", STORED / "beam-check.json", BEAM)
    assert status in (0, 1) and not re.search("Вихідні дані:|Змінені кроки|Вилучені кроки|Загальний висновок", report)


@pytest.mark.parametrize("table", ["variants.csv", "variants.xlsx"])
def test_a_stored_table_of_variants_builds(table, command, tmp_path):
    assert command("batch", BEAM, STORED / table, "--format", "md")[0] == 0
    head, row = openpyxl.load_workbook(tmp_path / "beam-check-answers.xlsx").active.values
    key = dict(zip(head, row, strict=True))
    assert (key["Варіант"], key["Висновок"], key["Невиконані умови"]) == ("1", "умови не виконуються", "Жорсткість")
    assert key["Найбільше використання"] == pytest.approx(3.542 / 3.28, rel=1e-3)


def test_a_stored_form_is_marked(command, tmp_path):
    filled = (STORED / "form.yaml").read_text("utf-8").replace("  q_e:", "  q_e: 8,16 кН/м")
    (tmp_path / "mine.yaml").write_text(filled, "utf-8")
    assert command("grade", BEAM, "mine.yaml")[0] == 0


def test_a_stored_form_of_a_group_is_marked(command, tmp_path):
    (tmp_path / "group.csv").write_bytes((STORED / "form.csv").read_bytes() + "А;1;8,16;10,08\r\n".encode())
    assert command("grade", BEAM, "group.csv", "--variants", STORED / "variants.csv")[0] == 0
    book = openpyxl.load_workbook(STORED / "form.xlsx")
    book.active["A2"], book.active["B2"] = "А", "9"
    book.save(tmp_path / "group.xlsx")
    assert command("grade", BEAM, "group.xlsx")[0] == 1
