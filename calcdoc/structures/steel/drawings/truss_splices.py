"""Site splices of the chord of a truss. Model sizes are in millimetres."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, View, fit
from calcdoc.structures.steel.drawings.joint_marks import axial_force, holes, weld, weld_label
from calcdoc.structures.steel.drawings.plate_joints import BoltRow

CHORD_GAP = 50
GUSSET_GAP = 10
COVER_SETBACK = 20


class Cover(NamedTuple):
    """`along` runs with the chord. It is fixed either by welds of `leg`, or by `bolts` set `gauge` from the heel."""

    along: float
    across: float
    t: float
    leg: float = 0
    bolts: BoltRow | None = None
    gauge: float = 0


class CoveredChord(NamedTuple):
    """Paired angles, or a tee with a web `leg` high and `t_gusset` thick.

    The vertical covers start at the level `foot`, and the gussets end at `top`.
    """

    leg: float
    outstand: float
    t: float
    axis: float
    t_gusset: float
    mark: str
    foot: float
    top: float
    is_tee: bool


class FlangePlate(NamedTuple):
    width: float
    height: float
    t: float
    gauge: float
    levels: Sequence[float]
    hole: float
    bolt: str
    leg: float


class FlangedChord(NamedTuple):
    """A tee with its flange down, `below` under its axis; or, with no `t_f`, a tube with walls of `t`."""

    h: float
    b: float
    t: float
    below: float
    t_f: float = 0


def cover_splice(chord: CoveredChord, flat: Cover, upright: Cover, *, is_tension: bool, has_inner: bool) -> Drawing:
    """The elevation with the chord's heel at y = 0, and under it the view from below."""
    half, foot = CHORD_GAP / 2, chord.foot
    reach, top = max(flat.along, upright.along) / 2 + 30, chord.top
    end = 1.2 * reach + 30
    drawing, scale = Drawing(), fit(2 * end, top + 2 * chord.outstand, 115, 115)
    view = drawing.view(scale)
    for sign in (-1, 1):
        near, low = (half, chord.leg) if chord.is_tee else (GUSSET_GAP / 2, 0)
        if top > low:
            view.rectangle((sign * near, low), sign * (reach - near), top - low, fill="light")
        view.rectangle((sign * half, 0), sign * (end - half), chord.leg, fill="white")
        view.line((sign * half, chord.t), (sign * end, chord.t), pen="thin")
        axial_force(view, (sign * end, chord.axis), 90 - 90 * sign, is_tension=is_tension)
    view.line((-end, chord.axis), (end, chord.axis), pen="axis")
    for level in (-flat.t, chord.t)[: 1 + has_inner]:
        view.rectangle((-flat.along / 2, level), flat.along, flat.t, pen="thin", fill="dark")
    x = upright.along / 2
    clear = ((end if chord.is_tee else reach) - x) * scale + (15 if chord.is_tee else 0)
    view.rectangle((-x, foot), upright.along, upright.across, fill="white")
    if row := upright.bolts:
        holes(view, [(sign * upright.gauge, foot + y) for sign in (-1, 1) for y in row.places()], row.hole)
        points, labels = row.chain(foot)
        vertical(view, points, x, clear + 8, labels)
        leader(
            view,
            (-upright.gauge, foot + row.places()[-1]),
            (-6, (top - foot - row.places()[-1]) * scale + 12),
            row.label,
        )
    else:
        for sign in (-1, 1):
            weld(view, (sign * x, foot), (sign * x, foot + upright.across), -sign)
        leader(
            view,
            (-x, foot + 0.75 * upright.across),
            (-6, (top - foot - 0.75 * upright.across) * scale + 3),
            weld_label(upright.leg, upright.across),
        )
    vertical(view, [foot, foot + upright.across], x, clear + (20 if row else 8))
    horizontal(view, [-x, x], foot + upright.across, (top - foot - upright.across) * scale + 4)
    leader(view, (-end + 15, 0), (-3, -7), chord.mark)

    width = chord.t_gusset / 2 + max(chord.outstand, flat.across + COVER_SETBACK)
    _from_below(drawing.view(scale, at=(0, drawing.bottom - 12 - width * scale)), chord, flat, end)
    return drawing


