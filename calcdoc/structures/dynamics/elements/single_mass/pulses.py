"""The response of one mass to a pulse, to a train of pulses and to a striker."""

import math

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, cos, exp, minimum, pi, sin, sqrt
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, formula
from calcdoc.structures.dynamics.clauses.damping import internal_friction, stop_undamped
from calcdoc.structures.dynamics.elements.single_mass.oscillator import Oscillator
from calcdoc.structures.dynamics.keys import Pulse, Striker
from calcdoc.tables.datafile import read_table

_LONGEST_PULSE = 1000
_PULSES = CONCRETE_LECTURES.at("п. 4.4")


def pulse_amplitude(note: Note, system: Oscillator, m: Value, pulse: Pulse, eta: Value | None) -> tuple[Value, Value]:
    """The greatest displacement of the mass `m`, and the frequency at which it then moves."""
    if (striker := pulse.striker) is not None:
        m_s = note.step("m_s", striker.weight / GRAVITY, "Маса ударного тіла")
        v_0 = _velocity(note, striker)
        if _moves_with_the_mass(note, system, m, m_s, v_0, pulse):
            return _joint_motion(note, system, m, striker.weight, m_s, v_0, eta)
        S = note.step("S", m_s * v_0 * (1 + _restitution(striker)), "Імпульс сили", source=formula("4.13"))
    elif pulse.impulse is not None:
        S = pulse.impulse
    else:
        assert pulse.force is not None and pulse.duration is not None and pulse.shape is not None
        S = note.step("S", _impulse(pulse.shape, pulse.force * pulse.duration), "Імпульс сили")
    z_0 = _single_pulse(note, system, m, pulse, S)
    if pulse.period is None:
        return z_0, system.omega
    note.section("Періодичні імпульси")
    psi = _accumulation(note, system, pulse.period, pulse.count, eta)
    note.text("Для серії імпульсів коефіцієнт імпульсивності в запас беремо рівним одиниці.", _PULSES)
    phrase = "Найбільше переміщення від серії імпульсів"
    return note.step("z_max", psi * S / (m * system.omega), phrase, unit="мм"), system.omega


def _single_pulse(note: Note, system: Oscillator, m: Value, pulse: Pulse, S: Value) -> Value:
    phrase, free = "Найбільше переміщення від одного імпульсу", S / (m * system.omega)
    if (tau := pulse.duration) is None or pulse.shape is None:
        note.text("Тривалість удару невідома, тому в запас вважаємо імпульс миттєвим.")
        return note.step("z_0", free, phrase, unit="мм", source=formula("4.16"))
    ratio = note.step("tau_rel", tau / system.period, "Відносна тривалість імпульсу")
    if note.decide(ratio <= 0.1, "імпульс діє як миттєвий", "форма імпульсу впливає на переміщення", source=_PULSES):
        return note.step("z_0", free, phrase, unit="мм", source=formula("4.16"))
    if (closed := _impulse_factor(pulse.shape, ratio)) is not None:
        epsilon = note.step("epsilon", closed, "Коефіцієнт імпульсивності")
        return note.step("z_0", epsilon * S / (m * system.omega), phrase, unit="мм", source=formula("4.15"))
    if ratio > _LONGEST_PULSE:
        raise CalculationError(
            f"імпульс триває понад {_LONGEST_PULSE} періодів власних коливань; перевірте тривалість", "pulse.duration"
        )
    note.text("Найбільше переміщення під час імпульсу та після нього знаходимо чисельно з інтеграла Дюамеля.")
    mu = note.found("mu", greatest_response(pulse.shape, ratio.to("")), "", "Динамічний коефіцієнт імпульсу")
    peak = pulse.force or note.step("P_0", _peak(pulse.shape, S, tau), "Найбільша сила удару")
    return note.step("z_0", mu * peak * system.delta, phrase, unit="мм", source=formula("4.14"))


def _velocity(note: Note, striker: Striker) -> Value:
    if striker.drop_height is None:
        assert striker.velocity is not None
        return striker.velocity
    return note.step("v_0", sqrt(2 * GRAVITY * striker.drop_height), "Швидкість тіла на початку удару")


def _restitution(striker: Striker) -> Value:
    if striker.surface is None:
        if striker.restitution is None:
            raise CalculationError(
                "легке тіло відскакує: задайте матеріал поверхні (surface) або коефіцієнт відновлення (restitution)",
                "pulse.striker",
            )
        return striker.restitution
    (row,) = read_table("dynamics/restitution").where(name=striker.surface)
    return row.value(striker.kind, "коефіцієнт відновлення під час удару", "k_0")


def _moves_with_the_mass(note: Note, system: Oscillator, m: Value, m_s: Value, v_0: Value, pulse: Pulse) -> bool:
    assert pulse.striker is not None
    if pulse.period is not None and m_s >= m:
        raise CalculationError(
            f"серію ударів розраховують лише для тіла, легшого за зведену масу конструкції {m}", "pulse.period"
        )
    yes, no = "після удару тіло рухається разом із конструкцією", "тіло легше за конструкцію"
    if note.decide(m_s >= m, yes, no, source=_PULSES):
        return True
    if system.sag is None or pulse.period is not None:
        return False
    # A slow blow has next to no impulse, yet the striker's weight still comes on at once.
    static = pulse.striker.weight * system.delta
    joint = static + sqrt(static**2 + (m_s * v_0) ** 2 * system.delta / (m + m_s))
    if joint <= m_s * v_0 * (1 + _restitution(pulse.striker)) / (m * system.omega):
        return False
    note.text("Проте раптово прикладена вага тіла тут небезпечніша за відскок, тому вважаємо, що тіло не відскакує.")
    return True


