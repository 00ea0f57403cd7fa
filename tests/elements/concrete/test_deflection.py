import math
import random

import pytest
from scipy.integrate import quad

from calcdoc.formula import amount
from calcdoc.note.record import Settings
from calcdoc.structures.concrete.catalogue.concrete import find_concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.cracking import Member
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.serviceability import check_serviceability
from calcdoc.structures.concrete.keys.materials import parse_bars
from calcdoc.structures.concrete.keys.serviceability import Serviceability
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, recorded
from tests.support.prestress import assert_utilisations, cracked, shape, whole

DEFLECTION = "concrete/deflection"


def test_the_worked_example():
    result = example(DEFLECTION)
    figures = {
        "M_ser": (140.6, "кН·м"),
        "alpha_m": 0.2446,
        "xi": 0.3566,
        "zeta": 0.8574,
        "A_s_req": (8.987, "см²"),
        "A_s": (9.817, "см²"),
        "x": (17.83, "см"),
        "sigma_s": (334.1, "МПа"),
        "eps_s": 0.001591,
        "eps_c1": 0.0008817,
        "eps_c2": 0.001838,
        "chi": (4.946e-5, "1/см"),
        "f": (1.288, "см"),
        "f_u": (2, "см"),
    }
    assert_figures(result, figures)
    assert_utilisations(result, {"deflection": 1.288 / 2, "compression_zone": 0.2446 / 0.3848, "cover": 25 / 37.5})
    assert result.verdict == result.code_verdict == "pass"


@pytest.mark.parametrize(
    ("keys", "moment"),
    [
        ({"force": "50 кН"}, lambda x: 25 * min(x, 5 - x)),
        ({"force": "50 кН", "force_distance": "1,5 м"}, lambda x: 50 * min(x, 5 - x, 1.5)),
        ({"supports": "cantilever", "load": "8 кН/м"}, lambda x: 4 * (5 - x) ** 2),
        ({"supports": "cantilever", "force": "20 кН"}, lambda x: 20 * (5 - x)),
        ({"supports": "cantilever", "force": "20 кН", "force_distance": "3 м"}, lambda x: 20 * max(3 - x, 0)),
    ],
)
def test_schemes_agree_with_mohrs_integral(keys, moment):
    is_cantilever = "supports" in keys
    peak = moment(0 if is_cantilever else 2.5)
    work, _ = quad(
        lambda x: moment(x) * (5 - x if is_cantilever else min(x, 5 - x) / 2), 0, 5, points=[1.5, 2.5, 3, 3.5]
    )
    result = example(DEFLECTION, **{"load": None} | keys)
    assert_figures(result, {"M_ser": (peak, "кН·м"), "k_m": work / peak / 25})
    assert recalculate(result.markdown)


def by_strains(M, b=200, d=500, A_s=981.7, f_cd=11.5, creep=0):
    xi = (1 - math.sqrt(1 - 2 * M / (f_cd * b * d**2))) / 0.8
    steel = M / ((1 - 0.4 * xi) * d * A_s) / 210000
    return steel * (1 + (1 + creep) * xi / (1 - xi)) / d


def test_long_term_load_by_the_manual():
    M = 140.6e6
    chi = by_strains(0.7 * M, creep=2) + by_strains(M) - by_strains(0.7 * M)
    assert_figures(example(DEFLECTION, long_term_share="0,7"), {"chi": (chi, "1/мм")})
    assert_figures(example(DEFLECTION, long_term_share="1"), {"chi": (by_strains(M, creep=2), "1/мм")})


def by_code(b, h, d, A_s, M, lasting, top=None, bottom=None, shrinkage=0):
    """The curvatures from the load and from shrinkage, for C16/20 with a creep coefficient of 2."""

    def state(E):
        area = 210000 / E * A_s
        _, centroid, inertia = whole(b, h, [(area, d)], top, bottom)
        x, slope = cracked(b, h, [(area, d)], 1, top=top)
        return inertia / (h - centroid), 1 / inertia, slope, area * (d - centroid) / inertia, area * (d - x) * slope

    short, long = state(27000), state(9000)
    ratio = 1.9 * short[0] / M
    zeta = 1 - (0.5 if lasting else 1) * ratio**2 if ratio < 1 else 0
    chi = sum(
        m / E * (zeta * s[2] + (1 - zeta) * s[1]) for m, E, s in ((M - lasting, 27000, short), (lasting, 9000, long))
    )
    return chi, shrinkage * (zeta * long[4] + (1 - zeta) * long[3])


