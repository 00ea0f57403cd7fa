"""What welded and bolted covers have in common: the chord under them, their width and their thickness."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount
from calcdoc.note import Note
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.clauses.joint_plates import Thickness, select_thickness
from calcdoc.structures.steel.clauses.strength import yield_strength
from calcdoc.structures.steel.drawings.truss_splices import CHORD_GAP, GUSSET_GAP, Cover
from calcdoc.structures.steel.elements.truss_cover_splice.keys import FLAT, UPRIGHT, CoverSpliceData

METHOD = STEEL_MANUAL.at("заняття 6, задача 4")
GAP = amount(CHORD_GAP, "мм").named("Delta", "прийнятий зазор між торцями пояса")
_GUSSET_GAP = amount(GUSSET_GAP, "мм").named("Delta_ф", "прийнятий зазор між фасонками")


class Chord(NamedTuple):
    """Each horizontal cover lies on a flange `outstand` wide and `t` thick; the vertical ones lie on `t_web`."""

    outstand: Value
    t: Value
    t_web: Value
    web_gap: Value


class Designed(NamedTuple):
    flat: Cover
    upright: Cover


def chord_of(note: Note, data: CoverSpliceData) -> Chord:
    if tee := data.tee:
        note.text("Горизонтальні накладки ставимо на кожен звис полиці тавра, а вертикальні – з обох боків стінки.")
        with note.units("Н", "мм"):
            return Chord(note.step("b_п", (tee.b - tee.t_w) / 2, "Звис полиці тавра"), tee.t_f, tee.t_w, GAP)
    assert data.gusset_thickness is not None
    note.text("Горизонтальні накладки ставимо на кожен кутик, а вертикальні – з обох боків фасонок.")
    return Chord(data.angles.outstand, data.angles.t, data.gusset_thickness, _GUSSET_GAP)


@dataclass(frozen=True)
class Covers:
    """`N_h` and `N_v` are the forces in the horizontal and the vertical covers."""

    data: CoverSpliceData
    chord: Chord
    N_h: Value
    N_v: Value

    def flat_width(self, note: Note) -> Value:
        phrase = f"Ширина кожної з двох накладок за {'звисом полиці' if self.data.tee else 'шириною полиці кутика'}"
        return self.data.cover_width or note.round("b_1", self.chord.outstand, "10 мм", phrase)

    def thickness(
        self,
        note: Note,
        force: Expr,
        width: Expr,
        *,
        is_flat: bool,
        later: Callable[[Note, Value], object] | None = None,
    ) -> Value:
        """Of covers whose total `width` carries `force`."""
        data, least = self.data, self.chord.t_web
        index, of, fixed = ("г", FLAT, data.cover_thickness) if is_flat else ("в", UPRIGHT, data.web_cover_thickness)

        def verify(note: Note, t: Value) -> Value:
            needed = force / (width * yield_strength(note, data.steel, "plate", t) * data.gamma_c)
            t_req = note.step(f"t_{index},req", needed, f"Потрібна товщина {of}", unit="мм", source=METHOD)
            note.check("strength", t_req <= t, f"Міцність {of}", advice="збільшити товщину або ширину накладок")
            advice = f"узяти накладки, не тонші за {'стінку тавра' if data.tee else 'фасонку'}"
            note.check("thickness", t >= least, f"Найменша товщина {of}", advice=advice, limit=True)
            return t

        return select_thickness(note, Thickness(f"t_{index}", f"Товщина {of}", fixed, least), verify, later)
