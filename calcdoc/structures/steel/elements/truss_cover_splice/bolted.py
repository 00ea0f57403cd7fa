"""Covers that are held by friction under high-strength bolts."""

from calcdoc.formula import Expr, Value
from calcdoc.note import Departure, Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.clauses.bolts import FrictionGroup
from calcdoc.structures.steel.clauses.friction_layout import (
    FRICTION_FIRST,
    BoltLine,
    Flange,
    bolt_line,
    effective,
    friction_spacing,
)
from calcdoc.structures.steel.clauses.joint_plates import plate_mark
from calcdoc.structures.steel.drawings.plate_joints import BoltRow
from calcdoc.structures.steel.drawings.truss_splices import Cover
from calcdoc.structures.steel.elements.truss_cover_splice.covers import GAP, Covers, Designed
from calcdoc.structures.steel.elements.truss_cover_splice.keys import FLAT, UPRIGHT

_HOLES = Departure("міцність накладок визначають з урахуванням ослаблення отворами", DBN_STEEL.at())
_IN_TWO_ROWS = range(4, bolts.MOST_BOLTS + 1, 2)


class BoltedCovers(Covers):
    def design(self, note: Note) -> Designed:
        note.unchecked("ослаблення пояса отворами", "найбільші відстані між болтами")
        note.section("Високоміцні болти")
        return self.fasten(note, bolt_line(note, self.flange(note), later=self.fasten))

    def fasten(self, note: Note, line: BoltLine) -> Designed:
        data = self.data
        Q_bh = bolts.friction_capacity(note, line.bolt, line.hole, data.surface, is_dynamic=data.dynamic)
        s, a = friction_spacing(note, line.hole, data.steel, data.pitch, data.end_distance)
        if not data.dynamic and note.by_code(_HOLES):
            note.text(FRICTION_FIRST)
        note.adopt("bolt", "Високоміцні болти зі сталі 40Х «селект»", line.bolt)

        def row(number: int) -> BoltRow:
            return BoltRow(number, s.to("мм"), a.to("мм"), line.hole.to("мм"), str(line.bolt))

        note.section("Горизонтальні накладки")
        with note.scope("covers"):
            note.text("Болти ставимо порівну у два ряди й рахуємо з одного боку стику.")
            planes = 2 if data.inner_covers else 1
            group = FrictionGroup(self.N_h, Q_bh, planes, data.gamma_c, _IN_TWO_ROWS, f"кріплення {FLAT}")
            n = bolts.friction_bolts(note, group, data.bolts)
            along = note.step("L_г", 2 * ((n / 2 - 1) * s + 2 * a) + GAP, f"Довжина {FLAT}", unit="мм")
            b, t = self.flat_section(note, line, along)
        note.adopt("bolts", f"Кількість болтів {FLAT} з одного боку стику", n)
        flat = Cover(along.to("мм"), b.to("мм"), t.to("мм"), bolts=row(int(n.number) // 2), gauge=line.gauge.to("мм"))

        note.section("Вертикальні накладки")
        with note.scope("web_covers"):
            group = FrictionGroup(self.N_v, Q_bh, 2, data.gamma_c, of=f"кріплення {UPRIGHT}")
            n = bolts.friction_bolts(note, group, data.web_bolts)
            b = note.step("b_в", (n - 1) * s + 2 * a, f"Висота {UPRIGHT} за розміщенням болтів", unit="мм")
            along = note.step("L_в", 4 * a + self.chord.web_gap, f"Довжина {UPRIGHT}", unit="мм")
            t = self.thickness(note, self.N_v, 2 * self.weakened(note, b, n * line.hole), is_flat=False)
        note.adopt("web_bolts", f"Кількість болтів {UPRIGHT} з одного боку стику", n)
        gauge = (a + self.chord.web_gap / 2).to("мм")
        upright = Cover(along.to("мм"), b.to("мм"), t.to("мм"), bolts=row(int(n.number)), gauge=gauge)
        return Designed(flat, upright)

    def flange(self, note: Note) -> Flange:
        data, outstand = self.data, self.chord.outstand
        if not data.tee:
            return Flange(outstand, self.chord.t, data.gauge, data.bolt)
        gauge = data.gauge or note.round("e", outstand / 2, "5 мм", "Відстань від стінки до болтів посередині звису")
        return Flange(outstand, None, gauge, data.bolt)

    def flat_section(self, note: Note, line: BoltLine, along: Value) -> tuple[Value, Value]:
        """The width and the thickness of the horizontal covers."""
        data, b = self.data, self.flat_width(note)
        least = bolts.least_of("friction_edge", line.hole, data.steel)
        with note.units("Н", "мм"):
            name, advice = "Відстань від отвору до краю накладки", "розширити накладки"
            note.require("edge", b - line.gauge >= least, name, advice=advice, source=bolts.DISTANCES)
        if not data.inner_covers:
            return b, self.thickness(note, self.N_h, 2 * self.weakened(note, b, line.hole), is_flat=True)
        corner = self.corner()
        with note.units("Н", "мм"):
            inner = note.step("b_2", b - corner, "Ширина внутрішньої накладки, яка не заходить на закруглення")
            name, advice = "Відстань від отвору до краю внутрішньої накладки", "узяти менші болти або збільшити риску"
            note.require("inner_edge", line.gauge - corner >= least, name, advice=advice, source=bolts.DISTANCES)
        note.text("Товщину всіх горизонтальних накладок визначають вужчі внутрішні, які несуть половину зусилля.")
        t = self.thickness(note, 0.5 * self.N_h, 2 * self.weakened(note, inner, line.hole), is_flat=True)
        note.adopt("inner_covers", "Внутрішні горизонтальні накладки", f"{plate_mark(along, inner, t)}, 2 шт.")
        return b, t

    def corner(self) -> Expr:
        """How much of a flange's width its inner face loses, measured as the gauge is."""
        if tee := self.data.tee:
            return tee.r
        angles = self.data.angles
        return angles.t + angles.profile.row.value("R", "радіус внутрішнього закруглення кутика", "r")

    def weakened(self, note: Note, width: Value, holes: Expr) -> Value:
        if not note.by_code(_HOLES):
            return width
        formula = effective(width, width - holes, is_dynamic=self.data.dynamic)
        return note.step("b_ef", formula, "Розрахункова ширина накладки з урахуванням отворів")
