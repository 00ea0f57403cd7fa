"""A single-span beam with distributed mass: its frequencies, and its response to a harmonic force."""

from collections.abc import Callable, Sequence
from functools import partial

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, count, group, quantity
from calcdoc.formula import Expr, Value, amount, sqrt, total
from calcdoc.mechanics import deflections
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.dynamics import keys
from calcdoc.structures.dynamics.clauses.basics import GRAVITY, by_mode, cyclic_frequency, formula, period, unrounded
from calcdoc.structures.dynamics.clauses.damping import design_amplitude, losses
from calcdoc.structures.dynamics.clauses.harmonic import check_undamped_modes, force_amplitude, forcing_frequency
from calcdoc.structures.dynamics.clauses.limits import check_vibration
from calcdoc.structures.dynamics.clauses.members import bending_stiffness, uniform_weight
from calcdoc.structures.dynamics.drawings.vibration import BeamLine, beam_scheme, beam_shapes
from calcdoc.structures.dynamics.elements.distributed_beam import beam_functions
from calcdoc.structures.dynamics.keys import Harmonic, Member
from calcdoc.structures.element import Element

_USUAL_MODES = 5
_MOST_MODES = 15
_WORKED_MODES = 5
_NODE = 1e-6
_NOTABLE_ERROR = 0.05


