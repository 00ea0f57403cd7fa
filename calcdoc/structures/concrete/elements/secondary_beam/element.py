"""A continuous secondary beam of a monolithic ribbed floor."""

from dataclasses import replace
from functools import lru_cache

from calcdoc.errors import CalculationError
from calcdoc.fields import count, quantity
from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending, equalised, shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced
from calcdoc.structures.concrete.clauses.bars import BarLayout, beam_bars
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.clauses.take_down import concrete_weight
from calcdoc.structures.concrete.drawings.ribbed_floor import Continuous, continuous_member
from calcdoc.structures.concrete.elements.secondary_beam.detailing import BeamPlan, Cage, Design, detail_beam
from calcdoc.structures.concrete.keys import monolithic
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor

_TRIAL_AXIS = amount("40 мм").named("a_0", "орієнтовна відстань від розтягнутої грані до центра арматури")
# To the longitudinal bars. The slab's mesh passes over the top ones.
_BOTTOM_COVER, _TOP_COVER = 25, 30
_HEIGHTS = (*range(250, 501, 50), *range(600, 1501, 100))
_HEIGHTS_TRIED = 7
_MOST_THIN_BARS, _THICK_BAR = 4, 20
_THINNEST_BAR, _THINNEST_TOP_BAR = 12, 10


