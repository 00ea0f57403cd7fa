"""The end span of a continuous precast girder with ledges, between a wall and a column."""

import math
from typing import NamedTuple

from calcdoc.formula import Quantity, Value, amount
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import Reinforced
from calcdoc.structures.concrete.clauses.girder_sizes import trial_height, trial_width
from calcdoc.structures.concrete.clauses.schedule import END_COVER
from calcdoc.structures.concrete.elements.girder import forces, strength
from calcdoc.structures.concrete.elements.girder.detailing import Cages
from calcdoc.structures.concrete.elements.girder.forces import Forces, Shape
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.elements.girder.materials import Lengths, Materials
from calcdoc.structures.concrete.elements.girder.service import InService, service_moments

_METHOD = BASICS_MANUAL.at("п. 1.2.4")
_SHARES = [amount(share) for share in ("0,75", "0,8", "0,85", "0,9", "0,95", "1")]
_HEIGHT_STEP, _MOST_HEIGHT_STEPS = 50, 10
_DEEPEST_HINGE = amount("0,4")


class Choice(NamedTuple):
    """A height, and the share of the support moment that is left after redistribution."""

    height: Quantity
    share: Quantity


class Strong(NamedTuple):
    shape: Shape
    length: Value
    forces: Forces
    span: Reinforced
    support: Reinforced
    xi: Value
    service: InService | None


