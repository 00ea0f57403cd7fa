import math
import random

import pytest

from tests.support.joints import NET_AREAS, PLATES, STEEL, THROAT_STRENGTH, assert_renders, mm, up
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
)

NAME = "steel/truss-flange-splice"
CHORD_ALONE = {"brace_force": None, "brace_angle": None}
TUBE = CHORD_ALONE | {"tee": None, "chord": "Гн 140x140x8", "chord_force": "500 кН"}


def test_example_by_hand():
    N = 820_000 + 70_000 * math.cos(math.pi / 4)
    contour = 2 * (390 - 14) + 2 * (250 - 10)
    figures = {
        "N": (N, "Н"),
        "n_req": N / (770 * 245),
        "n_b": 8,
        "y_0": ((250 * 14 * 7 + 156 * 10 * 92) / (250 * 14 + 156 * 10), "мм"),
        "h_ф": (2 * (75 + 80 + 40), "мм"),
        "t_ф_req": (math.sqrt(6 * 40 * N / 8 / (80 * 300)), "мм"),
        "t_ф": (36, "мм"),
        "k_f_req": (N / (THROAT_STRENGTH * contour), "мм"),
        "k_f": (9, "мм"),
    }
    assert_figures(example(NAME), figures)
    assert example(NAME).verdict == "pass"


def test_every_bolt_has_the_strip_of_flange_that_bends_under_it():
    # Three bolts in a row, 80 mm apart, need 240 mm of flange; their least edge distances alone would give 230 mm.
    result = example(NAME, bolts="6", **TUBE | {"chord": "Гн 160x160x8"})
    assert_figures(result, {"a": (80, "мм"), "h_ф": (240, "мм")})


def test_cantilever_can_be_given():
    result = example(NAME, wall_distance="45 мм", pitch="120 мм", chord_force="800 кН", **CHORD_ALONE)
    figures = {"t_ф_req": (math.sqrt(6 * 45 * 100_000 / (120 * 300)), "мм"), "h_ф": (2 * (80 + 120 + 60), "мм")}
    assert_figures(result, figures)
    assert result.verdict == "pass"
    assert_renders(result)
    assert example(NAME, wall_distance="35 мм").failed == ["spanner"]
    assert example(NAME, bolts="4").failed[0] == "bolts"
    assert example(NAME, bolts="8", flange_thickness="30 мм").failed == ["flange"]
    assert example(NAME, pitch="55 мм").failed == ["pitch"]
    assert example(NAME, pitch="170 мм").failed == ["strip"]


def test_hollow_chord():
    result = example(NAME, **TUBE)
    assert_figures(result, {"n_b": 4, "s": (140 + 80, "мм"), "l_w": (560, "мм"), "k_f": (9, "мм")})
    assert result.verdict == "pass"
    assert_renders(result)
    assert example(NAME, bolts="8", **TUBE).failed == ["row"]


def test_ribs_make_up_for_short_welds():
    heavy = TUBE | {"chord_force": "700 кН"}
    assert example(NAME, **heavy).failed == ["weld"]
    assert example(NAME, rib_welds="400 мм", **heavy).verdict == "pass"


def test_ordinary_bolts():
    assert_figures(example(NAME, bolt_class="8,8"), {"N_bt": (435 * 245, "Н"), "n_b": 12})


def test_more_bolts_are_taken_where_the_steel_is_not_rolled_thick_enough():
    # С245 ends at 30 mm, which carries 230 · 80 · 30² / (6 · 40) = 69 kN a bolt.
    result = example(NAME, flange_steel="С245")
    assert (result.verdict, result.value("n_b")) == ("pass", 16)
    assert_renders(result)


def test_compressed_chord_is_joined_by_detailing():
    result = example(NAME, chord_force="-820 кН", flange_thickness="30 мм")
    assert (result.verdict, result.value("n_b")) == ("pass", 4)
    assert_renders(result)


def test_code_takes_off_the_ends_of_four_welds():
    assert_figures(example(NAME, method="code"), {"l_w": (1232 - 40, "мм")})


