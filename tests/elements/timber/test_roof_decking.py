import pytest

from calcdoc.structures.timber.catalogue import find_timber
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.timber import continuous_beam, utilisation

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
