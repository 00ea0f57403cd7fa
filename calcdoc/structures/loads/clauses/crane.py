"""Wheel loads of overhead cranes, and what they bring to a column."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, total
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.loads.keys.crane import Crane

_WHEELS = amount(2).named("n_0", "кількість коліс з одного боку крана")


@dataclass(frozen=True)
class WheelLoads:
    """Design loads of one wheel, and the characteristic ones with the suffix `_k`. `T` acts across the track."""

    P_max: Value
    P_min: Value
    T: Value
    P_max_k: Value
    P_min_k: Value
    T_k: Value


def wheel_loads(note: Note, crane: Crane) -> WheelLoads:
    """The design values hold γ_f and, for two cranes, the combination factor. They hold no dynamic factor."""
    Q, Q_m, G = crane.capacity, crane.bridge_weight, crane.trolley_weight
    with note.units("кН", "м"):
        if crane.wheel_load:
            P_max_k = crane.wheel_load
        else:
            assert crane.span is not None and crane.hook_approach is not None
            P_max_k = note.step(
                "P_max,k",
                ((Q + G) * (crane.span - crane.hook_approach) / crane.span + Q_m / 2) / _WHEELS,
                "Характеристичний тиск колеса з того боку, до якого наближено візок із вантажем",
                meaning="найбільший характеристичний тиск колеса",
                source=CONCRETE_LECTURES.at("формула (3.5)"),
            )
        P_min_k = note.step(
            "P_min,k",
            (Q + Q_m + G) / _WHEELS - P_max_k,
            "Характеристичний тиск колеса з менш навантаженого боку крана",
            source=CONCRETE_LECTURES.at("формула (3.6)"),
        )
        T_k = note.step(
            "T_n,k",
            crane.lateral_factor * (Q + G) / _WHEELS,
            "Характеристична поперечна горизонтальна сила на колесі",
            source=CONCRETE_LECTURES.at("формула (3.7)"),
        )
        factor = crane.gamma_f * crane.combination_factor if crane.is_paired else crane.gamma_f
        P_max = note.step("P_max", factor * P_max_k, "Найбільший розрахунковий тиск колеса")
        P_min = note.step("P_min", factor * P_min_k, "Найменший розрахунковий тиск колеса")
        T = note.step("T_n", factor * T_k, "Розрахункова поперечна сила на колесі")
    return WheelLoads(P_max, P_min, T, P_max_k, P_min_k, T_k)


def wheel_offsets(crane: Crane) -> list[float]:
    """Metres along the track from the first wheel, with two cranes buffer to buffer."""
    B, K = crane.width.to("м"), crane.wheel_base.to("м")
    return [0, K, B, B + K] if crane.is_paired else [0, K]


def influence_ordinates(note: Note, crane: Crane, spacing: Value) -> tuple[list[Value | None], Value]:
    """The ordinate of a column's reaction under each wheel, or None beyond its two beams, and their sum.

    The second wheel stands over the column. The sum is piecewise linear in the cranes' position and peaks with a
    wheel over the column; an inner wheel is never farther from the others than an outer one.
    """
    B, K = crane.width, crane.wheel_base
    distances: list[Expr | None] = [K, None, B - K, B] if crane.is_paired else [K, None]
    ordinates: list[Value | None] = []
    for number, distance in enumerate(distances, 1):
        name, phrase = f"y_{number}", f"Ордината під колесом {number}"
        if distance is None:
            ordinates.append(note.given(amount(1).named(name, f"{phrase}, яке стоїть над колоною")))
        elif distance < spacing:
            ordinates.append(note.step(name, 1 - distance / spacing, phrase))
        else:
            note.text(f"Колесо {number} стоїть за межами прилеглих до колони балок і її не навантажує.")
            ordinates.append(None)
    return ordinates, note.step("Sigmay", total(y for y in ordinates if y), "Сума ординат лінії впливу")
