"""A timber column under several combinations of compression and bending."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcdoc.formula import Expr, Value
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import Citation
from calcdoc.structures.timber.catalogue import Timber, modification_factor
from calcdoc.structures.timber.clauses import stability
from calcdoc.structures.timber.clauses.material import Material, size_factor
from calcdoc.structures.timber.clauses.stability import Stressed
from calcdoc.structures.timber.clauses.strength import Rectangle, check_shear, stress
from calcdoc.structures.timber.elements.frame_column.frame import Forces


class Lengths(NamedTuple):
    """Effective lengths for buckling about each axis and for lateral buckling in bending."""

    y: Value
    z: Value
    lateral: Value


class Capacity(NamedTuple):
    """The buckling factor in the frame's plane, the short-term compressive strength, the area and the modulus."""

    k_c: Value
    f_c: Value
    A: Value
    W: Value


class _Criterion(NamedTuple):
    id: str
    symbol: str
    name: str
    ratio: Callable[[Stressed], Expr]
    advice: str
    source: Citation


def _strengths(note: Note, material: Material, k_h: Value | None) -> tuple[Value, Value]:
    f_c, f_m = material.strength(note, "f_c0"), material.strength(note, "f_m")
    if k_h is None:
        return f_c, f_m
    phrase = f"Міцність при згині з урахуванням розміру перерізу {material.case}".strip()
    return f_c, stress(note, f"f_m,y,d{material.suffix}", k_h * f_m, phrase)


def check_column(
    note: Note,
    timber: Timber,
    service_class: str,
    section: Rectangle,
    lengths: Lengths,
    forces: Sequence[Forces],
    Q_max: Value,
) -> Capacity:
    y = stability.buckling_factor(note, timber, "y", stability.slenderness(note, "y", lengths.y, section.h))
    z = stability.buckling_factor(note, timber, "z", stability.slenderness(note, "z", lengths.z, section.b))
    k_crit = stability.lateral_factor(note, timber, section, lengths.lateral)

    note.section("Розрахункові значення міцності")
    brief = Material(timber, modification_factor(service_class, "short"))
    lasting = Material(timber, modification_factor(service_class, "permanent", "k_mod,G"), ",G", "за постійної дії")
    k_h = size_factor(note, timber, section.h)
    strengths = {False: _strengths(note, brief, k_h), True: _strengths(note, lasting, k_h)}

    note.section("Перевірка міцності та стійкості")
    A, W = section.area(note), section.modulus(note)
    cases = []
    with note.units("Н", "мм"):
        for n, (N, M, _, is_permanent) in enumerate(forces, 1):
            f_c, f_m = strengths[is_permanent]
            sigma_c = note.step(f"sigma_c,{n}", N / A, f"Напруження стиску в сполученні {n}", unit="МПа", quiet=True)
            sigma_m = note.step(f"sigma_m,{n}", M / W, f"Напруження згину в сполученні {n}", unit="МПа", quiet=True)
            cases.append(Stressed(sigma_c, f_c, sigma_m, f_m))
        brace = "розкріпити колону з площини рами або збільшити ширину перерізу"
        criteria = [
            _Criterion(
                "buckling-y",
                "eta_y",
                "Стійкість у площині рами",
                lambda case: case.in_plane(y, z),
                "збільшити висоту перерізу",
                stability.COLUMNS,
            ),
            _Criterion(
                "buckling-z",
                "eta_z",
                "Стійкість з площини рами",
                lambda case: case.out_of_plane(y, z),
                brace,
                stability.COLUMNS,
            ),
            _Criterion(
                "lateral-buckling",
                "eta_m",
                "Стійкість плоскої форми деформування",
                lambda case: case.lateral(k_crit, z),
                brace,
                stability.BEAMS,
            ),
        ]
        _check_worst(note, cases, criteria)

    # The walls' weight alone may govern where there is next to no wind.
    steady = max((case.Q for case in forces if case.is_permanent), key=lambda Q: Q.to("кН"))
    Q, material = (steady, lasting) if steady / lasting.k_mod > Q_max / brief.k_mod else (Q_max, brief)
    check_shear(note, Q, section, material.strength(note, "f_v"))
    return Capacity(y.k_c, strengths[False][0], A, W)


def base_forces(note: Note, forces: Sequence[Forces], column: Capacity) -> tuple[Value, Value]:
    """The concurrent moment and force that give the greatest amplified moment."""
    capacity = column.k_c * column.f_c * column.A

    def amplified(case: Forces) -> float:
        return case.M.to("кН·м") / max(1 - (case.N / capacity).to(""), 1e-9)

    number, worst = max(enumerate(forces, 1), key=lambda pair: amplified(pair[1]))
    note.section("Зусилля для розрахунку бази")
    note.text(f"Момент з урахуванням деформації колони найбільший у сполученні {number}.")
    M = note.step("M_base", worst.M, "Момент для розрахунку бази")
    phrase = "Поздовжня сила в тому самому сполученні"
    return M, note.step("N_base", worst.N, phrase, meaning="поздовжня сила для розрахунку бази")


def _check_worst(note: Note, cases: Sequence[Stressed], criteria: Sequence[_Criterion]) -> None:
    """Tabulate every combination, then write each check out for its worst."""
    ratios = [
        [note.step(f"{c.symbol},{n}", c.ratio(case), f"{c.name}: сполучення {n}", quiet=True) for c in criteria]
        for n, case in enumerate(cases, 1)
    ]
    rows: list[TableRow] = [
        [str(n), case.sigma_c, case.sigma_m, *row] for n, (case, row) in enumerate(zip(cases, ratios, strict=True), 1)
    ]
    note.table(
        "Напруження та використання несучої здатності колони",
        ("Сполучення", "$sigma_c$, МПа", "$sigma_m$, МПа", *(f"${criterion.symbol}$" for criterion in criteria)),
        rows,
        lead="Для кожного сполучення знаходимо напруження стиску $sigma_c = N/A$, згину $sigma_m = M/W_y$ та ліві "
        "частини трьох умов стійкості: у площині рами $eta_y$, з її площини $eta_z$ і плоскої форми деформування "
        "$eta_m$. Далі кожну умову записуємо для найгіршого сполучення",
    )
    for index, criterion in enumerate(criteria):
        worst, _ = max(zip(cases, ratios, strict=True), key=lambda pair: pair[1][index].number)
        note.check(
            criterion.id, criterion.ratio(worst) <= 1, criterion.name, advice=criterion.advice, source=criterion.source
        )
