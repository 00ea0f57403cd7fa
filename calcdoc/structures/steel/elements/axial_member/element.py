"""A steel member in axial compression or tension: its section, its checks and its capacities."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, choice, count, group, quantity
from calcdoc.formula import Expr, Value, maximum, minimum
from calcdoc.mechanics.schemes import axial_member
from calcdoc.note import Departure, Note
from calcdoc.note.failures import format_utilisation
from calcdoc.sources import BASICS_MANUAL, DBN_STEEL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.profiles import FAMILIES, Profile
from calcdoc.structures.steel.clauses import buckling, sections, slenderness
from calcdoc.structures.steel.clauses.beams import STRONGER
from calcdoc.structures.steel.clauses.strength import assumed_strength, elastic_modulus, present_section, yield_strength
from calcdoc.structures.steel.elements.axial_member import local_buckling
from calcdoc.structures.steel.keys import members as keys
from calcdoc.structures.steel.keys.members import Section, Steel

_STRENGTH = DBN_STEEL.at("формула (8.1)")
_STABILITY = DBN_STEEL.at("формула (8.3)")
_CURVES = buckling.CURVES | {"snip": "єдина крива за СНиП"}
_CURVE_BY_SECTION = Departure(
    "коефіцієнт стійкості залежить від типу перерізу (у запас узято найнижчу криву $c$)", DBN_STEEL.at("табл. 8.1")
)
_LEGS = {"long": "широкими полицями", "short": "вузькими полицями"}


class Resistance(NamedTuple):
    A: Value
    A_n: Value
    R_y: Value
    phi: Value | None


class Holes(Inputs):
    count: Value = count("n", "Кількість отворів в одному перерізі", 1, 40)
    diameter: Value = quantity("d", "Діаметр отворів", "мм", usual=(10, 45))
    thickness: Value | None = quantity("t_h", "Товщина в місці отворів", "мм", default=None, usual=(2, 40))


class AxialMember(Element):
    """Checks a member in axial tension or compression, or selects the lightest section of a `catalogue`, after task 2
    of the steel manual and sections 2.1 and 2.2 of the basics manual. Holes reduce the area for strength, but not for
    buckling. A single angle buckles about its minor principal axis over the greater of the two effective lengths. A
    pair of angles acts as one section; its packing plates are not designed. Slenderness is checked against
    `slenderness_limit`, or against the limit for the member's `role`.

    `curve` is a, b or c of ДБН В.2.6-198, or `snip` for the single curve of СНиП II-23-81* that the basics manual
    uses. The code has no such curve, so its verdict rests on the lowest, c, and a selected section passes on both. An
    open section that passes on curve a or b and would not on c gets a remark. Local buckling of a catalogue section,
    which the manuals omit, is checked by СП 16.13330, with no reduction of the area for a slender web.

    Where `section` is one of the `catalogue` given with it, the first approximation is shown and that section checked.
    """

    title = "Розрахунок центрально навантаженого сталевого стержня"
    task = "Потрібно розрахувати сталевий стержень на задану поздовжню силу та визначити його несучу здатність."

    length: Value = quantity("L", "Довжина стержня", "м", usual=(0.2, 30))
    length_factor: Value = quantity("mu", "Коефіцієнт розрахункової довжини", default="1", usual=(0.5, 3))
    length_y: Value | None = keys.length_y_key()
    length_factor_y: Value | None = keys.length_factor_y_key()
    compression: Value | None = quantity(
        "N", "Розрахункова сила стиску", "кН", default=None, usual=(1, 20_000), basis="design"
    )
    tension: Value | None = quantity(
        "N", "Розрахункова сила розтягу", "кН", default=None, usual=(1, 20_000), basis="design"
    )
    section: Section | None = group("Переріз", Section, default=None, auto=True)
    catalogue: str | None = keys.catalogue_key()
    gusset_thickness: Value = quantity("t_g", "Товщина фасонки між кутиками", "мм", default="10 мм", usual=(6, 25))
    joined_legs: str = choice("Кутики складено", _LEGS, default="long")
    holes: Holes | None = group("Отвори", Holes, default=None)
    steel: Steel = group("Сталь", Steel)
    curve: str | None = choice("Тип кривої стійкості", _CURVES, default=None)
    first_slenderness: Value = quantity("lambda_0", "Гнучкість у першому наближенні", default="90", usual=(30, 150))
    role: str | None = keys.role_key()
    loading: str = choice("Навантаження", slenderness.LOADINGS, default="static")
    slenderness_limit: Value | None = keys.slenderness_limit_key()
    gamma_c: Value = keys.working_factor()
    gamma_n: Value = reliability_factor()

    def verify(self) -> None:
        if self.exactly_one("compression", "tension") == "compression" and self.curve is None:
            raise CalculationError("для стиснутого стержня задайте тип кривої стійкості: a, b, c або snip", "curve")
        sections.verify_choice(self.section, self.catalogue)
        if self.slenderness_limit is None:
            slenderness.verify_role(self.role, "compression" if self.compression else self.loading)

    def unused(self) -> set[str]:
        profile = self.section.name if self.section else FAMILIES[self.catalogue or ""].profiles()[0]
        is_pair = profile is not None and profile.is_pair
        applies = {
            "catalogue": self.is_approximated,
            "gusset_thickness": is_pair,
            "joined_legs": is_pair and profile is not None and profile.catalogue == "angles_unequal",
            "curve": self.compression is not None,
            "first_slenderness": self.is_approximated and self.compression is not None,
            "role": self.slenderness_limit is None,
            "loading": self.tension is not None and self.role is not None and self.slenderness_limit is None,
        }
        return {key for key, does in applies.items() if not does}

    @property
    def is_approximated(self) -> bool:
        if self.section is None or self.catalogue is None:
            return self.section is None
        return self.section.name in FAMILIES[self.catalogue].profiles()

    @property
    def force(self) -> Value:
        N = self.compression or self.tension
        assert N is not None
        return N

    def calculate(self, note: Note) -> None:
        scheme = axial_member(self.length, self.force, is_compressed=self.compression is not None)
        note.figure("scheme", scheme, "Розрахункова схема стержня", lead="Сила діє вздовж осі стержня")
        if self.compression and self.curve_for(note) != self.curve:
            note.text("Розрахунок ведемо за чинними нормами, тому замість кривої СНиП беремо в запас криву $c$.")
        if self.section is None and not (self.role or self.slenderness_limit):
            note.warn("catalogue", "переріз підібрано без обмеження гнучкості; додайте role або slenderness_limit")

        with note.units("кН", "см"):
            lengths = None
            if self.compression or self.has_limit:
                lengths = buckling.effective_lengths(
                    note, self.length, self.length_factor, self.length_y, self.length_factor_y
                )
            needed = None
            if self.is_approximated:
                note.section("Перше наближення")
                with note.scope("first"):
                    needed = "A", self.approximate(note, lengths)
            note.section("Переріз і розрахунковий опір сталі")
            resistance = sections.settle_section(
                note, self.section, self.catalogue, lambda note, section: self.examine(note, section, lengths), needed
            )
            note.section("Несуча здатність")
            self.capacities(note, resistance)
        note.unchecked("кріплення стержня")

    @property
    def has_limit(self) -> bool:
        return bool(self.role or self.slenderness_limit)

    def approximate(self, note: Note, lengths: tuple[Value, Value] | None) -> Expr:
        """The hand method's first guess; the choice itself comes from trying the catalogue. Gives the least area."""
        family, N = FAMILIES[self.catalogue or ""], self.force * self.gamma_n
        R_y = assumed_strength(note, self.steel, keys.product_of(family.shape))
        phi = self.buckling_factor(note, self.first_slenderness, R_y) if self.compression else None
        resistance: Expr = phi * R_y if phi else R_y
        if family.is_pair:
            resistance = 2 * phi * R_y if phi else 2 * R_y
        what = "одного кутика" if family.is_pair else "перерізу"
        A_req = note.step("A_req", N / (resistance * self.gamma_c), f"Потрібна площа {what}")
        least = N / (R_y * self.gamma_c)
        if phi is None or lengths is None:
            return least
        longest = maximum(*dict.fromkeys(lengths))
        note.step(
            "i_req", longest / self.first_slenderness, "Потрібний радіус інерції", source=BASICS_MANUAL.at("п. 2.2")
        )
        profile = next((p for p in family.profiles() if p.single.figures["A"] >= A_req), None)
        if profile and note.trial(lambda note: self.try_out(note, profile, lengths, R_y)).is_complete:
            self.try_out(note, profile, lengths, R_y)
        return least

    def try_out(self, note: Note, profile: Profile, lengths: tuple[Value, Value], R_y: Value) -> None:
        note.text(f"За цією площею пробуємо такий переріз: {profile}.")
        with note.scope("trial"):
            A, radii = self.figures(note, Section.of(profile))
            A, *radii = (value if value.id else note.given(value, quiet=True) for value in (A, *radii))
            phi = self.buckling_factor(note, self.slenderness(note, radii, lengths), R_y)
            sigma = note.step("sigma", self.force * self.gamma_n / (phi * A), "Умовне напруження", unit="МПа")
        sequel = "перевіряємо заданий" if self.section else "шукаємо найлегший, який задовольняє всі умови"
        note.decide(
            sigma <= R_y * self.gamma_c,
            f"пробний переріз стійкий; далі {sequel}",
            "пробного перерізу недостатньо",
        )

    def examine(self, note: Note, section: Section, lengths: tuple[Value, Value] | None) -> Resistance:
        A, radii = self.figures(note, section)
        if section.name and section.name.is_pair:
            is_short = self.joined_legs == "short"
            sections.present_pair(note, section.name, self.gusset_thickness, short_legs_together=is_short)
            note.unchecked("крок і кріплення прокладок між кутиками")
        else:
            present_section(note, section, [A, *radii, section.thickness])
        R_y = yield_strength(note, self.steel, section.product, section.thickness)

        if section.shape == "angle" and section.name and not section.name.is_pair:
            note.unchecked("згин кутика, якщо його прикріплено однією полицею (це враховують меншим $gamma_c$)")

        A_n, phi, lambda_bar = A, None, None
        if self.tension or self.holes:
            note.section("Перевірка міцності")
            A_n = self.strength(note, section, A, R_y)
        if lengths:
            note.section("Перевірка стійкості" if self.compression else "Перевірка гнучкості")
            greatest, limit = self.slenderness(note, radii, lengths), self.slenderness_limit
            if self.compression:
                lambda_bar = buckling.reduced_slenderness(note, greatest, R_y, elastic_modulus(self.steel))
                phi = self.stability(note, lambda_bar, A, R_y, self.curve_for(note))
                weak = lengths[1] / radii[1] if section.shape == "i_beam" else greatest
                self.remark_on_curve(note, section, weak, A, R_y)
            if limit is None and self.role and phi:
                limit = slenderness.compression_limit(note, self.role, self.utilisation(phi, A, R_y))
            elif limit is None and self.role:
                limit = slenderness.tension_limit(self.role, self.loading)
            slenderness.check_slenderness(note, greatest, limit)
        else:
            note.unchecked("граничну гнучкість")
        if lambda_bar and section.name:
            local_buckling.check_local_buckling(note, section.name, lambda_bar, R_y, elastic_modulus(self.steel))
        elif lambda_bar:
            note.unchecked(local_buckling.UNCHECKED)
        if self.holes is None:
            note.unchecked("ослаблення перерізу отворами")
        return Resistance(A, A_n, R_y, phi)

    def capacities(self, note: Note, resistance: Resistance) -> None:
        A, A_n, R_y, phi = resistance
        N_t = note.step(
            "N_t", A_n * R_y * self.gamma_c / self.gamma_n, "Несуча здатність при розтягу", source=_STRENGTH
        )
        note.result(N_t)
        if phi is not None:
            capacity = phi * A * R_y * self.gamma_c / self.gamma_n
            note.result(
                note.step("N_c", minimum(capacity, N_t) if self.holes else capacity, "Несуча здатність при стиску")
            )

    def figures(self, note: Note, section: Section) -> tuple[Value, list[Value]]:
        """The area, and either both radii or those whose least governs."""
        if section.name and section.name.is_pair:
            is_short = self.joined_legs == "short"
            A, *radii = sections.pair_figures(note, section, self.gusset_thickness, short_legs_together=is_short)
            return A, radii
        A = section.figure("A")
        if (least := section.find("i_min")) is not None:
            return A, [least, *filter(None, (section.i_x, section.i_y))]
        if self.tension and not self.has_limit:
            return A, list(filter(None, map(section.find, ("i_x", "i_y"))))
        return A, [section.figure("i_x"), section.figure("i_y")]

    def slenderness(self, note: Note, radii: list[Value], lengths: tuple[Value, Value]) -> Value:
        phrase = "Найбільша гнучкість стержня"
        if radii[0].name == "i_min":
            return note.step("lambda", maximum(*dict.fromkeys(lengths)) / minimum(*radii), phrase)
        both = [
            note.step(f"lambda_{axis}", length / radius, f"Гнучкість відносно осі ${axis}$")
            for axis, length, radius in zip("xy", lengths, radii, strict=True)
        ]
        return note.step("lambda", maximum(*both), phrase)

    def strength(self, note: Note, section: Section, A: Value, R_y: Value) -> Value:
        if holes := self.holes:
            t = holes.thickness or section.thickness
            if t is None:
                raise CalculationError("задайте товщину в місці отворів, наприклад «thickness: 8 мм»", "holes")
            lost = holes.count * holes.diameter * t
            if lost >= A:
                raise CalculationError("отвори займають увесь переріз", "holes")
            A = note.step("A_n", A - lost, "Площа перерізу нетто")
        sigma = note.step("sigma", self.force * self.gamma_n / A, "Нормальне напруження", unit="МПа")
        name = "Міцність при розтягу" if self.tension else "Міцність ослабленого перерізу"
        note.check("strength", sigma <= R_y * self.gamma_c, name, advice=STRONGER, source=_STRENGTH)
        return A

    def curve_for(self, note: Note) -> str:
        return "c" if self.curve == "snip" and note.by_code(_CURVE_BY_SECTION) else str(self.curve)

    def buckling_factor(self, note: Note, slenderness: Value, R_y: Value) -> Value:
        lambda_bar = buckling.reduced_slenderness(note, slenderness, R_y, elastic_modulus(self.steel))
        return self.on_curve(note, lambda_bar, R_y, self.curve_for(note))

    def on_curve(self, note: Note, lambda_bar: Value, R_y: Value, curve: str) -> Value:
        if curve == "snip":
            return buckling.snip_buckling_factor(note, lambda_bar, R_y, elastic_modulus(self.steel))
        return buckling.buckling_factor(note, lambda_bar, curve)

    def utilisation(self, phi: Value, A: Value, R_y: Value) -> Expr:
        return self.force * self.gamma_n / (phi * A * R_y * self.gamma_c)

    def stability(self, note: Note, lambda_bar: Value, A: Value, R_y: Value, curve: str) -> Value:
        phi = self.on_curve(note, lambda_bar, R_y, curve)
        condition, source = self.utilisation(phi, A, R_y) <= 1, _STABILITY
        if curve == "snip":
            sigma = note.step("sigma_c", self.force * self.gamma_n / (phi * A), "Умовне напруження", unit="МПа")
            condition, source = sigma <= R_y * self.gamma_c, BASICS_MANUAL.at("п. 2.2")
        note.check("stability", condition, "Стійкість при стиску", advice=buckling.STIFFER, source=source)
        return phi

    def remark_on_curve(self, note: Note, section: Section, slenderness: Expr, A: Value, R_y: Value) -> None:
        """Where the verdict hangs on the user's curve. For an I-section `slenderness` is that about its weak axis."""

        def on_lowest_curve(note: Note) -> None:
            lambda_bar = buckling.reduced_slenderness(note, slenderness, R_y, elastic_modulus(self.steel))
            self.stability(note, lambda_bar, A, R_y, "c")

        if note.part.failed or self.curve not in ("a", "b") or section.shape in (None, "tube"):
            return
        for check in note.trial(on_lowest_curve).failed:
            if ratio := check.condition.utilisation:
                note.remark(
                    "Висновок залежить від заданого типу кривої стійкості: за кривою $c$ використання становило б "
                    f"{format_utilisation(ratio)}",
                    DBN_STEEL.at("табл. 8.1"),
                )
