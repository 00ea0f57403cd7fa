import math
import random

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from calcdoc.tables.datafile import read_table
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_ratios,
)
from tests.support.steel_members import E, assert_lightest, figures_of, phi, phi_b

COLUMN = "steel/beam-column"
R_Y = 24


def column(section, N, M, length, **keys):
    sizes = {"compression": f"{N} кН", "moment": f"{M} кН·см", "length": f"{length} см"}
    return run({"element": COLUMN, "section": section, "steel": {"R_y": "240 МПа"}, "curve": "b"} | sizes | keys)


def eta(ratio, m, reduced):
    if reduced > 5:
        rows = 1.2, 1.25, 1.3
    elif m > 5:
        rows = 1.2, 1.25, 1.4 - 0.02 * reduced
    else:
        rest = (5 - m) * reduced
        rows = 1.45 - 0.05 * m - 0.01 * rest, 1.75 - 0.1 * m - 0.02 * rest, 1.9 - 0.1 * m - 0.02 * (rest + reduced)
    return np.interp(ratio, [0.25, 0.5, 1], rows)


def phi_e(reduced, m_ef):
    table = read_table("steel/eccentric_buckling")
    columns = list(table.units)[1:]
    axes = [row.number("m_ef") for row in table.rows], list(map(float, columns))
    return RegularGridInterpolator(axes, [list(map(row.number, columns)) for row in table.rows])((m_ef, reduced))


def c_factor(s, e, l_y):
    m, reduced = e * s["A"] / s["W_x"], l_y / s["i_y"] * math.sqrt(R_Y / E)
    curve = "c" if "t_f" in s else "b"
    phi_y = phi(reduced, curve)
    beam = (
        phi_b(s, l_y, R_Y, lambda a: 2.25 + 0.07 * a if a <= 40 else 3.6 + 0.04 * a - 3.5e-5 * a * a)
        if "t_f" in s
        else 1
    )
    beta = math.sqrt(phi(3.14, curve) / phi_y) if reduced > 3.14 else 1
    small, large = (lambda m: beta / (1 + max(0.7, 0.65 + 0.05 * m) * m)), (lambda m: 1 / (1 + m * phi_y / beam))
    c = small(m) if m <= 5 else large(m) if m >= 10 else np.interp(m, [5, 10], [small(5), large(10)])
    if reduced > 3.14 and "t_f" in s:
        h = s["h"] - s["t_f"]
        mu = 2 + 0.156 * s["I_t"] / (s["A"] * h * h) * (l_y / s["i_y"]) ** 2
        delta = 4 * (s["I_x"] + s["I_y"]) / (s["A"] * h * h) / mu
        c = min(c, 2 / (1 + delta + math.sqrt((1 - delta) ** 2 + 16 / mu * (e / h) ** 2)))
    return min(c, 1) * phi_y


def test_the_worked_example():
    """Steel manual, task 3, with the given 120 кН in the check."""
    result = example(COLUMN)
    figures = {"lambda_x": 119.7, "lambda_bar_x": 4, "m_x": 3.302, "k_A": 0.2344, "eta": 1.217, "m_ef": 4.018}
    assert_figures(result, figures | {"phi_e": 0.1805})
    assert result.check("stability")["utilisation"] == pytest.approx(1.264, rel=0.005) and result.failed == [
        "stability"
    ]


@pytest.mark.parametrize("section", ["30К1", "40Б1", "двотавр №30", "Гн 200x100x6", "Гн 160x160x6"])
@pytest.mark.parametrize(("m", "length"), [(0.4, 300), (3, 500), (3, 900), (7, 400), (7, 1100), (12, 600)])
def test_both_planes_agree_with_a_calculation_by_hand(section, m, length):
    s, N = figures_of(section), 100
    M = round(m * N * s["W_x"] / s["A"])
    result, m = column(section, N, M, length), M / N * s["A"] / s["W_x"]
    web, flange = (s["t_w"], s["t_f"]) if "t_f" in s else (2 * s["t"], s["t"])
    reduced = length / s["i_x"] * math.sqrt(R_Y / E)
    factor = phi_e(reduced, m * eta(s["b"] * flange / (web * (s["h"] - 2 * flange)), m, reduced))
    found = [result.check(id)["utilisation"] for id in ("stability", "lateral_stability")]
    factors = min(factor, phi(reduced, "b")), c_factor(s, M / N, length)
    assert found == pytest.approx([N / (factor * s["A"] * R_Y) for factor in factors], rel=4e-3)
    assert recalculate(result.markdown) > 0


