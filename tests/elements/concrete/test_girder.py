import math
import random
from itertools import product

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

CIVIL, INDUSTRIAL = "concrete/girder-civil", "concrete/girder-industrial"
STEEL_KEYS = "bars bar_axis support_bars support_bar_axis links link_spacing middle_link_spacing support_links"
OPEN = dict.fromkeys([*STEEL_KEYS.split(), "support_link_spacing", "tolerance"])
ALL_OPEN = OPEN | {"height": None, "width": None}


def test_the_civil_example():
    """Basics manual, 1.2.4–1.2.6, with f_ywd from its own table and its sum put right."""
    result = example(CIVIL)
    figures = {
        "l_0": (6.35, "м"),
        "l_r": (6320, "мм"),
        "g_l": (33.57, "кН/м"),
        "q_l": (58.77, "кН/м"),
        "M_1": (210.9, "кН·м"),
        "M_B": (254.2, "кН·м"),
        "V_A": (157.3, "кН"),
        "V_B": (226.6, "кН"),
        "M_span": (189.8, "кН·м"),
        "M_sup": (156.7, "кН·м"),
        "span.alpha_m": 0.1731,
        "span.A_s_req": (10.46, "см²"),
        "support.d_B": (41, "см"),
        "support.alpha_m": 0.2571,
        "support.A_s_req": (12.34, "см²"),
        "shear_B.V_Rd_c": (67.79, "кН"),
        "shear_B.V_Rd_c2": (34.15, "кН"),
        "shear_B.V_Rd_s": (165.2, "кН"),
        "shear_B.V_Rd_max": (276.8, "кН"),
        "shear_B.V_Rd": (233.0, "кН"),
    }
    assert_figures(result, figures, 0.001)
    assert result.verdict == "pass"
    assert [result.adopted(id) for id in ("bars", "support_bars")] == ["2Ø20 + 2Ø18 А400С", "2Ø28 А400С"]
    assert result.adopted("middle_links") == "2Ø8 А400С з кроком 400 мм"


def test_the_civil_example_needs_its_tolerance():
    assert example(CIVIL, tolerance=None, support_bars="2Ø28").failed == ["support.bending"]


def test_the_civil_example_says_where_the_code_differs():
    # R = 58,77·6,35/2 − 190,7/6,35 = 156,6 and R²/2q = 208,6; at the face 33,57·6,2²/2 − 77,26·6,2 = 166,2.
    result = example(CIVIL)
    assert_figures(result, {"M_span_eq": (208.6, "кН·м"), "M_sup_eq": (166.2, "кН·м")})
    for words in ("прольотної арматури недостатньо", "опорної арматури недостатньо", "Норми його не допускають"):
        assert words in result.markdown
    by_code = example(CIVIL, method="code", bars="2Ø20 + 2Ø18", support_bars="2Ø28", support_moment_factor="0,75")
    assert {"span.bending", "support.bending", "support.redistribution", "shear_B.shear"} <= set(by_code.failed)


def test_the_industrial_example_fails_in_shear():
    """Basics manual, 1.3.4–1.3.6, which skips this check."""
    result = example(INDUSTRIAL)
    figures = {
        "l_r": (6250, "мм"),
        "g_l": (27.17, "кН/м"),
        "M_1": (322.2, "кН·м"),
        "M_B": (381.3, "кН·м"),
        "V_A": (233.6, "кН"),
        "V_B": (329.2, "кН"),
        "M_span": (290.0, "кН·м"),
        "M_sup": (220.1, "кН·м"),
        "span.A_s_req": (15.52, "см²"),
        "span.A_s": (17.42, "см²"),
        "support.A_s_req": (10.86, "см²"),
        "shear_B.V_Rd_c": (81.81, "кН"),
        "shear_B.V_Rd_s": (196.6, "кН"),
        "shear_B.V_Rd_max": (411.8, "кН"),
        "shear_B.V_Rd": (278.4, "кН"),
    }
    assert_figures(result, figures, 0.001)
    assert result.failed == ["shear_B.shear", "shear_middle.shear"]


def test_left_open_the_industrial_girder_comes_out_as_in_the_manual():
    result = example(INDUSTRIAL, **ALL_OPEN)
    chosen = [result.adopted(id) for id in ("section", "bars", "support_bars", "support_links")]
    # The sum of the manual needs links at 158 мм or closer.
    assert chosen == ["250 мм × 650 мм", "2Ø25 + 2Ø22 А400С", "2Ø28 А400С", "2Ø8 А400С з кроком 150 мм"]
    assert result.verdict == "pass"


