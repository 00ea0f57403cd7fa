"""Curvature and deflection of reinforced members, and the span-to-depth rule."""

from contextlib import nullcontext
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Value, sqrt, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.clauses.bending import STRONGER_SECTION, limit_moment
from calcdoc.structures.concrete.clauses.cracking import Elastic, Member, Service
from calcdoc.structures.concrete.clauses.outline import Reduced, Steel, cracked_section, reduced_section

STIFFER = "збільшити висоту перерізу або площу розтягнутої арматури"
_CURVATURE, _INTERPOLATION = CONCRETE_LECTURES.at("п. 1.2"), EN_CONCRETE.at("п. 7.4.3")
_SUM = CONCRETE_LECTURES.at("формула (1.17)")
# The relative moment at which the neutral axis reaches the tension steel.
_WHOLE_DEPTH = 0.48
_FULL = "Кривизна від нетривалої дії повного навантаження"
_LONG = "Кривизна від тривалої дії тривалого навантаження"
_SHORT = "Кривизна від нетривалої дії тривалого навантаження"

INTERPOLATED_CURVATURE = Departure(
    "кривизну визначають інтерполяцією між станами без тріщин і з тріщинами", _INTERPOLATION
)
_STRESS_CORRECTION = Departure(
    "граничне відношення прольоту до висоти збільшують, якщо напруження в арматурі низьке",
    EN_CONCRETE.at("п. 7.4.2"),
    eases=True,
)


@dataclass(frozen=True)
class TopSteel:
    """Bars in the compressed zone, `a` below its face."""

    area: Value
    a: Value


class Demand(NamedTuple):
    """The neutral axis and the steel that a moment needs in the ultimate state."""

    x: Value
    A_s: Value
    A_top: Value | None = None


def stress_block(note: Note, M: Value, member: Member, top: TopSteel | None = None, index: str = "") -> Demand:
    """`index` marks the symbols of a second load. Only a block without one is tested against the limit."""
    tail, d, flange, b = f",{index}" if index else "", member.d, member.outline.top, member.outline.b
    f_cd, f_yd = member.concrete.f_cd, member.rebar.f_yd
    moment: Expr = M
    extra: list[Expr] = []
    A_top = None
    with note.units("кН", "см"):
        if flange and M <= f_cd * flange.width * flange.thickness * (d - 0.5 * flange.thickness):
            note.text("Стиснута зона не виходить за межі полиці, тому переріз розглядаємо як прямокутний.")
            b = flange.width
        elif flange:
            N_ov = note.step(
                f"N_ov{tail}", f_cd * member.outline.overhang(flange), "Зусилля у звисах повністю стиснутої полиці"
            )
            moment, extra = M - N_ov * (d - 0.5 * flange.thickness), [N_ov / f_yd]
        alpha = note.step(f"alpha_m{tail}", moment / (f_cd * b * d**2), "Відносний момент")
        if top or not index:
            with note.scope(index) if index else nullcontext():
                alpha_R = limit_moment(note, member.concrete, member.rebar)
            if top and not note.decide(alpha <= alpha_R, "стиснута арматура не потрібна", "потрібна стиснута арматура"):
                f_c = member.rebar.f_yd_compression
                A_top = note.step(
                    f"A'_s,req{tail}",
                    (alpha - alpha_R) * f_cd * b * d**2 / (f_c * (d - top.a)),
                    "Потрібна площа стиснутої арматури",
                )
                if not index:
                    note.require(
                        "compression_steel",
                        A_top <= top.area,
                        "Площа стиснутої арматури",
                        yes="стиснутої арматури достатньо",
                        advice="збільшити площу стиснутої арматури",
                    )
                alpha, moment, extra = alpha_R, alpha_R * f_cd * b * d**2, [*extra, A_top * f_c / f_yd]
            elif not top:
                note.require(
                    "compression_zone",
                    alpha <= alpha_R,
                    "Обмеження висоти стиснутої зони",
                    yes="стиснута арматура за розрахунком не потрібна",
                    no="стиснута зона бетону зруйнується раніше, ніж арматура досягне межі текучості",
                    advice=STRONGER_SECTION,
                )
        if alpha >= _WHOLE_DEPTH:
            note.require(
                "neutral_axis",
                alpha < _WHOLE_DEPTH,
                "Висота стиснутої зони під експлуатаційним навантаженням",
                no="стиснута зона досягає розтягнутої арматури, і кривизну цим способом визначити не можна",
                advice=STRONGER_SECTION,
            )
        table = CONCRETE_LECTURES.at("дод. А")
        xi = note.step(f"xi{tail}", (1 - sqrt(1 - 2 * alpha)) / 0.8, "Відносна висота стиснутої зони", source=table)
        zeta = note.step(f"zeta{tail}", 1 - 0.4 * xi, "Відносне плече внутрішньої пари сил")
        A_s = note.step(
            f"A_s,req{tail}", total([moment / (zeta * f_yd * d), *extra]), "Потрібна площа розтягнутої арматури"
        )
        return Demand(note.step(f"x{tail}", xi * d, "Висота стиснутої зони"), A_s, A_top)


