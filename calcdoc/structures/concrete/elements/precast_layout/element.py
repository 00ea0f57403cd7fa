"""The layout of a precast floor: girder sizes, slabs and what is left to cast in place."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, quantity
from calcdoc.formula import Expr, Value, amount, sqrt
from calcdoc.note import Note, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.clauses.girder_sizes import BUILDINGS, SIZE_STEP, USUAL, trial_height, trial_width
from calcdoc.structures.concrete.elements.precast_layout.drawing import MOST_BAYS, Grid, Strip, floor_plan, slab_row
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import live_factor

_METHOD = BASICS_MANUAL.at("п. 1.1")
_SLAB_WIDTHS = {"civil": (800, 1000, 1200, 1400, 1500, 1600, 1800, 2000), "industrial": (1200, 1500)}
_NARROWEST_MAIN, _COMMONEST = 1200, 1500
# What a second type of slab, and each slab of it, must save in in-situ width to be worth making, in mm.
_PRICE_OF_A_TYPE, _PRICE_OF_A_SLAB = 300, 50
_TRIAL_WEIGHT = amount("6 кН/м²").named("g_pr", "прийнята орієнтовна вага конструкцій одного поверху")
_TRIAL_STRESS = amount("18 МПа").named("sigma_pr", "прийняте середнє напруження в перерізі колони")


class Fill(NamedTuple):
    """The slabs across one span, and the width left over in mm."""

    main: int
    extra: int
    rest: float

    @property
    def price(self) -> float:
        return self.rest + _PRICE_OF_A_SLAB * self.extra


@dataclass(frozen=True)
class Laying:
    """Nominal widths in mm; `extra` is 0 where one type of slab does. A floor of two spans has no `inner` one."""

    main: float
    extra: float
    end: Fill
    inner: Fill | None


class Stretch(NamedTuple):
    main: Value
    extra: Value | None
    rest: Value


class PrecastLayout(Element):
    """The layout of a precast floor on outer bearing walls and inner columns, by section 1.1 of the basics manual.

    Girders cross the building in 2 to 5 equal spans, and slabs span between them. The girder's trial height is
    1/11 of its span in a civil building and 1/10 in an industrial one, and its width 0,4 of that, both in multiples
    of 50 mm. Hollow-core slabs of a civil building fill the width between the faces of walls and columns. In an
    industrial building a notched ribbed slab is centred on each row of columns, and the others fill the rest.

    Columns are 300 mm square in a civil building and 400 mm in an industrial one. With `storeys` and `live_load`
    they grow in steps of 50 mm until an assumed 6 kN/m² of structure and the live load stress them to 18 MPa at most.

    Unless `slab_width` is given, the standard width that leaves the least to cast in place is taken. One narrower
    width is added where it saves more than 300 mm across the building. The element checks nothing.
    """

    title = "Компонування збірного перекриття"
    task = (
        "Потрібно скомпонувати збірне залізобетонне перекриття будівлі з несучими зовнішніми стінами та внутрішніми "
        "колонами: призначити попередні розміри ригеля й розкласти плити."
    )

    building: str = choice("Тип будівлі", BUILDINGS)
    span: Value = quantity("L", "Проліт ригеля між осями", "м", usual=(4, 9), at_most=18)
    spans: Value = count("n", "Кількість прольотів ригеля", 2, 5, default="3")
    spacing: Value = quantity("l", "Крок ригелів", "м", usual=(3, 9), at_most=18)
    bays: Value = count("n_l", "Кількість кроків уздовж будівлі", 2, 40)
    wall_offset: Value = quantity(
        "a_w", "Відстань від осі до внутрішньої грані стіни", "мм", default="200 мм", sign="non-negative", at_most=500
    )
    storeys: Value | None = count("n_fl", "Кількість поверхів", 1, 25, default=None)
    live_load: Value | None = quantity(
        "v_k",
        "Характеристичне змінне навантаження",
        "кН/м²",
        default=None,
        usual=(0.5, 30),
        sign="non-negative",
        basis="characteristic",
    )
    column_width: Value | None = quantity("h_c", "Сторона перерізу колони", "мм", auto=True, at_most=800)
    girder_height: Value | None = quantity("h", "Висота ригеля", "мм", usual=(350, 1200), auto=True)
    girder_width: Value | None = quantity("b", "Ширина ребра ригеля", "мм", usual=(150, 600), auto=True)
    slab_width: Value | None = quantity("b_n", "Номінальна ширина основних плит", "м", auto=True, at_most=3)

    @property
    def is_civil(self) -> bool:
        return self.building == "civil"

    def verify(self) -> None:
        for key in ("span", "spacing"):
            if getattr(self, key) < amount("2,4 м"):
                raise CalculationError("відстань між осями має бути не меншою за 2,4 м; перевірте одиницю виміру", key)
        if bool(self.storeys) != bool(self.live_load):
            message = "щоб оцінити переріз колони, задайте обидва ключі: storeys і live_load"
            raise CalculationError(message, "storeys" if self.storeys else "live_load")
        if self.slab_width and self.slab_width < amount("0,6 м"):
            raise CalculationError("плита має бути не вужчою за 0,6 м", "slab_width")

    def calculate(self, note: Note) -> None:
        note.section("Конструктивна схема")
        slabs = "багатопорожнинні" if self.is_civil else "ребристі"
        note.text(
            "Ригелі розташовуємо поперек будівлі: крайні (Р1) спираються на стіну й колону"
            f"{', середні (Р2) – на дві колони' if self.spans.number > 2 else ''}. На полиці ригелів укладаємо "
            f"{slabs} плити; у крайніх кроках вони одним кінцем лежать на торцевій стіні.",
            _METHOD,
        )
        note.step("B", self.spans * self.span, "Ширина будівлі в осях")
        note.step("L_b", self.bays * self.spacing, "Довжина будівлі в осях")
        usual = USUAL[self.building]
        h_c = self.column_width or self.trial_column(note)

        note.section("Попередні розміри ригеля")
        if not (self.girder_height and self.girder_width):
            note.text("Висоту ригеля призначають від 1/12 до 1/10 прольоту, а ширину – від 0,3 до 0,5 висоти.")
        h = self.girder_height or trial_height(note, self.span, usual)
        b = self.girder_width or trial_width(note, h)
        section = f"{b.converted('мм')} × {h.converted('мм')}"
        note.text(f"Попередньо приймаємо переріз ребра ригеля {section}; його перевіряють розрахунком ригеля.")
        note.adopt("girder", "Попередній переріз ребра ригеля", section)

        note.section("Розкладка плит")
        laying = self.best_laying(h_c)
        self.lay_slabs(note, laying, h_c)
        sizes = (self.wall_offset.to("мм"), h_c.to("мм"), b.to("мм"))
        grid = Grid(self.span.to("мм"), int(self.spans.number), self.spacing.to("мм"), int(self.bays.number), *sizes)
        self.draw(note, grid, laying)
        note.unchecked("міцність монолітних ділянок" + ("" if self.is_civil else " і плит із вирізами для колон"))

    def trial_column(self, note: Note) -> Value:
        usual, phrase = amount(USUAL[self.building].column, "мм"), "Сторона перерізу колони"
        if self.storeys and self.live_load:
            load = _TRIAL_WEIGHT + live_factor(self.live_load) * self.live_load
            force = self.storeys * self.span * self.spacing * load
            N = note.step("N_pr", force, "Орієнтовна сила в колоні першого поверху")
            least = note.step("h_c,pr", sqrt(N / _TRIAL_STRESS), "Орієнтовна сторона перерізу колони", unit="мм")
            if not note.decide(least <= usual, "приймаємо типовий переріз", "типового перерізу колони замало"):
                return note.round("h_c", least, SIZE_STEP, phrase)
        return note.accept("h_c", usual, phrase, _METHOD)

    def best_laying(self, h_c: Value) -> Laying:
        widths, inner_spans = _SLAB_WIDTHS[self.building], int(self.spans.number) - 2
        mains = [self.slab_width.to("мм")] if self.slab_width else [w for w in widths if w >= _NARROWEST_MAIN]
        priced = []
        for main in mains:
            at_column = h_c.to("мм") if self.is_civil else main
            inner = self.span.to("мм") - at_column
            end = inner + at_column / 2 - self.wall_offset.to("мм")
            for extra in (0, *(width for width in widths if width < main)) if min(end, inner) >= main else ():
                laying = Laying(
                    main, extra, _fill(end, main, extra), _fill(inner, main, extra) if inner_spans else None
                )
                price = 2 * laying.end.price + (inner_spans * laying.inner.price if laying.inner else 0)
                priced.append((price + _PRICE_OF_A_TYPE * bool(extra), abs(main - _COMMONEST), laying))
        if not priced:
            raise CalculationError("у прольоті не вміщується жодна плита", "slab_width" if self.slab_width else "span")
        return min(priced, key=lambda option: option[:2])[2]

    def lay_slabs(self, note: Note, laying: Laying, h_c: Value) -> None:
        if self.is_civil:
            rule = (
                "Плити укладаємо від внутрішньої грані стіни до грані колони та між гранями колон; смуги по осях "
                "колон замонолічуємо"
            )
        else:
            rule = (
                "Ребра плит не повинні потрапляти на колони, тому розкладку починаємо від колон: по осі кожного їх "
                "ряду кладемо плиту П1в з вирізами в полиці, а рештою плит перекриваємо відстань між ними й до стін"
            )
        note.text(f"{rule}. Залишок бетонуємо на місці; ширину плит добираємо так, щоб він був невеликим.", _METHOD)
        b_n = self.slab_width or note.accept("b_n", amount(laying.main, "мм"), "Номінальна ширина основних плит П1")
        b_d = None
        if laying.extra:
            b_d = note.accept("b_d", amount(laying.extra, "мм"), "Номінальна ширина добірних плит П2")
        at_column = h_c if self.is_civil else b_n

        def stretch(index: int, where: str, clear: Expr, fill: Fill) -> Stretch:
            B = note.step(f"B_{index}", clear, f"Ширина, яку потрібно перекрити в {where} прольоті")
            n = amount(fill.main).named(f"n_{index}", f"кількість плит П1 у {where} прольоті")
            m = amount(fill.extra).named(f"m_{index}", f"кількість плит П2 у {where} прольоті") if fill.extra else None
            rest = B - n * b_n - m * b_d if m and b_d else B - n * b_n
            return Stretch(n, m, note.step(f"b_m,{index}", rest, f"Ширина монолітної ділянки в {where} прольоті"))

        with note.units("кН", "мм"):
            end = stretch(1, "крайньому", self.span - self.wall_offset - at_column / 2, laying.end)
            inner = stretch(2, "середньому", self.span - at_column, laying.inner) if laying.inner else None
        note.result(*(part.rest for part in (end, inner) if part))
        note.adopt("slabs", "Номінальна ширина плит", " і ".join(str(b.converted("мм")) for b in (b_n, b_d) if b))
        self.count_slabs(note, b_n, b_d, end, inner)

    def count_slabs(self, note: Note, b_n: Value, b_d: Value | None, end: Stretch, inner: Stretch | None) -> None:
        def across(at_end: Value | None, inside: Value | None) -> Expr:
            if at_end and inside:
                return 2 * at_end + (self.spans - 2) * inside
            return 2 * at_end if at_end else (self.spans - 2) * (inside or 0)

        kinds = [("П1", "N_main", "Плита основна", b_n, across(end.main, inner.main if inner else None))]
        if not self.is_civil:
            kinds.append(("П1в", "N_notched", "Плита з вирізами", b_n, self.spans - 1))
        if b_d:
            kinds.append(("П2", "N_extra", "Плита добірна", b_d, across(end.extra, inner.extra if inner else None)))
        rows: list[TableRow] = []
        for mark, name, words, width, in_a_bay in kinds:
            number = note.step(name, in_a_bay * self.bays, f"Кількість плит {mark} на перекриття", quiet=True)
            rows.append([mark, words, width.converted("мм"), Worked(number)])
        note.table(
            "Плити одного перекриття",
            ("Марка", "Найменування", "Ширина, мм", "Кількість, шт."),
            rows,
            lead="Кількість плит – це їх число в одному кроці, помножене на кількість кроків",
        )

    def draw(self, note: Note, grid: Grid, laying: Laying) -> None:
        strips = _strips(grid, laying, is_civil=self.is_civil)
        note.figure(
            "slabs",
            slab_row(grid, strips, grid.span * min(grid.spans - 1, 2)),
            "Розкладка плит уздовж ригеля, від стіни",
            lead="Розкладка симетрична відносно середини будівлі; монолітні ділянки (МД) затемнено",
        )
        caption = "План перекриття" if grid.bays <= MOST_BAYS else "Фрагмент плану перекриття"
        note.figure("plan", floor_plan(grid, strips), caption, lead="В усіх кроках плити розкладаємо однаково")


def _fill(width: float, main: float, extra: float) -> Fill:
    """At least one main slab, and as many narrower ones as fit after them."""
    fills = []
    for number in range(1, int(width // main) + 1):
        left = width - number * main
        for extras in range(int(left // extra) + 1 if extra else 1):
            fills.append(Fill(number, extras, left - extras * extra))
    return min(fills, key=lambda fill: (fill.price, -fill.main))


def _strips(grid: Grid, laying: Laying, *, is_civil: bool) -> list[Strip]:
    """Wall to wall. The remainder lies by the wall in an end span, and in the middle of an inner one."""

    def slabs(fill: Fill) -> list[tuple[float, str]]:
        return [(laying.extra, "П2")] * fill.extra + [(laying.main, "П1")] * fill.main

    end = [(laying.end.rest, "МД"), *slabs(laying.end)]
    column = (grid.column, "") if is_civil else (laying.main, "П1в")
    row = [*end, column]
    if laying.inner:
        inner = slabs(laying.inner)
        inner.insert(len(inner) // 2, (laying.inner.rest, "МД"))
        for index in range(grid.spans - 2):
            row += [*(inner if index < (grid.spans - 1) // 2 else reversed(inner)), column]
    strips, start = [], grid.wall_offset
    for width, mark in [*row, *reversed(end)]:
        if width:
            strips.append(Strip(start, width, mark or "МД", is_in_situ=mark in ("МД", "")))
        start += width
    return strips
