"""Dynamic schemes of beams, their mode shapes and the resonance curve."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calcdoc.drawing.annotation import arrow, chain, horizontal, ticks, vertical
from calcdoc.drawing.canvas import Drawing, Point, View
from calcdoc.formula.numbers import format_number
from calcdoc.mechanics.schemes import clamp, pin, roller

_BEAM_WIDTH = 120
_SHAPE_HEIGHT = 6.0
_SAMPLES = 120


@dataclass(frozen=True)
class BeamLine:
    """In metres. `joints` run from 0 to the beam's length, and the inner ones are supports."""

    joints: Sequence[float]
    ends: tuple[str, str]

    @property
    def length(self) -> float:
        return self.joints[-1]


def mass(view: View, point: Point, radius: float = 1.8) -> None:
    view.around(point).circle((0, 0), radius, fill="black")


def spring(view: View, foot: Point, height: float, half_width: float, turns: int = 4) -> None:
    x, y = foot
    zigzag = [(x + half_width * (-1) ** i, y + height * (i + 0.5) / (2 * turns)) for i in range(2 * turns)]
    view.line(foot, *zigzag, (x, y + height))


def _supports(view: View, beam: BeamLine) -> None:
    is_held = "clamped" in beam.ends
    for x, kind in zip(beam.joints, [beam.ends[0], *["pinned"] * (len(beam.joints) - 2), beam.ends[1]], strict=True):
        if kind == "clamped":
            clamp(view, (x, 0), 90 if x else -90)
        elif kind == "pinned":
            (roller if is_held else pin)(view, (x, 0))
            is_held = True


def beam_scheme(
    beam: BeamLine,
    masses: Sequence[tuple[float, str]] = (),
    forces: Sequence[tuple[float, str]] = (),
    spread: str = "",
) -> Drawing:
    """Masses and forces are (position, label); `spread` labels a mass distributed along the beam."""
    drawing = Drawing()
    view = drawing.view(_BEAM_WIDTH / beam.length)
    if spread:
        drawing.view().rectangle((0, 0), _BEAM_WIDTH, 1.6, pen="thin", fill="dark")
        crowded = [x / beam.length for x, _ in (*masses, *forces)]
        share = max((0.12, 0.5, 0.88), key=lambda share: min((abs(share - x) for x in crowded), default=1))
        view.text((share * beam.length, 0), spread, shift=(0, 3.4))
    view.line((0, 0), (beam.length, 0), pen="bold")
    _supports(view, beam)
    for x, label in masses:
        mass(view, (x, 0))
        view.text((x, 0), label, anchor="start", shift=(1.5, 3))
    for index, (x, label) in enumerate(forces):
        height = 10 + 5 * (index % 2)
        arrow(view.around((x, 0)), (0, 2), (0, height))
        view.text((x, 0), label, shift=(0, height + 3.6))
    marks = sorted({round(x, 6) for x in (*beam.joints, *(x for x, _ in (*masses, *forces)))})
    below = drawing.view(view.scale, (0, -6))
    horizontal(below, marks, 0, -7, chain(marks))
    if len(marks) > len(beam.joints):
        horizontal(drawing.view(view.scale, (0, -13)), beam.joints, 0, -8, chain(beam.joints))
    return drawing


def tower_scheme(height: float, level: float, label: str, force: str) -> Drawing:
    drawing = Drawing()
    view = drawing.view(50 / height)
    view.line((0, 0), (0, height), pen="bold")
    clamp(view, (0, 0))
    mass(view, (0, level), 2.4)
    view.text((0, level), label, anchor="end", shift=(-2, 3.5))
    if force:
        arrow(view.around((0, level)), (-2.6, 0), (-12, 0))
        view.text((0, level), force, anchor="end", shift=(-16, -1.2))
    marks = sorted({0, level, height})
    vertical(drawing.view(view.scale, (3, 0)), marks, 0, 10, chain(marks))
    return drawing


