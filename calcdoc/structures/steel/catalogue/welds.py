"""Electrodes, penetration factors and legs of fillet welds."""

from calcdoc.errors import CalculationError
from calcdoc.formula import Quantity, Value, amount
from calcdoc.tables.datafile import Row, known_name, read_table

STANDARD_LEGS = [amount(size, "мм") for size in (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16)]
PROCESSES = {
    "manual": "ручне",
    "mechanised": "механізоване дротом 1,4–2 мм",
    "automatic": "автоматичне в нижньому положенні",
    "automatic-boat": "автоматичне «у човник»",
}


def electrodes() -> list[str]:
    return read_table("steel/weld_metal").names()


def find_electrode(typed: str) -> str:
    """The first letter may be typed as Э, Е or a Latin E."""
    spelled = "Э" + typed[1:] if typed[:1].upper() in ("E", "Е") else typed
    return known_name(spelled, electrodes(), "невідомий тип електрода")


def electrode_row(name: str) -> Row:
    (row,) = read_table("steel/weld_metal").where(name=name)
    return row


def matching_electrode(steel_class: float) -> Row:
    """The weakest electrode that suits a steel."""
    return _first_up_to(read_table("steel/weld_metal").rows, "up_to_class", steel_class)


def penetration_row(process: str, leg: Quantity) -> Row:
    return _first_up_to(read_table("steel/weld_penetration").where(process=process), "up_to_leg", leg.to("мм"))


def least_leg(thicker: Quantity, *, is_high_strength: bool) -> Value:
    rows = read_table("steel/weld_least_legs").rows
    if thicker.to("мм") > rows[-1].number("up_to_thickness"):
        raise CalculationError(
            f"найменший катет шва встановлено для товщин до {rows[-1]['up_to_thickness']} мм, а маємо {thicker}"
        )
    row = _first_up_to(rows, "up_to_thickness", thicker.to("мм"))
    meaning = f"найменший катет шва при товщині товщого елемента {thicker}"
    return row.value("high_strength" if is_high_strength else "ordinary", meaning, "k_f,min")


def _first_up_to(rows: list[Row], column: str, number: float) -> Row:
    return next(row for row in rows if not row[column] or number <= row.number(column))
