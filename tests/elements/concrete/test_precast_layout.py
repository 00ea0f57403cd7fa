import random

import pytest

from tests.support.notes import assert_figures, errors, example, example_data

LAYOUT = "concrete/precast-layout"


def in_mm(**sizes):
    return {id: (size, "мм") for id, size in sizes.items()}


def test_the_civil_building_of_the_manual():
    # Its girder is 250 × 600. Four slabs of 1500 leave 6050 − 6000 and 6100 − 6000.
    result = example(LAYOUT)
    assert_figures(result, in_mm(h=600, b=250, h_c=300, b_n=1500, b_m_1=50, b_m_2=100) | {"N_main": 12 * 7})


def test_the_industrial_building_of_the_manual():
    # Its girder is 250 × 650. 5450 = 2·1500 + 2·1200 + 50 by the wall, and 4900 = 3·1500 + 400 between columns.
    result = example(LAYOUT, building="industrial")
    counts = {"N_main": 7 * 7, "N_extra": 4 * 7, "N_notched": 2 * 7}
    assert_figures(result, in_mm(h=650, b=250, h_c=400, b_n=1500, b_d=1200, b_m_1=50, b_m_2=400) | counts)


def test_given_sizes_are_kept():
    result = example(LAYOUT, slab_width="1,2 м", column_width="350 мм", girder_height="750 мм", spans="2")
    assert_figures(result, in_mm(b=300, B_1=6025, b_m_1=25) | {"N_main": 10 * 7})


def test_a_short_girder_still_has_room_for_ledges_and_cages():
    assert_figures(example(LAYOUT, building="industrial", span="3,6 м"), in_mm(h=450, b=200))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"span": "6 мм"}, "span: відстань між осями має бути не меншою"),
        ({"span": "2,7 м", "slab_width": "3 м"}, "slab_width: у прольоті не вміщується жодна плита"),
        ({"spans": "6"}, "від 2 до 5"),
    ],
)
def test_impossible_floors_are_refused(changes, message):
    assert message in errors(example_data(LAYOUT, **changes))


@pytest.mark.parametrize("seed", range(20))
def test_slabs_and_in_situ_strips_fill_the_building(seed):
    rng = random.Random(seed)
    building, span, spans = rng.choice(["civil", "industrial"]), rng.randrange(4800, 8401, 100), rng.randint(2, 5)
    result = example(LAYOUT, building=building, span=f"{span} мм", spans=str(spans), bays="2")
    steps = {step["id"]: step["value"] for step in result.data["steps"]}
    slabs = (steps["N_main"] + steps.get("N_notched", 0)) * steps["b_n"] + steps.get("N_extra", 0) * steps.get("b_d", 0)
    rests = [steps["b_m_1"]] * 2 + [steps.get("b_m_2")] * (spans - 2)
    between_columns = 300 * (spans - 1) if building == "civil" else 0
    assert slabs / 2 + sum(rests) + between_columns == span * spans - 400
    assert all(0 <= rest < 1200 for rest in rests)


@pytest.mark.parametrize(("storeys", "side"), [("4", 300), ("5", 350), ("9", 450)])
def test_the_column_grows_with_its_load(storeys, side):
    # √(n·6,4·6·(6 + 1,2·3,5)/18 000) is 295, 330 and 443 мм.
    assert_figures(example(LAYOUT, storeys=storeys, live_load="3,5 кН/м²"), in_mm(h_c=side))


def test_the_estimates_behind_the_sizes():
    result, force = example(LAYOUT, storeys="5", live_load="1,5 кН/м²"), 5 * 6.4 * 6 * (6 + 1.3 * 1.5)
    sizes = in_mm(B=19_200, L_b=42_000, h_pr=6400 / 11, b_pr=240, h_c_pr=(force * 1000 / 18) ** 0.5, B_2=6100)
    assert_figures(result, sizes | {"N_pr": (force, "кН")})


def test_the_column_needs_both_the_storeys_and_the_load():
    assert "storeys: щоб оцінити переріз колони" in errors(example_data(LAYOUT, storeys="4"))
