"""A structure taken as one mass: its frequency, and its response to a machine or to blows."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, group, quantity
from calcdoc.formula import Value, pi, sqrt, total
from calcdoc.mechanics import deflections
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.dynamics import keys
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, cyclic_frequency, formula, period
from calcdoc.structures.dynamics.clauses.damping import losses
from calcdoc.structures.dynamics.clauses.harmonic import force_amplitude, forcing_frequency
from calcdoc.structures.dynamics.clauses.limits import check_vibration
from calcdoc.structures.dynamics.clauses.lumping import check_lumping, first_frequency
from calcdoc.structures.dynamics.clauses.members import bending_stiffness, uniform_weight
from calcdoc.structures.dynamics.drawings.vibration import BeamLine, beam_scheme, spring_scheme, tower_scheme
from calcdoc.structures.dynamics.elements.single_mass.oscillator import Oscillator, harmonic_amplitude
from calcdoc.structures.dynamics.elements.single_mass.pulses import pulse_amplitude
from calcdoc.structures.dynamics.keys import Harmonic, Member, Pulse
from calcdoc.structures.element import Element

_SCHEMES = deflections.SCHEMES | {
    "tower": "вертикальна консоль",
    "pinned-pair": "шарнірно обперта балка з двома симетричними вантажами",
    "spring": "маса на пружній опорі",
}
_SUPPORTED_AS = {"tower": "cantilever", "pinned-pair": "pinned"}
_BEAM_KEYS = ("span", "position", "section", "concrete", "elastic_modulus", "permanent_load", "total_weight")
_APPENDIX = CONCRETE_LECTURES.at("дод. Е")
_NOTABLE_COMPRESSION = 0.1


class SingleMass(keys.ResponseKeys, Element):
    """The natural frequency of a beam, a tower or a spring that carries one mass, and its response to a `harmonic`
    force, to a `pulse` or to a train of pulses (concrete lectures, sections 4.1 to 4.4 and appendix Е).

    The frequency is √(g/y), with y the static deflection at the mass, the beam's own weight included. Where the beam
    is heavy against its load this is rough: the note gives the frequency with the weight left distributed beside it,
    and under a dynamic load a difference above `frequency_error` fails a check. The natural frequency is taken to be
    known within `frequency_error`: a machine inside that zone fails a check, and the design amplitude is that of the
    worst frequency in the zone. The amplitude is checked against `vibration_limit` and `amplitude_limit`, if given.
    Sanitary limits are compared with amplitudes, not with root mean squares, and the permitted dynamic deflection is
    interpolated on logarithmic scales; both are on the safe side.

    A pulse longer than a tenth of the period takes a closed formula or Duhamel's integral, without damping. A
    `striker` lighter than the structure rebounds and leaves an impulse. A heavier one, or a slow one whose weight
    does more than its rebound, moves on with the structure. It hits a tower horizontally and all else from above.

    The beam is elastic, prismatic and uncracked. The loads act at the mass, and the two masses of `pinned-pair` move
    in phase. A tower's weight lowers its frequency; under a dynamic load a drop above `frequency_error` fails a check.
    `method: code` changes nothing.
    """

    title = "Динамічний розрахунок системи з однією масою"
    task = "Конструкцію розглядаємо як пружну систему з однією масою. Потрібно визначити параметри її коливань."
    example = "dynamics/resonance"

    scheme: str = choice("Розрахункова схема", _SCHEMES)
    span: Value | None = quantity("l", "Проліт або довжина консолі", "м", default=None, usual=(0.3, 100))
    position: Value | None = quantity("a", "Відстань до маси від лівого кінця або від основи", "м", default=None)
    section: Member | None = group("Переріз", Member, default=None)
    concrete: Concrete | None = concrete_class(default=None)
    elastic_modulus: Value | None = keys.modulus_key()
    stiffness: Value | None = quantity("k", "Жорсткість пружної опори", "кН/м", default=None)
    weight: Value | None = quantity(
        "Q", "Вага зосередженої маси", "кН", default=None, usual=(0.05, 20_000), basis="characteristic"
    )
    total_weight: Value | None = quantity(
        "Q_tot", "Вага балки разом із машиною", "кН", default=None, basis="characteristic"
    )
    self_weight: bool = keys.self_weight_key()
    permanent_load: Value | None = keys.uniform_weight_key()
    harmonic: Harmonic | None = group("Гармонічне навантаження", Harmonic, default=None)
    pulse: Pulse | None = group("Імпульсне навантаження", Pulse, default=None)

    def verify(self) -> None:
        is_spring = self.scheme == "spring"
        needed = ("stiffness", "weight") if is_spring else ("span", "section")
        for key in needed + ("position", "weight") * (self.scheme == "pinned-pair"):
            if getattr(self, key) is None:
                raise CalculationError(f"для схеми {self.scheme} задайте ключ {key}", "scheme")
        for key in _BEAM_KEYS if is_spring else ("stiffness",):
            if getattr(self, key) is not None:
                raise CalculationError(f"для схеми {self.scheme} цей ключ зайвий", key)
        if self.total_weight is not None:
            self.exactly_one("weight", "total_weight")
            if self.permanent_load is not None:
                raise CalculationError("разом із permanent_load задайте вагу самої машини (weight)", "total_weight")
        if self.is_struck and self.scheme == "pinned-pair":
            raise CalculationError("удар тіла розраховують для схем з однією масою", "scheme")
        if self.harmonic is not None and self.pulse is not None:
            raise CalculationError("гармонічне та імпульсне навантаження розраховуйте окремими елементами", "pulse")
        for key in ("vibration_limit", "amplitude_limit"):
            if getattr(self, key) is not None and self.harmonic is None and self.pulse is None:
                raise CalculationError("щоб перевірити коливання, задайте навантаження: harmonic або pulse", key)
        if self.position is not None and self.span is not None:
            if self.scheme == "pinned-pair" and 2 * self.position >= self.span:
                raise CalculationError("відстань від опори до вантажу має бути меншою за половину прольоту", "position")
            if self.position > self.span or (self.position >= self.span and self.supports != "cantilever"):
                raise CalculationError(f"маса має лежати в межах прольоту {self.span} і не на опорі", "position")

    def unused(self) -> set[str]:
        unused = set() if self.harmonic or self.pulse else {"frequency_error"}
        if not (self.harmonic or self.is_struck or (self.pulse and self.pulse.period)):
            unused |= {"structure", "loss_factor"}
        return unused | ({"self_weight"} if self.scheme == "spring" else set())

    @property
    def is_struck(self) -> bool:
        return self.pulse is not None and self.pulse.striker is not None

    @property
    def supports(self) -> str:
        return _SUPPORTED_AS.get(self.scheme, self.scheme)

    @property
    def mass_positions(self) -> list[float]:
        assert self.span is not None
        l = self.span.to("м")
        a = self.position.to("м") if self.position else l if self.supports == "cantilever" else l / 2
        return [a, l - a] if self.scheme == "pinned-pair" else [a]

    def calculate(self, note: Note) -> None:
        self.draw(note)
        note.section("Податливість і статичне переміщення")
        if self.stiffness is not None:
            assert self.weight is not None
            delta = note.step("delta_11", 1 / self.stiffness, "Переміщення від одиничної сили")
            Q: Value | None = self.weight
            y_st = note.step("y_st", self.weight * delta, "Статичне переміщення маси", unit="мм")
            refined = None
        else:
            delta, Q, y_st, refined = self.static_deflection(note)

        note.section("Власні коливання")
        omega = note.step("omega", sqrt(GRAVITY / y_st), "Кругова частота власних коливань", source=formula("4.5"))
        T = period(note, omega)
        note.result(omega, T, cyclic_frequency(note, omega))
        is_loaded = self.harmonic is not None or self.pulse is not None
        if refined is not None:
            check_lumping(note, omega, refined, self.frequency_error if is_loaded else None)
        if is_loaded:
            sag = None if self.scheme == "tower" else y_st
            self.response(note, Oscillator(delta, omega, T, sag, self.frequency_error), Q, y_st)
            note.unchecked("міцність і витривалість конструкції")
        if self.scheme != "spring":
            note.unchecked("вищі форми коливань")

    def draw(self, note: Note) -> None:
        force = "$P$ sin θ$t$" if self.harmonic else "$P$($t$)" if self.pulse else ""
        lead = "Маса зосереджена в одній точці"
        if self.span is None:
            picture = spring_scheme(f"{self.weight:=}", f"{self.stiffness:=}", force)
        else:
            lead += "; розміри наведено в міліметрах"
            l, points = self.span.to("м"), self.mass_positions
            label = "$Q$" if self.weight or self.total_weight else ""
            if self.scheme == "tower":
                picture = tower_scheme(l, points[0], label, force)
            else:
                spread = "$q$" if self.self_weight or self.permanent_load else ""
                forces = [(x, force) for x in points if force]
                beam = BeamLine([0, l], deflections.ENDS[self.supports])
                picture = beam_scheme(beam, [(x, label) for x in points], forces, spread)
        note.figure("scheme", picture, "Динамічна розрахункова схема", lead=lead)

    def static_deflection(self, note: Note) -> tuple[Value, Value | None, Value, float | None]:
        """The unit deflection, the lumped weight, the deflection at the mass and a control frequency."""
        assert self.span is not None and self.section is not None
        l, a = self.span, self.position
        EI = bending_stiffness(note, self.section, self.elastic_modulus, self.concrete)
        q = uniform_weight(note, self.section, self.concrete, self.permanent_load, self_weight=self.self_weight)
        Q = self.lumped_weight(note, q, l)
        if self.scheme == "pinned-pair":
            assert a is not None
            phrase = "Переміщення кожного вантажу від двох одиничних сил"
            delta = note.step("delta_11", a**2 * (3 * l - 4 * a) / (6 * EI), phrase)
        else:
            unit = deflections.unit_deflection(self.supports, l, EI, a)
            delta = note.step("delta_11", unit, "Переміщення маси від одиничної сили", source=None if a else _APPENDIX)
        terms = [] if Q is None else [Q * delta]
        if q is not None:
            terms.append(deflections.uniform_deflection(self.supports, q, l, EI, a))
        meaning = "Статичне переміщення маси"
        how = " від ваги, умовно прикладеної горизонтально" if self.scheme == "tower" else " від ваги"
        y_st = note.step("y_st", total(terms), meaning + how, unit="мм", meaning=meaning)
        if a is not None and Q is not None and self.scheme in ("cantilever", "pinned-pair") and a < l:
            if self.scheme == "cantilever":
                where, sag = "кінця консолі", Q * a**2 * (3 * l - a) / (6 * EI)
            else:
                where, sag = "середини прольоту", Q * a * (3 * l**2 - 4 * a**2) / (24 * EI)
            if q is not None:
                sag = sag + deflections.uniform_deflection(self.supports, q, l, EI, None)
            note.result(note.step("y_st,max", sag, f"Статичний прогин {where}", unit="мм", source=_APPENDIX))
            note.text("Частота залежить від переміщення самої маси, тому далі всі переміщення стосуються цієї точки.")
        if self.scheme == "tower":
            self.compression(note, Q, EI, a or l)
        if q is None:
            return delta, Q, y_st, None
        beam = BeamLine([0, l.to("м")], deflections.ENDS[self.supports])
        return delta, Q, y_st, first_frequency(beam, EI, q, [(x, Q.to("кН")) for x in self.mass_positions if Q])

    def compression(self, note: Note, Q: Value | None, EI: Value, height: Value) -> None:
        note.unchecked("вплив стиску від ваги на частоту", "податливість основи")
        euler = pi**2 * EI / (2 * height) ** 2
        if Q is not None and Q > _NOTABLE_COMPRESSION * euler:
            N_cr = note.step("N_cr", euler, "Критична сила для консолі за Ейлером")
            note.require("stability", Q < N_cr, "Стійкість консолі", advice="збільшити переріз опори")
            note.text("Вага перевищує десяту частину критичної сили, тому дійсна частота помітно нижча за обчислену.")
            drop = note.step("epsilon_N", 1 - sqrt(1 - Q / N_cr), "Відносне зниження частоти від стиску")
            if self.harmonic or self.pulse:
                note.check(
                    "compression",
                    drop <= self.frequency_error,
                    "Вплив стиску на частоту",
                    no="дійсна частота лежить поза частотною зоною, і обчисленим амплітудам довіряти не можна",
                    advice="збільшити переріз опори",
                    limit=True,
                )

    def lumped_weight(self, note: Note, q: Value | None, l: Value) -> Value | None:
        if self.total_weight is None:
            if self.weight is None and q is None:
                raise CalculationError("система не має маси: задайте вагу (weight)", "weight")
            return self.weight
        if q is None:
            raise CalculationError("без власної ваги балки задайте вагу маси ключем weight", "total_weight")
        beam = note.step("Q_b", q * l, "Вага балки")
        if self.total_weight <= beam:
            raise CalculationError(f"загальна вага має перевищувати вагу самої балки {beam}", "total_weight")
        return note.step("Q", self.total_weight - beam, "Вага машини")

    def response(self, note: Note, system: Oscillator, Q: Value | None, y_st: Value) -> None:
        eta = losses(self, self.concrete, self.section)
        if self.harmonic is not None:
            note.section("Вимушені коливання")
            frequency = forcing_frequency(note, self.harmonic)
            force = force_amplitude(note, self.harmonic, frequency, Q)
            amplitude = harmonic_amplitude(note, system, frequency, force, eta)
        else:
            assert self.pulse is not None
            note.section("Дія імпульсу")
            m = note.step("m", y_st / (GRAVITY * system.delta), "Зведена маса конструкції")
            amplitude, frequency = pulse_amplitude(note, system, m, self.pulse, eta)
        note.result(amplitude)
        if system.sag is not None:
            note.result(note.step("y_max", system.sag + amplitude, "Повне переміщення разом зі статичним", unit="мм"))
        phrase = "Еквівалентна статична сила"
        note.result(
            note.step("P_eq", amplitude / system.delta, f"{phrase}, що дає таку саму амплітуду", meaning=phrase)
        )
        if self.has_limit:
            note.section("Перевірка рівня коливань")
        check_vibration(note, amplitude, frequency, self.vibration_limit, self.amplitude_limit)
