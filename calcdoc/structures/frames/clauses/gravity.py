"""The weights that the columns of a crane building carry, and their eccentricities."""

from typing import NamedTuple

from calcdoc.formula import Value, amount
from calcdoc.mechanics.terms import Term
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.frames.clauses.stepped_column import Heights, Loading, Sizes
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT

_METHOD = CONCRETE_LECTURES.at("п. 3.5")
BEARING = amount("175 мм").named("c_b", "відстань від координаційної осі до опорного тиску ригеля", _METHOD)
_STRUT = amount("400 мм").named("h_s", "висота перерізу розпірки", CONCRETE_LECTURES.at("п. 3.7"))


class Eccentricities(NamedTuple):
    """Of an edge column: the roof on the upper part, the upper part on the lower, and the crane beam on it."""

    roof: Value
    step: Value
    crane: Value


def eccentricities(note: Note, edge: Sizes, offset: Value, crane_offset: Value) -> Eccentricities:
    return Eccentricities(
        note.step(
            "e_u", BEARING + offset - edge.h_u / 2, "Ексцентриситет тиску ригеля на крайню колону", source=_METHOD
        ),
        note.step("e_l", (edge.h_l - edge.h_u) / 2, "Зміщення осі надкранової частини крайньої колони назовні"),
        note.step("e_cr", crane_offset + offset - edge.h_l / 2, "Ексцентриситет підкранової балки на крайній колоні"),
    )


def column_weights(note: Note, sizes: Sizes, heights: Heights, gamma_f: Value, whose: str) -> tuple[Value, Value]:
    """The upper part and the lower."""
    b, weight = sizes.b, gamma_f * CONCRETE_WEIGHT
    upper = weight * b * sizes.h_u * heights.upper
    lower = weight * b * sizes.h_l * heights.lower
    if sizes.branches:
        h_b, n = sizes.branches
        lower = weight * b * (2 * h_b * heights.lower + n * _STRUT * (sizes.h_l - 2 * h_b))
    return (
        note.step(f"G_u,{sizes.mark}", upper, f"Вага надкранової частини {whose} колони"),
        note.step(f"G_l,{sizes.mark}", lower, f"Вага підкранової частини {whose} колони"),
    )


def permanent_on_edge(
    note: Note, e: Eccentricities, roof: Value, own: tuple[Value, Value], beam: Value, wall: tuple[Value, Value] | None
) -> Loading:
    """`wall` is the weight of the panels on the upper part, and their distance from the lower part's axis."""
    top = note.step("M_g,t", roof * e.roof, "Момент від ваги покриття на верху крайньої колони")
    moment = beam * e.crane - (roof + own[0]) * e.step
    step = note.step(
        "M_g,s",
        moment - wall[0] * wall[1] if wall else moment,
        "Момент від постійного навантаження на рівні консолі крайньої колони",
    )
    axial = {"I": [roof], "II": [own[0]], "III": [beam, *(wall[:1] if wall else ())], "IV": [own[1]]}
    return Loading(Term(top), Term(step), axial=axial)


def snow_on_edge(note: Note, e: Eccentricities, snow: Value) -> Loading:
    top = note.step("M_s,t", snow * e.roof, "Момент від снігу на верху крайньої колони")
    step = note.step("M_s,s", -(snow * e.step), "Момент від снігу на рівні консолі крайньої колони")
    return Loading(Term(top), Term(step), axial={"I": [snow]})
