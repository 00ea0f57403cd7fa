"""Naming a failed check with its figure."""

from decimal import Decimal

from calcdoc.formula.numbers import format_number, rounded_to_places
from calcdoc.note.blocks import Check
from calcdoc.note.markup import lower_first


def format_utilisation(utilisation: Decimal) -> str:
    """Two decimals, or as many as show on which side of one and zero it lies."""
    for places in range(2, 14):
        short = rounded_to_places(utilisation, places)
        if short not in (0, 1) or short == utilisation:
            return format_number(short)
    return format_number(utilisation, 2)


def worst_first(checks: list[Check]) -> list[Check]:
    """Checks of strength and stiffness come before limits."""
    return sorted(checks, key=lambda check: (check.is_limit, -(check.condition.utilisation or 0)))


def quoted(check: Check) -> str:
    utilisation = check.condition.utilisation
    figure = f" (використання {format_utilisation(utilisation)})" if utilisation and not check.is_limit else ""
    return f"«{lower_first(check.name)}»{figure}"
