import random

import pytest

from tests.support.joints import PLATES, STEEL, THROAT_STRENGTH, assert_renders, mm
from tests.support.notes import assert_figures, example
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
)

NAME = "steel/truss-support-node"


def test_example_by_hand():
    result = example(NAME, weld_legs=["7 мм", "9 мм"])
    height = result.value("h_ф", "мм")
    figures = {
        "b_оп": (270, "мм"),
        "t_оп_req": (1.2 * 280_000 / (270 * 240), "мм"),
        "t_оп": (12, "мм"),
        "chord.heel.l_wo_req": (0.7 * 280_000 / (2 * 9 * THROAT_STRENGTH) + 9, "мм"),
        "brace.heel.l_wo_req": (0.7 * 396_000 / (2 * 9 * THROAT_STRENGTH) + 9, "мм"),
        "brace.toe.l_wn_req": (0.3 * 396_000 / (2 * 7 * THROAT_STRENGTH) + 7, "мм"),
        "flange.k_f_req": (280_000 / (2 * height * THROAT_STRENGTH), "мм"),
        "flange.k_f": (7, "мм"),
        "h_оп": (height + 20, "мм"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"


def test_gusset_grows_for_the_welds_of_the_flange():
    # The manual needs 397 mm, and the code 10 mm more.
    result = example(NAME, reaction="1400 кН")
    assert_figures(result, {"h_ф_req": (1_400_000 / (2 * 14 * THROAT_STRENGTH), "мм"), "h_ф": (410, "мм")})
    assert result.verdict == "pass"
    assert_renders(result)
    assert example(NAME, reaction="1400 кН", gusset_height="390 мм").failed == ["flange.weld"]
    assert_only_the_code_fails(example(NAME, reaction="1400 кН", gusset_height="400 мм"), "flange.weld")


def test_every_step_and_check_with_factors():
    result, Q = example(NAME, reaction="1400 кН", steel=STEEL, **FACTORS), 1_400_000 * K
    height, t_req = Q / (2 * 14 * THROAT_STRENGTH), 1.2 * Q / (270 * 240)
    sizes = in_millimetres(s_min=12 + 2 * (9 + 40), b_оп_min=2 * 125 + 12, t_оп_req=t_req, t_оп=32, h_ф_req=height)
    assert_figures(result, sizes | in_millimetres(h_ф=500, h_оп=520))
    assert_ratios(result, {"flange": t_req / 32, "flange_thickness": 12 / 32, "flange.weld": height / 500})
    # The end bears with 370 / 1.05 ≈ 350 MPa.
    assert_ratios(result, {"flange": t_req * 240 / 350 / 32, "flange.weld": height / 490}, by_code=True)


def test_bolts_set_the_width_beside_narrow_members():
    members = {"chord": {"section": "2L70x6", "force": "100 кН"}, "brace": {"section": "2L70x6", "force": "-140 кН"}}
    result = example(NAME, flange_width="170 мм", **members)
    assert result.failed == ["flange_width"]
    assert_ratios(result, {"flange_width": (110 + 2 * 1.35 * 23) / 170})


def test_code_bears_on_the_end_of_a_short_projection():
    result = example(NAME, reaction="1400 кН", method="code")
    assert_figures(result, {"t_оп_req": (1.2 * 1_400_000 / (270 * 360), "мм"), "t_оп": (18, "мм")})
    assert_renders(result)
    # 20 mm is within 1.5 · 14 mm, and beyond 1.5 · 12 mm.
    bearing = example(NAME, method="code", flange_thickness="14 мм")
    assert_figures(bearing, {"t_оп_req": (1.2 * 280_000 / (270 * 360), "мм")})
    assert_figures(example(NAME, method="code"), {"t_оп_req": (1.2 * 280_000 / (270 * 240), "мм")})


def test_reaction_that_cannot_balance_the_diagonal_draws_a_warning():
    assert "реакція менша" in example(NAME, reaction="140 кН").warnings
    assert not example(NAME).warnings


def test_given_sizes_are_checked():
    assert example(NAME, flange_thickness="10 мм").failed == ["flange_thickness"]
    assert example(NAME, flange_width="260 мм").failed == ["flange_width"]
    assert example(NAME, reaction="700 кН", flange_thickness="12 мм").failed == ["flange"]
    assert example(NAME, gusset_height="200 мм").failed == ["gusset_height"]


@pytest.mark.sweep
def test_selected_flange_is_the_thinnest_that_passes():
    rng = random.Random(47)
    for case in range(5):
        Q, width = rng.randrange(300, 1200), rng.randrange(270, 330, 10)
        given = {"reaction": f"{Q} кН", "flange_width": mm(width), "steel": STEEL}
        given["brace_angle"] = f"{rng.randrange(25, 66)}°"
        t = next(t for t in PLATES if t >= max(12, 1.2 * Q * 1000 / (width * 240)))
        result = example(NAME, **given)
        assert (result.verdict, result.value("t_оп", "мм")) == ("pass", t), given
        assert 2 * result.value("h_ф", "мм") * result.value("flange.k_f", "мм") * THROAT_STRENGTH >= Q * 1000
        assert example(NAME, flange_thickness=mm(PLATES[PLATES.index(t) - 1]), **given).verdict == "fail", given
        if case < 3:
            assert_renders(result)