def resisted(A_s, d, b=250, f_yd=365, f_cd=14.5):
    """In кН·м, from мм and МПа."""
    return A_s * f_yd * (d - A_s * f_yd / (2 * f_cd * b)) / 1e6


def test_curtailment_by_hand():
    result, q, M_0, M_t = example(CIVIL), 58.77, resisted(628.3, 570), resisted(226.2, 570, f_yd=225)
    x_1, x_2 = sorted(np.roots([q / 2, -math.sqrt(2 * q * 189.8), M_0]))
    V, q_sw = q * (x_2 - x_1) / 2, 0.285 * 100.5
    w_1, w_2 = V / (2 * q_sw / 200) + 90, V / (2 * q_sw / 400) + 90
    x_3 = max(np.roots([33.57 / 2, -(33.57 * 6.35 / 2 - 186.2 / 6.35), -M_t]))
    starts = []
    for load, at_B in ((q, 190.7), (33.57, 186.2)):
        R = load * 6.35 / 2 - at_B / 6.35
        x = max(np.roots([load / 2, -R, -M_t]))
        starts.append(1000 * x - (load * x - R) / (2 * q_sw / 400) - 5 * 28)
    figures = {
        "lowest.M_Rd_0": (M_0, "кН·м"),
        "cut.x_1": (x_1, "м"),
        "cut.x_2": (x_2, "м"),
        "cut.l_2_min": (1000 * (x_2 - x_1) + w_1 + w_2, "мм"),
        "cut_support.x_3": (x_3, "м"),
        "cut_support.l_B_min": (6170 - min(starts), "мм"),
    }
    assert_figures(result, figures)


def test_the_industrial_example_cuts_its_thicker_bars():
    """Basics manual, 1.3.7: 2Ø22 run the whole length. The rows are 49 мм apart, with their centroid at 60 мм."""
    result, d_0 = example(INDUSTRIAL), 650 - math.floor(60 - 49 * 981.7 / 1742)
    assert_figures(result, {"A_s_0": (7.603, "см²"), "lowest.M_Rd_0": (resisted(760.3, d_0), "кН·м")})
    assert "другого ряду (2Ø25)" in result.markdown


def test_a_light_live_load_has_the_greater_factor():
    assert_figures(example(CIVIL, live_load="1,5 кН/м²"), {"v_l": (1.3 * 1.5 * 6, "кН/м")})


def test_the_height_starts_from_the_trial_one():
    assert example(CIVIL, **OPEN, height=None, trial_height="700 мм").value("h", "мм") == 700


def test_the_code_anchors_curtailed_bars():
    result = example(INDUSTRIAL, method="code", curtailed_bars="thinner", support_bars="2Ø36", support_bar_axis="55 мм")
    figures = {
        "cut.w": (1.125 * 590 + 22 * 365 / (4 * 2.25), "мм"),
        "cut_support.w": (1.125 * 595 + 36 * 365 / (4 * 2.25 * 0.7 * 0.96), "мм"),
    }
    assert_figures(result, figures)


def test_the_schedule_by_hand():
    main = 6.1 * (2.466 + 0.888) + 4.15 * 1.998 + 24 * 0.58 * 0.395
    support, ledges = 2 * (4.834 + 1.998) + 9 * 0.43 * 0.617, (32 * 1.54 + 4 * 6.1) * 0.222
    assert_figures(example(CIVIL), {"m_s": (2 * main + 2 * support + ledges, "кг")})


