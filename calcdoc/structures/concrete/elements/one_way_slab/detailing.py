"""The meshes of a one-way slab: their sizes, their drawing and their schedule."""

import math
from dataclasses import replace
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, ceil, maximum, tan
from calcdoc.note import Note
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.drawings.ribbed_floor import Continuous
from calcdoc.structures.concrete.drawings.ribbed_floor_steel import SlabOutline, slab_steel
from calcdoc.structures.concrete.elements.one_way_slab.meshes import FREE_END, Mesh, list_meshes
from calcdoc.structures.concrete.elements.one_way_slab.steel import Steel
from calcdoc.structures.loads.clauses.floor import FloorLoads

_METHOD = MONOLITHIC_MANUAL.at("розд. 2")
_WIDEST_MESH = 3800

# By strip and zone. They are named once it is known which there are.
Meshes = dict[tuple[str, str], Mesh]


class SlabPlan(NamedTuple):
    end_span: Value
    span: Value
    spans: Value
    end_length: Value
    length: Value
    bays: Value
    beam_width: Value
    main_beam_width: Value
    wall_offset: Value
    bearing: Value

    @property
    def widths(self) -> dict[str, Expr]:
        """Of the bays that strips I and II cross; the first runs into the end wall."""
        end = self.end_length - self.wall_offset + self.bearing - self.main_beam_width / 2
        return {"I": end, "II": self.length - self.main_beam_width}

    @property
    def strips(self) -> dict[str, int]:
        return {"I": 2, "II": int(self.bays.number) - 2}


class Design(NamedTuple):
    """`steel` is by zone. A zone of extra bars is there only if they are needed."""

    kind: str
    h: Value
    bar_axis: Value
    loads: FloorLoads
    member: Continuous
    steel: dict[str, Steel]


def detail_slab(note: Note, plan: SlabPlan, design: Design, rebar: Rebar) -> None:
    note.section("Конструювання плити")
    with note.units("Н", "мм"):
        end = _size(
            note, "l_e", plan.end_span - plan.wall_offset + plan.bearing, "Відстань від краю плити до осі опори B"
        )
        reach = None
        if design.kind == "rolled":
            meshes = _rolled_meshes(note, plan, design, end)
        else:
            share = 3 if design.loads.v > 3 * design.loads.g else 4
            longer = maximum(design.member.end_span, design.member.span)
            reach = _size(note, "l_t", longer / share, "Довжина верхньої арматури від грані балки")
            meshes = _separate_meshes(note, plan, design, end, reach)
    named = {key: replace(mesh, name=f"С{number}") for number, (key, mesh) in enumerate(meshes.items(), 1)}
    labels = {zone: mesh.name for (strip, zone), mesh in named.items() if strip == "I"}
    sizes = (plan.end_span, plan.span, design.h, plan.beam_width, plan.wall_offset, plan.bearing)
    l_1, l_2, h, rib, face, bearing = (size.to("мм") for size in sizes)
    outline = SlabOutline(l_1, l_2, h, rib, face, bearing, reach.to("мм") if reach else 0)
    lead = "На розрізі смуги I товщину плити для наочності збільшено; смугу II армуємо за такою самою схемою"
    note.figure("steel", slab_steel(outline, design.kind, labels), "Армування плити", lead=lead)
    list_meshes(note, list(named.values()), design.kind, rebar)


