"""Forces in statically determinate beams."""

from calcdoc.formula import Value
from calcdoc.mechanics.schemes import simple_beam
from calcdoc.note import Note


def simple_span(note: Note, q: Value, span: Value, names: tuple[str, str] = ("M_max", "V_max")) -> tuple[Value, Value]:
    """The greatest moment and shear under a uniform load, with the scheme and its diagrams."""
    with note.units("кН", "м"):
        M = note.step(names[0], q * span**2 / 8, "Згинальний момент у середині прольоту")
        V = note.step(names[1], q * span / 2, "Поперечна сила на опорі")
    note.figure(
        "scheme",
        simple_beam(span, q, M, V),
        "Розрахункова схема та епюри зусиль",
        lead="За цими значеннями будуємо епюри згинальних моментів і поперечних сил",
    )
    return M, V
