"""The concrete and the mesh of a stepped footing under the pressure of the soil."""

import math
from collections.abc import Callable
from typing import NamedTuple

from calcdoc.formula import Value, amount, maximum, total
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending, shear
from calcdoc.structures.concrete.clauses.bars import bar_area, without_hopeless
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.columns import steel_area
from calcdoc.structures.concrete.keys.materials import Bars

MODULE = 300
STEP = amount(MODULE, "мм").named("h_s", "висота уступу", MONOLITHIC_MANUAL.at())
BAR_END = amount("50 мм").named("c_e", "найменша відстань від краю підошви до крайнього стержня")
BAR_DIAMETERS = (10, 28)
_THINNEST_DENSE_BAR = 22


class Cut(NamedTuple):
    """A vertical section along the face of what stands on a tier, whose own side is `width`."""

    face: Value
    width: Value
    d: Value
    place: str


class Base(NamedTuple):
    """`cuts` run from the lowest step to the column, `p` is the net pressure and `a` the height of the mesh."""

    B: Value
    cuts: list[Cut]
    p: Value
    a: Value
    concrete: Concrete


class Mesh(NamedTuple):
    bars: Bars
    area: Value
    pitch: Value


def mean_width(note: Note, base: Base, steps: int) -> Value:
    """Of the section through the lowest `steps` steps, above the mesh."""
    if steps == 1:
        return base.B
    lowest, *upper = base.cuts[:steps]
    area = base.B * lowest.d + total(cut.width for cut in upper) * STEP
    phrase = f"Середня ширина ступінчастого перерізу біля грані {upper[-1].place}"
    with note.units("кН", "см"):
        return note.step("b_m", area / upper[-1].d, phrase)


