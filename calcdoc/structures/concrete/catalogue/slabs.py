"""Solid one-way slabs: the trial thickness and the meshes."""

import math
from dataclasses import dataclass

from calcdoc.formula import Quantity, Value, amount
from calcdoc.formula.numbers import format_number
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar
from calcdoc.tables.datafile import read_table

LOOSE = ("tied", "bent")
_TIED_DIAMETERS, _TIED_SPACINGS = (6, 8, 10, 12), (75, 100, 125, 150, 175, 200)
_TIED_CROSS_SPACING, _CROSS_SHARE = 300, 0.15


@dataclass(frozen=True)
class SlabBars:
    """Working bars at a spacing, in mm."""

    diameter: float
    spacing: float

    @property
    def area(self) -> float:
        """In мм² to a metre, for ordering candidates."""
        return math.pi * self.diameter**2 / 4 * 1000 / self.spacing

    def __str__(self) -> str:
        return f"Ø{format_number(self.diameter)} з кроком {self.spacing:g} мм"


def trial_thickness(live_load: Quantity, span: Quantity) -> Value | None:
    """The thinnest slab recommended under the next tabulated load; none outside the table."""
    table = read_table("concrete/slab_spans")
    row = next((row for row in table.rows if live_load.to("кН/м²") <= row.number("live_load")), None)
    for size in list(table.units)[1:]:
        if row and row[size] and span.to("м") <= row.number(size):
            return amount(int(size), "мм").named("h_pl", "Товщина плити", row.citation)
    return None


def slab_bars(kind: str, rebar: Rebar) -> list[SlabBars]:
    """What a class offers as `rolled` or `flat` meshes or as `tied` or `bent` bars, lightest first."""
    if kind in LOOSE:
        every = [SlabBars(diameter, spacing) for diameter in _TIED_DIAMETERS for spacing in _TIED_SPACINGS]
    else:
        rows = read_table("concrete/meshes").where(kind=kind)
        every = [SlabBars(row.number("diameter"), row.number("spacing")) for row in rows]
    made = (bars for bars in every if bars.diameter in rebar.diameters)
    return sorted(made, key=lambda bars: (round(bars.area), -bars.spacing))


def distribution_bars(kind: str, working: SlabBars) -> tuple[SlabBars, Rebar]:
    if kind in LOOSE:
        plain = find_rebar("А240С")
        options = (SlabBars(diameter, _TIED_CROSS_SPACING) for diameter in plain.diameters)
        return next(bars for bars in options if bars.area >= _CROSS_SHARE * working.area), plain
    (row,) = read_table("concrete/meshes").where(diameter=f"{working.diameter:g}", spacing=f"{working.spacing:g}")
    cross = SlabBars(row.number("cross_diameter"), row.number("cross_spacing"))
    return cross, find_rebar("В500")
