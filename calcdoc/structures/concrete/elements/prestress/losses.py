"""The losses of prestress in one section."""

from calcdoc.errors import CalculationError
from calcdoc.fields import group, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.clauses.outline import Gross, gross_section, outline_of, voided_contour, voided_section
from calcdoc.structures.concrete.clauses.prestress import bending, losses, tendons
from calcdoc.structures.concrete.clauses.prestress.losses import Tensioning
from calcdoc.structures.concrete.clauses.prestress.selection import select_prestressing
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.structures.element import Element


class Losses(Element):
    """Stress limits and every loss of prestress in one section, by sections 2.2–2.4 of the concrete lectures.

    Tendons are tensioned on a `stand` (with a thermal loss), on the `mould` (with a loss from its shortening) or on
    the `concrete` (with friction), mechanically or electrothermally. They form one group; ducts do not weaken the
    section. Unless `shrinkage` is given, it is the table's drying shrinkage at the given humidity plus the autogenous
    part. Unless `relaxation` is given, the long-term relaxation repeats the short-term one, as in the lectures'
    example. Concrete in tension at the tendons gives no creep loss, and no gain. The stress at transfer is checked
    without the self-weight, as near the ends of straight tendons, against 0.6 of the strength at transfer. The factor
    j of formula (2.9) applies to every way of tensioning, as in the lectures. An initial stress left open is the
    greatest allowed, lowered in steps of 10 % if the concrete cannot take it at transfer.

    The lectures' example finds the concrete's compression from the full initial force. `method: code` uses the force
    left after the earlier losses, as formula (2.10) asks.
    """

    title = "Визначення втрат попереднього напруження"
    task = "Потрібно визначити втрати попереднього напруження арматури та зусилля обтиску бетону в стадії експлуатації."

    section: Shape = group("Переріз", Shape)
    concrete: Concrete = concrete_class()
    moment: Value = quantity(
        "M_l",
        "Згинальний момент від тривалого навантаження",
        "кН·м",
        default="0 кН·м",
        usual=(0, 8000),
        sign="non-negative",
        basis="characteristic",
    )
    prestress: Prestress = group("Попереднє напруження", Prestress)

    @property
    def tendon_width(self) -> Value:
        return self.section.bottom_flange_width or self.section.width

    def verify(self) -> None:
        if missing := [key for key in ("tendons", "length") if getattr(self.prestress, key) is None]:
            raise CalculationError(f"для визначення втрат задайте {', '.join(missing)}", "prestress")
        self.prestress.suit(self.concrete, self.section.height, must_bond=False)

    def calculate(self, note: Note) -> None:
        keys = self.prestress
        assert keys.tendons and keys.length
        note.unchecked(
            "міцність і тріщиностійкість елемента",
            "захисний шар і анкерування арматури",
            "місцевий стиск бетону на торцях",
        )
        note.section("Рівень попереднього напруження")
        plan = bending.plan_tensioning(note, keys, self.concrete, keys.length)
        select_prestressing(note, plan, [tendons.place(keys.tendons, keys, self.tendon_width)], self.find_losses)

    def find_losses(self, note: Note, plan: Tensioning, placement: Placement) -> None:
        keys = self.prestress
        note.section("Геометричні характеристики перерізу")
        gross, contour = self.concrete_section(note)
        if placement.axis > gross.y.to("мм") or placement.rows[0][1] <= 0:
            raise CalculationError("арматура не вміщується між розтягнутою гранню і центром ваги перерізу", "prestress")
        A_p, a = tendons.tendon_area(note, keys, placement)
        bending.draw_tendons(note, contour, keys, placement, self.tendon_width)
        section = bending.stressed_section(note, plan, gross, placement.tendons.count, A_p, a)

        note.section("Втрати попереднього напруження")
        relief = self.moment * section.e / section.whole.inertia if section.e and self.moment.number else None
        forces = losses.prestress_losses(note, plan, section, relief)

        note.section("Стадія обтиску")
        losses.check_transfer(note, plan, forces.transfer, section.whole, self.section.height, section.e)

    def concrete_section(self, note: Note) -> tuple[Gross, Contour]:
        shape = self.section
        if shape.voids and shape.void_diameter and (contour := voided_contour(shape)):
            gross = voided_section(note, shape.width, shape.height, shape.voids, shape.void_diameter)
            return gross, contour
        outline = outline_of(note, shape)
        return gross_section(note, outline), outline.contour()
