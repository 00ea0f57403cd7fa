"""The end span of a continuous precast girder with ledges, between a wall and a column."""

import math
from functools import partial
from typing import NamedTuple

from calcdoc.formula import Quantity, Value, amount
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.clauses.bar_design import Reinforced
from calcdoc.structures.concrete.clauses.girder_sizes import trial_height, trial_width
from calcdoc.structures.concrete.clauses.schedule import END_COVER
from calcdoc.structures.concrete.elements.girder import forces, strength
from calcdoc.structures.concrete.elements.girder.detailing import Cages
from calcdoc.structures.concrete.elements.girder.forces import Elastic, Forces, Loads, Shape, Share
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.elements.girder.materials import Lengths, Materials
from calcdoc.structures.concrete.elements.girder.service import InService, service_moments

_METHOD = BASICS_MANUAL.at("п. 1.2.4")
_SIZE_STEP, _MOST_HEIGHT_STEPS, _MOST_WIDTH_STEPS = 50, 10, 4


class Size(NamedTuple):
    """`widening` is what the web has beyond its trial width, in mm. An elastic girder has no redistribution."""

    height: Quantity
    widening: int = 0
    is_elastic: bool = False

    def __str__(self) -> str:
        wider = f", ширший за попередній на {amount(self.widening, 'мм')}," if self.widening else ""
        moments = "без перерозподілу" if self.is_elastic else "з перерозподілом"
        return f"ригель заввишки {self.height.converted('мм')}{wider} {moments} моментів"


class Loaded(NamedTuple):
    """The girder before its moments are redistributed."""

    shape: Shape
    length: Value
    l_0: Value
    loads: Loads
    elastic: Elastic


class Strong(NamedTuple):
    shape: Shape
    length: Value
    forces: Forces
    span: Reinforced
    support: Reinforced
    service: InService | None


