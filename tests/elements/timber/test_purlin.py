import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.timber import (
    assert_both_pass,
    assert_utilisations,
    continuous_beam,
    deflection_ratios,
    millimetres,
    utilisation,
)

PURLIN = "timber/purlin"


def test_the_worked_example():
    """Basics manual, 3.2, with its own weight and its swapped inertias put right."""
    result = example(PURLIN)
    figures = {
        "g_self": (0.0552, "кН/м²"),
        "g_k": (0.3652, "кН/м²"),
        "q_d": (3.748, "кН/м"),
        "M_sup": (4.997, "кН·м"),
        "f_m_d": (20.77, "МПа"),
        "W_req": (240600, "мм³"),
        "h_req": (120.1, "мм"),
        "M_y_d": (4.986, "кН·м"),
        "M_z_d": (0.3324, "кН·м"),
        "sigma_m_y_d": (19.14, "МПа"),
        "sigma_m_z_d": (1.595, "МПа"),
        "f_m_y_d": (21.54, "МПа"),
        "f_m_z_d": (22.52, "МПа"),
        "w_inst_G_y": (0.162, "мм"),
        "w_inst_G_z": (1.555, "мм"),
        "w_inst_G": (1.563, "мм"),
        "w_inst_Q": (7.148, "мм"),
        "w_inst": (8.711, "мм"),
        "w_fin": (10.51, "мм"),
        "X": (840, "мм"),
    }
    assert_figures(result, figures)
    assert [utilisation(result, f"bending-{axis}") for axis in "yz"] == pytest.approx([0.9384, 0.693], rel=0.002)
    assert (result.verdict, result.adopted("section")) == ("pass", "2 × 50 мм × 125 мм, C30")


def test_one_extra_board_is_strong_enough_but_too_flexible():
    result = example(PURLIN, depth="125 мм", end_boards="3")
    assert result.failed == ["end.deflection", "end.deflection-net"]


def test_the_code_asks_for_one_more_board_in_the_end_span():
    # By the code the slope's 0.162 mm grows fourfold: 3·hypot(0.648, 1.555)·2.035/0.3652 = 28.16 mm with two boards.
    given = example(PURLIN, end_boards="4")
    assert (given.verdict, given.code_failed) == ("pass", ["end.deflection"])
    assert given.code_check("end.deflection")["utilisation"] == pytest.approx(28.16 / 2 / 13.33, rel=0.002)
    assert (example(PURLIN).adopted("end.boards"), example(PURLIN).code_verdict) == ("5", "pass")


@pytest.mark.parametrize("spans", [4, *(pytest.param(spans, marks=pytest.mark.sweep) for spans in (5, 8))])
@pytest.mark.parametrize("end_boards", [2, 3, 4, 6])
def test_the_end_span_is_on_the_safe_side_of_a_beam_solver(spans, end_boards):
    result = example(PURLIN, depth="125 мм", end_boards=str(end_boards), slope="0")
    moments, sags = continuous_beam([end_boards / 2, *[1] * (spans - 2), end_boards / 2])
    moment = moments[0] * 3.7475 * 4**2
    sag = sags[0] * (0.3652 + 1.67) * 1.25 * 4000**4 / (12000 * 100 * 125**3 / 12)
    assert 0.998 <= result.value("end.M_y_1", "кН·м") / moment < (1.1 if end_boards < 6 else 1.15)
    assert 1 <= result.value("end.w_inst_1", "мм") / sag < 1.25


def test_by_the_code_each_board_bends_alone_along_the_slope():
    result = example(PURLIN, method="code", depth="125 мм", end_boards="4")
    by_hand = 19.14 / 21.54 + 0.7 * 0.3324e6 / (2 * 125 * 50**2 / 6) / (20.77 * 3**0.2)
    assert utilisation(result, "bending-y") == pytest.approx(by_hand, rel=0.002)
    assert result.failed == ["end.deflection"]
    assert "кожна окремо" in example(PURLIN).markdown


