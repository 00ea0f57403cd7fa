import math
import random

import pytest

from tests.support import precast
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

SLAB = "concrete/ribbed-slab"
OPEN = dict.fromkeys(["bars", "bar_axis", "links", "link_spacing"])


def test_the_worked_example():
    """Basics manual, 1.3.1–1.3.3."""
    result = example(SLAB)
    figures = {
        "g": (3.784, "кН/м²"),
        "l_0": (5.57, "м"),
        "q_l": (20.08, "кН/м"),
        "M_max": (77.86, "кН·м"),
        "V_max": (55.91, "кН"),
        "b_eff_max": (153.6, "см"),
        "b_eff": (147, "см"),
        "M_f": (249.3, "кН·м"),
        "alpha_m": 0.04498,
        "A_s_req": (6.823, "см²"),
        "A_s": (7.603, "см²"),
        "V_Rd_c1": (35.73, "кН"),
        "V_Rd_c2": (16.63, "кН"),
        "f_yk": (400, "МПа"),
        "f_ywk": (240, "МПа"),
        "V_Rd_s": (34.61, "кН"),
        "V_Rd_max": (109.6, "кН"),
        "V_Rd": (70.33, "кН"),
        "m_s": (2 * (5.67 * (2.984 + 0.888) + 30 * 0.33 * 0.222) + 76 * 1.44 * 0.154 + 10 * 5.67 * 0.099, "кг"),
    }
    assert_figures(result, figures, 0.001)
    assert (result.verdict, result.code_failed) == ("pass", ["cover", "shear"])
    assert result.code_check("shear")["utilisation"] == pytest.approx(55.91 / 34.61, rel=0.002)


def test_left_open_the_example_passes_the_code_too():
    # At d = 315 мм, 2Ø8 at 200 carry 100,5/200·283,5·170·2,5 = 60,6 кН; 2Ø6 would have to be 120 мм apart.
    result = example(SLAB, **OPEN)
    assert (result.adopted("links"), result.code_verdict) == ("2Ø8 А240С з кроком 200 мм", "pass")
    assert_figures(result, {"V_Rd_s": (60.56, "кН")})


@pytest.mark.parametrize(
    ("changes", "b_eff"),
    [({"span": "4,2 м"}, 2 * (131 + 377) + 160), ({"span": "3 м", "width": "3 м"}, 0.4 * 2570 + 160)],
)
def test_a_short_span_uses_part_of_the_flange(changes, b_eff):
    assert example(SLAB, **changes).value("b_eff", "мм") == pytest.approx(b_eff)


def test_wider_ribs_weigh_more():
    result = example(SLAB, rib_width="150 мм", self_weight=None, cross_ribs="0")
    assert_figures(result, {"g_pl": (25 * (1.47 * 0.05 + 0.3 * 0.3) / 1.5, "кН/м²")})


# In кН·м on a metre: the floor, 50 мм of concrete and the live load, over 1,31 + 0,05 м.
FLANGE_MOMENT = (0.52 + 0.624 + 1.1 * 1.25 + 9.6) * 1.36**2 / 8


def flange_resistance(diameter, spacing, d=35):
    force = 415 * math.pi * diameter**2 / 4 * 1000 / spacing
    return force * (d - force / 11.5 / 1000 / 2) / 1e6


@pytest.mark.parametrize("method", ["manual", "code"])
def test_both_methods_design_the_flange(method):
    result = example(SLAB, method=method)
    assert flange_resistance(5, 100) < FLANGE_MOMENT < flange_resistance(5, 75)
    assert result.adopted("flange_bars") == "Ø5 з кроком 75 мм" and "Кр2" not in result.markdown
    figures = {"flange.M_loc": (FLANGE_MOMENT, "кН·м"), "flange.M_Rd_f": (flange_resistance(5, 75), "кН·м")}
    assert_figures(result, figures | {"flange.s_m_max": (100, "мм"), "flange.A_s_min": (0.0013 * 35_000, "мм²")})


