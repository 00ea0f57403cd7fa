"""The bars and links of a beam with one design moment and one design shear."""

import math
from dataclasses import dataclass

from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced, Symbols
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.keys.materials import Bars

_WIDEST_CAGE_PITCH = 300


@dataclass(frozen=True)
class PlainBeam:
    """Without `axis` the bars lie at the least cover. Links, once needed, carry the whole shear."""

    b: Value
    h: Value
    concrete: Concrete
    rebar: Rebar
    flange: Flange | None = None
    axis: Value | None = None

    def select_bars(self, note: Note, M: Value, fixed: Bars | None) -> Reinforced:
        outline, cages = Outline(self.b, self.h, self.flange), None if fixed else self.legs
        design = BarDesign(outline, self.concrete, self.rebar, fixed, self.axis, cages, symbols=Symbols("a_s"))
        return design.select(note, M, design.layouts())

    @property
    def legs(self) -> int:
        """The number of flat welded cages."""
        return math.ceil(self.b.to("мм") / _WIDEST_CAGE_PITCH) + 1

    def select_links(
        self, note: Note, V: Value, steel: Reinforced, rebar: Rebar, fixed: Bars | None, spacing: Value | None
    ) -> Links:
        bars, section = steel.layout.bars, steel.section
        V_c = shear.concrete_shear(note, section, steel.A_s, self.concrete)
        options = shear.link_options(rebar, self.legs, bars.diameters[0], section.d, fixed=fixed, spacing=spacing)
        return shear.zone(note, V, V_c, section, self.concrete, truss_only=True).select_links(note, options, bars)
