"""A slender rectangular member with equal steel along two faces, in its plane of bending and out of it."""

from collections.abc import Sequence

from calcdoc.formula import Quantity, Value
from calcdoc.note import Cell, Note, Worked, literal
from calcdoc.structures.concrete.clauses import columns, eccentric, second_order
from calcdoc.structures.concrete.clauses.eccentric import Demand, Steel
from calcdoc.structures.concrete.clauses.interaction import Layer, LayeredSection, Resistance, axial_capacity
from calcdoc.structures.concrete.keys.combinations import Combination, CombinationWithShear


def combination_sizes(note: Note, combinations: Sequence[Combination]) -> list[list[Value]]:
    """Tabulates the combinations as given, and returns the sizes of M, N and, where there is one, V."""
    units = ["кН·м", "кН", "кН"]
    rows: list[list[Cell]] = []
    sizes = []
    for number, row in enumerate(combinations, 1):
        forces = [row.moment, row.compression, *([row.shear] if isinstance(row, CombinationWithShear) else [])]
        named = [
            Quantity(abs(it.number), it.unit)
            .named(f"{it.name}_{number}", f"{it.meaning} у сполученні {number}")
            .marked(it.basis)
            for it in forces
        ]
        note.enter(*named)
        sizes.append(named)
        name = f"{number}. {literal(row.name)}" if row.name else str(number)
        rows.append([name, *(force.converted(unit) for force, unit in zip(forces, units, strict=False))])
    head = ("Сполучення", "$M$, кН·м", "$N$, кН", "$V$, кН")[: len(rows[0])]
    lead = "Армування симетричне, тому далі беремо зусилля за модулем"
    note.table("Розрахункові сполучення зусиль", head, rows, lead=lead)
    return sizes


def check_in_plane(
    note: Note, steel: Steel, l_0: Value, factors: tuple[Value, Value], demands: Sequence[Demand], name: str
) -> float:
    """Returns the utilisation. `factors` are φ_ef and c_0; `demands` hold first-order moments of either sign."""
    section, (creep, c_0) = steel.section, factors
    columns.check_least_steel(note, steel.A_s, section.b, section.h, eccentric.heaviest(demands), section.rebar)
    with note.units("кН", "см"):
        strut = second_order.solid_strut(note, section, l_0, second_order.slenderness(note, l_0, section.h), creep)
        critical = eccentric.critical_forces(note, strut, demands)
    magnified: list[Demand] = []
    rows: list[list[Cell]] = []
    with note.units("кН", "м"):
        e_i = second_order.imperfection(note, l_0)
        if len(demands) > 1:
            note.text(f"Докладно розглядаємо перший випадок: {demands[0].place}.")
        for demand, N_B in zip(demands, critical, strict=True):
            N, M, quiet = demand.N, abs(demand.M) if demand.M.number < 0 else demand.M, bool(magnified)
            with note.scope(demand.id):
                eta = second_order.magnifier(note, N, N_B, c_0, quiet=quiet)
                M_Ed = note.step("M_Ed", eta * (M + N * e_i), "Момент з урахуванням прогину", quiet=quiet)
            magnified.append(demand._replace(M=M_Ed))
            rows.append([demand.place, Worked(eta), Worked(M_Ed)])
    if len(rows) > 1:
        head = ("Випадок", "$eta$", "$M_Ed$, кН·м")
        note.table("Моменти з урахуванням прогину", head, rows, lead="Так само обчислюємо решту моментів")
    return eccentric.check_compression(note, section, magnified, name)


def check_across(note: Note, steel: Steel, l_0: Value, creep: Value, N: Value, name: str, in_plane: float) -> None:
    """Under `N` at the accidental eccentricity. Seen this way, the bars form rows of two.

    The capacity is worked out in full only where the utilisation exceeds `in_plane`, or the check fails.
    """
    along, number = steel.section, len(steel.bars.diameters) // 2
    h, b, a = along.b, along.h, along.layers[0].depth
    with note.units("кН", "см"):
        area = note.step("A_s,y", steel.A_s / number, "Площа одного ряду з двох стержнів")
        inner = [a + (h - 2 * a) * index / (number - 1) for index in range(1, number - 1)]
        depths = [
            note.step(f"d_{index}", depth, f"Відстань від стиснутої грані до ряду {index}")
            for index, depth in enumerate([*inner, h - a], 2)
        ]
    section = LayeredSection(b, h, [Layer(area, depth) for depth in (a, *depths)], along.concrete, along.rebar)
    M = second_order.design_moment(note, N, None, l_0, section, creep)
    with note.units("кН", "см"):
        e = note.step("e", M / N, "Розрахунковий ексцентриситет")
    capacity = eccentric.capacity_at(Resistance.of(section), e)
    if N.to("кН") / capacity > min(in_plane, 1):
        N_Rd, _ = axial_capacity(note, section, e)
    else:
        phrase = "Сила, яку витримує переріз за цього ексцентриситету; знаходимо її так само, як у площині рами"
        N_Rd = note.found("N_Rd", capacity, "кН", phrase)
    note.check("strength", N <= N_Rd, name, advice=eccentric.STRONGER)
