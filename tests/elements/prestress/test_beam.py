import math
import random

import pytest
from structuralcodes.codes import ec2_2004 as ec2

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example
from tests.support.prestress import (
    assert_selected_for_both,
    assert_utilisations,
    cracked,
    in_units,
    shape,
    strand_losses,
    whole,
)

BEAM = "prestress/beam"
FLANGES = (400, 150), (280, 180)
ALPHA = 180 / 39
STRANDS = {"steel": "К1400", "transfer_concrete": "C32/40"}
LINKS = {"links": "2Ø10", "link_spacing": "150 мм"}
NO_LINKS = {"has_links": False, "links": None, "link_spacing": None}
SLAB = NO_LINKS | {"span": "7,04 м", "bearing": "60 мм", "permanent_load": "2 кН/м"}
VOIDED = shape(1180, 220) | {"voids": 6, "void_diameter": "152 мм"}


def beam(tendons="7Ø15", **changes):
    prestress = STRANDS | {"tendons": tendons, "axis": "55 мм", "stress": "1170 МПа"}
    result = example(BEAM, prestress=prestress | changes.pop("prestress", {}), **LINKS | changes)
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
    for case in range(4):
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
        sigma_p = result.value("P", "Н") / A_p + ALPHA * slope * (845 - x)
        assert_utilisations(result, {"crack_width": w_k / 0.2, "tendon_stress": sigma_p / (0.75 * 1470)}, 0.006)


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


def test_given_links_that_only_the_manual_passes_fail_by_the_code():
    result = beam(links="2Ø6", link_spacing="200 мм")
    V, V_s = (1.1 * 22.47 + 18) * 5850, 56.55 / 200 * 0.9 * 845 * 285 * 2.5
    assert (result.verdict, result.code_verdict, result.code_failed) == ("pass", "fail", ["shear"])
    assert result.code_check("shear")["utilisation"] == pytest.approx(V / V_s, rel=0.003)


@pytest.mark.parametrize("live", [6, 25])
def test_a_hollow_core_slab_without_links(live):
    result = beam("5Ø12", **SLAB, live_load=f"{live} кН/м", section=VOIDED, prestress={"axis": "25 мм"})
    flange = 1180, 41.6
    A, _, inertia = whole(359.2, 220, (), flange, flange)
    S, f_ctd = 359.2 * 110**2 / 2 + 820.8 * 41.6 * 89.2, 2.5 / 1.5
    sigma = result.value("alpha_l") * result.value("P", "Н") / A
    V_0, q = inertia * 268 / S * math.sqrt(f_ctd**2 + sigma * f_ctd), 1.1 * (2 + 25 * 0.1507) + 1.2 * live
    assert_figures(result, {"V_Rd_c0": (V_0, "Н"), "g_w": (25 * 0.1507, "кН/м")})
    # The moment reaches M_ctd at this distance from midspan.
    M_ctd = result.value("M_dec", "Н·мм") + f_ctd * result.value("W_red", "мм³")
    reach = math.sqrt(3520**2 - 2 * M_ctd / q)
    V_c = ec2.VRdc(36, 195, 453, 268, sigma * A, A, 27.5, CRdc=0.1385)
    assert_utilisations(result, {"shear": q * 3520 / V_0, "cracked_shear": q * reach / V_c})
    assert ({"shear", "cracked_shear"} <= set(result.failed)) == (live == 25)


def test_tendons_are_added_for_a_web_without_links():
    keys = {"span": "4 м", "permanent_load": "35 кН/м", "prestress": "К1400"}
    keys["section"] = shape(100, 600, (400, 80), (260, 120))
    with_links, without = example(BEAM, **keys), example(BEAM, **keys, has_links=False)
    assert without.verdict == without.code_verdict == "pass"
    assert without.value("A_p", "мм²") > with_links.value("A_p", "мм²")


def test_aggressive_exposure_asks_for_decompression():
    wet, mild = beam(exposure="XD1"), beam(exposure="XC3", permanent_load="10 кН/м")
    assert (wet.failed, wet.code_failed) == (["decompression"], ["decompression", "crack_formation"])
    for result, load in ((wet, 22.47 + 15), (mild, 14.47 + 7.5)):
        assert_utilisations(result, {"decompression": load * 11.7**2 / 8 / result.value("M_dec", "кН·м")})
    assert mild.verdict == "pass"


