"""Several masses on a beam, or on any structure whose flexibility matrix is given."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, group, quantities, rows
from calcdoc.formula import Value, amount, maximum, sqrt, total
from calcdoc.mechanics import deflections
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.dynamics import keys
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, by_mode, familiar, unrounded
from calcdoc.structures.dynamics.clauses.damping import design_amplitude, losses
from calcdoc.structures.dynamics.clauses.harmonic import check_undamped_modes, forcing_frequency
from calcdoc.structures.dynamics.clauses.limits import check_vibration
from calcdoc.structures.dynamics.clauses.lumping import check_lumping, first_frequency
from calcdoc.structures.dynamics.clauses.matrices import Grid, indexed, show_flexibility
from calcdoc.structures.dynamics.clauses.members import bending_stiffness, uniform_weight
from calcdoc.structures.dynamics.clauses.modes import Mode, forced_amplitudes, natural_modes, show_shapes, static_shares
from calcdoc.structures.dynamics.drawings.storeys import storey_shapes
from calcdoc.structures.dynamics.drawings.vibration import BeamLine, beam_scheme, beam_shapes
from calcdoc.structures.dynamics.keys import MOST_MASSES, Frequency, Mass, Member
from calcdoc.structures.element import Element

_ENDS = {"pinned": "шарнірно обпертий", "clamped": "защемлений", "free": "вільний"}
_WORKED_MASSES = 4
_DRAWN_MODES = 6
_SAME_POINT = 0.001


class LumpedMasses(keys.ResponseKeys, Element):
    """Frequencies, modes and steady harmonic amplitudes of up to twelve masses (concrete lectures, section 4.6).

    The masses stand on a prismatic beam of one or more `spans`, or each gives its row of the `flexibility` matrix.
    The beam's own weight is shared between neighbouring masses and supports; to model a heavy beam well, add masses
    of zero weight. The frequencies are the roots of the frequency determinant, and the amplitudes follow by Cramer's
    rule, for forces that act at the masses with one frequency and phase. A negative force is in antiphase.

    Each mass has one degree of freedom. A forcing frequency within `frequency_error` of a natural one fails a check;
    where the two coincide, the note ends there. The amplitudes are undamped, but a limit is compared with the
    greatest damped amplitude that the natural frequencies give as they move together through their zones. Masses too
    few to stand for the beam's weight fail a check. `method: code` changes nothing.
    """

    title = "Коливання системи з кількома масами"
    task = "Потрібно визначити параметри коливань системи із зосередженими масами; кожна маса має один ступінь свободи."
    example = "dynamics/two-masses"

    spans: list[Value] | None = quantities("l", "Довжина прольоту", "м", default=None, usual=(0.3, 100), most=8)
    left_end: str = choice("Лівий кінець балки", _ENDS, default="pinned")
    right_end: str = choice("Правий кінець балки", _ENDS, default="pinned")
    section: Member | None = group("Переріз", Member, default=None)
    concrete: Concrete | None = concrete_class(default=None)
    elastic_modulus: Value | None = keys.modulus_key()
    self_weight: bool = keys.self_weight_key()
    permanent_load: Value | None = keys.uniform_weight_key()
    masses: list[Mass] = rows("Зосереджені маси", Mass)
    harmonic: Frequency | None = group("Частота збурювальних сил", Frequency, default=None)

    def verify(self) -> None:
        if not 1 <= len(self.masses) <= MOST_MASSES:
            raise CalculationError(f"задайте від 1 до {MOST_MASSES} мас", "masses")
        is_forced = any(mass.force is not None and mass.force.number for mass in self.masses)
        if is_forced and self.harmonic is None:
            raise CalculationError(
                "задайте частоту збурювальних сил, наприклад «harmonic: {speed: 600 об/хв}»", "masses"
            )
        for key in ("harmonic", "vibration_limit", "amplitude_limit"):
            if getattr(self, key) is not None and not is_forced:
                raise CalculationError("задайте збурювальну силу (force) хоча б для однієї маси", key)
        if self.spans is None:
            self.verify_matrix()
        else:
            self.verify_beam()

    def verify_matrix(self) -> None:
        for key in ("section", "concrete", "elastic_modulus", "permanent_load"):
            if getattr(self, key) is not None:
                raise CalculationError("цей ключ стосується балки; задайте її прольоти (spans)", key)
        size = len(self.masses)
        for i, mass in enumerate(self.masses):
            if mass.flexibility is None or len(mass.flexibility) != size:
                advice = (
                    f"задайте прольоти балки (spans) або рядок матриці податливості (flexibility) зі {size} значень"
                )
                raise CalculationError(advice, ("masses", i))
            if mass.position is not None:
                raise CalculationError("положення задають лише для мас на балці (spans)", ("masses", i, "position"))
            if mass.flexibility[i] <= 0:
                raise CalculationError("діагональне переміщення має бути додатним", ("masses", i, "flexibility"))
            for k, earlier in enumerate(self.masses[:i]):
                assert earlier.flexibility is not None
                if not mass.flexibility[k].equals(earlier.flexibility[i]):
                    fault = f"матриця має бути симетричною, а в маси {k + 1} тут стоїть {earlier.flexibility[i]}"
                    raise CalculationError(fault, ("masses", i, "flexibility"))

    def verify_beam(self) -> None:
        if self.section is None:
            raise CalculationError("задайте переріз балки (section)", "spans")
        beam, previous = self.beam, -1.0
        if "clamped" not in beam.ends and len(self.supports) < 2:
            raise CalculationError("балка геометрично змінна: потрібні защемлення або дві опори", "spans")
        for i, mass in enumerate(self.masses):
            if mass.position is None or mass.flexibility is not None:
                raise CalculationError("для маси на балці задають положення (position), без flexibility", ("masses", i))
            x, key = mass.position.to("м"), ("masses", i, "position")
            if x > beam.length:
                raise CalculationError(f"маса лежить за межами балки завдовжки {amount(beam.length, 'м')}", key)
            if any(abs(x - support) < _SAME_POINT for support in self.supports):
                raise CalculationError("маса на опорі не коливається; вилучіть її", key)
            if x < previous + _SAME_POINT:
                raise CalculationError("перелічіть маси зліва направо, а маси в одній точці об’єднайте", key)
            previous = x

    def unused(self) -> set[str]:
        unused = set() if self.harmonic else {"frequency_error"}
        unused |= set() if self.has_limit else {"structure", "loss_factor"}
        return unused | (set() if self.spans else {"left_end", "right_end", "self_weight"})

    @property
    def beam(self) -> BeamLine:
        joints = accumulate((span.to("м") for span in self.spans or ()), initial=0.0)
        return BeamLine([round(joint, 9) for joint in joints], (self.left_end, self.right_end))

    @property
    def supports(self) -> Sequence[float]:
        joints = self.beam.joints
        return joints[self.left_end == "free" : len(joints) - (self.right_end == "free")]

    def each(self, note: Note, key: str, symbol: str, words: str) -> list[Value]:
        """One key of the masses that have it, numbered."""
        given = ((k, getattr(mass, key)) for k, mass in enumerate(self.masses, 1))
        named = (value.named(f"{symbol}_{k}", f"{words} {k}") for k, value in given if value is not None)
        return [familiar(note.given(value, quiet=True)) for value in named]

    def calculate(self, note: Note) -> None:
        weights = self.each(note, "weight", "Q", "вага маси")
        xs = self.each(note, "position", "x", "відстань від лівого кінця балки до маси")
        forces = [
            mass.force.named(f"P_{k}", f"амплітуда сили на масі {k}") if mass.force else None
            for k, mass in enumerate(self.masses, 1)
        ]
        self.present(note, weights, xs, forces)

        note.section("Маси та одиничні переміщення")
        refined = None
        if self.section is None:
            deltas = self.given_flexibility(note)
        else:
            EI = bending_stiffness(note, self.section, self.elastic_modulus, self.concrete)
            q = uniform_weight(note, self.section, self.concrete, self.permanent_load, self_weight=self.self_weight)
            if q is not None:
                points = [(x.to("м"), Q.to("кН")) for x, Q in zip(xs, weights, strict=True)]
                refined = first_frequency(self.beam, EI, q, points)
                weights = self.with_beam(note, weights, xs, q)
            deltas = self.beam_flexibility(note, xs, EI)
        show_flexibility(note, deltas)
        for k, Q in enumerate(weights):
            if not Q.number:
                raise CalculationError("без власної ваги балки вага маси має бути додатною", ("masses", k, "weight"))
        masses = [familiar(note.step(f"m_{k}", Q / GRAVITY, f"Маса {k}")) for k, Q in enumerate(weights, 1)]

        note.section("Частоти власних коливань")
        modes = natural_modes(note, deltas, masses, "masses")
        note.result(*(mode.omega for mode in modes[:_DRAWN_MODES]))
        if refined is not None:
            check_lumping(note, modes[0].omega, refined, self.frequency_error if self.harmonic else None)
        note.section("Форми власних коливань")
        show_shapes(note, modes)
        self.draw_shapes(note, modes[:_DRAWN_MODES], xs, masses)
        self.control(note, modes[:2], deltas, weights)
        if self.harmonic is not None:
            self.response(note, deltas, masses, forces, modes)
        note.unchecked("міцність і витривалість конструкції")

    def present(self, note: Note, weights: list[Value], xs: list[Value], forces: list[Value | None]) -> None:
        head = ["Маса $k$", "Вага $Q_k$, кН", *["Положення $x_k$, м"] * bool(xs), *["Сила $P_k$, кН"] * any(forces)]
        table: list[TableRow] = [
            [
                str(k + 1),
                Q.converted("кН"),
                *([xs[k].converted("м")] if xs else []),
                *([P.converted("кН") if P else "–"] if any(forces) else []),
            ]
            for k, (Q, P) in enumerate(zip(weights, forces, strict=True))
        ]
        note.enter(*filter(None, forces))
        note.table(
            "Зосереджені маси",
            head,
            table,
            lead="Маси нумеруємо зліва направо" if xs else "Маси нумеруємо в заданому порядку",
        )
        if self.spans is not None:
            points = [(x.to("м"), f"$m_{k}$") for k, x in enumerate(xs, 1)]
            arrows = [(x, f"${P.name}$") for (x, _), P in zip(points, forces, strict=True) if P]
            picture = beam_scheme(self.beam, points, arrows)
            lead = "Балку вважаємо невагомим пружним стержнем із масами; розміри на схемі – у міліметрах"
            note.figure("scheme", picture, "Динамічна розрахункова схема", lead=lead)

    def with_beam(self, note: Note, weights: list[Value], xs: list[Value], q: Value) -> list[Value]:
        note.text(
            "До кожної маси відносимо балку до середини відстані до сусідньої маси чи опори або до вільного кінця."
        )
        points = sorted([*self.supports, *(x.to("м") for x in xs)])
        borders = [0, *((left + right) / 2 for left, right in pairwise(points)), self.beam.length]
        shares = dict(zip(points, pairwise(borders), strict=True))
        totals = []
        for k, (Q, x) in enumerate(zip(weights, xs, strict=True), 1):
            start, end = shares[x.to("м")]
            share = amount(round(end - start, 6), "м").named(f"s_{k}", f"довжина балки, віднесена до маси {k}")
            totals.append(note.step(f"G_{k}", Q + q * share, f"Вага маси {k} разом із балкою"))
        return totals

    def given_flexibility(self, note: Note) -> Grid:
        def cell(i: int, k: int) -> Value:
            row = self.masses[i - 1].flexibility
            assert row is not None
            return note.given(row[k - 1].named(self.symbol(i, k), _unit_deflection(i, k)), quiet=True)

        return self.symmetric(cell)

    def beam_flexibility(self, note: Note, xs: list[Value], EI: Value) -> Grid:
        assert self.spans is not None
        beam, l, is_long = self.beam, self.spans[0], len(xs) > _WORKED_MASSES
        scheme = next((name for name, ends in deflections.ENDS.items() if ends == beam.ends), None)

        def by_formula(i: int, k: int) -> Value:
            assert scheme is not None
            delta = deflections.influence(scheme, l, EI, xs[i - 1], xs[k - 1])
            return note.step(self.symbol(i, k), delta, _unit_deflection(i, k), quiet=is_long and k > 2)

        if scheme is not None and len(self.spans) == 1:
            return self.symmetric(by_formula)
        note.text(
            "Переміщення $delta_ik$ маси $i$ від одиничної сили, прикладеної до маси $k$, знаходимо чисельно "
            "методом початкових параметрів."
        )
        lines = [deflections.deflected_line(beam.joints, beam.ends, [(x.to("м"), 1)]) for x in xs]

        def numerically(i: int, k: int) -> Value:
            delta = lines[k - 1](xs[i - 1].to("м")) / unrounded(EI, "кН·м²")
            return note.found(self.symbol(i, k), delta, "м/кН", _unit_deflection(i, k), quiet=True)

        return self.symmetric(numerically)

    def symbol(self, i: int, k: int) -> str:
        return indexed("delta", i, k, len(self.masses))

    def symmetric(self, cell: Callable[[int, int], Value]) -> Grid:
        numbers = range(1, len(self.masses) + 1)
        upper = {(i, k): familiar(cell(i, k)) for i in numbers for k in numbers if i <= k}
        return [[upper[min(i, k), max(i, k)] for k in numbers] for i in numbers]

    def draw_shapes(self, note: Note, modes: Sequence[Mode], xs: list[Value], masses: list[Value]) -> None:
        if self.spans is None:
            shapes = [(f"{mode.omega:=}", [X.to("") for X in mode.shape]) for mode in modes[:4]]
            picture = storey_shapes(range(1, len(masses) + 1), shapes)
            lead = "Маси показано умовно, знизу вгору через рівні проміжки"
        else:
            beam, points, lines = self.beam, [x.to("м") for x in xs], []
            for mode in modes:
                inertia = [unrounded(m * X, "т") for m, X in zip(masses, mode.shape, strict=True)]
                line = deflections.deflected_line(beam.joints, beam.ends, list(zip(points, inertia, strict=True)))
                lines.append((f"{mode.omega:=}", line))
            picture, lead = beam_shapes(beam, lines, points), "Кожна форма – це лінія прогинів від її сил інерції"
        note.figure("modes", picture, "Форми власних коливань", lead=lead)

    def control(self, note: Note, modes: Sequence[Mode], deltas: Grid, weights: list[Value]) -> None:
        note.text(
            "Для контролю прикладаємо до мас їхні ваги, помножені на ординати форми: тоді частоту можна знайти "
            "за статичним переміщенням, як для однієї маси."
        )
        for i, mode in enumerate(modes, 1):
            terms = zip(deltas[mode.reference], weights, mode.shape, strict=True)
            phrase = f"Статичне переміщення маси {mode.reference + 1} {by_mode(i)}"
            y = note.step(f"y_st,{i}", total(delta * Q * X for delta, Q, X in terms), phrase, unit="мм")
            note.step(f"omega_c,{i}", sqrt(GRAVITY / y), f"Контрольне значення частоти {by_mode(i)}")

    def response(
        self, note: Note, deltas: Grid, masses: list[Value], forces: list[Value | None], modes: Sequence[Mode]
    ) -> None:
        assert self.harmonic is not None
        note.section("Вимушені коливання")
        theta, omegas = forcing_frequency(note, self.harmonic), [mode.omega for mode in modes]
        check_undamped_modes(note, theta, omegas, self.frequency_error)
        amplitudes = forced_amplitudes(note, deltas, masses, forces, theta)
        note.text("Від’ємна амплітуда означає, що маса рухається у протифазі з додатною силою.")
        for k, (m, a) in enumerate(zip(masses, amplitudes, strict=True), 1):
            note.step(f"F_{k}", m * theta**2 * a, f"Амплітуда сили інерції маси {k}")
        with note.units("мм"):
            greatest = note.step("a_max", maximum(*map(abs, amplitudes)), "Найбільша амплітуда коливань мас", unit="мм")
        note.result(greatest)
        if self.has_limit:
            eta = losses(self, self.concrete, self.section)
            shares = static_shares(modes, masses, forces)
            greatest = design_amplitude(note, theta, omegas, shares, self.frequency_error, eta)
        check_vibration(note, greatest, theta, self.vibration_limit, self.amplitude_limit)
        note.unchecked("амплітуди в точках між масами")


def _unit_deflection(i: int, k: int) -> str:
    return f"Переміщення маси {i} від одиничної сили на " + ("ній самій" if i == k else f"масі {k}")
