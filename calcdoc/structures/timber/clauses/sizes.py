"""Rectangular sections to select from."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.formula import Quantity


class Size(NamedTuple):
    b: Quantity
    h: Quantity

    def __str__(self) -> str:
        return f"{self.b.converted('мм')} × {self.h.converted('мм')}"


def by_area(sizes: Iterable[Size]) -> list[Size]:
    return sorted(sizes, key=lambda size: (size.b.to("мм") * size.h.to("мм"), size.h.to("мм")))
