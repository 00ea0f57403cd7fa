import math
import random

import pytest
from scipy.optimize import brentq

from calcdoc.structures.concrete.clauses.interaction import Resistance
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.rc_oracle import CONCRETES, STEELS, oracle_forces, oracle_section

NAME = "concrete/column"
BARE = {"element": NAME, "compression": "1500 кН", "length": "4 м", "concrete": "C20/25", "rebar": "А400С"}


def test_take_down():
    A, concrete = 6.6 * 6, 25 * 1.1 * 1.1
    floor = 3.4 * A + (3 * 6 * 0.37 * 0.2 + 6.6 * 0.62 * 0.3) * concrete
    G = 3.8 * floor + 0.35**2 * (4.7 + 3 * 4.2) * concrete
    long_term, short_term = (v * A * 1.1 * 1.2 * 3 for v in (4.5, 1.5))
    snow = 1.55 * A * 1.1 * 1.14
    forces = {
        "G": G,
        "V_l": long_term,
        "V_sh": short_term,
        "V_sn": snow,
        "N_1": G + long_term + short_term,
        "N_2": G + long_term + snow,
        "N_Ed": G + 0.95 * long_term + 0.9 * (short_term + snow),
    }
    result = example(NAME)
    assert_figures(result, {id: (force, "кН") for id, force in forces.items()})
    assert (result.adopted("section"), result.adopted("bars"), result.verdict) == ("350 × 350 мм", "4Ø20 А400С", "pass")


def test_one_storey_carries_only_the_roof():
    result = example(
        NAME, storeys="1", beams=[{"name": "Ригель", "length": "6 м", "load": "4 кН/м"}], roof_load="3 кПа"
    )
    expected = 3 * 39.6 + 24 + 0.09 * 4.7 * 25 * 1.21 + 1.55 * 39.6 * 1.1 * 1.14
    assert_figures(result, {"N_Ed": (expected, "кН")})
    assert "призначено конструктивно" in result.markdown


def test_a_light_live_load_is_all_short_term():
    result = example(NAME, live_load="1 кН/м²", city=None, ground_snow_load="800 Па")
    assert_figures(result, {"V_sh": (39.6 * 1.1 * 1.3 * 3, "кН"), "V_sn": (0.8 * 39.6 * 1.1 * 1.14, "кН")})
    assert recalculate(result.markdown)


@pytest.mark.parametrize("method", ["manual", "code"])
def test_second_order_moment(method):
    result = run(BARE | {"width": "350 мм", "bars": "4Ø20", "top_moment": "15 кН·м", "method": method})
    ratio, n = 3.46 * 2800 / 350, 1.5e6 / (350**2 * 14.5)
    K_c = 0.3 / (1 + 0.5 * 2) if method == "manual" else math.sqrt(18.5 / 20) * n * ratio / 170 / 3
    N_B = math.pi**2 * (K_c * 23e3 * 350**4 / 12 + 210e3 * math.pi * 400 * 125**2) / 2800**2
    accidental = 1.5e6 * (20 if method == "manual" else 2800 / 400)
    M = (15e6 + accidental) * (1 + math.pi**2 / 8 / (N_B / 1.5e6 - 1))
    limit = 15.4 * (1.7 - accidental / (15e6 + accidental)) / math.sqrt(n)
    figures = {"lambda": ratio, "lambda_lim": limit, "N_B": (N_B, "Н"), "M_Ed": (M, "Н·мм")}
    assert_figures(result, figures)


def test_a_stocky_column_keeps_its_first_order_moment():
    result = run(BARE | {"width": "600 мм", "length": "3 м", "top_moment": "120 кН·м"})
    assert_figures(result, {"C": 1.7 - 30 / 150, "M_Ed": (150, "кН·м")})


def test_the_code_does_not_magnify_the_least_eccentricity():
    result = run(BARE | {"width": "350 мм", "bars": "4Ø20", "method": "code"})
    assert_figures(result, {"e_i": (7, "мм"), "M_Ed": (1500 * 0.02, "кН·м")})
    assert example(NAME).code_verdict == "pass"


