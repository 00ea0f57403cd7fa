"""Shear: the concrete alone, then vertical links by the truss model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.formula import Comparison, Expr, Quantity, Value, amount, cbrt, empirical, maximum, minimum, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE, MONOLITHIC_MANUAL, Citation
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import bar_area, check_welding, link_diameters, without_hopeless
from calcdoc.structures.concrete.clauses.bending import STRONGER_SECTION, Section
from calcdoc.structures.concrete.keys.materials import Bars

_METHOD = BASICS_MANUAL.at("п. 1.2.6")
_TRUSS = EN_CONCRETE.at("п. 6.2.3")
_LINKS_ALONE = Departure("всю поперечну силу сприймає поперечна арматура, без участі бетону", _TRUSS)
_NU = amount("0,6").named("nu_1", "коефіцієнт зниження міцності бетону з похилими тріщинами", _METHOD)
_FLATTEST_STRUT = amount("2,5")
_CLOSEST_LINKS, _LINK_PITCH = 100, 50
_MORE_LINKS = "зменшити крок поперечних стержнів або збільшити їх діаметр"
SHEAR_CHECK, SHEAR_HOLDS = "Міцність похилого перерізу", "міцність похилого перерізу забезпечено"


@dataclass(frozen=True)
class Links:
    """The legs in one cross-section, and their spacing along the member."""

    legs: Bars
    spacing: Quantity
    rebar: Rebar

    @property
    def s_w(self) -> Value:
        if isinstance(self.spacing, Value) and self.spacing.name == "s_w":
            return self.spacing
        return self.spacing.named("s_w", "крок поперечних стержнів")

    @property
    def weight(self) -> float:
        """Proportional to the steel in a metre of the member."""
        return sum(diameter**2 for diameter in self.legs.diameters) / self.spacing.to("мм")

    @property
    def force(self) -> float:
        """In newtons on a millimetre of the member."""
        return math.pi / 4 * self.weight * self.rebar.f_ywd.to("МПа")

    def __str__(self) -> str:
        return f"{self.legs} {self.rebar} з кроком {self.spacing}"


@dataclass(frozen=True)
class Truss:
    """`c` is the cotangent of the struts' angle, and `strength` that of the concrete in them."""

    z: Value
    c: Value
    V_max: Value
    strength: Expr


def concrete_stresses(
    note: Note, section: Section, A_sl: Expr, concrete: Concrete, source: Citation
) -> tuple[Expr, Expr]:
    """What cracked concrete resists with no axial force: by its tension steel `A_sl`, and at the least."""
    b, d, f_ck = section.b, section.d, concrete.f_ck.bare("МПа")
    C_Rd = amount("0,1385").named("C_Rd,c", "емпіричний коефіцієнт", source)
    with note.units("Н", "мм"):
        rho = note.step("rho_l", minimum(A_sl / (b * d), 0.02), "Коефіцієнт поздовжнього армування")
        k = note.step("k", minimum(1 + sqrt(200 / d.bare("мм")), 2), "Коефіцієнт впливу висоти перерізу")
    return empirical(C_Rd * k * cbrt(100 * rho * f_ck), "МПа"), empirical(0.035 * sqrt(f_ck * k**3), "МПа")


def concrete_shear(note: Note, section: Section, A_sl: Value, concrete: Concrete) -> Value:
    """V_Rd,c. `A_sl` is the tension steel that is anchored beyond the section."""
    b, d = section.b, section.d
    v_c, v_min = concrete_stresses(note, section, A_sl, concrete, _METHOD)
    with note.units("Н", "мм"):
        by_steel = note.step(
            "V_Rd,c1", v_c * b * d, "Опір бетону зрізу з урахуванням поздовжньої арматури", unit="кН", source=_METHOD
        )
        least = note.step("V_Rd,c2", v_min * b * d, "Найменший опір бетону зрізу", unit="кН")
    with note.units("кН", "см"):
        return note.step("V_Rd,c", maximum(by_steel, least), "Поперечна сила, яку сприймає бетон")


def needs_links(note: Note, V: Value, V_c: Value) -> bool:
    """Records a check if the concrete suffices, and otherwise the decision to design links."""
    carried = "поперечну силу сприймає бетон"
    if V <= V_c:
        return not _check_shear(note, V <= V_c, carried)
    return not note.decide(V <= V_c, carried, "поперечна арматура потрібна за розрахунком")


def _check_shear(note: Note, condition: Comparison, yes: str = SHEAR_HOLDS) -> bool:
    return note.check("shear", condition, SHEAR_CHECK, yes=yes, advice=_MORE_LINKS)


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
            c = note.round("c_theta", greatest, "0,01", phrase, "down", built=False)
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
    return Truss(z, c, V_max, strength)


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


