"""Keys for vibrating members and for the loads that shake them."""

from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import ClosingKeys, Inputs, group
from calcdoc.fields.scalars import choice, count, flag, named, quantities, quantity
from calcdoc.formula import Value
from calcdoc.structures.steel.catalogue.profiles import Profile, find_profile, profile_names
from calcdoc.tables.datafile import read_table

MOST_MASSES = 12
ROOMS = {
    "workshop": "санітарне, для виробничих приміщень",
    "administrative": "санітарне, для адміністративних приміщень",
    "dwelling": "санітарне, для офісів і житла",
    "deflection": "за динамічним прогином",
}
PULSE_SHAPES = {
    "rectangle": "прямокутна",
    "triangle": "симетрична трикутна",
    "falling": "трикутна з миттєвим наростанням",
    "half-sine": "півхвиля синусоїди",
}
_STRIKERS = {
    "hard-ball": "куля з твердого металу",
    "hard-block": "паралелепіпед із твердого металу",
    "soft-ball": "куля з бетону, дерева, м’якого металу чи пластику",
    "soft-block": "паралелепіпед із бетону, дерева, м’якого металу чи пластику",
}


def labels(table: str) -> dict[str, str]:
    """The options of a choice, from a table's columns `name` and `label`."""
    return {row["name"]: row["label"] for row in read_table(table).rows}


def modulus_key() -> Any:
    return quantity("E", "Модуль пружності", "МПа", default=None, usual=(500, 215_000))


def self_weight_key() -> Any:
    return flag("Урахування власної ваги", default=True)


def uniform_weight_key() -> Any:
    label = "Рівномірно розподілена вага, що коливається разом із балкою"
    return quantity("q_p", label, "кН/м", default=None, usual=(0.01, 200), basis="characteristic")


def zone_key() -> Any:
    label = "Можлива відносна похибка власної частоти"
    return quantity("epsilon_0", label, default="0,25", usual=(0.15, 0.35), sign="non-negative", at_most=0.9)


def amplitude_limit_key() -> Any:
    return quantity("a_u", "Допустима амплітуда коливань", "мм", default=None, usual=(0.001, 50))


def angular_frequency_key(symbol: str, label: str, **more: Any) -> Any:
    return quantity(symbol, label, "рад/с", default=None, usual=(1, 2000), **more)


def refuse_cycles(frequency: Value | None, key: str) -> None:
    """Hertz and radians a second have one dimension, so only the unit's name tells that 2π is missing."""
    if frequency is not None and frequency.unit.name.startswith(("Гц", "об")):
        raise CalculationError(
            f"кругову частоту задають у рад/с, а задано «{frequency}»; вона у 2π разів більша за частоту в герцах", key
        )


class ResponseKeys(ClosingKeys):
    """The damping of a structure, the doubt in its frequencies and the limits of its vibration."""

    structure: str | None = choice("Вид конструкції за затуханням", labels("dynamics/losses"), default=None)
    loss_factor: Value | None = quantity(
        "eta", "Коефіцієнт втрат", default=None, usual=(0, 0.35), sign="non-negative", at_most=1
    )
    frequency_error: Value = zone_key()
    vibration_limit: str | None = choice("Обмеження коливань", ROOMS, default=None)
    amplitude_limit: Value | None = amplitude_limit_key()

    @property
    def has_limit(self) -> bool:
        return bool(self.vibration_limit or self.amplitude_limit)


class Member(Inputs):
    """One or several equal bars: a catalogue section, a rectangle, or figures that override either."""

    shorthand = "name"

    name: Profile | None = named("Переріз", find_profile, profile_names, default=None)
    width: Value | None = quantity("b", "Ширина перерізу", "м", default=None, usual=(0.03, 3))
    height: Value | None = quantity("h", "Висота перерізу в площині коливань", "м", default=None, usual=(0.03, 5))
    I_x: Value | None = quantity("I_x", "Момент інерції одного стержня", "см⁴", default=None)
    A: Value | None = quantity("A", "Площа перерізу одного стержня", "см²", default=None)
    weight: Value | None = quantity(
        "q_1", "Погонна вага одного стержня", "кН/м", default=None, usual=(0.01, 200), basis="characteristic"
    )
    unit_weight: Value | None = quantity(
        "rho", "Питома вага матеріалу", "кН/м³", default=None, usual=(3, 80), basis="characteristic"
    )
    count: Value | None = count("n_s", "Кількість стержнів у перерізі", 1, 100, default=None)
    offset: Value | None = quantity("c", "Відстань від осі кожного стержня до спільної осі", "м", default=None)

    def verify(self) -> None:
        if (self.width is None) != (self.height is None):
            raise CalculationError("для прямокутного перерізу задайте і ширину (width), і висоту (height)")
        if self.name is not None and self.width is not None:
            raise CalculationError("задайте або назву профілю (name), або розміри прямокутника", "width")
        if self.name is None and self.width is None and self.I_x is None:
            raise CalculationError("задайте назву профілю (name), розміри (width, height) або момент інерції (I_x)")
        if self.offset is not None and (self.count is None or self.count.number % 2):
            raise CalculationError(
                "стержні стоять попарно обабіч спільної осі: задайте парну кількість (count)", "offset"
            )
        if self.name is None and self.width is None and self.A is None and (self.offset or self.unit_weight):
            raise CalculationError(
                "додайте площу перерізу одного стержня (A)", "offset" if self.offset else "unit_weight"
            )


