"""The cross-sections that several elements show, built for `draw_sections`, and the strains across one."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from calcdoc.drawing.annotation import size_label, vertical
from calcdoc.drawing.canvas import Drawing
from calcdoc.structures.concrete.drawings.cross_section import Chain, CrossSection, Dot, Label, Stroke, draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour, evenly, mirrored, ring, row_of, spread

LEDGE_COVER = 20
LINK_GAP = 6
"""From the surface of a bar to the line of its link."""
_WIDEST_FLANGE_IN_WEBS = 3


class BarRow(NamedTuple):
    """`level` is the height of the bars' axis above the soffit."""

    level: float
    diameters: Sequence[float]
    label: str


def beam_section(
    contour: Contour, rows: Sequence[BarRow], links: Sequence[str] = (), cages: int = 0, title: str = ""
) -> CrossSection:
    """Rows of bars in the web. A wide top flange is cut short.

    `links` labels the links, a line for each item. They are one closed tie, or else `cages` flat welded cages.
    """
    half, h, levels = contour.web / 2, contour.height, sorted(row.level for row in rows)
    inset = min(max(min(level, h - level) for level in (levels[0], levels[-1])), half / 2)
    edge, clear = half - inset, max(max(row.diameters) for row in rows) / 2 + LINK_GAP
    placed = [row_of(row.diameters, edge, row.level) for row in rows]
    labels = [Label(max(dots)[:2], row.label) for row, dots in zip(rows, placed, strict=True)]
    strokes = []
    if links:
        low, high = min(levels[0], inset) - clear, max(levels[-1], h - inset) + clear
        legs = [x + (clear if x >= 0 else -clear) for x in evenly(cages or 2, edge)]
        strokes = (
            [Stroke([(x, low), (x, high)]) for x in legs] if cages else [Stroke(ring(legs[0], legs[-1], low, high))]
        )
        _, level = max((upper - lower, (upper + lower) / 2) for lower, upper in pairwise([low, *levels, high]))
        labels.append(Label((legs[-1], level), "\n".join(links)))
    chains, inner = [Chain("below", [-half, half])], {0, levels[0], levels[-1], h}
    if top := contour.top:
        contour = replace(contour, top=(min(top[0], _WIDEST_FLANGE_IN_WEBS * contour.web), top[1]))
        chains.append(Chain("above", [-contour.reach, contour.reach], [size_label(top[0])]))
        inner = {0, levels[0], h - top[1], h}
    return CrossSection(
        outlines=[mirrored(contour.side())],
        bars=[dot for dots in placed for dot in dots],
        strokes=strokes,
        labels=labels,
        chains=[*chains, Chain("left", sorted(inner)), Chain("left", [0, h])],
        title=title,
        box=(70, 52),
    )


def with_ledges(beam: CrossSection, overhang: float, height: float, taper: float, tie: str) -> CrossSection:
    """A rectangular `beam` with a ledge on each side, whose underside rises by `taper` towards the tip.

    `tie` labels a closed bar that runs through both ledges.
    """
    half, h = beam.reach(), beam.height
    tip = half + overhang
    x, bottom, top = tip - LEDGE_COVER, taper + LEDGE_COVER, height - LEDGE_COVER
    return replace(
        beam,
        outlines=[mirrored([(half, 0), (tip, taper), (tip, height), (half, height), (half, h)])],
        strokes=[*beam.strokes, Stroke(ring(-x, x, bottom, top), "dashed")],
        labels=[*beam.labels, Label((x, (bottom + 3 * top) / 4), tie)],
        chains=[
            Chain("below", [-tip, -half, half, tip]),
            Chain("left", sorted({0, taper, height, h})),
            Chain("left", [0, h]),
        ],
    )


def design_section(contour: Contour, depth: float) -> CrossSection:
    """The T or I section that stands for a slab, with its steel lumped at `depth`."""
    web, h, reach, level = contour.web, contour.height, contour.reach, contour.height - depth
    shelf = (web / 2, contour.bottom[1] if contour.bottom else level)
    return CrossSection(
        outlines=[mirrored(contour.side())],
        strokes=[Stroke([(-web / 3, level), (web / 3, level)], "bold")],
        labels=[Label((web / 4, level), "$A_s$", shelf, (6, 3))],
        chains=[
            Chain("above", [-reach, reach], [f"$b_eff$ = {size_label(2 * reach)}"]),
            Chain("below", [-web / 2, web / 2], [f"$b_w$ = {size_label(web)}"]),
            Chain("left", [level, h], [f"$d$ = {size_label(depth)}"]),
            Chain("left", [0, h], [f"$h$ = {size_label(h)}"]),
            Chain("right", contour.levels[0 if contour.bottom else 1 :]),
        ],
        box=(125, 40),
    )


def outline_section(contour: Contour, dots: Sequence[Dot], axis: float, label: str) -> CrossSection:
    """`axis` is the height of the main steel."""
    side, h, voids, labels = contour.side(), contour.height, contour.holes(), []
    if voids:
        x, y, diameter = voids[-1]
        labels.append(Label((x, y + diameter / 2), f"{len(voids)}Ø{size_label(diameter)}", (x, h), (-4, 4)))
    x, y, _ = max(dots, key=lambda dot: (-dot[1], dot[0]))
    labels.append(Label((x, y), label, (x, 0), (-1 if voids else 1, -14)))
    foot = side[0][0]
    chains = [Chain("below", [-foot, foot]), Chain("right", [0, axis]), Chain("left", contour.levels)]
    if contour.top:
        chains.append(Chain("above", [-side[-1][0], side[-1][0]]))
    if contour.bottom:
        chains.append(Chain("across", [-contour.web / 2, contour.web / 2]))
    if contour.top or contour.bottom:
        chains.append(Chain("left", [0, h]))
    box = (140 if voids else 120, 62)
    return CrossSection(outlines=[mirrored(side)], voids=voids, bars=dots, labels=labels, chains=chains, box=box)


def strain_diagram(section: CrossSection, depth: float, top: str, bottom: str) -> Drawing:
    """The section and its strains, labelled at `top` and `bottom`. `depth` is that of the neutral axis."""
    section, height = replace(section, box=(70, 62)), section.height
    view = draw_sections(section).view(1, (section.reach() * section.scale + 48, 0), section.scale)
    slope = 20 / max(depth, height - depth)
    upper, lower = depth * slope, (depth - height) * slope
    view.polygon([(0, height), (upper, height), (lower, 0), (0, 0)], fill="light")
    view.text((upper, height), top, anchor="end", shift=(1, 2))
    view.text((lower / 2, 0), bottom, shift=(0, -4.5))
    vertical(view, [height - depth, height], upper, 7, [f"$x$ = {size_label(round(depth))}"])
    return view.drawing


def with_cages(slab: CrossSection, contour: Contour, cages: int, label: str) -> CrossSection:
    """A hollow-core `slab` with flat cages of links in its ribs."""
    h, level = contour.height, slab.bars[0][1]
    ribs = contour.ribs(level)
    xs = [ribs[place] for place in spread(cages, len(ribs))]
    return replace(
        slab,
        strokes=[Stroke([(x, level), (x, h - level / 2)]) for x in xs],
        labels=[*slab.labels, Label((xs[0], 0.85 * h), label, (xs[0], h), (5, 4))],
    )
