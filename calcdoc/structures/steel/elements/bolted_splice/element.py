"""Two strips spliced with cover plates and bolts in shear."""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, group, quantity
from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltClass, BoltSize, recommended_sizes
from calcdoc.structures.steel.catalogue.grades import material_factor
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.clauses.bolts import Spacing
from calcdoc.structures.steel.clauses.joint_plates import plate_mark, weakest_ultimate
from calcdoc.structures.steel.clauses.strength import characteristic_yield, yield_strength
from calcdoc.structures.steel.drawings.plate_joints import SPLICE_GAP, BoltRow, bolted_splice
from calcdoc.structures.steel.elements.bolted_splice.close_bolts import bearing_distance
from calcdoc.structures.steel.keys.joints import (
    accuracy_key,
    bolt_class_key,
    bolt_count_key,
    bolt_key,
    end_distance_key,
    hole_key,
)
from calcdoc.structures.steel.keys.members import Steel, working_factor

_STRENGTH = DBN_STEEL.at("формула (8.1)")
_USUAL_BOLT = amount("20 мм")
_MOST_ROWS = 12
_SPARE_BOLTS = 1.3
"""How far past the manual's number the selection reaches, for the code's lower capacity and greater forces."""
_ONE_COVER = amount("1,1").named("k_1", "прийнятий запас на ексцентриситет однобічної накладки")


class Pattern(NamedTuple):
    rows: int
    in_row: int

    @property
    def number(self) -> int:
        return self.rows * self.in_row

    def __str__(self) -> str:
        return f"{self.number} шт. ({self.rows} упоперек зусилля × {self.in_row} уздовж)"


class Plate(NamedTuple):
    """The strip, or the covers together."""

    id: str
    subscript: str
    of: str
    t: Expr
    R_y: Value


