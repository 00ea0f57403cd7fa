"""A simply supported prestressed beam or slab of constant section under a uniform load."""

from calcdoc.errors import CalculationError
from calcdoc.fields import flag, group, named, quantity
from calcdoc.formula import Expr, Value, fraction, pi
from calcdoc.mechanics.beams import SPAN_CURVATURE, uniform_forces
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import bar_area
from calcdoc.structures.concrete.clauses.cracking import CrackLimits, Service, modular_ratio
from calcdoc.structures.concrete.clauses.deflection import check_deflection
from calcdoc.structures.concrete.clauses.outline import Gross, Outline, gross_section, outline_of, voided_contour
from calcdoc.structures.concrete.clauses.prestress import bending, in_service, losses, shear, tendons
from calcdoc.structures.concrete.clauses.prestress.bending import Beam, Passive
from calcdoc.structures.concrete.clauses.prestress.losses import Tensioning
from calcdoc.structures.concrete.clauses.prestress.selection import select_prestressing
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement
from calcdoc.structures.concrete.clauses.serviceability import service_moments
from calcdoc.structures.concrete.clauses.shear import Zone
from calcdoc.structures.concrete.keys import serviceability as service
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, parse_bars, rebar_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor

_CORNER = 30


class PrestressedBeam(Element):
    """Losses, transfer, bending, cracks, deflection and shear, by chapters 1 and 2 of the concrete lectures.

    The tendons are straight, bonded and in the tension zone only; they are selected first, and then the links are.
    An initial stress left open is the greatest allowed; if no tendons pass with it, it is lowered in steps of 10 %
    down to 60 %. Loads are characteristic, and the self-weight is added. Ordinary `bars` may lie beside
    the tendons. A section with voids is treated as an I, with its least web in shear. `has_links: false` checks a
    slab's uncracked end by its principal tension. Cracks are opened by the whole service load, with the prestress as
    an outside force; the deflection and the camber both grow by creep. Losses are as in `prestress/losses`.
    `gamma_n` raises the load for strength alone.

    The lectures raise the tendons' strength by 1.1–1.2 (applied here to the design strength f_pd, and only where the
    compressed zone allows the strain), allow for plastic strain before cracking, and add the concrete's share of
    shear to the links'. `method: code` does none of the three. Steel that the element selects passes by both methods
    wherever some choice does.
    """

    title = "Розрахунок попередньо напруженої балки"
    task = (
        "Потрібно розрахувати шарнірно опертий попередньо напружений елемент сталого перерізу за міцністю нормальних "
        "і похилих перерізів, тріщиностійкістю та прогином."
    )

    span: Value = quantity("l_0", "Розрахунковий проліт", "м", usual=(4, 24))
    bearing: Value = quantity("c", "Відстань від торця до осі опори", "мм", default="150 мм", usual=(40, 500))
    section: Shape = group("Переріз", Shape)
    unit_weight: Value = quantity(
        "gamma_b",
        "Питома вага залізобетону",
        "кН/м³",
        default="25 кН/м³",
        usual=(18, 26),
        sign="non-negative",
        basis="characteristic",
    )
    permanent_load: Value = quantity(
        "g_k",
        "Характеристичне постійне навантаження без власної ваги",
        "кН/м",
        usual=(0, 150),
        sign="non-negative",
        basis="characteristic",
    )
    permanent_load_factor: Value = quantity(
        "gamma_f,g", "Коефіцієнт надійності для постійного навантаження", default="1,1", usual=(1, 1.35), basis="factor"
    )
    live_load: Value = quantity(
        "v_k", "Характеристичне змінне навантаження", "кН/м", usual=(1, 150), basis="characteristic"
    )
    live_load_factor: Value = quantity(
        "gamma_f,v", "Коефіцієнт надійності для змінного навантаження", default="1,2", usual=(1, 1.5), basis="factor"
    )
    gamma_n: Value = reliability_factor()
    long_term_share: Value = service.long_term_share("Тривала частка змінного навантаження", "0,5")
    concrete: Concrete = concrete_class()
    prestress: Prestress = group("Попереднє напруження", Prestress)
    rebar: Rebar = rebar_class("Клас звичайної арматури", default="А400С")
    bars: Bars | None = named("Звичайна розтягнута арматура", parse_bars, default=None)
    bar_axis: Value = quantity(
        "a_s", "Відстань від розтягнутої грані до осі звичайних стержнів", "мм", default="35 мм", usual=(15, 80)
    )
    has_links: bool = flag("Є поперечна арматура", default=True)
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А400С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 400), auto=True)
    exposure: Exposure = service.exposure_class()
    crack_limit: Value | None = service.crack_limit()
    deflection_limit: Value = service.deflection_limit()

    def unused(self) -> set[str]:
        idle = set() if self.bars else {"rebar", "bar_axis"}
        idle |= set() if self.has_links else {"link_rebar"}
        return idle | ({"gamma_n"} if self.gamma_n.number == 1 else set())

    def verify(self) -> None:
        self.prestress.suit(self.concrete, self.section.height)
        service.require_crack_limit(self.exposure, self.crack_limit, is_prestressed=True)
        if self.span < 3 * self.section.height:
            raise CalculationError("проліт має бути щонайменше втричі більшим за висоту перерізу", "span")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
            if self.bar_axis > self.section.height / 4 or self.bar_axis.to("мм") <= self.bars.diameters[0] / 2:
                raise CalculationError("звичайні стержні мають лежати в нижній чверті перерізу", "bar_axis")
        if not self.has_links and (self.links or self.link_spacing):
            raise CalculationError("поперечну арматуру задано для елемента, в якому її немає", "has_links")
        if self.links:
            self.links.steel(self.link_rebar, "links")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "анкерування арматури та міцність торців на розколювання й місцевий стиск",
            "міцність під час обтиску, перевезення та монтажу",
            "розкриття похилих тріщин",
        )
        note.section("Геометричні характеристики перерізу")
        outline = outline_of(note, self.section)
        gross = gross_section(note, outline)
        passive = self.passive_steel(note, outline)
        M_Ed, V, M = self.forces(note, gross)

        note.section("Рівень попереднього напруження")
        keys, limits = self.prestress, CrackLimits(self.exposure, self.crack_limit)
        length = keys.length or note.step("l", self.span + 2 * self.bearing, "Довжина елемента")
        plan = bending.plan_tensioning(note, keys, self.concrete, length)

        def verify(note: Note, plan: Tensioning, placement: Placement) -> tuple[Beam, Value]:
            beam = bending.prestress_beam(
                note, plan, outline, gross, placement, M.lasting, passive, voided_contour(self.section)
            )
            note.section("Стадія обтиску")
            note.text("Розглядаємо переріз біля торця, де власна вага не послаблює дії обтиску.")
            losses.check_transfer(note, plan, beam.forces.transfer, beam.section.whole, outline.h, beam.e)
            note.section("Міцність нормального перерізу")
            M_Rd = bending.check_bending(note, beam, M_Ed)
            note.section("Утворення та розкриття тріщин")
            M_dec, cracked = in_service.check_cracks(note, beam, M, limits, M_Ed, M_Rd)
            note.section("Прогин")
            f = in_service.net_deflection(note, beam, M, M_dec, cracked, self.span, SPAN_CURVATURE, fraction(1, 8))
            check_deflection(note, f, self.span, self.deflection_limit, "збільшити висоту перерізу")
            return beam, M_dec

        def check_web(note: Note, verified: tuple[Beam, Value]) -> Zone | None:
            beam, M_dec = verified
            return self.check_web(note, beam, V, M_Ed, M_dec)

        force: Expr = M_Ed / outline.h - passive.rebar.f_yd * passive.area if passive else M_Ed / outline.h
        sets = tendons.tendon_options(keys, force / (keys.steel.gamma_p * keys.steel.f_pd), outline.tension_width)
        options = [tendons.place(it, keys, outline.tension_width, _CORNER if passive else 0) for it in sets]
        if zone := check_web(note, select_prestressing(note, plan, options, verify, later=check_web)):
            legs = int(self.section.voids.number) + 1 if self.section.voids else 2
            shear.design_links(note, zone, shear.LinkKeys(self.link_rebar, self.links, self.link_spacing, legs))

    def passive_steel(self, note: Note, outline: Outline) -> Passive | None:
        if self.bars is None:
            return None
        rebar, area = self.bars.steel(self.rebar), bar_area(note, "A_s", self.bars, "Площа звичайної арматури")
        with note.units("кН", "см"):
            d = note.step("d_1", outline.h - self.bar_axis, "Робоча висота для звичайної арматури")
        return Passive(self.bars, rebar, area, modular_ratio(note, self.concrete, rebar), self.bar_axis, d)

    def forces(self, note: Note, gross: Gross) -> tuple[Value, Value, Service]:
        note.section("Навантаження та зусилля")
        shape = self.section
        area: Expr = gross.A
        if shape.voids and shape.void_diameter:
            area = shape.width * shape.height - shape.voids * pi * shape.void_diameter**2 / 4
        weight = note.step("g_w", self.unit_weight * area, "Власна вага одного метра елемента")
        permanent = self.permanent_load + weight
        load = self.permanent_load_factor * permanent + self.live_load_factor * self.live_load
        q = note.step("q", bending.with_reliability(load, self.gamma_n), "Розрахункове навантаження")
        M_Ed, V = uniform_forces(note, q, self.span, ("M_Ed", "V_Ed"))
        note.result(M_Ed, V)
        return M_Ed, V, service_moments(note, self.span, permanent, self.live_load, self.long_term_share)

    def check_web(self, note: Note, beam: Beam, V: Value, M_Ed: Value, M_dec: Value) -> Zone | None:
        """Returns the zone that takes links, if the member has any."""
        note.section("Міцність похилого перерізу")
        shape, gross, b = self.section, beam.section.gross, beam.outline.b
        length = shear.transfer_length(note, beam)
        note.text("Обтиск визначаємо там, де лінія, проведена від опори під кутом 45°, перетинає центральну вісь.")
        share = shear.transferred_share(note, self.bearing + gross.y, length)
        if shape.voids and shape.void_diameter:
            with note.units("Н", "мм"):
                b = note.step(
                    "b_w,min", shape.width - shape.voids * shape.void_diameter, "Найменша сумарна ширина ребер"
                )
        web = shear.Web(b, beam.d, gross.A, share)
        if self.has_links:
            return shear.web_zone(note, beam, web, V)
        shear.check_without_links(note, beam, web, V, M_Ed, M_dec)
        note.unchecked("чи дозволено не ставити в цьому елементі конструктивної поперечної арматури")
        return None
