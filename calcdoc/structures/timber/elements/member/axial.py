"""A straight timber member in compression or tension, with or without bending about its strong axis."""

from typing import NamedTuple

from calcdoc.formula import Value, amount
from calcdoc.note import Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.clauses import stability
from calcdoc.structures.timber.clauses.material import Material, size_factor
from calcdoc.structures.timber.clauses.stability import BRACE, Buckling, Stressed
from calcdoc.structures.timber.clauses.strength import LARGER, Rectangle, stress

_HELD = Buckling(amount(1).named("k_c,z", "коефіцієнт поздовжнього згину"), True)


class Bent(NamedTuple):
    """The bending stress and strength under the moment `M`. `k_crit` is None for a member held sideways."""

    sigma: Value
    f: Value
    k_crit: Value | None
    M: Value


def check_compression(
    note: Note, N: Value, section: Rectangle, material: Material, l_y: Value, l_z: Value | None, bent: Bent | None
) -> None:
    """`l_z` is None for a member that is held sideways all along."""
    timber, f_c = material.timber, material.strength(note, "f_c0")
    sigma_c = stress(note, "sigma_c,0,d", N / section.area(note), "Напруження стиску")
    y = stability.buckling_factor(note, timber, "y", stability.slenderness(note, "y", l_y, section.h))
    z = stability.buckling_factor(note, timber, "z", stability.slenderness(note, "z", l_z, section.b)) if l_z else _HELD
    about_y, about_z, lateral = sigma_c / (y.k_c * f_c), sigma_c / (z.k_c * f_c), None
    if bent:
        stressed = Stressed(sigma_c, f_c, bent.sigma, bent.f)
        about_y, about_z = stressed.in_plane(y, z), stressed.out_of_plane(y, z)
        lateral = stressed.lateral(bent.k_crit, z) if bent.k_crit else None
    with note.units("Н", "мм"):
        note.check("buckling-y", about_y <= 1, "Стійкість відносно осі $y$", advice=LARGER, source=stability.COLUMNS)
        if l_z:
            note.check("buckling-z", about_z <= 1, "Стійкість відносно осі $z$", advice=BRACE)
        if lateral is not None:
            name = "Стійкість плоскої форми деформування"
            note.check("lateral-buckling", lateral <= 1, name, advice=BRACE, source=stability.BEAMS)


def check_tension(
    note: Note, N: Value, section: Rectangle, weakening: Value | None, material: Material, bent: Bent | None
) -> None:
    """`weakening` is the share of the section that holes take. It lessens the area and the modulus alike."""
    f_t = material.strength(note, "f_t0")
    if k_h := size_factor(note, material.timber, section.h if section.h >= section.b else section.b, "k_h,t"):
        f_t = stress(note, "f_t,d", k_h * f_t, "Міцність при розтягу з урахуванням більшого розміру перерізу")
    A = section.area(note)
    if weakening:
        note.text("Ослаблення вважаємо симетричним і рівномірно розподіленим по висоті перерізу.")
        with note.units("Н", "мм"):
            A = note.step("A_net", (1 - weakening) * A, "Площа ослабленого перерізу")
    sigma_t = stress(note, "sigma_t,0,d", N / A, "Напруження розтягу")
    if bent is None:
        note.check("tension", sigma_t <= f_t, "Міцність при розтягу", advice=LARGER, source=EN_TIMBER.at("п. 6.1.2"))
        return
    sigma_m = bent.sigma
    if weakening:
        sigma_m = stress(note, "sigma_m,net", sigma_m / (1 - weakening), "Напруження згину в ослабленому перерізі")
    with note.units("Н", "мм"):
        ratio, name = sigma_t / f_t + sigma_m / bent.f, "Міцність при розтягу зі згином"
        note.check("tension", ratio <= 1, name, advice=LARGER, source=EN_TIMBER.at("п. 6.2.3"))
