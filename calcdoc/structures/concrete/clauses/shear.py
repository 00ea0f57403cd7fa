"""Shear in members without axial force: the concrete alone, then vertical links by the truss model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.formula import Expr, Quantity, Value, amount, cbrt, empirical, maximum, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE, MONOLITHIC_MANUAL, Citation
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import bar_area, check_welding, link_diameters
from calcdoc.structures.concrete.clauses.bending import STRONGER_SECTION, Section
from calcdoc.structures.concrete.keys.materials import Bars

_METHOD = BASICS_MANUAL.at("п. 1.2.6")
_C_RD = amount("0,1385").named("C_Rd,c", "емпіричний коефіцієнт", _METHOD)
_NU = amount("0,6").named("nu_1", "коефіцієнт зниження міцності бетону з похилими тріщинами", _METHOD)
_FLATTEST_STRUT = amount("2,5")
_CLOSEST_LINKS, _LINK_PITCH = 100, 50
_NEAR_MISS = 0.85
_MORE_LINKS = "зменшити крок поперечних стержнів або збільшити їх діаметр"


@dataclass(frozen=True)
class Links:
    """The legs in one cross-section, and their spacing along the member."""

    legs: Bars
    spacing: Quantity
    rebar: Rebar

    @property
    def s_w(self) -> Value:
        return self.spacing.named("s_w", "крок поперечних стержнів")

    @property
    def weight(self) -> float:
        """Proportional to the steel in a metre of the member."""
        return sum(diameter**2 for diameter in self.legs.diameters) / self.spacing.to("мм")

    def __str__(self) -> str:
        return f"{self.legs} {self.rebar} з кроком {self.spacing}"


@dataclass(frozen=True)
class Truss:
    """`c` is the cotangent of the struts' angle."""

    z: Value
    c: Value
    V_max: Value


def concrete_shear(note: Note, section: Section, A_sl: Value, concrete: Concrete) -> Value:
    """V_Rd,c. `A_sl` is the tension steel that is anchored beyond the section."""
    b, d, f_ck = section.b, section.d, concrete.f_ck.bare("МПа")
    with note.units("Н", "мм"):
        rho = note.step("rho_l", minimum(A_sl / (b * d), 0.02), "Коефіцієнт поздовжнього армування")
        k = note.step("k", minimum(1 + sqrt(200 / d.bare("мм")), 2), "Коефіцієнт впливу висоти перерізу")
        stress = empirical(_C_RD * k * cbrt(100 * rho * f_ck), "МПа")
        by_steel = note.step(
            "V_Rd,c1", stress * b * d, "Опір бетону зрізу з урахуванням поздовжньої арматури", unit="кН", source=_METHOD
        )
        least = note.step(
            "V_Rd,c2", empirical(0.035 * sqrt(f_ck * k**3), "МПа") * b * d, "Найменший опір бетону зрізу", unit="кН"
        )
    with note.units("кН", "см"):
        return note.step("V_Rd,c", maximum(by_steel, least), "Поперечна сила, яку сприймає бетон")


def needs_links(note: Note, V: Value, V_c: Value) -> bool:
    """Records a check if the concrete suffices, and otherwise the decision to design links."""
    carried = "поперечну силу сприймає бетон"
    if V <= V_c:
        return not note.check("shear", V <= V_c, "Міцність похилого перерізу", yes=carried)
    return not note.decide(V <= V_c, carried, "поперечна арматура потрібна за розрахунком")


def truss_model(note: Note, V: Value, section: Section, concrete: Concrete) -> Truss:
    return flattest_struts(note, V, section, _NU * concrete.f_cd, _METHOD, STRONGER_SECTION)


