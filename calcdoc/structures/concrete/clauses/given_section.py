"""What the elements that check a given reinforced section have in common."""

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import arrange, bar_area
from calcdoc.structures.concrete.clauses.cracking import Member
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.sections import outline_section
from calcdoc.structures.concrete.keys.materials import Bars
from calcdoc.structures.concrete.keys.outline import Shape


def verify_steel(shape: Shape, bars: Bars | None, rebar: Rebar, axis: Value) -> None:
    if axis >= shape.height / 2:
        raise CalculationError(
            "розтягнуті стержні мають лежати ближче до розтягнутої грані, ніж середина перерізу", "bar_axis"
        )
    if bars:
        bars.steel(rebar, "bars")
        width = shape.bottom_flange_width or shape.width
        layout = arrange(bars, width).at_axis(axis)
        if sum(layout.rows[0]) >= width.to("мм"):
            raise CalculationError(f"стержні не вміщуються у два ряди в перерізі завширшки {width}", "bars")
        if len(layout.rows) > 1 and layout.levels[0] <= bars.diameters[0] / 2:
            raise CalculationError(
                "стержні не вміщуються в один ряд, а для двох рядів відстань до їх центра ваги замала", "bar_axis"
            )
        if axis.to("мм") <= bars.diameters[0] / 2:
            raise CalculationError("стержні виходять за межі перерізу; збільшіть відстань до їх осі", "bar_axis")


def effective_depth(note: Note, outline: Outline, a: Value) -> Value:
    with note.units("кН", "см"):
        return note.step("d", outline.h - a, "Робоча висота перерізу")


def given_member(
    note: Note, outline: Outline, concrete: Concrete, rebar: Rebar, bars: Bars, a: Value, spacing: Value | None = None
) -> Member:
    d = effective_depth(note, outline, a)
    A_s = bar_area(note, "A_s", bars, "Площа арматури біля розтягнутої грані")
    return Member(outline, concrete, bars.steel(rebar), bars, A_s, a, d, spacing)


def draw_member(note: Note, member: Member, *, is_symmetric: bool = False) -> None:
    contour, dots, label = member.outline.contour(), member.dots(), f"{member.bars} {member.rebar}"
    if is_symmetric:
        dots += [(x, contour.height - y, diameter) for x, y, diameter in dots]
    lead = "Біля протилежних граней арматура однакова" if is_symmetric else "Розтягнуту грань показано внизу"
    picture = draw_sections(outline_section(contour, dots, member.a.to("мм"), label))
    note.figure("section", picture, "Розрахунковий переріз", lead=lead)