def test_what_only_the_code_fails_is_reported_and_is_not_selected():
    keys = BARE | {"width": "350 мм", "length": "8 м", "compression": "1100 кН", "top_moment": "25 кН·м"}
    lighter = run(keys | {"bars": "4Ø18"})
    assert (lighter.verdict, lighter.code_verdict, lighter.code_failed) == ("pass", "fail", ["strength"])
    selected = run(keys).adopted("bars").split()[0]
    assert run(keys | {"bars": selected, "method": "code"}).verdict == "pass"


def test_a_column_that_sways_gains_nothing_from_unequal_end_moments():
    keys = BARE | {"width": "500 мм", "length": "2 м", "compression": "900 кН", "bottom_moment": "200 кН·м"}
    result = run(keys | {"length_factor": "2"})
    assert result.value("C") == 0.7
    assert result.value("M_Ed", "кН·м") > 200 + 900 * 0.02


def test_snow_has_the_same_default_period_as_elsewhere():
    assert example(NAME, return_period=None).value("gamma_fm") == 1


def test_a_narrow_column_is_checked_across():
    result = run(BARE | {"width": "250 мм", "height": "500 мм", "length": "6,5 м", "bars": "8Ø16", "cage": "tied"})
    assert result.failed == ["across.strength"]
    assert recalculate(result.markdown)


def test_buckling_ends_the_note():
    result = run(BARE | {"width": "200 мм", "length": "11 м", "bars": "4Ø12"})
    assert "buckling" in result.failed


@pytest.mark.parametrize(("cage", "spacing"), [("welded", 300), ("tied", 200)])
def test_ties(cage, spacing):
    result = run(BARE | {"width": "400 мм", "bars": "4Ø16", "cage": cage})
    assert result.adopted("links") == f"Ø6 А240С з кроком {spacing} мм"


def test_given_ties_are_checked():
    keys = BARE | {"width": "350 мм", "bars": "4Ø25", "link_spacing": "450 мм"}
    # The manual allows 20·25 = 500 мм, and the code no more than the side.
    result = run(keys)
    assert_figures(result, {"d_w_req": (6.25, "мм"), "s_w_max": (500, "мм"), "s_w_lim": (350, "мм")})
    assert (result.verdict, result.code_failed) == ("pass", ["link_spacing"])
    assert run(keys | {"link_spacing": "550 мм"}).failed == ["link_spacing"]
    assert run(keys | {"method": "code"}).failed == ["link_spacing"]
    assert run(keys | {"link_diameter": "6 мм"}).failed == ["link_diameter", "welding"]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", range(16))
