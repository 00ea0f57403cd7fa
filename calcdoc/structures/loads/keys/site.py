"""Keys for the building site."""

from typing import Any

from calcdoc.fields.scalars import named
from calcdoc.fields.spec import REQUIRED
from calcdoc.structures.loads.catalogue.cities import city_names, find_city


def city(*, default: str | None = REQUIRED) -> Any:
    """A `City`."""
    return named("Місто будівництва", find_city, city_names, default=default)
