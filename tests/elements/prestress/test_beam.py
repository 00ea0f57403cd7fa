import math
import random

import pytest
from structuralcodes.codes import ec2_2004 as ec2

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example
from tests.support.prestress import cracked, shape, whole

BEAM = "prestress/beam"
FLANGES = (400, 150), (280, 180)
ALPHA = 180 / 39


def beam(tendons="7Ø15", **changes):
    prestress = {"steel": "К1400", "transfer_concrete": "C32/40", "tendons": tendons, "axis": "55 мм"}
    result = example(BEAM, prestress=prestress | changes.pop("prestress", {}), **changes)
    assert recalculate(result.markdown)
    return result


@pytest.mark.parametrize(("method", "gamma_p", "gamma"), [("manual", 1.15, 1.5), ("code", 1, 1)])
def test_strength_and_cracking_by_hand(method, gamma_p, gamma):
    result, A_p = beam(method=method, live_load="9 кН/м"), 7 * 141.6
    A, centroid, inertia = whole(120, 900, [(ALPHA * A_p, 845)], *FLANGES)
    P, e, W, force = result.value("P", "Н"), 845 - centroid, inertia / (900 - centroid), gamma_p * 1112 * A_p
    g = 18 + 25e-6 * 178800
    f = (5 / 384 * (g + 9 + 2 * (g + 4.5)) * 11700**2 - 3 * P * e / 8) * 11700**2 / (39000 * inertia)
    figures = {
        "M_Ed": ((1.1 * g + 10.8) * 11.7**2 / 8, "кН·м"),
        "M_Rd": (force * (845 - force / (2 * 27.5 * 400)), "Н·мм"),
        "M_w_ult": (3.5 * gamma * W + P * (e + W / A), "Н·мм"),
        "f": (f, "мм"),
        "l_pt": (0.19 * 15 * result.value("P_m0", "Н") / A_p / (3.2 * 2.1 / 1.5), "мм"),
    }
    assert_figures(result, figures, 0.003)


def test_the_block_enters_the_web():
    result = beam(section=shape(120, 900, (400, 70), FLANGES[1]), method="code")
    overhangs = 27.5 * 280 * 70
    web = 1112 * 991.2 - overhangs
    assert_figures(result, {"M_Rd": (overhangs * 810 + web * (845 - web / (2 * 27.5 * 120)), "Н·мм")})


def test_a_deep_block_takes_away_the_raised_strength():
    result = beam(section=shape(150, 900, None, FLANGES[1]))
    assert_figures(result, {"N_t": (1112 * 991.2, "Н")})


def test_crack_width_agrees_with_fibres_and_structuralcodes():
    rng = random.Random(3)
    for case in range(16):
        count, has_bars = rng.choice([3, 4]), case % 2
        result = beam(f"{count}Ø15", live_load=f"{rng.randrange(6, 16)} кН/м", bars="3Ø16" if has_bars else None)
        A_p, A_s, alpha_s = count * 141.6, 603.2 * has_bars, 210 / 39
        steel = [(ALPHA * A_p, 845), (alpha_s * A_s, 865)]
        x, slope = cracked(120, 900, steel, result.value("M_ser", "Н·мм"), result.value("P", "Н"), 845, *FLANGES)
        area = 280 * ec2.hc_eff(900, 845, x)
        rho = ec2.rho_p_eff(A_s, ec2.xi1(0.6, 15, 16 * has_bars), A_p, area)
        alpha, depth, E, cover, size, k_1 = (
            (alpha_s, 865, 210e3, 27, 16, 0.8) if has_bars else (ALPHA, 845, 180e3, 47.5, 15, 1.6)
        )
        strain = ec2.eps_sm_eps_cm(alpha * slope * (depth - x), alpha, rho, 0.4, 3.5, E)
        w_k = ec2.wk(ec2.sr_max_close(cover, size, rho, k_1, 0.5), strain)
        assert_figures(result, {"x_cr": (x, "мм"), "w_k": (w_k, "мм")}, 0.006)


def test_shear_agrees_with_structuralcodes():
    result = beam(method="code", links="2Ø8", link_spacing="150 мм")
    N = result.value("P", "Н") * result.value("alpha_l")
    V_c = ec2.VRdc(36, 845, 991.2, 120, N, 178800, 27.5, CRdc=0.1385)
    V_s = 100.5 / 150 * 0.9 * 845 * 285 * 2.5
    V_max = (1 + N / 178800 / 27.5) * 120 * 0.9 * 845 * 0.6 * (1 - 36 / 250) * 27.5 / 2.9
    assert_figures(result, {"V_Rd_c": (V_c, "Н"), "V_Rd_s": (V_s, "Н"), "V_Rd_max": (V_max, "Н")})
    assert_figures(beam(links="2Ø8", link_spacing="150 мм"), {"V_Rd": (V_c + V_s, "Н")}, 0.02)


def test_links_add_no_more_than_the_struts_carry():
    result = beam(links="2Ø14", link_spacing="50 мм")
    V_c, V_s, V_max = (result.value(id, "кН") for id in ("V_Rd_c", "V_Rd_s", "V_Rd_max"))
    assert V_s > V_max
    assert_figures(result, {"V_Rd": (V_c + V_max, "кН")})


