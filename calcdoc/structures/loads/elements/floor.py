"""The loads on a square metre of floor, and on a beam under it."""

from calcdoc.errors import CalculationError
from calcdoc.fields import quantity, rows
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue.reliability import responsibility_factor
from calcdoc.structures.loads.clauses.floor import CONCRETE_FACTOR, Load, floor_loads, live_factor, slab_load
from calcdoc.structures.loads.keys import reliability
from calcdoc.structures.loads.keys.floor import Layer, live_load_factor_key, live_load_key


class FloorLoad(Element):
    """The table of characteristic and design loads on a floor, layer by layer.

    The slab is a solid concrete one of `slab_thickness`, one of a known `self_weight`, or simply one of the layers.
    The live load is an input. Its factor, unless given, is 1.2 from 2 kN/m² and 1.3 below. With `gamma_n` or a
    `consequence_class` the design values include γn. With `spacing` the note also gives the loads on a metre of beam,
    without the beam's own weight. The live load is not reduced for the loaded area. `method: code` changes nothing.
    """

    title = "Збір навантажень на перекриття"
    task = "Потрібно визначити характеристичні та розрахункові навантаження на перекриття."

    layers: list[Layer] = rows("Шари підлоги", Layer, default=[])
    slab_thickness: Value | None = quantity("h_pl", "Товщина суцільної плити", "мм", default=None, usual=(50, 400))
    self_weight: Value | None = quantity(
        "g_pl", "Власна вага плити", "кН/м²", default=None, usual=(0.1, 10), basis="characteristic"
    )
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    gamma_n: Value | None = reliability.reliability_factor(default=None)
    consequence_class: str | None = reliability.consequence_class(default=None)
    category: str = reliability.category()
    spacing: Value | None = quantity("B", "Ширина вантажної смуги", "м", default=None, usual=(0.3, 12))

    def verify(self) -> None:
        if self.slab_thickness or self.self_weight:
            self.exactly_one("slab_thickness", "self_weight")
        elif not self.layers:
            raise CalculationError("задайте шари (layers), товщину плити (slab_thickness) або її вагу (self_weight)")
        if self.gamma_n:
            self.exactly_one("consequence_class", "gamma_n")

    def unused(self) -> set[str]:
        return set() if self.consequence_class else {"category"}

    def calculate(self, note: Note) -> None:
        note.unchecked("відповідність змінного навантаження призначенню приміщень", "зосереджені навантаження")
        note.section("Навантаження на 1 м² перекриття")
        gamma_n = self.gamma_n
        if self.consequence_class:
            gamma_n = note.given(responsibility_factor(self.consequence_class, self.category))
        slab = Load("Власна вага плити", self.self_weight, CONCRETE_FACTOR) if self.self_weight else None
        if self.slab_thickness:
            slab = slab_load(note, self.slab_thickness)
        live = Load("Корисне навантаження $v$", self.live_load, self.live_load_factor or live_factor(self.live_load))
        loads = floor_loads(note, self.layers, slab, live, gamma_n)
        note.result(loads.g, loads.v, loads.q)
        if B := self.spacing:
            note.section("Навантаження на 1 м балки")
            note.text("Власну вагу балки тут не враховано.")
            g = note.step("g_l", loads.g * B, "Розрахункове постійне погонне навантаження")
            v = note.step("v_l", loads.v * B, "Розрахункове змінне погонне навантаження")
            q = note.step("q_l", g + v, "Повне розрахункове погонне навантаження")
            note.result(
                q, note.step("q_l,k", (loads.g_k + loads.v_k) * B, "Повне характеристичне погонне навантаження")
            )