def _from_below(view: View, chord: CoveredChord, flat: Cover, end: float) -> None:
    half, heel, x = CHORD_GAP / 2, chord.t_gusset / 2, flat.along / 2
    inner = heel + (0 if flat.bolts else COVER_SETBACK)
    outer, toe = inner + flat.across, heel + chord.outstand
    for low, high in [(-toe, toe)] if chord.is_tee else [(-toe, -heel), (heel, toe)]:
        for sign in (-1, 1):
            view.rectangle((sign * half, low), sign * (end - half), high - low, fill="white")
    for side in (-1, 1):
        view.rectangle((-x, side * inner), flat.along, side * flat.across, fill="light")
        for sign in (-1, 1):
            view.line((sign * half, side * inner), (sign * half, side * min(outer, toe)), pen="dashed")
            if row := flat.bolts:
                holes(view, [(sign * (half + at), side * (heel + flat.gauge)) for at in row.places()], row.hole)
                continue
            for level, outwards in ((inner, -1), (min(outer, toe), 1)):
                weld(view, (sign * half, side * level), (sign * x, side * level), sign * side * outwards)
    edge = max(outer, toe)
    if row := flat.bolts:
        points, labels = row.chain(half)
        horizontal(view, points, -edge, -8, labels)
        vertical(view, [-heel - flat.gauge, heel + flat.gauge], -end, -5)
    else:
        horizontal(view, [-x, -half, half, x], -edge, -8)
        shift = (4, (edge - min(outer, toe)) * view.scale + 4)
        leader(view, ((half + x) / 2, min(outer, toe)), shift, weld_label(flat.leg, x - half))
    horizontal(view, [-x, x], -edge, -17)
    vertical(view, [inner, outer], x, (end - x) * view.scale + 7)


def flange_splice(chord: FlangedChord, plate: FlangePlate, *, is_tension: bool) -> Drawing:
    """The elevation of the splice and the face of a flange, with the chord's axis at y = 0."""
    half, end = plate.height / 2, plate.t + 0.75 * plate.height
    drawing, scale = Drawing(), fit(2 * end + plate.width, plate.height, 98, 70)
    view, above = drawing.view(scale), chord.h - chord.below
    for sign in (-1, 1):
        face, rib = sign * plate.t, sign * (plate.t + 0.5 * plate.height)
        if chord.t_f:
            view.polygon([(face, -half), (rib, -chord.below), (rib, above), (face, max(half, above))], fill="light")
        view.rectangle((face, -chord.below), sign * end - face, chord.h, fill="white")
        for level in (chord.t_f - chord.below,) if chord.t_f else (chord.t - chord.below, above - chord.t):
            view.line((face, level), (sign * end, level), pen="thin" if chord.t_f else "dashed")
        view.rectangle((0, -half), face, plate.height, fill="dark")
        low, high = (-half, half) if chord.t_f else (-chord.below, above)
        weld(view, (face, low), (face, high), -sign)
        axial_force(view, (sign * end, 0), 90 - 90 * sign, is_tension=is_tension)
    view.line((-end, 0), (end, 0), pen="axis")
    for level in plate.levels:
        view.line((-plate.t - 4 / scale, level), (plate.t + 4 / scale, level), pen="bold")
    horizontal(view, [-plate.t, 0, plate.t], -half, -8)
    leader(view, (plate.t, high), (6, (half - high) * scale + 4), f"$k_f$ = {size_label(plate.leg)}")

    side = plate.width / 2
    front = drawing.view(scale, at=(drawing.right + 3 + side * scale, 0))
    front.rectangle((-side, -half), plate.width, plate.height, fill="light")
    if chord.t_f:
        front.rectangle((-chord.t / 2, -half), chord.t, plate.height, pen="thin", fill="dark")
        front.rectangle((-chord.t / 2, -chord.below), chord.t, chord.h, pen="thin", fill="black")
        front.rectangle((-chord.b / 2, -chord.below), chord.b, chord.t_f, pen="thin", fill="black")
    else:
        front.rectangle((-chord.b / 2, -chord.below), chord.b, chord.h, pen="thin", fill="black")
        hollow = (chord.t - chord.b / 2, chord.t - chord.below)
        front.rectangle(hollow, chord.b - 2 * chord.t, chord.h - 2 * chord.t, pen="thin", fill="light")
    front.line((-side, 0), (side, 0), pen="axis")
    x = plate.gauge / 2
    holes(front, [(sign * x, y) for sign in (-1, 1) for y in plate.levels], plate.hole)
    horizontal(front, [-side, -x, x, side], -half, -8)
    horizontal(front, [-side, side], -half, -16)
    vertical(front, [-half, *plate.levels, half], side, 7)
    vertical(front, [-half, half], side, 17)
    label = f"болти {plate.bolt}, отвори Ø{size_label(plate.hole)}"
    leader(front, (-x, plate.levels[-1]), (-3, (half - plate.levels[-1]) * scale + 11), label)
    return drawing
