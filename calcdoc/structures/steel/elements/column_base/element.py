"""The base of an axially loaded steel column: a plate, two traverses, ribs where needed, and anchor bolts."""

from functools import partial
from typing import Literal, NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, group, named, quantity
from calcdoc.formula import Expr, Quantity, Value, amount, maximum, sqrt
from calcdoc.note import Departure, Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltSize, find_bolt_size
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import THICKNESSES, plate_mark, weakest_ultimate
from calcdoc.structures.steel.clauses.sections import i_shape
from calcdoc.structures.steel.clauses.strength import shear_strength, yield_strength
from calcdoc.structures.steel.drawings.members import IShape
from calcdoc.structures.steel.elements.column_base import base_plate, traverses
from calcdoc.structures.steel.elements.column_base.drawing import BaseSizes, column_base
from calcdoc.structures.steel.elements.column_base.traverses import LESSON, Base, Material
from calcdoc.structures.steel.keys.joints import Welding, weld_leg_key, welding_keys
from calcdoc.structures.steel.keys.members import Section, Steel, working_factor

_ANCHORS = {"М20": 300, "М24": 500, "М30": None}
"""Each with the deepest column, in millimetres, that it is chosen for."""
_OVERHANG = amount("30 мм").named("c_0", "найменший звичайний звис плити", LESSON)
_WELD_ROOM = amount("20 мм")
_TRAVERSES = [size for size in THICKNESSES if 8 <= size.to("мм") <= 30]
_FULL_WELDS = amount("14 мм")
"""The thinnest traverse that takes the largest standard leg."""
_RIBS = (0, 2, 3, 4)
_PLAIN_CONCRETE = Departure("коефіцієнт умов роботи колони не поширюється на бетон")


def _find_anchor(typed: str) -> BoltSize:
    if str(size := find_bolt_size(typed)) not in _ANCHORS:
        raise CalculationError(f"можливі анкерні болти: {', '.join(_ANCHORS)}")
    return size


class Anchors(NamedTuple):
    bolt: BoltSize
    hole: Value
    overhang: Value


class Frame(NamedTuple):
    """The plate in plan with its traverses, their height, and the leg of their welds to the column."""

    base: Base
    material: Material
    h_t: Value
    leg: Value


class Plate(NamedTuple):
    thickness: Value
    ribs: int
    rib_spacing: Value | None


class Layout(NamedTuple):
    """The plate is square, or only as long as the anchors need, or as long as its welds need."""

    traverse: Quantity
    length_by: Literal["area", "anchors", "welds"]

    def __str__(self) -> str:
        return f"з {'неквадратною плитою й ' * (self.length_by != 'area')}траверсами завтовшки {self.traverse}"


class Ribs(NamedTuple):
    number: int

    def __str__(self) -> str:
        return f"по {self.number} ребра на траверсі" if self.number else "без ребер"


