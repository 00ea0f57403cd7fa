"""What precast slabs that rest on the ledges of girders have in common."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, floor
from calcdoc.mechanics.beams import simple_span
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT, FloorLoads, Load, live_factor

JOINT = amount("30 мм").named(
    "Delta_b", "різниця номінальної ширини та ширини верхньої полиці", BASICS_MANUAL.at("п. 1.2.3")
)
WIRE = "В500"
MESH_PITCH = amount("200 мм")
_MESH_NARROWING = amount("30 мм")
_WEIGHT_ALLOWANCE = 1.05


class Seat(NamedTuple):
    """How a slab lies between two girders whose axes are `span` apart."""

    span: Value
    girder_width: Value
    bearing: Value
    gap: Value

    @property
    def has_room(self) -> bool:
        return bool(self.span > self.girder_width + 2 * (self.bearing + self.gap))


class SlabForces(NamedTuple):
    """`q` is the design load on a metre of the slab."""

    l_0: Value
    q: Value
    M: Value
    V: Value


def own_weight(note: Note, given: Value | None, usual: str, area: Expr, width: Value, factor: Value) -> Load:
    """The given weight, or the manual's `usual` one unless the section of `area` is clearly heavier."""
    name, by_sizes = "Власна вага плити", CONCRETE_WEIGHT * area / width
    weight = given or amount(usual).named("g_pl", "власна вага плити", BASICS_MANUAL.at("табл. 1.1, 1.2"))
    if by_sizes > _WEIGHT_ALLOWANCE * weight:
        if given:
            heavier = note.step("g_pl,calc", by_sizes, f"{name} за розмірами перерізу")
            note.remark(f"Задана власна вага плити {given:=} менша за обчислену {heavier:=}, тож навантаження занижене")
        else:
            weight = note.step("g_pl", by_sizes, f"{name} за розмірами перерізу")
    return Load(name, weight, factor)


def imposed_load(v_k: Value, factor: Value | None) -> Load:
    return Load("Корисне навантаження $v$", v_k, factor or live_factor(v_k))


def slab_forces(note: Note, loads: FloorLoads, seat: Seat, width: Value) -> SlabForces:
    note.section("Статичний розрахунок")
    note.text("Плита працює як однопрольотна вільно обперта балка, опори якої лежать посередині площадок спирання.")
    l_0 = note.step("l_0", seat.span - seat.girder_width - seat.bearing - 2 * seat.gap, "Розрахунковий проліт")
    q = note.step("q_l", loads.q * width, "Розрахункове погонне навантаження на плиту")
    M, V = simple_span(note, q, l_0)
    note.result(M, V)
    return SlabForces(l_0, q, M, V)


def bar_length(note: Note, seat: Seat) -> Value:
    with note.units("кН", "мм"):
        slab = note.step("l_pl", seat.span - seat.girder_width - 2 * seat.gap, "Конструктивна довжина плити")
        return note.step("l_s", slab - 2 * END_COVER, "Довжина поздовжніх стержнів")


def at_pitch(length: Expr, pitch: Expr) -> Expr:
    """How many bars of a mesh fit into a length."""
    return floor(length / pitch) + 1


def flange_mesh(mark: str, across: SlabBars, along: float, length: Value, flange_width: Value) -> Product:
    """The mesh of the top flange. `along` is the diameter of its long wires, which are 200 mm apart."""
    wire, width = find_rebar(WIRE), flange_width - _MESH_NARROWING
    short = Position(across.diameter, wire, width, at_pitch(length, amount(across.spacing, "мм")))
    return Product(f"Сітка арматурна {mark}", 1, [short, Position(along, wire, length, at_pitch(width, MESH_PITCH))])
