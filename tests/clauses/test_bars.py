import math

import pytest

from calcdoc import CalculationError, amount
from calcdoc.structures.concrete.catalogue.rebar import bar_mass, find_rebar, rebar_classes, weldable_diameter
from calcdoc.structures.concrete.clauses.bars import arrange, beam_bars, link_diameters, without_hopeless
from calcdoc.structures.concrete.clauses.schedule import Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.keys.materials import parse_bars
from tests.support.notes import assert_figures, recorded

A400 = find_rebar("А400С")


@pytest.mark.parametrize("name", rebar_classes())
def test_every_bar_weighs_as_steel_does(name):
    for diameter in find_rebar(name).diameters:
        assert bar_mass(diameter).to("кг/м") == pytest.approx(7850e-6 * math.pi * diameter**2 / 4, abs=6e-4)


def test_weldable_diameters():
    thinnest = {12: 3, 14: 4, 16: 4, 18: 5, 20: 5, 22: 6, 25: 8, 32: 8, 36: 10, 40: 10}
    assert {bar: weldable_diameter(bar).to("мм") for bar in thinnest} == thinnest
    assert link_diameters(A400, 25) == [8, 10, 12, 14]


@pytest.mark.parametrize(("look_up", "diameter"), [(bar_mass, 13), (weldable_diameter, 45)])
def test_bars_outside_the_tables_are_refused(look_up, diameter):
    with pytest.raises(CalculationError, match="немає"):
        look_up(diameter)


@pytest.mark.parametrize("width", [120, 200, 250, 400])
def test_candidates_fit_the_web_and_come_lightest_first(width):
    layouts = beam_bars(amount(width, "мм"), A400)
    areas = [round(sum(math.pi * d**2 / 4 for d in layout.bars.diameters)) for layout in layouts]
    assert len(areas) > 10 and areas == sorted(areas)
    for layout in layouts:
        row, thickest = layout.rows[0], max(layout.rows[0])
        assert (width - 2 * max(20, thickest) - sum(row)) / (len(row) - 1) >= max(25, thickest)
        assert layout.levels[0] - thickest / 2 >= max(20, thickest)
        assert layout.levels[0] <= layout.axis.to("мм") <= layout.levels[-1]
        if len(layout.rows) == 2:
            assert layout.levels[1] - layout.levels[0] - (thickest + max(layout.rows[1])) / 2 >= max(25, thickest)


@pytest.mark.parametrize(("needed", "kept"), [(0, [5, 7, 9, 9.6, 12]), (10, [9, 9.6, 12]), (20, [9.6, 12])])
def test_one_hopeless_candidate_is_kept_to_be_rejected(needed, kept):
    assert without_hopeless([5, 7, 9, 9.6, 12], float, needed) == kept


@pytest.mark.parametrize(
    ("bars", "width", "rows"),
    [
        ("2Ø20 + 2Ø18", 200, ((20, 20, 18, 18),)),
        ("2Ø20 + 2Ø18", 150, ((20, 20), (18, 18))),
        ("5Ø22", 200, ((22,) * 3, (22,) * 2)),
    ],
)
def test_given_bars_take_a_second_row_when_they_must(bars, width, rows):
    assert arrange(parse_bars(bars), amount(width, "мм")).rows == rows


def test_a_schedule_adds_up():
    length = amount("5,7 м").named("l", "довжина")
    cage = [Position(20, A400, length, 2), Position(8, A400, amount("380 мм"), spaced(length, amount("200 мм")))]
    products = [Product("Каркас Кр1", 3, cage), Product("Окремі стержні", 1, [Position(8, A400, length / 10, 12)])]
    result = recorded(lambda note: bar_schedule(note, products, "одну балку"))
    thick, links, loose = 2 * 5.7 * 2.466, 30 * 0.38 * 0.395, 12 * 0.57 * 0.395
    figures = {
        "schedule.m_prod_1": thick + links,
        "schedule.m_sum_1": 3 * links + loose,
        "m_s": 3 * (thick + links) + loose,
    }
    assert_figures(result, {id: (mass, "кг") for id, mass in figures.items()}, 0.001)
