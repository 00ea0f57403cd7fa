"""Our files in the programs that people open them with."""

import io
import re
import subprocess
import zipfile
from dataclasses import replace

import pytest

import calcdoc
from calcdoc.render.saving import save
from tests.support.awkward import NOTES, awkward, note

pytestmark = pytest.mark.sweep
each_note = pytest.mark.parametrize("name", NOTES)
POINTS_PER_MM = 72 / 25.4


def assert_within_margins(program, pdf):
    boxes = subprocess.run([program("pdftotext"), "-bbox", pdf, "-"], capture_output=True, check=True).stdout.decode()
    words = re.findall(r'<word xMin="([-\d.]+)" yMin="[-\d.]+" xMax="([-\d.]+)"[^>]*>(.*?)<', boxes)
    outside = [
        word for left, right, word in words if float(left) < 24 * POINTS_PER_MM or float(right) > 196 * POINTS_PER_MM
    ]
    assert words and outside == []


@each_note
def test_typst_pdf_keeps_within_the_margins(name, program, tmp_path):
    unframed = replace(note(name).record, frame=False)
    (tmp_path / "note.pdf").write_bytes(calcdoc.render(unframed, "pdf")["note.pdf"])
    assert_within_margins(program, tmp_path / "note.pdf")


@each_note
def test_xelatex_has_every_glyph_and_no_overfull_line(name, program, tmp_path):
    command = [program("xelatex"), "-no-shell-escape", "-interaction=nonstopmode", "-no-pdf", "моя записка.tex"]
    save(tmp_path, calcdoc.render(note(name).record, "tex", name="моя записка"))
    for _ in range(2 if note(name).record.is_project else 1):
        status = subprocess.run(command, cwd=tmp_path, capture_output=True).returncode
    log = (tmp_path / "моя записка.log").read_text("utf-8", "replace")
    assert re.findall(r"^(?:!|Missing character|Overfull).*", log, re.MULTILINE) == [] and status == 0


def test_the_latex_engine_prints_text_as_text_and_repeats_its_bytes(program, tmp_path):
    program("xelatex")
    first, second = (calcdoc.render(awkward().record, "pdf", engine="latex")["note.pdf"] for _ in range(2))
    (tmp_path / "note.pdf").write_bytes(first)
    text = subprocess.run([program("pdftotext"), tmp_path / "note.pdf", "-"], capture_output=True).stdout.decode()
    assert r"\input{x} #read(1) <script> {{ 7*7 }} $ 5% & a_b | ~ ^ --" in text
    assert "Продовження таблиці" in text and first == second


@each_note
def test_libreoffice_opens_word_with_its_equations(name, office):
    content = note(name).file("docx")
    opened = office(content, "fodt").read_text("utf-8")
    written = zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").count(b"<m:oMath>")
    assert opened.count("</math>") == written > 0 and "<merror" not in opened


def test_long_equations_keep_within_the_margins_in_word(program, office):
    assert_within_margins(program, office(awkward().file("docx"), "pdf"))


@each_note
def test_chromium_needs_no_network_and_fits_a_phone(name, browser, tmp_path):
    (tmp_path / "note.html").write_bytes(note(name).file("html"))
    with browser.new_context(viewport={"width": 360, "height": 740}, offline=True) as context:
        page, requests, complaints = context.new_page(), [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto((tmp_path / "note.html").as_uri())
        assert requests == [page.url] and complaints == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert page.evaluate(
            "[...document.querySelectorAll('math, svg')].every(e => e.getBoundingClientRect().width > 0)"
        )
