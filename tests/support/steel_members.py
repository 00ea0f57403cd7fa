"""Plain-Python versions of the steel code's formulas, in кН and см, for checking the elements against."""

import math

from calcdoc.structures.steel.catalogue.profiles import FAMILIES, find_profile
from tests.support.notes import errors, run
from tests.support.steel_checks import passes_both

E = 20_600
CURVES = {"a": (0.03, 0.06), "b": (0.04, 0.09), "c": (0.04, 0.14)}


def figures_of(name):
    """A catalogue row, with its sizes in centimetres."""
    row = find_profile(name).row
    numbers = {key: float(cell) for key, cell in row.cells.items() if key != "name" and cell}
    return {key: number / 10 if row.table.units[key] == "мм" else number for key, number in numbers.items()}


def phi(reduced, curve):
    alpha, beta = CURVES[curve]
    delta = 9.87 * (1 - alpha + beta * reduced) + reduced**2
    return min(0.5 * (delta - math.sqrt(delta**2 - 39.48 * reduced**2)) / reduced**2, 7.6 / reduced**2, 1)


def phi_b(s, l_ef, R_y, psi):
    alpha = 1.54 * s["I_t"] / s["I_y"] * (l_ef / s["h"]) ** 2
    first = psi(alpha) * s["I_y"] / s["I_x"] * (s["h"] / l_ef) ** 2 * E / R_y
    return first if first <= 0.85 else min(0.68 + 0.21 * first, 1)


def assert_lightest(data):
    """Select a section; then, given as fixed, it must pass both methods and the next lighter one must not."""
    selected = run(data)
    if selected.verdict == "fail":
        assert "Жоден із можливих варіантів" in selected.markdown, data
        return selected
    profiles = FAMILIES[data["catalogue"]].profiles()
    index = profiles.index(find_profile(selected.adopted("section")))
    assert passes_both(selected), data
    assert run(data | {"section": str(profiles[index]), "method": "code"}).verdict == "pass", data
    if index:
        lighter = data | {"section": str(profiles[index - 1])}
        if profiles[index].shape == "angle" and profiles[index - 1].row.number("t") < 4:
            assert "не встановлює міцності" in errors(lighter)
        else:
            assert not passes_both(run(lighter)), data
    return selected
