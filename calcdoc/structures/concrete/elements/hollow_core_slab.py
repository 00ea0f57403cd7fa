"""A precast slab with round voids, simply supported on the ledges of girders."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, quantity, rows
from calcdoc.formula import Expr, Quantity, Value, amount, floor, maximum, pi
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar, weldable_diameter
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import bending, shear
from calcdoc.structures.concrete.clauses.bars import bar_area, check_cover
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.cracking import Member
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.precast_slabs import (
    JOINT,
    WIRE,
    Seat,
    at_pitch,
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
from calcdoc.structures.concrete.drawings.sections import hollow_core_section, i_section
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.concrete.keys.serviceability import Serviceability, serviceability_group
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import floor_loads
from calcdoc.structures.loads.keys.floor import Layer, live_load_factor_key, live_load_key, self_weight_factor_key

_METHOD = BASICS_MANUAL.at("п. 1.2.3")
_THINNEST_RIB = amount("25 мм").named("t_min", "прийнята найменша товщина ребра між порожнинами")
_BAR_AXES = [amount(size, "мм") for size in (25, 30, 35, 40)]
_THICKEST_BAR, _THICKEST_LINK = 25, 10
_CROSS_PITCH, _CAGE_ENDS = amount("250 мм"), amount("50 мм")
_USUAL_CAGES, _USUAL_LINK_SPACING = 4, 100
_TOP_MESH = SlabBars(3, 200)


class Shape(NamedTuple):
    """The I-section that stands for the slab, and the number of its voids."""

    flange: Flange
    b_w: Value
    voids: int


class MainSteel(NamedTuple):
    bars: Bars
    axis: Quantity

    def __str__(self) -> str:
        return str(self.bars)


class Bent(NamedTuple):
    steel: MainSteel
    section: Section
    member: Member


class HollowCoreSlab(Element):
    """A precast slab with round voids and no prestress, by sections 1.2.1–1.2.3 of the basics manual.

    The slab spans between the middles of its bearings on the girders' ledges. Each void becomes a square of 0,9 of
    its diameter, which gives an I-section for bending and shear. Unless they are given, the voids are as many as
    leave ribs of 25 mm, there is a bar in every rib, and the cages of links are the lightest that suffice. The
    schedule lists two meshes and the cages; bars stop 10 mm short of each end, and lifting loops are left out.

    An own weight that is left open is the manual's 3,0 kN/m², or that of the section if it is over 5 % more. The
    live load's factor is 1,2, or 1,3 under 2 kN/m². `serviceability: XC1`, or another exposure class, adds the
    checks of cracks and deflection, and selected bars then satisfy them too where any bars can.

    Where links are needed, the manual adds their resistance to that of the concrete. With `method: code` the links
    carry the whole force.
    """

    title = "Розрахунок багатопорожнинної плити перекриття"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів збірну залізобетонну плиту з круглими "
        "порожнинами без попереднього напруження, яка вільно спирається на полиці ригелів."
    )

    span: Value = quantity("l", "Відстань між осями ригелів", "м", usual=(2, 9))
    width: Value = quantity("b_n", "Номінальна ширина плити", "м", usual=(0.8, 2), at_most=6)
    height: Value = quantity("h", "Висота плити", "мм", default="220 мм", usual=(160, 400))
    void_diameter: Value = quantity("D", "Діаметр порожнин", "мм", default="159 мм", usual=(100, 320))
    voids: Value | None = count("n", "Кількість порожнин", 1, 40, auto=True)
    girder_width: Value = quantity("b", "Ширина ребра ригеля", "мм", default="250 мм", usual=(150, 600))
    bearing: Value = quantity("c", "Довжина спирання плити", "мм", default="90 мм", usual=(60, 250))
    gap: Value = quantity(
        "Delta", "Зазор між плитою та ригелем", "мм", default="10 мм", usual=(0, 50), sign="non-negative"
    )
    layers: list[Layer] = rows("Шари підлоги", Layer, default=[])
    self_weight: Value | None = quantity("g_pl", "Власна вага плити", "кН/м²", usual=(2, 6), auto=True)
    self_weight_factor: Value = self_weight_factor_key()
    live_load: Value = live_load_key()
    live_load_factor: Value | None = live_load_factor_key()
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Робоча арматура")
    bar_axis: Value | None = quantity("a", "Відстань від низу плити до осі стержнів", "мм", usual=(15, 60), auto=True)
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="В500")
    links: Bars | None = bar_set("Поперечні стержні в одному перерізі")
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів", "мм", usual=(50, 300), auto=True)
    serviceability: Serviceability | None = serviceability_group()

    @property
    def seat(self) -> Seat:
        return Seat(self.span, self.girder_width, self.bearing, self.gap)

    def verify(self) -> None:
        if self.void_diameter >= self.height:
            raise CalculationError(f"діаметр порожнин має бути меншим за висоту плити {self.height}", "void_diameter")
        if self.void_diameter < self.height / 4:
            raise CalculationError(f"діаметр порожнин менший за чверть висоти плити {self.height}", "void_diameter")
        if not self.seat.has_room:
            raise CalculationError("між ригелями не залишається місця для плити; перевірте одиницю виміру", "span")
        if self.width < JOINT + self.void_diameter + 2 * _THINNEST_RIB:
            raise CalculationError("у плиті такої ширини не вміщується жодна порожнина", "width")
        if self.voids and self.voids * self.void_diameter >= self.width - JOINT:
            raise CalculationError(f"стільки порожнин не вміщується в плиті завширшки {self.width}", "voids")
        if self.bar_axis and self.bar_axis >= self.height / 2:
            raise CalculationError("робочі стержні мають лежати в нижній половині плити", "bar_axis")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
        if self.links:
            self.links.steel(self.link_rebar, "links")

    def calculate(self, note: Note) -> None:
        if not self.serviceability:
            note.unchecked("прогин і ширину розкриття тріщин")
        note.unchecked(
            "анкерування робочої арматури на опорах",
            "місцевий згин полиці над порожнинами",
            "захисний шар за умовами довговічності й вогнестійкості",
            "міцність під час підіймання, перевезення та монтажу",
        )
        note.section("Навантаження на перекриття")
        slab = own_weight(note, self.self_weight, "3,0 кН/м²", self.area(), self.width, self.self_weight_factor)
        loads = floor_loads(note, self.layers, slab, imposed_load(self.live_load, self.live_load_factor))
        l_0, q, M, V = slab_forces(note, loads, self.seat, self.width)
        shape = self.design_section(note)

        def serve(note: Note, bent: Bent) -> None:
            if self.serviceability:
                permanent, variable = loads.g_k * self.width, loads.v_k * self.width
                check_serviceability(note, self.serviceability, l_0, permanent, variable, bent.member)

        note.section("Розрахунок міцності нормального перерізу")
        bent = select_serviceable(
            note,
            self.bar_options(shape),
            lambda note, steel: self.bend(note, M, shape, steel),
            serve if self.serviceability else None,
        )
        steel, section, A_s = bent.steel, bent.section, bent.member.A_s

        note.section("Розрахунок міцності похилого перерізу")
        V_c = shear.concrete_shear(note, section, A_s, self.concrete)
        links = self.choose_links(note, V, V_c, section, shape)
        serve(note, bent)

        note.section("Конструювання плити")
        l_k = self.cage_length(note, q, V, V_c)
        self.detail(note, shape, steel, links)

        note.section("Специфікація арматури")
        self.schedule(note, shape, steel.bars, links, l_k)

    def area(self) -> Expr:
        b, D = self.width - JOINT, self.void_diameter
        return b * self.height - (self.voids or amount(int(self.fitting_voids(b).to("")))) * pi * D**2 / 4

    def fitting_voids(self, flange_width: Expr) -> Expr:
        return floor((flange_width - _THINNEST_RIB) / (self.void_diameter + _THINNEST_RIB))

    def design_section(self, note: Note) -> Shape:
        note.section("Розрахунковий переріз")
        note.text(
            "Кожну круглу порожнину замінюємо квадратною зі стороною $0,9*D$ і дістаємо двотавровий переріз.", _METHOD
        )
        h, D = self.height, self.void_diameter
        with note.units("кН", "см"):
            b_eff = note.step("b_eff", self.width - JOINT, "Ширина стиснутої полиці")
            phrase = "Кількість порожнин, що вміщуються в перерізі"
            n = self.voids or note.step("n", self.fitting_voids(b_eff), phrase)
            b_w = note.step("b_w", b_eff - n * 0.9 * D, "Сумарна ширина ребер")
            h_f = note.step("h'_f", (h - 0.9 * D) / 2, "Товщина полиці")
        return Shape(Flange(b_eff, h_f), b_w, int(n.number))

    def bar_options(self, shape: Shape) -> list[MainSteel]:
        """A bar in every rib, each diameter as low in the section as its cover allows."""
        diameters = [diameter for diameter in self.rebar.diameters if diameter <= _THICKEST_BAR]
        sets = [self.bars] if self.bars else [Bars.of(shape.voids + 1, diameter) for diameter in diameters]

        def axis(bars: Bars) -> Quantity:
            return next((a for a in _BAR_AXES if a.to("мм") >= 1.5 * bars.diameters[0]), _BAR_AXES[-1])

        return [MainSteel(bars, self.bar_axis or axis(bars)) for bars in sets]

    def bend(self, note: Note, M: Value, shape: Shape, steel: MainSteel) -> Bent:
        bars, rebar = steel.bars, steel.bars.steel(self.rebar)
        a = self.bar_axis or note.accept("a", steel.axis, "Відстань від низу плити до осі робочих стержнів")
        with note.units("кН", "см"):
            section = Section(shape.b_w, note.step("d", self.height - a, "Робоча висота перерізу"), shape.flange)
        sizes = (shape.flange.width, self.height, shape.b_w, shape.flange.thickness, section.d)
        note.figure(
            "design-section",
            i_section(*(size.to("мм") for size in sizes)),
            "Розрахунковий переріз плити",
            lead="Нижня полиця розтягнута, тому в розрахунку міцності її не враховуємо",
        )
        required = bending.required_steel(note, M, section, self.concrete, rebar)
        note.text(f"{'Перевіряємо задану' if self.bars else 'Приймаємо'} робочу арматуру {bars} {rebar}.")
        note.adopt("bars", "Робоча арматура", f"{bars} {rebar}")
        A_s = bar_area(note, "A_s", bars, "Площа прийнятої арматури")
        bending.check_steel_area(note, required, A_s)
        bending.check_minimum_steel(note, A_s, shape.flange.width, section.d, self.concrete, rebar)
        check_cover(note, a, bars, "підняти робочі стержні або взяти тонші")
        outline = Outline(shape.b_w, self.height, shape.flange, shape.flange)
        return Bent(steel, section, Member(outline, self.concrete, rebar, bars, A_s, a, section.d))

    def link_options(self, shape: Shape) -> list[Links]:
        """Lightest first, from the usual cages to one in every rib."""
        ribs, rebar = shape.voids + 1, self.link_rebar
        if self.links and len(self.links.diameters) > ribs:
            raise CalculationError(f"поперечних стержнів у перерізі більше, ніж ребер у плиті ({ribs})", "links")
        diameters = [diameter for diameter in rebar.diameters if diameter <= _THICKEST_LINK]
        cages = sorted({min(_USUAL_CAGES, ribs), ribs})
        sets = [self.links] if self.links else [Bars.of(number, diameter) for number in cages for diameter in diameters]
        spacings = (
            [self.link_spacing] if self.link_spacing else [amount(s, "мм") for s in (_USUAL_LINK_SPACING, 75, 50)]
        )
        options = [Links(legs, spacing, legs.steel(rebar)) for legs in sets for spacing in spacings]
        return sorted(options, key=lambda links: links.weight)

    def choose_links(self, note: Note, V: Value, V_c: Value, section: Section, shape: Shape) -> Links:
        truss = shear.truss_model(note, V, section, self.concrete) if shear.needs_links(note, V, V_c) else None

        def verify(note: Note, links: Links) -> Links:
            if truss:
                shear.check_links(note, V, V_c, truss, section, self.concrete, links)
            else:
                note.text(f"Поперечну арматуру призначаємо конструктивно: {links}.")
                shear.check_link_spacing(note, links.s_w, section.d)
            note.adopt("links", "Поперечна арматура", links)
            return links

        return note.select(self.link_options(shape), verify)

    def cage_length(self, note: Note, q: Value, V: Value, V_c: Value) -> Value:
        """A quarter of the span at each end, or as far as the concrete alone is too weak."""
        note.text("Поперечні стержні об’єднуємо в плоскі каркаси, які ставимо біля обох опор.")
        length = self.span / 4
        if V > V_c:
            length = maximum(length, self.bearing / 2 + (V - V_c) / q)
        least = note.step("l_k,min", length, "Найменша довжина каркаса", unit="мм")
        return note.round("l_k", least, "50 мм", "Довжина каркаса")

    def detail(self, note: Note, shape: Shape, steel: MainSteel, links: Links) -> None:
        note.text(
            "Робочі стержні укладаємо в ребрах і об’єднуємо в нижню зварну сітку С1 розподільними стержнями "
            f"Ø{_cross_diameter(steel.bars):g} {_cross_rebar(steel.bars)} (за умовою зварювання) "
            f"з кроком {_CROSS_PITCH}. У верхній полиці конструктивно ставимо сітку С2 зі стержнів Ø3 {WIRE} з "
            "чарунками 200 мм × 200 мм.",
            _METHOD,
        )
        drawing = hollow_core_section(
            shape.flange.width.to("мм"),
            self.height.to("мм"),
            shape.voids,
            self.void_diameter.to("мм"),
            steel.axis.to("мм"),
            steel.bars.diameters,
            len(links.legs.diameters),
            (f"{steel.bars} {self.rebar}", str(links)),
        )
        note.figure(
            "section", drawing, "Армування плити біля опори", lead="Каркаси розміщуємо в ребрах між порожнинами"
        )

    def schedule(self, note: Note, shape: Shape, bars: Bars, links: Links, l_k: Value) -> None:
        length, width = bar_length(note, self.seat), shape.flange.width
        main = [Position(diameter, self.rebar, length, count) for count, diameter in bars.groups]
        cross_bars = at_pitch(length, _CROSS_PITCH)
        main.append(Position(_cross_diameter(bars), _cross_rebar(bars), width - END_COVER, cross_bars))
        products = [
            Product("Сітка арматурна С1", 1, main),
            flange_mesh("С2", _TOP_MESH, _TOP_MESH.diameter, length, width),
        ]
        for number, (cages, diameter) in enumerate(links.legs.groups, 1):
            legs = Position(diameter, links.rebar, self.height - 2 * END_COVER, spaced(l_k, links.spacing))
            chords = Position(diameter, links.rebar, l_k + _CAGE_ENDS, 2)
            products.append(Product(f"Каркас плоский Кр{number}", 2 * cages, [legs, chords]))
        note.result(bar_schedule(note, products, "одну плиту"))


def _cross_diameter(bars: Bars) -> float:
    return weldable_diameter(bars.diameters[0]).to("мм")


def _cross_rebar(bars: Bars) -> Rebar:
    """Wire, unless the bars are too thick for any wire to be welded to them."""
    wire = find_rebar(WIRE)
    return wire if _cross_diameter(bars) in wire.diameters else find_rebar("А240С")
