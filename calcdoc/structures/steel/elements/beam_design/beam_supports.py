"""The end of a rolled beam: a bearing stiffener, or one row of bolts through its web. `Q` includes γ_n."""

from functools import partial
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.fields import Inputs, choice, quantity
from calcdoc.formula import Value, amount, maximum, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.catalogue.bolts import BoltClass, BoltSize, recommended_sizes
from calcdoc.structures.steel.clauses import bolts, welds
from calcdoc.structures.steel.clauses.bolts import FrictionGroup
from calcdoc.structures.steel.clauses.joint_plates import (
    THICKNESSES,
    Thickness,
    plate_mark,
    select_thickness,
    weakest_ultimate,
)
from calcdoc.structures.steel.clauses.sections import i_shape
from calcdoc.structures.steel.clauses.strength import bearing_strength, elastic_modulus, yield_strength
from calcdoc.structures.steel.clauses.welds import WeldGroup
from calcdoc.structures.steel.drawings.members import bolted_end, stiffened_end
from calcdoc.structures.steel.keys import joints as keys
from calcdoc.structures.steel.keys.joints import Welding
from calcdoc.structures.steel.keys.members import Section, Steel

_KINDS = {"stiffener": "через торцеве опорне ребро", "bolts": "на болтах", "friction": "на високоміцних болтах"}
_KEYS_OF = {
    "stiffener": {"width", "thickness", "welding", "weld_leg"},
    "bolts": {"thickness", "bolt", "bolt_class", "bolts"},
    "friction": {"bolt", "bolts", "surface"},
}
_STIFFENER = DBN_STEEL.at("п. 9.5.13")
_USUAL_RIB = "10 мм"
_FEWEST_BOLTS = 2


class Support(Inputs):
    shorthand = "type"

    type: str = choice("Обпирання балки", _KINDS)
    width: Value | None = quantity("b_r", "Ширина ребра", "мм", usual=(50, 450), auto=True)
    thickness: Value | None = quantity("t_r", "Товщина ребра", "мм", usual=(6, 40), auto=True)
    welding: Welding = keys.welding_keys()
    weld_leg: Value | None = keys.weld_leg_key()
    bolt: BoltSize | None = keys.bolt_key()
    bolt_class: BoltClass = keys.bolt_class_key()
    bolts: Value | None = keys.bolt_count_key(least=_FEWEST_BOLTS)
    surface: str = keys.surface_key()

    def unused(self) -> set[str]:
        return set(self.specs()) - _KEYS_OF[self.type] - {"type"}

    def verify(self) -> None:
        if idle := sorted(self.unused() & self.model_fields_set):
            raise CalculationError(f"цей ключ не стосується обпирання {_KINDS[self.type]}", idle[0])


class End(NamedTuple):
    section: Section
    steel: Steel
    Q: Value
    gamma_c: Value


def design_support(note: Note, support: Support, end: End) -> None:
    h, t_f = end.section.figure("h"), end.section.figure("t_f")
    h_w = note.step("h_w", h - 2 * t_f, "Висота стінки балки", unit="мм")
    if support.type == "stiffener":
        _stiffener(note, support, end, h_w)
        note.unchecked("стійкість опорної ділянки балки з площини стінки", "опорний столик колони")
        return
    note.text("Стінку балки кріпимо до поперечного ребра головної балки одним вертикальним рядом болтів.")
    sizes = [support.bolt] if support.bolt else recommended_sizes()
    note.select(sizes, lambda note, bolt: _bolted(note, support, end, h_w, bolt))
    note.unchecked(
        "момент від ексцентриситету болтового з’єднання",
        "стінку, ослаблену отворами й вирізами, та ребро головної балки",
    )


def _stiffener(note: Note, support: Support, end: End, h_w: Value) -> None:
    section, steel, Q, gamma_c = end
    b_r = support.width or note.accept("b_r", section.figure("b"), "Ширина ребра, що дорівнює ширині полиці")
    note.text("Торець ребра пристругано; він виступає за полицю не більше ніж на півтори товщини й працює на зминання.")

    def verify(note: Note, t_r: Value) -> Value:
        with note.scope("stiffener"):
            R_p, R_y = bearing_strength(note, steel, "plate", t_r), yield_strength(note, steel, "plate", t_r)
        t_p = note.step("t_p", Q / (b_r * R_p * gamma_c), "Товщина ребра, потрібна на зминання", unit="мм")
        note.check(
            "bearing", t_p <= t_r, "Зминання торця ребра", advice="потовщити або розширити ребро", source=_STIFFENER
        )
        slender = 1.5 * b_r * sqrt(R_y / elastic_modulus(steel))
        t_s = note.step("t_s", slender, "Товщина ребра, потрібна для його місцевої стійкості", unit="мм")
        note.check("stiffener", t_s <= t_r, "Місцева стійкість ребра", advice="потовщити ребро", limit=True)
        return t_r

    leg_for = partial(_weld_stiffener, support=support, end=end, h_w=h_w)
    t_r = select_thickness(note, Thickness("t_r", "Товщина ребра", support.thickness, THICKNESSES[0]), verify, leg_for)
    k_f = leg_for(note, t_r)
    note.adopt("stiffener", "Опорне ребро", f"перерізом {plate_mark(b_r, t_r)} на швах із катетом {k_f}")
    sizes = (size.to("мм") for size in (b_r, t_r, k_f))
    note.figure(
        "support",
        stiffened_end(i_shape(section), *sizes),
        "Опорний вузол балки",
        lead="Ребро приварюємо до торця балки",
    )


