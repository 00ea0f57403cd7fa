"""The deflection of a reinforced beam or slab of constant section."""

from dataclasses import replace

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, group, named, quantity
from calcdoc.formula import Expr, Value, amount, fraction
from calcdoc.mechanics.beams import SPAN_CURVATURE, LoadedBeam, uniform_moment
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending, cracking, deflection
from calcdoc.structures.concrete.clauses.bar_design import outer_axis
from calcdoc.structures.concrete.clauses.bars import (
    as_bars,
    bar_area,
    beam_bars,
    check_bar_spacing,
    check_cover,
    without_hopeless,
)
from calcdoc.structures.concrete.clauses.cracking import Member, Service
from calcdoc.structures.concrete.clauses.deflection import Demand, Strains, TopSteel
from calcdoc.structures.concrete.clauses.given_section import draw_member, effective_depth, verify_steel
from calcdoc.structures.concrete.clauses.outline import Steel, gross_section, outline_of, reduced_section
from calcdoc.structures.concrete.drawings.sections import outline_section, strain_diagram
from calcdoc.structures.concrete.keys import serviceability as keys
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, parse_bars, rebar_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.element import Element

_SUPPORTS = {
    "simple": "шарнірно оперта балка",
    "cantilever": "консоль",
    "end-span": "крайній проліт нерозрізної балки або плити",
    "inner-span": "внутрішній проліт нерозрізної балки або плити",
    "flat-slab": "безбалкова плита",
}
_K = {"simple": "1,0", "cantilever": "0,4", "end-span": "1,3", "inner-span": "1,5", "flat-slab": "1,2"}
_SCHEMES = CONCRETE_LECTURES.at("табл. 1.6")


def _per_mille(strain: Value) -> str:
    return f"${strain.name}$ = {strain.converted('‰')}"


def _draw_strains(note: Note, member: Member, strains: Strains) -> None:
    contour, depth = member.outline.contour(), strains.x.to("мм")
    section = outline_section(contour, member.dots(), member.a.to("мм"), f"{member.bars} {member.rebar}")
    picture = strain_diagram(section, depth, _per_mille(strains.top), _per_mille(strains.bottom))
    caption = "Переріз і деформації від повного навантаження"
    note.figure("section", picture, caption, lead="Деформації змінюються по висоті лінійно")


def _check_placing(note: Note, member: Member) -> None:
    layout = member.layout()
    nearest = member.a if len(layout.rows) == 1 else outer_axis(layout)
    check_cover(note, nearest, as_bars(layout.rows[0]), "відсунути стержні від грані або взяти тонші")
    check_bar_spacing(note, layout, member.outline.tension_width)


