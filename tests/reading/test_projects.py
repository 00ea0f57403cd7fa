import pytest

from tests.support.notes import errors, example, example_data, run, sheet_data

PROJECT = "projects/slab-on-steel-beams"


def project(**elements):
    return {"elements": elements}


def test_results_pass_from_element_to_element():
    result = example(PROJECT)
    floor = 0.2 * 1.1 + 0.72 * 1.3 + 3.3 + 2.4
    assert result.value("post.N", "кН") == pytest.approx((floor * 4.8 + 0.63) * 6 / 2, rel=1e-3)
    assert result.check("beam.bending")["holds"] and result.verdict == "pass"


def test_a_project_has_a_title_page_contents_and_one_list_of_sources():
    text = example(PROJECT).markdown
    assert (
        text.index("ПОЯСНЮВАЛЬНА ЗАПИСКА")
        < text.index("## Зміст")
        < text.index("Таблиця 1.1")
        < text.index("Рисунок 3.1")
    )
    assert text.count("ДБН В.2.6-198:2014") == 1 and "узято з розділів 1 і 2" in text


def test_an_element_may_refer_to_a_later_one():
    result = run(
        project(first=sheet_data("y = 2*second.x", "z = =second.V_Rd_c"), second=sheet_data("x = 3", "V_Rd,c = 4"))
    )
    assert (result.value("first.y"), result.value("first.z")) == (6, 4)


def test_an_element_overrides_the_settings_of_its_project():
    result = run({"digits": "6", **project(a=sheet_data("x = 1/3"), b=sheet_data("x = 1/3", digits="2"))})
    assert (result.value("a.x"), result.value("b.x")) == (0.333333, 0.33)


def post(force):
    return example_data("steel/axial-member", compression=force)


@pytest.mark.parametrize(
    ("elements", "message"),
    [
        ({"a": sheet_data("N = 1 кН"), "b": post("=c.N")}, "elements.b.compression: у проєкті немає елемента «c»"),
        ({"a": sheet_data("N_1 = 1 кН"), "b": post("=a.N1")}, "можливо, ви мали на увазі «N_1»"),
        ({"a": sheet_data("N = 1 м"), "b": post("=a.N")}, "elements.b.compression: потрібне значення в одиницях"),
        ({"a": post("=b.N_c"), "b": post("=a.N_c")}, "по колу: a → b → a"),
        (
            {"a": sheet_data("N = 1/0"), "b": post("=a.N")},
            "elements.a.steps[1]: не вдається обчислити N: ділення на нуль",
        ),
        ({"a.b": sheet_data("N = 1")}, "ім’я елемента"),
    ],
)
def test_a_bad_reference_is_reported_once(elements, message):
    (refusal,) = errors(project(**elements)).splitlines()
    assert message in refusal


def test_an_element_that_needs_a_result_never_reached_is_not_calculated():
    result = run(project(a=example_data("steel/axial-member", length="9 м"), b=post("=a.N_c")))
    assert result.verdict == "fail" and "Цей елемент не розраховано" in result.markdown


def slab_and_girder(**loads):
    girder = example_data("concrete/girder-civil", **loads)
    return run(project(slab=example_data("concrete/hollow-core-slab"), girder=girder))


def test_a_characteristic_load_in_a_key_for_a_design_one_draws_a_warning():
    result = slab_and_girder(permanent_load="=slab.g_k")
    (warning,) = result.warnings.splitlines()
    assert "girder.permanent_load: тут потрібне розрахункове значення, а slab.g_k – характеристичне" in warning
    assert result.value("girder.g_l", "кН/м") == pytest.approx(4.14 * 6 + 4.95)


def test_a_design_load_in_a_key_for_a_characteristic_one_draws_a_warning():
    (warning,) = slab_and_girder(live_load="=slab.v").warnings.splitlines()
    assert "girder.live_load: тут потрібне характеристичне значення, а slab.v – розрахункове" in warning


def test_loads_of_the_right_basis_draw_no_warning():
    assert slab_and_girder(permanent_load="=slab.g", live_load="=slab.v_k").warnings == ""
