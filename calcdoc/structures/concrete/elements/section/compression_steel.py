"""Bending of rectangular and flanged sections that have bars in the compression zone too."""

from calcdoc.formula import Expr, Unknown, Value, maximum, minimum
from calcdoc.mechanics.numerics import threshold
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bending import Section


def concrete_forces(x: Expr, section: Section, concrete: Concrete) -> tuple[Expr, Expr]:
    """The force in a compression zone `x` deep, and its moment about the tension steel."""
    b, d, flange, f_cd = section.b, section.d, section.flange, concrete.f_cd
    if flange and 0.8 * x <= flange.thickness:
        b, flange = flange.width, None
    force = 0.8 * f_cd * b * x
    if flange is None:
        return force, force * (d - 0.4 * x)
    overhangs = f_cd * (flange.width - b) * flange.thickness
    return force + overhangs, force * (d - 0.4 * x) + overhangs * (d - 0.5 * flange.thickness)


def _stress(note: Note, name: str, x: Value, a: Value, concrete: Concrete, rebar: Rebar) -> Value:
    elastic = rebar.E_s * concrete.eps_cu3 * (1 - a / x)
    stress = minimum(elastic, rebar.f_yd_compression) if a <= x else maximum(elastic, -rebar.f_yd)
    return note.step(name, stress, "Напруження в арматурі біля стиснутої грані (стиск додатний)", unit="МПа")


def required_areas(
    note: Note,
    M: Value,
    x_R: Value,
    M_R: Value,
    a: Value,
    section: Section,
    concrete: Concrete,
    rebars: tuple[Rebar, Rebar],
) -> tuple[Value, Value]:
    """Tension and compression steel, the order of `rebars` too, when the concrete at its limit resists `M_R`."""
    with note.units("кН", "см"):
        advice = "збільшити висоту перерізу"
        note.require(
            "compression_bars",
            a < x_R,
            "Розміщення стиснутої арматури",
            yes="стержні лежать у стиснутій зоні",
            advice=advice,
        )
        stress = _stress(note, "sigma_sc,R", x_R, a, concrete, rebars[1])
        upper = note.step("A'_s,req", (M - M_R) / (stress * (section.d - a)), "Потрібна площа стиснутої арматури")
        force = concrete_forces(x_R, section, concrete)[0] + stress * upper
        return note.step("A_s,req", force / rebars[0].f_yd, "Потрібна площа розтягнутої арматури"), upper


def doubly_reinforced_capacity(
    note: Note,
    areas: tuple[Value, Value],
    a: Value,
    xi_R: Value,
    section: Section,
    concrete: Concrete,
    rebars: tuple[Rebar, Rebar],
) -> Value:
    """M_Rd. The compression bars take the stress of their strain; tension steel that cannot yield is not counted."""
    (A_s, upper), (rebar, upper_rebar), d = areas, rebars, section.d
    with note.units("кН", "см"):
        x = note.found(
            "x",
            _neutral_axis((rebar.f_yd * A_s).to("Н"), upper, a, section, concrete, upper_rebar) / 10,
            "см",
            "Висота стиснутої зони, за якої бетон ($N_c$) і стиснуті стержні врівноважують розтягнуту арматуру",
            root_of=(Unknown("N_c") + Unknown("sigma_sc") * upper).equals(rebar.f_yd * A_s),
        )
        if not note.decide(
            x <= xi_R * d, "арматура досягає межі текучості", "висоту стиснутої зони обмежуємо граничною"
        ):
            x = note.step("x_u", xi_R * d, "Розрахункова висота стиснутої зони")
        moment = concrete_forces(x, section, concrete)[1] + _stress(
            note, "sigma_sc", x, a, concrete, upper_rebar
        ) * upper * (d - a)
        return note.step("M_Rd", moment, "Несуча здатність перерізу", unit="кН·м")


def _neutral_axis(tension: float, upper: Value, a: Value, section: Section, concrete: Concrete, rebar: Rebar) -> float:
    """In Н and мм."""
    b, depth, area, f_cd = section.b.to("мм"), a.to("мм"), upper.to("мм²"), concrete.f_cd.to("МПа")
    b_f, h_f = (section.flange.width.to("мм"), section.flange.thickness.to("мм")) if section.flange else (b, 0)
    greatest, limits = (
        (rebar.E_s * concrete.eps_cu3).to("МПа"),
        (-rebar.f_yd.to("МПа"), rebar.f_yd_compression.to("МПа")),
    )

    def outweighs(x: float) -> bool:
        stress = min(max(greatest * (1 - depth / x), limits[0]), limits[1])
        return f_cd * (0.8 * x * b + (b_f - b) * min(0.8 * x, h_f)) + stress * area > tension

    return threshold(outweighs, 0, depth + tension / (0.8 * f_cd * b))
