"""A single-bay frame of two fixed columns tied by a hinged, inextensible beam. The wind blows from the left."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.formula import Value, maximum
from calcdoc.mechanics.beams import uniform_moment
from calcdoc.mechanics.combinations import Combination
from calcdoc.note import Note, Total, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.structures.timber.drawings.frame import Bending

SNOW, WIND = "сніг", "вітер"


class Wind(NamedTuple):
    """Line loads on the columns and forces at their tops: `a` is the windward side, `p` the leeward."""

    w_a: Value
    w_p: Value
    W_a: Value
    W_p: Value


class Effect(NamedTuple):
    """In the windward column: the moment and shear at the base, and the moment just above mid-height."""

    M: Value
    Q: Value
    M_mid: Value


class Actions(NamedTuple):
    N_G: Value
    N_S: Value
    wall: Effect
    wind: Effect


class Forces(NamedTuple):
    N: Value
    M: Value
    Q: Value
    is_permanent: bool


def wind_effect(note: Note, wind: Wind, H: Value) -> tuple[Effect, Value, Value]:
    """Also the force at the top of the windward column and the moment at the base of the other."""
    w_a, w_p, W_a, W_p = wind
    X_W = note.step("X_W", (W_a - W_p) / 2, "Зусилля в ригелі від зосереджених вітрових сил")
    X_w = note.step("X_w", 3 * (w_a - w_p) * H / 16, "Зусилля в ригелі від вітру на стіни")
    F = note.step("F_a", W_a - X_W - X_w, "Горизонтальна сила на верху навітряної колони")
    M = note.step("M_w", F * H + w_a * H**2 / 2, "Момент від вітру внизу навітряної колони")
    Q = note.step("Q_w", F + w_a * H, "Поперечна сила від вітру внизу навітряної колони")
    M_mid = note.step("M_w,mid", F * H / 2 + uniform_moment(w_a, H), "Момент від вітру посередині навітряної колони")
    leeward = (W_p + X_W + X_w) * H + w_p * H**2 / 2
    M_p = note.step("M_w,p", leeward, "Момент від вітру внизу завітряної колони")
    note.step("Q_w,p", W_p + X_W + X_w + w_p * H, "Поперечна сила від вітру внизу завітряної колони")
    return Effect(M, Q, M_mid), F, M_p


def wall_effect(note: Note, P: Value, e: Value, H: Value) -> Effect:
    M_e = note.step("M_e", P * e, "Момент від ваги стіни, прикладений посередині висоти колони")
    X = note.step("X_wall", 9 * M_e / (8 * H), "Зусилля в ригелі від ваги стін")
    M = note.step("M_wall", X * H - M_e, "Момент від ваги стіни внизу колони")
    return Effect(M, X, note.step("M_wall,mid", X * H / 2, "Момент від ваги стіни посередині колони"))


def _title(combination: Combination) -> str:
    full, reduced = ([str(action.cases[0][0]) for action in actions] for actions in combination)
    others = [f"супутній {name}" for name in reduced] if full else [" і ".join(reduced)]
    return ", ".join(filter(None, ["Постійне", *full, *others]))


def combine(
    note: Note, actions: Actions, gamma_G: Value, combinations: Sequence[Combination]
) -> tuple[list[Forces], Forces]:
    """The design forces of each combination, then their envelope. The moment is at the base or at mid-height."""
    forces: list[Forces] = []
    rows: list[TableRow] = []
    wall, wind = actions.wall, actions.wind
    for n, combination in enumerate(combinations, 1):
        axial = combination.effect(gamma_G * actions.N_G, {SNOW: actions.N_S})
        base = combination.effect(gamma_G * wall.M, {WIND: wind.M})
        middle = combination.effect(gamma_G * wall.M_mid, {WIND: wind.M_mid})
        shear = combination.effect(gamma_G * wall.Q, {WIND: wind.Q})
        N = note.step(f"N_{n}", axial, f"Поздовжня сила в сполученні {n}", quiet=True)
        M = note.step(f"M_{n}", base if base >= middle else middle, f"Згинальний момент у сполученні {n}", quiet=True)
        Q = note.step(f"Q_{n}", shear, f"Поперечна сила в сполученні {n}", quiet=True)
        forces.append(Forces(N, M, Q, not combination.cases))
        rows.append([f"{n}. {_title(combination)}", Worked(N), Worked(M), Worked(Q)])
    greatest = _envelope(note, forces)
    rows.append(Total(["Найбільші", greatest.N, greatest.M, greatest.Q]))
    note.table(
        "Розрахункові зусилля в навітряній колоні",
        ("Сполучення", "$N$, кН", "$M$, кН·м", "$Q$, кН"),
        rows,
        lead="Для кожного сполучення беремо поздовжню й поперечну сили внизу колони та більший із моментів – унизу або "
        "посередині висоти",
    )
    return forces, greatest


def _envelope(note: Note, forces: Sequence[Forces]) -> Forces:
    return Forces(
        note.step("N_max", maximum(*(case.N for case in forces)), "Найбільша поздовжня сила", quiet=True),
        note.step("M_max", maximum(*(case.M for case in forces)), "Найбільший згинальний момент", quiet=True),
        note.step("Q_max", maximum(*(case.Q for case in forces)), "Найбільша поперечна сила", quiet=True),
        False,
    )


def moment_diagrams(
    height: Value, wind: Wind, by_wind: Effect, M_p: Value, by_wall: Effect
) -> list[tuple[str, Bending, Bending]]:
    H, X = height.to("м"), by_wall.Q.to("кН")
    jump = X * H - by_wall.M.to("кН·м")

    def under_wind(w: Value, M: Value) -> Bending:
        spread = w.to("кН/м") * H**2 / 2
        return Bending(lambda at: (M.to("кН·м") - spread) * (1 - at) + spread * (1 - at) ** 2, [(0, M)])

    def under_wall(side: int) -> Bending:
        marks = [(0, by_wall.M), (0.5, by_wall.M_mid)]
        return Bending(lambda at: side * (X * H * (1 - at) - jump * (at < 0.5)), marks)

    return [
        ("Від вітру зліва", under_wind(wind.w_a, by_wind.M), under_wind(wind.w_p, M_p)),
        ("Від ваги стін", under_wall(1), under_wall(-1)),
    ]
