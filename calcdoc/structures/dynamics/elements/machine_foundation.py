"""A massive foundation under a machine: its frequencies and amplitudes."""

from dataclasses import dataclass

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, group, quantity
from calcdoc.formula import Value, amount, minimum, pi, sqrt, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, formula
from calcdoc.structures.dynamics.clauses.harmonic import (
    detuning,
    force_amplitude,
    forcing_frequency,
    rotation_speed,
    stop_at_resonance,
)
from calcdoc.structures.dynamics.clauses.limits import foundation_limit
from calcdoc.structures.dynamics.clauses.rigid_body import central_inertia, centre_of_gravity, coupled_frequencies
from calcdoc.structures.dynamics.drawings.machine_supports import foundation_block
from calcdoc.structures.dynamics.keys import Harmonic, labels, zone_key
from calcdoc.structures.element import Element
from calcdoc.tables.datafile import read_table

_DIRECTIONS = {"both": "горизонтальний і вертикальний", "horizontal": "горизонтальний", "vertical": "вертикальний"}
_WORDS = {"horizontal": ("x", "горизонтальних"), "vertical": ("z", "вертикальних")}
_BOTH_MODES = Departure("амплітуди визначають за обома формами сумісних коливань", formula("4.39"))
_RESIZE = "змінити розміри або масу фундаменту, наприклад збільшити підошву та зменшити висоту"
_REFERENCE_AREA = amount("10 м²").named("A_10", "еталонна площа підошви")


@dataclass(frozen=True)
class Body:
    """`I_0` is about the axis in the base, and `gamma` is the central inertia over it."""

    Q: Value
    m: Value
    h_0: Value
    h_m: Value
    I_0: Value
    I_z: Value
    gamma: Value


@dataclass(frozen=True)
class Base:
    A: Value
    K_z: Value
    K_x: Value
    K_phi: Value
    K_psi: Value


@dataclass(frozen=True)
class Frequencies:
    z: Value
    x: Value
    phi: Value
    first: Value
    second: Value


