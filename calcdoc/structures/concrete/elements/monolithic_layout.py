"""The grid of a monolithic ribbed floor and the trial sizes of its members."""

from itertools import product
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, quantity
from calcdoc.formula import Expr, Value, amount, maximum
from calcdoc.note import Note
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.slabs import trial_thickness
from calcdoc.structures.concrete.clauses.equalised import check_one_way
from calcdoc.structures.concrete.drawings.ribbed_floor import floor_plan
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue.reliability import responsibility_factor
from calcdoc.structures.loads.keys import reliability
from calcdoc.structures.loads.keys.floor import live_load_key

_LAYOUT, _SIZES = MONOLITHIC_MANUAL.at("розд. 1"), MONOLITHIC_MANUAL.at("розд. 2")
_MAIN_SPANS, _SECONDARY_SPANS = (5, 8), (5, 7.5)
_LONGEST_SLAB, _MOST_SPANS = 2.7, 30


class Proportions(NamedTuple):
    """Up to a live load in кН/м²: the main span aimed at, in metres, and the spans per depth of the two beams."""

    live_load: float
    main_span: float
    main_ratio: int
    secondary_ratio: int


_PROPORTIONS = (Proportions(5, 7, 12, 18), Proportions(10, 6.5, 10, 15), Proportions(float("inf"), 6, 8, 12))


class Grid(NamedTuple):
    main: int
    slabs: int
    secondary: int


class Spans(NamedTuple):
    """The slab and the secondary beam each have an end span and an inner one."""

    grid: Grid
    slab: tuple[Value, Value]
    secondary: tuple[Value, Value]
    main: Value


