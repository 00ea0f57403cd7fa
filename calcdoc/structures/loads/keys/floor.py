"""Keys for the loads on a floor or a roof."""

from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import count, quantity, text
from calcdoc.fields.spec import REQUIRED
from calcdoc.formula import Value


class Layer(Inputs):
    """Weighed either by its thickness and unit weight, or by its load."""

    name: str = text("Назва шару")
    thickness: Value | None = quantity("delta", "Товщина шару", "мм", default=None, usual=(0.5, 600))
    unit_weight: Value | None = quantity(
        "rho", "Питома вага", "кН/м³", default=None, usual=(0.1, 80), basis="characteristic"
    )
    load: Value | None = quantity(
        "g_k", "Характеристична вага шару", "кН/м²", default=None, usual=(0.001, 15), basis="characteristic"
    )
    gamma_f: Value = quantity("gamma_f", "Коефіцієнт надійності за навантаженням", usual=(1, 1.5), basis="factor")

    def verify(self) -> None:
        if self.exactly_one("unit_weight", "load") == "unit_weight" and self.thickness is None:
            raise CalculationError("до питомої ваги додайте товщину шару, наприклад «thickness: 30 мм»", "unit_weight")


class CarriedBeam(Inputs):
    """Beams within a column's share of a floor: the sizes of a rib under the slab, or a design weight per metre."""

    name: str = text("Назва балки")
    number: Value = count("n", "Кількість балок", 1, 20, default="1")
    length: Value = quantity("l", "Довжина балки", "м", usual=(2, 12))
    width: Value | None = quantity("b", "Ширина ребра", "мм", default=None, usual=(100, 800))
    height: Value | None = quantity("h", "Висота балки разом із плитою", "мм", default=None, usual=(200, 1500))
    load: Value | None = quantity(
        "g", "Розрахункова вага 1 м балки", "кН/м", default=None, usual=(0.5, 30), basis="design"
    )

    def verify(self) -> None:
        if self.exactly_one("width", "load") == "width" and self.height is None:
            raise CalculationError("до ширини ребра додайте висоту балки, наприклад «height: 450 мм»", "width")


def live_load_key(*, default: str | None = REQUIRED) -> Any:
    label = "Характеристичне змінне навантаження"
    return quantity(
        "v_k", label, "кН/м²", default=default, usual=(0.5, 30), sign="non-negative", basis="characteristic"
    )


def live_load_factor_key(symbol: str = "gamma_f,v") -> Any:
    """Left out, the factor follows from the load by `live_factor`."""
    return quantity(
        symbol, "Коефіцієнт надійності для змінного навантаження", usual=(1, 1.5), auto=True, basis="factor"
    )


def self_weight_factor_key() -> Any:
    return quantity(
        "gamma_f,g", "Коефіцієнт надійності для власної ваги", default="1,1", usual=(1, 1.35), basis="factor"
    )
