import math
import random

import pytest

from calcdoc.structures.steel.drawings.truss_splices import GUSSET_GAP
from tests.support.joints import FRICTION, PLATES, STEEL, THROAT_STRENGTH, assert_renders, fewest_friction_bolts, mm, up
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
    scoped,
)

WELDED, BOLTED = "steel/truss-cover-splice", "steel/truss-cover-splice-friction"
N = 720_000 + 60_000 * math.cos(math.pi / 4)
CHORD_ALONE = {"brace_force": None, "brace_angle": None, "steel": STEEL}
TEE = {"chord": None, "gusset_thickness": None, "tee": {"h": "200 мм", "b": "200 мм", "t_w": "8 мм", "t_f": "13 мм"}}


def test_welded_example_by_hand():
    figures = {
        "N": (N, "Н"),
        "covers.t_г_req": (0.75 * N / (2 * 130 * 240), "мм"),
        "covers.t_г": (12, "мм"),
        "covers.k_f": (9, "мм"),
        "covers.l_1_req": (0.75 * N / (4 * 9 * THROAT_STRENGTH) + 9, "мм"),
        "covers.L_г": (2 * 140 + 50, "мм"),
        "web_covers.t_в_req": (0.35 * N / (2 * 250 * 240), "мм"),
        "web_covers.k_f_req": (0.35 * N / (2 * 250 * THROAT_STRENGTH), "мм"),
        "web_covers.k_f": (6, "мм"),
    }
    assert_figures(example(WELDED), figures)
    assert example(WELDED).verdict == "pass"


def test_friction_example_by_hand():
    Q_bh = 770 * 353 * 0.42 / 1.12
    figures = {
        "Q_bh": (Q_bh, "Н"),
        "covers.n_req": 0.75 * N / (0.9 * Q_bh),
        "covers.n": 8,
        "covers.L_г": (2 * (3 * 80 + 2 * 70) + 50, "мм"),
        "web_covers.n_req": 0.35 * N / (2 * 0.8 * Q_bh),
        "web_covers.n": 2,
    }
    assert_figures(example(BOLTED), figures)
    assert example(BOLTED).verdict == "pass"


def test_inner_covers_halve_the_bolts_and_set_the_thickness():
    result = example(BOLTED, inner_covers="true")
    assert_figures(result, {"covers.n": 4, "covers.t_г_req": (0.75 * N / 2 / (2 * (130 - 10 - 14) * 240), "мм")})
    assert_renders(result)


def test_code_allows_for_holes():
    assert_figures(example(BOLTED, method="code"), {"covers.b_ef": (1.18 * (130 - 25), "мм")})
    assert_figures(example(BOLTED, method="code", dynamic="true"), {"covers.b_ef": (130 - 25, "мм")})


def test_code_thickens_selected_covers_and_fails_given_ones():
    # 0.75 · 982.4 kN needs 11.81 mm over the gross width of 130 mm, and 12.39 mm over 1.18 · 105 mm.
    keys = {"chord_force": "940 кН", "bolt": "М24"}
    given, selected = example(BOLTED, cover_thickness="12 мм", **keys), example(BOLTED, **keys)
    assert_only_the_code_fails(given, "covers.strength")
    assert_ratios(given, {"covers.strength": 12.39 / 12}, by_code=True)
    assert passes_both(selected) and selected.value("covers.t_г", "мм") == 14


def test_welded_covers_with_factors():
    result, flat, upright = example(WELDED, **FACTORS), 0.75 * N * K, 0.35 * N * K
    l_wf = flat / (9 * THROAT_STRENGTH)
    covers = in_millimetres(k_f_max=9, l_wf=l_wf, l_1=170, l_w1=161, L_г=2 * 170 + 50)
    web = in_millimetres(b_в_min=250, l_w=500, k_f_max=12, k_f=6, c_min=80, L_в=2 * 80 + GUSSET_GAP)
    assert_figures(result, scoped("covers", covers) | scoped("web_covers", web))
    ratios = {"strength": flat / (2 * 130 * 12 * 240), "thickness": 1, "weld": l_wf / (4 * 161)}
    web_ratios = {"strength": upright / (500 * 12 * 240), "weld": upright / (500 * 6 * THROAT_STRENGTH)}
    assert_ratios(result, scoped("covers", ratios) | scoped("web_covers", web_ratios))


