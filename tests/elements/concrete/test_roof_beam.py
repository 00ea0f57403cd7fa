import random

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.prestress import assert_selected_for_both, assert_utilisations, in_units, whole

ROOF = "concrete/roof-beam"
FLANGES = (400, 185), (270, 210)
FIXED = {
    "prestress": {"steel": "К1400", "transfer_concrete": "C32/40", "tendons": "7Ø15", "stress": "1170 МПа"},
    "links": "2Ø8",
    "link_spacing": "200 мм",
    "support_links": "2Ø10",
    "support_link_spacing": "250 мм",
}


def test_loads_and_the_critical_section():
    area = 0.08 * (0.89 + 17.7 / 48) + 0.32 * 0.185 + 0.19 * 0.21
    G = 25 * (18 * area + 2 * 0.19 * (0.89 + 0.0625 - 0.395) * 1.65)
    g, s = 1.2 * 2.8 * 6 + 1.1 * G / 18, 1.14 * 1.6 * 6
    figures = {
        "G": (G, "кН"),
        "R_g": (9 * g, "кН"),
        "R_s": (9 * s, "кН"),
        "x_0": (0.37 * 17.7, "м"),
        "h": (890 + 0.37 * 17700 / 12, "мм"),
        "M_Ed": ((g + s) * 0.37 * 0.63 * 17.7**2 / 2, "кН·м"),
        "web.V_w": ((g + s) * (8.85 - 1.5), "кН"),
    }
    assert_figures(example(ROOF), figures)
    assert example(ROOF).verdict == "pass"


@pytest.mark.parametrize(("slope", "method"), [(1 / 12, "code"), (0.05, "manual"), (0, "manual")])
def test_the_critical_section_needs_the_most_steel(slope, method):
    result, x = example(ROOF, **FIXED, slope=f"{slope:.5f}", method=method), np.linspace(0, 8.85, 8851)
    assert_figures(result, {"x_0": (x[np.argmax(x * (17.7 - x) / (0.8 + slope * x))], "м")})
    assert recalculate(result.markdown)


def test_a_beam_of_constant_depth_has_the_textbook_factors():
    assert_figures(example(ROOF, **FIXED, slope="0", support_height="1500 мм"), {"k_m": 5 / 48, "k_p": 1 / 8})


def test_the_taper_factor_agrees_with_fibres():
    def inertia(share):
        return whole(80, round(890 + 17700 * share / 12), (), *FLANGES)[2]

    shares = np.linspace(0, 0.5, 41)
    work = np.trapezoid([share**2 * (1 - share) / inertia(share) for share in shares], shares)
    assert_figures(example(ROOF), {"k_m": work * inertia(0.37) / (0.37 * 0.63)})


@pytest.mark.sweep
@pytest.mark.parametrize(
    "changes",
    [
        {"span": "12 м", "prestress": "А800"},
        {"prestress": None, "concrete": None, "permanent_load": "3,6 кН/м²"},
        {
            "span": "24 м",
            "support_height": "1300 мм",
            "bottom_flange_width": "330 мм",
            "width": "100 мм",
            "prestress": None,
        },
        {"prestress": "Вр1400", "bottom_flange_width": "400 мм"},
    ],
)
def test_designs_usual_roofs(changes):
    result = example(ROOF, **changes)
    assert result.verdict == result.code_verdict == "pass"
    assert recalculate(result.markdown)


def test_an_overloaded_beam_fails_with_advice():
    result = example(ROOF, **FIXED, spacing="12 м", permanent_load="4 кН/м²")
    assert result.verdict == "fail"
    assert "потрібно збільшити" in result.markdown


def test_refuses_flanges_that_leave_no_web():
    assert "support_height" in errors(example_data(ROOF, support_height="390 мм"))


def test_the_selected_steel_can_be_typed_back():
    selected, given = example(ROOF), example(ROOF, **FIXED)
    assert all(given.adopted(id) == selected.adopted(id) for id in ("tendons", "web.links", "support.links"))
    assert given.verdict == example(ROOF, **FIXED, method="code").verdict == "pass"


def test_responsibility_stays_out_of_the_reactions():
    plain = example(ROOF)
    figures = {id: (factor * plain.value(id, "кН"), "кН") for id, factor in (("V_max", 1.1), ("R_g", 1), ("R_s", 1))}
    assert_figures(example(ROOF, **FIXED, gamma_n="1,1"), figures)


