"""A symmetrically prestressed rectangular member in axial or eccentric tension."""

from calcdoc.fields import group, quantity
from calcdoc.formula import Expr, Value, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.clauses.bending import STRONGER_SECTION
from calcdoc.structures.concrete.clauses.crack_width import CrackedFace
from calcdoc.structures.concrete.clauses.cracking import (
    ELASTIC_CRACKING,
    CrackLimits,
    Service,
    cracks_form,
    even_spacing,
    lasting_part,
)
from calcdoc.structures.concrete.clauses.outline import Gross, Outline, Reduced, Steel, gross_section
from calcdoc.structures.concrete.clauses.prestress import bending, cracking, losses, tendons
from calcdoc.structures.concrete.clauses.prestress.losses import Stressed, Tensioning, formula
from calcdoc.structures.concrete.clauses.prestress.selection import select_prestressing
from calcdoc.structures.concrete.clauses.prestress.tendons import Placement
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.sections import outline_section
from calcdoc.structures.concrete.keys import serviceability as service
from calcdoc.structures.concrete.keys.materials import concrete_class
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.structures.element import Element

_ECCENTRIC_CRACKING = Departure(
    "утворення тріщин перевіряють у пружному перерізі з урахуванням моменту", EN_CONCRETE.at("п. 7.1")
)


