"""A precast slab with two longitudinal ribs, simply supported on the ledges of girders."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import quantity, rows
from calcdoc.formula import Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import bending, shear
from calcdoc.structures.concrete.clauses.bars import BarLayout, arrange, as_bars, bar_area, beam_bars, check_cover
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.cracking import Member
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.precast_slabs import (
    JOINT,
    WIRE,
    Seat,
    bar_length,
    flange_mesh,
    imposed_load,
    own_weight,
    slab_forces,
)
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.serviceability import check_serviceability
from calcdoc.structures.concrete.clauses.serviceable_bars import select_serviceable
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.sections import BarRow
from calcdoc.structures.concrete.elements.ribbed_slab import flange as slab_flange
from calcdoc.structures.concrete.elements.ribbed_slab.drawing import ribbed_section, t_section
from calcdoc.structures.concrete.elements.ribbed_slab.flange import MESH_AXIS, NOMINAL_MESH, FlangeStrip
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.monolithic import slab_bar_set
from calcdoc.structures.concrete.keys.serviceability import Serviceability, serviceability_group
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import floor_loads
from calcdoc.structures.loads.keys.floor import Layer, live_load_factor_key, live_load_key, self_weight_factor_key

_METHOD = BASICS_MANUAL.at("п. 1.3.3")
_RIBS, _CLOSEST_WIRES = 2, 50
_TOP_BAR, _TOP_REBAR, _TOP_AXIS = 12, "А240С", 25
_CAGE_ENDS = amount("50 мм")


class Shape(NamedTuple):
    """`b_f` is the real width of the flange, and `flange` the part of it that works."""

    b_f: Value
    b_w: Value
    flange: Flange


class Bent(NamedTuple):
    layout: BarLayout
    section: Section
    member: Member


class RibbedSlab(Element):
    """A precast channel slab with no prestress, by sections 1.3.1–1.3.3 of the basics manual.

    The two ribs and the flange act as one T-section, simply supported between the middles of its bearings. Each rib
    holds one welded cage, with one bar or, if that is too little, two above each other; links keep one spacing over
    the whole length. An own weight that is left open is the manual's 2,4 kN/m², or that of the section if it is over
    5 % more. The live load's factor is 1,2, or 1,3 under 2 kN/m². `serviceability: XC1`, or another exposure class,
    adds the checks of cracks and deflection, and selected bars then satisfy them too where any bars can.

    The manual adds the resistance of the links to that of the concrete, lets a given `bar_axis` leave less cover
    than a bar's diameter, and gives the flange a nominal mesh, on which the note remarks if it is too weak.
    `method: code` allows none of this, and designs the flange as a strip simply supported on the two ribs, with no
    cross ribs. `flange_bars`, such as `Ø5/100`, fixes the wires across the slab and has them checked by either method.
    """

    title = "Розрахунок ребристої плити перекриття"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів збірну залізобетонну П-подібну плиту без "
        "попереднього напруження, ребра якої вільно спираються на полиці ригелів."
    )

    span: Value = quantity("l", "Відстань між осями ригелів", "м", usual=(3, 9))
    width: Value = quantity("b_n", "Номінальна ширина плити", "м", usual=(0.9, 3), at_most=6)
    height: Value = quantity("h", "Висота плити", "мм", default="350 мм", usual=(250, 500))
    flange_thickness: Value = quantity("h'_f", "Товщина полиці", "мм", default="50 мм", usual=(30, 100))
    rib_width: Value = quantity("b_r", "Середня ширина одного ребра", "мм", default="80 мм", usual=(60, 160))
    girder_width: Value = quantity("b", "Ширина ребра ригеля", "мм", default="250 мм", usual=(150, 600))
    bearing: Value = quantity("c", "Довжина спирання плити", "мм", default="120 мм", usual=(60, 250))
    gap: Value = quantity(
        "Delta", "Зазор між плитою та ригелем", "мм", default="30 мм", usual=(0, 60), sign="non-negative"
    )
    layers: list[Layer] = rows("Шари підлоги", Layer, default=[])
    self_weight: Value | None = quantity("g_pl", "Власна вага плити", "кН/м²", usual=(1.5, 4), auto=True)
    self_weight_factor: Value = self_weight_factor_key()
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Робоча арматура обох ребер")
    bar_axis: Value | None = quantity(
        "a", "Відстань від низу ребер до центра ваги стержнів", "мм", usual=(20, 80), auto=True
    )
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А240С")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 300), auto=True)
    flange_bars: SlabBars | None = slab_bar_set("Робочі стержні сітки полиці")
    serviceability: Serviceability | None = serviceability_group()

    @property
    def seat(self) -> Seat:
        return Seat(self.span, self.girder_width, self.bearing, self.gap)

    def verify(self) -> None:
        if not self.seat.has_room:
            raise CalculationError("між ригелями не залишається місця для плити; перевірте одиницю виміру", "span")
        if self.width <= 2 * (JOINT + self.rib_width):
            raise CalculationError("між ребрами не залишається місця для полиці", "width")
        if self.flange_thickness >= self.height / 2:
            raise CalculationError(f"полиця має бути тоншою за половину висоти плити {self.height}", "flange_thickness")
        if self.flange_thickness < 2 * MESH_AXIS:
            raise CalculationError("щоб укрити сітку, полиця має бути не тоншою за 30 мм", "flange_thickness")
        if self.flange_bars:
            find_rebar(WIRE).of_diameter(self.flange_bars.diameter, "flange_bars")
            if self.flange_bars.spacing < _CLOSEST_WIRES:
                raise CalculationError(f"крок стержнів сітки має бути не меншим за {_CLOSEST_WIRES} мм", "flange_bars")
        if self.bar_axis and self.bar_axis >= self.height / 2:
            raise CalculationError("робочі стержні мають лежати в нижній половині плити", "bar_axis")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
            if len(self.bars.diameters) > 2 * _RIBS or any(n % _RIBS for n, _ in as_bars(self.bars.diameters).groups):
                message = "обидва ребра армують однаково, одним або двома стержнями: 2Ø22 або 2Ø20 + 2Ø18"
                raise CalculationError(message, "bars")
        if self.links:
            self.links.steel(self.link_rebar, "links")
            if self.links.diameters != self.links.diameters[:1] * _RIBS:
                raise CalculationError("у перерізі два однакові поперечні стержні, наприклад 2Ø6", "links")

    def calculate(self, note: Note) -> None:
        if not self.serviceability:
            note.unchecked("прогин і ширину розкриття тріщин")
        note.unchecked(
            "анкерування робочої арматури на опорах",
            "захисний шар за умовами довговічності й вогнестійкості",
            "міцність під час підіймання, перевезення та монтажу",
        )
        note.section("Навантаження на перекриття")
        h_f = self.flange_thickness
        area = (self.width - JOINT) * h_f + 2 * self.rib_width * (self.height - h_f)
        slab = own_weight(note, self.self_weight, "2,4 кН/м²", area, self.width, self.self_weight_factor)
        loads = floor_loads(note, self.layers, slab, imposed_load(self.live_load, self.live_load_factor))
        l_0, _, M, V = slab_forces(note, loads, self.seat, self.width)
        shape = self.design_section(note, l_0)

        def serve(note: Note, bent: Bent) -> None:
            if self.serviceability:
                permanent, variable = loads.g_k * self.width, loads.v_k * self.width
                check_serviceability(note, self.serviceability, l_0, permanent, variable, bent.member)

        note.section("Розрахунок міцності нормального перерізу")
        bent = select_serviceable(
            note,
            self.bar_options(M),
            lambda note, layout: self.bend(note, M, shape, layout),
            serve if self.serviceability else None,
        )
        layout, section, A_s = bent.layout, bent.section, bent.member.A_s

        note.section("Розрахунок міцності похилого перерізу")
        V_c = shear.concrete_shear(note, section, A_s, self.concrete)
        options = shear.link_options(
            self.link_rebar, _RIBS, layout.bars.diameters[0], section.d, fixed=self.links, spacing=self.link_spacing
        )
        links = shear.select_links(note, V, V_c, section, self.concrete, options, welded_to=layout.bars)
        note.adopt("links", "Поперечна арматура", links)
        strip = FlangeStrip(shape.b_f - shape.b_w, h_f, loads.q, slab, self.concrete)
        mesh = self.design_flange(note, strip)
        serve(note, bent)

        note.section("Конструювання плити")
        self.detail(note, shape, layout, links, mesh, strip)

        note.section("Специфікація арматури")
        self.schedule(note, shape, layout, links, mesh or NOMINAL_MESH)

    def design_section(self, note: Note, l_0: Value) -> Shape:
        note.section("Розрахунковий переріз")
        note.text("П-подібний переріз замінюємо тавровим із полицею в стиснутій зоні.", _METHOD)
        with note.units("кН", "см"):
            b_f = note.step("b_f", self.width - JOINT, "Фактична ширина полиці")
            b_w = note.step("b_w", 2 * self.rib_width, "Сумарна ширина ребер")
            b_1 = note.step("b_1", (b_f - b_w) / 2, "Звис полиці")
            overhang = 0.2 * b_1 + 0.1 * l_0
            if overhang > 0.2 * l_0:
                overhang = minimum(overhang, 0.2 * l_0)
            most = note.step(
                "b_eff,max", 2 * overhang + b_w, "Найбільша ширина полиці, яку можна врахувати", source=_METHOD
            )
            b_eff = note.step("b_eff", minimum(most, b_f), "Розрахункова ширина полиці")
        return Shape(b_f, b_w, Flange(b_eff, self.flange_thickness))

    def bar_options(self, M: Value) -> list[BarLayout]:
        """One bar in each rib, as thick as the rib can cover; then two."""
        if self.bars:
            layouts = [arrange(self.bars, self.width, per_row=_RIBS)]
        else:
            least = M / (self.rebar.f_yd * self.height)
            thickest = max(self.rib_width.to("мм") / 3, 10)
            layouts = beam_bars(self.width, self.rebar, per_row=_RIBS, thickest=thickest, least_area=least)
            single = max((layout.area for layout in layouts if len(layout.rows) == 1), default=0)
            layouts = [layout for layout in layouts if len(layout.rows) == 1 or layout.area > single]
        return [layout.at_axis(self.bar_axis) if self.bar_axis else layout for layout in layouts]

    def bend(self, note: Note, M: Value, shape: Shape, layout: BarLayout) -> Bent:
        bars, rebar, flange = layout.bars, layout.bars.steel(self.rebar), shape.flange
        a = self.bar_axis or note.accept("a", layout.axis, "Відстань від низу ребер до центра ваги робочих стержнів")
        if a >= self.height / 2:
            raise CalculationError("плита занизька, щоб розмістити в ребрах робочу арматуру", "height")
        with note.units("кН", "см"):
            section = Section(shape.b_w, note.step("d", self.height - a, "Робоча висота перерізу"), flange)
        sizes = (flange.width, self.height, shape.b_w, flange.thickness, section.d)
        note.figure(
            "design-section",
            t_section(*(size.to("мм") for size in sizes)),
            "Розрахунковий переріз плити",
            lead="Обидва поздовжні ребра об’єднуємо в одне",
        )
        required = bending.required_steel(note, M, section, self.concrete, rebar)
        where = "по одному стержню" if len(layout.rows) == 1 else "по два стержні, один над одним,"
        verb = "Перевіряємо задану" if self.bars else "Приймаємо"
        note.text(f"{verb} робочу арматуру {bars} {rebar}, {where} в кожному ребрі.")
        note.adopt("bars", "Робоча арматура", f"{bars} {rebar}")
        A_s = bar_area(note, "A_s", bars, "Площа прийнятої арматури")
        bending.check_steel_area(note, required, A_s)
        bending.check_minimum_steel(note, A_s, shape.b_w, section.d, self.concrete, rebar)
        lowest = amount(layout.levels[0], "мм").named("a_1", "відстань від низу ребра до осі нижнього стержня")
        with note.units("кН", "см"):
            nearest = note.step(
                "a_min",
                minimum(a if len(layout.rows) == 1 else lowest, self.rib_width / 2),
                "Відстань від осі стержня до найближчої грані ребра",
            )
        advice = "підняти робочі стержні, розширити ребра або взяти тонші стержні"
        check_cover(note, nearest, bars, advice, bond=note.method == "code")
        outline = Outline(shape.b_w, self.height, flange)
        return Bent(layout, section, Member(outline, self.concrete, rebar, bars, A_s, a, section.d, rows=layout))

    def design_flange(self, note: Note, strip: FlangeStrip) -> SlabBars | None:
        """None where the mesh is nominal."""
        if note.method == "manual" and not self.flange_bars:
            note.unchecked("місцевий згин полиці між ребрами")
            return None
        note.section("Розрахунок полиці на місцевий згин")
        note.unchecked("полицю на зосереджені навантаження та поперечну силу")
        mesh = slab_flange.design_mesh(note, strip, self.flange_bars)
        note.adopt("flange_bars", f"Робочі стержні сітки полиці ({WIRE})", mesh)
        return mesh

    def detail(
        self, note: Note, shape: Shape, layout: BarLayout, links: Links, mesh: SlabBars | None, strip: FlangeStrip
    ) -> None:
        top, across = f"{Bars.of(_RIBS, _TOP_BAR)} {_TOP_REBAR}", mesh or NOMINAL_MESH
        along = SlabBars(slab_flange.distribution_diameter(across), NOMINAL_MESH.spacing)
        cages = (
            "У кожному ребрі ставимо плоский зварний каркас Кр1; верхню арматуру каркасів приймаємо конструктивно: "
            f"{top}."
        )
        if mesh:
            note.text(cages, _METHOD)
            note.text(f"Полицю армуємо сіткою С1 з дроту {WIRE}: упоперек плити {across}, уздовж – {along}.")
        else:
            nominal = f"сіткою С1 зі стержнів Ø{across.diameter:g} {WIRE} з чарунками 200 мм × 200 мм"
            note.text(f"{cages} Полицю конструктивно армуємо {nominal}.", _METHOD)
            slab_flange.remark_on_nominal_mesh(note, strip)
        height = self.height.to("мм")
        main = zip(layout.levels, layout.rows, strict=True)
        drawing = ribbed_section(
            shape.b_f.to("мм"),
            height,
            self.rib_width.to("мм"),
            self.flange_thickness.to("мм"),
            [
                *(BarRow(level, row, f"{as_bars(row)} {self.rebar}") for level, row in main),
                BarRow(height - _TOP_AXIS, [_TOP_BAR], top),
            ],
            f"Кр1: {links}",
            f"С1: Ø{across.diameter:g} {WIRE}, крок {across.spacing:g}",
            MESH_AXIS.to("мм"),
        )
        note.figure("section", drawing, "Армування плити", lead="Крок поперечних стержнів однаковий по всій довжині")

    def schedule(self, note: Note, shape: Shape, layout: BarLayout, links: Links, mesh: SlabBars) -> None:
        length = bar_length(note, self.seat)
        legs = spaced(length - _CAGE_ENDS, links.spacing)
        cage = [
            *(Position(diameter, self.rebar, length, count // _RIBS) for count, diameter in layout.bars.groups),
            Position(_TOP_BAR, find_rebar(_TOP_REBAR), length, 1),
            Position(links.legs.diameters[0], links.rebar, self.height - 2 * END_COVER, legs),
        ]
        wires = flange_mesh("С1", mesh, slab_flange.distribution_diameter(mesh), length, shape.b_f)
        products = [Product("Каркас плоский Кр1", _RIBS, cage), wires]
        note.result(bar_schedule(note, products, "одну плиту"))
