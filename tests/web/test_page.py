import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calcdoc.structures.registry import element_ids
from tests.support.notes import EXAMPLES, example, example_of, run

SLAB = "concrete/hollow-core-slab"
expect.set_options(timeout=60_000)


def pick(page, id):
    page.locator(f"[data-id='{id}']").click()
    expect(note(page).locator("main")).to_be_attached()


def note(page):
    return page.frame_locator("#note")


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return Path(download.value.path())


def test_the_main_job(page):
    page.get_by_label("Пошук у каталозі").fill("багатопорожнинна плита")
    expect(page.locator("[data-id='steel/beam-check']")).to_have_count(0)
    pick(page, SLAB)
    bar = page.locator(".bar", has_text="Міцність нормального перерізу")
    expect(bar).to_contain_text("0,87")
    bar.click()
    expect(note(page).locator("#check-bending")).to_be_in_viewport()
    scrolled = page.evaluate("document.getElementById('note').contentWindow.scrollY")

    load = page.get_by_label("Характеристичне змінне навантаження")
    load.fill("5")
    expect(note(page).locator("body")).to_contain_text("8Ø14")
    expect(bar).to_contain_text("0,77")
    expect(note(page).locator("#step-M_max .changed")).to_have_text(["16,16", "64,26"])
    expect(note(page).locator("#step-l_0 .changed")).to_have_count(0)
    assert page.evaluate("document.getElementById('note').contentWindow.scrollY") == scrolled > 0

    load.fill("5 кН")
    expect(page.locator("[data-key=live_load] .message")).to_contain_text("кН/м²")
    expect(load).to_have_attribute("aria-invalid", "true")
    expect(note(page).locator("body")).to_contain_text("8Ø14")

    load.fill("4,75")
    expect(page.locator("[data-key=live_load] .message")).to_be_hidden()
    assert "4,75 кН/м²" in PdfReader(downloaded(page, "PDF")).pages[0].extract_text().replace("\u00a0", " ")
    assert "word/document.xml" in zipfile.ZipFile(downloaded(page, "Word")).namelist()
    assert "note.tex" in zipfile.ZipFile(downloaded(page, "LaTeX")).namelist()

    page.reload()
    expect(page.get_by_label("Характеристичне змінне навантаження")).to_have_value("4,75")


def test_lists_and_fixed_choices(page):
    pick(page, SLAB)
    page.get_by_label("Робоча арматура: підібрати").uncheck()
    page.keyboard.type("8d10")
    expect(page.locator("#verdict")).to_have_text("Умови не виконуються")
    page.get_by_label("Вилучити пункт 1").click()
    page.get_by_label("Додати: Шари підлоги").click()
    page.keyboard.type("Плитка: #1")
    expect(page.locator("[data-key='layers[3].gamma_f'] .message")).to_contain_text("обов’язковий")
    page.locator("[name='layers[3].load']").fill("0,5")
    page.locator("[name='layers[3].gamma_f']").fill("1,1")
    expect(note(page).locator("body")).to_contain_text("Плитка: #1")
    saved = run(downloaded(page, "Зберегти дані").read_text("utf-8"))
    assert (saved.value("g", "кПа"), saved.failed) == (pytest.approx(4.77 - 0.144 + 0.55), ["bending"])


def test_a_file_is_opened_and_saved_losing_nothing(page, tmp_path):
    text = "# Мій варіант\nelement: sheet\nsteps:\n"
    text += "  - a = 2 м  # проліт\n  - text: |\n      Один\n\n      # два\nmine: 1\n"
    (tmp_path / "a.yaml").write_bytes(text.encode("cp1251"))
    expect(page.get_by_label("Пошук у каталозі")).to_be_focused()
    page.keyboard.press("Escape")
    page.locator("#file").set_input_files(tmp_path / "a.yaml")
    expect(page.locator("#alerts")).to_contain_text("mine: невідомий ключ")
    page.locator("[name='steps[1].formula']").fill("a = 3 м")
    assert downloaded(page, "Зберегти дані").read_text("utf-8") == (
        '# Мій варіант\nelement: sheet\nsteps:\n  # проліт\n  - a = 3 м\n  - text: "Один\\n\\n# два\\n"\nmine: 1\n'
    )


def test_by_keyboard_on_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    expect(page.get_by_label("Пошук у каталозі")).to_be_focused()
    page.keyboard.type("beam-check")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(page.locator("#brief")).to_have_text("Умови не виконуються")
    for _ in range(12):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.name") == "span":
            break
    page.keyboard.type("7")
    expect(page.locator("#brief")).to_have_text("Умови виконуються")
    page.get_by_role("button", name="Записка", exact=True).press("Enter")
    expect(page.locator("#note")).to_be_visible()
    assert page.evaluate("[document.documentElement, document.forms[0]].every(node => node.scrollWidth <= 360)")


@pytest.mark.sweep
@pytest.mark.parametrize("id", [*element_ids(), *(name for name in EXAMPLES if name.startswith("projects/"))])
def test_a_form_round_trips_its_example(page, id):
    pick(page, id)
    # Every box writes back what it shows, as if it had been retyped.
    page.evaluate(
        "document.querySelectorAll('.control > [name]').forEach(box => box.dispatchEvent(new Event('input')))"
    )
    saved = run(downloaded(page, "Зберегти дані").read_text("utf-8"))
    assert saved.markdown == example(id if id.startswith("projects/") else example_of(id)).markdown


def test_a_failure_by_the_code_alone(page):
    pick(page, "steel/beam-check")
    page.get_by_label("Граничний відносний прогин").fill("1/228")
    verdict = page.locator("#verdict")
    expect(verdict).to_have_text("За навчальною методикою умови виконуються, а за нормами умови не виконуються")
    expect(verdict).to_have_class("fail")
    bar = page.locator(".bar.fail")
    expect(bar).to_contain_text("Жорсткість (за нормами)1,03")
    bar.click()
    expect(note(page).locator("#code-verdict")).to_be_in_viewport()
