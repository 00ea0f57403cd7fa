"""The girder's normal and inclined sections."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending, shear
from calcdoc.structures.concrete.clauses.bars import (
    BarLayout,
    arrange,
    as_bars,
    bar_area,
    beam_bars,
    check_bar_spacing,
    check_cover,
)
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.serviceable_bars import select_serviceable
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.elements.girder.forces import Forces, Shape
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.concrete.keys.materials import Bars

_DUCTILITY = EN_CONCRETE.at("п. 5.5")
_THINNEST_BAR, _THICKEST_BAR = 12, 32
_NEAR_MISS = 0.95
_WIDEST_IN_THE_MIDDLE = 500


@dataclass(frozen=True)
class Steel:
    """The working bars of one section of height `h`, with their centroid `a` from the face in tension."""

    layout: BarLayout
    rebar: Rebar
    section: Section
    A_s: Value
    required: Value
    h: Value
    a: Value


ServiceCheck = Callable[[Note, Steel], None] | None


class Webs(NamedTuple):
    """The links of the three zones. `A_s0` is the span steel that reaches both ends."""

    at_A: Links
    middle: Links
    at_B: Links
    A_s0: Value


def span_steel(note: Note, data: GirderData, shape: Shape, forces: Forces, service: ServiceCheck) -> Steel:
    """Two rows, so that the inner one can be curtailed."""
    is_inverted = data.curtailed_bars == "thicker"
    layouts = _layouts(data, shape, data.bars, data.bar_axis, forces.M_span, shape.h, rows=2, is_inverted=is_inverted)
    with note.scope("span", "в прольоті"):
        steel = _bend(note, data, shape.b, shape.h, forces.M_span, layouts, service, at_top=False)
    note.adopt("bars", "Робоча арматура в прольоті", f"{steel.layout.bars} {steel.rebar}")
    return steel


def support_steel(
    note: Note, data: GirderData, shape: Shape, forces: Forces, service: ServiceCheck
) -> tuple[Steel, Value]:
    """The steel at B, and the relative depth of the compression zone there."""
    h = shape.h
    if data.h_n:
        with note.units("кН", "см"):
            h = note.step("h_B", h - data.h_n, "Висота перерізу з підрізкою")
    layouts = _layouts(data, shape, data.support_bars, data.support_bar_axis, forces.M_support, h, rows=1)
    with note.scope("support", "на опорі B"):
        steel = _bend(note, data, shape.b, h, forces.M_support, layouts, service, at_top=True)
        with note.units("кН", "см"):
            depth = steel.rebar.f_yd * steel.required / (0.8 * data.concrete.f_cd * shape.b * steel.section.d)
            xi = note.step("xi", depth, "Відносна висота стиснутої зони під розрахунковим моментом")
        if forces.delta < 1:
            _check_ductility(note, data, forces.delta, xi)
    note.adopt("support_bars", "Робоча арматура на опорі B", f"{steel.layout.bars} {steel.rebar}")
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


def _layouts(
    data: GirderData,
    shape: Shape,
    given: Bars | None,
    axis: Value | None,
    M: Value,
    h: Value,
    *,
    rows: int,
    is_inverted: bool = False,
) -> list[BarLayout]:
    cages = data.cage_count(shape.b)

    def placed(layout: BarLayout) -> BarLayout:
        layout = layout.inverted() if is_inverted else layout
        return layout.at_axis(axis) if axis else layout

    if given:
        return [placed(arrange(given, shape.b, per_row=cages))]
    every = beam_bars(shape.b, data.rebar, per_row=cages, thinnest=_THINNEST_BAR, thickest=_THICKEST_BAR)
    in_equal_cages = [layout for layout in every if all(len(set(row)) == 1 for row in layout.rows)]
    layouts = [layout for layout in in_equal_cages if len(layout.rows) == rows] or in_equal_cages
    layouts += [layout for layout in in_equal_cages if layout.area > layouts[-1].area]
    layouts = list(map(placed, layouts))
    moment, f_yd, f_cd = M.to("Н·мм"), data.rebar.f_yd.to("МПа"), data.concrete.f_cd.to("МПа")

    def may_suffice(layout: BarLayout) -> bool:
        force = layout.area * f_yd
        return (
            force * (h.to("мм") - (axis or layout.axis).to("мм") - force / (2 * f_cd * shape.b.to("мм")))
            >= _NEAR_MISS * moment
        )

    # Of the sets that are far too light, only the last is tried, for the note to name.
    return layouts[max(next((index for index, it in enumerate(layouts) if may_suffice(it)), 0) - 1, 0) :]


def _bend(
    note: Note,
    data: GirderData,
    b: Value,
    h: Value,
    M: Value,
    layouts: Sequence[BarLayout],
    service: ServiceCheck,
    *,
    at_top: bool,
) -> Steel:
    given, given_axis = (data.support_bars, data.support_bar_axis) if at_top else (data.bars, data.bar_axis)
    face, suffix = ("верху", "_B") if at_top else ("низу", "")

    def verify(note: Note, layout: BarLayout) -> Steel:
        bars, rebar = layout.bars, layout.bars.steel(data.rebar)
        phrase = f"Відстань від {face} ригеля до центра ваги робочих стержнів"
        a = given_axis or note.accept(f"a{suffix}", layout.axis, phrase)
        with note.units("кН", "см"):
            section = Section(b, note.step(f"d{suffix}", h - a, f"Робоча висота перерізу{' на опорі B' * at_top}"))
        required = bending.required_steel(note, M, section, data.concrete, rebar)
        where = "в один ряд" if len(layout.rows) == 1 else "у два ряди"
        note.text(f"{'Перевіряємо задану' if given else 'Приймаємо'} арматуру {bars} {rebar}, розміщену {where}.")
        name, phrase = ("A_s,B", "Площа опорної арматури") if at_top else ("A_s", "Площа прольотної арматури")
        A_s = bar_area(note, name, bars, phrase)
        bending.check_steel_area(note, required, A_s)
        bending.check_minimum_steel(note, A_s, b, section.d, data.concrete, rebar)
        outer = a if len(layout.rows) == 1 else outer_axis(layout, face)
        advice = "відсунути стержні від грані або взяти тонші"
        check_cover(note, outer, as_bars(layout.rows[0]), advice, bond=note.method == "code")
        check_bar_spacing(note, layout, b)
        return Steel(layout, rebar, section, A_s, required, h, a)

    return select_serviceable(note, layouts, verify, service)


def outer_axis(layout: BarLayout, face: str = "низу") -> Value:
    return amount(layout.levels[0], "мм").named("a_1", f"відстань від {face} ригеля до осі крайнього ряду стержнів")


def inclined_sections(note: Note, data: GirderData, forces: Forces, span: Steel, support: Steel) -> Webs:
    cages, concrete = data.cage_count(span.section.b), data.concrete
    # A notched girder has its support bars in cages of their own; otherwise one cage holds all the bars.
    both = as_bars([*span.layout.bars.diameters, *support.layout.bars.diameters])
    in_span_cage = span.layout.bars if data.h_n else both
    note.text(
        "Поперечну арматуру розраховуємо для трьох ділянок: двох крайніх чвертей прольоту та його середини.",
        BASICS_MANUAL.at("п. 1.2.6"),
    )

    def options(bars: Bars, steel: Steel, legs: Bars | None, spacing: Value | None, widest: float = 300) -> list[Links]:
        return shear.link_options(
            data.link_rebar, cages, bars.diameters[0], steel.section.d, fixed=legs, spacing=spacing, widest=widest
        )

    note.subsection("Ділянка біля опори B")
    with note.scope("shear_B", "біля опори B"):
        V_c = shear.concrete_shear(note, support.section, support.A_s, concrete)
        choices = options(both, support, data.support_links, data.support_link_spacing)
        at_B = shear.select_links(note, forces.V_B, V_c, support.section, concrete, choices, welded_to=both)

    note.subsection("Ділянка біля опори A")
    A_s0 = span.A_s
    if len(span.layout.rows) > 1:
        lowest = as_bars(span.layout.rows[0])
        A_s0 = bar_area(note, "A_s,0", lowest, f"Площа нижнього ряду стержнів ({lowest}), який доводимо до опор")
    with note.scope("shear_A", "біля опори A"):
        V_c = shear.concrete_shear(note, span.section, A_s0, concrete)
        choices = options(in_span_cage, span, data.links, data.link_spacing)
        at_A = shear.select_links(note, forces.V_A, V_c, span.section, concrete, choices, welded_to=in_span_cage)

    note.subsection("Середина прольоту")
    with note.scope("shear_middle", "в середині прольоту"):
        V = note.step(
            "V_m", forces.V_B - forces.loads.q * forces.l_0 / 4, "Найбільша поперечна сила на межі середньої ділянки"
        )
        note.text("Переріз і діаметр поперечних стержнів тут такі самі, як біля опори A, тому той самий і опір бетону.")
        choices = options(in_span_cage, span, at_A.legs, data.middle_link_spacing, _WIDEST_IN_THE_MIDDLE)
        middle = shear.select_links(note, V, V_c, span.section, concrete, choices)

    note.adopt("links", "Поперечна арматура біля опори A", at_A)
    note.adopt("middle_links", "Поперечна арматура в середині прольоту", middle)
    note.adopt("support_links", "Поперечна арматура біля опори B", at_B)
    return Webs(at_A, middle, at_B, A_s0)
