"""Bars round the perimeter of a rectangular column, their limits and their ties."""

import math
from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, maximum, minimum
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar, weldable_diameter
from calcdoc.structures.concrete.clauses.bars import check_welding
from calcdoc.structures.concrete.clauses.interaction import Layer
from calcdoc.structures.concrete.keys.materials import Bars

THINNEST_BAR = 12
_THICKEST_BAR = 32
_WIDEST_PITCH, _LEAST_GAP = 400, 50
_OPTIMAL_PERCENT = (1, 3)
_STEEL_LIMITS, _TIE_LIMITS = EN_CONCRETE.at("п. 9.5.2"), EN_CONCRETE.at("п. 9.5.3")


@dataclass(frozen=True)
class Ties:
    diameter: float
    spacing: Value


def per_side(bars: Bars) -> int:
    return len(bars.diameters) // 4 + 1


def steel_area(bars: Bars) -> float:
    """In мм², for ordering candidates."""
    return sum(math.pi * diameter**2 / 4 for diameter in bars.diameters)


def perimeter_bars(b: Value, h: Value, a: Value, rebar: Rebar) -> list[Bars]:
    """Lightest first, up to the top of the optimal ratio: the fewest bars that the sides need, or four more."""
    sides, axis = (b.to("мм"), h.to("мм")), a.to("мм")
    gaps = max(math.ceil((max(sides) - 2 * axis) / _WIDEST_PITCH), 1)
    sizes = [diameter for diameter in rebar.diameters if THINNEST_BAR <= diameter <= _THICKEST_BAR]
    # The thinnest bars do not justify more of them, with the cross-ties that these need.
    sets = [Bars.of(4 * gaps, size) for size in sizes] + [Bars.of(4 * gaps + 4, size) for size in sizes if size >= 20]
    most = _OPTIMAL_PERCENT[1] / 100 * sides[0] * sides[1]
    return sorted((bars for bars in sets if steel_area(bars) <= most), key=steel_area) or sets[:1]


def bar_layers(note: Note, bars: Bars, A_s: Value, h: Value, a: Value) -> list[Layer]:
    """The rows of bars across the depth `h`, with their table."""
    rows, every = per_side(bars), len(bars.diameters)
    layers, counts = [], [rows, *[2] * (rows - 2), rows]
    with note.units("кН", "см"):
        for index, count in enumerate(counts):
            depth: Expr = a if index == 0 else h - a if index == rows - 1 else a + (h - 2 * a) * index / (rows - 1)
            row = f"ряду {index + 1}"
            area = note.step(f"A_s{index + 1}", A_s * count / every, f"Площа стержнів {row}", quiet=True)
            layers.append(Layer(area, note.step(f"d_{index + 1}", depth, f"Відстань до {row}", unit="см", quiet=True)))
    note.table(
        "Ряди стержнів",
        ("Ряд $i$", "Стержнів", "Площа $A_si$, см²", "Відстань від стиснутої грані $d_i$, см"),
        [[str(i), str(n), layer.area, layer.depth] for i, (n, layer) in enumerate(zip(counts, layers, strict=True), 1)],
        lead="Стержні розміщуємо рівномірно по периметру; у площині згину вони утворюють ряди",
    )
    return layers


def check_steel_limits(
    note: Note, N: Value, A_s: Value, bars: Bars, b: Value, h: Value, a: Value, rebar: Rebar
) -> None:
    diameter = amount(bars.diameters[0], "мм").named("d_s", "діаметр стержня")
    with note.units("кН", "см"):
        least = note.step(
            "A_s,min", maximum(0.1 * N / rebar.f_yd, 0.002 * b * h), "Найменша площа арматури", source=_STEEL_LIMITS
        )
        note.check("minimum_steel", A_s >= least, "Мінімальне армування", advice="збільшити площу арматури", limit=True)
        ratio = note.step("rho_s", A_s / (b * h), "Відсоток армування", unit="%")
        note.check(
            "maximum_steel",
            ratio <= amount("4 %"),
            "Максимальне армування",
            advice="збільшити переріз колони або клас бетону",
            source=_STEEL_LIMITS,
            limit=True,
        )
        low, high = _OPTIMAL_PERCENT
        where = "в межах" if low <= ratio.to("%") <= high else "поза межами"
        note.text(f"Відсоток армування лежить {where} оптимальних значень {low}…{high} %.", MONOLITHIC_MANUAL.at())
        clear = (b if b < h else h) - 2 * a
        gaps = per_side(bars) - 1
        gap = note.step(
            "s_cl", (clear / gaps if gaps > 1 else clear) - diameter, "Відстань у просвіті між стержнями", unit="мм"
        )
    note.check(
        "bar_spacing",
        gap >= amount(_LEAST_GAP, "мм"),
        "Відстань між стержнями",
        yes="стержні не заважають бетонуванню",
        advice="збільшити переріз або зменшити кількість стержнів",
        limit=True,
    )


def design_ties(
    note: Note, bars: Bars, side: Value, rebar: Rebar, fixed: tuple[Value | None, Value | None], *, is_welded: bool
) -> Ties:
    """`fixed` holds the diameter and the spacing that the input gave. Selected ties meet the manual and the code."""
    d_s = amount(bars.diameters[0], "мм").named("d_s", "діаметр стержня")
    with note.units("Н", "мм"):
        thinnest = note.step(
            "d_w,req", maximum(0.25 * d_s, amount("6 мм")), "Найменший діаметр поперечних стержнів", source=_TIE_LIMITS
        )
        least = max(thinnest.to("мм"), weldable_diameter(bars.diameters[0]).to("мм") if is_welded else 0)
        size = next((size for size in rebar.diameters if size >= least), rebar.diameters[-1])
        d_w = fixed[0] or note.accept("d_w", amount(size, "мм"), f"Діаметр поперечних стержнів класу {rebar}")
        advice = "збільшити діаметр поперечних стержнів"
        note.check("link_diameter", d_w >= thinnest, "Діаметр поперечних стержнів", advice=advice, limit=True)
        if is_welded:
            check_welding(note, d_w, bars)
        by_manual = note.step(
            "s_w,max",
            minimum((20 if is_welded else 15) * d_s, amount("500 мм")),
            f"Найбільший крок поперечних стержнів у {'зварному' if is_welded else 'в’язаному'} каркасі",
            source=MONOLITHIC_MANUAL.at(),
        )
        by_code = note.step(
            "s_w,lim",
            minimum(by_manual, side, amount("400 мм")),
            "Найбільший крок за розмірами перерізу",
            source=_TIE_LIMITS,
        )
        s_w = fixed[1] or note.round("s_w", by_code, "50 мм", "Крок поперечних стержнів", "down")
    is_lenient = note.method == "manual" and bool(s_w > by_code)
    holds = note.check(
        "link_spacing",
        s_w <= (by_manual if is_lenient else by_code),
        "Крок поперечної арматури",
        yes="поперечні стержні утримують поздовжні від випинання",
        advice="зменшити крок поперечних стержнів",
        limit=True,
    )
    if holds and is_lenient:
        note.remark(f"За нормами такий крок завеликий: {s_w:=} > {by_code:=}", _TIE_LIMITS)
    return Ties(d_w.to("мм"), s_w)
