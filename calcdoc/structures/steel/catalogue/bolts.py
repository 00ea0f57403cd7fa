"""Bolt sizes, classes and distances, friction surfaces, and the gauge lines of angles."""

from dataclasses import dataclass
from functools import cache

from calcdoc.errors import CalculationError
from calcdoc.formula import Quantity, Value, amount
from calcdoc.spelling import fold
from calcdoc.tables.datafile import Row, known_name, read_table

SURFACES = {
    "blasted": "дробометне або дробоструминне очищення",
    "flame": "газополуменеве очищення",
    "brushed": "очищення сталевими щітками",
    "untreated": "без обробки",
}


@dataclass(frozen=True)
class BoltSize:
    row: Row

    @property
    def d_b(self) -> Value:
        return amount(self.row["d"] + " мм").named("d_b", "діаметр болта")

    @property
    def A_bn(self) -> Value:
        if not self.row["A_bn"]:
            raise CalculationError(f"болти {self} придатні лише для роботи на зріз; оберіть більші", "bolt")
        return self.row.value("A_bn", f"площа перерізу болта {self} нетто")

    @property
    def R_bh(self) -> Value:
        if not (rows := read_table("steel/bolts_high_strength").where(d=self.row["d"])):
            raise CalculationError(f"високоміцних болтів {self} немає; найменші – М16", "bolt")
        return rows[0].value("R_bh", f"розрахунковий опір розтягу високоміцного болта {self} зі сталі 40Х «селект»")

    @property
    def spanner(self) -> Value:
        return self.row.value("spanner", f"місце під ключ для болта {self}", "c_min")

    def __str__(self) -> str:
        return f"М{self.row['d']}"


@dataclass(frozen=True)
class BoltClass:
    row: Row

    @property
    def R_bs(self) -> Value:
        return self.row.value("R_bs", f"розрахунковий опір зрізу болтів класу міцності {self}")

    @property
    def R_bt(self) -> Value:
        if not self.row["R_bt"]:
            usable = ", ".join(row["name"] for row in self.row.table.rows if row["R_bt"])
            raise CalculationError(
                f"для болтів класу {self} опір розтягу не встановлено; придатні класи: {usable}", "bolt_class"
            )
        return self.row.value("R_bt", f"розрахунковий опір розтягу болтів класу міцності {self}")

    def __str__(self) -> str:
        return self.row["name"]


@cache
def bolt_sizes() -> list[BoltSize]:
    return [BoltSize(row) for row in read_table("steel/bolt_sizes").rows]


def recommended_sizes() -> list[BoltSize]:
    """The sizes that a selection tries, smallest first."""
    return [size for size in bolt_sizes() if size.row["recommended"] == "yes"]


def bolt_size_names() -> list[str]:
    return list(map(str, bolt_sizes()))


def find_bolt_size(typed: str) -> BoltSize:
    """`М20`, `M20`, `20 мм` and `20` are one size."""
    diameter = fold(typed).lstrip("MØ⌀").removesuffix("MM")
    for size in bolt_sizes():
        if size.row["d"] == diameter:
            return size
    raise CalculationError(f"невідомий розмір болта «{typed}»; можливі значення: {', '.join(bolt_size_names())}")


def bolt_class_names() -> list[str]:
    return read_table("steel/bolt_classes").names()


def find_bolt_class(typed: str) -> BoltClass:
    """`5.6` and `5,6` are one class."""
    name = known_name(typed, bolt_class_names(), "невідомий клас міцності болтів")
    return BoltClass(read_table("steel/bolt_classes").where(name=name)[0])


def least_distance(distance: str, *, is_high_strength: bool) -> Quantity:
    """In hole diameters. `distance` is pitch, end, side or friction_edge."""
    (row,) = read_table("steel/bolt_distances").where(distance=distance)
    return amount(row["high_strength" if is_high_strength else "ordinary"])


def close_spacing_rows(distance: str, steel_class: float, *, is_single: bool) -> list[Row]:
    """The ranges in which a bolt may stand closer than usual, closest first. High-strength steel has none."""
    rows = read_table("steel/bolt_close_spacing").where(distance=distance)
    suitable = [
        row for row in rows if steel_class <= row.number("up_to_yield") and (is_single or row["bolts"] == "any")
    ]
    return [row for row in suitable if row["up_to_yield"] == suitable[0]["up_to_yield"]]


def gauge_row(leg: Quantity) -> Row | None:
    rows = read_table("steel/angle_gauges").rows
    return next((row for row in rows if row.number("leg") == leg.to("мм")), None)
