"""Sections of a slab with two ribs, in millimetres from the middle of the ribs' soffit."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import horizontal, leader, size_label, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.concrete.drawings.sections import BarRow, draw_bar


def t_section(width: float, height: float, web: float, flange: float, depth: float) -> Drawing:
    """The design section, with its steel lumped at `depth`."""
    drawing = Drawing()
    view = drawing.view(fit(width, height, 125, 40))
    side = [(web / 2, 0), (web / 2, height - flange), (width / 2, height - flange), (width / 2, height)]
    view.polygon(side + [(-x, y) for x, y in reversed(side)], fill="light")
    view.line((-web / 3, height - depth), (web / 3, height - depth), pen="bold")
    leader(view, (web / 4, height - depth), (web / 4 * view.scale + 6, 5), "$A_s$")
    horizontal(view, [-width / 2, width / 2], height, 5, [f"$b_eff$ = {size_label(width)}"])
    horizontal(view, [-web / 2, web / 2], 0, -7, [f"$b_w$ = {size_label(web)}"])
    vertical(view, [height - depth, height], -width / 2, -5, [f"$d$ = {size_label(depth)}"])
    vertical(view, [0, height], -width / 2, -12, [f"$h$ = {size_label(height)}"])
    vertical(view, [height - flange, height], width / 2, 8)
    return drawing


def long_section(height: float, flange: float, rib: tuple[float, float], axes: Sequence[float], label: str) -> Drawing:
    """Along the slab, through its cross ribs. `rib` is their width and height; `axes` run from the slab's end."""
    width, depth = rib
    length, soffit = axes[-1] + width / 2, height - depth
    drawing = Drawing()
    view = drawing.view(fit(length, height, 145, 30))
    view.polygon([(0, 0), (length, 0), (length, height), (0, height)])
    under = []
    for axis in axes:
        left, right = axis - width / 2, axis + width / 2
        under += [(left, height - flange), (left, soffit), (right, soffit), (right, height - flange)]
    view.polygon([(0, height), *under, (length, height)], fill="light")
    for axis in axes:
        view.line((axis, soffit + 15), (axis, height - 15), pen="bold")
    leader(view, (axes[min(1, len(axes) - 2)], height - depth / 2), (6, depth / 2 * view.scale + 4), label)
    horizontal(view, axes, 0, -7)
    horizontal(view, [0, length], 0, -14)
    vertical(view, [0, height], 0, -5)
    vertical(view, [soffit, height], length, 8)
    return drawing


def ribbed_section(
    width: float,
    height: float,
    rib: float,
    flange: float,
    rows: Sequence[BarRow],
    links: str,
    mesh: str,
    mesh_axis: float,
) -> Drawing:
    """One cage in each rib. `rows` go upwards, the last being the top bars; `links` and `mesh` are labels.

    `mesh_axis` is measured from the underside of the flange.
    """
    drawing = Drawing()
    view = drawing.view(fit(width, height, 140, 45))
    outer, inner, axis = width / 2, width / 2 - rib, (width - rib) / 2
    side = [(inner, height - flange), (inner, 0), (outer, 0), (outer, height)]
    view.polygon(side + [(-x, y) for x, y in reversed(side)], fill="light")
    wires = height - flange + mesh_axis
    view.line((15 - outer, wires), (outer - 15, wires), pen="dashed")
    beside = max(max(row.diameters) for row in rows) / 2 + 4
    for sign in (-1, 1):
        view.line((sign * (axis - beside), 10), (sign * (axis - beside), height - 10))
        for row in rows:
            draw_bar(view, (sign * axis, row.level), row.diameters[0])
    for index, row in enumerate(rows[:-1]):
        leader(view, (-axis, row.level), (rib * view.scale + 3, 1 + 3 * index), row.label)
    leader(view, (-axis, rows[-1].level), (6, (height - rows[-1].level) * view.scale + 4), rows[-1].label)
    leader(view, (axis - beside, height / 2), (-rib * view.scale - 3, -4), links)
    leader(view, (width / 2.6, wires), (-4, (height - wires) * view.scale + 4), mesh)
    horizontal(view, [-outer, -inner, inner, outer], 0, -7)
    horizontal(view, [-outer, outer], 0, -14)
    vertical(view, [0, height], -outer, -5)
    vertical(view, [0, rows[0].level, height - flange, height], outer, 8)
    return drawing
