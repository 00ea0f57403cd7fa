"""A machine on a foundation block, or on a slab over isolators. Sizes are in metres."""

from calcdoc.drawing.annotation import arrow, chain, horizontal, vertical
from calcdoc.drawing.canvas import Drawing, View, fit
from calcdoc.structures.dynamics.drawings.vibration import mass, spring


def _ground(view: View, half_width: float, level: float) -> None:
    local, reach = view.around((0, level)), half_width * view.scale + 4
    local.line((-reach, 0), (reach, 0))
    for index in range(int(reach)):
        local.line((2 * index + 1.5 - reach, 0), (2 * index - reach, -1.5), pen="thin")


def _machine_on_block(length: float, height: float, level: float, centre: float, directions: str) -> View:
    drawing = Drawing()
    view = drawing.view(fit(length, max(level, height), 85, 60))
    view.rectangle((-length / 2, 0), length, height, fill="light")
    if level > height:
        half = min(length / 5, level - height)
        view.polygon([(-half, height), (half, height), (0, level)], pen="thin")
    top = view.around((0, level))
    top.circle((0, 0), 4, fill="white")
    mass(view, (0, level), 0.9)
    top.text((5, 2), "$Q_m$", anchor="start")
    if directions != "vertical":
        arrow(top, (-4, 0), (-12, 0))
        top.text((-11, 2), "$P$")
    if directions != "horizontal":
        arrow(top, (0, 4), (0, 10))
        top.text((-1.5, 11), "$P$", anchor="end")
    mark = view.around((0, centre))
    mark.circle((0, 0), 1.2, fill="white")
    mark.line((-2, 0), (2, 0), pen="thin")
    mark.line((0, -2), (0, 2), pen="thin")
    mark.text((2.4, -1.2), "$C$", anchor="start")
    vertical(view, [0, height], length / 2, 10, chain([0, height]))
    vertical(drawing.view(view.scale, (11, 0)), [0, level], length / 2, 9, chain([0, level]))
    vertical(view, [0, centre], -length / 2, -8, chain([0, centre]))
    return view


def foundation_block(length: float, height: float, level: float, centre: float, directions: str) -> Drawing:
    view = _machine_on_block(length, height, level, centre, directions)
    _ground(view, length / 2, 0)
    ends = [-length / 2, length / 2]
    horizontal(view.drawing.view(view.scale, (0, -2)), ends, 0, -7, chain(ends))
    return view.drawing


def isolated_slab(
    length: float,
    thickness: float,
    level: float,
    centre: float,
    spacing: float,
    isolator: tuple[float, float],
    *,
    is_spring: bool,
) -> Drawing:
    """`isolator` is its width and its height under load."""
    view, (width, height) = _machine_on_block(length, thickness, level, centre, "both"), isolator
    rows = [-spacing / 2, spacing / 2]
    for x in rows:
        if is_spring:
            spring(view, (x, -height), height, width / 2, 3)
        else:
            view.rectangle((x - width / 2, -height), width, height, fill="dark")
    _ground(view, length / 2, -height)
    for marks, drop in ((rows, 2), ([-length / 2, length / 2], 10)):
        horizontal(view.drawing.view(view.scale, (0, -drop)), marks, -height, -7, chain(marks))
    return view.drawing
