import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/two-branch-column"
L_0, C, S = 1.5 * 9.85, 1.05, 1.97
I_RED = (4 / C**2 + 12 / (5 * 1.5 * 0.25) ** 2) ** -0.5


def forces(*rows):
    return [{"moment": f"{M} кН·м", "compression": f"{N} кН", "shear": f"{V} кН"} for M, N, V in rows]


def magnifier(EI, N):
    return 1 + math.pi**2 / 8 / (math.pi**2 * EI / L_0**2 / N - 1)


def test_example_by_hand():
    result = example(NAME, bars="4Ø16")
    EI = (0.3 / 2 * 23e6 * 0.125 + 210e6 * 8.042e-4) * C**2 / 2
    first, second = 480 * magnifier(EI, 1650) / C, 430 * magnifier(EI, 780) / C
    figures = {
        "i_red": (I_RED, "м"),
        "lambda_red": L_0 / I_RED,
        "lambda": L_0 / I_RED,
        "combination_1.N_b1": (825 + first, "кН"),
        "combination_1.N_b2": (825 - first, "кН"),
        "combination_1.M_b": (52 * S / 4, "кН·м"),
        "combination_2.M_b": (58 * S / 2, "кН·м"),
        "N_t": (second - 390, "кН"),
        "N_t_Rd": (36.5 * 8.042, "кН"),
        "strut.M_str": (58 * S, "кН·м"),
        "strut.V_str": (58 * S / C, "кН"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass"


def test_capacity_of_the_governing_branch_balances():
    # Н and мм: the near bars yield, and the far ones follow the strain at x.
    result = example(NAME, bars="4Ø16")
    x, e = result.value("x", "мм"), result.value("e", "мм")
    concrete, near, far = 14.5 * 500 * 0.8 * x, 365 * 402.1, 210e3 * 0.0031 * (1 - 200 / x) * 402.1
    assert result.value("N_Rd", "Н") == pytest.approx(concrete + near + far, rel=0.002)
    assert concrete * (125 - 0.4 * x) + (near - far) * 75 == pytest.approx((concrete + near + far) * e, rel=0.003)


def test_code_takes_a_softer_column():
    k_2 = 1650 / (0.25 * 14500) * (L_0 / I_RED) / 170
    EI = (math.sqrt(18.5 / 20) * k_2 / 3 * 23e6 * 0.25 + 210e6 * 2 * 19.63e-4) * I_RED**2
    expected = 825 + (480 + 1650 * L_0 / 400) * magnifier(EI, 1650) / C
    assert_figures(example(NAME, method="code", bars="4Ø25"), {"combination_1.N_b1": (expected, "кН")})
    assert "strength" in example(NAME, bars="4Ø16").code_failed
    assert example(NAME, method="code", bars=example(NAME).adopted("bars")).verdict == "pass"


@pytest.mark.parametrize(
    ("row", "changes", "check"),
    [
        ((700, 500, 10), {}, "tension"),
        ((600, 2600, 40), {}, "strength"),
        ((500, 700, 110), {"panels": "12"}, "branch_shear"),
        ((10, 2900, 5), {"lateral_length_factor": "1"}, "across.strength"),
        ((10, 19000, 5), {}, "buckling"),
    ],
)
def test_each_way_to_fail(row, changes, check):
    assert check in example(NAME, combinations=forces(row), bars="4Ø16", **changes).failed


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(6))
def test_selected_bars_pass_when_fixed(seed):
    rng = random.Random(seed)
    rows = forces(*((rng.randint(-700, 700), rng.randint(400, 2500), rng.randint(-60, 60)) for _ in range(2)))
    changes = {"combinations": rows, "width": rng.choice(["500 мм", "600 мм"]), "method": ["manual", "code"][seed % 2]}
    result = example(NAME, **changes)
    fixed = example(NAME, **changes, bars=result.adopted("bars"))
    assert fixed.failed == result.failed
    assert seed > 3 or recalculate(result.markdown)


def test_the_strut_takes_the_doubled_moment_where_only_the_code_finds_tension():
    given = {"combinations": forces((450, 1000, 50)), "bars": "4Ø20"}
    by_manual, by_code = example(NAME, **given), example(NAME, **given, method="code")
    assert by_code.value("combination_1.N_b2", "кН") < 0 < by_manual.value("combination_1.N_b2", "кН")
    assert_figures(by_manual, {"strut.M_str": (25 * S, "кН·м")})
    assert_figures(by_code, {"strut.M_str": (50 * S, "кН·м")})
    assert by_manual.adopted("strut.bars") == by_code.adopted("strut.bars")

    # 3Ø14 is 462 мм², at d = 370 мм.
    light = example(NAME, **given, strut_bars="3Ø14")
    block = 370 - math.sqrt(370**2 - 2 * 50e6 * S / (14.5 * 500))
    assert light.verdict == "pass"
    assert light.code_check("strut.bending")["utilisation"] == pytest.approx(
        14.5 * 500 * block / 365 / 461.8, rel=0.003
    )


@pytest.mark.parametrize("moment", [460, 468, 470, 472, 480])
def test_a_branch_that_is_barely_compressed_works_in_bending(moment):
    # 2Ø16 on a lever arm of 15 to 20 cm carry 22 to 30 kN·m, and the branch has V·s/4.
    def fails(V):
        result = example(NAME, combinations=forces((moment, 1000, V)), bars="4Ø16", strut_bars="4Ø25")
        assert recalculate(result.markdown)
        return "strength" in result.failed

    assert not fails(40) and fails(90)


def test_axial_force_alone():
    result = example(NAME, combinations=forces((0, 1000, 0)))
    assert result.verdict == "pass" and result.value("combination_1.N_b2", "кН") == 500


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"branch_depth": "700 мм"}, "не вміщуються"),
        ({"bars": "4Ø12"}, "від Ø16"),
        ({"moment_shape": "80"}, "не більшим за 12"),
        ({"combinations": []}, "від 1 до 24"),
    ],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, **changes))


