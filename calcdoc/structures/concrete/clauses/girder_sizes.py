"""The usual sizes of precast girders and their seats, for the two kinds of building of the basics manual."""

from dataclasses import dataclass

from calcdoc.formula import Value, amount, maximum
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL

BUILDINGS = {"civil": "цивільна", "industrial": "промислова"}
SIZE_STEP = "50 мм"
THINNEST_LEDGE = amount("150 мм")
_PROPORTIONS = BASICS_MANUAL.at("п. 1.1")
_NARROWEST_WEB = amount("200 мм")


@dataclass(frozen=True)
class Usual:
    """Sizes in mm, from the manual's examples. `ledge_depth` runs from the top of the girder down to its ledges."""

    span_to_height: int
    column: int
    gap: int
    ledge_width: int
    ledge_depth: int
    notch: int
    has_tapered_ledges: bool
    top_bar: float
    top_rebar: str


USUAL = {
    "civil": Usual(11, 300, 30, 100, 200, 150, False, 12, "А240С"),
    "industrial": Usual(10, 400, 50, 150, 300, 0, True, 14, "А400С"),
}


def trial_height(note: Note, span: Value, usual: Usual, name: str = "h", ledge_depth: Value | None = None) -> Value:
    """Between 1/12 and 1/10 of the span, and deep enough to leave a ledge under the slab."""
    least = amount((ledge_depth.to("мм") if ledge_depth else usual.ledge_depth) + THINNEST_LEDGE.to("мм"), "мм")
    height, phrase = span / usual.span_to_height, "Висота ригеля за співвідношенням із прольотом"
    if height < least:
        height, phrase = maximum(height, least), f"{phrase}, достатня для розміщення полиць"
    with note.units("кН", "мм"):
        rough = note.step("h_pr", height, phrase, source=_PROPORTIONS)
        return note.round(name, rough, SIZE_STEP, "Попередня висота ригеля")


def trial_width(note: Note, height: Value, name: str = "b") -> Value:
    """The middle of the range from 0,3 to 0,5 of the height, and room for two cages."""
    width = 0.4 * height if 0.4 * height >= _NARROWEST_WEB else maximum(0.4 * height, _NARROWEST_WEB)
    with note.units("кН", "мм"):
        rough = note.step("b_pr", width, "Ширина ребра ригеля за співвідношенням із висотою", source=_PROPORTIONS)
        return note.round(name, rough, SIZE_STEP, "Ширина ребра ригеля", "nearest")
