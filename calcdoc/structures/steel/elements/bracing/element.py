"""The bracing of a single-storey steel frame: temperature blocks, schemes and members."""

import math
from dataclasses import replace
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, flag, quantity
from calcdoc.formula import Expr, Value, amount, atan, ceil, floor, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import SP_STEEL, STEEL_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses.slenderness import tension_limit
from calcdoc.structures.steel.elements.bracing import drawing as drawings
from calcdoc.structures.steel.elements.bracing.braces import LIMITS, THINNEST, brace_key, size_brace
from calcdoc.structures.steel.elements.bracing.drawing import Block, Lattice

_LESSON = STEEL_MANUAL.at("заняття 5")
_STIFFER_TIES = Departure(
    "гранична гнучкість розтягнутих в’язей залежить від їх призначення та режиму роботи кранів",
    replace(SP_STEEL.at("табл. 33"), unconfirmed=True),
)
_MOST_PARTS = 200
_LONG_BRACING = {"auto": "за наявності мостових кранів", "yes": "передбачено", "no": "не передбачено"}


class _Blocks(NamedTuple):
    number: int

    def __str__(self) -> str:
        return f"з кількістю блоків {self.number}"


def _whole(ratio: Expr) -> int:
    """The ratio as a whole number, or zero if it is none."""
    number = ratio.to("")
    return round(number) if abs(number - round(number)) < 1e-6 and number <= _MOST_PARTS else 0


def _squarest(ratio: float, options: range | list[int]) -> int:
    """The number of parts that brings a ratio of sides closest to one."""
    return min(options, key=lambda parts: abs(math.log(ratio / parts)))


