"""Elastic forces in the end span of a continuous beam of equal spans and constant stiffness."""

from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple


class Coefficients(NamedTuple):
    """Magnitudes under a unit load on unit spans. A is the end support, and B the first inner one."""

    span_moment: Fraction
    support_moment: Fraction
    shear_A: Fraction
    shear_B: Fraction


def support_moments(spans: int, loaded: Collection[int]) -> list[Fraction]:
    """The hogging moment at each inner support, by the equation of three moments. Spans are numbered from 1."""
    pivots: list[Fraction] = []
    loads: list[Fraction] = []
    for support in range(1, spans):
        load = Fraction((support in loaded) + (support + 1 in loaded), 4)
        loads.append(load - loads[-1] / pivots[-1] if pivots else load)
        pivots.append(4 - 1 / pivots[-1] if pivots else Fraction(4))
    moments = [Fraction(0)]
    for pivot, load in zip(reversed(pivots), reversed(loads), strict=True):
        moments.insert(0, (load - moments[0]) / pivot)
    return moments[:-1]


def end_span(spans: int, loaded: Collection[int]) -> Coefficients:
    moment, load = support_moments(spans, loaded)[0], Fraction(1 in loaded)
    reaction = load / 2 - moment
    return Coefficients(load * reaction**2 / 2, moment, abs(reaction), load / 2 + moment)


def patterns(spans: int) -> tuple[tuple[int, ...], ...]:
    """The spans to load for the most sagging in the end span, the most hogging at B, and the least sagging."""
    even = tuple(range(2, spans + 1, 2))
    return tuple(range(1, spans + 1, 2)), (1, *even), even
