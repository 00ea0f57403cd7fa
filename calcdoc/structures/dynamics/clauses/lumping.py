"""Whether a few lumped masses can stand for a beam whose weight is spread along it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcdoc.formula import Value
from calcdoc.mechanics.deflections import deflected_line
from calcdoc.note import Note
from calcdoc.structures.dynamics.clauses.basics import GRAVITY
from calcdoc.structures.dynamics.drawings.vibration import BeamLine

_PIECES = 24
_NOTABLE_DIFFERENCE = 0.05


def first_frequency(beam: BeamLine, EI: Value, q: Value, weights: Sequence[tuple[float, float]]) -> float:
    """In 1/с, with each span cut into short pieces. A weight is (position in metres, кН)."""
    import numpy as np

    count, points = max(_PIECES // (len(beam.joints) - 1), 6), list(weights)
    for start, end in pairwise(beam.joints):
        piece = (end - start) / count
        points += [(start + (i + 0.5) * piece, q.to("кН/м") * piece) for i in range(count)]
    lines = [deflected_line(beam.joints, beam.ends, [(x, 1)]) for x, _ in points]
    lower = np.array([[line(x) if k <= i else 0 for k, (x, _) in enumerate(points)] for i, line in enumerate(lines)])
    roots = np.sqrt([weight for _, weight in points])
    sag = np.linalg.eigvalsh(lower * np.outer(roots, roots))[-1] / EI.to("кН·м²")
    return math.sqrt(GRAVITY.to("м/с²") / sag)


def check_lumping(note: Note, omega: Value, refined: float, error: Value | None) -> None:
    """`error` is given where amplitudes are to follow: they hold only while the true frequency lies in the zone."""
    if abs(refined / omega.to("1/с") - 1) <= _NOTABLE_DIFFERENCE:
        return
    note.text(
        "Розподілена вага тут істотна, тому для контролю знаходимо першу частоту чисельно, не зосереджуючи цю вагу."
    )
    control = note.found("omega_q", refined, "1/с", "Перша частота балки з розподіленою вагою")
    note.result(control)
    advice = "перейти до схеми з більшою кількістю мас"
    if error is None:
        note.remark(f"Прийнята схема дає лише наближену частоту; щоб її уточнити, варто {advice}.")
        return
    note.check(
        "lumping",
        abs(control / omega - 1) <= error,
        "Придатність розрахункової схеми",
        yes="похибка схеми не виходить за межі частотної зони",
        no="похибка схеми виходить за межі частотної зони, і обчисленим амплітудам довіряти не можна",
        advice=advice,
        limit=True,
    )
