"""Selecting a section from a catalogue, and the figures of a pair of angles."""

from collections.abc import Callable
from typing import TypeVar

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, sqrt
from calcdoc.note import Note
from calcdoc.structures.steel.catalogue.profiles import FAMILIES, Profile
from calcdoc.structures.steel.drawings.members import IShape
from calcdoc.structures.steel.drawings.sections import pair_drawing
from calcdoc.structures.steel.keys.members import Section

Result = TypeVar("Result")

_HOPELESS = 0.7
"""Leaves room for a tolerance, a greater plastic factor and the greater strength of thinner steel."""


def verify_choice(section: Section | None, catalogue: str | None) -> None:
    if section is None and catalogue is None:
        raise CalculationError("задайте переріз (section) або сортамент, з якого його підібрати (catalogue)", "section")


def settle_section(
    note: Note,
    section: Section | None,
    catalogue: str | None,
    verify: Callable[[Note, Section], Result],
    needed: tuple[str, Expr] | None = None,
) -> Result:
    """Verify the user's section, or else the lightest of the catalogue that passes.

    `needed` names a figure and what strength alone asks of it; sections far short of that are not tried.
    """
    if section is not None:
        return verify(note, section)
    assert catalogue is not None

    def attempt(note: Note, profile: Profile) -> Result:
        note.text(f"Перебираємо сортамент за зростанням маси й зупиняємося на такому перерізі: {profile}.")
        note.adopt("section", "Переріз", profile)
        return verify(note, Section.of(profile))

    profiles = FAMILIES[catalogue].profiles()
    if needed:
        least = _HOPELESS * needed[1]
        first = next((index for index, profile in enumerate(profiles) if profile.figures[needed[0]] >= least), 0)
        profiles = profiles[max(first - 1, 0) :]
    return note.select(profiles, attempt)


def i_shape(section: Section) -> IShape:
    return IShape(*(section.figure(name).to("мм") for name in IShape._fields))


def pair_figures(note: Note, section: Section, gap: Value, *, short_legs_together: bool) -> tuple[Value, Value, Value]:
    """A, i_x and i_y of two angles astride a gusset, which is parallel to the y axis."""
    assert section.name is not None
    one = section.name.single.figures
    i_x, i_y, z_0 = ("i_y", "i_x", "y_0") if short_legs_together else ("i_x", "i_y", "x_0")
    A_1 = one["A"].named("A_1", "площа перерізу одного кутика")
    across = one[i_x].named("i_x", "радіус інерції відносно осі $x$")
    along = one[i_y].named("i_1", "радіус інерції одного кутика відносно власної осі, паралельної фасонці")
    offset = one[z_0].named("z_0", "відстань від цієї осі до грані кутика, прилеглої до фасонки")
    A_1, along, offset = (note.given(value, quiet=True) for value in (A_1, along, offset))
    A = section.A or note.step("A", 2 * A_1, "Площа перерізу двох кутиків")
    formula = sqrt(along**2 + (offset + gap / 2) ** 2)
    return A, section.i_x or across, section.i_y or note.step("i_y", formula, "Радіус інерції відносно осі $y$")


def present_pair(note: Note, profile: Profile, gap: Value, *, short_legs_together: bool) -> None:
    drawing = pair_drawing(profile, gap.to("мм"), short_legs_together=short_legs_together)
    lead = "Кутики з’єднано прокладками, тому вони працюють як суцільний переріз"
    note.figure("section", drawing, f"Переріз: {profile}", lead=lead)
