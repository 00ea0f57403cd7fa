import math

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/secondary-beam"
G = 3.4 * 2.2 + 0.2 * 0.27 * 25 * 1.05 * 1.1
Q = G + 7.56 * 2.2
END_SPAN = 5.55 - 0.2 - 0.15 + 0.125


def test_forces_and_steel():
    result = example(NAME)
    alpha = Q * 36e6 / 14 / (14.5 * 200 * 310**2)
    shear = 0.6 * Q * (END_SPAN - 0.125)
    figures = {
        "h": (350, "мм"),
        "M_1": (Q * END_SPAN**2 / 11, "кН·м"),
        "M_B": (Q * 36 / 14, "кН·м"),
        "M_2": (Q * 36 / 16, "кН·м"),
        "V_A": (0.4 * Q * (END_SPAN - 0.125), "кН"),
        "V_Ed": (shear, "кН"),
        "b_eff_1": (0.2 + 2 * (0.2 * 1 + 0.085 * END_SPAN), "м"),
        "b_eff_2": (0.2 + 2 * (0.2 * 1 + 0.07 * 6), "м"),
        "end_span.A_s_req": (Q * END_SPAN**2 / 11 * 1e6 / (0.95 * 365 * 315), "мм²"),
        "end_support.A_s_req": (Q * 36e6 / 14 / (365 * 310 * (1 + math.sqrt(1 - 2 * alpha)) / 2), "мм²"),
        "support_links.A_sw_req": (shear * 1e3 * 200 / (0.9 * 310 * 170 * 2.5), "мм²"),
        "middle_links.V_Ed_2": (shear - Q * END_SPAN / 4, "кН"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("ratio", "printed"),
    [(0.5, -0.010), (1, -0.020), (1.5, -0.026), (2, -0.030), (3, -0.035), (4, -0.038), (5, -0.040)],
)
def test_beta_reproduces_point_6_of_the_manuals_table(ratio, printed):
    result = example(NAME, height="350 мм", variable_load=f"{ratio * G / 2.2:.3f} кПа")
    assert result.value("beta") == pytest.approx(printed, abs=0.0005)


def test_the_code_leaves_an_unloaded_span_its_permanent_load():
    result = example(NAME, method="code")
    assert_figures(result, {"M_min_2": (36 * (0.08 * G - Q * (0.8 / 14 + 0.2 / 16)), "кН·м")})


def test_the_code_decides_the_top_bars():
    # 2Ø12 + 1Ø10 is 305 мм² at d = 310 мм, which the manual's moment allows.
    given, selected = example(NAME, height="350 мм", top_bars="2Ø12 + 1Ø10"), example(NAME)
    M = 36 * (Q * (0.8 / 14 + 0.2 / 16) - 0.08 * G)
    block = 310 - math.sqrt(310**2 - 2e6 * M / (14.5 * 200))
    assert (given.verdict, given.code_failed) == ("pass", ["top.bending"])
    assert given.code_check("top.bending")["utilisation"] == pytest.approx(14.5 * 200 * block / 365 / 304.7, rel=0.003)
    assert (selected.adopted("top_bars"), selected.code_verdict) == ("2Ø12 + 2Ø10 А400С", "pass")


def test_without_hogging_the_top_bars_are_nominal():
    result = example(NAME, variable_load="0,3 кПа", end_span=None, permanent_load="2 кПа", height="600 мм", spans="4")
    assert result.adopted("top_bars") == "2Ø10 А400С"
    assert "Поперечну арматуру призначаємо конструктивно" in result.markdown
    assert recalculate(result.markdown)


def test_the_concrete_in_shear_counts_on_the_lighter_support():
    result = example(NAME, height="350 мм", end_support_bars="3Ø22", support_bars="3Ø16")
    assert_figures(result, {"rho_l": 3 * math.pi * 64 / (200 * result.value("d", "мм"))})


def test_selected_bars_pass_when_typed_back():
    keys = {"span": "7,86 м", "end_span": None, "spacing": "1,07 м", "variable_load": "12,58 кПа", "height": "600 мм"}
    keys |= {"concrete": "C35/45", "rebar": "А240С"}
    bars = example(NAME, **keys).adopted("top_bars").removesuffix(" А240С")
    assert example(NAME, top_bars=bars, **keys).verdict == "pass"


def test_three_spans_have_no_middle_support():
    result = example(NAME, spans="3")
    assert_figures(result, {"beta": 0.08 * (G + (Q - G) / 4) / Q - 1 / 14})
    assert "4–4" not in result.markdown


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"end_span_bars": "2Ø16"}, "end_span.bending"),
        ({"support_bars": "2Ø16"}, "support.bending"),
        ({"links": "2Ø6", "link_spacing": "200 мм"}, "support_links.shear"),
        ({"middle_link_spacing": "400 мм"}, "middle_links.link_spacing"),
        ({"height": "250 мм"}, "end_support.compression_zone"),
    ],
)
def test_given_sizes_are_checked(changes, check):
    assert check in example(NAME, **({"height": "350 мм"} | changes)).failed


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"end_span": "8 м"}, "на 20 %"), ({"links": "3Ø8"}, "дві однакові гілки"), ({"height": "150 мм"}, "height")],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_hogging_and_the_recommended_height():
    result, light = example(NAME), G + (Q - G) / 4
    outer, d = 0.08 * light * END_SPAN**2 - 0.8 * Q * 36 / 14, math.sqrt(Q * 36 / 14 / (0.28 * 0.86 * 14500 * 0.2))
    inner = 36 * (0.08 * light - Q * (0.8 / 14 + 0.2 / 16))
    figures = {"k_v": (Q - G) / G, "M_min_1": (outer, "кН·м"), "M_top": (-inner, "кН·м"), "V_B_r": (3 * Q, "кН")}
    assert_figures(result, figures | {"d_req": (d, "м"), "h_req": (d + 0.04, "м")})


def test_a_short_end_span_on_close_ribs_with_a_high_responsibility():
    result = example(NAME, end_span="5,05 м", spacing="1,2 м", gamma_n="1,25", height="400 мм")
    rib = 0.2 * 0.32 * 25 * 1.1 * 1.25
    q = rib + 10.96 * 1.2
    # 0,6·4,7 < 0,5·6 at the support, but a quarter span away 2,82 − 1,206 > 3 − 1,5.
    figures = {"g_2": (rib, "кН/м"), "V_Ed": (3 * q, "кН"), "middle_links.V_Ed_2": (q * (2.82 - 4.825 / 4), "кН")}
    assert_figures(result, figures | {"b_eff_1": (1.2, "м"), "b_eff_2": (1.2, "м")})


def test_a_short_beam_has_a_narrow_flange():
    # 0,2·l_0 governs where the half-gap of 1,65 м exceeds l_0/2; a wide main beam lets the inner span govern shear.
    sizes = {"span": "4 м", "end_span": "3,2 м", "spacing": "3,5 м", "wall_offset": "400 мм", "height": "400 мм"}
    result = example(NAME, **sizes)
    q = 10.96 * 3.5 + 0.2 * 0.32 * 25 * 1.1 * 1.05
    figures = {"b_eff_1": (0.2 + 0.4 * 0.85 * 2.775, "м"), "b_eff_2": (0.2 + 0.4 * 0.7 * 3.7, "м")}
    assert_figures(result, figures | {"middle_links.V_Ed_2": (q * 3.7 / 4, "кН")})
