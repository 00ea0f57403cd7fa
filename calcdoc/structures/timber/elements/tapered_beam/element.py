"""A double-tapered glulam roof beam."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, quantity
from calcdoc.formula import Quantity, Value, amount, maximum, tan
from calcdoc.mechanics.beams import uniform_forces
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.keys import site
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, sizes
from calcdoc.structures.timber.clauses import loads, stability, strength
from calcdoc.structures.timber.clauses.deflection import Serviceability, check_deflections, deflection_limits
from calcdoc.structures.timber.clauses.material import Material, settled, unit_weight
from calcdoc.structures.timber.clauses.strength import K_CR, LONGEST_BEARING, SPREAD, Rectangle
from calcdoc.structures.timber.drawings.beams import bearing_schemes, tapered_elevation
from calcdoc.structures.timber.elements.tapered_beam import tapered
from calcdoc.structures.timber.elements.tapered_beam.tapered import Critical, Strengths, Taper

_DEPTH_STEP, _DEPTHS_TRIED, _SHALLOWEST = 50, 20, 200
_WIDTH_FROM_SPAN = {0: 135, 14: 160, 17: 180, 19: 205, 22: 230}
_TIE_BEAM = amount("150 мм").named("l_b,0", "ширина обв’язувального бруса")
_SCHEMES = {"a": "а – торець балки врівень з опорою", "b": "б – балка виступає за опору"}
_STEEPEST_DEGREES, _GREATEST_DEPTH_RATIO = 10, 3
_NOTABLE_SLOPE = 0.15
_ROOF_SLOPE = Departure("висоту в гребені призначають лише за ухилом покрівлі")
_TOP_LOADED = Departure("навантаження на верхній грані збільшує розрахункову довжину балки", stability.BEAMS)
_FULL_SHEAR = Departure("сколювання перевіряють на повну поперечну силу в опорному перерізі", EN_TIMBER.at("п. 6.1.7"))


class Outline(NamedTuple):
    b: Quantity
    h_s: Quantity
    h_ap: Quantity

    def __str__(self) -> str:
        b, h_s, h_ap = (size.converted("мм") for size in self)
        return f"ширина {b}, висота {h_s} на опорі та {h_ap} у гребені"

    @property
    def mean_depth(self) -> float:
        return (self.h_s.to("мм") + self.h_ap.to("мм")) / 2


class Loaded(NamedTuple):
    g_k: Value
    snow: Value
    q: Value
    M: Value
    V: Value
    f: Strengths


class TaperedBeam(keys.BeamKeys, Element):
    """A symmetric double-tapered glulam beam, simply supported under a uniform roof load, by EN 1995-1-1.

    It checks both edges of the critical section (6.4.2), bending and tension across the grain at the apex (6.4.3),
    lateral buckling (6.3.3), deflection with shear and creep, bearing (6.1.5) and shear (6.1.7). The width starts
    from the one usual for the span, the support depth from the shear, and the apex depth follows from the slope;
    the lightest beam that passes is taken. Its weight is that of a beam a tenth of the span deep, or the real one
    if that is greater. The end is set flush with its support (scheme a) if the bearing allows, and otherwise runs
    on past it (scheme b). The top edge is braced at the quarter points unless `bracing_spacing` says otherwise.
    The edge slopes by at most 10°, the apex is at most three times as deep as the support (so that the factors for
    the taper give the deflection within 2 %), and snow is uniform with no shape factor. Where the edge's slope
    differs from the roof's by over 15 %, the purlins are set on packings, so that the roof keeps its `slope`.

    As taught, the apex is selected at least twice as deep as the support, lateral buckling uses formula (6.32) with
    the bracing distance, and shear is taken one depth from the support's face. `method: code` follows the roof's
    slope, uses (6.31) with two depths added for load on the top edge, and takes the full shear at the support. A
    selected beam passes by both methods wherever one can; if no usual outline does, other apex depths are tried.
    """

    title = "Розрахунок двосхилої клеєної балки покриття"
    task = (
        "Потрібно призначити розміри двосхилої балки з клеєної деревини, яка шарнірно спирається на колони й несе "
        "покриття по прогонах, та перевірити її міцність, стійкість і жорсткість."
    )

    span: Value = quantity("l", "Розрахунковий проліт балки", "м", usual=(6, 30), at_most=60)
    spacing: Value = quantity("B", "Крок балок", "м", usual=(2, 8))
    slope: Value = quantity("i", "Ухил покрівлі", default="1/15", usual=(0.02, 0.15), at_most=0.176)
    permanent_load: Value = keys.roof_load("Характеристична вага покриття з прогонами")
    city: City | None = site.city(default=None)
    snow_load: Value | None = keys.snow()
    timber: Timber = keys.glulam_class()
    service_class: str = keys.service()
    load_duration: str = keys.duration()
    width: Value | None = quantity("b", "Ширина балки", "мм", usual=(100, 300), auto=True)
    support_depth: Value | None = quantity("h_s", "Висота балки на опорі", "мм", usual=(200, 1800), auto=True)
    apex_depth: Value | None = quantity("h_ap", "Висота балки в гребені", "мм", usual=(400, 3000), auto=True)
    bracing_spacing: Value | None = quantity(
        "l_1", "Відстань між розкріпленнями верхньої грані", "м", default=None, usual=(0.5, 12)
    )
    bearing: Value | None = quantity("l_b", "Довжина спирання", "мм", usual=(100, 600), auto=True)
    bearing_scheme: str | None = choice("Схема спирання", _SCHEMES, default=None)
    camber: Value | None = keys.precamber()

    def verify(self) -> None:
        keys.snow_of(self.city, self.snow_load)
        if self.bracing_spacing and self.bracing_spacing > self.span:
            raise CalculationError("відстань між розкріпленнями більша за проліт", "bracing_spacing")
        for key in ("support_depth", "apex_depth", "bearing"):
            if (size := getattr(self, key)) and size > self.span / 4:
                raise CalculationError("розмір більший за чверть прольоту; перевірте одиницю виміру", key)
        if self.apex_depth and self.support_depth and self.apex_depth <= self.support_depth:
            raise CalculationError("висота в гребені має бути більшою за висоту на опорі", "apex_depth")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            loads.ROOF_OMISSIONS,
            "зминання обв’язувального бруса або колони під балкою та кріплення балки",
            "збільшення навантаження на другу від торця балку через нерозрізність прогонів",
            "в’язі, що розкріплюють балку",
            "міцність під час перевезення й монтажу та вогнестійкість",
        )
        note.select(self.options(note), self.check_beam)

    def options(self, note: Note) -> Iterator[Outline]:
        """The usual outlines, then other apexes. They are listed lazily, since the code's run needs none."""
        least = max(width for span, width in _WIDTH_FROM_SPAN.items() if self.span.to("м") >= span)
        widths = [self.width] if self.width else [b for b in sizes("glulam_width") if b.to("мм") >= least]
        usual = [Outline(b, h_s, self.usual_apex(note, h_s)) for b in widths for h_s in self.support_depths(note, b)]
        others = [it._replace(h_ap=h_ap) for it in usual for h_ap in self.other_apexes(it)]
        outlines = [*self.lightest_first(usual), *self.lightest_first(others)] or usual[:1]
        if outlines[0].h_ap <= outlines[0].h_s:
            raise CalculationError("ця висота не більша за висоту, потрібну на опорі за сколюванням", "apex_depth")
        yield from outlines

    def lightest_first(self, outlines: Iterable[Outline]) -> list[Outline]:
        return sorted(filter(self.is_in_range, outlines), key=lambda outline: outline.b.to("мм") * outline.mean_depth)

    def is_in_range(self, outline: Outline) -> bool:
        h_s, h_ap = outline.h_s.to("мм"), outline.h_ap.to("мм")
        steepest = math.tan(math.radians(_STEEPEST_DEGREES)) * self.span.to("мм") / 2
        return 0 < h_ap - h_s <= steepest and h_ap <= min(_GREATEST_DEPTH_RATIO * h_s, self.span.to("мм") / 4)

    def support_depths(self, note: Note, b: Quantity) -> list[Quantity]:
        if self.support_depth:
            return [self.support_depth]
        needed = note.trial(lambda note: self.load(note, b.named("b", "ширина"), None)).steps["h_s_req"].value
        least = max(_SHALLOWEST, _DEPTH_STEP * math.ceil(needed.to("мм") / _DEPTH_STEP))
        return [amount(least + _DEPTH_STEP * index, "мм") for index in range(_DEPTHS_TRIED)]

    def apex_by_slope(self, h_s: Quantity) -> Quantity:
        return _in_steps((h_s + self.slope * self.span / 2).to("мм"))

    def usual_apex(self, note: Note, h_s: Quantity) -> Quantity:
        if self.apex_depth:
            return self.apex_depth
        by_slope, doubled = self.apex_by_slope(h_s), _in_steps(2 * h_s.to("мм"))
        return doubled if doubled > by_slope and not note.by_code(_ROOF_SLOPE) else by_slope

    def other_apexes(self, usual: Outline) -> list[Quantity]:
        """Any deeper one where the support's depth is fixed; else the roof's, where the usual one is too steep."""
        if self.apex_depth:
            return []
        by_slope = self.apex_by_slope(usual.h_s)
        if not self.support_depth:
            return [] if self.is_in_range(usual) else [by_slope]
        deeper = (_in_steps(by_slope.to("мм") + _DEPTH_STEP * index) for index in range(_DEPTHS_TRIED))
        return [h_ap for h_ap in deeper if h_ap > usual.h_ap or not self.is_in_range(usual)]

    def check_beam(self, note: Note, outline: Outline) -> None:
        note.section("Навантаження")
        b = settled(note, "b", outline.b, "Прийнята ширина балки")
        is_heavy = outline.mean_depth > self.span.to("мм") / 10
        loaded = self.load(note, b, amount(outline.mean_depth, "мм") if is_heavy else None)
        beam = self.shape(note, b, outline)
        volume = note.step("V_b", b * beam.l * (beam.h_s + beam.h_ap) / 2, "Об’єм балки")
        note.adopt("section", f"Балка з деревини {self.timber}", outline)

        note.section("Перевірка міцності при згині")
        critical = tapered.check_edges(note, beam, loaded.q, loaded.f)
        sizes = (beam.l, b, beam.h_s, beam.h_ap, critical.x, critical.h)
        lead = "Найнапруженіший переріз 2–2 лежить між опорою та гребенем"
        note.figure("elevation", tapered_elevation(*(s.to("мм") for s in sizes)), "Балка та її перерізи", lead=lead)
        note.section("Перевірка міцності гребеневої зони")
        tapered.check_apex(note, beam, loaded.M, volume, loaded.f)
        self.lateral_buckling(note, beam, critical, loaded.f.f_m)
        self.stiffness(note, beam, loaded)
        l_b = self.support_bearing(note, beam, loaded)
        self.support_shear(note, beam, loaded, l_b)

    def load(self, note: Note, b: Value, mean_depth: Quantity | None) -> Loaded:
        """Everything that comes before the depths are known."""
        l, B, snow = self.span, self.spacing, keys.snow_of(self.city, self.snow_load)
        if mean_depth is None:
            h_0 = note.step("h_0", 0.1 * l, "Орієнтовна висота балки для підрахунку її ваги")
        else:
            h_0 = note.accept("h_0", mean_depth, "Середня висота прийнятої далі балки")
        gamma_w = unit_weight(note, self.timber)
        own = note.step("g_self", b * h_0 * gamma_w / B, "Вага балки на 1 м² покриття")
        g_k = note.step("g_k", self.permanent_load + own, "Характеристичне постійне навантаження з вагою балки")
        loads.state_snow(note, snow)
        permanent, conditions = self.gamma_G * g_k, (self.service_class, self.load_duration)
        q, k_mod, _ = loads.governing_load(note, (permanent + self.gamma_Q * snow) * B, permanent * B, *conditions)

        note.section("Статичний розрахунок")
        M, V = uniform_forces(note, q, l, ("M_ap", "V_d"))
        note.result(g_k, M, V)

        note.section("Розрахункові значення міцності")
        material = Material(self.timber, k_mod)
        f = Strengths(*(material.strength(note, which) for which in Strengths._fields))

        note.section("Розміри балки")
        with note.units("Н", "мм"):
            note.step("h_s,req", 1.5 * V / (K_CR * b * f.f_v), "Висота на опорі, потрібна за сколюванням")
        return Loaded(g_k, snow, q, M, V, f)

    def shape(self, note: Note, b: Value, outline: Outline) -> Taper:
        h_s = settled(note, "h_s", outline.h_s, "Прийнята висота балки на опорі")
        with note.units("Н", "мм"):
            by_slope = note.step("h_ap,0", h_s + self.slope * self.span / 2, "Висота в гребені за ухилом покрівлі")
            if not self.apex_depth and outline.h_ap.equals(_in_steps(2 * h_s.to("мм"))):
                note.text("Висоту в гребені призначаємо не меншою за дві висоти на опорі та кратною 50 мм.")
            h_ap = settled(note, "h_ap", outline.h_ap, "Прийнята висота балки в гребені")
            beam = tapered.taper(note, self.span, b, h_s, h_ap)
            if beam.alpha > amount(_STEEPEST_DEGREES, "°"):
                steepest = beam.alpha <= amount(_STEEPEST_DEGREES, "°")
                note.require("taper", steepest, "Нахил верхньої грані", advice="зменшити різницю висот балки")
            if beam.h_ap > _GREATEST_DEPTH_RATIO * h_s:
                ratio = beam.h_ap / h_s <= _GREATEST_DEPTH_RATIO
                note.require("depth-ratio", ratio, "Відношення висот балки", advice="збільшити висоту на опорі")
        if abs(tan(beam.alpha) / self.slope - 1) > _NOTABLE_SLOPE:
            self.packings(note, beam, by_slope)
        return beam

    def packings(self, note: Note, beam: Taper, by_slope: Value) -> None:
        """The roof keeps the slope that its purlins were checked for."""
        note.text(f"Щоб покрівля зберегла ухил {self.slope:=}, прогони вкладаємо на підкладки змінної висоти.")
        is_steeper = beam.h_ap > by_slope
        where = "над опорами" if is_steeper else "у гребені"
        with note.units("Н", "мм"):
            gap = beam.h_ap - by_slope if is_steeper else by_slope - beam.h_ap
            height = note.step("h_pad", gap, f"Найбільша висота підкладок ({where})")
        note.adopt("packings", "Підкладки під прогони", f"заввишки до {height} {where}")
        note.unchecked("кріплення підкладок під прогонами")

    def lateral_buckling(self, note: Note, beam: Taper, critical: Critical, f_md: Value) -> None:
        note.section("Перевірка стійкості плоскої форми згину")
        with note.units("Н", "мм"):
            phrase = "Відстань між розкріпленнями верхньої грані (на опорах, у чвертях прольоту та в гребені)"
            l_1 = self.bracing_spacing or note.step("l_1", beam.l / 4, phrase)
            formula = beam.h_s + 0.65 * (beam.h_ap - beam.h_s)
            h = note.step("h_ef", formula, "Висота перерізу на відстані 0,65 півпрольоту від опори")
            l_ef = note.step("l_ef", l_1 + 2 * h if note.by_code(_TOP_LOADED) else l_1, "Розрахункова довжина")
            k_crit = stability.lateral_factor(note, self.timber, Rectangle(beam.b, h), l_ef)
            advice = "частіше розкріпити верхню грань або збільшити ширину балки"
            for id, edge, capacity in (
                ("stability", "нижньої", k_crit * f_md),
                ("stability-sloping-edge", "похилої", k_crit * critical.k_alpha * f_md),
            ):
                note.check(id, critical.sigma / capacity <= 1, f"Стійкість за напруженням {edge} грані", advice=advice)

    def stiffness(self, note: Note, beam: Taper, loaded: Loaded) -> None:
        note.section("Перевірка жорсткості")
        g = note.step("g_l", loaded.g_k * self.spacing, "Характеристичне постійне погонне навантаження")
        s = note.step("s_l", loaded.snow * self.spacing, "Характеристичне снігове погонне навантаження")
        w_G, w_Q = tapered.deflections(note, beam, self.timber, g, s)
        psi_2 = loads.lasting_snow(note, self.psi_2)
        terms = Serviceability(
            beam.l, self.service_class, psi_2, self.given_limits, "збільшити висоту балки", self.camber
        )
        note.result(check_deflections(note, w_G, w_Q, terms, deflection_limits(note, terms)))

    def bearing_length(self, note: Note, beam: Taper, loaded: Loaded) -> Value:
        """The tie beam's width, or as much more as the reaction needs. A wider beam comes before the loss of k_c,90."""
        k_c90 = strength.bearing_factor(self.timber, _TIE_BEAM, beam.l, beam.h_s)
        spread = SPREAD if self.bearing_scheme == "a" else 2 * SPREAD
        with note.units("Н", "мм"):
            formula = maximum(loaded.V / (beam.b * k_c90 * loaded.f.f_c90) - spread, _TIE_BEAM)
            needed = note.step("l_b,req", formula, "Потрібна довжина спирання")
            if needed > LONGEST_BEARING:
                note.text(f"На опорі, довшій за {LONGEST_BEARING}, підвищення міцності при зминанні не враховують.")
                if self.width:
                    formula = loaded.V / (beam.b * loaded.f.f_c90) - spread
                    needed = note.step("l_b,req,1", formula, "Довжина спирання, потрібна без цього підвищення")
                else:
                    return note.accept("l_b", LONGEST_BEARING, "Довжина спирання")
            return note.round("l_b", needed, "25 мм", "Довжина спирання")

    def support_bearing(self, note: Note, beam: Taper, loaded: Loaded) -> Value:
        note.section("Перевірка міцності на опорі")
        note.subsection("Зминання поперек волокон")
        l_b = self.bearing or self.bearing_length(note, beam, loaded)
        k_c90, f_c90 = strength.bearing_factor(self.timber, l_b, beam.l, beam.h_s), loaded.f.f_c90
        tried = ""
        for scheme in self.bearing_scheme or "ab":
            tried += scheme
            if scheme == "a":
                note.text("За схемою а торець балки стоїть урівень з опорою, і зминання поширюється в один бік.")
            else:
                note.text(
                    f"За схемою б балка виступає за опору щонайменше на {SPREAD}: зминання поширюється в обидва боки."
                )
            sigma = strength.bearing_stress(note, loaded.V, beam.b, l_b, 1 if scheme == "a" else 2, f",{scheme}")
            if scheme == "a" and not self.bearing_scheme:
                with note.units("Н", "мм"):
                    eta = note.step("eta_a", sigma / (k_c90 * f_c90), "Використання міцності за схемою а")
                if note.decide(eta <= 1, "приймаємо схему а", "схема а непридатна, і переходимо до схеми б"):
                    break
        strength.check_bearing(note, sigma, k_c90, f_c90)
        note.adopt("support", "Спирання", f"завдовжки {l_b.converted('мм')} за схемою {_SCHEMES[tried[-1]][0]}")
        picture = bearing_schemes(l_b.to("мм"), SPREAD.to("мм"), beam.h_s.to("мм"), tried)
        note.figure("bearing", picture, "Спирання балки", lead="Ефективну довжину зминання виділено товстою лінією")
        return l_b

    def support_shear(self, note: Note, beam: Taper, loaded: Loaded, l_b: Value) -> None:
        note.subsection("Сколювання від поперечної сили")
        V, h = loaded.V, beam.h_s
        if h + l_b / 2 < beam.l / 4 and not note.by_code(_FULL_SHEAR):
            note.text("Навантаження поблизу опори передається на неї безпосередньо, тому поперечну силу зменшуємо.")
            x = note.step("x_v", h + l_b / 2, "Відстань від осі опори до розрахункового перерізу")
            V = note.step("V_red", V - loaded.q * x, "Зменшена поперечна сила")
            h = note.step("h_v", h + x * tan(beam.alpha), "Висота балки в цьому перерізі")
        strength.check_shear(note, V, Rectangle(beam.b, h), loaded.f.f_v, "збільшити висоту балки на опорі")


def _in_steps(millimetres: float) -> Quantity:
    return amount(_DEPTH_STEP * math.ceil(round(millimetres / _DEPTH_STEP, 6)), "мм")