def design_mesh(
    note: Note, base: Base, rebar: Rebar, fixed: Bars | None, later: Callable[[Note, Mesh], object] | None
) -> Mesh:
    """The lightest that resists bending and, if any can, passes `later`."""
    note.section("Розрахунок арматури підошви")
    note.text("Виступи фундаменту працюють як консолі, навантажені знизу тиском ґрунту.")
    B, concrete = base.B, base.concrete
    # The weakest diameter of the class keeps the areas valid for whichever bars are then chosen.
    sizes = [size for size in rebar.diameters if BAR_DIAMETERS[0] <= size <= BAR_DIAMETERS[1]]
    steel = (fixed or Bars.of(1, sizes[-1])).steel(rebar)
    with note.units("кН", "см"):
        alpha_R, areas = bending.limit_moment(note, concrete, steel), []
        for number, cut in enumerate(base.cuts, 1):
            note.subsection(f"Переріз біля грані {cut.place}")
            with note.scope(f"cut_{number}", f"біля грані {cut.place}"):
                M = note.step(f"M_{number}", base.p * B * (B - cut.face) ** 2 / 8, "Згинальний момент", unit="кН·м")
                area = bending.required_steel(note, M, Section(cut.width, cut.d), concrete, steel, alpha_R, capped=True)
                areas.append(area.named(f"A_s{number}", f"потрібна площа арматури біля грані {cut.place}"))
        note.subsection("Підбір сітки")
        required = note.step("A_s,req", maximum(*areas), "Потрібна площа арматури в кожному напрямку")
    deepest = Section(mean_width(note, base, len(base.cuts) - 1), base.cuts[-2].d)

    def verify(note: Note, bars: Bars) -> Mesh:
        note.text(f"{'Перевіряємо задані' if fixed else 'Приймаємо'} в кожному напрямку стержні {bars} {rebar}.")
        A_s = bar_area(note, "A_s", bars, "Площа прийнятої арматури")
        bending.check_steel_area(note, required, A_s, "Міцність підошви на згин")
        bending.check_minimum_steel(note, A_s, deepest.b, deepest.d, concrete, rebar)
        pitch = _place_bars(note, base, bars)
        note.adopt("bars", "Арматура підошви в кожному напрямку", f"{bars} {rebar} з кроком {pitch}")
        return Mesh(bars, A_s, pitch)

    reach = round((B - 2 * BAR_END).to("мм"))
    pairs = [(pitch, size) for pitch in (200, 150, 100) for size in sizes if pitch > 100 or size >= _THINNEST_DENSE_BAR]
    sets = sorted(dict.fromkeys(Bars.of(reach // pitch + 1, size) for pitch, size in pairs), key=steel_area)
    return note.select(
        [fixed] if fixed else without_hopeless(sets, steel_area, required.to("мм²")), verify, later=later
    )


def _place_bars(note: Note, base: Base, bars: Bars) -> Value:
    """The pitch is a multiple of 50 mm where that leaves the outer bars within 100 mm of the edges."""
    number, diameter = bars.groups[0]
    n_s = amount(number).named("n_s", "кількість стержнів")
    d_s = amount(diameter, "мм").named("d_s", "діаметр стержня")
    with note.units("кН", "см"):
        even = note.step("s_0", (base.B - 2 * BAR_END) / (n_s - 1), "Крок рівномірно розкладених стержнів", unit="мм")
        span = base.B.to("мм") - 50 * math.floor(even.to("мм") / 50) * (number - 1)
        pitch = note.round("s", even, "50 мм" if span < 201 else "1 мм", "Крок стержнів", "down")
        note.check(
            "bar_spacing",
            pitch <= amount("250 мм"),
            "Найбільший крок стержнів",
            advice="узяти більше стержнів",
            limit=True,
        )
        if pitch < amount("100 мм"):
            note.check(
                "bar_gap",
                note.step("s_cl", pitch - d_s, "Відстань у просвіті між стержнями", unit="мм")
                >= amount(max(25, diameter), "мм"),
                "Відстань між стержнями",
                advice="узяти менше стержнів більшого діаметра",
                source=EN_CONCRETE.at("п. 8.2"),
                limit=True,
            )
        cover = note.step("c_s", base.a - d_s, "Захисний шар над бетонною підготовкою", unit="мм")
    note.check(
        "cover",
        cover >= amount("40 мм"),
        "Товщина захисного шару",
        yes="захисний шар достатній",
        advice="підняти сітку",
        source=EN_CONCRETE.at("п. 4.4.1.3"),
        limit=True,
    )
    return pitch


def check_one_way_shear(note: Note, base: Base, A_s: Value) -> None:
    """Across the whole base, a depth away from the face of a step or of the pedestal, whichever is worst."""
    note.subsection("Поперечна сила в плитній частині")
    B, cuts = base.B, base.cuts
    exposed = [steps for steps, cut in enumerate(cuts[:-1], 1) if B - cut.face > 2 * cut.d]
    if not exposed:
        note.text("Жоден виступ не довший за свою робочу висоту, тому похила тріщина в ньому не утворюється.")
        return

    def verify(note: Note, steps: int) -> None:
        cut = cuts[steps - 1]
        with note.scope("one_way"):
            section = Section(mean_width(note, base, steps), cut.d)
            V = note.step(
                "V_Ed",
                base.p * B * ((B - cut.face) / 2 - cut.d),
                f"Поперечна сила на відстані ${cut.d.name}$ від грані {cut.place}",
            )
            note.check(
                "shear",
                V <= shear.concrete_shear(note, section, A_s, base.concrete),
                "Міцність плитної частини на поперечну силу",
                yes="поперечну силу сприймає бетон",
                advice="збільшити кількість уступів або клас бетону",
            )

    def utilisation(steps: int) -> float:
        return float(note.trial(lambda note: verify(note, steps)).checks[-1].condition.utilisation or 0)

    if len(exposed) > 1:
        note.text("З перерізів біля граней уступів і підколонника перевіряємо той, де використання міцності найбільше.")
    verify(note, max(exposed, key=utilisation) if len(exposed) > 1 else exposed[0])
