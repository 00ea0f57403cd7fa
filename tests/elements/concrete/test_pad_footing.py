import math

import pytest
from scipy.optimize import minimize_scalar
from structuralcodes.codes import ec2_2004

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

NAME = "concrete/pad-footing"
PRESSURE = 1820e3 / 2700**2
SHAPE = {"steps": "2", "height": "1200 мм"}


def test_base_and_mesh():
    result = example(NAME)
    moment = PRESSURE * 2700 * 1050**2 / 2
    figures = {
        "d_f": (1.7, "м"),
        "A_req": (1820 / 1.15 / (280 - 20 * 1.7), "м²"),
        "B": (2700, "мм"),
        "n": 2,
        "cut_2.M_2": (moment, "Н·мм"),
        "A_s_req": (moment / (0.95 * 365 * 530), "мм²"),
        "one_way.V_Ed": (PRESSURE * 2700 * (1050 - 530), "Н"),
        "A_s_min": (0.0013 * (2700 * 230 + 1800 * 300), "мм²"),
    }
    assert_figures(result, figures)
    assert (result.adopted("bars"), result.verdict) == ("18Ø12 А400С з кроком 150 мм", "pass")


@pytest.mark.parametrize(("scope", "face", "d"), [("cut_1", 1800, 230), ("cut_2", 600, 530)])
def test_punching_on_the_worst_perimeter(scope, face, d):
    steel = 18 * math.pi * 36
    strength = ec2_2004.VRdc(15, d, steel, 2700, 0, 2700 * d, 11.5, gamma_c=1.3) / (2700 * d)

    def utilisation(a):
        force = PRESSURE * (2700**2 - face**2 - 4 * face * a - math.pi * a**2)
        return force / ((4 * face + 2 * math.pi * a) * d) / (strength * 2 * d / a)

    worst = minimize_scalar(lambda a: -utilisation(a), bounds=(1, min(2 * d, (2700 - face) / 2)), method="bounded")
    assert example(NAME).check(f"{scope}.punching")["utilisation"] == pytest.approx(-worst.fun, rel=0.003)


def test_shear_beside_the_pedestal_can_govern():
    """The lowest step and punching hold here; the stepped section, 2191 мм wide on average, does not."""
    result = example(NAME, compression="2000 кН", soil_resistance="300 кПа", steps="2", height="1200 мм", bars="15Ø14")
    width = (2700 * 230 + 1800 * 300) / 530
    strength = ec2_2004.VRdc(15, 530, 15 * math.pi * 49, width, 0, width * 530, 11.5, gamma_c=1.3)
    assert result.check("one_way.shear")["utilisation"] == pytest.approx(2e6 / 2700 * 520 / strength, rel=0.003)
    assert result.failed == ["one_way.shear"]


def test_a_column_punches_only_a_low_pedestal():
    assert "колона його не продавлює" in example(NAME).markdown
    assert example(NAME, height="700 мм", steps="2", depth="1 м").check("column.punching")["holds"]


def test_a_socket_leaves_only_its_bottom_to_resist_punching():
    result = example(NAME, socket="true", column_height="450 мм")
    assert_figures(result, {"b_p": (1200, "мм"), "d_g": (result.value("H_f", "мм") - 500 - 70, "мм")})
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_a_heavy_column_deepens_the_footing():
    result = example(NAME, compression="7000 кН", column_width="650 мм", depth="1 м")
    assert result.value("n") >= 3
    assert result.value("H_f", "мм") % 300 == 0 and result.value("d_f", "м") > 1.4
    assert result.verdict == "pass"


def test_a_light_column_needs_one_short_step():
    result = example(NAME, compression="150 кН")
    assert_figures(result, {"B": (900, "мм"), "n": 1})
    assert "похила тріщина в ньому не утворюється" in result.markdown


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"width": "2400 мм", "steps": "2", "height": "1200 мм", "bars": "16Ø14"}, "soil"),
        ({"steps": "1", "height": "1200 мм", "bars": "27Ø22"}, "cut_1.punching"),
        ({"bars": "14Ø10", "steps": "2", "height": "1200 мм"}, "bending"),
        ({"bars": "90Ø12", "steps": "2", "height": "1200 мм"}, "bar_gap"),
        ({"height": "900 мм", "steps": "2"}, "depth"),
        ({"column_width": "200 мм"}, "bearing"),
        ({"bars": "10Ø18", **SHAPE}, "bar_spacing"),
        ({"bars": "18Ø12", "bar_axis": "51 мм", **SHAPE}, "cover"),
    ],
)
def test_given_sizes_are_checked(changes, check):
    assert check in example(NAME, **changes).failed


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"soil_resistance": "30 кПа"}, "не перевищує ваги"),
        ({"width": "600 мм"}, "не вміщуються уступи"),
        ({"height": "600 мм", "steps": "2"}, "підколонника"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(NAME, **changes))