def test_diagram_and_capacity_agree_with_concreteproperties(seed):
    pick = random.Random(seed).choice
    concrete, rebar, h = pick(list(CONCRETES)), pick(list(STEELS)), pick([300, 400, 500])
    b, rows, diameter = h + pick([0, 100]), pick([2, 3, 4]), pick([12, 16, 22])
    counts = [rows, *[2] * (rows - 2), rows]
    layers = tuple((n * math.pi * diameter**2 / 4, 50 + (h - 100) * i / (rows - 1)) for i, n in enumerate(counts))
    (f_cd, eps_cu, eps_c1), f_yd = CONCRETES[concrete], STEELS[rebar]
    cracked = oracle_section(b, h, layers, f_cd, eps_cu, f_yd)

    def forces(x):
        if x <= h:
            return oracle_forces(cracked, x)
        top = eps_c1 * x / (x - h * (1 - eps_c1 / eps_cu))
        return oracle_forces(oracle_section(b, h, layers, f_cd, top, f_yd), x)

    model = Resistance(b, h, layers, f_cd, eps_c1, eps_cu, f_yd, f_yd, 210e3)
    for share in (0.15, 0.3, 0.5, 0.7, 0.95, 1.15):
        assert model.forces(share * h) == pytest.approx(forces(share * h), rel=0.001, abs=500)

    keys = {"width": f"{b} мм", "height": f"{h} мм", "bars": f"{sum(counts)}Ø{diameter}", "compression": "700 кН"}
    result = run(BARE | keys | {"concrete": concrete, "rebar": rebar, "top_moment": f"{pick([0, 30, 90, 300])} кН·м"})
    e = result.value("e", "мм")
    x = brentq(lambda x: (pair := forces(x))[0] * e - pair[1], 0.1 * h, 1.3 * h, xtol=0.01)
    assert result.value("N_Rd", "Н") == pytest.approx(forces(x)[0], rel=0.003)
    assert seed % 4 or recalculate(result.markdown)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"storeys": None}, "storeys"),
        ({"city": None}, "city, ground_snow_load"),
        ({"compression": "900 кН"}, "силу вже задано"),
        ({"bars": "6Ø20"}, "кратно 4"),
        ({"rebar": "В500"}, "від Ø12"),
        ({"return_period": "900"}, "return_period"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_given_bars_stand_at_most_400_mm_apart_on_the_longer_side():
    # Corner bars alone: 550 − 2·50 = 450 mm apart on the longer side, and 350 − 2·50 − 20 = 230 mm clear on the other.
    keys = BARE | {"width": "350 мм", "height": "550 мм", "bars": "4Ø20"}
    result = run(keys)
    assert_figures(result, {"s_b": (450, "мм"), "s_cl": (230, "мм")})
    assert result.failed == ["bar_pitch"]
    assert run(keys | {"height": "500 мм"}).verdict == "pass"


def test_steel_is_at_most_four_percent():
    # 8Ø25 is 3927 мм², or 4,36 % of 300 × 300; 8Ø22 is 3041 мм², or 3,38 %.
    heavy = run(BARE | {"width": "300 мм", "bars": "8Ø25"})
    assert_figures(heavy, {"rho_s": (4.363, "%")})
    assert heavy.failed == ["maximum_steel"]
    # 4Ø32 is 3217 мм²: 4,02 % of 283 × 283, and 3,99 % of 284 × 284.
    assert run(BARE | {"width": "283 мм", "bars": "4Ø32"}).failed == ["maximum_steel"]
    assert run(BARE | {"width": "284 мм", "bars": "4Ø32"}).verdict == "pass"
    assert run(BARE | {"width": "300 мм", "bars": "8Ø22"}).verdict == "pass"


def test_every_factor_of_the_take_down():
    factors = {"gamma_n": "1,25", "live_load_factor": "1,4", "snow_factor": "1,6", "roof_share": "1,2"}
    result = example(NAME, **factors, short_term_load="2 кПа", footing_top="0,8 м", length_factor="0,8")
    A, concrete = 39.6, 25 * 1.1 * 1.25
    floor = 3.4 * A + (3 * 6 * 0.37 * 0.2 + 6.6 * 0.62 * 0.3) * concrete
    long_term, short_term, snow = 4 * A * 1.25 * 1.4 * 3, 2 * A * 1.25 * 1.4 * 3, 1.55 * 1.6 * A * 1.25 * 1.14
    trial = 4.2 * floor + long_term + short_term + snow
    # 2326 кН need 1282 см², so the side is 400 мм.
    area, own = trial / (14500 + 0.01 * 365e3), 0.4**2 * concrete
    forces = {"G_1": floor, "G_2": 1.2 * floor, "G_3": own * 5, "G_4": own * 4.2, "N_0": trial}
    forces["N_Ed"] = 4.2 * floor + own * (5 + 3 * 4.2) + 0.95 * long_term + 0.9 * (short_term + snow)
    sizes = {"l_0": (4, "м"), "A_c_req": (area, "м²"), "h_req": (math.sqrt(area), "м"), "b": (0.4, "м")}
    assert_figures(result, {id: (force, "кН") for id, force in forces.items()} | sizes)


@pytest.mark.parametrize(("side", "force", "least"), [(500, 1000, 0.002 * 500**2), (400, 1800, 0.1 * 1800e3 / 365)])
def test_least_steel(side, force, least):
    # 4Ø12 is 452 мм².
    result = run(BARE | {"width": f"{side} мм", "compression": f"{force} кН", "bars": "4Ø12"})
    assert_figures(result, {"A_s_min": (least, "мм²")})
    assert result.failed == ["minimum_steel"]


@pytest.mark.parametrize(("side", "length", "e_i", "e_0"), [(900, 3, 30, 30), (450, 14, 0.7 * 14000 / 400, 20)])
def test_accidental_eccentricity(side, length, e_i, e_0):
    keys = BARE | {"width": f"{side} мм", "length": f"{length} м", "bars": "12Ø20"}
    assert_figures(run(keys), {"e_i": (e_i, "мм"), "M_02": (1.5 * e_i, "кН·м"), "s_b": ((side - 100) / 3, "мм")})
    assert_figures(run(keys | {"method": "code"}), {"e_0": (e_0, "мм")})


@pytest.mark.parametrize(("method", "K_c"), [("manual", 0.3 / 1.5), ("code", math.sqrt(18.5 / 20) * 0.2 / 2)])
def test_a_swaying_column_with_little_creep(method, K_c):
    # n·λ/170 = 0,647·69,2/170 = 0,263, which the code caps at 0,2.
    moments = {"top_moment": "10 кН·м", "bottom_moment": "30 кН·м"}
    result = run(
        BARE | moments | {"width": "400 мм", "bars": "4Ø25", "length_factor": "2", "creep": "1", "method": method}
    )
    N_B = math.pi**2 * (K_c * 23e6 * 0.4**4 / 12 + 210e6 * 19.635e-4 * 0.15**2) / 8**2
    M = (30 + 1500 * 0.02) * (1 + math.pi**2 / 8 / (N_B / 1500 - 1))
    assert_figures(result, {"K_c": K_c, "M_Ed": (M, "кН·м"), "e": (M / 1500, "м")})
    assert result.value("M_Rd", "кН·м") == pytest.approx(result.value("N_Rd", "кН") * M / 1500, rel=0.003)


def test_the_limit_of_slenderness_decides_on_magnifying():
    # λ_lim = 15,4·0,7/√0,647 = 13,4, which a side of 400 мм reaches at H = 2,21 м.
    keys = BARE | {"width": "400 мм", "bars": "4Ø16"}
    assert run(keys | {"length": "2,15 м"}).value("M_Ed", "кН·м") == 30
    assert run(keys | {"length": "2,3 м"}).value("M_Ed", "кН·м") > 31


def test_the_critical_force_is_a_limit():
    # π²·(0,15·23000·200⁴/12 + 210000·452,4·50²)/3500² = 562 кН
    keys = BARE | {"width": "200 мм", "length": "5 м", "bars": "4Ø12"}
    assert run(keys | {"compression": "570 кН"}).failed == ["buckling"]
    assert run(keys | {"compression": "550 кН"}).failed == ["strength"]


@pytest.mark.parametrize(
    ("bars", "cage", "thinnest", "by_manual", "by_both"),
    [("4Ø16", "welded", 6, 320, 320), ("4Ø16", "tied", 6, 240, 240), ("4Ø32", "welded", 8, 500, 400)],
)
def test_limits_of_ties(bars, cage, thinnest, by_manual, by_both):
    result = run(BARE | {"width": "450 мм", "bars": bars, "cage": cage})
    assert_figures(result, {"d_w_req": (thinnest, "мм"), "s_w_max": (by_manual, "мм"), "s_w_lim": (by_both, "мм")})


def test_bars_are_selected_to_suit_given_ties():
    # 4Ø12 are strong enough, but ties 300 мм apart hold only bars from 300/20 = 15 мм.
    keys = BARE | {"width": "400 мм"}
    assert run(keys).adopted("bars") == "4Ø12 А400С"
    result = run(keys | {"link_spacing": "300 мм"})
    assert (result.adopted("bars"), result.verdict, result.code_verdict) == ("4Ø16 А400С", "pass", "pass")


def test_a_given_section_may_take_more_than_the_optimal_steel():
    # With e = 20 мм, 3 % of 300 × 300 carry under (14,5·90000 + 0,03·90000·365)/(1 + 40/300) = 2021 кН.
    result = run(BARE | {"width": "300 мм", "length": "1 м", "compression": "2030 кН"})
    assert 3 < result.value("rho_s", "%") <= 4
    assert (result.verdict, result.code_verdict) == ("pass", "pass")


def test_the_note_does_not_speak_of_misprints():
    assert "множник 0,5 узято за нормами)" in example(NAME).markdown
