import math
import random

import pytest

from tests.support.joints import STEEL, assert_renders, mm
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
)

NAME = "steel/bolted-splice"


def test_manual_example():
    figures = {
        "A_b": (1.997, "см²"),
        "Sigmat": (16, "мм"),
        "N_bs": (83.87, "кН"),
        "N_bp": (111.7, "кН"),
        "N_b": (335.5, "кН"),
        "N_u": (335.5, "кН"),
    }
    assert_figures(example(NAME), figures)


def test_net_sections():
    net = 140 - 2 * 19
    assert_figures(example(NAME), {"N_1": (net * 16 * 240, "Н"), "N_2": (net * 24 * 240, "Н")})
    strong = example(NAME, bolt_class="10.9")
    assert_figures(strong, {"N_u": (net * 16 * 240, "Н")})
    assert "Визначальною є несуча здатність за міцністю смуги" in strong.markdown


def test_covers_of_another_thickness_have_their_own_strength():
    result = example(NAME, thickness="22 мм", cover_thickness="8 мм")
    assert_figures(result, {"R_y": (230, "МПа"), "R_y2": (240, "МПа"), "N_u": (335.5, "кН"), "Sigmat": (16, "мм")})
    assert_renders(result)


@pytest.mark.parametrize("keys", [{"bolt_class": "5,6"}, {"bolt": "M16"}, {"bolt": "16 мм"}, {"accuracy": "В"}])
def test_spellings(keys):
    assert example(NAME, **keys).markdown == example(NAME).markdown


def test_code_reduces_shear_too():
    assert_figures(example(NAME, method="code"), {"N_bs": (210 * math.pi * 64 * 2 * 0.9, "Н")})
    assert "табл. 41" in example(NAME, method="code").markdown


def test_code_adds_bolts_and_fails_a_given_number():
    # Four bolts carry 335.5 kN by the manual, and 4 · 76.0 = 304.0 kN by the code.
    given, selected = example(NAME, tension="330 кН"), example(NAME, tension="330 кН", bolts=None)
    assert_only_the_code_fails(given, "bolts")
    assert_ratios(given, {"bolts": 330 / 304.0}, by_code=True)
    assert passes_both(selected) and selected.value("n") == 5


def test_every_step_and_check_with_factors():
    result = example(NAME, tension="200 кН", bolts=None, bolt_rows="2", **FACTORS)
    N_bs = 210 * 0.78 * 16**2 * 2 * 0.9
    capacities = {"N_bs": N_bs, "N_bp": 485 * 16 * 16 * 0.9 * 0.9, "N_b": 4 * N_bs / 1.1}
    capacities |= {"N_1": 102 * 16 * 240 / K, "N_2": 102 * 24 * 240 / K}
    sizes = in_millimetres(d=19, s_min=2.5 * 19, a_min=2 * 19, s_1=70, c=35, L=2 * (50 + 2 * 40) + 10)
    assert_figures(result, {id: (N, "Н") for id, N in capacities.items()} | sizes | {"n_req": 220_000 / N_bs})
    ratios = {id: 200_000 / capacities[step] for id, step in (("bolts", "N_b"), ("strip", "N_1"), ("covers", "N_2"))}
    assert_ratios(result, ratios | {"side_distance": 1.35 * 19 / 35})


def test_net_sections_can_fail():
    # 102 mm of the strip carry 391.7 kN, and of two covers 6 mm thick 293.8 kN.
    result = example(NAME, tension="400 кН", bolts="8", bolt_rows="2", cover_thickness="6 мм")
    assert result.failed == ["strip", "covers"]


def test_smaller_bolts_are_taken_to_save_the_net_section():
    # One row of holes leaves 117 · 16 · 240 = 449 kN with М20, and 465 kN with М16.
    result = example(NAME, tension="460 кН", bolt=None, bolts=None)
    assert passes_both(result) and result.adopted("bolt") == "М16"