class Bracing(Element):
    """Lays out the bracing of a single-storey frame, after lesson 5 of the steel manual: temperature blocks, the braced
    bays of the columns, and the bracing of the roof, drawn for the largest block. The manual cites the code's limits on
    blocks without printing them, so they are inputs. The lower column bracing stands in the middle bay, or in two bays
    as close together as the limit from the gable allows. Panels are as near square as the truss nodes permit.

    Members are sized by slenderness alone; check them for wind and crane forces with `steel/axial-member`. Trusses of
    angles get crossing ties of single angles and cruciform struts; trusses of tubes get single diagonals in
    compression. The manual allows any tie a slenderness of 400. The code allows those of the lower column
    bracing 300; under `heavy_cranes` it allows them 200 and the others 300. Selected ties meet both limits.
    """

    title = "Система в’язей каркаса одноповерхової будівлі"
    task = (
        "Потрібно розділити будівлю на температурні блоки, розробити схеми в’язей по колонах і фермах та підібрати "
        "перерізи в’язей за граничною гнучкістю."
    )

    length: Value = quantity("L_0", "Довжина будівлі", "м", usual=(18, 600))
    spacing: Value = quantity("B", "Крок поперечних рам", "м", usual=(4, 12))
    span: Value = quantity("L", "Проліт", "м", usual=(9, 42))
    spans: Value = count("n_L", "Кількість прольотів", 1, 20, default="1")
    height: Value = quantity("H", "Висота до низу ферм", "м", usual=(3, 30), at_most=100)
    crane_level: Value | None = quantity(
        "H_1", "Висота до підкранових балок мостових кранів", "м", default=None, usual=(3, 25)
    )
    heavy_cranes: bool = flag("Крани важкого режиму роботи")
    truss_height: Value = quantity("h", "Висота ферм", "м", usual=(1, 4.5), at_most=20)
    truss_panel: Value = quantity("d", "Відстань між вузлами пояса ферми", "м", default="3 м", usual=(1.5, 6))
    truss_members: str = choice("Стержні ферм", {"angles": "з кутиків або таврів", "tubes": "з труб"})
    longitudinal_bracing: str = choice("Поздовжні в’язі по нижніх поясах", _LONG_BRACING, default="auto")
    block_length_limit: Value = quantity("L_u", "Найбільша довжина температурного блока", "м", usual=(60, 250))
    block_width_limit: Value = quantity("B_u", "Найбільша ширина температурного блока", "м", usual=(60, 200))
    end_distance_limit: Value = quantity("a_u", "Найбільша відстань від торця блока до осі в’язі", "м", usual=(30, 100))
    brace_distance_limit: Value = quantity("s_u", "Найбільша відстань між осями в’язей по колонах", "м", usual=(20, 60))
    roof_brace_spacing: Value = quantity(
        "s_r", "Найбільший крок поперечних в’язей по фермах", "м", default="60 м", usual=(24, 144)
    )
    blocks: Value | None = count("n_b", "Кількість блоків уздовж будівлі", 1, 50, auto=True)
    roof_diagonal: Profile | None = brace_key("Розкоси горизонтальних в’язей")
    truss_diagonal: Profile | None = brace_key("Розкоси вертикальних в’язей по фермах")
    strut: Profile | None = brace_key("Розпірки")
    column_diagonal: Profile | None = brace_key("Розкоси нижніх в’язей по колонах")
    upper_column_diagonal: Profile | None = brace_key("Розкоси надкранових в’язей по колонах")

    def verify(self) -> None:
        if not (bays := _whole(self.length / self.spacing)):
            raise CalculationError(f"довжина будівлі має містити ціле число кроків рам, до {_MOST_PARTS}", "length")
        if (panels := _whole(self.span / self.truss_panel)) == 0 or panels % 2:
            raise CalculationError(
                "проліт має містити парне число панелей ферми, щоб у гребені був вузол; змініть проліт або панель, "
                "наприклад «truss_panel: 1,5 м»",
                "span",
            )
        if self.crane_level and self.crane_level >= self.height:
            raise CalculationError("підкранові балки мають бути нижче від ферм", "crane_level")
        if self.upper_column_diagonal and not self.crane_level:
            raise CalculationError("надкранові в’язі є лише в будівлі з кранами (crane_level)", "upper_column_diagonal")
        if self.blocks and self.blocks > bays:
            raise CalculationError("блоків не може бути більше, ніж кроків рам", "blocks")
        sizes = {"block_length_limit": self.spacing, "block_width_limit": self.span, "roof_brace_spacing": self.spacing}
        for key, least in (sizes | {"end_distance_limit": self.spacing}).items():
            if getattr(self, key) < least:
                raise CalculationError(f"ця відстань не може бути меншою за {least}", key)

    def unused(self) -> set[str]:
        return set() if self.crane_level else {"heavy_cranes"}

    @property
    def is_crossed(self) -> bool:
        return self.truss_members == "angles"

    def calculate(self, note: Note) -> None:
        note.section("Температурні блоки")
        note.text(
            "Граничні розміри блоків і відстані до в’язей беремо з вихідних даних. Вони залежать від клімату й "
            "опалення будівлі, тому їх слід звірити з нормами."
        )
        spans = self.spans_in_block(note)
        n = note.step("n", self.length / self.spacing, "Кількість кроків рам")
        options = [int(self.blocks.number)] if self.blocks else range(1, int(n.number) + 1)
        bays, column_bays = note.select(map(_Blocks, options), lambda note, blocks: self.divide(note, n, blocks))

        half = _whole(self.span / self.truss_panel) // 2
        panels = 2 * _squarest((self.span / 2 / self.spacing).to(""), [k for k in range(1, half + 1) if half % k == 0])
        B, L = self.spacing.to("м"), self.span.to("м")
        block = Block(bays, B, spans, L, panels, self.is_crossed, self.roof_bays(bays), column_bays)
        note.section("В’язі по колонах")
        self.column_bracing(note, block)
        note.section("Горизонтальні в’язі по фермах")
        self.roof_bracing(note, block)
        note.section("Вертикальні в’язі по фермах і розпірки")
        self.truss_bracing(note, block)
        note.unchecked(
            "міцність і стійкість в’язей від вітру та гальмування кранів",
            "стояки між панелями вертикальних в’язей",
            "гнучкість поясів ферм між розпірками",
            "вузли кріплення в’язей",
        )

    def spans_in_block(self, note: Note) -> int:
        width = note.step("B_0", self.spans * self.span, "Ширина будівлі")
        if note.decide(
            width <= self.block_width_limit,
            "поздовжні температурні шви не потрібні",
            "потрібні поздовжні температурні шви",
        ):
            return int(self.spans.number)
        n_w = note.step(
            "n_w", ceil(self.spans / floor(self.block_width_limit / self.span)), "Кількість блоків упоперек будівлі"
        )
        return int(note.step("n_s", ceil(self.spans / n_w), "Кількість прольотів у найширшому блоці").number)

    def divide(self, note: Note, n: Value, blocks: _Blocks) -> tuple[int, list[int]]:
        """The bays of the largest block, and those of them that hold the lower column bracing."""
        B, more = self.spacing, "збільшити кількість блоків"
        n_b = self.blocks or note.accept("n_b", amount(blocks.number), "Кількість блоків уздовж будівлі")
        n_1 = note.step("n_1", ceil(n / n_b), "Кількість кроків рам у найбільшому блоці")
        L_b = note.step("L_b", n_1 * B, "Довжина найбільшого блока")
        note.check("block_length", L_b <= self.block_length_limit, "Довжина блока", advice=more, limit=True)
        note.result(n_b, L_b)

        bays = int(n_1.number)
        is_single = (bays // 2 + 0.5) * B <= self.end_distance_limit or bays < 3
        if is_single:
            note.text("У кожному ряді колон блока ставимо одну вертикальну в’язь, у середньому кроці.", _LESSON)
            outer = bays // 2
        else:
            note.text("Однієї в’язі посередині блока замало, тому ставимо дві якомога ближче одна до одної.", _LESSON)
            outer = min(int((self.end_distance_limit / B - 0.5).to("") + 1e-9), bays // 2 - 1)
        k = note.accept("k", amount(outer), "Найбільша кількість кроків між торцем блока та в’яззю")
        a = note.step("a", (k + 0.5) * B, "Відстань від торця блока до осі в’язі")
        note.check("end_distance", a <= self.end_distance_limit, "Відстань від торця до в’язі", advice=more, limit=True)
        if is_single:
            return bays, [outer]
        s = note.step("s", L_b - 2 * a, "Відстань між осями двох в’язей")
        note.check("brace_distance", s <= self.brace_distance_limit, "Відстань між в’язями", advice=more, limit=True)
        return bays, [outer, bays - 1 - outer]

    def roof_bays(self, bays: int) -> list[int]:
        gaps = math.ceil((bays - 1) / int((self.roof_brace_spacing / self.spacing).to("") + 1e-9))
        return [round(index * (bays - 1) / gaps) for index in range(gaps + 1)] if gaps else [0]

    def diagonal(self, note: Note, width: Expr, height: Expr) -> Value:
        note.step("alpha", atan(height / width), "Кут між розкосом і поздовжньою віссю будівлі", unit="°")
        return note.step("l", sqrt(width**2 + height**2), "Довжина розкосу")

    def vertical_panels(self, note: Note, height: Value, *, is_crossed: bool) -> tuple[Lattice, Value]:
        ratio, options = (height / self.spacing).to(""), range(1, 13)
        up, across = _squarest(ratio, options), _squarest(1 / ratio, options)
        if up > 1:
            n = note.accept("n_p", amount(up), "Кількість панелей по висоті, за якої нахил розкосів найближчий до 45°")
            length = self.diagonal(note, self.spacing, note.step("h_p", height / n, "Висота панелі"))
        elif across > 1:
            n = note.accept(
                "n_p", amount(across), "Кількість панелей уздовж кроку, за якої нахил розкосів найближчий до 45°"
            )
            length = self.diagonal(note, note.step("b_p", self.spacing / n, "Ширина панелі"), height)
        else:
            length = self.diagonal(note, self.spacing, height)
        return Lattice(across, up, is_crossed), length

    def size_diagonals(self, note: Note, what: str, length: Value, fixed: Profile | None) -> None:
        if self.is_crossed:
            self.size_ties(note, what, length, fixed, "bracing")
        else:
            size_brace(note, what, length, "compression", LIMITS["compression"], self.family, fixed)

    def size_ties(self, note: Note, what: str, length: Value, fixed: Profile | None, role: str) -> None:
        usual = LIMITS["tension"]
        strict = tension_limit(role, "crane" if self.crane_level and self.heavy_cranes else "static")
        limit = strict if strict < usual and note.by_code(_STIFFER_TIES) else usual
        size_brace(note, what, length, "tension", limit, self.family, fixed)
        if strict < limit:
            note.enter(strict)
            note.text(f"За нормами гранична гнучкість цих розкосів менша й становить {strict}", strict.source)

    @property
    def family(self) -> str:
        return "angles" if self.is_crossed else "square-tubes"

    def column_bracing(self, note: Note, block: Block) -> None:
        note.text(
            "В’язі по колонах мають хрестову решітку. Стиснутий розкіс вимикається з роботи, тому обидва розраховуємо "
            "як розтягнуті, за повною довжиною з площини в’язі. Перерізи всіх в’язей підбираємо з прокату завтовшки "
            f"не менше ніж {THINNEST[self.family]} мм."
        )
        lower = self.crane_level or self.height
        what = "розкоси підкранових в’язей по колонах" if self.crane_level else "розкоси в’язей по колонах"
        with note.scope("column"):
            lattice, length = self.vertical_panels(note, lower, is_crossed=True)
            self.size_ties(note, what, length, self.column_diagonal, "column-bracing")
        levels, lattices = [lower.to("м")], [lattice]
        if self.crane_level:
            note.text("Над підкрановими балками в’язі ставимо в тих самих кроках і біля обох торців блока.")
            with note.scope("upper_column"):
                H_2 = note.step("H_2", self.height - self.crane_level, "Висота надкранової частини колон")
                lattice, length = self.vertical_panels(note, H_2, is_crossed=True)
                what, fixed = "розкоси надкранових в’язей по колонах", self.upper_column_diagonal
                self.size_ties(note, what, length, fixed, "bracing")
            levels, lattices = [*levels, self.height.to("м")], [*lattices, lattice]
        drawing = drawings.column_elevation(block, levels, lattices)
        note.figure("columns", drawing, "Вертикальні в’язі по колонах", lead="Схема однакова для всіх рядів колон")

    def roof_bracing(self, note: Note, block: Block) -> None:
        is_long = self.longitudinal_bracing == "yes" or (self.longitudinal_bracing == "auto" and bool(self.crane_level))
        places = "біля обох торців блока" + (
            f" та між ними з кроком до {self.roof_brace_spacing}" if len(block.roof_bays) > 2 else ""
        )
        if is_long:
            level = "нижніх поясів: разом із поздовжніми в’язями вздовж рядів колон вони утворюють замкнений контур"
            note.unchecked("розкріплення верхніх поясів ферм покрівлею або прогонами")
        else:
            level = "верхніх поясів, оскільки поздовжніх в’язей немає"
        lattice = "хрестова з розтягнутими розкосами" if self.is_crossed else "розкісна; розкоси можуть бути стиснуті"
        note.text(f"Поперечні в’язі ставимо {places} у рівні {level}. Решітка {lattice}.", _LESSON)
        with note.scope("roof"):
            phrase = "Кількість панелей у прольоті, за якої вузли в’язей збігаються з вузлами ферм"
            n = note.accept("n_p", amount(block.panels), phrase)
            length = self.diagonal(note, self.spacing, note.step("b_p", self.span / n, "Ширина панелі"))
            self.size_diagonals(note, "розкоси горизонтальних в’язей", length, self.roof_diagonal)
        top = drawings.roof_plan(block, has_cross_bracing=not is_long, has_long_bracing=False)
        lead = "На планах тонкими лініями показано ферми, а жирними – вертикальні в’язі між ними"
        note.figure("top_chords", top, "В’язі по верхніх поясах ферм", lead=lead)
        bottom = drawings.roof_plan(block, has_cross_bracing=is_long, has_long_bracing=is_long)
        lead = "Розпірки в обох рівнях проходять на опорах ферм і посередині прольоту"
        note.figure("bottom_chords", bottom, "В’язі по нижніх поясах ферм", lead=lead)

    def truss_bracing(self, note: Note, block: Block) -> None:
        with note.scope("truss"):
            lattice, length = self.vertical_panels(note, self.truss_height, is_crossed=self.is_crossed)
            self.size_diagonals(note, "розкоси вертикальних в’язей по фермах", length, self.truss_diagonal)
        drawing = drawings.truss_elevation(block, self.truss_height.to("м"), lattice)
        lead = "Вертикальні в’язі ставимо на опорах і в гребені ферм у тих кроках, де є поперечні в’язі"
        note.figure("trusses", drawing, "Вертикальні в’язі по фермах", lead=lead)
        family = "paired-angles" if self.is_crossed else "square-tubes"
        is_cruciform = self.strut.is_pair if self.strut else self.is_crossed
        shape = " Два кутики складаємо хрестом." if is_cruciform else ""
        note.text(f"Розпірки між фермами й між колонами стиснуті, а їх довжина дорівнює кроку рам.{shape}")
        with note.scope("strut"):
            size_brace(note, "розпірки", self.spacing, "compression", LIMITS["compression"], family, self.strut)