class DistributedBeam(keys.ResponseKeys, Element):
    """Frequencies and modes of a beam with distributed mass, for four end conditions, and its steady amplitude under
    a harmonic force anywhere on the span, as a sum over the modes (concrete lectures, section 4.7 and appendix К).

    The beam functions have a mean square of 1, so the sum tends to the static deflection as the forcing frequency
    tends to zero; the note shows that control. Five modes are taken, or three past the forcing frequency, unless
    `modes` fixes their number. The amplitude is found at `point`, or else where it is greatest.

    The beam is prismatic and slender: shear deformation, rotary inertia and the mass of the machine are left out. A
    forcing frequency within `frequency_error` of a natural one fails a check; where the two coincide, the note ends
    there. The sum is undamped, but a limit is compared with the greatest damped amplitude that the natural
    frequencies give as they move together through their zones. If the control misses the static deflection by over
    5 %, the difference is added to that amplitude. `method: code` changes nothing.
    """

    title = "Коливання балки з розподіленою масою"
    task = "Потрібно визначити параметри коливань балки сталого перерізу, маса якої рівномірно розподілена по довжині."
    example = "dynamics/clamped-beam"

    scheme: str = choice("Розрахункова схема", deflections.SCHEMES)
    span: Value = quantity("l", "Довжина балки", "м", usual=(0.3, 100))
    section: Member = group("Переріз", Member)
    concrete: Concrete | None = concrete_class(default=None)
    elastic_modulus: Value | None = keys.modulus_key()
    self_weight: bool = keys.self_weight_key()
    permanent_load: Value | None = keys.uniform_weight_key()
    modes: Value | None = count("n_m", "Кількість форм коливань", 1, _MOST_MODES, auto=True)
    harmonic: Harmonic | None = group("Гармонічне навантаження", Harmonic, default=None)
    position: Value | None = quantity("a", "Відстань від лівого кінця до сили", "м", default=None)
    point: Value | None = quantity("x", "Відстань до перерізу, де шукаємо амплітуду", "м", default=None)

    def verify(self) -> None:
        for key in ("position", "point", "vibration_limit", "amplitude_limit"):
            if getattr(self, key) is not None and self.harmonic is None:
                raise CalculationError("цей ключ має сенс лише разом із навантаженням (harmonic)", key)
        for key in ("position", "point"):
            x = getattr(self, key)
            if x is not None and (x > self.span or (x >= self.span and self.scheme != "cantilever")):
                raise CalculationError(f"переріз має лежати в межах балки завдовжки {self.span} і не на опорі", key)

    def unused(self) -> set[str]:
        unused = set() if self.has_limit else {"structure", "loss_factor"}
        return unused | (set() if self.harmonic else {"frequency_error"})

    def calculate(self, note: Note) -> None:
        l = self.span.to("м")
        beam = BeamLine([0, l], deflections.ENDS[self.scheme])
        at = self.position.to("м") if self.position else l if self.scheme == "cantilever" else l / 2
        picture = beam_scheme(beam, forces=[(at, "$P$ sin θ$t$")] if self.harmonic else [], spread="$m$")
        lead = "Балку вважаємо пружним стержнем із погонною масою $m$; розміри на схемі – у міліметрах"
        note.figure("scheme", picture, "Динамічна розрахункова схема", lead=lead)

        note.section("Жорсткість і маса")
        EI = bending_stiffness(note, self.section, self.elastic_modulus, self.concrete)
        q = uniform_weight(note, self.section, self.concrete, self.permanent_load, self_weight=self.self_weight)
        if q is None:
            raise CalculationError("балка не має маси: задайте розподілену вагу (permanent_load)", "self_weight")
        m = note.step("m", q / GRAVITY, "Погонна маса")
        theta = forcing_frequency(note, self.harmonic) if self.harmonic else None

        note.section("Частоти і форми власних коливань")
        roots, omegas = self.frequencies(note, EI, m, theta)
        note.result(*omegas[:3])
        beam_functions.state_shape(note, self.scheme)
        shapes = [beam_functions.shape(self.scheme, i) for i in range(1, len(roots) + 1)]
        lines = [
            (f"{omega:=}", partial(_along, U, l)) for omega, U in zip(omegas[:_WORKED_MODES], shapes, strict=False)
        ]
        lead = "Кожна наступна форма має на один вузол більше"
        note.figure("modes", beam_shapes(beam, lines), "Форми власних коливань", lead=lead)
        if theta is not None:
            self.response(note, EI, m, theta, roots, omegas)
        note.unchecked("міцність і витривалість балки", "вплив зсуву та інерції повороту перерізів на вищі частоти")

    def mode_count(self, EI: Value, m: Value, theta: Value | None) -> int:
        if self.modes is not None:
            return int(self.modes.number)
        if theta is None:
            return _USUAL_MODES
        k = sqrt(theta * self.span**2 / sqrt(EI / m)).to("")
        below = sum(beam_functions.root(self.scheme, i) < k for i in range(1, _MOST_MODES + 1))
        return min(max(_USUAL_MODES, below + 3), _MOST_MODES)

    def frequencies(self, note: Note, EI: Value, m: Value, theta: Value | None) -> tuple[list[Value], list[Value]]:
        note.text(
            "Межові умови дають частотне рівняння для $k = lambda*l$, де $lambda$ – характеристичне число форми",
            beam_functions.APPENDIX,
        )
        roots, omegas = [], []
        rows: list[TableRow] = []
        for i in range(1, self.mode_count(EI, m, theta) + 1):
            equation = beam_functions.frequency_equation(self.scheme) if i == 1 else None
            phrase = "Найменше додатне значення $k$" if i == 1 else f"Корінь {i} частотного рівняння"
            k = note.found(f"k_{i}", beam_functions.root(self.scheme, i), "", phrase, root_of=equation, quiet=i > 1)
            omega = note.step(
                f"omega_{i}",
                (k / self.span) ** 2 * sqrt(EI / m),
                f"Кругова частота {by_mode(i)}",
                source=formula("4.54") if i == 1 else None,
                quiet=i > _WORKED_MODES,
            )
            roots.append(k)
            omegas.append(omega)
        for i, (k, omega) in enumerate(zip(roots, omegas, strict=True), 1):
            rows.append(
                [str(i), k, omega, period(note, omega, i, quiet=i > 1), cyclic_frequency(note, omega, i, quiet=i > 1)]
            )
        head = ("Форма $i$", "$k_i$", "$omega_i$, 1/с", "$T_i$, с", "$f_i$, Гц")
        note.table("Частоти й періоди власних коливань", head, rows, lead="Зводимо результати за всіма формами")
        return roots, omegas

    def response(self, note: Note, EI: Value, m: Value, theta: Value, roots: list[Value], omegas: list[Value]) -> None:
        assert self.harmonic is not None
        l = self.span
        note.section("Вимушені коливання")
        P = force_amplitude(note, self.harmonic, theta, None)
        note.require(
            "enough_modes",
            theta <= omegas[-1],
            "Достатня кількість форм",
            yes="враховано всі форми з частотами, нижчими за частоту збурення",
            advice=f"врахувати більше форм коливань (modes, до {_MOST_MODES})",
        )
        check_undamped_modes(note, theta, omegas, self.frequency_error)
        a = self.position or note.step("a", l if self.scheme == "cantilever" else l / 2, "Відстань до сили")
        xi_0 = note.step("xi_0", a / l, "Відносна координата сили")
        if self.point is not None:
            x, xi = self.point, note.step("xi", self.point / l, "Відносна координата перерізу")
        else:
            share = self.greatest_at(xi_0.to(""), theta, omegas)
            note.text("Переріз із найбільшою амплітудою знаходимо перебором із кроком у соту частку довжини.")
            xi = note.accept("xi", amount(share), "Відносна координата перерізу")
            x = a if xi.equals(xi_0) else note.step("x", xi * l, "Відстань до цього перерізу")

        note.section("Сума за формами коливань")
        terms = self.modal_terms(note, P, m, theta, roots, omegas, xi_0, xi)
        amplitude = note.step(
            "y_max", abs(total(y for _, y in terms)), "Амплітуда коливань у перерізі", unit="мм", source=formula("4.58")
        )
        note.result(amplitude)
        delta = note.step("delta", deflections.influence(self.scheme, l, EI, x, a), "Прогин від одиничної сили")
        static = note.step("y_st", P * delta, "Прогин у тому самому перерізі від статичної дії сили", unit="мм")
        phrase = "Для контролю – сума за формами при $theta = 0$"
        modal = note.step("y_st,sum", total(y for y, _ in terms), phrase, unit="мм")
        is_truncated = abs(modal / static - 1) > _NOTABLE_ERROR
        if is_truncated:
            note.remark("Сума відрізняється від статичного прогину більш ніж на 5 %: варто врахувати більше форм.")
        note.result(note.step("mu", amplitude / static, "Коефіцієнт динамічності за прогином"))
        if self.has_limit:
            eta = losses(self, self.concrete, self.section)
            shares = self.static_shares(P / (m * l), xi_0, omegas)
            amplitude = design_amplitude(note, theta, omegas, shares, self.frequency_error, eta)
            if is_truncated:
                phrase = "Розрахункова амплітуда разом зі статичним внеском неврахованих форм"
                amplitude = note.step("a_d,sum", amplitude + abs(static - modal), phrase, unit="мм")
        check_vibration(note, amplitude, theta, self.vibration_limit, self.amplitude_limit)
        note.unchecked("вплив маси самої машини на частоти")
        if self.point is not None:
            note.unchecked("амплітуди в інших перерізах")

    def static_shares(self, acceleration: Expr, xi_0: Value, omegas: Sequence[Value]) -> list[list[float]]:
        """At `point`, or else at each hundredth of the span: what each mode adds to the deflection, in millimetres."""
        shapes = [beam_functions.shape(self.scheme, i) for i in range(1, len(omegas) + 1)]
        sizes = [U(xi_0.to("")) * unrounded(acceleration / w**2, "мм") for U, w in zip(shapes, omegas, strict=True)]
        points = [(self.point / self.span).to("")] if self.point else [j / 100 for j in range(101)]
        return [[size * U(xi) for size, U in zip(sizes, shapes, strict=True)] for xi in points]

    def greatest_at(self, xi_0: float, theta: Value, omegas: Sequence[Value]) -> float:
        shapes = [beam_functions.shape(self.scheme, i) for i in range(1, len(omegas) + 1)]
        weights = [U(xi_0) / (omega**2 - theta**2).to("1/с²") for U, omega in zip(shapes, omegas, strict=True)]
        sizes = [abs(sum(w * U(j / 100) for w, U in zip(weights, shapes, strict=True))) for j in range(101)]
        return next(j for j, size in enumerate(sizes) if size >= max(sizes) * (1 - 1e-9)) / 100

    def modal_terms(
        self,
        note: Note,
        P: Value,
        m: Value,
        theta: Value,
        roots: list[Value],
        omegas: list[Value],
        xi_0: Value,
        xi: Value,
    ) -> list[tuple[Value, Value]]:
        """The static and the dynamic share of each mode that has no node at either point."""
        terms = []
        rows: list[TableRow] = []
        for i, (k, omega) in enumerate(zip(roots, omegas, strict=True), 1):
            line, quiet = beam_functions.shape(self.scheme, i), i > _WORKED_MODES
            if i > 1 and min(abs(line(point.to(""))) for point in (xi_0, xi)) < _NODE:
                if not quiet:
                    where = "під силою" if abs(line(xi_0.to(""))) < _NODE else "в цьому перерізі"
                    note.text(f"Форма {i} має вузол {where}, тому її внесок дорівнює нулю.")
                rows.append([str(i), "–", "–", "0", "0"])
                continue
            function = beam_functions.beam_function(note, self.scheme, i, k, quiet=quiet)
            U = U_P = note.step(f"U_{i}", function.at(xi), f"Ордината форми {i} у перерізі", quiet=quiet)
            if not xi.equals(xi_0):
                U_P = note.step(f"U_{i},P", function.at(xi_0), f"Ордината форми {i} під силою", quiet=quiet)
            share = P * (U**2 if U is U_P else U * U_P) / (m * self.span * omega**2)
            static = note.step(f"y_st,{i}", share, f"Внесок форми {i} у статичний прогин", unit="мм", quiet=quiet)
            phrase = f"Внесок форми {i} в амплітуду"
            dynamic = note.step(f"y_{i}", static / (1 - (theta / omega) ** 2), phrase, unit="мм", quiet=quiet)
            terms.append((static, dynamic))
            rows.append([str(i), U_P, U, static, dynamic])
        head = ("Форма $i$", "$U_i$ під силою", "$U_i$ у перерізі", "$y_st,i$, мм", "$y_i$, мм")
        note.table("Внески форм коливань", head, rows, lead="Зводимо внески всіх форм")
        return terms


def _along(shape: Callable[[float], float], length: float, x: float) -> float:
    return shape(x / length)
