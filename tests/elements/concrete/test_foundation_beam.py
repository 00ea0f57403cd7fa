import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/foundation-beam"
SPAN, BEAM, WALL = 4.75, 1.1 * 25 * 0.11, 1.1 * 18 * 0.38


def test_example_by_hand():
    result, support = example(NAME), WALL * 8.4 * SPAN / 2
    M, d = (BEAM + WALL * SPAN) * SPAN**2 / 8, result.value("d", "м")
    block = d - math.sqrt(d**2 - 2 * M / (11500 * 0.4))
    figures = {
        "M_Ed": (M, "кН·м"),
        "service.M_2": (support * SPAN / 2 - support * (SPAN / 2 - 1.4 / 3) + BEAM * SPAN**2 / 8, "кН·м"),
        "V_Ed": (support + BEAM * SPAN / 2, "кН"),
        "A_s_req": (11.5 * 0.4 * block / 435, "м²"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "belt"),
    [
        ({"season": "summer"}, SPAN / 3),
        ({"wall_height": "3 м"}, 3),
        ({"wall": "blocks", "block_height": "1,2 м"}, SPAN / 2),
        ({"wall": "blocks", "block_height": "2,8 м"}, 2.8),
        ({"season": "summer", "opening": {"sill": "1,2 м", "lintel_top": "3,9 м"}}, 3.9),
        ({"season": "summer", "opening": {"sill": "1,8 м", "lintel_top": "3,9 м"}}, SPAN / 3),
    ],
)
def test_height_of_fresh_masonry(changes, belt):
    result = example(NAME, **{"pressure_length": None, "wall_height": "5 м"} | changes)
    assert_figures(result, {"h_w": (belt, "м"), "erection.M_1": ((BEAM + WALL * belt) * SPAN**2 / 8, "кН·м")})


def test_panels_load_the_beam_uniformly():
    rectangle = {"flange_width": None, "flange_thickness": None, "self_weight": "2 кН/м"}
    result = example(NAME, **rectangle, wall="panels", pressure_length=None, wall_height="2,4 м")
    assert_figures(result, {"M_Ed": ((2.2 + WALL * 2.4) * SPAN**2 / 8, "кН·м")})
    assert "зведення" not in result.markdown


def test_responsibility_factor_raises_every_load():
    figures = {"M_Ed": (1.2 * (BEAM + WALL * SPAN) * SPAN**2 / 8, "кН·м")}
    assert_figures(example(NAME, gamma_n="1,2"), figures | {"V_Ed": (0.6 * (WALL * 8.4 + BEAM) * SPAN, "кН")})


def test_selected_links_carry_the_shear_without_the_concrete():
    result = example(NAME)
    legs = result.value("A_sw", "мм²") * 170 / result.value("s_w", "мм")
    assert legs * 0.9 * 390 * result.value("c_theta") >= result.value("V_Ed", "Н")


def test_a_given_axis_sets_the_depth_and_its_cover_is_checked():
    assert example(NAME).value("d", "мм") == 390
    assert example(NAME, bar_axis=None, bars="2Ø22").value("d", "мм") > 410
    assert example(NAME, bar_axis="40 мм", bars="4Ø16").verdict == "pass"
    assert example(NAME, bar_axis="40 мм", bars="4Ø22").failed == ["cover"]


def test_fixed_steel_is_checked():
    assert example(NAME, bars="2Ø16", links="2Ø6", link_spacing="200 мм").failed == ["bending", "shear"]


@pytest.mark.parametrize("seed", range(12))
def test_selected_bars_carry_the_moment(seed):
    rng = random.Random(seed)
    b, h = rng.choice([250, 300, 400, 520]), rng.choice([450, 600])
    sizes = {"width": f"{b} мм", "height": f"{h} мм", "flange_width": None, "flange_thickness": None}
    result = example(NAME, **sizes, wall_height=f"{rng.randint(3, 8)} м", method=rng.choice(["manual", "code"]))
    force = 435 * result.value("A_s", "мм²")
    assert force * (result.value("d", "мм") - force / (2 * 11.5 * b)) >= 0.999 * result.value("M_Ed", "Н·мм")
    assert result.verdict == "pass" and (seed > 3 or recalculate(result.markdown))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wall": "blocks"}, "block_height"),
        ({"pressure_length": "3 м"}, "половину прольоту"),
        ({"wall_height": "2 м"}, "не утворює склепіння"),
        ({"wall": "panels"}, "лише для кладки"),
        ({"flange_width": None}, "обидва ключі"),
    ],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_the_load_factor_raises_every_load():
    result, beam, wall = example(NAME, gamma_f="1,3"), BEAM * 1.3 / 1.1, WALL * 1.3 / 1.1
    figures = {"erection.V_1": ((beam + wall * SPAN) * SPAN / 2, "кН"), "p_0": (wall * 8.4 * SPAN / 1.4, "кН/м")}
    assert_figures(result, figures | {"V_Ed": ((beam + wall * 8.4) * SPAN / 2, "кН")})
