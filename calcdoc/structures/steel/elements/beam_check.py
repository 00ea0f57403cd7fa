"""A simply supported rolled beam under a uniform floor load: strength and stiffness."""

from calcdoc.fields import group, quantity
from calcdoc.formula import Value
from calcdoc.mechanics.beams import uniform_forces, uniform_moment
from calcdoc.note import Note
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.clauses import beams
from calcdoc.structures.steel.clauses.strength import elastic_modulus, present_section, yield_strength
from calcdoc.structures.steel.keys.members import Section, Steel, working_factor


class BeamCheck(Element):
    """Checks a given simply supported beam under a uniform floor load, after task 1 of the steel manual: bending and
    shear in the elastic range, and deflection. The load includes the beam's own weight, and a deck is taken to hold
    the compressed flange. `steel/beam-design` selects a section and covers lateral buckling and the supports.

    The manual takes the deflection as M·L²/(10·EI), which is 4 % short. The code takes the exact 5/48.
    """

    title = "Перевірка міцності та жорсткості сталевої балки"
    task = (
        "Потрібно перевірити міцність і жорсткість однопрольотної шарнірно обпертої балки перекриття, яка несе "
        "рівномірно розподілене навантаження. Власну вагу балки вважаємо врахованою в заданому навантаженні."
    )

    span: Value = quantity("L", "Проліт балки", "м", usual=(1, 24))
    spacing: Value = quantity("B", "Крок балок", "м", usual=(0.3, 12))
    service_load: Value = quantity(
        "p_e", "Експлуатаційне розрахункове навантаження", "кПа", usual=(0.2, 60), basis="characteristic"
    )
    design_load: Value = quantity("p_m", "Граничне розрахункове навантаження", "кПа", usual=(0.2, 80), basis="design")
    steel: Steel = group("Сталь", Steel)
    section: Section = group("Переріз", Section)
    deflection_limit: Value = quantity("n_u", "Граничний відносний прогин", usual=(0.001, 0.01), at_most=0.1)
    gamma_c: Value = working_factor()
    gamma_n: Value = reliability_factor()

    def calculate(self, note: Note) -> None:
        section, L, factors = self.section, self.span, beams.Factors(self.gamma_c, self.gamma_n)
        if self.service_load > self.design_load:
            note.warn("service_load", "експлуатаційне навантаження більше за граничне; перевірте, чи їх не переплутано")

        note.section("Навантаження та зусилля")
        q_e = note.step("q_e", self.spacing * self.service_load, "Експлуатаційне погонне навантаження")
        q_m = note.step("q_m", self.spacing * self.design_load, "Граничне погонне навантаження")
        M_e = note.step("M_e", uniform_moment(q_e, L), "Згинальний момент від експлуатаційного навантаження")
        M_m, Q_m = uniform_forces(note, q_m, L, ("M_m", "Q_m"))
        note.result(M_m, Q_m)

        note.section("Переріз і розрахунковий опір сталі")
        present_section(note, section, map(section.find, ("I_x", "W_x", "S_x", "t_w", "t_f", "t")))
        R_y = yield_strength(note, self.steel, section.product, section.thickness)

        note.section("Перевірка міцності")
        beams.check_bending(note, M_m, section, R_y, factors)
        beams.check_shear(note, Q_m, section, R_y, factors)

        note.section("Перевірка жорсткості")
        stiffness = elastic_modulus(self.steel), section.figure("I_x")
        note.result(beams.check_deflection(note, M_e, L, stiffness, self.deflection_limit, factors))
        note.unchecked(
            "загальну стійкість балки (стиснутий пояс вважаємо розкріпленим настилом)",
            "місцеву стійкість стінки та полиць",
            "опорні вузли",
        )
        if section.name and section.name.shape in ("channel", "angle") and not section.name.is_pair:
            note.unchecked("кручення та косий згин, які виникають у несиметричному перерізі")
