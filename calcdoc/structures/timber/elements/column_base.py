"""The fixed base of a glulam column: steel plates held by inclined glued-in rods."""

from functools import partial
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, group, quantity
from calcdoc.formula import Quantity, Value, amount, cos, minimum, pi, sin, tan
from calcdoc.formula.numbers import format_number
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.keys.materials import rebar_class
from calcdoc.structures.element import Element
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.keys.members import Steel, working_factor
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, modification_factor
from calcdoc.structures.timber.clauses.base import amplified_moment, check_end_bearing
from calcdoc.structures.timber.clauses.material import Material, settled
from calcdoc.structures.timber.clauses.stability import buckling_factor
from calcdoc.structures.timber.clauses.strength import Rectangle, stress
from calcdoc.structures.timber.drawings.frame import Anchorage, column_base, edge_stresses

_CLEARANCE = amount("5 мм").named("Delta_d", "прийнятий зазор для клею")
_COVER = amount("30 мм").named("a_0", "прийнята відстань від кінця стержня до грані колони")
_ROD_DIAMETERS, _MOST_RODS = (14, 25), 10
_PLATES = (8, 10, 12, 14, 16, 20, 25, 30)


class Joint(NamedTuple):
    rods: int
    diameter: Quantity

    def __str__(self) -> str:
        return f"{self.rods}Ø{format_number(self.diameter.to('мм'))}" if self.rods else "база без вклеєних стержнів"


_NO_RODS = Joint(0, amount("0 мм"))


class Couple(NamedTuple):
    """The moment, the arm `c` of the compressed zone about the axis, and the stress at the stretched edge."""

    M: Value
    c: Value
    sigma_t: Value


class Rods(NamedTuple):
    """Their number, the diameters of a rod and of its hole, the glued and the effective lengths."""

    n: Value
    d: Value
    d_1: Value
    l: Value
    l_p: Value


class Plate(NamedTuple):
    """Its thickness, and its force if the base lifts."""

    t: Value
    N: Value | None


