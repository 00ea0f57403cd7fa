"""One rectangular or T section in bending."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import quantity
from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bar_design import check_maximum_steel, outer_axis
from calcdoc.structures.concrete.clauses.bars import (
    BarLayout,
    arrange,
    bar_area,
    beam_bars,
    check_bar_spacing,
    check_cover,
    without_hopeless,
)
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.sections import beam_section
from calcdoc.structures.concrete.elements.section.compression_steel import (
    concrete_forces,
    doubly_reinforced_capacity,
    required_areas,
)
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.element import Element


class Steel(NamedTuple):
    tension: BarLayout
    compression: BarLayout | None = None

    def __str__(self) -> str:
        return str(self.tension) + (f" зі стиснутою арматурою {self.compression}" if self.compression else "")


class BentSection(Element):
    """Design or check of a rectangular section, or a T with its flange in compression.

    Without `bars` the element finds the area needed and the lightest bars that fit in one or two rows. Where
    αm > αR it adds compression steel, at the stress that its strain gives. With `bars` it finds the capacity, and
    checks it if there is a `moment`. The stress block is 0.8x deep at f_cd, bars displace no concrete, and the
    compression zone is limited to ξR·d, which errs on the safe side for an over-reinforced section.
    `flange_width` is the effective width. `method: code` changes nothing.
    """

    title = "Розрахунок міцності нормального перерізу"
    task = "Потрібно розрахувати за міцністю нормальний переріз залізобетонного елемента, що працює на згин."

    moment: Value | None = quantity(
        "M_Ed", "Розрахунковий згинальний момент", "кН·м", default=None, usual=(1, 5000), basis="design"
    )
    width: Value = quantity("b", "Ширина перерізу (ребра)", "мм", usual=(80, 1500))
    height: Value = quantity("h", "Висота перерізу", "мм", usual=(100, 2000))
    flange_width: Value | None = quantity(
        "b_eff", "Розрахункова ширина стиснутої полиці", "мм", default=None, usual=(200, 4000)
    )
    flange_thickness: Value | None = quantity("h'_f", "Товщина полиці", "мм", default=None, usual=(25, 400))
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Розтягнута арматура")
    bar_axis: Value | None = quantity(
        "a", "Відстань від розтягнутої грані до центра арматури", "мм", usual=(15, 150), auto=True
    )
    compression_bars: Bars | None = bar_set("Стиснута арматура")
    compression_bar_axis: Value | None = quantity(
        "a'", "Відстань від стиснутої грані до центра стиснутої арматури", "мм", usual=(15, 100), auto=True
    )

    def verify(self) -> None:
        if self.moment is None and self.bars is None:
            raise CalculationError(
                "задайте момент (moment), щоб підібрати арматуру, або стержні (bars), щоб знайти несучу здатність"
            )
        if (self.flange_width is None) != (self.flange_thickness is None):
            key = "flange_width" if self.flange_width else "flange_thickness"
            raise CalculationError("для полиці потрібні обидва ключі: flange_width і flange_thickness", key)
        if self.flange_width and self.flange_width <= self.width:
            raise CalculationError(f"полиця має бути ширшою за ребро {self.width}", "flange_width")
        if self.flange_thickness and self.flange_thickness >= self.height:
            raise CalculationError(f"полиця має бути тоншою за висоту перерізу {self.height}", "flange_thickness")
        if self.height < amount("60 мм"):
            raise CalculationError("переріз нижчий за 60 мм; перевірте одиницю виміру", "height")
        for key in ("bar_axis", "compression_bar_axis"):
            if (axis := getattr(self, key)) and axis >= self.height / 2:
                raise CalculationError("стержні мають лежати ближче до своєї грані, ніж до середини перерізу", key)
        for key in ("bars", "compression_bars"):
            if bars := getattr(self, key):
                bars.steel(self.rebar, key)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність похилих перерізів",
            "прогин і ширину розкриття тріщин",
            "захисний шар за умовами довговічності й вогнестійкості",
        )
        note.section("Робоча висота та арматура")
        with note.units("кН", "см"):
            steel = note.select(self.options(), self.design)
        if steel.compression:
            note.unchecked("закріплення стиснутих стержнів хомутами")
        self.draw(note, steel)

    def placed(self, layout: BarLayout, axis: Value | None) -> BarLayout:
        return layout.at_axis(axis) if axis else layout

    def options(self) -> list[Steel]:
        """Lightest first. Tension bars too low in the section for the concrete alone get compression bars."""
        upper = None
        if self.compression_bars:
            upper = self.placed(arrange(self.compression_bars, self.width), self.compression_bar_axis)
        if self.bars:
            return [Steel(self.placed(arrange(self.bars, self.width), self.bar_axis), upper)]
        assert self.moment
        least = (self.moment / (self.rebar.f_yd * (self.height - (self.bar_axis or amount("25 мм"))))).to("мм²")
        hopeful = without_hopeless(beam_bars(self.width, self.rebar), lambda layout: layout.area, least)
        layouts = [self.placed(layout, self.bar_axis) for layout in hopeful]
        options = [Steel(layout, upper or self.compression_steel(layout)) for layout in layouts]
        return sorted(options, key=lambda steel: sum(layout.area for layout in steel if layout))

    @property
    def outline(self) -> Outline:
        width, thickness = self.flange_width, self.flange_thickness
        return Outline(self.width, self.height, Flange(width, thickness) if width and thickness else None)

    def compression_steel(self, tension: BarLayout) -> BarLayout | None:
        """The lightest row that makes up what the concrete lacks, found off the record."""
        assert self.moment
        concrete, rebar = self.concrete, tension.bars.steel(self.rebar)
        d = amount((self.height - (self.bar_axis or tension.axis)).to("мм"), "мм").named("d", "")
        x_R = d * concrete.eps_cu3 / (concrete.eps_cu3 + rebar.f_yd / rebar.E_s)
        lack = (self.moment - concrete_forces(x_R, self.outline.section(d), concrete)[1]).to("Н·мм")
        if lack <= 0:
            return None
        greatest, x, depth = (rebar.E_s * concrete.eps_cu3).to("МПа"), x_R.to("мм"), d.to("мм")

        def is_enough(row: BarLayout) -> bool:
            a = (self.compression_bar_axis or row.axis).to("мм")
            stress = min(greatest * (1 - a / x), row.bars.steel(self.rebar).f_yd_compression.to("МПа"))
            return stress * row.area * (depth - a) >= 1.002 * lack

        rows = beam_bars(self.width, self.rebar, most_rows=1)
        return self.placed(next(filter(is_enough, rows), rows[-1]), self.compression_bar_axis)

    def design(self, note: Note, steel: Steel) -> Steel:
        concrete, rebar, upper = self.concrete, steel.tension.bars.steel(self.rebar), steel.compression
        a = self.bar_axis or note.accept("a", steel.tension.axis, "Відстань від розтягнутої грані до центра арматури")
        if a >= self.height / 2:
            raise CalculationError("розтягнута арматура не вміщується в нижній половині перерізу", "height")
        section = self.outline.section(note.step("d", self.height - a, "Робоча висота перерізу"))
        xi_R = bending.limit_depth(note, concrete, rebar)
        a_c, rebars = None, (rebar, upper.bars.steel(self.rebar) if upper else rebar)
        if upper:
            phrase = "Відстань від стиснутої грані до центра стиснутої арматури"
            a_c = self.compression_bar_axis or note.accept("a'", upper.axis, phrase)
        required = None
        if self.moment and not (self.bars or self.compression_bars):
            required = self.required(note, self.moment, section, xi_R, a_c, rebars)

        A_s = self.adopt(note, "bars", "A_s", steel.tension, "розтягнуту")
        A_c = self.adopt(note, "compression_bars", "A'_s", upper, "стиснуту") if upper else None
        if required:
            advice = "збільшити розміри перерізу"
            note.check(
                "steel_area",
                A_s >= required,
                "Площа розтягнутої арматури",
                yes="арматури достатньо",
                advice=advice,
                limit=True,
            )
        note.section("Несуча здатність перерізу")
        if A_c and a_c:
            M_Rd = doubly_reinforced_capacity(note, (A_s, A_c), a_c, xi_R, section, concrete, rebars)
        else:
            M_Rd = bending.moment_capacity(
                note, "M_Rd", A_s, section, concrete, rebar, "Несуча здатність перерізу", xi_R
            )
        note.result(M_Rd)
        if self.moment:
            advice = "збільшити площу арматури, розміри перерізу або клас бетону"
            yes = "міцність нормального перерізу забезпечено"
            note.check("bending", self.moment <= M_Rd, "Міцність нормального перерізу", yes=yes, advice=advice)
        self.check_detailing(note, steel, section, A_s, A_c)
        return steel

    def required(
        self, note: Note, M: Value, section: Section, xi_R: Value, a_c: Value | None, rebars: tuple[Rebar, Rebar]
    ) -> Value:
        concrete = self.concrete
        alpha_R = note.step("alpha_R", 0.8 * xi_R * (1 - 0.4 * xi_R), "Граничний відносний момент")
        if a_c is None:
            note.result(area := bending.required_steel(note, M, section, concrete, rebars[0], alpha_R))
            return area
        needed = "бетону стиснутої зони недостатньо, і потрібна стиснута арматура"
        at_limit = "бетон стиснутої зони працює на межі, тому ставимо стиснуту арматуру"
        if section.flange is None:
            alpha = note.step("alpha_m", M / (concrete.f_cd * section.b * section.d**2), "Відносний момент")
            note.decide(alpha > alpha_R, needed, at_limit)
        x_R = note.step("x_R", xi_R * section.d, "Гранична висота стиснутої зони")
        moment = concrete_forces(x_R, section, concrete)[1]
        M_R = note.step("M_R", moment, "Найбільший момент, який сприймає бетон стиснутої зони", unit="кН·м")
        if section.flange:
            note.decide(M > M_R, needed, at_limit)
        note.result(*(areas := required_areas(note, M, x_R, M_R, a_c, section, concrete, rebars)))
        return areas[0]

    def adopt(self, note: Note, key: str, name: str, layout: BarLayout, which: str) -> Value:
        bars, rows = f"{layout.bars} {self.rebar}", " у два ряди" * (len(layout.rows) > 1)
        note.text(f"{'Перевіряємо задану' if getattr(self, key) else 'Приймаємо'} {which} арматуру {bars}{rows}.")
        note.adopt(key, self.specs()[key].label, bars)
        return bar_area(note, name, layout.bars, f"Площа {which[:-1]}ої арматури", "s" if key == "bars" else "c")

    def check_detailing(self, note: Note, steel: Steel, section: Section, A_s: Value, A_c: Value | None) -> None:
        note.section("Конструктивні вимоги")
        bending.check_minimum_steel(note, A_s, section.b, section.d, self.concrete, self.rebar)
        check_maximum_steel(note, A_c if A_c and A_c > A_s else A_s, self.outline)
        faces = (("tension", "розтягнутої", steel.tension), ("compression", "стиснутої", steel.compression))
        for name, which, layout in faces:
            if layout:
                if steel.compression:
                    note.text(f"Перевіряємо розміщення стержнів {layout.bars} біля {which} грані.")
                with note.scope(name, f"біля {which} грані"):
                    check_bar_spacing(note, layout, self.width)
                    check_cover(
                        note, outer_axis(layout), layout.bars, "збільшити відстань від грані до центра арматури"
                    )

    def draw(self, note: Note, steel: Steel) -> None:
        height = self.height.to("мм")
        rows = steel.tension.drawn(self.rebar)
        if steel.compression:
            rows += steel.compression.drawn(self.rebar, under=height)
        flange = None
        if self.flange_width and self.flange_thickness:
            flange = self.flange_width.to("мм"), self.flange_thickness.to("мм")
        drawing = draw_sections(beam_section(Contour(self.width.to("мм"), height, flange), rows))
        note.figure("section", drawing, "Переріз із робочою арматурою", lead="Розтягнуту грань показано внизу")
