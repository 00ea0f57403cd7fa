"""A concrete roof arch with a tie."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, quantity
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.note import Cell, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import columns, eccentric, slender_member
from calcdoc.structures.concrete.clauses.eccentric import Demand
from calcdoc.structures.concrete.clauses.second_order import C_0
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.sections import BarRow, beam_section
from calcdoc.structures.concrete.keys.face_bars import verify_face_bars
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, effective_creep_key, rebar_class
from calcdoc.structures.element import Element
from calcdoc.structures.frames.drawings.arches import Curve, arch_scheme
from calcdoc.structures.frames.elements.tied_arch import arch
from calcdoc.structures.frames.elements.tied_arch.arch import Axis, Scheme, SectionForces

_METHOD = CONCRETE_LECTURES.at("п. 3.10")
_SCHEMES = {"full": "сніг на всьому прольоті", "half": "сніг на лівій половині"}
_NEGLIGIBLE = 1e-3

Place = tuple[Value, Value, Value]
Critical = tuple[str, str, SectionForces]


class TiedArch(Element):
    """The thrust and the forces of a two- or three-hinged tied arch under snow on all and on half of its span.

    It follows section 3.10 of the lectures on reinforced concrete (formulas 3.24 to 3.28). The axis is a parabola or
    a circular arc, and the section a constant rectangle. Loads are design values on a metre of plan, and
    `permanent_load` includes the arch's own weight. For two hinges the factor k of the thrust is found by the force
    method from `tie_area`, or is given as `thrust_factor`, or else takes the lectures' preliminary 0.9. Prestress,
    creep and shrinkage do not enter the thrust.

    With `rebar`, the arch is also reinforced equally at top and bottom for the sections of extreme moment and the
    support, with the moments magnified over the lectures' effective length. `method: code` takes the concrete's
    stiffness from EN 1992-1-1. The tie is a separate element: pass `H_max` to `prestress/tie`.
    """

    title = "Розрахунок арки із затяжкою"
    task = "Потрібно визначити розпір і зусилля в перерізах залізобетонної кроквяної арки із затяжкою."

    span: Value = quantity("L", "Розрахунковий проліт", "м", usual=(12, 60))
    rise: Value = quantity("f", "Стріла підйому", "м", usual=(1.5, 12))
    axis: str = choice("Обрис осі", {"parabola": "квадратна парабола", "circle": "дуга кола"}, default="parabola")
    hinges: Value = count("n_h", "Кількість шарнірів", 2, 3, default="2")
    width: Value = quantity("b", "Ширина перерізу арки", "мм", usual=(200, 700), at_most=3000)
    height: Value = quantity("h", "Висота перерізу арки", "мм", usual=(400, 1600))
    permanent_load: Value = quantity(
        "g", "Розрахункове постійне навантаження з вагою арки", "кН/м", usual=(5, 100), basis="design"
    )
    snow_load: Value = quantity(
        "s", "Розрахункове снігове навантаження", "кН/м", usual=(0, 40), sign="non-negative", basis="design"
    )
    tie_area: Value | None = quantity("A_t", "Площа перерізу затяжки", "см²", default=None, usual=(5, 3000))
    tie_modulus: Value | None = quantity("E_t", "Модуль пружності затяжки", "МПа", default=None, usual=(2e4, 2.1e5))
    thrust_factor: Value | None = quantity("k", "Коефіцієнт розпору", usual=(0.85, 1), at_most=1, auto=True)
    divisions: Value = count("n", "Кількість ділянок у таблицях зусиль", 2, 20, default="8")
    concrete: Concrete = concrete_class()
    rebar: Rebar | None = rebar_class(default=None)
    bars: Bars | None = bar_set("Поздовжня арматура арки")
    bar_axis: Value = quantity("a", "Відстань від грані до осі стержнів", "мм", default="50 мм", usual=(30, 80))
    creep: Value = effective_creep_key()

    def unused(self) -> set[str]:
        elastic = {"tie_area", "tie_modulus", "thrust_factor"} if self.hinges.number == 3 else set()
        return elastic | (set() if self.rebar else {"bar_axis", "creep"})

    def verify(self) -> None:
        if not self.span / 20 <= self.rise <= self.span / 3:
            raise CalculationError("методика придатна для стріли підйому від 1/20 до 1/3 прольоту", "rise")
        if (self.tie_area is None) != (self.tie_modulus is None):
            raise CalculationError("задайте обидві характеристики затяжки: tie_area і tie_modulus")
        if self.tie_area and self.thrust_factor:
            self.exactly_one("tie_area", "thrust_factor")
        if self.rebar:
            verify_face_bars(self.bars, self.rebar, self.bar_axis, self.width, self.height)
        elif self.bars:
            raise CalculationError("до стержнів додайте клас арматури rebar", "bars")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "затяжку, підвіски й опорні вузли",
            "похилі перерізи арки, її стійкість із площини та тріщиностійкість"
            if self.rebar
            else "міцність і стійкість арки",
            "зусилля від вітру, снігових мішків, попереднього напруження, усадки й повзучості",
        )
        note.section("Вісь арки та розпір")
        L, f = self.span, self.rise
        radius = note.step("r", (L**2 + 4 * f**2) / (8 * f), "Радіус осі") if self.axis == "circle" else None
        axis = Axis(L, f, radius, has_crown_hinge=self.hinges.number == 3)
        schemes = self.schemes(note, self.factor(note, axis))
        places = self.places(note, axis)
        critical: list[Critical] = []
        curves: list[Curve] = []
        for number, (id, scheme) in enumerate(schemes.items(), 1):
            note.section(f"Зусилля за схемою {number}: {_SCHEMES[id]}")
            with note.scope(id):
                peaks = self.extremes(note, axis, scheme)
                support = self.tabulate(note, axis, scheme, places, number)
            critical += [(f"{id}.{aim}", f"схема {number}, {x} від опори", forces) for aim, x, forces in peaks]
            if not scheme.half:
                critical.append((f"{id}.support", f"схема {number}, опора", support))
            marks = [((x.to("м"), forces.M.to("кН·м")), format_number(forces.M.number)) for _, x, forces in peaks]
            curves += [(f"$M_{number}$, кН·м", arch.moment_curve(axis, scheme), marks)] if peaks else []
        self.summarise(note, axis, curves, critical)
        if self.rebar:
            self.reinforce(note, axis, critical, self.rebar)

    def factor(self, note: Note, axis: Axis) -> Value:
        if self.hinges.number == 3:
            return note.accept("k", "1", "Коефіцієнт розпору статично визначної тришарнірної арки")
        if self.tie_area and self.tie_modulus:
            tie = self.tie_modulus, self.tie_area
            return arch.thrust_factor(note, axis, self.concrete.E_cm, (self.width, self.height), tie)
        if self.thrust_factor:
            return self.thrust_factor
        k = note.accept("k", "0,9", "Попередній коефіцієнт впливу пружних деформацій на розпір", _METHOD)
        note.remark(
            "За жорсткої затяжки цей коефіцієнт ближчий до одиниці: розпір і від’ємні моменти більші, а додатні "
            "моменти менші. Після добору затяжки розрахунок потрібно повторити з її перерізом."
        )
        return k

    def schemes(self, note: Note, k: Value) -> dict[str, Scheme]:
        L, f, g, s = self.span, self.rise, self.permanent_load, self.snow_load
        q = note.step("q", g + s, "Повне навантаження за схемою 1, зі снігом на всьому прольоті")
        source = CONCRETE_LECTURES.at("формула (3.25)")
        H = note.step("H_max", k * q * L**2 / (8 * f), "Найбільший розпір, який розтягує затяжку", source=source)
        R = note.step("R_max", q * L / 2, "Найбільша опорна реакція")
        note.result(H, R)
        schemes = {"full": Scheme(q, None, R, H, is_funicular=self.axis == "parabola" and k.number == 1)}
        if s.number:
            note.text(
                "За схемою 2 сніг лежить на лівій половині прольоту й через симетрію арки дає половину свого розпору."
            )
            H = note.step("H_2", k * (g + s / 2) * L**2 / (8 * f), "Розпір за схемою 2")
            schemes["half"] = Scheme(g, s, note.step("R_2", (g / 2 + 3 * s / 8) * L, "Ліва реакція за схемою 2"), H)
        return schemes

    def places(self, note: Note, axis: Axis) -> list[Place]:
        places = []
        for index in range(int(self.divisions.number) + 1):
            with note.scope(f"section_{index}"):
                along = self.span if index == self.divisions.number else index * self.span / self.divisions
                x = note.step("x", along, "Відстань від лівої опори", quiet=True)
                places.append((x, *arch.geometry(note, axis, x, quiet=True)))
        rows: list[list[Cell]] = [[str(index), x.converted("м"), y, phi] for index, (x, y, phi) in enumerate(places)]
        head = ("Переріз", "$x$, м", "$y$, м", "$phi$, °")
        note.table("Координати перерізів", head, rows, lead="Проліт ділимо на рівні ділянки, починаючи від лівої опори")
        return places

    def extremes(self, note: Note, axis: Axis, scheme: Scheme) -> list[tuple[str, Value, SectionForces]]:
        curve, peaks = arch.moment_curve(axis, scheme), []
        noise = _NEGLIGIBLE * (scheme.H * self.rise).to("кН·м")
        for aim, sign, words in (("sagging", 1, "додатного"), ("hogging", -1, "від’ємного")):
            at, M = max(curve, key=lambda point: round(sign * point[1], 6))
            if sign * M > noise and not scheme.is_funicular:
                with note.scope(aim):
                    x = note.found("x", at, "м", f"Відстань від лівої опори до перерізу найбільшого {words} моменту")
                    place = (x, *arch.geometry(note, axis, x, quiet=False))
                    peaks.append((aim, x, arch.section_forces(note, axis, scheme, place, quiet=False)))
        if not peaks:
            note.text("Вісь арки збігається з кривою тиску, тому згинальних моментів практично немає.")
        return peaks

    def tabulate(self, note: Note, axis: Axis, scheme: Scheme, places: list[Place], number: int) -> SectionForces:
        """Returns the forces at the left support."""
        note.text("Поперечну силу обчислюємо для прикладу на лівій опорі.")
        found = []
        for index, place in enumerate(places):
            with note.scope(f"section_{index}"):
                forces = arch.section_forces(note, axis, scheme, place, quiet=True)
                found.append((forces, arch.shear_force(note, scheme, place[2], forces.V_0, quiet=bool(index))))
        note.table(
            f"Зусилля в арці за схемою {number}",
            ("Переріз", "$M_0$, кН·м", "$V_0$, кН", "$M$, кН·м", "$N$, кН", "$V$, кН"),
            [[str(index), *forces, V] for index, (forces, V) in enumerate(found)],
            lead="Зусилля обчислюємо в усіх перерізах; додатний момент розтягує нижню грань, додатна сила $N$ стискає",
        )
        return found[0][0]

    def summarise(self, note: Note, axis: Axis, curves: list[Curve], critical: list[Critical]) -> None:
        note.section("Епюри та найбільші зусилля")
        at, L = axis.shape(), self.span.to("м")
        outline = [(L * index / 40, at(L * index / 40)[0]) for index in range(41)]
        drawing = arch_scheme(
            outline, (self.permanent_load, self.snow_load), curves, has_crown_hinge=axis.has_crown_hinge
        )
        lead = "Моменти відкладаємо з боку розтягнутої грані; індекс біля моменту – це номер схеми"
        note.figure("scheme", drawing, "Схема арки з одностороннім снігом та епюри моментів", lead=lead)
        moments = sorted((forces.M for _, _, forces in critical), key=lambda M: M.number)
        heaviest = max((forces.N for _, _, forces in critical), key=lambda N: N.number)
        note.result(
            note.step("M_max", moments[-1], "Найбільший додатний момент", quiet=True),
            note.step("M_min", moments[0], "Найбільший від’ємний момент", quiet=True),
            note.step("N_max", heaviest, "Найбільша поздовжня сила", quiet=True),
        )

    def reinforce(self, note: Note, axis: Axis, critical: list[Critical], rebar: Rebar) -> None:
        note.section("Розрахунок міцності арки")
        arc = note.found("l_a", axis.integral(lambda x, y, phi: 1), "м", "Довжина дуги арки")
        l_0 = note.step(
            "l_0", (0.54 if self.hinges.number == 2 else 0.59) * arc, "Розрахункова довжина", source=_METHOD
        )
        options = [self.bars] if self.bars else columns.face_bars(self.width, self.bar_axis, rebar)
        bars = note.select(options, lambda note, bars: self.strength(note, bars, rebar, l_0, critical))
        h, a, row = self.height.to("мм"), self.bar_axis.to("мм"), Bars.of(len(bars.diameters) // 2, bars.diameters[0])
        rows = [BarRow(level, row.diameters, f"{row} {rebar}") for level in (a, h - a)]
        drawing = draw_sections(beam_section(Contour(self.width.to("мм"), h), rows))
        note.figure("section", drawing, "Поздовжня арматура арки", lead="Армування однакове по всій довжині арки")

    def strength(self, note: Note, bars: Bars, rebar: Rebar, l_0: Value, critical: list[Critical]) -> Bars:
        note.text(f"{'Перевіряємо' if self.bars else 'Приймаємо'} арматуру {bars} {rebar}, порівну вгорі й унизу.")
        note.adopt("bars", "Поздовжня арматура арки", f"{bars} {rebar}")
        sides = self.width, self.height
        steel = eccentric.two_faces(note, bars, sides, self.bar_axis, self.concrete, rebar)
        demands = [Demand(id, place, forces.N, forces.M) for id, place, forces in critical]
        slender_member.check_in_plane(note, steel, l_0, (self.creep, C_0), demands, "Міцність арки")
        return bars
