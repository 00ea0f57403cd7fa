import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, example, example_data, run

LIVE_LOADS = {"civil": (1.5, 5), "industrial": (5, 15)}
STOREY_HEIGHTS = {"civil": (3, 3.3, 3.6, 4.2), "industrial": (3.6, 4.2, 4.8, 5.4)}
ASSIGNMENTS = 20
CITIES = ("Харків", "Київ", "Львів", "Одеса", "Суми", "Полтава")


@pytest.mark.parametrize(("building", "g", "q_l"), [("civil", 4.77, 13.46), ("industrial", 3.784, 20.08)])
def test_loads_pass_from_the_slab_to_the_footing(building, g, q_l):
    result = example(f"projects/precast-{building}")
    figures = {
        "slab.q_l": (q_l, "кН/м"),
        "girder.g_l": (6 * g + result.value("girder.g_r", "кН/м"), "кН/м"),
        "footing.N_Ed": (result.value("column.N_Ed", "кН"), "кН"),
        "column.b": (result.value("girder.h_c", "мм"), "мм"),
    }
    assert_figures(result, figures)
    assert (result.verdict, result.code_verdict, result.warnings) == ("pass", "pass", "")
    assert result.markdown.count("— Специфікація арматурних виробів") == 4


def test_slabs_on_steel_beams_pass_both_methods():
    result = example("projects/slab-on-steel-beams")
    assert (result.verdict, result.code_verdict, result.warnings) == ("pass", "pass", "")


@pytest.mark.sweep
@pytest.mark.parametrize("building", LIVE_LOADS)
def test_a_project_opts_into_cracks_and_deflection(building):
    data = example_data(f"projects/precast-{building}")
    data["elements"]["slab"]["serviceability"] = data["elements"]["girder"]["serviceability"] = "XC1"
    result = run(data)
    assert (
        result.verdict == result.code_verdict == "pass" and result.check("girder.service.support.crack_width")["holds"]
    )


def test_the_layout_and_the_factor_of_a_light_load_reach_the_girder():
    data = example_data("projects/precast-civil")
    data["elements"]["layout"] |= {"live_load": "1,5 кН/м²", "girder_height": "700 мм"}
    del data["elements"]["column"], data["elements"]["footing"]
    assert_figures(run(data), {"girder.h": (700, "мм"), "girder.v_l": (1.3 * 1.5 * 6, "кН/м")})


def assignment(building, seed):
    rng, data = random.Random(seed), example_data(f"projects/precast-{building}")
    layout, slab, girder, column, footing = data["elements"].values()
    data["method"] = "code" if seed % 5 == 0 else "manual"
    layout["span"], layout["spacing"] = f"{rng.randrange(54, 73, 2) / 10} м", f"{rng.randrange(48, 67, 3) / 10} м"
    layout["spans"], layout["bays"] = str(rng.randint(2, 5)), str(rng.randint(3, 10))
    layout["live_load"] = f"{round(2 * rng.uniform(*LIVE_LOADS[building])) / 2} кН/м²"
    slab["layers"][1]["thickness"] = f"{rng.randrange(20, 81, 10)} мм"
    slab["concrete"] = rng.choice(["C16/20", "C20/25", "C25/30"])
    girder["concrete"], column["concrete"] = (rng.choice(["C20/25", "C25/30", "C30/35"]) for _ in range(2))
    slab["rebar"] = girder["rebar"] = column["rebar"] = rng.choice(["А400С", "А500С"])
    layout["storeys"], column["city"] = str(rng.randint(2, 5)), rng.choice(CITIES)
    column["storey_height"] = f"{rng.choice(STOREY_HEIGHTS[building])} м"
    footing["soil_resistance"] = f"{rng.randrange(200, 401, 25)} кПа"
    return data


def assert_no_mechanism(result):
    """With a hinge at the column's face, the span's steel carries the rest of the load."""
    q, face = result.value("girder.q_l", "кН/м"), result.value("girder.l_0", "м") - result.value("girder.h_c", "м") / 2
    reaction = q * face / 2 - result.value("girder.hogging.M_Rd_B", "кН·м") / face
    assert reaction**2 / (2 * q) <= result.value("girder.full.M_Rd", "кН·м")


@pytest.mark.sweep
@pytest.mark.parametrize("building", LIVE_LOADS)
def test_an_assignment_passes_both_methods_or_says_what_to_change(building):
    passed = 0
    for seed in range(ASSIGNMENTS):
        result = run(assignment(building, seed))
        failed = [check for part in result.record.parts for check in part.failed]
        assert result.verdict == ("fail" if failed else "pass"), seed
        assert all(check.advice and f"потрібно {check.advice}" in result.markdown for check in failed), seed
        floor = [part for part in result.record.parts if part.name in ("slab", "girder")]
        assert [(part.verdict, part.code_verdict) for part in floor] == [("pass", "pass")] * 2, seed
        assert_no_mechanism(result)
        passed += result.verdict == result.code_verdict == "pass"
    assert recalculate(result.markdown) and passed >= 0.95 * ASSIGNMENTS
