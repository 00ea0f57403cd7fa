import math
import random

import pytest
from structuralcodes.codes import ec2_2004 as ec2

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.prestress import assert_utilisations, cracked, in_units, shape, whole

CRACKING = "concrete/cracking"
CONCRETES = {"C16/20": (1.9, 27000), "C25/30": (2.6, 32500), "C40/50": (3.5, 39000)}
TIE = {"moment": None, "section": shape(250, 250), "bars": "2Ø20", "bar_axis": "40 мм"}


@pytest.mark.parametrize(("cases", "kinds"), [(24, 8), pytest.param(150, 12, marks=pytest.mark.sweep)])
def test_crack_width_agrees_with_structuralcodes(cases, kinds):
    rng, seen = random.Random(11), set()
    for case in range(cases):
        name = rng.choice(list(CONCRETES))
        (f_ctm, E_cm), rebar = CONCRETES[name], rng.choice(["А240С", "А400С", "А500С"])
        b, h, a = rng.choice([250, 400, 1000]), rng.randrange(250, 900, 10), rng.choice([35, 45, 60])
        n, size, spacing = rng.choice([2, 3, 4]), rng.choice([12, 16, 20, 25]), rng.choice([60, 150, 200, 320])
        top, is_tie = rng.choice([None, (b + 400, 80)]), case % 4 == 0
        share, method = rng.choice([0, 0.6, 1]), rng.choice(["manual", "code"])
        A_s, d, alpha = n * math.pi * size**2 / 4, h - a, 210000 / E_cm
        if is_tie:
            top, N = None, round(f_ctm * (b * h + 4 * alpha * A_s) * rng.uniform(1.1, 1.6), -3)
            load, sigma, x, h_eff = {"moment": None, "tension": f"{N / 1e3} кН"}, N / (2 * A_s), 0, min(2.5 * a, h / 2)
        else:
            _, centroid, inertia = whole(b, h, [(alpha * A_s, d)], top)
            M = round(f_ctm * inertia / (h - centroid) * rng.uniform(1.8, 3), -5)
            x, slope = cracked(b, h, [(alpha * A_s, d)], M, top=top)
            load, sigma, h_eff = {"moment": f"{M / 1e6} кН·м"}, alpha * slope * (d - x), ec2.hc_eff(h, d, x)
        sigma *= share if share and method == "code" else 1
        rho, cover = ec2.rho_p_eff(A_s, 0, 0, b * h_eff), a - size / 2
        strain = ec2.eps_sm_eps_cm(sigma, alpha, rho, ec2.kt("long" if share else "short"), f_ctm, 210000)
        is_close, k_1 = spacing <= ec2.w_spacing(cover, size), ec2.k1("plain" if rebar == "А240С" else "bond")
        s_r = ec2.sr_max_close(cover, size, rho, k_1, ec2.k2(float(is_tie))) if is_close else ec2.sr_max_far(h, x)
        result = example(
            CRACKING,
            **load,
            section=shape(b, h, top),
            concrete=name,
            rebar=rebar,
            bars=f"{n}Ø{size}",
            bar_axis=f"{a} мм",
            bar_spacing=f"{spacing} мм",
            long_term_share=str(share),
            method=method,
        )
        assert result.value("w_k", "мм") == pytest.approx(ec2.wk(s_r, strain), rel=0.003)
        if (kind := (is_tie, is_close, method, bool(top))) not in seen:
            seen.add(kind)
            assert recalculate(result.markdown)
    assert len(seen) >= kinds


def test_cracking_moment_by_each_method():
    _, centroid, inertia = whole(250, 550, [(6.4615 * 1256.6, 505)])
    elastic = 2.6 * inertia / (550 - centroid) / 1e6
    assert_figures(example(CRACKING), {"M_w_ult": (1.75 * elastic, "кН·м")})
    assert_figures(example(CRACKING, method="code"), {"M_w_ult": (elastic, "кН·м")})
    light = example(CRACKING, moment="60 кН·м")
    assert light.check("crack_formation")["holds"]


