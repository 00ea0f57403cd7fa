"""A continuous purlin of boards on edge, bent about both axes."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import count, quantity
from calcdoc.formula import Expr, Quantity, Value, amount, atan, cos, sin, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, EN_TIMBER
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.keys import site
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, sizes
from calcdoc.structures.timber.clauses import loads
from calcdoc.structures.timber.clauses.deflection import Serviceability, check_deflections, deflection_limits
from calcdoc.structures.timber.clauses.material import Material, bending_strength, settled, unit_weight
from calcdoc.structures.timber.clauses.sizes import Size, by_area
from calcdoc.structures.timber.clauses.strength import K_M, LARGER, Rectangle, check_shear, stress
from calcdoc.structures.timber.drawings.roof import purlin_plan, purlin_scheme
from calcdoc.structures.timber.drawings.sections import purlin_section

_METHOD = BASICS_MANUAL.at("п. 3.2")
_TRIAL_DEPTH = amount("150 мм").named("h_0", "орієнтовна висота прогону", _METHOD)
_DEPTH_FROM_SPAN = {4: 125, 5: 150, 6: 175}
_MOST_END_BOARDS = 8
_LOOSE_BOARDS = Departure("збиті цвяхами дошки вздовж схилу згинаються кожна окремо")


class Boards(NamedTuple):
    number: int
    thickness: Quantity
    depth: Quantity
    in_end_span: int

    def __str__(self) -> str:
        return f"{self.inner} (у крайньому прольоті дощок – {self.in_end_span})"

    @property
    def inner(self) -> str:
        return f"{self.number} × " * (self.number > 1) + str(Size(self.thickness, self.depth))


class Pair(NamedTuple):
    """Two figures, for the section's axes y (along the slope) and z (normal to it)."""

    y: Value
    z: Value