def test_interpolation_agrees_with_fibres():
    rng = random.Random(5)
    for case in range(16):
        q, share, top = rng.randrange(4, 45), rng.choice([0, 0.5, 1]), rng.choice([None, (500, 60), (900, 150)])
        shrinkage, M = rng.choice([0, 0.0004]), q * 5000**2 / 8
        chi, chi_cs = by_code(200, 550, 500, 981.7, M, share * M, top, shrinkage=shrinkage)
        result = example(
            DEFLECTION,
            method="code",
            load=f"{q} кН/м",
            long_term_share=str(share),
            section=shape(200, 550, top),
            shrinkage=str(shrinkage) if shrinkage else None,
        )
        assert_figures(result, {"f": ((5 / 48 * chi + chi_cs / 8) * 5000**2, "мм")}, 0.004)
        assert case % 3 or recalculate(result.markdown)


def test_span_to_depth_reproduces_the_table():
    """Table 1.5 is for f_ck of 30 MPa and steel at 310 MPa; C32/40 has 29."""
    keys = {"load": None, "concrete": "C32/40", "rebar": "А500С", "bars": "4Ø22", "bar_axis": "50 мм"}
    for supports, K in {"simple": 1, "end-span": 1.3, "inner-span": 1.5, "flat-slab": 1.2, "cantilever": 0.4}.items():
        for rho, ratio in ((0.005, 20), (0.015, 14)):
            force = rho * 200 * 500 * 435
            M = force * (500 - force / (2 * 22 * 200)) / 1e6
            result = example(DEFLECTION, **keys, supports=supports, moment=f"{M:.2f} кН·м")
            assert_figures(result, {"lambda_0": K * ratio}, 0.02)
            assert result.check("span_to_depth")["holds"] == (K > 0.4)


def test_compression_steel_and_the_stress_correction():
    result = example(DEFLECTION, load="80 кН/м", rebar="А400С", bars="3Ø28", compression_bars="2Ø14", method="code")
    top = (250e6 - 0.3848 * 11.5 * 200 * 500**2) / (365 * 460)
    A_s = 0.8 * 0.6501 * 11.5 * 200 * 500 / 365 + top
    rho_0 = math.sqrt(15) / 1000
    basic = 11 + 1.5 * math.sqrt(15) * rho_0 / ((A_s - top) / 1e5) + math.sqrt(15 * top / 1e5 / rho_0) / 12
    assert_figures(
        result, {"A_s_req_prime": (top, "мм²"), "A_s_req": (A_s, "мм²"), "lambda_u": basic * 1.25 * 1847.3 / A_s}
    )
    assert_utilisations(result, {"compression_steel": top / 307.9}, 0.01)
    assert example(DEFLECTION, load="80 кН/м", bars="3Ø28", compression_bars="2Ø8").failed == ["compression_steel"]
    assert example(DEFLECTION, load="80 кН/м", bars="3Ø28").failed == ["compression_zone"]


def test_a_flange_that_the_block_outgrows():
    result = example(DEFLECTION, section=shape(200, 550, (400, 40)))
    block = 500 * (1 - math.sqrt(1 - 2 * (140.6e6 - 11.5 * 200 * 40 * 480) / (11.5 * 200 * 500**2)))
    assert_figures(result, {"x": (block / 0.8, "мм"), "A_s_req": (11.5 * 200 * (block + 40) / 365, "мм²")})


def test_camber_is_subtracted():
    inertia = whole(200, 550, [(981.7 * 210 / 27, 500)])[2]
    camber = 200e3 * 150 * 5000**2 / (8 * 27000 * inertia)
    result = example(DEFLECTION, prestress_force="200 кН", prestress_eccentricity="150 мм")
    assert_figures(result, {"f_2": (camber, "мм"), "f": (12.88 - camber, "мм")})