class Tie(Element):
    """Strength, losses and cracks of a tie or a truss chord, by section 2.7 of the concrete lectures.

    `prestress.tendons` are those at one face; the opposite face has as many. They and their initial stress are
    selected unless given, as in `prestress/beam`. The force and the moment are design values, and `load_factor` brings
    both down to service. Ordinary bars are not counted. With a large eccentricity, formula (2.29) is followed by a
    check of the compressed zone, which the tendons in it go on compressing. A crack's width is found at the more
    stretched face, in the elastic section with the prestress as an outside force.

    The lectures raise the tendons' design strength by 1.1–1.2 and find the cracking force as if it were axial: with
    f_ctm by formula (1.5) when there is no moment, and with f_ctk by formula (2.30) when there is one.
    `method: code` takes the design strength as it is, and cracks the elastic section under the force and its moment.
    Selected tendons pass by both methods wherever some choice does.
    """

    title = "Розрахунок попередньо напруженого розтягнутого елемента"
    task = (
        "Потрібно розрахувати за міцністю і тріщиностійкістю розтягнутий елемент прямокутного перерізу із "
        "симетричною попередньо напруженою арматурою."
    )

    tension: Value = quantity("N_Ed", "Розрахункова сила розтягу", "кН", usual=(50, 6000), basis="design")
    moment: Value = quantity(
        "M_Ed",
        "Розрахунковий згинальний момент",
        "кН·м",
        default="0 кН·м",
        usual=(0, 1000),
        sign="non-negative",
        basis="design",
    )
    load_factor: Value = quantity(
        "gamma_f", "Середній коефіцієнт надійності за навантаженням", default="1,2", usual=(1, 1.5), basis="factor"
    )
    long_term_share: Value = service.long_term_share("Тривала частка навантаження", "0,8")
    width: Value = quantity("b", "Ширина перерізу", "мм", usual=(150, 800))
    height: Value = quantity("h", "Висота перерізу", "мм", usual=(150, 1000))
    length: Value = quantity("l", "Довжина елемента", "м", usual=(3, 40))
    concrete: Concrete = concrete_class()
    prestress: Prestress = group("Попереднє напруження; арматура – біля однієї грані", Prestress)
    exposure: Exposure = service.exposure_class()
    crack_limit: Value | None = service.crack_limit()

    @property
    def outline(self) -> Outline:
        return Outline(self.width, self.height)

    @property
    def limits(self) -> CrackLimits:
        return CrackLimits(self.exposure, self.crack_limit)

    def verify(self) -> None:
        self.prestress.suit(self.concrete, self.height)
        service.require_crack_limit(self.exposure, self.crack_limit, is_prestressed=True)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність на дію поперечної сили",
            "анкерування арматури та міцність торців",
            "стійкість елемента під час обтиску",
        )
        note.section("Зусилля та переріз")
        N_ser = note.step("N_ser", self.tension / self.load_factor, "Сила від експлуатаційного навантаження")
        N = Service(N_ser, lasting_part(note, "N_l", N_ser, self.long_term_share, "Сила від тривалого навантаження"))
        with note.units("кН", "см"):
            e_0 = note.step("e_0", self.moment / self.tension, "Ексцентриситет сили") if self.moment.number else None
        gross = gross_section(note, self.outline)

        note.section("Рівень попереднього напруження")
        keys = self.prestress
        plan = bending.plan_tensioning(note, keys, self.concrete, self.length)

        def verify(note: Note, plan: Tensioning, placement: Placement) -> None:
            note.section("Розрахунок міцності")
            A_face, a = tendons.tendon_area(note, keys, placement, "A_sp", " біля кожної з двох граней")
            cover = tendons.tendon_cover(note, keys.steel, placement, a, 0.4 * self.height)
            if a >= self.height / 2:
                note.require(
                    "eccentricity", a < gross.y, "Положення напружуваної арматури", advice="збільшити висоту перерізу"
                )
            self.draw(note, placement)
            near = self.check_strength(note, e_0, a, A_face)

            note.section("Втрати попереднього напруження")
            section = self.stressed_section(note, gross, placement, A_face, a)
            forces = losses.prestress_losses(note, plan, section, N.lasting and N.lasting / section.whole.A)
            if near:
                self.check_compressed_zone(note, near, a, A_face, forces.final)
            note.section("Стадія обтиску")
            losses.check_transfer(note, plan, forces.transfer, section.whole, self.height, None)

            note.section("Утворення та розкриття тріщин")
            with note.units("кН", "см"):
                if self.cracks_form(note, section, forces.final, N, e_0):
                    layer = Steel(section.alpha, A_face, a)
                    self.open_cracks(note, plan, placement, layer, cover, forces.final, N, e_0)

        force = self.tension / 2 + self.moment / self.height
        sets = tendons.tendon_options(keys, force / (keys.steel.gamma_p * keys.steel.f_pd), self.width)
        select_prestressing(note, plan, [tendons.place(it, keys, self.width) for it in sets], verify)

    def draw(self, note: Note, placement: Placement) -> None:
        contour, dots = self.outline.contour(), placement.dots(self.width)
        dots += [(x, contour.height - y, diameter) for x, y, diameter in dots]
        picture = draw_sections(outline_section(contour, dots, placement.axis, f"{placement} {self.prestress.steel}"))
        note.figure("section", picture, "Переріз елемента", lead="Армування симетричне")

    def tendon_strength(self, note: Note) -> Expr:
        steel = self.prestress.steel
        return steel.f_pd if note.by_code(bending.DESIGN_STRENGTH) else steel.gamma_p * steel.f_pd

    def check_strength(self, note: Note, e_0: Value | None, a: Value, A_face: Value) -> Value | None:
        """Returns the distance from the force to the nearer tendons, if it lies beyond them."""
        N, h, strength, near = self.tension, self.height, self.tendon_strength(note), None
        phrase = "Потрібна площа арматури біля однієї грані"
        with note.units("кН", "см"):
            if e_0 is None:
                required = note.step("A_sp,req", N / (2 * strength), phrase)
            else:
                z = note.step("z_p", h - 2 * a, "Відстань між арматурою протилежних граней")
                far = note.step(
                    "e'", e_0 + 0.5 * h - a, "Відстань від сили до віддаленої арматури", source=formula("2.27")
                )
                small, large = "маємо випадок малих ексцентриситетів", "маємо випадок великих ексцентриситетів"
                if note.decide(
                    far <= z, f"сила лежить між арматурою граней, і {small}", f"сила лежить поза арматурою, і {large}"
                ):
                    required = note.step("A_sp,req", N * far / (strength * z), phrase, source=formula("2.28"))
                else:
                    near = note.step("e", e_0 - 0.5 * h + a, "Відстань від сили до ближчої арматури")
                    required = note.step("A_sp,req", N * (1 + near / z) / strength, phrase, source=formula("2.29"))
        note.check(
            "strength",
            required <= A_face,
            "Міцність на розтяг",
            yes="міцність забезпечено",
            advice="збільшити площу напружуваної арматури",
        )
        return near

    def check_compressed_zone(self, note: Note, e: Value, a: Value, A_face: Value, P: Value) -> None:
        """Formula (2.29) puts the resultant of compression at the far tendons, which a deep block does not."""
        note.section("Міцність стиснутої зони")
        N, steel, concrete = self.tension, self.prestress.steel, self.concrete
        with note.scope("zone"), note.units("кН", "см"):
            d = note.step("d", self.height - a, "Робоча висота перерізу")
            left = note.step("sigma_p,inf", P / (2 * A_face), "Напруження в арматурі після всіх втрат", unit="МПа")
            strain = concrete.eps_cu3
            # The zone matters only once it is deeper than 2.5 a, and the tendons then shorten by this much at least.
            drop = note.step(
                "sigma_scu",
                0.6 * strain * steel.E_p,
                "Прийняте зменшення розтягу в арматурі стиснутої зони",
                unit="МПа",
            )
            far = note.step("N'_p", (left - drop) * A_face, "Розтяг в арматурі стиснутої зони", signed=True)
            moment = N * e + far * (d - a)
            if moment <= 0:
                note.text("Момент відносно розтягнутої арматури сприймає сама арматура стиснутої зони.")
                return
            alpha = note.step("alpha_m", moment / (concrete.f_cd * self.width * d**2), "Відносний момент", signed=True)
            xi_R = note.step(
                "xi_R",
                strain / (strain + (steel.f_pd - left) / steel.E_p),
                "Гранична відносна висота стиснутої зони",
            )
            note.require(
                "compression_zone",
                alpha <= note.step("alpha_R", 0.8 * xi_R * (1 - 0.4 * xi_R), "Граничний відносний момент"),
                "Обмеження висоти стиснутої зони",
                yes="міцність арматури буде використано",
                advice=STRONGER_SECTION,
            )
            C = note.step("N_cc", (1 - sqrt(1 - 2 * alpha)) * concrete.f_cd * self.width * d, "Стиск у бетоні")
            required = note.step(
                "A_sp,c", (N + C - far) / self.tendon_strength(note), "Площа арматури, потрібна для рівноваги"
            )
        note.check(
            "zone_strength",
            required <= A_face,
            "Міцність з урахуванням стиснутої зони",
            yes="міцність забезпечено",
            advice=cracking.MORE_PRESTRESS,
        )

    def stressed_section(self, note: Note, gross: Gross, placement: Placement, A_face: Value, a: Value) -> Stressed:
        with note.units("кН", "см"):
            A_p = note.step("A_p", 2 * A_face, "Площа всієї напружуваної арматури")
            alpha = note.step(
                "alpha_p", self.prestress.steel.E_p / self.concrete.E_cm, "Коефіцієнт приведення напружуваної арматури"
            )
            A = note.step("A_red", gross.A + alpha * A_p, "Площа приведеного перерізу")
            inertia = note.step(
                "I_red", gross.inertia + alpha * A_p * (gross.y - a) ** 2, "Момент інерції приведеного перерізу"
            )
            W = note.step("W_red", inertia / gross.y, "Момент опору приведеного перерізу")
        return Stressed(2 * placement.tendons.count, A_p, alpha, gross, Reduced(A, gross.y, inertia, W), None, None)

    def cracks_form(self, note: Note, section: Stressed, P: Value, N: Service, e_0: Value | None) -> bool:
        whole, concrete, phrase = section.whole, self.concrete, "Зусилля утворення тріщин"

        def eccentric(force: Expr) -> Expr:
            return force / (1 + e_0 * whole.A / whole.W) if e_0 else force

        def decompression() -> Value:
            return note.step("N_dec", eccentric(P), "Сила, яка погашає обтиск розтягнутої грані") if e_0 else P

        cracking.check_decompression(note, self.limits, N, decompression)
        elastic = eccentric(concrete.f_ctm * whole.A + P)
        departure = _ECCENTRIC_CRACKING if e_0 else ELASTIC_CRACKING
        if note.by_code(departure):
            limit = note.step("N_w,ult", elastic, phrase, source=departure.source)
        else:
            strength, number = (concrete.f_ctk, "2.30") if e_0 else (concrete.f_ctm, "1.5")
            taught = strength * (section.gross.A + 2 * section.alpha * section.A_p) + P
            limit = note.step("N_w,ult", taught, phrase, source=formula(number))
        if cracks_form(note, N.full, limit, are_allowed=bool(self.limits.prestressed_width)):
            return True
        if e_0 and N.full > elastic:
            phrase = "Сила, за якої розтяг на грані досягає міцності бетону з урахуванням моменту"
            limit = note.step("N_w,el", elastic, phrase, source=departure.source)
            note.text(
                f"Формула (2.30) не враховує моменту. Оскільки {N.full:=} > {limit:=}, за нормами на більш розтягнутій "
                "грані тріщини утворюються; їх перевірку враховано у висновку за нормами."
            )
        return False

    def open_cracks(
        self,
        note: Note,
        plan: Tensioning,
        placement: Placement,
        layer: Steel,
        cover: Value,
        P: Value,
        N: Service,
        e_0: Value | None,
    ) -> None:
        """`layer` is the steel of one face, placed at its distance from that face."""
        h, steel, (alpha, area, a) = self.height, plan.keys.steel, layer
        rise, cracked = (N.full - P) / (2 * area), None
        if e_0:
            M = note.step("M_ser", N.full * e_0, "Момент від експлуатаційного навантаження", unit="кН·м")
            force = note.step("N_c", P - N.full, "Рівнодійна обтиску й зовнішньої сили (стиск додатний)", signed=True)
            far = Steel(alpha, area, note.step("d", h - a, "Робоча висота перерізу"))
            cracked = cracking.cracked_under_force(note, self.outline, [far, layer], M, force, h / 2)
            rise = cracked.stress(far) if cracked else rise + M / (area * (h - 2 * a))
        if cracked is None:
            note.text("Тріщина перетинає весь переріз, і розтяг сприймає лише арматура.")
        sigma = note.step("Deltasigma_p", rise, "Приріст напруження в арматурі більш розтягнутої грані", unit="МПа")
        cracking.check_tendon_stress(note, steel, P / (2 * area), sigma)
        if sigma <= 0:
            note.text("Тріщина не досягає арматури, тому її ширину не перевіряємо.")
            return
        bonded = cracking.bond_ratio(note, steel, placement.diameter) ** 2 * area
        spacing = even_spacing(note, self.width, placement.rows[0][0], placement.edge)
        x = cracked.x if cracked else None
        face = CrackedFace(
            self.outline, x, a, bonded, sigma, steel.E_p, alpha, placement.diameter, cover, spacing, steel.kind == "bar"
        )
        cracking.limit_width(note, face, self.concrete, N, self.limits)
