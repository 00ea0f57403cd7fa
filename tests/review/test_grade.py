import openpyxl
import pytest
from generators import comparison

from calcdoc import amount
from calcdoc.review.answers import Answers, read_answers
from calcdoc.review.grading import grade
from tests.support.commands import write_input
from tests.support.notes import ROOT, example

BEAM = "steel/beam-check"
ANSWERS = ROOT / "tests/answers"


def statuses(name, answers):
    marks = grade(example(name).record, Answers("", {id: amount(typed) for id, typed in answers.items()}))
    return {mark.question.id: mark.status for mark in marks}


def test_right_in_any_unit_and_with_coarser_rounding():
    answers = {"q_e": "8160 Н/м", "M_e": "6860 кН·см", "f": "3,5 см", "shear:utilisation": "0,19"}
    assert set(statuses(BEAM, answers).values()) == {"right"}


def test_a_mistake_and_its_consequences():
    # With q_e = 9: M_e = 9·8,2²/8 = 75,65 and f = 3,542·9/8,16 = 3,907.
    answers = {"q_e": "9 кН/м", "M_e": "75,6 кН·м", "M_m": "84,7 кН·м", "f": "3,91 см", "n_f": "250"}
    assert statuses(BEAM, answers) == {"q_e": "wrong", "M_e": "follows", "M_m": "right", "f": "follows", "n_f": "wrong"}


def test_a_mistake_is_followed_through_steps_left_unanswered():
    answers = {"q_m": "12 кН/м", "bending:utilisation": "0,991"}
    assert statuses(BEAM, answers) == {"q_m": "wrong", "bending:utilisation": "follows"}


def test_a_misread_table_value_is_a_mistake():
    assert statuses(BEAM, {"S_x": "300 см³", "shear:left": "0,243"}) == {"S_x": "wrong", "shear:left": "follows"}


def test_a_mistake_is_followed_into_the_next_element():
    answers = {"beam.Q_m": "200 кН", "post.N": "200 кН"}
    assert statuses("projects/slab-on-steel-beams", answers) == {"beam.Q_m": "wrong", "post.N": "follows"}


def test_numbers_that_cannot_be_carried_on_are_marked_without_a_crash():
    answers = {"alpha_m": "0,9", "zeta": "0,5"}
    assert statuses("concrete/hollow-core-slab", answers) == {"alpha_m": "wrong", "zeta": "wrong"}


def test_the_form_filled_in_and_marked(command, tmp_path):
    task = write_input(tmp_path / "beam.yaml", BEAM)
    assert command("grade", task, "mine.yaml", "--blank")[0] == 0
    form = (tmp_path / "mine.yaml").read_text("utf-8")
    assert "84,72" not in form and command("grade", task, "mine.yaml")[0] == 2
    (tmp_path / "mine.yaml").write_text(
        form.replace("  M_e:", "  M_e: 686 кН·м").replace("  f:", "  f: 35,4 см"), "utf-8"
    )
    status, report = command("grade", task, "mine.yaml")
    assert status == 1 and "Перша помилка – у кроці M_e" in report and "у 10 разів більше" in report
    assert "Має бути: M_e = q_e · L²/8 = 8,16 · 8,2²/8 = 68,58 кН·м" in report
    assert command("grade", task, "mine.yaml", "--blank")[0] == 2


@pytest.mark.parametrize(
    ("line", "message"),
    [("M_e: 68,6", "a.yaml:2: answers.M_e: потрібна одиниця виміру"), ("Me: 68,6 кН·м", "ви мали на увазі «M_e»")],
)
def test_a_bad_answer_is_located(command, tmp_path, line, message):
    (tmp_path / "a.yaml").write_text(f"answers:\n  {line}\n", "utf-8")
    status, output = command("grade", write_input(tmp_path / "beam.yaml", BEAM), "a.yaml")
    assert status == 2 and message in output


def test_a_group_with_variants(command, tmp_path):
    task = write_input(tmp_path / "beam.yaml", BEAM)
    (tmp_path / "v.csv").write_text("variant;span, м\n1;8,2\n2;6\n", "utf-8")
    command("grade", task, "group.xlsx", "--blank", "--variants", "v.csv")
    book = openpyxl.load_workbook(tmp_path / "group.xlsx")
    column = [cell.value for cell in book.active[1]].index("M_m [кН·м]") + 1
    for number, row in enumerate([("A", "1", "84,7"), ("B", "2", "45,4"), ("C", "2", "84,7"), ("D", "9", "1")], 2):
        for place, cell in zip((1, 2, column), row, strict=True):
            book.active.cell(number, place, cell)
    book.save(tmp_path / "group.xlsx")
    status, report = command("grade", task, "group.xlsx", "--variants", "v.csv", "--format", "md")
    assert "| A | 1 | 0 | 0 | – |\n| B | 1 | 0 | 0 | – |\n| C | 0 | 0 | 1 | M\\_m |" in report
    assert status == 2 and "group.xlsx:5: варіант «9» немає" in report


@pytest.mark.parametrize(
    "name", sorted(p.relative_to(ANSWERS).with_suffix("").as_posix() for p in ANSWERS.rglob("*.yaml"))
)
def test_every_slip_in_the_manuals_is_explained(name):
    answers = read_answers(ANSWERS / f"{name}.yaml", example(name).record)
    mistakes = {mark.question.id for mark in grade(example(name).record, answers) if mark.status == "wrong"}
    assert mistakes <= answers.remarks.keys() <= answers.values.keys()


def test_the_decking_manual_slips_in_the_inertia_and_the_deflections_follow():
    record = example("timber/roof-decking").record
    marks = {
        mark.question.id: mark for mark in grade(record, read_answers(ANSWERS / "timber/roof-decking.yaml", record))
    }
    assert (marks["I"].status, marks["I"].power_of_ten) == ("wrong", 1)
    for id in ("w_inst_G", "w_inst_Q", "w_inst", "w_fin", "w_net_fin"):
        assert (marks[id].status, marks[id].causes) == ("follows", ("I",))


def test_the_comparison_page_is_current():
    assert (ROOT / "docs/comparison.md").read_text("utf-8") == comparison.page(), "run `make comparison`"
