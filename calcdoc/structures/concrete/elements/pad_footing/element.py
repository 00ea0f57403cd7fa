"""A square stepped footing under a centrally loaded column."""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, flag, quantity
from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.schedule import Position, Product, bar_schedule
from calcdoc.structures.concrete.elements.pad_footing import strength
from calcdoc.structures.concrete.elements.pad_footing.drawing import PadOutline, pad_footing
from calcdoc.structures.concrete.elements.pad_footing.punching import check_crushing, check_punching
from calcdoc.structures.concrete.elements.pad_footing.strength import (
    BAR_DIAMETERS,
    BAR_END,
    MODULE,
    STEP,
    Base,
    Cut,
    Mesh,
)
from calcdoc.structures.concrete.keys.materials import Bars, bar_set, concrete_class, rebar_class
from calcdoc.structures.element import Element

_LEDGE = amount("50 мм").named("c_p", "найменший виступ підколонника за грань колони")
_SOCKET_WALL = amount("250 мм").named("c_p", "товщина стінки стакана 175 мм разом із зазором 75 мм")
_GROUT = amount("50 мм").named("t_g", "товщина підливки під колоною")
_MOST_STEPS = 6


class Shape(NamedTuple):
    """With `adds_steel`, the mesh may be heavier than bending needs, for the sake of punching and shear."""

    height: Quantity
    steps: int
    adds_steel: bool = False

    def __str__(self) -> str:
        return f"фундамент заввишки {self.height} з {self.steps} {'уступом' if self.steps == 1 else 'уступами'}"


