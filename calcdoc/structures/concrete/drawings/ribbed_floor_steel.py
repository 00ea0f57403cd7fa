"""The steel of a monolithic ribbed floor in elevation: the slab and a secondary beam, from a wall inwards."""

import math
from dataclasses import dataclass

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, Point, View

_WALL = 380
# The slab's section, in millimetres of paper.
_TOP, _LOW, _HIGH, _SOFFIT = 7, 1.3, 5.7, -8


@dataclass(frozen=True)
class SlabOutline:
    """In mm, from the axis of the wall. `reach` is how far top steel that ends runs from the face of a rib."""

    end_span: float
    span: float
    height: float
    rib: float
    wall_face: float
    bearing: float
    reach: float

    @property
    def stations(self) -> tuple[float, float, float, float]:
        """Where the bars start, supports B and C, and where the drawing is cut off."""
        C = self.end_span + self.span
        return self.wall_face - self.bearing + 15, self.end_span, C, C + self.span / 2


def slab_steel(slab: SlabOutline, kind: str, labels: dict[str, str]) -> Drawing:
    """The first spans, with the thickness exaggerated. `labels` name the meshes by zone."""
    _, B, C, end = slab.stations
    start, half = slab.wall_face - slab.bearing, slab.rib / 2
    drawing = Drawing()
    view = drawing.view(145 / end, y_scale=1)
    view.rectangle((slab.wall_face - _WALL, _SOFFIT), _WALL, 20, pen="thin", fill="dark")
    ribs = [point for x in (B, C) for point in ((x - half, 0), (x - half, _SOFFIT), (x + half, _SOFFIT), (x + half, 0))]
    view.polygon([(start, 0), *ribs, (end, 0), (end, _TOP), (start, _TOP)], pen="thin", fill="light")
    {"rolled": _rolled, "bent": _bent}.get(kind, _separate)(view, slab, labels)
    horizontal(view, [0, B, C], _SOFFIT, -8)
    vertical(view, [0, _TOP], end, 7, [size_label(slab.height)])
    return drawing


def _rolled(view: View, slab: SlabOutline, labels: dict[str, str]) -> None:
    first, B, C, end = slab.stations
    quarter, slope = round(slab.span / 4), slab.span / 25

    def over(x: float, lift: float = 0) -> list[Point]:
        sides = (x - quarter - slope, _LOW), (x - quarter, _HIGH), (x + quarter, _HIGH), (x + quarter + slope, _LOW)
        return [(u, v + lift) for u, v in sides]

    view.line((first, _LOW), *over(B), *over(C), (end, _LOW))
    leader(view, ((B + C) / 2, _LOW), (3, 10), labels["inner"])
    if "end_span" in labels:
        extra = over(B, 0.7)
        view.line((first, _LOW + 0.7), *[(u - 15, v) for u, v in extra[:2]], extra[2])
        leader(view, (B / 2, _LOW + 0.7), (3, 9.3), labels["end_span"])
    horizontal(view, [C - quarter, C, C + quarter], _TOP, 4)


def _bottom_bars(view: View, slab: SlabOutline, labels: dict[str, str]) -> None:
    first, B, C, end = slab.stations
    for left, right in ((first, B - 15), (B + 15, C - 15), (C + 15, end)):
        view.line((left, _LOW), (right, _LOW), pen="bold")
    leader(view, (B / 2, _LOW), (3, -8), labels["end_span"])
    leader(view, ((B + C) / 2, _LOW), (3, -8), labels["inner"])
    horizontal(view, [C + slab.rib / 2, C + slab.rib / 2 + slab.reach], _TOP, 4)


def _separate(view: View, slab: SlabOutline, labels: dict[str, str]) -> None:
    _bottom_bars(view, slab, labels)
    _, B, C, _ = slab.stations
    far = slab.rib / 2 + slab.reach
    for x, label in ((B, labels["end_support"]), (C, labels.get("inner_top", labels["end_support"]))):
        view.line((x - far, _HIGH), (x + far, _HIGH), pen="bold")
        leader(view, (x - far + slab.reach / 2, _HIGH), (-3, 6), label)


