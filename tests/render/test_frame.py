import io

import pytest
from pypdf import PdfReader

import calcdoc
from tests.support.notes import example

PAGE = {"author": "[Автор]", "designation": "КР_07 & ПЗ", "institution": "[Дуже довга назва закладу освіти] " * 3}


def framed():
    return example("projects/slab-on-steel-beams", frame="true", title_page=PAGE)


def assert_title_blocks(pdf):
    cover, first, *rest = ("".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages)
    assert "[Автор]" in first and str(len(rest) + 2) in first
    assert all("КР_07&ПЗ" in page and "[Автор]" not in page for page in rest)
    assert cover.count("КР_07&ПЗ") == 1


def test_typst():
    assert_title_blocks(framed().file("pdf"))


@pytest.mark.sweep
def test_latex(program):
    program("xelatex")
    assert_title_blocks(calcdoc.render(framed().record, "pdf", engine="latex")["note.pdf"])


@pytest.mark.sweep
def test_word(office):
    assert_title_blocks(office(framed().file("docx"), "pdf").read_bytes())


@pytest.mark.parametrize("format", ["html", "md"])
def test_formats_without_pages_have_no_frame(format):
    assert framed().file(format) == example("projects/slab-on-steel-beams", title_page=PAGE).file(format)
