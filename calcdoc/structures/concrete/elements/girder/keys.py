"""The girder's input keys."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, quantity
from calcdoc.formula import Quantity, Value, amount
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar
from calcdoc.structures.concrete.clauses.bars import as_bars
from calcdoc.structures.concrete.clauses.girder_sizes import BUILDINGS, USUAL, Usual
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.serviceability import Serviceability, serviceability_group
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.floor import live_load_factor_key, live_load_key, self_weight_factor_key

_RIBBED = ("А400С", "А500С")
_CAGES = (2, 3, 4)
_LEAST_SUPPORT_FACTOR = 0.7
_LOWEST_SECTION, _THINNEST_LEDGE = 250, 100


class GirderData(Element):
    building: str = choice("Тип будівлі", BUILDINGS)
    span: Value = quantity("L", "Проліт ригеля між осями", "м", usual=(4, 9), at_most=18)
    spans: Value = count("n", "Кількість прольотів", 2, 5, default="3")
    spacing: Value = quantity("l", "Крок ригелів", "м", usual=(3, 9))
    wall_offset: Value = quantity(
        "a_w", "Відстань від осі до внутрішньої грані стіни", "мм", default="200 мм", sign="non-negative", at_most=500
    )
    bearing: Value = quantity("c", "Довжина спирання на стіну", "мм", default="300 мм", usual=(200, 400), at_most=600)
    column_width: Value | None = quantity("h_c", "Сторона перерізу колони", "мм", usual=(250, 600), auto=True)
    gap: Value | None = quantity(
        "Delta", "Зазор між ригелем і колоною", "мм", sign="non-negative", auto=True, at_most=100
    )
    height: Value | None = quantity("h", "Висота ригеля", "мм", usual=(350, 1200), auto=True, at_most=2000)
    trial_height: Value | None = quantity(
        "h_0", "Попередня висота ригеля", "мм", usual=(350, 1200), auto=True, at_most=2000
    )
    width: Value | None = quantity("b", "Ширина ребра", "мм", usual=(150, 600), auto=True, at_most=1000)
    ledge_width: Value | None = quantity("b_l", "Виліт полиці", "мм", usual=(80, 200), auto=True)
    ledge_depth: Value | None = quantity(
        "h_u", "Відстань від верху ригеля до полиць", "мм", usual=(150, 450), auto=True
    )
    notch: Value | None = quantity("h_n", "Глибина підрізки на опорі B", "мм", sign="non-negative", auto=True)
    notch_length: Value = quantity("l_n", "Довжина підрізки", "мм", default="200 мм", usual=(100, 300), at_most=400)
    permanent_load: Value = quantity(
        "g", "Розрахункове постійне навантаження від перекриття", "кН/м²", usual=(2, 12), basis="design"
    )
    characteristic_permanent_load: Value | None = quantity(
        "g_k", "Характеристичне постійне навантаження від перекриття", "кН/м²", default=None, basis="characteristic"
    )
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    self_weight_factor: Value = self_weight_factor_key()
    support_moment_factor: Value | None = quantity(
        "delta", "Частка опорного моменту, що залишається після перерозподілу", auto=True, at_most=1
    )
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    cages: Value | None = count("n_k", "Кількість плоских каркасів у перерізі", _CAGES[0], _CAGES[-1], auto=True)
    bars: Bars | None = bar_set("Робоча арматура в прольоті")
    bar_axis: Value | None = quantity(
        "a", "Відстань від низу ригеля до центра ваги прольотної арматури", "мм", usual=(30, 100), auto=True
    )
    curtailed_bars: str = choice(
        "Прольотні стержні, які обриваємо", {"thinner": "тонші", "thicker": "товщі"}, default="thinner", listed=False
    )
    support_bars: Bars | None = bar_set("Робоча арматура на опорі B")
    support_bar_axis: Value | None = quantity(
        "a_B", "Відстань від верху ригеля до центра ваги опорної арматури", "мм", usual=(30, 100), auto=True
    )
    top_bars: Bars | None = bar_set("Верхня монтажна арматура")
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А400С")
    links: Bars | None = bar_set("Поперечні стержні біля опори A та в середині прольоту")
    link_spacing: Value | None = quantity(
        "s_w,A", "Крок поперечних стержнів біля опори A", "мм", usual=(50, 400), auto=True
    )
    middle_link_spacing: Value | None = quantity(
        "s_w,m", "Крок поперечних стержнів у середині прольоту", "мм", usual=(50, 600), auto=True
    )
    support_links: Bars | None = bar_set("Поперечні стержні біля опори B")
    support_link_spacing: Value | None = quantity(
        "s_w,B", "Крок поперечних стержнів біля опори B", "мм", usual=(50, 400), auto=True
    )
    serviceability: Serviceability | None = serviceability_group()

    @property
    def usual(self) -> Usual:
        return USUAL[self.building]

    def size(self, key: str, usual: float) -> Value:
        """An input, or else the size that is usual in this kind of building."""
        spec = self.specs()[key]
        return getattr(self, key) or amount(usual, "мм").named(spec.symbol, f"{spec.label} (прийнято)")

    @property
    def h_c(self) -> Value:
        return self.size("column_width", self.usual.column)

    @property
    def h_u(self) -> Value:
        return self.size("ledge_depth", self.usual.ledge_depth)

    @property
    def h_n(self) -> Value | None:
        notch = self.size("notch", self.usual.notch)
        return notch if notch.number else None

    @property
    def top_rebar(self) -> Rebar:
        return find_rebar((self.top_bars and self.top_bars.grade) or self.usual.top_rebar)

    @property
    def least_height(self) -> float:
        """In mm: what leaves room for the ledges and for a section above the notch."""
        return max(self.h_u.to("мм") + _THINNEST_LEDGE, _LOWEST_SECTION + (self.h_n.to("мм") if self.h_n else 0))

    def cage_count(self, width: Quantity) -> int:
        """By the width of the web, unless the bars that are given call for another number."""
        by_width = min(max(int(width.to("мм") // 100), _CAGES[0]), _CAGES[-1])
        return min(self._possible_cages(), key=lambda number: abs(number - by_width))

    def unused(self) -> set[str]:
        applies = {
            "notch_length": self.h_n,
            "trial_height": not self.height,
            "characteristic_permanent_load": self.serviceability,
        }
        return {key for key, does in applies.items() if not does}

    def verify(self) -> None:
        if self.span < amount("3 м"):
            raise CalculationError("проліт ригеля має бути не меншим за 3 м; перевірте одиницю виміру", "span")
        if self.h_c > self.span / 6:
            raise CalculationError("колона ширша за шосту частину прольоту", "column_width")
        if self.rebar.name not in _RIBBED:
            raise CalculationError(f"ригель армують стержнями періодичного профілю: {' або '.join(_RIBBED)}", "rebar")
        if self.support_moment_factor and self.support_moment_factor < _LEAST_SUPPORT_FACTOR:
            raise CalculationError("опорний момент можна зменшити не більше ніж на 30 %", "support_moment_factor")
        if self.width and self.width < amount("100 мм"):
            raise CalculationError("ребро має бути не вужчим за 100 мм", "width")
        if self.serviceability and not self.characteristic_permanent_load:
            message = "для перевірки тріщин і прогину задайте ще й ключ characteristic_permanent_load"
            raise CalculationError(message, "serviceability")
        if self.characteristic_permanent_load and self.characteristic_permanent_load > self.permanent_load:
            message = f"характеристичне навантаження більше за розрахункове, {self.permanent_load}"
            raise CalculationError(message, "characteristic_permanent_load")
        for key, rebar in self._bar_keys().items():
            if bars := getattr(self, key):
                bars.steel(rebar, key)
        self._possible_cages()
        if self.height:
            self.verify_height(self.height)

    def verify_height(self, height: Quantity) -> None:
        h, at_support = height.to("мм"), (height - self.h_n if self.h_n else height).to("мм")
        if h < self.h_u.to("мм") + _THINNEST_LEDGE:
            raise CalculationError(
                f"полиці, розміщені на {self.h_u} нижче від верху ригеля, виходять тоншими за 100 мм",
                "ledge_depth" if self.ledge_depth else "height",
            )
        if at_support < _LOWEST_SECTION:
            key = "notch" if self.notch else "height"
            raise CalculationError("висота перерізу на опорі має бути не меншою за 250 мм", key)
        for key, depth in (("bar_axis", h), ("support_bar_axis", at_support)):
            if (axis := getattr(self, key)) and axis.to("мм") >= depth / 2:
                raise CalculationError("робочі стержні мають лежати в розтягнутій половині перерізу", key)

    def _bar_keys(self) -> dict[str, Rebar]:
        main, links = self.rebar, self.link_rebar
        return {"bars": main, "support_bars": main, "top_bars": self.top_rebar, "links": links, "support_links": links}

    def _possible_cages(self) -> list[int]:
        possible = [int(self.cages.number)] if self.cages else list(_CAGES)
        for key in self._bar_keys():
            if bars := getattr(self, key):
                most, counts = (
                    2 if key in ("bars", "support_bars") else 1,
                    [n for n, _ in as_bars(bars.diameters).groups],
                )
                fitting = [n for n in possible if sum(counts) <= most * n and not any(count % n for count in counts)]
                if not fitting:
                    each = "один або два стержні" if most == 2 else "один стержень"
                    raise CalculationError(
                        f"стержні {bars} не можна порівну розподілити між однаковими каркасами, по {each} в кожному; "
                        f"каркасів у перерізі: {' або '.join(map(str, possible))}",
                        key,
                    )
                possible = fitting
        return possible
