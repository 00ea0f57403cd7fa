"""Bending of rectangular and flanged sections, with a rectangular stress block 0,8·x deep."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, maximum, minimum, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar

STRONGER_SECTION = "збільшити висоту перерізу або клас бетону"
_FULL_LEVER = Departure("плече внутрішньої пари сил не обмежують часткою 0,95", EN_CONCRETE.at("п. 6.1"), eases=True)


@dataclass(frozen=True)
class Flange:
    """The flange in compression."""

    width: Value
    thickness: Value


@dataclass(frozen=True)
class Section:
    """`b` is the width of the web and `d` the effective depth."""

    b: Value
    d: Value
    flange: Flange | None = None


def limit_depth(note: Note, concrete: Concrete, rebar: Rebar) -> Value:
    """The relative depth of the compression zone at which the steel yields just as the concrete crushes."""
    eps_cu, phrase = concrete.eps_cu3, "Гранична відносна висота стиснутої зони"
    return note.step("xi_R", eps_cu / (eps_cu + rebar.f_yd / rebar.E_s), phrase)


def limit_moment(note: Note, concrete: Concrete, rebar: Rebar) -> Value:
    xi = limit_depth(note, concrete, rebar)
    return note.step("alpha_R", 0.8 * xi * (1 - 0.4 * xi), "Граничний відносний момент")


def lever_ratio(
    note: Note,
    M: Expr,
    b: Value,
    d: Value,
    concrete: Concrete,
    rebar: Rebar,
    alpha_R: Value | None = None,
    *,
    capped: bool = False,
) -> Value:
    alpha = note.step("alpha_m", M / (concrete.f_cd * b * d**2), "Відносний момент")
    note.require(
        "compression_zone",
        alpha <= (alpha_R or limit_moment(note, concrete, rebar)),
        "Обмеження висоти стиснутої зони",
        yes="стиснута арматура за розрахунком не потрібна",
        no="стиснута зона бетону зруйнується раніше, ніж арматура досягне межі текучості",
        advice=STRONGER_SECTION,
    )
    zeta, phrase = (1 + sqrt(1 - 2 * alpha)) / 2, "Відносне плече внутрішньої пари сил"
    if capped and not (zeta > 0.95 and note.by_code(_FULL_LEVER)):
        return note.step("zeta", minimum(zeta, 0.95), phrase, source=MONOLITHIC_MANUAL.at("дод. 8"))
    return note.step("zeta", zeta, phrase, source=BASICS_MANUAL.at("дод. Г"))


def required_steel(
    note: Note,
    M: Value,
    section: Section,
    concrete: Concrete,
    rebar: Rebar,
    alpha_R: Value | None = None,
    *,
    capped: bool = False,
) -> Value:
    """The tension steel of a singly reinforced section.

    Pass `alpha_R` if the note already has it. `capped` keeps ζ within 0,95, as the monolithic floor manual does.
    """
    b, d, f_cd, f_yd = section.b, section.d, concrete.f_cd, rebar.f_yd
    phrase = "Потрібна площа робочої арматури"
    with note.units("кН", "см"):
        if flange := section.flange:
            b_eff, h_f = flange.width, flange.thickness
            M_f = note.step(
                "M_f",
                f_cd * b_eff * h_f * (d - 0.5 * h_f),
                "Момент, який сприймає повністю стиснута полиця",
                unit="кН·м",
            )
            if not note.decide(
                M <= M_f,
                f"нейтральна вісь проходить у полиці, і переріз розраховуємо як прямокутний завширшки ${b_eff.name}$",
                "нейтральна вісь перетинає ребро, і переріз розраховуємо як тавровий",
            ):
                N_ov = note.step("N_ov", f_cd * (b_eff - b) * h_f, "Зусилля у звисах полиці")
                M_ov = note.step("M_ov", N_ov * (d - 0.5 * h_f), "Момент, який сприймають звиси", unit="кН·м")
                zeta = lever_ratio(note, M - M_ov, b, d, concrete, rebar, alpha_R, capped=capped)
                return note.step("A_s,req", (M - M_ov) / (zeta * f_yd * d) + N_ov / f_yd, phrase)
            b = b_eff
        zeta = lever_ratio(note, M, b, d, concrete, rebar, alpha_R, capped=capped)
        return note.step("A_s,req", M / (zeta * f_yd * d), phrase)


def moment_capacity(
    note: Note,
    name: str,
    A_s: Value,
    section: Section,
    concrete: Concrete,
    rebar: Rebar,
    phrase: str,
    xi_R: Value | None = None,
) -> Value:
    """The moment that tension steel `A_s` resists. Steel beyond the balanced amount is not counted.

    Call it within `note.scope` when it serves several sections; pass `xi_R` if the note already has it.
    """
    b, d, f_cd, N_s = section.b, section.d, concrete.f_cd, rebar.f_yd * A_s
    with note.units("кН", "см"):
        xi_R = xi_R or limit_depth(note, concrete, rebar)
        overhangs: Expr | None = None
        if flange := section.flange:
            b_eff, h_f = flange.width, flange.thickness
            # A thick flange holds the whole of the deepest block that is allowed, whatever the steel.
            if h_f >= 0.8 * xi_R * d or note.decide(
                N_s <= f_cd * b_eff * h_f, "стиснута зона не виходить за межі полиці", "стиснута зона заходить у ребро"
            ):
                b = b_eff
            else:
                overhangs = f_cd * (b_eff - b) * h_f
        x = note.step("x", (N_s - overhangs if overhangs else N_s) / (0.8 * f_cd * b), "Висота стиснутої зони")
        if not note.decide(
            x <= xi_R * d, "арматура досягає межі текучості", "висоту стиснутої зони обмежуємо граничною"
        ):
            x = note.step("x_R", xi_R * d, "Гранична висота стиснутої зони")
        moment = 0.8 * f_cd * b * x * (d - 0.4 * x)
        if flange and overhangs:
            moment += overhangs * (d - 0.5 * flange.thickness)
        return note.step(name, moment, phrase, unit="кН·м")


def check_steel_area(note: Note, required: Value, provided: Value, name: str = "Міцність нормального перерізу") -> None:
    note.check(
        "bending",
        required <= provided,
        name,
        yes="міцність нормального перерізу забезпечено",
        no="робочої арматури недостатньо",
        advice="збільшити площу робочої арматури або висоту перерізу",
    )


def minimum_steel(b_t: Value, d: Value, concrete: Concrete, rebar: Rebar) -> Expr:
    """`b_t` is the width of the zone in tension."""
    return maximum(0.26 * concrete.f_ctm / rebar.f_yk, 0.0013) * b_t * d


def check_minimum_steel(note: Note, A_s: Value, b_t: Value, d: Value, concrete: Concrete, rebar: Rebar) -> None:
    with note.units("кН", "см"):
        area = minimum_steel(b_t, d, concrete, rebar)
        least = note.step("A_s,min", area, "Найменша допустима площа арматури", source=EN_CONCRETE.at("п. 9.2.1.1"))
    note.check(
        "minimum_steel",
        A_s >= least,
        "Мінімальне армування",
        yes="вимогу щодо мінімального армування виконано",
        advice="збільшити площу робочої арматури",
        limit=True,
    )
