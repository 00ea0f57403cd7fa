"""A symmetrically reinforced section under several pairs of N and M: the branch of a column, or an arch."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.formula import Value, maximum
from calcdoc.note import Cell, Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import columns
from calcdoc.structures.concrete.clauses.bars import bar_area
from calcdoc.structures.concrete.clauses.interaction import Layer, LayeredSection, Resistance, axial_capacity
from calcdoc.structures.concrete.clauses.second_order import (
    STIFFNESS_BY_FORCE,
    Strut,
    critical_force,
    least_eccentricity,
)
from calcdoc.structures.concrete.keys.materials import Bars

STRONGER = "збільшити переріз, площу арматури або клас бетону"


class Demand(NamedTuple):
    """A compression and the size of its moment. `id` scopes its steps, and `place` names it in a table."""

    id: str
    place: str
    N: Value
    M: Value


class Steel(NamedTuple):
    bars: Bars
    section: LayeredSection
    A_s: Value
    ratio: Value


def heaviest(demands: Sequence[Demand]) -> Value:
    return max((demand.N for demand in demands), key=lambda N: N.to("кН"))


def two_faces(note: Note, bars: Bars, sides: tuple[Value, Value], a: Value, concrete: Concrete, rebar: Rebar) -> Steel:
    """Half of the bars along each face of width `b`, with the limits on their amount and their places."""
    b, h = sides
    A_s = bar_area(note, "A_s", bars, "Площа всієї поздовжньої арматури перерізу")
    with note.units("кН", "см"):
        row = note.step("A_s1", A_s / 2, "Площа стержнів біля однієї грані")
        d = note.step("d", h - a, "Робоча висота перерізу")
    ratio = columns.check_greatest_steel(note, A_s, b, h)
    columns.check_bar_places(note, bars, a, (b, len(bars.diameters) // 2), (h, 2))
    return Steel(bars, LayeredSection(b, h, [Layer(row, a), Layer(row, d)], concrete, bars.steel(rebar)), A_s, ratio)


def critical_forces(note: Note, strut: Strut, demands: Sequence[Demand]) -> list[Value]:
    """N_B for each demand; the calculation stops if one reaches it. Only the code's depends on the force."""

    def critical(N: Value, place: str = "") -> Value:
        return critical_force(note, strut, N, N / (strut.area * strut.section.concrete.f_cd), place)

    if not note.by_code(STIFFNESS_BY_FORCE):
        return [critical(heaviest(demands))] * len(demands)
    forces = []
    for demand in demands:
        with note.scope(demand.id, place := f"({demand.place})"):
            forces.append(critical(demand.N, place))
    return forces


def capacity_at(model: Resistance, e: Value) -> float:
    """In кН."""
    return model.forces(model.neutral_axis(e.to("мм")))[0] / 1000


def check_compression(note: Note, section: LayeredSection, demands: Sequence[Demand], name: str) -> float:
    """Tabulates every demand, and works out the worst in full. Returns its utilisation."""
    model = Resistance.of(section)
    rows: list[list[Cell]] = []
    rated = []
    with note.units("кН", "см"):
        least = least_eccentricity(note, "e_min", section.h)
        for demand in demands:
            with note.scope(demand.id):
                e = note.step("e", maximum(demand.M / demand.N, least), "Розрахунковий ексцентриситет", quiet=True)
                capacity = capacity_at(model, e)
                N_Rd = note.found("N_Rd", capacity, "кН", "Несуча здатність перерізу", quiet=True)
            rows.append([demand.place, demand.N.converted("кН"), demand.M.converted("кН·м"), e, N_Rd])
            rated.append((demand.N.to("кН") / capacity, demand))
        used, worst = max(rated, key=lambda pair: pair[0])
        note.table(
            "Несуча здатність стиснутого перерізу",
            ("Випадок", "$N$, кН", "$M$, кН·м", "$e$, см", "$N_Rd$, кН"),
            rows,
            lead="Для кожної пари зусиль за сумісністю деформацій знаходимо силу $N_Rd$, яку переріз витримує за її "
            "ексцентриситету",
        )
        note.text(f"Найнебезпечніший випадок – {worst.place}; наводимо його розрахунок повністю.")
        e = note.step("e", maximum(worst.M / worst.N, least), "Розрахунковий ексцентриситет")
    N_Rd, _ = axial_capacity(note, section, e)
    note.check("strength", worst.N <= N_Rd, name, yes="міцність перерізу забезпечено", advice=STRONGER)
    return used
