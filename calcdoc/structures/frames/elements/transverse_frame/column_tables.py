"""The tables of a column's forces: by load case, then in their worst combinations."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from calcdoc.formula import Expr, Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.combinations import Combination
from calcdoc.mechanics.terms import FORCES, Term, signed_sum, tabulated
from calcdoc.note import Cell, Note, Subheading
from calcdoc.note.blocks import TableRow
from calcdoc.structures.frames.clauses.stepped_column import SECTIONS, Heights, Loading, cantilever_forces
from calcdoc.structures.frames.elements.transverse_frame.displacement_method import Solved

Forces = Mapping[str, Value]
ColumnForces = dict[str, dict[int, Forces]]
"""By section, then by the number of the case. Case 1 is permanent."""

_AIMS: dict[str, Callable[[Mapping[str, float]], tuple[float, float]]] = {
    "M_max": lambda it: (it["M"], it["N"]),
    "M_min": lambda it: (-it["M"], it["N"]),
    "N_max": lambda it: (it["N"], abs(it["M"])),
    "N_min": lambda it: (-it["N"], abs(it["M"])),
    "V_max": lambda it: (abs(it["V"]), abs(it["M"])),
}


class Rules(NamedTuple):
    combinations: Sequence[Combination]
    gamma_n: Value


def case_tables(note: Note, column: int, heights: Heights, solved: Sequence[Solved]) -> ColumnForces:
    forces: ColumnForces = {section: {} for section in SECTIONS}
    moments: list[TableRow] = []
    others: list[TableRow] = []
    for number, each in enumerate(solved, 1):
        case, top = each.case, each.top_forces[column]
        cells: dict[str, list[Cell]] = {force: [] for force in FORCES}
        for section, formulas in cantilever_forces(heights, case.loads.get(column, Loading()), top).items():
            with note.scope(f"{section}.{case.id}"):
                found = {force: tabulated(note, force, formula, *FORCES[force]) for force, formula in formulas.items()}
            forces[section][number] = {force: value for force, (value, _) in found.items()}
            for force, (_, cell) in found.items():
                cells[force].append(cell)
        moments.append([str(number), *cells["M"]])
        others.append([str(number), *cells["N"], *cells["V"]])
    note.table(
        f"Згинальні моменти в колоні {column}, кН·м",
        ("№", *(f"Переріз {section}" for section in SECTIONS)),
        moments,
        lead="Для кожного завантаження підсумовуємо моменти пружної реакції та навантажень, прикладених вище перерізу",
    )
    note.table(
        f"Поздовжні й поперечні сили в колоні {column}, кН",
        ("№", *(f"$N_{section}$" for section in SECTIONS), "$V_III$", "$V_IV$"),
        others,
        lead="Так само знаходимо поздовжні сили, а в підкрановій частині – і поперечні",
    )
    return forces


def combination_table(note: Note, column: int, forces: ColumnForces, rules: Rules) -> list[Forces]:
    """Returns the combinations at the base."""
    rows: list[TableRow] = []
    for section, place in SECTIONS.items():
        with note.scope(section):
            found, combinations = _worst_combinations(note, forces[section], rules)
        rows += [Subheading(f"Переріз {section} – {place}"), *found]
    note.table(
        f"Розрахункові сполучення зусиль у колоні {column}",
        ("Умова", "Завантаження", "$M$, кН·м", "$N$, кН", "$V$, кН"),
        rows,
        lead="З усіх можливих сполучень вибираємо ті, що дають крайні значення моменту й поздовжньої сили, а в "
        "підкрановій частині – ще й найбільшу за модулем поперечну силу",
    )
    return combinations


def _worst_combinations(note: Note, cases: Mapping[int, Forces], rules: Rules) -> tuple[list[list[Cell]], list[Forces]]:
    """The rows of a table, and the forces in them. Of equal combinations, the one with fewer cases is taken."""
    simplest_first = sorted(rules.combinations, key=lambda combination: len(combination.cases))
    options = [(combination, _estimate(cases, combination)) for combination in simplest_first]
    rows: list[list[Cell]] = []
    combinations: list[Forces] = []
    for aim, score in _AIMS.items():
        if aim == "V_max" and "V" not in cases[1]:
            continue
        worst, _ = max(options, key=lambda option: score(option[1]))
        with note.scope(aim):
            found = {
                force: tabulated(note, force, _formula(cases, force, worst, rules.gamma_n), *FORCES[force])[0]
                for force in cases[1]
            }
        rows.append([f"${aim}$", _recipe(worst), *(found.get(force, "–") for force in FORCES)])
        combinations.append(found)
    return rows, combinations


def _estimate(cases: Mapping[int, Forces], combination: Combination) -> dict[str, float]:
    shares = {1: 1.0}
    for factors, group in combination.factored_cases().items():
        shares |= {int(case): sign * math.prod(float(it.number) for it in factors) for case, sign in group}
    return {
        force: round(sum(share * float(cases[case][force].number) for case, share in shares.items()), 9)
        for force in cases[1]
    }


def _formula(cases: Mapping[int, Forces], force: str, combination: Combination, gamma_n: Value) -> Expr:
    effects = {case: forces[force] for case, forces in cases.items() if forces[force].number}
    whole = signed_sum([Term(effects[1]) if 1 in effects else None, *combination.terms(effects)]) or cases[1][force]
    return whole if gamma_n.number == 1 else gamma_n * whole


def _recipe(combination: Combination) -> str:
    cases = "".join(f" {'+' if sign > 0 else '−'} {case}" for case, sign in combination.cases)
    if not combination.reduced:
        return f"1{cases}"
    return f"1 + {format_number(combination.reduced[0].psi.number)} · ({cases.removeprefix(' + ')})"