def _joint_motion(
    note: Note, system: Oscillator, m: Value, Q_s: Value, m_s: Value, v_0: Value, eta: Value | None
) -> tuple[Value, Value]:
    S = note.step("S", m_s * v_0, "Імпульс сили за удару без відскоку", source=formula("4.13"))
    phrase = "Кругова частота коливань разом з ударним тілом"
    omega = note.step("omega_s", 1 / sqrt((m + m_s) * system.delta), phrase, source=formula("4.26"))
    note.text("Удар у запас вважаємо миттєвим.")
    xi = note.step("xi", omega * S / Q_s, "Відносний імпульс", source=formula("4.25"))
    gamma = internal_friction(note, eta)
    factor, blow = (xi, "горизонтального") if system.sag is None else (1 + sqrt(1 + xi**2), "вертикального")
    damped = factor if gamma is None else factor * exp(-gamma * pi / 4)
    k_d = note.step("k_d", damped, f"Динамічний коефіцієнт {blow} удару", source=formula("4.24"))
    static = note.step("z_st", Q_s * system.delta, "Переміщення від статичної дії ваги тіла", unit="мм")
    return note.step("z_0", k_d * static, "Найбільше переміщення від удару", unit="мм", source=formula("4.23")), omega


def _impulse(shape: str, rectangle: Expr) -> Expr:
    return rectangle if shape == "rectangle" else 2 * rectangle / pi if shape == "half-sine" else 0.5 * rectangle


def _peak(shape: str, S: Value, tau: Value) -> Expr:
    return S / tau if shape == "rectangle" else pi * S / (2 * tau) if shape == "half-sine" else 2 * S / tau


def _impulse_factor(shape: str, ratio: Value) -> Expr | None:
    """Closed forms hold while the peak comes after the pulse; that of the half sine is 0/0 at their end."""
    if shape == "rectangle" and ratio <= 0.5:
        return sin(pi * ratio) / (pi * ratio)
    if shape == "triangle" and ratio <= 0.5:
        return (sin(pi * ratio / 2) / (pi * ratio / 2)) ** 2
    if shape == "half-sine" and ratio <= 0.45:
        return cos(pi * ratio) / (1 - 4 * ratio**2)
    return None


def greatest_response(shape: str, ratio: float) -> float:
    """The peak of Duhamel's integral over the static deflection, for a pulse that lasts `ratio` periods."""
    import numpy as np

    share = np.linspace(0, 1, 2 * max(2000, round(300 * ratio)) + 1)
    force = {
        "rectangle": np.ones_like(share),
        "triangle": 1 - np.abs(2 * share - 1),
        "falling": 1 - share,
        "half-sine": np.sin(np.pi * share),
    }[shape]
    phase = 2 * np.pi * ratio * share
    integrand = force * np.exp(-1j * phase)
    integral = np.cumsum(integrand[1:] + integrand[:-1]) * phase[1] / 2
    during = np.abs((integral * np.exp(1j * phase[1:])).imag).max()
    return float(max(during, abs(integral[-1])))


def _accumulation(note: Note, system: Oscillator, T_0: Value, count: Value | None, eta: Value | None) -> Value:
    """How many times a train of pulses exceeds one, for the least favourable natural frequency within its zone."""
    gamma = internal_friction(note, eta)
    multiple = note.step("kappa", T_0 / system.period, "Коефіцієнт кратності")
    low = note.step("kappa'", (1 - system.error) * multiple, "Найменша можлива кратність")
    high = note.step("kappa''", (1 + system.error) * multiple, "Найбільша можлива кратність")
    phrase, decay = "Коефіцієнт накопичення коливань", "Частка амплітуди, що зберігається до наступного удару"
    if (whole := math.ceil(low.to(""))) > high.to(""):
        note.text("Між цими значеннями немає цілого числа, тому імпульсний резонанс не настає.")
        friction = gamma.to("") if gamma else 0.0

        def growth(edge: Value) -> float:
            r, angle = math.exp(-friction * math.pi * edge.to("")), 2 * math.pi * edge.to("")
            return (1 + r) / math.hypot(1 - r * math.cos(angle), r * math.sin(angle))

        edge = max(low, high, key=growth)
        bound: Expr = 1 / abs(sin(pi * edge))
        if gamma is not None:
            r = note.step("r", exp(-gamma * pi * edge), decay)
            bound = (1 + r) / sqrt((1 - r) ** 2 + 4 * r * sin(pi * edge) ** 2)
        lead = f"{phrase}: верхня оцінка суми коливань від усіх ударів"
        return note.step("psi", bound if count is None else minimum(bound, count), lead, meaning=phrase)
    note.text("Між цими значеннями є ціле число, тому можливий імпульсний резонанс.", _PULSES)
    k = note.accept("kappa_r", amount(whole), "Найменша ціла кратність")
    if gamma is None:
        if count is None:
            stop_undamped(note)
        assert count is not None
        return note.step("psi", count, phrase)
    if gamma * pi * k > 15:
        return note.accept("psi", "1", f"{phrase} (коливання повністю затухають між ударами)")
    r = note.step("r", exp(-gamma * pi * k), decay)
    if count is None or gamma * pi * k * count > 15:
        return note.step("psi", 1 / (1 - r), f"{phrase} в усталеному режимі", meaning=phrase, source=formula("4.22"))
    return note.step("psi", (1 - r**count) / (1 - r), phrase, source=formula("4.21"))
