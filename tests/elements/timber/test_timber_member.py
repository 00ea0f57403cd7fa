import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.timber import (
    assert_both_pass,
    assert_utilisations,
    buckling_factor,
    deflection_ratios,
    lateral_factor,
    millimetres,
    torsional_stress,
    utilisation,
)

JOIST = "timber/member"
SECTION = {"width": "75 мм", "depth": "200 мм"}
POST = {"element": JOIST, "kind": "post", "length": "3 м", "timber": "C24", "width": "100 мм", "depth": "150 мм"}
TIE = POST | {"kind": "tie", "depth": "125 мм"}
F_C, F_M = 0.8 * 21 / 1.3, 0.8 * 24 / 1.3


def test_a_joist_by_hand():
    result = example(JOIST, **SECTION)
    g, p, l = 0.48 + 0.075 * 0.2 * 4.2, 0.9, 4200
    q = 1.35 * g + 1.5 * p
    unit_sag = 5 * l**4 / (384 * 11000 * 5e7) + 1.2 * l**2 / (8 * 690 * 15000)
    figures = {
        "sigma_m_d": (q * l**2 / 8 / 5e5, "МПа"),
        "k_crit": lateral_factor(24, 0.78 * 75**2 * 7400 / (200 * (0.9 * l + 400))),
        "tau_d": (1.5 * q * l / 2 / (0.67 * 15000), "МПа"),
        "w_inst": ((g + p) * unit_sag, "мм"),
        "w_fin": ((1.6 * g + 1.18 * p) * unit_sag, "мм"),
    }
    assert_figures(result, figures)
    assert utilisation(result, "bearing") == pytest.approx(q * l / 2 / (75 * 130) / (1.5 * 0.8 * 2.5 / 1.3), rel=0.002)


def test_a_cantilever_by_hand():
    result = example(JOIST, supports="cantilever", length="1.5 м", live_line_load="1 кН/м", **SECTION)
    g, p, l = 0.543, 1.9, 1500
    figures = {
        "M_max": ((1.35 * g + 1.5 * p) * l**2 / 2, "Н·мм"),
        "l_ef_m": (0.5 * l + 400, "мм"),
        "w_inst": ((g + p) * (l**4 / (8 * 11000 * 5e7) + 0.6 * l**2 / (690 * 15000)), "мм"),
        "w_inst_lim": (10, "мм"),
    }
    assert_figures(result, figures)


@pytest.mark.parametrize(
    ("supports", "mu"), [("pinned", 1), ("cantilever", 2.2), ("fixed-pinned", 0.8), ("fixed", 0.65)]
)
def test_a_post_by_hand(supports, mu):
    result = run(POST | {"compression": "40 кН", "supports": supports})
    for axis, side in (("y", 150), ("z", 100)):
        k_c = buckling_factor(mu * 3000 * math.sqrt(12) / side, 21, 7400, 0.2)
        assert utilisation(result, f"buckling-{axis}") == pytest.approx(40000 / 15000 / (k_c * F_C), rel=0.002)


def test_compression_with_bending():
    result = run(POST | {"compression": "30 кН", "moment": "2 кН·м"})
    k_y, k_z = (buckling_factor(3000 * math.sqrt(12) / side, 21, 7400, 0.2) for side in (150, 100))
    axial, bending = 2 / F_C, 2e6 / 375000 / F_M
    found = [utilisation(result, id) for id in ("buckling-y", "buckling-z", "lateral-buckling")]
    expected = [axial / k_y + bending, axial / k_z + 0.7 * bending, bending**2 + axial / k_z]
    assert found == pytest.approx(expected, rel=0.002)


def test_a_stocky_post_takes_the_square_of_its_compression():
    result = run(POST | {"length": "0.5 м", "compression": "90 кН", "moment": "2 кН·м"})
    assert utilisation(result, "buckling-y") == pytest.approx((6 / F_C) ** 2 + 2e6 / 375000 / F_M, rel=0.002)


def test_a_braced_member_buckles_only_in_its_plane():
    result = run(POST | {"compression": "30 кН", "moment": "2 кН·м", "braced": "true"})
    assert [check["id"] for check in result.data["checks"]] == ["bending", "buckling-y"]


