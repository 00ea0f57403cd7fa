"""A harmonic force, and how near it comes to resonance."""

from collections.abc import Sequence

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, empirical, pi
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, formula
from calcdoc.structures.dynamics.keys import Frequency, Harmonic
from calcdoc.tables.datafile import read_table

RETUNE = "змінити жорсткість чи масу конструкції або частоту збурення"
ZONES = CONCRETE_LECTURES.at("п. 4.3")
_ELECTRIC_FACTOR = (
    amount(2)
    .named("gamma_f", "коефіцієнт надійності за навантаженням для електричних машин", CONCRETE_LECTURES.at("табл. 4.5"))
    .marked("factor")
)
# Frequencies that agree to three digits coincide, for all that the given data can tell.
_COINCIDENCE = 0.001


def forcing_frequency(note: Note, load: Frequency) -> Value:
    if load.speed is None:
        assert load.angular_frequency is not None
        return load.angular_frequency
    phrase = "Кругова частота збурення"
    return note.step("theta", empirical(pi * load.speed.bare("об/хв") / 30, "1/с"), phrase)


def rotation_speed(note: Note, load: Frequency, theta: Value) -> Value:
    return load.speed or note.step("n", theta / (2 * pi), "Частота обертання машини", unit="об/хв")


def force_amplitude(note: Note, load: Harmonic, theta: Value, machine_weight: Value | None) -> Value:
    if load.force is not None:
        return load.force
    if load.rotor_weight is not None:
        rotor = load.rotor_weight
        if machine_weight is not None and rotor > machine_weight:
            raise CalculationError(
                f"обертові частини не можуть важити більше за всю машину ({machine_weight})", "harmonic.rotor_weight"
            )
    elif machine_weight is None:
        raise CalculationError("задайте вагу обертових частин машини (rotor_weight)", "harmonic")
    else:
        phrase = "Вага обертових частин"
        lead = f"{phrase}, за браком паспортних даних – 40 % ваги машини"
        rotor = note.step("Q_r", 0.4 * machine_weight, lead, meaning=phrase)
    e = load.eccentricity or _eccentricity(note, load, theta)
    force = rotor / GRAVITY * e * theta**2 * (load.gamma_f or _ELECTRIC_FACTOR)
    return note.step("P", force, "Амплітуда збурювальної сили", source=formula("4.4"))


def _eccentricity(note: Note, load: Harmonic, theta: Value) -> Value:
    assert load.machine is not None
    (row,) = read_table("dynamics/eccentricities").where(name=load.machine)
    phrase = "Ексцентриситет обертових мас"
    e: Expr
    if load.machine == "electric":
        e = empirical(60 / (20 + rotation_speed(note, load, theta).bare("об/с") ** 2), "мм")
    elif not row["factor"]:
        return note.given(row.value("e_0", phrase, "e"))
    else:
        key = "screen_amplitude" if load.machine == "screen" else "rotor_diameter"
        if (size := getattr(load, key)) is None:
            raise CalculationError(
                f"для цієї машини задайте {key} або ексцентриситет (eccentricity)", "harmonic.machine"
            )
        e = row.number("factor") * size
        if row["e_0"]:
            e = amount(row.number("e_0"), "мм") + e
    with note.units("мм"):
        return note.step("e", e, phrase, unit="мм", source=row.citation)


def detuning(theta: Value, omega: Value) -> Expr:
    return abs(theta / omega - 1)


def nearest(theta: Value, omegas: Sequence[Value]) -> Value:
    return min(omegas, key=lambda omega: detuning(theta, omega).to(""))


def coincide(theta: Value, omega: Value) -> bool:
    return bool(detuning(theta, omega) <= _COINCIDENCE)


def frequency_zone(note: Note, omega: Value, error: Value) -> tuple[Value, Value]:
    low = note.step("omega'", (1 - error) * omega, "Нижня межа частотної зони", source=ZONES)
    return low, note.step("omega''", (1 + error) * omega, "Верхня межа частотної зони")


def check_outside_zone(note: Note, theta: Value, omega: Value, error: Value) -> bool:
    return note.check(
        "resonance_zone",
        detuning(theta, omega) > error,
        "Робота поза резонансною зоною",
        yes="частота збурення лежить поза резонансною зоною",
        no="частота збурення лежить у резонансній зоні",
        advice=RETUNE,
        source=ZONES,
        limit=True,
    )


def stop_at_resonance(note: Note, theta: Value, omegas: Sequence[Value]) -> None:
    """End the note where an undamped amplitude has no bound."""
    if coincide(theta, omega := nearest(theta, omegas)):
        note.require(
            "bounded_amplitude",
            detuning(theta, omega) > _COINCIDENCE,
            "Обмеженість амплітуди",
            no="частоти збігаються, і без затухання амплітуда зростає необмежено",
            advice=RETUNE,
        )


def check_undamped_modes(note: Note, theta: Value, omegas: Sequence[Value], error: Value) -> None:
    omega = nearest(theta, omegas)
    note.text(f"Найближча до частоти збурення {theta:=} власна частота – {omega:=}.")
    frequency_zone(note, omega, error)
    is_outside = check_outside_zone(note, theta, omega, error)
    stop_at_resonance(note, theta, omegas)
    note.text("Амплітуди обчислюємо за номінальних власних частот і без затухання.")
    if not is_outside:
        note.remark("У резонансній зоні дійсні амплітуди можуть бути в багато разів більшими за обчислені.")
