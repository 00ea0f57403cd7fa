"""Wind on the transverse frame of a one-storey building."""

from itertools import pairwise
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, quantity
from calcdoc.formula import Value, total
from calcdoc.note import Cell, Note, Worked
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue import climate
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.drawings import wind_profile
from calcdoc.structures.loads.keys import site

_METHOD = CONCRETE_LECTURES.at("п. 3.5")


class Level(NamedTuple):
    z: Value
    C_h: Value
    C: Value
    W: Value


class Wind(Element):
    """The profile of wind pressure on a wall, its uniform equivalent on the columns and the force at their tops.

    It follows section 3.5 of the lectures on reinforced concrete (formulas 3.9 and 3.10) with the factors of
    DBN V.1.2-2. The pressure is found at the tabulated heights, at the top of the columns and at the top of the
    building, and is linear between them. The uniform equivalent gives a cantilever the same moment at ground level.
    Wind above the columns, on both walls, becomes one force.

    `flexible` chooses the table of height factors and defaults to the heavier one, for a natural period over 0.25 s.
    The aerodynamic, altitude, relief, direction and dynamic factors are inputs. Wind on the roof and along the
    building is not covered. `method: code` changes nothing.
    """

    title = "Вітрове навантаження"
    task = (
        "Потрібно визначити вітрове навантаження на поперечну раму одноповерхової будівлі: рівномірно розподілене на "
        "колони та зосереджене на рівні їхнього верху."
    )

    city: City | None = site.city(default=None)
    wind_pressure: Value | None = quantity(
        "W_0", "Характеристичне значення вітрового тиску", "кПа", default=None, usual=(0.3, 0.7), basis="characteristic"
    )
    terrain: str = choice("Тип місцевості", climate.TERRAINS, default="III")
    flexible: bool = flag("Найбільший період власних коливань перевищує 0,25 с", default=True)
    return_period: Value = quantity("T", "Середній період повторюваності, років", default="50")
    exceedance: Value = quantity(
        "eta", "Частка часу, протягом якої можуть порушуватися умови другого граничного стану", default="0,02"
    )
    height: Value = quantity("H", "Висота до верху колон", "м", usual=(3, 25))
    roof_height: Value = quantity(
        "h", "Висота стіни й покриття над верхом колон", "м", usual=(0, 8), sign="non-negative"
    )
    spacing: Value = quantity("B", "Крок рам", "м", usual=(3, 12))
    windward_factor: Value = quantity(
        "C_aer", "Аеродинамічний коефіцієнт навітряної стіни", default="0,8", usual=(0.5, 1.4)
    )
    leeward_factor: Value = quantity(
        "C'_aer", "Аеродинамічний коефіцієнт завітряної стіни (за модулем)", default="0,6", usual=(0.3, 0.8)
    )
    altitude_factor: Value = quantity("C_alt", "Коефіцієнт географічної висоти", default="1", usual=(1, 4))
    relief_factor: Value = quantity("C_rel", "Коефіцієнт рельєфу", default="1", usual=(1, 2))
    direction_factor: Value = quantity("C_dir", "Коефіцієнт напрямку вітру", default="1", usual=(0.7, 1.2))
    dynamic_factor: Value = quantity("C_d", "Коефіцієнт динамічності", default="1", usual=(0.8, 1.2))

    def verify(self) -> None:
        self.exactly_one("city", "wind_pressure")

    def calculate(self, note: Note) -> None:
        note.unchecked("дію вітру на покрівлю й на торці будівлі", "відповідність заданого типу місцевості майданчику")
        if self.flexible:
            note.unchecked("відповідність заданого коефіцієнта динамічності розмірам і конструкції будівлі")
        note.section("Вітровий тиск по висоті будівлі")
        W_0 = self.city.W_0 if self.city else self.wind_pressure
        assert W_0 is not None
        gamma_fm = climate.limit_factor(note, "wind", self.return_period, key="return_period")
        levels = [self.level(note, number, z, gamma_fm, W_0) for number, z in enumerate(self.heights(note), 1)]
        if len(levels) > 1:
            rows: list[list[Cell]] = [
                [str(number), z.converted("м"), C_h, Worked(C), Worked(W)]
                for number, (z, C_h, C, W) in enumerate(levels, 1)
            ]
            head = ("Рівень $i$", "Висота, м", "$C_h,i$", "$C_i$", "$W_m,i$, кПа")
            note.table("Вітровий тиск на навітряну стіну", head, rows, lead="Так само знаходимо тиск на решті рівнів")

        note.section("Навантаження на раму")
        q_a, q_p = self.on_columns(note, [level for level in levels if level.z <= self.height])
        W = self.above_columns(note, [level for level in levels if level.z >= self.height])
        note.result(q_a, q_p, W)
        note.figure(
            "profile",
            wind_profile([(level.z, level.W) for level in levels], self.height, q_a, q_p, W if W.number else None),
            "Епюра вітрового тиску та навантаження на раму",
            lead="Тиск на навітряну стіну й відсмоктування на завітряній спрямовані в один бік",
        )
        gamma_fe = climate.service_factor(note, "wind", self.exceedance, key="exceedance")
        note.step("k_e", gamma_fe / gamma_fm, "Множник переходу від цих навантажень до експлуатаційних значень")

    def heights(self, note: Note) -> list[Value]:
        """The breaks of the profile, the top of the columns and the top of the building, lowest first."""
        tops, breaks = [self.height], climate.tabulated_heights()
        if self.roof_height.number:
            tops.append(note.step("H_b", self.height + self.roof_height, "Повна висота будівлі"))
        if tops[-1] > breaks[-1]:
            raise CalculationError(f"коефіцієнт висоти відомий до {breaks[-1]}, а будівля має {tops[-1]}", "height")
        below = [z for z in breaks if z < tops[-1] and not z.equals(self.height)]
        return [
            z if isinstance(z, Value) else z.named(f"z_{number}", f"висота рівня {number} над землею")
            for number, z in enumerate(sorted([*below, *tops], key=lambda z: z.to("м")), 1)
        ]

    def level(self, note: Note, number: int, z: Value, gamma_fm: Value, W_0: Value) -> Level:
        C_h = climate.height_factor(note, z, self.terrain, is_flexible=self.flexible, name=f"C_h,{number}")
        site_factors = self.altitude_factor, self.relief_factor, self.direction_factor, self.dynamic_factor
        product = self.windward_factor * C_h
        for factor in site_factors:
            product *= factor
        C = note.step(
            f"C_{number}",
            product,
            f"Загальний коефіцієнт для навітряної стіни на висоті {z}",
            source=CONCRETE_LECTURES.at("формула (3.10)") if number == 1 else None,
            quiet=number > 1,
        )
        W = note.step(
            f"W_m,{number}",
            gamma_fm * W_0 * C,
            f"Граничне розрахункове значення вітрового тиску на висоті {z}",
            unit="кПа",
            source=CONCRETE_LECTURES.at("формула (3.9)") if number == 1 else None,
            quiet=number > 1,
        )
        return Level(z, C_h, C, W)

    def on_columns(self, note: Note, levels: list[Level]) -> tuple[Value, Value]:
        note.text(
            "Ламану епюру тиску в межах колони замінюємо рівномірною, яка дає такий самий момент у защемленні "
            "консолі. Моменти обчислюємо для смуги стіни завширшки 1 м.",
            _METHOD,
        )
        first, unit = levels[0], "кН·м/м"
        parts = [note.step("M_1", first.W * first.z**2 / 2, f"Момент від тиску на ділянці до {first.z}", unit=unit)]
        for number, (low, high) in enumerate(pairwise(levels), 2):
            moment = (high.z - low.z) / 6 * (low.W * (2 * low.z + high.z) + high.W * (low.z + 2 * high.z))
            parts.append(note.step(f"M_{number}", moment, f"Момент від тиску між {low.z} і {high.z}", unit=unit))
        M = note.step("M_w", total(parts), "Момент у защемленні", unit=unit)
        W_eq = note.step("W_eq", 2 * M / self.height**2, "Еквівалентний рівномірний тиск", unit="кПа")
        q_a = note.step("q_a", W_eq * self.spacing, "Погонне навантаження на навітряну колону")
        q_p = note.step(
            "q_p", q_a * self.leeward_factor / self.windward_factor, "Погонне навантаження на завітряну колону"
        )
        return q_a, q_p

    def above_columns(self, note: Note, levels: list[Level]) -> Value:
        phrase = "Зосереджена сила на рівні верху колон"
        if len(levels) == 1:
            return note.accept("W", "0 кН", f"{phrase}, вище яких стін немає")
        area = total((low.W + high.W) / 2 * (high.z - low.z) for low, high in pairwise(levels))
        w = note.step("w", area, "Рівнодійна тиску на 1 м навітряної стіни вище колон")
        both_walls = 1 + self.leeward_factor / self.windward_factor
        return note.step("W", w * self.spacing * both_walls, f"{phrase} від вітру на обидві стіни", source=_METHOD)
