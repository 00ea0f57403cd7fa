import math
import random

import pytest

from tests.support.joints import STEEL, THROAT_STRENGTH, assert_renders, mm
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
)

NAME = "steel/truss-tube-node"
SINE = math.sin(math.radians(50))


def member(**keys):
    return {"section": "Гн 100x100x4", "force": "195 кН", "angle": "50°"} | keys


def test_example_by_hand():
    contours = [2 * (side / SINE + side) for side in (120, 100)]
    gap = 2 * (90 + 10) / math.tan(math.radians(50)) - (120 + 100) / (2 * SINE)
    figures = {"e": (10, "мм"), "g_21": (gap, "мм")}
    for number, (contour, force) in enumerate(zip(contours, (260_000, 195_000), strict=True), 1):
        figures[f"member_{number}.l_w"] = (contour, "мм")
        figures[f"member_{number}.k_f_req"] = (force / (THROAT_STRENGTH * contour), "мм")
        figures[f"member_{number}.k_f"] = (4, "мм")
    assert_figures(example(NAME), figures)
    assert example(NAME).verdict == "pass"


@pytest.mark.parametrize(("force", "inspected", "share"), [(300, False, 0.85), (300, True, 1), (-300, False, 1)])
def test_butt_weld_where_a_fillet_is_not_enough(force, inspected, share):
    result = example(NAME, members=[member(force=f"{force} кН")], steel=STEEL, inspected=str(inspected))
    expected = 300_000 / (4 * 2 * (100 / SINE + 100) * share * 240)
    assert result.check("member_1.butt_weld")["utilisation"] == pytest.approx(expected, rel=0.002)
    assert_renders(result)


def test_kind_of_weld_can_be_fixed():
    assert example(NAME, members=[member(force="300 кН", weld="fillet")]).failed == ["member_1.weld"]
    assert "стиковий" in example(NAME, members=[member(weld="butt")]).adopted("member_1.weld")
    assert "не має катета" in errors(example_data(NAME, members=[member(weld="butt", weld_leg="4 мм")]))


def test_a_butt_weld_is_selected_where_the_least_leg_is_too_thick():
    # A chord of 8 mm needs a leg of 5 mm, and a wall of 4 mm allows 4.8 mm.
    selected = example(NAME, chord="Гн 180x140x8", members=[member()])
    assert passes_both(selected) and "стиковий" in selected.adopted("member_1.weld")
    given = example(NAME, chord="Гн 180x140x8", members=[member(weld="fillet")])
    assert_only_the_code_fails(given, "member_1.least_leg")


def test_every_step_and_check_with_factors():
    members = [member(force="-150 кН", angle="130°"), member(force="330 кН", weld="butt", section="Гн 120x120x4")]
    result = example(NAME, members=members, steel=STEEL, **FACTORS)
    spread, prints = 2 / math.tan(math.radians(50)), (120 + 100) / (2 * SINE)
    assert_figures(result, in_millimetres(e_21=(20 + prints) / spread - 90))
    ratios = {"width": 120 / 140, "gap_21": 20 / (100 * spread - prints), "eccentricity": 10 / (0.25 * 180)}
    ratios["member_1.weld"] = 150_000 * K / (4 * THROAT_STRENGTH * 2 * (100 / SINE + 100))
    ratios["member_2.butt_weld"] = 330_000 * K / (4 * 0.85 * 240 * 2 * (120 / SINE + 120))
    assert_ratios(result, ratios)
    assert example(NAME, members=[member(force="500 кН")]).failed == ["member_1.butt_weld"]


def test_ten_millimetres_bind_a_given_leg_too():
    thick = member(section="Гн 200x200x10", weld_leg="12 мм")
    assert example(NAME, chord="Гн 200x200x10", members=[thick]).failed == ["member_1.greatest_leg"]


def test_turned_section_swaps_its_sides():
    result = example(NAME, members=[member(section="Гн 120x80x4", turned="true")])
    assert_figures(result, {"member_1.l_w": (2 * (80 / SINE + 120), "мм")})


def test_layout_limits():
    assert example(NAME, eccentricity="5 мм").failed == ["gap_21"]
    assert example(NAME, eccentricity="0").failed == ["gap_21"]
    assert example(NAME, chord="Гн 120x120x5", gap="40 мм").failed == ["eccentricity"]
    assert example(NAME, members=[member(section="Гн 160x160x5")]).failed == ["width"]


def test_node_with_a_post():
    small = {"section": "Гн 50x50x4", "force": "40 кН"}
    members = [member(angle=f"{angle}°", **small) for angle in (35, 90, 145)]
    result = example(NAME, members=members)
    gap = 90 / math.tan(math.radians(35)) - 25 / math.sin(math.radians(35)) - 25
    assert_figures(result, {"e": (0, "мм"), "g_12": (gap, "мм"), "g_23": (gap, "мм")})
    assert_renders(result)


def test_selected_leg_is_the_smallest_that_passes():
    rng = random.Random(46)
    for case in range(16):
        side, t, angle = rng.choice([100, 120, 140]), rng.choice([5, 6, 7, 8]), rng.randrange(30, 150)
        contour = 2 * (side / math.sin(math.radians(angle)) + side)
        N = round(rng.uniform(0.3, 0.98) * int(1.2 * t) * THROAT_STRENGTH * contour / 1000)
        leg = max(5, math.ceil(N * 1000 / (THROAT_STRENGTH * contour)))
        brace = {"section": f"Гн {side}x{t}", "force": f"{N} кН", "angle": f"{angle}°"}
        given = {"chord": "Гн 200x200x8", "steel": STEEL}
        result = example(NAME, members=[brace], **given)
        assert (result.verdict, result.value("member_1.k_f", "мм")) == ("pass", leg), brace
        assert example(NAME, members=[brace | {"weld_leg": mm(leg - 1)}], **given).verdict == "fail", brace
        if case < 3:
            assert_renders(result)
