import math
import random

import pytest
from scipy.optimize import brentq
from structuralcodes.codes import ec2_2004 as ec2

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example
from tests.support.prestress import (
    assert_selected_for_both,
    assert_utilisations,
    cracked,
    in_units,
    strand_losses,
    whole,
)

TIE = "prestress/tie"
ALPHA, A_FACE = 5, 3 * 141.6


def strands(count):
    return {"steel": "К1400", "tendons": f"{count}Ø15", "axis": "40 мм", "stress": "1170 МПа"}


def tie(count=3, **changes):
    result = example(TIE, prestress=strands(count), **changes)
    assert recalculate(result.markdown)
    return result


@pytest.mark.parametrize(("N", "M", "case"), [(900, 0, ""), (900, 18, "малих"), (200, 60, "великих")])
@pytest.mark.parametrize(("method", "gamma"), [("manual", 1.15), ("code", 1)])
def test_the_steel_balances_the_force(N, M, case, method, gamma):
    result = tie(tension=f"{N} кН", moment=f"{M} кН·м", method=method)
    assert_figures(result, {"A_sp_req": ((N / 2 + M / 0.2) * 1000 / (gamma * 1112), "мм²")})
    assert_utilisations(result, {"strength": (N / 2 + M / 0.2) * 1000 / (gamma * 1112 * A_FACE)})
    assert not case or f"випадок {case} ексцентриситетів" in result.markdown


def test_cracking_forces():
    area = 240 * 280 + 2 * ALPHA * 2 * A_FACE
    for moment, strength in (("0 кН·м", 3.0), ("18 кН·м", 2.1)):
        result = tie(moment=moment)
        assert_figures(result, {"N_w_ult": (strength * area + result.value("P", "Н"), "Н")})
    result, A = tie(method="code"), 240 * 280 + ALPHA * 2 * A_FACE
    W = (240 * 280**3 / 12 + ALPHA * 2 * A_FACE * 100**2) / 140
    N, P = result.value("N_w_ult", "Н"), result.value("P", "Н")
    assert (N - P) / A + N * 20 / W == pytest.approx(3.0, rel=0.003)


def test_a_crack_through_the_section():
    result = tie(tension="1200 кН", moment="6 кН·м")
    sigma = ((1e6 - result.value("P", "Н")) / 2 + 5e6 / 200) / A_FACE
    rho = ec2.rho_p_eff(0, ec2.xi1(0.6, 15, 0), A_FACE, 240 * 100)
    w_k = ec2.wk(ec2.sr_max_close(32.5, 15, rho, 1.6, 1), ec2.eps_sm_eps_cm(sigma, ALPHA, rho, 0.4, 3.0, 180000))
    assert_figures(result, {"Deltasigma_p": (sigma, "МПа"), "w_k": (w_k, "мм")}, 0.003)
    assert_utilisations(result, {"tendon_stress": (result.value("P", "Н") / (2 * A_FACE) + sigma) / (0.75 * 1470)})


@pytest.mark.parametrize(("N", "M"), [(240, 84), (900, 60)])
def test_a_crack_beside_a_compressed_zone(N, M):
    result = tie(tension=f"{N} кН", moment=f"{M} кН·м", method="code")
    steel = [(ALPHA * A_FACE, 40), (ALPHA * A_FACE, 240)]
    x, slope = cracked(240, 280, steel, M / 1.2 * 1e6, result.value("P", "Н") - N / 1.2 * 1e3, 140)
    assert_figures(result, {"x_cr": (x, "мм"), "Deltasigma_p": (ALPHA * slope * (240 - x), "МПа")}, 0.004)


def test_selects_what_the_code_accepts_too():
    result = example(TIE)
    assert result.verdict == result.code_verdict == "pass"
    assert result.value("A_sp", "мм²") >= (450 + 18 / 0.21) * 1000 / 1112
    assert "За навчальною методикою достатній економніший варіант, 3Ø15" in result.markdown


@pytest.mark.parametrize(("count", "h", "N"), [(2, 400, 100), (4, 400, 100), (5, 280, 400), (5, 400, 50)])
def test_a_large_eccentricity_agrees_with_strain_compatibility(count, h, N):
    """Formula (2.29) alone would allow up to a third more than this capacity."""

    def under(M, method="code"):
        keys = {"height": f"{h} мм", "tension": f"{N} кН", "moment": f"{M:.1f} кН·м", "long_term_share": "0"}
        return example(TIE, **keys, prestress=strands(count), method=method)

    area = count * 141.6
    left = under(10).value("P", "Н") / (2 * area)

    def forces(x):
        top, bottom = (area * min(left + 180000 * 0.00264 * (depth - x) / x, 1112) for depth in (40, h - 40))
        block = 0.8 * x * 240 * 22
        return top + bottom - block - N * 1e3, (bottom - top) * (h / 2 - 40) + block * (h / 2 - 0.4 * x)

    capacity = forces(brentq(lambda x: forces(x)[0], 1, h))[1] / 1e6
    strength = {"strength", "zone_strength", "zone.compression_zone"}
    assert strength & set(under(1.01 * capacity).failed)
    # An over-reinforced section is refused short of its capacity.
    safe = under(0.75 * capacity)
    assert not strength & set(safe.failed)
    assert recalculate(safe.markdown)


