"""Characteristic strengths of structural steel by grade, product and thickness."""

from typing import Literal

from calcdoc.errors import CalculationError
from calcdoc.formula import Quantity, Value, amount
from calcdoc.formula.numbers import format_number
from calcdoc.sources import DBN_STEEL
from calcdoc.tables.datafile import Row, known_name, read_table

Product = Literal["plate", "shape"]

PRODUCT_NAMES: dict[Product, str] = {"plate": "листового прокату", "shape": "фасонного прокату"}
ELASTIC_MODULUS = amount("206000 МПа").named("E", "модуль пружності сталі", DBN_STEEL.at("табл. Б.1"))


def steel_grades() -> list[str]:
    return list(dict.fromkeys(name for product in PRODUCT_NAMES for name in read_table(f"steel/{product}s").names()))


def find_grade(typed: str) -> str:
    return known_name(typed, steel_grades(), "невідома сталь")


def grade_rows(grade: str, product: Product) -> list[Row]:
    return read_table(f"steel/{product}s").where(name=grade)


def is_made(grade: str, product: Product, thickness: Quantity) -> bool:
    return any(row.number("from") <= thickness.to("мм") <= row.number("to") for row in grade_rows(grade, product))


def strength_row(grade: str, product: Product, thickness: Quantity, key: str) -> Row:
    """A thickness on the border of two ranges belongs to the thinner one."""
    rows = grade_rows(grade, product)
    for row in rows:
        if row.number("from") <= thickness.to("мм") <= row.number("to"):
            return row
    made = "; ".join(f"{format_number(row.number('from'))}–{format_number(row.number('to'))} мм" for row in rows)
    raise CalculationError(
        f"для {PRODUCT_NAMES[product]} завтовшки {thickness} зі сталі {grade} стандарт не встановлює міцності"
        f"{f' (є товщини {made})' if made else ''}; оберіть іншу сталь або задайте опір: {{R_y: 240 МПа}}",
        key,
    )


def material_factor(grade: str | None) -> Value:
    table = read_table("steel/material_factors")
    (row,) = table.where(grade=grade or "unnamed") or table.where(grade="other")
    return row.value("gamma_m", "коефіцієнт надійності за матеріалом")