class Girder(GirderData):
    """The end girder of a precast floor, by sections 1.2.4–1.2.7 and 1.3.4–1.3.7 of the basics manual.

    The girder is pinned on a wall (support A) and continuous over columns (B and on), in 2 to 5 spans that are all
    taken equal to the end one. The coefficients of three load patterns come from the equation of three moments and
    are rounded to three decimals, as in handbooks. Steel is designed in the span and at the column's face, links in
    the two end quarters and in the middle, and the inner row of span bars and the support bars are curtailed by the
    material diagram; `curtailed_bars: thicker` puts the thicker bars in that row, as the manual's example does.
    `building` sets the usual ledges, column and gap; a civil girder is notched at the column. The ledges' cage is
    nominal. The live load's factor is 1,2, or 1,3 under 2 kN/m².

    What is left open is selected to pass both methods. The height starts from `trial_height`, or the usual share of
    the span, and grows by 50 mm, ten times at most; after that an open width grows by up to 200 mm. At each size the
    share of the support moment is the least of 0,75, 0,8 … 0,95 that the code allows. Where redistribution would cost
    more than one such step, the girder keeps its elastic moments, in the span too. `support_moment_factor: 0,75`
    keeps the manual's share, and the size then grows to suit it. Curtailed bars end where both methods let them.

    `serviceability: XC1`, or another exposure class, with `characteristic_permanent_load`, adds the checks of cracks
    in the span and at the column, and of deflection; the bars and the height are then selected for them too. Their
    moments are elastic, so the support often needs more steel than strength asks after redistribution. Deflection
    comes from the span's greatest curvature with the factor 5/48 of a simple span, which is on the safe side.

    The manual keeps 0,75 of the support moment and 0,9 of the span moment, adds the resistances of concrete and
    links, and weighs only the girder's lower part. It gives no length for the run of a curtailed bar, so the
    customary V/(2·q_sw) + 5·d_s, at least 20·d_s, is used. By the code the span moment follows from equilibrium,
    redistribution is limited by ductility, the links carry all the shear, the whole section is weighed, cover is at
    least a bar's diameter, and a curtailed bar runs on by the shift and a full anchorage length.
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
        first = self.first_height(note)
        shape, length, design_forces, span, support, service = note.select(
            self.sizes(first), partial(self.normal_sections, first), later=self.look_ahead
        )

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

    def first_height(self, note: Note) -> Value:
        first = self.height or self.trial_height or trial_height(note, self.span, self.usual, "h_0", self.ledge_depth)
        if not self.height and first.to("мм") < self.least_height:
            lowest = amount(math.ceil(self.least_height / _SIZE_STEP) * _SIZE_STEP, "мм")
            first = note.accept("h_min", lowest, "Найменша висота, за якої вміщуються полиці та переріз на опорі")
        self.verify_height(first)
        return first

    def sizes(self, first: Quantity) -> list[Size]:
        """Redistribution is what the manual teaches, so it is worth one step of size, but no more."""
        steps = range(1 if self.height else _MOST_HEIGHT_STEPS + 1)
        heights = [amount(first.to("мм") + step * _SIZE_STEP, "мм") for step in steps]
        widenings = [] if self.width else [step * _SIZE_STEP for step in range(1, _MOST_WIDTH_STEPS + 1)]
        smallest, *greater = [*map(Size, heights), *(Size(heights[-1], widening) for widening in widenings)]
        if self.support_moment_factor:
            is_elastic = self.support_moment_factor.number == 1
            return [size._replace(is_elastic=is_elastic) for size in (smallest, *greater)]
        ordered, previous = [smallest], smallest
        for size in greater:
            ordered += [size, previous._replace(is_elastic=True)]
            previous = size
        return [*ordered, previous._replace(is_elastic=True)]

    def normal_sections(self, first: Value, note: Note, size: Size) -> Strong:
        girder = self.load(note, self.adopt_size(note, first, size))
        note.subsection("Перерозподіл зусиль")
        shares = [Share(amount(1))] if size.is_elastic else strength.shares(self, girder.shape, girder.elastic)
        return note.select(shares, partial(self.reinforce, girder))

    def look_ahead(self, note: Note, girder: Strong) -> None:
        """The later checks that a greater section could mend."""
        strength.inclined_sections(note, self, girder.forces, girder.span, girder.support, strongest=True)
        if girder.service:
            girder.service.check(note, girder.span, girder.support)

    def adopt_size(self, note: Note, first: Value, size: Size) -> Shape:
        b = self.width or trial_width(note, first, "b_0" if size.widening else "b")
        grown = ["висоту"] * bool(size.height > first) + ["ширину ребра"] * bool(size.widening)
        if grown:
            note.text(f"За попередніх розмірів ригель не задовольняє всіх умов, тому {' та '.join(grown)} збільшуємо.")
        if size.widening:
            b = note.accept("b", amount(b.to("мм") + size.widening, "мм"), "Ширина ребра ригеля")
        h = self.height or note.accept("h", size.height, "Висота ригеля")
        note.adopt("section", "Переріз ребра ригеля", f"{b.converted('мм')} × {h.converted('мм')}")
        return forces.cross_section(note, self, b, h)

    def load(self, note: Note, shape: Shape) -> Loaded:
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
        return Loaded(shape, length, l_0, loads, forces.elastic_forces(note, self, l_0, loads))

    def reinforce(self, girder: Loaded, note: Note, share: Share) -> Strong:
        shape, length, l_0, loads, elastic = girder
        design_forces = forces.redistribute(note, self, l_0, loads, elastic, share)
        service = None
        if self.serviceability:
            service = service_moments(note, self, self.serviceability, shape, l_0, loads, elastic)

        note.section("Розрахунок міцності нормальних перерізів")
        note.subsection("Переріз у прольоті")
        note.text("Полиці лежать у нижній частині ригеля, тому переріз розраховуємо як прямокутний завширшки $b$.")
        span = strength.span_steel(note, self, shape, design_forces, service.check_span if service else None)
        note.subsection("Переріз на опорі B")
        support = strength.support_steel(note, self, shape, design_forces, service.check_support if service else None)
        return Strong(shape, length, design_forces, span, support, service)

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
        return Cages(design, lengths, resistances, row, support)
