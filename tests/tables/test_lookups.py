import pytest

from calcdoc import CalculationError, amount
from calcdoc.resources import TABLES
from calcdoc.structures.concrete.catalogue.concrete import find_concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.clauses.bending import limit_moment
from calcdoc.structures.steel.catalogue.grades import find_grade
from calcdoc.structures.steel.catalogue.profiles import find_profile, profile_names
from calcdoc.structures.steel.clauses.buckling import buckling_factor
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.keys.members import Steel
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve
from tests.support.notes import recorded


@pytest.mark.parametrize(
    "name", sorted(p.relative_to(TABLES).with_suffix("").as_posix() for p in TABLES.rglob("*.csv"))
)
def test_every_table_says_where_it_comes_from(name):
    table = read_table(name)
    assert table.rows and table.about["title"] and table.about["edition"] and table.about["confidence"] in "ABC"


@pytest.mark.parametrize(
    ("find", "typed", "name"),
    [
        (find_concrete, "С16/20", "C16/20"),
        (find_concrete, "c 16/20", "C16/20"),
        (find_rebar, "a400c", "А400С"),
        (find_rebar, "B500", "В500"),
        (find_grade, "С-245", "С245"),
        (find_grade, "C355-1", "С355-1"),
        (find_profile, "L100x8", "кутик 100×8"),
        (find_profile, "∟100×100×8", "кутик 100×8"),
        (find_profile, "кутик 100х63х6", "кутик 100×63×6"),
        (find_profile, "двотавр №33", "двотавр № 33"),
        (find_profile, "2L140х10", "два кутики 140×10"),
        (find_profile, "2 ∟100×63×6", "два кутики 100×63×6"),
        (find_profile, "два кутики 75×6", "два кутики 75×6"),
        (find_profile, "I20", "двотавр № 20"),
        (find_profile, "30б1", "двотавр 30Б1"),
        (find_profile, "20K1", "двотавр 20К1"),
        (find_profile, "швелер 16", "швелер 16У"),
        (find_profile, "[6,5П", "швелер 6,5П"),
        (find_profile, "Гн 140×60×6", "профіль Гн 140×60×6"),
    ],
)
def test_names_as_people_write_them(find, typed, name):
    assert str(find(typed)).replace("\u00a0", " ") == name


def test_every_section_is_found_by_the_name_it_prints():
    names = profile_names()
    assert [str(find_profile(name)) for name in names] == names


def test_an_ambiguous_size_asks_for_the_shape():
    with pytest.raises(CalculationError, match="допишіть вид профілю"):
        find_profile("100x8")


@pytest.mark.parametrize(
    ("concrete", "rebar", "printed"),
    [("C12/15", "А240С", 0.423), ("C16/20", "А400С", 0.385), ("C20/25", "А500С", 0.363), ("C16/20", "В500", 0.358)],
)
def test_limit_moment_agrees_with_table_b1_of_the_basics_manual(concrete, rebar, printed):
    result = recorded(lambda note: limit_moment(note, find_concrete(concrete), find_rebar(rebar)))
    assert result.value("alpha_R") == pytest.approx(printed, abs=0.006)


@pytest.mark.parametrize(
    ("grade", "product", "thickness", "R_y"),
    [
        ("С255", "shape", 10, 250),
        ("С255", "shape", 10.5, 240),
        ("С255", "plate", 6, 240),
        ("С245", "shape", 21, 230),
        ("С245", "plate", 4, 230),
        ("С345", "plate", 25, 300),
        ("С590", "plate", 20, 535),
    ],
)
def test_design_strength_by_grade_product_and_thickness(grade, product, thickness, R_y):
    t = amount(thickness, "мм").named("t", "товщина")
    result = recorded(lambda note: yield_strength(note, Steel.model_validate(grade), product, t))
    assert result.value("R_y", "МПа") == R_y


@pytest.mark.parametrize(
    ("curve", "slenderness", "printed"),
    [("a", 0.3, 1000), ("a", 0.5, 997), ("a", 1.5, 929), ("b", 0.56, 989), ("b", 0.6, 986), ("b", 4.22, 419),
     ("c", 0.4, 996), ("c", 0.5, 976), ("c", 0.68, 945), ("c", 8.5, 105), ("c", 9, 94)],
)  # fmt: skip
def test_buckling_factor_agrees_with_appendix_b_of_the_steel_manual(curve, slenderness, printed):
    result = recorded(lambda note: buckling_factor(note, amount(slenderness).named("lambda_bar", "гнучкість"), curve))
    assert result.value("phi") * 1000 == pytest.approx(printed, abs=0.7)


def test_a_table_is_never_extrapolated():
    curve = Curve(read_table("steel/stocky_buckling").rows, "lambda_bar", "a")
    with pytest.raises(CalculationError, match="лише для x від 0,38 до 0,6"):
        recorded(lambda note: curve.read(note, "y", amount(0.7).named("x", "аргумент"), "Коефіцієнт"))
