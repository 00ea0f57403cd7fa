"""Exposure classes and what each asks of cracks."""

from dataclasses import dataclass

from calcdoc.formula import Value
from calcdoc.tables.datafile import known_name, read_table

_AS_LATIN = str.maketrans("ДФOО", "DF00")


@dataclass(frozen=True)
class Exposure:
    """`decompression` is "long-term", "full" or empty: the load under which tendons must lie in compressed concrete."""

    name: str
    reinforced: Value | None
    prestressed: Value | None
    decompression: str
    limits_stress: bool

    def __str__(self) -> str:
        return self.name


def exposure_classes() -> list[str]:
    return read_table("concrete/crack_limits").names()


def find_exposure(typed: str) -> Exposure:
    name = known_name(typed.upper().translate(_AS_LATIN), exposure_classes(), "невідомий клас умов експлуатації")
    (row,) = read_table("concrete/crack_limits").where(name=name)

    def limit(column: str) -> Value | None:
        return row.value(column, f"гранична ширина розкриття тріщин для класу {name}", "w_max") if row[column] else None

    return Exposure(name, limit("reinforced"), limit("prestressed"), row["decompression"], bool(row["limits_stress"]))
