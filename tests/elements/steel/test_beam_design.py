import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    passes_both,
)
from tests.support.steel_members import E, assert_lightest, figures_of, phi_b

BEAM, PLASTIC = "steel/beam-design", "steel/plastic-beam"
SECONDARY = {"span": "6 м", "spacing": "3 м", "section": "35Б1", "lateral_restraints": None}
Q_SECONDARY = 3 * (1.1 * 3.2 + 1.2 * 3) * 6 / 2


def test_the_plastic_beam_of_the_basics_manual():
    result = example(PLASTIC)
    figures = {"first.W_req": (495, "см³"), "sigma": (189, "МПа"), "tau": (41.49, "МПа"), "f": (0.9565, "см")}
    assert_figures(result, figures)
    assert (result.adopted("section"), result.verdict) == ("двотавр № 33", "pass")


def test_the_code_reads_the_plastic_factor_and_takes_a_heavier_beam():
    ratio = 14 * 1.12 / ((33 - 2.24) * 0.7)
    assert example(PLASTIC, method="code").value("c_x") == pytest.approx(1.12 - 0.05 * (ratio - 0.5) / 0.5, rel=1e-3)
    given = example(PLASTIC, section="двотавр №33", moment="151 кН·м")
    assert_only_the_code_fails(given, "bending")
    assert_ratios(given, {"bending": 15_100 / ((1.17 - 0.1 * ratio) * 596.4 * 22.8)}, by_code=True)
    selected = example(PLASTIC, moment="151 кН·м")
    assert passes_both(selected) and selected.adopted("section") == "двотавр № 36"


def test_given_forces_with_factors():
    keys = FACTORS | {"gamma_n_service": "0,95", "load_factor": "1,25", "steel": {"R_y": "240 МПа"}}
    result, M_e = example(PLASTIC, lateral_restraints="3", **keys), 12_640 / 1.25 * 0.95
    needed = {"first.W_req": (12_640 * K / (1.12 * 24), "см³"), "first.I_req": (M_e * 420 * 250 / (10 * E), "см⁴")}
    assert_figures(result, needed | {"M_e": (M_e, "кН·см")})
    s = figures_of(result.adopted("section"))
    ratios = {"bending": 12_640 * K / (1.12 * s["W_x"] * 24), "deflection": M_e * 420 * 250 / (10 * E * s["I_x"])}
    assert_ratios(result, ratios | {"shear": 84.3 * K * s["S_x"] / (s["I_x"] * s["t_w"] * 0.58 * 24)})
    code = example(PLASTIC, method="code", service_moment="100 кН·м", **keys)
    assert_figures(code, {"first.I_req": (5 * 9500 * 420 * 250 / (48 * E), "см⁴")})


def test_a_plastic_beam_can_fail_in_shear():
    assert example(PLASTIC, section="двотавр №33", shear="280 кН").failed == ["shear"]


def test_selection_with_own_weight_starts_without_it():
    result = example(BEAM, add_self_weight="true", support=None)
    M_e, M_m = (6 * load * 7.2**2 / 8 for load in (6.2, 1.1 * 3.2 + 1.2 * 3))
    weight = 78.5 * figures_of(result.adopted("section"))["A"] / 10_000
    figures = {"first.M_e": (M_e, "кН·м"), "first.M_m": (M_m, "кН·м"), "g_b": (weight, "кН/м")}
    assert_figures(result, figures | {"q_m": (6 * 7.12 + 1.05 * weight, "кН/м")}, 0.0005)


def test_supports_with_factors():
    keys, Q, h_w = SECONDARY | FACTORS, Q_SECONDARY * K, 34.6 - 2 * 0.85
    rib = example(BEAM, support="stiffener", **keys)
    ratios = {"bearing": Q / (15.5 * 0.8 * 37), "stiffener": 1.5 * 15.5 * math.sqrt(24 / E) / 0.8}
    assert_ratios(rib, ratios | {"stiffener.weld": Q / (0.7 * 0.5 * 2 * (h_w - 1) * 18)})
    bolted, N_bs = example(BEAM, support="bolts", **keys), 21 * 0.78 * 1.6**2
    assert_figures(bolted, {"n_req": Q / N_bs, "n": 3})
    assert_ratios(bolted, {"bolts": Q / (3 * N_bs), "bolt_room": (2 * 5 + 2 * 4) / h_w})
    friction = example(BEAM, support={"type": "friction", "bolt": "М20"}, **keys)
    assert_ratios(friction, {"friction": Q / (2 * 0.8 * 77 * 2.45 * 0.35 / 1.17)})


