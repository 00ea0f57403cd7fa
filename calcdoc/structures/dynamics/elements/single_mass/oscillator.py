"""The response of one mass to a harmonic force."""

from dataclasses import dataclass

from calcdoc.formula import Value, sqrt
from calcdoc.note import Note
from calcdoc.structures.dynamics.clauses.basics import formula
from calcdoc.structures.dynamics.clauses.damping import internal_friction, stop_undamped
from calcdoc.structures.dynamics.clauses.harmonic import check_outside_zone, coincide, frequency_zone, stop_at_resonance
from calcdoc.structures.dynamics.drawings.vibration import resonance_curve


@dataclass(frozen=True)
class Oscillator:
    """`sag` is the static deflection, where the weight acts along the vibration. `error` is that of `omega`."""

    delta: Value
    omega: Value
    period: Value
    sag: Value | None
    error: Value


def harmonic_amplitude(note: Note, system: Oscillator, theta: Value, force: Value, eta: Value | None) -> Value:
    """The design amplitude, for the least favourable natural frequency within its zone."""
    omega = system.omega
    y_P = note.step("y_P", force * system.delta, "Переміщення від статичної дії збурювальної сили", unit="мм")
    if not coincide(theta, omega):
        phrase = "Коефіцієнт динамічності без затухання за номінальної власної частоти"
        mu = note.step("mu", 1 / abs(1 - (theta / omega) ** 2), phrase, source=formula("4.6"))
        a = note.step("a_nom", mu * y_P, "Амплітуда коливань за номінальної власної частоти", unit="мм")
        if system.sag is not None:
            note.step("y_nom", system.sag + a, "Повний прогин за номінальної власної частоти", unit="мм")

    note.section("Резонансна зона і розрахункова амплітуда")
    low, high = frequency_zone(note, omega, system.error)
    is_outside = check_outside_zone(note, theta, omega, system.error)
    gamma = internal_friction(note, eta)
    if gamma is not None:
        phrase = "Коефіцієнт динамічності із затуханням за номінальної власної частоти"
        note.step("mu_gamma", 1 / sqrt((1 - (theta / omega) ** 2) ** 2 + gamma**2), phrase, source=formula("4.12"))
    phrase = "Розрахунковий коефіцієнт динамічності"
    if is_outside:
        worst = edge = low if theta < omega else high
        note.text(f"Власну частоту беремо на найближчій до частоти збурення межі зони: {edge:=}.")
        if gamma is None:
            stop_at_resonance(note, theta, [edge])
        gap = 1 - (theta / edge) ** 2
        factor = 1 / abs(gap) if gamma is None else 1 / sqrt(gap**2 + gamma**2)
    else:
        note.text("У резонансній зоні власну частоту беремо рівною частоті збурення.")
        if gamma is None:
            stop_undamped(note)
        assert gamma is not None
        worst, factor = theta, 1 / gamma
    mu_d = note.step("mu_d", factor, phrase, source=formula("4.12"))
    friction = gamma.to("") if gamma else 0.0
    curve = resonance_curve((theta / omega).to(""), (theta / worst).to(""), system.error.to(""), friction)
    lead = "На резонансній кривій затінено зону й позначено робочі точки для обох значень власної частоти"
    note.figure("resonance", curve, "Резонансна крива" + " з урахуванням затухання" * bool(gamma), lead=lead)
    return note.step("a_d", mu_d * y_P, "Розрахункова амплітуда коливань", unit="мм")
