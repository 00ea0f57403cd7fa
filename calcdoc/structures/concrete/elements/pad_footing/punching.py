"""Punching of a square footing without shear reinforcement, by EN 1992-1-1 6.4.4."""

import math

from calcdoc.formula import Expr, Value, pi
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.shear import concrete_shear

_METHOD = EN_CONCRETE.at("п. 6.4.4")
_DEEPER = "збільшити висоту фундаменту, кількість уступів або клас бетону"
_DISTANCES_TRIED = 200


def _perimeter(c_1: Value, c_2: Value) -> Expr:
    return 4 * c_1 if c_1 is c_2 else 2 * (c_1 + c_2)


def _critical_distance(B: float, c_1: float, c_2: float, d: float) -> float:
    """The control perimeter with the highest utilisation, within 2d of the loaded area and inside the base."""

    def utilisation(a: float) -> float:
        inside = c_1 * c_2 + 2 * a * (c_1 + c_2) + math.pi * a**2
        return (B**2 - inside) * a / (c_1 + c_2 + math.pi * a)

    farthest = min(2 * d, (B - max(c_1, c_2)) / 2)
    return max((farthest * index / _DISTANCES_TRIED for index in range(1, _DISTANCES_TRIED + 1)), key=utilisation)


def check_punching(
    note: Note, p: Value, B: Value, loaded: tuple[Value, Value], d: Value, A_s: Value, concrete: Concrete, name: str
) -> None:
    """`p` is the net pressure under a base `B` square, `loaded` what stands on it, `A_s` the steel one way."""
    c_1, c_2 = loaded
    edge = _perimeter(c_1, c_2)
    with note.units("кН", "м"):
        distance = _critical_distance(*(size.to("м") for size in (B, c_1, c_2, d)))
        a = note.found("a_cr", distance, "м", "Відстань від грані до найнебезпечнішого контрольного периметра")
        u = note.step("u", edge + 2 * pi * a, "Довжина контрольного периметра")
        inside = note.step("A_u", (c_1**2 if c_1 is c_2 else c_1 * c_2) + edge * a + pi * a**2, "Площа всередині нього")
        V = note.step("V_Ed,red", p * (B**2 - inside), "Сила продавлювання", source=_METHOD)
        A_sl = note.step("A_sl", A_s * u / B, "Площа арматури, що припадає на довжину периметра", unit="см²")
        V_c = concrete_shear(note, Section(u, d), A_sl, concrete)
        V_Rd = note.step("V_Rd", V_c * 2 * d / a, "Опір продавлюванню", source=_METHOD)
    note.check("punching", V <= V_Rd, name, yes="міцність на продавлювання забезпечено", advice=_DEEPER)


def check_crushing(note: Note, N: Value, loaded: tuple[Value, Value], d: Value, concrete: Concrete, place: str) -> None:
    """The limit of punching at the faces of `place`, with the whole force. The factor is 0,4, the lower one in use."""
    with note.units("кН", "м"):
        nu = note.step("nu", 0.6 * (1 - concrete.f_ck.bare("МПа") / 250), "Коефіцієнт зниження міцності бетону")
        most = note.step(
            "V_Rd,max",
            0.4 * nu * concrete.f_cd * _perimeter(*loaded) * d,
            f"Найбільший опір продавлюванню біля граней {place}",
            source=EN_CONCRETE.at("п. 6.4.5"),
        )
    note.check("crushing", N <= most, f"Міцність бетону біля граней {place}", advice=_DEEPER)
