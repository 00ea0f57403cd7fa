import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.timber import (
    assert_both_pass,
    assert_utilisations,
    buckling_factor,
    millimetres,
)

BASE = "timber/column-base"
FIXED = {"rods": "3", "rod_diameter": "20 мм", "rod_length": "500 мм", "plate_thickness": "10 мм"}


def test_a_given_joint_by_hand():
    b, h, N = 160, 330, 35500
    A, W = b * h, b * h**2 / 6
    M = 18.5e6 / (1 - 123000 / (buckling_factor(92.4, 24, 9600, 0.1) * 17.28 * A))
    pressed, stretched = M / W + N / A, M / W - N / A
    c = h / 2 - h * pressed / (pressed + stretched) / 3
    plate = (M - N * c) / (170 + c)
    bond = 2.1 * math.pi * 25 * 440 * (1.2 - 0.02 * 22) * (1 - 0.01 * stretched) * 0.92
    figures = {
        "M_д": (M, "Н·мм"),
        "sigma_t": (stretched, "МПа"),
        "N_a": ((M - N * c) / (225 + c), "Н"),
        "N_pl": (plate, "Н"),
        "sigma_pl": (plate / (10 * 135), "МПа"),
        "N_ст": (plate / math.cos(math.radians(30)), "Н"),
        "T_b": (bond, "Н"),
        "T_s": (365 * math.pi * 100, "Н"),
        "T_n": (3 * 0.75 * bond, "Н"),
        "sigma_c_90_d": (plate * math.tan(math.radians(30)) / (160 * 900), "МПа"),
    }
    assert_figures(example(BASE, **FIXED), figures)


def test_the_end_takes_the_edge_stress_under_the_greatest_force():
    result = example(BASE, greatest_compression="140 кН", anchor_offset="200 мм")
    # ξ = 1 − 123/(0.4227 · 17.28 · 52.8) = 0.681
    assert_figures(result, {"sigma_c_max": (18.5e6 / 0.681 / 2904000 + 140000 / 52800, "МПа")})
    assert result.value("sigma_c_max", "МПа") > result.value("sigma_c", "МПа")


def test_no_fewer_rods_would_do():
    result = example(BASE)
    assert result.verdict == "pass"
    assert example(BASE, rods=str(int(result.value("n")) - 1)).failed == ["rods"]


def test_a_base_that_stays_pressed_needs_no_anchorage():
    result = example(BASE, moment="1 кН·м")
    assert result.adopted("anchorage").startswith("конструктивне")
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_one_rod_takes_no_group_factor_and_its_steel_may_govern():
    result = example(BASE, rods="1", rod_diameter="14 мм", bond_strength="5 МПа", moment="5 кН·м")
    assert_figures(result, {"T_n": (365 * math.pi * 49, "Н")})


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"compression": "500 кН"}, "buckling"),
        ({"rod_length": "700 мм"}, "rod-fit"),
        ({"rod_length": "200 мм"}, "rod-length"),
        ({"plate_width": "80 мм"}, "hole"),
        ({"plate_thickness": "2 мм", "steel": {"R_y": "230 МПа"}}, "plate"),
        ({"moment": "45 кН·м"}, "end-bearing"),
        ({"moment": "250 кН·м"}, "rod-zone"),
    ],
)
def test_named_failures(changes, check):
    assert check in example(BASE, **FIXED | changes).failed


@pytest.mark.parametrize(
    "changes",
    [
        {"least_compression": "200 кН"},
        {"greatest_compression": "50 кН"},
        {"rod_diameter": "19 мм"},
        {"plate_width": "200 мм"},
        {"rebar": "В500"},
    ],
)
def test_bad_input(changes):
    assert next(iter(changes)) in errors(example_data(BASE, **changes))