def test_the_two_rows_of_a_branch_leave_room_between_them():
    # 200 − 2·65 − 25 = 45 mm between the rows, where 50 are needed.
    result = example(NAME, branch_depth="200 мм", bar_axis="65 мм", bars="6Ø25")
    assert_figures(result, {"s_cl": (45, "мм")})
    assert "bar_spacing" in result.failed


def test_every_factor():
    factors = {"creep": "1", "moment_shape": "10", "length_factor": "1,2", "lateral_length_factor": "0,7"}
    result = example(NAME, **factors, bars="4Ø20", combinations=forces((300, 1200, 40)))
    l_0, EI = 1.2 * 9.85, (0.2 * 23e6 * 0.125 + 210e6 * 12.57e-4) * C**2 / 2
    eta = 1 + math.pi**2 / 10 / (math.pi**2 * EI / l_0**2 / 1200 - 1)
    figures = {
        "lambda_c": 2 * l_0 / C,
        "lambda_b": S * math.sqrt(12) / 0.25,
        "combination_1.eta": eta,
        "N_b_max": (600 + 300 * eta / C, "кН"),
        "combination_1.V_b": (20, "кН"),
        "sigma_cp": ((600 - 300 * eta / C) / 0.125, "кПа"),
        "across.l_0_y": (0.7 * 9.85, "м"),
    }
    assert_figures(result, figures)


def test_shear_of_a_branch():
    # The other branch is in tension, so this one takes it all; its stress counts up to 0,2·14,5 МПа. k = 2.
    result = example(NAME, combinations=forces((500, 700, 110)), bars="4Ø16", panels="12")
    strength = (0.1385 * 2 * (100 * 402.1 / 1e5 * 18.5) ** (1 / 3) + 0.15 * 2.9) * 500 * 200
    assert_figures(result, {"sigma_cp": (2.9, "МПа"), "V_Rd_b": (strength, "Н")})
    assert result.check("branch_shear")["utilisation"] == pytest.approx(110e3 / strength, rel=0.003)


def test_tension_of_a_branch():
    EI = (0.3 / 2 * 23e6 * 0.125 + 210e6 * 8.042e-4) * C**2 / 2
    used = (600 * magnifier(EI, 500) / C - 250) / (36.5 * 8.042)
    check = example(NAME, combinations=forces((600, 500, 10)), bars="4Ø16").check("tension")
    assert (check["holds"], check["utilisation"]) == (False, pytest.approx(used, rel=0.003))
