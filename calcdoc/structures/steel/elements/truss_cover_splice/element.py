"""The site splice of the chord of a truss, with welded or friction-bolted cover plates."""

from calcdoc.note import Note
from calcdoc.structures.steel.clauses.joint_plates import millimetres, plate_mark
from calcdoc.structures.steel.clauses.truss_nodes import NARROWEST_GUSSET, ON_DRAWING, splice_force, tee_axis
from calcdoc.structures.steel.drawings.truss_splices import CoveredChord, cover_splice
from calcdoc.structures.steel.elements.truss_cover_splice.bolted import BoltedCovers
from calcdoc.structures.steel.elements.truss_cover_splice.covers import METHOD, Chord, Designed, chord_of
from calcdoc.structures.steel.elements.truss_cover_splice.keys import CoverSpliceData
from calcdoc.structures.steel.elements.truss_cover_splice.welded import WeldedCovers
from calcdoc.structures.steel.keys.truss_nodes import Tee

_ABOVE_ANGLES, _ABOVE_COVERS, _MARGIN_ON_WEB = 30, 20, 10


class TrussCoverSplice(CoverSpliceData):
    """The site splice of a `chord` of paired angles or of a `tee`, with two horizontal covers and two vertical ones.

    The method is task 4 of lesson 6 of the steel manual. The force in the splice is that of the chord with the
    projection of the diagonal's, tension being positive. The horizontal covers, one on each angle or on each half of
    the tee's flange, take 0.75 of it. The vertical ones, either side of the gussets or of the tee's web, take 0.35.
    None is thinner than the gusset or the web. With `joint: welded`, each horizontal cover has two side welds on each
    half of the truss, and each vertical one a weld along its height. With `joint: friction`, each cover has one row of
    bolts on each half. `inner_covers` adds plates on the other face of the flanges, which gives a second plane of
    friction; they carry half the force and set the thickness of all four. Sizes and numbers that are given are
    checked; `bolts` and `web_bolts` count one side of the splice.

    The code takes 10 mm off each weld, and the net width of bolted covers where the manual takes the gross one.
    Selected sizes suit both.
    """

    title = "Розрахунок монтажного стику ферми на накладках"
    task = "Потрібно розрахувати та законструювати монтажний стик пояса ферми на накладках."

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність пояса, фасонок і кріплення до них стержнів",
            "передачу поперечної сили через стик",
            "згин від зміщення накладок з осі пояса",
        )
        for key in sorted(self.foreign_keys & self.model_fields_set):
            note.warn(key, f"для стику «joint: {self.joint}» цей ключ не враховано")
        N, is_tension = splice_force(note, self.chord_force, self.brace_force, self.brace_angle)
        N_h = note.step("N_г", 0.75 * N * self.gamma_n, "Зусилля в горизонтальних накладках", source=METHOD)
        N_v = note.step("N_в", 0.35 * N * self.gamma_n, "Зусилля у вертикальних накладках")
        note.text("Разом ці зусилля перевищують зусилля в стику на 10\u00a0%, що становить запас.")
        if not is_tension:
            note.unchecked("стійкість накладок")
        chord = chord_of(note, self)
        with note.units("кН", "см"):
            covers = (WeldedCovers if self.joint == "welded" else BoltedCovers)(self, chord, N_h, N_v).design(note)
        self.present(note, chord, covers, is_tension=is_tension)

    @property
    def has_inner(self) -> bool:
        return self.joint == "friction" and self.inner_covers

    def present(self, note: Note, chord: Chord, covers: Designed, *, is_tension: bool) -> None:
        note.section("Конструкція стику")
        outstand, t, t_web = (size.to("мм") for size in (chord.outstand, chord.t, chord.t_web))
        if tee := self.tee:
            axis, levels = tee_axis(note, tee).to("мм"), self.place_on_web(note, tee, covers)
            shape = CoveredChord(tee.h.to("мм"), outstand, t, axis, t_web, "тавр", *levels, is_tee=True)
        else:
            angles, leg = self.angles, self.angles.leg.to("мм")
            levels = leg + _ABOVE_ANGLES, leg + _ABOVE_ANGLES + covers.upright.across + _ABOVE_COVERS
            shape = CoveredChord(leg, outstand, t, angles.axis, t_web, angles.mark, *levels, is_tee=False)
        drawing = cover_splice(shape, covers.flat, covers.upright, is_tension=is_tension, has_inner=self.has_inner)
        lead = ON_DRAWING if self.joint == "welded" else "На кресленні розміри наведено в міліметрах"
        caption = "Монтажний стик: вигляд збоку та на горизонтальні накладки (фасонки показано умовно)"
        note.figure("splice", drawing, caption, lead=lead)
        for id, label, cover in (
            ("covers", "Горизонтальні", covers.flat),
            ("web_covers", "Вертикальні", covers.upright),
        ):
            note.adopt(id, f"{label} накладки", f"{plate_mark(*map(millimetres, cover[:3]))}, 2 шт.")

    def place_on_web(self, note: Note, tee: Tee, covers: Designed) -> tuple[float, float]:
        """The levels at which the vertical covers start, clear of the fillet and any inner covers, and the web ends."""
        foot = tee.t_f.to("мм") + max(tee.r.to("мм"), covers.flat.t * self.has_inner) + _MARGIN_ON_WEB
        head, h = foot + covers.upright.across, tee.h.to("мм")
        if head + _MARGIN_ON_WEB <= h:
            return foot, h
        note.text("Вертикальні накладки не вміщуються на стінці тавра, тому нарощуємо її фасонками встик.")
        note.unchecked("стиковий шов між фасонкою та стінкою тавра")
        return foot, max(head + _ABOVE_COVERS, h + NARROWEST_GUSSET)