@pytest.mark.parametrize(
    ("spans", "handbook"),
    [
        (2, (0.070, 0.096, 0.125, 0.125, 0.375, 0.438, 0.625)),
        (4, (0.077, 0.100, 0.107, 0.121, 0.393, 0.446, 0.621)),
        (5, (0.078, 0.100, 0.105, 0.120, 0.395, 0.447, 0.620)),
    ],
)
def test_coefficients_for_other_numbers_of_spans(spans, handbook):
    ids = ("alpha_g", "alpha_1", "beta_g", "beta_2", "k_A_g", "k_A_1", "k_B_2")
    assert_figures(example(CIVIL, spans=str(spans)), dict(zip(ids, handbook, strict=True)), 1e-9)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bars": "2Ø32"}, "розміщено в один ряд, тому її не обриваємо"),
        ({"bars": "2Ø32 + 2Ø12"}, "Нижній ряд сам сприймає прольотний момент"),
        ({"bars": "6Ø16", "support_bars": "3Ø25"}, "Кр1 (3 шт.)"),
        ({"support_bars": "4Ø22"}, "4Ø22 А400С у два ряди"),
        ({"height": None, "span": "3 м"}, "вміщуються полиці та переріз на опорі"),
        ({"notch": "0"}, "стикуємо з монтажними"),
        ({"top_bars": "2Ø16 А500С"}, "монтажні стержні 2Ø16 А500С"),
        ({"height": None, "live_load": "8 кН/м²"}, "висоту збільшуємо"),
        ({"height": None, "live_load": "25 кН/м²", "permanent_load": "2 кН/м²", "spans": "2"}, "заанкерувати в стіні"),
        ({"live_load": "0", "permanent_load": "2 кН/м²", "spacing": "3 м"}, "призначаємо конструктивно"),
    ],
)
def test_other_arrangements(changes, words):
    result = example(CIVIL, **OPEN | changes)
    assert result.verdict == "pass" and words in result.markdown and recalculate(result.markdown)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"bars": "4Ø16"}, "span.bending"),
        ({"live_load": "10 кН/м²"}, "support.compression_zone"),
        ({"links": "2Ø6", "link_spacing": "400 мм"}, "shear_A.shear"),
        ({"support_links": "2Ø6"}, "shear_B.welding"),
        ({"middle_link_spacing": "450 мм", "links": "2Ø10"}, "shear_middle.link_spacing"),
        ({"cages": "4", "bars": "4Ø36"}, "span.bar_spacing"),
    ],
)
def test_what_is_given_is_checked(changes, failed):
    result = example(CIVIL, **OPEN | changes)
    assert failed in result.failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": "3Ø25"}, "links: стержні 2Ø8 не можна порівну розподілити"),
        ({"bars": "2Ø20 + 1Ø18"}, "bars: стержні 2Ø20 + 1Ø18 не можна порівну розподілити"),
        ({"rebar": "А240С"}, "rebar: ригель армують стержнями періодичного профілю"),
        ({"notch": "400 мм"}, "notch: висота перерізу на опорі"),
        ({"height": "250 мм"}, "height: полиці"),
        ({"support_moment_factor": "0,5"}, "не більше ніж на 30 %"),
        ({"support_bar_axis": "300 мм"}, "support_bar_axis: робочі стержні мають лежати"),
    ],
)
def test_impossible_girders_are_refused(changes, message):
    assert message in errors(example_data(CIVIL, **changes))


def elastic_support_moment(loads, span):
    """At B, from the equations of three moments."""
    size = len(loads) - 1
    matrix = 4 * np.eye(size) + np.eye(size, k=1) + np.eye(size, k=-1)
    return np.linalg.solve(matrix, (np.array(loads[:-1]) + loads[1:]) * span**2 / 4)[0]


@pytest.mark.parametrize("seed", range(16))
def test_by_the_code_the_steel_covers_every_pattern_at_every_section(seed):
    rng = random.Random(seed)
    keys = {
        "building": rng.choice(["civil", "industrial"]),
        "span": f"{rng.randrange(54, 79, 2) / 10} м",
        "spans": str(spans := rng.randint(2, 5)),
        "live_load": f"{rng.randrange(2, 10)} кН/м²",
    }
    result = example(CIVIL, **ALL_OPEN | keys, method="code")
    assert result.verdict == "pass"
    g, v, span = result.value("g_l", "кН/м"), result.value("v_l", "кН/м"), result.value("l_0", "м")
    face = span - result.value("h_c", "м") / 2
    b, x = result.value("b", "мм"), np.linspace(0, face, 200)

    def capacity(area, depth, f_yd=365):
        return resisted(result.value(area, "мм²"), result.value(depth, "мм"), b, f_yd)

    between_cuts = (x > result.value("cut.x_1", "м")) & (x < result.value("cut.x_2", "м"))
    sagging = np.where(between_cuts, capacity("span.A_s", "span.d"), capacity("A_s_0", "d_0"))
    nominal = capacity("A_s_t", "d_top", 225 if keys["building"] == "civil" else 365)
    hogging = np.where(x > result.value("cut_support.x_3", "м"), capacity("support.A_s_B", "support.d_B"), nominal)
    # The coefficients have three decimals, which moves a moment by up to 0,0005·q·l².
    slack = 0.0005 * (g + v) * span**2
    for loads in product((g, g + v), repeat=spans):
        at_B = min(elastic_support_moment(loads, span), result.value("M_B_prime", "кН·м"))
        moments = loads[0] * x * (span - x) / 2 - at_B * x / span
        assert (moments <= sagging + slack).all() and (-moments <= hogging + slack).all()
