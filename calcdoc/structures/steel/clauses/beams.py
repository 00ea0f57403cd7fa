"""Elastic checks of a steel beam bent about its strong axis."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value
from calcdoc.formula.numbers import format_number
from calcdoc.note import Departure, Note
from calcdoc.sources import DBN_STEEL, STEEL_MANUAL
from calcdoc.structures.steel.clauses.strength import shear_strength
from calcdoc.structures.steel.keys.members import Section

STRONGER = "збільшити переріз або взяти міцнішу сталь"
EXACT_DEFLECTION = Departure("прогин визначають за точною формулою, з коефіцієнтом 5/48 замість 1/10")


class Factors(NamedTuple):
    gamma_c: Value
    gamma_n: Value | None = None
    """None where the forces include it."""

    def scaled(self, effect: Expr) -> Expr:
        return effect * self.gamma_n if self.gamma_n else effect


def check_bending(note: Note, M: Value, section: Section, R_y: Value, factors: Factors) -> None:
    with note.units("кН", "см"):
        note.check(
            "bending",
            factors.scaled(M) / (section.figure("W_x") * R_y * factors.gamma_c) <= 1,
            "Міцність за нормальними напруженнями",
            advice=STRONGER,
            source=DBN_STEEL.at("формула (9.1)"),
        )


def _web_thickness(section: Section) -> Expr | None:
    if (t_w := section.find("t_w")) or section.name is None:
        return t_w
    return 2 * section.figure("t") if section.name.shape == "tube" or section.name.is_pair else section.figure("t")


def check_shear(note: Note, Q: Value, section: Section, R_y: Value, factors: Factors) -> None:
    S_x, web = section.find("S_x"), _web_thickness(section)
    if S_x is None or web is None:
        note.unchecked("міцність за дотичними напруженнями (не задано $S_x$ або $t_w$)")
        return
    R_s = shear_strength(note, R_y)
    with note.units("кН", "см"):
        note.check(
            "shear",
            factors.scaled(Q * S_x) / (section.figure("I_x") * web * R_s * factors.gamma_c) <= 1,
            "Міцність за дотичними напруженнями",
            advice=STRONGER,
            source=DBN_STEEL.at("формула (9.2)"),
        )


def check_deflection(
    note: Note, M: Value, span: Value, stiffness: tuple[Value, Value], limit: Value, factors: Factors
) -> Value:
    """Under a uniform load, where the manual's 1/10 stands for the exact 5/48. `stiffness` is E and I."""
    E, I = stiffness
    phrase = "Прогин у середині прольоту"
    with note.units("кН", "см"):
        if note.by_code(EXACT_DEFLECTION):
            f = note.step("f", factors.scaled(5 * M * span**2) / (48 * E * I), phrase)
        else:
            f = note.step("f", factors.scaled(M * span**2) / (10 * E * I), phrase, source=STEEL_MANUAL.at("задача 1"))
        n = note.step("n_f", span / f, "Відношення прольоту до прогину")
        note.text(f"Отже, відносний прогин становить 1/{format_number(n.number)} за граничного {limit}.")
        f_u = note.step("f_u", span * limit, "Граничний прогин")
        note.check(
            "deflection",
            f <= f_u,
            "Жорсткість",
            yes="жорсткість балки достатня",
            no="прогин перевищує граничний",
            advice="взяти переріз із більшим моментом інерції",
        )
    return f
