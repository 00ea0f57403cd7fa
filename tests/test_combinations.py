import pytest

from calcdoc.formula import amount
from calcdoc.mechanics.combinations import Action, combinations

PSI, PSI_LONG, GAMMA = (amount(factor).named("k", "коефіцієнт") for factor in ("0,9", "0,95", "1,5"))
FORCES = {"stock": 40, "snow": 20, "wind": 10}


def forces(found):
    effects = {case: amount(force, "кН").named("N", "сила") for case, force in FORCES.items()}
    return [combination.effect(amount("100 кН"), effects).to("кН") for combination in found]


def test_loads_are_reduced_only_together_and_the_ways_of_one_exclude_each_other():
    wind = [Action((("wind", sign),), PSI) for sign in (1, -1)]
    # 100 + 0,9·(20 ± 10) for the last two.
    assert forces(combinations([[Action.of("snow", PSI)], wind])) == pytest.approx([100, 120, 110, 90, 127, 109])


def test_each_load_leads_in_turn():
    loads = [[Action.of(case, PSI, GAMMA)] for case in ("snow", "wind")]
    # 100 + 1,5·20 + 0,9·1,5·10, then 100 + 1,5·10 + 0,9·1,5·20.
    assert forces(combinations(loads, has_leading=True)) == pytest.approx([100, 130, 115, 143.5, 142])


def test_a_lasting_load_is_in_every_combination():
    found = combinations([[Action.of(case, PSI)] for case in ("snow", "wind")], lasting=[Action.of("stock", PSI_LONG)])
    # 100 + 0,95·40 + 0,9·(20 + 10) for the last.
    assert forces(found) == pytest.approx([140, 160, 150, 165])
