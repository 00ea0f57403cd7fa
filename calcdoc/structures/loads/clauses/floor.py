"""The table of loads on a square metre of floor."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Value, amount, total
from calcdoc.note import Cell, Note, Subheading, Total, Worked, literal
from calcdoc.note.blocks import TableRow
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.loads.keys.floor import Layer

_FACTORS = MONOLITHIC_MANUAL.at("табл. 1")
CONCRETE_WEIGHT = amount("25 кН/м³").named("rho", "питома вага залізобетону").marked("characteristic")
CONCRETE_FACTOR = (
    amount("1,1").named("gamma_f", "коефіцієнт надійності для ваги залізобетону", _FACTORS).marked("factor")
)
_HEAVY_LIVE_LOAD = amount("2 кН/м²")


@dataclass(frozen=True)
class Load:
    """A characteristic load with its factor."""

    name: str
    value: Value
    factor: Value


@dataclass(frozen=True)
class FloorLoads:
    """Design values, and the characteristic ones with the suffix `_k`."""

    g: Value
    v: Value
    q: Value
    g_k: Value
    v_k: Value


def live_factor(v_k: Value) -> Value:
    """γ_f of a uniform live load, which is greater for a light one."""
    factor, which = ("1,2", "від") if v_k >= _HEAVY_LIVE_LOAD else ("1,3", "до")
    meaning = f"коефіцієнт надійності для змінного навантаження {which} {_HEAVY_LIVE_LOAD}"
    return amount(factor).named("gamma_f,v", meaning, _FACTORS).marked("factor")


def slab_load(note: Note, thickness: Value) -> Load:
    """The weight of a solid concrete slab."""
    with note.units("кН", "м"):
        weight = note.step("g_k,pl", thickness * CONCRETE_WEIGHT, "Характеристична вага плити", quiet=True)
    return Load(f"Залізобетонна плита, {thickness:=}, {CONCRETE_WEIGHT:=}", weight, CONCRETE_FACTOR)


def layer_load(note: Note, layer: Layer, number: int) -> Load:
    name = literal(layer.name)
    factor = layer.gamma_f.named(f"gamma_f,{number}")
    if layer.thickness is not None:
        name += f", {layer.thickness:=}"
    if layer.load is not None:
        return Load(name, layer.load.named(f"g_k,{number}"), factor)
    assert layer.thickness is not None and layer.unit_weight is not None
    weight = layer.thickness.named(f"delta_{number}") * layer.unit_weight.named(f"rho_{number}")
    value = note.step(f"g_k,{number}", weight, f"Характеристична вага шару {number}", quiet=True)
    return Load(f"{name}, {layer.unit_weight:=}", value, factor)


def floor_loads(
    note: Note, layers: Sequence[Layer], slab: Load | None, live: Load, gamma_n: Value | None = None
) -> FloorLoads:
    """With `gamma_n`, the design values include it and the table has a column for it."""
    gap: list[Cell] = [None] * (2 if gamma_n else 1)

    def row(load: Load, name: str, meaning: str) -> tuple[Value, TableRow]:
        product = load.value * load.factor
        design = note.step(name, product * gamma_n if gamma_n else product, meaning, quiet=True)
        given = Worked(load.value) if load.value.id else load.value.converted("кН/м²")
        return design, [load.name, given, load.factor, *([gamma_n] if gamma_n else []), design]

    with note.units("кН", "м"):
        permanent = [layer_load(note, layer, number) for number, layer in enumerate(layers, 1)]
        permanent += [slab] if slab else []
        weights, rows = zip(
            *(row(load, f"g_{number}", f"Розрахункова вага шару {number}") for number, load in enumerate(permanent, 1)),
            strict=True,
        )
        g_k = note.step(
            "g_k", total(load.value for load in permanent), "Характеристичне постійне навантаження", quiet=True
        )
        g = note.step("g", total(weights), "Розрахункове постійне навантаження", quiet=True)
        v, live_row = row(live, "v", "Розрахункове змінне навантаження")
        q_k = note.step("q_k", g_k + live.value, "Повне характеристичне навантаження", quiet=True)
        q = note.step("q", g + v, "Повне розрахункове навантаження на 1 м² перекриття", quiet=True)
    factors = ("$gamma_f$", "$gamma_n$") if gamma_n else ("$gamma_f$",)
    note.table(
        "Навантаження на 1 м² перекриття",
        ("Навантаження", "Характеристичне значення, кН/м²", *factors, "Розрахункове значення, кН/м²"),
        [
            Subheading("Постійне"),
            *rows,
            Total(["Разом постійне $g$", g_k, *gap, g]),
            Subheading("Змінне"),
            live_row,
            Total(["Повне $q = g + v$", q_k, *gap, q]),
        ],
        lead="Навантаження збираємо пошарово; розрахункове значення – це характеристичне, помножене на коефіцієнт "
        "надійності за навантаженням $gamma_f$" + (" і за відповідальністю $gamma_n$" if gamma_n else ""),
    )
    return FloorLoads(g, v, q, g_k, live.value)