class MonolithicLayout(Element):
    """The structural scheme of a ribbed floor on outer walls and inner columns, after the KNUBA manual.

    The selection looks for main spans of 5–8 m (shorter under a heavier load), secondary spans of 5–7.5 m and two to
    four slab spans to a main span, such that the slab works one way. The end spans of the slab and of the secondary
    beams are 10–20 % shorter than the rest; the main beam's end span is shorter by as much as the slab's. The sizes
    are first trials: the slab and the secondary beam refine their depths, and the main beam is not designed at all.
    γn is that of ДБН В.1.2-14-2009 for a persistent situation; give `gamma_n` to use another.

    A slab works one way from a ratio of sides of 2.5; `method: code` takes 2.
    """

    title = "Компонування монолітного ребристого перекриття"
    task = (
        "Потрібно скласти конструктивну схему монолітного ребристого перекриття будівлі з несучими зовнішніми стінами "
        "та внутрішніми колонами й попередньо призначити розміри його елементів."
    )

    length: Value = quantity("L", "Довжина будівлі в осях", "м", usual=(15, 72), at_most=200)
    width: Value = quantity("B", "Ширина будівлі в осях", "м", usual=(10, 48), at_most=120)
    main_beams: str = choice(
        "Напрямок головних балок", {"across": "поперек будівлі", "along": "уздовж будівлі"}, default="across"
    )
    live_load: Value = live_load_key()
    consequence_class: str = reliability.consequence_class(default="СС2")
    category: str = reliability.category()
    gamma_n: Value | None = reliability.reliability_factor(auto=True)
    end_span_ratio: Value = quantity(
        "k_e", "Бажане відношення крайнього прольоту до середнього", default="0,85", at_most=1
    )
    main_spans: Value | None = count("n_mb", "Кількість прольотів головної балки", 2, _MOST_SPANS, auto=True)
    slab_spans: Value | None = count("m", "Кількість прольотів плити в прольоті головної балки", 2, 5, auto=True)
    secondary_spans: Value | None = count("n_sb", "Кількість прольотів другорядної балки", 3, _MOST_SPANS, auto=True)
    slab_thickness: Value | None = quantity("h_pl", "Товщина плити", "мм", usual=(50, 150), auto=True)
    secondary_height: Value | None = quantity("h_sb", "Висота другорядної балки", "мм", usual=(250, 800), auto=True)
    secondary_width: Value | None = quantity("b_sb", "Ширина другорядної балки", "мм", usual=(120, 400), auto=True)
    main_height: Value | None = quantity("h_mb", "Висота головної балки", "мм", usual=(400, 1200), auto=True)
    main_width: Value | None = quantity("b_mb", "Ширина головної балки", "мм", usual=(200, 500), auto=True)

    def verify(self) -> None:
        if self.end_span_ratio < 0.8:
            raise CalculationError(
                "крайній проліт може бути коротшим за середній не більше ніж на 20 %", "end_span_ratio"
            )
        for key, size in (("length", self.length), ("width", self.width)):
            if size < amount("6 м"):
                raise CalculationError("для ребристого перекриття з колонами потрібно щонайменше 6 м", key)

    def unused(self) -> set[str]:
        return {"consequence_class", "category"} if self.gamma_n else set()

    @property
    def sides(self) -> tuple[Value, Value]:
        """Along the main beams, then along the secondary ones."""
        return (self.width, self.length) if self.main_beams == "across" else (self.length, self.width)

    @property
    def proportions(self) -> Proportions:
        return next(row for row in _PROPORTIONS if self.live_load.to("кН/м²") <= row.live_load)

    def calculate(self, note: Note) -> None:
        note.unchecked("міцність і жорсткість елементів: їхні розміри тут попередні", "потребу в температурних швах")
        self.introduce_scheme(note)
        spans = note.select(self.grids(), self.spans, quiet=True)
        self.draw(note, spans)
        l_2, l_4 = spans.slab[1], spans.secondary[1]
        note.result(l_2, l_4, spans.main)
        self.sizes(note, l_2, spans.main, l_4)
        if self.gamma_n is None:
            note.section("Відповідальність будівлі")
            note.text("Розрахунок ведемо за першою групою граничних станів для усталеної розрахункової ситуації.")
            note.result(note.given(responsibility_factor(self.consequence_class, self.category)))

    def grids(self) -> list[Grid]:
        """Those nearest to the recommendations first."""
        (along_main, along_secondary), k = (side.to("м") for side in self.sides), self.end_span_ratio.to("")

        def demerit(grid: Grid) -> tuple[bool, float, float]:
            slab = along_main / (grid.main * grid.slabs - 2 + 2 * k)
            main, secondary = slab * grid.slabs, along_secondary / (grid.secondary - 2 + 2 * k)
            ranges = ((main, _MAIN_SPANS), (secondary, _SECONDARY_SPANS), (slab, (0, _LONGEST_SLAB)))
            outside = sum(max(low - span, span - high, 0) for span, (low, high) in ranges)
            # The margin covers the rounding of the spans.
            is_two_way = max(k - 0.05, 0.8) * secondary < 2.53 * slab
            distance = abs(main - self.proportions.main_span) + abs(secondary - 6.2) + abs(slab - 2)
            return is_two_way, round(outside, 1), distance

        def options(fixed: Value | None, least: int, most: int) -> range:
            return range(int(fixed.number), int(fixed.number) + 1) if fixed else range(least, most + 1)

        grids = product(
            options(self.main_spans, 2, int(along_main / 4) + 2),
            options(self.slab_spans, 2, 4),
            options(self.secondary_spans, 3, int(along_secondary / 4) + 3),
        )
        return sorted((Grid(*grid) for grid in grids), key=demerit)

    def introduce_scheme(self, note: Note) -> None:
        note.section("Конструктивна схема")
        note.text(
            "Рекомендовані прольоти головних балок становлять 5…8 м, другорядних – 5…7,5 м. Щоб вирівняти згинальні "
            "моменти, крайні прольоти роблять на 10…20\u00a0% коротшими за середні.",
            _LAYOUT,
        )
        if self.end_span_ratio < 1:
            note.text(
                "Так укорочуємо крайні прольоти плити й другорядних балок. Колони стоять на осях другорядних балок, "
                "тому крайній проліт головної балки коротшає лише на стільки, на скільки й крайній проліт плити."
            )

    def spans(self, note: Note, grid: Grid) -> Spans:
        along_main, along_secondary = self.sides
        n_main = self.main_spans or note.accept("n_mb", amount(grid.main), "Кількість прольотів головної балки")
        m = self.slab_spans or note.accept(
            "m", amount(grid.slabs), "Кількість прольотів плити в прольоті головної балки"
        )
        n_slab = note.step("n_pl", n_main * m, "Кількість прольотів плити")
        l_1, l_2 = self.divide(note, along_main, n_slab, ("l_1", "l_2"), "плити")
        l_main = note.step("l_mb", m * l_2, "Середній проліт головної балки", unit="мм") if grid.main > 2 else None
        l_end = note.step(
            "l_mb,1" if l_main else "l_mb", l_1 + (m - 1) * l_2, "Крайній проліт головної балки", unit="мм"
        )
        l_main = l_main or l_end
        n = self.secondary_spans or note.accept("n_sb", amount(grid.secondary), "Кількість прольотів другорядної балки")
        l_3, l_4 = self.divide(note, along_secondary, n, ("l_3", "l_4"), "другорядної балки")
        for span, (low, high), member in ((l_main, _MAIN_SPANS, "головної"), (l_4, _SECONDARY_SPANS, "другорядної")):
            if not low <= span.to("м") <= high:
                note.remark(f"Проліт {member} балки {span:=} лежить поза рекомендованими межами")
        advice = "збільшити кількість прольотів плити або зменшити кількість прольотів другорядної балки"
        check_one_way(note, l_3, l_2, advice)
        return Spans(grid, (l_1, l_2), (l_3, l_4), l_main)

    def draw(self, note: Note, spans: Spans) -> None:
        def row(end: Value, inner: Value, number: int) -> list[float]:
            return [end.to("мм"), *[inner.to("мм")] * (number - 2), end.to("мм")]

        grid = spans.grid
        slabs, secondary = row(*spans.slab, grid.main * grid.slabs), row(*spans.secondary, grid.secondary)
        note.figure(
            "plan",
            floor_plan(slabs, grid.slabs, secondary, is_across=self.main_beams == "across"),
            "Конструктивна схема перекриття",
            lead="На плані позначено головні (ГБ) і другорядні (ДБ) балки та розрахункові смуги плити I і II",
        )

    def divide(self, note: Note, whole: Value, n: Value, names: tuple[str, str], member: str) -> tuple[Value, Value]:
        """The end span and the inner one, which is as round a number as the wanted ratio allows."""
        k = self.end_span_ratio
        exact = note.step(f"{names[1]},0", whole / (n - 2 + 2 * k), f"Орієнтовний середній проліт {member}", unit="мм")
        wanted, number = k.to(""), int(n.number)

        def is_close(span: float) -> bool:
            ratio = (whole.to("мм") - (number - 2) * span) / 2 / span
            return max(wanted - 0.05, 0.8) <= ratio <= min(wanted + 0.05, 1)

        rounded = (pitch * round(exact.to("мм") / pitch) for pitch in (100, 50, 10, 5))
        size = next(filter(is_close, rounded), int(whole.to("мм") / (number - 2 + 2 * wanted)))
        inner = note.accept(names[1], amount(size, "мм"), f"Середній проліт {member}")
        return note.step(names[0], (whole - (n - 2) * inner) / 2, f"Крайній проліт {member}", unit="мм"), inner

    def sizes(self, note: Note, l_2: Value, l_main: Value, l_4: Value) -> None:
        note.section("Попередні розміри перерізів")
        if self.slab_thickness is None:
            if thickness := trial_thickness(self.live_load, l_2):
                note.text("Товщину плити призначаємо за її прольотом і корисним навантаженням.")
                note.given(thickness)
            else:
                note.text(
                    "Для такого прольоту й навантаження рекомендацій немає, тому товщину плити беремо орієнтовно."
                )
                note.accept("h_pl", "80 мм", "Товщина плити")
        note.text(
            "Висоту другорядної балки беруть у межах 1/12…1/20 прольоту, головної – 1/8…1/12, тим більшу, чим більше "
            "навантаження. Ширина ребра становить 1/2…1/3 висоти.",
            _SIZES,
        )
        ratios = self.proportions
        h = self.beam(
            note, "sb", "другорядної", l_4 / ratios.secondary_ratio, self.secondary_height, self.secondary_width
        )
        depth: Expr = l_main / ratios.main_ratio
        if depth < h + amount("100 мм"):
            depth = maximum(depth, h + amount("100 мм"))
        self.beam(note, "mb", "головної", depth, self.main_height, self.main_width)

    def beam(self, note: Note, index: str, which: str, depth: Expr, h: Value | None, b: Value | None) -> Value:
        if h is None:
            trial = note.step(f"h_{index},0", depth, f"Орієнтовна висота {which} балки", unit="мм")
            pitch = "100 мм" if trial > amount("500 мм") else "50 мм"
            h = note.round(f"h_{index}", trial, pitch, f"Висота {which} балки")
        if b is None:
            width = 0.4 * h if 0.4 * h > amount("100 мм") else maximum(0.4 * h, amount("150 мм"))
            trial = note.step(f"b_{index},0", width, f"Орієнтовна ширина {which} балки", unit="мм")
            b = note.round(f"b_{index}", trial, "50 мм", f"Ширина {which} балки")
        note.adopt(
            "main_beam" if index == "mb" else "secondary_beam", f"Попередній переріз {which} балки", f"{b} × {h}"
        )
        return h