@dataclass(frozen=True)
class Zone:
    """A length of a member with one set of links. It has no `truss` where the concrete's share `V_c` suffices."""

    V: Value
    V_c: Value
    section: Section
    concrete: Concrete
    truss: Truss | None
    source: Citation = _METHOD
    truss_only: bool = False
    """The manual, like the code, lets the links carry all. The others add the concrete's share to theirs."""
    is_slab: bool = False
    """A slab, unlike a beam, has no least amount of nominal links."""

    def select_links(self, note: Note, options: Sequence[Links], welded_to: Bars | None = None) -> Links:
        return note.select(self.candidates(options), lambda note, links: self.check_links(note, links, welded_to))

    def candidates(self, options: Sequence[Links]) -> Sequence[Links]:
        if not self.truss:
            return options
        V_c = 0 if self.truss_only else self.V_c.to("Н")
        reach = (self.truss.z * self.truss.c).to("мм")
        return without_hopeless(options, lambda links: V_c + links.force * reach, self.V.to("Н"))

    def check_links(self, note: Note, links: Links, welded_to: Bars | None = None) -> Links:
        verb = "Приймаємо поперечну арматуру" if self.truss else "Поперечну арматуру призначаємо конструктивно:"
        note.text(f"{verb} {links}.")
        with note.units("кН", "см"):
            if self.truss or not self.is_slab:
                A_sw = bar_area(note, "A_sw", links.legs, "Площа поперечних стержнів в одному перерізі", "w")
                if self.truss:
                    self._check_strength(note, self.truss, links, A_sw)
                self._check_least_amount(note, links, A_sw)
            self._check_spacing(note, links)
        if welded_to:
            check_welding(note, amount(links.legs.diameters[-1], "мм").named("d_w", "діаметр стержня"), welded_to)
        return links

    def _check_strength(self, note: Note, truss: Truss, links: Links, A_sw: Value) -> None:
        V, f_ywd, s, source = self.V, links.rebar.f_ywd, links.s_w, self.source
        most = note.step(
            "A_sw,max",
            truss.strength * self.section.b * s / (2 * f_ywd),
            "Найбільша площа поперечних стержнів, яку можна врахувати",
            source=_TRUSS,
        )
        if self.truss_only:
            phrase = "Потрібна площа поперечних стержнів"
            required = note.step("A_sw,req", V * s / (truss.z * f_ywd * truss.c), phrase, source=MONOLITHIC_MANUAL.at())
            _check_shear(note, required <= A_sw)
            name, yes = "Найбільше поперечне армування", "розміри перерізу достатні"
            note.check("maximum_links", required <= most, name, yes=yes, advice=STRONGER_SECTION, limit=True)
            return
        force = (A_sw if A_sw <= most else most) / s * truss.z * f_ywd * truss.c
        V_s = note.step("V_Rd,s", force, "Поперечна сила, яку сприймає арматура", source=source)
        by_truss, phrase = minimum(V_s, truss.V_max), "Несуча здатність похилого перерізу"
        if note.by_code(_LINKS_ALONE):
            V_Rd = note.step("V_Rd", by_truss, phrase, source=_TRUSS)
        else:
            V_Rd = note.step("V_Rd", self.V_c + by_truss, phrase, source=source)
        _check_shear(note, V <= V_Rd)

    def _check_least_amount(self, note: Note, links: Links, A_sw: Value) -> None:
        rebar = links.rebar
        rho = note.step("rho_w", A_sw / (links.s_w * self.section.b), "Коефіцієнт поперечного армування")
        f_ywk = replace(rebar.f_yk, name="f_ywk", meaning=f"характеристична міцність поперечної арматури {rebar}")
        least = 0.08 * sqrt(self.concrete.f_ck.bare("МПа")) / f_ywk.bare("МПа")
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

    def _check_spacing(self, note: Note, links: Links) -> None:
        phrase = "Найбільший допустимий крок поперечних стержнів"
        widest = note.step("s_w,max", 0.75 * self.section.d, phrase, unit="мм", source=_METHOD)
        note.check(
            "link_spacing",
            links.s_w <= widest,
            "Крок поперечної арматури",
            yes="крок допустимий",
            advice="зменшити крок поперечних стержнів",
            limit=True,
        )


def zone(note: Note, V: Value, V_c: Value, section: Section, concrete: Concrete, *, truss_only: bool = False) -> Zone:
    """Records whether a member without prestress needs links, and then its struts."""
    truss = truss_model(note, V, section, concrete) if needs_links(note, V, V_c) else None
    return Zone(V, V_c, section, concrete, truss, truss_only=truss_only)
