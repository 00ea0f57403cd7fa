"""A rigid block with a machine on it, sliding and rocking on an elastic base."""

from calcdoc.formula import Value, sqrt
from calcdoc.note import Departure, Note
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, formula

_NEARLY_EQUAL = 0.95
_OWN_INERTIA = Departure("враховують власний момент інерції блока або плити")


def centre_of_gravity(note: Note, Q: Value, block: Value, height: Value, machine: Value, level: Value) -> Value:
    """`level` is that of the machine's centre above the block's underside."""
    return note.step("h_0", (block * height / 2 + machine * level) / Q, "Висота центра ваги установки")


def central_inertia(
    note: Note, block: Value, length: Value, height: Value, machine: Value, h_0: Value, h_m: Value
) -> Value:
    """The manual takes both bodies as points; the other method adds the block's inertia about its own axis."""
    points = (machine * h_m**2 + block * (h_0 - height / 2) ** 2) / GRAVITY
    phrase = "Момент інерції маси відносно горизонтальної центральної осі"
    if not note.by_code(_OWN_INERTIA):
        return note.step("I", points, f"{phrase} (обидва тіла вважаємо точковими)", unit="кН·м·с²", meaning=phrase)
    own = block * (length**2 + height**2) / (12 * GRAVITY)
    own = note.step("I_b", own, "Власний момент інерції маси блока", unit="кН·м·с²")
    return note.step("I", own + points, phrase, unit="кН·м·с²")


def coupled_frequencies(note: Note, omega_x: Value, omega_phi: Value, gamma: Value) -> tuple[Value, Value]:
    """`gamma` is the central inertia over that about the base."""
    squares = note.step("B_1", omega_x**2 + omega_phi**2, "Коефіцієнт частотного рівняння сумісних коливань")
    root = note.step(
        "B_2", sqrt(squares**2 - 4 * gamma * omega_x**2 * omega_phi**2), "Корінь із дискримінанта цього рівняння"
    )
    phrase = "частота сумісних горизонтальних і обертальних коливань"
    if root > _NEARLY_EQUAL * squares:
        second = note.step("omega_2", sqrt((squares + root) / (2 * gamma)), f"Друга {phrase}", source=formula("4.36"))
        lead = f"Перша {phrase} (за добутком коренів, щоб не віднімати майже рівні числа)"
        return note.step(
            "omega_1", omega_x * omega_phi / (second * sqrt(gamma)), lead, meaning=f"Перша {phrase}"
        ), second
    first = note.step("omega_1", sqrt((squares - root) / (2 * gamma)), f"Перша {phrase}", source=formula("4.36"))
    return first, note.step("omega_2", sqrt((squares + root) / (2 * gamma)), f"Друга {phrase}")