def flattest_struts(note: Note, V: Value, section: Section, strength: Expr, source: Citation, advice: str) -> Truss:
    """Those that carry `V`, from 45° down to 21,8°. `strength` is that of the concrete in them."""
    with note.units("кН", "см"):
        z = note.step("z", 0.9 * section.d, "Плече внутрішньої пари сил")
        strut = section.b * z * strength
        reserve = note.step(
            "k_theta",
            strut / V,
            "Найбільша сума $ctg(theta) + tg(theta)$, за якої бетон витримує стиск у похилих смугах",
        )
        phrase = "Котангенс кута $theta$ нахилу стиснутих смуг"
        if note.decide(reserve >= 2.9, "смуги можуть мати найменший допустимий нахил", "смуги мають бути крутішими"):
            c = note.accept("c_theta", _FLATTEST_STRUT, phrase)
        elif reserve > 2:
            greatest = note.step(
                "c_theta,max", (reserve + sqrt(reserve**2 - 4)) / 2, "Найбільший можливий котангенс кута"
            )
            c = note.round("c_theta", greatest, "0,01", phrase, "down")
        else:
            c = note.accept("c_theta", "1", f"{phrase}, за якого вони найміцніші")
        V_max = note.step(
            "V_Rd,max", strut / (c + 1 / c), "Поперечна сила, яку витримують стиснуті смуги бетону", source=source
        )
    note.check(
        "struts",
        V <= V_max,
        "Міцність стиснутих смуг бетону",
        yes="міцність стиснутих смуг забезпечено",
        advice=advice,
    )
    return Truss(z, c, V_max)


def check_link_spacing(note: Note, s: Value, d: Value) -> None:
    with note.units("кН", "см"):
        widest = note.step(
            "s_w,max", 0.75 * d, "Найбільший допустимий крок поперечних стержнів", unit="мм", source=_METHOD
        )
    note.check(
        "link_spacing",
        s <= widest,
        "Крок поперечної арматури",
        yes="крок допустимий",
        advice="зменшити крок поперечних стержнів",
        limit=True,
    )


def check_links(
    note: Note, V: Value, V_c: Value, truss: Truss, section: Section, concrete: Concrete, links: Links
) -> None:
    """The manual adds the concrete's share to that of the links; the code lets the links carry all."""
    rebar, s = links.rebar, links.s_w
    note.text(f"Приймаємо поперечну арматуру {links}.")
    A_sw = _link_area(note, links)
    with note.units("кН", "см"):
        V_s = note.step(
            "V_Rd,s",
            A_sw / s * truss.z * rebar.f_ywd * truss.c,
            "Поперечна сила, яку сприймає арматура",
            source=_METHOD,
        )
        by_code, phrase = minimum(V_s, truss.V_max), "Несуча здатність похилого перерізу"
        if note.method == "manual":
            V_Rd = note.step("V_Rd", V_c + by_code, phrase, source=_METHOD)
        else:
            V_Rd = note.step("V_Rd", by_code, phrase, source=EN_CONCRETE.at("п. 6.2.3"))
        holds = note.check(
            "shear",
            V <= V_Rd,
            "Міцність похилого перерізу",
            yes="міцність похилого перерізу забезпечено",
            advice=_MORE_LINKS,
        )
        if holds and note.method == "manual" and V > V_s:
            note.remark(
                f"За методичними рекомендаціями опори бетону й арматури додано. За нормами всю поперечну силу має "
                f"сприймати арматура, і тоді умова міцності не виконується: {V:=} > {V_s:=}",
                EN_CONCRETE.at("п. 6.2.3"),
            )
    check_least_links(note, A_sw, section, concrete, links)


def check_truss_links(note: Note, V: Value, truss: Truss, section: Section, concrete: Concrete, links: Links) -> None:
    """Links that carry the whole force, whatever the note's method, as the monolithic floor manual sizes them."""
    f_ywd, s, source = links.rebar.f_ywd, links.s_w, MONOLITHIC_MANUAL.at()
    note.text(f"Приймаємо поперечну арматуру {links}.")
    A_sw = _link_area(note, links)
    with note.units("кН", "см"):
        required = note.step(
            "A_sw,req", V * s / (truss.z * f_ywd * truss.c), "Потрібна площа поперечних стержнів", source=source
        )
        note.check(
            "shear",
            required <= A_sw,
            "Міцність похилого перерізу",
            yes="міцність похилого перерізу забезпечено",
            advice=_MORE_LINKS,
        )
        most = note.step(
            "A_sw,max",
            _NU * concrete.f_cd * section.b * s / (2 * f_ywd),
            "Найбільша площа поперечних стержнів, яка може бути використана",
            source=source,
        )
    note.check(
        "maximum_links",
        required <= most,
        "Найбільше поперечне армування",
        yes="розміри перерізу достатні",
        advice=STRONGER_SECTION,
        limit=True,
    )
    check_least_links(note, A_sw, section, concrete, links)


