"""Every place that shows a verdict shows the code's too.

The beam of the steel manual's task 1 sags 3,542 cm by M·L²/(10·EI) and 3,542·50/48 = 3,689 cm exactly. A limit of
1/228 is 3,596 cm, so it passes at 0,985 by the manual and fails at 1,026 by the code.
"""

import openpyxl
import pytest

import calcdoc
from tests.support.commands import write_input
from tests.support.notes import example_data, run, sheet_data

BEAM = example_data("steel/beam-check", deflection_limit="1/228")
FAILURE = "за нормами не виконується умова «жорсткість» (використання 1,03)"


@pytest.fixture
def beam(tmp_path):
    return write_input(tmp_path / "beam.yaml", BEAM)


def test_the_python_record_and_the_json(beam):
    record = calcdoc.calculate(calcdoc.load(beam))
    assert (record.verdict, record.code_verdict) == ("pass", "fail")
    result = run(BEAM)
    assert (result.failed, result.code_failed) == ([], ["deflection"])
    assert result.code_check("deflection")["utilisation"] == pytest.approx(3.689 / 3.596, rel=1e-3)


def test_an_element_whose_methods_never_part_has_one_verdict():
    results = [run(sheet_data("a = 2", *checks)) for checks in ([], [{"check": "a <= 3"}], [{"check": "a <= 1"}])]
    assert [(it.verdict, it.code_verdict) for it in results] == [("none", "none"), ("pass", "pass"), ("fail", "fail")]


@pytest.mark.parametrize("arguments", [("check",), ("build", "--format", "md")])
def test_the_console_tells_and_the_status_follows_the_method(arguments, beam, command):
    status, printed = command(*arguments, beam)
    assert status == 0 and FAILURE in printed and ": усі перевірені умови виконуються" not in printed


def test_the_conclusions_of_a_project():
    result = run({"elements": {"beam": BEAM, "sum": sheet_data("a = 2", {"check": "a <= 3"})}})
    conclusions = result.markdown.partition("Результати розрахунку:")[2].replace("**", "")
    assert FAILURE in conclusions and "а за нормами – не всі" in conclusions
    assert "Конструкція задовольняє всі" not in conclusions
    assert [element["code_verdict"] for element in result.data["elements"]] == ["fail", "pass"]


def test_a_reference_hands_the_code_its_own_value():
    gap = sheet_data({"check": "beam.f <= 3,6 см"})
    result = run({"elements": {"beam": BEAM | {"deflection_limit": "1/200"}, "gap": gap}})
    assert [(it["verdict"], it["code_verdict"]) for it in result.data["elements"]] == [
        ("pass", "pass"),
        ("pass", "fail"),
    ]
    assert result.data["code_checks"][-1]["utilisation"] == pytest.approx(3.689 / 3.6, rel=1e-3)


def test_the_answer_key(beam, command, tmp_path):
    (tmp_path / "variants.csv").write_text("variant;deflection_limit\n1;1/228\n2;1/200\n", "utf-8")
    status, printed = command("batch", beam, "variants.csv", "--format", "md")
    assert status == 0 and "лише за нормами: 1" in printed
    head, *rows = openpyxl.load_workbook(tmp_path / "beam-answers.xlsx").active.values
    first, second = (dict(zip(head, row, strict=True)) for row in rows)
    assert (first["Висновок"], first["Висновок за нормами"]) == ("умови виконуються", "умови не виконуються")
    assert "1,03" in first["Невиконані умови за нормами"] and second["Висновок за нормами"] == "умови виконуються"


def test_a_diff(beam, command, tmp_path):
    before = write_input(tmp_path / "before.yaml", BEAM | {"deflection_limit": "1/200"})
    assert "Висновок за нормами" in command("diff", before, beam)[1]
