"""Keys for concrete, reinforcement and sets of bars."""

import re
from dataclasses import dataclass
from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.scalars import named, quantity
from calcdoc.fields.spec import REQUIRED
from calcdoc.formula.numbers import format_number
from calcdoc.structures.concrete.catalogue.concrete import concrete_classes, find_concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar, rebar_classes

_BAR_GROUP = re.compile(
    r"([1-9][0-9]?)\s*[Øø⌀∅ФфΦφdDдxх×]\s*([1-9][0-9]?(?:[.,]5)?)(?:\s*мм)?\s*([AАBВ].*)?", re.IGNORECASE
)


@dataclass(frozen=True)
class Bars:
    """Groups of (count, diameter in mm). `grade` is the class, where the name gave one."""

    groups: tuple[tuple[int, float], ...]
    grade: str = ""

    @classmethod
    def of(cls, count: int, diameter: float) -> "Bars":
        return cls(((count, diameter),))

    @property
    def diameters(self) -> list[float]:
        """One for each bar, thickest first."""
        return sorted((diameter for count, diameter in self.groups for _ in range(count)), reverse=True)

    def steel(self, rebar: Rebar, key: str = "") -> Rebar:
        """The strengths of these bars, taken for the weakest diameter among them."""
        if self.grade not in ("", rebar.name):
            raise CalculationError(f"стержні задано класу {self.grade}, а клас арматури – {rebar}", key or ())
        each = [rebar.of_diameter(diameter, key) for diameter in self.diameters]
        return min(each, key=lambda steel: steel.f_yd.number)

    def __str__(self) -> str:
        return " + ".join(f"{count}Ø{format_number(diameter)}" for count, diameter in self.groups)


def parse_bars(typed: str) -> Bars:
    matches = [match for part in typed.split("+") if (match := _BAR_GROUP.fullmatch(part.strip()))]
    if len(matches) != typed.count("+") + 1:
        raise CalculationError(f"«{typed}» не є набором стержнів; пишіть так: 8Ø12, 8d12 або 2Ø20 + 2Ø18")
    grades = {find_rebar(match[3]).name for match in matches if match[3]}
    if len(grades) > 1:
        raise CalculationError("усі стержні набору мають бути одного класу")
    return Bars(tuple((int(match[1]), float(match[2].replace(",", "."))) for match in matches), "".join(grades))


def concrete_class(*, default: str | None = REQUIRED) -> Any:
    return named("Клас бетону", find_concrete, concrete_classes, default=default)


def rebar_class(label: str = "Клас робочої арматури", *, default: str | None = REQUIRED) -> Any:
    return named(label, find_rebar, rebar_classes, default=default)


def bar_set(label: str) -> Any:
    return named(label, parse_bars, auto=True)


def effective_creep_key() -> Any:
    return quantity("phi_ef", "Зведений коефіцієнт повзучості", default="2", usual=(0, 3), sign="non-negative")


def moment_shape_key() -> Any:
    return quantity("c_0", "Коефіцієнт форми епюри моментів", default="8", usual=(8, 12), at_most=12)
