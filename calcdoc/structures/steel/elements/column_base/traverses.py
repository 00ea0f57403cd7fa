"""The two traverses of a column base, the ribs on them, and their welds. `N` includes γ_n."""

from functools import partial
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, maximum, minimum, sqrt
from calcdoc.mechanics.beams import uniform_moment
from calcdoc.note import Note
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.welds import WeldGroup, WeldMetal

LESSON = STEEL_MANUAL.at("заняття 4")
_ENDS = amount("2 см")
_LOWEST = amount("10 см")
_TALLER = "збільшити висоту або товщину траверс"


class Base(NamedTuple):
    """A base in plan. `a` is the overhang along the traverses, and `t_wall` the column's thickness at them."""

    N: Value
    q: Value
    h: Value
    t_wall: Value
    L: Value
    B: Value
    a: Value
    c: Value
    t: Value
    gamma_c: Value


class Material(NamedTuple):
    R_y: Value
    R_s: Value
    metal: WeldMetal


def traverse_forces(note: Note, base: Base) -> tuple[Value, Value]:
    note.text("Кожна траверса – це двоконсольна балка, обперта на колону й навантажена тиском із половини плити.")
    q_t = note.step("q_t", base.q * base.B / 2, "Погонне навантаження на траверсу")
    M_c = note.step("M_c", q_t * base.a**2 / 2, "Згинальний момент у консолі")
    M_t = note.step("M_t", maximum(M_c, uniform_moment(q_t, base.h) - M_c), "Найбільший згинальний момент у траверсі")
    return M_t, note.step("Q_t", q_t * maximum(base.a, base.h / 2), "Найбільша поперечна сила в траверсі")


def _largest_weld(base: Base, metal: WeldMetal) -> welds.Fillet:
    parts = base.t, base.t_wall
    leg = welds.allowed_legs(welds.smallest_leg(metal, parts), 1.2 * minimum(*parts))[-1]
    return welds.fillet(metal, leg.named("k_f,0", "найбільший стандартний катет для цих товщин"))


def traverse_height(
    note: Note, base: Base, material: Material, forces: tuple[Value, Value], leg: Value | None
) -> Value:
    """Half the column's depth, or what the welds and the traverse's own strength need."""
    (M, Q), gamma_c = forces, base.gamma_c
    weld = welds.fillet(material.metal, leg) if leg else _largest_weld(base, material.metal)
    beta, R = weld.weaker
    h_w = note.step("h_w", base.N / (4 * beta * weld.k_f * R * gamma_c) + _ENDS, "Висота, потрібна для чотирьох швів")
    h_M = note.step("h_M", sqrt(6 * M / (base.t * material.R_y * gamma_c)), "Висота, потрібна на згин")
    h_Q = note.step("h_Q", 1.5 * Q / (base.t * material.R_s * gamma_c), "Висота, потрібна на зріз")
    phrase = "Потрібна висота траверс, не менша за половину висоти перерізу колони"
    needed = note.step("h_req", maximum(base.h / 2, h_w, h_M, h_Q, _LOWEST), phrase, source=LESSON)
    return note.round("h_t", needed, "10 мм", "Висота траверс")


def check_web(
    note: Note, M: Value, Q: Value, size: tuple[Value, Value], material: Material, gamma_c: Value, of: str
) -> None:
    """A plate on edge; `size` is its thickness and height."""
    t, h = size
    note.check("bending", 6 * M / (t * h**2 * material.R_y * gamma_c) <= 1, f"Міцність {of} при згині", advice=_TALLER)
    note.check("shear", 1.5 * Q / (t * h * material.R_s * gamma_c) <= 1, f"Міцність {of} при зрізі", advice=_TALLER)


