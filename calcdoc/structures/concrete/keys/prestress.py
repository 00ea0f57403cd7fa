"""Keys for tendons and the way they are tensioned."""

import re
from dataclasses import dataclass

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import choice, count, flag, named, quantity
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.structures.concrete.catalogue.concrete import Concrete, concrete_classes, find_concrete
from calcdoc.structures.concrete.catalogue.tendons import TendonSteel, find_tendon_steel, friction, tendon_classes
from calcdoc.structures.concrete.keys.serviceability import creep_coefficient

_TENDONS = re.compile(r"([1-9][0-9]{0,2})\s*[Øø⌀∅ФфΦφdDдxх×]\s*([1-9][0-9]?)(?:\s*мм)?")
_TENSIONING = {"stand": "на упори стенда", "mould": "на упори форми", "concrete": "на бетон"}
_TECHNIQUES = {"mechanical": "механічний", "electrothermal": "електротермічний"}
_DUCTS = {
    "internal": "внутрішній канал",
    "steel": "зовнішній сталевий без мастила",
    "plastic": "зовнішній поліетиленовий без мастила",
    "greased-steel": "зовнішній сталевий з мастилом",
    "greased-plastic": "зовнішній поліетиленовий з мастилом",
}
_RELEASES = {"gradual": "поступове", "sudden": "миттєве"}
BOND_KEYS = {"release", "good_bond"}


@dataclass(frozen=True)
class Tendons:
    count: int
    diameter: float

    def __str__(self) -> str:
        return f"{self.count}Ø{format_number(self.diameter)}"


def parse_tendons(typed: str) -> Tendons:
    if not (match := _TENDONS.fullmatch(typed)):
        raise CalculationError(f"«{typed}» не є набором арматури одного діаметра; пишіть без класу: 5Ø12 або 5d12")
    return Tendons(int(match[1]), float(match[2]))


