"""An intermediate node of a truss whose web is of paired angles."""

from collections.abc import Sequence

from calcdoc.fields import group, quantities, rows
from calcdoc.formula import Value, cos, sin, sqrt, total
from calcdoc.note import Note
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses import angle_welds, welds
from calcdoc.structures.steel.clauses.angle_welds import HEEL, TOE, GussetWelds, Seam
from calcdoc.structures.steel.clauses.joint_plates import millimetres, plate_mark, weakest_ultimate
from calcdoc.structures.steel.clauses.truss_nodes import NARROWEST_GUSSET, ON_DRAWING, WebMember, present_web, tee_axis
from calcdoc.structures.steel.drawings.gusset_layout import Box, Stick, Wall, gusset_box, heel_up, place, round_up
from calcdoc.structures.steel.drawings.truss_nodes import Chord, angle_node
from calcdoc.structures.steel.keys.joints import Welding, welding_keys
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import (
    AngleMember,
    Angles,
    Tee,
    gusset_key,
    joined_legs_key,
    pair_key,
    position_key,
    verify_directions,
    verify_gusset,
)

_PROTRUSION = 15
_CLEAR_OF_FILLET = 10
_SPARE_MARGIN = 30
"""Millimetres by which each end of the gusset may grow, should the code find greater forces in a project."""


