"""The bars of a rectangular member in compression, round its perimeter or along two faces: limits and ties."""

import math
from typing import NamedTuple

from calcdoc.fields import quantity
from calcdoc.fields.model import ClosingKeys
from calcdoc.formula import Expr, Value, amount, maximum, minimum
from calcdoc.formula.numbers import format_number
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar, weldable_diameter
from calcdoc.structures.concrete.clauses.bars import check_cover, check_welding
from calcdoc.structures.concrete.clauses.interaction import Layer
from calcdoc.structures.concrete.keys.face_bars import THINNEST_BAR as _THINNEST_FACE_BAR
from calcdoc.structures.concrete.keys.materials import Bars, rebar_class

THINNEST_BAR = 12
_THICKEST_BAR = 32
WIDEST_PITCH, _LEAST_GAP = 400, 50
OPTIMAL_PERCENT, _MOST_PERCENT = (1, 3), 4
_STEEL_LIMITS, _TIE_LIMITS = EN_CONCRETE.at("п. 9.5.2"), EN_CONCRETE.at("п. 9.5.3")
_CLOSER_TIES = Departure("крок поперечних стержнів не перевищує меншої сторони перерізу й 400 мм", _TIE_LIMITS)


class Ties(NamedTuple):
    diameter: float
    rebar: Rebar
    spacing: Value

    @property
    def mark(self) -> str:
        return f"Ø{format_number(self.diameter)} {self.rebar}"

    def __str__(self) -> str:
        return f"{self.mark} з кроком {self.spacing}"


class TieKeys(ClosingKeys):
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А240С")
    link_diameter: Value | None = quantity("d_w", "Діаметр поперечних стержнів", "мм", usual=(4, 14), auto=True)
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(100, 500), auto=True)

    @property
    def has_given_ties(self) -> bool:
        """Then they may rule out longitudinal bars that are strong enough."""
        return bool(self.link_diameter or self.link_spacing)

    def verify_ties(self) -> None:
        if self.link_diameter:
            self.link_rebar.of_diameter(self.link_diameter.to("мм"), "link_diameter")


def per_side(bars: Bars) -> int:
    return len(bars.diameters) // 4 + 1


def steel_area(bars: Bars) -> float:
    """In мм², for ordering candidates."""
    return sum(math.pi * diameter**2 / 4 for diameter in bars.diameters)


def perimeter_bars(b: Value, h: Value, a: Value, rebar: Rebar, *, is_size_fixed: bool) -> list[Bars]:
    """Lightest first, up to the top of the optimal ratio: the fewest bars that the sides need, or four more.

    Where the section cannot grow, heavier sets follow, up to the greatest ratio.
    """
    sides, axis = (b.to("мм"), h.to("мм")), a.to("мм")
    fewest = 4 * max(math.ceil((max(sides) - 2 * axis) / WIDEST_PITCH), 1)
    sizes = [diameter for diameter in rebar.diameters if THINNEST_BAR <= diameter <= _THICKEST_BAR]

    def within(percent: float, counts: range) -> list[Bars]:
        # The thinnest bars do not justify more of them, with the cross-ties that these need.
        sets = (Bars.of(count, size) for count in counts for size in sizes if count == fewest or size >= 20)
        return [bars for bars in sets if steel_area(bars) <= percent / 100 * sides[0] * sides[1]]

    usual = within(OPTIMAL_PERCENT[1], range(fewest, fewest + 5, 4)) or [Bars.of(fewest, sizes[0])]
    return _then_heavier(usual, within(_MOST_PERCENT, range(fewest, fewest + 13, 4)) if is_size_fixed else [])


def face_bars(b: Value, a: Value, rebar: Rebar) -> list[Bars]:
    """Equal rows along the two faces of width `b`, lightest first. Crowded rows come only when the others run out."""
    clear = (b - 2 * a).to("мм")
    fewest = max(math.ceil(clear / WIDEST_PITCH), 1) + 1
    sizes = [size for size in rebar.diameters if _THINNEST_FACE_BAR <= size <= _THICKEST_BAR]

    def fitting(counts: range) -> list[Bars]:
        pairs = ((count, size) for count in counts for size in sizes)
        return [Bars.of(2 * count, size) for count, size in pairs if clear / (count - 1) - size >= _LEAST_GAP]

    usual = fitting(range(fewest, fewest + 3)) or [Bars.of(2 * fewest, sizes[0])]
    return _then_heavier(usual, fitting(range(fewest + 3, int(clear / _LEAST_GAP) + 2)))


