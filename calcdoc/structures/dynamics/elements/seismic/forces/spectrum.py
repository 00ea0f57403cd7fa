"""The spectral method: periods by rule, the factors of the action, storey forces and their combination."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, empirical, fraction, maximum, minimum, sqrt, total
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.dynamics.clauses.basics import by_mode, familiar, formula
from calcdoc.structures.dynamics.elements.seismic.forces.flexibility import WORKED_STOREYS, Level
from calcdoc.tables.datafile import read_table

STRUCTURES = {
    "panel": "панельна",
    "brick": "з несучими цегляними стінами",
    "block": "великоблокова",
    "monolithic": "монолітна залізобетонна",
    "braced-frame": "залізобетонний каркас із діафрагмами",
    "concrete-frame": "залізобетонний рамний каркас",
    "steel-frame": "сталевий каркас",
}
PLATEAU_END = amount("0,4 с")
_PLATEAU_START = amount("0,1 с")
_READING_ERROR = 0.01
METHOD = CONCRETE_LECTURES.at("п. 4.9.3")
_GRAPH = CONCRETE_LECTURES.at("рис. 4.36")
_PERIOD_RULES = {
    "monolithic": (0.06, "4.83"),
    "braced-frame": (0.08, "4.84"),
    "concrete-frame": (0.09, "4.85"),
    "steel-frame": (0.1, "4.86"),
}


@dataclass(frozen=True)
class Action:
    """The ground acceleration, and the factors that every force takes."""

    a_0: Value
    factors: Sequence[Value]

    def force(self, Q: Value, beta: Value, eta: Value) -> Expr:
        force = self.a_0 * Q * beta * eta
        for factor in self.factors:
            force = force * factor
        return force


@dataclass(frozen=True)
class ModalForces:
    forces: list[Value]
    shears: list[Value]
    moment: Value


def empirical_period(note: Note, structure: str, storeys: Value, H: Value, L: Value | None) -> Value:
    phrase = "Період коливань за першою формою"
    if structure not in _PERIOD_RULES:
        (row,) = read_table("seismic/periods").where(name=structure)
        return note.step("T_1", row.value("alpha", "коефіцієнт типу будівлі") * storeys, phrase, source=formula("4.82"))
    if L is None:
        raise CalculationError(
            "для наближеного періоду задайте довжину будівлі в напрямку впливу (length)", "structure"
        )
    factor, number = _PERIOD_RULES[structure]
    height, length = H.bare("м"), L.bare("м")
    period = factor * height / sqrt(length)
    if structure in ("monolithic", "braced-frame"):
        period = period * sqrt(height / (2 * length + height))
    source = replace(formula(number), unconfirmed=structure == "braced-frame")
    return note.step("T_1", empirical(period, "с"), phrase, source=source)


def acceleration(intensity: str) -> Value:
    (row,) = read_table("seismic/accelerations").where(intensity=intensity)
    return row.value("a_0", f"Відносне прискорення ґрунту за інтенсивності {intensity} балів")


def damage_factor(damage: str, structure: str, intensity: str) -> Value:
    (row,) = read_table("seismic/damage").where(damage=damage, structure=structure if damage == "limited" else "")
    return row.value(intensity, "Коефіцієнт непружних деформацій і пошкоджень", "k_1")


def purpose_factor(purpose: str) -> Value:
    (row,) = read_table("seismic/purposes").where(name=purpose)
    return row.value("k_2", "Коефіцієнт типу і призначення будівлі")


def soil_factor(soil: str, intensity: str) -> Value:
    (row,) = read_table("seismic/soils").where(name=soil)
    return row.value(intensity, "Коефіцієнт нелінійного деформування ґрунту", "k_гр")


def height_factor(note: Note, storeys: Value) -> Value:
    phrase, source = "Коефіцієнт поверховості", METHOD
    if storeys <= 5:
        return note.accept("k_3", "1", f"{phrase} для будівлі до п’яти поверхів", source)
    return note.step("k_3", 1 + 0.04 * (storeys - 5), phrase, source=source)


def dynamic_factor(note: Note, name: str, phrase: str, T: Value, soil: str) -> Value:
    if T < _PLATEAU_START:
        return note.step(name, 1 + 15 * T.bare("с"), phrase, source=_GRAPH)
    (row,) = read_table("seismic/dynamic_factors").where(name=soil)
    end = amount(row.number("T_c"), "с")
    if T <= end:
        end, source = (PLATEAU_END, _GRAPH) if T <= PLATEAU_END else (end, row.citation)
        note.text(f"Період {T:=} лежить у межах від 0,1 до {end}, на горизонтальній ділянці графіка.")
        return note.given(amount("2,5").named(name, phrase, source))
    power = T.bare("с") if row["p"] == "1" else T.bare("с") ** fraction(*map(int, row["p"].split("/")))
    return note.step(name, minimum(maximum(row.number("c") / power, 0.8), 2.5), phrase, source=row.citation)


def review_dynamic_factor(note: Note, number: int, beta: Value, T: Value, soil: str) -> None:
    """A given factor below the graph fails. A sound one leaves no check, since that would verify no structure."""
    graph = partial(dynamic_factor, name=f"beta_{number},min", phrase="Коефіцієнт за графіком", T=T, soil=soil)
    estimate = note.trial(graph).steps[f"beta_{number}_min"].value
    if beta >= (1 - _READING_ERROR) * estimate:
        return
    note.warn("beta", f"за періоду {T} графік дає {estimate}, а задано {beta}; сейсмічні сили занижено")
    note.check(
        f"beta_{number}",
        beta >= graph(note),
        f"Коефіцієнт динамічності {by_mode(number)}",
        no="сейсмічні сили занижено",
        advice="узяти коефіцієнт динамічності за графіком",
        limit=True,
    )


def regular_shape_factors(note: Note, storeys: Value) -> list[Value]:
    return [
        note.step(
            f"eta_{k}",
            3 * amount(k) / (2 * storeys + 1),
            f"Коефіцієнт форми на рівні {k}",
            source=formula("4.87") if k == 1 else None,
            quiet=k > WORKED_STOREYS,
        )
        for k in range(1, int(storeys.number) + 1)
    ]


def shape_factors(
    note: Note, shape: Sequence[Value], weights: Sequence[Value], mode: int | None
) -> tuple[list[Value], Value]:
    """The factors η, and the weight that takes part in the mode. `mode` is as in `modal_forces`."""
    pairs, i = list(zip(weights, shape, strict=True)), mode or 1
    A = note.step(f"A_{i}", total(Q * X for Q, X in pairs), "Сума добутків ваг на ординати форми")
    C = note.step(f"C_{i}", total(Q * X**2 for Q, X in pairs), "Сума добутків ваг на квадрати ординат")
    factors = [
        note.step(
            f"eta_{k}" if mode is None else f"eta_{mode},{k}",
            X * A / C,
            f"Коефіцієнт форми на рівні {k}",
            source=formula("4.78") if k == 1 else None,
            quiet=_is_tabulated(k, mode),
        )
        for k, X in enumerate(shape, 1)
    ]
    return factors, note.step(f"Q_ef,{i}", A**2 / C, f"Вага, що бере участь у коливаннях {by_mode(i)}")


def modal_forces(
    note: Note,
    action: Action,
    beta: Value,
    etas: Sequence[Value],
    weights: Sequence[Value],
    levels: Sequence[Level],
    mode: int | None,
) -> ModalForces:
    """`mode` numbers the symbols where several modes are combined."""
    index, words = ("", "") if mode is None else (f"{mode},", f" {by_mode(mode)}")
    forces = [
        note.step(
            f"S_{index}{level.number}",
            action.force(Q, beta, familiar(eta)),
            f"Сейсмічна сила на рівні {level.number}",
            source=formula("4.88") if level.number == 1 else None,
            quiet=_is_tabulated(level.number, mode),
        )
        for level, Q, eta in zip(levels, weights, etas, strict=True)
    ]
    forces = list(map(familiar, forces))
    shears = [
        note.step(f"V_{index}{k}", total(forces[k - 1 :]), _shear(k) + words, quiet=k > 1, signed=True)
        for k in range(1, len(forces) + 1)
    ]
    moments = total(S * level.y for S, level in zip(forces, levels, strict=True))
    moment = note.step(f"M_{mode or 0}", moments, f"Перекидальний момент біля основи{words}", signed=True)
    rows: list[TableRow] = [
        [str(level.number), Q.converted("кН"), eta, S, V]
        for level, Q, eta, S, V in zip(levels, weights, etas, forces, shears, strict=True)
    ]
    head = ("Рівень $k$", "Вага $Q$, кН", "$eta$", "Сила $S$, кН", "Поперечна сила $V$, кН")
    lead = "Зводимо результати для всіх рівнів"
    if mode in (None, 1):
        lead += "; поперечна сила поверху – це сума сейсмічних сил, прикладених вище за нього"
    note.table(f"Сейсмічні сили{words}", head, rows[::-1], lead=lead)
    return ModalForces(forces, shears, moment)


def _is_tabulated(level: int, mode: int | None) -> bool:
    """Whether a figure repeats lines already worked, and is left to the table."""
    return level > (WORKED_STOREYS if mode in (None, 1) else 1)


def _shear(storey: int) -> str:
    return "Поперечна сила біля основи" if storey == 1 else f"Поперечна сила поверху {storey}"


def combine(note: Note, modes: Sequence[ModalForces]) -> tuple[list[Value], Value]:
    note.text(
        "Найбільші зусилля за різними формами настають не одночасно. Припускаємо, що форми незалежні, і розрахункове "
        "зусилля беремо як корінь квадратний із суми квадратів. Перший індекс – номер форми, другий – номер поверху."
    )
    storeys = zip(*(mode.shears for mode in modes), strict=True)
    shears = [
        note.step(f"V_{k}", sqrt(total(familiar(V) ** 2 for V in storey)), _shear(k))
        for k, storey in enumerate(storeys, 1)
    ]
    return shears, note.step("M_0", sqrt(total(mode.moment**2 for mode in modes)), "Перекидальний момент біля основи")