class Purlin(keys.BeamKeys, Element):
    """A purlin of boards on edge, continuous over four or more equal spans, by section 3.2 of the basics manual.

    An inner span takes ql²/12 over its supports and deflects by ql⁴/384EI. It is checked for bending about both
    axes with the size factor of each, for shear and for deflection. The end span gets extra boards and is checked
    too, for the worst moment (0.107ql²) and the worst deflection (3ql⁴/384EI) that its splices allow. The manual
    adds one board there without a check; more are added only when one is not enough and the purlin cannot be
    made deeper. Splices lie 0.21l from a support. The weight is that of a purlin 150 mm deep, or of the real one if
    it is deeper. Snow is uniform and has no shape factor. `boards: 1` with `board_thickness` gives a solid or glulam
    purlin.

    The manual treats nailed boards as one solid section about the weak axis. `method: code` lets each bend alone,
    and takes ψ2 = 0 for the manual's 0.2. A selected section passes by both methods wherever one can.
    """

    title = "Розрахунок нерозрізного прогону покриття"
    task = (
        "Потрібно розрахувати за міцністю та жорсткістю дерев’яний прогін – багатопрольотну нерозрізну балку з "
        "рівними прольотами, яка лежить на похилій грані несучих конструкцій і працює на косий згин."
    )

    span: Value = quantity("l", "Проліт прогону (крок несучих конструкцій)", "м", usual=(2, 7))
    spacing: Value = quantity("a", "Крок прогонів", "м", usual=(0.4, 3))
    slope: Value = keys.roof_slope()
    permanent_load: Value = keys.roof_load("Характеристична вага покрівлі з настилом")
    city: City | None = site.city(default=None)
    snow_load: Value | None = keys.snow()
    timber: Timber = keys.timber_class()
    service_class: str = keys.service()
    load_duration: str = keys.duration()
    boards: Value = count("n", "Кількість дощок у перерізі", 1, 4, default="2")
    board_thickness: Value | None = quantity("t", "Товщина дошки", "мм", usual=(32, 250), auto=True)
    depth: Value | None = quantity("h", "Висота прогону", "мм", usual=(75, 500), auto=True)
    end_boards: Value | None = count("n_1", "Кількість дощок у крайньому прольоті", 1, _MOST_END_BOARDS, auto=True)

    def verify(self) -> None:
        keys.snow_of(self.city, self.snow_load)
        if self.end_boards and self.end_boards < self.boards:
            raise CalculationError("у крайньому прольоті дощок має бути не менше, ніж у середніх", "end_boards")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            loads.ROOF_OMISSIONS,
            "стійкість плоскої форми згину (прогін вважаємо розкріпленим настилом)",
            "цвяхи або болти в стиках, кріплення прогону та його зминання на опорах",
            "вогнестійкість",
        )
        self.detail(note, note.select(self.options(), self.check_boards))

    def options(self) -> list[Boards]:
        """Lightest first, and no shallower than the manual recommends for the span."""
        n = int(self.boards.number)
        least = max((depth for span, depth in _DEPTH_FROM_SPAN.items() if self.span.to("м") >= span), default=0)
        depths = [self.depth] if self.depth else [h for h in sizes("sawn_depth") if h.to("мм") >= least]
        range_ = sizes("purlin_thickness" if n > 1 else "sawn_width")
        widths = [self.board_thickness] if self.board_thickness else range_
        ends = [int(self.end_boards.number)] if self.end_boards else [n + 1, n + 2]
        sections = by_area(Size(t, h) for t in widths for h in depths)
        options = [Boards(n, t, h, end) for t, h in sections for end in (ends if h is depths[-1] else ends[:1])]
        # With three times the boards, the end span deflects no more than an inner one.
        more = [] if self.end_boards else range(n + 3, min(3 * n, _MOST_END_BOARDS) + 1)
        return options + [Boards(n, *sections[-1], end) for end in more]

    def check_boards(self, note: Note, boards: Boards) -> Boards:
        note.section("Навантаження")
        t = settled(note, "t", boards.thickness, "Товщина дошки, прийнята за сортаментом")
        with note.units("кН", "м"):
            b = note.step("b", self.boards * t, "Ширина прогону", unit="мм")
        g_k, snow, h = self.weights(note, b, boards.depth)
        permanent = self.gamma_G * g_k
        full, conditions = (permanent + self.gamma_Q * snow) * self.spacing, (self.service_class, self.load_duration)
        load = loads.governing_load(note, full, permanent * self.spacing, *conditions)
        material = Material(self.timber, load.k_mod)
        f_md = self.size_section(note, load.q, material, b)
        h = h or settled(note, "h", boards.depth, "Висота прогону за сортаментом")
        note.adopt("section", "Прогін", f"{boards.inner}, {self.timber}")
        section = Rectangle(b, h)

        g, q, snow_share = self.components(note, g_k, snow, load.is_permanent, boards)
        W, f = self.biaxial_bending(note, q, section, t, f_md)
        V = note.step("V_d", 0.607 * q.z * self.span, "Поперечна сила біля першої проміжної опори")
        check_shear(note, V, section, material.strength(note, "f_v"))

        note.section("Перевірка жорсткості")
        psi_2 = loads.lasting_snow(note, self.psi_2, "0,2", _METHOD.clause)
        terms = Serviceability(self.span, self.service_class, psi_2, self.given_limits, "збільшити висоту прогону")
        I = Pair(
            section.inertia(note, "I_y", "Момент інерції відносно осі $y$"),
            self.weak(note, "I_z", h, b, t, 3, "Момент інерції"),
        )
        w = self.deflections(note, g, I, snow_share)
        limits = deflection_limits(note, terms)
        note.result(check_deflections(note, *w, terms, limits))

        note.section("Крайній проліт")
        with note.scope("end"):
            ratio = self.end_strength(note, boards, q, W, f)
            with note.units("Н", "мм"):
                phrase = "Миттєвий прогин крайнього прольоту від постійного навантаження"
                w_G = note.step("w_inst,G,1", 3 * w[0] / ratio, phrase)
                w_Q = note.step("w_inst,Q,1", w_G * snow_share, "Миттєвий прогин крайнього прольоту від снігу")
            terms = terms._replace(advice="додати дощок у крайньому прольоті або збільшити висоту прогону")
            check_deflections(note, w_G, w_Q, terms, limits, of=" у крайньому прольоті", tag=",1")
        return boards

    def weights(self, note: Note, b: Value, depth: Quantity) -> tuple[Value, Value, Value | None]:
        """Also the depth, where the weight needed it."""
        h = settled(note, "h", depth, "Висота прогону за сортаментом") if depth > _TRIAL_DEPTH else None
        gamma_w = unit_weight(note, self.timber)
        own = note.step("g_self", b * (h or _TRIAL_DEPTH) * gamma_w / self.spacing, "Вага прогонів на 1 м² покриття")
        g_k = note.step("g_k", self.permanent_load + own, "Характеристичне постійне навантаження з вагою прогонів")
        note.result(g_k)
        snow = keys.snow_of(self.city, self.snow_load)
        loads.state_snow(note, snow)
        return g_k, snow, h

    def size_section(self, note: Note, q: Value, material: Material, b: Value) -> Value:
        note.section("Статичний розрахунок і підбір перерізу")
        M = note.step("M_sup", q * self.span**2 / 12, "Згинальний момент на середніх опорах", source=_METHOD)
        M_span = note.step("M_span", q * self.span**2 / 24, "Згинальний момент у середніх прольотах")
        lead = "У середніх прольотах найбільший момент виникає над опорами"
        note.figure("scheme", purlin_scheme(self.span, q, M, M_span), "Схема прогону та епюра моментів", lead=lead)
        note.result(M)
        f_md = material.strength(note, "f_m")
        with note.units("Н", "мм"):
            W_req = note.step("W_req", M / f_md, "Потрібний момент опору")
            note.step("h_req", sqrt(6 * W_req / b), "Висота, орієнтовно потрібна за міцністю")
        return f_md

    def components(
        self, note: Note, g_k: Value, snow: Value, is_permanent: bool, boards: Boards
    ) -> tuple[Pair, Pair, Expr]:
        """The characteristic permanent and the design line loads along each axis, and snow over permanent load."""
        note.section("Перевірка міцності при косому згині")
        picture = purlin_section(boards.thickness.to("мм"), boards.number, boards.depth.to("мм"), self.slope.to(""))
        lead = "Вертикальне навантаження розкладаємо вздовж головних осей перерізу"
        note.figure("section", picture, "Переріз прогону на схилі", lead=lead)
        alpha = note.step("alpha", atan(self.slope), "Кут нахилу покрівлі", unit="°")
        permanent, design_loads = [], []
        for axis, share, way in (("y", sin(alpha), "вздовж схилу"), ("z", cos(alpha), "перпендикулярно до схилу")):
            g = note.step(f"g_{axis},k", g_k * self.spacing * share, f"Постійне навантаження {way}")
            s = note.step(f"S_{axis},k", snow * self.spacing * share, f"Снігове навантаження {way}")
            factored = self.gamma_G * g if is_permanent else self.gamma_G * g + self.gamma_Q * s
            permanent.append(g)
            design_loads.append(note.step(f"q_{axis},d", factored, f"Розрахункове навантаження {way}"))
        return Pair(*permanent), Pair(*design_loads), s / g

    def acts_as_one(self, note: Note) -> bool:
        return self.boards.number == 1 or not note.by_code(_LOOSE_BOARDS)

    def weak(self, note: Note, name: str, h: Value, b: Value, t: Value, power: int, what: str) -> Value:
        """The modulus (`power` 2) or the inertia (3) about the weak axis."""
        divisor = 6 if power == 2 else 12
        with note.units("Н", "мм"):
            if self.acts_as_one(note):
                return note.step(name, h * b**power / divisor, f"{what} відносно осі $z$")
            return note.step(name, self.boards * h * t**power / divisor, f"{what} окремих дощок відносно осі $z$")

    def biaxial_bending(self, note: Note, q: Pair, section: Rectangle, t: Value, f_md: Value) -> tuple[Pair, Pair]:
        b, h = section
        M_y = note.step("M_y,d", q.z * self.span**2 / 12, "Згинальний момент відносно осі $y$")
        M_z = note.step("M_z,d", q.y * self.span**2 / 12, "Згинальний момент відносно осі $z$")
        W = Pair(
            section.modulus(note, "W_y", "Момент опору відносно осі $y$"),
            self.weak(note, "W_z", h, b, t, 2, "Момент опору"),
        )
        sigma = Pair(
            stress(note, "sigma_m,y,d", M_y / W.y, "Напруження згину відносно осі $y$"),
            stress(note, "sigma_m,z,d", M_z / W.z, "Напруження згину відносно осі $z$"),
        )
        f = Pair(
            bending_strength(note, self.timber, f_md, h),
            bending_strength(note, self.timber, f_md, b if self.acts_as_one(note) else t, "z"),
        )
        _check_biaxial(note, sigma, f, "", LARGER)
        return W, f

    def deflections(self, note: Note, g: Pair, I: Pair, snow_share: Expr) -> tuple[Value, Value]:
        l, E = self.span, self.timber.E_mean
        with note.units("Н", "мм"):
            w_y = note.step(
                "w_inst,G,y", g.y * l**4 / (384 * E * I.z), "Прогин від постійного навантаження вздовж схилу"
            )
            phrase = "Прогин від постійного навантаження перпендикулярно до схилу"
            w_z = note.step("w_inst,G,z", g.z * l**4 / (384 * E * I.y), phrase)
            w_G = note.step("w_inst,G", sqrt(w_y**2 + w_z**2), "Миттєвий прогин від постійного навантаження")
            return w_G, note.step("w_inst,Q", w_G * snow_share, "Миттєвий прогин від снігу")

    def end_strength(self, note: Note, boards: Boards, q: Pair, W: Pair, f: Pair) -> Value:
        """Returns how many times stronger and stiffer the end span's section is."""
        note.text(
            "У крайньому прольоті момент і прогин більші, ніж у середніх, тому тут ставимо додаткові дошки того самого "
            "перерізу й заводимо їх за першу проміжну опору. Моменти опору та інерції вважаємо пропорційними кількості "
            "дощок. Залежно від стиків момент на цій опорі лежить між $q*l^2/12$ і $0,107*q*l^2$: міцність "
            "перевіряємо за більшим значенням, а прогин – за меншим, за якого він утричі більший, ніж у середньому "
            "прольоті того самого перерізу."
        )
        n_1 = self.end_boards or note.accept("n_1", amount(boards.in_end_span), "Кількість дощок у крайньому прольоті")
        note.adopt("boards", "Кількість дощок у крайніх прольотах", boards.in_end_span)
        ratio = note.step("k_1", n_1 / self.boards, "Коефіцієнт підсилення перерізу")
        M_y = note.step("M_y,1", 0.107 * q.z * self.span**2, "Момент на першій проміжній опорі відносно осі $y$")
        M_z = note.step("M_z,1", 0.107 * q.y * self.span**2, "Момент на першій проміжній опорі відносно осі $z$")
        sigma = Pair(
            stress(note, "sigma_m,y,1", M_y / (ratio * W.y), "Напруження згину відносно осі $y$"),
            stress(note, "sigma_m,z,1", M_z / (ratio * W.z), "Напруження згину відносно осі $z$"),
        )
        _check_biaxial(note, sigma, f, " у крайньому прольоті", "додати дощок у крайньому прольоті")
        return ratio

    def detail(self, note: Note, boards: Boards) -> None:
        note.section("Конструювання прогону")
        X = note.step("X", 0.21 * self.span, "Відстань від осі опори до стику", unit="мм", source=_METHOD)
        note.result(X)
        if boards.number > 1:
            words = "Стики дощок розміщуємо врозбіг. По довжині дошки збиваємо цвяхами в шаховому порядку через 500 мм."
        else:
            words = "Бруси стикуємо косим прирубом із двома болтами."
        note.text(words, _METHOD)
        picture = purlin_plan(self.span.to("мм"), X.to("мм"), boards.number, boards.in_end_span)
        caption = "Стики прогону в плані (товщину дощок показано не в масштабі)"
        note.figure("splices", picture, caption, lead="Стики лежать там, де згинальний момент близький до нуля")


def _check_biaxial(note: Note, sigma: Pair, f: Pair, of: str, advice: str) -> None:
    about_y, about_z, source = sigma.y / f.y, sigma.z / f.z, EN_TIMBER.at("п. 6.1.6")
    with note.units("Н", "мм"):
        for axis, which, ratio in (("y", "перша", about_y + K_M * about_z), ("z", "друга", K_M * about_y + about_z)):
            name = f"Міцність при косому згині{of} ({which} нерівність)"
            note.check(f"bending-{axis}", ratio <= 1, name, advice=advice, source=source)
