"""Angles fixed to a gusset by one row of high-strength bolts."""

from calcdoc.fields import group, named, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltSize
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.clauses.bolts import FrictionGroup, Spacing
from calcdoc.structures.steel.clauses.friction_layout import (
    FRICTION_FIRST,
    BoltLine,
    Flange,
    bolt_line,
    effective,
    friction_spacing,
)
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.drawings.plate_joints import BoltRow, bolted_angle
from calcdoc.structures.steel.keys.joints import (
    bolt_count_key,
    bolt_key,
    dynamic_key,
    end_distance_key,
    hole_key,
    surface_key,
)
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import Angles, find_angle, joined_legs_key, pair_names


class FrictionJoint(Element):
    """One angle or a pair, fixed to a gusset by a row of high-strength bolts of steel 40Х, tightened by torque.

    The method is task 6 of lesson 2 of the steel manual. The bolt is the largest that the leg's gauge line allows and
    with which the joint passes; a leg that the table of gauges lacks needs `gauge`. The factor γ_b depends on the
    number of bolts, so the number is found again until the two agree; at least two are selected. A pair (`2L100x8`) has
    two planes of friction and a single angle one. Given `steel`, the section through the first hole is checked too:
    under a static load by the lesser of the gross area and 1.18 times the net area, and under a dynamic one by the net
    area.

    The manual spaces the bolts at 3 hole diameters, and 2.5 from the ends, whatever the steel. `method: code` takes the
    least distances for a friction joint in the given steel. A `pitch` or `end_distance` that is given is held to those.
    """

    title = "Розрахунок фрикційного з’єднання на високоміцних болтах"
    task = "Потрібно розрахувати фрикційне кріплення стержня з кутиків до фасонки одним рядом високоміцних болтів."

    section: Profile = named("Переріз стержня", find_angle, pair_names)
    joined_legs: str = joined_legs_key()
    compression: Value | None = quantity(
        "N", "Розрахункова сила стиску", "кН", default=None, usual=(1, 3000), basis="design"
    )
    tension: Value | None = quantity(
        "N", "Розрахункова сила розтягу", "кН", default=None, usual=(1, 3000), basis="design"
    )
    dynamic: bool = dynamic_key()
    surface: str = surface_key()
    steel: Steel | None = group("Сталь", Steel, default=None)
    bolt: BoltSize | None = bolt_key()
    bolts: Value | None = bolt_count_key()
    hole: Value | None = hole_key()
    gauge: Value | None = quantity("e", "Риска: відстань від обушка до осі отворів", "мм", usual=(25, 150), auto=True)
    pitch: Value | None = quantity("s", "Крок болтів", "мм", usual=(40, 300), auto=True)
    end_distance: Value | None = end_distance_key()
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    @property
    def angles(self) -> Angles:
        return Angles(self.section, self.joined_legs)

    def verify(self) -> None:
        self.exactly_one("compression", "tension")
        bolts.verify_hole(self.bolt, self.hole)

    def unused(self) -> set[str]:
        return {"joined_legs"} if self.angles.is_equal else set()

    def calculate(self, note: Note) -> None:
        note.unchecked("міцність фасонки", "найбільші відстані між болтами", "вплив зміщення риски з осі стержня")
        if not self.section.is_pair:
            note.unchecked("згин від однобічного кріплення кутика")
        if self.compression:
            note.unchecked("стійкість стержня")
        if self.dynamic:
            note.unchecked("витривалість")

        note.section("Діаметр болтів")
        flange = Flange(self.angles.leg, self.angles.t, self.gauge, self.bolt, self.hole)
        line = bolt_line(note, flange, later=self.fasten)
        self.present(note, line, *self.fasten(note, line))

    def fasten(self, note: Note, line: BoltLine) -> tuple[Value, Spacing]:
        N = self.compression or self.tension
        assert N is not None
        note.section("Кількість болтів")
        with note.units("кН", "см"):
            Q_bh = bolts.friction_capacity(note, line.bolt, line.hole, self.surface, is_dynamic=self.dynamic)
            planes = 2 if self.section.is_pair else 1
            n = bolts.friction_bolts(note, FrictionGroup(N * self.gamma_n, Q_bh, planes, self.gamma_c), self.bolts)
            self.check_section(note, N, line.hole)
        note.section("Розміщення болтів")
        return n, friction_spacing(note, line.hole, self.steel, self.pitch, self.end_distance)

    def check_section(self, note: Note, N: Value, hole: Value) -> None:
        if self.steel is None:
            note.unchecked("міцність стержня в перерізі, ослабленому отворами (сталь не задано)")
            return
        note.section("Міцність ослабленого перерізу")
        A, t = self.section.figures["A"], self.angles.t
        R_y = yield_strength(note, self.steel, "shape", t)
        A_n = note.step("A_n", A - (2 * hole if self.section.is_pair else hole) * t, "Площа перерізу нетто")
        if not self.dynamic:
            note.text(FRICTION_FIRST)
            A_n = note.step("A_ef", effective(A, A_n, is_dynamic=False), "Розрахункова площа перерізу")
        ratio = N * self.gamma_n / (A_n * R_y * self.gamma_c)
        note.check("section", ratio <= 1, "Міцність ослабленого перерізу", advice="збільшити переріз стержня")

    def present(self, note: Note, line: BoltLine, n: Value, spacing: Spacing) -> None:
        s, a = spacing
        with note.units("Н", "мм"):
            L = note.step("L", (n - 1) * s + 2 * a, "Довжина напуску на фасонку")
        angles = self.angles
        row = BoltRow(int(n.number), s.to("мм"), a.to("мм"), line.hole.to("мм"), str(line.bolt))
        leg, t, gauge = (size.to("мм") for size in (angles.leg, angles.t, line.gauge))
        drawing = bolted_angle(leg, t, gauge, row, angles.mark, is_tension=self.tension is not None, axis=angles.axis)
        note.figure("joint", drawing, "Фрикційне з’єднання", lead="Розміри на кресленні наведено в міліметрах")
        note.adopt("bolt", "Високоміцні болти зі сталі 40Х «селект»", line.bolt)
        note.adopt("bolts", "Кількість болтів", n)
        note.result(L)
