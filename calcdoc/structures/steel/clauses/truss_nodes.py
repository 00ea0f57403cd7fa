"""What the nodes and splices of a truss have in common."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Value, cos
from calcdoc.note import Note, literal
from calcdoc.note.blocks import TableRow
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.keys.truss_nodes import AngleMember, Tee, TubeMember

ON_DRAWING = "На кресленні розміри наведено в міліметрах, а біля швів указано їх катет і довжину"
NARROWEST_GUSSET = 50
"""Millimetres. A narrower strip is not worth welding onto the web of a tee."""


class WebMember(NamedTuple):
    """A member of the web under its number in the node."""

    number: int
    label: str
    force: Value
    angle: Value

    @property
    def id(self) -> str:
        return f"member_{self.number}"

    @property
    def of(self) -> str:
        return f"стержня {self.label}"


def present_web(note: Note, members: Sequence[AngleMember | TubeMember], sections: Sequence[str]) -> list[WebMember]:
    web = []
    for number, member in enumerate(members, 1):
        label = literal(member.name or str(number))
        force = member.force.named(f"N_{number}", f"зусилля в стержні {label}")
        web.append(
            WebMember(number, label, force, member.angle.named(f"theta_{number}", f"кут стержня {label} до пояса"))
        )
    rows: list[TableRow] = [
        [item.label, section, f"{item.force:=}", f"{item.angle:=}"] for item, section in zip(web, sections, strict=True)
    ]
    lead = "До вузла примикають такі стержні решітки; розтяг має знак плюс, а кути відлічено від правої частини пояса"
    note.table("Стержні решітки", ("Стержень", "Переріз", "Зусилля", "Кут до пояса"), rows, lead=lead)
    return web


def verify_splice_forces(brace_force: Value | None, brace_angle: Value | None) -> None:
    if brace_force is not None and brace_angle is None:
        raise CalculationError("до зусилля в розкосі додайте його кут до пояса: «brace_angle: 45°»", "brace_force")
    if brace_angle is not None and brace_force is None:
        raise CalculationError("до кута розкосу додайте зусилля в ньому (brace_force)", "brace_angle")


def splice_force(
    note: Note, chord_force: Value, brace_force: Value | None, brace_angle: Value | None
) -> tuple[Value, bool]:
    """The size of the force that crosses a splice, and whether it is tension."""
    note.section("Зусилля в стику")
    formula = chord_force + brace_force * cos(brace_angle) if brace_force and brace_angle else chord_force
    is_tension = formula.to("кН") >= 0
    phrase = f"Зусилля {'розтягу' if is_tension else 'стиску'}, що передається через стик"
    N = note.step("N", formula if is_tension else abs(formula), phrase, source=STEEL_MANUAL.at("заняття 6"))
    if not N.number:
        raise CalculationError("через стик не передається жодне зусилля", "chord_force")
    note.result(N)
    return N, is_tension


def tee_axis(note: Note, tee: Tee) -> Value:
    """The fillets are left out."""
    h, b, t_w, t_f = tee.h, tee.b, tee.t_w, tee.t_f
    formula = ((b - t_w) * t_f**2 + t_w * h**2) / (2 * ((b - t_w) * t_f + t_w * h))
    with note.units("Н", "мм"):
        return note.step("y_0", formula, "Відстань від зовнішньої грані полиці тавра до його центра ваги")


def tube_sides(tube: Profile, *, is_turned: bool) -> tuple[Value, Value]:
    """The side in the plane of the truss, and the side across it."""
    h, b = tube.figures["h"], tube.figures["b"]
    return (b, h) if is_turned else (h, b)


def tube_mark(tube: Profile) -> str:
    return str(tube).removeprefix("профіль ")