def _then_heavier(usual: list[Bars], others: list[Bars]) -> list[Bars]:
    heaviest = max(map(_weight, usual))
    return sorted([*usual, *(bars for bars in others if _weight(bars) > heaviest)], key=_weight)


def _weight(bars: Bars) -> float:
    """Exact, so that sets of equal area keep their order."""
    return sum(diameter**2 for diameter in bars.diameters)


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


def check_least_steel(note: Note, A_s: Value, b: Value, h: Value, N: Value, rebar: Rebar) -> None:
    with note.units("кН", "см"):
        formula = maximum(0.1 * N / rebar.f_yd, 0.002 * b * h)
        least = note.step("A_s,min", formula, "Найменша площа арматури", source=_STEEL_LIMITS)
        note.check("minimum_steel", A_s >= least, "Мінімальне армування", advice="збільшити площу арматури", limit=True)


def check_greatest_steel(note: Note, A_s: Value, b: Value, h: Value) -> Value:
    """Returns the ratio of steel."""
    with note.units("кН", "см"):
        ratio = note.step("rho_s", A_s / (b * h), "Відсоток армування", unit="%")
        name, advice = "Максимальне армування", "збільшити переріз або клас бетону"
        most = amount(_MOST_PERCENT, "%")
        note.check("maximum_steel", ratio <= most, name, advice=advice, source=_STEEL_LIMITS, limit=True)
    return ratio


def check_bar_places(note: Note, bars: Bars, a: Value, along: tuple[Value, int], across: tuple[Value, int]) -> None:
    """Each pair is a side and the number of bars on it. `along` is the side whose working bars are farthest apart."""

    def pitch(side: Value, count: int) -> Expr:
        return (side - 2 * a) / (count - 1) if count > 2 else side - 2 * a

    with note.units("кН", "см"):
        s_b = note.step("s_b", pitch(*along), "Крок стержнів у ряду", unit="мм")
    name, advice = "Найбільший крок стержнів", "додати стержнів"
    note.check("bar_pitch", s_b <= amount(WIDEST_PITCH, "мм"), name, advice=advice, limit=True)
    closest = pitch(*across) if pitch(*across) < pitch(*along) else s_b
    with note.units("кН", "см"):
        gap = note.step("s_cl", closest - bar_diameter(bars), "Відстань у просвіті між стержнями", unit="мм")
    note.check(
        "bar_spacing",
        gap >= amount(_LEAST_GAP, "мм"),
        "Відстань між стержнями",
        yes="стержні не заважають бетонуванню",
        advice="збільшити переріз або зменшити кількість стержнів",
        limit=True,
    )
    check_cover(note, a, bars, "збільшити відстань до осі стержнів")


def bar_diameter(bars: Bars) -> Value:
    return amount(bars.diameters[0], "мм").named("d_s", "діаметр стержня")


def design_ties(note: Note, keys: TieKeys, bars: Bars, b: Value, h: Value, *, is_welded: bool = True) -> Ties:
    """Selected ties meet the manual and the code."""
    d_s, rebar = bar_diameter(bars), keys.link_rebar
    with note.units("Н", "мм"):
        thinnest = note.step(
            "d_w,req", maximum(0.25 * d_s, amount("6 мм")), "Найменший діаметр поперечних стержнів", source=_TIE_LIMITS
        )
        least = max(thinnest.to("мм"), weldable_diameter(bars.diameters[0]).to("мм") if is_welded else 0)
        size = next((size for size in rebar.diameters if size >= least), rebar.diameters[-1])
        d_w = keys.link_diameter or note.accept("d_w", amount(size, "мм"), f"Діаметр поперечних стержнів класу {rebar}")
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
            minimum(by_manual, b if b < h else h, amount("400 мм")),
            "Найбільший крок за розмірами перерізу",
            source=_TIE_LIMITS,
        )
        s_w = keys.link_spacing or note.round("s_w", by_code, "50 мм", "Крок поперечних стержнів", "down")
    is_lenient = bool(s_w > by_code) and not note.by_code(_CLOSER_TIES)
    note.check(
        "link_spacing",
        s_w <= (by_manual if is_lenient else by_code),
        "Крок поперечної арматури",
        yes="поперечні стержні утримують поздовжні від випинання",
        advice="зменшити крок поперечних стержнів",
        limit=True,
    )
    return Ties(d_w.to("мм"), rebar, s_w)
