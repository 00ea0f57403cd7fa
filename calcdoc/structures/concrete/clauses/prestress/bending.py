"""A prestressed section in bending: its tendons, their losses, and its strength."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, maximum, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bending import STRONGER_SECTION
from calcdoc.structures.concrete.clauses.outline import Gross, Outline, Steel, reduced_section
from calcdoc.structures.concrete.clauses.prestress import losses
from calcdoc.structures.concrete.clauses.prestress.cracking import MORE_PRESTRESS
from calcdoc.structures.concrete.clauses.prestress.losses import Forces, Stressed, Tensioning
from calcdoc.structures.concrete.clauses.prestress.tendons import (
    Placement,
    tendon_area,
    tendon_cover,
    transfer_concrete,
)
from calcdoc.structures.concrete.drawings.cross_section import draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour, row_of
from calcdoc.structures.concrete.drawings.sections import outline_section
from calcdoc.structures.concrete.keys.materials import Bars
from calcdoc.structures.concrete.keys.prestress import Prestress

DESIGN_STRENGTH = Departure(
    "міцність напружуваної арматури не підвищують понад розрахункову", EN_CONCRETE.at("п. 3.3.6")
)


@dataclass(frozen=True)
class Passive:
    """One row of ordinary bars beside the tendons."""

    bars: Bars
    rebar: Rebar
    area: Value
    alpha: Value
    a: Value
    d: Value


@dataclass(frozen=True)
class Beam:
    """The design section with its tendons and the forces left in them."""

    plan: Tensioning
    outline: Outline
    placement: Placement
    section: Stressed
    forces: Forces
    a: Value
    d: Value
    e: Value
    cover: Value
    passive: Passive | None


def with_reliability(load: Expr, gamma_n: Value) -> Expr:
    return load if gamma_n.number == 1 else gamma_n * load


def plan_tensioning(note: Note, keys: Prestress, concrete: Concrete, length: Value) -> Tensioning:
    """`length` is the member's; it stands for that of the tendons unless the keys give theirs."""
    young = transfer_concrete(note, keys, concrete)
    if keys.length is None:
        length = note.given(
            length.named("l_p", "Відстань між упорами (анкерами), яку приймаємо рівною довжині елемента")
        )
    shrinkage = losses.shrinkage_strain(note, keys, concrete)
    return Tensioning(keys, concrete, young, losses.initial_stress(note, keys), keys.length or length, shrinkage)


def stressed_section(
    note: Note, plan: Tensioning, gross: Gross, count: int, A_p: Value, a: Value, passive: Passive | None = None
) -> Stressed:
    with note.units("кН", "см"):
        alpha = note.step(
            "alpha_p", plan.keys.steel.E_p / plan.concrete.E_cm, "Коефіцієнт приведення напружуваної арматури"
        )
        bars = [Steel(passive.alpha, passive.area, passive.a)] if passive else []
        whole = reduced_section(note, gross, [Steel(alpha, A_p, a), *bars])
        if a.equals(gross.y):
            return Stressed(count, A_p, alpha, gross, whole, None, None)
        e = note.step("e_op", whole.y - a, "Ексцентриситет зусилля обтиску")
        z = note.step("z_cp", gross.y - a, "Відстань від центра ваги бетонного перерізу до арматури")
    return Stressed(count, A_p, alpha, gross, whole, e, z)


def draw_tendons(
    note: Note, contour: Contour, keys: Prestress, placement: Placement, width: Value, passive: Passive | None = None
) -> None:
    dots, label = placement.dots(width), f"{placement.tendons} {keys.steel}"
    lead = "Напружувана арматура пряма й лежить у розтягнутій зоні"
    if contour.voids:
        count, level = placement.rows[0]
        dots[:count] = contour.in_ribs([placement.tendons.diameter] * count, level)
    if passive:
        level = passive.a.to("мм")
        dots += row_of(passive.bars.diameters, max(width.to("мм") / 2 - level, 0), level)
        label += f" і {passive.bars} {passive.rebar}"
    picture = draw_sections(outline_section(contour, dots, placement.axis, label))
    note.figure("section", picture, "Розрахунковий переріз", lead=lead)


