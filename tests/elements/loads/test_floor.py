import pytest

from tests.support.notes import assert_figures, errors, example, example_data

NAME = "loads/floor"


def test_loads_on_the_floor_and_on_a_beam():
    g, v = (0.2 * 1.1 + 0.72 * 1.3 + 0.75 * 1.1 + 4 * 1.1) * 1.05, 2 * 1.2 * 1.05
    figures = {"g": (g, "кПа"), "v": (v, "кПа"), "q_l": (3 * (g + v), "кН/м"), "q_l_k": (3 * 7.67, "кН/м")}
    assert_figures(example(NAME), figures)


def test_a_light_live_load_takes_the_greater_factor():
    result = example(NAME, live_load="1,5 кПа", consequence_class=None, slab_thickness=None, self_weight="3 кПа")
    assert_figures(result, {"v": (1.95, "кПа"), "g": (0.22 + 0.936 + 0.825 + 3.3, "кПа")})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"layers": None, "slab_thickness": None}, "задайте шари"),
        ({"self_weight": "3 кПа"}, "лише один"),
        ({"gamma_n": "1"}, "лише один"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_given_factors():
    result = example(NAME, consequence_class=None, gamma_n="1,25", live_load_factor="1,4")
    g, v = (0.2 * 1.1 + 0.72 * 1.3 + 0.75 * 1.1 + 4 * 1.1) * 1.25, 2 * 1.4 * 1.25
    assert_figures(result, {"q": (g + v, "кПа"), "q_k": (7.67, "кПа"), "g_l": (3 * g, "кН/м"), "v_l": (3 * v, "кН/м")})
