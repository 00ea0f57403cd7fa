"""The halves of a three-hinged gable frame, and the envelopes of their forces."""

import math
from dataclasses import dataclass

from calcdoc.formula import Value
from calcdoc.mechanics.terms import FORCES, Term
from calcdoc.structures.frames.drawings.arches import Band

STEPS = 24


@dataclass(frozen=True)
class Half:
    """The reactions and loads of a half-frame. `H` and `wind` are positive towards the other half."""

    R: Value
    H: Value
    q: Value
    wind: Term | None


Case = tuple[str, dict[str, Value]]
"""Where a set of forces arises, and the forces."""
Found = dict[str, list[Case]]
"""By section."""


def governing(section: str, sets: list[Case]) -> dict[str, Case]:
    """By the id under which each is published. Wind on a light frame can reverse the moment at the knee."""
    ordered = sorted(sets, key=lambda it: it[1]["M"].number)
    if section in ("I", "II"):
        is_reversed = ordered[-1][1]["M"].number > 0
        return {section: ordered[0]} | ({f"{section}.reversed": ordered[-1]} if is_reversed else {})
    if section == "III":
        return {section: ordered[-1]}
    lead = "M" if section == "VI" else "V"
    return {section: max(sets, key=lambda it: abs(it[1][lead].number))}


def envelope_bands(L: float, h: float, f: float, halves: list[Half]) -> dict[str, list[Band]]:
    """The envelope of each force along the post and along the rafter, in кН and м."""
    alpha = math.atan2(2 * f, L)
    numbers = [
        (it.R.to("кН"), it.H.to("кН"), it.q.to("кН/м"), it.wind.sign * it.wind.size.to("кН/м") if it.wind else 0)
        for it in halves
    ]

    def forces(member: int, share: float, R: float, H: float, q: float, w: float) -> tuple[float, float, float]:
        if not member:
            return -(H + w * share * h / 2) * share * h, R, -(H + w * share * h)
        x, S = share * L / 2, H + w * h
        M = -(H + S) * h / 2 + (R - S * 2 * f / L) * x - q * x**2 / 2
        return (
            M,
            (R - q * x) * math.sin(alpha) + S * math.cos(alpha),
            (R - q * x) * math.cos(alpha) - S * math.sin(alpha),
        )

    def band(index: int, member: int) -> Band:
        values = ([forces(member, step / STEPS, *half)[index] for half in numbers] for step in range(STEPS + 1))
        return [(min(each), max(each)) for each in values]

    return {name: [band(index, 0), band(index, 1)] for index, name in enumerate(FORCES)}
