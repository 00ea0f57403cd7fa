"""Schemes of steel members, and the ends of beams."""

from typing import NamedTuple

from calcdoc.drawing.annotation import arrow, horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, View
from calcdoc.formula import Value
from calcdoc.structures.steel.drawings.joint_marks import bolt_chain, holes, weld


class IShape(NamedTuple):
    """In millimetres."""

    h: float
    b: float
    t_w: float
    t_f: float


def eccentric_member(length: Value, force: Value, moment: Value) -> Drawing:
    """A member under a force that acts off its axis. The offset is not to scale."""
    drawing = Drawing()
    view = drawing.view(80)
    view.line((0, 0), (1, 0), pen="bold")
    for x, outwards in ((0, -1), (1, 1)):
        local = view.around((x, 0))
        local.line((0, -1.5), (0, 6.5))
        arrow(local, (outwards * 0.5, 5), (outwards * 14, 0))
        local.text((outwards * 2, 7.5), f"{force:=}", anchor="start" if outwards > 0 else "end")
    view.line((0, 5 / 80), (1, 5 / 80), pen="axis")
    view.text((0.5, 0), f"{moment:=}", shift=(0, 7.5))
    view.text((0, 0), "$e$", shift=(2.5, 1.4))
    horizontal(view, [0, 1], 0, -9, [f"{length:=}"])
    return drawing


def draw_i_shape(view: View, shape: IShape) -> None:
    h, b, t_w, t_f = shape
    right = [(b / 2, h / 2), (b / 2, h / 2 - t_f), (t_w / 2, h / 2 - t_f)]
    right += [(x, -y) for x, y in reversed(right)]
    view.polygon(right + [(-x, y) for x, y in reversed(right)], fill="dark")


def _beam_end(shape: IShape) -> View:
    """The side of a beam whose end is at x = 0 and whose axis is at y = 0."""
    h, length = shape.h, 0.9 * shape.h
    view = Drawing().view(55 / h)
    for y in (h / 2, h / 2 - shape.t_f, shape.t_f - h / 2, -h / 2):
        view.line((0, y), (length, y))
    view.line((0, -h / 2), (0, h / 2))
    view.line((length, -0.54 * h), (length, 0.54 * h), pen="dashed")
    vertical(view, [-h / 2, h / 2], length, 8)
    return view


def stiffened_end(shape: IShape, width: float, t: float, leg: float) -> Drawing:
    side, top, bottom = _beam_end(shape), shape.h / 2, -shape.h / 2 - t
    side.rectangle((-t, bottom), t, top - bottom, fill="dark")
    weld(side, (0, shape.t_f - top), (0, top - shape.t_f), -1)
    leader(side, (1.4 / side.scale, 0), (8, 6), f"$k_f$ = {size_label(leg)}")
    horizontal(side, [-t, 0], top, 5)
    vertical(side, [bottom, -top], -t, -6)
    arrow(side, (-t / 2, bottom), (0, -10))
    side.text((-t / 2, bottom), "$Q$", shift=(3, -9))
    front = side.drawing.view(side.scale, (side.drawing.right + 14 + max(width, shape.b) / 2 * side.scale, 0))
    front.rectangle((-width / 2, bottom), width, top - bottom, fill="light")
    draw_i_shape(front, shape)
    horizontal(front, [-width / 2, width / 2], bottom, -8)
    return side.drawing


def bolted_end(shape: IShape, count: int, hole: float, pitch: float, edge: float) -> Drawing:
    view, first = _beam_end(shape), -(count - 1) * pitch / 2
    holes(view, [(edge, first + index * pitch) for index in range(count)], hole)
    points, labels = bolt_chain(first, pitch, count)
    margin = size_label(shape.h / 2 + first)
    vertical(view, [-shape.h / 2, *points, shape.h / 2], 0, -7, [margin, *labels, margin])
    horizontal(view, [0, edge], -shape.h / 2, -8)
    leader(view, (edge + hole / 2, -first), (6, -5), f"{count} отв. Ø{size_label(hole)}")
    return view.drawing
