"""Members of bracing, sized by their limiting slenderness alone."""

from typing import Any, Literal

from calcdoc.errors import CalculationError
from calcdoc.fields import named
from calcdoc.formula import Value, amount, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.catalogue.profiles import FAMILIES, Profile, find_profile

Duty = Literal["tension", "compression"]

_CLAUSE = DBN_STEEL.at("п. 13.4.1")
LIMITS: dict[Duty, Value] = {
    "tension": amount(400).named("lambda_u", "гранична гнучкість розтягнутих елементів в’язей", _CLAUSE),
    "compression": amount(200).named("lambda_u", "гранична гнучкість стиснутих елементів в’язей", _CLAUSE),
}
THINNEST = {"angles": 4, "paired-angles": 4, "square-tubes": 3}


def _find_brace(typed: str) -> Profile:
    profile = find_profile(typed)
    if profile.shape != "tube" and profile.catalogue != "angles_equal":
        raise CalculationError(
            "для в’язей задайте рівнополичний кутик, пару таких кутиків або гнутий замкнений профіль"
        )
    return profile


def brace_key(label: str) -> Any:
    return named(label, _find_brace, auto=True)


def _radius(note: Note, profile: Profile, duty: Duty) -> Value:
    """A crossing tie is held at mid-length in the plane of the lattice, so the axis along its leg governs."""
    one = profile.single.figures
    if profile.is_pair:
        i_x, i_min = (note.given(one[name], quiet=True) for name in ("i_x", "i_min"))
        return note.step("i", sqrt(2 * i_x**2 - i_min**2), "Найменший радіус інерції хрестового перерізу")
    name = "i_y" if profile.shape == "tube" else "i_x" if duty == "tension" else "i_min"
    return note.given(one[name].named("i"), quiet=True)


def size_brace(
    note: Note, what: str, length: Value, duty: Duty, limit: Value, family: str, fixed: Profile | None
) -> None:
    """Adopt or check a section. `what` names the members, in the plural."""

    def verify(note: Note, profile: Profile) -> None:
        if fixed is None:
            note.text(f"Приймаємо найлегший придатний переріз: {profile}.")
            note.adopt("section", what[0].upper() + what[1:], profile)
        slenderness = note.step("lambda", length / _radius(note, profile, duty), "Гнучкість")
        note.check("slenderness", slenderness <= limit, f"Гнучкість: {what}", advice="збільшити переріз", limit=True)

    with note.units("кН", "см"):
        if fixed is not None:
            verify(note, fixed)
            return
        note.step("i_req", length / limit, "Потрібний радіус інерції")
        thick_enough = (p for p in FAMILIES[family].profiles() if p.row.number("t") >= THINNEST[family])
        note.select(thick_enough, verify)
