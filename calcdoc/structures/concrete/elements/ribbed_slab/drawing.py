"""Sections of a slab with two ribs, in millimetres from the middle of the ribs' soffit."""

from collections.abc import Sequence

from calcdoc.drawing.annotation import horizontal, leader, vertical
from calcdoc.drawing.canvas import Drawing, fit
from calcdoc.structures.concrete.drawings.cross_section import Chain, CrossSection, Label, Stroke
from calcdoc.structures.concrete.drawings.outlines import Size, mirrored
from calcdoc.structures.concrete.drawings.sections import BarRow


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
    height: float, rib: float, flange: Size, rows: Sequence[BarRow], mesh_axis: float, labels: tuple[str, str]
) -> CrossSection:
    """One cage in each rib. `rows` go upwards, the last being the top bars; `labels` name the links and the mesh.

    `mesh_axis` is measured from the underside of the flange.
    """
    outer, underside = flange[0] / 2, height - flange[1]
    inner, axis, wires = outer - rib, outer - rib / 2, underside + mesh_axis
    link, (*main, top) = axis - max(max(row.diameters) for row in rows) / 2 - 4, rows
    return CrossSection(
        outlines=[mirrored([(inner, underside), (inner, 0), (outer, 0), (outer, height)])],
        bars=[(x, row.level, row.diameters[0]) for row in rows for x in (-axis, axis)],
        strokes=[
            Stroke([(15 - outer, wires), (outer - 15, wires)], "dashed"),
            *(Stroke([(x, 10), (x, height - 10)]) for x in (-link, link)),
        ],
        labels=[
            *(Label((-axis, row.level), row.label, (-inner, row.level), (7, 1 + 3 * i)) for i, row in enumerate(main)),
            Label((-axis, top.level), top.label, (-axis, height), (6, 4)),
            Label((link, height / 2), labels[0], (inner, height / 2), (-8, -4)),
            Label((0.77 * outer, wires), labels[1], (0.77 * outer, height), (-4, 4)),
        ],
        chains=[
            Chain("below", [-outer, -inner, inner, outer]),
            Chain("below", [-outer, outer]),
            Chain("left", [0, height]),
            Chain("right", [0, rows[0].level, underside, height]),
        ],
        box=(140, 45),
    )
