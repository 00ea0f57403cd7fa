"""The bars of a section that is reinforced equally along two opposite faces."""

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.keys.materials import Bars

THINNEST_BAR = 16


def verify_face_bars(bars: Bars | None, rebar: Rebar, bar_axis: Value, *sides: Value) -> None:
    """For the keys `bars`, `rebar` and `bar_axis`."""
    if any(side <= 3 * bar_axis for side in sides):
        raise CalculationError("сторона перерізу має бути більшою за три відстані до осі стержнів", "bar_axis")
    if max(rebar.diameters) < THINNEST_BAR:
        raise CalculationError(f"потрібні стержні від Ø{THINNEST_BAR}, а клас {rebar} таких не має", "rebar")
    if bars:
        bars.steel(rebar, "bars")
        sizes = bars.diameters
        if len(sizes) % 2 or len(sizes) < 4 or sizes[0] != sizes[-1] or sizes[0] < THINNEST_BAR:
            raise CalculationError(
                f"задайте парну кількість, від чотирьох, однакових стержнів від Ø{THINNEST_BAR}", "bars"
            )
