"""Keys that the members of a monolithic floor share."""

import re
from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.scalars import named, quantity
from calcdoc.formula import Value
from calcdoc.structures.concrete.catalogue.slabs import SlabBars


def verify_end_span(span: Value, end_span: Value | None) -> None:
    """The moments of equalised continuous spans hold only while the spans are nearly equal."""
    if end_span and not 0.795 <= (end_span / span).to("") <= 1.2:
        message = f"метод придатний, коли крайній проліт відрізняється від середнього ({span}) не більше ніж на 20 %"
        raise CalculationError(message, "end_span")


def wall_offset() -> Any:
    label = "Відстань від осі до внутрішньої грані стіни"
    return quantity("a_w", label, "мм", default="200 мм", usual=(0, 400), sign="non-negative")


def _parse_slab_bars(typed: str) -> SlabBars:
    match = re.fullmatch(r"[Øø⌀∅ФфdD]?\s*([1-9][0-9]?)\s*(?:/|-|з\s+кроком|крок)\s*([1-9][0-9]{1,2})(?:\s*мм)?", typed)
    if not match:
        raise CalculationError(f"«{typed}» не є діаметром і кроком стержнів; пишіть так: Ø5/150 або 8/200")
    return SlabBars(float(match[1]), float(match[2]))


def slab_bar_set(label: str) -> Any:
    return named(label, _parse_slab_bars, auto=True)