def test_a_deep_solid_purlin_carries_its_real_weight():
    result = example(PURLIN, span="6 м", boards="1", board_thickness="100 мм", depth="225 мм")
    assert_figures(result, {"g_self": (0.1 * 0.225 * 4.6 / 1.25, "кН/м²")})
    assert "косим прирубом" in result.markdown
    assert recalculate(result.markdown)


def test_permanent_load_alone_may_govern():
    result = example(PURLIN, permanent_load="2.5 кПа", snow_load="0.5 кПа", depth="150 мм", slope="0")
    assert_figures(result, {"M_y_d": (1.35 * 2.5552 * 1.25 * 16 / 12, "кН·м"), "f_m_d": (0.6 * 30 / 1.3, "МПа")})


def test_the_end_span_has_no_fewer_boards():
    assert "end_boards" in errors(example_data(PURLIN, end_boards="1"))


def test_left_to_select_it_adds_one_board_and_satisfies_the_code():
    result = example(PURLIN, depth=None, board_thickness=None)
    assert (result.verdict, result.adopted("end.boards")) == ("pass", "3")
    fixed = {"board_thickness": f"{result.value('t', 'мм'):g} мм", "depth": f"{result.value('h', 'мм'):g} мм"}
    assert example(PURLIN, method="code", end_boards="3", **fixed).verdict == "pass"


@pytest.mark.parametrize("method", ["manual", "code"])
def test_an_overloaded_purlin_fails_every_check_by_hand(method):
    keys = {"span": "4.5 м", "slope": "0.4", "permanent_load": "1.5 кПа", "snow_load": "9 кПа", "boards": "3"}
    keys |= {"board_thickness": "40 мм", "end_boards": "4", "gamma_G": "1.2", "gamma_Q": "1.4", "psi_2": "0.3"}
    result = example(PURLIN, method=method, service_class="3", **keys)
    l, h, t, alpha = 4500, 125, 40, math.atan(0.4)
    g, s = 1.25 * 1.5 + 0.12 * 0.15 * 4.6, 1.25 * 9
    q, f = 1.2 * g + 1.4 * s, 0.7 * 30 / 1.3
    side = t if method == "code" else 3 * t
    about_y = q * math.cos(alpha) / (120 * h**2 / 6) / (f * 1.2**0.2)
    about_z = q * math.sin(alpha) / (h * 120 * side / 6) / (f * min(1.3, (150 / side) ** 0.2))
    sag = l**4 / (384 * 12000) * math.hypot(math.cos(alpha) / (10 * h**3), math.sin(alpha) / (10 * h * side**2))
    expected = {"shear": 1.5 * 0.607 * q * math.cos(alpha) * l / (0.67 * 120 * h) / (0.7 * 4 / 1.3)}
    for prefix, moment, more in (("", l**2 / 12, 1), ("end.", 0.107 * l**2 * 3 / 4, 3 * 3 / 4)):
        expected[f"{prefix}bending-y"] = moment * (about_y + 0.7 * about_z)
        expected[f"{prefix}bending-z"] = moment * (0.7 * about_y + about_z)
        expected |= deflection_ratios(more * g * sag, more * s * sag, 0.3, 2, l, prefix=prefix)
    assert_utilisations(result, expected)
    assert_figures(result, {"M_span": (q * l**2 / 24, "Н·мм"), "g_d": (1.2 * g, "кН/м")})
    assert len(result.failed) == 11


@pytest.mark.sweep
def test_a_selected_purlin_passes_by_both_methods():
    def choices(result):
        return millimetres(result, board_thickness="t", depth="h") | {"end_boards": result.adopted("end.boards")}

    pick = random.Random(2)
    for _ in range(14):
        keys = {
            "span": f"{pick.randrange(6, 13) / 2} м",
            "spacing": f"{pick.randrange(8, 16) / 10} м",
            "slope": pick.choice(["1/20", "1/15", "1/10"]),
            "snow_load": f"{pick.randrange(8, 19) / 10} кПа",
            "timber": pick.choice(["C24", "C30"]),
        }
        assert_both_pass(PURLIN, keys | {"board_thickness": None, "depth": None}, choices)