def test_code_fails_two_bolts_that_the_manual_accepts():
    """Q = 64.08 · 1.25 = 80.1 кН, against 2 · 41.9 кН by the manual and 2 · 38.0 кН by the code."""
    result = example(BEAM, support={"type": "bolts", "bolt": "М16", "bolts": "2"}, gamma_n="1,25", **SECONDARY)
    assert_only_the_code_fails(result, "bolts")
    assert_ratios(result, {"bolts": 80.1 / 76.0}, by_code=True)


def test_a_main_beam_by_hand():
    result, s = example(BEAM), figures_of("45Б2")
    q_e, q_m = 6 * 6.2, 6 * (1.1 * 3.2 + 1.2 * 3)
    M, Q = q_m * 7.2**2 / 8, q_m * 3.6
    figures = {
        "M_m": (M, "кН·м"),
        "first.W_req": (100 * M / 25, "см³"),
        "first.I_req": (100 * q_e * 7.2**2 / 8 * 720 * 250 / (10 * E), "см⁴"),
        "R_y": (240, "МПа"),
        "t_p": (Q / (18 * 37), "см"),
        "t_s": (1.5 * 18 * math.sqrt(24 / E), "см"),
        "t_r": (10, "мм"),
        "stiffener.k_f_req": (Q / (0.7 * 2 * (s["h"] - 2 * s["t_f"] - 1) * 18), "см"),
        "stiffener.k_f": (5, "мм"),
    }
    assert_figures(result, figures)
    assert result.adopted("section") == "двотавр 45Б2" and 100 * M / figures_of("45Б1")["W_x"] > 24


def test_own_weight_and_each_reliability_factor_enter_once():
    keys = {"add_self_weight": "true", "gamma_n": "1,1", "gamma_n_service": "0,95", "permanent_design_load": "4 кПа"}
    result, s = example(BEAM, section="55Б1", method="code", **keys), figures_of("55Б1")
    weight = s["m"] / 100
    q_e, q_m = (6 * 6.2 + weight) * 0.95, (6 * 7.6 + 1.05 * weight) * 1.1
    assert result.value("f", "см") == pytest.approx(5 * q_e / 100 * 720**4 / (384 * E * s["I_x"]), rel=2e-3)
    assert result.check("bending")["utilisation"] == pytest.approx(q_m / 100 * 720**2 / 8 / (s["W_x"] * 24), rel=2e-3)


@pytest.mark.parametrize(
    ("keys", "span", "psi"),
    [
        ({"lateral_restraints": "0"}, 600, lambda a: 1.6 + 0.08 * a),
        ({"lateral_restraints": "0"}, 1200, lambda a: 3.15 + 0.04 * a - 2.7e-5 * a * a),
        ({"lateral_restraints": "0", "loaded_flange": "bottom"}, 600, lambda a: 3.8 + 0.08 * a),
        ({"lateral_restraints": "0", "load_pattern": "point"}, 600, lambda a: 1.75 + 0.09 * a),
        ({"lateral_restraints": "1"}, 600, lambda a: 1.14 * (2.25 + 0.07 * a)),
        ({"lateral_restraints": "1", "load_pattern": "point"}, 900, lambda a: 1.75 * (2.25 + 0.07 * a)),
        ({"lateral_restraints": "3"}, 1200, lambda a: 2.25 + 0.07 * a),
    ],
)
def test_lateral_buckling_by_hand(keys, span, psi):
    result, s = example(PLASTIC, section="двотавр №33", span=f"{span} см", **keys), figures_of("двотавр №33")
    factor = phi_b(s, span / (int(keys["lateral_restraints"]) + 1), 24, psi)
    assert result.check("lateral_stability")["utilisation"] == pytest.approx(
        12640 / (factor * s["W_x"] * 22.8), rel=3e-3
    )


def test_lateral_buckling_lies_a_little_below_the_elastic_critical_moment():
    """The three-factor formula for a uniform load on the top flange, with C1 = 1.13 and C2 = 0.45."""
    s, L = figures_of("40Б1"), 800
    euler, lever = math.pi**2 * E * s["I_y"] / L**2, 0.45 * s["h"] / 2
    critical = 1.13 * euler * (math.sqrt((s["h"] - s["t_f"]) ** 2 / 4 + E / 2.6 * s["I_t"] / euler + lever**2) - lever)
    result = example(PLASTIC, section="40Б1", span="8 м", lateral_restraints="0")
    assert 0.8 < result.value("phi_1") * s["W_x"] * 24 / critical < 1


def test_a_beam_beyond_the_table_of_lateral_buckling_fails():
    result, s = example(PLASTIC, section="I10", span="12 м", lateral_restraints="0"), figures_of("I10")
    assert "lateral_range" in result.failed
    assert_ratios(result, {"lateral_range": 1.54 * s["I_t"] / s["I_y"] * (1200 / s["h"]) ** 2 / 400})


