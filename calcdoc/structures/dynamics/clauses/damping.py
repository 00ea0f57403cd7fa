"""Internal friction, and the amplitude of several modes for the least favourable natural frequencies."""

from collections.abc import Sequence

from calcdoc.formula import Unknown, Value, amount, sqrt
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.dynamics.clauses.basics import formula, unrounded
from calcdoc.structures.dynamics.clauses.harmonic import RETUNE, ZONES
from calcdoc.structures.dynamics.keys import Member, ResponseKeys
from calcdoc.tables.datafile import read_table

_SHIFTS = 2000


def losses(keys: ResponseKeys, concrete: Concrete | None, member: Member | None) -> Value | None:
    """The loss factor, where it is given or the material is known."""
    if keys.loss_factor is not None:
        return keys.loss_factor
    is_steel = member is not None and member.name is not None
    kind = keys.structure or ("concrete" if concrete else "steel" if is_steel else None)
    if kind is None:
        return None
    (row,) = read_table("dynamics/losses").where(name=kind)
    return row.value("eta", f"коефіцієнт втрат (конструкція – {row['label']})")


def internal_friction(note: Note, eta: Value | None) -> Value | None:
    if eta is None or not eta.number:
        note.text("Затухання коливань не враховуємо.")
        return None
    return note.step("gamma", 2 * eta / (1 + sqrt(1 + eta**2)), "Коефіцієнт внутрішнього тертя", source=formula("4.9"))


def stop_undamped(note: Note) -> None:
    note.require(
        "bounded_amplitude",
        amount(0).named("gamma", "коефіцієнт внутрішнього тертя") > 0,
        "Обмеженість амплітуди",
        no="без затухання амплітуда при резонансі зростає необмежено",
        advice=f"врахувати затухання (structure або loss_factor), {RETUNE}",
    )


def design_amplitude(
    note: Note,
    theta: Value,
    omegas: Sequence[Value],
    shares: Sequence[Sequence[float]],
    error: Value,
    eta: Value | None,
) -> Value:
    """`shares` has a row for each point: what each mode adds to its static deflection, in millimetres."""
    import numpy as np

    note.section("Розрахункова амплітуда")
    note.text(
        "Власні частоти відомі лише з похибкою, тому з нормою порівнюємо найбільшу амплітуду, яку дає їх "
        "одночасна зміна в межах частотних зон",
        ZONES,
    )
    gamma = internal_friction(note, eta)
    ratios = np.array([unrounded(theta / omega) for omega in omegas])
    low, high = 1 - error.to(""), 1 + error.to("")
    resonant = [ratio for ratio in ratios.tolist() if low * (1 - 1e-4) <= ratio <= high * (1 + 1e-4)]
    if resonant and gamma is None:
        stop_undamped(note)
    shifts = np.append(np.linspace(low, high, _SHIFTS + 1), resonant)
    factors = 1 / (1 - np.outer(ratios, 1 / shifts) ** 2 + 1j * (gamma.to("") if gamma else 0))
    amplitudes = np.abs(np.array(shares) @ factors).max(axis=0)
    gap = 1 - (theta / (Unknown("k_omega") * Unknown("omega_i"))) ** 2
    phrase = "Коефіцієнт динамічності форми $i$, якщо всі власні частоти помножено на $k_omega$"
    factor = 1 / abs(gap) if gamma is None else 1 / sqrt(gap**2 + gamma**2)
    note.display(phrase, Unknown("mu_i"), factor, source=formula("4.12"))
    note.text(
        "Внески форм у статичне переміщення множимо на $mu_i$ і додаємо з урахуванням їхніх фаз; "
        "найбільшу суму шукаємо чисельно."
    )
    worst = int(amplitudes.argmax())
    note.found("k_omega", float(shifts[worst]), "", "Найневигідніше відношення дійсних власних частот до обчислених")
    amplitude = note.found("a_d", float(amplitudes[worst]), "мм", "Розрахункова амплітуда коливань")
    note.result(amplitude)
    return amplitude
