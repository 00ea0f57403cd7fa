"""A simply supported prestressed crane beam of T or I section."""

from functools import partial

from calcdoc.errors import CalculationError
from calcdoc.fields import group, quantity
from calcdoc.formula import Value, amount, maximum
from calcdoc.mechanics.moving_loads import greatest_deflection
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import fatigue
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Symbols
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.cracking import CrackLimits, Service
from calcdoc.structures.concrete.clauses.deflection import check_deflection
from calcdoc.structures.concrete.clauses.outline import Outline, gross_section, outline_of
from calcdoc.structures.concrete.clauses.prestress import bending, in_service, losses, shear, tendons
from calcdoc.structures.concrete.clauses.prestress.bending import Beam, with_reliability
from calcdoc.structures.concrete.clauses.prestress.cracking import MORE_PRESTRESS, Cracked
from calcdoc.structures.concrete.clauses.prestress.losses import Tensioning
from calcdoc.structures.concrete.clauses.prestress.selection import select_prestressing
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement
from calcdoc.structures.concrete.clauses.shear import Zone
from calcdoc.structures.concrete.elements.crane_beam.forces import CraneForces, crane_beam_forces, governing_cranes
from calcdoc.structures.concrete.keys import serviceability as service
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.crane import wheel_loads, wheel_offsets
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT
from calcdoc.structures.loads.keys.crane import Crane
from calcdoc.structures.loads.keys.reliability import reliability_factor

_METHOD = CONCRETE_LECTURES.at("п. 3.14")
_WEIGHT_FACTOR = amount("1,1").named("gamma_f,g", "коефіцієнт надійності для постійного навантаження").marked("factor")
_FLANGE_AXIS = amount("40 мм").named("a_h", "прийнята відстань від краю полиці до осі стержнів")
_FLANGE_BAR_SIZES = (10, 25)


