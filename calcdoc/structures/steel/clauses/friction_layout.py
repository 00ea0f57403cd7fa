"""Setting out high-strength bolts on the flange of an angle or a tee, and the section that their holes leave."""

from collections.abc import Callable
from typing import NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Departure, Note
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.catalogue.bolts import BoltSize, gauge_row, least_distance, recommended_sizes
from calcdoc.structures.steel.clauses import bolts
from calcdoc.structures.steel.keys.members import Steel

FRICTION_FIRST = (
    "Частину сили передано тертям ще до отвору, тому за статичного навантаження приймаємо, що працює переріз нетто, "
    "збільшений на 18\u00a0%, але не більший за повний."
)
_LARGEST_UNLISTED = amount("24 мм")
_LEAST_DISTANCES = Departure(
    "відстані між високоміцними болтами й до краю можуть бути меншими", bolts.DISTANCES, eases=True
)


class BoltLine(NamedTuple):
    bolt: BoltSize
    hole: Value
    gauge: Value


class Flange(NamedTuple):
    """A leg `width` wide, with the user's bolt, hole and gauge where they are given.

    `t` is the thickness of the other leg, or None where the gauge is measured from the face of a web.
    """

    width: Value
    t: Value | None
    gauge: Value | None
    bolt: BoltSize | None
    hole: Value | None = None


def bolt_line(note: Note, flange: Flange, later: Callable[[Note, BoltLine], object]) -> BoltLine:
    """One row of holes on the table's gauge line or the user's, with the largest bolt that fits and passes `later`."""
    line = _ListedLine.read(note, flange) if flange.gauge is None else _GivenLine.of(flange, flange.gauge)
    sizes = [size for size in recommended_sizes() if size.row["A_bn"]]
    fitting = [size for size in sizes[::-1] if line.fits(size)] or sizes[:1]

    def verify(note: Note, bolt: BoltSize) -> BoltLine:
        if flange.bolt is None:
            note.text(f"З рекомендованих болтів беремо найбільші, придатні для цього з’єднання: {bolt}.")
        return BoltLine(bolt, line.drill(note, bolt, flange.hole), line.gauge)

    return note.select([flange.bolt] if flange.bolt else fitting, verify, later=later, quiet=True)


class _ListedLine(NamedTuple):
    gauge: Value
    d_max: Value

    @classmethod
    def read(cls, note: Note, flange: Flange) -> "_ListedLine":
        if (row := gauge_row(flange.width)) is None:
            raise CalculationError(
                f"для полиці завширшки {flange.width} у таблиці рисок немає даних; задайте риску, наприклад "
                "«gauge: 80 мм»",
                "gauge",
            )
        gauge = note.given(row.value("gauge", f"Риска для полиці завширшки {flange.width}", "e"))
        return cls(gauge, note.given(row.value("largest_hole", "Найбільший діаметр отвору в цій полиці", "d_max")))

    def fits(self, bolt: BoltSize) -> bool:
        return bool(bolt.d_b + bolts.LEAST_CLEARANCE <= self.d_max)

    def drill(self, note: Note, bolt: BoltSize, hole: Value | None) -> Value:
        if hole is None and self.fits(bolt):
            with note.units("Н", "мм"):
                hole = note.step("d", minimum(bolt.d_b + bolts.CLEARANCE, self.d_max), "Діаметр отворів")
        hole = hole or bolts.hole_diameter(note, bolt)
        advice = "взяти менші болти або кутики із ширшою полицею"
        note.check("hole", hole <= self.d_max, "Розміщення отворів у полиці", advice=advice, limit=True)
        return hole


class _GivenLine(NamedTuple):
    gauge: Value
    to_edge: Expr
    to_wall: Expr

    @classmethod
    def of(cls, flange: Flange, gauge: Value) -> "_GivenLine":
        if gauge >= flange.width:
            raise CalculationError(f"риска має лежати на полиці завширшки {flange.width}", "gauge")
        return cls(gauge, flange.width - gauge, gauge if flange.t is None else gauge - flange.t)

    def fits(self, bolt: BoltSize) -> bool:
        has_room = self.to_edge >= _friction_edge(bolt.d_b + bolts.CLEARANCE) and self.to_wall >= bolt.spanner
        return bool(has_room and bolt.d_b <= _LARGEST_UNLISTED)

    def drill(self, note: Note, bolt: BoltSize, hole: Value | None) -> Value:
        hole = bolts.hole_diameter(note, bolt, hole)
        bolts.check_distance(note, "toe_edge", self.to_edge, _friction_edge(hole), "Найменша відстань до краю полиці")
        with note.units("Н", "мм"):
            advice = "збільшити риску або взяти менші болти"
            note.check("spanner", self.to_wall >= bolt.spanner, "Місце під ключ", advice=advice, limit=True)
        return hole


def _friction_edge(hole: Expr) -> Expr:
    return least_distance("friction_edge", is_high_strength=False) * hole


def friction_spacing(
    note: Note, hole: Value, steel: Steel | None, pitch: Value | None = None, end: Value | None = None
) -> bolts.Spacing:
    """The manual spaces bolts as for high-strength steel. The user's distances are held to the code's least."""
    strong_pitch, strong_end = (least_distance(name, is_high_strength=True) * hole for name in ("pitch", "end"))
    least_pitch = strong_pitch if steel is None else bolts.least_of("pitch", hole, steel)
    is_manual = (pitch is None or end is None) and not note.by_code(_LEAST_DISTANCES)
    if is_manual:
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
