"""A machine on a slab that stands on springs or rubber pads."""

from functools import partial
from itertools import product
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, group, quantity
from calcdoc.formula import Value, amount, sqrt
from calcdoc.note import Departure, Note
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, formula
from calcdoc.structures.dynamics.clauses.harmonic import force_amplitude, forcing_frequency
from calcdoc.structures.dynamics.clauses.rigid_body import central_inertia, centre_of_gravity, coupled_frequencies
from calcdoc.structures.dynamics.drawings.machine_supports import isolated_slab
from calcdoc.structures.dynamics.elements.isolation.isolators import Isolator, coil_spring, rubber_pad
from calcdoc.structures.dynamics.elements.isolation.keys import Rubber, Spring
from calcdoc.structures.dynamics.keys import Harmonic, amplitude_limit_key, angular_frequency_key, refuse_cycles
from calcdoc.structures.element import Element

_VERTICAL_RATIO = 4
_OTHER_RATIO = 2.5
# What a selection tries, the usual choice first: ratios of the frequencies, and indices of the spring.
_RATIOS = (_VERTICAL_RATIO, 5, 6, 8, 10, 12)
_INDICES = (6, 8, 10, 4)
_RIGID_BODY = Departure("кутову жорсткість і момент інерції беруть відносно однієї осі – центра жорсткості")
_SOFTER = "зменшити жорсткість віброізоляторів або збільшити масу плити"
_MOTIONS = {
    "x": "горизонтальних коливань",
    "phi": "обертальних коливань",
    "1": "першої форми сумісних коливань",
    "2": "другої форми сумісних коливань",
}


class Tuning(NamedTuple):
    """What an isolator's open sizes follow from: the ratio of frequencies aimed at, and a spring's index."""

    ratio: int
    spring_index: int


class Installation(NamedTuple):
    """The machine with its slab, and the force that shakes them."""

    Q: Value
    m: Value
    h_0: Value
    I: Value
    theta: Value
    P: Value