class Strains(NamedTuple):
    """Of the steel and of the two faces."""

    x: Value
    steel: Value
    top: Value
    bottom: Value


def _strains(note: Note, member: Member, demand: Demand, tail: str = "") -> Strains:
    x, rebar = demand.x, member.rebar
    sigma = note.step(
        f"sigma_s{tail}", rebar.f_yd * demand.A_s / member.A_s, "Напруження в арматурі", unit="МПа", source=_CURVATURE
    )
    steel = note.step(f"eps_s{tail}", sigma / rebar.E_s, "Деформація арматури")
    top = note.step(f"eps_c1{tail}", steel * x / (member.d - x), "Деформація стиснутої грані")
    bottom = note.step(f"eps_c2{tail}", top * (member.outline.h - x) / x, "Деформація розтягнутої грані")
    return Strains(x, steel, top, bottom)


def curvature_by_strains(
    note: Note, member: Member, M: Service, creep: Value, demand: Demand | None = None, top: TopSteel | None = None
) -> tuple[Value, Strains]:
    """The manual's curvature, from the ultimate stress block of each load. `demand` is that of the whole load."""
    h = member.outline.h
    with note.units("кН", "см"):
        note.text(
            "Кривизну $chi = 1/r$ визначаємо за деформаціями граней перерізу з тріщиною, не враховуючи роботи "
            "розтягнутого бетону. Розглядаємо повне експлуатаційне навантаження.",
            _CURVATURE,
        )
        index = "" if demand else "ser"
        full = lasting = _strains(
            note, member, demand or stress_block(note, M.full, member, top, index), index and ",ser"
        )
        if M.lasting is None:
            return note.step("chi", (full.top + full.bottom) / h, _FULL, source=_CURVATURE), full
        if M.lasting is not M.full:
            chi_2 = note.step("chi_2", (full.top + full.bottom) / h, _FULL, source=_CURVATURE)
            note.text("Повторюємо обчислення для тривалої частини навантаження.")
            lasting = _strains(note, member, stress_block(note, M.lasting, member, top, "l"), ",l")
        note.text(
            "Приймаємо, що за тривалої дії навантаження деформація стиснутої грані зростає на деформацію повзучості, "
            "а деформація арматури не змінюється."
        )
        long_term = ((1 + creep) * lasting.top + lasting.steel) / member.d
        if M.lasting is M.full:
            return note.step("chi", long_term, _LONG), full
        chi_1 = note.step("chi_1", long_term, _LONG)
        chi_3 = note.step("chi_3", (lasting.top + lasting.bottom) / h, _SHORT)
        return note.step("chi", chi_1 + chi_2 - chi_3, "Повна кривизна", source=_SUM), full


