"""A column of two branches joined by struts: its slenderness, and the forces in its parts."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Unknown, Value, sqrt
from calcdoc.note import Cell, Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.clauses import eccentric
from calcdoc.structures.concrete.clauses.interaction import LayeredSection
from calcdoc.structures.concrete.clauses.second_order import Strut, magnifier

_BRANCHES_BEND = Departure("жорсткість колони зменшують через згин гілок між розпірками")
_IMPERFECTION = Departure("до моменту додають вплив початкових недосконалостей", EN_CONCRETE.at("п. 5.2"))


@dataclass(frozen=True)
class Lattice:
    """`c` is between the axes of the branches and `s` between those of the struts."""

    c: Value
    s: Value
    l_0: Value
    i_red: Value
    slenderness: Value


@dataclass(frozen=True)
class Action:
    """The forces of one combination on the whole column, with M and V as sizes."""

    M: Value
    N: Value
    V: Value


@dataclass(frozen=True)
class BranchForces:
    """`N_1` is in the more compressed branch. `M` and `V` act on each compressed branch."""

    eta: Value
    N_1: Value
    N_2: Value
    M: Value
    V: Value

    @property
    def has_tension(self) -> bool:
        return self.N_2.number <= 0


def lattice(note: Note, H: Value, h: Value, h_b: Value, n: Value, psi: Value) -> Lattice:
    c = note.step("c", h - h_b, "Відстань між осями гілок")
    s = note.step("s", H / n, "Відстань між осями розпірок")
    l_0 = note.step(
        "l_0", psi * H, "Розрахункова довжина у площині рами", source=CONCRETE_LECTURES.at("формула (3.16)")
    )
    i_c = note.step(
        "i_c", c / 2, "Радіус інерції суцільно з’єднаних гілок", source=CONCRETE_LECTURES.at("формула (3.15)")
    )
    whole = note.step("lambda_c", l_0 / i_c, "Гнучкість колони без урахування згину гілок")
    branch = note.step(
        "lambda_b", s * sqrt(12) / h_b, "Гнучкість гілки між розпірками", source=CONCRETE_LECTURES.at("формула (3.17)")
    )
    reduced = note.step(
        "lambda_red",
        sqrt(whole**2 + branch**2),
        "Зведена гнучкість колони",
        source=CONCRETE_LECTURES.at("формула (3.14)"),
    )
    i_red = note.step(
        "i_red",
        sqrt(c**2 / (4 * (1 + 3 * c**2 / (n**2 * psi**2 * h_b**2)))),
        "Зведений радіус інерції перерізу",
        source=CONCRETE_LECTURES.at("формули (3.18), (3.19)"),
        solves=(1 / Unknown("i_red") ** 2).equals(4 * (1 / c**2 + 3 / (n**2 * psi**2 * h_b**2))),
    )
    note.step(
        "lambda", l_0 / i_red, "Та сама гнучкість за радіусом інерції", source=CONCRETE_LECTURES.at("формула (3.20)")
    )
    return Lattice(c, s, l_0, i_red, reduced)


def critical_forces(
    note: Note, shape: Lattice, branch: LayeredSection, rho: Value, creep: Value, actions: Sequence[Action]
) -> list[Value]:
    """The code's method also counts the bending of the branches between struts."""
    b, h_b = branch.b, branch.h
    A = 2 * b * h_b
    if not note.by_code(_BRANCHES_BEND):
        I_c = note.step("I_c", b * h_b * shape.c**2 / 2, "Момент інерції бетонного перерізу")
        source = CONCRETE_LECTURES.at("формула (3.23)")
        I_s = note.step("I_s", rho * b * h_b * shape.c**2 / 2, "Момент інерції арматури", source=source)
    else:
        I_c = note.step("I_c", A * shape.i_red**2, "Зведений момент інерції бетонного перерізу")
        I_s = note.step("I_s", rho * I_c, "Зведений момент інерції арматури")
    demands = [
        eccentric.Demand(f"combination_{number}", f"сполучення {number}", action.N, action.M)
        for number, action in enumerate(actions, 1)
    ]
    strut = Strut(branch, A, I_c, I_s, shape.l_0, shape.slenderness, creep)
    return eccentric.critical_forces(note, strut, demands)


def branch_forces(
    note: Note, shape: Lattice, actions: Sequence[Action], critical: Sequence[Value], c_0: Value
) -> list[BranchForces]:
    """Writes out the first combination, and tabulates them all."""
    note.text(
        "Моменти в гілках дорівнюють нулю посередині кожної панелі. Стиснуті гілки ділять поперечну силу порівну; "
        "якщо ж друга гілка розтягнута й має тріщини, усю поперечну силу сприймає перша."
        + (" Докладно розглядаємо сполучення 1." if len(actions) > 1 else "")
    )
    forces = []
    for number, (action, N_B) in enumerate(zip(actions, critical, strict=True), 1):
        with note.scope(f"combination_{number}"):
            forces.append(_in_combination(note, shape, action, N_B, c_0, quiet=number > 1))
    if len(forces) > 1:
        rows: list[list[Cell]] = [[str(n), it.eta, it.N_1, it.N_2, it.V, it.M] for n, it in enumerate(forces, 1)]
        head = ("Сполучення", "$eta$", "$N_b1$, кН", "$N_b2$, кН", "$V_b$, кН", "$M_b$, кН·м")
        lead = "Так само знаходимо зусилля в решті сполучень; від’ємна поздовжня сила розтягує гілку"
        note.table("Зусилля в гілках", head, rows, lead=lead)
    return forces


def _in_combination(note: Note, shape: Lattice, action: Action, N_B: Value, c_0: Value, *, quiet: bool) -> BranchForces:
    M, N, V, c = action.M, action.N, action.V, shape.c
    if note.by_code(_IMPERFECTION):
        phrase = "Момент з урахуванням початкових недосконалостей"
        M = note.step("M_0", M + N * shape.l_0 / 400, phrase, source=_IMPERFECTION.source, quiet=quiet)
    eta = magnifier(note, N, N_B, c_0, quiet=quiet)
    source = CONCRETE_LECTURES.at("формула (3.21)")
    N_1 = note.step("N_b1", N / 2 + M * eta / c, "Сила в більш стиснутій гілці", source=source, quiet=quiet)
    N_2 = note.step("N_b2", N / 2 - M * eta / c, "Сила в другій гілці", quiet=quiet, signed=True)
    V_b = note.step("V_b", V / 2 if N_2.number > 0 else V, "Поперечна сила в стиснутій гілці", quiet=quiet)
    M_b = note.step("M_b", V_b * shape.s / 2, "Момент у стиснутій гілці біля розпірки", quiet=quiet)
    return BranchForces(eta, N_1, N_2, M_b, V_b)