class Girder(GirderData):
    """The end girder of a precast floor, by sections 1.2.4–1.2.7 and 1.3.4–1.3.7 of the basics manual.

    The girder is pinned on a wall (support A) and continuous over columns (B and on), in 2 to 5 spans that are all
    taken equal to the end one. The coefficients of three load patterns come from the equation of three moments and
    are rounded to three decimals, as in handbooks. Steel is designed in the span and at the column's face, links in
    the two end quarters and in the middle, and the inner row of span bars and the support bars are curtailed by the
    material diagram; `curtailed_bars: thicker` puts the thicker bars in that row, as the manual's example does.
    `building` sets the usual ledges, column and gap; a civil girder is notched at the column. The ledges' cage is
    nominal. A height that is left open starts from `trial_height`, or the usual share of the span, and grows until
    the checks hold and the compression zone at the support is within 0,4 of the effective depth. The live load's
    factor is 1,2, or 1,3 under 2 kN/m².

    `serviceability: XC1`, or another exposure class, with `characteristic_permanent_load`, adds the checks of cracks
    in the span and at the column, and of deflection; the bars and the height are then selected for them too. Their
    moments are elastic, so the support often needs more steel than strength asks after redistribution. Deflection
    comes from the span's greatest curvature with the factor 5/48 of a simple span, which is on the safe side.

    The manual keeps 0,75 of the support moment and 0,9 of the span moment, adds the resistances of concrete and
    links, and weighs only the girder's lower part. It gives no length for the run of a curtailed bar, so the
    customary V/(2·q_sw) + 5·d_s, at least 20·d_s, is used. With `method: code` the span moment follows from
    equilibrium, redistribution is limited by ductility, the links carry all the shear, the whole section is weighed,
    cover is at least a bar's diameter, and a curtailed bar runs on by the shift and a full anchorage length.
    """

    title = "Розрахунок збірного ригеля крайнього прольоту"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів і законструювати крайній проліт збірного "
        "нерозрізного залізобетонного ригеля з полицями, який спирається на стіну (опора A) та колону (опора B)."
    )
    example = "concrete/girder-civil"

    def calculate(self, note: Note) -> None:
        if not self.serviceability:
            note.unchecked("прогин і ширину розкриття тріщин")
        note.unchecked(
            "ригелі середніх прольотів",
            "стик ригеля з колоною, консоль колони та зминання кладки під опорою",
            f"полиці ригеля й арматуру, якою навантаження підвішено до ребра{' та до підрізки' * bool(self.h_n)}",
            "анкерування робочої арматури на опорах",
            "захисний шар за умовами довговічності й вогнестійкості",
            "міцність під час підіймання, перевезення та монтажу",
        )
        note.section("Розміри ригеля")
        b, h, share = self.choose_sizes(note)
        shape, length, design_forces, span, support, _, service = self.normal_sections(note, b, h, share)

        note.section("Розрахунок міцності похилих перерізів")
        webs = strength.inclined_sections(note, self, design_forces, span, support)

        note.section("Епюра матеріалів")
        cages = self.curtail(note, Materials(self, shape, design_forces, span, support, webs), length)

        if service:
            service.check(note, span, support)

        note.section("Конструювання ригеля")
        cages.describe(note)
        cages.draw(note)

        note.section("Специфікація арматури")
        note.result(cages.schedule(note))

    def choose_sizes(self, note: Note) -> tuple[Value, Value, Quantity]:
        first = self.height or self.trial_height or trial_height(note, self.span, self.usual, "h_0", self.ledge_depth)
        if not self.height and first.to("мм") < self.least_height:
            lowest = amount(math.ceil(self.least_height / _HEIGHT_STEP) * _HEIGHT_STEP, "мм")
            first = note.accept("h_min", lowest, "Найменша висота, за якої вміщуються полиці та переріз на опорі")
        self.verify_height(first)
        b = self.width or trial_width(note, first)
        choice = self.choose(note, b, first)
        if not self.height and choice.height > first:
            service = ", тріщини чи прогин завеликі" if self.serviceability else ""
            note.text(
                f"За попередньої висоти переріз недостатньо міцний{service} або стиснута зона на опорі глибша за "
                "$0,4*d$, тому висоту збільшуємо."
            )
        h = self.height or note.accept("h", choice.height, "Висота ригеля")
        note.adopt("section", "Переріз ребра ригеля", f"{b.converted('мм')} × {h.converted('мм')}")
        return b, h, choice.share

    def choose(self, note: Note, b: Value, first: Quantity) -> Choice:
        """The lowest that suffices, with the most redistribution; the lowest strong one if none will serve."""
        shares: list[Quantity] = _SHARES if note.method == "code" else _SHARES[:1]
        shares = [self.support_moment_factor] if self.support_moment_factor else shares
        if self.height and len(shares) == 1:
            return Choice(self.height, shares[0])
        lowest_strong = None
        for step in range(1 if self.height else _MOST_HEIGHT_STEPS + 1):
            options = [Choice(amount(first.to("мм") + step * _HEIGHT_STEP, "мм"), share) for share in shares]
            for option in options:
                failed = self.shortcomings(note, b, option, in_service=False)
                if not failed:
                    lowest_strong = lowest_strong or option
                    if not self.serviceability or not (failed := self.shortcomings(note, b, option, in_service=True)):
                        return option
                # Less redistribution relieves the span, but only loads the support further.
                if not all(id == "support.redistribution" or id.startswith("span.") for id in failed):
                    break
        return lowest_strong or options[-1]

    def shortcomings(self, note: Note, b: Value, choice: Choice, *, in_service: bool) -> set[str]:
        """The failed checks that a deeper section or less redistribution could cure."""

        def attempt(note: Note) -> None:
            h = choice.height.named("h", "висота ригеля")
            strong = self.normal_sections(note, b, h, choice.share, in_service=in_service)
            if not self.height:
                note.require("hinge", strong.xi <= _DEEPEST_HINGE, "Висота стиснутої зони на опорі")
                shear.truss_model(note, strong.forces.V_B, strong.support.section, self.concrete)
                if strong.service:
                    strong.service.check(note, strong.span, strong.support)

        curable = {"compression_zone", "hinge", "struts", "redistribution"} | (set() if self.height else {"bending"})
        failed = (check.id for check in note.trial(attempt).failed)
        return {id for id in failed if id.rpartition(".")[2] in curable or id.startswith("service.")}

    def normal_sections(self, note: Note, b: Value, h: Value, share: Quantity, *, in_service: bool = True) -> Strong:
        shape = forces.cross_section(note, self, b, h)
        c, gap = self.bearing, self.size("gap", self.usual.gap)
        with note.units("кН", "мм"):
            phrase = "Розрахунковий проліт, від середини спирання на стіну до осі колони"
            l_0 = note.step(
                "l_0",
                self.span - self.wall_offset + c / 2,
                phrase,
                unit="м",
                source=_METHOD,
                meaning="Розрахунковий проліт",
            )
            length = note.step("l_r", l_0 + c / 2 - self.h_c / 2 - gap, "Конструктивна довжина ригеля")

        note.section("Навантаження на ригель")
        loads = forces.line_loads(note, self, shape)

        note.section("Статичний розрахунок")
        note.text(
            "Ригель розраховуємо як нерозрізну балку: на стіну він спирається шарнірно, а над колонами нерозрізність "
            "забезпечує зварювання закладних деталей. Усі прольоти приймаємо рівними крайньому.",
            _METHOD,
        )
        note.subsection("Зусилля в пружній стадії")
        elastic = forces.elastic_forces(note, self, l_0, loads)
        note.subsection("Перерозподіл зусиль")
        design_forces = forces.redistribute(note, self, l_0, loads, elastic, share)
        service = None
        if self.serviceability and in_service:
            service = service_moments(note, self, self.serviceability, shape, l_0, loads, elastic)

        note.section("Розрахунок міцності нормальних перерізів")
        note.subsection("Переріз у прольоті")
        note.text("Полиці лежать у нижній частині ригеля, тому переріз розраховуємо як прямокутний завширшки $b$.")
        span = strength.span_steel(note, self, shape, design_forces, service.check_span if service else None)
        note.subsection("Переріз на опорі B")
        support, xi = strength.support_steel(
            note, self, shape, design_forces, service.check_support if service else None
        )
        return Strong(shape, length, design_forces, span, support, xi, service)

    def curtail(self, note: Note, design: Materials, length: Value) -> Cages:
        note.subsection("Несуча здатність перерізів")
        resistances = design.resistances(note)

        note.subsection("Обрив прольотної арматури")
        with note.units("кН", "мм"):
            full_depth = length - self.notch_length if self.h_n else length
            lengths = Lengths(length, note.step("l_k", full_depth - 2 * END_COVER, "Довжина каркаса Кр1"))
        row = design.cut_row(note, resistances.lowest, lengths)

        note.subsection("Обрив опорної арматури")
        support = design.cut_support(note, resistances.top, lengths)
        if note.method == "manual":
            note.remark(
                "Довжини заведення $w$ у методичних рекомендаціях немає, тому її прийнято за практичним правилом. За "
                "нормами вона складається зі зсуву епюри моментів і довжини анкерування й зазвичай більша",
                EN_CONCRETE.at("п. 9.2.1.3"),
            )
        return Cages(design, lengths, resistances, row, support)
