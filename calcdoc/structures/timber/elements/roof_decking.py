"""Roof boards that run over two spans between purlins."""

from calcdoc.fields import quantity, rows
from calcdoc.formula import Quantity, Value, amount, atan, cos, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.catalogue.cities import City
from calcdoc.structures.loads.keys import site
from calcdoc.structures.timber import keys
from calcdoc.structures.timber.catalogue import Timber, modification_factor, sizes
from calcdoc.structures.timber.clauses import loads
from calcdoc.structures.timber.clauses.deflection import Serviceability, check_deflections, deflection_limits
from calcdoc.structures.timber.clauses.material import Material, bending_strength, settled, unit_weight
from calcdoc.structures.timber.clauses.strength import Rectangle, check_shear, stress
from calcdoc.structures.timber.drawings.roof import decking_under_snow, decking_under_worker
from calcdoc.structures.timber.keys import RoofLayer

_METHOD = BASICS_MANUAL.at("п. 3.1")
_STRIP = amount("1 м").named("b", "ширина розрахункової смуги настилу")
_WORKER_FACTOR = amount("1,2").named("gamma_P", "коефіцієнт надійності для ваги робітника", _METHOD).marked("factor")
_THICKER = "збільшити товщину дощок або зменшити крок прогонів"
_EXACT_SAG = Departure("прогин двопрольотної балки визначають із точним коефіцієнтом 2,08/384", eases=True)
_FACTORED_WORKER = Departure("вагу робітника й дощок множать на коефіцієнти $gamma_Q$ і $gamma_G$")


