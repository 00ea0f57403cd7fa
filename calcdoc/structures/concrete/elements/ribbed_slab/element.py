"""A precast slab with two longitudinal ribs, simply supported on the ledges of girders."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, count, quantity
from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar, find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign
from calcdoc.structures.concrete.clauses.bars import BarLayout, as_bars
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.precast_slabs import JOINT, WIRE, PrecastSlab, flange_mesh
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.sections import BarRow, design_section
from calcdoc.structures.concrete.elements.ribbed_slab.cross_ribs import DOWNSTAND, CrossCage, CrossRibDesign, CrossRibs
from calcdoc.structures.concrete.elements.ribbed_slab.drawing import long_section, ribbed_section
from calcdoc.structures.concrete.elements.ribbed_slab.flange import MESH_AXIS, FlangeDesign, Mesh, Panel, wires
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, rebar_class
from calcdoc.structures.concrete.keys.monolithic import slab_bar_set
from calcdoc.structures.loads.clauses.floor import FloorLoads, Load

_METHOD = BASICS_MANUAL.at("п. 1.3.3")
_RIBS, _THINNEST_BAR, _CLOSEST_WIRES = 2, 10, 50
_TOP_BAR, _TOP_REBAR, _TOP_AXIS = 12, "А240С", 25
_CAGE_ENDS = amount("50 мм")
_USUAL_WEIGHT = "2,4 кН/м²"
_USUAL_WIRE, _CLOSEST_CROSS_RIBS, _MOST_CROSS_RIBS = 5, 500, 20


class Shape(NamedTuple):
    """`b_f` is the real width of the flange, and `flange` the part of it that works."""

    b_f: Value
    b_w: Value
    flange: Flange


class Ribbing(NamedTuple):
    """How many cross ribs there are, and the thickest wire that the flange may then have, in mm."""

    ribs: int
    wire: float

    def __str__(self) -> str:
        return f"з поперечними ребрами ({self.ribs} шт.)" if self.ribs else "без поперечних ребер"


class Top(NamedTuple):
    """What carries the flange, before it is designed."""

    ribs: CrossRibs | None
    wire: float


class Sizes(Inputs):
    span: Value = quantity("l", "Відстань між осями ригелів", "м", usual=(3, 9))
    width: Value = quantity("b_n", "Номінальна ширина плити", "м", usual=(0.9, 3), at_most=6)
    height: Value = quantity("h", "Висота плити", "мм", default="350 мм", usual=(250, 500))
    flange_thickness: Value = quantity("h'_f", "Товщина полиці", "мм", default="50 мм", usual=(30, 100))
    rib_width: Value = quantity("b_r", "Середня ширина одного ребра", "мм", default="80 мм", usual=(60, 160))


class RibbedSlab(PrecastSlab, Sizes):
    """A precast channel slab with no prestress, by sections 1.3.1–1.3.3 of the basics manual.

    The two ribs and the flange act as one T-section, simply supported between the middles of its bearings. Each rib
    holds one welded cage, with one bar or, if that is too little, two above each other; links keep one spacing over
    the whole length. An own weight that is left open is the manual's 2,4 kN/m², or that of the slab with its cross
    ribs if it is over 5 % more; a given one that falls so far short fails a check. The live load's factor is 1,2, or
    1,3 under 2 kN/m². `serviceability: XC1`, or another exposure class, adds the checks of cracks and deflection, and
    selected bars then satisfy them too where any bars can.

    The flange, which the manual gives a nominal mesh, is checked in local bending by both methods. `flange_bars`, such
    as `Ø5/100`, fixes its wires, and `cross_ribs` the number of cross ribs: 0, or 2 and more with the two at the ends.
    Left open, they are the fewest with which wire of up to Ø5 suffices, and failing that any wire. Without them the
    flange is a strip simply supported on the longitudinal ribs. With them the mesh is the same both ways, and the load
    is shared between simply supported strips of the two directions so that their moments are equal: the strip method,
    which errs on the safe side. A cross rib is as wide as a longitudinal one and stands 150 mm below the flange; its
    bar and links are selected for the load on a width equal to the panel's shorter side.

    The manual adds the resistance of the links to that of the concrete, lets a given `bar_axis` leave less cover
    than a bar's diameter, and sets the flange's wires 200 mm apart, however thin it is. The code allows none of this.
    """

    title = "Розрахунок ребристої плити перекриття"
    task = (
        "Потрібно розрахувати за міцністю нормальних і похилих перерізів збірну залізобетонну П-подібну плиту без "
        "попереднього напруження, ребра якої вільно спираються на полиці ригелів."
    )

    bearing: Value = quantity("c", "Довжина спирання плити", "мм", default="120 мм", usual=(60, 250))
    gap: Value = quantity(
        "Delta", "Зазор між плитою та ригелем", "мм", default="30 мм", usual=(0, 60), sign="non-negative"
    )
    self_weight: Value | None = quantity(
        "g_pl", "Власна вага плити", "кН/м²", usual=(1.5, 4), auto=True, basis="characteristic"
    )
    bars: Bars | None = bar_set("Робоча арматура обох ребер")
    bar_axis: Value | None = quantity(
        "a", "Відстань від низу ребер до центра ваги стержнів", "мм", usual=(20, 80), auto=True
    )
    link_rebar: Rebar = rebar_class("Клас поперечної арматури", default="А240С")
    flange_bars: SlabBars | None = slab_bar_set("Робочі стержні сітки полиці")
    cross_ribs: Value | None = count(
        "n_c", "Кількість поперечних ребер разом із торцевими", 0, _MOST_CROSS_RIBS, auto=True
    )

    def verify(self) -> None:
        super().verify()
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
        if self.cross_ribs and self.cross_ribs.number == 1:
            raise CalculationError("поперечних ребер або немає (0), або щонайменше два, на торцях", "cross_ribs")
        if self.cross_ribs and 2 * self.cross_ribs * self.rib_width > self.length:
            raise CalculationError("стільки поперечних ребер не вміщується по довжині плити", "cross_ribs")
        if bars := self.bars:
            counts = [count for count, _ in as_bars(bars.diameters).groups]
            if sum(counts) > 2 * _RIBS or any(count % _RIBS for count in counts):
                message = "обидва ребра армують однаково, одним або двома стержнями: 2Ø22 або 2Ø20 + 2Ø18"
                raise CalculationError(message, "bars")
        if self.links and self.links.diameters != self.links.diameters[:1] * _RIBS:
            raise CalculationError("у перерізі два однакові поперечні стержні, наприклад 2Ø6", "links")

    def calculate(self, note: Note) -> None:
        self.list_unchecked(note)
        top = note.select(self.ribbings(), self.lay_cross_ribs, later=self.look_ahead)
        forces = self.forces(note, _USUAL_WEIGHT, self.mean_area(top.ribs))
        shape = self.design_section(note, forces.l_0)
        design = self.bar_design(shape)
        steel = self.select_bars(note, forces, design, self.bar_options(design))
        layout, section = steel.layout, steel.section

        note.section("Розрахунок міцності похилого перерізу")
        V_c = shear.concrete_shear(note, section, steel.A_s, self.concrete)
        options = shear.link_options(
            self.link_rebar, _RIBS, layout.bars.diameters[0], section.d, fixed=self.links, spacing=self.link_spacing
        )
        links = shear.zone(note, forces.V, V_c, section, self.concrete).select_links(note, options, layout.bars)
        note.adopt("links", "Поперечна арматура", links)
        panel, mesh = self.design_flange(note, top, shape.b_f, forces.loads, forces.weight)
        cage = self.design_cross_ribs(note, top.ribs, shape.b_f, panel) if top.ribs else None
        self.serve(note, forces, steel)

        note.section("Конструювання плити")
        self.detail(note, shape, layout, links, mesh)
        if cage:
            self.detail_cross_ribs(note, cage)

        note.section("Специфікація арматури")
        products = self.products(note, shape, layout, links, mesh)
        if cage:
            products.append(cage.product("Кр2", shape.b_f))
        note.result(bar_schedule(note, products, "одну плиту"))

    def ribbings(self) -> list[Ribbing]:
        """More cross ribs come before wire that is thicker than usual."""
        if self.cross_ribs:
            return [Ribbing(int(self.cross_ribs.number), max(wires()))]
        closest = max(_CLOSEST_CROSS_RIBS, 3 * self.rib_width.to("мм"))
        counts = [0, *range(3, min(int(self.length.to("мм") // closest) + 1, _MOST_CROSS_RIBS) + 1)]
        limits = [max(wires())] if self.flange_bars else [_USUAL_WIRE, max(wires())]
        return [Ribbing(number, wire) for wire in limits for number in counts]

    def lay_cross_ribs(self, note: Note, ribbing: Ribbing) -> Top:
        if not ribbing.ribs:
            return Top(None, ribbing.wire)
        note.section("Поперечні ребра")
        note.text("Полицю підпираємо поперечними ребрами такої самої ширини, як поздовжні: на торцях і між ними.")
        phrase = "Кількість поперечних ребер разом із торцевими"
        n = self.cross_ribs or note.accept("n_c", amount(ribbing.ribs), phrase)
        with note.units("кН", "мм"):
            height = note.step(
                "h_c", minimum(self.flange_thickness + DOWNSTAND, self.height), "Висота поперечних ребер"
            )
            pitch = note.step("s_c", (self.length - self.rib_width) / (n - 1), "Крок поперечних ребер")
        ribs = CrossRibs(n, self.rib_width, height, pitch)
        note.adopt("cross_ribs", "Поперечні ребра", ribs)
        return Top(ribs, ribbing.wire)

    def look_ahead(self, note: Note, top: Top) -> None:
        """The later checks that the number of cross ribs decides."""
        loads, weight = self.floor_loads(note, _USUAL_WEIGHT, self.mean_area(top.ribs))
        b_f = self.flange_width(note)
        panel, _ = self.design_flange(note, top, b_f, loads, weight)
        if top.ribs and not note.part.failed:
            self.design_cross_ribs(note, top.ribs, b_f, panel)

    def mean_area(self, ribs: CrossRibs | None) -> Expr:
        """Of the cross-section, with the cross ribs spread over the slab's length."""
        b_f, h_f, b_r = self.width - JOINT, self.flange_thickness, self.rib_width
        area = b_f * h_f + 2 * b_r * (self.height - h_f)
        return area + ribs.n * b_r * (ribs.height - h_f) * (b_f - 2 * b_r) / self.length if ribs else area

    def flange_width(self, note: Note) -> Value:
        with note.units("кН", "см"):
            return note.step("b_f", self.width - JOINT, "Фактична ширина полиці")

    def design_section(self, note: Note, l_0: Value) -> Shape:
        note.section("Розрахунковий переріз")
        note.text("П-подібний переріз замінюємо тавровим із полицею в стиснутій зоні.", _METHOD)
        b_f = self.flange_width(note)
        with note.units("кН", "см"):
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

    def bar_design(self, shape: Shape) -> BarDesign:
        return BarDesign(
            Outline(shape.b_w, self.height, shape.flange),
            self.concrete,
            self.rebar,
            self.bars,
            self.bar_axis,
            cages=_RIBS,
            rib=self.rib_width,
            thin_cover_taught=True,
            sketch=self.sketch,
        )

    def bar_options(self, design: BarDesign) -> list[BarLayout]:
        """One bar in each rib, as thick as the rib can cover; then two."""
        every = design.layouts(_THINNEST_BAR, max(self.rib_width.to("мм") / 3, _THINNEST_BAR))
        layouts = [layout for layout in every if (self.bar_axis or layout.axis) < self.height / 2]
        if not layouts:
            raise CalculationError("плита занизька, щоб розмістити в ребрах робочу арматуру", "height")
        single = max((layout.area for layout in layouts if len(layout.rows) == 1), default=0)
        return [layout for layout in layouts if len(layout.rows) == 1 or layout.area > single]

    def sketch(self, note: Note, section: Section) -> None:
        assert section.flange
        flange = section.flange.width.to("мм"), section.flange.thickness.to("мм")
        contour = Contour(section.b.to("мм"), self.height.to("мм"), flange)
        note.figure(
            "design-section",
            draw_sections(design_section(contour, section.d.to("мм"))),
            "Розрахунковий переріз плити",
            lead="Обидва поздовжні ребра об’єднуємо в одне",
        )

    def design_flange(self, note: Note, top: Top, b_f: Value, loads: FloorLoads, weight: Load) -> tuple[Panel, Mesh]:
        note.section("Розрахунок полиці на місцевий згин")
        note.unchecked("полицю на зосереджені навантаження та поперечну силу")
        design = FlangeDesign(self.flange_thickness, self.concrete, self.flange_bars)
        panel = design.panel(note, b_f - 2 * self.rib_width, top.ribs.pitch if top.ribs else None, loads.q, weight)
        mesh = design.select_mesh(note, panel, top.wire)
        note.adopt("flange_bars", f"Робочі стержні сітки полиці ({WIRE})", mesh.across)
        return panel, mesh

    def design_cross_ribs(self, note: Note, ribs: CrossRibs, b_f: Value, panel: Panel) -> CrossCage:
        note.section("Розрахунок поперечного ребра")
        flange = Flange(b_f, self.flange_thickness)
        design = CrossRibDesign(ribs, flange, self.self_weight_factor, self.concrete, self.rebar, self.link_rebar)
        cage = design.reinforce(note, panel)
        note.adopt("cross_rib_bars", "Робоча арматура поперечного ребра", cage.steel)
        note.adopt("cross_rib_links", "Поперечна арматура поперечного ребра", cage.links)
        return cage

    def detail(self, note: Note, shape: Shape, layout: BarLayout, links: Links, mesh: Mesh) -> None:
        top, (across, along) = f"{Bars.of(_RIBS, _TOP_BAR)} {_TOP_REBAR}", mesh
        working = "одним робочим стержнем" if len(layout.rows) == 1 else "двома робочими стержнями, один над одним"
        note.text(
            f"У кожному поздовжньому ребрі ставимо плоский зварний каркас Кр1 з {working}; верхню арматуру каркасів "
            f"приймаємо конструктивно: {top}.",
            _METHOD,
        )
        note.text(f"Полицю армуємо сіткою С1 з дроту {WIRE}: упоперек плити {across}, уздовж – {along}.")
        height, flange = self.height.to("мм"), (shape.b_f.to("мм"), self.flange_thickness.to("мм"))
        rows = [*layout.drawn(self.rebar), BarRow(height - _TOP_AXIS, [_TOP_BAR], top)]
        labels = f"Кр1: {links}", f"С1: Ø{across.diameter:g} {WIRE}, крок {across.spacing:g}"
        drawing = draw_sections(
            ribbed_section(height, self.rib_width.to("мм"), flange, rows, MESH_AXIS.to("мм"), labels)
        )
        note.figure("section", drawing, "Армування плити", lead="Крок поперечних стержнів однаковий по всій довжині")

    def detail_cross_ribs(self, note: Note, cage: CrossCage) -> None:
        n, b, h, pitch = cage.ribs
        axes = [b.to("мм") / 2 + index * pitch.to("мм") for index in range(int(n.number))]
        axes[-1] = (self.length - b / 2).to("мм")
        sizes = self.height.to("мм"), self.flange_thickness.to("мм"), (b.to("мм"), h.to("мм"))
        note.figure(
            "cross-ribs",
            long_section(*sizes, axes, f"Кр2: {cage.steel}; {cage.links}"),
            "Поздовжній розріз плити",
            lead="У кожному поперечному ребрі ставимо каркас Кр2, верхній стержень якого такий самий, як поперечні",
        )

    def products(self, note: Note, shape: Shape, layout: BarLayout, links: Links, mesh: Mesh) -> list[Product]:
        length = self.bar_length(note)
        legs = spaced(length - _CAGE_ENDS, links.spacing)
        cage = [
            *(Position(diameter, self.rebar, length, count // _RIBS) for count, diameter in layout.bars.groups),
            Position(_TOP_BAR, find_rebar(_TOP_REBAR), length, 1),
            Position(links.legs.diameters[0], links.rebar, self.height - 2 * END_COVER, legs),
        ]
        return [Product("Каркас плоский Кр1", _RIBS, cage), flange_mesh("С1", *mesh, length, shape.b_f)]