class SecondaryBeam(Element):
    """A T-beam of three or more nearly equal spans on main beams and outer walls, after the KNUBA manual.

    Moments are equalised: ql²/11, ql²/14 and ql²/16. The hogging moment in a span is taken at 0.2 of it from support
    B, with β computed from the statics behind the manual's appendix 11, so any ratio of live to permanent load will
    do. Top bars for that moment run through every span; support bars reach a third of the span. Bottom bars are not
    curtailed. Closed links carry the whole shear by the variable-angle truss, spaced separately in the middle half
    of each span. `permanent_load` and `variable_load` are design values that include γn; `gamma_n` applies to the
    rib's weight. The selected height is the least, from `least_height`, that keeps ξ at about 0.35 and passes.

    The manual's β leaves a quarter of the live load on an unloaded span. The code leaves none, which usually
    decides the top bars, and lifts the cap of 0.95 on ζ.
    """

    title = "Розрахунок другорядної балки"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів нерозрізну другорядну балку монолітного "
        "перекриття, яка спирається на головні балки та зовнішні стіни."
    )

    span: Value = quantity("l_4", "Середній проліт в осях", "м", usual=(4, 8))
    end_span: Value | None = quantity("l_3", "Крайній проліт в осях", "м", default=None, usual=(3.2, 8))
    spans: Value = count("n", "Кількість прольотів", 3, 60, default="5")
    spacing: Value = quantity("l_2", "Крок другорядних балок", "м", usual=(1.2, 3.5))
    slab_thickness: Value = quantity("h_pl", "Товщина плити", "мм", usual=(50, 160), at_most=240)
    main_beam_width: Value = quantity("b_mb", "Ширина головної балки", "мм", default="300 мм", usual=(200, 500))
    wall_offset: Value = monolithic.wall_offset()
    bearing: Value = quantity("c", "Довжина спирання на стіну", "мм", default="250 мм", usual=(200, 400))
    permanent_load: Value = quantity(
        "g_pl", "Розрахункове навантаження від плити й підлоги", "кН/м²", usual=(1.5, 10), basis="design"
    )
    variable_load: Value = quantity(
        "v_pl", "Розрахункове змінне навантаження", "кН/м²", usual=(0.5, 40), sign="non-negative", basis="design"
    )
    gamma_n: Value = reliability_factor()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    width: Value = quantity("b_w", "Ширина ребра", "мм", default="200 мм", usual=(120, 400))
    height: Value | None = quantity("h", "Висота балки", "мм", usual=(250, 900), auto=True)
    least_height: Value | None = quantity(
        "h_0", "Попередня висота балки", "мм", default=None, usual=(250, 900), at_most=1500
    )
    end_span_bars: Bars | None = bar_set("Нижня арматура крайнього прольоту")
    span_bars: Bars | None = bar_set("Нижня арматура середніх прольотів")
    top_bars: Bars | None = bar_set("Верхня арматура в прольотах")
    end_support_bars: Bars | None = bar_set("Арматура над опорою B")
    support_bars: Bars | None = bar_set("Арматура над середніми опорами")
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А240С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок хомутів біля опор", "мм", usual=(75, 400), auto=True)
    middle_link_spacing: Value | None = quantity(
        "s_w,2", "Крок хомутів посередині прольоту", "мм", usual=(75, 500), auto=True
    )

    def verify(self) -> None:
        monolithic.verify_end_span(self.span, self.end_span)
        if self.span <= 2 * (self.main_beam_width + self.wall_offset + self.bearing):
            raise CalculationError("проліт замалий порівняно з розмірами опор; перевірте одиницю виміру", "span")
        if self.spacing <= self.width:
            raise CalculationError(f"крок балок має бути більшим за ширину ребра {self.width}", "spacing")
        if self.height and self.height < maximum(self.slab_thickness + amount("100 мм"), amount("200 мм")):
            raise CalculationError(
                "балка має бути не нижчою за 200 мм і виступати з плити щонайменше на 100 мм", "height"
            )
        for key in ("end_span_bars", "span_bars", "top_bars", "end_support_bars", "support_bars"):
            if bars := getattr(self, key):
                bars.steel(self.rebar, key)
                if len(bars.diameters) < 2:
                    raise CalculationError("у кутах хомута мають бути щонайменше два стержні", key)
        if self.links:
            self.links.steel(self.link_rebar, "links")
            if len(self.links.groups) > 1 or len(self.links.diameters) != 2:
                raise CalculationError("замкнений хомут має дві однакові гілки, наприклад 2Ø8", "links")

    def unused(self) -> set[str]:
        return ({"least_height"} if self.height else set()) | ({"support_bars"} if self.spans.equals(3) else set())

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "прогин і ширину розкриття тріщин",
            "здатність опорних перерізів до пластичного повороту",
            "анкерування та стики стержнів",
            "зсув між полицею й ребром",
            "захисний шар за умовами довговічності й вогнестійкості",
        )
        note.section("Розрахункові прольоти")
        b_mb, l_3 = self.main_beam_width, self.end_span or self.span
        l_03 = note.step("l_03", l_3 - self.wall_offset - b_mb / 2 + self.bearing / 2, "Крайній розрахунковий проліт")
        l_04 = note.step("l_04", self.span - b_mb, "Середній розрахунковий проліт")
        design = note.select(self.heights(), lambda note, height: self.design(note, height, l_03, l_04))
        detail_beam(note, BeamPlan(self.span, self.width, self.slab_thickness, b_mb, self.bearing, self.rebar), design)

    def heights(self) -> list[Quantity]:
        if self.height:
            return [self.height]
        least = max((self.least_height or self.span / 20).to("мм"), self.slab_thickness.to("мм") + 150)
        return [amount(size, "мм") for size in _HEIGHTS if size >= min(least, _HEIGHTS[-1])][:_HEIGHTS_TRIED]

    def design(self, note: Note, height: Quantity, l_03: Value, l_04: Value) -> Design:
        note.section("Навантаження та зусилля")
        h = self.height or note.accept("h", height, "Висота балки")
        note.adopt("section", "Переріз балки", f"{self.width} × {h}")
        g_1 = note.step("g_1", self.permanent_load * self.spacing, "Навантаження від плити й підлоги")
        g_2 = note.step("g_2", concrete_weight(self.width * (h - self.slab_thickness), self.gamma_n), "Вага ребра")
        g = note.step("g", g_1 + g_2, "Постійне навантаження на балку")
        v = note.step("v", self.variable_load * self.spacing, "Змінне навантаження на балку")
        q = note.step("q", g + v, "Повне навантаження на балку")
        member = equalised.equalised_moments(note, q, l_03, l_04, self.spans, 14)
        light, *hogging = equalised.hogging_in_spans(note, member, g, v)
        clear = l_03 - 0.5 * self.bearing
        shears = (
            note.step("V_A", 0.4 * q * clear, "Поперечна сила на крайній опорі"),
            note.step("V_B,l", 0.6 * q * clear, "Поперечна сила зліва від опори B"),
            note.step("V_B,r", 0.5 * q * l_04, "Поперечна сила справа від опори B та біля середніх опор"),
        )
        note.figure(
            "scheme",
            continuous_member(member, shears, (light.to("кН/м"), hogging[0])),
            "Розрахункова схема, огинаюча епюра моментів та епюра поперечних сил",
            lead="Будуємо епюри; штрихова лінія показує моменти в незавантажених прольотах",
        )
        note.result(member.M_1, member.M_B, member.M_2)

        note.section("Розміри перерізу")
        d_req = equalised.economic_depth(note, member, self.width, self.concrete, "0,35")
        equalised.compare_height(note, h, d_req, _TRIAL_AXIS, is_fixed=bool(self.height))
        flanges = self.flanges(note, l_03, l_04)
        cage = self.longitudinal_steel(note, member, hogging, h, flanges)
        return Design(h, member, flanges, cage, self.transverse_steel(note, member, shears, cage))

    def flanges(self, note: Note, l_03: Value, l_04: Value) -> tuple[Flange, Flange]:
        with note.units("кН", "см"):
            b_1 = note.step("b_1", (self.spacing - self.width) / 2, "Половина відстані між ребрами")

            def flange(index: int, between_zeros: Expr, where: str) -> Flange:
                l_0 = note.step(f"l_z,{index}", between_zeros, f"Відстань між нульовими точками епюри {where}")
                width = self.width + 2 * minimum(0.2 * b_1 + 0.1 * l_0, 0.2 * l_0, b_1)
                phrase, source = f"Розрахункова ширина полиці {where}", EN_CONCRETE.at("п. 5.3.2.1")
                return Flange(note.step(f"b_eff,{index}", width, phrase, source=source), self.slab_thickness)

            return flange(1, 0.85 * l_03, "в крайньому прольоті"), flange(2, 0.7 * l_04, "в середніх прольотах")

    def longitudinal_steel(
        self, note: Note, member: Continuous, hogging: list[Value], h: Value, flanges: tuple[Flange, Flange]
    ) -> Cage:
        note.section("Розрахунок поздовжньої арматури")
        note.text(
            "У прольотах полиця стиснута, і переріз тавровий. Від’ємні моменти розтягують полицю, тому на них переріз "
            "розраховуємо як прямокутний завширшки $b_w$."
        )
        with note.units("кН", "см"):
            alpha_R = bending.limit_moment(note, self.concrete, self.rebar)

        def steel(key: str, place: str, M: Value | None, flange: Flange | None = None) -> Reinforced:
            given, cover = getattr(self, f"{key}_bars"), _BOTTOM_COVER if flange else _TOP_COVER
            outline, thinnest = Outline(self.width, h, flange), _THINNEST_TOP_BAR if key == "top" else _THINNEST_BAR
            design = BarDesign(outline, self.concrete, self.rebar, given, cover=cover, alpha_R=alpha_R, capped=True)
            layouts = design.layouts() if given else _few_bars(self.width, self.rebar, thinnest, cover)
            with note.scope(key, place):
                chosen = design.select(note, M, layouts)
            note.adopt(f"{key}_bars", f"Арматура {place}", chosen)
            return chosen

        note.subsection("Переріз 1–1, крайній проліт")
        end_span = steel("end_span", "в крайньому прольоті", member.M_1, flanges[0])
        note.subsection("Переріз 2–2, середні прольоти")
        span = steel("span", "в середніх прольотах", member.M_2, flanges[1])
        note.subsection("Верхня арматура в прольотах")
        M_top = None
        if minimum(*hogging) < 0:
            with note.units("кН", "см"):
                M_top = note.step(
                    "M_top", -minimum(*hogging), "Найбільший за модулем від’ємний момент у прольотах", unit="кН·м"
                )
        else:
            note.text("Від’ємних моментів у прольотах немає.")
        top = steel("top", "біля верхньої грані в прольотах", M_top)
        note.subsection("Переріз 3–3, опора B")
        end_support = steel("end_support", "над опорою B", member.M_B)
        support = None
        if member.count > 3:
            note.subsection("Переріз 4–4, середні опори")
            support = steel("support", "над середніми опорами", member.M_2)
        return Cage(end_span, span, top, end_support, support)

    def transverse_steel(
        self, note: Note, member: Continuous, shears: tuple[Value, Value, Value], cage: Cage
    ) -> tuple[Links, Links]:
        note.section("Розрахунок поперечної арматури")
        note.subsection("Приопорні ділянки")
        every = [steel for steel in cage if steel]
        with note.units("кН", "см"):
            V = note.step("V_Ed", maximum(*shears[1:]), "Найбільша поперечна сила")
            d = note.accept(
                "d", min((steel.d for steel in every), key=lambda d: d.to("мм")), "Найменша з робочих висот перерізів"
            )
        note.result(V)
        section, concrete = Section(self.width, d), self.concrete
        lighter = min(cage.end_support.A_s, (cage.support or cage.end_support).A_s, key=lambda area: area.number)
        A_sl = lighter.named("A_sl", "найменша площа розтягнутої арматури над опорами")
        V_c = shear.concrete_shear(note, section, A_sl, concrete)
        zone = shear.zone(note, V, V_c, section, concrete, truss_only=True)
        thickest = max(steel.layout.bars.diameters[0] for steel in every)
        options = shear.link_options(self.link_rebar, 2, thickest, d, fixed=self.links, spacing=self.link_spacing)
        with note.scope("support_links", "біля опор"):
            near = zone.select_links(note, options)
        note.adopt("links", "Хомути на приопорних чвертях прольотів", near)

        note.subsection("Середні ділянки прольотів")
        options = shear.link_options(
            self.link_rebar, 2, thickest, d, fixed=near.legs, spacing=self.middle_link_spacing, widest=500
        )
        with note.scope("middle_links", "посередині прольотів"), note.units("кН", "см"):
            force = maximum(shears[1] - member.q * member.end_span / 4, shears[2] - member.q * member.span / 4)
            V_2 = note.step("V_Ed,2", force, "Поперечна сила на відстані чверті прольоту від опори")
            middle = replace(zone, V=V_2).select_links(note, options)
        note.adopt("middle_links", "Хомути посередині прольотів", middle)
        return near, middle


@lru_cache(maxsize=8)
def _few_bars(width: Value, rebar: Rebar, thinnest: float, cover: float) -> tuple[BarLayout, ...]:
    """Many thin bars are no saving, so more than four are selected only when they are thick.

    Every trial by either method needs these lists, and making one takes longer than checking a section.
    """
    every = beam_bars(width, rebar, thinnest=thinnest, cover=cover)
    few = [it for it in every if len(it.bars.diameters) <= _MOST_THIN_BARS or it.bars.diameters[0] >= _THICK_BAR]
    return tuple(few or every)