class Isolation(Element):
    """Isolation of a machine on a rectangular slab over steel springs or rubber pads (concrete lectures, section
    4.8): the size of an isolator, the force that reaches the base, and the ratios of the forcing frequency to the
    natural ones, at least 4 vertically and 2.5 otherwise.

    The isolators stand in two equal rows, `spacing` apart, and the machine is a point mass over their centre. Sizes
    that are left out are selected, to pass by both methods where that is possible. All frequencies are those of the
    isolator as adopted, not of the stiffness that was wanted. A spring's lateral stiffness comes from Haringx's
    solution unless `lateral_ratio` gives it. The stress is checked only against `stress_limit`, which also sizes a
    pad. Motion is undamped, in one vertical plane.

    Both coupled frequencies are checked, though the manual's example passes over the second, which it fails. A pad
    may shorten by a quarter at most; this is an assumed limit of the linear formulas.

    The manual takes the slab as a point mass and adds the lateral stiffness to the angular one. `method: code` solves
    a consistent rigid body with the slab's own inertia.
    """

    title = "Розрахунок віброізоляції машини"
    task = (
        "Потрібно розрахувати віброізоляцію машини, встановленої на плиті. Машину з плитою вважаємо абсолютно "
        "жорстким тілом; віброізолятори стоять у два ряди симетрично відносно центра ваги."
    )

    machine_weight: Value = quantity("Q_m", "Вага машини", "кН", usual=(0.1, 2000), basis="characteristic")
    machine_height: Value = quantity("H_m", "Висота центра машини над низом плити", "м", usual=(0.1, 5))
    harmonic: Harmonic = group("Гармонічне навантаження", Harmonic)
    length: Value = quantity("l", "Довжина плити в площині коливань", "м", usual=(0.3, 15))
    width: Value = quantity("b", "Ширина плити", "м", usual=(0.3, 15))
    thickness: Value = quantity("h", "Товщина плити", "м", usual=(0.02, 2))
    unit_weight: Value = quantity(
        "rho", "Питома вага плити", "кН/м³", default="25 кН/м³", usual=(15, 80), basis="characteristic"
    )
    count: Value = count("n_v", "Кількість віброізоляторів", 4, 100, default="4")
    spacing: Value = quantity("s", "Відстань між рядами віброізоляторів", "м", usual=(0.2, 15))
    natural_frequency: Value | None = angular_frequency_key(
        "omega_z,0", "Бажана частота вертикальних коливань", auto=True
    )
    spring: Spring | None = group("Пружина", Spring, default=None)
    rubber: Rubber | None = group("Гумовий елемент", Rubber, default=None)
    stress_limit: Value | None = quantity("R", "Допустиме напруження у віброізоляторі", "МПа", default=None)
    amplitude_limit: Value | None = amplitude_limit_key()

    def verify(self) -> None:
        self.exactly_one("spring", "rubber")
        if self.rubber is not None and self.rubber.size is None and self.stress_limit is None:
            raise CalculationError(
                "задайте розмір елемента (size) або допустиме напруження (stress_limit), щоб його підібрати", "rubber"
            )
        refuse_cycles(self.natural_frequency, "natural_frequency")
        if self.count.number % 2:
            raise CalculationError("віброізолятори стоять у два однакові ряди, тому кількість має бути парною", "count")
        if self.spacing > self.length:
            raise CalculationError(
                f"ряди віброізоляторів мають уміститися під плитою завдовжки {self.length}", "spacing"
            )
        if 2 * self.machine_height <= self.thickness:
            raise CalculationError("центр машини має лежати вище за середину плити", "machine_height")

    def calculate(self, note: Note) -> None:
        note.select(self.options(), partial(self.isolate, body=self.installation(note)), quiet=True)
        note.unchecked(
            "амплітуди горизонтальних коливань",
            "коливання в перпендикулярній площині та крутильні",
            "прохід через резонанс під час пуску",
        )

    def options(self) -> list[Tuning]:
        length = self.spring.coils if self.spring else self.rubber.height if self.rubber else None
        ratios = _RATIOS if self.natural_frequency is None and length is None else _RATIOS[:1]
        indices = _INDICES if self.spring and self.spring.diameter is None else _INDICES[:1]
        return [Tuning(ratio, index) for ratio, index in product(ratios, indices)]

    def installation(self, note: Note) -> Installation:
        note.section("Маса установки та навантаження")
        Q_m, h = self.machine_weight, self.thickness
        Q_p = note.step("Q_p", self.unit_weight * self.length * self.width * h, "Вага плити")
        Q = note.step("Q", Q_p + Q_m, "Вага установки")
        m = note.step("m", Q / GRAVITY, "Маса установки")
        h_0 = centre_of_gravity(note, Q, Q_p, h, Q_m, self.machine_height)
        h_m = note.step("h_m", self.machine_height - h_0, "Висота машини над центром ваги")
        I = central_inertia(note, Q_p, self.length, h, Q_m, h_0, h_m)
        theta = forcing_frequency(note, self.harmonic)
        return Installation(Q, m, h_0, I, theta, force_amplitude(note, self.harmonic, theta, Q_m))

    def isolate(self, note: Note, tuning: Tuning, body: Installation) -> None:
        (ratio, index), (Q, m, h_0, _, theta, P) = tuning, body
        note.section("Потрібна жорсткість віброізоляторів")
        wanted = self.wanted_stiffness(note, m, theta, ratio)
        load = note.step("N", (Q + P) / self.count, "Найбільша сила на один віброізолятор")
        note.section("Розміри віброізолятора")
        stiffest = (m * (theta / ratio) ** 2 / self.count).to("кН/м")
        isolator = self.isolator(note, wanted, stiffest, load, index)
        sizes = (size.to("м") for size in (self.length, self.thickness, self.machine_height, h_0, self.spacing))
        length, thickness, level, centre, spacing = sizes
        outline = isolator.width.to("м"), isolator.height.to("м")
        picture = isolated_slab(length, thickness, level, centre, spacing, outline, is_spring=self.spring is not None)
        lead = "Центр ваги установки позначено літерою $C$; розміри наведено в міліметрах"
        note.figure("scheme", picture, "Схема віброізоляції", lead=lead)

        note.section("Вертикальні коливання")
        K_z = self.vertical(note, isolator, m, theta, P)
        note.section("Горизонтальні та обертальні коливання")
        self.sway(note, isolator, K_z, body)

    def wanted_stiffness(self, note: Note, m: Value, theta: Value, ratio: int) -> Value:
        phrase = "Найбільша допустима частота вертикальних коливань"
        highest = note.step("omega_z,max", theta / _VERTICAL_RATIO, phrase, source=formula("4.66"))
        if (omega := self.natural_frequency) is None:
            if ratio != _VERTICAL_RATIO:
                highest = note.step("omega_z,sel", theta / ratio, "Нижча частота, підібрана за рештою умов")
            if highest < amount("0,1 1/с"):
                raise CalculationError("таку тихохідну машину віброізолювати неможливо", "harmonic")
            multiple = "1 рад/с" if highest >= amount("10 1/с") else "0,1 рад/с"
            omega = note.round(
                "omega_z,0", highest, multiple, "Бажана частота вертикальних коливань", "down", built=False
            )
        alpha = note.step("alpha_0", theta / omega, "Бажане відношення частот")
        if alpha > 1.5:
            note.step("mu_0", 1 / (alpha**2 - 1), "Очікуваний коефіцієнт передачі", source=formula("4.61"))
        K = note.step("K_z,req", m * omega**2, "Потрібна сумарна жорсткість", source=formula("4.68"))
        return note.step("k_z,req", K / self.count, "Потрібна жорсткість одного віброізолятора")

    def isolator(self, note: Note, wanted: Value, stiffest: float, load: Value, index: int) -> Isolator:
        with note.units("кН", "см"):
            if self.spring is not None:
                isolator = coil_spring(note, self.spring, wanted, stiffest, load, index)
            else:
                assert self.rubber is not None
                isolator = rubber_pad(note, self.rubber, wanted, load, self.stress_limit)
        note.adopt("count", "Кількість віброізоляторів", self.count)
        if self.spacing + isolator.width > self.length:
            fits = self.spacing + isolator.width <= self.length
            note.check("layout", fits, "Розміщення під плитою", advice="зблизити ряди або подовжити плиту", limit=True)
        if self.stress_limit is None:
            note.result(isolator.stress)
            note.unchecked("міцність і витривалість віброізоляторів")
        else:
            advice = "збільшити переріз або кількість віброізоляторів"
            note.check("strength", isolator.stress <= self.stress_limit, "Міцність віброізолятора", advice=advice)
        return isolator

    def vertical(self, note: Note, isolator: Isolator, m: Value, theta: Value, P: Value) -> Value:
        K_z = note.step("K_z", self.count * isolator.k_z, "Сумарна вертикальна жорсткість")
        omega = note.step("omega_z", sqrt(K_z / m), "Частота вертикальних коливань")
        alpha = note.step("alpha_z", theta / omega, "Відношення частоти збурення до власної")
        name = "Відношення частот для вертикальних коливань"
        note.check("ratio_z", alpha >= _VERTICAL_RATIO, name, advice=_SOFTER, source=formula("4.66"))
        if alpha <= sqrt(2):
            no = "віброізолятори не зменшують силу, що передається на основу"
            note.require("isolates", alpha > sqrt(2), "Дієвість віброізоляції", no=no, advice=_SOFTER)
        mu = note.step("mu", 1 / (alpha**2 - 1), "Коефіцієнт передачі", source=formula("4.61"))
        transmitted = note.step("P_b", mu * P, "Амплітуда вертикальної сили, що передається на основу")
        amplitude = note.step("a_z", transmitted / K_z, "Амплітуда вертикальних коливань установки", unit="мм")
        note.result(omega, mu, transmitted, amplitude)
        if self.amplitude_limit is not None:
            name = "Амплітуда вертикальних коливань"
            note.check("amplitude", amplitude <= self.amplitude_limit, name, advice="збільшити масу плити")
        return K_z

    def sway(self, note: Note, isolator: Isolator, K_z: Value, body: Installation) -> None:
        Q, m, h_0, I, theta, _ = body
        K_x = note.step("K_x", self.count * isolator.k_x, "Сумарна горизонтальна жорсткість")
        z = note.step("z", h_0 + isolator.height / 2, "Висота центра ваги над центром жорсткості віброізоляторів")
        angular = K_z * (self.spacing / 2) ** 2
        if Q * z >= angular:
            note.require("stability", Q * z < angular, "Стійкість положення", advice="розсунути ряди віброізоляторів")
        is_rigid_body = note.by_code(_RIGID_BODY)
        if not is_rigid_body:
            angular = K_x * z**2 + angular
        K_phi = note.step("K_phi", angular, "Кутова жорсткість віброізоляторів")
        I_0 = note.step("I_0", I + m * z**2, "Момент інерції маси відносно центра жорсткості", unit="кН·м·с²")
        gamma = note.step("gamma", I / I_0, "Відношення моментів інерції")
        x = note.step("omega_x", sqrt(K_x / m), "Частота горизонтальних коливань")
        phi = note.step("omega_phi", sqrt((K_phi - Q * z) / I_0), "Частота обертальних коливань")
        first, second = coupled_frequencies(note, x, phi, gamma)
        note.result(first, second)
        frequencies = {} if is_rigid_body else {"x": x, "phi": phi}
        for key, omega in (frequencies | {"1": first, "2": second}).items():
            name = f"Відношення частот для {_MOTIONS[key]}"
            alpha = note.step(f"alpha_{key}", theta / omega, name)
            note.check(f"ratio_{key}", alpha >= _OTHER_RATIO, name, advice=_SOFTER, source=formula("4.67"))
