"""A double-pitched prestressed roof beam of I-section."""

from dataclasses import replace
from functools import partial

from calcdoc.errors import CalculationError
from calcdoc.fields import group, quantity
from calcdoc.formula import Value, amount, fraction, sqrt
from calcdoc.mechanics.beams import uniform_forces
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.cracking import CrackLimits, Service
from calcdoc.structures.concrete.clauses.deflection import check_deflection
from calcdoc.structures.concrete.clauses.outline import Gross, Outline, gross_section
from calcdoc.structures.concrete.clauses.prestress import bending, in_service, losses, shear, tendons
from calcdoc.structures.concrete.clauses.prestress.bending import Beam, with_reliability
from calcdoc.structures.concrete.clauses.prestress.losses import Tensioning
from calcdoc.structures.concrete.clauses.prestress.selection import select_prestressing
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement
from calcdoc.structures.concrete.elements.roof_beam.drawing import roof_beam
from calcdoc.structures.concrete.keys import serviceability as service
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT
from calcdoc.structures.loads.keys.reliability import reliability_factor

_METHOD = CONCRETE_LECTURES.at("п. 3.8")
_WEIGHT_FACTOR = amount("1,1").named("gamma_f,w", "коефіцієнт надійності для власної ваги").marked("factor")
_USUAL_AXIS = amount("90 мм").named("a_0", "орієнтовна відстань від низу балки до арматури")
_PEAK_SECTION = Departure("небезпечний переріз шукають там, де відношення моменту до робочої висоти найбільше")
_STRIPS = 50
_SUPPORT, _WEB = "на опорі", "на початку тонкої стінки"

Ends = dict[str, tuple[str, Outline, Gross]]
"""The sections near a support by their scopes, each with the words that place it."""