def test_welded_covers_at_the_extremes():
    light = example(WELDED, chord="2L200x20", chord_force="100 кН", gusset_thickness="18 мм")
    assert_figures(light, {"covers.l_1_req": (4 * 16 + 16, "мм"), "web_covers.c_min": (5 * 18, "мм")})
    # The welds of the vertical covers set their height: 254 mm by the manual, and 10 mm more by the code.
    heavy = example(WELDED, web_weld_leg="6 мм", chord_force="900 кН", **CHORD_ALONE, **FACTORS)
    height = 0.35 * 900_000 * K / (2 * 6 * THROAT_STRENGTH)
    assert_figures(heavy, {"web_covers.b_в_min": (height, "мм"), "web_covers.b_в": (270, "мм")})


def test_bolted_covers_with_factors():
    # With γ_b = 0.8 the horizontal covers would need 4.29 bolts, so they take six with 0.9.
    result, Q_bh = example(BOLTED, inner_covers="true", **FACTORS), 770 * 353 * 0.42 / 1.12
    flat, upright = 0.75 * N * K, 0.35 * N * K
    web = in_millimetres(b_в=80 + 2 * 70, L_в=4 * 70 + GUSSET_GAP)
    assert_figures(result, {"covers.n": 6, "covers.b_2": (106, "мм"), "web_covers.n": 2} | scoped("web_covers", web))
    t = next(t for t in PLATES if t >= flat / 2 / (2 * 1.18 * (106 - 25) * 240) and t >= 12)
    ratios = {"friction": flat / (6 * Q_bh * 2 * 0.9), "edge": 32.5 / 60, "inner_edge": 32.5 / (70 - 24)}
    ratios["strength"] = flat / 2 / (2 * 106 * t * 240)
    web_ratios = {"friction": upright / (2 * Q_bh * 2 * 0.8), "strength": upright / (2 * 220 * 12 * 240)}
    assert_ratios(result, scoped("covers", ratios) | scoped("web_covers", web_ratios))
    assert_ratios(result, {"web_covers.strength": upright / (2 * 1.18 * (220 - 50) * 12 * 240)}, by_code=True)


def test_given_covers_are_checked():
    assert example(WELDED, web_cover_thickness="10 мм").failed == ["web_covers.thickness"]
    assert example(BOLTED, cover_width="90 мм", bolt="М24").failed == ["covers.edge"]
    assert example(BOLTED, inner_covers="true", gauge="55 мм", bolt="М24").failed == ["covers.inner_edge"]


def test_code_takes_ten_millimetres_off_each_weld():
    figures = {"covers.l_w1": (130, "мм"), "web_covers.l_w": (480, "мм")}
    assert_figures(example(WELDED, method="code"), figures)