class LongTerm(NamedTuple):
    """A section with the concrete's effective modulus `E`, whole and cracked."""

    E: Value
    alpha: Value
    whole: Reduced
    x: Value
    I_cr: Value


def curvature_by_interpolation(
    note: Note, member: Member, elastic: Elastic, M: Service, creep: Value, shrinkage: Value | None = None
) -> tuple[Value, Value | None]:
    """The code's curvature under the load, and that from shrinkage if it is given."""
    with note.units("кН", "см"):
        note.text("Кривизну $chi = 1/r$ визначаємо інтерполяцією між станами без тріщин і з тріщинами.", _INTERPOLATION)
        zeta = _cracked_share(note, member, elastic, M)

        def curvature(name: str, moment: Value, modulus: Value, whole: Value, cracked: Value, phrase: str) -> Value:
            formula = moment / modulus * (zeta / cracked + (1 - zeta) / whole) if zeta else moment / (modulus * whole)
            return note.step(name, formula, phrase)

        short = member.concrete.E_cm, elastic.whole.inertia, elastic.I_cr
        if M.lasting is None and shrinkage is None:
            return curvature("chi", M.full, *short, _FULL), None
        aged = _long_term(note, member, elastic, creep, is_cracked=bool(zeta))
        long = aged.E, aged.whole.inertia, aged.I_cr
        if M.lasting is None:
            chi = curvature("chi", M.full, *short, _FULL)
        elif M.lasting is M.full:
            chi = curvature("chi", M.full, *long, _LONG)
        else:
            chi_1 = curvature("chi_1", M.lasting, *long, _LONG)
            chi_2, chi_3 = curvature("chi_2", M.full, *short, _FULL), curvature("chi_3", M.lasting, *short, _SHORT)
            chi = note.step("chi", chi_1 + chi_2 - chi_3, "Повна кривизна", source=_SUM)
        return chi, shrinkage and _shrink(note, member, aged, zeta, shrinkage)


def shrinkage_curvature(
    note: Note, member: Member, elastic: Elastic, M: Service, creep: Value, shrinkage: Value
) -> Value:
    """To go with `curvature_by_strains`: the manual has no rule of its own for it."""
    with note.units("кН", "см"):
        zeta = _cracked_share(note, member, elastic, M)
        return _shrink(note, member, _long_term(note, member, elastic, creep, is_cracked=bool(zeta)), zeta, shrinkage)


def _cracked_share(note: Note, member: Member, elastic: Elastic, M: Service) -> Value | None:
    M_cr = note.step(
        "M_cr",
        member.concrete.f_ctm * elastic.whole.W,
        "Момент, за якого розтяг у бетоні досягає його міцності",
        unit="кН·м",
        meaning="пружний момент утворення тріщин",
    )
    if note.decide(M.full <= M_cr, "переріз працює без тріщин", "у перерізі є тріщини"):
        return None
    return distribution(note, M_cr, M.full, is_lasting=M.lasting is not None)


def _long_term(note: Note, member: Member, elastic: Elastic, creep: Value, *, is_cracked: bool) -> LongTerm:
    phrase = "Модуль деформацій бетону за тривалої дії навантаження"
    E = note.step("E_c,eff", member.concrete.E_cm / (1 + creep), phrase, unit="МПа")
    alpha = note.step("alpha_e,l", member.rebar.E_s / E, "Коефіцієнт приведення за тривалої дії навантаження")
    whole = reduced_section(note, elastic.gross, [Steel(alpha, member.A_s, member.a)], "l")
    if not is_cracked:
        return LongTerm(E, alpha, whole, elastic.x, elastic.I_cr)
    return LongTerm(E, alpha, whole, *cracked_section(note, member.outline, [Steel(alpha, member.A_s, member.d)], "l"))


def _shrink(note: Note, member: Member, aged: LongTerm, zeta: Value | None, shrinkage: Value) -> Value:
    arm = (aged.whole.y - member.a) / aged.whole.inertia
    if zeta:
        arm = zeta * ((member.d - aged.x) / aged.I_cr) + (1 - zeta) * arm
    return note.step("chi_cs", shrinkage * aged.alpha * member.A_s * arm, "Кривизна від усадки", source=_INTERPOLATION)


