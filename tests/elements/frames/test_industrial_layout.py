import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "frames/industrial-layout"
LIGHT = {"span": "18 м", "spans": "1", "spacing": "6 м", "rail_level": "8,15 м", "crane_height": "2,3 м"}


def test_example_by_hand():
    # 9.65 + 2.75 + 0.15 = 12.55 m rounds up to 12.6 m; the lectures divide 108 m into 48 m and 60 m.
    result = example(NAME)
    metres = {"H_l": 8.25, "H_u_min": 4.45, "H": 12.6, "H_u": 4.5, "a_0": 0.25, "b": 0.5, "h_l": 1, "L_cr": 22.5}
    assert_figures(result, {id: (size, "м") for id, size in metres.items()} | {"n": 5, "n_f": 5})
    assert result.adopted("blocks") == "1 × 48 м + 1 × 60 м"
    assert result.adopted("column_type") == "двогілкові"


def test_light_building_has_solid_columns_on_the_grid():
    result = example(NAME, **LIGHT, heated="false")
    metres = {"H_l": 7.15, "H": 10.8, "a_0": 0, "b": 0.4, "h_u": 0.4, "h_l": 0.8}
    assert_figures(result, {id: (size, "м") for id, size in metres.items()})
    assert (result.adopted("column_type"), result.adopted("blocks")) == ("суцільні", "3 × 36 м")


def test_fixed_sizes_are_checked():
    sizes = {"width": "400 мм", "lower_depth": "650 мм", "middle_upper_depth": "450 мм", "upper_depth": "600 мм"}
    assert example(NAME, **sizes, panels="3").failed == ["width", "lower_depth", "middle_upper_depth", "longest_panel"]


@pytest.mark.parametrize("seed", range(20))
def test_any_building_clears_its_crane(seed):
    rng = random.Random(seed)
    spacing, bays, rail = rng.choice([6, 12]), rng.randint(2, 30), rng.randint(600, 1500) / 100
    module, capacity = rng.choice([0.6, 1.2, 1.8]), rng.choice([100, 300, 500, 800])
    result = example(
        NAME,
        spans=str(rng.randint(1, 6)),
        spacing=f"{spacing} м",
        length=f"{spacing * bays} м",
        rail_level=f"{rail} м",
        module=f"{module} м",
        crane_capacity=f"{capacity} кН",
    )
    H = result.value("H", "м")
    assert -1e-9 < H - (rail + 2.75 + 0.15) < module
    assert H / module == pytest.approx(round(H / module))
    assert result.value("H_l", "м") + result.value("H_u", "м") == pytest.approx(H + 0.15)
    assert result.value("lambda", "мм") == (1000 if capacity > 500 else 750)
    blocks = [part.removesuffix(" м").split(" × ") for part in result.adopted("blocks").split(" + ")]
    assert sum(int(count) * int(length) for count, length in blocks) == spacing * bays
    assert result.verdict == "pass" and recalculate(result.markdown)


def test_length_must_hold_whole_bays():
    assert "ціле число кроків" in errors(example_data(NAME, length="100 м"))


def test_least_sizes_and_blocks_of_the_example():
    metres = {"H_min": 12.55, "H_c": 12.75, "b_min": 0.5, "h_u_min": 0.6, "h_l_min": 1, "h_l_mid_min": 1.5, "s": 1.65}
    metres |= {"L_t_1": 48, "L_t_2": 60}
    assert_figures(example(NAME), {id: (size, "м") for id, size in metres.items()} | {"n_B": 9, "n_t": 2})


def test_a_tall_column_is_sized_by_its_height():
    # H_l = 14,9 − 1,55 + 0,15 = 13,5 м
    assert_figures(example(NAME, rail_level="14,9 м"), {"b_min": (13.5 / 25, "м"), "h_l_min": (1.35, "м")})
    assert_figures(example(NAME, rail_level="14,9 м", lower_depth="1200 мм"), {"h_l_min": (13.5 / 12, "м")})


def test_the_other_fixed_sizes_are_checked():
    # 250 + 2·175 = 600 мм; 8250/12 = 688 мм; 8,25/6 = 1,375 м.
    result = example(NAME, upper_depth="590 мм", middle_lower_depth="680 мм", panels="6")
    assert result.failed == ["upper_depth", "middle_lower_depth", "shortest_panel"]
    assert example(NAME, panels="4").failed == ["longest_panel"]


def test_a_given_number_of_blocks_is_checked():
    assert example(NAME, length="84 м", temperature_blocks="1").failed == ["block_length"]
    assert example(NAME, length="72 м", temperature_blocks="1").verdict == "pass"
    assert example(NAME, temperature_blocks="3").adopted("blocks") == "3 × 36 м"
    assert "більше, ніж кроків" in errors(example_data(NAME, temperature_blocks="10"))
