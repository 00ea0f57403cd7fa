import pytest

from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    passes_both,
)

BEAM = "steel/beam-check"


def test_the_worked_example():
    """Steel manual, task 1."""
    result = example(BEAM)
    figures = {
        "q_e": (8.16, "кН/м"),
        "q_m": (10.08, "кН/м"),
        "M_e": (68.58, "кН·м"),
        "M_m": (84.72, "кН·м"),
        "Q_m": (41.33, "кН"),
        "R_y": (240, "МПа"),
        "R_s": (139.2, "МПа"),
        "f": (3.542, "см"),
        "n_f": 231.5,
    }
    assert_figures(result, figures, 0.001)
    assert [result.check(id)["utilisation"] for id in ("bending", "shear")] == pytest.approx([0.8326, 0.1944], rel=1e-3)
    assert result.failed == ["deflection"]


def test_the_code_takes_the_exact_deflection():
    expected = 5 * 8.16 * 8200**4 / (384 * 206_000 * 6320e4)
    assert example(BEAM, method="code").value("f", "мм") == pytest.approx(expected, rel=1e-3)


def test_a_beam_that_only_the_approximate_deflection_passes():
    """1/231.5 by the manual is 1/222.2 by the code."""
    result = example(BEAM, deflection_limit="1/225")
    assert_only_the_code_fails(result, "deflection")
    assert_ratios(result, {"deflection": 225 / 222.2}, by_code=True)
    assert passes_both(example(BEAM, deflection_limit="1/200"))


def test_the_factors_enter_the_checks():
    result = example(BEAM, **FACTORS)
    assert_ratios(result, {"bending": 0.8326 * K, "shear": 0.1944 * K, "deflection": 1.1 * 250 / 231.5})
    assert_ratios(result, {"deflection": 1.1 * 250 / 222.2}, by_code=True)


def test_a_short_beam_under_a_heavy_load_fails_in_bending_and_shear():
    """M = 60 · 12 · 1²/8 = 90 кН·м and Q = 360 кН."""
    result = example(BEAM, span="1 м", spacing="12 м", design_load="60 кПа", gamma_c="0,8")
    assert result.failed == ["bending", "shear"]
    assert_ratios(result, {"bending": 9000 / (424 * 24 * 0.8), "shear": 0.1944 * 360 / 41.33 / 0.8})


def test_figures_alone_leave_shear_unchecked_and_say_so():
    result = example(BEAM, section={"I_x": "6320 см⁴", "W_x": "424 см³"}, steel={"R_y": "240 МПа"})
    assert [check["id"] for check in result.data["checks"]] == ["bending", "deflection"]
    assert "міцність за дотичними напруженнями (не задано" in result.markdown


def test_a_tube_has_two_webs_and_the_strength_of_plate():
    result = example(BEAM, section="Гн 140x60x6", span="2 м")
    assert result.value("R_y", "МПа") == 230
    assert result.check("shear")["utilisation"] == pytest.approx(10.08 * 45.5 / (489.1 * 1.2 * 13.34), rel=1e-3)


def test_a_missing_figure_is_named():
    assert "section: бракує характеристики W_x" in errors(example_data(BEAM, section={"I_x": "6320 см⁴"}))


def test_swapped_loads_draw_a_warning():
    assert "переплутано" in example(BEAM, service_load="5 кПа").warnings