def test_the_manuals_mesh_fails_without_cross_ribs():
    result = example(SLAB, flange_bars="Ø4/200", cross_ribs="0")
    assert result.failed == ["flange.bending"]
    overload = FLANGE_MOMENT / flange_resistance(4, 200)
    assert result.check("flange.bending")["utilisation"] == pytest.approx(overload, rel=0.002)


def test_the_manuals_mesh_needs_close_ribs_and_is_too_sparse_for_the_code():
    def moment(ribs):
        pitch = 5.61 / (ribs - 1)
        return FLANGE_MOMENT * pitch**2 / (1.36**2 + pitch**2)

    result = example(SLAB, flange_bars="Ø4/200")
    assert moment(8) < flange_resistance(4, 200, 31) < moment(7)
    assert (result.value("n_c"), result.verdict) == (8, "pass")
    assert result.code_check("flange.spacing")["utilisation"] == 2
    # The pitch is now the panel's shorter side.
    assert_figures(result, {"cross_rib.q_c": (12.12 * 5.61 / 7 + 1.1 * 25 * 0.08 * 0.15, "кН/м")})


def test_a_heavy_load_gets_cross_ribs():
    result = example(SLAB, **OPEN, live_load="15 кН/м²", self_weight=None)
    q, pitch = 1.144 + 1.1 * 1.25 + 18, 5.61 / 4
    M = q * 1.36**2 * pitch**2 / (8 * (1.36**2 + pitch**2))
    assert (result.verdict, result.code_verdict) == ("pass", "pass") and recalculate(result.markdown)
    assert result.adopted("cross_ribs").startswith("5 шт., 80 мм × 200 мм") and "один над одним" in result.markdown
    assert flange_resistance(5, 100, 30) < M < flange_resistance(5, 75, 30)
    assert result.check("flange.bending")["utilisation"] == pytest.approx(M / flange_resistance(5, 75, 30), rel=0.003)
    # The rib has 6,82 кН·м and 19,6 кН. Ø12 resists 41,3·(0,17 − 0,005) = 6,81; Ø6 at 100 carry 18,4 кН by the code.
    load = q * 1.36 + 1.1 * 25 * 0.08 * 0.15
    chosen = [result.adopted(id) for id in ("cross_rib_bars", "cross_rib_links")]
    assert chosen == ["1Ø14 А400С", "1Ø8 А240С з кроком 100 мм"]
    figures = {
        "cross_rib.M_c": (load * 1.39**2 / 8, "кН·м"),
        "cross_rib.V_c": (load * 1.39 / 2, "кН"),
        "cross_rib.b_eff_c": (80 + 278, "мм"),
        "cross_rib.V_Rd_s": (50.27 / 100 * 153 * 170 * 2.5, "Н"),
        "schedule.m_prod_2": ((76 * 1.44 + 20 * 5.67) * 0.154, "кг"),
        "schedule.m_prod_3": (1.45 * (1.208 + 0.395) + 16 * 0.18 * 0.395, "кг"),
    }
    assert_figures(result, figures)
    assert "Каркас плоский Кр2 – 5 шт." in result.markdown and "Поздовжній розріз плити" in result.markdown


def test_cross_ribs_and_load_factors_enter_the_loads():
    keys = {"cross_ribs": "12", "self_weight": None, "self_weight_factor": "1,3", "live_load_factor": "1,4"}
    result = example(SLAB, **keys)
    weight = 25 * (1.47 * 0.05 + 0.16 * 0.3 + 12 * 0.08 * 0.15 * 1.31 / 5.69) / 1.5
    q_f = 1.144 + 1.3 * 1.25 + 1.4 * 8
    figures = {
        "g_pl": (weight, "кН/м²"),
        "q_l": (1.5 * (1.144 + 1.3 * weight + 1.4 * 8), "кН/м"),
        "flange.q_f": (q_f, "кН/м²"),
        "cross_rib.q_c": (q_f * 0.51 + 1.3 * 25 * 0.08 * 0.15, "кН/м"),
    }
    assert_figures(result, figures)
    assert example(SLAB, cross_ribs="12").failed == ["self_weight"]


