"""The forces that cranes and a permanent load cause in a simply supported crane beam."""

from dataclasses import dataclass
from functools import lru_cache

from calcdoc.formula import Expr, Value, amount, total
from calcdoc.mechanics.moving_loads import greatest_moment, greatest_shear
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.elements.crane_beam.drawing import crane_beam
from calcdoc.structures.loads.clauses.crane import wheel_offsets
from calcdoc.structures.loads.keys.crane import Crane


@dataclass(frozen=True)
class CraneForces:
    """`x` is the section of the greatest moment, and `ordinates` the sum of its influence line under the wheels."""

    x: Value
    ordinates: Value
    M: Value
    V: Value


# Every review of a candidate by the code places the same wheels again.
@lru_cache(maxsize=4096)
def _ordinates(x: float, length: float, offsets: tuple[float, ...]) -> float:
    return greatest_moment(x, length, offsets)[0]


def governing_cranes(note: Note, crane: Crane, span: Value) -> Crane:
    """The combination factor is for a pair; it must not bring the forces below those of one crane."""
    length, offsets, factor = span.to("м"), tuple(wheel_offsets(crane)), crane.combination_factor.to("")

    def effects(wheels: tuple[float, ...]) -> tuple[float, float]:
        moment = max(_ordinates(length * index / 100, length, wheels) for index in range(1, 51))
        return moment, greatest_shear(0, length, wheels)[0]

    if not crane.is_paired or all(
        one <= factor * both for one, both in zip(effects(offsets[:2]), effects(offsets), strict=True)
    ):
        return crane
    note.text(
        "Один кран спричиняє більші зусилля, ніж два зближені з коефіцієнтом сполучення, тому в запас навантаження "
        "від двох кранів не зменшуємо."
    )
    whole = note.accept("gamma_s,1", "1", "Прийнятий коефіцієнт сполучення")
    return crane.model_copy(update={"combination_factor": whole})


def crane_beam_forces(note: Note, crane: Crane, span: Value, P: Value, g: Value) -> CraneForces:
    length, offsets, wheel, weight = span.to("м"), tuple(wheel_offsets(crane)), P.to("кН"), g.to("кН/м")
    K, B = crane.wheel_base, crane.width
    apart: dict[tuple[int, int], Expr] = {(0, 1): K, (0, 2): B, (0, 3): B + K, (1, 2): B - K, (1, 3): B, (2, 3): K}

    def moment(x: float) -> float:
        return wheel * _ordinates(x, length, offsets) + weight * x * (length - x) / 2

    def shear(x: float) -> float:
        return wheel * greatest_shear(x, length, offsets)[0] + weight * (length / 2 - x)

    note.text(
        "Крани пересуваємо вздовж балки; зусилля в перерізі найбільше тоді, коли над ним стоїть одне з коліс.",
        CONCRETE_LECTURES.at("п. 3.14"),
    )
    sections = [index / 100 for index in range(1, int(50 * length + 1e-6) + 1)]
    x = note.found("x_0", max(sections, key=moment), "м", "Відстань від опори до перерізу з найбільшим моментом")
    lead = greatest_moment(x.to("м"), length, offsets)[1]
    wheels = []
    for index in range(len(offsets)):
        place: Expr = x if index == lead else x - apart[index, lead] if index < lead else x + apart[lead, index]
        if place > 0 and place < span:
            u = x if index == lead else note.step(f"u_{index + 1}", place, f"Відстань від опори до колеса {index + 1}")
            ordinate = u * (span - x) / span if index <= lead else x * (span - u) / span
            wheels.append(
                (u, note.step(f"y_{index + 1}", ordinate, f"Ордината лінії впливу моменту під колесом {index + 1}"))
            )
    ordinates = note.step("Sigmay", total(y for _, y in wheels), "Сума ординат")
    M = note.step("M_Ed", P * ordinates + g * x * (span - x) / 2, "Найбільший розрахунковий момент")

    lead = greatest_shear(0, length, offsets)[1]
    distances = [apart[lead, index] for index in range(lead + 1, len(offsets))]
    reaction = total([1, *((span - distance) / span for distance in distances if distance < span)])
    share = note.step(
        "Sigmay_V",
        reaction,
        f"Сума ординат лінії впливу опорної реакції, коли над опорою стоїть колесо {lead + 1}",
        meaning="сума ординат лінії впливу опорної реакції",
    )
    V = note.step("V_Ed", P * share + g * span / 2, "Найбільша розрахункова поперечна сила")

    rows: list[TableRow] = [[amount(0), amount(0), V]]
    for tenth in range(1, 6):
        at, where = length * tenth / 10, f"на відстані {tenth}/10 прольоту"
        rows.append([
            amount(tenth / 10),
            note.found(f"M_env,{tenth}", moment(at), "кН·м", f"Найбільший момент {where}", quiet=True),
            note.found(f"V_env,{tenth}", shear(at), "кН", f"Найбільша поперечна сила {where}", quiet=True),
        ])  # fmt: skip
    head = ("Відстань від опори в частках прольоту", "$M$, кН·м", "$V$, кН")
    note.table(
        "Ординати обвідних епюр", head, rows, lead="Так само за лініями впливу знаходимо зусилля в інших перерізах"
    )
    drawn = sorted({x.to("м"), *(length * index / 80 for index in range(41))})
    picture = crane_beam(
        span, x, P, wheels, [(at, moment(at)) for at in drawn], [(at, shear(at)) for at in drawn], (M, V)
    )
    note.figure(
        "scheme",
        picture,
        "Невигідне положення коліс, лінія впливу моменту та обвідні епюри",
        lead="Обвідні епюри симетричні відносно середини прольоту",
    )
    note.result(M, V)
    return CraneForces(x, ordinates, M, V)