class ColumnBase(Element):
    """The fixed base of a glulam column. A steel plate on each narrow face hangs on rods glued in at an angle.

    The moment is amplified by 1/ξ, with ξ = 1 − N/(k_c·f_c,0,d·A). Under the least axial force, the linear edge
    stresses give the compressed zone, and moments about its centre give the forces in the anchors and in a plate.
    A rod carries the lesser of its steel's strength and R·π·d₁·l·k_l·k_σ·m_d, where k_l = 1.2 − 0.02·l/d,
    k_σ = 1 − 0.01·σ and m_d = 1.12 − 10·d. The number and diameter of the rods and the plates' thickness are
    selected; the rods are as long as the column's depth allows, up to 30 diameters.

    This is a teaching method from the practice of the former timber codes, and EN 1995-1-1:2004 has none, so
    `method` changes nothing in it. In a project, the joint is selected for the forces that each method finds in the
    column. The method's text is incomplete, and the note states what is assumed in place of the gaps: k_c of
    EN 1995-1-1 for the buckling factor, a hole 5 mm wider than the rod, and the factor for uneven sharing between
    rods. The column's end is checked for the linear edge stress under the greatest axial force. `least_compression`
    relieves the anchors, so it takes no load factor.

    `bond_strength` is your figure, has no default and is used unmodified: take it from the code in force or the
    adhesive's approval. The example's 2.1 MPa is the strength of SNiP II-25-80 (table 3) in local shear along the
    grain in a glued joint. Anchor bolts, welds and the foundation are not designed.
    """

    title = "Розрахунок бази клеєної колони на вклеєних стержнях"
    task = (
        "Потрібно розрахувати жорстке кріплення колони до фундаменту. Стиск передається торцем колони, а розтяг – "
        "анкерами через сталеву пластину, приварену до похило вклеєних стержнів. Вітер змінює напрям, тому "
        "пластини на обох гранях однакові."
    )

    width: Value = quantity("b", "Ширина перерізу колони", "мм", usual=(100, 400))
    depth: Value = quantity("h", "Висота перерізу колони", "мм", usual=(150, 1400))
    timber: Timber = keys.glulam_class()
    service_class: str = keys.service()
    load_duration: str = keys.duration("Найкоротша дія в сполученні")
    moment: Value = quantity("M", "Розрахунковий згинальний момент", "кН·м", usual=(1, 500), basis="design")
    compression: Value = quantity("N", "Поздовжня сила в тому самому сполученні", "кН", usual=(5, 1500), basis="design")
    greatest_compression: Value | None = quantity(
        "N_max", "Найбільша поздовжня сила з усіх сполучень", "кН", default=None, usual=(5, 1500), basis="design"
    )
    least_compression: Value = quantity(
        "N_min",
        "Характеристична поздовжня сила лише від постійних навантажень",
        "кН",
        usual=(0, 1000),
        sign="non-negative",
        basis="characteristic",
    )
    slenderness: Value = quantity("lambda_y", "Гнучкість колони в площині рами", usual=(20, 180))
    anchor_offset: Value = quantity(
        "a", "Відстань від грані колони до осі анкерів", "мм", default="60 мм", usual=(30, 200)
    )
    steel: Steel = group("Сталь пластин", Steel, default="С245")
    gamma_c: Value = working_factor()
    plate_width: Value | None = quantity("b_pl", "Ширина пластини", "мм", usual=(60, 400), auto=True)
    plate_thickness: Value | None = quantity("t_pl", "Товщина пластини", "мм", usual=(6, 40), auto=True)
    rebar: Rebar = rebar_class("Клас арматури стержнів", default="А400С")
    rods: Value | None = count("n", "Кількість стержнів на одній грані", 1, 20, auto=True)
    rod_diameter: Value | None = quantity("d", "Діаметр стержня", "мм", usual=(12, 28), auto=True)
    rod_length: Value | None = quantity("l", "Глибина вклеювання", "мм", usual=(150, 1000), auto=True)
    rod_spacing: Value = quantity("s", "Крок стержнів уздовж волокон", "мм", default="300 мм", usual=(150, 600))
    rod_angle: Value = quantity(
        "alpha", "Кут нахилу стержнів до волокон", "°", default="30°", usual=(20, 45), at_most=60
    )
    bond_strength: Value = quantity(
        "R_ск", "Розрахунковий опір деревини сколюванню навколо стержня", "МПа", usual=(1, 5)
    )
    group_factor: Value = quantity(
        "k_n", "Коефіцієнт нерівномірності роботи кількох стержнів", default="0,75", usual=(0.6, 1), at_most=1
    )

    def verify(self) -> None:
        if self.least_compression > self.compression:
            raise CalculationError("сила від постійних навантажень більша за повну силу", "least_compression")
        if self.greatest_compression and self.greatest_compression < self.compression:
            raise CalculationError("найбільша сила менша за силу в сполученні з моментом", "greatest_compression")
        if self.plate_width and self.plate_width > self.width:
            raise CalculationError(f"пластина ширша за колону ({self.width})", "plate_width")
        if self.rod_diameter:
            self.rebar.of_diameter(self.rod_diameter.to("мм"), "rod_diameter")
        elif not self.diameters():
            raise CalculationError(f"арматуру {self.rebar} не випускають діаметром 14–25 мм", "rebar")

    def diameters(self) -> list[Quantity]:
        least, most = _ROD_DIAMETERS
        return [amount(int(d), "мм") for d in self.rebar.diameters if least <= d <= most]

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "анкерні болти, їхні столики та зварні шви",
            "передавання поперечної сили на фундамент, бетон під торцем колони та сам фундамент",
            "відстані між стержнями та ослаблення колони отворами",
        )
        material = Material(self.timber, modification_factor(self.service_class, self.load_duration))
        section = Rectangle(self.width, self.depth)
        note.section("Момент з урахуванням деформації колони")
        A, W, f_c = section.area(note), section.modulus(note), material.strength(note, "f_c0")
        note.text("Додатковий момент оцінюємо через коефіцієнт поздовжнього згину колони в площині рами.")
        k_c = buckling_factor(note, self.timber, "y", self.slenderness).k_c
        M = amplified_moment(note, self.moment, self.compression, k_c, f_c, A)

        note.section("Крайові напруження та зусилля в анкерах")
        check_end_bearing(note, M, self.greatest_compression or self.compression, A, W, f_c)
        couple = self.anchor_force(note, M, A, W)
        base = note.select(self.options(couple), partial(self.check_joint, couple=couple, material=material))
        if base is not None:
            lead = "Стержні протилежних граней зміщуємо по ширині колони, щоб вони не перетиналися"
            note.figure("base", column_base(base), "База колони", lead=lead)

    def anchor_force(self, note: Note, M: Value, A: Value, W: Value) -> Couple | None:
        note.text(
            "Розтяг в анкерах найбільший, коли колону притискає лише постійне навантаження; момент у запас залишаємо "
            "найбільшим."
        )
        N, h = self.least_compression, self.depth
        sigma_c = stress(note, "sigma_c", M / W + N / A, "Напруження на стиснутому краї")
        sigma_t = stress(note, "sigma_t", M / W - N / A, "Напруження на протилежному краї (розтяг додатний)")
        if not note.decide(
            sigma_t > 0, "частина перерізу відривається", "увесь торець стиснутий, і анкери не працюють"
        ):
            return None
        with note.units("кН", "м"):
            h_c = note.step("h_c", h * sigma_c / (sigma_c + sigma_t), "Висота стиснутої зони", unit="мм")
            picture = edge_stresses(h.to("мм"), h_c.to("мм"), sigma_t, sigma_c)
            note.figure("stresses", picture, "Епюра напружень у торці колони", lead="Напруження змінюються лінійно")
            c = note.step("c", h / 2 - h_c / 3, "Відстань від осі колони до рівнодійної стиску", unit="мм")
            S = note.step("S", h / 2 + self.anchor_offset, "Відстань від осі колони до анкерів", unit="мм")
            note.result(note.step("N_a", (M - N * c) / (S + c), "Зусилля в анкерах з одного боку колони"))
        return Couple(M, c, sigma_t)

    def options(self, couple: Couple | None) -> list[Joint]:
        """The fewest and thinnest rods first. A base that stays pressed may still lift under the code's forces."""
        counts = [int(self.rods.number)] if self.rods else range(1, _MOST_RODS + 1)
        diameters = [self.rod_diameter] if self.rod_diameter else self.diameters()
        joints = [Joint(n, d) for n in counts for d in diameters]
        return joints if couple else [_NO_RODS, *joints]

    def check_joint(self, note: Note, joint: Joint, couple: Couple | None, material: Material) -> Anchorage | None:
        if not joint.rods:
            if couple:
                note.require("uplift", couple.sigma_t <= 0, "Стиск по всьому торцю", advice="вклеїти стержні")
            note.adopt("anchorage", "Кріплення", "конструктивне, оскільки розтягу в анкерах немає")
            return None
        note.section("Розміщення стержнів")
        b_pl = self.plate_width or note.accept(
            "b_pl", self.width.converted("мм"), "Ширина пластини, рівна ширині колони"
        )
        rods = self.lay_out(note, joint, b_pl)
        with note.units("Н", "мм"):
            l_pl = note.step("l_pl", rods.n * self.rod_spacing, "Довжина пластини")
        plates = [self.plate_thickness] if self.plate_thickness else [amount(t, "мм") for t in _PLATES]
        plate = note.select(plates, partial(self.check_plate, b_pl=b_pl, rods=rods, couple=couple), quiet=True)
        if couple and plate.N:
            self.check_rods(note, plate.N, rods, couple.sigma_t)
            pressure = plate.N * tan(self.rod_angle) / (b_pl * l_pl)
            sigma = stress(note, "sigma_c,90,d", pressure, "Тиск пластини на деревину від нахилу стержнів")
            f_c90 = material.strength(note, "f_c90")
            note.check("plate-bearing", sigma <= f_c90, "Зминання під пластиною", advice="збільшити крок стержнів")

        bars, section = f"{joint} {self.rebar}", f"{plate.t.converted('мм')} × {b_pl.converted('мм')}"
        note.adopt("anchorage", "Стержні на кожній грані", f"{bars}, вклеєні на {rods.l.converted('мм')}")
        note.adopt("plates", "Дві пластини", f"{section} × {l_pl}")
        h, a, thickness = (size.to("мм") for size in (self.depth, self.anchor_offset, plate.t))
        spacing, angle = self.rod_spacing.to("мм"), self.rod_angle.to("°")
        return Anchorage(h, a, thickness, joint.rods, rods.l.to("мм"), spacing, angle, bars, section)

    def lay_out(self, note: Note, joint: Joint, b_pl: Value) -> Rods:
        n = self.rods or note.accept("n", amount(joint.rods), "Кількість стержнів на одній грані")
        d = settled(note, "d", joint.diameter, "Прийнятий діаметр вклеєних стержнів")
        with note.units("Н", "мм"):
            d_1 = note.step("d_1", d + _CLEARANCE, "Діаметр отвору")
            note.text("Щоб стержні протилежних граней розминулися, приймаємо отвір не ширшим за чверть пластини.")
            advice = "узяти тонші стержні або ширші колону та пластину"
            note.require("hole", d_1 <= b_pl / 4, "Розміщення двох рядів отворів по ширині", advice=advice)
            l = self.glued_length(note, d)
            note.text(
                "Зварювання псує клейовий шов на довжині трьох діаметрів, а розрахункова довжина стержня має "
                "становити від 10 до 30 діаметрів."
            )
            l_p = note.step("l_p", minimum(l - 3 * d, 30 * d), "Розрахункова довжина стержня")
            advice = "подовжити стержні або взяти тонші"
            note.require("rod-length", l_p >= 10 * d, "Найменша довжина стержня", advice=advice)
        return Rods(n, d, d_1, l, l_p)

    def check_plate(self, note: Note, thickness: Quantity, b_pl: Value, rods: Rods, couple: Couple | None) -> Plate:
        note.section("Анкерні пластини")
        t = settled(note, "t_pl", thickness, "Прийнята товщина пластини")
        R_y = yield_strength(note, self.steel, "plate", t)
        if couple is None:
            return Plate(t, None)
        with note.units("кН", "м"):
            S = note.step("S_pl", (self.depth + t) / 2, "Відстань від осі колони до осі пластини", unit="мм")
            N = note.step("N_pl", (couple.M - self.least_compression * couple.c) / (S + couple.c), "Зусилля в пластині")
        phrase = "Напруження в перерізі пластини, ослабленому отвором"
        sigma = stress(note, "sigma_pl", N / (t * (b_pl - rods.d_1)), phrase)
        with note.units("Н", "мм"):
            note.check("plate", sigma / (R_y * self.gamma_c) <= 1, "Міцність пластини", advice="потовщити пластину")
        return Plate(t, N)

    def glued_length(self, note: Note, d: Value) -> Value:
        with note.units("Н", "мм"):
            room = note.step(
                "l_max", (self.depth - _COVER) / sin(self.rod_angle), "Найбільша глибина, що вміщується в колоні"
            )
            if self.rod_length:
                advice = "укоротити стержні або зменшити їхній нахил"
                note.check("rod-fit", self.rod_length <= room, "Розміщення стержня", advice=advice, limit=True)
                return self.rod_length
            useful = note.step("l_0", minimum(room, 30 * d), "Глибина вклеювання, обмежена 30 діаметрами")
            return note.round("l", useful, "10 мм", "Глибина вклеювання", "down")

    def check_rods(self, note: Note, N: Value, rods: Rods, sigma_t: Value) -> None:
        note.section("Міцність вклеєних стержнів")
        note.text(
            f"Опір {self.bond_strength:=} і коефіцієнт {self.group_factor:=} узято з вихідних даних без поправок на "
            "кут вклеювання, вологість і тривалість дії. Це припущення, які потрібно підтвердити за чинними нормами "
            "або за даними про клей."
        )
        n, d, d_1, _, l_p = rods
        N_r = note.step("N_ст", N / cos(self.rod_angle), "Зусилля в стержнях однієї грані")
        with note.units("Н", "мм"):
            k_l = note.step("k_l", 1.2 - 0.02 * l_p / d, "Коефіцієнт нерівномірності напружень сколювання по довжині")
            k_sigma = note.step("k_sigma", 1 - 0.01 * sigma_t.bare("МПа"), "Коефіцієнт, що враховує розтяг деревини")
            if k_sigma <= 0:
                note.require("rod-zone", k_sigma > 0, "Робота стержня в розтягнутій зоні", advice="збільшити переріз")
            m_d = note.step("m_d", 1.12 - 10 * d.bare("м"), "Коефіцієнт, що враховує діаметр стержня")
            bond = self.bond_strength * pi * d_1 * l_p * k_l * k_sigma * m_d
            T_b = note.step("T_b", bond, "Несуча здатність стержня на висмикування", unit="кН")
            f_yd = self.rebar.of_diameter(d.to("мм")).f_yd
            T_s = note.step("T_s", f_yd * pi * d**2 / 4, "Несуча здатність стержня на розрив", unit="кН")
        T = minimum(T_b, T_s)
        T_n = note.step("T_n", n * self.group_factor * T if n > 1 else T, "Несуча здатність стержнів однієї грані")
        note.check("rods", N_r <= T_n, "Міцність вклеєних стержнів", advice="збільшити кількість або діаметр стержнів")