def test_an_i_section_cracks_with_a_factor_of_one_and_a_half():
    flanges = (500, 100), (400, 80)
    result = example(CRACKING, section=shape(150, 600, *flanges))
    _, centroid, inertia = whole(150, 600, [(6.4615 * 1256.6, 555)], *flanges)
    figures = {"M_w_ult": (1.5 * 2.6 * inertia / (600 - centroid), "Н·мм"), "A_c_eff": (150 * 112.5 + 250 * 80, "мм²")}
    assert_figures(result, figures)


def test_the_least_steel_agrees_with_structuralcodes():
    """A deep web has the factor 0.65, and its narrow flange 1."""
    flange = 280, 180
    y_0 = 900 - whole(120, 900, [(6.4615 * 1256.6, 855)], None, flange)[1]
    k_c = ec2.kc_flanges_area(2.6 * (1 - 90 / y_0) * 160 * 180 / 1000, 160 * 180, 2.6)
    least = ec2.As_min(120 * y_0, 400, 2.6, ec2.k(900), 0.4) + ec2.As_min(160 * 180, 400, 2.6, ec2.k(280), k_c)
    assert_figures(example(CRACKING, section=shape(120, 900, None, flange)), {"A_s_crc": (least, "мм²")})
    tie = example(CRACKING, **TIE, tension="200 кН")
    assert_figures(tie, {"A_s_crc": (ec2.As_min(250 * 250, 400, 2.6, 1, 1) / 2, "мм²")})


def test_cracking_force_of_a_tie():
    # 2.6 · (62 500 + 2 · 6.4615 · 1256.6) and 2.6 · (62 500 + 6.4615 · 1256.6)
    assert_figures(example(CRACKING, **TIE, tension="200 кН"), {"N_w_ult": (204.7, "кН")})
    assert_figures(example(CRACKING, **TIE, tension="200 кН", method="code"), {"N_w_ult": (183.6, "кН")})


def test_says_when_only_the_code_fails():
    result = example(CRACKING, **TIE | {"bars": "2Ø14"}, tension="180 кН", long_term_share="1")
    assert (result.verdict, result.code_verdict, result.code_failed) == ("pass", "fail", ["crack_width"])


def test_limits_follow_the_exposure_class():
    assert example(CRACKING, exposure="ХО").value("w_max", "мм") == 0.4
    assert example(CRACKING, exposure="ХД1").failed == ["concrete_stress"]  # 13.94 > 0.6 · 22
    assert "crack_limit" in errors(example_data(CRACKING, exposure="XA1"))
    assert example(CRACKING, crack_limit="0,1 мм").failed == ["crack_width"]
    assert "steel_stress" in example(CRACKING, moment="185 кН·м").failed


def test_mixed_bars_take_their_equivalent_diameter():
    assert_figures(example(CRACKING, bars="2Ø22 + 2Ø16"), {"d_eq": (ec2.phi_eq(2, 2, 22, 16), "мм")})


def test_the_simplified_tables():
    def by_tables(**changes):
        result = example(CRACKING, crack_control="tables", **changes)
        assert recalculate(result.markdown)
        return result

    assert_figures(by_tables(), {"d_s_tab": (25 - 9 * 10 / 40, "мм")})
    assert_figures(by_tables(method="code"), {"d_s_lim": (32 * 2.6 / 2.9 * 0.4 * 262.2 / 90, "мм")})
    by_spacing = by_tables(crack_limit="0,2 мм")
    assert (by_spacing.value("m_tab", "мм"), by_spacing.verdict) == (pytest.approx(137.5, abs=0.2), "pass")
    assert by_tables(crack_limit="0,2 мм", bar_spacing="180 мм").failed == ["crack_width"]
    assert "crack_width" in by_tables(moment="280 кН·м").failed


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"tension": "100 кН"}, "tension"),
        ({"bar_axis": "8 мм"}, "bar_axis"),
        ({"bars": "20Ø32", "bar_axis": "90 мм"}, "не вміщуються"),
        ({"bars": "8Ø25", "bar_axis": "30 мм"}, "для двох рядів"),
        ({"bar_spacing": "15 мм"}, "bar_spacing"),
        ({"section": shape(250, 550) | {"flange_width": "500 мм"}}, "flange_width"),
        ({"crack_control": "tables", "crack_limit": "0,25 мм"}, "crack_limit"),
    ],
)
def test_refuses(changes, key):
    assert key in errors(example_data(CRACKING, **changes))


