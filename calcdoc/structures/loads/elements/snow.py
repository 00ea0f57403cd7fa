"""Snow on the roof of a one-storey building, and what it brings to the columns."""

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, group, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, MONOLITHIC_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue import climate
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.drawings import snow_on_rafter
from calcdoc.structures.loads.keys import site


class Drift(Inputs):
    shape_factor: Value = quantity("mu_d", "Коефіцієнт форми в зоні снігового мішка", usual=(1.2, 6))
    length: Value = quantity("b_d", "Довжина снігового мішка від опори", "м", usual=(1, 16))


class Snow(Element):
    """The limit and service values of snow on a roof, the load on a rafter and the force on a column.

    It follows section 3.5 of the lectures on reinforced concrete (formulas 3.3 and 3.4) and DBN V.1.2-2. The
    characteristic load comes from `city` or is given as `ground_load`. The reliability factors are interpolated for
    the return period in years and for the share of time during which serviceability limits may be exceeded.

    The shape, exposure and altitude factors are inputs; the default of 1 suits a low-pitched roof without lanterns.
    A `drift` is taken as uniform over its length from one support, at its greatest shape factor. A middle column is
    taken to carry two equal spans, with the drift on one side. `method: code` changes nothing.

    An element that applies its own load factor takes `S_k`, which holds these factors, with `gamma_fm`.
    """

    title = "Снігове навантаження"
    task = "Потрібно визначити снігове навантаження на покриття, кроквяну конструкцію та колони поперечної рами."

    city: City | None = site.city(default=None)
    ground_load: Value | None = quantity(
        "S_0",
        "Характеристичне значення снігового навантаження",
        "кПа",
        default=None,
        usual=(0.7, 2),
        basis="characteristic",
    )
    return_period: Value = quantity("T", "Середній період повторюваності, років", default="50")
    exceedance: Value = quantity(
        "eta", "Частка часу, протягом якої можуть порушуватися умови другого граничного стану", default="0,02"
    )
    shape_factor: Value = quantity("mu", "Коефіцієнт форми покриття", default="1", usual=(0.2, 2))
    exposure_factor: Value = quantity("C_e", "Коефіцієнт режиму експлуатації покрівлі", default="1", usual=(0.7, 1))
    altitude_factor: Value = quantity("C_alt", "Коефіцієнт географічної висоти", default="1", usual=(1, 3))
    span: Value = quantity("L", "Проліт кроквяної конструкції", "м", usual=(6, 36))
    spacing: Value = quantity("B", "Крок кроквяних конструкцій", "м", usual=(3, 12))
    drift: Drift | None = group("Сніговий мішок", Drift, default=None)

    def verify(self) -> None:
        self.exactly_one("city", "ground_load")
        if self.drift and self.drift.length > self.span:
            raise CalculationError(f"сніговий мішок довший за проліт {self.span}", ("drift", "length"))
        if self.drift and self.drift.shape_factor <= self.shape_factor:
            raise CalculationError(
                f"коефіцієнт форми в мішку має бути більшим, ніж на решті покриття ({self.shape_factor})",
                ("drift", "shape_factor"),
            )

    def calculate(self, note: Note) -> None:
        note.unchecked("відповідність коефіцієнтів форми профілю покриття та схеми нерівномірного відкладення снігу")
        S_m = self.on_roof(note)

        note.section("Навантаження на кроквяну конструкцію та колони")
        q = note.step("q_s", S_m * self.spacing, "Погонне снігове навантаження на кроквяну конструкцію")
        area = note.step("A_sup", self.spacing * self.span / 2, "Вантажна площа крайньої колони")
        P = note.step(
            "P_s", S_m * area, "Сила від снігу на крайню колону", source=CONCRETE_LECTURES.at("формула (3.4)")
        )
        note.result(q, P, note.step("P_s,mid", 2 * P, "Сила від снігу на середню колону між рівними прольотами"))
        drift = self.with_drift(note, self.drift, q, P) if self.drift else None
        note.figure(
            "scheme",
            snow_on_rafter(self.span, q, drift),
            "Снігове навантаження на кроквяну конструкцію",
            lead="Сніг діє на горизонтальну проєкцію покриття",
        )

    def on_roof(self, note: Note) -> Value:
        note.section("Навантаження на покриття")
        S_0 = self.city.S_0 if self.city else self.ground_load
        assert S_0 is not None
        C = note.step(
            "C",
            self.shape_factor * self.exposure_factor * self.altitude_factor,
            "Коефіцієнт переходу від ваги снігу на землі до навантаження на покриття",
            source=MONOLITHIC_MANUAL.at(),
        )
        note.step("S_k", S_0 * C, "Характеристичне значення снігового навантаження на покриття", unit="кПа")
        gamma_fm = climate.limit_factor(note, "snow", self.return_period, key="return_period")
        S_m = note.step(
            "S_m",
            gamma_fm * S_0 * C,
            "Граничне розрахункове значення снігового навантаження",
            unit="кПа",
            source=CONCRETE_LECTURES.at("формула (3.3)"),
        )
        gamma_fe = climate.service_factor(note, "snow", self.exceedance, key="exceedance")
        phrase = "Експлуатаційне розрахункове значення снігового навантаження"
        note.result(S_m, note.step("S_e", gamma_fe * S_0 * C, phrase, unit="кПа"))
        return S_m

    def with_drift(self, note: Note, drift: Drift, q: Value, P: Value) -> tuple[Value, Value]:
        note.section("Сніговий мішок")
        note.text("У запас вважаємо, що по всій довжині мішка сніг має найбільшу для нього товщину.")
        b, L = drift.length, self.span
        extra = note.step(
            "Deltaq_s", q * (drift.shape_factor / self.shape_factor - 1), "Додаткове погонне навантаження в зоні мішка"
        )
        near = note.step("P_s,1", P + extra * b * (1 - b / (2 * L)), "Опорний тиск з боку мішка")
        far = note.step("P_s,2", P + extra * b**2 / (2 * L), "Опорний тиск з боку, протилежного мішку")
        note.result(near, far, note.step("P_s,mid,d", near + P, "Сила на середню колону, біля якої лежить мішок"))
        return b, extra