def test_selects_bars_for_strength_and_then_stiffness():
    assert example(DEFLECTION, bars=None).adopted("bars") == "3Ø20 А400С"
    stiff = example(DEFLECTION, bars=None, deflection_limit="1/450")
    assert stiff.verdict == "pass"
    assert stiff.value("A_s", "см²") > 9.817 * 1.288 / (500 / 450)


def test_a_continuous_span_takes_its_moment():
    assert "moment" in errors(example_data(DEFLECTION, supports="end-span"))


def test_any_scheme_by_its_factor():
    result = example(DEFLECTION, load=None, supports="end-span", moment="140,6 кН·м", scheme_factor="1/16")
    assert_figures(result, {"f": (by_strains(140.6e6) * 5000**2 / 16, "мм")})
    assert "scheme_factor" in errors(example_data(DEFLECTION, scheme_factor="1/16"))


def size(name, typed):
    return amount(typed).named(name, "величина")


@pytest.mark.parametrize("load", ["90 кН/м", "120 кН/м"])
def test_an_overloaded_member_gets_no_upward_deflection(load):
    steel = parse_bars("4Ø32"), size("A_s", "3217 мм²"), size("a", "80 мм"), size("d", "500 мм")
    outline = Outline(size("b", "200 мм"), size("h", "580 мм"))
    member = Member(outline, find_concrete("C16/20"), find_rebar("А400С"), *steel)
    loads, keys = (size("l_0", "5 м"), size("g", load), size("v", "0 кН/м")), Serviceability.model_validate("XC1")
    result = recorded(lambda note: check_serviceability(note, keys, *loads, member))
    assert "service.neutral_axis" in result.failed
    assert_utilisations(result, {"service.neutral_axis": float(load.split()[0]) * 5000**2 / 8 / 575e6 / 0.48})


@pytest.mark.parametrize("method", ["manual", "code"])
def test_the_rule_that_other_elements_opt_into(method):
    flange = Flange(size("b_eff", "1470 мм"), size("h_f", "38 мм"))
    outline = Outline(size("b_w", "470 мм"), size("h", "220 мм"), flange, flange)
    steel = parse_bars("8Ø12"), size("A_s", "905 мм²"), size("a", "25 мм"), size("d", "195 мм")
    member = Member(outline, find_concrete("C16/20"), find_rebar("А400С"), *steel)
    loads = size("l_0", "5,6 м"), size("g", "6 кН/м"), size("v", "4 кН/м")
    keys = Serviceability.model_validate("XC2")
    result = recorded(lambda note: check_serviceability(note, keys, *loads, member), Settings(method=method))
    M, lasting, slab = 10 * 5600**2 / 8, 8 * 5600**2 / 8, {"b": 1470, "d": 195, "A_s": 905}
    if method == "code":
        chi, _ = by_code(470, 220, 195, 905, M, lasting, (1470, 38), (1470, 38))
    else:
        chi = by_strains(lasting, creep=2, **slab) + by_strains(M, **slab) - by_strains(lasting, **slab)
    assert_figures(result, {"service.f": (5 / 48 * chi * 5600**2, "мм")}, 0.004)
    assert result.failed == (["service.deflection"] if method == "code" else [])
    assert result.code_verdict == "fail"
    assert method == "code" or result.code_failed == ["service.deflection"]
    assert result.check("service.crack_width")["holds"]
    assert recalculate(result.markdown)


def test_given_bars_are_held_to_the_cover_and_spacing_of_selected_ones():
    thin = example(DEFLECTION, bar_axis="30 мм")
    assert thin.failed == ["cover"]
    assert_utilisations(thin, {"cover": 25 / 17.5})
    crowded = example(DEFLECTION, bars="10Ø20", bar_axis="80 мм")
    assert crowded.failed == ["bar_spacing"]
    assert_utilisations(crowded, {"bar_spacing": 25 / ((200 - 40 - 100) / 4)})