def test_a_tie_by_hand():
    result = run(TIE | {"tension": "80 кН", "weakening": "0.2"})
    f_t = 0.8 * 14.5 / 1.3 * 1.2**0.2
    assert utilisation(result, "tension") == pytest.approx(80000 / (0.8 * 12500) / f_t, rel=0.002)
    assert recalculate(result.markdown)


def test_tension_with_bending_in_glulam():
    keys = {"timber": "GL24h", "width": "135 мм", "depth": "330 мм", "tension": "300 кН", "moment": "10 кН·м"}
    factor = 0.8 / 1.25 * (600 / 330) ** 0.1
    expected = 300000 / 44550 / (19.2 * factor) + 10e6 / 2450250 / (24 * factor)
    assert utilisation(run(TIE | keys), "tension") == pytest.approx(expected, rel=0.002)
    assert utilisation(run(TIE | keys | {"weakening": "0.1"}), "tension") == pytest.approx(expected / 0.9, rel=0.002)


def test_given_forces_keep_their_duration_beside_a_permanent_load():
    keys = {"live_load": None, "moment": "3 кН·м", "load_duration": "short", "braced": "true"}
    result = example(JOIST, **SECTION | keys)
    q, lasting = 1.35 * 0.543, 0.6 / 1.3
    M = q * 4200**2 / 8
    found = [utilisation(result, id) for id in ("bending", "permanent-bending", "shear")]
    expected = [(M + 3e6) / 5e5 / (0.9 * 24 / 1.3), M / 5e5 / (24 * lasting), 1.5 * q * 2100 / 10050 / (4 * lasting)]
    assert found == pytest.approx(expected, rel=0.002)
    assert recalculate(result.markdown)


def test_an_overloaded_beam_column_fails_every_check_by_hand():
    loads = {"live_load": "20 кПа", "permanent_line_load": "2 кН/м", "compression": "60 кН", "moment": "1.5 кН·м"}
    keys = {"gamma_G": "1.2", "gamma_Q": "1.4", "psi_2": "0.6", "length_factor": "1.1", "camber": "30 мм"}
    result = example(JOIST, width="50 мм", depth="200 мм", service_class="2", bearing="20 мм", **loads, **keys)
    l, g, p = 4200, 0.48 + 2 + 0.042, 12
    q = 1.2 * g + 1.4 * p
    bending, axial = (q * l**2 / 8 + 1.5e6) / (50 * 200**2 / 6) / F_M, 6 / F_C
    k_y, k_z = (buckling_factor(1.1 * l * math.sqrt(12) / side, 21, 7400, 0.2) for side in (200, 50))
    k_crit = lateral_factor(24, 0.78 * 50**2 * 7400 / (200 * (l + 400)))
    sag = 5 * l**4 / (384 * 11000 * 50 * 200**3 / 12) + 1.2 * l**2 / (8 * 690 * 10000)
    expected = {
        "bending": bending,
        "stability": bending / k_crit,
        "buckling-y": axial / k_y + bending,
        "buckling-z": axial / k_z + 0.7 * bending,
        "lateral-buckling": (bending / k_crit) ** 2 + axial / k_z,
        "shear": 1.5 * q * l / 2 / 6700 / (0.8 * 4 / 1.3),
        "bearing": q * l / 2 / (50 * 40) / (1.5 * 0.8 * 2.5 / 1.3),
    }
    assert_utilisations(result, expected | deflection_ratios(g * sag, p * sag, 0.6, 0.8, l, camber=30))
    assert len(result.failed) == 10


def test_overloaded_ties_fail_by_hand():
    f_t, f_m = (0.8 * strength / 1.3 * 1.2**0.2 for strength in (14.5, 24))
    assert_utilisations(run(TIE | {"tension": "150 кН"}), {"tension": 12 / f_t})
    keys = {"tension": "50 кН", "permanent_line_load": "3 кН/м", "weakening": "0.2", "load_duration": "long"}
    result, sigma = run(TIE | keys | {"width": "40 мм"}), 1.35 * 3 * 3000**2 / 8 / (40 * 125**2 / 6) / 0.8
    k_crit = lateral_factor(24, 0.78 * 40**2 * 7400 / (125 * 2950))
    expected = {"tension": (12.5 / f_t + sigma / f_m) * 0.8 / 0.7, "permanent-bending": sigma / (k_crit * f_m * 0.75)}
    assert_utilisations(result, expected)


