"""Keys for the consequences of failure."""

from typing import Any

from calcdoc.fields.scalars import choice, quantity
from calcdoc.fields.spec import REQUIRED


def reliability_factor(*, default: str | None = "1", auto: bool = False) -> Any:
    """With `auto`, the element derives a factor that is left out."""
    label = "Коефіцієнт надійності за відповідальністю"
    return quantity("gamma_n", label, default=default, usual=(0.9, 1.25), auto=auto)


def consequence_class(*, default: str | None = REQUIRED) -> Any:
    return choice("Клас наслідків будівлі", {name: name for name in ("СС1", "СС2", "СС3")}, default=default)


def category() -> Any:
    return choice("Категорія відповідальності конструкцій", {name: name for name in "АБВ"}, default="Б")
