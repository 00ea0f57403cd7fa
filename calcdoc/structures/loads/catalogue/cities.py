"""Cities, with their characteristic snow and wind loads."""

import re
from dataclasses import dataclass
from functools import cache

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.spelling import fold, hint
from calcdoc.tables.datafile import Row, read_table

_TABLE = "loads/cities"
_CITY_PREFIX = re.compile(r"^(?:м\.|місто\s|м\s)\s*", re.IGNORECASE)
_OBLAST_SUFFIX = re.compile(r"\s+(?:область|обл\.?)$", re.IGNORECASE)


@dataclass(frozen=True)
class City:
    """`name` is the present one. `oblast` is empty for Київ and Севастополь."""

    name: str
    oblast: str
    S_0: Value
    W_0: Value

    def __str__(self) -> str:
        return f"{self.name}, {self.oblast} область" if len(_rows_named(self.name)) > 1 else self.name


def _names(row: Row) -> list[str]:
    return [row["name"], *filter(None, row["other_names"].split(";"))]


@cache
def _rows_named(name: str) -> list[Row]:
    return [row for row in read_table(_TABLE).rows if fold(name) in map(fold, _names(row))]


def _city(row: Row) -> City:
    place = f"для м. {row['name']}"
    return City(
        row["name"],
        row["oblast"],
        S_0=row.value("S_0", f"характеристичне значення снігового навантаження {place}").marked("characteristic"),
        W_0=row.value("W_0", f"характеристичне значення вітрового тиску {place}").marked("characteristic"),
    )


def city_names() -> list[str]:
    return [str(_city(row)) for row in read_table(_TABLE).rows]


@cache
def find_city(typed: str) -> City:
    """By its present or former name, with the oblast after a comma where the name alone is ambiguous."""
    name, _, oblast = (part.strip() for part in typed.replace("(", ",").replace(")", "").partition(","))
    name, oblast = _CITY_PREFIX.sub("", name), _OBLAST_SUFFIX.sub("", oblast)
    rows = _rows_named(name)
    if not rows:
        known = [spelling for row in read_table(_TABLE).rows for spelling in _names(row)]
        advice = hint(name, known) or "; задайте найближче місто обласного значення"
        raise CalculationError(f"міста «{name}» немає в таблиці снігових і вітрових навантажень{advice}")
    # Київ belongs to no oblast, but people write it with one.
    matching = [row for row in rows if not oblast or not row["oblast"] or fold(oblast) in fold(row["oblast"])]
    if len(matching) != 1:
        options = " або ".join(f"«{name}, {row['oblast']}»" for row in rows)
        if matching:
            raise CalculationError(f"назву «{name}» мають кілька міст; укажіть область: {options}")
        raise CalculationError(f"в області «{oblast}» немає міста «{name}»; напишіть {options}")
    return _city(matching[0])
