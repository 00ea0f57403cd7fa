import random

import pytest

from tests.support.joints import FRICTION, STEEL, assert_renders, fewest_friction_bolts
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_ratios,
    in_millimetres,
    passes_both,
)

NAME = "steel/friction-joint"


def test_manual_example():
    result = example(NAME)
    figures = {"d_b": (20, "мм"), "d": (23, "мм"), "Q_bh": (70.74, "кН"), "n_req": 3.357, "n": 4}
    assert_figures(result, figures | {"s": (70, "мм"), "a": (60, "мм"), "L": (330, "мм")})
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("force", "figures"),
    [
        (460, {"n_1": 4.064, "n_req": 3.613, "n": 5}),
        (700, {"n_1": 6.185, "n_req": 5.497, "n": 6}),
        (1200, {"n_1": 10.60, "n_2": 9.424, "n_req": 8.482, "n": 10}),
    ],
)
def test_working_factor_is_iterated(force, figures):
    # One bolt carries 2 · 70.74 kN times 0.8, 0.9 or 1; the count never falls back into the range before.
    result = example(NAME, tension=f"{force} кН")
    assert_figures(result, figures)
    assert_renders(result)


def test_dynamic_load_and_wide_holes_raise_the_reliability_factor():
    Q_bh = (770 * 245 * 0.42 / 1.35, "Н")
    assert_figures(example(NAME, dynamic="true"), {"Q_bh": Q_bh})
    wide = example(NAME, bolt="М20", hole="25 мм")
    assert_figures(wide, {"Q_bh": Q_bh})
    assert wide.failed == ["hole"]


def test_narrow_legs_take_a_smaller_bolt():
    result = example(NAME, joined_legs="narrow")
    assert (result.adopted("bolt"), result.value("d", "мм"), result.value("e", "мм")) == ("М16", 17, 35)


def test_leg_too_narrow_for_any_bolt_fails():
    assert example(NAME, section="2L50x5", tension="100 кН").failed == ["hole"]


def test_leg_outside_the_table_needs_a_gauge():
    assert "задайте риску" in errors(example_data(NAME, section="2L160x10"))
    result = example(NAME, section="2L160x10", gauge="90 мм")
    assert (result.verdict, result.adopted("bolt")) == ("pass", "М24")
    assert example(NAME, gauge="80 мм", bolt="М20").failed == ["toe_edge"]
    assert example(NAME, gauge="40 мм", bolt="М20").failed == ["spanner"]


def test_weakened_section():
    # Two angles 80×6 have 18.76 cm²; two holes of 21 mm leave 16.24 cm², and 1.18 times that exceeds the gross area.
    keys = {"section": "2L80x6", "steel": "С245"}
    assert_figures(example(NAME, **keys), {"A_n": (16.24, "см²"), "A_ef": (18.76, "см²")})
    assert example(NAME, tension="400 кН", **keys).verdict == "pass"
    assert example(NAME, tension="420 кН", dynamic="true", **keys).failed == ["section"]


def test_strut_is_not_said_to_be_stable():
    assert "стійкість стержня" in example(NAME, tension=None, compression="380 кН").markdown
    assert "стійкість стержня" not in example(NAME).markdown


def test_distances_by_the_code():
    assert_figures(example(NAME, method="code", steel="С245"), {"s": (60, "мм"), "a": (30, "мм")})
    close = example(NAME, bolt="М20", pitch="60 мм", end_distance="25 мм")
    assert close.failed == ["pitch", "end_distance"]
    assert_ratios(close, {"pitch": 3 * 23 / 60, "end_distance": 1.3 * 23 / 25})


def test_smaller_bolts_are_taken_where_the_given_distances_need_them():
    # Holes of 19 mm need 57 mm and 24.7 mm.
    result = example(NAME, pitch="60 мм", end_distance="25 мм")
    assert passes_both(result) and result.adopted("bolt") == "М16"


def test_every_step_and_check_with_factors():
    result, Q_bh = example(NAME, tension="260 кН", steel=STEEL, dynamic="true", **FACTORS), 770 * 245 * 0.42 / 1.35
    needed = 260_000 * K / (Q_bh * 2 * 0.8)
    assert_figures(result, {"n_req": needed, "n": 4} | in_millimetres(s_min=3 * 23, a_min=2.5 * 23))
    assert_ratios(result, {"friction": needed / 4, "section": 260_000 * K / ((1916 - 2 * 23 * 6) * 240), "hole": 1})


def test_single_angle_on_a_given_gauge():
    result = example(NAME, section="L80x6", tension="100 кН", steel=STEEL, gauge="48 мм", bolt="М20", hole="26 мм")
    assert_figures(result, {"A_ef": (1.18 * (938 - 26 * 6), "мм²")})
    assert_ratios(result, {"toe_edge": 1.3 * 26 / (80 - 48), "spanner": 40 / (48 - 6)})


def test_only_angles_are_taken():
    assert "потрібен кутик" in errors(example_data(NAME, section="30Б1"))


def test_selected_number_is_the_least_that_passes():
    rng = random.Random(43)
    for case in range(14):
        size, d = rng.choice([("70x6", 16), ("90x7", 20), ("125x9", 24)])
        planes, surface, N = rng.choice([1, 2]), rng.choice(list(FRICTION)), rng.randrange(40, 900)
        given = {"section": f"{'2' * (planes - 1)}L{size}", "surface": surface, "compression": f"{N} кН"}
        number = fewest_friction_bolts(N * 1000, d, surface, planes, range(2, 100))
        result = example(NAME, tension=None, **given)
        assert (result.verdict, result.value("n")) == ("pass", number), given
        if number > 2:
            assert example(NAME, tension=None, bolt=f"М{d}", bolts=str(number - 1), **given).failed == ["friction"], (
                given
            )
        if case < 3:
            assert_renders(result)