class PadFooting(Element):
    """A square footing of 300 mm steps and a pedestal, solid under a cast column or with a socket for a precast one.

    The base is sized from the soil's design resistance, which is an input, under the service force and the mean
    weight of the footing and its backfill. Plan sizes and the height are multiples of 300 mm. The selection takes
    the lowest footing that reaches `depth`, then the fewest steps. The mesh is sized by bending of the overhangs at
    every change of depth, and is made heavier for punching and shear only where no more steps can be added; its
    minimum is taken on the stepped section at the pedestal. Punching is checked by
    EN 1992-1-1 6.4.4 on the worst control perimeter within 2d: under the pedestal, under each upper step, and under
    the column where the pedestal is lower than its ledge is wide. One-way shear is checked on the worst of the stepped
    sections. With a socket, the whole force is taken to bear on its bottom, and the column is embedded by its longer
    side.

    Moments and shears from the column, settlement and the pedestal's own steel are outside the method.
    `method: code` only lifts the cap of 0.95 on ζ.
    """

    title = "Розрахунок фундаменту під колону"
    task = (
        "Потрібно визначити розміри й армування квадратного в плані ступінчастого фундаменту під центрально "
        "навантажену колону."
    )

    compression: Value = quantity("N_Ed", "Розрахункова сила від колони", "кН", usual=(100, 15_000), basis="design")
    load_factor: Value = quantity(
        "gamma_fm", "Середній коефіцієнт надійності за навантаженням", default="1,15", usual=(1, 1.5), basis="factor"
    )
    column_width: Value = quantity("b_c", "Ширина перерізу колони", "мм", usual=(200, 1200))
    column_height: Value | None = quantity("h_c", "Висота перерізу колони", "мм", default=None, usual=(200, 1200))
    socket: bool = flag("Стакан для збірної колони")
    soil_resistance: Value = quantity("R", "Розрахунковий опір ґрунту", "кПа", usual=(100, 700))
    depth: Value = quantity("d_min", "Найменша глибина закладання від підлоги", "м", default="1,4 м", usual=(0.6, 5))
    footing_top: Value = quantity(
        "h_0", "Відстань від підлоги до верху фундаменту", "м", default="0,5 м", usual=(0, 2), sign="non-negative"
    )
    unit_weight: Value = quantity(
        "gamma_mt",
        "Середня питома вага фундаменту й ґрунту на уступах",
        "кН/м³",
        default="20 кН/м³",
        usual=(17, 24),
        basis="characteristic",
    )
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    width: Value | None = quantity("B", "Сторона підошви", "мм", usual=(900, 7200), at_most=15_000, auto=True)
    height: Value | None = quantity("H_f", "Висота фундаменту", "мм", usual=(600, 4200), auto=True)
    steps: Value | None = count("n", "Кількість уступів", 1, _MOST_STEPS, auto=True)
    bars: Bars | None = bar_set("Стержні сітки в кожному напрямку")
    bar_axis: Value = quantity(
        "a", "Відстань від підошви до середини сітки", "мм", default="70 мм", usual=(45, 110), at_most=150
    )

    def verify(self) -> None:
        if self.height and self.height <= (self.steps or 1) * STEP:
            raise CalculationError("над уступами по 300 мм не залишається місця для підколонника", "height")
        if self.height and self.socket and self.height <= self.long_side + _GROUT + amount("200 мм"):
            raise CalculationError("під стаканом має залишитися дно завтовшки понад 200 мм", "height")
        if self.bars:
            self.bars.steel(self.rebar, "bars")
            if len(self.bars.groups) > 1 or len(self.bars.diameters) < 3:
                raise CalculationError("задайте щонайменше три стержні одного діаметра, наприклад 15Ø14", "bars")
        elif max(self.rebar.diameters) < BAR_DIAMETERS[0]:
            raise CalculationError(f"для підошви потрібні стержні від Ø10, а клас {self.rebar} таких не має", "rebar")

    @property
    def column(self) -> tuple[Value, Value]:
        """The shorter side, then the longer."""
        b, h = self.column_width, self.column_height or self.column_width
        return (b, h) if b <= h else (h, b)

    @property
    def long_side(self) -> Value:
        return self.column[1]

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "осідання основи",
            "дію моментів і поперечних сил від колони",
            "стінки стакана та закладення колони в ньому" if self.socket else "випуски арматури в колону",
            "армування підколонника",
            "анкерування стержнів сітки й ширину розкриття тріщин",
        )
        pedestal = self.pedestal(note)
        note.section("Розміри підошви та уступів")
        N_ser = note.step("N_ser", self.compression / self.load_factor, "Сила для розрахунку основи")
        design = note.select(self.shape_options(), lambda note, shape: self.design(note, shape, N_ser, pedestal))
        self.detail(note, *design)

    def pedestal(self, note: Note) -> Value:
        note.section("Розміри підколонника")
        (b, h), N, f_cd = self.column, self.compression, self.concrete.f_cd
        least = note.step(
            "b_p,req",
            maximum(h + 2 * (_SOCKET_WALL if self.socket else _LEDGE), minimum(N / (f_cd * b), 3 * h)),
            "Найменша сторона підколонника за конструктивними вимогами та за місцевим стиском",
            unit="мм",
        )
        side = note.round("b_p", least, "300 мм", "Сторона підколонника")
        bearing = note.step(
            "F_Rdu",
            f_cd * b * h * minimum(side / h, 3),
            "Опір бетону місцевому стиску",
            source=EN_CONCRETE.at("п. 6.7"),
        )
        note.check("bearing", N <= bearing, "Місцевий стиск під колоною", advice="підвищити клас бетону фундаменту")
        return side

    def shape_options(self) -> list[Shape]:
        least = (self.depth - self.footing_top).to("мм")
        if self.socket:
            least = max(least, (self.long_side + _GROUT).to("мм") + MODULE)
        first = max(math.ceil(least / MODULE - 1e-9), int(self.steps.number) + 1 if self.steps else 2)
        heights = (
            [self.height] if self.height else [amount(MODULE * (first + more), "мм") for more in range(_MOST_STEPS)]
        )
        counts = [int(self.steps.number)] if self.steps else range(1, _MOST_STEPS + 1)
        shapes = [Shape(height, steps) for height in heights for steps in counts if height > steps * STEP]
        if self.bars:
            return shapes
        last_resort = max(shapes, key=lambda shape: shape.steps)._replace(adds_steel=True)
        return [*shapes, last_resort] if len(shapes) > 1 else [last_resort]

    def design(self, note: Note, shape: Shape, N_ser: Value, pedestal: Value) -> tuple[Base, Value, Mesh]:
        if not (self.height and self.width):
            note.text("Розміри фундаменту призначаємо кратними 300 мм.", MONOLITHIC_MANUAL.at())
        H = self.height or note.accept("H_f", shape.height, "Висота фундаменту")
        n = self.steps or note.accept("n", amount(shape.steps), "Кількість уступів плитної частини")
        B = self.base(note, H, n, N_ser, pedestal)
        cuts = self.tiers(note, B, H, n, pedestal)
        p = note.step("p", self.compression / B**2, "Реактивний тиск ґрунту від розрахункової сили", unit="кПа")
        base = Base(B, cuts, p, self.bar_axis, self.concrete)
        note.adopt("shape", "Фундамент", f"підошва {B} × {B}, висота {H}, уступів – {shape.steps}")

        def check_shear(note: Note, mesh: Mesh) -> None:
            self.check_punching(note, base, H, mesh.area)
            strength.check_one_way_shear(note, base, mesh.area)

        mesh = strength.design_mesh(note, base, self.rebar, self.bars, check_shear if shape.adds_steel else None)
        check_shear(note, mesh)
        return base, H, mesh

    def base(self, note: Note, H: Value, n: Value, N_ser: Value, pedestal: Value) -> Value:
        R = self.soil_resistance
        d_f = note.step("d_f", self.footing_top + H, "Глибина закладання підошви")
        if self.height:
            note.check(
                "depth", d_f >= self.depth, "Глибина закладання", advice="збільшити висоту фундаменту", limit=True
            )
        fill = self.unit_weight * d_f
        if fill >= R:
            raise CalculationError(
                f"опір ґрунту не перевищує ваги фундаменту й засипки на глибині {d_f}", "soil_resistance"
            )
        area = note.step("A_req", N_ser / (R - fill), "Потрібна площа підошви")
        B, narrowest = self.width, pedestal + n * STEP
        if B is None:
            least = sqrt(area) if sqrt(area) >= narrowest else maximum(sqrt(area), narrowest)
            B = note.round(
                "B", note.step("B_req", least, "Потрібна сторона підошви", unit="мм"), "300 мм", "Сторона підошви"
            )
            if B.to("м") > 15:
                raise CalculationError(
                    f"потрібна підошва зі стороною {B}: окремий фундамент тут непридатний", "soil_resistance"
                )
        elif B < narrowest:
            raise CalculationError(
                f"на такій підошві не вміщуються уступи й підколонник зі стороною {pedestal}", "width"
            )
        pressure = note.step("p_ser", N_ser / B**2 + fill, "Середній тиск під підошвою", unit="кПа")
        note.check("soil", pressure <= R, "Тиск на ґрунт", yes="розміри підошви достатні", advice="збільшити підошву")
        note.result(B, H, d_f)
        return B

    def tiers(self, note: Note, B: Value, H: Value, n: Value, pedestal: Value) -> list[Cut]:
        """Steps with overhangs as equal as the module allows; cuts run from the lowest step to the column."""
        steps, a = int(n.number), self.bar_axis
        modules = (B - pedestal).to("мм") / MODULE
        sides = [B]
        for index in range(1, steps):
            side = amount(round(pedestal.to("мм")) + MODULE * int(modules * (steps - index) / steps + 0.5), "мм")
            sides.append(note.accept(f"B_{index + 1}", side, f"Сторона уступу {index + 1}"))
        sides.append(pedestal)
        cuts = []
        for index in range(1, steps + 1):
            place = "підколонника" if index == steps else f"уступу {index + 1}"
            height: Expr = index * STEP if index > 1 else STEP
            d = note.step(f"d_{index}", height - a, f"Робоча висота біля грані {place}", unit="мм")
            cuts.append(Cut(sides[index], sides[index - 1], d, place))
        d = note.step(f"d_{steps + 1}", H - a, "Робоча висота біля грані колони", unit="мм")
        return [*cuts, Cut(self.column[0], pedestal, d, "колони")]

    def check_punching(self, note: Note, base: Base, H: Value, A_s: Value) -> None:
        B, cuts, p = base.B, base.cuts, base.p
        note.section("Розрахунок на продавлювання та поперечну силу")
        note.text(
            "Поперечної арматури фундамент не має. З усіх контрольних периметрів, віддалених від грані не більше ніж "
            "на дві робочі висоти, перевіряємо той, де використання міцності найбільше.",
            EN_CONCRETE.at("п. 6.4.4"),
        )
        for number, cut in enumerate(cuts[:-1], 1):
            note.subsection(f"Продавлювання від граней {cut.place}")
            with note.scope(f"cut_{number}"):
                name = f"Продавлювання від граней {cut.place}"
                check_punching(note, p, B, (cut.face, cut.face), cut.d, A_s, self.concrete, name)
        top, (b, h) = cuts[-2], self.column
        if not self.socket and 2 * (cuts[-1].d - top.d) >= top.face - b:
            note.text("Підколонник не нижчий, ніж його виступ за грань колони, тому колона його не продавлює.")
            check_crushing(note, self.compression, (top.face, top.face), top.d, self.concrete, top.place)
            return
        name, d = "Продавлювання дна стакана" if self.socket else "Продавлювання від граней колони", cuts[-1].d
        note.subsection(name)
        if self.socket:
            socket = note.step("h_g", h + _GROUT, "Глибина стакана", unit="мм")
            d = note.step("d_g", H - socket - self.bar_axis, "Робоча висота дна стакана", unit="мм")
        with note.scope("column"):
            check_punching(note, p, B, (b, h), d, A_s, self.concrete, name)
        check_crushing(note, self.compression, (b, h), d, self.concrete, "колони")

    def detail(self, note: Note, base: Base, H: Value, mesh: Mesh) -> None:
        cuts, bars = base.cuts, mesh.bars
        note.section("Конструювання фундаменту")
        levels = [*(MODULE * number for number in range(1, len(cuts))), H.to("мм")]
        outline = PadOutline(
            [(cut.width.to("мм"), level) for cut, level in zip(cuts, levels, strict=True)],
            (self.column[0].to("мм"), self.long_side.to("мм")),
            (self.long_side + _GROUT).to("мм") if self.socket else 0,
        )
        number, diameter = bars.groups[0]
        drawing = pad_footing(
            outline,
            self.bar_axis.to("мм"),
            number,
            mesh.pitch.to("мм"),
            diameter,
            f"С1: {bars} {self.rebar}, крок {mesh.pitch}",
        )
        lead = "Фундамент влаштовуємо по бетонній підготовці; сітка С1 має однакові стержні в обох напрямках"
        note.figure("footing", drawing, "Розріз і план фундаменту", lead=lead)
        product = Product("Сітка С1", 1, [Position(diameter, self.rebar, base.B - BAR_END, 2 * number)])
        bar_schedule(note, [product], "підошву фундаменту")