def test_the_factors_enter_every_check():
    s, keys = figures_of("30К1"), FACTORS | {"role": "column"}
    result, m = column("30К1", 800, 9000, 500, **keys), 9000 / 800 * s["A"] / s["W_x"]
    reduced, squash = 500 / s["i_x"] * math.sqrt(R_Y / E), s["A"] * R_Y / K
    in_plane = phi_e(reduced, m * eta(30 * 1.35 / (0.9 * 26.9), m, reduced)) * squash
    across = 800 / (c_factor(s, 9000 / 800, 500) * squash)
    limit = 180 - 60 * max(across, 800 / in_plane)
    assert_figures(result, {"N_u": (in_plane, "кН")}, 0.004)
    assert_ratios(result, {"stability": 800 / in_plane, "lateral_stability": across, "slenderness": 500 / 7.5 / limit})

    bent, N_cr = column("30К1", 60, 18_000, 1500, out_of_plane="false", **keys), math.pi**2 * E * s["I_x"] / 1500**2
    used = (60 / s["A"] + 18_000 / (1 - 66 / N_cr) / s["W_x"]) * K / R_Y
    assert_ratios(
        bent, {"critical_force": 66 / N_cr, "strength": used, "slenderness": 1500 / 12.95 / (180 - 60 * used)}
    )


def test_the_central_factor_caps_the_eccentric_one():
    result = column("30К1", 1000, 950, 1100, curve="c", length_y="3 м")
    assert result.value("phi_e") == pytest.approx(phi(1100 / 12.95 * math.sqrt(R_Y / E), "c"), rel=2e-3)


def test_a_slight_moment_is_raised_to_the_start_of_the_tables():
    result = column("30К1", 1000, 100, 500)
    assert result.value("m_x") == 0.1 and "у запас збільшуємо" in result.markdown
    s = figures_of("30К1")
    assert_figures(result, {"m_0": 0.1 * s["A"] / s["W_x"], "e_0": (0.1 * s["W_x"] / s["A"], "см")})


@pytest.mark.parametrize(("N", "M", "length"), [(10, 9000, 400), (45, 9000, 400), (900, 9000, 150)])
def test_beyond_the_table_the_member_is_checked_for_strength(N, M, length):
    s, result = figures_of("30К1"), column("30К1", N, M, length)
    assert [check["id"] for check in result.data["checks"]][-2:] == ["strength", "lateral_stability"]
    growth = 1 / (1 - N * length**2 / (math.pi**2 * E * s["I_x"])) if length > 150 else 1
    assert result.value("sigma", "кН/см²") == pytest.approx(N / s["A"] + growth * M / s["W_x"], rel=1e-3)


def test_a_greater_moment_does_not_make_a_slender_member_pass():
    """The table of φ_e ends between these moments, at m = 16.7. First-order strength would be used to 0.83."""
    s, keys = figures_of("Гн 140x60x5"), {"out_of_plane": "false"}
    N = round(0.045 * s["A"] * R_Y, 1)
    within, beyond = (column("Гн 140x60x5", N, round(m * N * s["W_x"] / s["A"]), 1400, **keys) for m in (16, 17.5))
    assert (within.failed, beyond.failed) == (["stability"], ["strength"])
    assert column("Гн 140x60x5", 60, 5000, 1400, **keys).failed == ["critical_force"]


def test_an_i_section_takes_curve_c_about_its_weak_axis_unless_told_otherwise():
    reduced = 600 / figures_of("30К1")["i_y"] * math.sqrt(R_Y / E)
    for keys, curve in (({}, "c"), ({"curve_y": "b"}, "b")):
        result = column("30К1", 500, 5000, 600, **keys)
        assert result.value("phi_y") == pytest.approx(phi(reduced, curve), rel=2e-3)
        assert not [step["id"] for step in result.data["steps"] if "#" in step["id"]]


def test_close_restraints_are_no_reason_to_fail():
    result = column("60Б1", 100, 20_000, 900, length_y="60 см")
    assert result.verdict == "pass" and result.value("phi_b") == 1


def test_the_weak_axis_of_the_worked_example_is_worse_still():
    result = example(COLUMN, out_of_plane=None, role="column")
    assert result.failed == ["stability", "lateral_stability", "slenderness"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"section": "L100x8"}, "двотаври та гнуті"), ({"section": {"A": "20 см²"}}, "бракує характеристики")],
)
def test_refusals(changes, message):
    assert message in errors(example_data(COLUMN, **changes))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(10))
def test_the_selected_section_passes_and_the_next_lighter_fails(seed):
    chance = random.Random(seed)
    family = ["column-i-beams", "wide-i-beams", "normal-i-beams", "i-beams", "square-tubes"][seed % 5]
    data = {"element": COLUMN, "catalogue": family, "steel": "С255", "curve": "b", "role": "column"}
    data |= {"compression": f"{chance.randint(50, 700)} кН", "moment": f"{chance.randint(2, 90)} кН·м"}
    assert assert_lightest(data | {"length": f"{chance.randint(200, 450)} см"}).verdict == "pass"