def test_a_second_row_is_tried_when_one_holds_no_more():
    result = example(DEFLECTION, bars=None, bar_axis="80 мм", concrete="C40/50", load="110 кН/м")
    assert (result.adopted("bars"), result.verdict, result.code_verdict) == ("5Ø25 А400С", "pass", "pass")


def test_the_code_asks_for_stiffer_bars_than_the_manual():
    keys = {"section": shape(600, 250), "load": "12 кН/м", "long_term_share": "1", "deflection_limit": "1/250"}
    M = 12 * 5000**2 / 8
    given = example(DEFLECTION, **keys, bars="4Ø20")
    assert (given.verdict, given.code_failed) == ("pass", ["deflection"])
    f = 5 / 48 * by_code(600, 250, 200, 1256.6, M, M)[0] * 5000**2
    assert given.code_check("deflection")["utilisation"] == pytest.approx(f / 20, rel=0.004)
    selected = example(DEFLECTION, **keys, bars=None)
    assert selected.verdict == selected.code_verdict == "pass"
    assert 5 / 48 * by_code(600, 250, 200, selected.value("A_s", "мм²"), M, M)[0] * 5000**2 <= 20


@pytest.mark.parametrize(
    ("keys", "M", "divisor"), [({}, 140.6e6, 8), ({"supports": "cantilever", "load": "8 кН/м"}, 1e8, 2)]
)
def test_shrinkage_counts_by_the_manual_too(keys, M, divisor):
    result = example(DEFLECTION, shrinkage="0,0004", **keys)
    f_cs = by_code(200, 550, 500, 981.7, M, 0, shrinkage=0.0004)[1] * 5000**2 / divisor
    assert_figures(result, {"f_cs": (f_cs, "мм"), "f": (result.value("f_1", "мм") + f_cs, "мм")}, 0.004)
    assert recalculate(result.markdown)


def test_the_load_factor_raises_the_steel_and_not_the_deflection():
    result = example(DEFLECTION, load="36 кН/м", load_factor="1,25")
    assert_figures(result, {"A_s_req": (8.987, "см²"), "chi": (by_strains(112.5e6), "1/мм")})


@pytest.mark.parametrize(("M", "A_s", "top"), [(30, 402.1, None), (60, 226.2, None), (60, 402.1, (700, 100))])
def test_span_to_depth_by_hand(M, A_s, top):
    """The manual takes the correction for the steel's stress only where it lowers the limit."""
    bars = "2Ø16" if A_s > 400 else "2Ø12"
    keys = {"load": None, "moment": f"{M} кН·м", "span": "14 м", "bars": bars, "section": shape(200, 550, top)}
    result, b, root = example(DEFLECTION, **keys), top[0] if top else 200, math.sqrt(15)
    needed = 11.5 * b * 500 * (1 - math.sqrt(1 - 2e6 * M / (11.5 * b * 500**2))) / 365
    ratio = root / 1000 / (needed / 1e5)
    limit = (11 + 1.5 * root * ratio + 3.2 * root * (ratio - 1) ** 1.5) * (0.8 if top else 1)
    k = 500 * A_s / (400 * needed)
    assert_utilisations(result, {"span_to_depth": 28 / (limit * min(k, 1))})
    assert result.code_check("span_to_depth")["utilisation"] == pytest.approx(28 / (limit * k), rel=0.004)


@pytest.mark.sweep
def test_what_is_selected_passes_by_both_methods():
    rng = random.Random(6)
    for _ in range(20):
        span = rng.choice([4, 5, 6, 7])
        keys = {
            "span": f"{span} м",
            "section": shape(300, span * rng.choice([80, 100]), rng.choice([None, (800, 80)])),
            "load": f"{rng.randrange(10, 35)} кН/м",
            "load_factor": "1,2",
            "long_term_share": rng.choice(["0,5", "1"]),
            "concrete": "C25/30",
            "shrinkage": rng.choice([None, "0,0003"]),
        }
        result = example(DEFLECTION, **keys, bars=None)
        assert (result.verdict, result.code_verdict, result.record.parts[0].code.obstacle) == ("pass", "pass", ""), keys
        assert example(DEFLECTION, **keys, bars=result.adopted("bars").split()[0], method="code").verdict == "pass"
