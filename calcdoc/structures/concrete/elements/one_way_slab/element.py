"""The continuous one-way slab of a monolithic ribbed floor."""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, quantity, rows
from calcdoc.formula import Quantity, Value, amount, maximum
from calcdoc.note import Note
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars, slab_bars
from calcdoc.structures.concrete.clauses import equalised, shear
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.drawings.ribbed_floor import continuous_member
from calcdoc.structures.concrete.elements.one_way_slab.detailing import Design, SlabPlan, detail_slab
from calcdoc.structures.concrete.elements.one_way_slab.steel import Strip, lightest
from calcdoc.structures.concrete.keys import monolithic
from calcdoc.structures.concrete.keys.materials import concrete_class, rebar_class
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import Load, floor_loads, live_factor, slab_load
from calcdoc.structures.loads.keys.floor import Layer, live_load_factor_key, live_load_key
from calcdoc.structures.loads.keys.reliability import reliability_factor

_METHOD = MONOLITHIC_MANUAL.at("розд. 2")
_STRIP = amount("1 м").named("b", "ширина розрахункової смуги")
_HEIGHTS_TRIED = 12
_KINDS = {
    "rolled": "рулонні сітки з поздовжньою робочою арматурою",
    "flat": "сітки з поперечною робочою арматурою",
    "tied": "в’язані сітки з окремих стержнів",
    "bent": "в’язані сітки з відігнутими стержнями",
}
_THINNEST_WITH_BENDS = amount("120 мм")
_ZONES = ("inner", "end_span", "end_support", "framed", "framed_end")
_NO_SUCH_ZONE = {"rolled": "end_support", "flat": "framed_end", "tied": "framed_end"}


class Option(NamedTuple):
    height: Quantity
    kind: str

    def __str__(self) -> str:
        return f"плита завтовшки {self.height} ({_KINDS[self.kind]})"


