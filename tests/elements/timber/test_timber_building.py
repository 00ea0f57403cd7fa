import random

import pytest

from calcdoc.structures.loads.catalogue.cities import city_names, find_city
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example, example_data, run

BUILDING = "projects/timber-building"


def building(city, span, spacing, height, method="manual"):
    data = example_data(BUILDING, method=method)
    elements = data["elements"]
    elements["decking"]["city"] = city
    for step, formula in zip(
        elements["building"]["steps"], (f"l = {span}", f"B = {spacing}", f"H = {height}"), strict=False
    ):
        step["formula"] = f"{formula} м"
    return run(data)


def test_each_element_hands_its_load_to_the_next():
    result = example(BUILDING)
    # Boards of 22 mm, purlins 80 × 175 at 1.25 m, a beam 160 wide weighed as 1.5 m deep, a column 160 × 330.
    roof = 0.21 + 0.022 * 4.2 + 0.08 * 0.175 * 4.6 / 1.25 + 0.16 * 1.5 * 4.3 / 4
    permanent = roof * 30 + 0.8 * 4 * (4 + 0.15 + 0.6 + 0.175) + 0.16 * 0.33 * 4 * 4.2
    figures = {
        "beam.V_d": ((1.35 * roof + 1.5 * 1.67) * 30, "кН"),
        "base.N_min": (permanent, "кН"),
        "base.N": (1.35 * permanent + 0.9 * 1.5 * 50.1, "кН"),
        "base.N_max": (1.35 * permanent + 1.5 * 50.1, "кН"),
        "column.h_1": (150 + 1200 + 175 + 22 + 150, "мм"),
    }
    assert_figures(result, figures)
    assert (result.verdict, result.code_verdict, result.warnings) == ("pass", "pass", "")


def test_the_base_is_selected_for_the_moment_of_the_code():
    # The ridge is 5.697 m high, so C_h = 1.2418; the walls add 1.35·P·e/8.
    w_a, w_p = (0.42 * 1.2418 * side * 4 for side in (0.8, 0.6))
    top = (w_a + w_p) * 1.697 / 2 - 3 * (w_a - w_p) * 4 / 16
    moment = 1.5 * (4 * top + 8 * w_a) + 1.35 * 15.76 * 0.24 / 8
    result = example(BUILDING)
    assert moment == pytest.approx(33.7, abs=0.05) and result.value("base.M", "кН·м") == pytest.approx(17.4, abs=0.05)
    assert result.record.parts[-1].code.steps["M"].value.to("кН·м") == pytest.approx(moment, rel=0.002)
    assert result.adopted("base.anchorage").startswith("4Ø25")

    data = example_data(BUILDING)
    data["elements"]["base"]["rods"] = "3"
    fewer = run(data)
    assert (fewer.verdict, fewer.code_failed) == ("pass", ["base.rods"])


@pytest.mark.sweep
def test_every_city_gives_its_snow_and_wind_to_the_frame():
    for name in city_names():
        city, result = find_city(name), example("timber/frame-column", city=name, method="code")
        assert result.value("P_snow", "кН") == pytest.approx(30 * city.S_0.to("кПа"), rel=0.001)
        assert result.value("w_a", "кН/м") == pytest.approx(city.W_0.to("кПа") * 1.2312 * 0.8 * 4, rel=0.002)


@pytest.mark.sweep
@pytest.mark.parametrize("span", range(9, 25, 3))
def test_every_element_is_sized(span):
    pick, cities = random.Random(span), [find_city(name) for name in city_names()]
    harshest = [max(cities, key=lambda city: getattr(city, load).number) for load in ("S_0", "W_0")]
    city, method = pick.choice(cities if span % 2 else harshest), pick.choice(["manual", "code"])
    result = building(str(city), span, pick.choice([3, 4, 4.5, 5, 6]), pick.choice([3.6, 4, 5, 6, 7, 8]), method)
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
    assert not any(part.code and part.code.obstacle for part in result.record.parts)
    if span % 5 == 0:
        assert recalculate(result.markdown)


@pytest.mark.sweep
def test_a_building_beyond_the_range_of_sections_names_its_failure():
    assert any(check.startswith("purlin.") for check in building("Суми", 15, 10, 4).failed)
