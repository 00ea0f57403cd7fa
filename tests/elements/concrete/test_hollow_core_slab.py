import math
import random

import pytest

from tests.support import precast
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

SLAB = "concrete/hollow-core-slab"


def test_the_worked_example():
    """Basics manual, 1.2.1–1.2.3, with its slip in αm put right."""
    result = example(SLAB)
    figures = {
        "g": (4.77, "кН/м²"),
        "q": (8.97, "кН/м²"),
        "l_0": (5.64, "м"),
        "q_l": (13.46, "кН/м"),
        "M_max": (53.50, "кН·м"),
        "V_max": (37.94, "кН"),
        "n": 7,
        "b_w": (46.83, "см"),
        "h_f_prime": (3.845, "см"),
        "M_f": (114.3, "кН·м"),
        "alpha_m": 0.08323,
        "alpha_R": 0.385,
        "zeta": 0.9565,
        "A_s_req": (7.859, "см²"),
        "A_s": (9.048, "см²"),
        "rho_l": 0.009908,
        "k": 2,
        "V_Rd_c": (62.19, "кН"),
        "l_k": (1500, "мм"),
    }
    assert_figures(result, figures, 0.001)
    assert (result.verdict, result.adopted("bars")) == ("pass", "8Ø12 А400С")
    assert result.adopted("links") == "4Ø3 В500 з кроком 100 мм"


def resistance(A_s, f_yd, f_cd, b_eff, b_w, h_f, d):
    """The moment that a T-section carries, from the equilibrium of its stress block, in N and mm."""
    force = A_s * f_yd
    if force <= f_cd * b_eff * h_f:
        return force * (d - force / (f_cd * b_eff) / 2)
    overhangs = f_cd * (b_eff - b_w) * h_f
    return overhangs * (d - h_f / 2) + (force - overhangs) * (d - (force - overhangs) / (f_cd * b_w) / 2)


def test_neutral_axis_in_the_web():
    result = example(SLAB, live_load="13 кН/м²")
    assert "перетинає ребро" in result.markdown
    moment = resistance(result.value("A_s_req", "мм²"), 365, 11.5, 1470, 468.3, 38.45, result.value("d", "мм"))
    assert moment == pytest.approx((4.77 + 15.6) * 1.5 * 5.64**2 / 8 * 1e6, rel=2e-3)


def test_an_overloaded_section_stops_with_advice():
    result = example(SLAB, live_load="28 кН/м²")
    assert result.failed == ["compression_zone"]
    assert "збільшити висоту перерізу або клас бетону" in result.markdown


SHORT_AND_HEAVY = {"span": "3 м", "live_load": "30 кН/м²", "bars": "8Ø12"}


def test_links_by_the_manual():
    # V = 40,77·1,5·2,64/2; V_Rd,s = 4·7,069/100·175,5·300·2,5; V_Rd,max = 468,3·175,5·0,6·11,5/2,9.
    result = example(SLAB, **SHORT_AND_HEAVY, links="4Ø3", link_spacing="100 мм")
    figures = {"V_max": (80.72, "кН"), "V_Rd_s": (37.22, "кН"), "V_Rd_max": (195.5, "кН"), "V_Rd": (99.41, "кН")}
    assert_figures(result, figures)
    assert (result.failed, result.code_failed) == (["minimum_links"], ["shear", "minimum_links"])
    assert result.code_check("shear")["utilisation"] == pytest.approx(80.72 / 37.22, rel=0.002)


def test_selected_links_pass_the_code_too():
    # V = 64,94 кН. 4Ø3 carry 28,27/s·171·300·2,5: 36,3 кН at 100 мм, 48,3 at 75 and 72,5 at 50.
    result = example("concrete/hollow-core-slab-heavy")
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
    assert result.adopted("links") == "4Ø3 В500 з кроком 50 мм"
    assert_figures(result, {"V_max": (64.94, "кН"), "V_Rd_s": (72.52, "кН")})
    given = example("concrete/hollow-core-slab-heavy", links="4Ø3", link_spacing="100 мм")
    assert (given.verdict, given.code_failed) == ("pass", ["shear"])


def test_cages_reach_as_far_as_the_concrete_is_too_weak():
    # q = 134,77·1,5 over 1,74 м. V_Rd,c = 0,1385·2·∛(0,9908·15)·468,3·195 = 62,19 кН.
    result = example(SLAB, span="2,1 м", live_load="100 кН/м²", live_load_factor="1,3", bars="8Ø12")
    assert_figures(result, {"l_k_min": (45 + 1000 * (202.2 * 0.87 - 62.19) / 202.2, "мм"), "l_k": (650, "мм")})


def test_links_by_the_code_carry_all_the_shear():
    assert "shear" in example(SLAB, **SHORT_AND_HEAVY, links="4Ø3", link_spacing="100 мм", method="code").failed
    selected = example(SLAB, **SHORT_AND_HEAVY, method="code")
    assert selected.verdict == "pass" and selected.value("V_Rd_s", "кН") >= 80.72


