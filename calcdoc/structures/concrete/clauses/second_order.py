"""Columns: the accidental eccentricity, the limit of slenderness and the magnified moment."""

from calcdoc.formula import Expr, Value, amount, maximum, minimum, pi, sqrt, total
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.clauses.interaction import LayeredSection

MAGNIFICATION = CONCRETE_LECTURES.at("формула (3.22)")
_STIFFNESS = EN_CONCRETE.at("п. 5.8.7.2")
_C_0 = amount(8).named("c_0", "коефіцієнт форми епюри моментів за відсутності поперечного навантаження", MAGNIFICATION)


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
    h, e_i = section.h, None
    with note.units("кН", "см"):
        if note.method == "code":
            e_i = note.step("e_i", l_0 / 400, "Ексцентриситет від геометричних недосконалостей")
        M, C = first_order_moment(note, N, ends, l_0, h, e_i, is_braced=is_braced)
        if slender := slenderness(note, N, C, l_0, section.b, h, section.concrete):
            if not e_i and not ends and section.b.equals(h) and l_0 < 20 * h:
                note.text(
                    "Квадратну колону з випадковим ексцентриситетом за $l_0 < 20*h$ методичні вказівки дозволяють "
                    "розраховувати й без них; у запас міцності цим спрощенням не користуємося.",
                    MONOLITHIC_MANUAL.at(),
                )
            M = magnified_moment(note, N, M, l_0, section, slender, creep, name="M_II" if e_i else "M_Ed")
        if e_i:
            least = note.step(
                "e_0", maximum(h / 30, amount("20 мм")), "Найменший ексцентриситет", source=EN_CONCRETE.at("п. 6.1")
            )
            return note.step("M_Ed", maximum(M, least * N), "Розрахунковий момент", unit="кН·м")
        return M if slender else note.step("M_Ed", M, "Розрахунковий момент", unit="кН·м")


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


def slenderness(
    note: Note, N: Value, C: Value, l_0: Value, b: Value, h: Value, concrete: Concrete
) -> tuple[Value, Value] | None:
    """λ and the relative force n if the column is slender."""
    with note.units("кН", "см"):
        ratio = note.step("lambda", 3.46 * l_0 / h, "Гнучкість колони")
        n = note.step("n_N", N / (b * h * concrete.f_cd), "Відносна поздовжня сила")
        limit = note.step("lambda_lim", 15.4 * C / sqrt(n), "Гранична гнучкість", source=MONOLITHIC_MANUAL.at())
    is_short = note.decide(
        ratio < limit,
        "колона не гнучка, і впливами другого порядку нехтуємо",
        "колона гнучка, і потрібно врахувати впливи другого порядку",
    )
    return None if is_short else (ratio, n)


def magnified_moment(
    note: Note,
    N: Value,
    M: Value,
    l_0: Value,
    section: LayeredSection,
    slender: tuple[Value, Value],
    creep: Value,
    *,
    name: str = "M_Ed",
) -> Value:
    """By nominal stiffness."""
    b, h, (ratio, n) = section.b, section.h, slender
    with note.units("кН", "см"):
        K_c = stiffness_factor(note, section.concrete, creep, n * ratio)
        I_c = note.step("I_c", b * h**3 / 12, "Момент інерції бетонного перерізу")
        half = section.layers[: len(section.layers) // 2]
        I_s = note.step(
            "I_s", 2 * total(layer.area * (h / 2 - layer.depth) ** 2 for layer in half), "Момент інерції арматури"
        )
        eta = magnifier(note, N, critical_force(note, N, K_c, I_c, I_s, l_0, section), _C_0)
        return note.step(name, eta * M, "Розрахунковий момент з урахуванням прогину", unit="кН·м")


def stiffness_factor(note: Note, concrete: Concrete, creep: Value, level: Expr, place: str = "") -> Value:
    """K_c. Only the code's depends on `level`, the relative force times the slenderness."""
    phrase = "Коефіцієнт впливу тріщин і повзучості на жорсткість бетону"
    if note.method == "manual":
        corrected = f"{phrase} (множник 0,5 узято за нормами; у конспекті лекцій помилково надруковано 0,3)"
        return note.step("K_c", 0.3 / (1 + 0.5 * creep), corrected, meaning=phrase, source=MAGNIFICATION)
    k_2 = note.step("k_2", minimum(level / 170, 0.2), f"Коефіцієнт рівня стиску та гнучкості {place}".strip())
    return note.step("K_c", sqrt(concrete.f_ck.bare("МПа") / 20) * k_2 / (1 + creep), phrase, source=_STIFFNESS)


def critical_force(
    note: Note, N: Value, K_c: Value, I_c: Value, I_s: Value, l_0: Value, section: LayeredSection
) -> Value:
    """N_B. The calculation stops if `N` reaches it."""
    EI = note.step("EI", K_c * section.concrete.E_cd * I_c + section.rebar.E_s * I_s, "Номінальна жорсткість")
    N_B = note.step("N_B", pi**2 * EI / l_0**2, "Критична сила")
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
    return note.step("eta", 1 + (pi**2 / c_0) / (N_B / N - 1), phrase, source=MAGNIFICATION, quiet=quiet)