def test_more_restraints_never_change_the_beam_for_the_worse():
    held, close = example(BEAM, lateral_restraints=None), example(BEAM, lateral_restraints="20")
    assert close.value("alpha_b") < 0.1 and close.value("phi_b") == 1
    assert_figures(close, {"l_ef_0": (44.7 * math.sqrt(0.1 * 1269 / (1.54 * 47.38)), "см")})
    assert (close.verdict, close.adopted("section")) == ("pass", held.adopted("section"))


@pytest.mark.parametrize("name", [BEAM, "steel/column-base", "projects/steel-floor"])
def test_each_steel_has_ids_of_its_own(name):
    assert not [step["id"] for step in example(name).data["steps"] if "#" in step["id"]]


def test_bolts_in_shear_by_hand():
    result = example(BEAM, support="bolts", **SECONDARY)
    N_bs, N_bp = 21 * 0.78 * 1.6**2, result.value("R_bp", "кН/см²") * 1.6 * 0.62 * 0.9
    assert_figures(result, {"N_bs": (N_bs, "кН"), "N_bp": (N_bp, "кН"), "n": math.ceil(Q_SECONDARY / min(N_bs, N_bp))})
    assert result.value("h_b", "мм") == 50 + 2 * 40 and result.adopted("bolts") == "М16 класу міцності 5.6, 2 шт."


def test_friction_bolts_carry_the_reaction_on_one_plane():
    result = example(BEAM, support={"type": "friction", "bolt": "М20"}, **SECONDARY)
    n, Q_bh = result.value("n"), result.value("Q_bh", "кН")
    assert n == max(2, math.ceil(Q_SECONDARY / (0.8 * Q_bh))) and result.verdict == "pass"


@pytest.mark.parametrize(
    ("support", "failed"),
    [
        ({"type": "bolts", "bolt": "М20", "bolts": "6"}, ["bolt_room"]),
        ({"type": "bolts", "bolt": "М12", "bolts": "2"}, ["bolts"]),
        ({"type": "stiffener", "thickness": "6 мм"}, ["stiffener"]),
        ({"type": "stiffener", "width": "25 мм", "thickness": "6 мм"}, ["bearing"]),
        ({"type": "stiffener", "weld_leg": "10 мм"}, ["stiffener.greatest_leg"]),
    ],
)
def test_a_fixed_support_is_checked(support, failed):
    assert example(BEAM, support=support, **SECONDARY).failed == failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"moment": "10 кН·м"}, "лише один із ключів"),
        ({"live_load": None}, "додайте live_load"),
        ({"shear": "10 кН"}, "лише разом із moment"),
        ({"section": "швелер 20"}, "охоплює двотаври"),
        ({"support": {"type": "stiffener", "bolt": "М20"}}, "не стосується"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(BEAM, **changes))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(20))
def test_the_selected_beam_passes_and_the_next_lighter_fails(seed):
    chance = random.Random(seed)
    data = example_data(
        BEAM,
        span=f"{chance.randint(300, 900)} см",
        spacing=f"{chance.randint(100, 500)} см",
        live_load=f"{chance.randint(1, 8)} кПа",
        catalogue=chance.choice(["i-beams", "normal-i-beams", "wide-i-beams"]),
        steel=chance.choice(["С245", "С255", "С345"]),
        lateral_restraints=chance.choice([None, "0", "1", "3"]),
        support=chance.choice([None, "stiffener", "bolts", "friction"]),
        plastic=chance.choice(["true", "false"]),
        add_self_weight=chance.choice(["true", "false"]),
        method="manual" if seed % 4 else "code",
    )
    assert recalculate(assert_lightest(data).markdown) > 0


def test_the_floor_project_carries_its_load_down_to_the_base():
    result = example("projects/steel-floor")
    secondary, main = (
        0.785 * figures_of(result.adopted(f"{name}.section"))["A"] / 100 for name in ("secondary", "main")
    )
    line_load = (6 * (1.1 * (3 + secondary / 1.8) + 1.2 * 5) + 1.05 * main) * 1.1
    assert result.value("base.N_d", "кН") == pytest.approx(1.01 * line_load * 9, rel=2e-3) and passes_both(result)


@pytest.mark.parametrize(
    ("live", "factor", "q_m"),
    # 3·(1,1·1 + 1,3·1,5), 3·(1,1·1 + 1,2·2) and 3·(1,1·1 + 1,4·1,5).
    [("1,5 кПа", None, 9.15), ("2 кПа", None, 10.5), ("1,5 кПа", "1,4", 9.6)],
)
def test_a_light_live_load_takes_a_greater_factor(live, factor, q_m):
    loads = {"permanent_load": "1 кПа", "live_load": live, "live_load_factor": factor, "gamma_n": "1"}
    result = example(BEAM, **SECONDARY, **loads)
    assert_figures(result, {"q_m": (q_m, "кН/м"), "gamma_fm": (q_m / 3 - 1.1) / result.value("g_e", "кПа")})
