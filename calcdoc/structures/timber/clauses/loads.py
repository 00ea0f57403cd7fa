"""Loads on timber members, and the combination that governs once their duration is allowed for."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, total
from calcdoc.note import Departure, Note, Total, Worked, literal
from calcdoc.note.blocks import TableRow
from calcdoc.sources import BASICS_MANUAL, EN_TIMBER
from calcdoc.structures.timber.catalogue import modification_factor
from calcdoc.structures.timber.clauses.material import GRAVITY
from calcdoc.structures.timber.keys import RoofLayer

ROOF_OMISSIONS = "нерівномірне відкладання снігу, снігові мішки та відсмоктування вітром"
_PASSING_SNOW = Departure("снігове навантаження не має квазіпостійної частки", eases=True)


class Governing(NamedTuple):
    """`q` is the load that governs, and `full` the whole design load."""

    q: Value
    k_mod: Value
    full: Value

    @property
    def is_permanent(self) -> bool:
        return self.q is not self.full


def _layer_row(note: Note, layer: RoofLayer, number: int) -> tuple[Value, TableRow]:
    name = literal(layer.name) + (f", {layer.thickness:=}" if layer.thickness is not None else "")
    if layer.load is not None:
        return layer.load.named(f"g_k,{number}"), [name, layer.load.converted("кН/м²")]
    rho = layer.unit_weight or layer.density
    assert rho is not None and layer.thickness is not None
    weight = layer.thickness.named(f"delta_{number}") * rho.named(f"rho_{number}")
    formula = weight * GRAVITY if layer.density else weight
    load = note.step(
        f"g_k,{number}", formula, f"Характеристична вага шару {number}", quiet=True, basis="characteristic"
    )
    return load, [f"{name}, {rho:=}", Worked(load)]


def roof_weight(note: Note, layers: Sequence[RoofLayer], deck: Value, snow: Value) -> Value:
    """The table of characteristic loads on a square metre of roof."""
    with note.units("кН", "м"):
        weighed = [_layer_row(note, layer, number) for number, layer in enumerate(layers, 1)]
        weights = total([*(load for load, _ in weighed), deck])
        g_k = note.step("g_k", weights, "Характеристичне постійне навантаження", quiet=True)
    rows: list[TableRow] = [
        *(row for _, row in weighed),
        ["Робочий настил із дощок", deck.converted("кН/м²")],
        Total(["Разом постійне $g_k$", g_k]),
        ["Снігове $S_k$", snow.converted("кН/м²")],
    ]
    head = ("Навантаження", "Характеристичне значення, кН/м²")
    note.table("Навантаження на 1 м² покриття", head, rows, lead="Навантаження збираємо пошарово")
    return g_k


def state_snow(note: Note, snow: Value) -> None:
    note.enter(snow)
    note.text(f"Снігове навантаження {snow:=} вважаємо рівномірно розподіленим по всьому покриттю.", snow.source)


def governing_load(note: Note, full: Expr, permanent: Expr, service_class: str, duration: str) -> Governing:
    """The whole design load, unless its permanent part is worse at the lower strength that lasting load leaves."""
    k_mod = modification_factor(service_class, duration)
    with note.units("кН", "м"):
        q_d = note.step("q_d", full, "Розрахункове погонне навантаження")
        if duration == "permanent" or not permanent.to("кН/м"):
            return Governing(q_d, k_mod, q_d)
        g_d = note.step("g_d", permanent, "Постійна частина розрахункового навантаження")
        k_lasting = modification_factor(service_class, "permanent", "k_mod,G")
        if note.decide(
            g_d / k_lasting <= q_d / k_mod,
            "визначальним є повне навантаження",
            "визначальним є саме лише постійне навантаження",
            phrase="Міцність деревини залежить від тривалості дії, тому порівнюємо постійне навантаження з повним",
            source=EN_TIMBER.at("п. 3.1.3"),
        ):
            return Governing(q_d, k_mod, q_d)
    return Governing(g_d, k_lasting, q_d)


def lasting_snow(note: Note, given: Value | None, manual: str = "0", clause: str = "") -> Value:
    """ψ2 of snow. The manual takes its own figure for each member; below 1000 m the code takes none."""
    if given is not None:
        return given
    if clause and not note.by_code(_PASSING_SNOW):
        return amount(manual).named("psi_2", "квазіпостійна частка снігового навантаження", BASICS_MANUAL.at(clause))
    return amount(0).named("psi_2", "квазіпостійна частка снігового навантаження на висоті до 1000 м над рівнем моря")
