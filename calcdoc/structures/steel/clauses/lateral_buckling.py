"""Lateral buckling of a rolled I-beam with two axes of symmetry."""

from typing import NamedTuple

from calcdoc.formula import Value, amount, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.keys.members import Section
from calcdoc.tables.datafile import read_table

APPENDIX = DBN_STEEL.at("дод. Н")
CLOSER = "частіше розкріпити стиснутий пояс або взяти двотавр із ширшими полицями"
_LEAST, _BREAK, _GREATEST = 0.1, 40, 400


class Loading(NamedTuple):
    """Restraints of the compressed flange within the span; a uniform or point load; on the top or bottom flange."""

    restraints: int
    load: str = "any"
    flange: str = "any"


def beam_buckling_factor(note: Note, section: Section, l_ef: Value, R_y: Value, E: Value, loading: Loading) -> Value:
    """φ_b."""
    I_x, I_y, I_t, h = map(section.figure, ("I_x", "I_y", "I_t", "h"))
    phrase = "Параметр крутильної жорсткості"
    alpha = note.step("alpha_b", 1.54 * (I_t / I_y) * (l_ef / h) ** 2, phrase, source=APPENDIX)
    if alpha > _GREATEST:
        note.require("lateral_range", alpha <= _GREATEST, "Параметр у межах таблиці норм", advice=CLOSER)
    if alpha < _LEAST:
        # A longer unbraced length can only lower φ_b, and this one is still short enough for it to be 1.
        yes = "закріплення стоять частіше, ніж передбачає таблиця норм; у запас вважаємо їх рідшими"
        note.decide(alpha < _LEAST, yes, "")
        alpha = note.accept("alpha_b,0", amount("0,1"), f"{phrase}, з якого починається таблиця")
        formula = h * sqrt(alpha * I_y / (1.54 * I_t))
        l_ef = note.step("l_ef,0", formula, "Відстань між закріпленнями, що йому відповідає")
    psi = _load_factor(note, alpha, loading)
    phi_1 = note.step(
        "phi_1", psi * (I_y / I_x) * (h / l_ef) ** 2 * (E / R_y), "Коефіцієнт стійкості для пружної роботи сталі"
    )
    is_elastic = note.decide(
        phi_1 <= 0.85, "стійкість втрачається в пружній стадії", "враховуємо непружну роботу сталі", source=APPENDIX
    )
    return note.step(
        "phi_b", phi_1 if is_elastic else minimum(0.68 + 0.21 * phi_1, 1), "Коефіцієнт стійкості при згині"
    )


def _load_factor(note: Note, alpha: Value, loading: Loading) -> Value:
    rows = read_table("steel/lateral_buckling").where(restraints=str(min(loading.restraints, 2)))
    (row,) = (row for row in rows if row["load"] in ("any", loading.load) and row["flange"] in ("any", loading.flange))
    a_0, a_1, b_0, b_1, b_2 = (amount(row[name]) for name in ("a_0", "a_1", "b_0", "b_1", "b_2"))
    formula = a_0 + a_1 * alpha if alpha <= _BREAK else b_0 + b_1 * alpha - b_2 * alpha**2
    phrase = "Коефіцієнт, що враховує вид навантаження та закріплення пояса"
    return note.step("psi", amount(row["k"]) * formula if row["k"] else formula, phrase, source=row.citation)
