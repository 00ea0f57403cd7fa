import math
import random

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.prestress import assert_selected_for_both, assert_utilisations, in_units, shape, whole

CRANE = "concrete/crane-beam"
STRANDS = {"steel": "К1400", "transfer_concrete": "C32/40", "stress": "1170 МПа"}
FIXED = {"prestress": STRANDS | {"tendons": "8Ø15"}, "links": "2Ø10", "link_spacing": "200 мм", "flange_bars": "2Ø14"}


def rolled(span, offsets, P, g):
    """The greatest moment, reaction and midspan deflection (times EI) as the wheels roll by in steps of 1 cm."""
    x = np.arange(0, span + 0.01, 0.05)
    wheels = np.round(np.arange(-offsets[-1], span, 0.01)[:, None] + offsets, 6)
    loads = P * ((wheels >= 0) & (wheels <= span))
    R = (loads * (1 - wheels / span)).sum(axis=1)
    M = R[:, None] * x - sum(
        load[:, None] * np.maximum(x - u[:, None], 0) for load, u in zip(loads.T, wheels.T, strict=True)
    )
    deflections = np.trapezoid(M * np.minimum(x, span - x) / 2, x)
    return (M + g * x * (span - x) / 2).max(), R.max() + g * span / 2, deflections.max()


@pytest.mark.parametrize("cases", [3, pytest.param(10, marks=pytest.mark.sweep)])
def test_forces_agree_with_rolling_the_cranes(cases):
    rng, uncracked = random.Random(2), FIXED | {"prestress": STRANDS | {"tendons": "11Ø15"}}
    for case in range(cases):
        span, K, number = rng.choice([6, 12]), rng.choice([3.5, 4.4, 5.1]), 1 + bool(case % 3)
        B = round(K + rng.choice([1.0, 1.9, 4.0]), 1)
        crane = example_data(CRANE)["crane"] | {"wheel_base": f"{K} м", "width": f"{B} м", "number": number}
        result = example(CRANE, **uncracked, span=f"{span} м", crane=crane, dynamic_factor="1,1")
        offsets = [0, K, B, B + K][: 2 * number]
        alone, together = (rolled(span - 0.3, wheels, 1, 0)[:2] for wheels in ([0, K], offsets))
        wheel = 220 * (0.85 if all(one <= 0.85 * both for one, both in zip(alone, together, strict=True)) else 1)
        M, V, f = rolled(span - 0.3, offsets, 1.21 * wheel, 1.1 * (25 * 0.3478 + 1.5))
        figures = {"M_Ed": (M, "кН·м"), "V_Ed": (V, "кН"), "f": (f / 1.21 / result.value("B", "кН·м²"), "м")}
        assert_figures(result, figures | {"M_fat": (rolled(span - 0.3, [0, K], 0.6 * 220, 0)[0], "кН·м")}, 0.003)
        assert recalculate(result.markdown)


def test_fatigue_and_braking_by_hand():
    result, alpha = example(CRANE), 180 / 39
    depth = 1400 - result.value("a_p", "мм")
    A, centroid, inertia = whole(140, 1400, [(alpha * result.value("A_p", "мм²"), depth)], (650, 180), (340, 300))
    P, e = result.value("P", "Н"), depth - centroid
    M_g, M_fat = result.value("M_g", "Н·мм"), 0.6 * 220e3 * (11700 - 2200) ** 2 / (2 * 11700)
    figures = {
        "top.sigma_c_max": (P / A + (M_g + M_fat - P * e) * centroid / inertia, "МПа"),
        "bottom.sigma_c_max": (P / A + (P * e - M_g) * (1400 - centroid) / inertia, "МПа"),
        "top.sigma_c_min": (P / A + (M_g - P * e) * centroid / inertia, "МПа"),
        "bottom.sigma_c_min": (P / A + (P * e - M_g - M_fat) * (1400 - centroid) / inertia, "МПа"),
        "Deltasigma_fat": (alpha * M_fat * e / inertia, "МПа"),
        "flange.M_h": (1.1 * 0.85 * 0.05 * 285 / 2 * result.value("Sigmay", "м"), "кН·м"),
    }
    assert_figures(result, figures)
    M_dec = P * (e + inertia / (1400 - centroid) / A)
    swing = alpha * M_fat * e / inertia
    assert_utilisations(result, {"fatigue_decompression": (M_g + M_fat) / M_dec, "steel_fatigue": swing * 1.15 / 185})
    assert result.verdict == result.code_verdict == "pass"