class Deflection(Element):
    """The span-to-depth rule and the deflection from curvature, by section 1.2 of the concrete lectures.

    A simple span or a cantilever takes a uniform `load` or a `force`. A force stands at midspan or at the tip; with
    `force_distance` there are two, that far from each support, or one, that far from the clamp. Loads are service
    values that include the self-weight. With `moment` in place of a load, as continuous spans and flat slabs require,
    only the span-to-depth rule is checked, unless `scheme_factor` gives the k_m of formula (1.18) for that scheme.
    Bars are selected for strength, and then for stiffness; their cover and spacing are checked, given or selected.
    `shrinkage` adds its curvature by the code's rule. `prestress_force` only subtracts its short-term camber: the
    tendons add neither strength nor stiffness here (see `prestress/beam`).

    The lectures take the neutral axis from the ultimate stress block and ignore concrete in tension. They give no
    rule for long-term load, so the strain of the compressed face is multiplied by 1 + φ. `method: code` interpolates
    between the uncracked and cracked elastic sections with an effective modulus, and ignores compression steel in
    doing so. Selected bars pass by both methods wherever some choice does.
    """

    title = "Розрахунок прогину залізобетонного елемента"
    task = "Потрібно перевірити жорсткість залізобетонного елемента сталого перерізу під експлуатаційним навантаженням."

    supports: str = choice("Розрахункова схема", _SUPPORTS, default="simple")
    span: Value = quantity("l_0", "Розрахунковий проліт", "м", usual=(0.8, 18))
    load: Value | None = quantity(
        "q", "Рівномірне експлуатаційне навантаження", "кН/м", default=None, usual=(1, 300), basis="characteristic"
    )
    force: Value | None = quantity(
        "F", "Зосереджена експлуатаційна сила", "кН", default=None, usual=(1, 1000), basis="characteristic"
    )
    force_distance: Value | None = quantity("a_F", "Відстань від опори до сили", "м", default=None, usual=(0.2, 9))
    moment: Value | None = quantity(
        "M_ser",
        "Момент від експлуатаційного навантаження",
        "кН·м",
        default=None,
        usual=(1, 5000),
        basis="characteristic",
    )
    scheme_factor: Value | None = quantity(
        "k_m", "Коефіцієнт розрахункової схеми", default=None, usual=(1 / 50, 1 / 3), at_most=0.5
    )
    load_factor: Value = quantity(
        "gamma_f", "Середній коефіцієнт надійності за навантаженням", default="1,2", usual=(1, 1.5), basis="factor"
    )
    long_term_share: Value = keys.long_term_share("Тривала частка навантаження", "1")
    section: Shape = group("Переріз", Shape)
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Розтягнута арматура")
    bar_axis: Value = quantity(
        "a", "Відстань від розтягнутої грані до осі стержнів", "мм", default="50 мм", usual=(15, 120)
    )
    compression_bars: Bars | None = named("Стиснута арматура", parse_bars, default=None)
    compression_bar_axis: Value = quantity(
        "a'", "Відстань від стиснутої грані до осі стержнів", "мм", default="40 мм", usual=(15, 80)
    )
    creep: Value = keys.creep_coefficient()
    shrinkage: Value | None = quantity(
        "eps_cs", "Деформація усадки бетону", default=None, usual=(0.0001, 0.001), at_most=0.01
    )
    prestress_force: Value | None = quantity(
        "P", "Зусилля обтиску після всіх втрат", "кН", default=None, usual=(20, 5000)
    )
    prestress_eccentricity: Value | None = quantity(
        "e_op", "Ексцентриситет зусилля обтиску", "мм", default=None, usual=(20, 1000)
    )
    deflection_limit: Value = keys.deflection_limit()

    @property
    def is_cantilever(self) -> bool:
        return self.supports == "cantilever"

    @property
    def is_by_ratio(self) -> bool:
        return self.moment is not None and self.scheme_factor is None

    def unused(self) -> set[str]:
        idle = set() if self.compression_bars else {"compression_bar_axis"}
        if self.is_by_ratio:
            return idle | {"creep", "long_term_share", "deflection_limit"}
        return idle if self.long_term_share.number or self.shrinkage else idle | {"creep"}

    def verify(self) -> None:
        given = self.exactly_one("load", "force", "moment")
        if given != "moment" and self.supports not in ("simple", "cantilever"):
            raise CalculationError("для цієї схеми замість навантаження задайте момент у прольоті ключем moment", given)
        for key in ("shrinkage", "prestress_force") if self.moment else ():
            if getattr(self, key):
                raise CalculationError(
                    "цей ключ потребує відомої схеми навантаження; замість moment задайте load або force", key
                )
        if self.scheme_factor and not self.moment:
            raise CalculationError("коефіцієнт схеми задають лише разом із моментом moment", "scheme_factor")
        if self.is_by_ratio and self.deflection_limit < fraction(1, 250):
            raise CalculationError("відношення прольоту до висоти забезпечує лише прогин 1/250", "deflection_limit")
        if self.force_distance and not self.force:
            raise CalculationError("відстань задають лише разом із силою force", "force_distance")
        if self.force_distance and self.force_distance > (self.span if self.is_cantilever else self.span / 2):
            reach = "виліт консолі" if self.is_cantilever else "половину прольоту"
            raise CalculationError(f"відстань до сили має бути не більшою за {reach}", "force_distance")
        if self.load_factor < 1:
            raise CalculationError("коефіцієнт надійності має бути не меншим за 1", "load_factor")
        if (self.prestress_force is None) != (self.prestress_eccentricity is None):
            key = "prestress_force" if self.prestress_force else "prestress_eccentricity"
            raise CalculationError("ключі prestress_force і prestress_eccentricity задають разом", key)
        if self.prestress_eccentricity and self.prestress_eccentricity >= self.section.height:
            raise CalculationError("зусилля обтиску лежить поза перерізом", "prestress_eccentricity")
        verify_steel(self.section, self.bars, self.rebar, self.bar_axis)
        if self.compression_bars:
            self.compression_bars.steel(self.rebar, "compression_bars")
            if self.compression_bar_axis > self.section.height / 4:
                raise CalculationError(
                    "стиснуті стержні мають лежати у верхній чверті перерізу", "compression_bar_axis"
                )

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність похилих перерізів", "розкриття тріщин", "межі відсотка армування та анкерування стержнів"
        )
        if not self.moment or self.load_factor.number != 1:
            note.section("Зусилля")
        M, k_m = (self.moment, self.scheme_factor) if self.moment else self.statics(note)
        M_Ed = (
            M
            if self.load_factor.number == 1
            else note.step("M_Ed", self.load_factor * M, "Розрахунковий згинальний момент")
        )
        lasting = None
        if not self.is_by_ratio:
            lasting = cracking.lasting_part(note, "M_l", M, self.long_term_share, "Момент від тривалого навантаження")

        note.section("Армування перерізу")
        outline = outline_of(note, self.section)
        d = effective_depth(note, outline, self.bar_axis)

        def verify(note: Note, bars: Bars) -> None:
            rebar = bars.steel(self.rebar)
            note.text(f"{'Перевіряємо задану' if self.bars else 'Приймаємо'} розтягнуту арматуру {bars} {rebar}.")
            note.adopt("bars", "Розтягнута арматура", f"{bars} {rebar}")
            A_s = bar_area(note, "A_s", bars, "Площа розтягнутої арматури")
            self.check_member(
                note, Member(outline, self.concrete, rebar, bars, A_s, self.bar_axis, d), M_Ed, Service(M, lasting), k_m
            )

        note.select([self.bars] if self.bars else self.options(outline.tension_width, M_Ed, d), verify)

    def options(self, width: Value, M: Value, d: Value) -> list[Bars]:
        """Equal bars whose cover is no less than their diameter, in two rows only where one holds no more."""
        equal = [it.at_axis(self.bar_axis) for it in beam_bars(width, self.rebar) if len(it.bars.groups) == 1]
        covered = [it for it in equal if it.levels[0] >= 1.5 * it.rows[0][0]] or equal[:1]
        fullest_row = max((it.area for it in covered if len(it.rows) == 1), default=0)
        layouts = [it for it in covered if len(it.rows) == 1 or it.area > fullest_row]
        least = (M / (self.rebar.f_yd * d)).to("мм²")
        return [layout.bars for layout in without_hopeless(layouts, lambda layout: layout.area, least)]

    def statics(self, note: Note) -> tuple[Value, Expr]:
        """The greatest moment, and the factor k_m of the scheme."""
        span, a, F, is_cantilever = self.span, self.force_distance, self.force, self.is_cantilever
        load = self.load or F
        assert load is not None
        places: list[float]
        if not F:
            places, moment = [], uniform_moment(load, span, is_cantilever=is_cantilever)
            k_m = fraction(1, 4) if is_cantilever else SPAN_CURVATURE
        elif not a:
            places, moment = ([1.0], F * span) if is_cantilever else ([0.5], F * span / 4)
            k_m = fraction(1, 3 if is_cantilever else 12)
        else:
            share, moment = (a / span).to(""), F * a
            places = [share] if is_cantilever else [share, 1 - share]
            k_m = a / (6 * span) * (3 - a / span) if is_cantilever else fraction(1, 8) - a**2 / (6 * span**2)
        M = note.step("M_ser", moment, "Найбільший згинальний момент від експлуатаційного навантаження")
        picture = LoadedBeam(span, load, is_cantilever, places, a).with_moments(M).drawing
        note.figure("scheme", picture, "Розрахункова схема та епюра моментів", lead="Будуємо епюру згинальних моментів")
        return M, note.step("k_m", k_m, "Коефіцієнт розрахункової схеми", source=_SCHEMES)

    def check_member(self, note: Note, member: Member, M_Ed: Value, M: Service, k_m: Expr | None) -> None:
        top = None
        if self.compression_bars:
            area = bar_area(note, "A'_s", self.compression_bars, "Площа стиснутої арматури", "c")
            top = TopSteel(area, self.compression_bar_axis)
            strength = self.compression_bars.steel(self.rebar).f_yd_compression
            member = replace(member, rebar=replace(member.rebar, f_yd_compression=strength))
        demand = deflection.stress_block(note, M_Ed, member, top)
        bending.check_steel_area(note, demand.A_s, member.A_s)
        _check_placing(note, member)

        note.section("Відношення прольоту до висоти")
        K = amount(_K[self.supports]).named("K", "коефіцієнт умов спирання", CONCRETE_LECTURES.at("табл. 1.5"))
        ratio, limit = deflection.span_to_depth(note, member, demand, self.span, K)
        enough = "прогин орієнтовно не перевищує 1/250 прольоту"
        if k_m is None:
            note.check(
                "span_to_depth", ratio <= limit, "Відношення прольоту до висоти", yes=enough, advice=deflection.STIFFER
            )
            note.unchecked("прогин прямим розрахунком")
            draw_member(note, member)
            return
        note.decide(ratio <= limit, f"{enough}; уточнюємо його розрахунком", "прогин треба визначити розрахунком")
        self.deflect(note, member, M, k_m, demand if M_Ed is M.full else None, top)

    def deflect(
        self, note: Note, member: Member, M: Service, k_m: Expr, demand: Demand | None, top: TopSteel | None
    ) -> None:
        note.section("Кривизна")
        chi_cs = elastic = None
        if note.by_code(deflection.INTERPOLATED_CURVATURE):
            elastic = cracking.elastic_section(note, member)
            draw_member(note, member)
            chi, chi_cs = deflection.curvature_by_interpolation(note, member, elastic, M, self.creep, self.shrinkage)
        else:
            chi, strains = deflection.curvature_by_strains(note, member, M, self.creep, demand, top)
            _draw_strains(note, member, strains)
            if self.shrinkage:
                note.text("Кривизну від усадки визначаємо за пружними перерізами без тріщин і з тріщинами.")
                elastic = cracking.elastic_section(note, member)
                chi_cs = deflection.shrinkage_curvature(note, member, elastic, M, self.creep, self.shrinkage)
        if chi_cs is None:
            note.unchecked("прогин від усадки бетону")

        note.section("Прогин")
        f = deflection.load_deflection(note, "f_1" if chi_cs or self.prestress_force else "f", k_m, chi, self.span)
        net: Expr = f
        divisor = 2 if self.is_cantilever else 8
        with note.units("кН", "см"):
            if chi_cs:
                net += note.step("f_cs", chi_cs * self.span**2 / divisor, "Прогин від усадки")
            if self.prestress_force and self.prestress_eccentricity:
                inertia = elastic.whole.inertia if elastic else self.uncracked_inertia(note, member)
                stiffness = self.concrete.E_cm * inertia
                camber = self.prestress_force * self.prestress_eccentricity * self.span**2 / (divisor * stiffness)
                net -= note.step("f_2", camber, "Вигин від зусилля обтиску без урахування повзучості")
            if net is not f:
                f = note.step(
                    "f",
                    net,
                    "Повний прогин",
                    signed=True,
                    source=CONCRETE_LECTURES.at("формула (1.19)") if self.prestress_force else None,
                )
        deflection.check_deflection(note, f, self.span, self.deflection_limit)

    def uncracked_inertia(self, note: Note, member: Member) -> Value:
        steel = Steel(cracking.modular_ratio(note, self.concrete, member.rebar), member.A_s, member.a)
        return reduced_section(note, gross_section(note, member.outline), [steel]).inertia
