"""A continuous precast girder: its load patterns, its diagrams and its steel. Lengths run from support A."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import TEXT_SIZE, Drawing, Point, View
from calcdoc.drawing.lettering import lettering_width
from calcdoc.formula import Quantity, Value
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import beam_line, diagram, uniform_load

_SUPPORTS = "ABCDEF"
_POINTS = 48


@lru_cache(maxsize=8)
def load_patterns(spans: int, label: str, patterns: tuple[tuple[int, ...], ...]) -> Drawing:
    """The permanent load on the beam, then each pattern of the live load. Every trial height asks for the same one."""
    drawing, supports = Drawing(), range(spans + 1)
    for index, loaded in enumerate([range(1, spans + 1), *patterns]):
        view = drawing.view(120 / spans, (0, drawing.bottom - 13 if index else 0))
        beam_line(view, supports, *([(supports, [label] * spans)] if index == len(patterns) else []))
        for first in (number for number in loaded if number - 1 not in loaded):
            last = next(number for number in range(first, spans + 1) if number + 1 not in loaded)
            uniform_load(view, first - 1, last, 0, "$v_l$" if index else "$g_l$")
        view.text((0, 0), f"Схема {index}" if index else "Постійне", anchor="end", shift=(-6, 0))
        if not index:
            for support in supports:
                view.text((support, 0), _SUPPORTS[support], shift=(5.5, -4.5))
    return drawing


@dataclass(frozen=True)
class Parabola:
    """The moments, sagging positive, that a uniform `load` and the `reaction` at A give, in кН and м."""

    reaction: float
    load: float

    def __call__(self, x: float) -> float:
        return self.reaction * x - self.load * x**2 / 2


@dataclass(frozen=True)
class Envelope:
    """`span` and `face`, the place of the column's face, are in metres."""

    span: float
    face: float
    sagging: Parabola
    hogging: Sequence[Parabola]

    def outline(self, end: float) -> list[Point]:
        """Along the sagging side and back along the hogging one."""
        xs = [end * index / _POINTS for index in range(_POINTS + 1)]
        least = [(x, min(0, *(curve(x) for curve in self.hogging))) for x in reversed(xs)]
        return [*((x, max(0, self.sagging(x))) for x in xs), *least]

    @property
    def peak(self) -> Point:
        x = self.sagging.reaction / self.sagging.load
        return x, self.sagging(x)


def design_forces(envelope: Envelope, M_span: Value, M_B: Value, V_A: Value, V_B: Value) -> Drawing:
    drawing = Drawing()
    span, hogging = envelope.span, M_B.to("кН·м")
    view = drawing.view(120 / span, y_scale=-17 / max(hogging, envelope.peak[1]))
    view.polygon(envelope.outline(span), fill="light")
    view.line((0, 0), (span, 0))
    view.text((0, 0), "$M$, кН·м", anchor="end", shift=(-4, -1.2))
    view.text(envelope.peak, _number(M_span), shift=(0, -4))
    view.text((span, -hogging), _number(M_B), shift=(0, 1.2))
    view.text((0, 0), "A", shift=(0, 5))
    view.text((span, 0), "B", shift=(3, -1.2))
    left, right, load = V_A.to("кН"), -V_B.to("кН"), envelope.sagging.load
    ends = [((0.0, left), _number(V_A)), ((span, right), f"−{_number(V_B)}")]
    shears = [(0, left), (min(left / load, span), 0), (max(span + right / load, 0), 0), (span, right)]
    diagram(view, shears, "$V$, кН", ends, height=12)
    return drawing


@dataclass(frozen=True)
class Bar:
    """A row of bars in elevation, in millimetres; `level` is from the soffit."""

    start: float
    end: float
    level: float
    label: str


@dataclass(frozen=True)
class LinkZone:
    start: float
    end: float
    spacing: float
    label: str
    bottom: float = 0


@dataclass(frozen=True)
class Elevation:
    """In millimetres. `notch` is its length and depth; `cuts` are the places of the cross-sections."""

    start: float
    end: float
    height: float
    notch: Point
    bottom_bars: Sequence[Bar]
    top_bars: Sequence[Bar]
    zones: Sequence[LinkZone]
    cuts: Sequence[float]


@dataclass(frozen=True)
class Resistance:
    """One step of the material diagram, in millimetres. It is drawn above the axis if `is_hogging`."""

    start: float
    end: float
    moment: Value
    is_hogging: bool = False


@dataclass(frozen=True)
class Run:
    """A bar's run from its theoretical cut-off to its end, in millimetres, shown at the level of a `resistance`."""

    cut_off: float
    end: float
    resistance: Resistance