def test_code_thickens_a_selected_leg_and_fails_a_given_one():
    # Legs of 9 mm carry 9 · 126 · 1232 = 1397 kN by the manual, and 1352 kN by the code.
    keys = CHORD_ALONE | {"chord_force": "1380 кН", "bolts": "8", "flange_thickness": "40 мм", "flange_steel": "С440"}
    given, selected = example(NAME, weld_leg="9 мм", **keys), example(NAME, **keys)
    assert_only_the_code_fails(given, "weld")
    assert_ratios(given, {"weld": 1380 / 1351.7}, by_code=True)
    assert passes_both(selected) and selected.value("k_f", "мм") == 10


def test_every_step_and_check_with_factors():
    result = example(NAME, chord_force="700 кН", pitch="80 мм", flange_steel=STEEL, **CHORD_ALONE, **FACTORS)
    N, y_0 = 700_000 * K, (250 * 14 * 7 + 156 * 10 * 92) / (250 * 14 + 156 * 10)
    t_req = math.sqrt(6 * 40 * N / 8 / (80 * 240))
    sizes = in_millimetres(e_min=1.35 * 23, y_1_min=y_0 + 40, s=10 + 2 * 40, b_ф_min=250 + 2 * 20, h_ф_min=390)
    forces = {"N_bt": (770 * 245 * 0.9, "Н"), "N_b": (700 * 1.1 / 8, "кН"), "n_req": N / (770 * 245)}
    assert_figures(result, sizes | forces | in_millimetres(t_ф_req=t_req, t_ф=40, l_w=1232, k_f_max=12))
    ratios = {"bolts": N / 8 / (770 * 245), "flange": (t_req / 40) ** 2, "weld": N / (9 * THROAT_STRENGTH * 1232)}
    assert_ratios(result, ratios | {"pitch": 2.5 * 23 / 80, "strip": 80 / (4 * 40)})


def test_outline_of_the_flange():
    tube = example(NAME, **TUBE)
    assert_figures(tube, in_millimetres(a_min=2 * 40, b_ф_min=220 + 2 * 35, h_ф_min=140 + 2 * 20))
    assert_ratios(tube, {"row": 80 / 140})
    deep = {"h": "300 мм", "b": "200 мм", "t_w": "10 мм", "t_f": "16 мм"}
    y_0 = (200 * 16 * 8 + 284 * 10 * 158) / (200 * 16 + 284 * 10)
    result = example(NAME, tee=deep, chord_force="300 кН", wall_distance="45 мм")
    assert_figures(result, in_millimetres(h_ф_min=2 * (300 - y_0)))
    assert_ratios(result, {"spanner": 40 / 45})


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"bolts": "6"}, "кратною 4"),
        ({"bolt_class": "5.8"}, "опір розтягу не встановлено"),
        ({"bolt": "М12"}, "немає"),
        ({"chord_force": "-820 кН"}, "задайте товщину фланців"),
    ],
)
def test_bad_input(keys, words):
    assert words in errors(example_data(NAME, **keys))


def test_selected_bolts_and_flange_are_the_smallest_that_pass():
    rng = random.Random(50)
    for case in range(5):
        force, (d, c) = rng.randrange(200, 1100), rng.choice([(16, 35), (20, 40), (24, 45)])
        given = CHORD_ALONE | {"chord_force": f"{force} кН", "bolt": f"М{d}", "flange_steel": STEEL}
        number = up(force * 1000 / (770 * NET_AREAS[d]), 4)
        t = next(t for t in PLATES if t >= math.sqrt(6 * c * force * 1000 / number / (2 * c * 240)))
        result = example(NAME, **given)
        assert (result.verdict, result.value("n_b"), result.value("t_ф", "мм")) == ("pass", number, t), given
        thinner = mm(PLATES[PLATES.index(t) - 1])
        assert "flange" in example(NAME, bolts=str(number), flange_thickness=thinner, **given).failed, given
        if number > 4:
            assert "bolts" in example(NAME, bolts=str(number - 4), **given).failed, given
        if case < 3:
            assert_renders(result)
