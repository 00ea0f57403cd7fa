"""Setting out high-strength bolts on the flange of an angle or a tee, and the section that their holes leave."""

from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.catalogue.bolts import BoltSize, gauge_row, least_distance, recommended_sizes
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.keys.members import Steel

FRICTION_FIRST = (
    "Частину сили передано тертям ще до отвору, тому за статичного навантаження приймаємо, що працює переріз нетто, "
    "збільшений на 18\u00a0%, але не більший за повний."
)
_LARGEST_UNLISTED = amount("24 мм")


class BoltLine(NamedTuple):
    bolt: BoltSize
    hole: Value
    gauge: Value


def bolt_line(
    note: Note, leg: Value, t: Value | None, bolt: BoltSize | None, hole: Value | None, gauge: Value | None
) -> BoltLine:
    """One row of holes along a leg, on the table's gauge line or the user's, with the largest bolt that fits.

    `t` is the thickness of the other leg, or None where the gauge is measured from the face of a web.
    """
    sizes = [size for size in recommended_sizes() if size.row["A_bn"]]
    if gauge is not None:
        if gauge >= leg:
            raise CalculationError(f"риска має лежати на полиці завширшки {leg}", "gauge")
        room = gauge if t is None else gauge - t
        fitting = [
            size
            for size in sizes
            if size.d_b <= _LARGEST_UNLISTED
            and leg - gauge >= _friction_edge(size.d_b + bolts.CLEARANCE)
            and room >= size.spanner
        ]
        bolt = bolt or _adopt(note, (fitting or sizes[:1])[-1])
        hole = bolts.hole_diameter(note, bolt, hole)
        bolts.check_distance(note, "toe_edge", leg - gauge, _friction_edge(hole), "Найменша відстань до краю полиці")
        with note.units("Н", "мм"):
            advice = "збільшити риску або взяти менші болти"
            note.check("spanner", room >= bolt.spanner, "Місце під ключ", advice=advice, limit=True)
        return BoltLine(bolt, hole, gauge)

    if (row := gauge_row(leg)) is None:
        raise CalculationError(
            f"для полиці завширшки {leg} у таблиці рисок немає даних; задайте риску, наприклад «gauge: 80 мм»", "gauge"
        )
    gauge = note.given(row.value("gauge", f"Риска для полиці завширшки {leg}", "e"))
    d_max = note.given(row.value("largest_hole", "Найбільший діаметр отвору в цій полиці", "d_max"))
    fitting = [size for size in sizes if size.d_b + bolts.LEAST_CLEARANCE <= d_max]
    bolt = bolt or _adopt(note, (fitting or sizes[:1])[-1])
    with note.units("Н", "мм"):
        if hole is None and bolt.d_b + bolts.LEAST_CLEARANCE <= d_max:
            hole = note.step("d", minimum(bolt.d_b + bolts.CLEARANCE, d_max), "Діаметр отворів")
        hole = hole if hole is not None else bolts.hole_diameter(note, bolt)
    advice = "взяти менші болти або кутики із ширшою полицею"
    note.check("hole", hole <= d_max, "Розміщення отворів у полиці", advice=advice, limit=True)
    return BoltLine(bolt, hole, gauge)


def _adopt(note: Note, bolt: BoltSize) -> BoltSize:
    note.text(f"З рекомендованих болтів беремо найбільші, придатні для цієї полиці: {bolt}.")
    return bolt


def _friction_edge(hole: Expr) -> Expr:
    return least_distance("friction_edge", is_high_strength=False) * hole


def friction_spacing(
    note: Note, hole: Value, steel: Steel | None, pitch: Value | None = None, end: Value | None = None
) -> bolts.Spacing:
    """The manual spaces bolts as for high-strength steel. The user's distances are held to the code's least."""
    strong_pitch, strong_end = (least_distance(name, is_high_strength=True) * hole for name in ("pitch", "end"))
    least_pitch = strong_pitch if steel is None else bolts.least_of("pitch", hole, steel)
    is_manual = note.method == "manual"
    if is_manual and (pitch is None or end is None):
        note.text(
            "У запас надійності болти розставляємо як у сталі з характеристичним опором понад 390 МПа",
            STEEL_MANUAL.at("заняття 2, задача 6"),
        )
    if pitch is None:
        pitch = bolts.adopt_distance(note, "s", strong_pitch if is_manual else least_pitch, bolts.PITCH, "10 мм")
    else:
        bolts.check_distance(note, "pitch", pitch, least_pitch, f"Найменша {bolts.PITCH}")
    if end is None:
        end = bolts.adopt_distance(note, "a", strong_end if is_manual else _friction_edge(hole), bolts.END, "10 мм")
    else:
        bolts.check_distance(note, "end_distance", end, _friction_edge(hole), f"Найменша {bolts.END}")
    return bolts.Spacing(pitch, end)


def effective(gross: Expr, net: Expr, *, is_dynamic: bool) -> Expr:
    """The area or width that counts in a friction joint, where friction takes part of the force before the hole."""
    return net if is_dynamic else minimum(gross, 1.18 * net)
