"""Distances along the force in a bearing joint, and the lower γ_b of bolts that stand closer than usual."""

from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.structures.steel.catalogue.bolts import close_spacing_rows
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.clauses.steel_class import steel_class
from calcdoc.structures.steel.keys.members import Steel

_DISTANCES = {"pitch": ("pitch", "s", bolts.PITCH), "end": ("end_distance", "a", bolts.END)}


def bearing_distance(
    note: Note, distance: str, fixed: Value | None, hole: Value, steel: Steel, *, is_single: bool
) -> tuple[Value, Value | None]:
    """The pitch or the end distance, adopted or checked, and the factor on bearing if it is a close one."""
    id, name, phrase = _DISTANCES[distance]
    usual = bolts.least_of(distance, hole, steel)
    rows = close_spacing_rows(distance, steel_class(steel), is_single=is_single)
    if fixed is None or fixed >= usual or not rows:
        return bolts.settle_distance(note, id, name, fixed, usual, phrase), None
    with note.units("Н", "мм"):
        closest = amount(rows[0]["from"]) * hole
        advice = "збільшити цю відстань або взяти менші болти"
        note.require(id, fixed >= closest, f"Найменша {phrase}", advice=advice, source=rows[0].citation)
        row = next(row for row in rows if fixed <= amount(row["to"]) * hole)
        factor, offset = amount(row["slope"]) * (fixed / hole), amount(row["offset"].lstrip("-"))
        if offset.number:
            factor = factor - offset if row.number("offset") < 0 else factor + offset
        words = f"Коефіцієнт, що знижує опір зминанню через малу {phrase}"
        return fixed, note.step(f"gamma_{name}", factor, words, source=row.citation)