class BoltedSplice(Element):
    """Two strips in tension, joined by one or two covers of the same width with ordinary bolts.

    The method is task 5 of lesson 2 of the steel manual, with the net sections of the strip and the covers added.
    With no `tension` the note finds the capacity of the given `bolt` and `bolts`. With one, it checks them, or selects
    what is left out: the fewest bolts in a rectangular pattern, or the smallest size for a given number. If both are
    left out, the bolts are М20, or М16 where the strip is too narrow or its net section too weak for those. `bolts`
    counts one side of the splice. A `pitch` or `end_distance` below the usual least lowers γ_b in bearing, where the
    code allows it. With one cover, 10 % more bolts are assumed to be needed. The gain in γ_c for a section weakened by
    holes is not taken.

    The code takes the area of a bolt as πd²/4 instead of 0.78d², and applies the factor 0.9 of a joint with
    several bolts of accuracy class B or C to shear as well as to bearing. Selected bolts pass both methods.
    """

    title = "Розрахунок болтового стику з накладками"
    task = "Потрібно розрахувати стик розтягнутих смуг із накладками на болтах, що працюють на зріз і зминання."

    width: Value = quantity("b", "Ширина смуг і накладок", "мм", usual=(40, 800))
    thickness: Value = quantity("t", "Товщина смуг", "мм", usual=(4, 40))
    cover_thickness: Value = quantity("t_н", "Товщина накладки", "мм", usual=(4, 40))
    covers: Value = count("n_н", "Кількість накладок", 1, 2, default="2")
    tension: Value | None = quantity(
        "N", "Розрахункова сила розтягу", "кН", default=None, usual=(1, 5000), basis="design"
    )
    steel: Steel = group("Сталь", Steel)
    bolt: BoltSize | None = bolt_key()
    bolt_class: BoltClass = bolt_class_key()
    accuracy: str = accuracy_key()
    bolts: Value | None = bolt_count_key("Кількість болтів з одного боку стику")
    bolt_rows: Value | None = count("m", "Кількість поздовжніх рядів болтів", 1, _MOST_ROWS, auto=True)
    hole: Value | None = hole_key()
    pitch: Value | None = quantity("s", "Крок болтів уздовж зусилля", "мм", usual=(30, 300), auto=True)
    end_distance: Value | None = end_distance_key()
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        bolts.verify_hole(self.bolt, self.hole, self.accuracy)
        if self.tension is None and (self.bolt is None or self.bolts is None):
            raise CalculationError(
                "задайте силу (tension) для підбору болтів або їх розмір і кількість (bolt, bolts) для визначення "
                "несучої здатності"
            )
        if self.bolts and self.bolt_rows and self.bolts.number % self.bolt_rows.number:
            raise CalculationError(f"{self.bolts} болтів не можна порівну розставити в такі ряди", "bolt_rows")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "найбільші відстані між болтами",
            "нерівномірність роботи болтів у довгому ряді",
            "виривання частини листа по контуру групи болтів",
        )
        note.section("Розрахункові опори")
        R_y = yield_strength(note, self.steel, "plate", self.thickness)
        plates = (
            Plate("strip", "1", "смуги", self.thickness, R_y),
            Plate("covers", "2", "накладок", self.covers * self.cover_thickness, self.cover_strength(note, R_y)),
        )
        R_un = weakest_ultimate(self.steel, ("plate", self.thickness), ("plate", self.cover_thickness))
        R_bp = bolts.bearing_strength(note, R_un, self.accuracy)
        note.select(self.sizes(), lambda note, bolt: self.with_bolt(note, bolt, R_bp, plates), quiet=self.bolts is None)

    def cover_strength(self, note: Note, R_y: Value) -> Value:
        strip, cover = (characteristic_yield(self.steel, "plate", t) for t in (self.thickness, self.cover_thickness))
        if strip is None or cover is None or strip.equals(cover):
            return R_y
        with note.units("Н", "мм"):
            formula = cover.named("R_yn2") / material_factor(self.steel.name)
            exact = note.step("R_y2,0", formula, "Опір сталі накладок за межею текучості")
            return note.round("R_y2", exact, "5 МПа", "Розрахунковий опір сталі накладок", "nearest", built=False)

    def sizes(self) -> list[BoltSize]:
        if self.bolt is not None:
            return [self.bolt]
        sizes = recommended_sizes()
        if self.bolts is not None:
            return sizes
        usual = [size for size in sizes if size.d_b <= _USUAL_BOLT]
        rows = int(self.bolt_rows.number) if self.bolt_rows else 1
        return [size for size in usual[::-1] if self.fits(rows, size.d_b + bolts.CLEARANCE)] or usual[:1]

    def gauge(self, rows: int, hole: Expr) -> float:
        """The rows spread evenly over the width, in steps of 5 mm, as far as the least distances allow."""
        least, side = (bolts.least_of(name, hole, self.steel).to("мм") for name in ("pitch", "side"))
        width = self.width.to("мм")
        return max(-5 * (-least // 5), 5 * (min(width / rows, (width - 2 * side) / max(rows - 1, 1)) // 5))

    def fits(self, rows: int, hole: Expr) -> bool:
        side = (self.width.to("мм") - (rows - 1) * self.gauge(rows, hole)) / 2
        return side >= bolts.least_of("side", hole, self.steel).to("мм")

    def with_bolt(self, note: Note, bolt: BoltSize, R_bp: Value, plates: tuple[Plate, Plate]) -> None:
        note.section("Отвори та відстані вздовж зусилля")
        if self.bolt is None:
            note.text(f"Приймаємо болти {bolt}.")
        hole = bolts.hole_diameter(note, bolt, self.hole, self.accuracy)
        is_single = self.bolts is not None and self.bolts.number == 1
        gamma_bs, gamma_bp = bolts.working_factors(note, self.accuracy, is_single=is_single)
        pitch, by_pitch = bearing_distance(note, "pitch", self.pitch, hole, self.steel, is_single=is_single)
        end, by_end = bearing_distance(note, "end", self.end_distance, hole, self.steel, is_single=is_single)
        close = [factor for factor in (by_pitch, by_end) if factor is not None]
        note.section("Несуча здатність одного болта")
        with note.units("кН", "см"):
            N_bs = bolts.shear_capacity(note, bolt, self.bolt_class, int(self.covers.number), gamma_bs, self.gamma_c)
            phrase = "Найменша сумарна товщина елементів, що зминаються в одному напрямку"
            sum_t = note.step("Sigmat", minimum(*(plate.t for plate in plates)), phrase)
            gamma_b = gamma_bp * minimum(*close) if close else gamma_bp
            N_b = bolts.least_capacity(
                note, N_bs, bolts.bearing_capacity(note, bolt, R_bp, sum_t, gamma_b, self.gamma_c)
            )
            note.section("Кількість і розміщення болтів")
            patterns = self.patterns(note, N_b, hole)
            pattern = note.select(patterns, lambda note, pattern: self.check_pattern(note, pattern, N_b, hole, plates))
        self.present(note, bolt, hole, pattern, Spacing(pitch, end))

    def on_bolts(self, factor: Expr) -> Expr:
        return factor if self.covers.number == 2 else factor * _ONE_COVER

    def patterns(self, note: Note, N_b: Value, hole: Value) -> list[Pattern]:
        """The fewest bolts first, and of those the shortest covers."""
        fitting = [rows for rows in range(1, _MOST_ROWS + 1) if self.fits(rows, hole)] or [1]
        across = [int(self.bolt_rows.number)] if self.bolt_rows else fitting[::-1]
        if self.bolts is not None:
            number = int(self.bolts.number)
            patterns = [Pattern(rows, number // rows) for rows in across if number % rows == 0]
            return patterns if self.tension else patterns[:1]
        assert self.tension is not None
        needed = self.on_bolts(self.tension * self.gamma_n) / N_b
        n_req = note.step("n_req", needed, "Потрібна кількість болтів з одного боку стику", source=bolts.BOLT_COUNT)
        least = max(2, bolts.bolts_for(n_req))
        most = math.ceil(_SPARE_BOLTS * least)
        patterns = [
            Pattern(rows, in_row)
            for rows in across
            for in_row in range(math.ceil(least / rows), math.ceil(most / rows) + 1)
        ]
        return sorted(patterns, key=lambda pattern: pattern.number)

    def check_pattern(
        self, note: Note, pattern: Pattern, N_b: Value, hole: Value, plates: tuple[Plate, Plate]
    ) -> Pattern:
        n = self.bolts or note.accept("n", amount(pattern.number), "Кількість болтів з одного боку стику")
        m = self.bolt_rows or note.accept("m", amount(pattern.rows), "Прийнята кількість поздовжніх рядів болтів")
        spare: Expr = self.width
        if pattern.rows > 1:
            gauge = amount(int(self.gauge(pattern.rows, hole)), "мм")
            spare = self.width - (m - 1) * note.accept("s_1", gauge, "Відстань між поздовжніми рядами")
        with note.units("Н", "мм"):
            side = note.step("c", spare / 2, "Відстань від центра отвору до бічного краю")
            note.require(
                "side_distance",
                side >= bolts.least_of("side", hole, self.steel),
                "Найменша відстань до бічного краю",
                advice="зменшити кількість рядів чи діаметр болтів або розширити смуги",
                source=bolts.DISTANCES,
            )

        note.section("Несуча здатність стику")
        phrase = "Несуча здатність за міцністю болтів"
        capacities = [note.step("N_b", n * N_b / self.on_bolts(self.gamma_n), phrase, source=bolts.BOLT_COUNT)]
        for plate in plates:
            A_n = note.step(
                f"A_n{plate.subscript}", (self.width - m * hole) * plate.t, f"Площа перерізу {plate.of} нетто"
            )
            capacity = A_n * plate.R_y * self.gamma_c / self.gamma_n
            phrase = f"Несуча здатність за міцністю {plate.of} в ослабленому перерізі"
            capacities.append(note.step(f"N_{plate.subscript}", capacity, phrase, source=_STRENGTH))
        note.result(note.step("N_u", minimum(*capacities), "Несуча здатність стику"))
        if self.tension is None:
            weakest = min(capacities, key=lambda capacity: capacity.to("кН"))
            note.text(f"Визначальною є {weakest.meaning[0].lower()}{weakest.meaning[1:]}.")
            return pattern
        advice = "збільшити кількість, діаметр або клас міцності болтів"
        note.check("bolts", self.tension <= capacities[0], "Міцність болтів", advice=advice)
        for plate, N_u in zip(plates, capacities[1:], strict=True):
            advice = f"збільшити переріз {plate.of} або зменшити кількість поздовжніх рядів болтів"
            note.check(plate.id, self.tension <= N_u, f"Міцність {plate.of} в ослабленому перерізі", advice=advice)
        return pattern

    def present(self, note: Note, bolt: BoltSize, hole: Value, pattern: Pattern, spacing: Spacing) -> None:
        note.section("Конструкція стику")
        gap = amount(SPLICE_GAP, "мм").named("Delta", "прийнятий зазор між торцями смуг")
        in_row = amount(pattern.in_row).named("n_1", "кількість болтів у поздовжньому ряді з одного боку стику")
        with note.units("Н", "мм"):
            L = note.step("L", 2 * ((in_row - 1) * spacing.pitch + 2 * spacing.end) + gap, "Довжина накладки")
        row = BoltRow(pattern.in_row, spacing.pitch.to("мм"), spacing.end.to("мм"), hole.to("мм"), str(bolt))
        b, t, t_cover = (size.to("мм") for size in (self.width, self.thickness, self.cover_thickness))
        drawing = bolted_splice(
            b, t, t_cover, int(self.covers.number), row, pattern.rows, self.gauge(pattern.rows, hole)
        )
        note.figure("joint", drawing, "Болтовий стик", lead="Розміри на кресленні наведено в міліметрах")
        note.adopt("bolt", f"Болти класу міцності {self.bolt_class}", bolt)
        note.adopt("bolts", "Кількість болтів з одного боку стику", pattern)
        note.adopt("covers", "Накладки", f"{plate_mark(L, self.width, self.cover_thickness)}, {self.covers} шт.")
