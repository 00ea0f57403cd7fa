import pytest

from tests.support.notes import assert_figures, errors, example, example_data

GRADE = "steel/grade"
GROUP_2 = {"adverse_welds": "false"}
GROUP_3 = {"adverse_welds": "false", "has_tension": "false"}
GROUP_4 = GROUP_3 | {"purpose_category": "В"}


def test_the_worked_example():
    """Steel manual, lesson 1."""
    result = example(GRADE)
    strengths = {"R_y_0": 239, "R_y": 240, "R_s": 139.2, "R_p_0": 370.7, "R_p": 370}
    assert_figures(result, {"S_tot": 29, "G": 1, "gamma_c": 1} | {id: (R, "МПа") for id, R in strengths.items()})
    assert result.adopted("steel") == "С255"


@pytest.mark.parametrize(
    ("changes", "points", "group"),
    [
        ({"consequence_class": "CC3", "stress_category": "I"}, 4 + 11 + 8 + 7 + 6, 1),
        ({"stress_category": "I", "has_tension": "false"}, 27, 1),
        ({"consequence_class": "СС3", "purpose_category": "Б"}, 26, 2),
        ({"stress_category": "I"} | GROUP_3, 23, 2),
        ({"purpose_category": "Б"}, 22, 3),
        ({"purpose_category": "В"}, 19, 3),
        ({"purpose_category": "Б", "stress_category": "III"}, 18, 4),
    ],
)
def test_points_and_the_borders_of_groups(changes, points, group):
    assert_figures(example(GRADE, **changes), {"S_tot": points, "G": group})


@pytest.mark.parametrize(
    ("changes", "steel"),
    [
        (GROUP_2 | {"thickness": "12 мм"}, "С245"),
        (GROUP_2 | {"thickness": "12 мм", "heated": "false"}, "С255"),
        (GROUP_2 | {"thickness": "10 мм", "heated": "false"}, "С245"),
        (GROUP_3 | {"thickness": "4 мм"}, "С235"),
        (GROUP_3 | {"thickness": "4 мм", "heated": "false"}, "С245"),
        (GROUP_4 | {"product": "shape"}, "С245"),
        ({"thickness": "60 мм"}, "С345"),
    ],
)
def test_the_weakest_suitable_grade_that_is_rolled_so(changes, steel):
    assert example(GRADE, **changes).adopted("steel") == steel


@pytest.mark.parametrize(
    ("steel", "thickness", "verdict"),
    [("С245", "8 мм", "pass"), ("С245", "10 мм", "fail"), ("С590", "10 мм", "fail"), ("С355П", "10 мм", "none")],
)
def test_a_given_grade_is_checked(steel, thickness, verdict):
    assert example(GRADE, steel=steel, thickness=thickness).verdict == verdict


def test_an_unsuitable_grade_fails_by_its_group():
    result = example(GRADE, steel="С245")
    assert (result.failed, result.check("suitability")["utilisation"]) == (["suitability"], 2)


def test_the_member_decides_the_working_factor():
    assert example(GRADE, member="slender-web").value("gamma_c") == 0.8


def test_a_thickness_that_no_steel_is_rolled_in():
    assert "thickness: для фасонного прокату" in errors(example_data(GRADE, product="shape", thickness="60 мм"))
