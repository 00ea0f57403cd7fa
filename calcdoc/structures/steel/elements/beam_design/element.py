"""A simply supported rolled I-beam: its section, its stability and its support."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.errors import CalculationError, KeyPath
from calcdoc.fields import choice, count, flag, group, quantity
from calcdoc.fields.model import Filled
from calcdoc.formula import Expr, Value, amount
from calcdoc.mechanics.beams import uniform_forces, uniform_moment
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, SP_STEEL, STEEL_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.floor import live_factor
from calcdoc.structures.loads.keys.floor import live_load_factor_key
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.clauses import beams, sections, strength
from calcdoc.structures.steel.clauses.eccentric import area_ratio
from calcdoc.structures.steel.clauses.lateral_buckling import APPENDIX, CLOSER, Loading, beam_buckling_factor
from calcdoc.structures.steel.elements.beam_design.beam_supports import End, Support, design_support
from calcdoc.structures.steel.keys import members as keys
from calcdoc.structures.steel.keys.members import Section, Steel
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

_LESSON = STEEL_MANUAL.at("заняття 3")
_PLASTIC = "Коефіцієнт, що враховує пластичні деформації"
_FLAT_FACTOR = amount("1,12").named("c_1", f"{_PLASTIC}, для прокатних двотаврів", BASICS_MANUAL.at("п. 2.3"))
_UNIT_WEIGHT = amount("78,5 кН/м³").named("gamma_st", "питома вага сталі").marked("characteristic")
_WEIGHT_FACTOR = amount("1,05").named("gamma_f,b", "коефіцієнт надійності для власної ваги балки").marked("factor")
_LOAD_KEYS = ("permanent_load", "permanent_design_load", "permanent_load_factor", "live_load", "live_load_factor")
_FORCE_KEYS = ("shear", "service_moment", "load_factor", "load_pattern")
_PLASTIC_FACTOR = Departure(
    "коефіцієнт пластичних деформацій залежить від відношення площ полиці та стінки", SP_STEEL.at("табл. Е.1")
)


class Forces(NamedTuple):
    """With γ_n included."""

    M_e: Value
    M_m: Value
    Q_m: Value


class BeamDesign(Element):
    """Selects the lightest rolled I-beam of a `catalogue`, or checks a given one, after lesson 3 of the steel manual
    and section 2.3 of the basics manual. The beam is simply supported. Give either the floor loads with `spacing`, or
    `moment` and `shear`, which are taken to act at midspan and at the support. The factors γ_n go into the forces.
    The permanent load is taken to include the beam's own weight, unless `add_self_weight` is true. The live
    load's factor, unless given, is 1.2 from 2 kPa and 1.3 below.

    A deck holds the compressed flange unless `lateral_restraints` gives the number of evenly spaced restraints within
    the span; the lateral buckling check is elastic, so it leaves little to gain from `plastic`. `support` is
    `stiffener`, `bolts` or `friction`, or a mapping with that `type` and any sizes to be fixed. A section is selected
    only if its support passes too.

    The manuals take a flat plastic factor of 1.12 and a deflection of M·L²/(10·EI). The code reads the factor by the
    ratio of flange to web, takes 5/48, and reduces the shear capacity of bolts by 0.9. A selected beam passes both.
    """

    title = "Розрахунок прокатної сталевої балки"
    task = "Потрібно розрахувати однопрольотну шарнірно обперту балку з прокатного двотавра за міцністю та жорсткістю."

    span: Value = quantity("L", "Проліт балки", "м", usual=(1, 24))
    spacing: Value | None = quantity("B", "Крок балок", "м", default=None, usual=(0.3, 12))
    permanent_load: Value | None = quantity(
        "p_e", "Експлуатаційне постійне навантаження", "кПа", default=None, usual=(0.1, 30), basis="characteristic"
    )
    permanent_design_load: Value | None = quantity(
        "p_m", "Граничне постійне навантаження", "кПа", default=None, usual=(0.1, 40), basis="design"
    )
    permanent_load_factor: Value = quantity(
        "gamma_f,p", "Коефіцієнт надійності для постійного навантаження", default="1,1", usual=(1, 1.35), basis="factor"
    )
    live_load: Value | None = quantity(
        "g_e",
        "Характеристичне корисне навантаження",
        "кПа",
        default=None,
        usual=(0, 50),
        sign="non-negative",
        basis="characteristic",
    )
    live_load_factor: Value | None = live_load_factor_key("gamma_fm")
    add_self_weight: bool = flag("Додавати власну вагу балки", listed=False)
    moment: Value | None = quantity(
        "M", "Розрахунковий згинальний момент", "кН·м", default=None, usual=(1, 5000), basis="design"
    )
    shear: Value | None = quantity(
        "Q", "Розрахункова поперечна сила", "кН", default=None, usual=(1, 3000), basis="design"
    )
    service_moment: Value | None = quantity(
        "M_n", "Момент від експлуатаційного навантаження", "кН·м", default=None, usual=(1, 5000), basis="characteristic"
    )
    load_factor: Value = quantity(
        "gamma_f", "Середній коефіцієнт надійності за навантаженням", default="1,15", usual=(1, 1.5), basis="factor"
    )
    steel: Steel = group("Сталь", Steel)
    section: Section | None = group("Переріз", Section, default=None, auto=True)
    catalogue: str = keys.catalogue_key("i_beam", default="normal-i-beams")
    plastic: bool = flag("Ураховувати пластичні деформації")
    lateral_restraints: Value | None = count(
        "n_r", "Кількість закріплень стиснутого пояса в прольоті", 0, 30, default=None
    )
    load_pattern: str = choice(
        "Навантаження", {"uniform": "рівномірно розподілене", "point": "сила в середині прольоту"}, default="uniform"
    )
    loaded_flange: str = choice("Навантажений пояс", {"top": "верхній", "bottom": "нижній"}, default="top")
    deflection_limit: Value = quantity("n_u", "Граничний відносний прогин", usual=(0.001, 0.01), at_most=0.1)
    support: Support | None = group("Опорний вузол", Support, default=None)
    gamma_c: Value = keys.working_factor()
    gamma_n: Value = reliability_factor()
    gamma_n_service: Value = quantity(
        "gamma_n,e", "Коефіцієнт відповідальності для другої групи граничних станів", default="1", usual=(0.9, 1.1)
    )

    @property
    def gamma_fm(self) -> Value | None:
        if self.live_load is None or self.live_load_factor is not None:
            return self.live_load_factor
        factor = live_factor(self.live_load)
        return amount(factor.number).named("gamma_fm", factor.meaning).marked("factor")

    def filled(self, path: KeyPath = ()) -> Iterator[Filled]:
        """The live load's factor is listed among the given data even where it follows from the load."""
        return Element.filled(self.model_copy(update={"live_load_factor": self.gamma_fm}), path)

    def verify(self) -> None:
        is_loaded = self.exactly_one("spacing", "moment") == "spacing"
        for key in ("permanent_load", "live_load") if is_loaded else ("shear",):
            if getattr(self, key) is None:
                raise CalculationError(f"до ключа {'spacing' if is_loaded else 'moment'} додайте {key}", key)
        for key in _FORCE_KEYS if is_loaded else (*_LOAD_KEYS, "add_self_weight"):
            if key in self.model_fields_set:
                raise CalculationError(f"цей ключ задають лише разом із {'moment' if is_loaded else 'spacing'}", key)
        if self.section and self.section.shape not in (None, "i_beam"):
            raise CalculationError(
                "цей розрахунок охоплює двотаври; інші профілі перевіряє steel/beam-check", "section"
            )

    def unused(self) -> set[str]:
        idle = set(_FORCE_KEYS if self.spacing else _LOAD_KEYS)
        idle |= {"permanent_load_factor"} if self.permanent_design_load else set()
        idle |= {"load_factor"} if self.service_moment else set()
        idle |= {"load_pattern", "loaded_flange"} if self.lateral_restraints is None else set()
        idle |= {"loaded_flange"} if self.lateral_restraints and self.lateral_restraints > 1 else set()
        return idle | ({"catalogue"} if self.section else set())

    def calculate(self, note: Note) -> None:
        forces = None
        if not self.add_self_weight:
            note.section("Розрахункові зусилля")
            forces = self.given_forces(note) if self.moment else self.loaded_span(note, None)
        needed = None
        if self.section is None:
            note.section("Потрібні характеристики перерізу")
            with note.scope("first"):
                needed = "W_x", self.approximate(note, forces)
        note.section("Переріз і розрахунковий опір сталі")
        with note.units("кН", "см"):
            sections.settle_section(
                note, self.section, self.catalogue, lambda note, section: self.examine(note, section, forces), needed
            )
        note.unchecked("місцеву стійкість стінки та полиць", "місцеві напруження під зосередженими силами")

    def given_forces(self, note: Note) -> Forces:
        assert self.moment is not None and self.shear is not None
        note.text("Вважаємо, що найбільший момент діє в середині прольоту, а найбільша поперечна сила – на опорі.")
        service: Expr = self.service_moment or self.moment / self.load_factor
        return Forces(
            note.step("M_e", service * self.gamma_n_service, "Згинальний момент для перевірки жорсткості"),
            note.step("M_m", self.moment * self.gamma_n, "Згинальний момент для перевірки міцності"),
            note.step("Q_m", self.shear * self.gamma_n, "Поперечна сила для перевірки міцності"),
        )

    def line_loads(self, note: Note, g_b: Value | None) -> tuple[Value, Value]:
        B, p_e, g_e, gamma_fm = self.spacing, self.permanent_load, self.live_load, self.gamma_fm
        assert B is not None and p_e is not None and g_e is not None and gamma_fm is not None
        service = B * (p_e + g_e)
        design = B * ((self.permanent_design_load or self.permanent_load_factor * p_e) + gamma_fm * g_e)
        if g_b is not None:
            service, design = service + g_b, design + _WEIGHT_FACTOR * g_b
        return (
            note.step("q_e", service * self.gamma_n_service, "Експлуатаційне погонне навантаження", source=_LESSON),
            note.step("q_m", design * self.gamma_n, "Граничне погонне навантаження"),
        )

    def loaded_span(self, note: Note, section: Section | None) -> Forces:
        """With the weight of `section`, if there is one."""
        with note.units("кН", "м"):
            g_b = note.step("g_b", _UNIT_WEIGHT * section.figure("A"), "Погонна вага балки") if section else None
            if g_b is None:
                note.text("Власну вагу балки вважаємо врахованою в постійному навантаженні.")
            q_e, q_m = self.line_loads(note, g_b)
            M_e = note.step(
                "M_e", uniform_moment(q_e, self.span), "Згинальний момент від експлуатаційного навантаження"
            )
        return Forces(M_e, *uniform_forces(note, q_m, self.span, ("M_m", "Q_m")))

    def approximate(self, note: Note, forces: Forces | None) -> Value:
        L, E = self.span, strength.elastic_modulus(self.steel)
        if forces:
            M_e, M_m, _ = forces
        else:
            note.text("Спочатку знаходимо зусилля без власної ваги балки.")
            q_e, q_m = self.line_loads(note, None)
            M_e = note.step("M_e", uniform_moment(q_e, L), "Згинальний момент від експлуатаційного навантаження")
            M_m = note.step("M_m", uniform_moment(q_m, L), "Згинальний момент від граничного навантаження")
        R_y = strength.assumed_strength(note, self.steel, "shape")
        with note.units("кН", "см"):
            resistance = _FLAT_FACTOR * R_y if self.plastic else R_y
            W_req = note.step("W_req", M_m / (resistance * self.gamma_c), "Потрібний за міцністю момент опору")
            f_u = note.step("f_u", L * self.deflection_limit, "Граничний прогин")
            is_exact = note.by_code(beams.EXACT_DEFLECTION)
            needed = 5 * M_e * L**2 / (48 * E * f_u) if is_exact else M_e * L**2 / (10 * E * f_u)
            note.step("I_req", needed, "Потрібний за жорсткістю момент інерції")
        return W_req

    def examine(self, note: Note, section: Section, forces: Forces | None) -> None:
        names = ["I_x", "W_x", "S_x", "t_w", "t_f", *["A"] * self.add_self_weight]
        strength.present_section(note, section, map(section.find, names))
        R_y = strength.yield_strength(note, self.steel, section.product, section.thickness)
        if forces is None:
            note.section("Розрахункові зусилля з власною вагою балки")
            forces = self.loaded_span(note, section)
        (M_e, M_m, Q_m), factors = forces, beams.Factors(self.gamma_c)

        note.section("Перевірка міцності")
        if self.plastic:
            self.plastic_strength(note, section, forces, R_y)
        else:
            beams.check_bending(note, M_m, section, R_y, factors)
            beams.check_shear(note, Q_m, section, R_y, factors)
        self.lateral_stability(note, section, M_m, R_y)

        note.section("Перевірка жорсткості")
        stiffness = strength.elastic_modulus(self.steel), section.figure("I_x")
        if self.moment and self.load_pattern == "point":
            note.text("Прогин визначаємо як для розподіленого навантаження з тим самим моментом, що йде в запас.")
        note.result(M_m, Q_m, beams.check_deflection(note, M_e, self.span, stiffness, self.deflection_limit, factors))

        # A candidate that has failed already is not worth a support.
        if self.support is None or (self.section is None and note.part.failed):
            note.unchecked("опорні вузли")
        else:
            note.section("Опорний вузол")
            design_support(note, self.support, End(section, self.steel, Q_m, self.gamma_c))

    def plastic_strength(self, note: Note, section: Section, forces: Forces, R_y: Value) -> None:
        note.text("Навантаження вважаємо статичним, що дозволяє врахувати обмежені пластичні деформації.")
        c = _FLAT_FACTOR
        if note.by_code(_PLASTIC_FACTOR):
            curve = Curve(read_table("steel/plastic_factors").rows, "ratio", "c_x")
            c = curve.read(note, "c_x", area_ratio(note, section), _PLASTIC, key="section")
        sigma = note.step("sigma", forces.M_m / (c * section.figure("W_x")), "Нормальне напруження", unit="МПа")
        name = "Міцність за нормальними напруженнями"
        note.check("bending", sigma <= R_y * self.gamma_c, name, advice=beams.STRONGER)
        R_s = strength.shear_strength(note, R_y)
        stress = forces.Q_m * section.figure("S_x") / (section.figure("I_x") * section.figure("t_w"))
        tau = note.step("tau", stress, "Дотичне напруження на опорі", unit="МПа")
        note.check("shear", tau <= R_s * self.gamma_c, "Міцність за дотичними напруженнями", advice=beams.STRONGER)
        if self.moment:
            note.unchecked("спільну дію моменту й поперечної сили в одному перерізі")

    def lateral_stability(self, note: Note, section: Section, M: Value, R_y: Value) -> None:
        if (restraints := self.lateral_restraints) is None:
            note.unchecked("загальну стійкість балки (стиснутий пояс вважаємо розкріпленим настилом)")
            return
        note.section("Перевірка загальної стійкості")
        l_ef = note.step("l_ef", self.span / (restraints + 1), "Відстань між закріпленнями стиснутого пояса")
        loading = Loading(int(restraints.number), self.load_pattern, self.loaded_flange)
        phi_b = beam_buckling_factor(note, section, l_ef, R_y, strength.elastic_modulus(self.steel), loading)
        ratio = M / (phi_b * section.figure("W_x") * R_y * self.gamma_c)
        note.check("lateral_stability", ratio <= 1, "Загальна стійкість", advice=CLOSER, source=APPENDIX)
