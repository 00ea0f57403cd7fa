"""The lower support node of a truss of paired angles, bearing on the end of a flange."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import group, quantities, quantity
from calcdoc.formula import Value, amount, maximum, sin
from calcdoc.note import Departure, Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltSize
from calcdoc.structures.steel.clauses import angle_welds, bolts, welds
from calcdoc.structures.steel.clauses.angle_welds import GussetWelds
from calcdoc.structures.steel.clauses.joint_plates import (
    Thickness,
    millimetres,
    plate_mark,
    select_thickness,
    weakest_ultimate,
)
from calcdoc.structures.steel.clauses.strength import bearing_strength, yield_strength
from calcdoc.structures.steel.clauses.truss_nodes import ON_DRAWING
from calcdoc.structures.steel.clauses.welds import WeldGroup, WeldMetal
from calcdoc.structures.steel.drawings.gusset_layout import Box, Stick, Wall, gusset_box, place, round_up
from calcdoc.structures.steel.drawings.truss_nodes import Flange, support_node
from calcdoc.structures.steel.keys.joints import Welding, bolt_key, weld_leg_key, welding_keys
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import FLATTEST, WeldedAngles, gusset_key

_METHOD = STEEL_MANUAL.at("заняття 6, задача 3")
_PROJECTION = amount("20 мм").named("c", "прийнятий виступ фланця нижче від фасонки")
_UNEVEN = amount("1,2").named("k", "коефіцієнт нерівномірності тиску під фланцем ферми з кутиків", _METHOD)
_END_BEARING = Departure("короткий виступ фланця працює на зминання, а не на стиск", eases=True)
_STEEPEST = 80
_OUT_OF_BALANCE = 1.05


class Plate(NamedTuple):
    width: Value
    t: Value
    gauge: Value
    hole: Value


class TrussSupportNode(Element):
    """The node where the bottom chord and the end diagonal of a truss of paired angles meet a bearing flange.

    The method is task 3 of lesson 6 of the steel manual. The `chord` and the `brace` are welded to the gusset as in
    `steel/truss-angle-node`. Their axes meet in the mid-plane of the flange, so its two welds carry the `reaction`
    alone. The flange is wide enough for the members and for four detailing bolts, projects 20 mm below the gusset, and
    is the thinnest standard plate, no thinner than the gusset, that bears 1.2 times the reaction. The gusset is made
    higher where the flange's welds need it, and they take a leg of the node's other welds if one will do. Sizes that
    are given are checked. A pinned support is assumed.

    The code takes 10 mm off each weld, and the bearing strength R_p instead of R_y where the flange projects by no more
    than 1.5 of its thickness. Selected sizes suit both methods.
    """

    title = "Розрахунок опорного вузла ферми з парних кутиків"
    task = (
        "Потрібно розрахувати та законструювати нижній опорний вузол ферми, у якому реакція передається через "
        "приструганий торець опорного фланця."
    )

    reaction: Value = quantity("Q", "Опорна реакція ферми", "кН", usual=(10, 3000), basis="design")
    chord: WeldedAngles = group("Нижній пояс", WeldedAngles)
    brace: WeldedAngles = group("Опорний розкіс", WeldedAngles)
    brace_angle: Value = quantity("theta", "Кут між опорним розкосом і поясом", "°", usual=(25, 65), at_most=_STEEPEST)
    gusset_thickness: Value = gusset_key()
    steel: Steel = group("Сталь", Steel)
    welding: Welding = welding_keys()
    weld_legs: list[Value] | None = quantities("k_f", "Катети швів ферми", "мм", default=None, usual=(3, 20), most=5)
    bolt: BoltSize = bolt_key(default="М20")
    flange_width: Value | None = quantity("b_оп", "Ширина опорного фланця", "мм", usual=(120, 500), auto=True)
    flange_thickness: Value | None = quantity("t_оп", "Товщина опорного фланця", "мм", usual=(8, 40), auto=True)
    gusset_height: Value | None = quantity("h_ф", "Висота фасонки", "мм", usual=(200, 1200), auto=True)
    weld_leg: Value | None = weld_leg_key("Катет швів фланця")
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        if self.brace_angle.to("°") < FLATTEST:
            raise CalculationError(f"кут до пояса має бути не меншим за {FLATTEST}°", "brace_angle")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність і стійкість стержнів",
            "міцність фасонки",
            "місцеву стійкість фланця",
            "дію горизонтальних сил і опорного моменту",
            "оголовок колони та надопорну стійку",
        )
        if abs(self.brace.force) * sin(self.brace_angle) > _OUT_OF_BALANCE * self.reaction:
            note.warn("reaction", "реакція менша за вертикальну проєкцію зусилля в опорному розкосі; перевірте її")
        members = {"chord": self.chord, "brace": self.brace}
        names, genitives = ("Пояс", "Розкіс"), ("пояса", "розкосу")
        forces = self.chord.force.named("N_п", "зусилля в поясі"), self.brace.force.named("N_р", "зусилля в розкосі")
        rows: list[TableRow] = [
            [name, angle_welds.section_words(member.angles), f"{force:=}"]
            for name, member, force in zip(names, members.values(), forces, strict=True)
        ]
        lead = "До вузла примикають нижній пояс і опорний розкіс; розтяг має знак плюс"
        note.table("Стержні вузла", ("Стержень", "Переріз", "Зусилля"), rows, lead=lead)
        plate = self.size_flange(note)

        note.section("Несуча здатність швів")
        R_un = weakest_ultimate(
            self.steel,
            ("plate", self.gusset_thickness),
            ("plate", plate.t),
            ("shape", self.chord.angles.t),
            ("shape", self.brace.angles.t),
        )
        metal = welds.weld_metal(note, self.welding, self.steel, R_un)
        seams = [angle_welds.seams_of(member, force) for member, force in zip(members.values(), forces, strict=True)]
        welder = GussetWelds(metal, self.gusset_thickness, self.gamma_c, self.gamma_n)
        welder.choose_legs(note, [*seams[0], *seams[1]], self.weld_legs)

        sticks = []
        directions = ((0.0, -1), (self.brace_angle.to("°"), 1))
        for index, (key, member) in enumerate(members.items()):
            note.section(f"Шви {genitives[index]}")
            with note.scope(key, genitives[index]):
                done = [welder.weld(note, seam) for seam in seams[index]]
                note.adopt("welds", f"Катет і довжина швів {genitives[index]}", angle_welds.weld_words(done))
            sticks.append(angle_welds.stick_of(member, done, names[index], *directions[index]))
        self.set_out(note, welder, sticks, plate)

    def size_flange(self, note: Note) -> Plate:
        note.section("Опорний фланець")
        note.text(f"Надопорну стійку кріпимо до фланця чотирма конструктивними болтами {self.bolt} класу міцності 5.6.")
        hole, t_gusset = bolts.hole_diameter(note, self.bolt), self.gusset_thickness
        pair = self.chord.angles, self.brace.angles
        t = max((angles.t for angles in pair), key=lambda t: t.to("мм")).named("t_к,max", "товщина товщого кутика")
        outstand = max((angles.outstand for angles in pair), key=lambda leg: leg.to("мм"))
        with note.units("Н", "мм"):
            phrase = "Найменша відстань між рядами болтів за місцем під ключ"
            least_gauge = note.step("s_min", t_gusset + 2 * (t + self.bolt.spanner), phrase)
            gauge = note.round("s", least_gauge, "10 мм", "Відстань між рядами болтів")
            for_bolts = gauge + 2 * bolts.least_of("side", hole, self.steel)
            phrase = "Найменша ширина фланця за розміщенням болтів і габаритом стержнів"
            b_min = note.step("b_оп,min", maximum(for_bolts, 2 * outstand + t_gusset), phrase)
            if (b := self.flange_width) is not None:
                note.check("flange_width", b >= b_min, "Найменша ширина фланця", advice="розширити фланець", limit=True)
            else:
                b = note.round("b_оп", b_min, "10 мм", "Ширина опорного фланця")

        def bear(note: Note, t: Value) -> Value:
            is_bearing = note.by_code(_END_BEARING) and note.decide(
                _PROJECTION <= 1.5 * t,
                "торець фланця працює на зминання",
                "виступ фланця працює на стиск",
                phrase="Приймаємо, що на зминання працює лише виступ фланця, не довший за півтори товщини",
            )
            R = (bearing_strength if is_bearing else yield_strength)(note, self.steel, "plate", t)
            with note.units("кН", "см"):
                needed = _UNEVEN * self.gamma_n * self.reaction / (b * R * self.gamma_c)
                t_req = note.step("t_оп,req", needed, "Потрібна товщина опорного фланця", unit="мм", source=_METHOD)
            note.check("flange", t_req <= t, "Міцність опорного фланця", advice="збільшити товщину або ширину фланця")
            advice = "узяти фланець, не тонший за фасонку"
            note.check("flange_thickness", t >= t_gusset, "Фланець не тонший за фасонку", advice=advice, limit=True)
            return t

        t = select_thickness(note, Thickness("t_оп", "Товщина опорного фланця", self.flange_thickness, t_gusset), bear)
        return Plate(b, t, gauge, hole)

    def set_out(self, note: Note, welder: GussetWelds, sticks: list[Stick], plate: Plate) -> None:
        note.section("Конструювання вузла")
        gap, face = angle_welds.clear_gap(note, self.gusset_thickness).to("мм"), plate.t.to("мм") / 2
        note.text("Осі стержнів перетинаються в серединній площині фланця, тому реакція не має ексцентриситету.")
        sticks = place(sticks, [Wall((1, 0), face + gap)], gap)
        angle_welds.present_ends(note, sticks)
        box = gusset_box(sticks)
        box = box._replace(left=face, right=face + round_up(box.right - face, 10))
        length = note.accept("l_ф", millimetres(box.width), "Довжина фасонки за побудовою")
        height = self.settle_height(note, welder.metal, box, plate)
        box = box._replace(top=max(box.bottom + height.to("мм"), box.top))

        note.section("Шви опорного фланця")
        with note.scope("flange"), note.units("кН", "см"):
            l_w = note.step("l_w", 2 * welds.design_length(note, height), "Розрахункова довжина двох швів фланця")
            force, parts = self.reaction * self.gamma_n, [self.gusset_thickness, plate.t]
            advice = "збільшити катет швів або висоту фасонки"
            seams = WeldGroup(welder.metal, force, l_w, self.gamma_c, parts, of="швів фланця", advice=advice)
            k_f = welds.design_leg(note, seams, self.weld_leg, preferred=list(map(millimetres, welder.legs))).k_f
        with note.units("Н", "мм"):
            flange_height = note.step("h_оп", height + _PROJECTION, "Висота опорного фланця")

        b, t, gauge, hole = (size.to("мм") for size in plate)
        levels = self.bolt_levels(box, hole)
        flange = Flange(b, t, _PROJECTION.to("мм"), k_f.to("мм"), gauge, levels, hole)
        drawing = support_node(sticks, box, flange, self.gusset_thickness.to("мм"))
        note.figure("node", drawing, "Опорний вузол ферми та його фланець", lead=ON_DRAWING)
        note.adopt("gusset", "Фасонка", plate_mark(length, height, self.gusset_thickness))
        note.adopt("flange", "Опорний фланець", plate_mark(flange_height, plate.width, plate.t))
        note.adopt("weld_leg", "Катет швів фланця", k_f)

    def settle_height(self, note: Note, metal: WeldMetal, box: Box, plate: Plate) -> Value:
        lowest, _ = self.bolt_levels(box, plate.hole.to("мм"))
        for_bolts = round_up(lowest - box.bottom + 5.5 * plate.hole.to("мм"), 10)
        least, phrase = millimetres(max(box.height, for_bolts)), "Найменша висота фасонки за побудовою"
        if self.gusset_height is not None:
            least = note.accept("h_ф,min", least, phrase)
            advice = "збільшити висоту фасонки"
            note.require("gusset_height", self.gusset_height >= least, "Розміщення швів на фасонці", advice=advice)
            return self.gusset_height
        parts = [self.gusset_thickness, plate.t]
        leg = self.weld_leg or welds.allowed_legs(welds.smallest_leg(metal, parts), 1.2 * self.gusset_thickness)[-1]
        weld = welds.fillet(metal, leg.named("k_f", "найбільший катет, можливий для швів фланця"))
        needed = self.reaction * self.gamma_n / (2 * weld.weaker.beta * weld.k_f * weld.weaker.R * self.gamma_c)
        needed = welds.full_length(note, needed)
        if needed > least:
            note.accept("h_ф,min", least, phrase)
            with note.units("кН", "см"):
                h_req = note.step("h_ф,req", needed, "Висота фасонки, потрібна для швів фланця", unit="мм")
            return note.round("h_ф", h_req, "10 мм", "Висота фасонки")
        return note.round("h_ф", least, "10 мм", "Висота фасонки за побудовою")

    def bolt_levels(self, box: Box, hole: float) -> tuple[float, float]:
        """The lower pair clears the chord's outstanding legs by a spanner; the upper one is near the top."""
        angles = self.chord.angles
        lower = round_up(angles.t.to("мм") - angles.axis + self.bolt.spanner.to("мм") + 20, 10)
        return lower, box.top - round_up(2.5 * hole, 10)