def _rolled_meshes(note: Note, plan: SlabPlan, design: Design, end: Value) -> Meshes:
    note.text(
        "Сітки розкочуємо вздовж головних балок: у прольотах вони лежать унизу, а за чверть прольоту від осі опори "
        "піднімаються вгору. Сусідні сітки укладаємо з напуском на крок робочих стержнів. Подовженням сіток на "
        "перегинах нехтуємо.",
        _METHOD,
    )
    steel, meshes = design.steel, {}
    lap = amount(max(it.bars.spacing for it in steel.values()), "мм").named("s_max", "найбільший крок робочих стержнів")
    number = max(3, *(math.ceil(width.to("мм") / (_WIDEST_MESH - 250)) for width in plan.widths.values()))
    k = note.accept("n_m", amount(number), "Кількість сіток у прольоті другорядної балки")
    whole = _size(note, "L_m", 2 * end + (plan.spans - 2) * plan.span, "Довжина основної сітки")
    short = None
    if "end_span" in steel or "framed_end" in steel:
        short = _size(note, "L_e", end + plan.span / 4, "Довжина додаткової сітки")
    for strip, main, extra in (("I", "inner", "end_span"), ("II", "framed", "framed_end")):
        bay = note.step(f"l_{strip}", plan.widths[strip], f"Ширина поля плити, через яке проходить смуга {strip}")
        width = _size(note, f"A_{strip}", (bay + (k - 1) * lap) / k + 2 * FREE_END, f"Ширина сіток смуги {strip}")
        count = plan.strips[strip] * number
        meshes[strip, main] = Mesh("", f"Смуга {strip}, основна", steel[main].bars, whole, width, count, whole)
        if short and extra in steel:
            place = f"Смуга {strip}, додаткова"
            meshes[strip, extra] = Mesh("", place, steel[extra].bars, short, width, 2 * count, short)
    return meshes


def _separate_meshes(note: Note, plan: SlabPlan, design: Design, end: Value, reach: Value) -> Meshes:
    steel, spans, is_bent = design.steel, int(plan.spans.number), design.kind == "bent"
    top = _size(note, "A_t", plan.beam_width + 2 * reach, "Повна довжина верхньої арматури над балкою")
    bottom = _size(note, "A_m", plan.span, "Довжина нижніх стержнів у середніх прольотах, між осями балок")
    if design.kind == "flat":
        note.check(
            "mesh_width",
            maximum(end, bottom) <= amount(_WIDEST_MESH, "мм"),
            "Ширина зварних сіток",
            yes="сітки такої ширини виготовляють",
            advice="зменшити проліт плити або перейти на в’язані сітки",
            limit=True,
        )
    bent = _bent_lengths(note, design, end, bottom, top) if is_bent else (None, None)
    meshes = {}
    for strip, inner in (("I", "inner"), ("II", "framed")):
        across = _size(note, f"L_{strip}", plan.widths[strip], f"Довжина сіток смуги {strip} уздовж другорядних балок")
        at_B = "framed_end" if is_bent and strip == "II" else "end_support"
        for zone, source, place, along, count, spread, bent_length in (
            ("end_span", "end_span", "крайній проліт", end, 2, end + top / 2 if is_bent else end, bent[0]),
            ("end_support", at_B, "над опорою B", top, 2, None if is_bent else top, None),
            ("inner", inner, "середні прольоти", bottom, spans - 2, bottom + top if is_bent else bottom, bent[1]),
            ("inner_top", inner, "над середніми опорами", top, 0 if is_bent else spans - 3, top, None),
        ):
            if count and source in steel:
                where, number = f"Смуга {strip}, {place}", count * plan.strips[strip]
                meshes[strip, zone] = Mesh("", where, steel[source].bars, along, across, number, spread, bent_length)
    return meshes


def _bent_lengths(note: Note, design: Design, end: Value, bottom: Value, top: Value) -> tuple[Value, Value]:
    """Of a bent bar in the end span and in an inner one."""
    h, a = design.h, design.bar_axis
    note.text(
        "Кожен другий стержень відгинаємо вгору на відстані 1/6 прольоту від грані балки, заводимо в сусідній проліт "
        "і закінчуємо лапкою, яка впирається в опалубку. Біля стіни його верхня ділянка має 1/10 прольоту.",
        _METHOD,
    )
    angle = note.accept("theta", "30°" if h < amount("150 мм") else "45°", "Кут відгину", _METHOD)
    more = note.step("l_b", (h - 2 * a) * tan(angle / 2) + h - a, "Подовження стержня на один відгин із лапкою")
    return (
        _size(note, "l_b1", end + top / 2 + 2 * more, "Довжина відігнутих стержнів крайнього прольоту"),
        _size(note, "l_b2", bottom + top + 2 * more, "Довжина відігнутих стержнів середніх прольотів"),
    )


def _size(note: Note, name: str, size: Expr, phrase: str) -> Value:
    """Rounded up to 10 mm, in the formula itself where that changes it."""
    is_round = abs(size.to("см") - round(size.to("см"))) < 1e-6
    return note.step(name, size if is_round else ceil(size / amount("10 мм")) * amount("10 мм"), phrase, unit="мм")
