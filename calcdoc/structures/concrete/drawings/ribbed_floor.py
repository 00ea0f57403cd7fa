"""A monolithic ribbed floor: its plan and the diagrams of its continuous members."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from calcdoc.drawing.annotation import AXIS_LETTERS, axis_mark, horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import TEXT_SIZE, Drawing, Point, View, fit
from calcdoc.formula import Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram, uniform_load

_WALL = 380
_POINTS = 40


def _chain(spans: Sequence[float]) -> tuple[list[float], list[str]]:
    """Equal inner spans as one dimension."""
    whole, inner = sum(spans), len(spans) - 2
    if inner < 2:
        return [0, *accumulate(spans)], [size_label(span) for span in spans]
    middle = f"{inner}×{size_label(spans[1])}"
    return [0, spans[0], whole - spans[-1], whole], [size_label(spans[0]), middle, size_label(spans[-1])]


def floor_plan(slabs: Sequence[float], per_bay: int, secondary: Sequence[float], *, is_across: bool) -> Drawing:
    """`slabs` are the slab's spans along the main beams, `secondary` those of the secondary beams, in mm."""
    ribs, mains = [0.0, *accumulate(slabs)], [0.0, *accumulate(secondary)]
    axes = ribs[::per_bay]

    def at(along_main: float, along_secondary: float) -> Point:
        return (along_secondary, along_main) if is_across else (along_main, along_secondary)

    length, width = at(ribs[-1], mains[-1])
    drawing = Drawing()
    view = drawing.view(fit(length, width, 132, 105))
    view.rectangle((-_WALL / 2, -_WALL / 2), length + _WALL, width + _WALL, fill="dark")
    view.rectangle((_WALL / 2, _WALL / 2), length - _WALL, width - _WALL, fill="white")
    strips = [(mains[index] + mains[index + 1]) / 2 for index in range(2)]
    for middle in strips:
        ends = (_WALL / 2, ribs[-1] - _WALL / 2)
        corners = [(ends[0], -500), (ends[1], -500), (ends[1], 500), (ends[0], 500)]
        view.polygon([at(u, middle + v) for u, v in corners], pen="thin", fill="light")
    for u in ribs[1:-1]:
        view.line(at(u, 0), at(u, mains[-1]), pen="dashed")
    for v in mains[1:-1]:
        view.line(at(0, v), at(ribs[-1], v), pen="bold")
        for u in axes[1:-1]:
            view.around(at(u, v)).rectangle((-1, -1), 2, 2, fill="black")

    def mark(point: Point, text: str, reach: float) -> None:
        if is_across:
            leader(view, point, (2, (width - point[1]) * view.scale + reach), text)
        else:
            leader(view, point, ((length - point[0]) * view.scale + reach + 3, 2), text)

    last = ribs[-1] - slabs[-1] / 2
    mark(at(last, strips[0]), "I", 4)
    mark(at(last, strips[1]), "II", 4)
    mark(at(last, mains[max(2, len(mains) - 4)]), "ГБ", 4)
    mark(at(ribs[-2], (mains[-2] + mains[-1]) / 2), "ДБ", 4)
    main_spans = [high - low for low, high in pairwise(axes)]
    xs, ys = (mains, axes) if is_across else (axes, mains)
    (x_chain, x_labels), (y_chain, y_labels) = map(
        _chain, (secondary, main_spans) if is_across else (main_spans, secondary)
    )
    horizontal(view, x_chain, 0, -8, x_labels)
    horizontal(view, [0, length], 0, -14)
    vertical(view, y_chain, 0, -5, y_labels)
    vertical(view, [0, width], 0, -11)
    chain, labels = _chain(slabs)
    if is_across:
        vertical(view, chain, length, 9, labels)
    else:
        horizontal(view, chain, width, 5, labels)
    for number, x in enumerate(xs, 1):
        _axis(view.around((x, 0)), (0, -19), str(number))
    for index, y in enumerate(ys):
        _axis(view.around((0, y)), (-19, 0), AXIS_LETTERS[index % len(AXIS_LETTERS)])
    return drawing


def _axis(local: View, centre: Point, name: str) -> None:
    local.line((centre[0] * 0.79, centre[1] * 0.79), centre, pen="thin")
    axis_mark(local, (0, 0), centre, name)


