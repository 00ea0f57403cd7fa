"""What must hold for every file in inputs/."""

import json
import math
import re
from contextlib import suppress
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import calcdoc
from calcdoc.formula.breaking import LINE_WIDTH, width
from calcdoc.formula.quantities import parse_quantity
from calcdoc.reading.starter import starter_file
from calcdoc.render.composition import compose
from calcdoc.render.document import Equation
from calcdoc.structures.registry import element_ids
from tests.support.calculator import recalculate
from tests.support.notes import EXAMPLES, INPUTS, example, example_data, example_of, run

each_input = pytest.mark.parametrize("name", EXAMPLES)
each_element = pytest.mark.parametrize("element", element_ids(), ids=lambda id: id)


@each_input
def test_every_line_survives_a_calculator(name):
    result = example(name)
    assert recalculate(result.markdown) > 0


@each_input
def test_json_substitutions_evaluate_to_their_results(name):
    record = json.loads(example(name).file("json"))
    assert len({step["id"] for step in record["steps"]}) == len(record["steps"])
    for step in record["steps"]:
        if step["substitution"] is not None:
            computed = eval(step["substitution"], {"__builtins__": {"min": min, "max": max, "abs": abs}}, vars(math))
            assert computed == pytest.approx(step["result"], rel=5.01e-4, abs=1e-12), step


@each_input
def test_no_symbol_stands_for_two_values(name):
    data = example(name).data
    assert [entry["id"] for entry in (*data["steps"], *data["checks"]) if "#" in entry["id"]] == []


@each_input
def test_draws_no_warning(name):
    assert example(name).warnings == ""


@each_input
def test_no_markup_leaks_into_the_text(name):
    for item in json.loads(example(name).file("json"))["text"]:
        words = json.dumps({key: value for key, value in item.items() if key != "svg"}, ensure_ascii=False)
        assert not re.search(r"\$|(?<!II-23-81)\*|\[@|None|[\ue000-\ue004]| \.\"|\.\.(?!\.)", words), words
        if "svg" in item:
            assert "$" not in "".join(ElementTree.fromstring(item["svg"]).itertext())


@each_input
def test_markdown_leaves_the_math_alone(name):
    for line in example(name).markdown.splitlines():
        if line.startswith("$$"):
            assert "".join(token.content for token in MarkdownIt().parseInline(line)[0].children) == line


@each_input
def test_equations_fit_the_line(name):
    equations = [item for item in compose(example(name).record).items if isinstance(item, Equation)]
    assert max(width(line) for equation in equations for line in equation.lines) <= LINE_WIDTH


@each_element
def test_starter_file_builds_the_example(element):
    assert run(starter_file(element)).markdown == example(example_of(element)).markdown


@each_element
def test_note_reads_as_before(element, file_regression):
    snapshot = INPUTS.parent / "tests" / "snapshots" / f"{element.replace('/', '-')}.md"
    file_regression.check(example(example_of(element)).markdown, fullpath=snapshot, encoding="utf-8", newline="\n")


@pytest.mark.sweep
@each_element
def test_a_wild_number_gives_a_note_or_a_located_error(element):
    data, outcomes = example_data(example_of(element)), []
    for key, typed in data.items():
        with suppress(calcdoc.CalculationError):
            given = parse_quantity(typed if isinstance(typed, str) else "")
            for factor in (0.001, 0.3, 3, 1000):
                try:
                    result = run(data | {key: f"{float(given.number) * factor:.6g} {given.unit}"})
                    outcomes.append(bool(result.markdown))
                except calcdoc.InputError as error:
                    outcomes.append(all(problem.line for problem in error.problems))
    assert all(outcomes)
