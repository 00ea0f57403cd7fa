"""The girder's normal and inclined sections."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.formula import Value, amount
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.clauses import shear
from calcdoc.structures.concrete.clauses.bar_design import BarDesign, Reinforced, ServiceCheck, Symbols
from calcdoc.structures.concrete.clauses.bars import (
    BarLayout,
    as_bars,
    bar_area,
)
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.elements.girder.forces import (
    REDISTRIBUTION,
    TAUGHT_SHARE,
    Elastic,
    Forces,
    Shape,
    Share,
)
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.keys.materials import Bars

_DUCTILITY = Departure("перерозподіл обмежує здатність опорного перерізу до пластичного повороту", REDISTRIBUTION)
_GREATER_SHARES = [amount(share) for share in ("0,8", "0,85", "0,9", "0,95")]
_LEAST_AXIS = 30
_AT_B = Symbols("a_B", "d_B", "A_s,B", " на опорі B")
_ZONE_A = ("shear_A", "біля опори A")
_WIDEST_IN_THE_MIDDLE = 500


class Webs(NamedTuple):
    """The links of the three zones. `A_s0` is the span steel that reaches both ends."""

    at_A: Links
    middle: Links
    at_B: Links
    A_s0: Value


def shares(data: GirderData, shape: Shape, elastic: Elastic) -> list[Share]:
    """The given share; or the manual's, and then each greater one that the support has any hope of allowing."""
    if data.support_moment_factor:
        return [Share(data.support_moment_factor)]
    axis = data.support_bar_axis.to("мм") if data.support_bar_axis else _LEAST_AXIS
    d = (shape.h - data.h_n if data.h_n else shape.h).to("мм") - axis
    crushing = (data.concrete.f_cd * shape.b).to("Н/мм") * d**2

    def has_hope(share: float) -> bool:
        """By the manual's moment and the greatest depth, which both err on the hopeful side."""
        alpha = (share * elastic.M_B.to("Н·мм") - (elastic.V_B * data.h_c / 2).to("Н·мм")) / crushing
        return alpha < 0.5 and share >= 0.44 + 1.25 * (1 - math.sqrt(1 - 2 * alpha)) / 0.8

    return [Share(TAUGHT_SHARE), *(Share(share) for share in _GREATER_SHARES if has_hope(share.to("")))]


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
) -> Reinforced:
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
    return steel


def _check_ductility(note: Note, data: GirderData, delta: Value, xi: Value) -> None:
    least = note.step(
        "delta_min",
        0.44 + 1.25 * (0.6 + 0.0014 / data.concrete.eps_cu3) * xi,
        "Найменша частка моменту, яку за нормами допускає здатність перерізу до пластичного повороту",
        source=REDISTRIBUTION,
    )
    if delta >= least or note.by_code(_DUCTILITY):
        note.check(
            "redistribution",
            delta >= least,
            "Допустимість перерозподілу",
            yes="перерозподіл допустимий",
            advice="зменшити перерозподіл або збільшити висоту перерізу",
            limit=True,
        )
    else:
        note.text("Навчальна методика перерозподілу за цією умовою не обмежує.")


def _design(data: GirderData, b: Value, h: Value, given: Bars | None, axis: Value | None) -> BarDesign:
    return BarDesign(Outline(b, h), data.concrete, data.rebar, given, axis, data.cage_count(b), thin_cover_taught=True)


def _in_equal_cages(design: BarDesign, *, rows: int) -> list[BarLayout]:
    """The sets in so many `rows`, and then any that are heavier still."""
    every = [layout for layout in design.layouts() if all(len(set(row)) == 1 for row in layout.rows)]
    preferred = [layout for layout in every if len(layout.rows) == rows] or every
    return preferred + [layout for layout in every if layout.area > preferred[-1].area]


def inclined_sections(
    note: Note, data: GirderData, forces: Forces, span: Reinforced, support: Reinforced, *, strongest: bool = False
) -> Webs:
    """With `strongest` only the heaviest links are tried, which tells quickly whether any will do."""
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
        every = shear.link_options(
            data.link_rebar, cages, bars.diameters[0], steel.section.d, fixed=legs, spacing=spacing, widest=widest
        )
        return every[-1:] if strongest else every

    note.subsection("Ділянка біля опори B")
    with note.scope("shear_B", "біля опори B"):
        V_c = shear.concrete_shear(note, support.section, support.A_s, concrete)
        choices: Sequence[Links] = options(both, support, data.support_links, data.support_link_spacing)
        at_B = shear.zone(note, forces.V_B, V_c, support.section, concrete).select_links(note, choices, both)

    note.subsection("Ділянка біля опори A")
    A_s0 = span.A_s
    if len(span.layout.rows) > 1:
        lowest = as_bars(span.layout.rows[0])
        A_s0 = bar_area(note, "A_s,0", lowest, f"Площа нижнього ряду стержнів ({lowest}), який доводимо до опор")
    with note.scope(*_ZONE_A):
        V_c = shear.concrete_shear(note, span.section, A_s0, concrete)
        zone_A = shear.zone(note, forces.V_A, V_c, span.section, concrete)

    def near_wall(note: Note, links: Links) -> Links:
        with note.scope(*_ZONE_A):
            return zone_A.check_links(note, links, in_span_cage)

    def in_middle(note: Note, at_A: Links) -> Links:
        note.subsection("Середина прольоту")
        with note.scope("shear_middle", "в середині прольоту"):
            phrase = "Найбільша поперечна сила на межі середньої ділянки"
            V = note.step("V_m", forces.V_B - forces.loads.q * forces.l_0 / 4, phrase)
            note.text(
                "Переріз і діаметр поперечних стержнів тут такі самі, як біля опори A, тому той самий і опір бетону."
            )
            choices = options(in_span_cage, span, at_A.legs, data.middle_link_spacing, _WIDEST_IN_THE_MIDDLE)
            return shear.zone(note, V, V_c, span.section, concrete).select_links(note, choices)

    # The middle takes these legs, and cannot make up for thin ones if its spacing is given.
    choices = zone_A.candidates(options(in_span_cage, span, data.links, data.link_spacing))
    at_A = note.select(choices, near_wall, later=in_middle if data.middle_link_spacing else None)
    middle = in_middle(note, at_A)

    note.adopt("links", "Поперечна арматура біля опори A", at_A)
    note.adopt("middle_links", "Поперечна арматура в середині прольоту", middle)
    note.adopt("support_links", "Поперечна арматура біля опори B", at_B)
    return Webs(at_A, middle, at_B, A_s0)