def test_a_short_t_beam():
    assert example(CRANE, span="6 м", section=shape(250, 1000, (600, 120))).verdict == "pass"


def test_too_little_prestress_lets_the_crack_breathe():
    assert "fatigue_decompression" in example(CRANE, prestress={"steel": "К1400", "tendons": "5Ø15"}).failed


def test_needs_a_top_flange():
    assert "flange_width" in errors(example_data(CRANE, section=shape(300, 1200)))


def test_two_cranes_never_weigh_less_than_one():
    def moment(number):
        crane = example_data(CRANE)["crane"] | {"width": "8 м", "number": number}
        return example(CRANE, **FIXED, span="6 м", crane=crane).value("M_Ed", "кН·м")

    assert moment(2) >= moment(1)


def test_responsibility_raises_the_design_forces_alone():
    plain, factors = example(CRANE), {"M_Ed": 1.1, "flange.M_h": 1.1, "M_ser": 1, "M_fat": 1}
    figures = {id: (factor * plain.value(id, "кН·м"), "кН·м") for id, factor in factors.items()}
    assert_figures(example(CRANE, gamma_n="1,1"), figures)


def test_loads_with_every_factor_changed():
    crane = example_data(CRANE)["crane"] | {"gamma_f": "1,2", "combination_factor": "0,95", "lateral_factor": "0,1"}
    result = example(CRANE, **FIXED, crane=crane, gamma_n="1,1", dynamic_factor="1,2", usage_factor="0,5", age="90 діб")
    x, ordinates, g = result.value("x_0", "м"), result.value("Sigmay", "м"), 25 * 0.3478 + 1.5
    M_g, M_c = g * x * (11.7 - x) / 2, 0.95 * 220 * ordinates
    moments = {"M_g": M_g, "M_ser": M_g + M_c, "M_Ed": 1.1 * (1.1 * M_g + 1.2 * 1.2 * M_c)}
    moments |= {"M_fat": 0.5 * 220 * 9.5**2 / 23.4, "flange.M_h": 1.1 * 1.2 * 0.95 * 0.1 * 285 / 2 * ordinates}
    strength = 0.85 * math.exp(0.25 * (1 - math.sqrt(28 / 90))) * 27.5 * (1 - 36 / 250)
    centroid = 1400 - whole(140, 1400, (), (650, 180), (340, 300))[1]
    figures = in_units("кН·м", **moments) | {"f_cd_fat": (strength, "МПа"), "l_x": (150 + centroid, "мм")}
    assert_figures(result, figures)
    chi = M_c / result.value("B", "кН·м²")
    assert_utilisations(result, {"deflection": result.value("k_m") * chi * 11.7 * 600})


def test_the_code_cracks_what_the_manual_leaves_whole():
    result = example(CRANE, **FIXED | {"prestress": STRANDS | {"tendons": "7Ø15"}})
    assert (result.verdict, result.code_verdict, result.code_failed) == ("pass", "fail", ["crack_width"])
    assert example(CRANE).adopted("tendons") == "8Ø15 К1400"


def test_cracks_add_to_the_curvature_from_the_cranes():
    result = example(CRANE, **FIXED | {"prestress": STRANDS | {"tendons": "7Ø15"}}, method="code")
    chi = result.value("M_c", "кН·м") / result.value("B", "кН·м²") + result.value("chi_cr", "1/м")
    assert_figures(result, {"chi": (chi, "1/м")})


@pytest.mark.sweep
def test_what_is_selected_passes_by_both_methods():
    rng = random.Random(9)
    for _ in range(12):
        span = rng.choice([6, 12])
        crane = {"wheel_load": f"{rng.randrange(150, 240)} кН", "number": rng.choice([1, 2])}
        assert_selected_for_both(
            CRANE,
            {"steel": rng.choice(["А800", "К1400", "К1500"])},
            span=f"{span} м",
            crane=example_data(CRANE)["crane"] | crane,
            **({"section": shape(250, 1000, (600, 120))} if span == 6 else {}),
        )