def _weld_stiffener(note: Note, t_r: Value, support: Support, end: End, h_w: Value) -> Value:
    section, steel, Q, gamma_c = end
    R_un = weakest_ultimate(steel, ("plate", t_r), ("shape", section.figure("t_f")))
    with note.scope("stiffener"):
        metal = welds.weld_metal(note, support.welding, steel, R_un)
        l_w = note.step("l_w", 2 * (h_w - welds.END_ALLOWANCE), "Розрахункова довжина двох швів уздовж стінки")
        parts, advice = (t_r, section.figure("t_w")), "збільшити катет швів або взяти балку з вищою чи товщою стінкою"
        seams = WeldGroup(metal, Q, l_w, gamma_c, parts, of="швів ребра", advice=advice)
        return welds.design_leg(note, seams, support.weld_leg).k_f


def _bolted(note: Note, support: Support, end: End, h_w: Value, bolt: BoltSize) -> None:
    if support.bolt is None:
        note.text(f"Приймаємо болти {bolt}.")
    hole = bolts.hole_diameter(note, bolt)
    if support.type == "friction":
        Q_bh = bolts.friction_capacity(note, bolt, hole, support.surface)
        n = bolts.friction_bolts(note, FrictionGroup(end.Q, Q_bh, 1, end.gamma_c), support.bolts)
    else:
        t_r = support.thickness or note.accept("t_r", _USUAL_RIB, "Товщина ребра головної балки")
        n = _shear_bolts(note, support, end, bolt, t_r)
    s, a = bolts.bolt_spacing(note, hole, end.steel)
    with note.units("Н", "мм"):
        h_b = note.step("h_b", (n - 1) * s + 2 * a, "Висота, потрібна для розміщення болтів")
    advice = "взяти вищу балку, міцніші болти або обперти балку через ребро"
    fits = note.check("bolt_room", h_b <= h_w, "Розміщення болтів на стінці", advice=advice, limit=True)
    kind = "високоміцні" if support.type == "friction" else f"класу міцності {support.bolt_class}"
    note.adopt("bolts", "Болти на кожній опорі", f"{bolt} {kind}, {n} шт.")
    if fits:
        drawing = bolted_end(i_shape(end.section), int(n.number), *(size.to("мм") for size in (hole, s, a)))
        note.figure("support", drawing, "Опорний вузол балки", lead="Болти розміщуємо симетрично відносно осі балки")


def _shear_bolts(note: Note, support: Support, end: End, bolt: BoltSize, t_r: Value) -> Value:
    section, steel, Q, gamma_c = end
    gamma_bs, gamma_bp = bolts.working_factors(note, "B")
    R_bp = bolts.bearing_strength(note, weakest_ultimate(steel, ("plate", t_r), ("shape", section.figure("t_f"))), "B")
    t_min = note.step("t_min", minimum(section.figure("t_w"), t_r), "Товщина тоншого зі з’єднаних елементів", unit="мм")
    N_bs = bolts.shear_capacity(note, bolt, support.bolt_class, 1, gamma_bs, gamma_c)
    N_b = bolts.least_capacity(note, N_bs, bolts.bearing_capacity(note, bolt, R_bp, t_min, gamma_bp, gamma_c))
    if (n := support.bolts) is None:
        n_req = note.step("n_req", Q / N_b, "Потрібна кількість болтів", source=bolts.BOLT_COUNT)
        n = note.round("n", maximum(n_req, amount(_FEWEST_BOLTS)), "1", "Кількість болтів, не менша за два,")
    advice = "збільшити кількість, діаметр або клас міцності болтів"
    note.check("bolts", Q / (n * N_b) <= 1, "Міцність болтового з’єднання", advice=advice)
    return n