class Mass(Inputs):
    """On a beam it has a `position`; otherwise its row of the `flexibility` matrix."""

    weight: Value = quantity("Q", "Вага", "кН", usual=(0, 50_000), sign="non-negative", basis="characteristic")
    position: Value | None = quantity("x", "Відстань від лівого кінця балки", "м", default=None, sign="non-negative")
    force: Value | None = quantity("P", "Амплітуда збурювальної сили", "кН", default=None, sign="any", basis="design")
    flexibility: list[Value] | None = quantities(
        "delta", "Рядок матриці податливості", "м/кН", default=None, sign="any", most=MOST_MASSES
    )


class Frequency(Inputs):
    speed: Value | None = quantity("n", "Частота обертання машини", "об/хв", default=None, usual=(30, 12_000))
    angular_frequency: Value | None = angular_frequency_key("theta", "Кругова частота збурення")

    def verify(self) -> None:
        self.exactly_one("speed", "angular_frequency")
        refuse_cycles(self.angular_frequency, "angular_frequency")
        if self.speed is not None and self.speed.unit.name.startswith(("рад", "°")):
            raise CalculationError("це кругова частота; задайте її ключем angular_frequency", "speed")


class Harmonic(Frequency):
    """A force that is given, or that follows from the unbalance of a machine."""

    force: Value | None = quantity(
        "P", "Амплітуда збурювальної сили", "кН", default=None, usual=(0.005, 2000), basis="design"
    )
    machine: str | None = choice("Вид машини", labels("dynamics/eccentricities"), default=None)
    eccentricity: Value | None = quantity("e", "Ексцентриситет обертових мас", "мм", default=None, usual=(0.01, 10))
    rotor_weight: Value | None = quantity("Q_r", "Вага обертових частин", "кН", default=None, basis="characteristic")
    rotor_diameter: Value | None = quantity("D_r", "Діаметр ротора", "мм", default=None, usual=(50, 5000))
    screen_amplitude: Value | None = quantity("a_b", "Амплітуда коливань короба грохота", "мм", default=None)
    gamma_f: Value | None = quantity(
        "gamma_f", "Коефіцієнт надійності за динамічним навантаженням", default=None, usual=(1, 4), basis="factor"
    )

    def verify(self) -> None:
        super().verify()
        if self.force is not None:
            for key in ("machine", "eccentricity", "rotor_weight", "rotor_diameter", "screen_amplitude", "gamma_f"):
                if getattr(self, key) is not None:
                    raise CalculationError("розрахункову силу вже задано ключем force, тому цей ключ зайвий", key)
        elif self.machine is None and self.eccentricity is None:
            raise CalculationError("задайте силу (force), вид машини (machine) або ексцентриситет (eccentricity)")
        elif self.gamma_f is None and self.machine != "electric":
            raise CalculationError("задайте коефіцієнт надійності за динамічним навантаженням (gamma_f)")


class Striker(Inputs):
    """A body that hits the mass. A light one needs its `restitution`, or the `surface` and its `kind`."""

    weight: Value = quantity("Q_s", "Вага ударного тіла", "кН", usual=(0.005, 500), basis="characteristic")
    velocity: Value | None = quantity("v_0", "Швидкість на початку удару", "м/с", default=None, usual=(0.05, 30))
    drop_height: Value | None = quantity("h_s", "Висота падіння", "м", default=None, usual=(0.001, 30))
    kind: str = choice("Ударне тіло", _STRIKERS, default="hard-ball")
    surface: str | None = choice("Матеріал, по якому б’є тіло", labels("dynamics/restitution"), default=None)
    restitution: Value | None = quantity("k_0", "Коефіцієнт відновлення", default=None, sign="non-negative", at_most=1)

    def verify(self) -> None:
        self.exactly_one("velocity", "drop_height")
        if self.surface is not None:
            self.exactly_one("surface", "restitution")

    def unused(self) -> set[str]:
        return set() if self.surface else {"kind"}


class Pulse(Inputs):
    """One pulse, or with `period` a train of them, endless unless `count` is given. A `force` needs its `duration`
    and `shape`; without them an `impulse` or a `striker` acts at once, which is the worst case."""

    force: Value | None = quantity(
        "P_0", "Найбільша сила удару", "кН", default=None, usual=(0.1, 20_000), basis="design"
    )
    impulse: Value | None = quantity("S", "Імпульс сили", "кН·с", default=None, usual=(0.0005, 200))
    striker: Striker | None = group("Ударне тіло", Striker, default=None)
    duration: Value | None = quantity("tau", "Тривалість імпульсу", "с", default=None, usual=(0.001, 5))
    shape: str | None = choice("Форма імпульсу", PULSE_SHAPES, default=None)
    period: Value | None = quantity("T_0", "Період повторення імпульсів", "с", default=None, usual=(0.01, 60))
    count: Value | None = count("n_p", "Кількість імпульсів", 2, 9999, default=None)

    def verify(self) -> None:
        if self.exactly_one("force", "impulse", "striker") == "force" and self.duration is None:
            raise CalculationError("до сили додайте тривалість (duration) і форму імпульсу (shape)", "force")
        if (self.duration is None) != (self.shape is None):
            given = "duration" if self.duration else "shape"
            raise CalculationError("тривалість (duration) і форму імпульсу (shape) задають разом", given)
        if self.count is not None and self.period is None:
            raise CalculationError("до кількості імпульсів додайте період їх повторення (period)", "count")
        if self.period is not None and self.duration is not None and self.period <= self.duration:
            raise CalculationError(f"період повторення має перевищувати тривалість імпульсу {self.duration}", "period")
