"""Fillet welds: strengths, the governing section, the length or leg that a force needs, and the limits on both.

`weld_metal` comes first. Then `design_leg` sizes and checks welds of a known length, while `fillet` and
`required_length` serve welds of a known leg. A `force` includes γ_n. Use `note.scope` for each further weld.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum
from calcdoc.note import Note
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.steel.catalogue.welds import (
    STANDARD_LEGS,
    electrode_row,
    least_leg,
    matching_electrode,
    penetration_row,
)
from calcdoc.structures.steel.clauses.steel_class import is_high_strength, steel_class
from calcdoc.structures.steel.keys.joints import Welding
from calcdoc.structures.steel.keys.members import Steel

LIMITS = DBN_STEEL.at("п. 16.1.5")
WELD_METAL = DBN_STEEL.at("формула (16.2)")
FUSION_LINE = DBN_STEEL.at("формула (16.3)")
SHORTEST = amount("50 мм")
END_ALLOWANCE = amount("10 мм")
"""What the code takes off each continuous weld for its ends."""


@dataclass(frozen=True)
class WeldMetal:
    process: str
    R_wf: Value
    R_wz: Value
    is_high_strength: bool


class Plane(NamedTuple):
    """A design section of a weld."""

    beta: Value
    R: Value


@dataclass(frozen=True)
class Fillet:
    k_f: Value
    metal: Plane
    fusion: Plane

    @property
    def is_metal_weaker(self) -> bool:
        return bool(self.metal.beta * self.metal.R <= self.fusion.beta * self.fusion.R)

    @property
    def weaker(self) -> Plane:
        return self.metal if self.is_metal_weaker else self.fusion


def weld_metal(note: Note, welding: Welding, steel: Steel, R_un: Value) -> WeldMetal:
    """R_wf and R_wz. `R_un` is that of the weaker of the parts joined."""
    R_wf = welding.R_wf
    if R_wf is None:
        matching = matching_electrode(steel_class(steel))
        row = electrode_row(welding.electrode) if welding.electrode else matching
        wire = "" if welding.process == "manual" else " або рівноміцний їм дріт"
        if welding.electrode is None:
            note.text(f"Для цієї сталі приймаємо електроди типу {row['name']}{wire}", row.citation)
            note.adopt("electrode", "Електроди", f"типу {row['name']}{wire}")
        elif row.number("R_wf") < matching.number("R_wf"):
            note.remark(f"Для цієї сталі норми передбачають міцніші електроди, типу {matching['name']}", row.citation)
        R_wf = note.given(row.value("R_wf", "Розрахунковий опір кутового шва за металом шва"))
    with note.units("Н", "мм"):
        phrase = "Розрахунковий опір кутового шва за металом межі сплавлення"
        R_wz = note.step("R_wz", 0.45 * R_un, phrase, source=DBN_STEEL.at("табл. 7.3"))
    return WeldMetal(welding.process, R_wf, R_wz, is_high_strength(steel))


def fillet(metal: WeldMetal, k_f: Value) -> Fillet:
    """A weld of this leg with its factors β, which are explained at their first use."""
    row = penetration_row(metal.process, k_f)
    beta_f = row.value("beta_f", "коефіцієнт форми шва для перерізу за металом шва")
    beta_z = row.value("beta_z", "коефіцієнт форми шва для перерізу за межею сплавлення")
    return Fillet(k_f, Plane(beta_f, metal.R_wf), Plane(beta_z, metal.R_wz))


def governing_section(note: Note, weld: Fillet) -> Plane:
    """Record which of the two sections is the weaker."""
    note.decide(
        weld.metal.beta * weld.metal.R / (weld.fusion.beta * weld.fusion.R) <= 1,
        "розрахунок ведемо за металом шва",
        "розрахунок ведемо за металом межі сплавлення",
        phrase="Визначаємо небезпечний переріз шва",
        source=DBN_STEEL.at("п. 16.1.16"),
    )
    return weld.weaker


def required_length(note: Note, weld: Fillet, force: Expr, gamma_c: Value) -> Value:
    """The design length of all the welds together, by both sections."""
    (beta_f, R_wf), (beta_z, R_wz), k_f = weld.metal, weld.fusion, weld.k_f
    phrase = "Потрібна розрахункова довжина швів"
    l_wf = note.step("l_wf", force / (beta_f * k_f * R_wf * gamma_c), f"{phrase} за металом шва", source=WELD_METAL)
    l_wz = note.step(
        "l_wz", force / (beta_z * k_f * R_wz * gamma_c), f"{phrase} за металом межі сплавлення", source=FUSION_LINE
    )
    return note.step("l_w,req", maximum(l_wf, l_wz), phrase)


def stress_ratio(weld: Fillet, force: Expr, l_w: Expr, gamma_c: Value) -> Expr:
    beta, R = weld.weaker
    return force / (beta * weld.k_f * l_w * R * gamma_c)


def check_strength(
    note: Note,
    weld: Fillet,
    force: Expr,
    l_w: Expr,
    gamma_c: Value,
    *,
    of: str = "швів",
    id: str = "weld",
    advice: str = "збільшити катет або довжину швів",
) -> bool:
    """`l_w` is the design length of all the welds together. `of` names them in the genitive."""
    source = WELD_METAL if weld.is_metal_weaker else FUSION_LINE
    return note.check(id, stress_ratio(weld, force, l_w, gamma_c) <= 1, f"Міцність {of}", advice=advice, source=source)


def greatest_leg(
    note: Note, thicknesses: Sequence[Value], *caps: Expr, name: str = "k_f,max", unit: str = "мм"
) -> Value:
    """1.2 times the thinnest part, and no more than `caps`, such as the edge that the weld runs along."""
    uncapped = (1.2 * t for t in thicknesses if not any(t is cap for cap in caps))
    limit = minimum(*uncapped, *caps) if caps else 1.2 * minimum(*thicknesses)
    return note.step(name, limit, "Найбільший допустимий катет шва", unit=unit, source=LIMITS)


def smallest_leg(metal: WeldMetal, thicknesses: Sequence[Value]) -> Value:
    k_min = least_leg(max(thicknesses, key=lambda t: t.to("мм")), is_high_strength=metal.is_high_strength)
    if metal.process == "manual":
        return k_min
    return k_min.named(k_min.name, f"{k_min.meaning}, у запас узятий як для ручного зварювання", k_min.source)


def allowed_legs(k_min: Quantity, k_max: Expr) -> list[Quantity]:
    """Standard legs within both limits, smallest first. Where there is none, the one that comes closest."""
    thin_enough = [leg for leg in STANDARD_LEGS if leg <= k_max] or STANDARD_LEGS[:1]
    return [leg for leg in thin_enough if leg >= k_min] or thin_enough[-1:]


def check_leg(note: Note, k_f: Value, k_min: Value, k_max: Value, *, of: str = "швів") -> None:
    """Where the two limits leave no standard leg, the manual keeps the upper one and the code both."""
    thinner = "зменшити катет шва або збільшити товщину тоншого елемента"
    note.check("greatest_leg", k_f <= k_max, f"Найбільший катет {of}", advice=thinner, limit=True)
    closest = allowed_legs(k_min, k_max)[0]
    if note.method == "manual" and closest < k_min and closest <= k_f and k_f < k_min:
        note.enter(k_min)
        note.remark(
            f"Катет {of} {k_f:=} обмежено товщиною тоншого елемента, і він менший за найменший катет {k_min:=}, "
            "якого норми вимагають за товщиною товщого. Щоб виконати обидві вимоги, слід зблизити товщини елементів",
            k_min.source,
        )
        return
    advice = "зблизити товщини зварюваних елементів" if closest < k_min else "збільшити катет шва"
    note.check("least_leg", k_f >= k_min, f"Найменший катет {of}", advice=advice, limit=True)


def design_leg(
    note: Note,
    metal: WeldMetal,
    force: Expr,
    l_w: Expr,
    gamma_c: Value,
    thicknesses: Sequence[Value],
    *,
    fixed: Value | None = None,
    caps: Sequence[Expr] = (),
    preferred: Sequence[Quantity] = (),
    of: str = "швів",
    advice: str = "збільшити катет або довжину швів",
) -> Fillet:
    """Adopt the smallest standard leg that carries `force` over the total design length `l_w`, and check it.

    `thicknesses` are those of the parts joined, `fixed` is the user's leg, and `of` names the welds in the genitive.
    The `preferred` legs, those of neighbouring welds, are tried first.
    """
    k_min, k_max = smallest_leg(metal, thicknesses), greatest_leg(note, thicknesses, *caps)
    legs = [*(leg for leg in preferred if k_min <= leg and leg <= k_max), *allowed_legs(k_min, k_max)]
    leg = fixed or first_sufficient_leg(metal, legs, force, l_w, gamma_c)
    beta, R = governing_section(note, fillet(metal, leg.named("k_f", "катет шва")))
    note.step("k_f,req", force / (beta * l_w * R * gamma_c), f"Потрібний за міцністю катет {of}", unit="мм")
    k_f = fixed or note.accept("k_f", leg, f"Катет {of} з урахуванням конструктивних вимог", LIMITS)
    weld = fillet(metal, k_f)
    check_leg(note, k_f, k_min, k_max, of=of)
    check_strength(note, weld, force, l_w, gamma_c, of=of, advice=advice)
    return weld


def first_sufficient_leg(
    metal: WeldMetal, legs: Sequence[Quantity], force: Expr, l_w: Expr, gamma_c: Value
) -> Quantity:
    """Off the record. The last leg if none is enough."""
    welds = ((leg, fillet(metal, leg.named("k_f", ""))) for leg in legs)
    return next((leg for leg, weld in welds if stress_ratio(weld, force, l_w, gamma_c) <= 1), legs[-1])


def end_allowance(note: Note, k_f: Value) -> Quantity:
    """What one weld loses to its ends: its leg in the manual, 10 mm in the code."""
    return k_f if note.method == "manual" else END_ALLOWANCE


def shortest_length(k_f: Value) -> Expr:
    return maximum(4 * k_f, SHORTEST)


def longest_side_weld(weld: Fillet) -> Expr:
    return 85 * weld.metal.beta * weld.k_f


def check_length(note: Note, weld: Fillet, l_w: Value, *, of: str = "шва", is_side_weld: bool = True) -> None:
    """The limits on the design length of one weld. The upper one is for a side weld loaded from its end."""
    with note.units("Н", "мм"):
        enough = l_w >= shortest_length(weld.k_f)
        note.check("least_length", enough, f"Найменша довжина {of}", advice="подовжити шов", source=LIMITS, limit=True)
        if is_side_weld:
            short = l_w <= longest_side_weld(weld)
            advice = "збільшити катет шва та вкоротити шов"
            note.check("greatest_length", short, f"Найбільша довжина {of}", advice=advice, source=LIMITS, limit=True)
