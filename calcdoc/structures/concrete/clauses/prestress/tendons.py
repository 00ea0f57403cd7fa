"""Choosing and placing tendons, and the section that they make with the concrete."""

import math
from dataclasses import dataclass, replace

from calcdoc.formula import Expr, Value, amount, maximum, pi
from calcdoc.mechanics.numerics import up_to_five
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete, find_concrete
from calcdoc.structures.concrete.catalogue.tendons import TendonSteel, strand_area
from calcdoc.structures.concrete.drawings.cross_section import Dot
from calcdoc.structures.concrete.drawings.outlines import row_of
from calcdoc.structures.concrete.keys.prestress import Prestress, Tendons

_USUAL_COVER = _LEAST_GAP = 25
_COVER_IN_DIAMETERS = {"bar": 1, "wire": 2.5, "strand": 1.5}
_OF_THEM = {"bar": "стержнів", "wire": "дротів", "strand": "канатів"}
_MOST_OPTIONS, _LEAST_GROWTH = 24, 1.04
_WIDEST_PITCH = 400


@dataclass(frozen=True)
class Placement:
    """Rows from the face inwards, each a count and its level. `edge` and `axis` are in millimetres too."""

    tendons: Tendons
    rows: tuple[tuple[int, float], ...]
    edge: float
    axis: float

    def __str__(self) -> str:
        return str(self.tendons)

    @property
    def diameter(self) -> Value:
        return amount(self.tendons.diameter, "мм").named("d_p", "діаметр напружуваної арматури")

    def dots(self, width: Value) -> list[Dot]:
        reach = max(width.to("мм") / 2 - self.edge, 0)
        return [dot for count, level in self.rows for dot in row_of([self.tendons.diameter] * count, reach, level)]


