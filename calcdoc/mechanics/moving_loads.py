"""Equal wheels that roll along a simple span. Lengths are in metres, and effects are those of unit wheels."""

from collections.abc import Sequence


def _placings(x: float, offsets: Sequence[float]) -> list[list[float]]:
    """An influence line peaks at its section, so the worst placing has a wheel there."""
    return [[x + offset - lead for offset in offsets] for lead in offsets]


def _on_span(places: Sequence[float], span: float) -> list[float]:
    return [place for place in places if -1e-9 <= place <= span]


def greatest_moment(x: float, span: float, offsets: Sequence[float]) -> tuple[float, int]:
    """The moment at `x`, and which wheel stands there."""
    moments = [
        sum(min(u * (span - x), x * (span - u)) / span for u in _on_span(places, span))
        for places in _placings(x, offsets)
    ]
    return max(moments), moments.index(max(moments))


def greatest_shear(x: float, span: float, offsets: Sequence[float]) -> tuple[float, int]:
    """The positive shear just left of `x`, and which wheel stands there."""
    shears = [sum((u >= x - 1e-9) - u / span for u in _on_span(places, span)) for places in _placings(x, offsets)]
    return max(shears), shears.index(max(shears))


def greatest_deflection(span: float, offsets: Sequence[float], steps: int = 200) -> float:
    """At midspan, times the stiffness."""

    def at(places: Sequence[float]) -> float:
        return sum((a := min(u, span - u)) * (3 * span**2 - 4 * a**2) / 48 for u in _on_span(places, span))

    return max(at(places) for index in range(steps + 1) for places in _placings(span * index / steps, offsets))