def _bent(view: View, slab: SlabOutline, labels: dict[str, str]) -> None:
    _bottom_bars(view, slab, labels)
    first, B, C, end = slab.stations
    half, clear = slab.rib / 2, slab.span - slab.rib
    far, low, run = half + slab.reach, _LOW + 0.7, clear / 20

    def rising(support: float, side: int, length: float, high: float) -> list[Point]:
        """From the span on `side` of a support, over it, to the hook."""
        bend, hook = support + side * (half + length / 6), support - side * far
        return [(bend, low), (bend - side * run, high), (hook, high), (hook, 0)]

    length = B - half - slab.wall_face
    wall = slab.wall_face + length / 10
    view.line((first, 0), (first, _HIGH), (wall, _HIGH), (wall + run, low), *rising(B, -1, length, _HIGH))
    view.line(*rising(B, 1, clear, _HIGH - 0.7)[::-1], *rising(C, -1, clear, _HIGH - 0.7))
    view.line(*rising(C, 1, clear, _HIGH)[::-1], (end, low))
    if "end_support" in labels:
        view.line((B - far, _HIGH + 0.7), (B + far, _HIGH + 0.7))
        leader(view, (B, _HIGH + 0.7), (3, 5), labels["end_support"])


@dataclass(frozen=True)
class BeamOutline:
    """In mm. The spans are clear ones, the first from the middle of the bearing; `links` are the two spacings."""

    end_span: float
    span: float
    height: float
    slab: float
    main_width: float
    bearing: float
    links: tuple[float, float]


def beam_steel(beam: BeamOutline, cuts: int) -> Drawing:
    """The first two spans, deeper than to scale, with the marks of three or four sections."""
    h, b = beam.height, beam.main_width
    spans = [(0, beam.end_span), (beam.end_span + b, beam.end_span + b + beam.span)]
    start, end = -beam.bearing / 2, spans[1][1] + b + beam.span / 3
    drawing = Drawing()
    view = drawing.view(145 / (end - start), y_scale=16 / h)
    low, high = 0.1 * h, 0.9 * h
    view.rectangle((beam.bearing / 2 - _WALL, -0.5 * h), _WALL, 1.8 * h, pen="thin", fill="dark")
    mains = [point for _, x in spans for point in ((x, 0), (x, -0.4 * h), (x + b, -0.4 * h), (x + b, 0))]
    view.polygon([(start, 0), *mains, (end, 0), (end, h), (start, h)], pen="thin", fill="light")
    view.line((start, h - beam.slab), (end, h - beam.slab), pen="dashed")
    chain, texts = [0.0], []
    for index, (left, right) in enumerate(spans):
        length = right - left
        view.line((left - b / 2 + 30 if index else start + 30, low), (right + b / 2 - 30, low), pen="bold")
        view.line(
            (left + 0.2 * length if index else start + 30, high - 0.06 * h), (right - 0.2 * length, high - 0.06 * h)
        )
        view.line((right - length / 3, high), (right + b + beam.span / 3, high), pen="bold")
        zones = zip((0, 0.25, 0.75), (0.25, 0.5, 0.25), (*beam.links, beam.links[0]), strict=True)
        for offset, share, spacing in zones:
            number = math.ceil(share * length / spacing)
            for step in range(number + 1):
                x = left + (offset + share * step / number) * length
                view.line((x, low), (x, high), pen="thin")
            chain.append(left + (offset + share) * length)
            texts.append(f"{spacing:g}")
        chain.append(right + b)
        texts.append(" ")
        _cut_mark(view, left + 0.5 * length, h, str(index + 1))
        _cut_mark(view, right - 0.04 * length, h, str(min(3 + index, cuts)))
    view.line((spans[1][1] + b / 2 + 30, low), (end, low), pen="bold")
    horizontal(view, chain[:-1], -0.5 * h, -8, texts[:-1])
    view.text((chain[-2], -0.5 * h), "крок хомутів", anchor="start", shift=(3, -8))
    faces = [x for span in spans for x in span]
    horizontal(view, faces, -0.5 * h, -15, [size_label(beam.end_span), " ", size_label(beam.span)])
    vertical(view, [0, h], end, 6, [size_label(h)])
    return drawing


def _cut_mark(view: View, x: float, height: float, name: str) -> None:
    above = view.around((x, height))
    above.line((0, 1.5), (0, 5), pen="bold")
    above.text((0, 6), name)
    view.around((x, 0)).line((0, -1.5), (0, -5), pen="bold")
