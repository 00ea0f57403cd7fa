"""Showing square matrices: as such where they fit the page, else as tables."""

import math
from collections.abc import Sequence

from calcdoc.formula import Expr, Operand, Quantity, Unknown, Value, amount, matrix
from calcdoc.formula.breaking import width
from calcdoc.formula.layout import lay_out
from calcdoc.formula.numbers import TO_SUPERSCRIPT, rounded, to_decimal
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow

Grid = Sequence[Sequence[Value]]
Numbers = Sequence[Sequence[float]]

_WIDEST = 28.0
_TABLE_COLUMNS = 7


def indexed(symbol: str, i: int, k: int, size: int) -> str:
    """δ₁₂ while single digits leave no doubt, δ₁,₁₂ beyond that."""
    return f"{symbol}_{i}{',' * (size > 9)}{k}"


def entry(number: float) -> Quantity:
    return Quantity(rounded(to_decimal(number), 4))


def fits(expr: Expr) -> bool:
    return width(lay_out(expr)) <= _WIDEST


def common_power(numbers: Numbers) -> int:
    """The power of ten that leaves the greatest entry with two digits before the comma."""
    return math.floor(math.log10(max(abs(number) for row in numbers for number in row))) - 1


def power_of_ten(power: int) -> str:
    return f"10{str(power).translate(TO_SUPERSCRIPT)}"


def show_flexibility(note: Note, deltas: Grid) -> None:
    numbers = [[delta.to("м/кН") for delta in row] for row in deltas]
    power = common_power(numbers)
    cells = [[entry(number / 10.0**power) for number in row] for row in numbers]
    if fits(grid := matrix(cells)):
        phrase = "Матриця податливості, симетрична за теоремою про взаємність переміщень, у м/кН"
        note.display(phrase, Unknown("delta"), amount(10) ** power * grid)
    else:
        lead = "Матриця податливості симетрична за теоремою про взаємність переміщень"
        tabulate(note, f"Одиничні переміщення $delta_ik$, {power_of_ten(power)} м/кН", cells, lead)


def show_determinant(note: Note, name: str, phrase: str, cells: Sequence[Sequence[Quantity]]) -> None:
    if fits(grid := matrix(cells, determinant=True)):
        note.display(phrase, Unknown(name), grid)
    else:
        tabulate(note, f"Елементи визначника ${name}$", cells, phrase)


def characteristic(cells: Sequence[Sequence[Quantity]], root: Unknown) -> Expr:
    rows: list[list[Operand]] = [
        [cell - root if i == k else cell for k, cell in enumerate(row)] for i, row in enumerate(cells)
    ]
    return matrix(rows, determinant=True)


def tabulate(note: Note, caption: str, cells: Sequence[Sequence[Quantity]], lead: str, corner: str = "$i$") -> None:
    """Rows and columns are numbered; columns that do not fit go into further tables."""
    count = len(cells[0])
    step = math.ceil(count / math.ceil(count / _TABLE_COLUMNS))
    for start in range(0, count, step):
        columns = range(start, min(start + step, count))
        rows: list[TableRow] = [[str(i), *(row[k] for k in columns)] for i, row in enumerate(cells, 1)]
        part = f", стовпці {start + 1}–{columns[-1] + 1}" if step < count else ""
        head = [corner, *(f"$k$ = {k + 1}" for k in columns)]
        note.table(caption + part, head, rows, lead="Наводимо наступні стовпці" if start else lead)