def test_given_links_that_only_the_manual_passes_draw_a_remark():
    result = beam(links="2Ø6", link_spacing="200 мм")
    assert result.verdict == "pass"
    assert "За нормами всю поперечну силу має сприймати арматура" in result.markdown
    assert "За методикою норм не виконується умова «міцність похилого перерізу»" not in result.markdown


def test_a_hollow_core_slab_without_links():
    keys = {"span": "7,04 м", "bearing": "60 мм", "permanent_load": "2 кН/м", "live_load": "6 кН/м", "has_links": False}
    section = shape(1180, 220) | {"voids": 6, "void_diameter": "152 мм"}
    result = beam("5Ø12", **keys, section=section, prestress={"axis": "25 мм"})
    flange = 1180, 41.6
    A, _, inertia = whole(359.2, 220, (), flange, flange)
    S, f_ctd = 359.2 * 110**2 / 2 + 820.8 * 41.6 * 89.2, 2.5 / 1.5
    sigma = result.value("alpha_l") * result.value("P", "Н") / A
    assert_figures(result, {"V_Rd_c0": (inertia * 268 / S * math.sqrt(f_ctd**2 + sigma * f_ctd), "Н")})
    assert result.check("cracked_shear")["holds"]
    assert_figures(result, {"g_w": (25 * 0.1507, "кН/м")})


def test_aggressive_exposure_asks_for_decompression():
    assert "decompression" in beam(exposure="XD1").failed
    assert beam(exposure="XC3", permanent_load="10 кН/м").check("decompression")["holds"]


def test_a_lightly_reinforced_section_needs_a_margin():
    light = {"section": shape(400, 900), "permanent_load": "0 кН/м", "live_load": "4,5 кН/м"}
    assert beam("2Ø15", **light).failed == ["brittleness"]


def test_what_is_selected_passes_by_both_methods():
    rng, passed = random.Random(8), 0
    for case in range(24):
        steel, span = rng.choice(["А600", "А800", "Вр1400", "К1400", "К1500"]), rng.choice([6, 9, 12])
        prestress = {"steel": steel, "tensioning": rng.choice(["stand", "mould", "concrete"])}
        keys = {
            "span": f"{span} м",
            "section": rng.choice([shape(300, span * 80), shape(140, span * 90, (500, 120), (300, 200))]),
            "permanent_load": f"{rng.randrange(5, 25)} кН/м",
            "live_load": f"{rng.randrange(3, 20)} кН/м",
            "exposure": rng.choice(["XC1", "XC3", "XD1"]),
        }
        result = example(BEAM, **keys, prestress=prestress)
        assert case % 3 or recalculate(result.markdown)
        if result.verdict == "pass":
            passed += 1
            tendons = {"tendons": result.adopted("tendons").split()[0]}
            assert example(BEAM, **keys, prestress=prestress | tendons, method="code").verdict == "pass"
    assert passed >= 20


def test_responsibility_raises_the_design_forces_alone():
    plain, raised = beam(), beam(gamma_n="1,1")
    assert_figures(raised, {"M_Ed": (1.1 * (1.1 * 22.47 + 18) * 11.7**2 / 8, "кН·м")})
    assert raised.value("M_ser", "кН·м") == plain.value("M_ser", "кН·м")


@pytest.mark.parametrize(("count", "g", "v"), [(4, 8, 8), (6, 18, 15)])
def test_a_cracked_deflection_errs_on_the_safe_side_of_an_integration(count, g, v):
    loads = {"permanent_load": f"{g} кН/м", "live_load": f"{v} кН/м"}
    result = beam(f"{count}Ø15", **loads, section=shape(300, 700), prestress={"axis": "70 мм"}, method="code")
    P, M_cr, g = result.value("P", "Н"), result.value("M_w_ult", "Н·мм"), g + 5.25

    def curvature(M, E, zeta):
        steel = [(180000 / E * count * 141.6, 630)]
        A, centroid, inertia = whole(300, 700, steel)
        slope = (M - P * (630 - centroid)) / inertia
        if zeta and slope * (700 - centroid) > P / A + 0.05:
            slope += zeta * (cracked(300, 700, steel, M, P, 630)[1] - slope)
        return slope / E

    def at(x):
        M, lasting = (q * x * (11700 - x) / 2 for q in (g + v, g + v / 2))
        zeta = 1 - 0.5 * (M_cr / M) ** 2 if M > M_cr else 0
        return curvature(lasting, 13000, zeta) + curvature(M, 39000, zeta) - curvature(lasting, 39000, zeta)

    f = sum(at(x) * x * 195 for x in range(97, 5850, 195))
    assert f <= result.value("f", "мм") <= 1.25 * f


def test_a_wide_slab_gets_tendons_across_its_width():
    keys = {"span": "6 м", "permanent_load": "1 кН/м", "live_load": "2 кН/м", "has_links": False}
    result = example(BEAM, **keys, section=shape(1500, 200), prestress="А800")
    assert int(result.adopted("tendons").split("Ø")[0]) >= 5
