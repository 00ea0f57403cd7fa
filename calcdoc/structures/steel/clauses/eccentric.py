"""Buckling factors of an I-section or a box in compression with bending about its x axis."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from calcdoc.formula import Expr, Quantity, Value, amount, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL, SP_STEEL, STEEL_MANUAL
from calcdoc.structures.steel.clauses.buckling import buckling_factor
from calcdoc.structures.steel.keys.members import Section
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve, between

OUT_OF_PLANE = replace(SP_STEEL.at("п. 9.2.5"), unconfirmed=True)
_TORSION = replace(SP_STEEL.at("дод. Д"), unconfirmed=True)
_SHAPES = DBN_STEEL.at("табл. Ж.2")
_RATIOS = [amount(ratio) for ratio in ("0,25", "0,5", "1")]
_ELASTIC_FROM = amount("3,14").named("lambda_bar_c", "умовна гнучкість, з якої стержень втрачає стійкість пружно")


def area_ratio(note: Note, section: Section) -> Value:
    h, b = section.figure("h"), section.figure("b")
    if section.shape == "tube":
        t = section.figure("t")
        return note.step("k_A", b * t / (2 * (h - 2 * t) * t), "Відношення площі полиці до площі двох стінок")
    t_f, t_w = section.figure("t_f"), section.figure("t_w")
    return note.step("k_A", b * t_f / ((h - 2 * t_f) * t_w), "Відношення площі полиці до площі стінки")


def _shape_formula(row: int, m: Value, lambda_bar: Value) -> Expr:
    if lambda_bar > 5:
        return amount(("1,2", "1,25", "1,3")[row])
    if m > 5:
        return (amount("1,2"), amount("1,25"), 1.4 - 0.02 * lambda_bar)[row]
    return (
        1.45 - 0.05 * m - 0.01 * (5 - m) * lambda_bar,
        1.75 - 0.1 * m - 0.02 * (5 - m) * lambda_bar,
        1.9 - 0.1 * m - 0.02 * (6 - m) * lambda_bar,
    )[row]


def shape_factor(note: Note, ratio: Value, m: Value, lambda_bar: Value) -> Value:
    """η, for m from 0.1 to 20."""
    phrase = "Коефіцієнт впливу форми перерізу"

    def of_row(row: int, name: str) -> Value:
        formula, words = _shape_formula(row, m, lambda_bar), f"{phrase} для відношення площ {_RATIOS[row]}"
        if isinstance(formula, Quantity):
            return note.accept(name, formula, words, _SHAPES)
        return note.step(name, formula, words, source=_SHAPES)

    if ratio <= _RATIOS[0]:
        text = "Беремо рядок таблиці для відношення площ 0,25: для меншого відношення він дає $eta$ із запасом."
        note.text(text, STEEL_MANUAL.at("задача 3"))
        return of_row(0, "eta")
    if ratio >= _RATIOS[-1]:
        note.text("Для відношення площ 1 і більше чинний останній рядок таблиці.")
        return of_row(2, "eta")
    low = 0 if ratio < _RATIOS[1] else 1
    points = [(_RATIOS[low + index], of_row(low + index, f"eta_{index + 1}")) for index in (0, 1)]
    return note.step("eta", between(ratio, *points), f"{phrase} за інтерполяцією", meaning=phrase)


def eccentric_factor(note: Note, lambda_bar: Value, m_ef: Value) -> Value:
    """The tabulated φ_e, for λ̄ from 0.5 to 14 and m_ef from 0.1 to 20."""
    table, phrase = read_table("steel/eccentric_buckling"), "Табличний коефіцієнт стійкості"
    columns = list(table.units)[1:]

    def read(column: str, name: str) -> Value:
        return Curve(table.rows, "m_ef", column).read(
            note, name, m_ef, f"{phrase} для умовної гнучкості {amount(column)}"
        )

    if exact := next((column for column in columns if lambda_bar.equals(amount(column))), None):
        return read(exact, "phi_e,t")
    pair = next(pair for pair in pairwise(columns) if amount(pair[0]) < lambda_bar < amount(pair[1]))
    points = [(amount(column), read(column, f"phi_e,{index}")) for index, column in enumerate(pair, 1)]
    return note.step("phi_e,t", between(lambda_bar, *points), f"{phrase} за інтерполяцією між ними", meaning=phrase)


def moment_factor(
    note: Note, m: Value, lambda_bar_y: Value, phi_y: Value, curve: str, phi_b: Callable[[], Value]
) -> Value:
    """The factor c, by which the moment lowers the resistance out of its plane. `phi_b` records φ_b if it is needed."""
    phrase = "Коефіцієнт впливу моменту"
    if m >= 10:
        return note.step("c", 1 / (1 + m * phi_y / phi_b()), phrase, source=OUT_OF_PLANE)
    if lambda_bar_y <= _ELASTIC_FROM:
        beta = note.accept("beta_c", "1", "Коефіцієнт для умовної гнучкості до 3,14", OUT_OF_PLANE)
    else:
        words = "Коефіцієнт стійкості при умовній гнучкості 3,14"
        phi_c = buckling_factor(note, _ELASTIC_FROM, curve, "_y", index="_c", phrase=words)
        beta = note.step("beta_c", sqrt(phi_c / phi_y), "Коефіцієнт для гнучкого стержня", source=OUT_OF_PLANE)
    if m <= 5:
        if m <= 1:
            alpha = note.accept("alpha_c", "0,7", "Коефіцієнт для відносного ексцентриситету до 1", OUT_OF_PLANE)
        else:
            alpha = note.step("alpha_c", 0.65 + 0.05 * m, "Коефіцієнт, що залежить від ексцентриситету")
        return note.step("c", beta / (1 + alpha * m), phrase, source=OUT_OF_PLANE)
    c_5 = note.step("c_5", beta / (1 + amount("0,9") * 5), f"{phrase} при відносному ексцентриситеті 5")
    c_10 = note.step("c_10", 1 / (1 + 10 * phi_y / phi_b()), f"{phrase} при відносному ексцентриситеті 10")
    return note.step("c", c_5 * (2 - 0.2 * m) + c_10 * (0.2 * m - 1), phrase, source=OUT_OF_PLANE)


def limited_by_torsion(note: Note, c: Value, section: Section, e: Value, lambda_y: Value, lambda_bar_y: Value) -> Value:
    """A slender I-section may twist before it bends. For any slender section the factor is at most 1."""
    if lambda_bar_y <= _ELASTIC_FROM:
        return c
    phrase = "Коефіцієнт впливу моменту з урахуванням обмеження"
    if section.shape == "tube":
        return note.step("c_u", minimum(c, 1), phrase) if c > 1 else c
    A, I_x, I_y, I_t = map(section.figure, ("A", "I_x", "I_y", "I_t"))
    h_0 = note.step("h_0", section.figure("h") - section.figure("t_f"), "Відстань між осями полиць")
    rho = note.step("rho", (I_x + I_y) / (A * h_0**2), "Відносний полярний момент інерції")
    mu = note.step("mu_t", 2 + 0.156 * I_t * lambda_y**2 / (A * h_0**2), "Параметр опору крученню", source=_TORSION)
    delta = note.step("delta_t", 4 * rho / mu, "Відношення критичних сил згину й кручення")
    formula = 2 / (1 + delta + sqrt((1 - delta) ** 2 + (16 / mu) * (e / h_0) ** 2))
    c_max = note.step("c_max", formula, "Найбільше значення коефіцієнта впливу моменту", source=_TORSION)
    return note.step("c_u", minimum(c, c_max), phrase)