@pytest.mark.parametrize(("live_load", "holds"), [("130 кН/м²", True), ("200 кН/м²", False)])
def test_struts_steepen_under_great_shear(live_load, holds):
    result = example(SLAB, span="2,1 м", live_load=live_load, height="240 мм", bar_axis="45 мм", bars="8Ø22")
    reserve = 468.3 * 175.5 * 0.6 * 11.5 / result.value("V_max", "Н")
    steepest = (reserve + math.sqrt(reserve**2 - 4)) / 2 if holds else 1
    assert result.value("c_theta") == pytest.approx(steepest, abs=0.012)
    assert result.check("struts")["holds"] == holds


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"bars": "8d10"}, ["bending"]),
        ({"bars": "4Ø14 А400С + 4Ø10"}, []),
        ({"bars": "8Ø6", "span": "2,4 м"}, ["minimum_steel"]),
        ({"bars": "8Ø16", "bar_axis": "20 мм"}, ["cover"]),
        ({"link_spacing": "200 мм"}, ["link_spacing"]),
        ({"layers": None, "bars": "auto"}, []),
    ],
)
def test_what_is_given_is_checked(changes, failed):
    assert example(SLAB, **changes).failed == failed


def test_a_light_live_load_has_the_greater_factor():
    assert_figures(example(SLAB, live_load="1,5 кН/м²"), {"v": (1.95, "кН/м²")})


def test_a_deeper_slab_weighs_more():
    weight = 25 * (1.47 * 0.3 - 7 * math.pi * 0.159**2 / 4) / 1.5
    assert_figures(example(SLAB, height="300 мм", self_weight=None), {"g_k": (1.14 + weight, "кН/м²")})
    assert_figures(example(SLAB, self_weight=None), {"g_k": (4.14, "кН/м²")})
    understated = example(SLAB, height="300 мм")
    assert understated.failed == ["self_weight"]
    assert understated.check("self_weight")["utilisation"] == pytest.approx(weight / 3.15, rel=0.002)


def test_given_load_factors_reach_the_forces():
    result, q = example(SLAB, self_weight_factor="1,3", live_load_factor="1,5"), (1.47 + 1.3 * 3 + 1.5 * 3.5) * 1.5
    assert_figures(result, {"M_max": (q * 5.64**2 / 8, "кН·м"), "V_max": (q * 5.64 / 2, "кН")})


def test_thick_a500_bars_are_weaker():
    assert example(SLAB, rebar="А500С", bars="4Ø25").value("f_yd", "МПа") == 415


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"voids": "10"}, "voids: стільки порожнин не вміщується"),
        ({"void_diameter": "220 мм"}, "void_diameter: діаметр порожнин має бути меншим"),
        ({"span": "6 мм"}, "span: між ригелями не залишається місця"),
        ({"bars": "8Ø13"}, "bars: арматури А400С діаметром 13 мм немає"),
        ({"bars": "8Ø12 А500С"}, "bars: стержні задано класу А500С"),
        ({"links": "9Ø4"}, "links: поперечних стержнів у перерізі більше"),
        ({"layers": [{"name": "Шар", "unit_weight": "6 кН/м³", "gamma_f": "1.2"}]}, "додайте товщину шару"),
    ],
)
def test_impossible_slabs_are_refused(changes, message):
    assert message in errors(example_data(SLAB, **changes))


def adopted_keys(result):
    legs, spacing = precast.links(result, "links")
    return {"bars": precast.bars(result, "bars"), "links": legs, "link_spacing": spacing}


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(20))
def test_selected_bars_suffice_and_thinner_ones_do_not(seed):
    rng = random.Random(seed)
    concrete, f_cd = rng.choice([("C12/15", 8.5), ("C16/20", 11.5), ("C25/30", 17)])
    keys = {
        "span": f"{rng.randrange(36, 67, 3) / 10} м",
        "width": f"{rng.choice([0.8, 1, 1.2, 1.5, 1.8, 2])} м",
        "live_load": f"{rng.randrange(15, 85) / 10} кН/м²",
        "concrete": concrete,
    }
    result, _ = precast.assert_passes_both(SLAB, keys, adopted_keys)
    assert recalculate(result.markdown)
    sizes = [result.value(id, "мм") for id in ("b_eff", "b_w", "h_f_prime", "d")]
    assert resistance(result.value("A_s", "мм²"), 365, f_cd, *sizes) >= result.value("M_max", "Н·мм")
    thinner = f"{result.value('n_s'):.0f}Ø{result.value('d_s', 'мм') - 2:.0f}"
    assert example(SLAB, **keys, bars=thinner).verdict == "fail"


def test_the_schedule():
    """As figure 1.17 of the manual, but the bars stop short of the ends and the top mesh keeps its 200 мм cells."""
    bottom, top = 8 * 5.71 * 0.888 + 23 * 1.46 * 0.055, (29 * 1.44 + 8 * 5.71) * 0.055
    cage = (16 * 0.2 + 2 * 1.55) * 0.055
    masses = {"schedule.m_prod_1": bottom, "schedule.m_prod_2": top, "m_s": bottom + top + 8 * cage}
    assert_figures(example(SLAB), {id: (mass, "кг") for id, mass in masses.items()}, 0.001)


def test_cross_bars_of_the_mesh_can_be_welded_to_the_main_ones():
    assert "розподільними стержнями Ø5 В500" in example(SLAB, bars="4Ø18").markdown