def test_says_when_the_moment_cracks_what_the_manual_calls_whole():
    result = tie(tension="400 кН", moment="40 кН·м")
    assert result.check("crack_formation")["holds"]
    assert "Формула (2.30) не враховує моменту" in result.markdown
    assert "Формула (2.30) не враховує моменту" not in tie(tension="400 кН", moment="4 кН·м").markdown


def test_a_crack_that_the_moment_opens_fails_by_the_code():
    result = tie(2, tension="100 кН", moment="80 кН·м", height="400 мм")
    assert (result.verdict, result.code_verdict, result.code_failed) == ("pass", "fail", ["crack_width"])


def test_given_tendons_that_need_the_raised_strength_fail_by_the_code():
    result = tie()
    assert (result.verdict, result.code_failed) == ("pass", ["strength", "crack_width"])
    assert result.code_check("strength")["utilisation"] == pytest.approx(540e3 / (1112 * A_FACE), rel=0.002)


def test_losses_and_decompression_by_hand():
    result = tie(load_factor="1,3", long_term_share="0,6", exposure="XC3")
    gross, reduced = whole(240, 280), whole(240, 280, [(ALPHA * A_FACE, 40), (ALPHA * A_FACE, 240)])
    A, W, N = reduced[0], reduced[2] / 140, 900e3 / 1.3
    stand = {"E_cm": 36000, "E_t": 36000, "length": 18000, "shrinkage": 0.43e-3 + 2.5e-6 * 19}
    forces = strand_losses(6, 1170, gross, reduced, 140, relief=0.6 * N / A, **stand)
    N_dec, N_el = (force / (1 + 20 * A / W) for force in (forces["P"], forces["P"] + 3.0 * A))
    assert_figures(result, in_units("Н", **forces, N_ser=N, N_dec=N_dec, N_w_el=N_el))
    assert_utilisations(result, {"decompression": 0.6 * N / N_dec, "transfer": forces["P_m0"] / A / (0.6 * 29)})


@pytest.mark.parametrize(("method", "gamma"), [("manual", 1.15), ("code", 1)])
def test_the_compressed_zone_is_checked_by_both_methods(method, gamma):
    result, area = tie(4, tension="100 кН", moment="160 кН·м", height="400 мм", method=method), 566.4
    left = result.value("P", "Н") / (2 * area)
    far = (left - 0.6 * 0.00264 * 180000) * area
    alpha = (100e3 * (1600 - 200 + 40) + far * 320) / (22 * 240 * 360**2)
    xi = 0.00264 / (0.00264 + (1112 - left) / 180000)
    needed = (100e3 + (1 - math.sqrt(1 - 2 * alpha)) * 22 * 240 * 360 - far) / (gamma * 1112)
    limit = 0.8 * xi * (1 - 0.4 * xi)
    assert_utilisations(result, {"zone.compression_zone": alpha / limit, "zone_strength": needed / area})
    assert tie(5, tension="50 кН", moment="190 кН·м", height="400 мм", method=method).failed == [
        "zone.compression_zone"
    ]


def test_formula_2_29_alone_does_not_pass_a_deep_compressed_zone():
    result = tie(2, tension="20 кН", moment="70 кН·м")
    assert result.check("strength")["holds"]
    assert "zone_strength" in result.failed


def test_tendons_must_lie_off_the_middle():
    result = example(TIE, height="100 мм", prestress={"steel": "А800", "tendons": "1Ø32"})
    assert result.failed == ["eccentricity"]


def test_rows_keep_to_two_fifths_of_the_depth():
    """Four strands to a row: 35 mm to the first axis at the least, and a pitch of 45 mm."""
    result = example(TIE, prestress=strands(8) | {"axis": None})
    assert_utilisations(result, {"tendon_rows": (37 + 45 + 15) / (0.4 * 280)})


@pytest.mark.sweep
def test_what_is_selected_passes_by_both_methods():
    rng = random.Random(4)
    for _ in range(20):
        N = rng.randrange(300, 1300, 50)
        assert_selected_for_both(
            TIE,
            {"steel": rng.choice(["А800", "А1000", "Вр1400", "К1400"])},
            tension=f"{N} кН",
            moment=f"{N * rng.choice([0, 2, 5]) // 100} кН·м",
            width="300 мм",
            height=rng.choice(["360 мм", "450 мм"]),
            exposure=rng.choice(["XC1", "XC3"]),
        )
