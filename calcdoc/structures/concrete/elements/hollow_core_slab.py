"""A precast slab with round voids, simply supported on the ledges of girders."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, count, quantity
from calcdoc.formula import Expr, Value, amount, floor, maximum, pi
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar, weldable_diameter
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced
from calcdoc.structures.concrete.clauses.bars import BarLayout
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.precast_slabs import JOINT, WIRE, PrecastSlab, at_pitch, flange_mesh
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour, row_of
from calcdoc.structures.concrete.drawings.sections import design_section, outline_section, with_cages
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, rebar_class

_METHOD = BASICS_MANUAL.at("п. 1.2.3")
_THINNEST_RIB = amount("25 мм").named("t_min", "прийнята найменша товщина ребра між порожнинами")
_BAR_AXES = (25, 30, 35, 40)
_THICKEST_BAR, _THICKEST_LINK = 25, 10
_CROSS_PITCH, _CAGE_ENDS = amount("250 мм"), amount("50 мм")
_USUAL_CAGES, _USUAL_LINK_SPACING = 4, 100
_TOP_MESH = SlabBars(3, 200)


class Shape(NamedTuple):
    """The I-section that stands for the slab, and the number of its voids."""

    flange: Flange
    b_w: Value
    voids: int


class Sizes(Inputs):
    span: Value = quantity("l", "Відстань між осями ригелів", "м", usual=(2, 9))
    width: Value = quantity("b_n", "Номінальна ширина плити", "м", usual=(0.8, 2), at_most=6)
    height: Value = quantity("h", "Висота плити", "мм", default="220 мм", usual=(160, 400))
    void_diameter: Value = quantity("D", "Діаметр порожнин", "мм", default="159 мм", usual=(100, 320))
    voids: Value | None = count("n", "Кількість порожнин", 1, 40, auto=True)


class HollowCoreSlab(PrecastSlab, Sizes):
    """A precast slab with round voids and no prestress, by sections 1.2.1–1.2.3 of the basics manual.

    The slab spans between the middles of its bearings on the girders' ledges. Each void becomes a square of 0,9 of
    its diameter, which gives an I-section for bending and shear. Unless they are given, the voids are as many as
    leave ribs of 25 mm, there is a bar in every rib, and the cages of links are the lightest that suffice. The
    schedule lists two meshes and the cages; bars stop 10 mm short of each end, and lifting loops are left out.

    An own weight that is left open is the manual's 3,0 kN/m², or that of the section if it is over 5 % more; a given
    one that falls so far short fails a check. The live load's factor is 1,2, or 1,3 under 2 kN/m².
    `serviceability: XC1`, or another exposure class, adds the checks of cracks and deflection, and selected bars then
    satisfy them too where any bars can.

    Where links are needed, the manual adds their resistance to that of the concrete. By the code the links carry the
    whole force, and so do those that are selected.
    """

    title = "Розрахунок багатопорожнинної плити перекриття"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів збірну залізобетонну плиту з круглими "
        "порожнинами без попереднього напруження, яка вільно спирається на полиці ригелів."
    )

    bearing: Value = quantity("c", "Довжина спирання плити", "мм", default="90 мм", usual=(60, 250))
    gap: Value = quantity(
        "Delta", "Зазор між плитою та ригелем", "мм", default="10 мм", usual=(0, 50), sign="non-negative"
    )
    self_weight: Value | None = quantity(
        "g_pl", "Власна вага плити", "кН/м²", usual=(2, 6), auto=True, basis="characteristic"
    )
    bars: Bars | None = bar_set("Робоча арматура")
    bar_axis: Value | None = quantity("a", "Відстань від низу плити до осі стержнів", "мм", usual=(15, 60), auto=True)
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="В500")

    def verify(self) -> None:
        if self.void_diameter >= self.height:
            raise CalculationError(f"діаметр порожнин має бути меншим за висоту плити {self.height}", "void_diameter")
        if self.void_diameter < self.height / 4:
            raise CalculationError(f"діаметр порожнин менший за чверть висоти плити {self.height}", "void_diameter")
        if self.width < JOINT + self.void_diameter + 2 * _THINNEST_RIB:
            raise CalculationError("у плиті такої ширини не вміщується жодна порожнина", "width")
        if self.voids and self.voids * self.void_diameter >= self.width - JOINT:
            raise CalculationError(f"стільки порожнин не вміщується в плиті завширшки {self.width}", "voids")
        super().verify()

    def calculate(self, note: Note) -> None:
        self.list_unchecked(note, "місцевий згин полиці над порожнинами")
        forces = self.forces(note, "3,0 кН/м²", self.area())
        shape = self.design_section(note)
        outline = Outline(shape.b_w, self.height, shape.flange, shape.flange)
        design = BarDesign(outline, self.concrete, self.rebar, self.bars, self.bar_axis, sketch=self.sketch)
        steel = self.select_bars(note, forces, design, self.bar_options(shape))

        note.section("Розрахунок міцності похилого перерізу")
        V_c = shear.concrete_shear(note, steel.section, steel.A_s, self.concrete)
        zone = replace(shear.zone(note, forces.V, V_c, steel.section, self.concrete), is_slab=True)
        links = zone.select_links(note, self.link_options(shape))
        note.adopt("links", "Поперечна арматура", links)
        self.serve(note, forces, steel)

        note.section("Конструювання плити")
        l_k = self.cage_length(note, forces.q, forces.V, V_c)
        self.detail(note, shape, steel, links)

        note.section("Специфікація арматури")
        self.schedule(note, shape, steel.layout.bars, links, l_k)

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

    def bar_options(self, shape: Shape) -> list[BarLayout]:
        """A bar in every rib, each diameter as low in the section as its cover allows."""
        diameters = [diameter for diameter in self.rebar.diameters if diameter <= _THICKEST_BAR]
        sets = [self.bars] if self.bars else [Bars.of(shape.voids + 1, diameter) for diameter in diameters]

        def axis(bars: Bars) -> float:
            return next((a for a in _BAR_AXES if a >= 1.5 * bars.diameters[0]), _BAR_AXES[-1])

        return [BarLayout((tuple(bars.diameters),), (axis(bars),)) for bars in sets]

    def sketch(self, note: Note, section: Section) -> None:
        assert section.flange
        flange = section.flange.width.to("мм"), section.flange.thickness.to("мм")
        contour = Contour(section.b.to("мм"), self.height.to("мм"), flange, flange)
        note.figure(
            "design-section",
            draw_sections(design_section(contour, section.d.to("мм"))),
            "Розрахунковий переріз плити",
            lead="Нижня полиця розтягнута, тому в розрахунку міцності її не враховуємо",
        )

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

    def cage_length(self, note: Note, q: Value, V: Value, V_c: Value) -> Value:
        """A quarter of the span at each end, or as far as the concrete alone is too weak."""
        note.text("Поперечні стержні об’єднуємо в плоскі каркаси, які ставимо біля обох опор.")
        length = self.span / 4
        if V > V_c:
            length = maximum(length, self.bearing / 2 + (V - V_c) / q)
        least = note.step("l_k,min", length, "Найменша довжина каркаса", unit="мм")
        return note.round("l_k", least, "50 мм", "Довжина каркаса")

    def detail(self, note: Note, shape: Shape, steel: Reinforced, links: Links) -> None:
        bars = steel.layout.bars
        note.text(
            "Робочі стержні укладаємо в ребрах і об’єднуємо в нижню зварну сітку С1 розподільними стержнями "
            f"Ø{_cross_diameter(bars):g} {_cross_rebar(bars)} (за умовою зварювання) "
            f"з кроком {_CROSS_PITCH}. У верхній полиці конструктивно ставимо сітку С2 зі стержнів Ø3 {WIRE} з "
            "чарунками 200 мм × 200 мм.",
            _METHOD,
        )
        axis, voids = steel.a.to("мм"), (shape.voids, self.void_diameter.to("мм"))
        contour = Contour(shape.flange.width.to("мм"), self.height.to("мм"), voids=voids)
        dots = contour.in_ribs(bars.diameters, axis)
        if len(dots) > shape.voids + 1:
            # Their spacing is checked as that of one even row.
            dots = row_of(bars.diameters, contour.ribs(axis)[-1], axis)
        slab = outline_section(contour, dots, axis, str(steel))
        drawing = draw_sections(with_cages(slab, contour, len(links.legs.diameters), str(links)))
        note.figure(
            "section", drawing, "Армування плити біля опори", lead="Каркаси розміщуємо в ребрах між порожнинами"
        )

    def schedule(self, note: Note, shape: Shape, bars: Bars, links: Links, l_k: Value) -> None:
        length, width = self.bar_length(note), shape.flange.width
        main = [Position(diameter, self.rebar, length, count) for count, diameter in bars.groups]
        cross_bars = at_pitch(length, _CROSS_PITCH)
        main.append(Position(_cross_diameter(bars), _cross_rebar(bars), width - END_COVER, cross_bars))
        products = [
            Product("Сітка арматурна С1", 1, main),
            flange_mesh("С2", _TOP_MESH, _TOP_MESH, length, width),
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
