"""Unit displacements of the floors of frames, of shear walls and of wall buildings."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Expr, Value
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.structures.dynamics.clauses.basics import formula
from calcdoc.structures.dynamics.clauses.matrices import Grid, indexed
from calcdoc.structures.dynamics.elements.seismic.forces.keys import BearingWalls, Frames, ShearWalls

WORKED_STOREYS = 5
# Below this ratio of beam to column stiffness the periods drift from those of a stiffness analysis.
_WEAK_BEAMS = 0.3


@dataclass(frozen=True)
class Level:
    """Storey `number`, `h` high, with its floor at `y`. `factor` scales its stiffness."""

    number: int
    h: Value
    y: Value
    factor: Value | None

    @property
    def is_quiet(self) -> bool:
        return self.number > WORKED_STOREYS

    def scaled(self, stiffness: Expr) -> Expr:
        return stiffness if self.factor is None else self.factor * stiffness


def _delta(note: Note, i: int, k: int, size: int, deflection: Expr, *, quiet: bool, source: str = "") -> Value:
    phrase = f"Переміщення рівня {i} від одиничної сили на " + ("ньому самому" if i == k else f"рівні {k}")
    cited = formula(source) if source and i == k == 1 else None
    return note.step(indexed("delta", i, k, size), deflection, phrase, source=cited, quiet=quiet)


def _inertia(note: Note, given: Value | None, name: str, b: Value | None, h: Value | None, member: str) -> Value:
    if given is not None:
        return given
    assert b is not None and h is not None
    return note.step(name, b * h**3 / 12, f"Момент інерції перерізу {member}")


def frame_flexibility(note: Note, frames: Frames, E: Value, levels: Sequence[Level]) -> Grid:
    I_c = _inertia(note, frames.column_inertia, "I_c", frames.column_width, frames.column_height, "колони")
    I_b = _inertia(note, frames.beam_inertia, "I_b", frames.beam_width, frames.beam_height, "ригеля")
    r = note.step("r", frames.beams * E * I_b / frames.span, "Погонна жорсткість усіх ригелів поверху")
    size, diagonal, beside, stiffnesses = len(levels), [], [], []
    rows: list[TableRow] = []
    P: Value | None = None
    R: Value | None = None
    for level in levels:
        k, h, quiet = level.number, level.h, level.is_quiet
        columns = level.scaled(frames.columns * E * I_c) / h
        s = note.step(f"s_{k}", columns, f"Погонна жорсткість усіх колон поверху {k}", quiet=quiet)
        stiffnesses.append(s)
        bending = h**2 / s if P is None else P + h**2 / s
        P = note.step(f"P_{k}", bending, f"Податливість від згину колон до рівня {k}", quiet=quiet)
        lever = h if k == 1 else levels[k - 2].h + h
        turning = R + lever**2 / (4 * r) if R is not None and k > 2 else lever**2 / (4 * r + 0.33 * stiffnesses[0])
        R = note.step(f"R_{k}", turning, f"Податливість від згину ригелів до рівня {k}", quiet=quiet)
        own = (P + R) / 12 if k == 1 else (P + R + h**2 / (4 * r)) / 12
        diagonal.append(_delta(note, k, k, size, own, quiet=quiet, source="4.79"))
        if k < size:
            joint = 48 * r + 4 * s if k == 1 else 48 * r
            beside.append(_delta(note, k, k + 1, size, diagonal[-1] + h * levels[k].h / joint, quiet=quiet))
        rows.append([str(k), s, P, R])
    if size > WORKED_STOREYS:
        head = ("Поверх $k$", "$s_k$, кН·м", "$P_k$, м/кН", "$R_k$, м/кН")
        note.table("Жорсткості й податливості поверхів", head, rows, lead="Для вищих поверхів обчислення такі самі")
    if size > 2:
        note.text("Сила, прикладена на будь-якому вищому рівні, переміщує перекриття так само, як сила на наступному.")
    if any(r < _WEAK_BEAMS * s for s in stiffnesses):
        note.remark(
            "Ригелі значно гнучкіші за колони, тому наближені формули для рам можуть помітно завищувати періоди. "
            "Варто уточнити їх розрахунком рами методом переміщень."
        )
    return [[diagonal[i] if i == k else beside[min(i, k)] for k in range(size)] for i in range(size)]


def shear_modulus(note: Note, E: Value) -> Value:
    return note.step("G", 0.4 * E, "Модуль зсуву")


def shear_wall_flexibility(note: Note, walls: ShearWalls, E: Value, levels: Sequence[Level]) -> Grid:
    n, t, l, size = walls.count, walls.thickness, walls.length, len(levels)
    EI = note.step("EI", n * E * t * l**3 / 12, "Згинальна жорсткість усіх діафрагм")
    GA = note.step("GA", n * shear_modulus(note, E) * t * l, "Зсувна жорсткість усіх діафрагм")
    upper = {}
    for i, low in enumerate(levels):
        for k, high in enumerate(levels[i:], i):
            deflection = low.y**2 / (2 * EI) * (high.y - low.y / 3) + 1.2 * low.y / GA
            quiet = size > WORKED_STOREYS and k > 1
            upper[i, k] = _delta(note, i + 1, k + 1, size, deflection, quiet=quiet, source="4.80")
    return [[upper[min(i, k), max(i, k)] for k in range(size)] for i in range(size)]


def bearing_wall_flexibility(note: Note, walls: BearingWalls, E: Value, levels: Sequence[Level]) -> Grid:
    GA = note.step("GA", shear_modulus(note, E) * walls.area * walls.opening_factor, "Зсувна жорсткість усіх стін")
    size = len(levels)
    diagonal: list[Value] = []
    for level in levels:
        drift = level.h / level.scaled(GA)
        k, deflection = level.number, diagonal[-1] + drift if diagonal else drift
        diagonal.append(_delta(note, k, k, size, deflection, quiet=level.is_quiet, source="4.81"))
    note.text(
        "Стіни працюють на зсув, тому сила на вищому рівні переміщує перекриття так само, як сила на ньому самому."
    )
    note.unchecked("вплив згину стін на періоди")
    return [[diagonal[min(i, k)] for k in range(size)] for i in range(size)]