def column_welds(note: Note, base: Base, metal: WeldMetal, h_t: Value, fixed: Value | None) -> Value:
    l_w = note.step("l_w", h_t - _ENDS, "Розрахункова довжина одного з чотирьох швів", source=LESSON)
    of, advice = "швів між траверсами й колоною", "збільшити катет швів або висоту траверс"
    seams = WeldGroup(metal, base.N, 4 * l_w, base.gamma_c, (base.t, base.t_wall), of=of, advice=advice)
    check_length = partial(welds.check_length, l_w=l_w, of=of)
    weld = welds.design_leg(note, seams, fixed, later=check_length)
    check_length(note, weld)
    return weld.k_f


def length_for_welds(note: Note, N: Value, h: Value, t: Value, metal: WeldMetal, gamma_c: Value) -> Value:
    """The length of a plate on which the largest welds of traverses `t` thick carry the force."""
    leg = welds.allowed_legs(welds.smallest_leg(metal, [t]), 1.2 * t)[-1]
    weld = welds.fillet(metal, leg.named("k_f,1", "найбільший стандартний катет для такої товщини траверс"))
    beta, R = weld.weaker
    l_w = note.step("l_w,req", N / (beta * weld.k_f * R * gamma_c), "Потрібна довжина швів між траверсами й плитою")
    formula = (l_w + 2 * h + 6 * welds.END_ALLOWANCE) / 4
    return note.step("L_w", formula, "Довжина плити, на якій уміщуються два зовнішні та чотири внутрішні шви")


def plate_welds(note: Note, base: Base, metal: WeldMetal, t_pl: Value, fixed: Value | None) -> Value:
    note.text(
        "Усю силу передаємо на плиту швами траверс: зовні на всю довжину, зсередини – на консолях. Торець колони "
        "приварюємо до плити конструктивно, і ці шви в запас не враховуємо."
    )
    ends = welds.END_ALLOWANCE
    l_w = note.step("l_w", 2 * (base.L - ends) + 4 * (base.a - ends), "Сумарна розрахункова довжина швів")
    of, advice = (
        "швів між траверсами й плитою",
        "збільшити катет швів, подовжити плиту або перейти на механізоване зварювання",
    )
    seams = WeldGroup(metal, base.N, l_w, base.gamma_c, (base.t, t_pl), of=of, advice=advice)
    return welds.design_leg(note, seams, fixed).k_f


def check_ribs(note: Note, base: Base, material: Material, width: Expr, h_t: Value, t_pl: Value) -> tuple[Value, Value]:
    """Ribs as high and as thick as the traverses. Gives the legs of their upright and their flat welds."""
    note.text("Ребра мають висоту й товщину траверс і працюють як консолі.")
    b_r = note.step("b_r", width, "Ширина смуги плити, тиск з якої в запас повністю передаємо на одне ребро")
    Q = note.step("Q_r", base.q * b_r * base.c, "Поперечна сила в ребрі")
    M = note.step("M_r", Q * base.c / 2, "Згинальний момент у ребрі")
    check_web(note, M, Q, (base.t, h_t), material, base.gamma_c, "ребра")
    metal, gamma_c = material.metal, base.gamma_c
    with note.scope("upright"):
        l_w = note.step("l_w", h_t - _ENDS, "Розрахункова довжина одного з двох вертикальних швів")
        F = note.step("F", sqrt(Q**2 + (6 * M / l_w) ** 2), "Сила, рівнозначна для швів спільній дії зрізу та згину")
        seams = WeldGroup(metal, F, 2 * l_w, gamma_c, [base.t], of="швів між ребром і траверсою", advice=_TALLER)
        upright = welds.design_leg(note, seams, None)
    with note.scope("flat"):
        l_w = note.step("l_w", 2 * (base.c - welds.END_ALLOWANCE), "Розрахункова довжина двох горизонтальних швів")
        advice = "збільшити кількість або товщину ребер"
        seams = WeldGroup(metal, Q, l_w, gamma_c, (base.t, t_pl), of="швів між ребром і плитою", advice=advice)
        flat = welds.design_leg(note, seams, None)
    return upright.k_f, flat.k_f
