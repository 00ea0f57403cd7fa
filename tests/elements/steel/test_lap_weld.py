import random

import pytest

from tests.support.joints import LEGS, STEEL, THROAT_STRENGTH, assert_renders, mm, up
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
)

NAME = "steel/lap-weld"


def test_manual_example():
    result = example(NAME)
    figures = {
        "N": (460.8, "кН"),
        "R_wz": (166.5, "МПа"),
        "k_f": (12, "мм"),
        "l_wf": (30.48, "см"),
        "l_wz": (23.06, "см"),
        "L_req": (10.44, "см"),
        "L": (110, "мм"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"


def test_strength_from_the_standard_gives_a_shorter_lap():
    assert_figures(example(NAME, steel="С245"), {"N": (441.6, "кН"), "l_wf": (29.2, "см"), "L": (100, "мм")})


def test_fusion_line_governs_a_strong_weld_metal():
    result = example(NAME, welding={"process": "mechanised", "electrode": "E50А"}, weld_leg="8 мм")
    # 0.9 · 215 = 193.5 exceeds 1.05 · 166.5 = 174.8.
    assert_figures(result, {"l_w_req": (460_800 / (1.05 * 8 * 166.5), "мм")})
    assert "за металом межі сплавлення." in result.markdown
    assert "як для ручного зварювання" in result.markdown


def test_side_welds_alone_carry_the_whole_force():
    assert_figures(example(NAME, end_weld="false"), {"L_req": (304.8 / 2 + 12, "мм"), "L": (170, "мм")})


def test_code_takes_ten_millimetres_off_each_continuous_weld():
    assert_figures(example(NAME, method="code"), {"L_req": ((304.8 - 120 + 10) / 2, "мм")})
    assert_figures(example(NAME, method="code", end_weld="false"), {"L_req": (304.8 / 2 + 10, "мм")})


def test_code_makes_a_selected_lap_longer_and_fails_a_given_one():
    # A leg of 6 mm and a lap of 140 mm carry 756 · 2 · 134 = 202.6 kN by the manual, and 196.6 kN by the code.
    keys = {"tension": "200 кН", "end_weld": "false", "weld_leg": "6 мм"}
    given, selected = example(NAME, lap="140 мм", **keys), example(NAME, **keys)
    assert_only_the_code_fails(given, "weld")
    assert_ratios(given, {"weld": 200 / 196.56}, by_code=True)
    assert passes_both(selected) and selected.value("L", "мм") == 150


def test_every_step_and_check_with_factors():
    result, l_wf = example(NAME, tension="300 кН", **FACTORS), 300_000 * K / (THROAT_STRENGTH * 12)
    lengths = in_millimetres(l_wf=l_wf, l_wz=300_000 * K / (166.5 * 12), l_w_req=l_wf, L_req=(l_wf - 120) / 2 + 12)
    assert_figures(result, lengths | in_millimetres(k_f_max=12, L_min=50 + 12, L=80, l_w1=68, l_w=120 + 2 * 68))
    ratios = {"strip": 300_000 * K / (120 * 16 * 240), "weld": l_wf / 256, "greatest_leg": 1, "least_leg": 6 / 12}
    limits = {"least_length": 50 / 68, "greatest_length": 68 / (85 * 0.7 * 12), "least_lap": 5 * 10 / 80}
    assert_ratios(result, ratios | limits)
    assert_ratios(result, {"weld": l_wf / (120 + 2 * 75)}, by_code=True)
    assert_figures(example(NAME, **FACTORS), {"N": (460.8 / K, "кН")})


def test_a_light_force_leaves_the_lap_to_detailing():
    thick_leg = example(NAME, tension="50 кН", sheet_thickness="12 мм")
    assert_figures(thick_leg, in_millimetres(k_f=14, L_req=14, L_min=4 * 14 + 14))
    assert_ratios(thick_leg, {"least_length": 4 * 14 / (70 - 14)})
    thick_parts = example(NAME, tension="50 кН", sheet_thickness="20 мм", weld_leg="8 мм")
    assert_figures(thick_parts, in_millimetres(k_f_max=16, L_min=5 * 16))


def test_a_short_given_lap_takes_a_smaller_leg():
    # 60 mm less a leg of 12 mm is under the least length of 50 mm.
    result = example(NAME, tension="100 кН", lap="60 мм")
    assert passes_both(result) and result.value("k_f", "мм") == 10


@pytest.mark.parametrize("welding", ["Э42А", {"R_wf": "180 МПа"}])
def test_weld_metal_weaker_than_the_steel_needs_fails(welding):
    # С345 needs Э46, of 200 MPa.
    result = example(NAME, steel="С345", tension="200 кН", welding=welding)
    assert result.failed == ["electrode"]
    assert_ratios(result, {"electrode": 200 / 180})


def test_limits_on_the_leg_and_the_length():
    assert example(NAME, weld_leg="14 мм").failed == ["greatest_leg"]
    assert example(NAME, weld_leg="5 мм", tension="100 кН").failed == ["least_leg"]
    assert example(NAME, weld_leg="6 мм", lap="400 мм").failed == ["greatest_length"]
    assert example(NAME, tension="100 кН", lap="45 мм").failed == ["least_length", "least_lap"]
    assert example(NAME, tension="500 кН").failed == ["strip"]


def test_thin_strip_on_a_thick_sheet_cannot_have_the_least_leg():
    thin = {"thickness": "4 мм", "sheet_thickness": "20 мм"}
    assert_only_the_code_fails(example(NAME, **thin), "least_leg")
    assert_ratios(example(NAME, **thin), {"least_leg": 7 / 4}, by_code=True)


def test_steel_by_figures_needs_its_ultimate_strength():
    assert "R_un" in errors(example_data(NAME, steel={"R_y": "240 МПа"}))


def test_selected_lap_is_the_shortest_that_passes():
    rng = random.Random(41)
    for case in range(8):
        b, t, sheet = rng.randrange(60, 260, 10), rng.choice([8, 10, 12, 16]), rng.choice([8, 10, 12, 16])
        N, has_end = round(rng.uniform(0.1, 0.75) * b * t * 0.24), rng.random() < 0.5
        given = {"width": mm(b), "thickness": mm(t), "sheet_thickness": mm(sheet), "tension": f"{N} кН"}
        given |= {"steel": STEEL, "end_weld": str(has_end)}
        leg = max(leg for leg in LEGS if leg <= min(t, 1.2 * sheet))
        side = (N * 1000 / (THROAT_STRENGTH * leg) - b * has_end) / 2
        loss = max(leg, 5 if has_end else 10)
        lap = up(max(side + loss, 4 * leg + loss, 50 + loss, 5 * min(t, sheet)), 10)
        result = example(NAME, **given)
        assert (result.verdict, result.value("L", "мм")) == ("pass", lap), given
        assert not passes_both(example(NAME, lap=mm(lap - 10), weld_leg=mm(leg), **given)), given
        if case < 3:
            assert_renders(result)