def material_diagram(
    girder: Elevation,
    envelope: Envelope,
    steps: Sequence[Resistance],
    runs: Sequence[Run],
    moments: tuple[Value, Value],
) -> Drawing:
    """The steel above the envelope and the moments that it resists. `moments` are those in the span and at the face."""
    drawing = Drawing()
    scale = 142 / (girder.end - girder.start)
    view = drawing.view(scale)
    _elevation(view, girder)

    def level(step: Resistance) -> float:
        return step.moment.to("кН·м") * (-1 if step.is_hogging else 1)

    outline = [(x * 1000, moment) for x, moment in envelope.outline(envelope.face)]
    values = [*map(level, steps), *(moment for _, moment in outline)]
    y_scale = 62 / (max(values) - min(values))
    plot = drawing.view(scale, (0, drawing.bottom - 9 + min(values) * y_scale), -y_scale)
    plot.polygon(outline, pen="thin", fill="light")
    plot.line((0, 0), (envelope.face * 1000, 0), pen="thin")
    plot.text((0, 0), "$M$, кН·м", anchor="end", shift=(-4.5, -1.2))
    plot.text((envelope.peak[0] * 1000, envelope.peak[1] * 0.6), f"${moments[0].name}$ = {_number(moments[0])}")
    at_face = f"${moments[1].name}$ = {_number(moments[1])}"
    plot.text((envelope.face * 1000, 0), at_face, anchor="start", shift=(4.5, 0), angle=90)
    for run in runs:
        top = view.on_paper((run.end, 0))[1] - 21
        x, y = plot.on_paper((run.end, level(run.resistance)))
        drawing.view().line((x, y), (x, top), pen="dashed")
        offset = 8 if run.resistance.is_hogging else -5
        length = size_label(round(run.end - run.cut_off))
        horizontal(plot, sorted((run.cut_off, run.end)), level(run.resistance), offset, [""])
        outwards = 1 if run.end > run.cut_off else -1
        anchor = (run.end, level(run.resistance))
        plot.text(
            anchor, length, anchor="start" if outwards > 0 else "end", shift=(2 * outwards, offset - 0.5), size=3.4
        )
    for is_hogging in (False, True):
        side = [step for step in steps if step.is_hogging == is_hogging and step.end > step.start]
        corners = [(x, level(step)) for step in side for x in (step.start, step.end)]
        plot.line((side[0].start, 0), *corners, (side[-1].end, 0), pen="bold")
        # Of two steps at one level, the later takes the label.
        for step in {step.moment.name: step for step in side}.values():
            label = f"${step.moment.name}$ = {_number(step.moment)}"
            width, is_last = lettering_width(label, TEXT_SIZE), step is side[-1] and len(side) > 1
            if is_last:
                x, shift = step.end, (-width - 1.5, 2.2)
            else:
                x, shift = (step.start, (1, 2.2)) if is_hogging else ((step.start + step.end) / 2, (-width / 2, -4.5))
            local = plot.around((x, level(step))).around(shift)
            local.rectangle((0, -1.5), width, 4.8, pen="none", fill="white")
            local.text((0, 0), label, anchor="start")
    return drawing


def _elevation(view: View, girder: Elevation) -> None:
    start, end, height, (notch_length, notch_depth) = girder.start, girder.end, girder.height, girder.notch
    soffit = [(start, 0), (end - notch_length, 0), (end - notch_length, notch_depth), (end, notch_depth)]
    view.polygon([*soffit, (end, height), (start, height)], pen="thin")
    for zone in girder.zones:
        count = max(round((zone.end - zone.start) / zone.spacing), 1)
        for index in range(count + 1):
            x = zone.start + (zone.end - zone.start) * index / count
            view.line((x, zone.bottom + 15), (x, height - 15), pen="thin")
    for bar in (*girder.bottom_bars, *girder.top_bars):
        view.line((bar.start, bar.level), (bar.end, bar.level), pen="bold")
    for bar, share in zip(girder.bottom_bars, (0.03, 0.6, 0.75), strict=False):
        x = bar.start + share * (bar.end - bar.start)
        leader(view, (x, bar.level), (2.5, -bar.level * view.scale - 6), bar.label)
    for bar, share in zip(girder.top_bars, (0.03, 0.6), strict=False):
        x, way = bar.start + share * (bar.end - bar.start), 1 if share < 0.5 else -1
        leader(view, (x, bar.level), (2.5 * way, (height - bar.level) * view.scale + 2.5), bar.label)
    labelled = [zone for zone in girder.zones if zone.label]
    under = view.drawing.view(view.scale, (view.origin[0], -6))
    horizontal(under, [labelled[0].start, *(zone.end for zone in labelled)], 0, -7, [zone.label for zone in labelled])
    horizontal(under, [start, end], 0, -14)
    vertical(view, [0, height], start, -5)
    if notch_depth:
        vertical(view, [0, notch_depth, height], end, 7)
    for number, x in enumerate(girder.cuts, 1):
        mark = view.around((x, height))
        mark.line((0, 1.5), (0, 7), pen="bold")
        mark.text((1.2, 4), str(number), anchor="start")


def _number(value: Quantity) -> str:
    return format_number(value.number)