@dataclass(frozen=True)
class Continuous:
    """The first spans of a continuous member. Moments are magnitudes: in the end span, at B, and further in."""

    count: int
    end_span: Value
    span: Value
    q: Value
    M_1: Value
    M_B: Value
    M_2: Value

    @property
    def supports(self) -> list[float]:
        """The hogging moments at A, B, C and D."""
        B, inner = self.M_B.to("кН·м"), self.M_2.to("кН·м")
        return [0 if index in (0, self.count) else B if index in (1, self.count - 1) else inner for index in range(4)]


def _number(value: Value, sign: int = 1) -> str:
    return format_number(sign * value.number)


def continuous_member(
    member: Continuous, shears: tuple[Value, Value, Value] | None = None, hogging: tuple[float, Value] | None = None
) -> Drawing:
    """The first two spans, with half of the third if that is an inner one of five or more, and their diagrams.

    `shears` are at A and on both sides of B. `hogging` is the load on an unloaded span in кН/м, and the moment that
    it leaves a fifth of the way along the second span.
    """
    lengths = [member.end_span.to("м"), *[member.span.to("м")] * 2]
    starts, supports = [0.0, *accumulate(lengths)], member.supports
    end = lengths[0] + (1.5 if member.count > 4 else 1) * lengths[1]
    drawing = Drawing()
    view = drawing.view(128 / end)
    view.around((end, 0)).line((0, 0), (7, 0), pen="dashed")
    uniform_load(view, 0, end, 0, f"{member.q:=}")
    shown = [x for x in starts if x <= end + 1e-9]
    for x, name in zip(shown, "ABC", strict=False):
        view.text((x, 0), name, shift=(-4.5, -3.6))
    labels = [f"{member.end_span:=}", f"{member.span:=}"][: len(shown) - 1]
    beam_line(view, shown, (shown, labels), ends=(0, end))

    full: list[Point] = []
    least: list[Point] = []
    marks: list[tuple[Point, str]] = []
    for index, (start, length) in enumerate(zip(starts, lengths, strict=False)):
        peak, left, right = member.M_2 if index else member.M_1, supports[index], supports[index + 1]
        M = peak.to("кН·м")
        rise, fall = math.sqrt(M + left), math.sqrt(M + right)
        for t in (step / _POINTS for step in range(_POINTS + 1)):
            if (x := start + t * length) <= end + 1e-9:
                full.append((x, M - (t * (rise + fall) - rise) ** 2))
                if hogging:
                    relieved = hogging[0] * length**2 * t * (1 - t) / 2 - left * (1 - t) - right * t
                    least.append((x, min(relieved, full[-1][1])))
        if (x := start + length * rise / (rise + fall)) <= end + 0.05 * length and start < end:
            marks.append(((min(x, end), M), _number(peak)))
        if index and start <= end + 1e-9:
            marks.append(((start, -left), _number(member.M_B if index in (1, member.count - 1) else member.M_2, -1)))
    scale = -14 / max(abs(M) for _, M in full)
    plot = drawing.view(view.scale, (0, drawing.bottom - 22), scale)
    for curve in (least, full):
        if curve:
            plot.polygon([(0, 0), *curve, (end, 0)], pen="none", fill="light")
    plot.line((0, 0), (end, 0))
    plot.line(*full)
    plot.text((0, 0), "$M$, кН·м", anchor="end", shift=(-4, -1.2))
    for point, label in marks:
        plot.text(point, label, shift=(0, 1.2 if point[1] < 0 else -TEXT_SIZE))
    if hogging:
        plot.line(*least, pen="dashed")
        if (M := hogging[1].to("кН·м")) < 0:
            leader(plot, (starts[1] + 0.2 * lengths[1], M), (3, 4), _number(hogging[1]))
    if shears:
        _shear_diagram(view, shears, starts, end)
    return drawing


def _shear_diagram(view: View, shears: tuple[Value, Value, Value], starts: Sequence[float], end: float) -> None:
    A, left, right = (V.to("кН") for V in shears)
    ordinates = [(0, A), (starts[1], -left)]
    marks = [((0.0, A), _number(shears[0])), ((starts[1], -left), _number(shears[1], -1))]
    for start, stop in pairwise(starts[1:]):
        if start < end - 1e-9:
            reach = min(stop, end)
            ordinates += [(start, right), (reach, right * (1 - 2 * (reach - start) / (stop - start)))]
            marks.append(((start, right), _number(shears[2])))
            if stop <= end + 1e-9:
                marks.append(((stop, -right), _number(shears[2], -1)))
    diagram(view, ordinates, "$V$, кН", marks, height=10)