class MachineFoundation(Element):
    """A rectangular block on elastic soil under a machine with a harmonic force: the stiffness of the base, the
    vertical, torsional and coupled frequencies, the amplitudes of the top face against their limits, and their decay
    through the ground (concrete lectures, section 4.5).

    The machine is a point mass over the centre of the base, the horizontal force acts along `length`, and the soil
    has neither mass nor damping. Amplitudes are those of the nominal frequencies. The vertical amplitude of the edge
    adds that of rocking to that of heave. With `neighbour`, an equal foundation with an equal machine stands at
    `distance`. Hammers, frame foundations and several machines on one block are outside the method.

    The machine's frequency must lie further than `frequency_error` from every frequency that a force in the given
    `direction` excites.

    The manual takes the block as a point mass too, and the amplitudes from the first coupled mode alone.
    `method: code` adds the block's own inertia, which lowers the second frequency greatly, and solves both coupled
    equations. A block may pass by the manual and fail so; the conclusions then give the failing figure.
    """

    title = "Динамічний розрахунок масивного фундаменту під машину"
    task = (
        "Потрібно визначити частоти й амплітуди коливань фундаменту. Фундамент із машиною вважаємо абсолютно "
        "жорстким тілом, основу – пружною й невагомою; затухання не враховуємо."
    )

    length: Value = quantity("a", "Довжина фундаменту вздовж горизонтальної сили", "м", usual=(0.5, 30))
    width: Value = quantity("b", "Ширина фундаменту", "м", usual=(0.5, 30))
    height: Value = quantity("h", "Висота фундаменту", "м", usual=(0.3, 10))
    unit_weight: Value = quantity(
        "rho", "Питома вага фундаменту", "кН/м³", default="25 кН/м³", usual=(15, 26), basis="characteristic"
    )
    machine_weight: Value = quantity("Q_m", "Вага машини", "кН", usual=(1, 10_000), basis="characteristic")
    machine_height: Value = quantity("H", "Висота центра машини та лінії дії сили над підошвою", "м", usual=(0.3, 15))
    machine_class: str = choice(
        "Тип машини для норми амплітуд", labels("dynamics/foundation_limits"), default="rotating"
    )
    harmonic: Harmonic = group("Гармонічне навантаження", Harmonic)
    direction: str = choice("Напрям дії сили", _DIRECTIONS, default="both")
    soil: str | None = choice("Ґрунт основи", labels("dynamics/soils"), default=None)
    soil_modulus: Value | None = quantity("E_0", "Модуль деформації ґрунту", "МПа", default=None, usual=(3, 100))
    soil_stiffness: Value | None = quantity(
        "C_z", "Коефіцієнт пружного рівномірного стиску", "кН/м³", default=None, usual=(5000, 300_000)
    )
    horizontal_limit: Value | None = quantity("a_u,x", "Допустима горизонтальна амплітуда", "мм", default=None)
    vertical_limit: Value | None = quantity("a_u,z", "Допустима вертикальна амплітуда", "мм", default=None)
    frequency_error: Value = zone_key()
    distance: Value | None = quantity("r", "Відстань від осі фундаменту до приймача коливань", "м", default=None)
    neighbour: bool = flag("На цій відстані працює така сама машина на такому самому фундаменті")

    def verify(self) -> None:
        if self.exactly_one("soil_modulus", "soil_stiffness") == "soil_modulus" and self.soil is None:
            raise CalculationError("до модуля деформації додайте вид ґрунту (soil)", "soil_modulus")
        if 2 * self.machine_height <= self.height:
            raise CalculationError(
                f"висоту машини відлічують від підошви фундаменту, а його висота – {self.height}", "machine_height"
            )
        if self.neighbour and self.distance is None:
            raise CalculationError("задайте відстань до сусіднього фундаменту (distance)", "neighbour")
        if self.neighbour and self.distance is not None and self.distance < minimum(self.length, self.width):
            raise CalculationError("відстань вимірюють між осями фундаментів, а за такої вони накладаються", "distance")

    def unused(self) -> set[str]:
        return set() if self.neighbour else {"neighbour"}

    def calculate(self, note: Note) -> None:
        if self.direction != "both":
            note.unchecked(
                f"коливання від {'вертикальної' if self.direction == 'horizontal' else 'горизонтальної'} сили"
            )
        if self.direction != "vertical":
            note.unchecked("коливання в перпендикулярній вертикальній площині")
        note.unchecked("несучу здатність основи", "міцність і армування фундаменту", "режими пуску та зупинки машини")
        note.section("Маса та моменти інерції")
        body = self.body(note)
        note.section("Жорсткість основи")
        base = self.base(note)
        note.section("Частоти власних коливань")
        omega = self.frequencies(note, body, base)
        note.section("Амплітуди вимушених коливань")
        theta = forcing_frequency(note, self.harmonic)
        P = force_amplitude(note, self.harmonic, theta, self.machine_weight)
        self.resonance(note, theta, omega)
        amplitudes = self.amplitudes(note, body, base, omega, theta, P)
        note.result(*amplitudes.values())
        factor = None
        if self.distance is not None:
            note.section("Поширення коливань у ґрунті")
            factor = self.decay(note, base.A, self.distance)
            for direction, a in amplitudes.items():
                axis, words = _WORDS[direction]
                note.result(note.step(f"a_s,{axis}", factor * a, f"Амплітуда {words} коливань приймача", unit="мм"))
        note.section("Перевірка амплітуд")
        speed = rotation_speed(note, self.harmonic, theta)
        for direction, a in amplitudes.items():
            self.check(note, direction, a, speed, factor if self.neighbour else None)

    def body(self, note: Note) -> Body:
        a, b, h, Q_m, H = self.length, self.width, self.height, self.machine_weight, self.machine_height
        Q_f = note.step("Q_f", self.unit_weight * a * b * h, "Вага фундаменту")
        Q = note.step("Q", Q_f + Q_m, "Вага фундаменту з машиною")
        m = note.step("m", Q / GRAVITY, "Маса установки")
        h_0 = centre_of_gravity(note, Q, Q_f, h, Q_m, H)
        picture = foundation_block(a.to("м"), h.to("м"), H.to("м"), h_0.to("м"), self.direction)
        lead = "Центр ваги позначено літерою $C$; розміри наведено в міліметрах"
        note.figure("scheme", picture, "Розрахункова схема фундаменту", lead=lead)
        h_m = note.step("h_m", H - h_0, "Висота машини над центром ваги")
        I = central_inertia(note, Q_f, a, h, Q_m, h_0, h_m)
        I_0 = note.step("I_0", I + m * h_0**2, "Момент інерції маси відносно осі в площині підошви", unit="кН·м·с²")
        gamma = note.step("gamma", I / I_0, "Відношення моментів інерції")
        twisting = Q_f * (a**2 + b**2) / (12 * GRAVITY)
        I_z = note.step("I_z", twisting, "Момент інерції маси блока відносно вертикальної осі", unit="кН·м·с²")
        return Body(Q, m, h_0, h_m, I_0, I_z, gamma)

    def base(self, note: Note) -> Base:
        a, b = self.length, self.width
        A = note.step("A", a * b, "Площа підошви")
        I_f = note.step("I_f", b * a**3 / 12, "Момент інерції площі підошви")
        I_p = note.step("I_p", a * b * (a**2 + b**2) / 12, "Полярний момент інерції площі підошви")
        if (C_z := self.soil_stiffness) is None:
            assert self.soil is not None and self.soil_modulus is not None
            (row,) = read_table("dynamics/soils").where(name=self.soil)
            b_0 = row.value("b_0", f"коефіцієнт виду ґрунту ({row['label']})")
            stiffness = b_0 * self.soil_modulus * (1 + sqrt(_REFERENCE_AREA / A))
            C_z = note.step("C_z", stiffness, "Коефіцієнт пружного рівномірного стиску", source=formula("4.30"))
        C_x = note.step("C_x", 0.7 * C_z, "Коефіцієнт пружного рівномірного зсуву", source=formula("4.32"))
        C_phi = note.step("C_phi", 2 * C_z, "Коефіцієнт пружного нерівномірного стиску")
        C_psi = note.step("C_psi", C_z, "Коефіцієнт пружного нерівномірного зсуву")
        return Base(
            A,
            note.step("K_z", C_z * A, "Вертикальна жорсткість основи", source=formula("4.29")),
            note.step("K_x", C_x * A, "Горизонтальна жорсткість основи", source=formula("4.31")),
            note.step("K_phi", C_phi * I_f, "Жорсткість основи при повороті навколо горизонтальної осі"),
            note.step("K_psi", C_psi * I_p, "Жорсткість основи при повороті навколо вертикальної осі"),
        )

    def frequencies(self, note: Note, body: Body, base: Base) -> Frequencies:
        z = note.step("omega_z", sqrt(base.K_z / body.m), "Частота вертикальних коливань", source=formula("4.28"))
        x = note.step("omega_x", sqrt(base.K_x / body.m), "Частота горизонтальних коливань", source=formula("4.33"))
        if body.Q * body.h_0 >= base.K_phi:
            note.require("stability", body.Q * body.h_0 < base.K_phi, "Стійкість положення", advice=_RESIZE)
        rocking = sqrt((base.K_phi - body.Q * body.h_0) / body.I_0)
        phi = note.step("omega_phi", rocking, "Частота обертальних коливань", source=formula("4.34"))
        note.step("omega_psi", sqrt(base.K_psi / body.I_z), "Частота крутильних коливань", source=formula("4.35"))
        first, second = coupled_frequencies(note, x, phi, body.gamma)
        note.result(z, first, second)
        return Frequencies(z, x, phi, first, second)

    def resonance(self, note: Note, theta: Value, omega: Frequencies) -> None:
        excited = [omega.z] * (self.direction != "horizontal")
        excited += [omega.first, omega.second] * (self.direction != "vertical")
        for natural in (omega.z, omega.first, omega.second):
            is_outside = detuning(theta, natural) > self.frequency_error
            if natural in excited:
                id = f"resonance_zone_{natural.name.removeprefix('omega_')}"
                name = f"Робота поза резонансною зоною частоти ${natural.name}$"
                note.check(id, is_outside, name, advice=_RESIZE, limit=True)
            elif not is_outside:
                note.remark(
                    f"Частота збурення лежить у резонансній зоні частоти {natural:=}: сила іншого напряму, якої тут "
                    "не розглянуто, може спричинити значні коливання."
                )
        stop_at_resonance(note, theta, excited)

    def amplitudes(
        self, note: Note, body: Body, base: Base, omega: Frequencies, theta: Value, P: Value
    ) -> dict[str, Value]:
        amplitudes, vertical = {}, []
        if self.direction != "vertical":
            solution = self.both_modes if note.by_code(_BOTH_MODES) else self.first_mode
            amplitudes["horizontal"], a_phi = solution(note, body, base, omega, theta, P)
            phrase = "Вертикальна амплітуда краю від повороту"
            vertical.append(note.step("z_edge", self.length / 2 * abs(a_phi), phrase, unit="мм"))
        if self.direction != "horizontal":
            heave = P / (base.K_z * abs(1 - (theta / omega.z) ** 2))
            vertical.append(
                note.step("a_z", heave, "Амплітуда від вертикальної сили", unit="мм", source=formula("4.37"))
            )
        if len(vertical) > 1:
            vertical = [note.step("a_v", total(vertical), "Повна вертикальна амплітуда краю", unit="мм")]
        return amplitudes | {"vertical": vertical[0]}

    def first_mode(
        self, note: Note, body: Body, base: Base, omega: Frequencies, theta: Value, P: Value
    ) -> tuple[Value, Value]:
        H = self.machine_height
        mu = note.step("mu", 1 / abs(1 - (theta / omega.first) ** 2), "Коефіцієнт динамічності за першою формою")
        top = (1 / base.K_x + H * self.height / base.K_phi) * mu * P
        a_x = note.step("a_x", top, "Горизонтальна амплітуда верхньої грані", unit="мм", source=formula("4.41"))
        turn = H / base.K_phi * mu * P
        return a_x, note.step("a_phi", turn, "Амплітуда кута повороту", unit="рад", source=formula("4.42"))

    def both_modes(
        self, note: Note, body: Body, base: Base, omega: Frequencies, theta: Value, P: Value
    ) -> tuple[Value, Value]:
        H = self.machine_height
        K = note.step("K_phi,ef", base.K_phi - body.Q * body.h_0, "Кутова жорсткість з урахуванням моменту від ваги")
        product = (1 - (theta / omega.first) ** 2) * (1 - (theta / omega.second) ** 2)
        Delta = note.step("Delta", product, "Визначник рівнянь руху, виражений через їхні корені")
        slide = P / (base.K_x * Delta) * (1 + theta**2 * (body.m * body.h_0 * H - body.I_0) / K)
        a_b = note.step("a_0", slide, "Амплітуда зсуву підошви", unit="мм")
        turn = P / (K * Delta) * (H - body.h_m * (theta / omega.x) ** 2)
        a_phi = note.step("a_phi", turn, "Амплітуда кута повороту", unit="рад", source=formula("4.39"))
        top = abs(a_b + a_phi * self.height)
        return note.step("a_x", top, "Горизонтальна амплітуда верхньої грані", unit="мм"), a_phi

    def decay(self, note: Note, A: Value, r: Value) -> Value:
        r_0 = note.step("r_0", sqrt(A / pi), "Зведений радіус підошви")
        if r < r_0:
            raise CalculationError(f"відстань має бути не меншою за зведений радіус підошви {r_0}", "distance")
        d = note.step("delta", r / r_0, "Відносна відстань")
        share = 1 / (d * (1 + (d - 1) ** 2)) + (d**2 - 1) / ((d**2 + 1) * sqrt(3 * d))
        return note.step("k_s", share, "Частка амплітуди, що доходить до приймача", source=formula("4.45"))

    def check(self, note: Note, direction: str, amplitude: Value, speed: Value, neighbour: Value | None) -> None:
        given = self.horizontal_limit if direction == "horizontal" else self.vertical_limit
        if (limit := given or foundation_limit(note, self.machine_class, direction, speed)) is None:
            note.unchecked("амплітуду вертикальних коливань, для якої немає норми")
            return
        name = f"Амплітуда {_WORDS[direction][1]} коливань"
        advice = f"зменшити амплітуду з {amplitude} до {limit}, а для цього {_RESIZE}"
        note.check(direction, amplitude <= limit, name, advice=advice, source=formula("4.27"))
        if neighbour is not None:
            with note.units("мм"):
                note.check(
                    f"{direction}_with_neighbour",
                    (1 + neighbour) * amplitude <= 1.3 * limit,
                    f"{name} від двох машин",
                    advice="збільшити відстань між фундаментами або змінити їхні розміри",
                    source=CONCRETE_LECTURES.at("п. 4.5"),
                )
