"""Columns: the accidental eccentricity, the limit of slenderness and the magnified moment."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, maximum, minimum, pi, sqrt, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.clauses.interaction import LayeredSection

_MAGNIFICATION = CONCRETE_LECTURES.at("формула (3.22)")
_STIFFNESS = EN_CONCRETE.at("п. 5.8.7.2")
STIFFNESS_BY_FORCE = Departure("жорсткість бетону залежить від стискальної сили та гнучкості", _STIFFNESS)
_IMPERFECTION_ALONE = Departure(
    "найменший ексцентриситет не додають до моменту, а лише обмежують ним результат знизу",
    EN_CONCRETE.at("п. 5.2, 6.1"),
)
C_0 = amount(8).named("c_0", "коефіцієнт форми епюри моментів, найменший із можливих", _MAGNIFICATION)


class Strut(NamedTuple):
    """What the critical force of a member depends on."""

    section: LayeredSection
    area: Expr
    I_c: Value
    I_s: Value
    l_0: Value
    slenderness: Value
    creep: Value


def imperfection(note: Note, l_0: Value) -> Value:
    phrase = "Ексцентриситет від початкових недосконалостей"
    return note.step("e_i", l_0 / 400, phrase, source=EN_CONCRETE.at("п. 5.2"))


def least_eccentricity(note: Note, name: str, h: Value) -> Value:
    return note.step(
        name, maximum(h / 30, amount("20 мм")), "Найменший ексцентриситет", source=EN_CONCRETE.at("п. 6.1")
    )


def slenderness(note: Note, l_0: Value, h: Value) -> Value:
    return note.step("lambda", 3.46 * l_0 / h, "Гнучкість у площині згину")


def solid_strut(note: Note, section: LayeredSection, l_0: Value, ratio: Value, creep: Value) -> Strut:
    b, h, half = section.b, section.h, section.layers[: len(section.layers) // 2]
    I_c = note.step("I_c", b * h**3 / 12, "Момент інерції бетонного перерізу")
    I_s = note.step("I_s", 2 * total(row.area * (h / 2 - row.depth) ** 2 for row in half), "Момент інерції арматури")
    return Strut(section, b * h, I_c, I_s, l_0, ratio, creep)


def design_moment(
    note: Note,
    N: Value,
    ends: tuple[Value, Value] | None,
    l_0: Value,
    section: LayeredSection,
    creep: Value,
    *,
    is_braced: bool = True,
) -> Value:
    """M_Ed. The manual magnifies the least eccentricity too; in the code that is only a floor to the result."""
    b, h = section.b, section.h
    with note.units("кН", "см"):
        e_i = imperfection(note, l_0) if note.by_code(_IMPERFECTION_ALONE) else None
        M, C = first_order_moment(note, N, ends, l_0, h, e_i, is_braced=is_braced)
        ratio = slenderness(note, l_0, h)
        n = note.step("n_N", N / (b * h * section.concrete.f_cd), "Відносна поздовжня сила")
        if is_slender := not _is_short(note, ratio, n, C):
            if not e_i and not ends and b.equals(h) and l_0 < 20 * h:
                note.text(
                    "Квадратну колону з випадковим ексцентриситетом за $l_0 < 20*h$ методичні вказівки дозволяють "
                    "розраховувати й без них; у запас міцності цим спрощенням не користуємося.",
                    MONOLITHIC_MANUAL.at(),
                )
            eta = magnifier(note, N, critical_force(note, solid_strut(note, section, l_0, ratio, creep), N, n), C_0)
            M = note.step("M_II" if e_i else "M_Ed", eta * M, "Розрахунковий момент з урахуванням прогину", unit="кН·м")
        if e_i:
            least = least_eccentricity(note, "e_0", h)
            return note.step("M_Ed", maximum(M, least * N), "Розрахунковий момент", unit="кН·м")
        return M if is_slender else note.step("M_Ed", M, "Розрахунковий момент", unit="кН·м")


def first_order_moment(
    note: Note,
    N: Value,
    ends: tuple[Value, Value] | None,
    l_0: Value,
    h: Value,
    e_i: Value | None = None,
    *,
    is_braced: bool = True,
) -> tuple[Value, Value]:
    """The greater end moment with the accidental eccentricity, and the factor C of the limit of slenderness."""
    with note.units("кН", "см"):
        e_i = e_i or note.step(
            "e_i",
            maximum(l_0 / 400, h / 30, amount("20 мм")),
            "Випадковий ексцентриситет",
            source=MONOLITHIC_MANUAL.at(),
        )
        phrase = "Коефіцієнт форми епюри моментів"
        if ends is None:
            M_02 = note.step("M_02", e_i * N, "Момент першого порядку", unit="кН·м")
            return M_02, note.accept("C", "0,7", f"{phrase} за однакових моментів на обох кінцях")
        if not is_braced:
            M_02 = note.step("M_02", maximum(*ends) + e_i * N, "Момент першого порядку", unit="кН·м")
            return M_02, note.accept("C", "0,7", f"{phrase} для колони, верх якої може зміщуватися")
        M_01 = note.step("M_01", minimum(*ends) + e_i * N, "Менший момент першого порядку", unit="кН·м")
        M_02 = note.step("M_02", maximum(*ends) + e_i * N, "Більший момент першого порядку", unit="кН·м")
        return M_02, note.step("C", 1.7 - M_01 / M_02, phrase)


def _is_short(note: Note, ratio: Value, n: Value, C: Value) -> bool:
    limit = note.step("lambda_lim", 15.4 * C / sqrt(n), "Гранична гнучкість", source=MONOLITHIC_MANUAL.at())
    return note.decide(
        ratio < limit,
        "колона не гнучка, і впливами другого порядку нехтуємо",
        "колона гнучка, і потрібно врахувати впливи другого порядку",
    )


def _stiffness_factor(note: Note, concrete: Concrete, creep: Value, level: Expr, place: str) -> Value:
    """K_c. Only the code's depends on `level`, the relative force times the slenderness."""
    phrase = "Коефіцієнт впливу тріщин і повзучості на жорсткість бетону"
    if not note.by_code(STIFFNESS_BY_FORCE):
        explained = f"{phrase} (множник 0,5 узято за нормами)"
        return note.step("K_c", 0.3 / (1 + 0.5 * creep), explained, meaning=phrase, source=_MAGNIFICATION)
    k_2 = note.step("k_2", minimum(level / 170, 0.2), f"Коефіцієнт рівня стиску та гнучкості {place}".strip())
    return note.step("K_c", sqrt(concrete.f_ck.bare("МПа") / 20) * k_2 / (1 + creep), phrase, source=_STIFFNESS)


def critical_force(note: Note, strut: Strut, N: Value, n: Expr, place: str = "") -> Value:
    """N_B by nominal stiffness, under the relative force `n`. The calculation stops if `N` reaches it."""
    concrete, rebar = strut.section.concrete, strut.section.rebar
    K_c = _stiffness_factor(note, concrete, strut.creep, n * strut.slenderness, place)
    EI = note.step("EI", K_c * concrete.E_cd * strut.I_c + rebar.E_s * strut.I_s, "Номінальна жорсткість")
    N_B = note.step("N_B", pi**2 * EI / strut.l_0**2, "Критична сила")
    note.require(
        "buckling",
        N < N_B,
        "Загальна стійкість",
        yes="сила менша за критичну",
        no="елемент втрачає стійкість",
        advice="збільшити переріз або площу арматури",
    )
    return N_B


def magnifier(note: Note, N: Value, N_B: Value, c_0: Value, *, quiet: bool = False) -> Value:
    phrase = "Коефіцієнт збільшення моменту через прогин"
    return note.step("eta", 1 + (pi**2 / c_0) / (N_B / N - 1), phrase, source=_MAGNIFICATION, quiet=quiet)
