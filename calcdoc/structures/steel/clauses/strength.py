"""Design strengths of steel, and the figures of a section as a note presents them."""

from collections.abc import Iterable

from calcdoc.errors import CalculationError
from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.catalogue.grades import (
    ELASTIC_MODULUS,
    PRODUCT_NAMES,
    Product,
    grade_rows,
    material_factor,
    strength_row,
)
from calcdoc.structures.steel.drawings.sections import pair_drawing, section_drawing
from calcdoc.structures.steel.keys.members import Section, Steel

_STRENGTHS = DBN_STEEL.at("табл. 7.1")


def elastic_modulus(steel: Steel) -> Value:
    return steel.E or ELASTIC_MODULUS


def _listed_strength(column: str, what: str, grade: str, product: Product, thickness: Value | None, key: str) -> Value:
    """With no thickness known, the grade's lowest strength is taken."""
    if thickness is not None:
        row, size = strength_row(grade, product, thickness, key), f" завтовшки {thickness}"
    elif rows := grade_rows(grade, product):
        row, size = min(rows, key=lambda row: row.number(column)), " найбільшої товщини"
    else:
        raise CalculationError(f"для {PRODUCT_NAMES[product]} зі сталі {grade} задайте опір: {{R_y: 240 МПа}}", key)
    return row.value(column, f"{what} {PRODUCT_NAMES[product]}{size} зі сталі {grade}")


def characteristic_yield(steel: Steel, product: Product, thickness: Value | None, key: str = "steel") -> Value | None:
    """R_yn, or None for a steel that is given by its design strength."""
    if steel.name is None or steel.R_y is not None:
        return None
    return _listed_strength("R_yn", "характеристичний опір", steel.name, product, thickness, key)


def ultimate_strength(steel: Steel, product: Product, thickness: Value | None, key: str = "steel") -> Value:
    """R_un, given or from the standard."""
    if steel.R_un is not None:
        return steel.R_un
    if steel.name is None:
        raise CalculationError("задайте назву сталі або її тимчасовий опір: {R_y: 240 МПа, R_un: 370 МПа}", key)
    try:
        return _listed_strength("R_un", "тимчасовий опір", steel.name, product, thickness, key)
    except CalculationError as error:
        raise CalculationError(str(error).replace("240 МПа}", "240 МПа, R_un: 370 МПа}"), key) from None


def yield_strength(note: Note, steel: Steel, product: Product, thickness: Value | None, key: str = "steel") -> Value:
    if steel.R_y is not None:
        return steel.R_y
    R_yn = characteristic_yield(steel, product, thickness, key)
    assert R_yn is not None
    if thickness is None:
        note.text("Товщину прокату не задано, тому в запас беремо найменший опір, установлений для цієї сталі.")
        note.warn(
            "section", "товщину прокату не задано, тому взято найменший опір сталі; додайте її, наприклад «t: 8 мм»"
        )
    return _design_strength(note, steel, R_yn)


def _design_strength(note: Note, steel: Steel, R_yn: Value) -> Value:
    with note.units("Н", "мм"):
        exact = note.step(
            "R_y,0", R_yn / material_factor(steel.name), "Опір сталі за межею текучості", source=_STRENGTHS
        )
        return note.round("R_y", exact, "5 МПа", "Розрахунковий опір сталі", "nearest", built=False)


def likely_thickness(steel: Steel, product: Product, usual: float = 10) -> Value:
    """A thickness to start from, before the section is known: the one nearest to `usual` that the grade is made in."""
    rows = grade_rows(steel.name, product) if steel.name and steel.R_y is None else []
    made = [min(max(usual, row.number("from")), row.number("to")) for row in rows]
    nearest = min(made, key=lambda size: abs(size - usual), default=usual)
    return amount(f"{nearest:g} мм").named("t", "товщина прокату")


def assumed_strength(note: Note, steel: Steel, product: Product, usual: float = 10) -> Value:
    """R_y for a first approximation."""
    thickness = likely_thickness(steel, product, usual)
    if (R_yn := characteristic_yield(steel, product, thickness)) is None:
        return yield_strength(note, steel, product, thickness)
    note.text(f"Товщина прокату ще невідома, тому попередньо беремо опір сталі для товщини {thickness}.")
    return _design_strength(note, steel, note.given(R_yn, quiet=True))


def bearing_strength(note: Note, steel: Steel, product: Product, thickness: Value | None, key: str = "steel") -> Value:
    """R_p, for an end that is machined to bear."""
    formula = ultimate_strength(steel, product, thickness, key) / material_factor(steel.name)
    with note.units("Н", "мм"):
        exact = note.step("R_p,0", formula, "Опір сталі зминанню торцевої поверхні", source=_STRENGTHS)
        return note.round("R_p", exact, "5 МПа", "Розрахунковий опір зминанню", "nearest", built=False)


def shear_strength(note: Note, R_y: Value) -> Value:
    with note.units("Н", "мм"):
        return note.step("R_s", 0.58 * R_y, "Розрахунковий опір сталі зсуву", source=_STRENGTHS)


def present_section(note: Note, section: Section, figures: Iterable[Value | None]) -> None:
    """Draw a catalogue section, and state which of `figures` come from its catalogue."""
    if (profile := section.name) is None:
        return
    listed = [value for value in figures if value is not None and value.source]
    if listed:
        has, figures_text = "мають" if profile.is_pair else "має", "; ".join(f"{value:=}" for value in listed)
        note.text(f"За сортаментом {profile} {has} такі характеристики: {figures_text}.", listed[0].source)
    drawing = pair_drawing(profile, 0) if profile.is_pair else section_drawing(profile)
    note.figure("section", drawing, f"Переріз: {profile}", lead="Розміри перерізу наведено в міліметрах")
