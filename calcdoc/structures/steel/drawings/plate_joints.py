"""Lap joints and splices of strips and angles. Model sizes are in millimetres."""

from typing import NamedTuple

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.steel.drawings.joint_marks import axial_force, bolt_chain, holes, weld, weld_label

SPLICE_GAP = 10


class BoltRow(NamedTuple):
    """Bolts along the force."""

    number: int
    pitch: float
    end: float
    hole: float
    bolt: str

    @property
    def label(self) -> str:
        return f"болти {self.bolt}, отвори Ø{size_label(self.hole)}"

    @property
    def length(self) -> float:
        return (self.number - 1) * self.pitch + 2 * self.end

    def places(self) -> list[float]:
        return [self.end + index * self.pitch for index in range(self.number)]

    def chain(self, start: float = 0) -> tuple[list[float], list[str]]:
        points, labels = bolt_chain(start + self.end, self.pitch, self.number)
        return [start, *points, start + self.length], [size_label(self.end), *labels, size_label(self.end)]


def lap_joint(width: float, t: float, t_sheet: float, lap: float, leg: float, *, has_end_weld: bool) -> Drawing:
    """The sheet ends at x = lap, and the strip starts at x = 0."""
    drawing, half, tail = Drawing(), width / 2, 0.7 * max(width, lap)
    margin = max(0.3 * width, 0.15 * lap)
    scale = fit(lap + 2 * tail, width + 2 * margin, 110, 55)
    plan = drawing.view(scale)
    plan.rectangle((-tail, -half - margin), tail + lap, width + 2 * margin, fill="light")
    plan.rectangle((0, -half), lap + tail, width, fill="white")
    plan.line((lap, -half), (lap, half), pen="dashed")
    weld(plan, (0, half), (lap, half))
    weld(plan, (0, -half), (lap, -half), -1)
    if has_end_weld:
        weld(plan, (0, -half), (0, half))
    axial_force(plan, (lap + tail, 0), 0)
    axial_force(plan, (-tail, 0), 180)
    horizontal(plan, [0, lap], -half, -margin * scale - 7)
    vertical(plan, [-half, half], lap + tail, 19)
    leader(plan, (lap / 2, half), (5, margin * scale + 3), weld_label(leg, lap))

    side = drawing.view(scale, at=(0, drawing.bottom - 10 - t * scale))
    side.rectangle((-tail, -t_sheet), tail + lap, t_sheet, fill="light")
    side.rectangle((0, 0), lap + tail, t, fill="white")
    side.rectangle((0, 0), lap, leg, pen="thin", fill="dark")
    if has_end_weld:
        side.polygon([(0, 0), (-leg, 0), (0, leg)], pen="thin", fill="black")
    vertical(side, [0, t], lap + tail, 8)
    vertical(side, [-t_sheet, 0], -tail, -6)
    return drawing


def bolted_splice(
    width: float, t: float, t_cover: float, covers: int, row: BoltRow, rows: int, gauge: float
) -> Drawing:
    """`rows` lines of bolts run along the force, `gauge` apart."""
    drawing, half, start = Drawing(), width / 2, SPLICE_GAP / 2
    reach = start + row.length
    end = reach + max(0.35 * width, 0.15 * reach)
    scale = fit(2 * end, width, 120, 55)
    levels = [(index - (rows - 1) / 2) * gauge for index in range(rows)]
    xs = [sign * (start + x) for x in row.places() for sign in (-1, 1)]

    plan = drawing.view(scale)
    plan.rectangle((-end, -half), 2 * end, width, fill="white")
    plan.rectangle((-reach, -half), 2 * reach, width, fill="light")
    for x in (-start, start):
        plan.line((x, -half), (x, half), pen="dashed")
    holes(plan, [(x, y) for x in xs for y in levels], row.hole)
    points, labels = row.chain(start)
    horizontal(plan, points, -half, -7, labels)
    horizontal(plan, [-reach, reach], -half, -16)
    points, labels = bolt_chain(levels[0], gauge, rows)
    edge = size_label(half + levels[0])
    vertical(plan, [-half, *points, half], end, 7, [edge, *labels, edge])
    vertical(plan, [-half, half], -end, -5)
    leader(plan, (xs[0], levels[-1]), (5, (half - levels[-1]) * scale + 4), row.label)

    side = drawing.view(scale, at=(0, drawing.bottom - 10 - (t + t_cover) * scale))
    for x in (-end, start):
        side.rectangle((x, 0), end - start, t, fill="white")
    for y in (t, -t_cover)[:covers]:
        side.rectangle((-reach, y), 2 * reach, t_cover, fill="light")
    low, high = -t_cover * (covers - 1), t + t_cover
    for x in xs:
        side.line((x, low - 2 / scale), (x, high + 2 / scale), pen="bold")
    axial_force(side, (end, t / 2), 0)
    axial_force(side, (-end, t / 2), 180)
    leader(side, (0, high), (3, 5), f"$t_н$ = {size_label(t_cover)}")
    leader(side, ((end + reach) / 2, 0), (3, -8), f"$t$ = {size_label(t)}")
    return drawing


def bolted_angle(
    leg: float, t: float, gauge: float, row: BoltRow, mark: str, *, is_tension: bool, axis: float
) -> Drawing:
    """An angle with its heel up, on a gusset that ends at the right."""
    drawing, margin = Drawing(), 0.35 * leg
    tail = max(leg, 0.3 * row.length)
    scale = fit(row.length + tail + 2 * margin, leg + 2 * margin, 125, 50)
    view = drawing.view(scale)
    view.rectangle((-2 * margin, -leg - margin), row.length + 2 * margin, leg + 2 * margin, fill="light")
    view.rectangle((0, -leg), row.length + tail, leg, fill="white")
    view.line((0, -t), (row.length + tail, -t))
    view.line((row.length, -leg), (row.length, 0), pen="dashed")
    view.line((0, -gauge), (row.length + tail, -gauge), pen="axis")
    holes(view, [(x, -gauge) for x in row.places()], row.hole)
    axial_force(view, (row.length + tail, -axis), 0, is_tension=is_tension)
    points, labels = row.chain()
    horizontal(view, points, -leg, -margin * scale - 7, labels)
    horizontal(view, [0, row.length], -leg, -margin * scale - 16)
    vertical(view, [-leg, -gauge, 0], 0, -2 * margin * scale - 4)
    leader(view, (row.end, -gauge), (6, (gauge + margin) * scale + 3), row.label)
    leader(view, (row.length + tail / 2, -leg), (3, -8), mark)
    return drawing