class Prestress(Inputs):
    """Straight tendons. `prestress: К1400` stands for the class with every other key at its default."""

    shorthand = "steel"

    steel: TendonSteel = named("Клас напружуваної арматури", find_tendon_steel, tendon_classes)
    tendons: Tendons | None = named("Напружувана арматура", parse_tendons, auto=True)
    axis: Value | None = quantity(
        "a_p", "Відстань від грані до центра ваги напружуваної арматури", "мм", usual=(15, 300), auto=True
    )
    stress: Value | None = quantity("sigma_p", "Початкове напруження в арматурі", "МПа", usual=(200, 1300), auto=True)
    tensioning: str = choice("Натягування арматури", _TENSIONING, default="stand")
    technique: str = choice("Спосіб натягування", _TECHNIQUES, default="mechanical")
    length: Value | None = quantity("l_p", "Відстань між упорами (анкерами)", "м", usual=(3, 150), auto=True)
    slip: Value = quantity(
        "Deltal_a", "Зміщення арматури в анкерах", "мм", default="2 мм", usual=(0, 10), sign="non-negative"
    )
    temperature_difference: Value = quantity(
        "DeltaT",
        "Перепад температур під час теплової обробки",
        "°C",
        default="65 °C",
        usual=(0, 90),
        sign="non-negative",
    )
    thermal_expansion: Value = quantity(
        "alpha_T", "Коефіцієнт температурного розширення бетону", "1/°C", default="1,2e-5 1/°C", usual=(0.8e-5, 1.3e-5)
    )
    mould_shortening: Value | None = quantity(
        "Deltal_f", "Зближення упорів форми", "мм", default=None, usual=(0, 5), sign="non-negative"
    )
    groups: Value | None = count("n_g", "Кількість груп арматури, які натягують по черзі", 1, 999, auto=True)
    duct: str = choice("Канал для арматури", _DUCTS, default="internal")
    angle: Value = quantity(
        "theta", "Сумарний кут повороту арматури", "рад", default="0 рад", usual=(0, 1.6), sign="non-negative"
    )
    wobble: Value = quantity(
        "k_w", "Випадкове відхилення каналу", "1/м", default="0,01 1/м", usual=(0, 0.01), sign="non-negative"
    )
    distance: Value | None = quantity(
        "x_p", "Відстань від домкрата до перерізу", "м", usual=(0, 75), sign="non-negative", auto=True
    )
    transfer_concrete: Concrete | None = named(
        "Клас міцності бетону на час обтиску", find_concrete, concrete_classes, default=None
    )
    release: str = choice("Відпускання арматури", _RELEASES, default="gradual", listed=False)
    good_bond: bool = flag("Добрі умови зчеплення", default=True, listed=False)
    creep: Value = creep_coefficient()
    humidity: Value = quantity("RH", "Відносна вологість повітря", "%", default="60 %", usual=(20, 100), at_most=100)
    shrinkage: Value | None = quantity(
        "eps_cs", "Деформація усадки бетону", usual=(0.0001, 0.001), sign="non-negative", at_most=0.01, auto=True
    )
    relaxation: Value | None = quantity(
        "Deltasigma_pr",
        "Тривала релаксація напружень в арматурі",
        "МПа",
        usual=(0, 150),
        sign="non-negative",
        auto=True,
    )

    @property
    def is_post_tensioned(self) -> bool:
        return self.tensioning == "concrete"

    @property
    def is_mechanical(self) -> bool:
        return self.technique == "mechanical"

    def unused(self) -> set[str]:
        idle = BOND_KEYS if self.is_post_tensioned else {"duct", "angle", "wobble", "distance"}
        idle = idle | ({"humidity"} if self.shrinkage else set())
        idle |= set() if self.tensioning == "stand" else {"temperature_difference", "thermal_expansion"}
        return idle | (set() if self.tensioning == "mould" and self.is_mechanical else {"mould_shortening"})

    def verify(self) -> None:
        if self.tendons and self.tendons.diameter not in self.steel.diameters:
            made = "; ".join(map(format_number, self.steel.diameters))
            raise CalculationError(f"арматуру {self.steel} випускають діаметрами {made} мм", "tendons")
        if self.tendons and self.groups and self.groups.number > self.tendons.count:
            raise CalculationError("груп не може бути більше, ніж стержнів або канатів", "groups")
        if self.tendons and self.axis and self.axis.to("мм") <= self.tendons.diameter / 2:
            raise CalculationError("арматура виходить за межі перерізу", "axis")
        if self.is_post_tensioned and not self.is_mechanical:
            raise CalculationError("на бетон арматуру натягують лише механічним способом", "technique")
        if self.is_post_tensioned and friction(self.steel, self.duct) is None:
            raise CalculationError("для стержнів коефіцієнт тертя відомий лише у внутрішньому каналі", "duct")
        if self.distance and self.length and self.distance > self.length:
            raise CalculationError(f"переріз лежить за межами арматури завдовжки {self.length}", "distance")
        if not self.shrinkage and self.humidity.to("%") < 20:
            raise CalculationError(
                "усадку наведено лише для вологості від 20 %; задайте її ключем shrinkage", "humidity"
            )

    def suit(self, concrete: Concrete, height: Value, *, must_bond: bool = True) -> None:
        """Test these keys, held under `prestress`, against the member's."""
        if concrete.f_ck < find_concrete("C16/20").f_ck:
            raise CalculationError(
                "для попередньо напружених елементів потрібен бетон класу C16/20 або вищого", "concrete"
            )
        if self.transfer_concrete and self.transfer_concrete.f_ck > concrete.f_ck:
            raise CalculationError(
                f"міцність на час обтиску вища за проєктний клас {concrete}", "prestress.transfer_concrete"
            )
        if self.axis and (self.axis >= height / 2 if must_bond else self.axis > height / 2):
            raise CalculationError("арматура має лежати між розтягнутою гранню і серединою перерізу", "prestress.axis")
        if must_bond and self.is_post_tensioned and self.duct != "internal":
            raise CalculationError(
                "для зовнішньої арматури без зчеплення можна визначити лише втрати (prestress/losses)", "prestress.duct"
            )