@pytest.mark.parametrize("method", ["manual", "code"])
def test_stresses_and_their_limits(method):
    result, steel = example(CRACKING, exposure="XD1", method=method), [(6.4615 * 1256.6, 505)]
    x, slope = cracked(250, 550, steel, 120e6)
    sigma_s, y_0 = 6.4615 * slope * (505 - x), 550 - whole(250, 550, steel)[1]
    assert_figures(result, in_units("МПа", sigma_c=slope * x, sigma_c_l=0.7 * slope * x, sigma_c_lin=0.45 * 22))
    utilisations = {
        "concrete_stress": slope * x / (0.6 * 22),
        "steel_stress": sigma_s / (0.0015 * 210000 if method == "manual" else 0.8 * 400),
        "crack_width": result.value("w_k", "мм") / 0.3,
        "crack_steel": ec2.As_min(250 * y_0, 400, 2.6, ec2.k(550), 0.4) / 1256.6,
    }
    assert_utilisations(result, utilisations)
    # Corner bars have 20 mm of cover; the closest spacing is 5 · (35 + 10).
    assert_figures(result, in_units("мм", m=(250 - 60) / 3, m_lim=225, c_t=35))
    assert "повзучість бетону можна вважати лінійною" in result.markdown
    assert "повзучість бетону нелінійна" in example(CRACKING, long_term_share="1").markdown


def test_an_uncracked_section():
    result = example(CRACKING, moment="60 кН·м")
    _, centroid, inertia = whole(250, 550, [(6.4615 * 1256.6, 505)])
    assert_figures(result, {"sigma_c": (60e6 * centroid / inertia, "МПа")})
    assert_utilisations(result, {"crack_formation": 60e6 * (550 - centroid) / (1.75 * 2.6 * inertia)})


def test_mild_steel_is_held_to_its_yield_stress():
    x, slope = cracked(250, 550, [(6.4615 * 1256.6, 505)], 145e6)
    result = example(CRACKING, rebar="А240С", moment="145 кН·м")
    assert "steel_stress" in result.failed
    assert "steel_stress" in result.code_failed
    assert_utilisations(result, {"steel_stress": 6.4615 * slope * (505 - x) / 240})


def test_too_little_steel_for_the_first_crack():
    result = example(CRACKING, **TIE | {"bars": "2Ø10"}, tension="50 кН")
    assert result.failed == ["crack_steel"]
    assert_utilisations(result, {"crack_steel": 2.6 * 250 * 125 / 400 / 157.08})


def test_the_margins_by_the_tables():
    """The bars of a tie carry 250 kN / 1256.6 mm² = 199 MPa."""
    keys = TIE | {"tension": "250 кН", "long_term_share": "1", "crack_control": "tables"}
    diameter = 32 - 7 * (198.9 - 160) / 40
    assert_utilisations(example(CRACKING, **keys), {"crack_width": 20 / diameter})
    by_code = example(CRACKING, **keys, method="code")
    assert_figures(by_code, {"d_s_lim": (diameter * 2.6 / 2.9 * 250 / 320, "мм")})
    assert_utilisations(by_code, {"crack_width": 190 / (300 - 50 * (198.9 - 160) / 40)})
    assert_utilisations(example(CRACKING, **keys | {"tension": "600 кН"}), {"crack_width": 477.5 / 450})
