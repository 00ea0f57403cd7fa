"""The base of a steel column, in elevation and in plan. Sizes are in millimetres; x runs along the traverses."""

from typing import NamedTuple

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, View, fit
from calcdoc.structures.steel.drawings.joint_marks import holes, weld
from calcdoc.structures.steel.drawings.members import IShape


class BaseSizes(NamedTuple):
    column: IShape
    is_tube: bool
    length: float
    width: float
    plate: float
    traverse: float
    height: float
    ribs: int
    hole: float
    anchor_offset: float
    """From the column's face to the centre of a hole."""
    leg: float

    @property
    def rib_places(self) -> list[float]:
        h = self.column.h
        return [-h / 2 + h * index / (self.ribs - 1) for index in range(self.ribs)]


def column_base(base: BaseSizes) -> Drawing:
    drawing = Drawing()
    scale = fit(base.length, base.width + 1.3 * base.height, 100, 125)
    _elevation(drawing.view(scale), base)
    _plan(drawing.view(scale, (0, drawing.bottom - 13 - base.width / 2 * scale)), base)
    return drawing


def _elevation(view: View, base: BaseSizes) -> None:
    h, end, top = base.column.h, base.length / 2, base.height + 12 / view.scale
    for x in (h / 2, h / 2 - base.column.t_f):
        view.line((x, base.height), (x, top))
        view.line((-x, base.height), (-x, top))
    view.line((-0.56 * h, top), (0.56 * h, top), pen="dashed")
    view.rectangle((-end, -base.plate), base.length, base.plate, fill="dark")
    view.rectangle((-end, 0), base.length, base.height, fill="light")
    for side in (1, -1):
        weld(view, (side * h / 2, 0), (side * h / 2, base.height), -side)
    for x in base.rib_places:
        view.rectangle((x - base.traverse / 2, 0), base.traverse, base.height, fill="dark")
    vertical(view, [-base.plate, 0, base.height], -end, -7)
    shift = (end - h / 2) * view.scale + 4
    leader(view, (h / 2, 0.6 * base.height), (shift, 4), f"$k_f$ = {size_label(base.leg)}")


def _plan(view: View, base: BaseSizes) -> None:
    h, b, t_w, t_f = base.column
    end, edge, outer = base.length / 2, base.width / 2, b / 2 + base.traverse
    view.rectangle((-end, -edge), base.length, base.width)
    if base.is_tube:
        view.rectangle((-h / 2, -b / 2), h, b, fill="dark")
        view.rectangle((t_f - h / 2, t_f - b / 2), h - 2 * t_f, b - 2 * t_f, fill="white")
    else:
        upper = [(h / 2, b / 2), (h / 2 - t_f, b / 2), (h / 2 - t_f, t_w / 2)]
        upper += [(-x, y) for x, y in reversed(upper)]
        view.polygon(upper + [(x, -y) for x, y in reversed(upper)], fill="dark")
    for side in (1, -1):
        view.rectangle((-end, side * b / 2), base.length, side * base.traverse, fill="light")
        for x in base.rib_places:
            view.rectangle((x - base.traverse / 2, side * outer), base.traverse, side * (edge - outer), fill="light")
    anchor = h / 2 + base.anchor_offset
    holes(view, [(-anchor, 0), (anchor, 0)], base.hole)
    leader(
        view,
        (anchor + 0.35 * base.hole, 0.35 * base.hole),
        ((end - anchor) * view.scale + 2, 6),
        f"2 отв. Ø{size_label(base.hole)}",
    )

    overhang, middle = (outer + edge) / 2, sum(base.rib_places[:2]) / 2
    panels = [
        (0, 0 if base.is_tube else b / 4),
        (-(h / 2 + end) / 2, (b + base.hole) / 4 + 0.1 * base.hole),
        (middle, overhang),
    ]
    panels += [(-(h / 2 + end) / 2, overhang)] if base.ribs else []
    for number, point in enumerate(panels, 1):
        view.text(point, str(number), shift=(0, -1.3))

    horizontal(view, [-end, -h / 2, h / 2, end], -edge, -8)
    horizontal(view, [-anchor, anchor], edge, 4)
    horizontal(view, [-end, end], -edge, -15)
    vertical(view, [-edge, -outer, outer, edge], -end, -7)
    vertical(view, [-edge, edge], -end, -14)
    leader(view, (end - 2 / view.scale, base.traverse / 2 - outer), (6, -5), f"$t_t$ = {size_label(base.traverse)}")
