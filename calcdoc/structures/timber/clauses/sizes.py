"""Rectangular sections to select from."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calcdoc.formula import Quantity


class Size(NamedTuple):
    b: Quantity
    h: Quantity

    def __str__(self) -> str:
        return f"{self.b.converted('мм')} × {self.h.converted('мм')}"


def by_area(sizes: Iterable[Size]) -> list[Size]:
    return sorted(sizes, key=lambda size: (size.b.to("мм") * size.h.to("мм"), size.h.to("мм")))


def usual_first(sizes: Iterable[Size], is_usual: Callable[[float], bool]) -> list[Size]:
    """By area, but those whose ratio of depth to width is unusual come after all the others."""
    return sorted(by_area(sizes), key=lambda size: not is_usual(size.h.to("мм") / size.b.to("мм")))
