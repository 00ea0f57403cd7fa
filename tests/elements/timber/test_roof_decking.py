import math
import random

import pytest

from calcdoc.structures.timber.catalogue import find_timber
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

DECK = "timber/roof-decking"


def test_the_worked_example_fails_on_deflection():
    """Basics manual, 3.1, with its moment of inertia and the worker's load put right."""
    result = example(DECK)
    figures = {
        "g_k": (0.31, "кН/м²"),
        "q_d": (2.923, "кН/м"),
        "M_d": (0.571, "кН·м"),
        "f_m_d": (16.62, "МПа"),
        "W_req": (34370, "мм³"),
        "h_req": (14.36, "мм"),
        "k_h": 1.3,
        "f_m_y_d": (21.6, "МПа"),
        "I": (571600, "мм⁴"),
        "w_inst_G": (0.6677, "мм"),
        "w_inst_Q": (3.597, "мм"),
        "w_inst": (4.265, "мм"),
        "w_fin": (5.744, "мм"),
        "w_net_fin": (5.744, "мм"),
        "P_d": (1.197, "кН"),
        "g_2": (0.02394, "кН/м"),
        "M_P": (0.3124, "кН·м"),
        "f_m_d_P": (20.31, "МПа"),
        "W_2": (18.05, "см³"),
        "sigma_m_P": (17.31, "МПа"),
    }
    assert_figures(result, figures)
    assert result.failed == ["deflection", "deflection-net"]


def test_selects_22_mm_and_weighs_it():
    result = example(DECK, thickness=None, self_weight=None)
    assert result.verdict == "pass"
    assert_figures(result, {"h": (22, "мм"), "g_k": (0.21 + 0.022 * 4.2, "кН/м²")})


def test_the_code_method_agrees_with_a_beam_solver():
    result = example(DECK, method="code")
    (moment,), (sag, _) = continuous_beam([1, 1], pieces=20)
    figures = {
        "M_d": (moment * 2.9235 * 1.25**2, "кН·м"),
        "w_inst": (sag * 1.98 * 1250**4 / (11000 * 571583), "мм"),
        "w_fin": (sag * (1.98 + 0.6 * 0.31) * 1250**4 / (11000 * 571583), "мм"),
        "P_d": (1.5 * 0.9978, "кН"),
    }
    assert_figures(result, figures, 0.004)
    assert result.verdict == "pass"
    assert recalculate(result.markdown)


def test_a_heavy_roof_is_checked_under_its_weight_alone():
    result = example(
        DECK, layers=[{"name": "Ґрунт", "thickness": "200 мм", "unit_weight": "15 кН/м³"}], snow_load="0.8 кПа"
    )
    assert_figures(result, {"M_d": (1.35 * 3.1 * 1.25**2 / 8, "кН·м"), "f_m_d": (0.6 * 24 / 1.3, "МПа")})


def test_service_class_and_given_limits():
    result = example(DECK, service_class="3", deflection_limit="1/200", psi_2="0")
    assert_figures(result, {"f_m_d": (0.7 * 24 / 1.3, "МПа"), "w_fin": (4.265 + 2 * 0.6677, "мм")})
    assert utilisation(result, "deflection") == pytest.approx(4.265 / 6.25, rel=0.002)


@pytest.mark.parametrize(
    ("typed", "name"), [("Gl30c", "GL30c"), ("gl 24 h", "GL24h"), ("GL28с", "GL28c"), ("с24", "C24")]
)
def test_classes_read_as_people_type_them(typed, name):
    assert find_timber(typed).name == name


def test_cells_that_the_manual_misprints():
    assert find_timber("GL30c").E_mean.to("ГПа") == 13
    assert (find_timber("GL32h").E_mean.to("ГПа"), find_timber("GL32h").f_c0.to("МПа")) == (14.2, 32)
    assert find_timber("C30").rho_mean.to("кг/м³") == 460


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"city": None}, "задайте місто"),
        ({"timber": "C25"}, "невідомий клас міцності"),
        ({"slope": "1"}, "slope"),
        ({"layers": [{"name": "Вата", "density": "60 кг/м³"}]}, "додайте товщину"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(DECK, **changes))


@pytest.mark.parametrize("method", ["manual", "code"])
def test_overloaded_boards_fail_every_check_by_hand(method):
    keys = {"span": "1.1 м", "slope": "0.5", "snow_load": "45 кПа", "point_load": "1.8 кН", "board_width": "125 мм"}
    result = example(DECK, method=method, gamma_G="1.2", gamma_Q="1.4", service_class="2", load_duration="long", **keys)
    l, h, q, by_code = 1100, 19, 1.2 * 0.31 + 1.4 * 45, method == "code"
    sag = (2.08 if by_code else 2.13) * l**4 / (384 * 11000 * 1000 * h**3 / 12)
    force = (1.4 if by_code else 1.2) * 1800 * math.cos(math.atan(0.5))
    weight = (1.2 if by_code else 1) * 250 * h * 4.2e-6
    under_worker = 0.07 * weight * l**2 + 0.207 * force * l
    expected = {
        "bending": q * l**2 / 8 / (1000 * h**2 / 6) / (1.3 * 0.7 * 24 / 1.3),
        "shear": 1.5 * 0.625 * q * l / (0.67 * 1000 * h) / (0.7 * 4 / 1.3),
        "worker": under_worker / (250 * h**2 / 6) / ((1.3 if by_code else 1) * 1.1 * 24 / 1.3),
    }
    assert_utilisations(result, expected | deflection_ratios(0.31 * sag, 45 * sag, 0 if by_code else 0.5, 0.8, l))
    assert_figures(result, {"g_2": (weight, "кН/м"), "g_d": (1.2 * 0.31, "кН/м")})
    assert_figures(result, {"M_P": (under_worker, "Н·мм")}, 0.0006)
    assert len(result.failed) == 6


def test_a_heavy_worker_passes_by_the_manual_alone():
    # With γQ = 1.6 the code's force is 1.6/1.2 of the manual's, and k_h = 1.3 does not make up for that.
    keys = {"span": "1 м", "point_load": "1.45 кН", "gamma_Q": "1.6"}
    result = example(DECK, **keys)
    by_code = (0.207 * 1.6 * 1450 * 0.9978 * 1000 + 0.07 * 1.35 * 0.02394e6) / 18050 / (1.3 * 1.1 * 24 / 1.3)
    assert (result.verdict, result.code_failed) == ("pass", ["worker"])
    assert result.code_check("worker")["utilisation"] == pytest.approx(by_code, rel=0.002)
    assert example(DECK, thickness=None, **keys).value("h", "мм") == 22


@pytest.mark.sweep
def test_selected_boards_pass_by_both_methods():
    pick = random.Random(1)
    for _ in range(20):
        keys = {
            "span": f"{pick.randrange(6, 19) / 10} м",
            "snow_load": f"{pick.randrange(8, 19) / 10} кПа",
            "timber": pick.choice(["C16", "C24", "C30"]),
            "service_class": pick.choice("123"),
        }
        assert_both_pass(
            DECK, keys | {"thickness": None, "self_weight": None}, lambda it: millimetres(it, thickness="h")
        )
