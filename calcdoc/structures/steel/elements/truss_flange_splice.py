"""The site splice of the chord of a truss, with flanges and bolts in tension."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import group, quantity
from calcdoc.formula import Expr, Value, amount, maximum, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL, STEEL_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.bolts import BoltClass, BoltSize
from calcdoc.structures.steel.catalogue.profiles import Profile
from calcdoc.structures.steel.clauses import bolts, welds
from calcdoc.structures.steel.clauses.bolts import Count
from calcdoc.structures.steel.clauses.joint_plates import Thickness, plate_mark, select_thickness, weakest_ultimate
from calcdoc.structures.steel.clauses.strength import ultimate_strength, yield_strength
from calcdoc.structures.steel.clauses.truss_nodes import splice_force, tee_axis, tube_sides, verify_splice_forces
from calcdoc.structures.steel.clauses.welds import WeldGroup
from calcdoc.structures.steel.drawings.truss_splices import FlangedChord, FlangePlate, flange_splice
from calcdoc.structures.steel.keys.joints import (
    Welding,
    bolt_class_key,
    bolt_count_key,
    bolt_key,
    weld_leg_key,
    welding_keys,
)
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.steel.keys.truss_nodes import FlangeSteel, Tee, brace_angle_key, force_key, tube_key, turned_key

_METHOD = STEEL_MANUAL.at("заняття 6, задача 5")
_FEWEST, _EXTRA_TRIES = 4, 3
_THINNEST = amount("16 мм")
_TO_WALL = "Відстань від осі болта до стінки пояса"
_OVERHANG = amount("20 мм").named("Delta", "прийнятий звис фланця за переріз пояса")


class Distances(NamedTuple):
    hole: Value
    c: Value
    a: Value
    edge: Value

    @property
    def end(self) -> Expr:
        """Past the last bolt of a row, whose strip of flange must be as wide as the others."""
        return maximum(self.edge, self.a / 2)


class Outline(NamedTuple):
    width: Value
    height: Value
    gauge: Value
    levels: list[float]


class TrussFlangeSplice(Element):
    """The site splice of a chord that is a rolled `tee` or a hollow section (`chord`), with flanges bolted together.

    The method is task 5 of lesson 6 of the steel manual. The bolts are high-strength ones of steel 40Х, unless a
    `bolt_class` is given, and stand in two rows symmetric about the chord's axis: beside the walls of a hollow section,
    or beside the web of a tee, which a gusset and a rib carry over the flange's whole height. The flange under each
    bolt is a cantilever from that wall, as long as `wall_distance` (c) and as wide as the `pitch` (a). If left open,
    c is the room for a spanner and a is about 2c; a pitch above 4c is taken to be outside this model. The flange runs
    at least half a pitch past the end bolts. The fewest bolts and the thinnest flange that pass are selected. This
    model is cautious and gives thick flanges, which often need a `flange_steel` of their own. The welds run round the
    contour that meets the flange; `rib_welds` adds the design length of the welds of further stiffeners, which are not
    drawn. A chord in compression bears through the flanges: it gets four bolts and needs `flange_thickness`, usually
    that of the bottom splice.

    Prying is not calculated. The code takes 10 mm off each of the four welds of a tee. Where a thin wall holds the leg
    below the least leg for the flange, only the code fails it; more bolts and a thinner flange are then tried.
    """

    title = "Розрахунок фланцевого монтажного стику ферми"
    task = "Потрібно розрахувати та законструювати монтажний стик пояса ферми на фланцях і болтах."

    tee: Tee | None = group("Пояс із тавра", Tee, default=None)
    chord: Profile | None = tube_key("Переріз пояса", default=None)
    turned: bool = turned_key("Менша сторона пояса – у площині ферми")
    chord_force: Value = force_key("N_п", "Зусилля в поясі")
    brace_force: Value | None = force_key("N_р", "Зусилля в розкосі", default=None)
    brace_angle: Value | None = brace_angle_key()
    steel: Steel = group("Сталь", Steel)
    flange_steel: FlangeSteel | None = group("Сталь фланців", FlangeSteel, default=None)
    welding: Welding = welding_keys()
    bolt: BoltSize = bolt_key(default="М24")
    bolt_class: BoltClass | None = bolt_class_key(default=None)
    bolts: Value | None = bolt_count_key(symbol="n_b", least=_FEWEST)
    wall_distance: Value | None = quantity("c", _TO_WALL, "мм", usual=(30, 90), auto=True)
    pitch: Value | None = quantity("a", "Відстань між болтами в ряді", "мм", usual=(50, 200), auto=True)
    flange_thickness: Value | None = quantity("t_ф", "Товщина фланців", "мм", usual=(16, 60), auto=True)
    weld_leg: Value | None = weld_leg_key()
    rib_welds: Value | None = quantity("l_р", "Довжина швів додаткових ребер", "мм", default=None, usual=(100, 3000))
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    @property
    def multiple(self) -> int:
        return 4 if self.tee else 2

    @property
    def plate_steel(self) -> tuple[Steel, str]:
        """The steel of the flanges, and the key that gives it."""
        return (self.flange_steel, "flange_steel") if self.flange_steel else (self.steel, "steel")

    def unused(self) -> set[str]:
        return set() if self.turned and self.chord else {"turned"}

    def verify(self) -> None:
        self.exactly_one("tee", "chord")
        verify_splice_forces(self.brace_force, self.brace_angle)
        if self.bolts and self.bolts.number % self.multiple:
            raise CalculationError(f"для симетрії кількість болтів має бути кратною {self.multiple}", "bolts")

    def calculate(self, note: Note) -> None:
        note.unchecked("передачу поперечної сили через стик", "міцність пояса, фасонок і ребер біля фланця")
        N, is_tension = splice_force(note, self.chord_force, self.brace_force, self.brace_angle)
        note.section("Болти")
        if is_tension:
            note.unchecked("додаткове зусилля в болтах від важільної дії фланців", "витривалість")
            N_bt, least = self.bolts_needed(note, N)
        elif self.flange_thickness is None:
            raise CalculationError(
                "стик стиснутого пояса виконують конструктивно; задайте товщину фланців (flange_thickness), "
                "зазвичай таку саму, як у стику нижнього пояса",
                "chord_force",
            )
        else:
            note.text("Стиск передається через контакт фланців, тому болти й товщину фланців беремо конструктивно.")
            N_bt, least = None, _FEWEST
        distances = self.distances(note)
        tries = range(least, least + self.multiple * _EXTRA_TRIES + 1, self.multiple)
        counts = [int(self.bolts.number)] if self.bolts else tries if is_tension else [least]
        note.select(map(Count, counts), lambda note, n: self.with_bolts(note, n.number, N, N_bt, distances))

    def bolts_needed(self, note: Note, N: Value) -> tuple[Value, int]:
        R_bt = self.bolt_class.R_bt if self.bolt_class else self.bolt.R_bh.named("R_bt")
        with note.units("кН", "см"):
            phrase = "Несуча здатність одного болта при розтягу"
            N_bt = note.step(
                "N_bt", R_bt * self.bolt.A_bn * self.gamma_c, phrase, source=DBN_STEEL.at("формула (16.14)")
            )
            n_req = note.step("n_req", N * self.gamma_n / N_bt, "Потрібна кількість болтів", source=bolts.BOLT_COUNT)
        return N_bt, -(-max(_FEWEST, bolts.bolts_for(n_req)) // self.multiple) * self.multiple

    def distances(self, note: Note) -> Distances:
        hole, steel = bolts.hole_diameter(note, self.bolt), self.flange_steel or self.steel
        if (c := self.wall_distance) is None:
            c = note.given(self.bolt.spanner.named("c", f"{_TO_WALL} за місцем під ключ"))
        else:
            advice = "відсунути болти від стінки або взяти менші"
            note.require("spanner", c >= self.bolt.spanner, "Місце під ключ", advice=advice)
        least, phrase = bolts.least_of("pitch", hole, steel), "відстань між болтами в ряді"
        if self.pitch is None:
            note.text("Крок болтів беремо не меншим за $2*c$, щоб на кожен болт працювала ширша смуга фланця.")
            least = maximum(least, 2 * c)
        a = bolts.settle_distance(note, "pitch", "a", self.pitch, least, phrase)
        edge = bolts.adopt_distance(
            note, "e", bolts.least_of("side", hole, steel), "відстань від осі болта до краю фланця"
        )
        return Distances(hole, c, a, edge)

    def with_bolts(self, note: Note, number: int, N: Value, N_bt: Value | None, distances: Distances) -> None:
        n = self.bolts or note.accept("n_b", amount(number), "Кількість болтів, симетрично розміщених у двох рядах")
        N_b = None
        if N_bt is not None:
            with note.units("кН", "см"):
                N_b = note.step("N_b", N * self.gamma_n / n, "Зусилля в одному болті")
            note.check(
                "bolts", N_b <= N_bt, "Міцність болтів при розтягу", advice="збільшити кількість або діаметр болтів"
            )

        note.section("Розміри фланця")
        with note.units("Н", "мм"):
            chord, outline = (
                self.tee_outline(note, self.tee, n, distances) if self.tee else self.tube_outline(note, n, distances)
            )
        t = self.flange_thickness if N_b is None else self.bend_flange(note, N_b, distances)
        assert t is not None
        k_f = self.weld_flange(note, N, outline, t)

        width, height, gauge = (size.to("мм") for size in outline[:3])
        plate = FlangePlate(
            width, height, t.to("мм"), gauge, outline.levels, distances.hole.to("мм"), str(self.bolt), k_f.to("мм")
        )
        note.section("Конструкція стику")
        drawing = flange_splice(chord, plate, is_tension=N_bt is not None)
        note.figure(
            "splice", drawing, "Фланцевий стик і його фланець", lead="На кресленні розміри наведено в міліметрах"
        )
        kind = (
            f"Болти класу міцності {self.bolt_class}" if self.bolt_class else "Високоміцні болти зі сталі 40Х «селект»"
        )
        note.adopt("bolt", kind, self.bolt)
        note.adopt("bolts", "Кількість болтів", n)
        note.adopt("flange", "Фланці", plate_mark(outline.height, outline.width, t))
        note.adopt("weld_leg", "Катет швів", k_f)

    def tee_outline(self, note: Note, tee: Tee, n: Value, distances: Distances) -> tuple[FlangedChord, Outline]:
        _, c, a, _ = distances
        y_0 = tee_axis(note, tee)
        clear = note.step("y_1,min", y_0 + c, "Найменша відстань від осі пояса до болтів, що стоять за полицею тавра")
        y_1 = note.round("y_1", clear, "5 мм", "Відстань від осі пояса до найближчих болтів")
        height = maximum(2 * (y_1 + (n / 4 - 1) * a + distances.end), 2 * (tee.h - y_0))
        outline = self.outline(note, height, tee.b, tee.t_w, distances)
        above = [y_1.to("мм") + index * a.to("мм") for index in range(int(n.number) // 4)]
        note.text("Стінку тавра продовжуємо на всю висоту фланця фасонкою та ребром такої самої товщини.")
        chord = FlangedChord(*(size.to("мм") for size in (tee.h, tee.b, tee.t_w, y_0, tee.t_f)))
        return chord, Outline(*outline, sorted([*above, *(-y for y in above)]))

    def tube_outline(self, note: Note, n: Value, distances: Distances) -> tuple[FlangedChord, Outline]:
        (h, b, t), row = self.tube(), (n / 2 - 1) * distances.a
        advice = "узяти менше болтів, але більших" if n.number > _FEWEST else "зменшити крок або діаметр болтів"
        note.check("row", row <= h, "Розміщення болтів уздовж стінки пояса", advice=advice, limit=True)
        outline = self.outline(note, maximum(row + 2 * distances.end, h + 2 * _OVERHANG), None, b, distances)
        levels = [index * distances.a.to("мм") - row.to("мм") / 2 for index in range(int(n.number) // 2)]
        return FlangedChord(h.to("мм"), b.to("мм"), t.to("мм"), h.to("мм") / 2), Outline(*outline, levels)

    def tube(self) -> tuple[Value, Value, Value]:
        assert self.chord is not None
        h, b = tube_sides(self.chord, is_turned=self.turned)
        t = self.chord.figures["t"]
        return h.named("h", "висота пояса"), b.named("b", "ширина пояса"), t.named("t", "товщина стінки пояса")

    def outline(
        self, note: Note, height: Expr, covered: Value | None, between: Value, distances: Distances
    ) -> tuple[Value, Value, Value]:
        """The flange's width and height, and its gauge. The rows stand either side of `between`."""
        gauge = note.step("s", between + 2 * distances.c, "Відстань між рядами болтів")
        width = gauge + 2 * distances.edge
        width = maximum(width, covered + 2 * _OVERHANG) if covered else width
        b = note.round("b_ф", note.step("b_ф,min", width, "Найменша ширина фланця"), "10 мм", "Ширина фланця")
        h = note.round("h_ф", note.step("h_ф,min", height, "Найменша висота фланця"), "10 мм", "Висота фланця")
        return b, h, gauge

    def bend_flange(self, note: Note, N_b: Value, distances: Distances) -> Value:
        note.section("Товщина фланця")
        note.text("У запас міцності фланець під кожним болтом розглядаємо як консоль завдовжки $c$ і завширшки $a$.")
        if self.pitch is not None:
            name = "Прийнята межа ширини консолі"
            with note.units("Н", "мм"):
                note.check("strip", distances.a <= 4 * distances.c, name, advice="зменшити крок болтів", limit=True)
        steel, key = self.plate_steel

        def verify(note: Note, t: Value) -> Value:
            R_y = yield_strength(note, steel, "plate", t, key)
            with note.units("кН", "см"):
                needed = sqrt(6 * distances.c * N_b / (distances.a * R_y * self.gamma_c))
                t_req = note.step("t_ф,req", needed, "Потрібна товщина фланця", unit="мм", source=_METHOD)
                advice = "збільшити товщину фланців чи кількість болтів або взяти для фланців міцнішу сталь"
                note.check("flange", (t_req / t) ** 2 <= 1, "Міцність фланця при згині", advice=advice)
            return t

        t = select_thickness(note, Thickness("t_ф", "Товщина фланця", self.flange_thickness, _THINNEST), verify)
        note.text(
            "Сталь фланців повинна мати гарантовані властивості в напрямку товщини прокату", DBN_STEEL.at("п. 17.12.1")
        )
        return t

    def weld_flange(self, note: Note, N: Value, outline: Outline, t: Value) -> Value:
        note.section("Шви фланця")
        if tee := self.tee:
            walls, contour = [tee.t_w, tee.t_f], 2 * (outline.height - tee.t_f + tee.b - tee.t_w)
            contour = contour - 4 * welds.END_ALLOWANCE if note.by_code(welds.WELD_ENDS) else contour
            own = weakest_ultimate(self.steel, ("shape", tee.t_f), ("plate", tee.t_w))
        else:
            h, b, wall = self.tube()
            walls, contour, own = [wall], 2 * (h + b), weakest_ultimate(self.steel, ("plate", wall))
        steel, key = self.plate_steel
        R_un = min(own, ultimate_strength(steel, "plate", t, key), key=lambda R_un: R_un.to("МПа"))
        metal = welds.weld_metal(note, self.welding, self.steel, R_un)
        with note.units("кН", "см"):
            contour = contour + self.rib_welds if self.rib_welds else contour
            l_w = note.step("l_w", contour, "Розрахункова довжина швів по контуру прикріплення фланця")
            advice = "збільшити катет швів або додати ребра жорсткості й задати довжину їх швів"
            seams = WeldGroup(metal, N * self.gamma_n, l_w, self.gamma_c, [*walls, t], advice=advice)
            return welds.design_leg(note, seams, self.weld_leg).k_f
