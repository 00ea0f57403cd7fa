"""The glulam column of a single-bay frame."""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, quantity
from calcdoc.formula import Quantity, Value, amount
from calcdoc.mechanics.combinations import Action, Combination, combinations
from calcdoc.note import Departure, Note
from calcdoc.sources import DBN_LOADS
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue import climate
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.clauses.combinations import PSI_SHORT, PSI_SNOW, PSI_WIND
from calcdoc.structures.loads.keys import site
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, sizes
from calcdoc.structures.timber.clauses import base
from calcdoc.structures.timber.clauses.material import settled, unit_weight
from calcdoc.structures.timber.clauses.sizes import Size, usual_first
from calcdoc.structures.timber.clauses.strength import Rectangle
from calcdoc.structures.timber.drawings.frame import frame_moments, frame_scheme
from calcdoc.structures.timber.drawings.sections import timber_section
from calcdoc.structures.timber.elements.frame_column import column, frame
from calcdoc.structures.timber.elements.frame_column.frame import SNOW, WIND, Actions, Wind

_DEEPEST_RATIO, _MOST_DEPTHS = 6, 40
_PSI = amount(PSI_SHORT.number).named("psi", "коефіцієнт сполучення двох короткочасних навантажень")
_WIND_AT_RIDGE = Departure(
    "вітровий тиск беруть на рівні гребеня як для споруди з періодом власних коливань понад 0,25 с", DBN_LOADS.at()
)
_LEADING_ACTION = Departure("сніг і вітер по черзі беруть повністю")


class Weights(NamedTuple):
    roof: Value
    snow: Value
    wall: Value
    own: Value


