"""Shear in prestressed members, and the length over which the prestress is transferred."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.curtailment import GAMMA_CT
from calcdoc.structures.concrete.clauses.prestress.bending import Beam
from calcdoc.structures.concrete.clauses.prestress.losses import formula
from calcdoc.structures.concrete.clauses.shear import (
    SHEAR_CHECK,
    SHEAR_HOLDS,
    Zone,
    concrete_stresses,
    flattest_struts,
    link_options,
    needs_links,
)
from calcdoc.structures.concrete.keys.materials import Bars

_THICKER_WEB = "збільшити товщину стінки або клас бетону"


@dataclass(frozen=True)
class Web:
    """A section under shear. `share` is the part of the prestress that has reached it, or None for all."""

    b: Value
    d: Value
    A_c: Value
    share: Value | None = None


@dataclass(frozen=True)
class LinkKeys:
    """`given` and `spacing` are what the input fixed. Selected links have so many `legs`."""

    rebar: Rebar
    given: Bars | None
    spacing: Quantity | None
    legs: int = 2


def transfer_length(note: Note, beam: Beam) -> Value | None:
    """Its upper design value; None for tendons that are anchored on the concrete."""
    keys, source = beam.plan.keys, formula("2.25")
    if keys.is_post_tensioned:
        note.text("Арматуру заанкеровано на торцях, тому зусилля обтиску діє по всій довжині елемента.")
        return None
    is_strand, is_gradual = keys.steel.kind == "strand", keys.release == "gradual"
    kind = {"strand": "канатів", "wire": "дроту періодичного профілю", "bar": "стержнів, прийнятий як для дроту"}
    eta_p = amount("3,2" if is_strand else "2,7").named("eta_p1", f"коефіцієнт для {kind[keys.steel.kind]}")
    eta = amount("1,0" if keys.good_bond else "0,7").named(
        "eta_1", f"коефіцієнт для {'добрих' if keys.good_bond else 'поганих'} умов зчеплення"
    )
    release = amount("1,0" if is_gradual else "1,25").named(
        "alpha_1", f"коефіцієнт для {'поступового' if is_gradual else 'миттєвого'} відпускання арматури"
    )
    shape = amount("0,19" if is_strand else "0,25").named(
        "alpha_2", f"коефіцієнт для {'канатів' if is_strand else 'круглої арматури'}"
    )
    with note.units("Н", "мм"):
        bond = note.step(
            "f_bpt",
            eta_p * eta * beam.plan.young.f_ctk / GAMMA_CT,
            "Напруження зчеплення",
            unit="МПа",
            source=formula("2.26"),
        )
        sigma = note.step(
            "sigma_pm0", beam.forces.transfer / beam.section.A_p, "Напруження в арматурі після відпускання", unit="МПа"
        )
        length = note.step(
            "l_pt",
            release * shape * beam.placement.diameter * sigma / bond,
            "Базова довжина передачі напружень",
            source=source,
        )
        note.result(length)
        return note.step("l_pt2", 1.2 * length, "Верхня межа довжини передачі")


def transferred_share(note: Note, distance: Expr, length: Value | None) -> Value | None:
    if length is None:
        return None
    with note.units("Н", "мм"):
        l_x = note.step("l_x", distance, "Відстань від торця до розглядуваного перерізу")
        return note.step("alpha_l", minimum(l_x / length, 1), "Частка зусилля обтиску, передана до цього перерізу")


def mean_compression(note: Note, beam: Beam, web: Web) -> Value:
    P = beam.forces.final
    with note.units("Н", "мм"):
        return note.step(
            "sigma_cp",
            (web.share * P if web.share else P) / web.A_c,
            "Середнє напруження обтиску",
            unit="МПа",
            source=formula("2.18"),
        )


def concrete_shear(note: Note, beam: Beam, web: Web, sigma_cp: Value) -> Value:
    concrete, b, d = beam.plan.concrete, web.b, web.d
    steel = beam.section.A_p + beam.passive.area if beam.passive else beam.section.A_p
    with note.units("Н", "мм"):
        if sigma_cp > 0.2 * concrete.f_cd:
            sigma_cp = note.step(
                "sigma_cp,lim",
                0.2 * concrete.f_cd,
                "Найбільший обтиск, який можна врахувати в опорі бетону",
                unit="МПа",
            )
        v_c, v_min = concrete_stresses(note, Section(b, d), steel, concrete, formula("2.17"))
        by_steel = note.step("v_c", v_c, "Опір бетону зрізу без обтиску", unit="МПа")
        least = note.step("v_min", v_min, "Найменший опір бетону зрізу", unit="МПа", source=formula("2.20"))
        return note.step(
            "V_Rd,c",
            (maximum(by_steel, least) + 0.15 * sigma_cp) * b * d,
            "Поперечна сила, яку сприймає бетон",
            unit="кН",
            source=CONCRETE_LECTURES.at("формули (2.17), (2.19)"),
        )


def check_without_links(note: Note, beam: Beam, web: Web, V: Value, M: Value, M_dec: Value) -> None:
    """Under a uniform load: the uncracked end by its principal tension, the rest by the cracked resistance."""
    concrete, gross, outline = beam.plan.concrete, beam.section.gross, beam.outline
    sigma_cp = mean_compression(note, beam, web)
    with note.units("кН", "см"):
        f_ctd = note.step("f_ctd", concrete.f_ctk / GAMMA_CT, "Розрахункова міцність бетону на розтяг", unit="МПа")
        below = outline.b * gross.y**2 / 2
        if outline.bottom:
            below += outline.overhang(outline.bottom) * (gross.y - outline.bottom.thickness / 2)
        S = note.step("S_c", below, "Статичний момент частини перерізу по один бік від центральної осі")
        resistance = gross.inertia * web.b / S * sqrt(f_ctd**2 + sigma_cp * f_ctd)
        V_u = note.step(
            "V_Rd,c0", resistance, "Опір зрізу біля опори, де немає нормальних тріщин", source=formula("2.24")
        )
        note.check(
            "shear", V <= V_u, f"{SHEAR_CHECK} біля опори", yes=SHEAR_HOLDS, advice="поставити поперечну арматуру"
        )
        M_ctd = note.step(
            "M_ctd",
            M_dec + f_ctd * beam.section.whole.W,
            "Момент, за якого розтяг у бетоні досягає розрахункової міцності",
            unit="кН·м",
            meaning="розрахунковий момент утворення тріщин",
        )
        if note.decide(
            M <= M_ctd, "нормальних тріщин немає по всій довжині", "у середній частині прольоту є нормальні тріщини"
        ):
            return
        V_cr = note.step("V_cr", V * sqrt(1 - M_ctd / M), "Поперечна сила на межі ділянки з тріщинами")
    V_c = concrete_shear(note, beam, web, sigma_cp)
    note.check(
        "cracked_shear",
        V_cr <= V_c,
        f"{SHEAR_CHECK} на ділянці з тріщинами",
        yes=SHEAR_HOLDS,
        advice="поставити поперечну арматуру",
    )


def web_zone(note: Note, beam: Beam, web: Web, V: Value) -> Zone:
    """Records whether the web needs links, and then its struts. Both depend on the prestress."""
    concrete, section, truss = beam.plan.concrete, Section(web.b, web.d), None
    sigma_cp = mean_compression(note, beam, web)
    V_c = concrete_shear(note, beam, web, sigma_cp)
    if needs_links(note, V, V_c):
        strength = _strut_strength(note, concrete, sigma_cp)
        truss = flattest_struts(note, V, section, strength, formula("2.22"), _THICKER_WEB)
    return Zone(V, V_c, section, concrete, truss, CONCRETE_LECTURES.at("формули (2.16), (2.21)"))


def design_links(note: Note, zone: Zone, keys: LinkKeys, where: str = "") -> None:
    options = link_options(keys.rebar, keys.legs, 12, zone.section.d, fixed=keys.given, spacing=keys.spacing)
    note.adopt("links", f"Поперечна арматура {where}".strip(), zone.select_links(note, options))


def _strut_strength(note: Note, concrete: Concrete, sigma_cp: Value) -> Value:
    f_cd, source = concrete.f_cd, formula("2.22")
    with note.units("кН", "см"):
        phrase = "Коефіцієнт впливу обтиску на міцність стиснутих смуг"
        if sigma_cp >= f_cd:
            note.require(
                "mean_compression", sigma_cp < f_cd, "Рівень обтиску бетону", advice="збільшити переріз або клас бетону"
            )
        if sigma_cp <= 0.25 * f_cd:
            alpha = note.step("alpha_cw", 1 + sigma_cp / f_cd, phrase, source=source)
        elif sigma_cp <= 0.5 * f_cd:
            alpha = note.accept("alpha_cw", "1,25", f"{phrase} за обтиску від чверті до половини $f_cd$", source)
        else:
            alpha = note.step("alpha_cw", 2.5 * (1 - sigma_cp / f_cd), phrase, source=EN_CONCRETE.at("п. 6.2.3"))
        nu = note.step(
            "nu_1",
            0.6 * (1 - concrete.f_ck.bare("МПа") / 250),
            "Коефіцієнт зниження міцності бетону з похилими тріщинами",
        )
        return note.step("f_cw", alpha * nu * f_cd, "Міцність бетону в стиснутих смугах", unit="МПа")