class RoofBeam(Element):
    """A roof beam under the uniform load of the roof and the snow, by section 3.8 of the concrete lectures.

    The depth grows from the supports to the ridge, so bending and cracks are checked in the critical section, at
    0.37 of the span for the slope 1/12. For any other slope, and with `method: code`, that section is where the
    moment over the effective depth peaks. Near each support the web is as wide as the bottom flange; the stress at
    transfer and shear are checked there and where the thin web begins, without help from the inclined flange. The
    deflection integrates the varying stiffness along the span. Flanges have their mean thickness. Tendons and links
    are selected unless given, by the rules of `prestress/beam`, which also tells how `method: code` differs. `links`
    are those of the thin web, and `support_links` those of the thickened ends.

    Roof loads are characteristic values on the plan. Lanterns, hung cranes and drifted snow are not covered. The
    steps `G`, `R_g` and `R_s` are the beam's weight and its design reactions from the permanent load and the snow.
    `gamma_n` raises the load for strength alone; the reactions do not hold it, since the frame applies its own.
    """

    title = "Розрахунок двосхилої кроквяної балки"
    task = (
        "Потрібно розрахувати попередньо напружену двосхилу балку покриття двотаврового перерізу за міцністю, "
        "тріщиностійкістю та прогином."
    )

    span: Value = quantity("l", "Проліт будівлі", "м", usual=(9, 24))
    spacing: Value = quantity("B_b", "Крок балок", "м", usual=(4, 12))
    bearing: Value = quantity("c", "Відстань від торця балки до осі опори", "мм", default="150 мм", usual=(100, 300))
    permanent_load: Value = quantity(
        "g_k", "Характеристична вага покриття", "кН/м²", usual=(0.5, 7), basis="characteristic"
    )
    permanent_load_factor: Value = quantity(
        "gamma_f,g", "Коефіцієнт надійності для ваги покриття", default="1,2", usual=(1, 1.35), basis="factor"
    )
    snow_load: Value = quantity(
        "s_k",
        "Характеристичне снігове навантаження на покриття",
        "кН/м²",
        usual=(0.5, 3),
        sign="non-negative",
        basis="characteristic",
    )
    snow_load_factor: Value = quantity(
        "gamma_f,s",
        "Коефіцієнт надійності для снігового навантаження",
        default="1,14",
        usual=(0.8, 1.5),
        basis="factor",
    )
    gamma_n: Value = reliability_factor()
    long_term_share: Value = service.long_term_share("Тривала частка снігового навантаження", "0,3")
    support_height: Value = quantity("h_s", "Висота балки на опорі", "мм", default="890 мм", usual=(500, 1600))
    slope: Value = quantity(
        "i", "Ухил верхнього пояса", default="1/12", usual=(0, 0.125), sign="non-negative", at_most=0.2
    )
    width: Value = quantity("b", "Товщина стінки", "мм", default="80 мм", usual=(60, 160))
    flange_width: Value = quantity("b'_f", "Ширина верхньої полиці", "мм", default="400 мм", usual=(200, 600))
    flange_thickness: Value = quantity(
        "h'_f", "Середня товщина верхньої полиці", "мм", default="185 мм", usual=(100, 300)
    )
    bottom_flange_width: Value = quantity("b_f", "Ширина нижньої полиці", "мм", default="270 мм", usual=(200, 450))
    bottom_flange_thickness: Value = quantity(
        "h_f", "Середня товщина нижньої полиці", "мм", default="210 мм", usual=(100, 350)
    )
    thickened_length: Value = quantity(
        "x_w", "Відстань від опори до початку тонкої стінки", "м", default="1,5 м", usual=(0.5, 4)
    )
    concrete: Concrete = concrete_class(default="C40/50")
    prestress: Prestress = group("Попереднє напруження", Prestress, default="К1400")
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А500С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 400), auto=True)
    support_links: Bars | None = bar_set("Поперечні стержні в одному перерізі біля опори")
    support_link_spacing: Value | None = quantity(
        "s_w,s", "Крок поперечних стержнів біля опори", "мм", usual=(50, 400), auto=True
    )
    exposure: Exposure = service.exposure_class()
    crack_limit: Value | None = service.crack_limit()
    deflection_limit: Value = service.deflection_limit()

    def unused(self) -> set[str]:
        return {"gamma_n"} if self.gamma_n.number == 1 else set()

    def verify(self) -> None:
        self.prestress.suit(self.concrete, self.support_height)
        service.require_crack_limit(self.exposure, self.crack_limit, is_prestressed=True)
        if self.flange_thickness + self.bottom_flange_thickness >= self.support_height:
            raise CalculationError("висота на опорі має бути більшою за сумарну товщину полиць", "support_height")
        if self.support_height <= 2 * _USUAL_AXIS or self.span < 4 * self.support_height + 2 * self.bearing:
            raise CalculationError("висота на опорі не відповідає прольоту; перевірте одиниці виміру", "support_height")
        if self.bottom_flange_width <= self.width:
            raise CalculationError(f"полиця має бути ширшою за стінку {self.width}", "bottom_flange_width")
        if self.flange_width < self.bottom_flange_width:
            raise CalculationError("верхня полиця має бути не вужчою за нижню", "flange_width")
        if self.thickened_length > (self.span - 2 * self.bearing) / 4:
            raise CalculationError("потовщення стінки має бути не довшим за чверть прольоту", "thickened_length")
        for key in ("links", "support_links"):
            if links := getattr(self, key):
                links.steel(self.link_rebar, key)

    def outline(self, h: Value) -> Outline:
        top, bottom = (
            Flange(self.flange_width, self.flange_thickness),
            Flange(self.bottom_flange_width, self.bottom_flange_thickness),
        )
        return Outline(self.width, h, top, bottom)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "анкерування арматури та міцність торців на розколювання й місцевий стиск",
            "міцність і стійкість під час обтиску, перевезення та монтажу",
            "відрив верхньої полиці в гребені",
            "розкриття похилих тріщин",
        )
        span, q, V, full, lasting = self.loads(note)
        x, outline = self.critical_section(note, span)
        M_Ed = note.step("M_Ed", q * x * (span - x) / 2, "Розрахунковий момент у небезпечному перерізі")
        M = Service(
            note.step("M_ser", full * x * (span - x) / 2, "Момент від повного експлуатаційного навантаження"),
            note.step("M_l", lasting * x * (span - x) / 2, "Момент від тривалого навантаження"),
        )
        note.result(x, M_Ed, V)
        gross = gross_section(note, outline)
        ends = self.end_sections(note)

        note.section("Рівень попереднього напруження")
        keys, limits = self.prestress, CrackLimits(self.exposure, self.crack_limit)
        plan = bending.plan_tensioning(note, keys, self.concrete, self.span)

        def verify(note: Note, plan: Tensioning, placement: Placement) -> Beam:
            beam = bending.prestress_beam(note, plan, outline, gross, placement, M.lasting)
            note.section("Стадія обтиску")
            for name, (where, end, concrete) in ends.items():
                note.text(f"Розглядаємо бетонний переріз {where}, не враховуючи розвантажувальної дії власної ваги.")
                with note.scope(name, where):
                    losses.check_transfer(note, plan, beam.forces.transfer, concrete, end.h, concrete.y - beam.a)
            note.section("Міцність нормального перерізу")
            M_Rd = bending.check_bending(note, beam, M_Ed)
            note.section("Утворення та розкриття тріщин")
            M_dec, cracked = in_service.check_cracks(note, beam, M, limits, M_Ed, M_Rd)
            note.section("Прогин")
            f = in_service.net_deflection(note, beam, M, M_dec, cracked, span, *self.taper_factors(note, beam, span, x))
            check_deflection(note, f, span, self.deflection_limit, "збільшити висоту балки")
            return beam

        sets = tendons.tendon_options(
            keys, M_Ed / (outline.h * keys.steel.gamma_p * keys.steel.f_pd), self.bottom_flange_width
        )
        options = [tendons.place(it, keys, self.bottom_flange_width) for it in sets]
        check_shear = partial(self.check_shear, ends=ends, q=q, V=V)
        beam = select_prestressing(note, plan, options, verify, later=partial(check_shear, with_links=False))
        check_shear(note, beam, with_links=True)

    def loads(self, note: Note) -> tuple[Value, Value, Value, Value, Value]:
        """The span, the design load and shear, and the whole and the long-term service loads."""
        note.section("Навантаження та зусилля")
        note.text("Зосереджені сили від ребер плит покриття замінюємо рівномірним навантаженням.", _METHOD)
        span = note.step("l_0", self.span - 2 * self.bearing, "Розрахунковий проліт")
        h = note.step("h_m", self.support_height + self.slope * span / 4, "Середня висота балки")
        A = note.step("A_m", self.outline(h).area(), "Середня площа перерізу")
        web = (
            self.support_height
            + self.slope * self.thickened_length / 2
            - self.flange_thickness
            - self.bottom_flange_thickness
        )
        thickening = 2 * (self.bottom_flange_width - self.width) * web * (self.thickened_length + self.bearing)
        volume = note.step("Omega_w", thickening, "Об’єм потовщень стінки біля опор")
        G = note.step("G", CONCRETE_WEIGHT * (A * self.span + volume), "Вага балки")
        weight = note.step("g_w", G / self.span, "Власна вага одного метра балки")
        roof, snow = self.permanent_load * self.spacing, self.snow_load * self.spacing
        g = note.step(
            "g", self.permanent_load_factor * roof + _WEIGHT_FACTOR * weight, "Розрахункове постійне навантаження"
        )
        s = note.step("s", self.snow_load_factor * snow, "Розрахункове снігове навантаження")
        q = note.step("q", with_reliability(g + s, self.gamma_n), "Повне розрахункове навантаження")
        full = note.step("q_ser", roof + weight + snow, "Повне експлуатаційне навантаження")
        lasting = note.step("q_l", roof + weight + self.long_term_share * snow, "Тривале навантаження")
        _, V = uniform_forces(note, q, span)
        R_g = note.step("R_g", g * self.span / 2, "Тиск на колону від постійного навантаження")
        note.result(G, R_g, note.step("R_s", s * self.span / 2, "Тиск на колону від снігу"))
        return span, q, V, full, lasting

    def critical_section(self, note: Note, span: Value) -> tuple[Value, Outline]:
        note.section("Небезпечний переріз")
        phrase, slope = "Відстань від опори до небезпечного перерізу", self.slope
        if not slope.number:
            x = note.step("x_0", span / 2, phrase)
        else:
            note.text(
                "Висота балки зростає до гребеня, тому найбільше арматури потребує не середній переріз, а той, де "
                "відношення моменту до робочої висоти найбільше.",
                _METHOD,
            )
            if abs(slope - fraction(1, 12)) < 0.0005 and not note.by_code(_PEAK_SECTION):
                x = note.step("x_0", 0.37 * span, phrase, source=_METHOD)
            else:
                d = note.step(
                    "d_0", self.support_height - (self.prestress.axis or _USUAL_AXIS), "Робоча висота на опорі"
                )
                x = note.step("x_0", span / (1 + sqrt(1 + slope * span / d)), phrase)
        h = note.step(
            "h",
            self.support_height + slope * x,
            "Висота балки в цьому перерізі",
            unit="мм",
            meaning="висота небезпечного перерізу",
        )
        length, bearing, support = (size.to("мм") for size in (span, self.bearing, self.support_height))
        flanges = self.flange_thickness.to("мм"), self.bottom_flange_thickness.to("мм")
        picture = roof_beam(length, bearing, support, slope.to(""), flanges, self.thickened_length.to("мм"), x.to("мм"))
        note.figure(
            "elevation",
            picture,
            "Балка та її небезпечний переріз",
            lead="Біля опор стінка потовщена до ширини нижньої полиці",
        )
        return x, self.outline(h)

    def end_sections(self, note: Note) -> Ends:
        note.section("Приопорні перерізи")
        note.subsection("Переріз на опорі")
        top = Flange(self.flange_width, self.flange_thickness) if self.flange_width > self.bottom_flange_width else None
        thick = Outline(self.bottom_flange_width, self.support_height, top)
        ends = {"support": (_SUPPORT, thick, gross_section(note, thick, "s"))}
        note.subsection("Переріз на початку тонкої стінки")
        with note.units("кН", "см"):
            h = note.step(
                "h_w",
                self.support_height + self.slope * self.thickened_length,
                "Висота перерізу на початку тонкої стінки",
            )
        return ends | {"web": (_WEB, self.outline(h), gross_section(note, self.outline(h), "w"))}

    def taper_factors(self, note: Note, beam: Beam, span: Value, x: Value) -> tuple[Value, Value]:
        """Mohr's integral over half the span, with curvatures in shares of the critical section's."""
        length, a, contour = span.to("мм"), beam.a.to("мм"), beam.outline.contour()
        support, slope = self.support_height.to("мм"), self.slope.to("")

        def curvatures(share: float) -> tuple[float, float]:
            centroid, inertia = replace(contour, height=support + slope * share * length).properties()
            return share * (1 - share) / inertia, (centroid - a) / inertia

        load, prestress = curvatures((x / span).to(""))
        middles = [(index + 0.5) / (2 * _STRIPS) for index in range(_STRIPS)]
        k_m, k_p = (sum(share * curvatures(share)[kind] for share in middles) / (2 * _STRIPS) for kind in (0, 1))
        note.text(
            "Жорсткість балки змінна, тому коефіцієнти, які перетворюють кривизни небезпечного перерізу на прогин, "
            "знаходимо чисельним інтегруванням уздовж прольоту.",
            losses.formula("1.16"),
        )
        return (
            note.found("k_m", k_m / load, "", "Коефіцієнт прогину від навантаження"),
            note.found("k_p", k_p / prestress, "", "Коефіцієнт вигину від обтиску"),
        )

    def check_shear(self, note: Note, beam: Beam, ends: Ends, q: Value, V: Value, *, with_links: bool) -> None:
        """Without links, only what the prestress bears on is checked."""
        note.section("Міцність похилих перерізів")
        length = shear.transfer_length(note, beam)
        for name, (where, outline, gross) in ends.items():
            note.subsection(f"Переріз {where}")
            with note.scope(name, where):
                distance, given = gross.y, (self.support_links, self.support_link_spacing)
                if name == "web":
                    distance, given = self.thickened_length, (self.links, self.link_spacing)
                    V = note.step("V_w", V - q * distance, "Поперечна сила в перерізі")
                    note.text("Прийняту тут арматуру ставимо по всій довжині тонкої стінки.")
                with note.units("Н", "мм"):
                    d = note.step("d_v", outline.h - beam.a, "Робоча висота перерізу")
                web = shear.Web(outline.b, d, gross.A, shear.transferred_share(note, self.bearing + distance, length))
                zone = shear.web_zone(note, beam, web, V)
                if with_links:
                    shear.design_links(note, zone, shear.LinkKeys(self.link_rebar, *given), where)
