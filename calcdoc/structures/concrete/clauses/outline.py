"""Elastic properties of rectangular and flanged sections, whole and cracked. The compressed face is on top."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Value, pi, sqrt, total
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.keys.outline import Shape


@dataclass(frozen=True)
class Outline:
    """`b` is the width of the web."""

    b: Value
    h: Value
    top: Flange | None = None
    bottom: Flange | None = None

    @property
    def tension_width(self) -> Value:
        return self.bottom.width if self.bottom else self.b

    def section(self, d: Value) -> Section:
        return Section(self.b, d, self.top)

    def contour(self) -> Contour:
        top, bottom = ((it.width.to("мм"), it.thickness.to("мм")) if it else None for it in (self.top, self.bottom))
        return Contour(self.b.to("мм"), self.h.to("мм"), top, bottom)

    def overhang(self, flange: Flange) -> Expr:
        return (flange.width - self.b) * flange.thickness

    def area(self) -> Expr:
        return total([self.b * self.h, *(self.overhang(flange) for flange in (self.top, self.bottom) if flange)])


class Gross(NamedTuple):
    """The concrete alone. `y` is the height of its centroid above the soffit."""

    A: Value
    y: Value
    inertia: Value


class Reduced(NamedTuple):
    """The concrete with its steel. `W` is for the soffit."""

    A: Value
    y: Value
    inertia: Value
    W: Value


class Steel(NamedTuple):
    """A layer of steel with its modular ratio, and its place: a height or a depth, as the function says."""

    alpha: Value
    area: Value
    place: Value


def outline_of(note: Note, shape: Shape) -> Outline:
    """A section with voids becomes an I."""
    b, h = shape.width, shape.height
    if shape.voids and (D := shape.void_diameter):
        note.text(
            "Кожну круглу порожнину замінюємо квадратною зі стороною $0,9*D$ і дістаємо двотавровий переріз.",
            BASICS_MANUAL.at("п. 1.2.3"),
        )
        with note.units("кН", "см"):
            b_w = note.step("b_w", b - shape.voids * 0.9 * D, "Сумарна ширина ребер")
            flange = Flange(b, note.step("h_f", (h - 0.9 * D) / 2, "Товщина кожної полиці"))
        return Outline(b_w, h, flange, flange)
    pairs = (shape.flange_width, shape.flange_thickness), (shape.bottom_flange_width, shape.bottom_flange_thickness)
    top, bottom = (Flange(width, thickness) if width and thickness else None for width, thickness in pairs)
    return Outline(b, h, top, bottom)


def voided_contour(shape: Shape) -> Contour | None:
    """The section as it is cast, if it has voids."""
    if not (shape.voids and shape.void_diameter):
        return None
    voids = int(shape.voids.number), shape.void_diameter.to("мм")
    return Contour(shape.width.to("мм"), shape.height.to("мм"), voids=voids)


_AREA, _INERTIA = "Площа бетонного перерізу", "Момент інерції бетонного перерізу"
_CENTROID = "Відстань від розтягнутої грані до центра ваги бетонного перерізу"


def gross_section(note: Note, outline: Outline, index: str = "") -> Gross:
    """`index` marks the symbols of a second section."""
    tail = f",{index}" if index else ""
    b, h, top, bottom = outline.b, outline.h, outline.top, outline.bottom
    with note.units("кН", "см"):
        overhangs: list[tuple[Value, Value, Expr]] = []
        if top:
            area = note.step(f"A'_f{tail}", outline.overhang(top), "Площа звисів стиснутої полиці")
            overhangs.append((area, top.thickness, h - top.thickness / 2))
        if bottom:
            area = note.step(f"A_f{tail}", outline.overhang(bottom), "Площа звисів розтягнутої полиці")
            overhangs.append((area, bottom.thickness, bottom.thickness / 2))
        A = note.step(f"A_c{tail}", total([b * h, *(area for area, _, _ in overhangs)]), _AREA)
        if not overhangs:
            return Gross(A, note.step(f"y_c{tail}", h / 2, _CENTROID), note.step(f"I_c{tail}", b * h**3 / 12, _INERTIA))
        y = note.step(
            f"y_c{tail}", total([b * h**2 / 2, *(area * level for area, _, level in overhangs)]) / A, _CENTROID
        )
        own = b * h**3 / 12 + b * h * (h / 2 - y) ** 2
        inertia = total([own, *(area * (t**2 / 12 + (level - y) ** 2) for area, t, level in overhangs)])
        return Gross(A, y, note.step(f"I_c{tail}", inertia, _INERTIA))


def voided_section(note: Note, b: Value, h: Value, n: Value, D: Value) -> Gross:
    """Round voids at mid-depth."""
    with note.units("кН", "см"):
        A = note.step("A_c", b * h - n * pi * D**2 / 4, _AREA)
        y = note.step("y_c", h / 2, _CENTROID)
        return Gross(A, y, note.step("I_c", b * h**3 / 12 - n * pi * D**4 / 64, _INERTIA))


def reduced_section(note: Note, gross: Gross, layers: Sequence[Steel], index: str = "") -> Reduced:
    """Places are heights above the soffit. `index` marks a second set of symbols, such as the long-term one."""
    tail = f",{index}" if index else ""
    with note.units("кН", "см"):
        A = note.step(
            f"A_red{tail}", total([gross.A, *(it.alpha * it.area for it in layers)]), "Площа приведеного перерізу"
        )
        y = note.step(
            f"y_0{tail}",
            total([gross.A * gross.y, *(it.alpha * it.area * it.place for it in layers)]) / A,
            "Відстань від розтягнутої грані до центра ваги приведеного перерізу",
        )
        own = gross.inertia + gross.A * (gross.y - y) ** 2
        inertia = note.step(
            f"I_red{tail}",
            total([own, *(it.alpha * it.area * (y - it.place) ** 2 for it in layers)]),
            "Момент інерції приведеного перерізу",
        )
        W = note.step(f"W_red{tail}", inertia / y, "Момент опору приведеного перерізу для розтягнутої грані")
    return Reduced(A, y, inertia, W)


def cracked_section(note: Note, outline: Outline, layers: Sequence[Steel], index: str = "") -> tuple[Value, Value]:
    """The depth of the neutral axis and the inertia in pure bending. Places are depths below the top."""
    tail, top, b = f",{index}" if index else "", outline.top, outline.b
    areas: list[tuple[Expr, Expr]] = [(it.alpha * it.area, it.place) for it in layers]
    with note.units("кН", "см"):
        if top:
            if top.width * top.thickness**2 / 2 >= total(area * (depth - top.thickness) for area, depth in areas):
                note.text("Нейтральна вісь перерізу з тріщиною проходить у полиці.")
                b = top.width
            else:
                note.text("Нейтральна вісь перерізу з тріщиною перетинає ребро, тому враховуємо звиси полиці.")
                areas.append((outline.overhang(top), top.thickness / 2))
        if len(areas) == 1:
            ((area, depth),) = areas
            root = area / b * (sqrt(1 + 2 * b * depth / area) - 1)
        else:
            A = note.step(f"A_cr{tail}", total(area for area, _ in areas), "Приведена площа арматури та звисів")
            moment = total(area * depth for area, depth in areas)
            S = note.step(f"S_cr{tail}", moment, "Статичний момент цієї площі відносно стиснутої грані",
                          meaning="статичний момент арматури та звисів")  # fmt: skip
            root = (sqrt(A**2 + 2 * b * S) - A) / b
        x = note.step(f"x_cr{tail}", root, "Висота стиснутої зони в пружному перерізі з тріщиною")
        return x, cracked_inertia(note, outline, layers, x, tail)


def cracked_inertia(note: Note, outline: Outline, layers: Sequence[Steel], x: Value, tail: str = "") -> Value:
    """About the neutral axis."""
    top, bottom = outline.top, outline.bottom
    concrete = (top.width if top else outline.b) * x**3 / 3
    if top and x > top.thickness:
        concrete -= (top.width - outline.b) * (x - top.thickness) ** 3 / 3
    if bottom and x > outline.h - bottom.thickness:
        concrete += (bottom.width - outline.b) * (x - outline.h + bottom.thickness) ** 3 / 3
    steel = (it.alpha * it.area * (it.place - x) ** 2 for it in layers)
    return note.step(f"I_cr{tail}", total([concrete, *steel]), "Момент інерції перерізу з тріщиною")
