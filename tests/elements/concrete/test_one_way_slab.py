import math

import pytest

from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.catalogue.slabs import slab_bars
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/one-way-slab"


def load(thickness):
    return (0.2 * 1.1 + 0.54 * 1.3 + thickness * 25 * 1.1 + 6 * 1.2) * 1.05


def required(moment, d, f_yd, cap=0.95):
    alpha = moment * 1e6 / (14.5 * 1000 * d**2)
    return moment * 1e6 / (f_yd * d * min((1 + math.sqrt(1 - 2 * alpha)) / 2, cap)), "мм²"


def test_rolled_meshes():
    result, q = example(NAME), load(0.07)
    figures = {
        "h": (70, "мм"),
        "l_01": (1.9 - 0.2 - 0.1 + 0.04, "м"),
        "M_1": (q * 1.64**2 / 11, "кН·м"),
        "M_B": (q * 4 / 11, "кН·м"),
        "inner.A_s_req": required(q * 4 / 16, 55, 415),
        "end_span.A_s_req": required(q * 4 / 11, 55, 415),
        "framed.A_s_req": required(0.8 * q * 4 / 16, 55, 415),
        # Ø4 at 100 for 121 мм², and Ø3 at 125 more for 179 мм².
        "inner.A_s": (125.7, "мм²"),
        "end_span.A_s": (125.7 + 56.5, "мм²"),
    }
    assert_figures(result, figures)
    assert "С (4В500-100)/(3В500-400)" in result.markdown
    assert result.verdict == "pass"


def test_width_of_a_mesh_as_in_the_manual():
    """Three meshes between beams 250 mm wide and 6 m apart, lapped by 150 mm."""
    bars = {f"{zone}_bars": "5/150" for zone in ("inner", "end_span", "framed", "framed_end")}
    assert example(NAME, **bars).value("A_II", "мм") == 2070


def test_a_short_end_bay_takes_narrower_meshes():
    # (5000 − 200 + 120 − 125 + 2 · 150) / 3 + 50 = 1748
    bars = {f"{zone}_bars": "5/150" for zone in ("inner", "end_span", "framed", "framed_end")}
    result = example(NAME, end_length="5 м", **bars)
    assert (result.value("A_I", "мм"), result.value("A_II", "мм")) == (1750, 2070)


