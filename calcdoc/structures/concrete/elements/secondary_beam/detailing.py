"""The cages of a secondary beam: their sections and their schedule."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, ceil
from calcdoc.formula.numbers import format_number
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bar_design import Reinforced
from calcdoc.structures.concrete.clauses.bending import Flange
from calcdoc.structures.concrete.clauses.schedule import Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.cross_section import CrossSection, draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.ribbed_floor import Continuous
from calcdoc.structures.concrete.drawings.ribbed_floor_steel import BeamOutline, beam_steel
from calcdoc.structures.concrete.drawings.sections import beam_section

_HOOKS = amount("150 мм").named("l_h", "довжина двох гаків")
_LINK_COVER = amount("20 мм").named("c_w", "відстань від грані до осі хомута")


class BeamPlan(NamedTuple):
    span: Value
    width: Value
    slab_thickness: Value
    main_beam_width: Value
    bearing: Value
    rebar: Rebar


class Cage(NamedTuple):
    """`support` is missing where there is no support C."""

    end_span: Reinforced
    span: Reinforced
    top: Reinforced
    end_support: Reinforced
    support: Reinforced | None


class Design(NamedTuple):
    h: Value
    member: Continuous
    flanges: tuple[Flange, Flange]
    cage: Cage
    links: tuple[Links, Links]


def detail_beam(note: Note, plan: BeamPlan, design: Design) -> None:
    note.section("Конструювання балки")
    note.text(
        "Нижні стержні доводимо до опор без обривів. Надопорні стержні заводимо за грані головної балки на третину "
        "прольоту, а верхні прольотні – внапуск із ними, не доводячи до граней на 0,2 прольоту. Хомути замкнені."
    )
    cage, (near, middle), (outer, inner) = design.cage, design.links, design.flanges
    sizes = (
        design.member.end_span,
        design.member.span,
        design.h,
        plan.slab_thickness,
        plan.main_beam_width,
        plan.bearing,
    )
    l_03, l_04, h, slab, main, bearing = (round(size.to("мм")) for size in sizes)
    outline = BeamOutline(l_03, l_04, h, slab, main, bearing, (near.spacing.to("мм"), middle.spacing.to("мм")))
    note.figure(
        "elevation",
        beam_steel(outline, 4 if cage.support else 3),
        "Схема армування другорядної балки",
        lead="На схемі показано місця перерізів і крок хомутів; висоту балки для наочності збільшено",
    )
    cuts = [
        _cut(plan, "1–1", design.h, cage.end_span, cage.top, middle, outer),
        _cut(plan, "2–2", design.h, cage.span, cage.top, middle, inner),
        _cut(plan, "3–3", design.h, cage.end_span, cage.end_support, near, outer),
    ]
    if cage.support:
        cuts.append(_cut(plan, "4–4", design.h, cage.span, cage.support, near, inner))
    lead = "Прийняті стержні підписано на перерізах; широку полицю на них показано вкороченою"
    note.figure(
        "sections",
        draw_sections(*cuts),
        f"Перерізи другорядної балки; поздовжні стержні класу {plan.rebar}",
        lead=lead,
    )
    bar_schedule(note, _products(plan, design), "одну балку")


def _cut(
    plan: BeamPlan, title: str, h: Value, bottom: Reinforced, top: Reinforced, links: Links, flange: Flange
) -> CrossSection:
    height = h.to("мм")
    rows = [*bottom.layout.drawn(), *top.layout.drawn(under=height)]
    label = (f"Ø{format_number(links.legs.diameters[0])} {links.rebar}", f"крок {links.spacing}")
    sizes = (round(flange.width.to("мм")), flange.thickness.to("мм"))
    return beam_section(Contour(plan.width.to("мм"), height, sizes), rows, label, title=title)


def _products(plan: BeamPlan, design: Design) -> list[Product]:
    member, cage, (near, middle), b_mb = design.member, design.cage, design.links, plan.main_beam_width
    l_03, l_04 = member.end_span, member.span
    link = 2 * (plan.width + design.h) - 8 * _LINK_COVER + _HOOKS

    def bars(steel: Reinforced, length: Expr) -> list[Position]:
        whole = ceil(length / amount("10 мм")) * amount("10 мм")
        return [Position(diameter, plan.rebar, whole, number) for number, diameter in steel.layout.bars.groups]

    def links(span: Value) -> Position:
        number = 2 * spaced(span / 4, near.spacing) + ceil(span / 2 / middle.spacing) - 1
        return Position(near.legs.diameters[0], near.rebar, link, number)

    end = [*bars(cage.end_span, l_03 + (plan.bearing + b_mb) / 2), *bars(cage.top, 0.8 * l_03 + plan.bearing / 2)]
    inner = [*bars(cage.span, plan.span), *bars(cage.top, 0.6 * l_04)]
    products = [
        Product("Каркас крайнього прольоту К1", 2, [*end, links(l_03)]),
        Product("Каркас середнього прольоту К2", member.count - 2, [*inner, links(l_04)]),
        Product("Стержні над опорою B", 2, bars(cage.end_support, (l_03 + l_04) / 3 + b_mb)),
    ]
    if cage.support:
        products.append(
            Product("Стержні над середньою опорою", member.count - 3, bars(cage.support, 2 * l_04 / 3 + b_mb))
        )
    return products
