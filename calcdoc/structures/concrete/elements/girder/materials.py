"""The moments that the girder's steel resists, and where its bars can stop."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, maximum, minimum, pi, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bar_design import Reinforced, outer_axis
from calcdoc.structures.concrete.clauses.bars import BarLayout, arrange, as_bars, bar_area
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.curtailment import run_by_anchorage, run_by_links
from calcdoc.structures.concrete.clauses.schedule import END_COVER
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.elements.girder.forces import Forces, Shape, face_moment
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.elements.girder.strength import Webs
from calcdoc.structures.concrete.keys.materials import Bars

_METHOD = BASICS_MANUAL.at("п. 1.3.7")
_LENGTH_STEP, _PLACE_STEP = "50 мм", "10 мм"
_ANCHORED_RUN = Departure(
    "стержні заводять за точку теоретичного обриву на зсув епюри моментів і довжину анкерування",
    EN_CONCRETE.at("п. 9.2.1.3"),
)


class Resistances(NamedTuple):
    """`lowest` is that of the bottom row alone, and `top` that of the nominal top bars."""

    span: Value
    lowest: Value
    support: Value
    top: Value


class Lengths(NamedTuple):
    """Of the girder, and of the bars of its main cages."""

    girder: Value
    cage: Value


class CutRow(NamedTuple):
    """The inner row of span bars: its theoretical cut-offs and the latest place for it to start, all from support A."""

    x_1: Value
    x_2: Value
    start: Value
    length: Value


class CutSupport(NamedTuple):
    x_3: Value
    length: Value


@dataclass(frozen=True)
class Materials:
    """The design so far, from which the material diagram is worked out."""

    data: GirderData
    shape: Shape
    forces: Forces
    span: Reinforced
    support: Reinforced
    webs: Webs

    @property
    def top(self) -> BarLayout:
        cages = self.data.cage_count(self.shape.b)
        return arrange(self.data.top_bars or Bars.of(cages, self.data.usual.top_bar), self.shape.b, per_row=cages)

    def resistances(self, note: Note) -> Resistances:
        span, support, (b, h, *_), concrete = self.span, self.support, self.shape, self.data.concrete
        limits: dict[float, Value] = {}

        def resisted(scope: str, name: str, A_s: Value, section: Section, rebar: Rebar, whose: str) -> Value:
            with note.scope(scope):
                if (f_yd := rebar.f_yd.to("МПа")) not in limits:
                    limits[f_yd] = bending.limit_depth(note, concrete, rebar)
                phrase = f"Момент, який сприймає переріз з {whose}"
                return bending.moment_capacity(note, name, A_s, section, concrete, rebar, phrase, limits[f_yd])

        with note.units("кН", "см"):
            note.text(f"У середній частині прольоту працюють усі нижні стержні, {span.layout.bars}.")
            whole = lowest = resisted("full", "M_Rd", span.A_s, span.section, span.rebar, "усією прольотною арматурою")
            if len(span.layout.rows) > 1:
                note.text("Ближче до опор залишаємо тільки нижній ряд.")
                d = note.step("d_0", h - outer_axis(span.layout), "Робоча висота для нижнього ряду")
                lowest = resisted(
                    "lowest", "M_Rd,0", self.webs.A_s0, Section(b, d), span.rebar, "нижнім рядом стержнів"
                )
            note.text(f"Біля колони верх ригеля армовано стержнями {support.layout.bars}.")
            at_B = resisted("hogging", "M_Rd,B", support.A_s, support.section, support.rebar, "опорною арматурою")
            bars, rebar = self.top.bars, self.top.bars.steel(self.data.top_rebar)
            note.text(f"На решті довжини вгорі працюють монтажні стержні {bars} {rebar}.")
            note.adopt("top_bars", "Верхня монтажна арматура", f"{bars} {rebar}")
            A_s = bar_area(note, "A_s,t", bars, "Площа монтажної арматури", "t")
            a = self.top.axis.named("a_t", "відстань від верху ригеля до осі монтажних стержнів")
            d = note.step("d_top", h - a, "Робоча висота для монтажних стержнів")
            top = resisted("top", "M_Rd,t", A_s, Section(b, d), rebar, "монтажною арматурою")
        self._publish_equilibrium(note)
        return Resistances(whole, lowest, at_B, top)

    def _publish_equilibrium(self, note: Note) -> None:
        """The moments in equilibrium with the note's own loads, for other elements to refer to."""
        forces, (g, _, q, _) = self.forces, self.forces.loads
        note.step("M_span,eq", forces.R_2**2 / (2 * q), "Прольотний момент за схемою 2 з умови рівноваги", quiet=True)
        hogging = face_moment(forces.l_0, self.data.h_c, g, q, forces.at_B)
        note.step("M_sup,eq", hogging, "Момент на грані колони з умови рівноваги", quiet=True)

    def cut_row(self, note: Note, M_0: Value, lengths: Lengths) -> CutRow | None:
        """None where the inner row must run the whole length, or there is no such row."""
        if len(self.span.layout.rows) == 1:
            note.text("Прольотну арматуру розміщено в один ряд, тому її не обриваємо.")
            return None
        # A choice of one, so that the code does not cut a row which the note has left whole.
        return note.select([self._is_row_needed(M_0)], partial(self._cut_row, M_0, lengths))

    def _is_row_needed(self, M_0: Value) -> bool:
        return bool(self.forces.R_1**2 > 2 * self.forces.loads.q * M_0)

    def _cut_row(self, M_0: Value, lengths: Lengths, note: Note, is_cut: bool) -> CutRow | None:
        span, R, q, l_0 = self.span, self.forces.R_1, self.forces.loads.q, self.forces.l_0
        if not (is_cut and self._is_row_needed(M_0)):
            note.text("Нижній ряд сам сприймає прольотний момент; другий ряд залишаємо на всю довжину каркаса.")
            return None
        note.text(
            f"Стержні другого ряду ({as_bars(span.layout.rows[1])}) теоретично можна обірвати там, де момент за "
            "схемою 1 дорівнює $M_Rd,0$. Відстані відлічуємо від опори A.",
            _METHOD,
        )
        with note.scope("cut"):
            V = note.step("V_0", sqrt(R**2 - 2 * q * M_0), "Поперечна сила в точках теоретичного обриву")
            x_1 = note.step("x_1", (R - V) / q, "Відстань до першої точки теоретичного обриву")
            x_2 = note.step("x_2", (R + V) / q, "Відстань до другої точки теоретичного обриву")
            diameter = amount(span.layout.rows[1][0], "мм").named("d_s", "діаметр стержнів, які обриваємо")
            if note.by_code(_ANCHORED_RUN):
                d = span.section.d
                w_1 = w_2 = run_by_anchorage(note, d, diameter, self.data.concrete, span.rebar, is_at_top=False)
            else:
                near_B = self.webs.at_A if self.data.h_n else self.webs.at_B
                links = (
                    self.webs.at_A if x_1 <= l_0 / 4 else self.webs.middle,
                    near_B if x_2 >= 0.75 * l_0 else self.webs.middle,
                )
                w_1 = run_by_links(
                    note, "w_1", V, _link_force(note, "q_sw,1", links[0], "ділянці першої точки"), diameter
                )
                w_2 = run_by_links(
                    note, "w_2", V, _link_force(note, "q_sw,2", links[1], "ділянці другої точки"), diameter
                )
            with note.units("кН", "см"):
                first = END_COVER - self.data.bearing / 2
                start = note.step("x_start", maximum(x_1 - w_1, first), "Початок стержнів другого ряду", unit="мм")
                end = note.step(
                    "x_end", minimum(x_2 + w_2, lengths.cage + first), "Кінець стержнів другого ряду", unit="мм"
                )
                start = note.round("x_a", start, _PLACE_STEP, "Прийнятий початок стержнів", "down")
                end = note.round("x_b", end, _PLACE_STEP, "Прийнятий кінець стержнів")
                length = self._length(note, "l_2", end - start, lengths, "стержнів другого ряду")
        return CutRow(x_1, x_2, start, length)

    def cut_support(self, note: Note, M_t: Value, lengths: Lengths) -> CutSupport:
        forces, (g, _, q, _), support = self.forces, self.forces.loads, self.support
        note.text(
            "Опорні стержні теоретично можна обірвати там, де від’ємний момент і за схемою 2, і за схемою 3 не "
            "перевищує $M_Rd,t$."
        )
        with note.scope("cut_support"):
            there = "Поперечна сила в точці теоретичного обриву за схемою"
            V_2 = note.step("V_2", sqrt(forces.R_2**2 + 2 * q * M_t), f"{there} 2")
            V_3 = note.step("V_3", sqrt(forces.R_3**2 + 2 * g * M_t), f"{there} 3")
            where = "Відстань від опори A до точки теоретичного обриву"
            x_B2 = note.step("x_B,2", (forces.R_2 + V_2) / q, f"{where} за схемою 2")
            x_B3 = note.step("x_B,3", (forces.R_3 + V_3) / g, f"{where} за схемою 3")
            x_3 = note.step("x_3", minimum(x_B2, x_B3), f"{where}, найдальшої від колони")
            diameter = amount(support.layout.bars.diameters[0], "мм").named("d_s", "діаметр опорних стержнів")
            if note.by_code(_ANCHORED_RUN):
                d = self.shape.h - support.a
                start: Expr = x_3 - run_by_anchorage(
                    note, d, diameter, self.data.concrete, support.rebar, is_at_top=True
                )
            else:
                q_sw = _link_force(note, "q_sw", self.webs.middle, "середній ділянці")
                w_2, w_3 = (run_by_links(note, f"w_B,{n}", V, q_sw, diameter) for n, V in ((2, V_2), (3, V_3)))
                start = minimum(x_B2 - w_2, x_B3 - w_3)
            with note.units("кН", "см"):
                x_top = note.step(
                    "x_top", start, "Відстань від опори A до початку опорних стержнів", unit="мм", signed=True
                )
                x_c = note.round("x_c", x_top, _PLACE_STEP, "Прийнятий початок опорних стержнів", "down")
                by_diagram = lengths.girder - self.data.bearing / 2 - x_c
                length = self._length(note, "l_B", maximum(by_diagram, self.data.span / 4), lengths, "опорних стержнів")
        return CutSupport(x_3, length)

    def _length(self, note: Note, name: str, formula: Expr, lengths: Lengths, whose: str) -> Value:
        least = note.step(f"{name},min", formula, f"Потрібна довжина {whose}", unit="мм")
        if least + amount(_LENGTH_STEP) < lengths.cage:
            return note.round(name, least, _LENGTH_STEP, f"Довжина {whose}")
        return note.step(name, lengths.cage, f"Довжина {whose}, які не обриваємо", unit="мм")


def _link_force(note: Note, name: str, links: Links, where: str) -> Value:
    legs = links.legs
    n = amount(len(legs.diameters)).named("n_w", "кількість стержнів")
    area = n * pi * amount(legs.diameters[0], "мм").named("d_w", "діаметр стержня") ** 2 / 4
    with note.units("кН", "см"):
        return note.step(
            name, links.rebar.f_ywd * area / links.s_w, f"Погонне зусилля в поперечних стержнях на {where}"
        )
