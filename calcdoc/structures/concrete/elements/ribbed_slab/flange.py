"""Local bending of a ribbed slab's flange, as a strip simply supported on the two ribs, and its mesh."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, pi
from calcdoc.mechanics.beams import uniform_moment
from calcdoc.note import Note
from calcdoc.note.failures import format_utilisation
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.precast_slabs import MESH_PITCH, WIRE
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT, Load

NOMINAL_MESH = SlabBars(4, MESH_PITCH.to("мм"))
MESH_AXIS = amount("15 мм").named("a_f", "прийнята відстань від низу полиці до осі стержнів сітки")
_STRIP = amount("1 м").named("b_s", "ширина розрахункової смуги")
_SPACINGS, _CLOSEST_SPACING = (200, 150, 125, 100, 75), 50
_DISTRIBUTION_SHARE = 0.2


@dataclass(frozen=True)
class FlangeStrip:
    """`q` is the whole design load on the floor, which holds the weight of the `slab`."""

    clear_span: Expr
    thickness: Value
    q: Value
    slab: Load
    concrete: Concrete


def design_mesh(note: Note, strip: FlangeStrip, given: SlabBars | None) -> SlabBars:
    """The bars across the slab. Those that are selected lie no further apart than twice the flange's thickness."""
    note.text(
        "Розраховуємо смугу полиці завширшки 1 м. Поперечних ребер і защемлення в поздовжніх ребрах у запас не "
        "враховуємо, тому смуга вільно обперта, а сітка лежить біля низу полиці."
    )
    spacings = [spacing for spacing in _SPACINGS if spacing <= 2 * strip.thickness.to("мм")] or [_CLOSEST_SPACING]
    every = [SlabBars(size, spacing) for size in _wires() for spacing in spacings]
    options = [given] if given else sorted(every, key=lambda bars: (round(bars.area), -bars.spacing))
    with note.scope("flange", "полиці"), note.units("кН", "см"):
        M, section = _forces(note, strip)
        xi_R = bending.limit_depth(note, strip.concrete, find_rebar(WIRE))

        def verify(note: Note, bars: SlabBars) -> SlabBars:
            note.text(f"{'Перевіряємо задані' if given else 'Приймаємо'} робочі стержні сітки {WIRE} {bars}.")
            A_s = _check_strength(note, M, section, bars, strip.concrete, xi_R)
            bending.check_minimum_steel(note, A_s, section.b, section.d, strip.concrete, find_rebar(WIRE))
            return bars

        return note.select(options, verify)


def remark_on_nominal_mesh(note: Note, strip: FlangeStrip) -> None:
    (check,) = note.trial(
        lambda note: _check_strength(note, *_forces(note, strip), NOMINAL_MESH, strip.concrete)
    ).checks
    if not check.holds and (utilisation := check.condition.utilisation):
        note.remark(
            "За методичними рекомендаціями полицю на місцевий згин не розраховують. Якщо поперечних ребер немає, "
            "конструктивної сітки для вільно обпертої між поздовжніми ребрами полиці недостатньо "
            f"(використання {format_utilisation(utilisation)}): потрібні поперечні ребра або розрахункова сітка"
        )


def distribution_diameter(working: SlabBars) -> float:
    """The wire along the slab that gives a fifth of the area of the working bars, or else the thickest."""
    sizes = _wires()
    enough = (size for size in sizes if SlabBars(size, NOMINAL_MESH.spacing).area >= _DISTRIBUTION_SHARE * working.area)
    return next(enough, sizes[-1])


def _wires() -> list[float]:
    return [diameter for diameter in find_rebar(WIRE).diameters if diameter >= NOMINAL_MESH.diameter]


def _forces(note: Note, strip: FlangeStrip) -> tuple[Value, Section]:
    h_f, slab = strip.thickness, strip.slab
    with note.units("кН", "м"):
        span = note.step("l_f", strip.clear_span + h_f, "Розрахунковий проліт полиці")
        q = note.step(
            "q_f",
            strip.q - slab.factor * (slab.value - CONCRETE_WEIGHT * h_f),
            "Навантаження на полицю, у якому вагу плити замінено вагою самої полиці",
            meaning="навантаження на полицю",
        )
        M = note.step("M_loc", uniform_moment(q * _STRIP, span), "Згинальний момент у смузі полиці")
    with note.units("кН", "см"):
        return M, Section(_STRIP, note.step("d_f", h_f - MESH_AXIS, "Робоча висота полиці"))


def _check_strength(
    note: Note, M: Value, section: Section, bars: SlabBars, concrete: Concrete, xi_R: Value | None = None
) -> Value:
    diameter = amount(bars.diameter, "мм").named("d_m", "діаметр стержнів сітки")
    spacing = amount(bars.spacing, "мм").named("s_m", "крок стержнів сітки")
    with note.units("кН", "см"):
        A_s = note.step("A_s,f", pi * diameter**2 * section.b / (4 * spacing), "Площа робочих стержнів у смузі")
        phrase = "Момент, який сприймає смуга полиці"
        M_Rd = bending.moment_capacity(note, "M_Rd,f", A_s, section, concrete, find_rebar(WIRE), phrase, xi_R)
    note.check(
        "bending",
        M <= M_Rd,
        "Міцність на місцевий згин",
        yes="міцність полиці забезпечено",
        advice="підсилити сітку, потовщити полицю або зменшити ширину плити",
    )
    return A_s
