"""Keys for timber, its conditions of service and the loads on a timber roof."""

from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import ClosingKeys, Inputs
from calcdoc.fields.scalars import choice, named, quantity, text
from calcdoc.formula import Value
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.timber.catalogue import (
    DURATIONS,
    SERVICE_CLASSES,
    Timber,
    find_timber,
    glulam_classes,
    timber_classes,
)


def timber_class() -> Any:
    return named("Клас міцності деревини", find_timber, timber_classes)


def _find_glulam(typed: str) -> Timber:
    if not (timber := find_timber(typed)).is_glulam:
        raise CalculationError(f"потрібен клас клеєної деревини, наприклад «GL24h», а {timber} – цільна деревина")
    return timber


def glulam_class() -> Any:
    return named("Клас міцності клеєної деревини", _find_glulam, glulam_classes)


def service() -> Any:
    return choice("Клас експлуатації", SERVICE_CLASSES, default="1")


def duration(label: str = "Дія снігу за тривалістю", default: str = "short") -> Any:
    return choice(label, DURATIONS, default=default)


def permanent_factor() -> Any:
    return quantity(
        "gamma_G", "Коефіцієнт надійності для постійного навантаження", default="1,35", usual=(1, 1.5), basis="factor"
    )


def variable_factor() -> Any:
    return quantity(
        "gamma_Q", "Коефіцієнт надійності для змінного навантаження", default="1,5", usual=(1, 1.6), basis="factor"
    )


def snow() -> Any:
    label = "Характеристичне снігове навантаження"
    return quantity("S_k", label, "кН/м²", default=None, usual=(0.5, 4), sign="non-negative", basis="characteristic")


def roof_load(label: str) -> Any:
    return quantity("g_roof", label, "кН/м²", usual=(0.1, 4), basis="characteristic")


def roof_slope() -> Any:
    """Up to 30°, beyond which the load along the slope and the drifting of snow cannot be neglected."""
    return quantity("i", "Ухил покрівлі", default="1/15", sign="non-negative", at_most=0.578)


def lasting_share(default: str | None = None) -> Any:
    label = "Квазіпостійна частка змінного навантаження"
    return quantity("psi_2", label, default=default, sign="non-negative", at_most=1)


def deflection_ratio(symbol: str, which: str) -> Any:
    """Left out, the limit comes from the standard's table."""
    return quantity(symbol, f"Граничний відносний {which}", default=None, usual=(0.001, 0.02), at_most=0.1)


def precamber() -> Any:
    return quantity("w_c", "Будівельний підйом", "мм", default=None, usual=(0, 200), sign="non-negative")


def board_layer() -> Any:
    return quantity("t", "Товщина дошки (ламелі)", "мм", default="33 мм", usual=(19, 45))


def snow_of(city: City | None, given: Value | None) -> Value:
    """A given load overrides the city's."""
    if given is not None:
        return given
    if city is None:
        raise CalculationError("задайте місто (city) або снігове навантаження (snow_load)")
    return city.S_0.converted("кН/м²").named("S_k", city.S_0.meaning, city.S_0.source).marked("characteristic")


def verify_laminations(depth: Value | None, lamination: Value) -> None:
    if lamination.to("мм") < 6:
        raise CalculationError("дошка тонша за 6 мм; перевірте одиницю виміру", "lamination")
    if depth is not None and abs((count := depth.to("мм") / lamination.to("мм")) - round(count)) > 1e-6:
        raise CalculationError(f"висота клеєного перерізу має бути кратною товщині дошки {lamination}", "depth")


class BeamKeys(ClosingKeys):
    """The factors of the loads across a member, and the limits of its deflection."""

    gamma_G: Value = permanent_factor()
    gamma_Q: Value = variable_factor()
    psi_2: Value | None = lasting_share()
    deflection_limit: Value | None = deflection_ratio("delta_inst", "миттєвий прогин")
    final_deflection_limit: Value | None = deflection_ratio("delta_fin", "кінцевий прогин")
    net_deflection_limit: Value | None = deflection_ratio("delta_net", "кінцевий прогин нижче лінії опор")

    @property
    def given_limits(self) -> tuple[Value | None, Value | None, Value | None]:
        return self.deflection_limit, self.final_deflection_limit, self.net_deflection_limit


class RoofLayer(Inputs):
    """Weighed by its load, or by its thickness with a unit weight or a density."""

    name: str = text("Назва шару")
    thickness: Value | None = quantity("delta", "Товщина шару", "мм", default=None, usual=(0.3, 600))
    unit_weight: Value | None = quantity(
        "rho", "Питома вага", "кН/м³", default=None, usual=(0.1, 80), basis="characteristic"
    )
    density: Value | None = quantity("rho", "Густина", "кг/м³", default=None, usual=(10, 8000))
    load: Value | None = quantity(
        "g_k", "Характеристична вага шару", "кН/м²", default=None, usual=(0.001, 5), basis="characteristic"
    )

    def verify(self) -> None:
        if (key := self.exactly_one("unit_weight", "density", "load")) != "load" and self.thickness is None:
            raise CalculationError("додайте товщину шару, наприклад «thickness: 150 мм»", key)
