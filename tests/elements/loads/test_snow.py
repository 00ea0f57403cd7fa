import pytest

from tests.support.notes import assert_figures, errors, example, example_data

NAME = "loads/snow"


def test_example_by_hand():
    # Полтава: 1450 Па. The drift adds 1.5 times the load over 4 m of the 18.
    q = 1.04 * 1.45 * 6
    figures = {
        "S_m": (1.04 * 1.45, "кПа"),
        "S_e": (0.49 * 1.45, "кПа"),
        "P_s": (q * 9, "кН"),
        "P_s_mid": (q * 18, "кН"),
        "P_s_1": (q * 9 + 1.5 * q * 4 * 16 / 18, "кН"),
        "P_s_2": (q * 9 + 1.5 * q * 4 * 2 / 18, "кН"),
    }
    assert_figures(example(NAME), figures)


def test_given_load_and_interpolated_factors():
    changes = {"city": None, "drift": None, "ground_load": "1200 Па", "shape_factor": "0,8", "exposure_factor": "0,9"}
    result = example(NAME, **changes, return_period="70", exceedance="0,015")
    assert_figures(result, {"S_m": (1.07 * 1.2 * 0.72, "кПа"), "S_e": (0.555 * 1.2 * 0.72, "кПа")})
    assert_figures(result, {"S_k": (1.2 * 0.72, "кПа")})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"return_period": "600"}, "від 1 до 500"),
        ({"ground_load": "1 кПа"}, "лише один"),
        ({"drift": {"shape_factor": "2", "length": "20 м"}}, "довший за проліт"),
        ({"drift": {"shape_factor": "0,5", "length": "2 м"}}, "має бути більшим"),
    ],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_every_factor_reaches_the_drift():
    drift = {"shape_factor": "3", "length": "6 м"}
    result = example(NAME, shape_factor="1,2", exposure_factor="0,8", altitude_factor="1,5", drift=drift)
    q = 1.04 * 1.45 * 1.2 * 0.8 * 1.5 * 6
    figures = {"q_s": (q, "кН/м"), "P_s_mid_d": (18 * q + 1.5 * q * 6 * 15 / 18, "кН")}
    assert_figures(result, figures)
