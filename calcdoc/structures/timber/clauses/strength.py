"""Strength of a rectangular section: bending, shear and compression across the grain."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.catalogue import Timber

LARGER = "збільшити переріз або взяти деревину вищого класу міцності"
K_CR = amount("0,67").named("k_cr", "коефіцієнт, що враховує тріщини", EN_TIMBER.at("п. 6.1.7"))
K_M = amount("0,7").named("k_m", "коефіцієнт перерозподілу напружень у прямокутному перерізі", EN_TIMBER.at("п. 6.1.6"))
BEARING = EN_TIMBER.at("п. 6.1.5")
SPREAD = amount("30 мм").named("Delta_l", "довжина, на яку зминання поширюється за межу опори", BEARING)
LONGEST_BEARING = amount("400 мм")


class Rectangle(NamedTuple):
    b: Value
    h: Value

    def __str__(self) -> str:
        return f"{self.b.converted('мм')} × {self.h.converted('мм')}"

    def area(self, note: Note) -> Value:
        with note.units("Н", "мм"):
            return note.step("A", self.b * self.h, "Площа перерізу")

    def modulus(self, note: Note, name: str = "W_y", phrase: str = "Момент опору перерізу") -> Value:
        with note.units("Н", "мм"):
            return note.step(name, self.b * self.h**2 / 6, phrase)

    def inertia(self, note: Note, name: str = "I_y", phrase: str = "Момент інерції перерізу") -> Value:
        with note.units("Н", "мм"):
            return note.step(name, self.b * self.h**3 / 12, phrase)


def stress(note: Note, name: str, formula: Expr, phrase: str) -> Value:
    with note.units("Н", "мм"):
        return note.step(name, formula, phrase, unit="МПа")


def check_shear(note: Note, V: Value, section: Rectangle, f_vd: Value, advice: str = LARGER) -> None:
    tau = stress(note, "tau_d", 1.5 * V / (K_CR * section.b * section.h), "Найбільше дотичне напруження")
    note.check("shear", tau <= f_vd, "Міцність при сколюванні", advice=advice, source=EN_TIMBER.at("п. 6.1.7"))


def bearing_factor(timber: Timber, length: Value, span: Value, depth: Value) -> Value:
    """k_c,90 for a beam on separate supports."""
    is_raised = span - length >= 2 * depth and (length <= LONGEST_BEARING or not timber.is_glulam)
    factor = ("1,75" if timber.is_glulam else "1,5") if is_raised else "1"
    return amount(factor).named("k_c,90", "коефіцієнт, що враховує характер спирання", BEARING)


def bearing_stress(note: Note, R: Value, width: Value, length: Value, sides: int, suffix: str = "") -> Value:
    """The load spreads past the support on one side, or on two where the beam runs on beyond it."""
    spread = SPREAD if length >= SPREAD else minimum(SPREAD, length)
    with note.units("Н", "мм"):
        formula = width * (length + (spread if sides == 1 else 2 * spread))
        area = note.step(f"A_ef{suffix}", formula, "Ефективна площа зминання")
    return stress(note, f"sigma_c,90,d{suffix}", R / area, "Напруження стиску поперек волокон")


def check_bearing(note: Note, sigma: Value, k_c90: Value, f_c90d: Value) -> None:
    with note.units("Н", "мм"):
        note.check(
            "bearing",
            sigma / (k_c90 * f_c90d) <= 1,
            "Міцність при зминанні на опорі",
            advice="збільшити довжину спирання або ширину балки",
            source=BEARING,
        )
