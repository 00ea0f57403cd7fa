"""The end of a fixed timber column under the moment that its own deflection amplifies."""

from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.timber.clauses.strength import stress

_DEEPER = "збільшити переріз колони"


def amplified_moment(note: Note, M: Value, N: Value, k_c: Value, f_c: Value, A: Value) -> Value:
    with note.units("Н", "мм"):
        N_c = note.step("N_c", k_c * f_c * A, "Несуча здатність колони при центральному стиску", unit="кН")
    with note.units("кН", "м"):
        note.require("buckling", N < N_c, "Стійкість колони при центральному стиску", advice=_DEEPER)
        xi = note.step("xi", 1 - N / N_c, "Коефіцієнт, що враховує додатковий момент від поздовжньої сили")
        return note.step("M_д", M / xi, "Момент за деформованою схемою")


def check_end_bearing(note: Note, M: Value, N: Value, A: Value, W: Value, f_c: Value) -> None:
    sigma = stress(note, "sigma_c,max", M / W + N / A, "Крайове напруження в торці за найбільшої поздовжньої сили")
    note.check("end-bearing", sigma <= f_c, "Міцність торця при зминанні", advice=_DEEPER)
