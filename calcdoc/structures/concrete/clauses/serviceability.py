"""Cracks and deflection of a simply supported member, for the elements that design its steel."""

from calcdoc.formula import Expr, Value
from calcdoc.mechanics.beams import SPAN_CURVATURE, uniform_moment
from calcdoc.note import Note
from calcdoc.structures.concrete.clauses import deflection
from calcdoc.structures.concrete.clauses.cracking import (
    CrackLimits,
    Elastic,
    Member,
    Service,
    check_cracks_in_bending,
    elastic_section,
)
from calcdoc.structures.concrete.keys.serviceability import Serviceability


def check_serviceability(
    note: Note, keys: Serviceability, span: Value, permanent: Expr, variable: Expr, member: Member
) -> None:
    """Writes a section of its own, with ids under `service.`. The loads are characteristic, on a metre of the span."""
    note.section("Розрахунок за тріщиностійкістю та прогином")
    note.unchecked("прогин від усадки бетону", "розкриття похилих тріщин")
    with note.scope("service"):
        M = service_moments(note, span, permanent, variable, keys.long_term_share)
        note.subsection("Геометричні характеристики перерізу")
        elastic = elastic_section(note, member)

        note.subsection("Утворення та розкриття тріщин")
        check_cracks(note, keys, member, elastic, M)

        note.subsection("Прогин")
        check_sag(note, keys, member, elastic, M, span)


def check_cracks(note: Note, keys: Serviceability, member: Member, elastic: Elastic, M: Service) -> None:
    check_cracks_in_bending(note, member, elastic, M, CrackLimits(keys.exposure, keys.crack_limit))


def check_sag(note: Note, keys: Serviceability, member: Member, elastic: Elastic, M: Service, span: Value) -> None:
    """From the greatest curvature, as in a simple span under a uniform load."""
    if note.by_code(deflection.INTERPOLATED_CURVATURE):
        chi, _ = deflection.curvature_by_interpolation(note, member, elastic, M, keys.creep)
    else:
        chi, _ = deflection.curvature_by_strains(note, member, M, keys.creep)
    f = deflection.load_deflection(note, "f", SPAN_CURVATURE, chi, span)
    deflection.check_deflection(note, f, span, keys.deflection_limit)


def service_moments(note: Note, span: Value, permanent: Expr, variable: Expr, share: Value) -> Service:
    with note.units("кН", "м"):
        full = note.step(
            "M_ser", uniform_moment(permanent + variable, span), "Момент від повного експлуатаційного навантаження"
        )
        if share.number == 1 or not variable.to("кН/м"):
            return Service(full, full)
        lasting = uniform_moment(permanent + share * variable, span)
        return Service(full, note.step("M_l", lasting, "Момент від постійного і тривалого навантаження"))
