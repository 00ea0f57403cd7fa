"""Bolts in shear, in bearing and in friction: the capacity of one, their number, and their distances.

A `force` includes γ_n. Substitute in кН and см; distances switch to millimetres by themselves.
"""

import math
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Operand, Value, amount, minimum, pi
from calcdoc.note import Note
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
# γ_b of a friction joint, the fewest and the most bolts that it holds for, and those in words.
_FRICTION_RANGES = (("0,8", 1, 4, "менш ніж 5"), ("0,9", 5, 9, "від 5 до 9"), ("1", 10, None, "10 і більше"))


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
    source = WORKING_FACTORS if note.method == "code" else STEEL_MANUAL.at("заняття 2, задача 5")
    shear, of_shear = ("0,9", REDUCED_SHEAR) if is_reduced and note.method == "code" else ("1", source)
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
    if note.method == "manual":
        A_b = note.step("A_b", 0.78 * bolt.d_b**2, "Площа перерізу болта", source=DBN_STEEL.at("п. 16.2.9"))
    else:
        A_b = note.step("A_b", pi * bolt.d_b**2 / 4, "Площа перерізу болта")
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


def friction_bolts(
    note: Note,
    force: Expr,
    Q_bh: Value,
    planes: int,
    gamma_c: Value,
    *,
    fixed: Value | None = None,
    least: int = 2,
    multiple: int = 1,
    of: str = "фрикційного з’єднання",
) -> Value:
    """Adopt the fewest bolts, or take the user's, and check them.

    γ_b grows with their number, so the number is found again for each larger γ_b until the two agree.
    """
    k = amount(planes).named("k", "кількість площин тертя")

    def factor(index: int, name: str = "gamma_b") -> Value:
        number, _, _, words = _FRICTION_RANGES[index]
        meaning = f"коефіцієнт умов роботи фрикційного з’єднання, у якому болтів {words}"
        return amount(number).named(name, meaning, _FRICTION_FACTOR)

    def needed(gamma_b: Value) -> Expr:
        return force / (Q_bh * k * gamma_b * gamma_c)

    def whole(number: int) -> int:
        return -(-max(number, least) // multiple) * multiple

    def range_of(number: int) -> int:
        return next(index for index, (_, _, most, _) in enumerate(_FRICTION_RANGES) if most is None or number <= most)

    if fixed is None:
        for index, (_, fewest, most, _) in enumerate(_FRICTION_RANGES):
            trial = factor(index)
            is_last = most is None or (whole(fewest) <= most and bool(needed(trial) <= most // multiple * multiple))
            if not is_last and whole(fewest) > (most or 0):
                continue
            name, trial = ("n_req", trial) if is_last else (f"n_{index + 1}", factor(index, f"gamma_b{index + 1}"))
            phrase = f"Потрібна кількість болтів при {trial:=}"
            n_req = note.step(name, needed(trial), phrase, meaning="потрібна кількість болтів", source=_FRICTION_COUNT)
            if is_last:
                break
            note.text("Така кількість болтів не відповідає взятому коефіцієнту $gamma_b$, тому уточнюємо його.")
        number = whole(max(fewest, bolts_for(n_req)))
        if fewest > max(least, bolts_for(n_req)):
            note.text(f"Цей коефіцієнт чинний лише тоді, коли болтів не менше ніж {fewest}.")
        fixed = note.accept("n", amount(number), "Кількість болтів")
    gamma_b = factor(range_of(int(fixed.number)))
    note.check(
        "friction",
        force / (fixed * Q_bh * k * gamma_b * gamma_c) <= 1,
        f"Міцність {of}",
        advice="збільшити кількість чи діаметр болтів або краще обробити поверхні",
        source=_FRICTION_COUNT,
    )
    return fixed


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
