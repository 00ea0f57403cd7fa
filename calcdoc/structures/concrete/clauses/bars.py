"""Sets of bars: their area, their places in a beam, their cover and their welding."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from calcdoc.formula import Quantity, Value, amount, pi, total
from calcdoc.mechanics.numerics import up_to_five
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.rebar import Rebar, weldable_diameter
from calcdoc.structures.concrete.drawings.sections import BarRow
from calcdoc.structures.concrete.keys.materials import Bars

LEAST_COVER = amount("10 мм")
BEAM_COVER = 20
# Aggregate of 20 mm, and 5 mm more.
_LEAST_GAP = 25
_THINNEST_LINK, _THICKEST_LINK = 6, 14
_MOST_IN_A_ROW = 6
# What rounding and a usual `tolerance` could still make up.
_NEAR_MISS = 0.95
_COVER_FOR_BOND = Departure("захисний шар не менший за діаметр стержня", EN_CONCRETE.at("п. 4.4.1.2"))

Row = tuple[float, ...]
Option = TypeVar("Option")


@dataclass(frozen=True)
class BarLayout:
    """Rows of diameters, from the face in tension inwards, and the distance of each from that face, in mm."""

    rows: tuple[Row, ...]
    levels: tuple[float, ...]
    cover: float = BEAM_COVER

    @property
    def bars(self) -> Bars:
        return as_bars([diameter for row in self.rows for diameter in row])

    @property
    def area(self) -> float:
        """In мм², for ordering candidates. `bar_area` records it."""
        return sum(map(_area, self.rows))

    @property
    def axis(self) -> Quantity:
        """The distance to the centroid, rounded up to 5 mm."""
        return amount(up_to_five(self._centroid(self.levels)), "мм")

    @property
    def side_cover(self) -> float:
        return max(self.cover, *map(max, self.rows))

    def inverted(self) -> "BarLayout":
        """The same rows in the opposite order."""
        return _stacked(self.rows[::-1], self.cover)

    def at_axis(self, axis: Quantity) -> "BarLayout":
        """The same rows with their centroid at `axis`: as they lie if it is their own, else as close as allowed."""
        if math.isclose(axis.to("мм"), self.axis.to("мм")) and self == _stacked(self.rows, self.cover):
            return self
        offsets = [0.0, *(_row_pitch(self.rows[0], row) for row in self.rows[1:])]
        first = math.floor(axis.to("мм") - self._centroid(offsets) + 1e-9)
        return BarLayout(self.rows, tuple(first + offset for offset in offsets), self.cover)

    def drawn(self, rebar: Rebar | None = None, *, under: float | None = None) -> list[BarRow]:
        """The labelled rows of a drawing: above the soffit, or `under` a top face at that height."""
        return [
            BarRow(under - level if under else level, row, f"{as_bars(row)} {rebar}" if rebar else str(as_bars(row)))
            for level, row in zip(self.levels, self.rows, strict=True)
        ]

    def _centroid(self, levels: Sequence[float]) -> float:
        return sum(_area(row) * level for row, level in zip(self.rows, levels, strict=True)) / self.area

    def __str__(self) -> str:
        return f"{self.bars}{' у два ряди' if len(self.rows) > 1 else ''}"


def as_bars(diameters: Sequence[float]) -> Bars:
    return Bars(tuple((count, diameter) for diameter, count in sorted(Counter(diameters).items(), reverse=True)))


def beam_bars(
    width: Quantity,
    rebar: Rebar,
    *,
    per_row: int | None = None,
    most_rows: int = 2,
    thinnest: float = 10,
    thickest: float = 32,
    cover: float = BEAM_COVER,
) -> list[BarLayout]:
    """Symmetric sets of one or two diameters that fit a web, lightest first.

    `per_row` fixes the bars in every row, as a number of welded cages does. Each set lies in the rows that it would
    take if given, so that a selected one can be typed back.
    """
    sizes = [diameter for diameter in rebar.diameters if thinnest <= diameter <= thickest] or [max(rebar.diameters)]
    counts = [per_row] if per_row else range(2, _MOST_IN_A_ROW + 1)
    patterns = dict.fromkeys(rows for count in counts for rows in _patterns(count, sizes, is_caged=bool(per_row)))
    allowed = [rows for rows in patterns if len(rows) <= most_rows]
    # Where nothing fits, the thinnest set is left to fail `check_bar_spacing`.
    fitting = [rows for rows in allowed if _fits(rows[0], width, cover)] or allowed[:1]
    layouts = sorted((_stacked(rows, cover) for rows in fitting), key=lambda it: (round(it.area), len(it.rows)))
    return [it for it in layouts if arrange(it.bars, width, per_row=per_row, cover=cover).rows == it.rows] or layouts


def without_hopeless(options: Sequence[Option], capacity: Callable[[Option], float], demand: float) -> list[Option]:
    """Spares a selection the options that are far too light, all but the last of them, which the note names.

    `capacity` is a generous estimate. Where no option comes near the `demand`, the two best stay.
    """
    first = next((index for index, option in enumerate(options) if capacity(option) >= _NEAR_MISS * demand), None)
    return sorted(options, key=capacity)[-2:] if first is None else list(options[max(first - 1, 0) :])


def arrange(bars: Bars, width: Quantity, *, per_row: int | None = None, cover: float = BEAM_COVER) -> BarLayout:
    """Given bars in one row if they fit (or `per_row` allows), else in two, the thickest nearest the face."""
    diameters = tuple(bars.diameters)
    half = math.ceil(len(diameters) / 2)
    counts = range(len(diameters), half - 1, -1)
    # Two bars at least go in a second row, one at each side.
    fitting = (n for n in counts if n != len(diameters) - 1 and _fits(diameters[:n], width, cover))
    first = max(per_row, half) if per_row else next(fitting, half)
    return _stacked(tuple(row for row in (diameters[:first], diameters[first:]) if row), cover)


def link_diameters(rebar: Rebar, thickest_bar: float, thinnest: float = _THINNEST_LINK) -> list[float]:
    """The diameters of a class that can be welded to the longitudinal bars; failing any, its thickest."""
    least = max(weldable_diameter(thickest_bar).to("мм"), thinnest)
    return [diameter for diameter in rebar.diameters if least <= diameter <= _THICKEST_LINK] or [max(rebar.diameters)]


def bar_area(note: Note, name: str, bars: Bars, phrase: str, index: str = "s") -> Value:
    """`index` tells the symbols of these bars from those of others: `n_s` and `d_s`, `n_w` and `d_w`."""
    terms = []
    for number, (count, diameter) in enumerate(bars.groups, 1):
        subscript = f"{index}{number}" if len(bars.groups) > 1 else index
        n = amount(count).named(f"n_{subscript}", "кількість стержнів")
        terms.append(n * pi * amount(diameter, "мм").named(f"d_{subscript}", "діаметр стержня") ** 2 / 4)
    with note.units("кН", "см"):
        return note.step(name, total(terms), phrase)


def check_cover(note: Note, bar_axis: Value, bars: Bars, advice: str, *, thin_by_manual: bool = False) -> None:
    """The cover that bond needs, which a manual may waive. Durability may ask for more."""
    diameter = amount(bars.diameters[0], "мм").named("d_s", "діаметр стержня")
    with note.units("кН", "см"):
        cover = note.step("c_s", bar_axis - diameter / 2, "Захисний шар бетону", unit="мм")
    least = diameter if diameter >= LEAST_COVER else LEAST_COVER
    yes = "захисний шар достатній для зчеплення арматури з бетоном"
    if thin_by_manual and cover < least and least > LEAST_COVER and not note.by_code(_COVER_FOR_BOND):
        least, yes = LEAST_COVER, "захисний шар не менший за найменший допустимий"
    note.check("cover", cover >= least, "Товщина захисного шару", yes=yes, advice=advice, limit=True)


def check_bar_spacing(note: Note, layout: BarLayout, width: Value) -> None:
    """The clear distance in the fullest row. Every bar is taken as thick as the thickest."""
    row = max(layout.rows, key=lambda row: (len(row), max(row)))
    if len(row) < 2:
        return
    n = amount(len(row)).named("n_r", "кількість стержнів у ряду")
    diameter = amount(max(row), "мм").named("d_s,max", "найбільший діаметр стержня")
    side = amount(layout.side_cover, "мм").named("c_b", "захисний шар біля бічної грані")
    with note.units("кН", "см"):
        gap = note.step(
            "s_cl", (width - 2 * side - n * diameter) / (n - 1), "Відстань у просвіті між стержнями", unit="мм"
        )
    note.check(
        "bar_spacing",
        gap >= amount(max(_LEAST_GAP, *row), "мм"),
        "Відстань між стержнями",
        yes="стержні вміщуються в перерізі",
        advice="збільшити ширину перерізу або зменшити кількість стержнів у ряду",
        source=EN_CONCRETE.at("п. 8.2"),
        limit=True,
    )


def check_welding(note: Note, diameter: Value, bars: Bars) -> None:
    note.check(
        "welding",
        diameter >= weldable_diameter(bars.diameters[0]),
        "Зварюваність стержнів каркаса",
        yes="стержні можна з’єднати контактним зварюванням",
        advice="збільшити діаметр поперечних стержнів",
        limit=True,
    )


def _patterns(count: int, sizes: Sequence[float], *, is_caged: bool) -> Iterator[tuple[Row, ...]]:
    """Two diameters in one set are neighbours in the range."""
    for index, thick in enumerate(sizes):
        for thin in reversed(sizes[max(index - 1, 0) : index + 1]):
            if thin == thick or count > 2:
                yield ((thick, thick, *[thin] * (count - 2))[:count],)
            for above in sorted({count} if is_caged else {2, count}):
                yield (thick,) * count, (thin,) * above


def _fits(row: Row, width: Quantity, cover: float) -> bool:
    taken = 2 * max(cover, *row) + len(row) * max(row) + (len(row) - 1) * max(_LEAST_GAP, *row)
    return taken <= width.to("мм")


@lru_cache(maxsize=4096)
def _stacked(rows: tuple[Row, ...], cover: float) -> BarLayout:
    first = up_to_five(max(cover, *rows[0]) + max(rows[0]) / 2)
    return BarLayout(rows, (first, *(up_to_five(first + _row_pitch(rows[0], row)) for row in rows[1:])), cover)


def _row_pitch(outer: Row, inner: Row) -> float:
    return math.ceil((max(outer) + max(inner)) / 2 + max(_LEAST_GAP, *outer, *inner))


@lru_cache(maxsize=4096)
def _area(row: Row) -> float:
    return sum(math.pi * diameter**2 / 4 for diameter in row)