def spring_scheme(label: str, stiffness: str, force: str) -> Drawing:
    drawing = Drawing()
    view = drawing.view()
    clamp(view, (0, 0))
    spring(view, (0, 0), 16, 2.5)
    view.rectangle((-7, 16), 14, 8, fill="light")
    view.text((9, 19), label, anchor="start")
    view.text((9, 7), stiffness, anchor="start")
    if force:
        arrow(view, (0, 24), (0, 10))
        view.text((0, 36), force)
    return drawing


def beam_shapes(
    beam: BeamLine, shapes: Sequence[tuple[str, Callable[[float], float]]], masses: Sequence[float] = ()
) -> Drawing:
    """Titled deflected lines, one under another, each at a scale of its own. Positive is down."""
    drawing = Drawing()
    xs = [beam.length * index / _SAMPLES for index in range(_SAMPLES + 1)]
    for index, (title, shape) in enumerate(shapes):
        ys = [shape(x) for x in xs]
        view = drawing.view(100 / beam.length, (0, -18 * index), -_SHAPE_HEIGHT / (max(map(abs, ys)) or 1))
        view.line((0, 0), (beam.length, 0), pen="dashed")
        view.line(*zip(xs, ys, strict=True), pen="outline")
        _supports(view, beam)
        for x in masses:
            mass(view, (x, shape(x)), 1.2)
        view.text((beam.length, 0), title, anchor="start", shift=(7, -1.2))
    return drawing


def resonance_curve(ratio: float, worst: float, error: float, friction: float) -> Drawing:
    """The dynamic factor against θ/ω, with the zone shaded and the nominal and the `worst` ratios marked."""

    def factor(x: float) -> float:
        return 1 / max(math.hypot(1 - x * x, friction), 1e-9)

    columns, rows = ticks(max(2, 1.1 * ratio)), ticks(max(5, 1.1 * factor(worst)))
    right, top = columns[-1], rows[-1]
    drawing = Drawing()
    view = drawing.view(110 / right, y_scale=52 / top)
    view.rectangle((1 - error, 0), 2 * error, top, pen="none", fill="light")
    xs = sorted({right * i / 200 for i in range(201)} | {0.5 + i / 250 for i in range(251)} | {ratio, worst})
    # A peak that would dwarf the working point runs off the top of the plot.
    if factor(1) <= top:
        view.line(*((x, factor(x)) for x in xs))
    else:
        gap = math.sqrt(1 / top**2 - friction**2)
        before, after = math.sqrt(1 - gap), math.sqrt(1 + gap)
        view.line(*((x, factor(x)) for x in xs if x < before), (before, top))
        view.line((after, top), *((x, factor(x)) for x in xs if x > after))
    view.line((0, top), (0, 0), (right, 0), pen="thin")
    for x in columns:
        view.around((x, 0)).line((0, 0), (0, -1), pen="thin")
        view.text((x, 0), format_number(x), shift=(0, -4.8))
    for y in rows[1:]:
        view.around((0, y)).line((0, 0), (-1, 0), pen="thin")
        view.text((0, y), format_number(y), anchor="end", shift=(-1.8, -1.2))
    view.text((right, 0), "θ/ω", anchor="start", shift=(3, -1))
    view.text((0, top), "μ", shift=(0, 3))
    key = view.around((0.72 * right, top))
    for row, (x, words) in enumerate(((worst, "розрахункова"), (ratio, "номінальна"))):
        view.line((x, 0), (x, factor(x)), pen="dashed")
        for spot in (view.around((x, factor(x))), key.around((0, -2 - 6 * row))):
            spot.circle((0, 0), 1, fill="black" if row else "white")
        label = f"{words} ({format_number(x, 3)}; {format_number(factor(x), 4)})"
        key.text((2.5, -3.2 - 6 * row), label, anchor="start")
    return drawing