def test_welded_covers_on_a_tee():
    # The flange overhangs by 96 mm; 0.9 of its 13 mm and the covers' 12 mm allow a leg of 10 mm.
    # The web has room for vertical covers of 137 mm, but by the code their 8 mm welds need 132.3 + 10 mm.
    result = example(WELDED, **TEE)
    figures = {
        "covers.t_г_req": (0.75 * N / (2 * 100 * 240), "мм"),
        "covers.t_г": (12, "мм"),
        "covers.l_1_req": (0.75 * N / (4 * 10 * THROAT_STRENGTH) + 10, "мм"),
        "web_covers.b_в_min": (200 - 13 - 20 - 30, "мм"),
        "web_covers.b_в": (150, "мм"),
        "web_covers.k_f_req": (0.35 * N / (2 * 150 * THROAT_STRENGTH), "мм"),
        "web_covers.t_в": (8, "мм"),
        "web_covers.k_f": (8, "мм"),
        "web_covers.L_в": (2 * 80 + 50, "мм"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"
    assert "не вміщуються" in result.markdown
    assert "не вміщуються" not in example(WELDED, chord_force="600 кН", **TEE).markdown
    assert_renders(result)


def test_bolted_covers_on_a_tee():
    # М24 has its 45 mm for a spanner at a gauge of 50 mm, and 46 mm to the edge against 1.3 · 27 mm.
    result = example(BOLTED, **TEE)
    bolts = fewest_friction_bolts(0.75 * N, 24, "flame", 1, range(4, 100, 2))
    assert_figures(result, {"e": (50, "мм"), "covers.n": bolts, "web_covers.L_в": (4 * 70 + 50, "мм")})
    assert (result.verdict, result.adopted("bolt")) == ("pass", "М24")
    assert "нарощуємо її фасонками" in result.markdown
    assert_renders(result)
    inner = example(BOLTED, inner_covers="true", bolt="М20", **TEE)
    assert_figures(inner, {"covers.t_г_req": (0.75 * N / 2 / (2 * (100 - 20) * 240), "мм")})


def test_distances_can_be_given():
    result = example(BOLTED, pitch="65 мм", end_distance="40 мм")
    assert_figures(result, {"covers.L_г": (2 * (3 * 65 + 2 * 40) + 50, "мм")})
    assert example(BOLTED, bolt="М24", pitch="60 мм", end_distance="30 мм").failed == ["pitch", "end_distance"]


def test_code_judges_the_covers_that_the_manual_adopted():
    # Four bolts at the manual's distances leave vertical covers wide enough; at the code's least they would not be.
    keys = CHORD_ALONE | {"chord_force": "2550 кН", "surface": "blasted", "gusset_thickness": "8 мм"}
    keys |= {"cover_thickness": "45 мм", "web_cover_thickness": "8 мм", "bolt": "М24"}
    assert example(BOLTED, method="code", **keys).failed == ["web_covers.strength"]
    assert passes_both(example(BOLTED, **keys))


def test_compressed_chord():
    result = example(WELDED, chord_force="-720 кН")
    assert_figures(result, {"N": (720 - 42.43, "кН")})
    assert "стійкість накладок" in result.markdown
    assert_renders(result)


def test_key_of_the_other_joint_draws_a_warning():
    assert "не враховано" in example(WELDED, bolts="8").warnings


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"tee": TEE["tee"]}, "лише один"),
        ({"gusset_thickness": None}, "задайте товщину"),
        ({"bolts": "7"}, "парною"),
        ({"brace_angle": None}, "кут"),
        (CHORD_ALONE | {"chord_force": "0"}, "жодне зусилля"),
    ],
)
def test_bad_input(keys, words):
    assert words in errors(example_data(BOLTED, **keys))


@pytest.mark.sweep
def test_selected_welded_covers_are_the_smallest_that_pass():
    rng = random.Random(48)
    for case in range(4):
        b, t_angle, leg = rng.choice([(100, 8, 7), (140, 10, 9), (160, 12, 10)])
        force = round(rng.uniform(0.3, 0.9) * b * t_angle)
        given = CHORD_ALONE | {"chord": f"2L{b}x{t_angle}", "chord_force": f"{force} кН", "gusset_thickness": "10 мм"}
        t = next(t for t in PLATES if t >= max(10, 750 * force / (2 * b * 240)))
        length = up(max(750 * force / (4 * leg * THROAT_STRENGTH), 50) + 10, 10)
        result = example(WELDED, **given)
        assert result.verdict == "pass", given
        assert_figures(result, {"covers.t_г": (t, "мм"), "covers.l_1": (length, "мм")})
        for smaller in ({"cover_thickness": mm(PLATES[PLATES.index(t) - 1])}, {"weld_length": mm(length - 10)}):
            assert not passes_both(example(WELDED, **given, **smaller)), given
        if case < 3:
            assert_renders(result)


@pytest.mark.sweep
def test_selected_bolts_are_the_fewest_that_pass():
    rng = random.Random(49)
    for case in range(6):
        force, surface, planes = rng.randrange(300, 1100), rng.choice(list(FRICTION)), rng.choice([1, 2])
        given = CHORD_ALONE | {"chord_force": f"{force} кН", "surface": surface, "inner_covers": str(planes == 2)}
        flat = fewest_friction_bolts(750 * force, 24, surface, planes, range(4, 100, 2))
        upright = fewest_friction_bolts(350 * force, 24, surface, 2, range(2, 100))
        result = example(BOLTED, **given)
        assert (result.verdict, result.value("covers.n"), result.value("web_covers.n")) == ("pass", flat, upright)
        if flat > 4:
            assert example(BOLTED, bolt="М24", bolts=str(flat - 2), **given).failed == ["covers.friction"], given
        if case < 3:
            assert_renders(result)