def check_nominal_links(note: Note, section: Section, concrete: Concrete, links: Links) -> None:
    """A beam needs links even where the concrete carries the shear."""
    note.text(f"Поперечну арматуру призначаємо конструктивно: {links}.")
    check_least_links(note, _link_area(note, links), section, concrete, links)


def link_options(
    rebar: Rebar,
    legs: int,
    thickest_bar: float,
    d: Quantity,
    *,
    fixed: Bars | None = None,
    spacing: Quantity | None = None,
    widest: float = 300,
) -> list[Links]:
    """Lightest first: weldable diameters at multiples of 50 mm. `fixed` and `spacing` are what the input gave."""
    sets = [fixed] if fixed else [Bars.of(legs, diameter) for diameter in link_diameters(rebar, thickest_bar)]
    most = max(min(widest, 0.75 * d.to("мм")), _CLOSEST_LINKS)
    pitches = [amount(size, "мм") for size in range(_CLOSEST_LINKS, int(most) + 1, _LINK_PITCH)]
    options = [Links(bars, pitch, bars.steel(rebar)) for bars in sets for pitch in ([spacing] if spacing else pitches)]
    return sorted(options, key=lambda links: links.weight)


def select_links(
    note: Note,
    V: Value,
    V_c: Value,
    section: Section,
    concrete: Concrete,
    options: Sequence[Links],
    *,
    truss_only: bool = False,
    welded_to: Bars | None = None,
) -> Links:
    """The first of `options` that carries `V` in a beam. `truss_only` never counts the concrete's share `V_c`."""
    truss = truss_model(note, V, section, concrete) if needs_links(note, V, V_c) else None

    def verify(note: Note, links: Links) -> Links:
        if truss is None:
            check_nominal_links(note, section, concrete, links)
        elif truss_only:
            check_truss_links(note, V, truss, section, concrete, links)
        else:
            check_links(note, V, V_c, truss, section, concrete, links)
        if welded_to:
            check_welding(note, amount(links.legs.diameters[-1], "мм").named("d_w", "діаметр стержня"), welded_to)
        return links

    if truss:
        share = V if truss_only or note.method == "code" else V - V_c
        options = _without_hopeless(options, (share / (truss.z * truss.c)).to("Н/мм"))
    return note.select(options, verify)


def _without_hopeless(options: Sequence[Links], needed: float) -> Sequence[Links]:
    """Of the lightest links that are far from `needed` newtons on a millimetre, keeps the last for the note to name."""
    carried = (math.pi / 4 * links.weight * links.rebar.f_ywd.to("МПа") for links in options)
    first = next((index for index, force in enumerate(carried) if force >= _NEAR_MISS * needed), 0)
    return options[max(first - 1, 0) :]


def _link_area(note: Note, links: Links) -> Value:
    return bar_area(note, "A_sw", links.legs, "Площа поперечних стержнів в одному перерізі", "w")


def check_least_links(note: Note, A_sw: Value, section: Section, concrete: Concrete, links: Links) -> None:
    rebar, s = links.rebar, links.s_w
    with note.units("кН", "см"):
        rho = note.step("rho_w", A_sw / (s * section.b), "Коефіцієнт поперечного армування")
        f_ywk = replace(rebar.f_yk, name="f_ywk", meaning=f"характеристична міцність поперечної арматури {rebar}")
        least = 0.08 * sqrt(concrete.f_ck.bare("МПа")) / f_ywk.bare("МПа")
        rho_min = note.step(
            "rho_w,min", least, "Найменший коефіцієнт поперечного армування", source=EN_CONCRETE.at("п. 9.2.2")
        )
    note.check(
        "minimum_links",
        rho >= rho_min,
        "Мінімальне поперечне армування",
        yes="поперечної арматури не менше за мінімальну",
        advice=_MORE_LINKS,
        limit=True,
    )
    check_link_spacing(note, s, section.d)