def test_every_factor_by_hand():
    keys = {"gamma_c": "0.8", "group_factor": "0.7", "rod_angle": "40°", "rod_spacing": "150 мм", "rods": "2"}
    keys |= {"rod_diameter": "14 мм", "rod_length": "480 мм", "plate_thickness": "4 мм", "plate_width": "90 мм"}
    result = example(BASE, service_class="3", load_duration="medium", steel={"R_y": "230 МПа"}, **keys)
    A, W, N, angle, f_c = 52800, 2904000, 35500, math.radians(40), 0.65 * 24 / 1.25
    buckling = 123000 / (buckling_factor(92.4, 24, 9600, 0.1) * f_c * A)
    M = 18.5e6 / (1 - buckling)
    pressed, stretched = M / W + N / A, M / W - N / A
    c = 165 - 110 * pressed / (pressed + stretched)
    plate = (M - N * c) / (167 + c)
    bond = 2.1 * math.pi * 19 * 420 * 0.6 * (1 - 0.01 * stretched) * 0.98
    expected = {
        "buckling": buckling,
        "end-bearing": (M / W + 123000 / A) / f_c,
        "hole": 19 / 22.5,
        "rod-fit": 480 * math.sin(angle) / 300,
        "rod-length": 140 / 420,
        "plate": plate / (4 * 71) / (230 * 0.8),
        "rods": plate / math.cos(angle) / (2 * 0.7 * bond),
        "plate-bearing": plate * math.tan(angle) / (90 * 300) / (0.65 * 2.5 / 1.25),
    }
    assert_utilisations(result, expected)


def test_the_thinnest_plate_that_holds_and_the_longest_useful_rod():
    # 84 kN over 230 MPa × (80 − 19) mm need 6 mm, and 9.3 mm at γc = 0.65.
    result = example(BASE, plate_width="80 мм", gamma_c="0.65")
    assert 8 < result.value("N_pl", "Н") / (230 * 0.65 * 61) < 10
    assert_figures(result, {"t_pl": (10, "мм"), "d": (14, "мм"), "l": (30 * 14, "мм"), "l_p": (27 * 14, "мм")})


def under_a_heavy_column(**base):
    """N_G = 377 kN presses the whole end up to N·h/6 = 31 kN·m: the manual's wind gives less, and the code's more."""
    heavy = {"permanent_load": "12 кПа", "snow_load": "0 кПа", "width": "230 мм", "depth": "495 мм"}
    column = example_data("timber/frame-column", bracing_spacing="4 м", **heavy)
    forces = {"moment": "M_base", "compression": "N_base", "least_compression": "N_G", "slenderness": "lambda_y"}
    references = {key: f"=column.{step}" for key, step in (forces | {"width": "b", "depth": "h"}).items()}
    return run({"elements": {"column": column, "base": example_data(BASE, **base, **references)}})


def test_a_base_that_lifts_by_the_code_alone_is_anchored():
    result = under_a_heavy_column()
    by_code = result.record.parts[1].code.steps["sigma_t"].value
    assert result.value("base.sigma_t", "МПа") < 0 < by_code.to("МПа")
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
    assert "вклеєні на" in result.adopted("base.anchorage") and "база без вклеєних стержнів" in result.markdown


def test_a_base_that_no_joint_can_hold_by_the_code_names_the_uplift():
    result = under_a_heavy_column(rods="1", rod_diameter="14 мм", bond_strength="0.3 МПа")
    assert (result.verdict, result.code_failed) == ("pass", ["base.uplift"])


@pytest.mark.sweep
def test_a_selected_joint_passes_when_typed_back():
    def choices(result):
        return millimetres(result, rod_diameter="d", rod_length="l", plate_thickness="t_pl") | {
            "rods": int(result.value("n"))
        }

    pick = random.Random(6)
    for _ in range(20):
        b, h = pick.choice([135, 160, 205]), 33 * pick.randrange(9, 20)
        keys = {"width": f"{b} мм", "depth": f"{h} мм", "slenderness": pick.randrange(40, 80)}
        assert_both_pass(BASE, keys | {"moment": f"{b * h**2 / 6e6 * pick.uniform(3, 8):.1f} кН·м"}, choices)
