import math

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.prestress import assert_utilisations, cracked

FATIGUE = "concrete/fatigue"
STRENGTH = 0.85 * math.exp(0.25 * (1 - math.sqrt(28 / 180))) * 17 * (1 - 22 / 250)


def by_stresses(most, least, **keys):
    stresses = {"max_stress": f"{most * STRENGTH:.3f} МПа", "min_stress": f"{least * STRENGTH:.3f} МПа"}
    result = run({"element": FATIGUE, "concrete": "C25/30", **stresses, **keys})
    assert recalculate(result.markdown)
    return result


def test_stresses_from_moments():
    alpha = 210 / 32.5
    x, slope = cracked(250, 700, [(alpha * 1520.5, 650)], 1e6, top=(550, 120))
    figures = {
        "f_cd_fat": (STRENGTH, "МПа"),
        "E_equ": 190 * slope * x / STRENGTH + 0.43 * math.sqrt(1 - 70 / 190),
        "E_cd_lim": 0.5 + 0.45 * 70 * slope * x / STRENGTH,
        "Deltasigma_s": (alpha * 120 * slope * (650 - x), "МПа"),
    }
    assert_figures(example(FATIGUE), figures)
    assert example(FATIGUE, min_moment="50 кН·м").failed == ["steel_fatigue"]


def test_the_main_condition_decides():
    assert by_stresses(0.55, 0).verdict == "pass"  # 0.55 + 0.43 < 1, though 0.55 > 0.5
    assert by_stresses(0.89, 0.88).verdict == "pass"
    assert by_stresses(0.6, 0).failed == ["concrete_fatigue"]


def test_tension_counts_as_no_stress():
    assert_figures(by_stresses(0.4, -0.1), {"E_equ": 0.83, "E_cd_lim": 0.5})


def test_tendons_bear_a_wider_range():
    assert by_stresses(0.4, 0.1, steel_stress_range="150 МПа").failed == ["steel_fatigue"]
    assert by_stresses(0.4, 0.1, steel_stress_range="150 МПа", prestressed=True).verdict == "pass"


def test_refuses_an_incomplete_or_inverted_cycle():
    assert "bars" in errors(example_data(FATIGUE, bars=None))
    assert "min_moment" in errors(example_data(FATIGUE, min_moment="300 кН·м"))


def test_the_margins():
    result = by_stresses(0.6, 0.3, steel_stress_range="120 МПа")
    assert_utilisations(result, {"concrete_fatigue": 0.6 + 0.43 * math.sqrt(0.5), "steel_fatigue": 120 * 1.15 / 162.5})
    assert "спрощену умову виконано" in result.markdown
    assert "спрощеної умови не виконано" in by_stresses(0.55, 0).markdown
    assert_figures(by_stresses(0.95, 0.94), {"E_cd_lim": 0.9})
