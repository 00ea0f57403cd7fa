"""The bars and links of a beam with one design moment and one design shear."""

import math
from dataclasses import dataclass

from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending, shear
from calcdoc.structures.concrete.clauses.bars import (
    BarLayout,
    arrange,
    bar_area,
    beam_bars,
    check_bar_spacing,
    check_cover,
)
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.keys.materials import Bars

_WIDEST_CAGE_PITCH = 300


@dataclass(frozen=True)
class Reinforced:
    layout: BarLayout
    section: Section
    A_s: Value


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
        def verify(note: Note, layout: BarLayout) -> Reinforced:
            bars, rebar = layout.bars, layout.bars.steel(self.rebar)
            a = self.axis or note.accept("a_s", layout.axis, "Відстань від розтягнутої грані до центра ваги стержнів")
            with note.units("кН", "см"):
                section = Section(self.b, note.step("d", self.h - a, "Робоча висота перерізу"), self.flange)
            required = bending.required_steel(note, M, section, self.concrete, rebar)
            note.text(f"{'Перевіряємо задану' if fixed else 'Приймаємо'} робочу арматуру класу {rebar}: {layout}.")
            A_s = bar_area(note, "A_s", bars, "Площа прийнятої арматури")
            bending.check_steel_area(note, required, A_s)
            bending.check_minimum_steel(note, A_s, self.b, section.d, self.concrete, rebar)
            check_bar_spacing(note, layout, self.b)
            if self.axis:
                layout, lowest = layout.at_axis(a), a
                if len(layout.rows) > 1:
                    lowest = note.accept(
                        "a_1", amount(layout.levels[0], "мм"), "Відстань від грані до осі нижнього ряду"
                    )
                check_cover(note, lowest, bars, "збільшити відстань до центра ваги стержнів")
            return Reinforced(layout, section, A_s)

        if fixed:
            return verify(note, arrange(fixed, self.b))
        layouts = beam_bars(
            self.b, self.rebar, per_row=self.legs, thinnest=12, least_area=M / (self.rebar.f_yd * self.h)
        )
        return note.select(layouts, verify)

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
        return shear.select_links(note, V, V_c, section, self.concrete, options, truss_only=True, welded_to=bars)
