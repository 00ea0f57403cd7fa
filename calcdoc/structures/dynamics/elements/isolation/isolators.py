"""Steel springs and rubber pads under a machine."""

import math
from dataclasses import dataclass

from calcdoc.errors import CalculationError
from calcdoc.formula import Value, amount, pi, sqrt, tan
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.dynamics.clauses.basics import formula
from calcdoc.structures.dynamics.elements.isolation.keys import Rubber, Spring
from calcdoc.structures.steel.catalogue.grades import ELASTIC_MODULUS
from calcdoc.tables.datafile import read_table

SECTION = CONCRETE_LECTURES.at("п. 4.8")
_SHEAR_MODULUS = amount("78500 МПа").named("G", "модуль зсуву пружинної сталі", SECTION)
_FEWEST_COILS = 2
_SAFE_CLOSURE = 0.8
_GREATEST_STRAIN = amount("25 %").named("epsilon_u", "прийнята межа деформації, до якої гуму вважаємо лінійно-пружною")
_SETTLEMENT = "Осідання під вагою та збурювальною силою"


@dataclass(frozen=True)
class Isolator:
    """One of a set. `height` is under load."""

    k_z: Value
    k_x: Value
    width: Value
    height: Value
    stress: Value


def coil_spring(note: Note, spring: Spring, wanted: Value, stiffest: float, load: Value, index: int) -> Isolator:
    """Coils go by halves: to the nearest one, unless that leaves the spring stiffer than `stiffest` кН/м."""
    d, G = spring.wire_diameter, _SHEAR_MODULUS
    D = spring.diameter or note.step("D", index * d, "Середній діаметр пружини")
    c = note.step("c", D / d, "Індекс пружини")
    if not 4 <= c.to("") <= 10:
        note.remark("Індекс пружини лежить поза рекомендованими межами від 4 до 10", SECTION)
    if (i := spring.coils) is None:
        needed = note.step("i_req", G * d / (8 * c**3 * wanted), "Потрібна кількість робочих витків")
        nearest = math.floor(2 * needed.to("") + 0.5) / 2
        is_soft_enough = nearest * stiffest >= (needed * wanted).to("кН/м")
        if needed < _FEWEST_COILS:
            i = note.accept("i", amount(_FEWEST_COILS), "Кількість робочих витків, збільшена конструктивно")
        else:
            i = note.round("i", needed, "0,5", "Кількість робочих витків", "nearest" if is_soft_enough else "up")
    k_z = note.step(
        "k_z", G * d / (8 * c**3 * i), "Вертикальна жорсткість пружини", unit="кН/м", source=formula("4.62")
    )
    dead = amount(1.5 if i <= 7 else 2.5).named("i_2", "кількість неробочих витків", SECTION)
    i_1 = note.step("i_1", i + dead, "Повна кількість витків")
    solid = note.step("H_s", (i_1 - 0.5) * d, "Висота повністю стиснутої пружини")
    if (pitch := spring.pitch) is None:
        is_roomy = load / k_z <= _SAFE_CLOSURE * i * (D / 3 - d)
        guide = note.step("t_0", D / (3 if is_roomy else 2), "Рекомендований крок витків", source=SECTION)
        pitch = note.round("t", guide, "1 мм", "Крок витків", "up" if is_roomy else "down")
    if pitch <= d:
        raise CalculationError(f"крок витків {pitch} має перевищувати діаметр прутка {d}", "spring")
    if pitch < D / 4 or pitch > D / 2:
        note.remark("Крок витків лежить поза рекомендованими межами від чверті до половини діаметра пружини", SECTION)
    H_0 = note.step("H_0", solid + i * (pitch - d), "Висота пружини без навантаження")
    sag = note.step("lambda", load / k_z, _SETTLEMENT)
    advice = "збільшити крок витків, діаметр пружини або кількість пружин"
    note.require("coil_gap", sag < H_0 - solid, "Зазор між витками", yes="витки не змикаються", advice=advice)
    H = note.step("H_n", H_0 - sag, "Висота пружини під навантаженням")
    ratio = spring.lateral_ratio or _lateral_ratio(note, sag, H_0, D)
    k_x = note.step("k_x", ratio * k_z, "Горизонтальна жорсткість пружини", unit="кН/м")
    curvature = note.step("k_c", (4 * c - 1) / (4 * c - 4) + 0.615 / c, "Коефіцієнт кривини витка за Валем")
    stress = note.step("tau", 8 * curvature * load * D / (pi * d**3), "Дотичне напруження в прутку", unit="МПа")
    size = f"пруток {_mm(d)}, середній діаметр {_mm(D)}, робочих витків {i}, крок {_mm(pitch)}, висота {_mm(H_0)}"
    note.adopt("isolator", "Пружина", size)
    return Isolator(k_z, k_x, D, H, stress)


