"""The cross ribs of a ribbed slab: beams under its flange, simply supported on the two longitudinal ribs."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.mechanics.beams import uniform_moment
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced, Symbols
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product, spaced
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.elements.ribbed_slab.flange import Panel
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT

DOWNSTAND = amount("150 мм").named("h_d", "прийнятий виступ поперечного ребра з полиці")
_SYMBOLS = Symbols("a_c", "d_c", "A_s,c", " поперечного ребра")
_THINNEST_BAR = 8


class CrossRibs(NamedTuple):
    """`n` includes the two at the slab's ends."""

    n: Value
    width: Value
    height: Value
    pitch: Value

    def __str__(self) -> str:
        return f"{self.n} шт., {self.width.converted('мм')} × {self.height}, з кроком {self.pitch}"


class CrossCage(NamedTuple):
    ribs: CrossRibs
    steel: Reinforced
    links: Links

    def product(self, mark: str, flange_width: Value) -> Product:
        """Its top bar is of the links' steel."""
        length, links = flange_width - 2 * END_COVER, self.links
        leg = links.legs.diameters[0]
        positions = [
            *(Position(size, self.steel.rebar, length, count) for count, size in self.steel.layout.bars.groups),
            Position(leg, links.rebar, length, 1),
            Position(leg, links.rebar, self.ribs.height - 2 * END_COVER, spaced(length, links.spacing)),
        ]
        return Product(f"Каркас плоский {mark}", int(self.ribs.n.number), positions)


@dataclass(frozen=True)
class CrossRibDesign:
    """`flange` is the slab's whole top, and `weight_factor` the load factor of its own weight."""

    ribs: CrossRibs
    flange: Flange
    weight_factor: Value
    concrete: Concrete
    rebar: Rebar
    link_rebar: Rebar

    def reinforce(self, note: Note, panel: Panel) -> CrossCage:
        note.text(
            "Ребро працює як вільно обперта на поздовжні ребра таврова балка. У запас уважаємо, що воно по всій "
            "довжині збирає навантаження зі смуги завширшки як менша сторона панелі. Торцеві ребра армуємо так само."
        )
        with note.scope("cross_rib", "поперечного ребра"):
            span, M, V = self._forces(note, panel)
            steel = self._select_bars(note, span, M)
            bars, section = steel.layout.bars, steel.section
            V_c = shear.concrete_shear(note, section, steel.A_s, self.concrete)
            options = shear.link_options(self.link_rebar, 1, bars.diameters[0], section.d)
            links = shear.zone(note, V, V_c, section, self.concrete).select_links(note, options, bars)
        return CrossCage(self.ribs, steel, links)

    def _forces(self, note: Note, panel: Panel) -> tuple[Value, Value, Value]:
        _, b, h, pitch = self.ribs
        own: Expr = self.weight_factor * CONCRETE_WEIGHT * b * (h - self.flange.thickness)
        with note.units("кН", "м"):
            span = note.step("l_c", self.flange.width - b, "Розрахунковий проліт поперечного ребра")
            q = note.step("q_c", panel.q * minimum(panel.span, pitch) + own, "Погонне навантаження на поперечне ребро")
            M = note.step("M_c", uniform_moment(q, span), "Згинальний момент у поперечному ребрі")
            return span, M, note.step("V_c", q * span / 2, "Поперечна сила в поперечному ребрі")

    def _select_bars(self, note: Note, span: Value, M: Value) -> Reinforced:
        _, b, h, pitch = self.ribs
        with note.units("кН", "см"):
            phrase = "Ширина полиці поперечного ребра, зі звисами в запас не більшими за 0,1 прольоту"
            b_eff = note.step("b_eff,c", minimum(b + 0.2 * span, pitch), phrase, meaning="ширина полиці ребра")
        outline = Outline(b, h, Flange(b_eff, self.flange.thickness))
        design = BarDesign(outline, self.concrete, self.rebar, cages=1, rib=b, symbols=_SYMBOLS)
        layouts = design.layouts(_THINNEST_BAR, max(b.to("мм") / 3, _THINNEST_BAR))
        return design.select(note, M, [layout for layout in layouts if len(layout.rows) == 1])