class TrussAngleNode(Element):
    """Web members of paired angles, welded to a gusset between the angles of the `chord`, or to the web of a `tee`.

    The method is task 1 of lesson 6 of the steel manual. Each member's `angle` is measured from the right-hand part of
    the chord, and tension is positive. The node is welded with the truss's `weld_legs`, or else with up to three legs
    that differ by at least 2 mm and give the shortest welds. A member's own legs and lengths, if given, are checked.
    Only 85 β_f k_f of a side weld counts. The members are set out with the most loaded nearest the centre, and the
    gusset is the least rectangle that holds their welds. The welds of a chord of angles run the gusset's length and
    carry the resultant of the web members' forces, taken to act together. The chord runs straight through.

    The manual adds one leg to a weld for its ends and holds the whole length to the 50 mm minimum. The code adds 10 mm
    and holds the design length to it; selected lengths suit both. Where a thin angle holds the leg below the least leg
    for the gusset, only the code fails it.
    """

    title = "Розрахунок проміжного вузла ферми з парних кутиків"
    task = "Потрібно розрахувати шви, якими стержні решітки прикріплено до пояса ферми, і законструювати вузол."

    position: str = position_key()
    chord: Profile | None = pair_key("Переріз пояса", default=None)
    joined_legs: str = joined_legs_key("Полиці поясних кутиків, прилеглі до фасонки")
    tee: Tee | None = group("Пояс із тавра", Tee, default=None)
    gusset_thickness: Value | None = gusset_key(default=None)
    members: list[AngleMember] = rows("Стержні решітки", AngleMember)
    steel: Steel = group("Сталь", Steel)
    welding: Welding = welding_keys()
    weld_legs: list[Value] | None = quantities("k_f", "Катети швів ферми", "мм", default=None, usual=(3, 20), most=5)
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        verify_directions(self.members)
        verify_gusset(self.exactly_one("chord", "tee"), self.gusset_thickness)

    def unused(self) -> set[str]:
        return set() if self.chord and not Angles(self.chord, self.joined_legs).is_equal else {"joined_legs"}

    @property
    def t_gusset(self) -> Value:
        t = self.tee.t_w if self.tee else self.gusset_thickness
        assert t is not None
        return t

    @property
    def up(self) -> int:
        """Towards the web."""
        return 1 if self.position == "bottom" else -1

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність і стійкість стержнів", "міцність стінки тавра" if self.tee else "міцність фасонки", "витривалість"
        )
        web = present_web(note, self.members, [angle_welds.section_words(member.angles) for member in self.members])
        seams = [angle_welds.seams_of(member, item.force) for member, item in zip(self.members, web, strict=True)]
        chord_seams = self.chord_seams(note, web)

        note.section("Несуча здатність швів")
        every = [*(seam for pair in seams for seam in pair), *chord_seams]
        shapes = [weakest_ultimate(self.steel, ("shape", seam.angles.t)) for seam in every]
        gusset = weakest_ultimate(self.steel, ("plate", self.t_gusset))
        R_un = min(gusset, *shapes, key=lambda R_un: R_un.to("МПа"))
        metal = welds.weld_metal(note, self.welding, self.steel, R_un)
        welder = GussetWelds(metal, self.t_gusset, self.gamma_c, self.gamma_n)
        welder.choose_legs(note, every, self.weld_legs)

        sticks = []
        for member, item, pair in zip(self.members, web, seams, strict=True):
            note.section(f"Шви {item.of}")
            with note.scope(item.id, item.of):
                done = [welder.weld(note, seam) for seam in pair]
                note.adopt("welds", f"Катет і довжина швів {item.of}", angle_welds.weld_words(done))
            degrees = self.up * item.angle.to("°")
            sticks.append(angle_welds.stick_of(member, done, item.label, degrees, heel_up(degrees)))

        note.section("Конструювання вузла")
        if self.tee:
            self.set_out_on_tee(note, self.tee, sticks)
        else:
            self.set_out_on_gusset(note, welder, sticks, chord_seams)

    def chord_seams(self, note: Note, web: Sequence[WebMember]) -> list[Seam]:
        if self.chord is None:
            return []
        note.section("Зусилля, що передається на пояс")
        note.text("Вважаємо, що задані зусилля діють одночасно, тобто належать до одного сполучення навантажень.")
        with note.units("кН", "см"):
            along = total(item.force * cos(item.angle) for item in web)
            across = total(item.force * sin(item.angle) for item in web)
            N_x = note.step("N_x", along, "Сума проєкцій зусиль решітки на вісь пояса", signed=True)
            N_y = note.step("N_y", across, "Сума проєкцій зусиль решітки на нормаль до пояса", signed=True)
            N = note.step("N_ф", sqrt(N_x**2 + N_y**2), "Рівнодійна, яку фасонка передає на пояс")
        return [Seam(edge, Angles(self.chord, self.joined_legs), N, is_full_length=True) for edge in (HEEL, TOE)]

    def set_out_on_gusset(self, note: Note, welder: GussetWelds, sticks: list[Stick], seams: list[Seam]) -> None:
        angles, up = seams[0].angles, self.up
        gap, edge = angle_welds.clear_gap(note, self.t_gusset).to("мм"), angles.leg.to("мм") - angles.axis
        sticks = place(sticks, [Wall((0, up), edge + gap)], gap)
        angle_welds.present_ends(note, sticks)
        note.text(f"За обушки поясних кутиків фасонку випускаємо на {millimetres(_PROTRUSION)}.")
        least = self.reaching(gusset_box(sticks), -angles.axis - _PROTRUSION)
        more = round_up(max(0, *(welder.least_length(seam) - least.width for seam in seams)) / 2, 10)
        boxes = (
            least._replace(left=least.left - margin, right=least.right + margin)
            for margin in range(more, more + _SPARE_MARGIN + 1, 10)
        )
        box, heel, toe = note.select(boxes, lambda note, box: self.weld_chord(note, welder, seams, box), quiet=True)
        chord = Chord(-up * angles.axis, up * edge, angles.t.to("мм"), angles.mark, (heel.to("мм"), toe.to("мм")))
        note.figure("node", angle_node(sticks, chord, box, has_gusset=True), "Проміжний вузол ферми", lead=ON_DRAWING)

    def weld_chord(self, note: Note, welder: GussetWelds, seams: list[Seam], box: Box) -> tuple[Box, Value, Value]:
        length = self.adopt_gusset(note, box, "Фасонка")
        note.section("Шви пояса")
        note.text("Поясні кутики приварюємо на всю довжину фасонки.")
        with note.scope("chord", "пояса"):
            heel, toe = (welder.weld_along(note, seam, length) for seam in seams)
            note.adopt("welds", "Катети швів пояса", f"{heel} по обушку та {toe} по перу")
        return box, heel, toe

    def set_out_on_tee(self, note: Note, tee: Tee, sticks: list[Stick]) -> None:
        up, axis = self.up, note.round("z", tee_axis(note, tee), "5 мм", "Прив’язка осі пояса", "nearest").to("мм")
        gap, edge = angle_welds.clear_gap(note, self.t_gusset).to("мм"), tee.h.to("мм") - axis
        note.text(f"Торці стержнів не доводимо до закруглення полиці тавра на {millimetres(_CLEAR_OF_FILLET)}.")
        sticks = place(sticks, [Wall((0, up), (tee.t_f + tee.r).to("мм") + _CLEAR_OF_FILLET - axis)], gap)
        angle_welds.present_ends(note, sticks)
        box = gusset_box(sticks)
        reach = box.top if up > 0 else -box.bottom
        has_gusset = reach > edge
        far = max(reach, edge + NARROWEST_GUSSET) if has_gusset else edge
        box = box._replace(top=far) if up > 0 else box._replace(bottom=-far)
        if has_gusset:
            note.text("Шви не вміщуються на стінці тавра, тому приварюємо до неї фасонку встик із повним проваром.")
            box = self.reaching(box, edge)
            self.adopt_gusset(note, box, "Додаткова фасонка")
            note.unchecked("стиковий шов між фасонкою та стінкою тавра")
        else:
            note.text("Шви вміщуються на стінці тавра, тому додаткова фасонка не потрібна.")
        chord = Chord(-up * axis, up * edge, tee.t_f.to("мм"), "тавр", None)
        drawing = angle_node(sticks, chord, box, has_gusset=has_gusset)
        note.figure("node", drawing, "Проміжний вузол ферми", lead=ON_DRAWING)

    def reaching(self, box: Box, level: float) -> Box:
        """The gusset with its edge on the chord's side at `level` towards the web."""
        return box._replace(bottom=level) if self.up > 0 else box._replace(top=-level)

    def adopt_gusset(self, note: Note, box: Box, label: str) -> Value:
        length = note.accept("l_ф", millimetres(box.width), "Довжина фасонки за побудовою")
        height = note.accept("h_ф", millimetres(box.height), "Висота фасонки за побудовою")
        note.adopt("gusset", label, plate_mark(length, height, self.t_gusset))
        return length
