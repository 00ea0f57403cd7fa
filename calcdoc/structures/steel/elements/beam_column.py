"""A solid steel member in compression with bending about its strong axis."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, group, quantity
from calcdoc.formula import Expr, Value, maximum, minimum, pi
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.clauses import buckling, eccentric, sections, slenderness
from calcdoc.structures.steel.clauses.beams import STRONGER
from calcdoc.structures.steel.clauses.lateral_buckling import Loading, beam_buckling_factor
from calcdoc.structures.steel.clauses.strength import elastic_modulus, present_section, yield_strength
from calcdoc.structures.steel.drawings.members import eccentric_member
from calcdoc.structures.steel.keys import members as keys
from calcdoc.structures.steel.keys.members import Section, Steel

_LEAST_M, _GREATEST_M, _LEAST_SLENDERNESS = 0.1, 20, 0.5


class BeamColumn(Element):
    """Checks an I-section or a hollow section in compression with bending about its x axis, or selects the lightest of
    a `catalogue`, after task 3 of the steel manual. The shape factor η and the buckling factor φ_e are interpolated
    in the note, and φ_e is kept within φ of `curve`. Where the code's table of φ_e ends (an effective eccentricity
    above 20, or a reduced slenderness under 0.5) the member is checked for elastic strength instead; in the first
    case its moment is amplified for deflection, so that a greater moment never makes a slender member pass. A moment
    too slight for the tables is replaced by the least that they cover, a relative eccentricity of 0.1, and the note
    says so. A flange under a quarter of the web takes η for a quarter, as in the manual.

    The manual stops at the plane of the moment. Unless `out_of_plane` is false, the note also checks the other plane
    by СП 16.13330, with the full moment and without that code's floor of 0.3 on the factor c. There an I-section takes
    curve c and a hollow one `curve`, unless `curve_y` is given; a hollow section takes the factors of an I-section,
    which is on the safe side. The section has no holes. Both methods give the same note.
    """

    title = "Розрахунок позацентрово стиснутого сталевого стержня"
    task = "Потрібно розрахувати на стійкість сталевий стержень, який сприймає силу стиску та згинальний момент."

    length: Value = quantity("L", "Довжина стержня", "м", usual=(0.5, 30))
    length_factor: Value = quantity("mu", "Коефіцієнт розрахункової довжини", default="1", usual=(0.5, 3))
    out_of_plane: bool = flag("Перевіряти стійкість із площини дії моменту", default=True, listed=False)
    length_y: Value | None = keys.length_y_key()
    length_factor_y: Value | None = keys.length_factor_y_key()
    compression: Value = quantity("N", "Розрахункова сила стиску", "кН", usual=(1, 20_000), basis="design")
    moment: Value = quantity("M", "Розрахунковий згинальний момент", "кН·м", usual=(0.1, 5000), basis="design")
    section: Section | None = group("Переріз", Section, default=None, auto=True)
    catalogue: str | None = keys.catalogue_key("i_beam", "tube")
    steel: Steel = group("Сталь", Steel)
    curve: str = choice("Тип кривої стійкості", buckling.CURVES)
    curve_y: str | None = choice("Тип кривої стійкості відносно осі $y$", buckling.CURVES, default=None)
    role: str | None = keys.role_key()
    slenderness_limit: Value | None = keys.slenderness_limit_key()
    gamma_c: Value = keys.working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        sections.verify_choice(self.section, self.catalogue)
        if self.section and self.section.shape not in (None, "i_beam", "tube"):
            raise CalculationError("цей розрахунок охоплює двотаври та гнуті замкнені профілі", "section")
        if self.slenderness_limit is None:
            slenderness.verify_role(self.role, "compression")

    def unused(self) -> set[str]:
        idle = set() if self.out_of_plane else {"length_y", "length_factor_y", "curve_y"}
        idle |= {"role"} if self.slenderness_limit else set()
        return idle | ({"catalogue"} if self.section else set())

    def calculate(self, note: Note) -> None:
        scheme = eccentric_member(self.length, self.compression, self.moment)
        lead = "Силу й момент замінюємо однією силою, прикладеною з ексцентриситетом"
        note.figure("scheme", scheme, "Розрахункова схема стержня", lead=lead)
        with note.units("кН", "см"):
            e = note.step("e", self.moment / self.compression, "Ексцентриситет сили")
            y = (self.length_y, self.length_factor_y) if self.out_of_plane else (None, None)
            lengths = buckling.effective_lengths(note, self.length, self.length_factor, *y)
            note.section("Переріз і розрахунковий опір сталі")
            sections.settle_section(
                note, self.section, self.catalogue, lambda note, section: self.examine(note, section, e, lengths)
            )
        if not self.out_of_plane:
            note.unchecked("стійкість і гнучкість із площини дії моменту")
        note.unchecked("місцеву стійкість полиць і стінки", "ослаблення перерізу отворами", "кріплення стержня")

    def examine(self, note: Note, section: Section, e: Value, lengths: tuple[Value, Value]) -> None:
        names = ["A", "W_x", "i_x", *["i_y"] * self.out_of_plane, "h", "b", "t_w", "t_f", "t"]
        present_section(note, section, map(section.find, names))
        R_y = yield_strength(note, self.steel, section.product, section.thickness)

        note.section("Стійкість у площині дії моменту")
        greatest = note.step("lambda_x", lengths[0] / section.figure("i_x"), "Гнучкість у площині дії моменту")
        lambda_bar = buckling.reduced_slenderness(note, greatest, R_y, elastic_modulus(self.steel), "lambda_bar_x")
        buckling.require_tabulated(note, lambda_bar)
        e, m = self.eccentricities(note, section, e)
        utilisations = [self.in_plane(note, section, R_y, lambda_bar, m)]

        if self.out_of_plane:
            note.section("Стійкість із площини дії моменту")
            lambda_y = note.step("lambda_y", lengths[1] / section.figure("i_y"), "Гнучкість із площини дії моменту")
            utilisations.append(self.across_plane(note, section, R_y, lengths[1], lambda_y, (e, m)))

        limit = self.slenderness_limit
        if limit or self.role:
            note.section("Перевірка гнучкості")
            if self.out_of_plane:
                greatest = note.step("lambda", maximum(greatest, lambda_y), "Найбільша гнучкість стержня")
            if limit is None and self.role:
                limit = slenderness.compression_limit(
                    note, self.role, max(utilisations, key=lambda ratio: ratio.to(""))
                )
        slenderness.check_slenderness(note, greatest, limit)

    def eccentricities(self, note: Note, section: Section, e: Value) -> tuple[Value, Value]:
        """The eccentricity to design for, and its relative value."""
        A, W, phrase = section.figure("A"), section.figure("W_x"), "Відносний ексцентриситет"
        source = DBN_STEEL.at("п. 10.2.2")
        if e * A / W >= _LEAST_M:
            return e, note.step("m_x", e * A / W, phrase, source=source)
        note.step("m_0", e * A / W, f"{phrase} від заданого моменту", source=source)
        note.text("Таких малих ексцентриситетів таблиці норм не охоплюють, тому момент у запас збільшуємо.")
        m = note.accept("m_x", "0,1", f"{phrase}, з якого починаються таблиці")
        return note.step("e_0", m * W / A, "Ексцентриситет, на який розраховуємо стержень"), m

    def in_plane(self, note: Note, section: Section, R_y: Value, lambda_bar: Value, m: Value) -> Expr:
        as_beam = "стержень працює переважно на згин, і в цій площині перевіряємо його міцність"
        if lambda_bar < _LEAST_SLENDERNESS:
            note.decide(
                lambda_bar < _LEAST_SLENDERNESS, "стержень короткий, і в цій площині перевіряємо його міцність", ""
            )
            return self.strength(note, section, R_y)
        if m > _GREATEST_M:
            note.decide(m > _GREATEST_M, as_beam, "")
            return self.strength(note, section, R_y, lambda_bar)
        eta = eccentric.shape_factor(note, eccentric.area_ratio(note, section), m, lambda_bar)
        m_ef = note.step("m_ef", eta * m, "Приведений відносний ексцентриситет", source=DBN_STEEL.at("формула (10.7)"))
        if not note.decide(m_ef <= _GREATEST_M, "несучу здатність стержня визначає стійкість", as_beam):
            return self.strength(note, section, R_y, lambda_bar)

        tabulated = eccentric.eccentric_factor(note, lambda_bar, m_ef)
        phi_x = buckling.buckling_factor(note, lambda_bar, self.curve, "_x")
        phi_e = note.step("phi_e", minimum(tabulated, phi_x), "Коефіцієнт стійкості при позацентровому стиску")
        ratio = self.compression * self.gamma_n / (phi_e * section.figure("A") * R_y * self.gamma_c)
        source = DBN_STEEL.at("формула (10.6)")
        note.check("stability", ratio <= 1, "Стійкість у площині дії моменту", advice=buckling.STIFFER, source=source)
        capacity = phi_e * section.figure("A") * R_y * self.gamma_c / self.gamma_n
        note.result(
            phi_e, note.step("N_u", capacity, "Несуча здатність у площині дії моменту за цього ексцентриситету")
        )
        return ratio

    def strength(self, note: Note, section: Section, R_y: Value, lambda_bar: Value | None = None) -> Expr:
        """With `lambda_bar`, the moment grows with the member's deflection."""
        N, M, A = self.compression, self.moment, section.figure("A")
        if lambda_bar:
            N_cr = note.step("N_cr", pi**2 * A * R_y / lambda_bar**2, "Критична сила за Ейлером")
            name = "Сила менша за критичну"
            note.require("critical_force", N * self.gamma_n < N_cr, name, advice=buckling.STIFFER)
            phrase = "Згинальний момент, який у запас збільшуємо з урахуванням прогину стержня"
            M = note.step("M_f", M / (1 - N * self.gamma_n / N_cr), phrase, meaning="момент з урахуванням прогину")
        stress = (N / A + M / section.figure("W_x")) * self.gamma_n
        sigma = note.step("sigma", stress, "Найбільше напруження за пружної роботи сталі", unit="МПа")
        note.check("strength", sigma <= R_y * self.gamma_c, "Міцність при стиску зі згином", advice=STRONGER)
        note.result(sigma)
        return sigma / (R_y * self.gamma_c)

    def across_plane(
        self, note: Note, section: Section, R_y: Value, l_y: Value, lambda_y: Value, eccentricity: tuple[Value, Value]
    ) -> Expr:
        (e, m), E = eccentricity, elastic_modulus(self.steel)
        lambda_bar = buckling.reduced_slenderness(note, lambda_y, R_y, E, "lambda_bar_y")
        curve = self.curve_y or (self.curve if section.shape == "tube" else "c")
        if self.curve_y is None and curve != self.curve:
            note.text("Відносно осі меншої жорсткості для двотавра беремо найнижчу криву стійкості, $c$.")
        phi_y = buckling.buckling_factor(note, lambda_bar, curve, "_y")

        def phi_b() -> Value:
            if section.shape == "tube":
                return note.accept("phi_b", "1", "Коефіцієнт стійкості при згині для замкненого перерізу")
            return beam_buckling_factor(note, section, l_y, R_y, E, Loading(restraints=2))

        c = eccentric.moment_factor(note, m, lambda_bar, phi_y, curve, phi_b)
        c = eccentric.limited_by_torsion(note, c, section, e, lambda_y, lambda_bar)
        ratio = self.compression * self.gamma_n / (c * phi_y * section.figure("A") * R_y * self.gamma_c)
        advice = "збільшити переріз або частіше розкріпити стержень із площини дії моменту"
        note.check("lateral_stability", ratio <= 1, "Стійкість із площини дії моменту", advice=advice)
        return ratio
