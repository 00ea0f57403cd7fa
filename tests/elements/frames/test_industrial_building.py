import pytest

from tests.support.notes import example, example_data, run

NAME = "projects/industrial-building"


def test_forces_reach_the_column_from_the_roof_and_the_cranes():
    result = example(NAME)
    assert (result.verdict, result.code_verdict, result.warnings) == ("pass", "pass", "")

    def force(id):
        return result.value(id, "кН")

    assert force("frame.P_g") == pytest.approx(force("beam.R_g"), rel=0.002)
    assert force("frame.P_s") == pytest.approx(force("beam.R_s"), rel=0.002)
    heaviest = force("frame.edge.IV.permanent.N") + max(
        0.9 * (force("snow.P_s") + force("cranes.D_max")), force("cranes.D_max")
    )
    assert force("lower.combination_6.N_b1") + force("lower.combination_6.N_b2") == pytest.approx(heaviest, rel=0.002)


def test_the_shape_of_the_roof_loads_the_beam_as_well_as_the_frame():
    data = example_data(NAME)
    data["elements"]["snow"]["shape_factor"] = "1,25"
    result, expected = run(data), 1.04 * 1.45 * 1.25 * 6 * 9
    assert [result.value(id, "кН") for id in ("beam.R_s", "frame.P_s")] == pytest.approx([expected] * 2, rel=0.002)


def test_the_struts_of_a_middle_column_take_its_greatest_shear():
    # Cranes and wind add up in shear where their moments at the base oppose each other.
    data = example_data(NAME)
    lower = data["elements"]["lower"] | {"height": "=layout.h_l_mid"}
    lower["combinations"] = [
        {key: text.replace(".edge.", ".middle.") for key, text in row.items()} for row in lower["combinations"]
    ]
    result = run(data | {"elements": data["elements"] | {"lower": lower}})
    shears = [abs(result.value(f"frame.middle.IV.{case}.V", "кН")) for case in ("crane_1_2", "braking_2", "wind_left")]
    assert result.value("lower.strut.V_str", "кН") == pytest.approx(0.9 * sum(shears) * 10.45 / 6 / 1.25, rel=0.002)


def test_the_code_checks_the_column_under_its_own_forces():
    data = example_data(NAME, method="code")
    by_code = run(data | {"elements": {name: part for name, part in data["elements"].items() if name != "lower"}})
    (upper,) = (part for part in example(NAME).record.parts if part.name == "upper")
    moments = [part.steps["M_2"].value.to("кН·м") for part in (upper, upper.code)]
    expected = [abs(result.value("frame.edge.II.M_max.M", "кН·м")) for result in (example(NAME), by_code)]
    assert moments == expected
    assert moments[0] != moments[1]
