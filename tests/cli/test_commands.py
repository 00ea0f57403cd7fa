import errno
import os
import subprocess
import sys

import pytest

import calcdoc
from calcdoc.cli.main import main
from tests.support.notes import INPUTS

SLAB, BEAM = str(INPUTS / "concrete/hollow-core-slab.yaml"), str(INPUTS / "steel/beam-check.yaml")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def calcdoc_process(*arguments, **environment):
    command = [sys.executable, "-m", "calcdoc", *arguments]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=True).stdout


def test_build_writes_pdf_and_html_and_names_the_failed_check(tmp_path, capsys):
    assert main(["build", BEAM]) == 0
    assert sorted(files(tmp_path)) == ["beam-check.html", "beam-check.pdf"]
    assert "не виконується умова «жорсткість» (використання 1,08)" in capsys.readouterr().out


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        arguments = ("build", SLAB, "--format", "pdf,html,md,tex,docx,json", "--output", f"тека {seed}")
        calcdoc_process(*arguments, PYTHONHASHSEED=seed, TZ=zone)
    first = files(tmp_path / "тека 1")
    assert len(first) == 12 and first == files(tmp_path / "тека 2")


def test_a_bad_input_does_not_stop_the_others(tmp_path, capsys):
    assert main(["build", "missing.yaml", SLAB, "--format", "json"]) == 2
    assert list(files(tmp_path)) == ["hollow-core-slab.json"]
    assert capsys.readouterr().err == "missing.yaml: такого файлу немає\n"


def test_a_full_disk_leaves_the_earlier_files_whole(tmp_path, monkeypatch, capsys):
    (tmp_path / "beam-check.html").write_text("earlier")

    def full(descriptor):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", full)
    assert main(["build", BEAM, "--format", "html,json"]) == 2
    assert files(tmp_path) == {"beam-check.html": b"earlier"}
    assert "на диску немає місця" in capsys.readouterr().err


def test_a_note_overwrites_neither_its_input_nor_another_note(tmp_path, capsys):
    (tmp_path / "beam-check.json").write_text('{"element": "sheet", "steps": ["a = 1"]}')
    before = files(tmp_path)
    assert main(["build", "beam-check.json", "--format", "json"]) == 2
    assert main(["build", "beam-check.json", BEAM]) == 2
    assert files(tmp_path) == before and capsys.readouterr().err.count("затерл") == 2


def test_a_missing_xelatex_says_what_to_install(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main(["build", SLAB, "--engine", "latex"]) == 2
    assert "texlive-xetex" in capsys.readouterr().err and files(tmp_path) == {}


@pytest.mark.parametrize(("inputs", "status"), [([SLAB], 0), ([SLAB, BEAM], 1), ([BEAM, "missing.yaml"], 2)])
def test_check_prints_the_table_and_writes_nothing(tmp_path, capsys, inputs, status):
    assert main(["check", *inputs]) == status
    assert "Використання" in capsys.readouterr().out and files(tmp_path) == {}


def test_list(capsys):
    assert main(["list"]) == 0
    titles = dict(line.split(maxsplit=1) for line in capsys.readouterr().out.splitlines())
    assert titles["concrete/hollow-core-slab"] == "Розрахунок багатопорожнинної плити перекриття"


def test_new_survives_a_redirect_in_any_locale(tmp_path):
    starter = calcdoc_process("new", "concrete/hollow-core-slab", PYTHONIOENCODING="cp1252")
    (tmp_path / "slab.yaml").write_bytes(starter)
    assert "# Відстань між осями ригелів l, м" in starter.decode() and main(["check", "slab.yaml"]) == 0


def test_version():
    assert calcdoc_process("--version").decode().split() == ["calcdoc", calcdoc.__version__]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "бракує аргументів: КОМАНДА"),
        (["bild"], "невідоме значення 'bild'"),
        (["build", SLAB, "--format", "doc"], "невідомий формат «doc»"),
        (["build", SLAB, "--output"], "бракує значення"),
        (["list", "--all"], "невідомі аргументи: --all"),
    ],
)
def test_usage_errors_are_ukrainian(capsys, arguments, message):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    assert message in capsys.readouterr().err


def test_start_up_loads_only_what_is_used():
    code = (
        "import sys; from calcdoc.cli.main import main;"
        f"main(['build', {BEAM!r}, '--format', 'html']); print(*sys.modules, file=sys.stderr)"
    )
    loaded = set(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stderr.decode().split())
    assert not loaded & {"sympy", "typst", "docx", "pylatex", "numpy", "calcdoc.structures.concrete"}
