import math
import random

import pytest

from calcdoc.structures.steel.catalogue.profiles import FAMILIES
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    assert_only_the_code_fails,
    assert_ratios,
    passes_both,
)
from tests.support.steel_members import figures_of

BRACING = "steel/bracing"


def lightest(family, radius, needed, thinnest):
    fit = (p for p in FAMILIES[family].profiles() if p.row.number("t") >= thinnest and radius(p.row.number) >= needed)
    return str(min(fit, key=lambda profile: profile.row.number("A"))).replace("\u00a0", " ")


def test_a_crane_building_by_hand():
    result = example(BRACING)
    lengths = {"column": math.hypot(6, 8.4), "upper_column": math.hypot(3, 4.2), "roof": 6 * math.sqrt(2)}
    lengths["truss"] = math.hypot(3, 3.15)
    assert_figures(result, {"n_b": 1, "a": (51, "м")} | {f"{name}.l": (size, "м") for name, size in lengths.items()})
    for name, length in lengths.items():
        needed = 100 * length / (300 if name == "column" else 400)
        assert result.adopted(f"{name}.section") == lightest("angles", lambda s: s("i_x"), needed, 4)
    major = lightest("paired-angles", lambda s: math.sqrt((2 * s("I_x") - s("I_min")) / s("A")), 3, 4)
    assert result.adopted("strut.section") == major and passes_both(result)
    figures = {"column.i_req": (lengths["column"] / 400, "м"), "column.alpha": (math.degrees(math.atan(1.4)), "°")}
    assert_figures(result, figures | {"B_0": (24, "м"), "upper_column.H_2": (4.2, "м"), "roof.b_p": (6, "м")})
    strut = figures_of(major)
    radius = math.sqrt((2 * strut["I_x"] - strut["I_min"]) / strut["A"])
    assert_ratios(result, {"block_length": 96 / 230, "end_distance": 51 / 90, "strut.slenderness": 600 / radius / 200})


def test_tubes_take_single_diagonals_in_compression():
    result = example(BRACING, truss_members="tubes", crane_level=None)
    assert result.adopted("roof.section") == lightest("square-tubes", lambda s: s("i_y"), 600 * math.sqrt(2) / 200, 3)
    assert_figures(result, {"column.n_p": 2, "column.l": (math.hypot(6, 6.3), "м")})
    assert "у рівні верхніх поясів" in result.markdown and "у рівні нижніх поясів" in example(BRACING).markdown


@pytest.mark.parametrize(
    ("changes", "figures"),
    [
        ({"length": "174 м"}, {"n_b": 1, "a": (87, "м")}),
        ({"length": "216 м"}, {"n_b": 1, "a": (87, "м"), "s": (42, "м")}),
        ({"length": "228 м"}, {"n_b": 2, "L_b": (114, "м")}),
        ({"length": "474 м"}, {"n_b": 3, "L_b": (162, "м")}),
        ({"spans": "7"}, {"n_w": 2, "n_s": 4}),
    ],
)
def test_blocks_and_braced_bays(changes, figures):
    assert_figures(example(BRACING, **changes), figures)


def test_the_code_is_stricter_with_the_lower_column_bracing():
    given, radius = example(BRACING, column_diagonal="L100x8"), 3.07
    assert_only_the_code_fails(given, "column.slenderness")
    assert_ratios(given, {"column.slenderness": math.hypot(600, 840) / radius / 400})
    assert_ratios(given, {"column.slenderness": math.hypot(600, 840) / radius / 300}, by_code=True)
    for heavy, limit in (("false", 300), ("true", 200)):
        section = example(BRACING, heavy_cranes=heavy).adopted("column.section")
        assert section == lightest("angles", lambda s: s("i_x"), math.hypot(600, 840) / limit, 4)


def test_heavy_cranes_tighten_the_other_ties_too():
    result = example(BRACING, heavy_cranes="true")
    assert result.adopted("roof.section") == lightest("angles", lambda s: s("i_x"), 600 * math.sqrt(2) / 300, 4)
    assert passes_both(result)


def test_two_braced_bays_and_wide_buildings():
    assert_ratios(example(BRACING, length="216 м"), {"brace_distance": 42 / 50})
    assert "поздовжні температурні шви не потрібні" in example(BRACING, spans="6").markdown


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"length": "228 м", "blocks": "1"}, ["brace_distance"]),
        ({"block_length_limit": "90 м", "blocks": "1"}, ["block_length"]),
        ({"length": "12 м", "end_distance_limit": "6 м", "blocks": "1"}, ["end_distance"]),
        ({"roof_diagonal": "L63x5"}, ["roof.slenderness"]),
        ({"strut": "L140x9"}, ["strut.slenderness"]),
        ({"strut": "Гн 80x80x3"}, []),
    ],
)
def test_fixed_choices_are_checked(changes, failed):
    assert example(BRACING, **changes).failed == failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"length": "100 м"}, "ціле число кроків"),
        ({"span": "21 м"}, "парне число панелей"),
        ({"crane_level": "13 м"}, "нижче від ферм"),
        ({"strut": "30Б1"}, "рівнополичний кутик"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(BRACING, **changes))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(20))
def test_any_usual_building_gets_a_scheme_that_passes(seed):
    chance = random.Random(seed)
    spacing = chance.choice([6, 12])
    keys = {
        "spacing": f"{spacing} м",
        "length": f"{spacing * chance.choice([1, 2, 3, 9, 20, 37, 50])} м",
        "span": f"{chance.choice([12, 18, 30, 36])} м",
        "spans": str(chance.randint(1, 6)),
        "crane_level": chance.choice([None, "6 м", "9 м"]),
        "truss_members": chance.choice(["angles", "tubes"]),
    }
    result = example(BRACING, **keys)
    assert passes_both(result) and recalculate(result.markdown) > 0
    fixed = {f"{name}_diagonal": result.adopted(f"{name}.section") for name in ("column", "roof", "truss")}
    assert example(BRACING, method="code", **keys, **fixed).verdict == "pass"
