"""A stepped column, clamped at its base and held at its top.

Horizontal forces are positive to the right and moments clockwise, so a positive moment stretches the left face.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.formula import Expr, Value, fraction
from calcdoc.mechanics.terms import Term, scaled, signed_sum
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.frames.keys import SteppedColumn

SECTIONS = {"I": "верх колони", "II": "над консоллю", "III": "під консоллю", "IV": "на рівні обрізу фундаменту"}

_FORMULAS = CONCRETE_LECTURES.at("додаток Д")
_EXACT_REACTION = Departure("реакцію від поперечної сили крана визначають для дійсного рівня її прикладання")


class Heights(NamedTuple):
    """`beam` is how far above the step the cranes' lateral force acts."""

    upper: Value
    lower: Value
    whole: Value
    beam: Value
    alpha: Value


@dataclass(frozen=True)
class Sizes:
    """A column's keys under symbols that end in `mark`, which tells it from the other columns."""

    mark: str
    b: Value
    h_u: Value
    h_l: Value
    branches: tuple[Value, Value] | None
    """The depth of a branch and the number of panels."""

    @classmethod
    def of(cls, column: SteppedColumn, mark: str) -> "Sizes":
        def marked(value: Value) -> Value:
            return value.named(f"{value.name}{',' if '_' in value.name else '_'}{mark}")

        h_b, n = column.branch_depth, column.panels
        branches = (marked(h_b), marked(n)) if h_b and n else None
        return cls(mark, marked(column.width), marked(column.upper_depth), marked(column.lower_depth), branches)


class UnitReactions(NamedTuple):
    """The force that holds the top: for a unit sway, and against each unit load that can act on the column."""

    sway: Value
    top_moment: Value | None
    step_moment: Value
    lateral: Value
    uniform: Value | None


@dataclass(frozen=True)
class Loading:
    """`axial` maps a section to the compression that is added just above it."""

    top_moment: Term | None = None
    step_moment: Term | None = None
    lateral: Term | None = None
    uniform: Term | None = None
    axial: Mapping[str, Sequence[Expr]] = field(default_factory=dict)


def _inertias(note: Note, sizes: Sizes, alpha: Value) -> tuple[Value, Value, Value | None]:
    """The lower part's inertia, and the factors k for the step and k_1 for the bending of branches."""
    m, b = sizes.mark, sizes.b
    I_u = note.step(f"I_u,{m}", b * sizes.h_u**3 / 12, "Момент інерції надкранової частини")
    lower, k_1 = "Момент інерції підкранової частини", None
    if sizes.branches:
        h_b, n = sizes.branches
        c = note.step(f"c_{m}", sizes.h_l - h_b, "Відстань між осями гілок")
        I_l = note.step(f"I_l,{m}", b * h_b * c**2 / 2, lower)
        I_b = note.step(f"I_b,{m}", b * h_b**3 / 12, "Момент інерції однієї гілки")
        k_1 = note.step(f"k_1,{m}", (1 - alpha) ** 3 * I_l / (8 * n**2 * I_b), "Коефіцієнт податливості гілок")
    else:
        I_l = note.step(f"I_l,{m}", b * sizes.h_l**3 / 12, lower)
    k = note.step(f"k_{m}", alpha**3 * (I_l / I_u - 1), "Коефіцієнт ступінчастості колони", source=_FORMULAS)
    return I_l, k, k_1


def _lateral_reaction(note: Note, name: str, heights: Heights, k: Value, k_1: Value | None, psi: Value) -> Value:
    """The lectures' formula stands for a force about 0.7 of the way down the upper part; the other is exact."""
    alpha, phrase = heights.alpha, "Реакція від одиничної поперечної сили крана"

    def with_branches(formula: Expr) -> Expr:
        return (formula + k_1 if k_1 else formula) / psi

    def exact(note: Note, quiet: bool) -> Value:
        tau = note.step(
            "tau" + name.removeprefix("r_T").replace(",", "_"),
            (heights.upper - heights.beam) / heights.whole,
            "Відносна відстань від верху колони до поперечної сили крана",
            quiet=quiet,
        )
        share = 1 - 1.5 * tau + 0.5 * tau**3 + k * (1 - 1.5 * tau / alpha + 0.5 * (tau / alpha) ** 3)
        return note.step(f"{name},exact" if quiet else name, with_branches(share), phrase, quiet=quiet)

    if note.by_code(_EXACT_REACTION):
        return exact(note, False)
    reaction = note.step(name, with_branches(1 - alpha), phrase)
    note.remark(f"Ця формула наближена. Для дійсного рівня прикладання сили інтеграл Мора дає {exact(note, True)}.")
    return reaction


def unit_reactions(note: Note, sizes: Sizes, heights: Heights, E: Value, *, is_edge: bool) -> UnitReactions:
    m, H, alpha = sizes.mark, heights.whole, heights.alpha
    I_l, k, k_1 = _inertias(note, sizes, alpha)
    psi = note.step(f"chi_{m}", 1 + k + k_1 if k_1 else 1 + k, "Спільний знаменник формул для реакцій")
    sway = note.step(
        f"B_Delta,{m}",
        3 * E * I_l / (H**3 * psi),
        f"Реакція від одиничного зміщення верху {'крайньої' if is_edge else 'середньої'} колони",
        source=_FORMULAS,
    )
    step = note.step(f"r_s,{m}", 3 * (1 - alpha**2) / (2 * H * psi), "Реакція від одиничного моменту на рівні консолі")
    lateral = _lateral_reaction(note, f"r_T,{m}", heights, k, k_1, psi)
    if not is_edge:
        return UnitReactions(sway, None, step, lateral, None)
    top = note.step(f"r_t,{m}", 3 * (1 + k / alpha) / (2 * H * psi), "Реакція від одиничного моменту на верху колони")
    share = 1 + alpha * k + fraction(4, 3) * (1 + alpha) * k_1 if k_1 else 1 + alpha * k
    uniform = note.step(f"r_q,{m}", 3 * H * share / (8 * psi), "Реакція від одиничного рівномірного навантаження")
    return UnitReactions(sway, top, step, lateral, uniform)


def held_reaction(unit: UnitReactions, loading: Loading) -> Expr | None:
    """The force on the top of a column that cannot sway."""
    pairs = (
        (loading.top_moment, unit.top_moment),
        (loading.step_moment, unit.step_moment),
        (loading.lateral, unit.lateral),
        (loading.uniform, unit.uniform),
    )
    return signed_sum(scaled(load, reaction, -1) for load, reaction in pairs if reaction)


def cantilever_forces(heights: Heights, loading: Loading, top: Value | None) -> dict[str, dict[str, Expr | None]]:
    """M and N in every section and V in the lower part, under the loading and the force `top` from the roof."""
    X, T, q = Term(top) if top else None, loading.lateral, loading.uniform
    forces: dict[str, dict[str, Expr | None]] = {}
    axial: list[Term] = []
    for section in SECTIONS:
        axial += map(Term, loading.axial.get(section, []))
        depth, arm = (heights.whole, heights.lower + heights.beam) if section == "IV" else (heights.upper, heights.beam)
        is_lower = section in ("III", "IV")
        moments = [loading.top_moment, loading.step_moment if is_lower else None]
        if section != "I":
            moments += [scaled(X, depth), scaled(T, arm), Term(q.size * depth**2 / 2, q.sign) if q else None]
        forces[section] = {"M": signed_sum(moments), "N": signed_sum(axial)}
        if is_lower:
            forces[section]["V"] = signed_sum([X, T, scaled(q, depth)])
    return forces
