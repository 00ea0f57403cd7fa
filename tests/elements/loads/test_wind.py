import random

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "loads/wind"
HEIGHTS = [0, 5, 10, 20, 40]
PROFILES = {
    ("II", "false"): [0.7, 0.7, 0.9, 1.15, 1.45],
    ("III", "true"): [0.9, 0.9, 1.2, 1.55, 2.0],
    ("IV", "false"): [0.2, 0.2, 0.4, 0.65, 1.0],
}


@pytest.mark.parametrize("seed", range(18))
def test_loads_agree_with_numerical_integration(seed):
    rng = random.Random(seed)
    terrain, flexible = rng.choice(list(PROFILES))
    H, h = rng.choice([3.6, 5, 8.4, 10, 14.4, 21.6]), rng.choice([0, 1, 1.6, 4.2])
    site = {"city": None, "wind_pressure": "500 Па", "return_period": "100", "terrain": terrain, "flexible": flexible}
    result = example(NAME, **site, height=f"{H} м", roof_height=f"{h} м", dynamic_factor="0,95")

    def integral(low, high, power):
        z = np.linspace(low, high, 2001)
        return np.trapezoid(1.14 * 0.5 * 0.95 * 6 * np.interp(z, HEIGHTS, PROFILES[terrain, flexible]) * z**power, z)

    uniform = 2 * integral(0, H, 1) / H**2
    figures = {"q_a": (0.8 * uniform, "кН/м"), "q_p": (0.6 * uniform, "кН/м"), "W": (1.4 * integral(H, H + h, 0), "кН")}
    assert_figures(result, figures)
    assert recalculate(result.markdown)


@pytest.mark.parametrize(("period", "factor"), [("15", 0.77), ("70", 1.07), ("100", 1.14)])
def test_reliability_factors_quoted_in_the_lectures(period, factor):
    assert example(NAME, return_period=period).value("gamma_fm") == factor


def test_no_extrapolation():
    assert "відомий до 200 м" in errors(example_data(NAME, height="199 м"))
    assert "від 5 до 500" in errors(example_data(NAME, return_period="2"))


def test_every_factor():
    site = {"city": None, "wind_pressure": "500 Па", "return_period": "100", "terrain": "III", "flexible": "true"}
    factors = {"altitude_factor": "1,5", "relief_factor": "1,2", "direction_factor": "0,9", "dynamic_factor": "1,1"}
    walls = {"windward_factor": "0,7", "leeward_factor": "0,4", "height": "4 м", "roof_height": "1 м"}
    result = example(NAME, **site, **factors, **walls)
    # Up to 5 м the factor of height is 0,9; γ_fe is 0,21 for η = 0,02.
    load = 1.14 * 0.5 * 0.9 * 1.5 * 1.2 * 0.9 * 1.1 * 6
    figures = {"q_a": (0.7 * load, "кН/м"), "q_p": (0.4 * load, "кН/м"), "W": (1.1 * load, "кН"), "k_e": 0.21 / 1.14}
    assert_figures(result, figures)
