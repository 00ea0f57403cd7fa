"""What every built-in element leaves to the engine, and says of its loads."""

import ast
import re

import pytest

from calcdoc.formula.units import parse_unit
from calcdoc.structures.registry import element_ids, find_element
from tests.support.failing_checks import STRUCTURES
from tests.support.notes import EXAMPLES, example

AREAS = sorted(path.parent.name for path in STRUCTURES.glob("*/elements"))
LOAD = re.compile(
    r"(?i)навантаж|\bваг[аи]\b|\bсил[аи]\b|зусил|\bмомент\b(?! інерц| опору)|реакці|\bтиску?\b|розпір|відсмокт"
)
NO_LOAD = re.compile(r"(?i)опір|несуч|сприйма|витриму|здатн|критичн|обтиск|утворення тріщин|жорстк")
SAID = {
    "characteristic": re.compile(r"(?i)характеристичн|експлуатаційн"),
    "design": re.compile(r"(?i)^\W*(повн\w+ )?(розрахунков|граничн)"),
}


def is_load(words, unit):
    return unit.dimension.force == 1 and not unit.dimension.time and LOAD.search(words) and not NO_LOAD.search(words)


def said_basis(words):
    return next((basis for basis, pattern in SAID.items() if pattern.search(words)), None)


def all_specs(specs, prefix=""):
    for key, spec in specs.items():
        yield prefix + key, spec
        yield from all_specs(spec.nested(), f"{prefix}{key}.")


@pytest.mark.parametrize("area", AREAS)
def test_the_methods_part_only_through_by_code(area):
    asking = [
        f"{path.relative_to(STRUCTURES)}:{node.lineno}"
        for path in (STRUCTURES / area).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if (isinstance(node, ast.Attribute) and node.attr == "method")
        or (isinstance(node, ast.keyword) and node.arg == "method")
    ]
    assert asking == []


@pytest.mark.parametrize("element", element_ids())
def test_a_key_for_a_load_states_its_basis(element):
    wrong = {}
    for key, spec in all_specs(find_element(element).specs()):
        if is_load(spec.label, parse_unit(spec.unit)):
            if spec.basis not in ([said] if (said := said_basis(spec.label)) else SAID):
                wrong[key] = spec.label, spec.basis
        elif re.match(r"gamma_(f(?!e)|G|Q)", spec.symbol) and "навантаж" in spec.label and spec.basis != "factor":
            wrong[key] = spec.label, spec.basis
    assert wrong == {}


@pytest.mark.parametrize("name", [name for name in EXAMPLES if not name.startswith("sheet/")])
def test_a_load_has_the_basis_that_the_note_gives_it(name):
    parts = [part for part in example(name).record.parts if part.element != "sheet"]
    values = {part.full_id(id): step.value for part in parts for id, step in part.steps.items() if step.working}
    loads = {id: value for id, value in values.items() if is_load(value.meaning, value.unit)}
    wrong = {
        id: (load.meaning, load.basis)
        for id, load in loads.items()
        if said_basis(load.meaning) not in (None, load.basis)
    }
    assert wrong == {}


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_code_can_check_the_adopted_design(name):
    assert [part.code.obstacle for part in example(name).record.parts if part.code and part.code.obstacle] == []