class FrameColumn(Element):
    """A column of a single-bay frame: two equal glulam columns, fixed at the base and tied by a hinged beam.

    The force in the beam is the one redundant. It is found for the wind on the walls, the wind above the columns
    and the walls' weight, which hangs outside each column at mid-height. Every combination is checked for
    compression with bending and buckling about both axes (EN 1995-1-1, 6.3.2 and 6.3.3), with the k_mod of its
    shortest action; snow and wind are short-term. The section is the lightest that passes, in whole laminations, no
    shallower than 1/16 to 1/14 of the height, no narrower than `beam_width` and no shallower than `bearing`. Out of
    the frame's plane the column is as free as in it unless `bracing_spacing` gives the distance between braces. The
    sway is checked only against a given `deflection_limit`. Wind pressure is uniform over the height, and wind on
    the roof's slopes is left out. `M_base`, `N_base`, `N_max`, `N_G` and `lambda_y` are what `timber/column-base`
    needs; `end_bearing: true` adds its check of the column's end, so that the selected section suits the base.

    As taught, snow and wind together take a factor of 0.9, and the height factor is that of a stiff building at the
    top of the column. `method: code` takes each action in turn as the leading one, with ψ0 of 0.5 for snow and 0.6
    for wind (EN 1990), and the height factor at the ridge for a natural period above 0.25 s. That nearly doubles
    the wind. A selected section passes by both methods. In a project, a base that refers to the column's forces is
    selected for the code's forces too; a base calculated apart knows only those that you type.
    """

    title = "Розрахунок клеєної колони поперечної рами"
    task = (
        "Потрібно визначити зусилля в однопрольотній рамі з колонами, жорстко закріпленими у фундаментах і шарнірно "
        "з’єднаними з балкою покриття, та перевірити міцність і стійкість колони з клеєної деревини."
    )

    span: Value = quantity("l", "Проліт рами", "м", usual=(6, 30))
    spacing: Value = quantity("B", "Крок рам", "м", usual=(2, 8))
    height: Value = quantity("H", "Висота колони", "м", usual=(2.5, 10), at_most=30)
    permanent_load: Value = keys.roof_load("Характеристична вага покриття з балкою")
    city: City | None = site.city(default=None)
    snow_load: Value | None = keys.snow()
    wind_load: Value | None = quantity(
        "W_0", "Характеристичний вітровий тиск", "кПа", default=None, usual=(0.3, 0.8), basis="characteristic"
    )
    terrain: str = choice("Тип місцевості", climate.TERRAINS, default="II")
    height_factor: Value | None = quantity("C_h", "Коефіцієнт висоти споруди", default=None, usual=(0.2, 2))
    windward_factor: Value = quantity("c_a", "Аеродинамічний коефіцієнт навітряної стіни", default="0,8", at_most=2)
    leeward_factor: Value = quantity(
        "c_p", "Аеродинамічний коефіцієнт завітряної стіни (відсмоктування)", default="0,6", sign="non-negative"
    )
    roof_height: Value = quantity("h_1", "Висота будівлі над верхом колони", "м", usual=(0.3, 5), sign="non-negative")
    wall_load: Value = quantity(
        "g_wall",
        "Вага стіни з ригелями",
        "кН/м²",
        default="0,8 кН/м²",
        usual=(0, 3),
        sign="non-negative",
        basis="characteristic",
    )
    wall_thickness: Value = quantity("t_wall", "Товщина стіни", "мм", default="150 мм", usual=(40, 500))
    parapet: Value = quantity("h_2", "Висота стіни над верхом колони", "м", usual=(0, 3), sign="non-negative")
    timber: Timber = keys.glulam_class()
    service_class: str = keys.service()
    width: Value | None = quantity("b", "Ширина перерізу", "мм", usual=(100, 400), auto=True)
    depth: Value | None = quantity("h", "Висота перерізу", "мм", usual=(150, 1400), auto=True)
    lamination: Value = keys.board_layer()
    beam_width: Value | None = quantity("b_b", "Ширина балки покриття", "мм", default=None, usual=(100, 300))
    bearing: Value | None = quantity("l_b", "Довжина спирання балки", "мм", default=None, usual=(100, 600))
    length_factor: Value = quantity("mu", "Коефіцієнт розрахункової довжини", default="2,2", usual=(2, 2.5))
    bracing_spacing: Value | None = quantity(
        "l_1", "Відстань між розкріпленнями з площини рами", "м", default=None, usual=(0.5, 10)
    )
    end_bearing: bool = flag("Перевіряти зминання торця в базі", listed=False)
    gamma_G: Value = keys.permanent_factor()
    gamma_Q: Value = keys.variable_factor()
    deflection_limit: Value | None = keys.deflection_ratio("delta_u", "прогин верху колони від вітру")

    def verify(self) -> None:
        keys.snow_of(self.city, self.snow_load)
        keys.verify_laminations(self.depth, self.lamination)
        if self.city is None and self.wind_load is None:
            raise CalculationError("задайте місто (city) або вітровий тиск (wind_load)")
        if self.leeward_factor > self.windward_factor:
            raise CalculationError("відсмоктування не може перевищувати тиск на навітряну стіну", "leeward_factor")
        if self.bracing_spacing and self.bracing_spacing > self.height:
            raise CalculationError("відстань між розкріпленнями більша за висоту колони", "bracing_spacing")

    def unused(self) -> set[str]:
        return {"terrain"} if self.height_factor else set()

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "вітер уздовж будівлі, вітер на схили покриття та внутрішній тиск",
            "в’язі між колонами, кріплення балки та базу колони",
            "граничну гнучкість колони та вогнестійкість",
        )
        note.select(self.options(), self.check_column)

    @property
    def height_ratio(self) -> int:
        H = self.height.to("м")
        return 16 if H <= 4 else 15 if H <= 5 else 14

    def widths(self) -> list[Quantity]:
        if self.width:
            return [self.width]
        if not self.beam_width:
            return sizes("glulam_width")
        least = self.beam_width.to("мм")
        return [amount(least, "мм"), *(b for b in sizes("glulam_width") if b.to("мм") > least)]

    def options(self) -> list[Size]:
        t = self.lamination.to("мм")
        least = max(2, math.ceil(round(self.height.to("мм") / self.height_ratio / t, 6)))
        counts = range(least, least + _MOST_DEPTHS)
        depths = [self.depth] if self.depth else [amount(round(n * t, 3), "мм") for n in counts]
        return usual_first((Size(b, h) for b in self.widths() for h in depths), lambda ratio: ratio <= _DEEPEST_RATIO)

    def check_column(self, note: Note, size: Size) -> None:
        section = self.cross_section(note, size)
        note.section("Навантаження на раму")
        weights, wind = self.weights(note, section), self.wind(note)
        picture = frame_scheme(self.span, self.height, wind, weights)
        note.figure("scheme", picture, "Розрахункова схема рами", lead="Усі навантаження на схемі характеристичні")
        actions, F = self.analyse(note, section, weights, wind)

        note.section("Сполучення навантажень")
        forces, (N, M, Q, _) = frame.combine(note, actions, self.gamma_G, self.combinations(note))
        note.result(N, M, Q)

        note.section("Гнучкість колони")
        lengths = self.lengths(note)
        capacity = column.check_column(note, self.timber, self.service_class, section, lengths, forces, Q)
        self.sway(note, section, F, wind.w_a)
        M_base, N_base = column.base_forces(note, forces, capacity)
        if self.end_bearing:
            k_c, f_c, A, W = capacity
            note.text("Переріз колони має задовольняти й умову зминання торця в базі.")
            base.check_end_bearing(note, base.amplified_moment(note, M_base, N_base, k_c, f_c, A), N, A, W, f_c)

    def cross_section(self, note: Note, size: Size) -> Rectangle:
        note.section("Переріз колони")
        with note.units("Н", "мм"):
            note.step("h_req", self.height / self.height_ratio, "Орієнтовна висота перерізу з умови гнучкості")
            if self.depth:
                h, n = self.depth, note.step("n", self.depth / self.lamination, "Кількість дощок у перерізі")
            else:
                count = round(size.h.to("мм") / self.lamination.to("мм"))
                n = note.accept("n", amount(count), "Кількість дощок, прийнята за результатами перевірок")
                h = note.step("h", n * self.lamination, "Висота перерізу")
        section = Rectangle(settled(note, "b", size.b, "Прийнята ширина перерізу"), h)
        note.adopt("section", "Переріз колони", f"{section}, {self.timber}, дощок – {n}")
        picture = timber_section(section.b.to("мм"), h.to("мм"), self.lamination.to("мм"))
        note.figure("section", picture, "Переріз колони", lead="У площині рами колона згинається відносно осі $y$")
        if self.beam_width:
            name, advice = "Розміщення балки по ширині колони", "збільшити ширину перерізу колони"
            note.check("seat-width", section.b >= self.beam_width, name, advice=advice, limit=True)
        if self.bearing:
            advice = "збільшити висоту перерізу колони"
            note.check(
                "seat", h >= self.bearing, "Розміщення опори балки по висоті перерізу", advice=advice, limit=True
            )
        return section

    def weights(self, note: Note, section: Rectangle) -> Weights:
        l, B, H = self.span, self.spacing, self.height
        return Weights(
            note.step("P_roof", self.permanent_load * B * l / 2, "Навантаження на колону від покриття"),
            note.step("P_snow", keys.snow_of(self.city, self.snow_load) * B * l / 2, "Навантаження від снігу"),
            note.step("P_wall", self.wall_load * B * (H + self.parapet), "Навантаження від стіни"),
            note.step("P_self", section.b * section.h * H * unit_weight(note, self.timber), "Власна вага колони"),
        )

    def wind(self, note: Note) -> Wind:
        W_0 = self.wind_load or (self.city.W_0 if self.city else None)
        assert W_0 is not None
        if self.height_factor:
            C_h = self.height_factor
        elif not note.by_code(_WIND_AT_RIDGE):
            note.text("Вітровий тиск вважаємо сталим по висоті й беремо на рівні верху колони як для жорсткої споруди.")
            C_h = climate.height_factor(note, self.height, self.terrain, is_flexible=False, key="height")
        else:
            note.text("Вітровий тиск беремо на рівні гребеня, вважаючи період власних коливань більшим за 0,25 с.")
            z = note.step("z", self.height + self.roof_height, "Висота будівлі")
            C_h = climate.height_factor(note, z, self.terrain, is_flexible=True, key="roof_height")
        w_a = note.step("w_a", W_0 * C_h * self.windward_factor * self.spacing, "Тиск вітру на навітряну колону")
        w_p = note.step("w_p", W_0 * C_h * self.leeward_factor * self.spacing, "Відсмоктування на завітряній колоні")
        W_a = note.step("W_a", w_a * self.roof_height, "Вітрова сила вище колони з навітряного боку")
        return Wind(
            w_a, w_p, W_a, note.step("W_p", w_p * self.roof_height, "Вітрова сила вище колони із завітряного боку")
        )

    def analyse(self, note: Note, section: Rectangle, weights: Weights, wind: Wind) -> tuple[Actions, Value]:
        note.section("Статичний розрахунок рами")
        note.text(
            "Рама один раз статично невизначувана. За зайве невідоме беремо поздовжнє зусилля в ригелі, який вважаємо "
            "нестисливим, і знаходимо його окремо від кожного характеристичного навантаження. Балка спирається по осі "
            "колони, а стіна прилягає до її зовнішньої грані."
        )
        H = self.height
        by_wind, F, M_p = frame.wind_effect(note, wind, H)
        e = note.step("e", (self.wall_thickness + section.h) / 2, "Ексцентриситет ваги стіни")
        by_wall = frame.wall_effect(note, weights.wall, e, H)
        N_G = note.step("N_G", weights.roof + weights.wall + weights.own, "Поздовжня сила від постійних навантажень")
        note.figure(
            "moments",
            frame_moments(frame.moment_diagrams(H, wind, by_wind, M_p, by_wall)),
            "Епюри характеристичних моментів у колонах, кН·м",
            lead="У навітряній колоні моменти від вітру та від ваги стіни додаються, тому далі перевіряємо її",
        )
        return Actions(N_G, weights.snow, by_wall, by_wind), F

    def combinations(self, note: Note) -> list[Combination]:
        gamma = self.gamma_Q
        factors = f"Постійні навантаження множимо на {self.gamma_G:=}, змінні – на {gamma:=}"
        if not note.by_code(_LEADING_ACTION):
            note.text(f"{factors}, а за одночасної дії снігу й вітру – ще й на коефіцієнт сполучення {_PSI:=}.")
            return combinations([[Action.of(SNOW, _PSI, gamma)], [Action.of(WIND, _PSI, gamma)]])
        note.text(f"{factors}; супутнє навантаження зменшуємо: сніг – на {PSI_SNOW:=}, вітер – на {PSI_WIND:=}.")
        return combinations([[Action.of(SNOW, PSI_SNOW, gamma)], [Action.of(WIND, PSI_WIND, gamma)]], has_leading=True)

    def lengths(self, note: Note) -> column.Lengths:
        with note.units("Н", "мм"):
            l_y = note.step("l_ef,y", self.length_factor * self.height, "Розрахункова довжина в площині рами")
            if self.bracing_spacing:
                l_z = note.step("l_ef,z", self.bracing_spacing, "Розрахункова довжина з площини рами")
            else:
                phrase = "З площини рами колону не розкріплено, тому розрахункова довжина"
                l_z = note.step("l_ef,z", l_y, phrase, meaning="розрахункова довжина з площини рами")
        return column.Lengths(l_y, l_z, self.bracing_spacing or self.height)

    def sway(self, note: Note, section: Rectangle, F: Value, w: Value) -> None:
        if self.deflection_limit is None:
            note.unchecked("горизонтальне переміщення верху колони (не задано граничного значення)")
            return
        note.section("Перевірка жорсткості")
        H, I = self.height, section.inertia(note)
        with note.units("Н", "мм"):
            formula = (F * H**3 / 3 + w * H**4 / 8) / (self.timber.E_mean * I)
            u = note.step("u", formula, "Переміщення верху колони від характеристичного вітру")
            limit = note.step("u_lim", H * self.deflection_limit, "Граничне переміщення")
        note.check("sway", u <= limit, "Переміщення верху колони", advice="збільшити висоту перерізу")
