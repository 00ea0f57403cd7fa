import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/monolithic-layout"


def test_spans_and_trial_sizes():
    # 19 200 = 10 · 1650 + 2 · 1350 and 30 000 = 3 · 6400 + 2 · 5400; depths are l/15 and l/10, rounded up.
    sizes = {"l_2": 1650, "l_1": 1350, "l_mb": 6600, "l_4": 6400, "l_3": 5400, "h_pl": 60}
    sizes |= {"h_sb": 450, "b_sb": 200, "h_mb": 700, "b_mb": 300}
    assert_figures(example(NAME), {id: (size, "мм") for id, size in sizes.items()} | {"gamma_n": 1.05})


@pytest.mark.parametrize("direction", ["across", "along"])
@pytest.mark.parametrize(("length", "width"), [(18, 12), (25.3, 17.1), (42, 24), (66, 36.6)])
def test_spans_fill_the_building(direction, length, width):
    result = example(NAME, length=f"{length} м", width=f"{width} м", main_beams=direction)
    sides = (width, length) if direction == "across" else (length, width)
    for side, (end, inner, count) in zip(sides, [("l_1", "l_2", "n_pl"), ("l_3", "l_4", "n_sb")], strict=True):
        end, inner = result.value(end, "м"), result.value(inner, "м")
        assert 2 * end + (result.value(count) - 2) * inner == pytest.approx(side, abs=0.002)
        assert 0.8 <= end / inner <= 0.9
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_equal_spans_on_request():
    result = example(NAME, width="18 м", end_span_ratio="1", main_spans="3", slab_spans="3", secondary_spans="5")
    assert_figures(result, {"l_1": (2, "м"), "l_2": (2, "м"), "l_3": (6, "м"), "l_4": (6, "м")})


def test_the_manual_is_stricter_about_one_way_action():
    grid = {"main_spans": "3", "slab_spans": "3", "secondary_spans": "5"}
    assert example(NAME, **grid).failed == ["one_way"]
    assert example(NAME, method="code", **grid).verdict == "pass"


@pytest.mark.parametrize(("consequence", "category", "factor"), [("CC3", "А", 1.25), ("СС1", "Б", 0.975)])
def test_reliability_factor(consequence, category, factor):
    assert example(NAME, consequence_class=consequence, category=category).value("gamma_n") == factor


@pytest.mark.parametrize(("load", "thickness"), [("14 кПа", 70), ("28 кПа", 80)])
def test_thickness_under_a_heavy_load(load, thickness):
    assert example(NAME, live_load=load).value("h_pl", "мм") == thickness


def test_a_shed_is_refused():
    assert "щонайменше 6 м" in errors(example_data(NAME, width="4 м"))


def test_estimates_behind_the_sizes():
    sizes = {"l_2_0": 19200 / 11.7, "l_4_0": 30000 / 4.7, "l_mb_1": 1350 + 3 * 1650}
    sizes |= {"h_sb_0": 6400 / 15, "b_sb_0": 0.4 * 450, "h_mb_0": 660, "b_mb_0": 0.4 * 700}
    assert_figures(example(NAME), {id: (size, "мм") for id, size in sizes.items()} | {"k_l": 5400 / 1650})


def test_the_main_beam_is_deeper_than_the_secondary_and_no_rib_is_too_thin():
    assert example(NAME, secondary_height="700 мм").value("h_mb_0", "мм") == 800
    assert example(NAME, secondary_height="250 мм").value("b_sb_0", "мм") == 150


def test_even_the_code_needs_a_ratio_of_two():
    grid = {"width": "18 м", "end_span_ratio": "1", "main_spans": "3", "slab_spans": "2", "secondary_spans": "5"}
    assert example(NAME, **grid, length="29 м").code_failed == ["one_way"]
    assert example(NAME, **grid).code_verdict == "pass"


def test_the_factor_of_responsibility_may_be_given_or_left_to_the_class():
    assert example(NAME, gamma_n="auto").value("gamma_n") == 1.05
    assert "для класу СС2" not in example(NAME, gamma_n="1,2").markdown