def prestress_beam(
    note: Note,
    plan: Tensioning,
    outline: Outline,
    gross: Gross,
    placement: Placement,
    lasting: Value | None,
    passive: Passive | None = None,
    contour: Contour | None = None,
) -> Beam:
    """Writes two sections: the tendons, and their losses under the long-term moment `lasting`."""
    note.section("Напружувана арматура та приведений переріз")
    A_p, a = tendon_area(note, plan.keys, placement)
    cover = tendon_cover(
        note, plan.keys.steel, placement, a, outline.bottom.thickness if outline.bottom else outline.h / 3
    )
    if a >= gross.y:
        note.require(
            "eccentricity",
            a < gross.y,
            "Положення напружуваної арматури",
            advice="наблизити арматуру до розтягнутої грані",
        )
    draw_tendons(note, contour or outline.contour(), plan.keys, placement, outline.tension_width, passive)
    with note.units("кН", "см"):
        d = note.step("d", outline.h - a, "Робоча висота перерізу")
    section = stressed_section(note, plan, gross, placement.tendons.count, A_p, a, passive)
    assert section.e is not None
    if passive:
        note.unchecked("зменшення обтиску через те, що звичайна арматура стримує усадку й повзучість")
    note.section("Втрати попереднього напруження")
    forces = losses.prestress_losses(note, plan, section, lasting and lasting * section.e / section.whole.inertia)
    return Beam(plan, outline, placement, section, forces, a, d, section.e, cover, passive)


def check_bending(note: Note, beam: Beam, M: Value) -> Value:
    P = beam.forces.final
    with note.units("кН", "см"):
        phrase = "Ексцентриситет рівнодійної моменту й зусилля обтиску відносно центра ваги"
        note.step("e_0", (M - P * beam.e) / P, phrase, source=CONCRETE_LECTURES.at("п. 2.5"), signed=True)
        is_raised = not note.by_code(DESIGN_STRENGTH) and _allows_raised_strength(note, beam)
        M_Rd = _resistance(note, beam, is_raised=is_raised)
    note.result(M_Rd)
    note.check(
        "bending",
        M <= M_Rd,
        "Міцність нормального перерізу",
        yes="міцність нормального перерізу забезпечено",
        advice=MORE_PRESTRESS,
    )
    return M_Rd


def _allows_raised_strength(note: Note, beam: Beam) -> bool:
    """The manual's γ_p needs a compressed zone shallow enough for the tendons to strain that far."""
    if not note.trial(lambda note: _resistance(note, beam, is_raised=True)).is_complete:
        note.text("Стиснута зона надто висока, тому міцність арматури понад умовну межу текучості не підвищуємо.")
        return False
    note.text(
        "Коефіцієнт $gamma_p$ вводимо до розрахункової міцності арматури, а не до умовної межі текучості, щоб "
        "зберегти коефіцієнт надійності за матеріалом."
    )
    return True


def _resistance(note: Note, beam: Beam, *, is_raised: bool) -> Value:
    steel, concrete, A_p, d, passive = beam.plan.keys.steel, beam.plan.concrete, beam.section.A_p, beam.d, beam.passive
    b, flange, f_cd, stress = beam.outline.b, beam.outline.top, concrete.f_cd, steel.f_pd
    if is_raised:
        stress = note.step("sigma_pu", steel.gamma_p * stress, "Напруження в арматурі в граничному стані", unit="МПа")
    tension = total([stress * A_p, *([passive.rebar.f_yd * passive.area] if passive else [])])
    N = note.step("N_t", tension, "Зусилля в розтягнутій арматурі")
    N_ov = None
    if flange and note.decide(
        N <= note.step("N_f", f_cd * flange.width * flange.thickness, "Зусилля, яке сприймає повністю стиснута полиця"),
        "стиснута зона не виходить за межі полиці",
        "стиснута зона заходить у ребро",
    ):
        b = flange.width
    elif flange:
        N_ov = note.step("N_ov", f_cd * beam.outline.overhang(flange), "Зусилля у звисах полиці")
    x = note.step("x", (N - N_ov if N_ov else N) / (0.8 * f_cd * b), "Висота стиснутої зони")
    gain = (stress - beam.forces.final / A_p) / steel.E_p
    if is_raised:
        gain += amount("0,002").named("eps_pl", "прийнята непружна деформація арматури")
    strain = note.step(
        "Deltaeps_p",
        maximum(gain, passive.rebar.f_yd / passive.rebar.E_s) if passive else gain,
        "Приріст деформації, за якого арматура досягає цього напруження",
        meaning="приріст деформації арматури",
    )
    x_R = note.step("x_R", concrete.eps_cu3 / (concrete.eps_cu3 + strain) * d, "Гранична висота стиснутої зони")
    note.require(
        "compression_zone",
        x <= x_R,
        "Обмеження висоти стиснутої зони",
        yes="міцність арматури буде використано",
        no="стиснута зона бетону зруйнується раніше, ніж буде використано міцність арматури",
        advice=STRONGER_SECTION,
    )
    moment = 0.8 * f_cd * b * x * (d - 0.4 * x)
    if flange and N_ov:
        moment += N_ov * (d - 0.5 * flange.thickness)
    if passive:
        moment += passive.rebar.f_yd * passive.area * (passive.d - d)
    return note.step("M_Rd", moment, "Несуча здатність нормального перерізу", unit="кН·м")
