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
