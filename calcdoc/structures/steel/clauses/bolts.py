"""Bolts in shear, in bearing and in friction: the capacity of one, their number, and their distances.

A `force` includes γ_n. Substitute in кН and см; distances switch to millimetres by themselves.
"""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Operand, Value, amount, minimum, pi
from calcdoc.note import Departure, Note
from calcdoc.sources import DBN_STEEL, SP_STEEL, STEEL_MANUAL
from calcdoc.structures.steel.catalogue.bolts import BoltClass, BoltSize, least_distance
from calcdoc.structures.steel.clauses.steel_class import is_high_strength
from calcdoc.structures.steel.keys.members import Steel
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

DISTANCES = DBN_STEEL.at("табл. 16.3")
WORKING_FACTORS = DBN_STEEL.at("табл. 16.4")
REDUCED_SHEAR = SP_STEEL.at("табл. 41")
"""The counterpart of WORKING_FACTORS, whose note applies the factor 0.9 to shear as well as to bearing."""
BOLT_COUNT = DBN_STEEL.at("формула (16.15)")
CLEARANCE, LEAST_CLEARANCE = amount("3 мм"), amount("1 мм")
MOST_BOLTS = 100
PITCH = "відстань між центрами отворів"
END = "відстань від центра отвору до краю вздовж зусилля"
_FRICTION_COUNT = DBN_STEEL.at("формула (16.18)")
_FRICTION_FACTOR = DBN_STEEL.at("п. 16.3.4")
_SMALL_CLEARANCE, _GREATEST_CLEARANCE = amount("4 мм"), amount("6 мм")
_BOLT_SHEAR = Departure(
    "коефіцієнт 0,9 багатоболтового з’єднання стосується також зрізу, а площу болта не округлюють", REDUCED_SHEAR
)


class Count(NamedTuple):
    number: int

    def __str__(self) -> str:
        return f"болти в кількості {self.number}"


class _FrictionRange(NamedTuple):
    """γ_b of a friction joint, and the numbers of bolts that it holds for."""

    gamma_b: str
    numbers: range
    words: str

    def factor(self, name: str = "gamma_b") -> Value:
        meaning = f"коефіцієнт умов роботи фрикційного з’єднання, у якому болтів {self.words}"
        return amount(self.gamma_b).named(name, meaning, _FRICTION_FACTOR)


_FRICTION_RANGES = (
    _FrictionRange("0,8", range(1, 5), "менш ніж 5"),
    _FrictionRange("0,9", range(5, 10), "від 5 до 9"),
    _FrictionRange("1", range(10, MOST_BOLTS + 1), "10 і більше"),
)


class FrictionGroup(NamedTuple):
    """High-strength bolts that share `force`. `numbers` are those to select from, and `of` is in the genitive."""

    force: Expr
    Q_bh: Value
    planes: int
    gamma_c: Value
    numbers: range = range(2, MOST_BOLTS + 1)
    of: str = "фрикційного з’єднання"

    @property
    def k(self) -> Value:
        return amount(self.planes).named("k", "кількість площин тертя")


class Spacing(NamedTuple):
    pitch: Value
    end: Value


def hole_diameter(note: Note, bolt: BoltSize, fixed: Value | None = None, accuracy: str = "B") -> Value:
    """The user's hole, or one 3 mm wider than the bolt; a bolt of accuracy class A fills its hole."""
    if fixed is not None:
        verify_hole(bolt, fixed, accuracy)
        return fixed
    if accuracy == "A":
        return note.accept("d", bolt.d_b, "Діаметр отворів для болтів класу точності А")
    with note.units("Н", "мм"):
        return note.step("d", bolt.d_b + CLEARANCE, "Діаметр отворів")


def verify_hole(bolt: BoltSize | None, hole: Value | None, accuracy: str = "B") -> None:
    if hole is None:
        return
    if bolt is None:
        raise CalculationError("діаметр отворів задають разом із розміром болтів (bolt)", "hole")
    if hole < bolt.d_b or hole > bolt.d_b + _GREATEST_CLEARANCE:
        raise CalculationError(f"отвір має бути не меншим за болт {bolt} і щонайбільше на 6 мм ширшим", "hole")
    if accuracy == "A" and hole >= bolt.d_b + LEAST_CLEARANCE:
        raise CalculationError("болт класу точності А заповнює отвір; для отвору із зазором задайте клас B", "hole")


