"""What precast slabs that rest on the ledges of girders have in common."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import quantity, rows
from calcdoc.formula import Expr, Value, amount, floor
from calcdoc.mechanics.beams import uniform_forces
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced
from calcdoc.structures.concrete.clauses.bars import BarLayout
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product
from calcdoc.structures.concrete.clauses.serviceability import check_serviceability
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.serviceability import Serviceability, serviceability_group
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT, FloorLoads, Load, floor_loads, live_factor
from calcdoc.structures.loads.keys.floor import Layer, live_load_factor_key, live_load_key, self_weight_factor_key

JOINT = amount("30 мм").named(
    "Delta_b", "різниця номінальної ширини та ширини верхньої полиці", BASICS_MANUAL.at("п. 1.2.3")
)
WIRE = "В500"
_MESH_NARROWING = amount("30 мм")
_WEIGHT_ALLOWANCE = 1.05


class SlabForces(NamedTuple):
    """`weight` is the slab's own share of the `loads`, and `q` the design load on a metre of the slab."""

    loads: FloorLoads
    weight: Load
    l_0: Value
    q: Value
    M: Value
    V: Value


class PrecastSlab(Element):
    """A slab declares its sizes in a second base, which lists them first, and fills in the keys left bare here."""

    if TYPE_CHECKING:
        span: Value
        width: Value
        height: Value

    girder_width: Value = quantity("b", "Ширина ребра ригеля", "мм", default="250 мм", usual=(150, 600))
    bearing: Value
    gap: Value
    layers: list[Layer] = rows("Шари підлоги", Layer, default=[])
    self_weight: Value | None
    self_weight_factor: Value = self_weight_factor_key()
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None
    bar_axis: Value | None
    link_rebar: Rebar
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 300), auto=True)
    serviceability: Serviceability | None = serviceability_group()

    @property
    def length(self) -> Expr:
        return self.span - self.girder_width - 2 * self.gap

    def verify(self) -> None:
        if self.span <= self.girder_width + 2 * (self.bearing + self.gap):
            raise CalculationError("між ригелями не залишається місця для плити; перевірте одиницю виміру", "span")
        if self.bar_axis and self.bar_axis >= self.height / 2:
            raise CalculationError("робочі стержні мають лежати в нижній половині плити", "bar_axis")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
        if self.links:
            self.links.steel(self.link_rebar, "links")

    def list_unchecked(self, note: Note, *own: str) -> None:
        if not self.serviceability:
            note.unchecked("прогин і ширину розкриття тріщин")
        note.unchecked(
            "анкерування робочої арматури на опорах",
            *own,
            "захисний шар за умовами довговічності й вогнестійкості",
            "міцність під час підіймання, перевезення та монтажу",
        )

    def own_weight(self, note: Note, usual: str, area: Expr) -> Load:
        """The given weight, or the manual's `usual` one unless the section of `area` is clearly heavier."""
        name, given, by_sizes = "Власна вага плити", self.self_weight, CONCRETE_WEIGHT * area / self.width
        weight = given or amount(usual).named("g_pl", "власна вага плити", BASICS_MANUAL.at("табл. 1.1, 1.2"))
        if by_sizes > _WEIGHT_ALLOWANCE * weight:
            if given:
                heavier = note.step("g_pl,calc", by_sizes, f"{name} за розмірами перерізу")
                note.check(
                    "self_weight",
                    heavier <= _WEIGHT_ALLOWANCE * given,
                    "Відповідність заданої власної ваги розмірам плити",
                    no="навантаження на плиту занижене",
                    advice="збільшити задану власну вагу плити або не задавати її",
                    limit=True,
                )
            else:
                weight = note.step("g_pl", by_sizes, f"{name} за розмірами перерізу")
        return Load(name, weight, self.self_weight_factor)

    def floor_loads(self, note: Note, usual_weight: str, area: Expr) -> tuple[FloorLoads, Load]:
        """The loads, and the slab's own share of them."""
        note.section("Навантаження на перекриття")
        weight = self.own_weight(note, usual_weight, area)
        imposed = Load("Корисне навантаження $v$", self.live_load, self.live_load_factor or live_factor(self.live_load))
        return floor_loads(note, self.layers, weight, imposed), weight

    def forces(self, note: Note, usual_weight: str, area: Expr) -> SlabForces:
        loads, weight = self.floor_loads(note, usual_weight, area)
        note.section("Статичний розрахунок")
        note.text("Плита працює як однопрольотна вільно обперта балка, опори якої лежать посередині площадок спирання.")
        l_0 = note.step("l_0", self.span - self.girder_width - self.bearing - 2 * self.gap, "Розрахунковий проліт")
        q = note.step("q_l", loads.q * self.width, "Розрахункове погонне навантаження на плиту")
        M, V = uniform_forces(note, q, l_0)
        note.result(M, V)
        return SlabForces(loads, weight, l_0, q, M, V)

    def select_bars(
        self, note: Note, forces: SlabForces, design: BarDesign, layouts: Sequence[BarLayout]
    ) -> Reinforced:
        def serve(note: Note, steel: Reinforced) -> None:
            self.serve(note, forces, steel)

        note.section("Розрахунок міцності нормального перерізу")
        steel = design.select(note, forces.M, layouts, serve if self.serviceability else None)
        note.adopt("bars", "Робоча арматура", steel)
        return steel

    def serve(self, note: Note, forces: SlabForces, steel: Reinforced) -> None:
        if self.serviceability:
            permanent, variable = forces.loads.g_k * self.width, forces.loads.v_k * self.width
            check_serviceability(note, self.serviceability, forces.l_0, permanent, variable, steel.member)

    def bar_length(self, note: Note) -> Value:
        with note.units("кН", "мм"):
            slab = note.step("l_pl", self.length, "Конструктивна довжина плити")
            return note.step("l_s", slab - 2 * END_COVER, "Довжина поздовжніх стержнів")


def at_pitch(length: Expr, pitch: Expr) -> Expr:
    """How many bars of a mesh fit into a length."""
    return floor(length / pitch) + 1


def flange_mesh(mark: str, across: SlabBars, along: SlabBars, length: Value, flange_width: Value) -> Product:
    """The mesh of the top flange."""
    wire, width = find_rebar(WIRE), flange_width - _MESH_NARROWING
    short = Position(across.diameter, wire, width, at_pitch(length, amount(across.spacing, "мм")))
    long = Position(along.diameter, wire, length, at_pitch(width, amount(along.spacing, "мм")))
    return Product(f"Сітка арматурна {mark}", 1, [short, long])
