"""A precast beam that carries a wall between the footings of columns."""

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, choice, group, quantity
from calcdoc.formula import Expr, Value, amount, maximum, minimum
from calcdoc.mechanics.beams import uniform_forces, uniform_moment
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bar_design import Reinforced
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.plain_beam import PlainBeam
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.sections import BarRow, beam_section
from calcdoc.structures.concrete.elements.foundation_beam.drawing import arching_wall
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT
from calcdoc.structures.loads.keys.reliability import reliability_factor

_METHOD = CONCRETE_LECTURES.at("п. 3.13")
_WALLS = {"masonry": "з цегли або каменів", "blocks": "з великих блоків", "panels": "з панелей"}
_TOP_BAR, _TOP_AXIS = 10, 30

Forces = tuple[Value, Value]


class Opening(Inputs):
    sill: Value = quantity("h_1", "Висота кладки від балки до прорізу", "м", usual=(0, 6), sign="non-negative")
    lintel_top: Value = quantity("h_2", "Висота від балки до верху перемички", "м", usual=(1, 10))

    def verify(self) -> None:
        if self.lintel_top <= self.sill:
            raise CalculationError("верх перемички має бути вищим за низ прорізу", "lintel_top")


class FoundationBeam(Element):
    """A simply supported foundation beam without prestress, while its wall is laid and in service.

    It follows section 3.13 of the lectures on reinforced concrete. Fresh masonry loads the beam to a third of the
    span in summer, the whole span in winter, and half the span for large blocks; a low opening raises that belt to
    the top of its lintel. Openings are not deducted. A wall of panels has no such stage.

    In service the whole wall bears on the beam. The lectures give no pressure diagram, so the load is uniform, which is
    safe, unless `pressure_length` gives the length of the triangles through which a solid, hardened wall arches onto
    the supports; such a wall is at least half as high as the span. The section is a rectangle or a T; enter a trapezium
    by its smaller width and give `self_weight`.

    Links, once needed, carry the whole shear, so `method: code` changes nothing. The bars lie at the least cover that
    bond needs; a beam in the ground needs more, which `bar_axis` gives.
    """

    title = "Розрахунок фундаментної балки"
    task = (
        "Потрібно розрахувати за міцністю збірну залізобетонну балку, яка вільно спирається на фундаменти колон і "
        "несе стіну."
    )

    length: Value = quantity("l", "Довжина балки", "м", usual=(4, 12))
    bearing: Value = quantity("c", "Довжина спирання", "мм", default="300 мм", usual=(150, 600))
    width: Value = quantity("b", "Ширина ребра", "мм", usual=(150, 520), at_most=1500)
    height: Value = quantity("h", "Висота перерізу", "мм", usual=(300, 600))
    flange_width: Value | None = quantity("b_eff", "Ширина полиці", "мм", default=None, usual=(250, 600))
    flange_thickness: Value | None = quantity("h'_f", "Товщина полиці", "мм", default=None, usual=(60, 200))
    self_weight: Value | None = quantity(
        "g_b,k", "Характеристична вага 1 м балки", "кН/м", usual=(1, 8), auto=True, basis="characteristic"
    )
    wall: str = choice("Стіна", _WALLS, default="masonry")
    season: str = choice("Кладку ведуть", {"summer": "улітку", "winter": "узимку заморожуванням"}, default="summer")
    block_height: Value | None = quantity("h_bl", "Висота ряду блоків", "м", default=None, usual=(0.5, 3))
    wall_thickness: Value = quantity("t", "Товщина стіни", "мм", usual=(120, 640))
    wall_height: Value = quantity("H_w", "Висота стіни, що спирається на балку", "м", usual=(1, 20))
    wall_unit_weight: Value = quantity(
        "rho_wall", "Питома вага стіни", "кН/м³", default="18 кН/м³", usual=(5, 25), basis="characteristic"
    )
    opening: Opening | None = group("Проріз над балкою", Opening, default=None)
    pressure_length: Value | None = quantity(
        "a_p", "Довжина епюри тиску стіни від осі опори", "м", default=None, usual=(0.6, 4)
    )
    gamma_f: Value = quantity(
        "gamma_f", "Коефіцієнт надійності за навантаженням", default="1,1", usual=(1.1, 1.35), basis="factor"
    )
    gamma_n: Value = reliability_factor()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Робоча арматура")
    bar_axis: Value | None = quantity(
        "a_s", "Відстань від розтягнутої грані до центра ваги стержнів", "мм", usual=(30, 100), auto=True
    )
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А240С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 300), auto=True)

    def unused(self) -> set[str]:
        return {"masonry": {"block_height"}, "blocks": {"season"}, "panels": {"season", "block_height", "opening"}}[
            self.wall
        ]

    def verify(self) -> None:
        if self.length <= 2 * self.bearing:
            raise CalculationError("балка має бути довшою за обидві площадки спирання", "length")
        if self.height < amount("200 мм") or self.width < amount("100 мм"):
            raise CalculationError("переріз має бути не меншим за 100 мм × 200 мм; перевірте одиниці виміру")
        if (self.flange_width is None) != (self.flange_thickness is None):
            raise CalculationError("для таврового перерізу задайте обидва ключі: flange_width і flange_thickness")
        if self.flange_width and self.flange_width <= self.width:
            raise CalculationError(f"полиця має бути ширшою за ребро {self.width}", "flange_width")
        if self.flange_thickness and self.flange_thickness > self.height / 2:
            raise CalculationError("полиця має бути не товщою за половину висоти перерізу", "flange_thickness")
        if self.bar_axis and self.bar_axis >= self.height / 2:
            raise CalculationError("робоча арматура має лежати в нижній половині перерізу", "bar_axis")
        if self.wall == "blocks" and self.block_height is None:
            raise CalculationError("для стіни з блоків задайте висоту їхнього ряду block_height", "wall")
        if self.pressure_length and self.pressure_length > (self.length - self.bearing) / 2:
            raise CalculationError("епюра тиску має бути не довшою за половину прольоту", "pressure_length")
        if self.pressure_length and (self.opening or self.wall == "panels"):
            raise CalculationError("трикутні епюри тиску придатні лише для кладки без прорізів", "pressure_length")
        if self.pressure_length and self.wall_height < (self.length - self.bearing) / 2:
            raise CalculationError(
                "стіна, нижча за половину прольоту, не утворює склепіння; вилучіть цей ключ", "pressure_length"
            )
        if self.bars:
            self.bars.steel(self.rebar, "bars")
        if self.links:
            self.links.steel(self.link_rebar, "links")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "прогин, ширину розкриття тріщин і анкерування арматури на опорах",
            "зминання кладки над опорами й бетону під балкою",
            "захисний шар за умовами довговічності",
            "міцність під час підіймання, перевезення та монтажу",
        )
        flange = (
            Flange(self.flange_width, self.flange_thickness) if self.flange_width and self.flange_thickness else None
        )
        note.section("Проліт і власна вага")
        l_0 = note.step("l_0", self.length - self.bearing, "Розрахунковий проліт")
        area = self.width * self.height
        if flange:
            area += (flange.width - self.width) * flange.thickness
        g_k = self.self_weight or note.step("g_b,k", CONCRETE_WEIGHT * area, "Характеристична вага 1 м балки")
        g = note.step("g_b", self.gamma_n * self.gamma_f * g_k, "Розрахункова вага 1 м балки")
        weight = self.gamma_n * self.gamma_f * self.wall_unit_weight * self.wall_thickness
        wall = note.step("g_w", weight, "Розрахункова вага 1 м² стіни")
        stages = [
            *([self.erection(note, l_0, g, wall)] if self.wall != "panels" else []),
            self.service(note, l_0, g, wall),
        ]

        note.section("Розрахунок міцності нормального перерізу")
        if len(stages) > 1:
            note.text("Балку розраховуємо на більше із зусиль стадії зведення (індекс 1) і стадії експлуатації (2).")
        M = note.step("M_Ed", maximum(*(M for M, _ in stages)), "Розрахунковий згинальний момент")
        beam = PlainBeam(self.width, self.height, self.concrete, self.rebar, flange, self.bar_axis)
        steel = beam.select_bars(note, M, self.bars)
        note.adopt("bars", "Робоча арматура", steel)

        note.section("Розрахунок міцності похилого перерізу")
        V = note.step("V_Ed", maximum(*(V for _, V in stages)), "Розрахункова поперечна сила")
        links = beam.select_links(note, V, steel, self.link_rebar, self.links, self.link_spacing)
        note.adopt("links", "Поперечна арматура", links)
        note.result(M, V)
        self.detail(note, steel, links)

    def fresh_belt(self, note: Note, l_0: Value) -> Expr:
        if self.wall == "blocks":
            assert self.block_height
            note.text("Блоки тиснуть на балку поясом заввишки половину прольоту, але не менше за один ряд.", _METHOD)
            belt = maximum(l_0 / 2, self.block_height)
        elif self.season == "winter":
            note.text("Під час відтавання кладка тисне на балку поясом, висота якого дорівнює прольоту.", _METHOD)
            belt = l_0
        else:
            note.text("Незатверділа літня кладка тисне на балку поясом заввишки третину прольоту.", _METHOD)
            belt = l_0 / 3
        if self.opening and note.decide(
            self.opening.sill < l_0 / 3,
            "враховуємо також кладку до верху перемички, у запас не віднімаючи прорізу",
            "проріз на навантаження не впливає",
        ):
            return maximum(belt, self.opening.lintel_top)
        return belt

    def erection(self, note: Note, l_0: Value, g: Value, wall: Value) -> Forces:
        note.section("Стадія зведення стіни")
        belt = note.step("h_w", minimum(self.fresh_belt(note, l_0), self.wall_height), "Висота поясу кладки")
        q = note.step("q_1", g + wall * belt, "Навантаження на балку під час зведення")
        with note.scope("erection"):
            return uniform_forces(note, q, l_0, ("M_1", "V_1"))

    def service(self, note: Note, l_0: Value, g: Value, wall: Value) -> Forces:
        note.section("Стадія експлуатації")
        if not (a := self.pressure_length):
            note.text("У запас вважаємо, що вся вага стіни рівномірно розподілена по прольоту.")
            q = note.step("q_2", g + wall * self.wall_height, "Навантаження на балку від повної висоти стіни")
            with note.scope("service"):
                return uniform_forces(note, q, l_0, ("M_2", "V_2"))
        note.text("Затверділа стіна працює як склепіння й тисне на балку біля опор за трикутними епюрами.")
        P = note.step("P_w", wall * self.wall_height * l_0 / 2, "Вага стіни, що припадає на одну опору")
        peak = note.step("p_0", 2 * P / a, "Найбільша ордината епюри тиску")
        with note.scope("service"):
            M = note.step("M_2", P * a / 3 + uniform_moment(g, l_0), "Згинальний момент у середині прольоту")
            V = note.step("V_2", P + g * l_0 / 2, "Поперечна сила на опорі")
            lead = "За цими значеннями будуємо епюри зусиль"
            note.figure("scheme", arching_wall(l_0, a, peak, g, M, V), "Схема балки у стадії експлуатації", lead=lead)
        return M, V

    def detail(self, note: Note, steel: Reinforced, links: Links) -> None:
        note.section("Конструювання балки")
        h, cages = self.height.to("мм"), len(links.legs.diameters)
        top = BarRow(h - _TOP_AXIS, [_TOP_BAR] * cages, f"{Bars.of(cages, _TOP_BAR)} А240С")
        labels = (f"{links.legs} {links.rebar}", f"крок {links.spacing}")
        section = beam_section(steel.outline.contour(), [*steel.layout.drawn(self.rebar), top], labels, cages)
        lead = "Балку армуємо зварними каркасами; їхні верхні стержні монтажні, і в розрахунку їх не враховано"
        note.figure("section", draw_sections(section), "Армування балки", lead=lead)