def test_thick_wire_comes_after_cross_ribs_are_ruled_out():
    assert flange_resistance(5, 75) < (2.519 + 1.2 * 11) * 1.36**2 / 8 < flange_resistance(6, 75)
    assert example(SLAB, live_load="11 кН/м²", cross_ribs="0").adopted("flange_bars") == "Ø6 з кроком 75 мм"


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"bars": "2Ø20"}, ["bending"]),
        ({"flange_bars": "Ø6/250", "cross_ribs": "8"}, ["flange.spacing"]),
        ({"flange_bars": "Ø3/200", "cross_ribs": "0", "width": "0,6 м", "self_weight": None}, ["flange.minimum_steel"]),
        ({"flange_thickness": "30 мм", "cross_ribs": "10"}, ["flange.cover"]),
        ({"flange_bars": "Ø6/100"}, []),
        ({"bars": "2Ø18 + 2Ø16", "bar_axis": None}, []),
        ({"bars": "2Ø18 + 2Ø16"}, ["cover"]),
        ({"links": "2Ø5", "link_rebar": "В500"}, ["welding"]),
        ({"links": "2Ø8", "link_spacing": "250 мм"}, ["link_spacing"]),
        ({"span": "3,6 м", "live_load": "2 кН/м²"}, []),
    ],
)
def test_what_is_given_is_checked(changes, failed):
    assert example(SLAB, **changes).failed == failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": "3Ø18"}, "bars: обидва ребра армують однаково"),
        ({"links": "4Ø6"}, "links: у перерізі два однакові"),
        ({"flange_thickness": "200 мм"}, "flange_thickness: полиця має бути тоншою"),
        ({"flange_thickness": "25 мм"}, "flange_thickness: щоб укрити сітку"),
        ({"flange_bars": "12/100"}, "flange_bars: арматури В500 діаметром 12"),
        ({"flange_bars": "5/20"}, "flange_bars: крок стержнів"),
        ({"cross_ribs": "1"}, "cross_ribs: поперечних ребер або немає"),
        ({"cross_ribs": "20", "span": "3 м"}, "cross_ribs: стільки поперечних ребер не вміщується"),
        ({"width": "0,2 м"}, "width: між ребрами не залишається місця"),
    ],
)
def test_impossible_slabs_are_refused(changes, message):
    assert message in errors(example_data(SLAB, **changes))


def adopted_keys(result):
    legs, spacing = precast.links(result, "links")
    mesh = f"{result.value('d_m', 'мм'):g}/{result.value('s_m', 'мм'):g}"
    ribs = f"{result.value('n_c'):g}" if "n_c" in result.record.parts[0].steps else "0"
    bars = precast.bars(result, "bars")
    return {"bars": bars, "links": legs, "link_spacing": spacing, "flange_bars": mesh, "cross_ribs": ribs}


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(20))
def test_what_is_selected_passes_both_and_carries_the_moment(seed):
    rng = random.Random(seed)
    span, width, live = rng.randrange(48, 67, 6) / 10, rng.choice([1.2, 1.5]), rng.randrange(4, 16)
    keys = OPEN | {"span": f"{span} м", "width": f"{width} м", "live_load": f"{live} кН/м²", "self_weight": None}
    result, _ = precast.assert_passes_both(SLAB, keys, adopted_keys)
    force = result.value("A_s", "мм²") * 365
    resisted = force * (result.value("d", "мм") - force / (11.5 * result.value("b_eff", "мм")) / 2) / 1e6
    assert 1 <= resisted / ((3.784 + 1.2 * live) * width * (span - 0.43) ** 2 / 8) < 1.37
