"""The catalogues against their own geometry, and the code's tables against print and theory."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

from calcdoc import amount
from calcdoc.note.record import Settings
from calcdoc.structures.steel.catalogue.profiles import CATALOGUES, FAMILIES, catalogue, find_profile
from calcdoc.structures.steel.clauses.buckling import buckling_factor
from calcdoc.tables.datafile import read_table
from tests.support.notes import recorded

FLANGE_SLOPES = {"i_beams_sloped": 0.12, "channels": 0.10}


def filleted(corners):
    """The outline through corners (x, y, radius), with each radius turned into an arc."""
    points = []
    for index, (x, y, radius) in enumerate(corners):
        here = np.array([x, y], float)
        if not radius:
            points.append(here)
            continue
        u, v = (np.array(corners[(index + step) % len(corners)][:2]) - here for step in (-1, 1))
        u, v = u / np.linalg.norm(u), v / np.linalg.norm(v)
        half = math.acos(u @ v) / 2
        centre = here + (u + v) / np.linalg.norm(u + v) * radius / math.sin(half)
        start, end = (here + side * radius / math.tan(half) - centre for side in (u, v))
        first = math.atan2(start[1], start[0])
        sweep = (math.atan2(end[1], end[0]) - first + math.pi) % (2 * math.pi) - math.pi
        points += [centre + radius * np.array([math.cos(a), math.sin(a)]) for a in first + np.linspace(0, sweep, 25)]
    return np.array(points) / 10


def integrals(points):
    """Of 1, x, y, x², y² and xy over a polygon."""
    (x, y), (u, v) = points.T, np.roll(points, -1, axis=0).T
    cross = x * v - u * y
    terms = [1 / 2, (x + u) / 6, (y + v) / 6, (x * x + x * u + u * u) / 12, (y * y + y * v + v * v) / 12]
    terms.append((x * v + 2 * x * y + 2 * u * v + u * y) / 24)
    return np.array([(term * cross).sum() for term in terms]) * np.sign(cross.sum())


def upper_half(profile):
    h, b, R, r = map(profile.row.number, ("h", "b", "R", "r"))
    if profile.shape == "tube":
        x, y, t = b / 2, h / 2, profile.row.number("t")
        inner = [(t - x, 0, 0), (t - x, y - t, r), (x - t, y - t, r), (x - t, 0, 0)]
        return [(x, 0, 0), (x, y, R), (-x, y, R), (-x, 0, 0), *inner]
    t_w, t_f = profile.row.number("t_w"), profile.row.number("t_f")
    slope = 0 if "П" in profile.row["name"] else FLANGE_SLOPES.get(profile.catalogue, 0)
    root, toe = (t_w, b) if profile.shape == "channel" else (t_w / 2, b / 2)
    taper = slope * (toe - root) / 2
    right = [(root, 0, 0), (root, h / 2 - t_f - taper, R), (toe, h / 2 - t_f + taper, r), (toe, h / 2, 0)]
    left = [(0, h / 2, 0), (0, 0, 0)] if profile.shape == "channel" else [(-x, y, k) for x, y, k in reversed(right)]
    return right + left


def geometry(profile):
    h, b = profile.row.number("h"), profile.row.number("b")
    if profile.shape == "angle":
        t, R, r = map(profile.row.number, ("t", "R", "r"))
        A, Sx, Sy, xx, yy, xy = integrals(filleted([(0, 0, 0), (b, 0, 0), (b, t, r), (t, t, R), (t, h, r), (0, h, 0)]))
        x_0, y_0 = Sx / A, Sy / A
        I_x, I_y, I_xy = yy - A * y_0**2, xx - A * x_0**2, xy - A * x_0 * y_0
        least = (I_x + I_y) / 2 - math.hypot((I_x - I_y) / 2, I_xy)
        found = {"x_0": x_0, "y_0": y_0, "i_min": math.sqrt(least / A), "W_x": I_x / (h / 10 - y_0)}
    else:
        A, Sx, Sy, xx, I_x, _ = 2 * integrals(filleted(upper_half(profile)))
        x_0 = Sx / A
        I_y = xx - A * x_0**2
        found = {"S_x": Sy / 2, "W_x": I_x / (h / 20)} | ({"x_0": x_0} if profile.shape == "channel" else {})
    reach = b / 10 - x_0 if profile.shape in ("angle", "channel") else b / 20
    radii = {"i_x": math.sqrt(I_x / A), "i_y": math.sqrt(I_y / A)}
    return found | radii | {"A": A, "m": 0.785 * A, "I_x": I_x, "I_y": I_y, "W_y": I_y / reach}


@pytest.mark.parametrize("name", CATALOGUES)
def test_every_row_agrees_with_its_outline(name):
    strays = {
        (str(profile), figure): (profile.row.number(figure), round(computed, 3))
        for profile in catalogue(name)
        for figure, computed in geometry(profile).items()
        if profile.row.number(figure) != pytest.approx(computed, rel=0.01, abs=0.011)
    }
    assert strays == {}


@pytest.mark.parametrize("name", ["i_beams_sloped", "i_beams_parallel"])
def test_torsion_constants_exceed_those_of_the_bare_plates_by_no_more_than_fillets_explain(name):
    for profile in catalogue(name):
        h, b, t_w, t_f = (profile.row.number(size) / 10 for size in ("h", "b", "t_w", "t_f"))
        assert 1 < profile.row.number("I_t") / ((2 * b * t_f**3 + (h - 2 * t_f) * t_w**3) / 3) < 1.6, profile


def test_the_families_hold_every_section_once_and_lightest_first():
    singles = [family.profiles() for family in FAMILIES.values() if not family.is_pair]
    assert sorted(str(p) for family in singles for p in family) == sorted(
        str(p) for c in CATALOGUES for p in catalogue(c)
    )
    for family in singles:
        masses = [profile.row.number("m") for profile in family]
        assert masses == sorted(masses)


def test_a_pair_doubles_its_area_and_is_found_by_the_name_it_prints():
    pair = find_profile("2L140х10")
    assert (pair.figures["A"].to("см²"), pair.figures["i_x"].to("см")) == (54.66, 4.33) and "i_y" not in pair.figures
    assert find_profile(str(pair)) == pair and pair.single == find_profile("L140x10")


@pytest.mark.parametrize("curve", "abc")
def test_buckling_factor_reproduces_every_cell_of_appendix_b(curve):
    rows = list(csv.DictReader(Path(__file__).with_name("buckling_factors.csv").read_text("utf-8").splitlines()[1:]))
    slendernesses = [amount(row["lambda_bar"]).named("lambda_bar", "гнучкість") for row in rows]
    notes = (recorded(lambda note, x=x: buckling_factor(note, x, curve), Settings(digits=6)) for x in slendernesses)
    found = [1000 * note.value("phi") for note in notes]
    assert len(rows) == 440 and found == pytest.approx([int(row[curve]) for row in rows], abs=0.61)


def test_the_eccentric_factor_falls_with_slenderness_and_eccentricity():
    table = read_table("steel/eccentric_buckling")
    cells = np.array([[row.number(column) for column in list(table.units)[1:]] for row in table.rows])
    assert (np.diff(cells, axis=0) <= 0).all() and (np.diff(cells, axis=1) < 0).all()


def navier(ratio, nu=0.3):
    """The central moment of a plate on four sides, over q a²."""
    m, n = np.meshgrid(np.arange(1, 200, 2), np.arange(1, 800, 2))
    signs = (-1.0) ** ((m + n) // 2 - 1)
    return (16 / math.pi**4 * signs * (m**2 + nu * (n / ratio) ** 2) / (m * n * (m**2 + (n / ratio) ** 2) ** 2)).sum()


def levy(ratio, nu=0.3):
    """The moment at the middle of the free edge of a plate on three sides, over q a²."""
    moment = 0
    for m in range(1, 16, 2):
        z = m * math.pi * ratio

        def derivatives(y, z=z):
            near, far = math.exp(-y), math.exp(y - z)
            return np.array([[(-1) ** k * near, (-1) ** k * (y - k) * near, far, (y - z + k) * far] for k in range(4)])

        held, free = derivatives(0), derivatives(z)
        conditions = [held[0], held[2], free[2] - nu * free[0], free[3] - (2 - nu) * free[1]]
        deflection = 1 + free[0] @ np.linalg.solve(conditions, [-1, 0, nu, 0])
        moment += (-1) ** (m // 2) * 4 / (m * math.pi) ** 3 * (1 - nu**2) * deflection
    return moment


@pytest.mark.parametrize(("name", "theory"), [("plate_on_four_sides", navier), ("plate_on_three_sides", levy)])
def test_plate_factors_agree_with_plate_theory(name, theory):
    rows = read_table(f"steel/{name}").rows
    expected = [theory(float(row["ratio"] or 10)) for row in rows]
    assert [row.number("factor") for row in rows] == pytest.approx(expected, abs=0.002)
