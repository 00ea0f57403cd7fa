"""Covers that are held by friction under high-strength bolts."""

from calcdoc.formula import Expr, Value
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.clauses.friction_layout import (
    FRICTION_FIRST,
    BoltLine,
    bolt_line,
    effective,
    friction_spacing,
)
from calcdoc.structures.steel.clauses.joint_plates import plate_mark
from calcdoc.structures.steel.drawings.plate_joints import BoltRow
from calcdoc.structures.steel.drawings.truss_splices import Cover
from calcdoc.structures.steel.elements.truss_cover_splice.covers import GAP, Covers, Designed
from calcdoc.structures.steel.elements.truss_cover_splice.keys import FLAT, UPRIGHT


class BoltedCovers(Covers):
    def design(self, N_h: Value, N_v: Value) -> Designed:
        note, data = self.note, self.data
        note.unchecked("ослаблення пояса отворами", "найбільші відстані між болтами")
        note.section("Високоміцні болти")
        line = self.line()
        Q_bh = bolts.friction_capacity(note, line.bolt, line.hole, data.surface, is_dynamic=data.dynamic)
        s, a = friction_spacing(note, line.hole, data.steel, data.pitch, data.end_distance)
        if note.method == "code" and not data.dynamic:
            note.text(FRICTION_FIRST)
        note.adopt("bolt", "Високоміцні болти зі сталі 40Х «селект»", line.bolt)

        def row(number: int) -> BoltRow:
            return BoltRow(number, s.to("мм"), a.to("мм"), line.hole.to("мм"), str(line.bolt))

        note.section("Горизонтальні накладки")
        with note.scope("covers"):
            note.text("Болти ставимо порівну у два ряди, щонайменше по два, і рахуємо з одного боку стику.")
            planes, of = 2 if data.inner_covers else 1, f"кріплення {FLAT}"
            n = bolts.friction_bolts(
                note, N_h, Q_bh, planes, data.gamma_c, fixed=data.bolts, least=4, multiple=2, of=of
            )
            along = note.step("L_г", 2 * ((n / 2 - 1) * s + 2 * a) + GAP, f"Довжина {FLAT}", unit="мм")
            b, t = self.flat_section(N_h, line, along)
        fixed: dict[str, object] = {"pitch": s, "end_distance": a, "bolts": n, "cover_thickness": t}
        note.adopt("bolts", f"Кількість болтів {FLAT} з одного боку стику", n)
        flat = Cover(along.to("мм"), b.to("мм"), t.to("мм"), bolts=row(int(n.number) // 2), gauge=line.gauge.to("мм"))

        note.section("Вертикальні накладки")
        with note.scope("web_covers"):
            n = bolts.friction_bolts(note, N_v, Q_bh, 2, data.gamma_c, fixed=data.web_bolts, of=f"кріплення {UPRIGHT}")
            b = note.step("b_в", (n - 1) * s + 2 * a, f"Висота {UPRIGHT} за розміщенням болтів", unit="мм")
            along = note.step("L_в", 4 * a + self.chord.web_gap, f"Довжина {UPRIGHT}", unit="мм")
            t = self.thickness(N_v, 2 * self.weakened(b, n * line.hole), is_flat=False)
        note.adopt("web_bolts", f"Кількість болтів {UPRIGHT} з одного боку стику", n)
        gauge = (a + self.chord.web_gap / 2).to("мм")
        upright = Cover(along.to("мм"), b.to("мм"), t.to("мм"), bolts=row(int(n.number)), gauge=gauge)
        return Designed(flat, upright, fixed | {"web_bolts": n, "web_cover_thickness": t})

    def line(self) -> BoltLine:
        note, data, outstand = self.note, self.data, self.chord.outstand
        if not data.tee:
            return bolt_line(note, outstand, self.chord.t, data.bolt, None, data.gauge)
        gauge = data.gauge or note.round("e", outstand / 2, "5 мм", "Відстань від стінки до болтів посередині звису")
        return bolt_line(note, outstand, None, data.bolt, None, gauge)

    def flat_section(self, N_h: Value, line: BoltLine, along: Value) -> tuple[Value, Value]:
        """The width and the thickness of the horizontal covers."""
        note, data, b = self.note, self.data, self.flat_width()
        least = bolts.least_of("friction_edge", line.hole, data.steel)
        with note.units("Н", "мм"):
            name, advice = "Відстань від отвору до краю накладки", "розширити накладки"
            note.require("edge", b - line.gauge >= least, name, advice=advice, source=bolts.DISTANCES)
        if not data.inner_covers:
            return b, self.thickness(N_h, 2 * self.weakened(b, line.hole), is_flat=True)
        corner = self.corner()
        with note.units("Н", "мм"):
            inner = note.step("b_2", b - corner, "Ширина внутрішньої накладки, яка не заходить на закруглення")
            name, advice = "Відстань від отвору до краю внутрішньої накладки", "узяти менші болти або збільшити риску"
            note.require("inner_edge", line.gauge - corner >= least, name, advice=advice, source=bolts.DISTANCES)
        note.text("Товщину всіх горизонтальних накладок визначають вужчі внутрішні, які несуть половину зусилля.")
        t = self.thickness(0.5 * N_h, 2 * self.weakened(inner, line.hole), is_flat=True)
        note.adopt("inner_covers", "Внутрішні горизонтальні накладки", f"{plate_mark(along, inner, t)}, 2 шт.")
        return b, t

    def corner(self) -> Expr:
        """How much of a flange's width its inner face loses, measured as the gauge is."""
        if tee := self.data.tee:
            return tee.r
        angles = self.data.angles
        return angles.t + angles.profile.row.value("R", "радіус внутрішнього закруглення кутика", "r")

    def weakened(self, width: Value, holes: Expr) -> Value:
        if self.note.method == "manual":
            return width
        formula = effective(width, width - holes, is_dynamic=self.data.dynamic)
        return self.note.step("b_ef", formula, "Розрахункова ширина накладки з урахуванням отворів")