def test_a_lightly_reinforced_section_needs_a_margin():
    light = {"section": shape(400, 900), "permanent_load": "0 кН/м", "live_load": "4,5 кН/м"}
    result, force = beam("2Ø15", **light), 1.15 * 1112 * 283.2
    assert result.failed == ["brittleness"]
    M = (1.1 * 9 + 1.2 * 4.5) * 11700**2 / 8
    assert_utilisations(result, {"brittleness": 1.15 * M / (force * (845 - force / (2 * 27.5 * 400)))})


@pytest.mark.sweep
def test_what_is_selected_passes_by_both_methods():
    rng = random.Random(8)
    for case in range(20):
        steel, span = rng.choice(["А600", "А800", "Вр1400", "К1400", "К1500"]), rng.choice([6, 9, 12])
        result = assert_selected_for_both(
            BEAM,
            {"steel": steel, "tensioning": rng.choice(["stand", "mould", "concrete"])},
            span=f"{span} м",
            section=rng.choice([shape(300, span * 90), shape(140, span * 90, (500, 120), (300, 200))]),
            permanent_load=f"{rng.randrange(5, 20)} кН/м",
            live_load=f"{rng.randrange(3, 15)} кН/м",
            exposure=rng.choice(["XC1", "XC3", "XD1"]),
        )
        assert case % 4 or recalculate(result.markdown)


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


FACTORS = {"permanent_load_factor": "1,15", "live_load_factor": "1,3", "gamma_n": "1,1", "long_term_share": "0,4"}


@pytest.mark.parametrize(("method", "live"), [("manual", 9), ("code", 9), ("manual", 24)])
def test_every_step_with_every_factor_changed(method, live):
    """The heavier load cracks the section."""
    prestress = {"creep": "1,8", "release": "sudden", "good_bond": False}
    keys = {"live_load": f"{live} кН/м", "exposure": "XF1", "crack_limit": "0,2 мм", "deflection_limit": "1/300"}
    result = beam(**FACTORS, **keys, prestress=prestress, method=method)
    A_p, L, g, is_code = 991.2, 11700, 22.47, method == "code"
    gross, reduced = whole(120, 900, (), *FLANGES), whole(120, 900, [(ALPHA * A_p, 845)], *FLANGES)
    A, top, inertia = reduced
    e, W, B = 845 - top, inertia / (900 - top), 39000 * inertia
    q = 1.1 * (1.15 * g + 1.3 * live)
    M_Ed, M, M_l = (load * L**2 / 8 for load in (q, g + live, g + 0.4 * live))
    shrinkage = 0.39e-3 + 2.5e-6 * 26
    stand = {"E_cm": 39000, "E_t": 36000, "length": 12000, "shrinkage": shrinkage, "creep": 1.8, "by_code": is_code}
    forces = strand_losses(7, 1170, gross, reduced, 845, relief=M_l * e / inertia, **stand)
    P_0, P = forces["P_m0"], forces["P"]
    stress = 1112 if is_code else 1.15 * 1112
    x = stress * A_p / (0.8 * 27.5 * 400)
    x_R = 845 * 0.00231 / (0.00231 + (stress - P / A_p) / 180000 + 0.002 * (not is_code))
    M_dec = P * (e + W / A)
    M_crc, sigma_c, chi = 3.5 * (1 if is_code else 1.5) * W + M_dec, P / A + (M - P * e) * top / inertia, 0
    if live == 24:
        depth, slope = cracked(120, 900, [(ALPHA * A_p, 845)], M, P, 845, *FLANGES)
        sigma_c, chi = slope * depth, (1 - 0.5 * ((3.5 * W + M_dec) / M) ** 2) * (slope / 39000 - (M - P * e) / B)
    else:
        assert_utilisations(result, {"crack_formation": M / M_crc})
    f_1, f_2 = 5 / 48 * ((M + 1.8 * M_l) / B + chi) * L**2, 2.8 * P * e / B * L**2 / 8
    l_pt2 = 1.2 * 1.25 * 0.19 * 15 * P_0 / A_p / (3.2 * 0.7 * 2.1 / 1.5)
    sigma_cp = (150 + 900 - gross[1]) / l_pt2 * P / 178800
    figures = in_units("Н", **forces, V_Ed=q * L / 2, N_f=27.5 * 400 * 150)
    figures |= in_units("Н·мм", M_Ed=M_Ed, M_ser=M, M_l=M_l, M_dec=M_dec, M_w_ult=M_crc)
    figures |= in_units("мм", l=12000, e_0=M_Ed / P - e, f_1=f_1, f_2=f_2, l_pt2=l_pt2)
    figures |= in_units("МПа", sigma_ct_t=P_0 * e * top / inertia - P_0 / A, sigma_cp=sigma_cp)
    figures |= in_units("МПа", v_min=0.035 * 6 * (1 + math.sqrt(200 / 845)) ** 1.5)
    assert_figures(result, figures, 0.005)
    utilisations = {
        "concrete_class": 22 / 36,
        "transfer_strength": 18 / 29,
        "cover": 22.5 / (42 - 7.5),
        "tendon_rows": (42 + 45 + 15) / 180,
        "transfer": (P_0 / A + P_0 * e / W) / (0.6 * 29),
        "compression_zone": x / x_R,
        "bending": M_Ed / (stress * A_p * (845 - 0.4 * x)),
        "concrete_stress": sigma_c / (0.6 * 36),
    }
    assert_utilisations(result, utilisations)
    assert result.check("deflection")["utilisation"] == pytest.approx(abs(f_1 - f_2) / 39, abs=0.005)