class ColumnBase(Element):
    """Designs or checks the pinned base of an axially loaded I-section or hollow column, after lesson 4 of the steel
    manual. Two traverses run along the depth of the section and carry the whole force, through four upright welds and
    then through their welds to the plate. The pressure under the plate is uniform, with no gain from local bearing.
    The plate is bent in panels on one, two, three and four sides, and R_y is revised for its thickness.

    Where a size is left open, the plate is near square and 20 to 40 mm thick, the traverses are the thinnest that pass,
    and ribs are added only if no such plate would do without them. Failing that, the plate is made short and wide, or
    as long as its welds need. Above about 3500 kN hand welds seldom suffice; choose another process under `welding`.
    The two anchor bolts are nominal: М20 for a column up to 300 mm deep, М24 up to 500 mm, else М30.

    The manual applies the column's γ_c to the plate and to the concrete. The code has a factor of its own for base
    plates, mostly a larger one, and none for the concrete. Selected sizes suit both.
    """

    title = "Розрахунок бази центрально стиснутої колони"
    task = "Потрібно розрахувати й законструювати базу сталевої колони з опорною плитою та двома траверсами."

    compression: Value = quantity("N", "Розрахункова сила стиску", "кН", usual=(50, 10_000), basis="design")
    section: Section = group("Переріз колони", Section)
    steel: Steel = group("Сталь", Steel)
    concrete: Concrete = concrete_class()
    length: Value | None = quantity("L", "Довжина плити вздовж траверс", "мм", usual=(200, 1500), auto=True)
    width: Value | None = quantity("B", "Ширина плити", "мм", usual=(150, 1500), auto=True)
    thickness: Value | None = quantity("t_pl", "Товщина плити", "мм", usual=(12, 80), auto=True)
    traverse_height: Value | None = quantity("h_t", "Висота траверс", "мм", usual=(100, 900), auto=True)
    traverse_thickness: Value | None = quantity("t_t", "Товщина траверс", "мм", usual=(6, 30), auto=True)
    ribs: Value | None = count("n_r", "Кількість ребер на кожній траверсі", 0, 6, auto=True)
    welding: Welding = welding_keys()
    weld_leg: Value | None = weld_leg_key("Катет швів між траверсами й колоною")
    plate_weld_leg: Value | None = weld_leg_key("Катет швів між траверсами й плитою", "k_f,pl")
    anchor: BoltSize | None = named("Анкерні болти", _find_anchor, lambda: list(_ANCHORS), auto=True)
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        if self.section.shape not in (None, "i_beam", "tube"):
            raise CalculationError("цей розрахунок охоплює колони з двотаврів і гнутих замкнених профілів", "section")
        if self.ribs and self.ribs.equals(1):
            raise CalculationError("ребра ставлять навпроти обох граней колони, тому їх 0 або щонайменше 2", "ribs")
        if self.length and self.length < self.section.figure("h") + 2 * _WELD_ROOM:
            raise CalculationError(f"плита має виступати за колону щонайменше на {_WELD_ROOM} з кожного боку", "length")
        if self.traverse_height and self.traverse_height <= 2 * _WELD_ROOM:
            raise CalculationError("на траверсах такої висоти не вміщуються шви", "traverse_height")

    @property
    def is_tube(self) -> bool:
        return self.section.shape == "tube"

    @property
    def wall(self) -> Value:
        return self.section.figure("t" if self.is_tube else "t_f")

    def calculate(self, note: Note) -> None:
        with note.units("кН", "см"):
            note.section("Площа плити та анкерні болти")
            N = note.step("N_d", self.compression * self.gamma_n, "Сила з урахуванням відповідальності споруди")
            A_req = note.step("A_req", N / self.concrete_strength(note), "Потрібна площа плити", source=LESSON)
            anchors = self.anchors(note)
            sizes = [self.traverse_thickness] if self.traverse_thickness else _TRAVERSES
            layouts = [Layout(size, "area") for size in sizes]
            if not (self.length or self.width) and sqrt(A_req) > self.section.figure("h") + 2 * anchors.overhang:
                layouts += [Layout(size, "anchors") for size in sizes]
            if not self.length:
                layouts += [Layout(size, "welds") for size in sizes if len(sizes) == 1 or size >= _FULL_WELDS]
            finish = partial(self.design_plate, anchors=anchors)
            frame = note.select(
                layouts, lambda note, option: self.lay_out(note, N, A_req, anchors, option), later=finish
            )
            drawn = finish(note, frame)
        note.section("Конструкція бази")
        with note.units("Н", "мм"):
            washer = note.step("d_w", anchors.bolt.d_b + amount("2 мм"), "Діаметр отворів у шайбах", source=LESSON)
        note.adopt("anchors", "Анкерні болти", f"2 {anchors.bolt} із шайбами з отворами {washer}")
        lead = "Шайби приварюємо до плити після вивіряння колони. Цифрами на плані позначено ділянки плити"
        note.figure("base", column_base(drawn), "База колони", lead=lead)
        note.unchecked("фундамент і його місцеве зминання", "анкерні болти на монтажні навантаження та їх закладення")

    def anchors(self, note: Note) -> Anchors:
        depth, bolt = self.section.figure("h").to("мм"), self.anchor
        if bolt is None:
            bolt = find_bolt_size(next(name for name, most in _ANCHORS.items() if most is None or depth <= most))
        note.text(f"Два анкерні болти {bolt} лише фіксують колону; ставимо їх на її осі між траверсами.", LESSON)
        hole = note.accept("d", "60 мм" if str(bolt) == "М30" else "50 мм", "Діаметр отворів у плиті")
        phrase = "Найменший звис плити, за якого центр отвору віддалений від краю на його діаметр"
        overhang = note.step("a_min", bolt.spanner + hole, phrase, unit="мм", meaning="найменший звис плити")
        advice = "взяти менші анкерні болти або винести їх за траверси"
        room = 2 * bolt.spanner <= self.section.figure("b")
        note.check("spanner", room, "Місце під ключ між траверсами", advice=advice, limit=True)
        return Anchors(bolt, hole, overhang)

    def lay_out(self, note: Note, N: Value, A_req: Value, anchors: Anchors, option: Layout) -> Frame:
        note.section("Сталь траверс і зварні шви")
        t = self.traverse_thickness or note.accept("t_t", option.traverse, "Товщина траверс")
        with note.scope("traverse"):
            R_y = yield_strength(note, self.steel, "plate", t)
            R_s = shear_strength(note, R_y)
        R_un = weakest_ultimate(self.steel, ("plate", t), (self.section.product, self.wall))
        material = Material(R_y, R_s, welds.weld_metal(note, self.welding, self.steel, R_un))

        note.section("Розміри плити в плані")
        length = self.length or self.plate_length(note, N, A_req, anchors, t, material, option)
        base = self.plan(note, N, A_req, anchors, t, length)

        note.section("Траверси")
        forces = traverses.traverse_forces(note, base)
        h_t = self.traverse_height or traverses.traverse_height(note, base, material, forces, self.weld_leg)
        with note.scope("traverse"):
            note.check(
                "thickness",
                h_t / 20 <= t,
                "Найменша товщина траверс",
                advice="потовщити траверси або знизити їх, перейшовши на механізоване зварювання",
                source=LESSON,
                limit=True,
            )
            traverses.check_web(note, *forces, (t, h_t), material, self.gamma_c, "траверси")
            leg = traverses.column_welds(note, base, material.metal, h_t, self.weld_leg)
        return Frame(base, material, h_t, leg)

    def design_plate(self, note: Note, frame: Frame, anchors: Anchors) -> BaseSizes:
        (base, material, h_t, leg), t = frame, frame.base.t
        note.section("Товщина плити")
        options = [Ribs(int(self.ribs.number))] if self.ribs else map(Ribs, _RIBS)
        t_pl, ribs, _ = panels = note.select(options, lambda note, ribs: self.plate(note, base, ribs.number))

        note.section("Шви кріплення до плити")
        with note.scope("plate_weld"):
            least = welds.smallest_leg(material.metal, (t, t_pl))
            name = "Товщина траверс за найменшим катетом"
            note.check("traverse", least <= 1.2 * t, name, advice="потовщити траверси", limit=True)
            plate_leg = traverses.plate_welds(note, base, material.metal, t_pl, self.plate_weld_leg)
        note.adopt("plate", "Опорна плита", plate_mark(base.L, base.B, t_pl))
        welded = f"катет швів до колони {leg}, до плити {plate_leg}"
        note.adopt("traverses", "Дві траверси", f"{plate_mark(base.L, h_t, t)}, {welded}")
        self.design_ribs(note, base, material, panels, h_t)
        note.result(base.q, t_pl, h_t)

        h, b, wall = (size.to("мм") for size in (base.h, self.section.figure("b"), self.wall))
        column = IShape(h, b, wall, wall) if self.is_tube else i_shape(self.section)
        L, B, plate, thick, high, hole, k_f = (
            size.to("мм") for size in (base.L, base.B, t_pl, t, h_t, anchors.hole, leg)
        )
        return BaseSizes(column, self.is_tube, L, B, plate, thick, high, ribs, hole, (L - h) / 2 - hole, k_f)

    def plate_length(
        self, note: Note, N: Value, A_req: Value, anchors: Anchors, t: Value, material: Material, option: Layout
    ) -> Value:
        h, B = self.section.figure("h"), self.width
        lengths = [h + 2 * anchors.overhang]
        if B or option.length_by == "area":
            lengths.insert(0, A_req / B if B else sqrt(A_req))
        if option.length_by == "anchors":
            note.text("Квадратна плита не задовольняє всіх умов, тому розвиваємо її вшир, де можна поставити ребра.")
        elif option.length_by == "welds":
            note.text("Довжину плити визначають шви, якими до неї приварюємо траверси.")
            lengths.append(traverses.length_for_welds(note, N, h, t, material.metal, self.gamma_c))
        return note.round(
            "L", note.step("L_req", maximum(*lengths), "Потрібна довжина плити"), "10 мм", "Довжина плити"
        )

    def concrete_strength(self, note: Note) -> Expr:
        """The manual applies the column's working factor to the concrete too."""
        if not self.gamma_c.equals(1) and note.by_code(_PLAIN_CONCRETE):
            return self.concrete.f_cd
        return self.concrete.f_cd * self.gamma_c

    def plan(self, note: Note, N: Value, A_req: Value, anchors: Anchors, t: Value, L: Value) -> Base:
        h, b, B = self.section.figure("h"), self.section.figure("b"), self.width
        if B is None:
            formula = maximum(A_req / L, b + 2 * (t + _OVERHANG))
            B = note.round("B", note.step("B_req", formula, "Потрібна ширина плити"), "10 мм", "Ширина плити")
        q = note.step("q", N / (L * B), "Тиск фундаменту на плиту", unit="МПа")
        advice = "збільшити плиту або взяти міцніший бетон"
        note.check("concrete", q <= self.concrete_strength(note), "Міцність бетону під плитою", advice=advice)
        a = note.step("a", (L - h) / 2, "Звис плити за колону вздовж траверс", unit="мм")
        note.check(
            "anchor_room", a >= anchors.overhang, "Місце для анкерних болтів", advice="подовжити плиту", limit=True
        )
        c = note.step("c", (B - b) / 2 - t, "Звис плити за траверсу", unit="мм")
        if c < _WELD_ROOM:
            note.require("weld_room", c >= _WELD_ROOM, "Місце для швів за траверсами", advice="розширити плиту")
        return Base(N, q, h, self.wall, L, B, a, c, t, self.gamma_c)

    def plate(self, note: Note, base: Base, ribs: int) -> Plate:
        b, wall = self.section.figure("b"), self.wall
        n_r, s = self.ribs, None
        if ribs and n_r is None:
            note.text("Без ребер плита виходить надто товстою, тому підкріплюємо її звиси за траверсами.")
            n_r = note.accept("n_r", amount(ribs), "Кількість ребер на кожній траверсі")
        q = note.step("q_0", base.q * base_plate.STRIP, "Навантаження на розрахункову смугу плити")

        note.text("Ділянка 1 лежить у межах колони й обперта на чотири сторони.")
        across = b - 2 * wall if self.is_tube else (b - self.section.figure("t_w")) / 2
        sides = note.step("a_1", base.h - 2 * wall, "Довжина ділянки"), note.step("b_1", across, "Ширина ділянки")
        moments = [base_plate.on_four_sides(note, 1, q, *sides)]
        note.text("Ділянка 2 обперта на три сторони: на колону та обидві траверси.")
        moments.append(base_plate.on_three_sides(note, 2, q, b, base.a))
        if ribs and n_r:
            note.text("Ділянка 3 обперта на три сторони: на траверсу та два ребра.")
            s = note.step("s_r", base.h / (n_r - 1), "Крок ребер")
            moments.append(base_plate.on_three_sides(note, 3, q, s, base.c))
            note.text("Кутова ділянка 4 обперта на дві суміжні сторони: на траверсу та ребро.")
            moments.append(base_plate.on_two_sides(note, 4, q, base.a, base.c))
        else:
            note.text("Ділянка 3 обперта лише на траверсу й працює як консоль.")
            moments.append(base_plate.cantilever(note, 3, q, base.c))
        return Plate(base_plate.plate_thickness(note, moments, self.steel, self.gamma_c, self.thickness), ribs, s)

    def design_ribs(self, note: Note, base: Base, material: Material, plate: Plate, h_t: Value) -> None:
        t_pl, ribs, s = plate
        if s is None:
            return
        note.section("Ребра")
        width = maximum(base.a + s / 2, s) if ribs > 2 else base.a + s / 2
        with note.scope("rib"):
            upright, flat = traverses.check_ribs(note, base, material, width, h_t, t_pl)
        welded = f"катет швів до траверси {upright}, до плити {flat}"
        note.adopt("ribs", "Ребра", f"{2 * ribs} шт., {plate_mark(base.c, h_t, base.t)}, {welded}")
        if ribs > 2:
            note.unchecked("згин траверс із їх площини проміжними ребрами")
