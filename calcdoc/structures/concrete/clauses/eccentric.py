"""A symmetrically reinforced section under several pairs of N and M: the branch of a column, or an arch."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, maximum
from calcdoc.note import Cell, Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import bar_area, check_cover
from calcdoc.structures.concrete.clauses.interaction import Layer, LayeredSection, Resistance, axial_capacity
from calcdoc.structures.concrete.clauses.second_order import critical_force, stiffness_factor
from calcdoc.structures.concrete.keys.face_bars import THINNEST_BAR
from calcdoc.structures.concrete.keys.materials import Bars

STRONGER = "збільшити переріз, площу арматури або клас бетону"
_THICKEST_BAR = 32
_WIDEST_PITCH, _LEAST_GAP = 400, 50


class Demand(NamedTuple):
    """A compression and the size of its moment. `id` scopes its steps, and `place` names it in a table."""

    id: str
    place: str
    N: Value
    M: Value


def face_bars(b: Value, a: Value, rebar: Rebar) -> list[Bars]:
    """Equal rows along the two faces of width `b`, lightest first."""
    clear = (b - 2 * a).to("мм")
    fewest = max(math.ceil(clear / _WIDEST_PITCH), 1) + 1
    sizes = [size for size in rebar.diameters if THINNEST_BAR <= size <= _THICKEST_BAR]
    pairs = [(count, size) for count in range(fewest, fewest + 3) for size in sizes]
    fitting = [(count, size) for count, size in pairs if clear / (count - 1) - size >= _LEAST_GAP] or pairs[:1]
    return [Bars.of(2 * count, size) for count, size in sorted(fitting, key=lambda pair: pair[0] * pair[1] ** 2)]


def two_faces(
    note: Note, bars: Bars, sides: tuple[Value, Value], a: Value, concrete: Concrete, rebar: Rebar
) -> tuple[LayeredSection, Value, Value]:
    """The section, the area of all its bars and their ratio, with the limits on their places."""
    (b, h), gaps = sides, len(bars.diameters) // 2 - 1
    A_s = bar_area(note, "A_s", bars, "Площа всієї поздовжньої арматури перерізу")
    with note.units("кН", "см"):
        row = note.step("A_s1", A_s / 2, "Площа стержнів біля однієї грані")
        d = note.step("d", h - a, "Робоча висота перерізу")
        rho = note.step("rho_s", A_s / (b * h), "Коефіцієнт армування")
        pitch = note.step("s_b", (b - 2 * a) / gaps if gaps > 1 else b - 2 * a, "Крок стержнів у ряду", unit="мм")
    rules = (
        ("maximum_steel", rho <= 0.04, "Максимальне армування", "збільшити переріз"),
        ("bar_pitch", pitch <= amount(_WIDEST_PITCH, "мм"), "Найбільший крок стержнів", "додати стержнів"),
        (
            "bar_spacing",
            pitch >= amount(_LEAST_GAP + bars.diameters[0], "мм"),
            "Найменший крок стержнів",
            "зменшити кількість стержнів",
        ),
    )
    for id, rule, name, advice in rules:
        note.check(id, rule, name, advice=advice, limit=True)
    check_cover(note, a, bars, "збільшити відстань до осі стержнів")
    return LayeredSection(b, h, [Layer(row, a), Layer(row, d)], concrete, bars.steel(rebar)), A_s, rho


def check_least_steel(note: Note, section: LayeredSection, A_s: Value, N: Value) -> None:
    with note.units("кН", "см"):
        formula = maximum(0.1 * N / section.rebar.f_yd, 0.002 * section.b * section.h)
        least = note.step("A_s,min", formula, "Найменша площа арматури", source=EN_CONCRETE.at("п. 9.5.2"))
    note.check("minimum_steel", A_s >= least, "Мінімальне армування", advice="збільшити площу арматури", limit=True)


class Strut(NamedTuple):
    """What the critical force of a member depends on."""

    section: LayeredSection
    area: Expr
    I_c: Value
    I_s: Value
    l_0: Value
    slenderness: Value
    creep: Value


def critical_forces(note: Note, strut: Strut, demands: Sequence[Demand]) -> list[Value]:
    """N_B for each demand; the calculation stops if one reaches it. Only the code's depends on the force."""
    concrete = strut.section.concrete

    def critical(N: Value, place: str = "") -> Value:
        level = N / (strut.area * concrete.f_cd) * strut.slenderness
        K_c = stiffness_factor(note, concrete, strut.creep, level, place)
        return critical_force(note, N, K_c, strut.I_c, strut.I_s, strut.l_0, strut.section)

    if note.method == "manual":
        return [critical(max((demand.N for demand in demands), key=lambda N: N.to("кН")))] * len(demands)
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
        least = note.step(
            "e_min",
            maximum(section.h / 30, amount("20 мм")),
            "Найменший ексцентриситет",
            source=EN_CONCRETE.at("п. 6.1"),
        )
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
