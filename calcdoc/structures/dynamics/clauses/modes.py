"""Frequencies, modes and steady amplitudes of several masses, from their flexibility matrix."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.errors import CalculationError
from calcdoc.formula import Unknown, Value, amount, matrix, sqrt, total
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.structures.dynamics.clauses import matrices
from calcdoc.structures.dynamics.clauses.basics import by_mode, cyclic_frequency, familiar, formula, period, unrounded
from calcdoc.structures.dynamics.clauses.matrices import Grid, entry, indexed

_NOISE = 1e-9
_LEAST_ROOT = 1e-13
_LEAST_REFERENCE = 1e-3
_WORKED_MODES = 4
_LARGEST_SHOWN = 7


@dataclass(frozen=True)
class Mode:
    """`shape` is 1 at the mass `reference`: the first one, unless that stands almost still."""

    omega: Value
    period: Value
    shape: list[Value]
    reference: int


def natural_modes(note: Note, deltas: Grid, masses: Sequence[Value], key: str, count: int = 0) -> list[Mode]:
    """The first `count` modes, or all. `key` is the input to blame for a matrix that no elastic structure has."""
    import numpy as np

    size, count = len(masses), count or len(masses)
    flexibility = np.array([[unrounded(delta, "м/кН") for delta in row] for row in deltas])
    m = np.array([unrounded(mass, "т") for mass in masses])
    roots, vectors = np.linalg.eigh(flexibility * np.sqrt(np.outer(m, m)))
    if roots[size - count] <= _LEAST_ROOT * roots[-1] or roots[0] < -_LEAST_ROOT * roots[-1]:
        raise CalculationError(
            "матриця податливості не є додатно визначеною, тому не всі частоти дійсні; "
            "перевірте жорсткості й об’єднайте маси, що стоять майже в одній точці",
            key,
        )
    omegas = _frequencies(note, (flexibility * m).tolist(), roots[::-1][:count].tolist())
    rows: list[TableRow] = []
    modes = []
    for i, (z, omega) in enumerate(omegas, 1):
        T = period(note, omega, i, quiet=i > 1)
        rows.append([str(i), z, omega, T, cyclic_frequency(note, omega, i, quiet=i > 1)])
        vector = vectors[:, size - i] / np.sqrt(m)
        sizes = np.abs(vector) / np.abs(vector).max()
        reference = 0 if sizes[0] > _LEAST_REFERENCE else int(np.argmax(sizes > 1 - _NOISE))
        ordinates = np.where(sizes < _NOISE, 0, vector / vector[reference]).round(11)
        shape = [
            note.found(indexed("X", i, k, size), float(x), "", f"Ордината форми {i} біля маси {k}", quiet=True)
            for k, x in enumerate(ordinates, 1)
        ]
        modes.append(Mode(omega, T, list(map(familiar, shape)), reference))
    if count > 1:
        head = ("Форма $i$", "$z_i$", "$omega_i$, 1/с", "$T_i$, с", "$f_i$, Гц")
        note.table(
            "Частоти й періоди власних коливань", head, rows, lead="Зводимо результати за всіма знайденими формами"
        )
    return modes


def _frequencies(note: Note, products: list[list[float]], roots: list[float]) -> list[tuple[Value, Value]]:
    power, z = matrices.common_power(products), Unknown("z")
    note.text(
        "Власні частоти – це значення $omega$, за яких дорівнює нулю визначник з елементами $m_k*delta_ik*omega^2$, "
        "зменшеними на одиницю на головній діагоналі",
        formula("4.47"),
    )
    factor = note.accept("c_0", amount(f"1e{power} с²"), "Спільний множник добутків $m_k*delta_ik$")
    note.display("Ділимо кожен рядок на $c_0*omega^2$ і вводимо невідому", z, 1 / (factor * Unknown("omega") ** 2))
    cells = [[entry(product / 10.0**power) for product in row] for row in products]
    determinant = matrices.characteristic(cells, z)
    if not matrices.fits(determinant):
        note.text("Далі $B$ – матриця з елементами $m_k*delta_ik/c_0$, а $J$ – одинична матриця.")
        if len(cells) <= _LARGEST_SHOWN:
            matrices.tabulate(note, "Матриця $B$", cells, "Обчислюємо елементи частотного рівняння")
        determinant = matrix([[Unknown("B") - z * Unknown("J")]], determinant=True)
    found = []
    for i, root in enumerate(roots, 1):
        phrase = "Найбільше значення $z$" if i == 1 else f"Корінь {i} частотного рівняння"
        equation = determinant.equals(0) if i == 1 else None
        found.append(note.found(f"z_{i}", root / 10.0**power, "", phrase, root_of=equation, quiet=i > 1))
    note.text("Корені обчислено за неокругленими елементами визначника.")
    return [
        (
            z_i,
            note.step(f"omega_{i}", 1 / sqrt(factor * z_i), f"Кругова частота {by_mode(i)}", quiet=i > _WORKED_MODES),
        )
        for i, z_i in enumerate(found, 1)
    ]


def show_shapes(note: Note, modes: Sequence[Mode]) -> None:
    unit = "першої маси" if not any(mode.reference for mode in modes) else "першої маси, а якщо та нерухома – найбільшу"
    lead = f"Підставляючи кожну частоту в рівняння руху, знаходимо ординати форм; за одиницю беремо ординату {unit}"
    for start in range(0, len(modes), 6):
        chunk = modes[start : start + 6]
        head = ["Маса $k$", *(f"Форма {start + i}" for i in range(1, len(chunk) + 1))]
        rows: list[TableRow] = [[str(k + 1), *(mode.shape[k] for mode in chunk)] for k in range(len(chunk[0].shape))]
        words = "Наводимо наступні форми" if start else lead
        note.table("Ординати $X_ik$ форми $i$ біля маси $k$", head, rows, lead=words, source=formula("4.46"))


def static_shares(modes: Sequence[Mode], masses: Sequence[Value], forces: Sequence[Value | None]) -> list[list[float]]:
    """For each mass, what each mode adds to its deflection under the forces at rest, in millimetres."""
    columns = []
    for mode in modes:
        work = total(P * X for P, X in zip(forces, mode.shape, strict=True) if P is not None)
        inertia = total(m * X**2 for m, X in zip(masses, mode.shape, strict=True))
        size = unrounded(work / (inertia * mode.omega**2), "мм")
        columns.append([size * unrounded(X) for X in mode.shape])
    return [list(row) for row in zip(*columns, strict=True)]


def forced_amplitudes(
    note: Note, deltas: Grid, masses: Sequence[Value], forces: Sequence[Value | None], theta: Value
) -> list[Value]:
    """By Cramer's rule. A negative amplitude is in antiphase with a positive force."""
    import numpy as np

    size = len(masses)
    static = [
        note.step(
            f"Delta_{i},P",
            total(P * delta for P, delta in zip(forces, row, strict=True) if P is not None),
            f"Переміщення маси {i} від статичної дії збурювальних сил",
            unit="мм",
            signed=True,
        )
        for i, row in enumerate(deltas, 1)
    ]
    products = [[unrounded(m * delta * theta**2) for m, delta in zip(masses, row, strict=True)] for row in deltas]
    system = np.array(products) - np.eye(size)
    phrase = "Складаємо визначник з елементів $m_k*delta_ik*theta^2$, зменшених на одиницю на головній діагоналі"
    matrices.show_determinant(note, "D", phrase, [[entry(cell) for cell in row] for row in system.tolist()])
    D = note.found("D", float(np.linalg.det(system)), "", "Значення визначника системи")
    note.text("Значення визначників обчислюємо за неокругленими елементами.")
    if size > _WORKED_MODES:
        note.text("Визначник $D_i$ отримуємо, замінивши в $D$ стовпець $i$ переміщеннями від статичної дії сил.")
    amplitudes = []
    for i in range(1, size + 1):
        replaced = system.copy()
        replaced[:, i - 1] = [unrounded(deflection, "мм") for deflection in static]
        if size <= _WORKED_MODES:
            phrase = f"Замінюємо в $D$ стовпець {i} переміщеннями від статичної дії сил у міліметрах"
            cells = [[entry(cell) for cell in row] for row in replaced.tolist()]
            matrices.show_determinant(note, f"D_{i}", phrase, cells)
        D_i = note.found(f"D_{i}", float(np.linalg.det(replaced)), "мм", f"Значення визначника для маси {i}")
        with note.units("мм"):
            amplitudes.append(note.step(f"a_{i}", -D_i / D, f"Амплітуда коливань маси {i}"))
    return amplitudes
