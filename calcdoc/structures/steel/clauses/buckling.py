"""Flexural buckling of members in axial compression."""

from calcdoc.formula import Expr, Value, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL, SNIP_STEEL, STEEL_MANUAL
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

CURVES = {"a": "a", "b": "b", "c": "c"}
_CLAUSE = DBN_STEEL.at("п. 8.1.3")
_PHRASE = "Коефіцієнт стійкості при центральному стиску"
_GREATEST_TABULATED = 14
STIFFER = "збільшити переріз або зменшити розрахункову довжину"


def effective_lengths(
    note: Note, length: Value, factor: Value, length_y: Value | None, factor_y: Value | None
) -> tuple[Value, Value]:
    """About the x and y axes. What is not given for y is the same as for x."""
    if length_y is None and factor_y is None:
        l_ef = note.step("l_ef", factor * length, "Розрахункова довжина")
        return l_ef, l_ef
    return (
        note.step("l_ef,x", factor * length, "Розрахункова довжина відносно осі $x$"),
        note.step("l_ef,y", (factor_y or factor) * (length_y or length), "Розрахункова довжина відносно осі $y$"),
    )


def reduced_slenderness(note: Note, slenderness: Expr, R_y: Value, E: Value, name: str = "lambda_bar") -> Value:
    return note.step(name, slenderness * sqrt(R_y / E), "Умовна гнучкість", source=_CLAUSE)


def require_tabulated(note: Note, lambda_bar: Value) -> None:
    if lambda_bar > _GREATEST_TABULATED:
        note.require(
            "buckling_range",
            lambda_bar <= _GREATEST_TABULATED,
            "Гнучкість у межах таблиць норм",
            no="стержень надто гнучкий: норми не встановлюють для нього коефіцієнта стійкості",
            advice=STIFFER,
        )


def buckling_factor(
    note: Note, lambda_bar: Value, curve: str, axis: str = "", *, index: str = "", phrase: str = _PHRASE
) -> Value:
    """φ on curve a, b or c, for a reduced slenderness up to 14.

    `axis` is a suffix for the symbols, such as `_y`. `index` replaces it for a second factor on the same curve.
    """
    index = index or axis
    require_tabulated(note, lambda_bar)
    name = f"phi{index}"
    stocky = Curve(read_table("steel/stocky_buckling").rows, "lambda_bar", curve)
    if lambda_bar <= stocky.start:
        return note.accept(name, "1", f"{phrase} для такої малої гнучкості", STEEL_MANUAL.at("дод. Б"))
    if lambda_bar < stocky.end:
        return stocky.read(note, name, lambda_bar, phrase)
    (row,) = read_table("steel/buckling_curves").where(name=curve)
    alpha = row.value("alpha", f"перший параметр кривої стійкості ${curve}$", f"alpha{axis}")
    beta = row.value("beta", "її другий параметр", f"beta{axis}")
    delta = note.step(
        f"delta{index}", 9.87 * (1 - alpha + beta * lambda_bar) + lambda_bar**2, "Допоміжний коефіцієнт", source=_CLAUSE
    )
    phi = 0.5 * (delta - sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2
    cap = 7.6 / lambda_bar**2
    return note.step(name, minimum(phi, cap) if cap < phi else phi, phrase)


def snip_buckling_factor(note: Note, lambda_bar: Value, R_y: Value, E: Value) -> Value:
    """φ of СНиП II-23-81*, which has one curve for all sections."""
    require_tabulated(note, lambda_bar)
    if lambda_bar <= 2.5:
        formula = 1 - (0.073 - 5.53 * R_y / E) * lambda_bar * sqrt(lambda_bar)
    elif lambda_bar <= 4.5:
        linear, square = 0.371 - 27.3 * R_y / E, 0.0275 - 5.53 * R_y / E
        formula = 1.47 - 13 * R_y / E - linear * lambda_bar + square * lambda_bar**2
    else:
        formula = 332 / (lambda_bar**2 * (51 - lambda_bar))
    return note.step("phi", formula, "Коефіцієнт поздовжнього згину", source=SNIP_STEEL.at())
