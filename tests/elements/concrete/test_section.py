import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.rc_oracle import CONCRETES, STEELS, oracle_section

NAME = "concrete/section"
TEE = {"flange_width": "600 мм", "flange_thickness": "80 мм"}


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def test_single_reinforcement():
    result = example(NAME, moment="150 кН·м", bar_axis="40 мм")
    alpha = 150e6 / (14.5 * 250 * 460**2)
    required = 150e6 / (365 * 460 * (1 + math.sqrt(1 - 2 * alpha)) / 2)
    assert_figures(result, {"alpha_m": alpha, "A_s_req": (required, "мм²")})
    assert required <= result.value("A_s", "мм²") < 1.06 * required
    assert result.verdict == "pass"


@pytest.mark.parametrize(("moment", "flange", "overhangs"), [(310, {}, 0), (480, TEE, 14.5 * 350 * 80)])
def test_compression_steel_takes_what_the_concrete_cannot(moment, flange, overhangs):
    result = example(NAME, moment=f"{moment} кН·м", bar_axis="75 мм", compression_bar_axis="40 мм", **flange)
    x = 425 * 3.1 / (3.1 + 365 / 210)
    web = 0.8 * x * 250 * 14.5
    upper = (moment * 1e6 - web * (425 - 0.4 * x) - overhangs * (425 - 40)) / (365 * (425 - 40))
    lower = (web + overhangs) / 365 + upper
    xi = x / 425
    assert_figures(result, {"alpha_R": 0.8 * xi * (1 - 0.4 * xi), "x_R": (x, "мм")})
    assert flange or result.value("alpha_m") == pytest.approx(moment * 1e6 / (14.5 * 250 * 425**2), rel=0.002)
    assert_figures(result, {"A_s_req_prime": (upper, "мм²"), "A_s_req": (lower, "мм²")})
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_an_over_reinforced_section_is_held_to_the_limit():
    result = example(NAME, bars="6Ø28", bar_axis="75 мм")
    xi = 3.1 / (3.1 + 365 / 210)
    assert_figures(result, {"M_Rd": (0.8 * xi * (1 - 0.4 * xi) * 14.5 * 250 * 425**2, "Н·мм")})
    assert result.failed == ["bending"]


def test_capacity_alone_needs_no_moment():
    result = example(NAME, moment=None, bars="3Ø20", bar_axis="40 мм")
    force = 365 * area(3, 20)
    assert_figures(result, {"M_Rd": (force * (460 - force / (2 * 14.5 * 250)), "Н·мм")})


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", range(40))
def test_capacity_agrees_with_concreteproperties(seed):
    pick = random.Random(seed).choice
    concrete, rebar = pick(list(CONCRETES)), pick(list(STEELS))
    b, h, bars = pick([200, 250, 300]), pick([350, 450, 600]), (pick([2, 4, 6]), pick([14, 18, 22]))
    flange, upper = pick([None, (b + 150, 50), (900, 80)]), pick([None, (2, 12), (3, 20)])
    keys = {"bars": "{}Ø{}".format(*bars), "bar_axis": "55 мм", "width": f"{b} мм", "height": f"{h} мм"}
    layers = [(area(*bars), h - 55)]
    if flange:
        keys |= {"flange_width": f"{flange[0]} мм", "flange_thickness": f"{flange[1]} мм"}
    if upper:
        keys |= {"compression_bars": "{}Ø{}".format(*upper), "compression_bar_axis": "40 мм"}
        layers.append((area(*upper), 40))
    result = example(NAME, moment=None, concrete=concrete, rebar=rebar, **keys)
    f_cd, strain, _ = CONCRETES[concrete]
    oracle = oracle_section(b, h, layers, f_cd, strain, STEELS[rebar], flange).ultimate_bending_capacity()
    ours = result.value("M_Rd", "Н·мм")
    if oracle.d_n / (h - 55) <= strain / (strain + STEELS[rebar] / 210e3):
        assert ours == pytest.approx(oracle.m_x, rel=0.002)
    else:
        assert 0.85 * oracle.m_x < ours <= 1.002 * oracle.m_x
    assert seed % 5 or recalculate(result.markdown)


def test_a_hopeless_section_says_what_to_change():
    result = example(NAME, moment="2000 кН·м")
    assert {"steel_area", "bending"} <= set(result.failed)
    assert "збільшити" in result.markdown


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"moment": None}, "задайте момент"),
        ({"flange_width": "600 мм"}, "обидва ключі"),
        (TEE | {"flange_width": "200 мм"}, "ширшою за ребро"),
        ({"bar_axis": "300 мм"}, "bar_axis"),
        ({"bars": "2Ø13"}, "немає в сортаменті"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_selected_bars_pass_when_typed_back():
    """A second row would lower d, and with it the minimum of steel, which governs here."""
    keys = {"moment": "19 кН·м", "width": "432 мм", "height": "471 мм", "concrete": "C35/45", "rebar": "А500С"}
    bars = example(NAME, **keys).adopted("bars").removesuffix(" А500С")
    assert example(NAME, bars=bars, **keys).verdict == "pass"


def test_an_over_reinforced_section_with_compression_bars():
    keys = {"bars": "6Ø28", "bar_axis": "75 мм", "compression_bars": "2Ø12", "compression_bar_axis": "40 мм"}
    x = 425 * 3.1 / (3.1 + 365 / 210)
    capacity = 0.8 * x * 250 * 14.5 * (425 - 0.4 * x) + 365 * area(2, 12) * 385
    result = example(NAME, **keys)
    assert_figures(result, {"x_u": (x, "мм"), "M_Rd": (capacity, "Н·мм")})
    assert result.check("bending")["utilisation"] == pytest.approx(310e6 / capacity, rel=0.002)


def test_steel_is_at_most_four_percent():
    # 6Ø28 is 3695 мм²: 4,05 % of 250 × 365, and 3,99 % of 250 × 370.
    keys = {"moment": None, "bars": "6Ø28", "bar_axis": "75 мм"}
    assert example(NAME, height="365 мм", **keys).failed == ["maximum_steel"]
    assert example(NAME, height="370 мм", **keys).verdict == "pass"


def test_compression_bars_must_lie_in_the_compression_zone():
    # x_R = 300·3,1/(3,1 + 1,738) = 192 мм
    assert example(NAME, bar_axis="200 мм", compression_bar_axis="195 мм").failed == ["compression_bars"]