def test_permanent_load_alone_takes_its_share_of_the_forces():
    result = example(JOIST, live_load="0.1 кПа", compression="5 кН", load_duration="short", **SECTION)
    q = 1.35 * 0.543
    figures = {"M_G": (q * 4.2**2 / 8, "кН·м"), "V_G": (q * 2.1, "кН"), "sigma_m_G": (q * 4200**2 / 8 / 5e5, "МПа")}
    assert_figures(result, figures)


def test_a_stocky_post_out_of_its_plane():
    result = run(POST | {"length": "0.5 м", "compression": "90 кН", "moment": "2 кН·м"})
    assert_utilisations(result, {"buckling-z": (6 / F_C) ** 2 + 0.7 * 2e6 / 375000 / F_M})


def test_a_cantilever_under_a_constant_moment_is_twice_as_long():
    result = run(POST | {"supports": "cantilever", "compression": "5 кН", "moment": "1 кН·м"})
    assert_figures(result, {"l_ef_m": (6, "м")})


def test_a_slender_glulam_beam_passes_by_the_manual_alone():
    keys = {"kind": "post", "timber": "GL32h", "length": "12 м", "width": "135 мм", "compression": "0.001 кН"}
    keys |= {"moment": "47 кН·м"}
    bending = 47e6 / (135 * 330**2 / 6) / (0.8 * 32 / 1.25 * (600 / 330) ** 0.1)
    taught, by_code = 0.78 * 135**2 * 11800 / (330 * 12000), torsional_stress(135, 330, 12000, 11800)
    given = run(POST | keys | {"depth": "330 мм"})
    assert_utilisations(given, {"stability": bending / lateral_factor(32, taught)})
    assert given.code_check("stability")["utilisation"] == pytest.approx(
        bending / lateral_factor(32, by_code), rel=2e-3
    )
    assert (given.verdict, given.code_failed) == ("pass", ["stability", "lateral-buckling"])
    assert run(POST | keys | {"depth": "auto"}).value("h", "мм") == 363


def test_a_flat_section_is_the_last_resort():
    result = run(POST | {"compression": "60 кН", "width": "auto", "depth": "100 мм"})
    assert 150 < 60000 / (buckling_factor(30 * math.sqrt(12), 21, 7400, 0.2) * F_C * 100) < 175
    assert (result.verdict, result.value("b", "мм")) == ("pass", 175)


@pytest.mark.sweep
def test_a_selected_member_passes_by_both_methods():
    def choices(result):
        assert recalculate(result.markdown)
        return millimetres(result, width="b", depth="h")

    pick = random.Random(5)
    for _ in range(20):
        kind, supports = pick.choice(["beam", "post"]), pick.choice(["pinned", "pinned", "cantilever"])
        keys = {
            "kind": kind,
            "supports": supports,
            "length": f"{pick.randrange(15, 50 if supports == 'pinned' else 25) / 10} м",
            "compression": f"{pick.randrange(5, 80)} кН" if kind == "post" or pick.random() < 0.3 else None,
            "moment": pick.choice([None, "1 кН·м"]),
            "timber": pick.choice(["C18", "C24", "GL24h", "GL28c"]),
            "service_class": pick.choice("123"),
            "braced": pick.choice(["true", "false"]),
        }
        assert_both_pass(JOIST, keys, choices)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"spacing": None}, "spacing"),
        ({"kind": "post"}, "compression"),
        ({"kind": "tie"}, "tension"),
        ({"tension": "5 кН", "compression": "5 кН"}, "tension"),
        ({"weakening": "0.1"}, "weakening"),
        ({"supports": "fixed"}, "pinned і cantilever"),
        ({"timber": "GL24h", "depth": "200 мм"}, "кратною"),
        ({"braced": "true", "bracing_spacing": "1 м"}, "bracing_spacing"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(JOIST, **changes))
