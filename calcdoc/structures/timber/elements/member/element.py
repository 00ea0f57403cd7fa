"""A straight beam, post or tie of solid or glued timber."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, quantity
from calcdoc.formula import Expr, Value, amount, total
from calcdoc.mechanics.beams import uniform_forces
from calcdoc.mechanics.deflections import uniform_deflection
from calcdoc.note import Note
from calcdoc.structures.element import Element
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, modification_factor, sizes
from calcdoc.structures.timber.clauses import loads, stability, strength
from calcdoc.structures.timber.clauses.deflection import Serviceability, check_deflections, deflection_limits
from calcdoc.structures.timber.clauses.loads import Governing
from calcdoc.structures.timber.clauses.material import Material, bending_strength, settled, unit_weight
from calcdoc.structures.timber.clauses.sizes import Size, usual_first
from calcdoc.structures.timber.clauses.stability import BRACE
from calcdoc.structures.timber.clauses.strength import LARGER, Rectangle, stress
from calcdoc.structures.timber.drawings.beams import post
from calcdoc.structures.timber.drawings.sections import timber_section
from calcdoc.structures.timber.elements.member.axial import Bent, check_compression, check_tension

_KINDS = {"beam": "балка", "post": "стояк", "tie": "розтягнутий стержень"}
_SUPPORTS = {
    "pinned": "шарніри на обох кінцях",
    "cantilever": "консоль",
    "fixed-pinned": "защемлення та шарнір",
    "fixed": "защемлення на обох кінцях",
}
_LENGTH_FACTORS = {"pinned": "1", "cantilever": "2,2", "fixed-pinned": "0,8", "fixed": "0,65"}
_DEEPEST_RATIO, _DEEPEST_GLULAM = 8, 1850


class Lateral(NamedTuple):
    """The characteristic line loads across the member, and the forces from their design value.

    `lasting` is the permanent load, where it needs a check of its own beside the combination with the given forces.
    """

    g: Value
    p: Value
    M: Value
    V: Value
    k_mod: Value
    lasting: Governing | None


class Member(keys.BeamKeys, Element):
    """A straight beam, post or tie of rectangular section, solid or glulam, by EN 1995-1-1.

    It carries any of a uniform load across it (on an area with `spacing`, or along its length), a design
    compression or tension, and a design moment that is constant along it. The checks follow from the loads:
    bending, lateral buckling, buckling about both axes or tension with bending, shear, bearing of a simply
    supported beam, and deflection from the uniform load with shear and creep. A `beam` carries its own weight; a
    `post` or a `tie` does not, so include it in the loads. A uniform load needs pinned ends or a cantilever.
    `weakening` is the share of the section that holes take from a member in tension. The section is the lightest
    that passes by both methods; one that is flat, or over eight times as deep as wide, is the last resort.

    The given force and moment act for `load_duration`. Where the permanent part of the uniform load is the worse
    alone, given its lower k_mod, it is checked too. The load is taken on the compressed edge. Between its ends the
    member is free to move sideways unless `bracing_spacing` or `braced` says otherwise. `method: code` differs only
    for glulam, whose critical bending stress it takes from formula (6.31) rather than (6.32).
    """

    title = "Розрахунок дерев’яного елемента"
    task = "Потрібно перевірити за граничними станами прямолінійний дерев’яний елемент прямокутного перерізу."

    kind: str = choice("Вид елемента", _KINDS, default="beam")
    length: Value = quantity("l", "Довжина (проліт)", "м", usual=(0.5, 20))
    supports: str = choice("Закріплення кінців", _SUPPORTS, default="pinned")
    spacing: Value | None = quantity("B", "Ширина вантажної смуги", "м", default=None, usual=(0.3, 8))
    permanent_load: Value | None = quantity(
        "g_k",
        "Характеристичне постійне навантаження",
        "кН/м²",
        default=None,
        usual=(0, 10),
        sign="non-negative",
        basis="characteristic",
    )
    live_load: Value | None = quantity(
        "p_k",
        "Характеристичне змінне навантаження",
        "кН/м²",
        default=None,
        usual=(0, 15),
        sign="non-negative",
        basis="characteristic",
    )
    permanent_line_load: Value | None = quantity(
        "g_l,k",
        "Характеристичне постійне погонне навантаження",
        "кН/м",
        default=None,
        sign="non-negative",
        basis="characteristic",
    )
    live_line_load: Value | None = quantity(
        "p_l,k",
        "Характеристичне змінне погонне навантаження",
        "кН/м",
        default=None,
        sign="non-negative",
        basis="characteristic",
    )
    compression: Value | None = quantity(
        "N_d", "Розрахункова стискальна сила", "кН", default=None, usual=(1, 3000), basis="design"
    )
    tension: Value | None = quantity(
        "N_t,d", "Розрахункова розтягувальна сила", "кН", default=None, usual=(1, 3000), basis="design"
    )
    weakening: Value | None = quantity(
        "r_0", "Частка перерізу, ослаблена отворами", default=None, usual=(0, 0.4), sign="non-negative", at_most=0.5
    )
    moment: Value | None = quantity(
        "M_0", "Заданий розрахунковий момент", "кН·м", default=None, usual=(0.05, 1000), basis="design"
    )
    timber: Timber = keys.timber_class()
    service_class: str = keys.service()
    load_duration: str = keys.duration("Найкоротша дія в сполученні", "medium")
    width: Value | None = quantity("b", "Ширина перерізу", "мм", usual=(30, 400), auto=True)
    depth: Value | None = quantity("h", "Висота перерізу", "мм", usual=(50, 2000), auto=True)
    lamination: Value = keys.board_layer()
    length_factor: Value | None = quantity("mu", "Коефіцієнт розрахункової довжини", default=None, usual=(0.5, 2.5))
    braced: bool = flag("Розкріплення з площини по всій довжині")
    bracing_spacing: Value | None = quantity("l_1", "Відстань між розкріпленнями з площини", "м", default=None)
    bearing: Value = quantity("l_b", "Довжина спирання", "мм", default="100 мм", usual=(40, 500))
    camber: Value | None = keys.precamber()
    psi_2: Value = keys.lasting_share("0,3")

    @property
    def has_lateral_load(self) -> bool:
        given = self.permanent_load, self.live_load, self.permanent_line_load, self.live_line_load
        return self.kind == "beam" or any(given)

    @property
    def has_bearing(self) -> bool:
        return self.kind == "beam" and self.supports == "pinned"

    def verify(self) -> None:
        if (self.permanent_load or self.live_load) and self.spacing is None:
            raise CalculationError("до навантаження на 1 м² додайте вантажну смугу, наприклад «spacing: 0,6 м»")
        if self.kind == "post" and self.compression is None:
            raise CalculationError("для стояка задайте стискальну силу, наприклад «compression: 80 кН»", "kind")
        if self.kind == "tie" and self.tension is None:
            raise CalculationError("задайте розтягувальну силу, наприклад «tension: 80 кН»", "kind")
        if self.compression and self.tension:
            raise CalculationError("задайте або стискальну силу (compression), або розтягувальну", "tension")
        if self.weakening and self.tension is None:
            raise CalculationError("ослаблення враховуємо лише в розтягнутому елементі (tension)", "weakening")
        if self.has_lateral_load and self.supports not in ("pinned", "cantilever"):
            raise CalculationError(
                "поперечне навантаження можливе лише для схем pinned і cantilever; для стояка додайте «kind: post»",
                "supports",
            )
        if self.bracing_spacing and (self.braced or self.bracing_spacing > self.length):
            words = "задайте або braced, або відстань між розкріпленнями, не більшу за довжину елемента"
            raise CalculationError(words, "bracing_spacing")
        if self.has_bearing and self.bearing >= self.length / 2:
            raise CalculationError("довжина спирання має бути меншою за половину прольоту", "bearing")
        if self.timber.is_glulam:
            keys.verify_laminations(self.depth, self.lamination)

    def unused(self) -> set[str]:
        idle = set() if self.has_lateral_load else {"gamma_G", "gamma_Q", "psi_2"}
        idle |= set() if self.has_bearing else {"bearing"}
        return idle | (set() if self.timber.is_glulam else {"lamination"})

    def calculate(self, note: Note) -> None:
        holes = "" if self.weakening else " й отворами"
        note.unchecked(f"з’єднання, ослаблення перерізу врубками{holes} та вогнестійкість")
        if self.kind == "beam":
            note.unchecked("хиткість (коливання) перекриття")
        if self.compression or self.tension:
            note.unchecked("дію самої лише постійної частини поздовжньої сили та граничну гнучкість")
        if self.has_lateral_load and (self.compression or self.moment):
            note.unchecked("приріст прогину від поздовжньої сили та заданого моменту")
        note.select(self.options(), self.check_member)

    def options(self) -> list[Size]:
        is_glulam, t = self.timber.is_glulam, self.lamination.to("мм")
        laminated = [amount(round(n * t, 3), "мм") for n in range(3, max(4, int(_DEEPEST_GLULAM / t)))]
        widths = [self.width] if self.width else sizes("glulam_width" if is_glulam else "sawn_width")
        depths = [self.depth] if self.depth else laminated if is_glulam else sizes("sawn_depth")
        return usual_first((Size(b, h) for b in widths for h in depths), lambda ratio: 0.95 <= ratio <= _DEEPEST_RATIO)

    def check_member(self, note: Note, size: Size) -> None:
        note.section("Переріз")
        section = Rectangle(
            settled(note, "b", size.b, "Прийнята ширина перерізу"),
            settled(note, "h", size.h, "Прийнята висота перерізу"),
        )
        note.adopt("section", "Переріз", f"{section}, {self.timber}")
        lamination = self.lamination.to("мм") if self.timber.is_glulam else None
        picture = timber_section(size.b.to("мм"), size.h.to("мм"), lamination)
        note.figure("section", picture, "Переріз елемента", lead="Розміри перерізу наведено в міліметрах")

        note.section("Навантаження та зусилля")
        lateral, axial = None, self.compression or self.tension
        if self.has_lateral_load:
            lateral = self.lateral_load(note, section)
        elif axial:
            picture = post(self.length, axial, self.supports, is_pulled=bool(self.tension))
            note.figure("scheme", picture, "Розрахункова схема", lead="Поперечного навантаження елемент не несе")
        M = lateral.M if lateral else self.moment
        if lateral and self.moment:
            M = note.step("M_d", lateral.M + self.moment, "Повний згинальний момент")
        k_mod = lateral.k_mod if lateral else modification_factor(self.service_class, self.load_duration)
        material = Material(self.timber, k_mod)
        bent = None if M is None else self.bending(note, section, material, M)
        self.axial(note, section, material, bent)
        if lateral and bent:
            V = lateral.V
            if lateral.lasting:
                material, V = self.permanent_alone(note, lateral, lateral.lasting, bent)
            self.at_supports(note, section, material, V)
            self.stiffness(note, section, lateral)

    def line_load(self, on_area: Value | None, on_line: Value | None) -> list[Expr]:
        spread = [on_area * self.spacing] if on_area and self.spacing else []
        return [*spread, *([on_line] if on_line else [])]

    def lateral_load(self, note: Note, section: Rectangle) -> Lateral:
        l, permanent = self.length, self.line_load(self.permanent_load, self.permanent_line_load)
        if self.kind == "beam":
            permanent.append(note.step("g_self", section.b * section.h * unit_weight(note, self.timber), "Власна вага"))
        none = [amount("0 кН/м")]
        g = note.step("g_l", total(permanent or none), "Постійне погонне навантаження")
        p = note.step(
            "p_l", total(self.line_load(self.live_load, self.live_line_load) or none), "Змінне погонне навантаження"
        )
        conditions = self.service_class, self.load_duration
        load = loads.governing_load(note, self.gamma_G * g + self.gamma_Q * p, self.gamma_G * g, *conditions)
        q, k_mod, lasting = load.q, load.k_mod, None
        if load.is_permanent and (self.compression or self.tension or self.moment):
            note.text("Проте задані зусилля діють разом із повним навантаженням, тому перевіряємо обидва сполучення.")
            q, k_mod, lasting = load.full, modification_factor(*conditions), load
        M, V = uniform_forces(note, q, l, is_cantilever=self.supports != "pinned")
        note.result(M, V)
        return Lateral(g, p, M, V, k_mod, lasting)

    def bending(self, note: Note, section: Rectangle, material: Material, M: Value) -> Bent:
        note.section("Перевірка при згині")
        f_m = bending_strength(note, self.timber, material.strength(note, "f_m"), section.h)
        sigma_m = stress(note, "sigma_m,d", M / section.modulus(note), "Напруження згину")
        note.check("bending", sigma_m <= f_m, "Міцність при згині", advice=LARGER)
        if k_crit := self.lateral_factor(note, section):
            with note.units("Н", "мм"):
                name = "Стійкість плоскої форми згину"
                note.check("stability", sigma_m / (k_crit * f_m) <= 1, name, advice=BRACE, source=stability.BEAMS)
        return Bent(sigma_m, f_m, k_crit, M)

    def axial(self, note: Note, section: Rectangle, material: Material, bent: Bent | None) -> None:
        combined = " зі згином" if bent else ""
        if self.tension:
            note.section(f"Перевірка при розтягу{combined}")
            check_tension(note, self.tension, section, self.weakening, material, bent)
        elif self.compression:
            note.section(f"Перевірка при стиску{combined}")
            meaning = f"коефіцієнт розрахункової довжини ({_SUPPORTS[self.supports]})"
            mu = self.length_factor or amount(_LENGTH_FACTORS[self.supports]).named("mu", meaning)
            with note.units("Н", "мм"):
                l_y = note.step("l_ef,y", mu * self.length, "Розрахункова довжина відносно осі $y$")
                phrase = "Розрахункова довжина відносно осі $z$"
                l_z = None if self.braced else note.step("l_ef,z", self.bracing_spacing or l_y, phrase)
            check_compression(note, self.compression, section, material, l_y, l_z, bent)

    def permanent_alone(self, note: Note, lateral: Lateral, load: Governing, bent: Bent) -> tuple[Material, Value]:
        """The combination without the given forces. It also governs at the supports, so its shear is returned."""
        note.section("Перевірка на саме лише постійне навантаження")
        case = "за постійної дії"
        M = note.step("M_G", lateral.M * load.q / load.full, "Згинальний момент від постійного навантаження")
        V = note.step("V_G", lateral.V * load.q / load.full, "Поперечна сила від постійного навантаження")
        M_full = bent.M * (1 - self.weakening) if self.weakening else bent.M
        sigma = stress(note, "sigma_m,G", bent.sigma * M / M_full, "Напруження згину від постійного навантаження")
        f_m = stress(note, "f_m,G", bent.f * load.k_mod / lateral.k_mod, f"Міцність при згині {case}")
        with note.units("Н", "мм"):
            ratio = sigma / (bent.k_crit * f_m if bent.k_crit else f_m)
            note.check("permanent-bending", ratio <= 1, f"Несуча здатність при згині {case}", advice=LARGER)
        return Material(self.timber, load.k_mod, ",G", case), V

    def lateral_factor(self, note: Note, section: Rectangle) -> Value | None:
        if self.braced:
            note.text("Стиснуту грань розкріплено по всій довжині, тому плоска форма згину стійка.")
            return None
        length: Expr = self.bracing_spacing or self.length
        if self.supports == "cantilever" and self.moment and not self.bracing_spacing:
            length = 2 * length
        elif not self.bracing_spacing and not self.moment:
            length = (0.9 if self.supports == "pinned" else 0.5) * length
        with note.units("Н", "мм"):
            length = length + 2 * section.h if self.has_lateral_load else length
            l_ef = note.step("l_ef,m", length, "Розрахункова довжина при згині", source=stability.BEAMS)
        return stability.lateral_factor(note, self.timber, section, l_ef)

    def at_supports(self, note: Note, section: Rectangle, material: Material, V: Value) -> None:
        note.section("Перевірка міцності на опорі")
        strength.check_shear(note, V, section, material.strength(note, "f_v"))
        if self.has_bearing:
            f_c90 = material.strength(note, "f_c90")
            note.text("Торець балки вважаємо розташованим урівень з опорою.")
            sigma = strength.bearing_stress(note, V, section.b, self.bearing, 1)
            k_c90 = strength.bearing_factor(self.timber, self.bearing, self.length, section.h)
            strength.check_bearing(note, sigma, k_c90, f_c90)

    def stiffness(self, note: Note, section: Rectangle, lateral: Lateral) -> None:
        note.section("Перевірка жорсткості")
        l, E, G, I = self.length, self.timber.E_mean, self.timber.G_mean, section.inertia(note)
        is_span = self.supports == "pinned"

        def deflection(name: str, q: Value, load: str) -> Value:
            bending = uniform_deflection("pinned" if is_span else "cantilever", q, l, E * I, None)
            shear = 1.2 * q * l**2 / ((8 if is_span else 2) * G * section.b * section.h)
            with note.units("Н", "мм"):
                if not q.number:
                    return note.step(name, amount("0 мм"), f"Миттєвий прогин від {load} навантаження")
                return note.step(name, bending + shear, f"Миттєвий прогин від {load} навантаження з урахуванням зсуву")

        w_G, w_Q = deflection("w_inst,G", lateral.g, "постійного"), deflection("w_inst,Q", lateral.p, "змінного")
        scheme, advice = "span" if is_span else "cantilever", "збільшити висоту перерізу"
        terms = Serviceability(l, self.service_class, self.psi_2, self.given_limits, advice, self.camber, scheme)
        note.result(check_deflections(note, w_G, w_Q, terms, deflection_limits(note, terms)))
