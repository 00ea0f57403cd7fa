import math
import random
from itertools import pairwise

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.plane_frames import PlaneFrame

NAME = "frames/tied-arch"
E, CHORDS = 34.5e6, 64


def solved(L, f, b, h, tie, is_circle, hinges, loads):
    """The arch as a chain of chords. `loads` are those on its two halves."""
    r = (L**2 / 4 + f**2) / (2 * f)
    xs = [L * index / CHORDS for index in range(CHORDS + 1)]
    ys = [f - r + math.sqrt(r**2 - (x - L / 2) ** 2) if is_circle else f - f * (2 * x / L - 1) ** 2 for x in xs]
    points = [(x, round(y, 6)) for x, y in zip(xs, ys, strict=True)]
    frame, chords = PlaneFrame(), []
    for index, (start, end) in enumerate(pairwise(points)):
        at_crown = hinges == 3 and index == CHORDS // 2 - 1
        chords.append(frame.member(start, end, EI=E * b * h**3 / 12, EA=E * b * h, hinged_end=at_crown))
    rod = frame.tie(points[0], points[-1], EA=tie)
    for index, point in enumerate(points[1:-1], 1):
        frame.push(point, down=(loads[index > CHORDS // 2] + loads[index >= CHORDS // 2]) / 2 * L / CHORDS)
    frame.system.add_support_hinged(frame.node(points[0]))
    frame.system.add_support_roll(frame.node(points[-1]))
    frame.system.solve()
    return frame, chords, -frame.forces(rod)[1]


@pytest.mark.parametrize("seed", range(12))
def test_forces_agree_with_anastruct(seed):
    rng = random.Random(seed)
    L, g, s, area = rng.choice([18, 24, 30, 36]), rng.randint(15, 50), rng.randint(5, 20), rng.randint(20, 120)
    f, b, h = (round(L / rng.uniform(*ratio), 2) for ratio in ((4, 9), (70, 100), (30, 50)))
    is_circle, hinges = seed % 2, 3 if seed % 3 == 2 else 2
    sizes = {"span": f"{L} м", "rise": f"{f} м", "width": f"{b} м", "height": f"{h} м", "tie_area": f"{area} см²"}
    loads = {"permanent_load": f"{g} кН/м", "snow_load": f"{s} кН/м", "tie_modulus": "180000 МПа"}
    result = example(NAME, **sizes, **loads, axis=["parabola", "circle"][is_circle], hinges=str(hinges), rebar=None)
    moments, scale = [], s * L**2 / 64
    for scheme, thrust, halves in (("full", "H_max", (g + s, g + s)), ("half", "H_2", (g + s, g))):
        frame, chords, H = solved(L, f, b, h, 18e3 * area, is_circle, hinges, halves)
        assert result.value(thrust, "кН") == pytest.approx(H, rel=0.001)
        moments += [frame.forces(chord)[0] for chord in chords]
        for section in range(1, 8):
            # Loads lumped at the nodes blur the edge of the snow.
            lumping = s * L / CHORDS / 4 * (section == 4)
            index, at = section * CHORDS // 8, f"{scheme}.section_{section}"
            sides = zip(frame.forces(chords[index - 1], -1), frame.forces(chords[index]), strict=True)
            M, N, V = (sum(pair) / 2 for pair in sides)
            assert result.value(f"{at}.M", "кН·м") == pytest.approx(M, abs=0.015 * scale)
            assert result.value(f"{at}.N", "кН") == pytest.approx(N, rel=0.002)
            assert result.value(f"{at}.V", "кН") == pytest.approx(V, abs=0.001 * N + lumping)
    assert result.value("M_max", "кН·м") == pytest.approx(max(moments), abs=0.015 * scale)
    assert result.value("M_min", "кН·м") == pytest.approx(min(moments), abs=0.015 * scale)
    assert recalculate(result.markdown)


def test_preliminary_factor_of_the_lectures():
    result = example(NAME, tie_area=None, tie_modulus=None, rebar=None, snow_load="0", divisions="7")
    assert_figures(result, {"H_max": (0.9 * 28 * 900 / 36, "кН"), "M_max": (0.1 * 28 * 900 / 8, "кН·м")})
    assert "розрахунок потрібно повторити" in result.markdown


def test_parabola_with_three_hinges_bends_only_under_half_the_snow():
    result = example(NAME, hinges="3")
    assert_figures(result, {"M_max": (9 * 900 / 64, "кН·м"), "M_min": (-9 * 900 / 64, "кН·м")})
    assert result.value("l_0", "м") == pytest.approx(0.59 * 31.71, rel=0.001)
    assert "кривою тиску" in result.markdown


def test_moments_are_magnified_over_the_arc():
    result = example(NAME, bars="4Ø20")
    l_0, M, N = 0.54 * 31.71, result.value("half.sagging.M", "кН·м"), result.value("half.sagging.N", "кН")
    EI = 0.3 / 2 * 27e6 * 0.35 * 0.75**3 / 12 + 210e6 * 12.57e-4 * 0.325**2
    eta = 1 + math.pi**2 / 8 / (math.pi**2 * EI / l_0**2 / N - 1)
    assert_figures(result, {"half.sagging.M_Ed": (eta * (M + N * l_0 / 400), "кН·м")})
    assert result.verdict == "pass"


def test_weak_arches_fail():
    assert example(NAME, height="400 мм", bars="4Ø16").failed == ["buckling"]
    assert example(NAME, snow_load="20 кН/м", bars="4Ø16").failed == ["strength"]
    assert example(NAME, snow_load="20 кН/м").verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"rise": "12 м"}, "від 1/20 до 1/3"), ({"tie_modulus": None}, "обидві"), ({"bars": "5Ø20"}, "парну кількість")],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_the_two_rows_leave_room_between_them():
    # 210 − 2·69 − 25 = 47 mm between the rows, where 50 are needed.
    result = example("frames/tied-arch", height="210 мм", bar_axis="69 мм", bars="4Ø25")
    assert_figures(result, {"s_cl": (47, "мм")})
    assert "bar_spacing" in result.failed


def test_the_code_makes_the_selection_heavier():
    lighter, selected = example(NAME, bars="4Ø16"), example(NAME)
    assert (lighter.verdict, lighter.code_failed) == ("pass", ["full.support.buckling"])
    assert selected.value("A_s", "мм²") > lighter.value("A_s", "мм²")
    assert selected.code_verdict == "pass"


def test_creep_and_a_given_factor_of_thrust():
    result = example(NAME, tie_area=None, tie_modulus=None, thrust_factor="0,95", creep="1", bars="4Ø25")
    figures = {"H_max": (0.95 * 37 * 25, "кН"), "H_2": (0.95 * 32.5 * 25, "кН"), "R_max": (37 * 15, "кН")}
    assert_figures(result, figures | {"K_c": 0.2})