def test_service_loads_and_end_sections_by_hand():
    factors = {"permanent_load_factor": "1,25", "snow_load_factor": "1,04", "long_term_share": "0,4", "gamma_n": "1,1"}
    result = example(ROOF, **FIXED, **factors)
    weight, P_0, P = result.value("G", "кН") / 18, result.value("P_m0", "Н"), result.value("P", "Н")
    q, arm = 1.1 * (1.25 * 16.8 + 1.1 * weight + 1.04 * 9.6), 0.37 * 0.63 * 17.7**2 / 2
    moments = {"M_Ed": q * arm, "M_ser": (16.8 + weight + 9.6) * arm, "M_l": (16.8 + weight + 0.4 * 9.6) * arm}
    assert_figures(result, in_units("кН·м", **moments))
    l_pt2 = 1.2 * 0.19 * 15 * P_0 / 991.2 / (3.2 * 2.1 / 1.5)
    for scope, b, h, bottom, V, links in (
        ("support", 270, 890, None, q * 8850, 157.08 / 250),
        ("web", 80, 1015, FLANGES[1], q * 7350, 100.53 / 200),
    ):
        A, top, inertia = whole(b, h, (), FLANGES[0], bottom)
        y, z = h - top, 0.9 * (h - 50)
        sigma_cp = min((150 + (y if scope == "support" else 1500)) / l_pt2, 1) * P / A
        assert_figures(result, {f"{scope}.sigma_cp": (sigma_cp, "МПа"), f"{scope}.z": (z, "мм")})
        assert_utilisations(result, {f"{scope}.transfer": (P_0 / A + P_0 * (y - 50) * y / inertia) / (0.6 * 29)})
        by_code = result.code_check(f"{scope}.shear")["utilisation"]
        assert by_code == pytest.approx(V / (links * z * 300 * 2.5), rel=0.003)


def test_links_that_need_the_concrete_fail_by_the_code():
    result = example(ROOF, **FIXED | {"support_links": "2Ø8", "support_link_spacing": "300 мм"})
    assert (result.verdict, result.code_verdict, result.code_failed) == ("pass", "fail", ["support.shear"])


def test_bars_pass_at_a_lower_stress():
    prestress = {"steel": "А800", "transfer_concrete": "C25/30", "technique": "electrothermal", "tensioning": "mould"}
    keys = FIXED | {"permanent_load": "2,5 кН/м²", "snow_load": "1,4 кН/м²", "concrete": "C32/40"}
    assert example(ROOF, **keys | {"prestress": prestress | {"stress": "670 МПа"}}).verdict == "fail"
    result = example(ROOF, **keys | {"prestress": prestress})
    assert result.verdict == result.code_verdict == "pass"
    assert result.value("sigma_p", "МПа") < 670


@pytest.mark.sweep
def test_what_is_selected_passes_by_both_methods():
    rng = random.Random(7)
    for _ in range(12):
        assert_selected_for_both(
            ROOF,
            {"steel": rng.choice(["А800", "А1000", "К1400", "К1500"])},
            span=rng.choice(["12 м", "18 м"]),
            permanent_load=f"{rng.uniform(1.8, 3):.1f} кН/м²",
            snow_load=f"{rng.uniform(0.8, 1.8):.1f} кН/м²",
            slope=rng.choice(["1/12", "1/10"]),
        )


def test_a_shallow_end_of_a_steep_beam_is_weakened_and_then_crushed_by_the_prestress():
    def steep(count):
        prestress = {"steel": "К1400", "tendons": f"{count}Ø15", "stress": "1170 МПа", "tensioning": "concrete"}
        prestress |= {"creep": "0", "shrinkage": "0"}
        sizes = {"support_height": "500 мм", "width": "440 мм", "flange_width": "450 мм", "flange_thickness": "100 мм"}
        sizes |= {"bottom_flange_width": "450 мм", "bottom_flange_thickness": "350 мм"}
        result = example(ROOF, **FIXED | {"prestress": prestress}, **sizes, span="24 м", slope="0,2", concrete="C16/20")
        return result, result.value("P", "Н") / (450 * 500) / 11.5

    result, level = steep(13)
    assert_figures(result, {"support.alpha_cw": 2.5 * (1 - level)})
    result, level = steep(22)
    assert "support.mean_compression" in result.failed
    assert_utilisations(result, {"support.mean_compression": level})
