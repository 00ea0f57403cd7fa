import random

import pytest

from calcdoc.structures.loads.catalogue.cities import city_names
from tests.support.calculator import recalculate
from tests.support.notes import example, example_data, run

NAME = "projects/monolithic-floor"


def assignment(seed):
    chance = random.Random(seed)
    pick, data = chance.choice, example_data(NAME, method=chance.choice(["manual"] * 3 + ["code"]))
    parts = data["elements"]
    parts["layout"] |= {
        "length": f"{chance.randrange(200, 601, 6) / 10} м",
        "width": f"{chance.randrange(120, 301, 3) / 10} м",
        "main_beams": pick(["across", "along"]),
        "live_load": f"{pick([1.5, 2, 3, 4, 5, 6, 7.5, 9, 10, 12, 15, 20])} кН/м²",
        "consequence_class": pick(["СС1", "СС2", "СС3"]),
    }
    rebar, kind = pick([("В500", None), ("В500", "rolled"), ("А400С", None), ("А240С", "tied"), ("А500С", "tied")])
    parts["slab"] |= {"concrete": pick(["C12/15", "C16/20", "C20/25", "C25/30", "C30/35"]), "rebar": rebar}
    parts["slab"] |= {"reinforcement": kind} if kind else {}
    parts["beam"]["rebar"] = pick(["А400С", "А500С"])
    parts["column"] |= {
        "storeys": str(chance.randint(2, 7)),
        "storey_height": f"{pick([3, 3.3, 3.6, 4.2, 4.8, 6])} м",
        "city": pick(city_names()),
    }
    parts["footing"] |= {
        "soil_resistance": f"{chance.randrange(200, 451, 10)} кПа",
        "depth": f"{pick([1.2, 1.5, 2])} м",
    }
    return data


def test_each_member_carries_what_the_one_before_hands_on():
    result = example(NAME)
    assert (result.verdict, result.code_verdict, result.warnings) == ("pass", "pass", "")
    assert result.value("beam.g_1", "кН/м") == pytest.approx(result.value("slab.g", "кПа") * 1.65, rel=0.001)
    assert result.value("column.A", "м²") == pytest.approx(6.6 * 6.4)
    assert result.value("footing.N_ser", "кН") == pytest.approx(result.value("column.N_Ed", "кН") / 1.15, rel=0.001)


def test_what_is_fixed_in_one_section_reaches_the_next():
    data = example_data(NAME)
    parts = data["elements"]
    parts["layout"] |= {"gamma_n": "1", "slab_thickness": "80 мм", "secondary_height": "500 мм", "slab_spans": "4"}
    parts["slab"] |= {"live_load_factor": "1,4", "wall_offset": "120 мм"}
    result = run(data)
    assert result.value("beam.h", "мм") == 500
    assert result.value("beam.l_03", "м") == pytest.approx(5.4 - 0.12 - 0.15 + 0.125)
    assert result.value("column.V_sh", "кН") == pytest.approx(1.5 * 6.6 * 6.4 * 1.4 * 3, rel=0.001)


@pytest.mark.sweep
def test_realistic_assignments_pass_by_both_methods_or_say_what_to_change():
    results = [run(assignment(seed)) for seed in range(20)]
    for result in results:
        failed = [check for part in result.record.parts for check in part.failed]
        assert result.verdict == "pass" or (failed and all(check.advice for check in failed))
        assert result.code_verdict == "pass" or result.verdict == "fail"
        assert not any(part.code.obstacle for part in result.record.parts if part.code)
    assert sum(result.verdict == result.code_verdict == "pass" for result in results) >= 19
    assert recalculate(results[0].markdown)
