"""Columns joined by hinged, inextensible rafters: one unknown sway for each load case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.formula import Expr, Value, amount, total
from calcdoc.mechanics.terms import Term, signed_sum
from calcdoc.note import Cell, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.frames.clauses.stepped_column import Loading, UnitReactions, held_reaction

Kind = Literal["symmetric", "crane", "wind"]


@dataclass(frozen=True)
class Case:
    """`loads` is by column, counted from 1 on the left. A symmetric case lists only the columns to be designed."""

    id: str
    title: str
    kind: Kind
    loads: Mapping[int, Loading]
    roof_force: Term | None = None


@dataclass(frozen=True)
class Frame:
    """`spatial` is the factor for crane loads, or None where their sway is neglected."""

    columns: Sequence[UnitReactions]
    designed: Sequence[int]
    r_11: Value
    spatial: Value | None


class Solved(NamedTuple):
    """`held` are the reactions of the primary system, and `top_forces` what the roof puts on the designed columns."""

    case: Case
    held: Mapping[int, Value]
    restraint: Value | None
    sway: Value | None
    top_forces: Mapping[int, Value | None]


def spatial_factor(note: Note, frames: Value, spacing: Value) -> Value:
    """For the second frame from the end of a block of equally spaced frames."""
    n = int(frames.number)
    x_0 = note.step("x_0", (frames - 3) * spacing / 2, "Відстань від середини блока до другої від торця рами")
    note.text("Відстані до рам відлічуємо від середини блока в один бік.")
    arms = [amount((n - 1) / 2 - index) for index in reversed(range(n // 2))]
    squares = note.step("S_x", spacing**2 * total(arm**2 for arm in arms), "Сума квадратів цих відстаней")
    return note.step(
        "C_dim",
        1 / (1 / frames + x_0**2 / (2 * squares)),
        "Коефіцієнт просторової роботи каркаса",
        source=CONCRETE_LECTURES.at("формула (3.12)"),
    )


def solve_cases(note: Note, frame: Frame, cases: Sequence[Case]) -> list[Solved]:
    """Writes out the first case of each sort, and tabulates them all."""
    solved, shown = [], set()
    for number, case in enumerate(cases, 1):
        sort = case.kind, any(loading.lateral for loading in case.loads.values())
        if sort not in shown:
            note.subsection(f"Завантаження {number}. {case.title}")
        with note.scope(case.id):
            solved.append(_solve(note, frame, case, quiet=sort in shown))
        shown.add(sort)
    note.subsection("Реакції від усіх завантажень")
    loaded = sorted({column for each in solved for column in each.held})
    rows: list[list[Cell]] = []
    for number, (case, held, restraint, sway, tops) in enumerate(solved, 1):
        values = (*map(held.get, loaded), restraint, sway, *tops.values())
        rows.append([f"{number}. {case.title}", *(value or "–" for value in values)])
    head = (*(f"$B_{n}$" for n in loaded), "$R_1p$", "$Delta_1$, мм", *(f"$B_el,{n}$" for n in frame.designed))
    lead = "Решту завантажень розраховуємо так само; далі посилаємося на них за номерами"
    note.table("Реакції верху колон, кН, і його зміщення", ("Завантаження", *head), rows, lead=lead)
    return solved


def _solve(note: Note, frame: Frame, case: Case, *, quiet: bool) -> Solved:
    def force(name: str, formula: Expr, phrase: str) -> Value:
        return note.step(name, formula, phrase, unit="кН", signed=True, quiet=quiet)

    held = {
        number: force(f"B_{number}", formula, f"Реакція верху колони {number} в основній системі")
        for number, loading in case.loads.items()
        if (formula := held_reaction(frame.columns[number - 1], loading))
    }
    roof = Term(case.roof_force.size, -case.roof_force.sign) if case.roof_force else None
    restraint = signed_sum([*map(Term, held.values()), roof])
    tops = {number: held.get(number) for number in frame.designed}
    if case.kind == "symmetric" or (case.kind == "crane" and frame.spatial is None) or not restraint:
        if not quiet:
            reason = "Рама й навантаження симетричні" if case.kind == "symmetric" else "Зміщенням верху колон нехтуємо"
            note.text(f"{reason}, тому $Delta_1 = 0$ і пружні реакції дорівнюють $B$.")
        return Solved(case, held, None, None, tops)
    R = force("R_1p", restraint, "Реакція введеної в’язі")
    stiffness = frame.spatial * frame.r_11 if case.kind == "crane" and frame.spatial else frame.r_11
    sway = note.step("Delta_1", -R / stiffness, "Зміщення верху колон", unit="мм", quiet=quiet)
    for number in frame.designed:
        shared = sway * frame.columns[number - 1].sway
        elastic = held[number] + shared if number in held else shared
        tops[number] = force(f"B_el,{number}", elastic, f"Пружна реакція верху колони {number}")
    return Solved(case, held, R, sway, tops)