def test_bent_bars():
    sizes = {"span": "3,2 м", "end_span": "2,8 м", "length": "8 м", "live_load": "12 кПа"}
    keys = {"reinforcement": "bent", "rebar": "А400С", **sizes}
    result, q = example(NAME, **keys), load(0.12) + 6 * 1.2 * 1.05
    # Ø8 at 150 in both spans; half of each rises over B, and Ø6 at 200 makes up the rest.
    bend = 90 * math.tan(math.radians(15)) + 105
    figures = {
        "h": (120, "мм"),
        "end_support.A_s_req": required(q * 9 / 11, 105, 365),
        "end_support.A_s_0": (335.1, "мм²"),
        "end_support.A_s": (335.1 + 141.4, "мм²"),
        "l_b2": (3200 + 200 + 2 * 3000 / 3 + 2 * bend, "мм"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"
    assert recalculate(result.markdown)
    assert example(NAME, height="120 мм", end_span_bars="10/200", **keys).failed == ["straight_bars"]


@pytest.mark.parametrize(("kind", "mark"), [("flat", "С (3В500-350)/(6А400С-150)"), ("tied", "розподільні А240С Ø6")])
def test_separate_steel(kind, mark):
    result, q = example(NAME, reinforcement=kind, rebar="А400С", height="80 мм"), load(0.08)
    assert_figures(result, {"M_B": (q * 4 / 14, "кН·м"), "end_support.A_s_req": required(q * 4 / 14, 65, 365)})
    assert mark in result.markdown
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_the_code_allows_no_arching_and_closer_bars():
    result = example(NAME, method="code", height="70 мм")
    assert_figures(result, {"framed.A_s_req": required(load(0.07) * 4 / 16, 55, 415, cap=1)})
    assert result.verdict == "pass"
    assert example(NAME, method="code", height="70 мм", inner_bars="Ø5/150").failed == ["bar_spacing"]
    sparse = example(NAME, height="70 мм", inner_bars="Ø5/150")
    assert (sparse.verdict, sparse.code_failed) == ("pass", ["bar_spacing"])
    assert example(NAME, height="75 мм", inner_bars="Ø5/150").code_verdict == "pass"


def test_only_given_bars_gain_from_arching():
    # Ø4 at 125 is 100,5 мм²: enough for the 97 мм² with arching, not for the 119 мм² without.
    selected, given = example(NAME), example(NAME, height="70 мм", framed_bars="4/125")
    assert (selected.adopted("framed.bars"), selected.code_verdict) == ("В500 Ø4 з кроком 100 мм", "pass")
    assert (given.verdict, given.code_failed) == ("pass", ["framed.bending"])
    area, _ = required(load(0.07) * 4 / 16, 55, 415, cap=1)
    assert given.code_check("framed.bending")["utilisation"] == pytest.approx(area / 100.53, rel=0.002)


def test_the_manual_takes_a_squarer_panel_for_a_two_way_slab():
    result = example(NAME, end_length="5,45 м", height="70 мм")
    assert_figures(result, {"k_l": 5.45 / 2.2})
    assert (result.failed, result.code_verdict) == (["one_way"], "pass")
    assert example(NAME, end_length="5,5 м", height="70 мм").verdict == "pass"
    assert example(NAME, end_length="4,4 м", height="70 мм", method="code").verdict == "pass"


def test_a_light_slab_needs_no_extra_mesh():
    result = example(NAME, live_load="1 кН/м²", span="1,5 м", end_span=None, spans="3")
    assert "додаткова сітка не потрібна" in result.markdown
    assert result.verdict == "pass"


def test_given_bars_are_checked():
    assert example(NAME, height="70 мм", inner_bars="Ø4 з кроком 125 мм").failed == ["inner.bending"]


def test_areas_of_meshes_match_the_manual():
    areas = {(bars.diameter, bars.spacing): round(bars.area) for bars in slab_bars("rolled", find_rebar("В500"))}
    assert [areas[5, spacing] for spacing in (100, 125, 150, 200)] == [196, 157, 131, 98]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rebar": "А400С"}, "не виготовляють"),
        ({"inner_bars": "8/200"}, "діаметри 3, 4, 5 мм"),
        ({"end_support_bars": "5/200"}, "не мають такої сітки"),
        ({"inner_bars": "густо"}, "Ø5/150"),
        ({"end_span": "1,5 м"}, "на 20 %"),
        ({"length": "4 м"}, "вдвічі"),
        ({"end_length": "4 м"}, "вдвічі"),
        ({"reinforcement": "bent", "rebar": "А400С", "height": "100 мм"}, "від 120 мм"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_thickness_shear_and_meshes():
    result, q = example(NAME), load(0.07)
    d = math.sqrt(q * 4 / 11 / (0.8 * 0.15 * 0.94 * 14500))
    metres = {"l_02": 2, "d_req": d, "h_req": d + 0.015, "l_e": 1.82, "L_m": 2 * 1.82 + 7 * 2.2, "L_e": 1.82 + 0.55}
    figures = {"V_Ed": (q * 0.5 * 2, "кН"), "l_I": (6 - 0.2 + 0.12 - 0.125, "м"), "l_II": (5.75, "м")}
    assert_figures(result, {id: (size, "м") for id, size in metres.items()} | figures)


def test_load_factors_and_a_long_end_span():
    result = example(NAME, end_span="2,6 м", gamma_n="1,25", live_load_factor="1,4", height="100 мм")
    q, l_01 = (0.22 + 0.702 + 2.75 + 6 * 1.4) * 1.25, 2.6 - 0.3 + 0.04
    figures = {"M_B": (q * l_01**2 / 11, "кН·м"), "M_2": (q / 4, "кН·м"), "V_Ed": (0.6 * q * l_01, "кН")}
    assert_figures(result, figures | {"end_span.A_s_req": required(q * l_01**2 / 11, 85, 415)})


def test_a_thin_slab_fails_in_shear():
    keys = {"span": "1,2 м", "end_span": None, "height": "60 мм", "live_load": "45 кПа", "reinforcement": "flat"}
    bars = {f"{zone}_bars": "8/100" for zone in ("inner", "end_span", "end_support", "framed")}
    result = example(NAME, **keys, **bars, rebar="А400С")
    V, V_c = (load(0.06) + 39 * 1.26) * 0.6 * 0.94, 0.1385 * 2 * (100 * 502.7 / 45e3 * 18.5) ** (1 / 3) * 45
    assert result.check("shear")["utilisation"] == pytest.approx(V / V_c, rel=0.003)
    assert example(NAME, **keys | {"live_load": "50 кПа"}, **bars, rebar="А400С").failed == ["shear"]


def test_a_flat_mesh_is_at_most_3800_mm_wide():
    keys = {"end_span": "3,3 м", "length": "10 м", "height": "140 мм", "reinforcement": "flat", "rebar": "А400С"}
    assert example(NAME, span="3,85 м", **keys).failed == ["mesh_width"]
    assert example(NAME, span="3,8 м", **keys).verdict == "pass"


def test_no_thickness_suits_an_enormous_load():
    # The thickest tried, 170 мм, suits q = 0,1128·14500·0,155²·11/4 = 108 кН/м².
    assert example(NAME, live_load="100 кПа").failed == ["height"]


def test_a_given_thickness_is_compared_with_the_recommended_one():
    assert "задана висота менша за рекомендовану" in example(NAME, height="60 мм").markdown