def working_factors(note: Note, accuracy: str, *, is_single: bool = False) -> tuple[Value, Value]:
    """γ_b in shear and in bearing, for bolts at the usual distances. The manual reduces only the second."""
    is_reduced = accuracy != "A" and not is_single
    by_code = note.by_code(_BOLT_SHEAR)
    source = WORKING_FACTORS if by_code else STEEL_MANUAL.at("заняття 2, задача 5")
    shear, of_shear = ("0,9", REDUCED_SHEAR) if is_reduced and by_code else ("1", source)
    meaning = "коефіцієнт умов роботи болтового з’єднання"
    return (
        amount(shear).named("gamma_bs", f"{meaning} при зрізі", of_shear),
        amount("0,9" if is_reduced else "1").named("gamma_bp", f"{meaning} при зминанні", source),
    )


def bearing_strength(note: Note, R_un: Value, accuracy: str) -> Value:
    curve = Curve(read_table("steel/bolt_bearing").rows, "R_un", "A" if accuracy == "A" else "B")
    with note.units("Н", "мм"):
        return curve.read(note, "R_bp", R_un, "Розрахунковий опір зминанню з’єднуваних елементів", key="steel")


def shear_capacity(
    note: Note, bolt: BoltSize, bolt_class: BoltClass, planes: int, gamma_b: Value, gamma_c: Value
) -> Value:
    if note.by_code(_BOLT_SHEAR):
        A_b = note.step("A_b", pi * bolt.d_b**2 / 4, "Площа перерізу болта")
    else:
        A_b = note.step("A_b", 0.78 * bolt.d_b**2, "Площа перерізу болта", source=DBN_STEEL.at("п. 16.2.9"))
    n_s = amount(planes).named("n_s", "кількість площин зрізу")
    capacity = bolt_class.R_bs * A_b * n_s * gamma_b * gamma_c
    return note.step(
        "N_bs", capacity, "Несуча здатність одного болта при зрізі", source=DBN_STEEL.at("формула (16.12)")
    )


def bearing_capacity(note: Note, bolt: BoltSize, R_bp: Value, sum_t: Value, gamma_b: Expr, gamma_c: Value) -> Value:
    """`sum_t` is the least total thickness that bears in one direction."""
    capacity = R_bp * bolt.d_b * sum_t * gamma_b * gamma_c
    phrase = "Несуча здатність одного болта при зминанні"
    return note.step("N_bp", capacity, phrase, source=DBN_STEEL.at("формула (16.13)"))


def least_capacity(note: Note, N_bs: Value, N_bp: Value) -> Value:
    return note.step("N_b,min", minimum(N_bs, N_bp), "Менша з несучих здатностей одного болта")


def friction_capacity(note: Note, bolt: BoltSize, hole: Value, surface: str, *, is_dynamic: bool = False) -> Value:
    """Q_bh: what one plane of friction carries under one high-strength bolt, tightened by torque."""
    (row,) = read_table("steel/bolt_friction").where(surface=surface)
    is_snug = not is_dynamic and hole <= bolt.d_b + _SMALL_CLEARANCE
    static = f"статичного навантаження й зазору {'до' if is_snug else 'понад'} 4 мм"
    case = "динамічного навантаження" if is_dynamic else static
    mu = row.value("mu", "коефіцієнт тертя")
    gamma_h = row.value(
        "gamma_h_static" if is_snug else "gamma_h_dynamic",
        f"коефіцієнт надійності з’єднання для {case} при контролі натягу за моментом закручування",
        "gamma_h",
    )
    phrase = "Несуча здатність однієї площини тертя, стягнутої одним болтом"
    return note.step("Q_bh", bolt.R_bh * bolt.A_bn * mu / gamma_h, phrase, source=DBN_STEEL.at("формула (16.17)"))


def friction_bolts(note: Note, group: FrictionGroup, fixed: Value | None) -> Value:
    """Check the user's number of bolts, or adopt the fewest that pass."""
    if fixed is not None:
        return _check_friction(note, group, fixed)
    fewest = _estimate_number(note, group)
    return note.select(
        (Count(number) for number in group.numbers if number >= fewest),
        lambda note, count: _check_friction(note, group, note.accept("n", amount(count.number), "Кількість болтів")),
    )


