"""Classes of reinforcement, the diameters in which each is made, their masses and which weld to which."""

from dataclasses import dataclass, replace
from functools import cache

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.tables.datafile import Row, known_name, read_table

_CHARACTERISTIC_STRENGTHS = MONOLITHIC_MANUAL.at("дод. 5")


@dataclass(frozen=True)
class Rebar:
    """A class with the strengths of its thinnest bars; `of_diameter` gives those of any other."""

    name: str
    diameters: tuple[float, ...]
    f_yk: Value
    f_yd: Value
    f_ywd: Value
    f_yd_compression: Value
    E_s: Value
    standard: str

    def __str__(self) -> str:
        return self.name

    def of_diameter(self, diameter: float, key: str = "") -> "Rebar":
        if steel := _by_diameter(self.name).get(diameter):
            return steel
        made = "; ".join(map(format_number, self.diameters))
        raise CalculationError(
            f"арматури {self.name} діаметром {format_number(diameter)} мм немає в сортаменті; є діаметри {made} мм",
            key or (),
        )


def rebar_classes() -> list[str]:
    return read_table("concrete/rebar").names()


@cache
def find_rebar(typed: str) -> Rebar:
    name = known_name(typed, rebar_classes(), "невідомий клас арматури")
    rows = read_table("concrete/rebar").where(name=name)
    return _rebar(rows[0], tuple(diameter for row in rows for diameter in _diameters(row)))


@cache
def _by_diameter(name: str) -> dict[float, Rebar]:
    rows, made = read_table("concrete/rebar").where(name=name), find_rebar(name).diameters
    return {diameter: _rebar(row, made) for row in rows for diameter in _diameters(row)}


def bar_mass(diameter: float) -> Value:
    """The mass of a metre of bar."""
    size = format_number(diameter)
    for row in read_table("concrete/bars").rows:
        if row.number("diameter") == diameter:
            return row.value("mass", f"маса 1 м стержня Ø{size}", f"m_l,{size}")
    raise CalculationError(f"стержнів діаметром {size} мм немає в сортаменті")


def weldable_diameter(longitudinal: float) -> Value:
    """The thinnest cross bar that can be welded to a longitudinal bar of this diameter."""
    size = format_number(longitudinal)
    for row in read_table("concrete/weldability").rows:
        if longitudinal <= row.number("longitudinal_up_to"):
            meaning = f"найменший діаметр поперечного стержня, який можна приварити до поздовжнього Ø{size}"
            return row.value("transverse", meaning, "d_w,min")
    raise CalculationError(f"для стержнів діаметром {size} мм умов зварювання в таблиці немає")


def _diameters(row: Row) -> list[float]:
    return [float(diameter) for diameter in row["diameters"].split()]


def _rebar(row: Row, diameters: tuple[float, ...]) -> Rebar:
    name = row["name"]
    return Rebar(
        name,
        diameters,
        f_yk=replace(row.value("f_yk", f"характеристична міцність арматури {name}"), source=_CHARACTERISTIC_STRENGTHS),
        f_yd=row.value("f_yd", f"розрахункова міцність арматури {name} на розтяг"),
        f_ywd=row.value("f_ywd", f"розрахункова міцність поперечної арматури {name}"),
        f_yd_compression=row.value("f_yd_compression", f"розрахункова міцність арматури {name} на стиск", "f'_yd"),
        E_s=row.value("E_s", "модуль пружності арматури"),
        standard=row["standard"],
    )
