"""The girder's normal and inclined sections."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced, ServiceCheck, Symbols
from calcdoc.structures.concrete.clauses.bars import (
    BarLayout,
    as_bars,
    bar_area,
)
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.elements.girder.forces import Forces, Shape
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.keys.materials import Bars

_DUCTILITY = EN_CONCRETE.at("п. 5.5")
_AT_B = Symbols("a_B", "d_B", "A_s,B", " на опорі B")
_WIDEST_IN_THE_MIDDLE = 500


class Webs(NamedTuple):
    """The links of the three zones. `A_s0` is the span steel that reaches both ends."""

    at_A: Links
    middle: Links
    at_B: Links
    A_s0: Value


def span_steel(note: Note, data: GirderData, shape: Shape, forces: Forces, service: ServiceCheck | None) -> Reinforced:
    """Two rows, so that the inner one can be curtailed."""
    design = _design(data, shape.b, shape.h, data.bars, data.bar_axis)
    layouts = _in_equal_cages(design, rows=2)
    if data.curtailed_bars == "thicker":
        layouts = [layout.inverted() for layout in layouts]
    with note.scope("span", "в прольоті"):
        steel = design.select(note, forces.M_span, layouts, service)
    note.adopt("bars", "Робоча арматура в прольоті", steel)
    return steel


def support_steel(
    note: Note, data: GirderData, shape: Shape, forces: Forces, service: ServiceCheck | None
) -> tuple[Reinforced, Value]:
    """The steel at B, and the relative depth of the compression zone there."""
    h = shape.h
    if data.h_n:
        with note.units("кН", "см"):
            h = note.step("h_B", h - data.h_n, "Висота перерізу з підрізкою")
    design = replace(_design(data, shape.b, h, data.support_bars, data.support_bar_axis), symbols=_AT_B)
    with note.scope("support", "на опорі B"):
        steel = design.select(note, forces.M_support, _in_equal_cages(design, rows=1), service)
        assert steel.required
        with note.units("кН", "см"):
            depth = steel.rebar.f_yd * steel.required / (0.8 * data.concrete.f_cd * shape.b * steel.section.d)
            xi = note.step("xi", depth, "Відносна висота стиснутої зони під розрахунковим моментом")
        if forces.delta < 1:
            _check_ductility(note, data, forces.delta, xi)
    note.adopt("support_bars", "Робоча арматура на опорі B", steel)
    return steel, xi


def _check_ductility(note: Note, data: GirderData, delta: Value, xi: Value) -> None:
    least = note.step(
        "delta_min",
        0.44 + 1.25 * (0.6 + 0.0014 / data.concrete.eps_cu3) * xi,
        "Найменша частка моменту, яку за нормами допускає здатність перерізу до пластичного повороту",
        source=_DUCTILITY,
    )
    if note.method == "code":
        note.check(
            "redistribution",
            delta >= least,
            "Допустимість перерозподілу",
            yes="перерозподіл допустимий",
            advice="зменшити перерозподіл або збільшити висоту перерізу",
            limit=True,
        )
    elif delta < least:
        note.remark(
            f"Перерозподіл прийнято за методичними рекомендаціями. Норми його не допускають: {delta:=} < {least:=}",
            _DUCTILITY,
        )
    else:
        note.text(f"Прийнята частка {delta:=} не менша за неї.")


def _design(data: GirderData, b: Value, h: Value, given: Bars | None, axis: Value | None) -> BarDesign:
    return BarDesign(Outline(b, h), data.concrete, data.rebar, given, axis, data.cage_count(b), thin_cover_taught=True)


def _in_equal_cages(design: BarDesign, *, rows: int) -> list[BarLayout]:
    """The sets in so many `rows`, and then any that are heavier still."""
    every = [layout for layout in design.layouts() if all(len(set(row)) == 1 for row in layout.rows)]
    preferred = [layout for layout in every if len(layout.rows) == rows] or every
    return preferred + [layout for layout in every if layout.area > preferred[-1].area]


def inclined_sections(note: Note, data: GirderData, forces: Forces, span: Reinforced, support: Reinforced) -> Webs:
    cages, concrete = data.cage_count(span.section.b), data.concrete
    # A notched girder has its support bars in cages of their own; otherwise one cage holds all the bars.
    both = as_bars([*span.layout.bars.diameters, *support.layout.bars.diameters])
    in_span_cage = span.layout.bars if data.h_n else both
    note.text(
        "Поперечну арматуру розраховуємо для трьох ділянок: двох крайніх чвертей прольоту та його середини.",
        BASICS_MANUAL.at("п. 1.2.6"),
    )

    def options(
        bars: Bars, steel: Reinforced, legs: Bars | None, spacing: Value | None, widest: float = 300
    ) -> list[Links]:
        return shear.link_options(
            data.link_rebar, cages, bars.diameters[0], steel.section.d, fixed=legs, spacing=spacing, widest=widest
        )

    note.subsection("Ділянка біля опори B")
    with note.scope("shear_B", "біля опори B"):
        V_c = shear.concrete_shear(note, support.section, support.A_s, concrete)
        choices = options(both, support, data.support_links, data.support_link_spacing)
        at_B = shear.zone(note, forces.V_B, V_c, support.section, concrete).select_links(note, choices, both)

    note.subsection("Ділянка біля опори A")
    A_s0 = span.A_s
    if len(span.layout.rows) > 1:
        lowest = as_bars(span.layout.rows[0])
        A_s0 = bar_area(note, "A_s,0", lowest, f"Площа нижнього ряду стержнів ({lowest}), який доводимо до опор")
    with note.scope("shear_A", "біля опори A"):
        V_c = shear.concrete_shear(note, span.section, A_s0, concrete)
        choices = options(in_span_cage, span, data.links, data.link_spacing)
        at_A = shear.zone(note, forces.V_A, V_c, span.section, concrete).select_links(note, choices, in_span_cage)

    note.subsection("Середина прольоту")
    with note.scope("shear_middle", "в середині прольоту"):
        V = note.step(
            "V_m", forces.V_B - forces.loads.q * forces.l_0 / 4, "Найбільша поперечна сила на межі середньої ділянки"
        )
        note.text("Переріз і діаметр поперечних стержнів тут такі самі, як біля опори A, тому той самий і опір бетону.")
        choices = options(in_span_cage, span, at_A.legs, data.middle_link_spacing, _WIDEST_IN_THE_MIDDLE)
        middle = shear.zone(note, V, V_c, span.section, concrete).select_links(note, choices)

    note.adopt("links", "Поперечна арматура біля опори A", at_A)
    note.adopt("middle_links", "Поперечна арматура в середині прольоту", middle)
    note.adopt("support_links", "Поперечна арматура біля опори B", at_B)
    return Webs(at_A, middle, at_B, A_s0)
