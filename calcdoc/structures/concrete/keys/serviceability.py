"""Keys for the checks of cracks and deflection."""

from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs, group
from calcdoc.fields.scalars import named, quantity
from calcdoc.formula import Value
from calcdoc.structures.concrete.catalogue.exposure import Exposure, exposure_classes, find_exposure


def exposure_class() -> Any:
    return named("Клас умов експлуатації", find_exposure, exposure_classes, default="XC1")


def crack_limit() -> Any:
    return quantity("w_max", "Гранична ширина розкриття тріщин", "мм", usual=(0.05, 0.5), auto=True)


def long_term_share(label: str, default: str) -> Any:
    return quantity("psi_l", label, default=default, sign="non-negative", at_most=1)


def creep_coefficient() -> Any:
    return quantity("phi_c", "Коефіцієнт повзучості бетону", default="2,0", usual=(1, 5), sign="non-negative")


def deflection_limit(default: str = "1/250") -> Any:
    return quantity("f_u,rel", "Граничний відносний прогин", default=default, usual=(1 / 1000, 1 / 75), at_most=0.1)


def require_crack_limit(exposure: Exposure, given: Value | None, *, is_prestressed: bool = False) -> None:
    is_covered = (exposure.prestressed or exposure.decompression) if is_prestressed else exposure.reinforced
    if not given and not is_covered:
        raise CalculationError(
            f"для класу {exposure} граничної ширини тріщин у таблиці немає; задайте її ключем crack_limit", "exposure"
        )


class Serviceability(Inputs):
    """`serviceability: XC1` stands for the exposure class with every other key at its default."""

    shorthand = "exposure"

    exposure: Exposure = exposure_class()
    long_term_share: Value = long_term_share("Тривала частка змінного навантаження", "0,5")
    creep: Value = creep_coefficient()
    crack_limit: Value | None = crack_limit()
    deflection_limit: Value = deflection_limit()

    def verify(self) -> None:
        require_crack_limit(self.exposure, self.crack_limit)


def serviceability_group() -> Any:
    """Annotate it `Serviceability | None`."""
    return group("Перевірка тріщин і прогину", Serviceability, default=None)
