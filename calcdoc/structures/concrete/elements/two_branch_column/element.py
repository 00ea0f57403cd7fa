"""The lower part of a crane building's column: two branches joined by struts."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, quantity, rows
from calcdoc.formula import Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import columns, eccentric, shear, slender_member
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.eccentric import Demand, Steel
from calcdoc.structures.concrete.clauses.interaction import LayeredSection
from calcdoc.structures.concrete.clauses.plain_beam import PlainBeam
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.stepped_columns import Outline
from calcdoc.structures.concrete.elements.two_branch_column import two_branch
from calcdoc.structures.concrete.elements.two_branch_column.drawing import cross_section, elevation
from calcdoc.structures.concrete.elements.two_branch_column.two_branch import Action, BranchForces, Lattice
from calcdoc.structures.concrete.keys.combinations import CombinationWithShear, verify_combinations
from calcdoc.structures.concrete.keys.face_bars import verify_face_bars
from calcdoc.structures.concrete.keys.materials import (
    Bars,
    bar_set,
    concrete_class,
    effective_creep_key,
    moment_shape_key,
    rebar_class,
)
from calcdoc.structures.element import Element


class Branches(NamedTuple):
    bars: Bars
    forces: list[BranchForces]


class TwoBranchColumn(columns.TieKeys, Element):
    """The branches and struts of the lower part of a two-branch column, under any number of combinations of forces.

    It follows section 3.7 of the lectures on reinforced concrete (formulas 3.14 to 3.23), with the steel that is
    provided in the column's stiffness. Both branches are reinforced alike, so the signs of the moment and the shear
    do not matter. Moments in a branch vanish at the middle of each panel; a branch in tension takes no shear. Each
    compressed branch is checked by strain compatibility, and the most compressed one also out of the frame's plane,
    as if it stood alone. `bars` are those of one branch, half along each wide face. The lectures give no factor of
    length out of the plane; the default presumes vertical bracing between the columns.

    `method: code` takes the concrete's stiffness from EN 1992-1-1, reduces it for the bending of the branches, and adds
    an imperfection of l₀/400. That may put a branch in tension, which doubles the moment in a strut.
    For the upper part see `concrete/solid-column`.
    """

    title = "Розрахунок двогілкової колони"
    task = "Потрібно розрахувати за міцністю гілки й розпірки підкранової частини збірної залізобетонної колони."

    length: Value = quantity("H_l", "Висота підкранової частини", "м", usual=(5, 16))
    width: Value = quantity("b", "Ширина перерізу", "мм", usual=(400, 700), at_most=2000)
    height: Value = quantity("h", "Повна висота перерізу", "мм", usual=(900, 2400))
    branch_depth: Value = quantity("h_b", "Висота перерізу гілки", "мм", usual=(200, 400))
    panels: Value = count("n", "Кількість панелей", 1, 30)
    strut_depth: Value = quantity("h_str", "Висота перерізу розпірки", "мм", default="400 мм", usual=(300, 600))
    length_factor: Value = quantity(
        "psi", "Коефіцієнт розрахункової довжини у площині рами", default="1,5", usual=(1, 2)
    )
    lateral_length_factor: Value = quantity(
        "psi_y", "Коефіцієнт розрахункової довжини з площини рами", default="0,8", usual=(0.7, 1.5)
    )
    moment_shape: Value = moment_shape_key()
    combinations: list[CombinationWithShear] = rows("Розрахункові сполучення зусиль", CombinationWithShear)
    concrete: Concrete = concrete_class()
    creep: Value = effective_creep_key()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Поздовжня арматура однієї гілки")
    bar_axis: Value = quantity("a", "Відстань від грані гілки до осі стержнів", "мм", default="50 мм", usual=(30, 70))
    strut_bars: Bars | None = bar_set("Арматура біля кожної грані розпірки")
    strut_links: Bars | None = bar_set("Поперечні стержні в одному перерізі розпірки")
    strut_link_spacing: Value | None = quantity("s_w,str", "Крок поперечних стержнів розпірки", "мм", auto=True)
    link_diameter: Value | None = quantity("d_w", "Діаметр поперечних стержнів гілки", "мм", usual=(4, 14), auto=True)
    link_spacing: Value | None = quantity("s_w", "Крок поперечних стержнів гілки", "мм", usual=(100, 500), auto=True)

    def verify(self) -> None:
        verify_combinations(self.combinations)
        if 2 * self.branch_depth >= self.height:
            raise CalculationError(f"дві гілки не вміщуються в перерізі заввишки {self.height}", "branch_depth")
        if self.strut_depth * self.panels >= self.length:
            raise CalculationError("між розпірками не залишається отворів", "panels")
        if self.strut_depth < amount("200 мм"):
            raise CalculationError("розпірка має бути не нижчою за 200 мм", "strut_depth")
        verify_face_bars(self.bars, self.rebar, self.bar_axis, self.width, self.branch_depth)
        if self.strut_bars:
            self.strut_bars.steel(self.rebar, "strut_bars")
        if self.strut_links:
            self.strut_links.steel(self.link_rebar, "strut_links")
        self.verify_ties()

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "надкранову частину, консоль і верхню розпірку",
            "відповідність заданих коефіцієнтів розрахункової довжини закріпленню колони",
            "тріщиностійкість, анкерування стержнів і закладення колони у фундамент",
            "міцність під час підіймання, перевезення та монтажу",
        )
        actions = [Action(*sizes) for sizes in slender_member.combination_sizes(note, self.combinations)]
        note.section("Гнучкість колони")
        shape = two_branch.lattice(note, self.length, self.height, self.branch_depth, self.panels, self.length_factor)
        outline = Outline(0, self.height.to("мм"), self.branch_depth.to("мм"), int(self.panels.number))
        drawing = elevation(self.length.to("мм"), outline, self.strut_depth.to("мм"))
        note.figure("scheme", drawing, "Підкранова частина колони", lead="Гілки з’єднано розпірками з однаковим кроком")

        options = [self.bars] if self.bars else columns.face_bars(self.width, self.bar_axis, self.rebar)
        ties = self.ties if self.has_given_ties else None
        branches = note.select(options, partial(self.branches, shape=shape, actions=actions), later=ties)
        self.detail(note, branches, outline)
        with note.scope("strut", "у розпірці"):
            self.strut(note, shape, actions, [forces.has_tension for forces in branches.forces])

    def analyse(
        self, note: Note, bars: Bars, shape: Lattice, actions: Sequence[Action]
    ) -> tuple[Steel, list[BranchForces]]:
        note.section("Армування гілок і критична сила")
        note.text(
            f"У кожній гілці {'задано' if self.bars else 'приймаємо'} {bars} {self.rebar}, порівну біля двох граней."
        )
        note.adopt("bars", "Поздовжня арматура кожної гілки", f"{bars} {self.rebar}")
        sides = self.width, self.branch_depth
        steel = eccentric.two_faces(note, bars, sides, self.bar_axis, self.concrete, self.rebar)
        critical = two_branch.critical_forces(note, shape, steel.section, steel.ratio, self.creep, actions)
        note.section("Зусилля в гілках")
        return steel, two_branch.branch_forces(note, shape, actions, critical, self.moment_shape)

    def branches(self, note: Note, bars: Bars, shape: Lattice, actions: Sequence[Action]) -> Branches:
        steel, forces = self.analyse(note, bars, shape, actions)
        section, A_s = steel.section, steel.A_s
        demands = [
            Demand(f"combination_{number}.branch_{branch}", f"сполучення {number}, гілка {branch}", N, found.M)
            for number, found in enumerate(forces, 1)
            for branch, N in enumerate((found.N_1, found.N_2)[: 2 - found.has_tension], 1)
        ]

        note.section("Міцність гілок у площині рами")
        heaviest = max((found.N_1 for found in forces), key=lambda N: N.to("кН"))
        note.result(note.step("N_b,max", heaviest, "Найбільша сила стиску в гілці", quiet=True))
        columns.check_least_steel(note, A_s, section.b, section.h, heaviest, section.rebar)
        used = eccentric.check_compression(note, section, demands, "Міцність стиснутої гілки")
        self.tension(note, section, A_s, forces)
        self.branch_shear(note, section, forces)
        with note.scope("across", "з площини рами"):
            self.across(note, steel, heaviest, used)
        return Branches(bars, forces)

    def tension(self, note: Note, section: LayeredSection, A_s: Value, forces: Sequence[BranchForces]) -> None:
        number, worst = min(enumerate(forces, 1), key=lambda pair: pair[1].N_2.number)
        if not worst.has_tension:
            note.text("У жодному сполученні гілки не розтягнуті.")
            return
        with note.units("кН", "см"):
            N_t = note.step("N_t", abs(worst.N_2), f"Найбільша сила розтягу гілки, у сполученні {number}")
            capacity = note.step("N_t,Rd", section.rebar.f_yd * A_s, "Сила розтягу, яку сприймає арматура гілки")
        note.check("tension", N_t <= capacity, "Міцність розтягнутої гілки", advice="збільшити площу арматури")

    def branch_shear(self, note: Note, section: LayeredSection, forces: Sequence[BranchForces]) -> None:
        note.text("Гілки перевіряємо також на поперечну силу, яку має сприйняти бетон без поперечних стержнів.")
        b, h, d = section.b, section.h, section.layers[1].depth
        V_c = shear.concrete_shear(note, Section(b, d), section.layers[1].area, self.concrete)
        cases = [
            (
                number,
                found.V,
                minimum((found.N_1 if found.has_tension else found.N_2) / (b * h), 0.2 * self.concrete.f_cd),
            )
            for number, found in enumerate(forces, 1)
        ]
        number, V, stress = max(cases, key=lambda case: (case[1] / (V_c + 0.15 * case[2] * b * d)).to(""))
        with note.units("кН", "см"):
            sigma = note.step(
                "sigma_cp", stress, f"Обтиснення гілки в найгіршому для зрізу сполученні {number}", unit="МПа"
            )
            V_Rd = note.step(
                "V_Rd,b",
                V_c + 0.15 * sigma * b * d,
                "Поперечна сила, яку сприймає стиснута гілка",
                source=CONCRETE_LECTURES.at("формула (2.17)"),
            )
        note.check(
            "branch_shear", V <= V_Rd, "Міцність гілки на зріз", advice="збільшити переріз гілки або клас бетону"
        )

    def across(self, note: Note, steel: Steel, N: Value, used: float) -> None:
        note.section("Міцність гілки з площини рами")
        note.text(f"У запас розглядаємо найбільш стиснуту гілку окремо, із силою {N:=} і випадковим ексцентриситетом.")
        l_0 = note.step("l_0,y", self.lateral_length_factor * self.length, "Розрахункова довжина з площини рами")
        slender_member.check_across(note, steel, l_0, self.creep, N, "Міцність гілки", used)

    def ties(self, note: Note, branches: Branches) -> columns.Ties:
        return columns.design_ties(note, self, branches.bars, self.width, self.branch_depth)

    def detail(self, note: Note, branches: Branches, outline: Outline) -> None:
        note.section("Конструювання гілок")
        bars, ties = branches.bars, self.ties(note, branches)
        note.adopt("links", "Поперечна арматура гілок", ties)
        labels = [f"{bars} {self.rebar}", f"{ties.mark}, крок {ties.spacing}"]
        drawing = draw_sections(
            cross_section(self.width.to("мм"), outline, self.bar_axis.to("мм"), bars.diameters, labels)
        )
        note.figure("section", drawing, "Армування гілок", lead="Обидві гілки армуємо однаковими зварними каркасами")

    def strut_moment(self, note: Note, shape: Lattice, actions: Sequence[Action], stretched: Sequence[bool]) -> Value:
        moments = [
            it.V * shape.s if is_stretched else it.V * shape.s / 2
            for it, is_stretched in zip(actions, stretched, strict=True)
        ]
        worst = max(range(len(moments)), key=lambda index: moments[index].to("кН·м"))
        state = "друга гілка розтягнута" if stretched[worst] else "обидві гілки стиснуті"
        note.text(
            f"Розпірка зрівноважує моменти гілки у двох суміжних панелях. Найгіршим є сполучення {worst + 1}, у якому "
            f"{state}. Момент змінює знак, тому вгорі й унизу ставимо однакову арматуру."
        )
        return note.step("M_str", moments[worst], "Найбільший момент у розпірці")

    def strut(self, note: Note, shape: Lattice, actions: Sequence[Action], stretched: Sequence[bool]) -> None:
        note.section("Розрахунок розпірки")
        M = self.strut_moment(note, shape, actions, stretched)
        greatest = max((action.V for action in actions), key=lambda V: V.to("кН"))
        V = note.step("V_str", greatest * shape.s / shape.c, "Найбільша поперечна сила в розпірці")
        beam = PlainBeam(self.width, self.strut_depth, self.concrete, self.rebar)
        steel = beam.select_bars(note, M, self.strut_bars)
        links = beam.select_links(note, V, steel, self.link_rebar, self.strut_links, self.strut_link_spacing)
        note.adopt("bars", "Арматура біля кожної грані розпірки", f"{steel.layout.bars} {self.rebar}")
        note.adopt("links", "Поперечна арматура розпірки", links)
