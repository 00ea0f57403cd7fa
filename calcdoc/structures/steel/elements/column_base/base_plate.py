"""Bending of a base plate, panel by panel, and its thickness. Moments are those of a strip 1 cm wide."""

from calcdoc.formula import Value, amount, maximum, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.clauses.joint_plates import THICKNESSES
from calcdoc.structures.steel.clauses.steel_class import is_high_strength
from calcdoc.structures.steel.clauses.strength import assumed_strength, yield_strength
from calcdoc.structures.steel.keys.members import Steel
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

STRIP = amount("1 см").named("b_0", "ширина розрахункової смуги плити")
_PANELS = DBN_STEEL.at("дод. М")
_THICKNESS = DBN_STEEL.at("формула (11.1)")
_THINNEST, _THICKEST = 20, 40
_PLATE_FACTOR = Departure("опорна плита має власний коефіцієнт умов роботи", DBN_STEEL.at("табл. 5.1"))


def cantilever(note: Note, index: int, q: Value, reach: Value) -> Value:
    return note.step(f"M_{index}", q * reach**2 / 2, f"Згинальний момент на ділянці {index}", source=_PANELS)


def _tabulated(note: Note, table: str, index: int, q: Value, side: Value, ratio: Value) -> Value:
    rows, phrase = read_table(f"steel/{table}").rows, "Коефіцієнт згинального моменту"
    curve = Curve(rows, "ratio", "factor")
    if ratio > curve.end:
        factor = note.given(rows[-1].value("factor", f"{phrase} для відношення сторін понад 2", f"alpha_{index}"))
    else:
        factor = curve.read(note, f"alpha_{index}", ratio, phrase)
    return note.step(f"M_{index}", factor * q * side**2, f"Згинальний момент на ділянці {index}", source=_PANELS)


def on_four_sides(note: Note, index: int, q: Value, *sides: Value) -> Value:
    short, long = sorted(sides, key=lambda side: side.to("мм"))
    ratio = note.step(f"k_{index}", long / short, "Відношення довшої сторони до коротшої")
    return _tabulated(note, "plate_on_four_sides", index, q, short, ratio)


def on_three_sides(note: Note, index: int, q: Value, free_edge: Value, depth: Value) -> Value:
    ratio = note.step(f"k_{index}", depth / free_edge, "Відношення глибини ділянки до її вільного краю")
    if note.decide(ratio < 0.5, "ділянку розраховуємо як консоль", "враховуємо обпирання на три сторони"):
        return cantilever(note, index, q, depth)
    return _tabulated(note, "plate_on_three_sides", index, q, free_edge, ratio)


def on_two_sides(note: Note, index: int, q: Value, a: Value, b: Value) -> Value:
    """A corner counts as a panel on three sides whose free edge is its diagonal, and that is always a cantilever.

    The table's first row would serve a square corner, but gives half the moment that its equilibrium demands.
    """
    diagonal = note.step(f"d_{index}", sqrt(a**2 + b**2), "Діагональ ділянки")
    depth = note.step(
        f"a_{index}",
        a * b / diagonal,
        "Відстань від обпертого кута до діагоналі, яку вважаємо вильотом консолі",
        meaning="виліт консолі",
    )
    return cantilever(note, index, q, depth)


def _working_factor(note: Note, steel: Steel, t: Value, of_column: Value) -> Value:
    """The manual keeps the column's factor. The code has one for base plates, which falls with their thickness."""
    if not note.by_code(_PLATE_FACTOR):
        return of_column
    factors = read_table("steel/working_factors")
    rows = [] if is_high_strength(steel) else factors.where(case="base-plate")
    row = next((row for row in rows if t.to("мм") <= row.number("up_to")), factors.where(case="other")[0])
    return row.value("gamma_c", "коефіцієнт умов роботи опорної плити", "gamma_c,pl")


def plate_thickness(note: Note, moments: list[Value], steel: Steel, gamma_c: Value, fixed: Value | None) -> Value:
    M = note.step("M_max", maximum(*moments), "Найбільший згинальний момент у плиті")

    def required(note: Note, R_y: Value, t: Value) -> Value:
        formula = sqrt(6 * M / (STRIP * R_y * _working_factor(note, steel, t, gamma_c)))
        return note.step("t_req", formula, "Потрібна товщина плити", unit="мм", source=_THICKNESS)

    def verify(note: Note, t: Value) -> Value:
        with note.scope("plate"):
            R_y = yield_strength(note, steel, "plate", t)
        required(note, R_y, t)
        ratio = 6 * M / (STRIP * t**2 * R_y * _working_factor(note, steel, t, gamma_c))
        advice = "підкріпити плиту ребрами, взяти міцнішу сталь або задати товщу плиту"
        note.check("plate", ratio <= 1, "Міцність плити при згині", advice=advice)
        return t

    if fixed is not None:
        return verify(note, fixed)
    with note.scope("first"):
        first = required(
            note, assumed_strength(note, steel, "plate", _THINNEST), amount(_THINNEST, "мм").named("t", "")
        )
    note.text(f"Плиту беремо завтовшки від {_THINNEST} до {_THICKEST} мм і уточнюємо опір сталі для прийнятої товщини.")
    sizes = [size for size in THICKNESSES if _THINNEST <= size.to("мм") <= _THICKEST]
    # Thicker plates are no stronger, so those far under the first estimate need no trial.
    sizes = sizes[max(0, sum(bool(size < 0.85 * first) for size in sizes) - 1) :]
    return note.select(sizes, lambda note, size: verify(note, note.accept("t_pl", size, "Товщина плити")))