class OneWaySlab(Element):
    """A metre strip of a slab that spans between secondary beams, after the KNUBA manual.

    Moments are equalised: ql²/11 in the end span, ql²/16 further in, and at support B ql²/11 with continuous steel
    (rolled meshes, bent bars) or ql²/14 with separate steel (flat meshes, tied bars). Strip I lies along an end wall.
    Strip II is framed by beams on all sides, and arching takes 20 % off its inner moments. Rolled meshes (wires of
    3–5 mm) run through all spans, with an extra mesh in the end span and over support B; `end_span_bars` and
    `framed_end_bars` then mean that extra mesh. With `bent`, for slabs from 120 mm, every other bar rises over the
    supports; `end_support_bars` and `framed_end_bars` then mean extra bars over B. Bars are typed as `Ø5/150`.

    The selected thickness is the least, from `least_height`, that keeps ξ within 0.15 and passes; rolled meshes are
    tried before flat ones. The schedule neglects the bends of rolled meshes.

    The code allows nothing for arching, keeps bars within twice the thickness of each other, lifts the cap of 0.95 on
    ζ, and lets a slab work one way from a ratio of sides of 2, not 2.5. Selected bars meet the code too, so only given
    ones can gain from arching.
    """

    title = "Розрахунок монолітної балкової плити"
    task = (
        "Потрібно розрахувати за міцністю й заармувати нерозрізну плиту монолітного ребристого перекриття, яка "
        "спирається на другорядні балки та зовнішні стіни."
    )

    span: Value = quantity("l_2", "Середній проліт в осях", "м", usual=(1.2, 3.5))
    end_span: Value | None = quantity("l_1", "Крайній проліт в осях", "м", default=None, usual=(1, 3.5))
    spans: Value = count("n", "Кількість прольотів плити", 3, 200, default="9")
    length: Value = quantity("l_4", "Відстань між осями головних балок", "м", default="6 м", usual=(4, 8), at_most=20)
    end_length: Value | None = quantity(
        "l_3", "Відстань від осі торцевої стіни до головної балки", "м", default=None, usual=(3.2, 8), at_most=20
    )
    bays: Value = count("n_sb", "Кількість прольотів другорядної балки", 3, 60, default="5")
    beam_width: Value = quantity("b_sb", "Ширина другорядної балки", "мм", default="200 мм", usual=(120, 400))
    main_beam_width: Value = quantity("b_mb", "Ширина головної балки", "мм", default="300 мм", usual=(200, 500))
    wall_offset: Value = monolithic.wall_offset()
    bearing: Value = quantity("c", "Довжина спирання на стіну", "мм", default="120 мм", usual=(100, 250))
    layers: list[Layer] = rows("Шари підлоги", Layer, default=[])
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    gamma_n: Value = reliability_factor()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    reinforcement: str | None = choice("Спосіб армування", _KINDS, default=None)
    height: Value | None = quantity("h", "Товщина плити", "мм", usual=(50, 160), auto=True)
    least_height: Value = quantity("h_0", "Попередня товщина плити", "мм", default="60 мм", usual=(50, 160))
    bar_axis: Value = quantity("a", "Відстань від грані до осі стержнів", "мм", default="15 мм", usual=(12, 35))
    inner_bars: SlabBars | None = monolithic.slab_bar_set("Арматура середніх прольотів і опор смуги I")
    end_span_bars: SlabBars | None = monolithic.slab_bar_set("Арматура крайнього прольоту")
    end_support_bars: SlabBars | None = monolithic.slab_bar_set("Арматура над опорою B")
    framed_bars: SlabBars | None = monolithic.slab_bar_set("Арматура середніх прольотів і опор смуги II")
    framed_end_bars: SlabBars | None = monolithic.slab_bar_set("Додаткова арматура смуги II")

    def verify(self) -> None:
        monolithic.verify_end_span(self.span, self.end_span)
        if self.span <= 2 * (self.beam_width + self.wall_offset):
            raise CalculationError("проліт замалий порівняно з розмірами опор; перевірте одиницю виміру", "span")
        for key, side in (("length", self.length), ("end_length", self.end_length)):
            if side and (side < 2 * self.span or side <= 2 * self.main_beam_width):
                raise CalculationError("плита є балковою, лише коли її поле щонайменше вдвічі довше за проліт", key)
        if self.reinforcement == "bent" and self.height and self.height < _THINNEST_WITH_BENDS:
            raise CalculationError(f"стержні відгинають у плитах завтовшки від {_THINNEST_WITH_BENDS}", "height")
        if (self.height or self.least_height) <= 2 * self.bar_axis:
            raise CalculationError("плита має бути товщою за дві відстані до осі стержнів", "bar_axis")
        if not self.kinds():
            kind = self.reinforcement or ("flat" if slab_bars("flat", self.rebar) else "rolled")
            made = slab_bars(kind, self.rebar)
            if not made:
                raise CalculationError(f"{_KINDS[kind]} не виготовляють з арматури {self.rebar}", "reinforcement")
            zone = next(zone for zone in _ZONES if not self.suits(kind, zone))
            diameters, spacings = (
                ", ".join(f"{size:g}" for size in sorted(sizes))
                for sizes in ({bars.diameter for bars in made}, {bars.spacing for bars in made})
            )
            why = (
                "не мають такої сітки"
                if zone == _NO_SUCH_ZONE.get(kind)
                else f"мають діаметри {diameters} мм і крок {spacings} мм"
            )
            raise CalculationError(f"{_KINDS[kind]} {why}; спосіб армування задає ключ reinforcement", f"{zone}_bars")

    def unused(self) -> set[str]:
        return {"least_height"} if self.height else set()

    def fixed(self, zone: str) -> SlabBars | None:
        bars: SlabBars | None = getattr(self, f"{zone}_bars")
        return bars

    def suits(self, kind: str, zone: str) -> bool:
        bars = self.fixed(zone)
        return bars is None or (zone != _NO_SUCH_ZONE.get(kind) and bars in slab_bars(kind, self.rebar))

    def kinds(self) -> list[str]:
        wanted = [self.reinforcement] if self.reinforcement else ["rolled", "flat"]
        return [
            kind for kind in wanted if slab_bars(kind, self.rebar) and all(self.suits(kind, zone) for zone in _ZONES)
        ]

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "прогин і ширину розкриття тріщин",
            "конструктивну верхню арматуру над головними балками й біля стін",
            "від’ємні моменти в незавантажених прольотах",
            "анкерування стержнів",
            "захисний шар за умовами довговічності й вогнестійкості",
        )
        note.section("Розрахункові прольоти")
        shortest = self.end_length if self.end_length and self.end_length < self.length else self.length
        equalised.check_one_way(
            note, shortest, self.span, "зменшити проліт плити або розрахувати її як оперту по контуру"
        )
        note.text(
            "Розглядаємо смугу плити завширшки 1 м як нерозрізну балку. Смуга I лежить між торцевою стіною та "
            "головною балкою, смуга II – між двома головними балками.",
            _METHOD,
        )
        clear = (self.end_span or self.span) - self.wall_offset - self.beam_width / 2
        l_01 = note.step("l_01", clear + self.bearing / 3, "Крайній розрахунковий проліт")
        l_02 = note.step("l_02", self.span - self.beam_width, "Середній розрахунковий проліт")
        heights = [self.height] if self.height else self.heights()
        options = [Option(height, kind) for height in heights for kind in self.kinds()]
        design = note.select(options, lambda note, option: self.design(note, option, l_01, l_02))
        plan = SlabPlan(
            self.end_span or self.span,
            self.span,
            self.spans,
            self.end_length or self.length,
            self.length,
            self.bays,
            self.beam_width,
            self.main_beam_width,
            self.wall_offset,
            self.bearing,
        )
        detail_slab(note, plan, design, self.rebar)

    def heights(self) -> list[Quantity]:
        least = max(self.least_height.to("мм"), _THINNEST_WITH_BENDS.to("мм") if self.reinforcement == "bent" else 0)
        first = math.ceil(least / 10)
        return [amount(10 * (first + more), "мм") for more in range(_HEIGHTS_TRIED)]

    def design(self, note: Note, option: Option, l_01: Value, l_02: Value) -> Design:
        note.section("Навантаження та згинальні моменти")
        h, kind = self.height or note.accept("h", option.height, "Товщина плити"), option.kind
        note.adopt("thickness", "Товщина плити", h)
        live = Load("Корисне навантаження $v$", self.live_load, self.live_load_factor or live_factor(self.live_load))
        loads = floor_loads(note, self.layers, slab_load(note, h), live, self.gamma_n)
        q = note.step("q_l", loads.q * _STRIP, "Погонне навантаження на смугу")
        is_continuous = kind in ("rolled", "bent")
        note.text(f"Армування {'безперервне' if is_continuous else 'роздільне'}: {_KINDS[kind]}.")
        member = equalised.equalised_moments(note, q, l_01, l_02, self.spans, 11 if is_continuous else 14)
        lead = "Епюру будуємо для смуги I, починаючи від стіни"
        note.figure("scheme", continuous_member(member), "Розрахункова схема плити та епюра моментів", lead=lead)
        note.result(member.M_1, member.M_B, member.M_2)

        note.section("Уточнення товщини плити")
        d_req = equalised.economic_depth(note, member, _STRIP, self.concrete, "0,15")
        equalised.compare_height(note, h, d_req, self.bar_axis, is_fixed=bool(self.height))
        with note.units("кН", "см"):
            section = Section(_STRIP, note.step("d", h - self.bar_axis, "Робоча висота перерізу"))
            fixed = {zone: self.fixed(zone) for zone in _ZONES}
            strip = Strip(kind, h, section, self.bar_axis, self.concrete, self.rebar, fixed)
            strip.reinforce(note, member)
            strip.check_detailing(note)

        note.section("Перевірка на поперечну силу")
        V = note.step("V_Ed", q * maximum(0.6 * l_01, 0.5 * l_02), "Найбільша поперечна сила")
        V_c = shear.concrete_shear(note, section, lightest(strip.steel), self.concrete)
        yes = "поперечну силу сприймає бетон"
        note.check("shear", V <= V_c, "Міцність похилого перерізу", yes=yes, advice="збільшити товщину плити")
        return Design(kind, h, self.bar_axis, loads, member, strip.steel)
