"""Plain floating-point helpers, for searches whose working a note does not show."""

import math
from collections.abc import Callable

_HALVINGS = 50


def threshold(is_past: Callable[[float], bool], low: float, high: float, *, logarithmic: bool = False) -> float:
    """Where a condition turns true between two bounds, by halving."""
    for _ in range(_HALVINGS):
        middle = (low * high) ** 0.5 if logarithmic else (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return high


def up_to_five(size: float) -> int:
    return 5 * math.ceil(size / 5 - 1e-9)