def _estimate_number(note: Note, group: FrictionGroup) -> int:
    """γ_b grows with the number of bolts, so the number is found again for each larger γ_b until the two agree."""
    for attempt, band in enumerate(_FRICTION_RANGES, 1):
        most = max(number for number in group.numbers if number in band.numbers)
        if band is _FRICTION_RANGES[-1] or _number_needed(group, band.factor()) <= most:
            break
        _record_number(note, f"n_{attempt}", group, band.factor(f"gamma_b{attempt}"))
        note.text("Така кількість болтів не відповідає взятому коефіцієнту $gamma_b$, тому уточнюємо його.")
    number = max(group.numbers.start, bolts_for(_record_number(note, "n_req", group, band.factor())))
    if number < band.numbers.start:
        note.text(f"Цей коефіцієнт чинний лише тоді, коли болтів не менше ніж {band.numbers.start}.")
    return max(number, band.numbers.start)


def _number_needed(group: FrictionGroup, gamma_b: Value) -> Expr:
    return group.force / (group.Q_bh * group.k * gamma_b * group.gamma_c)


def _record_number(note: Note, name: str, group: FrictionGroup, gamma_b: Value) -> Value:
    phrase, meaning = f"Потрібна кількість болтів при {gamma_b:=}", "потрібна кількість болтів"
    return note.step(name, _number_needed(group, gamma_b), phrase, meaning=meaning, source=_FRICTION_COUNT)


def _check_friction(note: Note, group: FrictionGroup, n: Value) -> Value:
    gamma_b = next(band for band in _FRICTION_RANGES if int(n.number) in band.numbers).factor()
    note.check(
        "friction",
        group.force / (n * group.Q_bh * group.k * gamma_b * group.gamma_c) <= 1,
        f"Міцність {group.of}",
        advice="збільшити кількість чи діаметр болтів або краще обробити поверхні",
        source=_FRICTION_COUNT,
    )
    return n


def rounded_up(value: Value) -> int:
    """The whole number that covers a value as it would be with no rounding."""
    return math.ceil(round(float(value.exact or value.number), 9))


def bolts_for(n_req: Value) -> int:
    if (number := rounded_up(n_req)) > MOST_BOLTS:
        raise CalculationError(f"для такого зусилля потрібно понад {MOST_BOLTS} болтів; перевірте одиниці виміру")
    return number


def least_of(distance: str, hole: Expr, steel: Steel) -> Expr:
    """The code's least pitch, or end, side or friction_edge distance."""
    return least_distance(distance, is_high_strength=is_high_strength(steel)) * hole


def adopt_distance(note: Note, name: str, least: Operand, phrase: str, multiple: str = "5 мм") -> Value:
    """Record the least distance and round it up. `phrase` is in lower case and feminine, as «відстань …» is."""
    with note.units("Н", "мм"):
        exact = note.step(f"{name}{',' if '_' in name else '_'}min", least, f"Найменша {phrase}", source=DISTANCES)
        return note.round(name, exact, multiple, phrase[0].upper() + phrase[1:])


def check_distance(note: Note, id: str, distance: Expr, least: Expr, name: str, advice: str = "") -> bool:
    with note.units("Н", "мм"):
        advice = advice or "збільшити цю відстань або взяти менші болти"
        return note.check(id, distance >= least, name, advice=advice, source=DISTANCES, limit=True)


def settle_distance(note: Note, id: str, name: str, fixed: Value | None, least: Expr, phrase: str) -> Value:
    """Adopt the least distance, or check the user's."""
    if fixed is None:
        return adopt_distance(note, name, least, phrase)
    check_distance(note, id, fixed, least, f"Найменша {phrase}")
    return fixed


def bolt_spacing(note: Note, hole: Value, steel: Steel) -> Spacing:
    """The least pitch and end distance, rounded up to 5 mm."""
    return Spacing(
        adopt_distance(note, "s", least_of("pitch", hole, steel), PITCH),
        adopt_distance(note, "a", least_of("end", hole, steel), END),
    )
