"""Fillet welds: strengths, the governing section, the length or leg that a force needs, and the limits on both.

`weld_metal` comes first. Then `design_leg` sizes and checks welds of a known length, while `fillet` and
`required_length` serve welds of a known leg. A `force` includes γ_n. Use `note.scope` for each further weld.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum
from calcdoc.note import Departure, Note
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
WELD_ENDS = Departure("від довжини кожного безперервного шва віднімають 10\u00a0мм на його кінці", DBN_STEEL.at())
_LEAST_LEG = Departure(
    "найменший катет шва обов’язковий і тоді, коли його не допускає тонший елемент", DBN_STEEL.at("табл. 16.1")
)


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


class Leg(NamedTuple):
    size: Quantity

    def __str__(self) -> str:
        return f"катет шва {self.size}"


class LegLimits(NamedTuple):
    least: Value
    greatest: Value


@dataclass(frozen=True)
class WeldGroup:
    """Welds of one leg that carry `force` over the total design length `l_w`.

    `of` names them in the genitive. To design their leg, give the `thicknesses` of the parts joined, and as `caps` any
    further limits on it.
    """

    metal: WeldMetal
    force: Expr
    l_w: Expr
    gamma_c: Value
    thicknesses: Sequence[Value] = ()
    caps: Sequence[Expr] = ()
    of: str = "швів"
    advice: str = "збільшити катет або довжину швів"


def weld_metal(note: Note, welding: Welding, steel: Steel, R_un: Value) -> WeldMetal:
    """R_wf and R_wz. `R_un` is that of the weaker of the parts joined."""
    R_wf, matching = welding.R_wf, matching_electrode(steel_class(steel))
    if R_wf is None:
        row = electrode_row(welding.electrode) if welding.electrode else matching
        wire = "" if welding.process == "manual" else " або рівноміцний їм дріт"
        if welding.electrode is None:
            note.text(f"Для цієї сталі приймаємо електроди типу {row['name']}{wire}", row.citation)
            note.adopt("electrode", "Електроди", f"типу {row['name']}{wire}")
        R_wf = note.given(row.value("R_wf", "Розрахунковий опір кутового шва за металом шва"))
    least = matching.value("R_wf", f"опір металу шва електродів типу {matching['name']} для цієї сталі", "R_wf,min")
    with note.units("Н", "мм"):
        if R_wf < least:
            advice = f"узяти електроди типу {matching['name']} або міцніші"
            note.check("electrode", R_wf >= least, "Відповідність електродів сталі", advice=advice, limit=True)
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


def check_strength(note: Note, weld: Fillet, group: WeldGroup) -> None:
    ratio = stress_ratio(weld, group.force, group.l_w, group.gamma_c)
    source = WELD_METAL if weld.is_metal_weaker else FUSION_LINE
    note.check("weld", ratio <= 1, f"Міцність {group.of}", advice=group.advice, source=source)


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


def check_leg(note: Note, k_f: Value, limits: LegLimits, of: str) -> None:
    """Where the two limits leave no standard leg, the manual teaches to take the greatest that the upper one allows."""
    k_min, k_max = limits
    thinner = "зменшити катет шва або збільшити товщину тоншого елемента"
    note.check("greatest_leg", k_f <= k_max, f"Найбільший катет {of}", advice=thinner, limit=True)
    closest = allowed_legs(k_min, k_max)[0]
    if closest <= k_f and k_f < k_min and not note.by_code(_LEAST_LEG):
        note.enter(k_min)
        note.text(f"Катет {of} {k_f:=} обмежено товщиною тоншого елемента.")
        return
    advice = "зблизити товщини зварюваних елементів" if closest < k_min else "збільшити катет шва"
    note.check("least_leg", k_f >= k_min, f"Найменший катет {of}", advice=advice, limit=True)


def design_leg(
    note: Note,
    group: WeldGroup,
    fixed: Value | None,
    *,
    preferred: Sequence[Quantity] = (),
    later: Callable[[Note, Fillet], object] | None = None,
) -> Fillet:
    """Check the user's leg, or adopt the smallest standard one that passes.

    The `preferred` legs, those of neighbouring welds, are tried first.
    """
    metal, of = group.metal, group.of
    limits = LegLimits(smallest_leg(metal, group.thicknesses), greatest_leg(note, group.thicknesses, *group.caps))

    def verify(note: Note, leg: Leg) -> Fillet:
        beta, R = governing_section(note, fillet(metal, leg.size.named("k_f", "катет шва")))
        needed = group.force / (beta * group.l_w * R * group.gamma_c)
        note.step("k_f,req", needed, f"Потрібний за міцністю катет {of}", unit="мм")
        k_f = fixed or note.accept("k_f", leg.size, f"Катет {of} з урахуванням конструктивних вимог", LIMITS)
        weld = fillet(metal, k_f)
        check_leg(note, k_f, limits, of)
        check_strength(note, weld, group)
        return weld

    return note.select([Leg(fixed)] if fixed else _promising_legs(group, limits, preferred), verify, later=later)


def _promising_legs(group: WeldGroup, limits: LegLimits, preferred: Sequence[Quantity]) -> Iterator[Leg]:
    """Those that are strong enough by the method in hand, or else the greatest."""
    legs = [leg for leg in preferred if limits.least <= leg and leg <= limits.greatest]
    legs += [leg for leg in allowed_legs(*limits) if not any(map(leg.equals, legs))]
    welds = ((leg, fillet(group.metal, leg.named("k_f", ""))) for leg in legs)
    strong = [leg for leg, weld in welds if stress_ratio(weld, group.force, group.l_w, group.gamma_c) <= 1]
    yield from map(Leg, strong or allowed_legs(*limits)[-1:])


def design_side_leg(
    note: Note, limits: LegLimits, fixed: Value | None, of: str, later: Callable[[Note, Value], object]
) -> Value:
    """Check the user's leg, or adopt the greatest standard one with which the welds, sized `later`, pass."""

    def verify(note: Note, leg: Leg) -> Value:
        k_f = fixed or note.accept("k_f", leg.size, f"Прийнятий катет {of}")
        check_leg(note, k_f, limits, of)
        return k_f

    return note.select(map(Leg, [fixed] if fixed else allowed_legs(*limits)[::-1]), verify, later=later, quiet=True)


def end_allowance(note: Note, k_f: Value) -> Quantity:
    """What a side weld loses to its ends."""
    return END_ALLOWANCE if note.by_code(WELD_ENDS) else k_f


def design_length(note: Note, length: Expr) -> Expr:
    """Of a weld that the manual counts in full."""
    return length - END_ALLOWANCE if note.by_code(WELD_ENDS) else length


def full_length(note: Note, l_w: Expr) -> Expr:
    """The reverse of `design_length`."""
    return l_w + END_ALLOWANCE if note.by_code(WELD_ENDS) else l_w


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