def punching(N, B, sides, d, steel):
    """The worst utilisation, in Н and мм."""
    strength = ec2_2004.VRdc(15, d, steel, B, 0, B * d, 11.5, gamma_c=1.3) / (B * d)

    def utilisation(a):
        force = N * (1 - (math.prod(sides) + 2 * sum(sides) * a + math.pi * a**2) / B**2)
        return force / ((2 * sum(sides) + 2 * math.pi * a) * d) / (strength * 2 * d / a)

    farthest = min(2 * d, (B - max(sides)) / 2)
    return -minimize_scalar(lambda a: -utilisation(a), bounds=(1, farthest), method="bounded").fun


@pytest.mark.parametrize("share", [0.98, 1.02])
def test_the_limit_of_punching(share):
    steel, sizes = 18 * math.pi * 36, {"width": "2700 мм", "bars": "18Ø12", "soil_resistance": "500 кПа", **SHAPE}
    force = round(share / punching(1e3, 2700, (600, 600), 530, steel))
    check = example(NAME, compression=f"{force} кН", column_width="500 мм", **sizes).check("cut_2.punching")
    assert (check["holds"], check["utilisation"]) == (share < 1, pytest.approx(share, rel=0.003))


def test_a_socket_with_a_thin_bottom():
    keys = {"socket": "true", "column_height": "450 мм", "height": "900 мм", "steps": "2", "depth": "1 м"}
    result = example(NAME, **keys, bars="18Ø12", width="2700 мм")
    d, most = 900 - 500 - 70, 0.4 * 0.6 * (1 - 15 / 250) * 11.5 * 2 * (350 + 450)
    figures = {"b_p_req": (950, "мм"), "F_Rdu": (11.5 * 350 * 1200, "Н"), "V_Rd_max": (most * d, "Н")}
    assert_figures(result, figures)
    expected = punching(1820e3, 2700, (350, 450), d, 18 * math.pi * 36)
    assert result.check("column.punching")["utilisation"] == pytest.approx(expected, rel=0.003)
    assert result.failed == ["column.punching", "crushing"]


def test_the_rest_of_the_example():
    figures = {
        "b_p_req": (1820e3 / (11.5 * 350), "мм"),
        "F_Rdu": (11.5 * 350 * 600, "Н"),
        "B_req": (math.sqrt(1820 / 1.15 / 246), "м"),
        "p_ser": (1820 / 1.15 / 2.7**2 + 34, "кПа"),
        "cut_1.M_1": (PRESSURE * 2700 * 450**2 / 2, "Н·мм"),
        "cut_3.M_3": (PRESSURE * 2700 * 1175**2 / 2, "Н·мм"),
        "d_3": (1130, "мм"),
        "s_0": (2600 / 17, "мм"),
        "c_s": (58, "мм"),
        "V_Rd_max": (0.4 * 0.564 * 11.5 * 2400 * 530, "Н"),
    }
    assert_figures(example(NAME), figures)


def test_the_load_factor_and_the_weight_of_the_fill():
    result = example(NAME, load_factor="1,4", unit_weight="24 кН/м³", width="2400 мм", bars="16Ø14", **SHAPE)
    assert result.check("soil")["utilisation"] == pytest.approx((1300 / 2.4**2 + 24 * 1.7) / 280, rel=0.002)


def test_local_compression_spreads_to_three_sides_of_the_column():
    result = example(NAME, column_width="220 мм", bars="18Ø12", **SHAPE)
    assert_figures(result, {"b_p_req": (660, "мм"), "F_Rdu": (3 * 11.5 * 220**2, "Н")})
    assert "bearing" in result.failed


def test_close_bars_leave_a_gap_of_25_mm():
    # 2600/71 = 36,6 and 2600/70 = 37,1 мм, less the bar's 12.
    close = example(NAME, bars="72Ø12", **SHAPE)
    assert_figures(close, {"s_cl": (24, "мм")})
    assert close.failed == ["bar_gap"]
    assert example(NAME, bars="71Ø12", **SHAPE).verdict == "pass"


def test_a_given_shape_gets_the_steel_that_shear_needs():
    # 15Ø14 resist the bending of this footing, but not its shear.
    result = example(NAME, compression="2000 кН", soil_resistance="300 кПа", **SHAPE)
    assert result.value("A_s_req", "мм²") < 15 * math.pi * 49 < result.value("A_s", "мм²")
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