class CraneBeam(Element):
    """A crane beam under one crane or two, buffer to buffer, by section 3.14 of the concrete lectures.

    Moments and shears are enveloped by influence lines. The tendons are selected for transfer, bending, cracks,
    deflection and fatigue by the rules of `prestress/beam`, which also tells how `method: code` differs; then the
    links, and the bars with which the top flange alone resists the trolley's braking. Cracks and deflection take the
    characteristic wheel loads with the combination factor, and only the cranes' own deflection is limited. Fatigue
    takes one crane times `usage_factor`, under which the soffit must stay compressed, and follows
    `concrete/fatigue`. The web is taken at its thinnest along the whole span. The lectures apply no dynamic factor;
    give `dynamic_factor` where the crane's duty needs one. `gamma_n` raises the loads for strength alone. Where one
    crane at its full weight would do more than the reduced pair, the combination factor is dropped.
    """

    title = "Розрахунок підкранової балки"
    task = (
        "Потрібно розрахувати розрізну попередньо напружену підкранову балку за міцністю, тріщиностійкістю, прогином "
        "і витривалістю."
    )

    span: Value = quantity("l", "Крок колон", "м", usual=(6, 12))
    bearing: Value = quantity(
        "c", "Відстань від осі колони до осі опори балки", "мм", default="150 мм", usual=(100, 300)
    )
    section: Shape = group("Переріз", Shape)
    rail_weight: Value = quantity(
        "g_r",
        "Вага рейки з кріпленням",
        "кН/м",
        default="1,5 кН/м",
        usual=(0.4, 2.5),
        sign="non-negative",
        basis="characteristic",
    )
    crane: Crane = group("Мостовий кран", Crane)
    dynamic_factor: Value = quantity("k_d", "Коефіцієнт динамічності", default="1", usual=(1, 1.2))
    gamma_n: Value = reliability_factor()
    usage_factor: Value = quantity("K_s", "Коефіцієнт використання крана", default="0,6", usual=(0.4, 0.8), at_most=1)
    age: Value = quantity("t_0", "Вік бетону на початку роботи кранів", "діб", default="180 діб", usual=(28, 365))
    concrete: Concrete = concrete_class()
    prestress: Prestress = group("Попереднє напруження", Prestress)
    rebar: Rebar = rebar_class("Клас арматури полиці", default="А400С")
    flange_bars: Bars | None = bar_set("Стержні біля кожного краю полиці")
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А400С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 400), auto=True)
    exposure: Exposure = service.exposure_class()
    crack_limit: Value | None = service.crack_limit()
    deflection_limit: Value = service.deflection_limit("1/600")

    def unused(self) -> set[str]:
        return {"gamma_n"} if self.gamma_n.number == 1 else set()

    def verify(self) -> None:
        if self.section.flange_width is None or self.section.flange_width <= 3 * _FLANGE_AXIS:
            raise CalculationError(
                "підкрановій балці потрібна верхня полиця: задайте flange_width і flange_thickness", "section"
            )
        if self.span < 3 * self.section.height + 2 * self.bearing:
            raise CalculationError("проліт має бути щонайменше втричі більшим за висоту перерізу", "span")
        self.prestress.suit(self.concrete, self.section.height)
        service.require_crack_limit(self.exposure, self.crack_limit, is_prestressed=True)
        if self.flange_bars:
            self.flange_bars.steel(self.rebar, "flange_bars")
        if self.links:
            self.links.steel(self.link_rebar, "links")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "кручення від зміщення рейки та гальмування, зріз полиці в горизонтальній площині",
            "витривалість похилих перерізів і розкриття похилих тріщин",
            "вигин від обтиску та горизонтальний прогин",
            "анкерування арматури, міцність торців і кріплення до колон",
            "міцність під час обтиску, перевезення та монтажу",
        )
        note.section("Геометричні характеристики перерізу")
        outline = outline_of(note, self.section)
        gross = gross_section(note, outline)

        note.section("Навантаження")
        span = note.step("l_0", self.span - 2 * self.bearing, "Розрахунковий проліт")
        crane = governing_cranes(note, self.crane, span)
        g_k = note.step("g_k", CONCRETE_WEIGHT * gross.A + self.rail_weight, "Характеристичне постійне навантаження")
        g = note.step("g", with_reliability(_WEIGHT_FACTOR * g_k, self.gamma_n), "Розрахункове постійне навантаження")
        wheels = wheel_loads(note, crane)
        F = wheels.P_max
        if self.dynamic_factor.number != 1:
            F = note.step("P_d", self.dynamic_factor * F, "Тиск колеса з урахуванням динамічності")
        if self.gamma_n.number != 1:
            F = note.step("P_Ed", self.gamma_n * F, "Тиск колеса з урахуванням відповідальності будівлі")
        F_ser = wheels.P_max_k
        if crane.is_paired:
            F_ser = note.step("P_ser", crane.combination_factor * F_ser, "Експлуатаційний тиск колеса")

        note.section("Зусилля")
        forces = crane_beam_forces(note, crane, span, F, g)
        M_g = note.step(
            "M_g", g_k * forces.x * (span - forces.x) / 2, "Момент від характеристичного постійного навантаження"
        )
        M_c = note.step("M_c", F_ser * forces.ordinates, "Момент від експлуатаційного кранового навантаження")
        M = Service(note.step("M_ser", M_g + M_c, "Момент від повного експлуатаційного навантаження"), M_g)
        M_fat = self.repeated_moment(note, span, wheels.P_max_k)

        note.section("Рівень попереднього напруження")
        keys, limits = self.prestress, CrackLimits(self.exposure, self.crack_limit)
        plan = bending.plan_tensioning(note, keys, self.concrete, self.span)

        def verify(note: Note, plan: Tensioning, placement: Placement) -> Beam:
            beam = bending.prestress_beam(note, plan, outline, gross, placement, M_g)
            note.section("Стадія обтиску")
            note.text("Розглядаємо переріз біля торця, де власна вага не послаблює дії обтиску.")
            losses.check_transfer(note, plan, beam.forces.transfer, beam.section.whole, outline.h, beam.e)
            note.section("Міцність нормального перерізу")
            M_Rd = bending.check_bending(note, beam, forces.M)
            note.section("Утворення та розкриття тріщин")
            M_dec, cracked = in_service.check_cracks(note, beam, M, limits, forces.M, M_Rd)
            self.deflect(note, beam, span, forces, M_c, M, M_dec, cracked)
            self.endure(note, beam, M_g, M_fat, M_dec)
            return beam

        sets = tendons.tendon_options(
            keys, forces.M / (outline.h * keys.steel.gamma_p * keys.steel.f_pd), outline.tension_width
        )
        options = [tendons.place(it, keys, outline.tension_width) for it in sets]
        check_web = partial(self.check_web, V=forces.V)
        zone = check_web(note, select_prestressing(note, plan, options, verify, later=check_web))
        shear.design_links(note, zone, shear.LinkKeys(self.link_rebar, self.links, self.link_spacing))
        assert outline.top is not None
        self.brake(note, outline.top, wheels.T, forces)

    def repeated_moment(self, note: Note, span: Value, wheel: Value) -> Value:
        """The greater of two placings of one crane: both wheels astride midspan, or one wheel on it."""
        K = self.crane.wheel_base
        arm = maximum((span - K / 2) ** 2 / (2 * span), span / 4) if K < span else span / 4
        return note.step(
            "M_fat",
            self.usage_factor * wheel * arm,
            "Багаторазово повторюваний момент від одного крана",
            source=_METHOD,
        )

    def deflect(
        self,
        note: Note,
        beam: Beam,
        span: Value,
        forces: CraneForces,
        M_c: Value,
        M: Service,
        M_dec: Value,
        cracked: Cracked | None,
    ) -> None:
        note.section("Прогин")
        note.text(
            "Обмежуємо прогин від кранів; коефіцієнт знаходимо за інтегралом Мора для невигідного положення коліс.",
            losses.formula("1.16"),
        )
        length = span.to("м")
        factor = greatest_deflection(length, wheel_offsets(self.crane)) / (forces.ordinates.to("м") * length**2)
        k_m, B = note.found("k_m", factor, "", "Коефіцієнт схеми навантаження"), in_service.stiffness(note, beam)
        with note.units("кН", "см"):
            chi = M_c / B + in_service.crack_curvature(note, beam, M.full, M_dec, cracked, B) if cracked else M_c / B
            f = note.step(
                "f",
                k_m * note.step("chi", chi, "Кривизна від кранового навантаження") * span**2,
                "Прогин від кранів",
                source=losses.formula("1.18"),
            )
        check_deflection(note, f, span, self.deflection_limit, "збільшити висоту перерізу")

    def endure(self, note: Note, beam: Beam, M_g: Value, M_fat: Value, M_dec: Value) -> None:
        note.section("Витривалість")
        whole, P, h = beam.section.whole, beam.forces.final, beam.outline.h
        with note.units("кН", "см"):
            M_max = note.step("M_cyc", M_g + M_fat, "Найбільший момент циклу", unit="кН·м")
        name = "Збереження обтиску під повторюваним навантаженням"
        note.require(
            "fatigue_decompression",
            M_max <= M_dec,
            name,
            yes="тріщини закриті, і переріз працює пружно",
            advice=MORE_PRESTRESS,
        )
        strength = fatigue.fatigue_strength(note, self.concrete, self.age)
        for scope, face, arm in (("top", "верхньої", h - whole.y), ("bottom", "нижньої", whole.y)):
            note.subsection(f"Бетон {face} грані")
            with note.scope(scope, f"{face} грані"), note.units("кН", "см"):
                if scope == "top":
                    stresses = [P / whole.A + (M - P * beam.e) * arm / whole.inertia for M in (M_max, M_g)]
                else:
                    stresses = [P / whole.A + (P * beam.e - M) * arm / whole.inertia for M in (M_g, M_max)]
                most = note.step(
                    "sigma_c,max", stresses[0], "Найбільше напруження стиску в циклі", unit="МПа", signed=True
                )
                if most <= 0:
                    note.text("Протягом циклу ця грань не стиснута, тому на втому від стиску її не перевіряємо.")
                    continue
                least = note.step("sigma_c,min", stresses[1], "Найменше напруження в циклі", unit="МПа", signed=True)
                fatigue.check_concrete_fatigue(note, most, least, strength)
        note.subsection("Арматура")
        with note.units("кН", "см"):
            swing = note.step(
                "Deltasigma_fat",
                beam.section.alpha * M_fat * beam.e / whole.inertia,
                "Розмах напружень в арматурі",
                unit="МПа",
            )
        fatigue.check_steel_fatigue(note, swing, is_prestressed=True)

    def check_web(self, note: Note, beam: Beam, V: Value) -> Zone:
        note.section("Міцність похилого перерізу")
        gross = beam.section.gross
        share = shear.transferred_share(note, self.bearing + gross.y, shear.transfer_length(note, beam))
        note.text(
            "Крани рухаються вздовж усієї балки, тому поперечну арматуру ставимо з однаковим кроком по всій довжині."
        )
        return shear.web_zone(note, beam, shear.Web(beam.outline.b, beam.d, gross.A, share), V)

    def brake(self, note: Note, flange: Flange, T: Value, forces: CraneForces) -> None:
        note.section("Міцність полиці в горизонтальній площині")
        note.text(
            "Сили гальмування візків прикладені в тих самих точках, що й тиск коліс; їх сприймає лише верхня полиця.",
            _METHOD,
        )
        with note.scope("flange", "полиці"):
            M = note.step(
                "M_h", with_reliability(T * forces.ordinates, self.gamma_n), "Горизонтальний згинальний момент"
            )
            on_edge, given = Outline(flange.thickness, flange.width), self.flange_bars
            symbols = Symbols(d="d_h", place=" полиці")
            design = BarDesign(
                on_edge, self.concrete, self.rebar, given, _FLANGE_AXIS, None if given else 2, symbols=symbols
            )
            layouts = design.layouts(*_FLANGE_BAR_SIZES)
            steel = design.select(note, M, [layout for layout in layouts if len(layout.rows) == 1] or layouts)
            note.text("Такі стержні ставимо біля кожного краю полиці.")
            note.adopt("bars", "Арматура біля кожного краю полиці", steel)