def distribution(note: Note, M_cr: Value, M: Value, *, is_lasting: bool) -> Value:
    ratio = (M_cr / M) ** 2
    phrase = f"Частка стану з тріщинами за {'тривалого' if is_lasting else 'короткочасного'} навантаження"
    return note.step("zeta_cr", 1 - (0.5 * ratio if is_lasting else ratio), phrase, source=_INTERPOLATION)


def load_deflection(note: Note, name: str, k_m: Expr, chi: Value, span: Value) -> Value:
    with note.units("кН", "см"):
        return note.step(
            name, k_m * chi * span**2, "Прогин від навантаження", source=CONCRETE_LECTURES.at("формула (1.18)")
        )


def check_deflection(note: Note, f: Value, span: Value, limit: Value, advice: str = STIFFER) -> None:
    with note.units("кН", "см"):
        f_u = note.step("f_u", limit * span, "Граничний прогин")
    note.result(f)
    source = CONCRETE_LECTURES.at("формула (1.12)")
    if f < 0:
        note.text("Елемент залишається вигнутим угору, тому з граничним прогином порівнюємо вигин.")
    size = abs(f) if f < 0 else f
    note.check("deflection", size <= f_u, "Прогин", yes="жорсткість достатня", advice=advice, source=source)


def span_to_depth(note: Note, member: Member, demand: Demand, span: Value, K: Value) -> tuple[Value, Value]:
    """The ratio and its limit. Ratios of steel are taken on the web."""
    b, d, flange = member.outline.b, member.d, member.outline.top
    root = sqrt(member.concrete.f_ck.bare("МПа"))
    with note.units("кН", "см"):
        rho_0 = note.step("rho_0", root / 1000, "Довідковий коефіцієнт армування")
        rho = note.step("rho", demand.A_s / (b * d), "Потрібний коефіцієнт армування")
        top = demand.A_top and note.step(
            "rho'", demand.A_top / (b * d), "Потрібний коефіцієнт армування стиснутої зони"
        )
        if note.decide(rho <= rho_0, "переріз армований слабко", "переріз армований сильно"):
            basic, number = 11 + 1.5 * root * rho_0 / rho + 3.2 * root * (rho_0 / rho - 1) ** 1.5, "1.13"
        elif top:
            basic, number = 11 + 1.5 * root * rho_0 / (rho - top) + root / 12 * sqrt(top / rho_0), "1.14"
        else:
            basic, number = 11 + 1.5 * root * rho_0 / rho, "1.14"
        limit: Expr = note.step(
            "lambda_0",
            K * basic,
            "Базове граничне відношення прольоту до робочої висоти",
            source=CONCRETE_LECTURES.at(f"формула ({number})"),
        )
        k_s = note.step(
            "k_sigma",
            500 * member.A_s / (member.rebar.f_yk.bare("МПа") * demand.A_s),
            "Поправка на рівень напружень в арматурі",
            source=CONCRETE_LECTURES.at("формула (1.15)"),
        )
        if (k_s >= 1 and note.by_code(_STRESS_CORRECTION)) or note.decide(
            k_s < 1,
            "поправка зменшує граничне відношення, і її враховуємо",
            "поправка лише збільшила б граничне відношення, і в запас її не враховуємо",
        ):
            limit = k_s * limit
        if flange and flange.width > 3 * b:
            note.text("Полиця більш ніж утричі ширша за ребро, тому вводимо множник 0,8.", EN_CONCRETE.at("п. 7.4.2"))
            limit = 0.8 * limit
        if not isinstance(limit, Value):
            limit = note.step("lambda_u", limit, "Граничне відношення прольоту до робочої висоти")
        return note.step("lambda", span / d, "Відношення прольоту до робочої висоти"), limit
