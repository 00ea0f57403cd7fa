"""Loads on a ground-floor column from the floors and the roof above it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Expr, Value, maximum
from calcdoc.mechanics.combinations import Action, combinations
from calcdoc.note import Note, literal
from calcdoc.structures.loads.clauses.combinations import PSI_LONG, PSI_SHORT
from calcdoc.structures.loads.clauses.floor import CONCRETE_FACTOR, CONCRETE_WEIGHT
from calcdoc.structures.loads.keys.floor import CarriedBeam

_COMBINATIONS = (
    "Сполучення без снігу",
    "Сполучення без короткочасного навантаження на перекриття",
    "Сполучення всіх навантажень",
)


@dataclass(frozen=True)
class Carried:
    """Design forces on a column, all but its own weight. A single storey has no `imposed` loads."""

    storeys: Value
    floor: Value
    roof: Value
    long_term: Value | None
    short_term: Value | None
    snow: Value

    @property
    def permanent(self) -> Expr:
        return self.floor * (self.storeys - 1) + self.roof

    @property
    def variable(self) -> list[Value]:
        return [load for load in (self.long_term, self.short_term, self.snow) if load]


def concrete_weight(volume: Expr, gamma_n: Value) -> Expr:
    return volume * CONCRETE_WEIGHT * gamma_n * CONCRETE_FACTOR


def beam_weights(note: Note, beams: Sequence[CarriedBeam], slab: Value | None, gamma_n: Value) -> list[Value]:
    weights = []
    for index, beam in enumerate(beams, 1):
        length: Expr = beam.length.named(f"l_b{index}")
        if beam.number > 1:
            length = beam.number.named(f"n_b{index}") * length
        if beam.width and beam.height:
            height = beam.height.named(f"h_b{index}")
            weight = concrete_weight(
                length * (height - slab if slab else height) * beam.width.named(f"b_b{index}"), gamma_n
            )
        else:
            assert beam.load is not None
            weight = length * beam.load.named(f"g_b{index}")
        weights.append(note.step(f"G_1,{index + 1}", weight, f"{literal(beam.name)}: вага в межах вантажної площі"))
    return weights


def imposed_loads(
    note: Note, v_k: Value, short_part: Value, factor: Value, area: Value, storeys: Value, gamma_n: Value
) -> tuple[Value | None, Value]:
    """The long-term part, if there is any, and the short-term part."""

    def on_column(name: str, load: Expr, phrase: str) -> Value:
        return note.step(name, load * area * gamma_n * factor * (storeys - 1), phrase)

    short = "Короткочасне навантаження від перекриттів"
    if v_k <= short_part:
        note.text(f"Змінне навантаження не перевищує {short_part:=}, тому все воно короткочасне.")
        return None, on_column("V_sh", v_k, short)
    return on_column("V_l", v_k - short_part, "Тривале навантаження від перекриттів"), on_column(
        "V_sh", short_part, short
    )


def combined_force(note: Note, G: Value, loads: Carried) -> Value:
    """The greatest of the manual's three combinations."""
    phrase = "Розрахункова поздовжня сила"
    if loads.short_term is None:
        return note.step("N_Ed", G + loads.snow, phrase)
    effects = {load.name: load for load in loads.variable}
    brief = [[Action.of(load.name, PSI_SHORT)] for load in (loads.short_term, loads.snow)]
    lasting = [Action.of(loads.long_term.name, PSI_LONG)] if loads.long_term else []
    _, *with_brief = combinations(brief, lasting=lasting)
    forces = [
        note.step(f"N_{number}", combination.effect(G, effects), name)
        for number, (combination, name) in enumerate(zip(with_brief, _COMBINATIONS, strict=True), 1)
    ]
    return note.step("N_Ed", maximum(*forces), phrase)
