"""Keys for the combinations of forces in a section of a column."""

from collections.abc import Sequence

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import quantity, text
from calcdoc.formula import Value

_MOST = 24


class Combination(Inputs):
    name: str | None = text("Назва сполучення", default=None)
    moment: Value = quantity("M", "Згинальний момент", "кН·м", sign="any", basis="design")
    compression: Value = quantity("N", "Поздовжня сила", "кН", usual=(50, 10000), basis="design")


class CombinationWithShear(Combination):
    shear: Value = quantity("V", "Поперечна сила", "кН", sign="any", basis="design")


def verify_combinations(combinations: Sequence[Combination]) -> None:
    if not 1 <= len(combinations) <= _MOST:
        raise CalculationError(f"задайте від 1 до {_MOST} сполучень зусиль", "combinations")