class RoofDecking(keys.BeamKeys, Element):
    """A single layer of boards, continuous over two spans, by section 3.1 of the basics manual and EN 1995-1-1.

    Under the roof's weight and snow it checks bending, shear and three deflections: instantaneous, final and net
    final. Under a worker, whose weight two boards share, it checks bending. The thickness is the least of the range
    that passes by both methods. Snow is the city's ground load, uniform and with no shape factor, unless `snow_load`
    gives it. The slope is at most 30°, and the load along it is neglected. Where the permanent load alone is the
    worse, given its lower k_mod, it is the one checked.

    `method: code` takes the exact deflection coefficient 2.08/384 for the manual's 2.13/384 and ψ2 = 0 for its 0.5.
    In the worker's case it applies `gamma_Q` for 1.2, factors the boards' weight and allows the size factor.
    """

    title = "Розрахунок робочого настилу покриття"
    task = (
        "Потрібно розрахувати одинарний дощатий настил, укладений по прогонах, на два сполучення навантажень: "
        "постійне зі сніговим – за міцністю та жорсткістю, власну вагу з вагою робітника – за міцністю."
    )

    span: Value = quantity("l", "Проліт настилу (крок прогонів)", "м", usual=(0.4, 2.5))
    slope: Value = keys.roof_slope()
    city: City | None = site.city(default=None)
    snow_load: Value | None = keys.snow()
    layers: list[RoofLayer] = rows("Шари покрівлі над настилом", RoofLayer)
    self_weight: Value | None = quantity(
        "g_deck", "Власна вага настилу", "кН/м²", usual=(0.05, 0.4), auto=True, basis="characteristic"
    )
    timber: Timber = keys.timber_class()
    service_class: str = keys.service()
    load_duration: str = keys.duration()
    thickness: Value | None = quantity("h", "Товщина дощок", "мм", usual=(16, 60), auto=True)
    board_width: Value = quantity("b_0", "Ширина дошки", "мм", default="150 мм", usual=(75, 275))
    point_load: Value = quantity(
        "P_k", "Вага робітника з інструментом", "кН", default="1 кН", usual=(0.8, 2), basis="characteristic"
    )

    def verify(self) -> None:
        keys.snow_of(self.city, self.snow_load)

    def calculate(self, note: Note) -> None:
        note.unchecked(loads.ROOF_OMISSIONS, "кріплення дощок до прогонів і їхнє зминання на опорах", "вогнестійкість")
        note.select([self.thickness] if self.thickness else sizes("decking"), self.check_boards)

    def check_boards(self, note: Note, thickness: Quantity) -> None:
        note.section("Навантаження")
        h = settled(note, "h", thickness, "Товщина дощок, прийнята за сортаментом")
        gamma_w = unit_weight(note, self.timber)
        deck = self.self_weight or note.step("g_deck", h * gamma_w, "Власна вага настилу")
        snow = keys.snow_of(self.city, self.snow_load)
        loads.state_snow(note, snow)
        g_k = loads.roof_weight(note, self.layers, deck, snow)
        note.result(g_k)
        note.adopt("boards", "Настил", f"дошки {self.timber} перерізом {Rectangle(self.board_width, h)}")
        self.strength(note, g_k, snow, h)
        self.stiffness(note, g_k, snow, h)
        self.worker(note, gamma_w, h)

    def strength(self, note: Note, g_k: Value, snow: Value, h: Value) -> None:
        note.section("Міцність за першим сполученням навантажень")
        note.text(
            "Смугу настилу розраховуємо як двопрольотну нерозрізну балку. Ухил не перевищує 30°, тому скатну складову "
            "навантаження не враховуємо.",
            _METHOD,
        )
        l, permanent = self.span, self.gamma_G * g_k
        full = (permanent + self.gamma_Q * snow) * _STRIP
        q, k_mod, _ = loads.governing_load(note, full, permanent * _STRIP, self.service_class, self.load_duration)
        M = note.step("M_d", q * l**2 / 8, "Згинальний момент над середньою опорою")
        V = note.step("V_d", 0.625 * q * l, "Поперечна сила біля середньої опори")
        lead = "Найбільший момент виникає над середнім прогоном"
        note.figure("scheme", decking_under_snow(l, q, M), "Настил під рівномірним навантаженням", lead=lead)
        material, strip = Material(self.timber, k_mod), Rectangle(_STRIP, h)
        f_md = material.strength(note, "f_m")
        with note.units("Н", "мм"):
            W_req = note.step("W_req", M / f_md, "Потрібний момент опору")
            note.step("h_req", sqrt(6 * W_req / _STRIP), "Товщина дощок, потрібна за міцністю")
        f_myd = bending_strength(note, self.timber, f_md, h)
        sigma = stress(note, "sigma_m,d", M / strip.modulus(note), "Напруження згину")
        note.check("bending", sigma <= f_myd, "Міцність при згині", advice=_THICKER)
        check_shear(note, V, strip, material.strength(note, "f_v"), _THICKER)

    def stiffness(self, note: Note, g_k: Value, snow: Value, h: Value) -> None:
        note.section("Перевірка жорсткості")
        g = note.step("g_l", g_k * _STRIP, "Характеристичне постійне навантаження на смугу")
        s = note.step("s_l", snow * _STRIP, "Характеристичне снігове навантаження на смугу")
        I = Rectangle(_STRIP, h).inertia(note, "I")
        factor, source = (2.08, None) if note.by_code(_EXACT_SAG) else (2.13, _METHOD)
        with note.units("Н", "мм"):
            formula = factor * g * self.span**4 / (384 * self.timber.E_mean * I)
            w_G = note.step("w_inst,G", formula, "Миттєвий прогин від постійного навантаження", source=source)
            w_Q = note.step("w_inst,Q", w_G * s / g, "Миттєвий прогин від снігу")
        psi_2 = loads.lasting_snow(note, self.psi_2, "0,5", _METHOD.clause)
        terms = Serviceability(self.span, self.service_class, psi_2, self.given_limits, _THICKER)
        note.result(check_deflections(note, w_G, w_Q, terms, deflection_limits(note, terms)))

    def worker(self, note: Note, gamma_w: Value, h: Value) -> None:
        note.section("Міцність за другим сполученням навантажень")
        note.text("Вагу робітника з інструментом сприймають дві дошки; її дію вважаємо миттєвою.", _METHOD)
        l, b_0, by_manual = self.span, self.board_width, not note.by_code(_FACTORED_WORKER)
        alpha = note.step("alpha", atan(self.slope), "Кут нахилу покрівлі", unit="°")
        force = (_WORKER_FACTOR if by_manual else self.gamma_Q) * self.point_load * cos(alpha)
        P = note.step("P_d", force, "Розрахункова сила, перпендикулярна до настилу")
        weight = 2 * b_0 * h * gamma_w
        g = note.step("g_2", weight if by_manual else self.gamma_G * weight, "Погонна вага двох дощок")
        M = note.step("M_P", 0.07 * g * l**2 + 0.207 * P * l, "Згинальний момент у перерізі під силою")
        lead = "Силу ставимо там, де вона спричиняє найбільший момент"
        note.figure("worker", decking_under_worker(l, P, M), "Настил під час монтажу", lead=lead)
        k_mod = modification_factor(self.service_class, "instantaneous", "k_mod,P")
        f_md = Material(self.timber, k_mod, ",P", "за миттєвої дії").strength(note, "f_m")
        if not by_manual:
            with note.scope("worker"):
                f_md = bending_strength(note, self.timber, f_md, h, suffix=",P")
        with note.units("Н", "мм"):
            W = note.step("W_2", 2 * b_0 * h**2 / 6, "Момент опору двох дощок")
        sigma = stress(note, "sigma_m,P", M / W, "Напруження згину під силою")
        note.check("worker", sigma <= f_md, "Міцність під вагою робітника", advice=_THICKER)
