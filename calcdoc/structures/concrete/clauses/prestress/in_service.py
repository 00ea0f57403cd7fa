"""Cracks and deflection of a prestressed member in bending."""

from calcdoc.formula import Expr, Value, amount
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.clauses.crack_width import CrackedFace
from calcdoc.structures.concrete.clauses.cracking import (
    CrackLimits,
    Service,
    cracking_moment,
    cracks_form,
    even_spacing,
    is_plain,
    limit_compression,
)
from calcdoc.structures.concrete.clauses.deflection import distribution
from calcdoc.structures.concrete.clauses.outline import Steel
from calcdoc.structures.concrete.clauses.prestress import cracking
from calcdoc.structures.concrete.clauses.prestress.bending import Beam
from calcdoc.structures.concrete.clauses.prestress.cracking import MORE_PRESTRESS, Cracked
from calcdoc.structures.concrete.clauses.prestress.losses import formula


def check_cracks(
    note: Note, beam: Beam, M: Service, limits: CrackLimits, M_Ed: Value, M_Rd: Value
) -> tuple[Value, Cracked | None]:
    """Returns the moment of decompression, and the cracked section if cracks form."""
    whole, P, concrete = beam.section.whole, beam.forces.final, beam.plan.concrete
    with note.units("кН", "см"):
        r = note.step("r", whole.W / whole.A, "Відстань від центра ваги до ядрової точки")
        M_dec = note.step("M_dec", P * (beam.e + r), "Момент, який погашає обтиск розтягнутої грані", unit="кН·м")
        cracking.check_decompression(note, limits, M, lambda: M_dec)
        M_crc = cracking_moment(note, beam.outline, concrete, whole.W, M_dec)
        if M_Rd < M_crc:
            note.decide(M_Rd < M_crc, "переріз зруйнується з появою першої тріщини, і потрібен запас міцності 15 %", "")
            note.check(
                "brittleness",
                1.15 * M_Ed <= M_Rd,
                "Запас проти крихкого руйнування",
                advice=MORE_PRESTRESS,
                source=CONCRETE_LECTURES.at("п. 2.4.2"),
                limit=True,
            )
        is_cracked = cracks_form(note, M.full, M_crc, are_allowed=bool(limits.prestressed_width))
        cracked = _open_cracks(note, beam, M, limits) if is_cracked else None
        if limits.exposure.limits_stress:
            top = P / whole.A + (M.full - P * beam.e) * (beam.outline.h - whole.y) / whole.inertia
            top = cracked.moment * cracked.x / cracked.inertia if cracked else top
            sigma = note.step("sigma_c", top, "Напруження стиску в бетоні під навантаженням", unit="МПа")
            limit_compression(note, sigma, concrete, limits.exposure)
    return M_dec, cracked


def _open_cracks(note: Note, beam: Beam, M: Service, limits: CrackLimits) -> Cracked:
    steel, A_p, P, passive, placement = (
        beam.plan.keys.steel,
        beam.section.A_p,
        beam.forces.final,
        beam.passive,
        beam.placement,
    )
    tendons = Steel(beam.section.alpha, A_p, beam.d)
    bars = passive and Steel(passive.alpha, passive.area, passive.d)
    cracked = cracking.cracked_under_force(note, beam.outline, [tendons, *([bars] if bars else [])], M.full, P, beam.d)
    assert cracked is not None
    rise = note.step("Deltasigma_p", cracked.stress(tendons), "Приріст напруження в напружуваній арматурі", unit="МПа")
    cracking.check_tendon_stress(note, steel, P / A_p, rise)
    width = beam.outline.tension_width
    if cracked.x >= (passive.d if passive else beam.d):
        note.text("Тріщина не досягає арматури, тому її ширину не перевіряємо.")
        return cracked
    if passive and bars:
        sizes, rebar = passive.bars.diameters, passive.rebar
        size = amount(sizes[0], "мм").named("d_s", "діаметр стержня")
        sigma = note.step("sigma_s", cracked.stress(bars), "Напруження у звичайній арматурі", unit="МПа")
        area = passive.area + cracking.bond_ratio(note, steel, placement.diameter, size) ** 2 * A_p
        cover = note.step("c_s", passive.a - size / 2, "Захисний шар звичайної арматури", unit="мм")
        spacing = even_spacing(note, width, len(sizes), passive.a.to("мм"))
        a = beam.a if beam.a > passive.a else passive.a
        face = CrackedFace(
            beam.outline, cracked.x, a, area, sigma, rebar.E_s, passive.alpha, size, cover, spacing, not is_plain(rebar)
        )
    else:
        area = cracking.bond_ratio(note, steel, placement.diameter) ** 2 * A_p
        spacing = even_spacing(note, width, placement.rows[0][0], placement.edge)
        face = CrackedFace(
            beam.outline,
            cracked.x,
            beam.a,
            area,
            rise,
            steel.E_p,
            tendons.alpha,
            placement.diameter,
            beam.cover,
            spacing,
            steel.kind == "bar",
        )
    cracking.limit_width(note, face, beam.plan.concrete, M, limits)
    return cracked


def stiffness(note: Note, beam: Beam) -> Value:
    with note.units("кН", "см"):
        return note.step("B", beam.plan.concrete.E_cm * beam.section.whole.inertia, "Жорсткість перерізу без тріщин")


def crack_curvature(note: Note, beam: Beam, M: Value, M_dec: Value, cracked: Cracked, B: Value) -> Value:
    """What cracks add to the curvature of the whole section."""
    concrete = beam.plan.concrete
    M_cr = note.step(
        "M_cr", concrete.f_ctm * beam.section.whole.W + M_dec, "Пружний момент утворення тріщин", unit="кН·м"
    )
    zeta = distribution(note, M_cr, M, is_lasting=True)
    gain = cracked.moment / (concrete.E_cm * cracked.inertia) - (M - beam.forces.final * beam.e) / B
    return note.step("chi_cr", zeta * gain, "Приріст кривизни внаслідок тріщин")


def net_deflection(
    note: Note, beam: Beam, M: Service, M_dec: Value, cracked: Cracked | None, span: Value, k_m: Expr, k_p: Expr
) -> Value:
    """`k_m` and `k_p` turn this section's curvatures, from the load and from the prestress, into deflections."""
    note.unchecked("вигин елемента без змінного навантаження")
    phi, B = beam.plan.keys.creep, stiffness(note, beam)
    with note.units("кН", "см"):
        moment = M.full + phi * M.lasting if M.lasting else M.full
        chi: Expr = note.step(
            "chi", moment / B, "Кривизна від навантаження з урахуванням повзучості", source=formula("1.17")
        )
        if cracked:
            chi += crack_curvature(note, beam, M.full, M_dec, cracked, B)
        f_1 = note.step("f_1", k_m * chi * span**2, "Прогин від навантаження", source=formula("1.18"))
        chi_p = note.step(
            "chi_p", (1 + phi) * beam.forces.final * beam.e / B, "Кривизна від обтиску з урахуванням повзучості"
        )
        f_2 = note.step("f_2", k_p * chi_p * span**2, "Вигин від обтиску")
        return note.step("f", f_1 - f_2, "Повний прогин", source=formula("1.19"), signed=True)
