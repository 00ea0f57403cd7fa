"""The tables of a column's forces: by load case, then in their worst combinations."""

from collections.abc import Sequence

from calcdoc.mechanics.combinations import FORCES, Forces, Rules, worst_combinations
from calcdoc.mechanics.terms import tabulated
from calcdoc.note import Cell, Note, Subheading
from calcdoc.note.blocks import TableRow
from calcdoc.structures.frames.clauses.stepped_column import SECTIONS, Heights, Loading, cantilever_forces
from calcdoc.structures.frames.elements.transverse_frame.displacement_method import Solved

ColumnForces = dict[str, dict[int, Forces]]
"""By section, then by the number of the case."""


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
            found, combinations = worst_combinations(note, forces[section], rules)
        rows += [Subheading(f"Переріз {section} – {place}"), *found]
    note.table(
        f"Розрахункові сполучення зусиль у колоні {column}",
        ("Умова", "Завантаження", "$M$, кН·м", "$N$, кН", "$V$, кН"),
        rows,
        lead="З усіх можливих сполучень вибираємо ті, що дають крайні значення моменту й поздовжньої сили, а в "
        "підкрановій частині – ще й найбільшу за модулем поперечну силу",
    )
    return combinations
