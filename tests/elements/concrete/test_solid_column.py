import math

import pytest
from scipy.optimize import brentq

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example

NAME = "concrete/solid-column"


def test_large_eccentricity_by_hand():
    result, l_0, row = example(NAME, bars="4Ø20"), 1.5 * 7.15, 6.283e-4
    N_B = math.pi**2 * (0.3 / 2 * 23e6 * 0.4 * 0.8**3 / 12 + 210e6 * 2 * row * 0.35**2) / l_0**2
    M = (290 + 420 * l_0 / 400) * (1 + math.pi**2 / 8 / (N_B / 420 - 1))

    def resisted(x):
        """The far row yields in tension, and the near one stays elastic."""
        block, near, far = 14500 * 0.4 * 0.8 * x, 210e6 * 0.0031 * (1 - 0.05 / x) * row, 365e3 * row
        return block + near - far, block * (0.4 - 0.4 * x) + (near + far) * 0.35

    N_Rd, _ = resisted(brentq(lambda x: resisted(x)[1] - resisted(x)[0] * M / 420, 0.06, 0.11))
    figures = {"N_B": (N_B, "кН"), "combination_2.M_Ed": (M, "кН·м"), "combination_2.N_Rd": (N_Rd, "кН")}
    assert_figures(result, figures, tolerance=0.003)


@pytest.mark.parametrize("method", ["manual", "code"])
def test_selection_passes_where_the_least_steel_fails(method):
    result = example(NAME, method=method)
    assert result.verdict == "pass" and recalculate(result.markdown)
    assert example(NAME, method=method, bars="4Ø16").failed == ["strength"]


def test_narrow_column_fails_out_of_its_plane():
    heavy = [{"moment": "0", "compression": "2200 кН"}]
    result = example(NAME, width="300 мм", bars="4Ø20", combinations=heavy)
    assert [id.partition(".")[0] for id in result.failed] == ["across"]
    assert result.value("across.x", "мм") > 0


def test_capacity_out_of_the_plane_is_only_stated_where_it_does_not_govern():
    result = example(NAME, bars="4Ø20")
    assert "across.x" not in {step["id"] for step in result.data["steps"]}
    e, row = result.value("across.e", "м"), 6.283e-4

    def resisted(x):
        """Across the 400 mm side, with the neutral axis inside the section or just beyond it."""
        top = 0.0031 if x <= 0.4 else 0.00165 * x / (x - 0.4 * (1 - 0.00165 / 0.0031))
        block = 14500 * 0.8 * 0.8 * x
        near, far = (min(210e6 * top * (1 - depth / x), 365e3) * row for depth in (0.05, 0.35))
        return block + near + far, block * (0.2 - 0.4 * x) + (near - far) * 0.15

    N_Rd, _ = resisted(brentq(lambda x: resisted(x)[1] - resisted(x)[0] * e, 0.3, 0.5))
    assert_figures(result, {"across.N_Rd": (N_Rd, "кН")})


def test_the_two_rows_leave_room_between_them():
    # 200 − 2·66 − 20 = 48 mm between the rows, where 50 are needed; along a row there are 400 − 2·66 − 20 = 248.
    light = [{"moment": "2 кН·м", "compression": "60 кН"}]
    keys = {"height": "200 мм", "length": "3 м", "bars": "4Ø20", "combinations": light}
    result = example(NAME, bar_axis="66 мм", **keys)
    assert_figures(result, {"s_cl": (48, "мм")})
    assert result.failed == ["bar_spacing"]
    assert example(NAME, bar_axis="65 мм", **keys).verdict == "pass"


@pytest.mark.parametrize("method", ["manual", "code"])
def test_every_factor_in_both_planes(method):
    factors = {"creep": "1", "moment_shape": "12", "length_factor": "2", "lateral_length_factor": "1,2"}
    result = example(NAME, **factors, bars="6Ø25", method=method)

    def magnifier(N, l_0, b, h, I_s, c_0):
        k_2 = min(N / (b * h * 14500) * 3.46 * l_0 / h / 170, 0.2)
        K_c = 0.3 / 1.5 if method == "manual" else math.sqrt(18.5 / 20) * k_2 / 2
        return 1 + math.pi**2 / c_0 / (math.pi**2 * (K_c * 23e6 * b * h**3 / 12 + 210e6 * I_s) / l_0**2 / N - 1)

    bar, l_0, l_y = 4.909e-4, 2 * 7.15, 1.2 * 7.15
    figures = {"e_min": (800 / 30, "мм"), "across.A_s_y": (2 * bar, "м²"), "across.d_2": (0.2, "м")}
    for number, (M, N) in enumerate([(340, 810), (290, 420)], 1):
        M_Ed = (M + N * l_0 / 400) * magnifier(N, l_0, 0.4, 0.8, 6 * bar * 0.35**2, 12)
        figures |= {f"combination_{number}.M_Ed": (M_Ed, "кН·м"), f"combination_{number}.e": (M_Ed / N, "м")}
    e = l_y / 400 * magnifier(810, l_y, 0.8, 0.4, 4 * bar * 0.15**2, 8)
    assert_figures(result, figures | {"across.e": (e, "м"), "across.d_3": (0.35, "м")})


def test_a_small_moment_acts_at_the_least_eccentricity():
    result = example(NAME, length="2 м", bars="4Ø16", combinations=[{"moment": "1 кН·м", "compression": "900 кН"}])
    assert_figures(result, {"e": (800 / 30, "мм"), "combination_1.e": (800 / 30, "мм")})


def test_the_code_makes_the_selection_heavier():
    lighter, selected = example(NAME, bars="4Ø22"), example(NAME)
    assert (lighter.verdict, lighter.code_failed) == ("pass", ["strength"])
    assert selected.value("A_s", "мм²") > lighter.value("A_s", "мм²")
    assert selected.code_verdict == "pass"


def test_crowded_rows_are_tried_before_the_selection_fails():
    # 4Ø32 at a face resist 365·3217·0,7 = 822 кН·м, and 6Ø28 resist 944 кН·м; the force adds 60·0,35 = 21.
    result = example(NAME, width="500 мм", length="2 м", combinations=[{"moment": "950 кН·м", "compression": "60 кН"}])
    assert (result.adopted("bars"), result.verdict) == ("12Ø28 А400С", "pass")


def test_a_column_just_too_weak_out_of_its_plane():
    # Uniform compression: 14,5·400·800 + 210000·0,00165·1963 = 5320 кН; across, under 5320/(1 + 40/400) = 4836.
    heavy = [{"moment": "0", "compression": "4850 кН"}]
    assert example(NAME, length="3 м", bars="4Ø25", combinations=heavy).failed == ["across.strength"]
