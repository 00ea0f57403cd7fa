"""A solid part of a column in a one-storey frame that is free to sway."""

from functools import partial

from calcdoc.fields import quantity, rows
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import columns, eccentric, slender_member
from calcdoc.structures.concrete.clauses.eccentric import Demand
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.sections import BarRow, beam_section
from calcdoc.structures.concrete.keys.combinations import Combination, verify_combinations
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

_SIDE_BAR = 12


class SolidColumn(columns.TieKeys, Element):
    """The upper part of a crane building's column, or a solid lower part, under any number of combinations of forces.

    It follows section 3.7 of the lectures on reinforced concrete. The rectangular section has equal steel along its
    two faces across the frame, half of `bars` at each. Every moment takes an imperfection of l₀/400 and is magnified
    by formula 3.22, with the steel that is provided; the capacity comes from strain compatibility. Out of the frame's
    plane the greatest force acts at the accidental eccentricity. The lectures give no effective lengths, so both
    factors are inputs. For a braced column of a multi-storey building see `concrete/column`.

    `method: code` takes the concrete's stiffness from EN 1992-1-1.
    """

    title = "Розрахунок суцільної колони поперечної рами"
    task = "Потрібно підібрати симетричну арматуру ділянки колони прямокутного перерізу й перевірити її міцність."

    length: Value = quantity("H", "Висота ділянки колони", "м", usual=(2.5, 14))
    width: Value = quantity("b", "Ширина перерізу", "мм", usual=(300, 700), at_most=2000)
    height: Value = quantity("h", "Висота перерізу у площині рами", "мм", usual=(300, 1000), at_most=3000)
    length_factor: Value = quantity("psi", "Коефіцієнт розрахункової довжини у площині рами", usual=(1, 2.5))
    lateral_length_factor: Value = quantity("psi_y", "Коефіцієнт розрахункової довжини з площини рами", usual=(0.7, 2))
    moment_shape: Value = moment_shape_key()
    combinations: list[Combination] = rows("Розрахункові сполучення зусиль", Combination)
    concrete: Concrete = concrete_class()
    creep: Value = effective_creep_key()
    rebar: Rebar = rebar_class()
    bars: Bars | None = bar_set("Поздовжня робоча арматура")
    bar_axis: Value = quantity("a", "Відстань від грані до осі стержнів", "мм", default="50 мм", usual=(30, 70))

    def verify(self) -> None:
        verify_combinations(self.combinations)
        verify_face_bars(self.bars, self.rebar, self.bar_axis, self.width, self.height)
        self.verify_ties()

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність похилих перерізів і консолей",
            "відповідність заданих коефіцієнтів розрахункової довжини закріпленню колони",
            "тріщиностійкість і анкерування стержнів",
            "міцність під час підіймання, перевезення та монтажу",
        )
        demands = [
            Demand(f"combination_{number}", f"сполучення {number}", N, M)
            for number, (M, N) in enumerate(slender_member.combination_sizes(note, self.combinations), 1)
        ]
        options = [self.bars] if self.bars else columns.face_bars(self.width, self.bar_axis, self.rebar)
        ties = self.ties if self.has_given_ties else None
        self.detail(note, note.select(options, partial(self.strength, demands=demands), later=ties))

    def strength(self, note: Note, bars: Bars, demands: list[Demand]) -> Bars:
        note.section("Міцність у площині рами")
        l_0 = note.step("l_0", self.length_factor * self.length, "Розрахункова довжина у площині рами")
        note.text(f"{'Перевіряємо' if self.bars else 'Приймаємо'} {bars} {self.rebar}, порівну біля двох граней.")
        note.adopt("bars", "Поздовжня робоча арматура", f"{bars} {self.rebar}")
        sides, factors = (self.width, self.height), (self.creep, self.moment_shape)
        steel = eccentric.two_faces(note, bars, sides, self.bar_axis, self.concrete, self.rebar)
        name = "Міцність колони"
        used = slender_member.check_in_plane(note, steel, l_0, factors, demands, name)

        note.section("Міцність із площини рами")
        N = eccentric.heaviest(demands)
        with note.scope("across", "з площини рами"):
            l_y = note.step("l_0,y", self.lateral_length_factor * self.length, "Розрахункова довжина з площини рами")
            slender_member.check_across(note, steel, l_y, self.creep, N, name, used)
        return bars

    def ties(self, note: Note, bars: Bars) -> columns.Ties:
        return columns.design_ties(note, self, bars, self.width, self.height)

    def detail(self, note: Note, bars: Bars) -> None:
        note.section("Конструювання колони")
        b, h, a = (size.to("мм") for size in (self.width, self.height, self.bar_axis))
        ties = self.ties(note, bars)
        note.adopt("links", "Поперечна арматура", ties)
        row, pair = Bars.of(len(bars.diameters) // 2, bars.diameters[0]), Bars.of(2, _SIDE_BAR)
        levels = [BarRow(level, row.diameters, f"{row} {self.rebar}") for level in (a, h - a)]
        gaps = -int(-(h - 2 * a) // columns.WIDEST_PITCH)
        if gaps > 1:
            note.text(
                f"Між робочими рядами понад {columns.WIDEST_PITCH} мм, тому біля бічних граней ставимо конструктивні "
                f"стержні Ø{_SIDE_BAR}, яких у розрахунку не враховано.",
                CONCRETE_LECTURES.at("п. 3.7"),
            )
            levels += [BarRow(a + (h - 2 * a) * gap / gaps, pair.diameters, str(pair)) for gap in range(1, gaps)]
        drawing = draw_sections(beam_section(Contour(b, h), levels, (ties.mark, f"крок {ties.spacing}")))
        note.figure("section", drawing, "Армування колони", lead="Стержні об’єднуємо у зварний каркас")