def test_ordinary_bars_add_their_own_moment_and_strain():
    result, bars = beam("4Ø15", bars="3Ø16", method="code"), 365 * 603.2
    block = (1112 * 566.4 + bars) / (27.5 * 400)
    moment = 1112 * 566.4 * (845 - block / 2) + bars * (865 - block / 2)
    gain = max((1112 - result.value("P", "Н") / 566.4) / 180000, 365 / 210000)
    assert_figures(result, {"M_Rd": (moment, "Н·мм"), "Deltaeps_p": gain, "rho_l": (566.4 + 603.2) / (120 * 845)})


@pytest.mark.parametrize("count", [6, 9])
def test_shear_below_and_above_a_prestress_of_a_quarter_of_the_strength(count):
    keys = {"section": shape(400, 450), "span": "6 м", "concrete": "C32/40", "permanent_load": "110 кН/м"}
    result = beam(f"{count}Ø15", **keys, prestress={"tensioning": "concrete", "axis": None})
    P = result.value("P", "Н")
    V_c = ec2.VRdc(29, result.value("d", "мм"), count * 141.6, 400, P, 180000, 22, CRdc=0.1385)
    assert_figures(result, {"alpha_cw": min(1 + P / 180000 / 22, 1.25), "V_Rd_c": (V_c, "Н")})


@pytest.mark.parametrize(
    ("tendons", "changes", "check", "utilisation"),
    [
        ("4Ø15", {"prestress": {"axis": "25 мм"}}, "cover", 22.5 / 17.5),
        (
            "14Ø15",
            {"prestress": {"axis": None}, "section": shape(120, 900, FLANGES[0], (280, 100))},
            "tendon_rows",
            None,
        ),
        # The centroid is (108 000 · 450 + 84 000 · 150) / 192 000 above the soffit.
        ("4Ø15", {"prestress": {"axis": "440 мм"}, "section": shape(120, 900, None, (400, 300))}, "eccentricity", 1.38),
        ("4Ø15", {}, "bending", 730.9e6 / (724.3e3 * (845 - 32.9))),
        ("7Ø15", {"section": shape(80, 900, None, FLANGES[1])}, "compression_zone", None),
        ("7Ø15", {"prestress": {"shrinkage": "0,009"}}, "delayed_losses", None),
        ("7Ø15", {"exposure": "XD1", "permanent_load": "40 кН/м"}, "concrete_stress", None),
        ("4Ø15", {}, "tendon_stress", None),
        ("4Ø15", {}, "deflection", None),
    ],
)
def test_fails(tendons, changes, check, utilisation):
    result = beam(tendons, **changes)
    assert check in result.failed
    assert not utilisation or result.check(check)["utilisation"] == pytest.approx(utilisation, rel=0.003)


def test_the_stress_is_lowered_only_where_the_greatest_fails():
    """Nine strands at 1170 MPa crush the young concrete, and a tenth less does not."""
    assert beam("9Ø15").failed == ["transfer"]
    result = beam("9Ø15", prestress={"stress": None})
    assert (result.verdict, result.code_verdict, result.adopted("stress")) == ("pass", "pass", "1050 МПа")
    assert_figures(result, {"P_0": (1050 * 9 * 141.6, "Н")})
    assert example(BEAM).adopted("stress") == "1170 МПа"


def test_thicker_wire_is_taken_where_the_usual_one_does_not_fit():
    keys = {"span": "12 м", "permanent_load": "19 кН/м", "live_load": "9 кН/м", "exposure": "XD1"}
    section, prestress = shape(140, 1080, (500, 120), (300, 200)), {"steel": "Вр1400", "tensioning": "mould"}
    result = example(BEAM, **keys, **LINKS, section=section, prestress=prestress)
    assert result.verdict == result.code_verdict == "pass"
    assert result.adopted("tendons").endswith("Ø8 Вр1400")
