"""The schedule of a member's reinforcement, with lengths and masses."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Expr, Quantity, Value, amount, ceil, total
from calcdoc.formula.numbers import format_number
from calcdoc.note import Note, Subheading, Total, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.structures.concrete.catalogue.rebar import Rebar, bar_mass

END_COVER = amount("10 мм").named("c_e", "прийнята відстань від кінця стержня до грані бетону")
_HEAD = ("Поз.", "Позначення", "Найменування", "Кільк.", "Маса одиниці, кг", "Маса разом, кг")


@dataclass(frozen=True)
class Position:
    """Equal bars of one product. `diameter` is in mm; a formula for `length` or `count` is recorded quietly."""

    diameter: float
    rebar: Rebar
    length: Expr
    count: int | Expr


@dataclass(frozen=True)
class Product:
    """A mesh or a cage, such as `Product("Каркас плоский Кр1", 2, [...])`, or one lot of loose bars."""

    name: str
    count: int
    positions: Sequence[Position]


def spaced(length: Expr, spacing: Expr) -> Expr:
    """How many bars cover a length, one at each end, no further apart than `spacing`."""
    return ceil(length / spacing) + 1


def bar_schedule(note: Note, products: Sequence[Product], member: str) -> Value:
    """The schedule and the steel by diameter. `member` ends «на …», as in «одну плиту». Returns the whole mass.

    Positions are numbered from 1 in the order given. The whole mass is the step `m_s`; other ids begin `schedule.`.
    """
    rows: list[TableRow] = []
    by_size: defaultdict[tuple[str, float], list[Expr]] = defaultdict(list)
    number = 0
    with note.units("Н", "м"):
        with note.scope("schedule"):
            for index, product in enumerate(products, 1):
                rows.append(Subheading(product.name + (f" – {product.count} шт." if product.count > 1 else "")))
                masses = []
                for position in product.positions:
                    number += 1
                    mass, row = _position(note, position, number)
                    masses.append(mass)
                    rows.append(row)
                    by_size[position.rebar.name, position.diameter].append(
                        product.count * mass if product.count > 1 else mass
                    )
                each = note.step(f"m_prod,{index}", total(masses), f"Маса виробу {index}", unit="кг", quiet=True)
                rows.append(Total([None, None, "Маса виробу" if product.count > 1 else "Разом", None, None, each]))
            sums = {
                size: note.step(f"m_sum,{index}", total(by_size[size]), _phrase(*size), unit="кг", quiet=True)
                for index, size in enumerate(sorted(by_size), 1)
            }
        whole = note.step("m_s", total(sums.values()), f"Маса арматури на {member}", unit="кг", quiet=True)
    note.table(
        "Специфікація арматурних виробів",
        _HEAD,
        rows,
        lead="Складаємо специфікацію: довжини стержнів подано в міліметрах, кількість – на один виріб, а маса стержня "
        "дорівнює добутку його довжини в метрах на масу 1 м",
        source=bar_mass(products[0].positions[0].diameter).source,
    )
    summary: list[TableRow] = [[name, format_number(diameter), mass] for (name, diameter), mass in sums.items()]
    note.table(
        f"Витрата сталі на {member}",
        ("Клас арматури", "Діаметр, мм", "Маса, кг"),
        [*summary, Total(["Усього", None, whole])],
        lead="Підсумовуємо масу всіх виробів за класами й діаметрами",
    )
    return whole


def _phrase(rebar: str, diameter: float) -> str:
    return f"Маса стержнів Ø{format_number(diameter)} {rebar}"


def _position(note: Note, position: Position, number: int) -> tuple[Value, TableRow]:
    def recorded(name: str, formula: Expr, phrase: str, unit: str) -> Quantity:
        if isinstance(formula, Quantity):
            return formula
        return note.step(f"{name}_{number}", formula, f"{phrase} позиції {number}", unit=unit, quiet=True)

    length = recorded("l", position.length, "Довжина стержня", "мм")
    count = amount(position.count) if isinstance(position.count, int) else position.count
    count = recorded("n", count, "Кількість стержнів", "")
    one = note.step(
        f"m_{number}", length * bar_mass(position.diameter), f"Маса стержня позиції {number}", unit="кг", quiet=True
    )
    mass = note.step(f"m_pos,{number}", count * one, f"Маса позиції {number}", unit="кг", quiet=True)
    size = format_number(length.converted("мм").number)
    name = f"Ø{format_number(position.diameter)}\u00a0{position.rebar}, $l$\u00a0=\u00a0{size}"
    return mass, [str(number), position.rebar.standard, name, count, Worked(one), mass]