def _lateral_ratio(note: Note, sag: Value, H_0: Value, D: Value) -> Value:
    """Haringx's solution for a spring whose ends stay parallel."""
    note.text("Горизонтальну жорсткість стиснутої пружини з паралельними торцями визначаємо за розв’язком Харінгса.")
    xi = note.step("xi", sag / H_0, "Відносне осідання")
    slenderness = note.step("Lambda", H_0 / D, "Гнучкість пружини")
    moduli = note.step("nu", _SHEAR_MODULUS / ELASTIC_MODULUS, "Відношення модулів зсуву та пружності")
    q = note.step("q", sqrt((0.5 + moduli) * (moduli + (1 - xi) / xi)), "Допоміжний параметр")
    angle = note.step("u", slenderness * xi * q, "Параметр стійкості")
    advice = "збільшити діаметр пружини або зменшити її висоту"
    note.require("spring_stability", angle < pi / 2, "Поперечна стійкість пружини", advice=advice)
    ratio = xi / (xi - 1 + q * tan(angle) / (slenderness * (0.5 + moduli)))
    return note.step("k_rel", ratio, "Відношення горизонтальної жорсткості до вертикальної")


def rubber_pad(note: Note, rubber: Rubber, wanted: Value, load: Value, stress_limit: Value | None) -> Isolator:
    (row,) = read_table("dynamics/rubbers").where(name=rubber.grade)
    E_d = row.value("E_d", f"динамічний модуль пружності гуми марки {rubber.grade}")
    E_st = row.value("E_st", "статичний модуль пружності гуми")
    is_round = rubber.shape == "round"
    if (a := rubber.size) is None:
        assert stress_limit is not None
        R = stress_limit
        if R > _GREATEST_STRAIN * E_st:
            R = note.step("R_epsilon", _GREATEST_STRAIN * E_st, "Напруження, допустиме за деформацією гуми", unit="МПа")
        least = sqrt(4 * load / (pi * R)) if is_round else sqrt(load / R)
        least = note.step("a_req", least, "Поперечний розмір, потрібний за допустимим напруженням")
        a = note.round("a", least, "5 мм", "Поперечний розмір елемента")
    A = note.step("A", pi * a**2 / 4 if is_round else a**2, "Площа перерізу елемента")
    if (H := rubber.height) is None:
        needed = note.step("H_req", A * E_d / wanted + a / 8, "Потрібна висота елемента")
        H = note.round("H_0", needed, "1 мм", "Висота елемента")
    advice = "взяти м’якшу гуму, менший переріз елемента або перейти на пружини"
    note.check("pad_shape", H / a <= 1.1, "Стійка форма елемента", advice=advice, source=formula("4.64"), limit=True)
    if 8 * H <= a:
        raise CalculationError("висота елемента має перевищувати восьму частину його поперечного розміру", "rubber")
    working = note.step("H_1", H - a / 8, "Робоча висота елемента")
    k_z = note.step("k_z", A * E_d / working, "Вертикальна жорсткість елемента", unit="кН/м", source=formula("4.63"))
    if 2 * H < a:
        note.remark(
            "Співвідношення між модулями гуми стосується елементів, висота яких близька до поперечного розміру, "
            "тому горизонтальна жорсткість такого низького елемента є лише орієнтовною."
        )
    G = note.step("G", E_d / 5, "Динамічний модуль зсуву гуми", unit="МПа", source=SECTION)
    k_x = note.step("k_x", A * G / H, "Горизонтальна жорсткість елемента", unit="кН/м", source=formula("4.65"))
    stress = note.step("sigma", load / A, "Напруження стиску в гумі", unit="МПа")
    sag = note.step("lambda", stress * working / E_st, _SETTLEMENT)
    advice = "збільшити площу елементів або перейти на пружини"
    note.require("pad_settlement", sag < working, "Осідання в межах робочої висоти", advice=advice)
    strain = note.step("epsilon", sag / working, "Відносна деформація стиску гуми", unit="%")
    note.result(strain)
    note.check("pad_strain", strain <= _GREATEST_STRAIN, "Деформація гуми", advice=advice, limit=True)
    loaded = note.step("H_n", H - sag, "Висота елемента під навантаженням")
    size = f"{'діаметр' if is_round else 'сторона'} {_mm(a)}, висота {_mm(H)}"
    note.adopt("isolator", "Гумовий елемент", f"марка {rubber.grade}, {size}")
    note.unchecked("повзучість гуми")
    return Isolator(k_z, k_x, a, loaded, stress)


def _mm(size: Value) -> str:
    return str(size.converted("мм"))
