"""The worst combinations of load cases for a section of a column."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from calcdoc.formula import Expr, Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.terms import Term, signed_sum, tabulated
from calcdoc.note import Cell, Note

FORCES = {"M": ("кН·м", "Згинальний момент"), "N": ("кН", "Поздовжня сила"), "V": ("кН", "Поперечна сила")}

Forces = Mapping[str, Value]
Variant = tuple[tuple[int, int], ...]
"""One way for a variable load to act: the numbers of its cases, each with a sign."""

_AIMS: dict[str, Callable[[Mapping[str, float]], tuple[float, float]]] = {
    "M_max": lambda it: (it["M"], it["N"]),
    "M_min": lambda it: (-it["M"], it["N"]),
    "N_max": lambda it: (it["N"], abs(it["M"])),
    "N_min": lambda it: (-it["N"], abs(it["M"])),
    "V_max": lambda it: (abs(it["V"]), abs(it["M"])),
}


class Rules(NamedTuple):
    """Case 1 is permanent. Each of `loads` is absent or acts in one of its variants; `psi` applies to two or more."""

    loads: Sequence[Sequence[Variant]]
    psi: Value
    gamma_n: Value


def _choices(rules: Rules) -> Iterator[list[Variant]]:
    for variants in product(*([(), *load] for load in rules.loads)):
        yield [variant for variant in variants if variant]


def _formula(cases: Mapping[int, Forces], force: str, choice: list[Variant], rules: Rules) -> Expr:
    terms = [
        Term(cases[case][force], sign) for variant in choice for case, sign in variant if cases[case][force].number
    ]
    if len(choice) > 1 and (variable := signed_sum(terms)):
        terms = [Term(rules.psi * variable)]
    permanent = cases[1][force]
    whole = signed_sum([Term(permanent) if permanent.number else None, *terms]) or permanent
    return whole if rules.gamma_n.number == 1 else rules.gamma_n * whole


def _recipe(choice: list[Variant], psi: Value) -> str:
    cases = "".join(f" {'+' if sign > 0 else '−'} {case}" for variant in choice for case, sign in variant)
    return f"1 + {format_number(psi.number)} · ({cases.removeprefix(' + ')})" if len(choice) > 1 else f"1{cases}"


def worst_combinations(note: Note, cases: Mapping[int, Forces], rules: Rules) -> tuple[list[list[Cell]], list[Forces]]:
    """The rows of a table, and the forces in them. Of equal combinations, the one with fewer cases is taken."""
    sizes = {case: {force: float(value.number) for force, value in forces.items()} for case, forces in cases.items()}

    psi = rules.psi.to("")

    def estimate(choice: list[Variant], force: str) -> float:
        variable = sum(sign * sizes[case][force] for variant in choice for case, sign in variant)
        return round(sizes[1][force] + variable * (psi if len(choice) > 1 else 1), 9)

    options = [(choice, {force: estimate(choice, force) for force in sizes[1]}) for choice in _choices(rules)]
    options.sort(key=lambda option: sum(map(len, option[0])))
    rows: list[list[Cell]] = []
    combinations: list[Forces] = []
    for aim, score in _AIMS.items():
        if aim == "V_max" and "V" not in sizes[1]:
            continue
        choice, _ = max(options, key=lambda option: score(option[1]))
        with note.scope(aim):
            found = {
                force: tabulated(note, force, _formula(cases, force, choice, rules), *FORCES[force])[0]
                for force in cases[1]
            }
        rows.append([f"${aim}$", _recipe(choice, rules.psi), *(found.get(force, "–") for force in FORCES)])
        combinations.append(found)
    return rows, combinations