def place(tendons: Tendons, keys: Prestress, width: Value, inset: float = 0) -> Placement:
    """Full rows at the least pitch. `inset` keeps the corners free for ordinary bars."""
    size, kind = tendons.diameter, keys.steel.kind
    pitch = up_to_five(size + max(size if kind == "bar" else 2 * size, _LEAST_GAP))
    edge = up_to_five(max(_USUAL_COVER, _COVER_IN_DIAMETERS[kind] * size) + size / 2)
    per_row = max(int((width.to("мм") - 2 * (edge + inset)) // pitch) + 1, 1)
    counts = [min(per_row, tendons.count - done) for done in range(0, tendons.count, per_row)]
    rise = pitch * sum(index * count for index, count in enumerate(counts)) / tendons.count
    axis = keys.axis.to("мм") if keys.axis else up_to_five(edge + rise)
    first = math.floor(axis - rise + 1e-9) if rise else axis
    return Placement(
        tendons, tuple((count, first + index * pitch) for index, count in enumerate(counts)), edge + inset, axis
    )


def tendon_options(keys: Prestress, least_area: Expr, width: Value) -> list[Tendons]:
    """From just under `least_area` upwards, in sets that are practical to tension and to spread over `width`."""
    if keys.tendons:
        return [keys.tendons]
    steel, least = keys.steel, least_area.to("мм²")
    if steel.kind == "bar":
        sets = [Tendons(count, size) for count in (2, 3, 4, 6, 8, 10, 12) for size in steel.diameters]
        return _growing(sets, steel, least, width)
    sizes, most = ((5, 8), 40) if steel.kind == "wire" else ((9, 12, 15), 4)
    usual = next((size for size in sizes if least <= most * steel.unit_area(size)), sizes[-1])
    # The thickest come last: they take fewer rows, and so may fit where the usual ones do not.
    return [
        tendons
        for size in dict.fromkeys((usual, sizes[-1]))
        for tendons in _growing([Tendons(count, size) for count in range(2, 121)], steel, least, width)
    ]


def _growing(sets: list[Tendons], steel: TendonSteel, least: float, width: Value) -> list[Tendons]:
    """`least` is in мм²."""
    unit_areas = {size: steel.unit_area(size) for size in steel.diameters}

    def area(tendons: Tendons) -> float:
        return tendons.count * unit_areas[tendons.diameter]

    fewest = min(width.to("мм") / _WIDEST_PITCH + 1, max(tendons.count for tendons in sets))
    sets = [tendons for tendons in sets if tendons.count >= fewest]
    sets.sort(key=lambda tendons: (area(tendons), tendons.count))
    options = [sets[max(sum(area(tendons) < least for tendons in sets) - 1, 0)]]
    for tendons in sets:
        if area(options[-1]) * _LEAST_GROWTH <= area(tendons) <= 4 * area(options[0]):
            options.append(tendons)
    return options[:_MOST_OPTIONS]


def tendon_area(
    note: Note, keys: Prestress, placement: Placement, name: str = "A_p", where: str = ""
) -> tuple[Value, Value]:
    """Announces the tendons, and returns their area and the distance to their centroid."""
    tendons, steel = placement.tendons, keys.steel
    note.text(f"{'Розглядаємо задану' if keys.tendons else 'Приймаємо'} напружувану арматуру {tendons} {steel}{where}.")
    note.adopt("tendons", f"Напружувана арматура{where}", f"{tendons} {steel}")
    n = amount(tendons.count).named("n_p", f"кількість {_OF_THEM[steel.kind]}")
    area = n * strand_area(tendons.diameter) if steel.kind == "strand" else n * pi * placement.diameter**2 / 4
    with note.units("кН", "см"):
        A_p = note.step(name, area, f"Площа напружуваної арматури{where}")
    phrase = "Відстань від розтягнутої грані до центра ваги напружуваної арматури"
    return A_p, keys.axis or note.accept("a_p", amount(placement.axis, "мм"), phrase)


def tendon_cover(note: Note, steel: TendonSteel, placement: Placement, a: Value, zone: Expr) -> Value:
    """Checks the cover that bond needs, and that several rows stay within `zone` of the face."""
    note.unchecked("захисний шар за умовою довговічності")
    rows, diameter, first = placement.rows, placement.diameter, a
    with note.units("Н", "мм"):
        if len(rows) > 1:
            first = amount(rows[0][1], "мм").named("a_p1", "відстань від грані до осі першого ряду")
            last = amount(rows[-1][1], "мм").named(f"a_p{len(rows)}", "відстань від грані до осі останнього ряду")
            note.text(f"Арматуру розміщуємо рядами: {' + '.join(str(count) for count, _ in rows)}.")
            note.require(
                "tendon_rows",
                note.step("h_p", last + diameter, "Висота, яку займає арматура")
                <= note.step("h_p,max", zone, "Висота зони, відведеної для арматури"),
                "Розміщення напружуваної арматури",
                yes="арматура вміщується",
                advice="збільшити розтягнуту зону перерізу або взяти міцнішу арматуру",
            )
        cover = note.step("c_p", first - diameter / 2, "Захисний шар напружуваної арматури")
        factor, source = _COVER_IN_DIAMETERS[steel.kind], EN_CONCRETE.at("п. 4.4.1.2")
        least = (
            diameter
            if factor == 1
            else note.step(
                "c_p,min", factor * diameter, "Прийнятий найменший захисний шар за умовою зчеплення", source=source
            )
        )
    note.check(
        "cover",
        cover >= least,
        "Товщина захисного шару",
        yes="захисний шар достатній",
        advice="віддалити напружувану арматуру від грані",
        limit=True,
    )
    return cover


def transfer_concrete(note: Note, keys: Prestress, concrete: Concrete) -> Concrete:
    """Checks the classes of concrete, and returns the concrete as it is when the prestress reaches it."""
    source, steel = CONCRETE_LECTURES.at("п. 2.3"), keys.steel
    least = steel.least_concrete
    note.check(
        "concrete_class",
        concrete.f_ck >= least.f_ck.named("f_ck,min", f"міцність бетону {least}, найслабшого для арматури {steel}"),
        "Клас бетону для напружуваної арматури",
        yes="клас бетону відповідає класу арматури",
        advice=f"взяти бетон класу {least} або вищого",
        source=source,
        limit=True,
    )
    note.adopt("transfer_concrete", "Міцність бетону на час обтиску", f"не нижче {keys.transfer_concrete or concrete}")
    if (young := keys.transfer_concrete) is None:
        note.text("Вважаємо, що бетон обтискають після того, як він набере проєктної міцності.")
        return concrete

    def early(value: Value) -> Value:
        return value.named(f"{value.name},t", f"{value.meaning} на час обтиску")

    young = replace(
        young, f_ck=early(young.f_ck), f_ctm=early(young.f_ctm), f_ctk=early(young.f_ctk), E_cm=early(young.E_cm)
    )
    with note.units("Н", "мм"):
        floor = find_concrete("C12/15").f_ck.converted("МПа")
        needed = note.step(
            "f_cp,min", maximum(0.5 * concrete.f_ck, floor), "Найменша передавальна міцність", unit="МПа", source=source
        )
    note.check(
        "transfer_strength",
        young.f_ck >= needed,
        "Передавальна міцність бетону",
        yes="передавальна міцність достатня",
        advice="обтискати бетон пізніше",
        limit=True,
    )
    return young
