"""A ground-floor column of a braced multi-storey building."""

from functools import partial
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, quantity
from calcdoc.formula import Quantity, Value, amount, sqrt, total
from calcdoc.formula.numbers import format_number
from calcdoc.note import Note
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import columns, second_order
from calcdoc.structures.concrete.clauses.bars import bar_area
from calcdoc.structures.concrete.clauses.eccentric import STRONGER
from calcdoc.structures.concrete.clauses.interaction import LayeredSection, Resistance, axial_capacity
from calcdoc.structures.concrete.clauses.schedule import Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.take_down import Carried
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.elements.column.drawing import column_scheme, column_section, interaction_diagram
from calcdoc.structures.concrete.elements.column.loads import ColumnLoads
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, effective_creep_key, rebar_class
from calcdoc.structures.element import Element

_METHOD = MONOLITHIC_MANUAL.at()
_TRIAL_RATIO = amount("0,01").named("rho_0", "коефіцієнт армування в першому наближенні", _METHOD)
_HOOKS = amount("150 мм").named("l_h", "довжина двох гаків")
_SMALLEST_SIDE, _SIZES_TRIED = 300, 10


class Size(NamedTuple):
    b: Quantity
    h: Quantity

    def __str__(self) -> str:
        return f"{format_number(self.b.converted('мм').number)} × {self.h.converted('мм')}"


class Strength(NamedTuple):
    """The design point and the capacity on its ray, in one plane."""

    section: LayeredSection
    e: Value
    M_Ed: Value
    N_Rd: Value
    M_Rd: Value


class Design(NamedTuple):
    N: Value
    bars: Bars
    A_s: Value
    b: Value
    h: Value
    strength: Strength


