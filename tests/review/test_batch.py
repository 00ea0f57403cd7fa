import csv
import datetime
import io

import openpyxl
import pytest

import calcdoc
from calcdoc.reading.loading import read_source
from calcdoc.reading.variants import read_variants
from calcdoc.structures.registry import element_ids
from tests.support.commands import write_input
from tests.support.notes import Result, run, sheet_data

SLAB, BEAM = "concrete/hollow-core-slab", "steel/beam-check"


def variants_of(tmp_path, source, table, name="t.csv", encoding="utf-8"):
    if isinstance(table, str):
        (tmp_path / name).write_bytes(table.encode(encoding))
    variants = read_variants(read_source(write_input(tmp_path / "base.yaml", source)), tmp_path / name)
    return [Result(variants.record(row)[0]) for row in variants.table.rows]


def workbook(tmp_path, rows, formats=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, format in formats:
        book.active[cell].number_format = format
    book.save(tmp_path / "t.xlsx")


def test_notes_and_answer_key(command, tmp_path):
    (tmp_path / "t.csv").write_text(
        "варіант;span, м;live_load\n1;6;\n2;5,4;2 кПа\n3;шість;2 кПа\n4;6;28 кПа\n", "utf-8"
    )
    status, output = command(
        "batch", write_input(tmp_path / "slab.yaml", SLAB), "t.csv", "--format", "pdf", "--output", "o"
    )
    assert status == 2 and "t.csv:4: стовпець «span, м»: «шість» не є числом" in output and "4 з 4" in output
    names = ["slab-1.pdf", "slab-2.pdf", "slab-4.pdf", "slab-answers.csv", "slab-answers.xlsx"]
    assert sorted(path.name for path in (tmp_path / "o").iterdir()) == names
    key = list(csv.DictReader(io.StringIO((tmp_path / "o/slab-answers.csv").read_text("utf-8-sig")), delimiter=";"))
    assert [row["Висновок"] for row in key] == ["умови виконуються", "умови виконуються", "", "умови не виконуються"]
    assert (key[0]["M_max [кН·м]"], key[0]["Робоча арматура (bars)"]) == ("53,52", "8Ø12 А400С")
    head, _, second, *_ = openpyxl.load_workbook(tmp_path / "o/slab-answers.xlsx").active.values
    assert second[head.index("M_max [кН·м]")] == pytest.approx(7.17 * 1.5 * 5.04**2 / 8, rel=1e-3)


def test_a_cell_becomes_neither_a_path_nor_a_formula(command, tmp_path):
    (tmp_path / "t.csv").write_text("variant;a\n../../x;1\n=1+1;2\n/x;3\n", "utf-8")
    base = write_input(tmp_path / "s.yaml", sheet_data("a = 0", "b = -a"))
    status, output = command("batch", base, "t.csv", "--format", "json", "--output", "o", "--jobs", "1")
    assert status == 2 and "t.csv:4: варіант «/x» дав би ту саму назву файлу, що й рядок 2" in output
    assert sorted(path.name for path in tmp_path.rglob("*.json")) == ["s-1-1.json", "s-x.json"]
    assert "'=1+1;2;" in (key := (tmp_path / "o/s-answers.csv").read_text("utf-8-sig")) and ";-2;" in key
    cell = openpyxl.load_workbook(tmp_path / "o/s-answers.xlsx").active["A3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize(
    ("table", "encoding"),
    [
        ("span [м],deflection_limit\n7.5,1/200\n", "utf-8"),
        ('"span, м",deflection_limit\r\n"7,5",1/200\r\n', "utf-8-sig"),
        ("Варіанти, група 1;;\n;;\n№;span (мм);deflection_limit;# примітка\n\n1;7 500;1/200;будь-що\n;;\n", "cp1251"),
        ("span\tdeflection_limit\n7,5 м\t0,005\n", "utf-16"),
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, table, encoding):
    (result,) = variants_of(tmp_path, BEAM, table, encoding=encoding)
    assert (result.value("L", "м"), result.value("f_u", "мм")) == (7.5, 37.5)


def test_xlsx_numbers_and_percentages(tmp_path):
    workbook(tmp_path, [["Завдання"], [], ["span, м", "tolerance"], [0.1 + 8.1, 0.1]], [("B4", "0%")])
    (result,) = variants_of(tmp_path, BEAM, None, "t.xlsx")
    assert (result.value("L", "м"), result.verdict) == (8.2, "pass")


@pytest.mark.parametrize(
    ("cell", "message"),
    [(datetime.date(1950, 1, 1), "на дату"), (datetime.time(1, 15), "на дату або час"), ("=1/250", "формула без")],
)
def test_what_a_spreadsheet_did_to_a_limit_is_named(tmp_path, cell, message):
    workbook(tmp_path, [["deflection_limit"], [cell]])
    with pytest.raises(calcdoc.InputError, match=f"t.xlsx:2: стовпець «deflection_limit»: .*{message}"):
        variants_of(tmp_path, BEAM, None, "t.xlsx")


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (
            "span;spasing\n6 м;2 м",
            "t.csv:1: стовпець «spasing»: невідомий ключ «spasing»; можливо, ви мали на увазі «spacing»",
        ),
        ("span;span\n6 м;7 м", "повторюється"),
        ("span, парсек;steel\n6;С245", "невідома одиниця"),
        ("span,spacing\n6,5 м,2 м", "десяткова кома"),
        ("deflection_limit\nJan-50", "на дату"),
        ("span\n", "жодного рядка"),
        ("a;b\n1;2", "не знайдено рядка заголовків"),
        ("section.I_x\n5 кН", "t.csv:2: стовпець «section.I_x»: потрібне значення"),
    ],
)
def test_bad_tables(tmp_path, table, message):
    with pytest.raises(calcdoc.InputError, match=message):
        variants_of(tmp_path, BEAM, table)


def test_nested_keys(tmp_path):
    (slab,) = variants_of(tmp_path, SLAB, "layers.2.thickness, мм;layers[1].gamma_f;title_page.variant\n50;1,1;7")
    assert (slab.value("g_2", "кПа"), slab.value("g_1", "кПа"), slab.record.title_page.variant) == (1.3, 0.132, "7")
    (beam,) = variants_of(tmp_path, BEAM, "steel.R_y;section\n200 МПа;35Б1")
    assert (beam.value("R_y", "МПа"), beam.value("t_w", "мм")) == (200, 6.2)
    (project,) = variants_of(tmp_path, "projects/slab-on-steel-beams", "slab.span;loads.g_б\n4,2 м;1 кН/м")
    assert (project.value("beam.B", "м"), project.value("loads.g_б", "кН/м")) == (4.2, 1)


@pytest.mark.sweep
@pytest.mark.parametrize("element", element_ids())
def test_the_starter_table_gives_the_starter_note(command, tmp_path, element):
    assert (
        command("new", element, "--output", "a.yaml")[0]
        == command("new", element, "--table", "--output", "t.xlsx")[0]
        == 0
    )
    variants = read_variants(read_source("a.yaml"), tmp_path / "t.xlsx")
    assert Result(variants.record(variants.table.rows[0])[0]).data == run((tmp_path / "a.yaml").read_text("utf-8")).data


def test_a_starter_never_replaces_a_file(command, tmp_path):
    (tmp_path / "t.csv").write_text("mine")
    assert command("new", BEAM, "--table", "--output", "t.csv")[0] == 2 and (tmp_path / "t.csv").read_text() == "mine"
    assert "variant;span;spacing" in command("new", BEAM, "--table")[1]
