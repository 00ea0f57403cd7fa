"""The elevation of a double-pitched roof beam."""

from calcdoc.drawing.annotation import horizontal, size_label, vertical
from calcdoc.drawing.canvas import Drawing
from calcdoc.mechanics.schemes import pin, roller


def roof_beam(
    span: float,
    bearing: float,
    support: float,
    slope: float,
    flanges: tuple[float, float],
    thickened: float,
    critical: float,
) -> Drawing:
    """In millimetres from the left support. `support` is the height over it; `flanges` are top and bottom."""
    drawing = Drawing()
    view = drawing.view(135 / (span + 2 * bearing))

    def height(x: float) -> float:
        return support + slope * min(x, span - x)

    def ridge(start: float, drop: float) -> list[tuple[float, float]]:
        return [(x, height(x) - drop) for x in (span - start, span / 2, start)]

    view.polygon([(-bearing, 0), (span + bearing, 0), *ridge(-bearing, 0)], fill="light")
    view.polygon(
        [(thickened, flanges[1]), (span - thickened, flanges[1]), *ridge(thickened, flanges[0])],
        pen="thin",
        fill="white",
    )
    pin(view, (0, 0))
    roller(view, (span, 0))
    view.line((critical, 0), (critical, height(critical)), pen="bold")
    view.text((critical, height(critical)), f"$h$ = {size_label(round(height(critical)))}", shift=(-4, 2.5))
    below = drawing.view(view.scale, (0, -5))
    for index, end in enumerate((thickened, critical, span), 1):
        horizontal(below, [0, end], 0, -6.5 * index)
    vertical(view, [0, support], -bearing, -6)
    view.line((span / 2, height(span / 2)), (span + bearing, height(span / 2)), pen="thin")
    vertical(view, [0, height(span / 2)], span + bearing, 9, [size_label(round(height(span / 2)))])
    return drawing