class Column(columns.TieKeys, ColumnLoads, Element):
    """A rectangular column with symmetric steel, fixed in its footing and held sideways by the floor above.

    The force is either given as `compression` or gathered as the KNUBA monolithic floor manual does: floors, beams,
    the roof, the column's own weight, the long-term and short-term parts of the live load and the snow of a city,
    in three combinations. `permanent_load`, `roof_load` and a beam's `load` are design values and must include γn.
    Where all loads act together, the long-term one takes 0.95 and the others 0.9. Every storey has the same column.

    The accidental eccentricity is the greatest of l0/400, h/30 and 20 mm. End moments are magnitudes and are taken
    to bend the column one way. When λ ≥ λlim the moment is magnified by formula 3.22 of the KhNUUE lectures, with
    the adopted bars. The capacity comes from strain compatibility, at the design eccentricity: a stress block 0.8x
    deep, bars that displace no concrete, and uniform compression limited to the peak strain εc1. A section narrower
    than it is deep is also checked across, with the accidental eccentricity alone. Bars are of one diameter, a
    multiple of four in number, and at most 400 mm apart. The selection takes a square section from 300 mm up and at
    most 3 % of steel, or 4 % in a section of given size.

    The manual's leave to ignore second-order effects where l0 < 20h is not taken, since its own λlim contradicts it.
    A `length_factor` above 1 means that the top can sway, and the end moments then do not raise λlim.
    `method: code` takes the stiffness from EN 1992-1-1 5.8.7.2, which is usually lower, and magnifies only l0/400
    and the end moment, leaving h/30 and 20 mm as a floor to the result; it holds a given spacing of ties to 9.5.3.
    """

    title = "Розрахунок колони першого поверху"
    task = "Потрібно підібрати переріз і симетричну арматуру залізобетонної колони та перевірити її міцність."

    top_moment: Value | None = quantity(
        "M_top", "Момент у верхньому перерізі", "кН·м", default=None, sign="non-negative", basis="design"
    )
    bottom_moment: Value | None = quantity(
        "M_bot", "Момент у нижньому перерізі", "кН·м", default=None, sign="non-negative", basis="design"
    )
    concrete: Concrete = concrete_class()
    creep: Value = effective_creep_key()
    rebar: Rebar = rebar_class()
    width: Value | None = quantity("b", "Ширина перерізу", "мм", usual=(200, 1000), at_most=3000, auto=True)
    height: Value | None = quantity("h", "Висота перерізу", "мм", usual=(200, 1200), at_most=3000, auto=True)
    bars: Bars | None = bar_set("Поздовжня арматура")
    bar_axis: Value = quantity("a", "Відстань від грані до осі стержнів", "мм", default="50 мм", usual=(30, 80))
    lap: Value = quantity(
        "k_l", "Довжина випусків стержнів, діаметрів", default="40", usual=(0, 60), sign="non-negative"
    )
    cage: str = choice("Каркас", {"welded": "зварний", "tied": "в’язаний"}, default="welded")

    def verify(self) -> None:
        super().verify()
        sides: list[Quantity] = [side for side in (self.width, self.height) if side]
        if any(side <= 3 * self.bar_axis for side in sides or [amount(_SMALLEST_SIDE, "мм")]):
            raise CalculationError("сторона перерізу має бути більшою за три відстані до осі стержнів", "bar_axis")
        if max(self.rebar.diameters) < columns.THINNEST_BAR:
            raise CalculationError(f"для колони потрібні стержні від Ø12, а клас {self.rebar} таких не має", "rebar")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
            sizes = self.bars.diameters
            if len(sizes) % 4 or sizes[0] != sizes[-1] or sizes[0] < columns.THINNEST_BAR:
                raise CalculationError("задайте 4, 8, 12 або більше (кратно 4) однакових стержнів від Ø12", "bars")
        self.verify_ties()

    @property
    def is_braced(self) -> bool:
        return bool(self.length_factor <= 1)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "дію вітру й інших горизонтальних навантажень"
            + (" (їх сприймають стіни або в’язі)" if self.is_braced else ", якщо її не враховано в заданих моментах"),
            "одночасний згин у двох площинах",
            "стики й анкерування поздовжніх стержнів, згущення поперечних біля стиків і перекриттів",
            "захисний шар за умовами довговічності й вогнестійкості",
        )
        H, l_0 = self.scheme(note)
        loads = self.compression or self.gather_loads(note)
        note.section("Розміри перерізу та розрахункова сила")
        design = note.select(
            self.size_options(note, loads),
            partial(self.design, loads=loads, H=H, l_0=l_0),
            later=self.ties if self.has_given_ties else None,
        )
        self.show_diagram(note, design)
        self.detail(note, design, H)

    def size_options(self, note: Note, loads: Value | Carried) -> list[Size]:
        """One given side makes a square."""
        if side := self.width or self.height:
            return [Size(self.width or side, self.height or side)]
        N = loads
        if not isinstance(N, Value):
            N = note.step("N_0", total([N.permanent, *N.variable]), "Орієнтовна сила без власної ваги колони")
        with note.units("кН", "см"):
            stress = self.concrete.f_cd + _TRIAL_RATIO * self.rebar.f_yd
            area = note.step("A_c,req", N / stress, "Орієнтовна площа перерізу", source=_METHOD)
            least = note.step("h_req", sqrt(area), "Орієнтовна сторона квадратного перерізу", unit="мм")
        first = max(50 * -int(-least.to("мм") // 50), _SMALLEST_SIDE)
        return [Size(side, side) for side in (amount(first + 50 * index, "мм") for index in range(_SIZES_TRIED))]

    def design(self, note: Note, size: Size, loads: Value | Carried, H: Value, l_0: Value) -> Design:
        if not (self.width or self.height):
            note.text(f"Приймаємо квадратний переріз зі стороною, кратною 50 мм і не меншою за {_SMALLEST_SIDE} мм.")
        b = self.width or note.accept("b", size.b, "Ширина перерізу")
        h = self.height or note.accept("h", size.h, "Висота перерізу")
        note.adopt("section", "Переріз колони", size)
        N = loads if isinstance(loads, Value) else self.total_force(note, loads, b, h, H)
        if self.length_factor.equals(0.7):
            lead = "Колона защемлена у фундаменті й шарнірно закріплена на рівні перекриття"
            note.figure("scheme", column_scheme(H, N), "Розрахункова схема колони", lead=lead)
        note.result(N)

        note.section("Розрахунок міцності колони")
        return note.select(
            self.bar_options(N, b, h),
            partial(self.reinforce, N=N, b=b, h=h, l_0=l_0),
            later=self.ties if self.has_given_ties else None,
        )

    def bar_options(self, N: Value, b: Value, h: Value) -> list[Bars]:
        """Sets that could not carry the force even if all their bars yielded are left out, all but the heaviest."""
        if self.bars:
            return [self.bars]
        sets = columns.perimeter_bars(b, h, self.bar_axis, self.rebar, is_size_fixed=bool(self.width or self.height))
        # A moment N·e, with e of 20 mm or more, takes at least 2·N·e/h off the capacity on the axis.
        least = ((N * (1 + amount("40 мм") / h) - self.concrete.f_cd * b * h) / self.rebar.f_yd).to("мм²")
        return sets[max(sum(columns.steel_area(bars) < least for bars in sets) - 1, 0) :]

    def reinforce(self, note: Note, bars: Bars, N: Value, b: Value, h: Value, l_0: Value) -> Design:
        rebar = bars.steel(self.rebar)
        note.text(f"{'Перевіряємо задану' if self.bars else 'Приймаємо'} поздовжню арматуру {bars} {rebar}.")
        note.adopt("bars", "Поздовжня арматура", f"{bars} {rebar}")
        A_s = bar_area(note, "A_s", bars, "Площа поздовжньої арматури")
        self.check_limits(note, bars, A_s, N, b, h)
        strength = self.check_plane(note, N, self.end_moments(), l_0, (b, h), bars, A_s)
        if b < h:
            note.section("Розрахунок у площині меншої сторони")
            with note.scope("across", "у площині меншої сторони"):
                across = self.check_plane(note, N, None, l_0, (h, b), bars, A_s)
            strength = across if across.N_Rd < strength.N_Rd else strength
        return Design(N, bars, A_s, b, h, strength)

    def check_limits(self, note: Note, bars: Bars, A_s: Value, N: Value, b: Value, h: Value) -> None:
        columns.check_least_steel(note, A_s, b, h, N, bars.steel(self.rebar))
        ratio, (low, high) = columns.check_greatest_steel(note, A_s, b, h), columns.OPTIMAL_PERCENT
        where = "в межах" if low <= ratio.to("%") <= high else "поза межами"
        note.text(f"Відсоток армування лежить {where} оптимальних значень {low}…{high} %.", _METHOD)
        (shorter, longer), count = (b, h) if b < h else (h, b), columns.per_side(bars)
        columns.check_bar_places(note, bars, self.bar_axis, (longer, count), (shorter, count))

    def end_moments(self) -> tuple[Value, Value] | None:
        if not (self.top_moment or self.bottom_moment):
            return None
        zero = amount("0 кН·м")
        return (
            self.top_moment or zero.named("M_top", "момент у верхньому перерізі"),
            self.bottom_moment or zero.named("M_bot", "момент у нижньому перерізі"),
        )

    def check_plane(
        self,
        note: Note,
        N: Value,
        ends: tuple[Value, Value] | None,
        l_0: Value,
        sides: tuple[Value, Value],
        bars: Bars,
        A_s: Value,
    ) -> Strength:
        b, h = sides
        layers = columns.bar_layers(note, bars, A_s, h, self.bar_axis)
        section = LayeredSection(b, h, layers, self.concrete, bars.steel(self.rebar))
        M = second_order.design_moment(note, N, ends, l_0, section, self.creep, is_braced=self.is_braced)
        with note.units("кН", "см"):
            e = note.step("e", M / N, "Розрахунковий ексцентриситет")
        note.text(
            "Несучу здатність знаходимо за сумісністю деформацій: переріз залишається плоским, бетон не працює на "
            "розтяг, а рівнодійна внутрішніх зусиль має ексцентриситет $e$."
        )
        N_Rd, M_Rd = axial_capacity(note, section, e)
        note.check("strength", N <= N_Rd, "Міцність колони", yes="міцність колони забезпечено", advice=STRONGER)
        return Strength(section, e, M, N_Rd, M_Rd)

    def show_diagram(self, note: Note, design: Design) -> None:
        note.section("Діаграма несучої здатності")
        strength = design.strength
        if design.b < design.h:
            note.text(f"Визначальною є площина згину, паралельна стороні ${strength.section.h.name}$.")
        model = Resistance.of(strength.section)
        if share := model.steel_share(design.N.to("Н"), strength.e.to("мм")):
            phrase = "Площа арматури, за якої межа міцності проходила б через розрахункову точку"
            note.found("A_s,req", share * design.A_s.to("см²"), "см²", phrase)
        else:
            note.text("Розрахункові зусилля здатен сприйняти сам бетон, тому арматуру призначено конструктивно.")
        drawing = interaction_diagram(
            [(M / 1e6, N / 1e3) for N, M in model.curve()],
            (strength.M_Ed.to("кН·м"), design.N.to("кН")),
            (strength.M_Rd.to("кН·м"), strength.N_Rd.to("кН")),
        )
        where = "всередині" if design.N <= strength.N_Rd else "за межею"
        lead = (
            f"Змінюючи положення нейтральної осі, будуємо область міцності; розрахункова точка лежить {where} області"
        )
        note.figure("interaction", drawing, "Діаграма $N$ – $M$ прийнятого перерізу", lead=lead)
        note.result(strength.M_Ed, strength.N_Rd)

    def ties(self, note: Note, design: Design) -> columns.Ties:
        return columns.design_ties(note, self, design.bars, design.b, design.h, is_welded=self.cage == "welded")

    def detail(self, note: Note, design: Design, H: Value) -> None:
        note.section("Конструювання колони")
        bars, a, b, h = design.bars, self.bar_axis, design.b, design.h
        is_welded = self.cage == "welded"
        ties = self.ties(note, design)
        note.adopt("links", "Поперечна арматура", ties)
        diameter, per_side = bars.diameters[0], columns.per_side(bars)
        labels = (f"{bars} {self.rebar}", ties.mark, f"крок {ties.spacing}")
        drawing = draw_sections(column_section(b.to("мм"), h.to("мм"), a.to("мм"), per_side, diameter, labels))
        lead = "Поперечні стержні охоплюють поздовжні" + (", а проміжні стержні з’єднуємо шпильками" * (per_side > 2))
        note.figure("section", drawing, "Армування колони", lead=lead)

        d_s, levels = columns.bar_diameter(bars), spaced(H, ties.spacing)
        across = [side - 2 * a + 2 * d_s for side in (b, h)]
        positions = [Position(diameter, self.rebar, H + self.lap * d_s, len(bars.diameters))]
        if not is_welded:
            positions.append(Position(ties.diameter, self.link_rebar, 2 * total(across) + _HOOKS, levels))
        if straight := per_side if is_welded else per_side - 2:
            for length in across[:1] if b.equals(h) else across:
                number = straight * (2 if b.equals(h) else 1) * levels
                positions.append(
                    Position(ties.diameter, self.link_rebar, length if is_welded else length + _HOOKS, number)
                )
        bar_schedule(note, [Product("Каркас просторовий КП1", 1, positions)], "одну колону")