def test_precise_bolts_fill_their_holes_and_bear_harder():
    assert_figures(example(NAME, accuracy="A"), {"d": (16, "мм"), "N_bp": (580 * 16 * 16, "Н")})


def test_one_cover_has_one_plane_and_a_reserve():
    assert_figures(example(NAME, covers="1"), {"Sigmat": (12, "мм"), "N_b": (4 * 83.87 / 2 / 1.1, "кН")})


def test_close_bolts_bear_less():
    result = example(NAME, end_distance="30 мм", pitch="45 мм")
    assert_figures(result, {"N_bp": (111.74 * min(0.4 * 30 / 19 + 0.2, 0.4 * 45 / 19), "кН")})
    assert_renders(result)
    assert_figures(result, {"gamma_a": 0.4 * 30 / 19 + 0.2, "gamma_s": 0.4 * 45 / 19})
    assert_ratios(result, {"end_distance": 1.5 * 19 / 30, "pitch": 2 * 19 / 45})
    assert example(NAME, pitch="35 мм").failed == ["pitch"]
    assert example(NAME, end_distance="40 мм", steel="С440").failed == ["end_distance"]
    assert example(NAME, end_distance="25 мм").failed == ["end_distance"]
    assert example(NAME, pitch="50 мм", steel="С440").failed == ["pitch"]


def test_only_a_lone_bolt_may_stand_closer_to_the_end_than_one_and_a_half_holes():
    assert example(NAME, end_distance="27 мм").failed == ["end_distance"]
    lone = example(NAME, end_distance="27 мм", bolts="1")
    assert_figures(lone, {"N_bp": (485 * 16 * 16 * (27 / 19 - 0.7), "Н")})


def test_rows_that_do_not_fit_fail():
    assert example(NAME, bolt_rows="4").failed == ["side_distance"]


def test_size_is_selected_for_a_given_number():
    result = example(NAME, bolt=None, tension="350 кН")
    assert (result.verdict, result.adopted("bolt")) == ("pass", "М20")
    assert example(NAME, tension="350 кН").failed == ["bolts"]


def test_fewer_rows_are_taken_to_save_the_net_section():
    result = example(NAME, bolts=None, tension="420 кН")
    assert (result.verdict, result.value("m"), result.value("n")) == ("pass", 1, 6)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"bolts": None}, "задайте силу"),
        ({"bolt_rows": "3"}, "порівну"),
        ({"bolt": "М18"}, "невідомий розмір"),
        ({"bolt_class": "4.6"}, "невідомий клас"),
        ({"hole": "19 мм", "accuracy": "A"}, "заповнює отвір"),
        ({"hole": "15 мм"}, "не меншим за болт"),
    ],
)
def test_bad_input(keys, words):
    assert words in errors(example_data(NAME, **keys))


def test_selected_number_is_the_least_that_passes():
    rng = random.Random(42)
    for case in range(10):
        b, t, cover = rng.randrange(100, 320, 20), rng.choice([8, 12, 20]), rng.choice([6, 10, 12])
        d, (name, R_bs) = rng.choice([16, 20, 24]), rng.choice([("5.6", 210), ("8,8", 320)])
        N = round(rng.uniform(0.3, 0.95) * (b - d - 3) * min(t, 2 * cover) * 0.24)
        given = {"width": mm(b), "thickness": mm(t), "cover_thickness": mm(cover), "tension": f"{N} кН"}
        given |= {"steel": STEEL, "bolt": f"М{d}", "bolt_class": name}
        one = min(R_bs * math.pi / 4 * d**2 * 2 * 0.9, 485 * d * min(t, 2 * cover) * 0.9)
        number = max(2, math.ceil(N * 1000 / one))
        result = example(NAME, bolts=None, **given)
        assert (result.verdict, result.value("n")) == ("pass", number), given
        assert (b - result.value("m") * (d + 3)) * min(t, 2 * cover) * 0.24 >= N
        if number > 2:
            assert "bolts" in example(NAME, bolts=str(number - 1), **given).code_failed, given
        if case < 3:
            assert_renders(result)
