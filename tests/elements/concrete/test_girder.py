import math
import random
from itertools import product

import numpy as np
import pytest

from tests.support import precast
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data

CIVIL, INDUSTRIAL = "concrete/girder-civil", "concrete/girder-industrial"
STEEL_KEYS = "bars bar_axis support_bars support_bar_axis links link_spacing middle_link_spacing support_links"
OPEN = dict.fromkeys([*STEEL_KEYS.split(), "support_link_spacing", "support_moment_factor", "tolerance"])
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


def test_the_civil_example_needs_its_tolerance():
    assert example(CIVIL, tolerance=None).failed == ["support.bending"]


def test_the_civil_example_says_where_the_code_differs():
    # R = 58,77·6,35/2 − 190,7/6,35 = 156,6 and R²/2q = 208,6; at the face 33,57·6,2²/2 − 77,26·6,2 = 166,2.
    result = example(CIVIL)
    assert_figures(result, {"M_span_eq": (208.6, "кН·м"), "M_sup_eq": (166.2, "кН·м")})
    in_bending = ["span.bending", "support.bending", "support.cover", "support.redistribution"]
    assert result.code_failed == [*in_bending, "shear_B.shear", "shear_middle.shear"]
    assert example(CIVIL, method="code").failed == result.code_failed
    # With the whole section weighed, V_B = (0,6·34,95 + 0,617·25,2)·6,35 = 231,9 кН on links that carry 165,2.
    assert result.code_check("shear_B.shear")["utilisation"] == pytest.approx(231.9 / 165.2, rel=0.005)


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


def test_left_open_the_industrial_girder_is_heavier_than_the_manuals():
    result = example(INDUSTRIAL, **ALL_OPEN)
    # The whole section adds 2,06 кН/м, so M_B = 389,6 кН·м. At δ = 0,75 pattern 2 leaves 230 кН·м at the face, where
    # ξ > 0,236. At 0,8 the span has (86,84·6,35/2 − 234,0/6,35)²/(2·86,84) = 328,5 кН·м, too much for 2Ø25 + 2Ø22.
    chosen = [result.adopted(id) for id in ("section", "bars", "support_bars", "support_links")]
    assert chosen == ["250 мм × 650 мм", "4Ø25 А400С", "2Ø32 А400С", "2Ø12 А400С з кроком 250 мм"]
    assert resisted(1742, 590) < 328.5 < resisted(1963, 585)
    assert (result.value("delta"), result.verdict, result.code_verdict) == (0.8, "pass", "pass")
    assert "з часткою опорного моменту 0,75, але за нормами" in result.markdown


def test_the_manuals_share_is_kept_where_the_code_allows_it():
    result = example(CIVIL, **OPEN, height="750 мм")
    assert (result.value("delta"), result.code_verdict) == (0.75, "pass")


@pytest.mark.sweep
def test_redistribution_is_worth_one_step_of_height():
    # At 650 мм even δ = 0,95 leaves ξ > 0,39 over the notch; at 700 мм δ = 0,8 leaves 0,27, which it allows.
    result = example(CIVIL, **OPEN, height=None, trial_height="650 мм")
    assert (result.value("h", "мм"), result.value("delta"), result.code_verdict) == (700, 0.8, "pass")
    given = example(CIVIL, **OPEN, height="650 мм")
    assert (given.value("delta"), given.code_verdict) == (1, "pass")


def test_a_given_share_raises_an_open_height():
    # δ = 0,75 needs ξ ≤ 0,236, or α_m ≤ 0,171: d ≥ √(174·10⁶/(0,171·14,5·250)) = 530 мм over a notch of 150 мм.
    result = example(CIVIL, **OPEN | {"height": None, "support_moment_factor": "0,75"})
    assert (result.value("h", "мм"), result.code_verdict) == (750, "pass")


def test_without_redistribution_the_span_keeps_its_moment():
    # R = 58,77·6,35/2 − (0,1·33,57 + 0,05·25,2)·6,35 = 157,3 кН.
    assert_figures(example(CIVIL, support_moment_factor="1", notch="0"), {"M_span": (157.3**2 / 2 / 58.77, "кН·м")})


def test_an_open_width_grows_where_the_height_is_given():
    # Over the notch d ≈ 300 мм and M_sup > 150 кН·м: α_m > 0,57 in the trial web of 200 мм.
    result = example(CIVIL, **OPEN, height="500 мм", width=None, live_load="3 кН/м²", concrete="C25/30")
    assert result.value("b_0", "мм") == 200 < result.value("b", "мм") and result.code_verdict == "pass"


def test_links_at_the_wall_are_thick_enough_for_a_given_spacing_in_the_middle():
    # 2Ø8 at 400 carry 100,5/400·495·285·2,5 = 88,6 кН of 136 by the code, and 2Ø10 carry 138,5.
    result = example(CIVIL, links=None, link_spacing=None)
    assert result.adopted("middle_links") == "2Ø10 А400С з кроком 400 мм"
    assert "shear_middle.shear" not in result.code_failed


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
        "cut.w_1": (w_1, "мм"),
        "cut.w_2": (w_2, "мм"),
        "cut.x_start": (1000 * x_1 - w_1, "мм"),
        "cut.x_end": (1000 * x_2 + w_2, "мм"),
        "cut_support.x_3": (x_3, "м"),
        "cut_support.x_top": (min(starts), "мм"),
    }
    assert_figures(result, figures)


def test_curtailed_bars_end_where_the_code_lets_them():
    result, g, q = example(CIVIL), 34.945, 60.145
    R_1 = q * 6.35 / 2 - (0.1 * g + 0.05 * 25.2) * 6.35
    x_1, x_2 = sorted(1000 * np.roots([q / 2, -R_1, resisted(628.3, 570)]))
    w = 1.125 * 550 + 18 * 365 / (4 * 2.25)
    R_3 = g * 6.35 / 2 - (0.1 * g + 0.05 * 25.2) * 6.35
    x_3 = 1000 * max(np.roots([g / 2, -R_3, -resisted(226.2, 570, f_yd=225)]))
    start = x_3 - 1.125 * 560 - 28 * 365 / (4 * 2.25 * 0.7)
    found = [result.value(id, "мм") for id in ("cut.x_a", "cut.x_b", "cut_support.x_c")]
    assert found == pytest.approx([max(x_1 - w, -140), x_2 + w, start], abs=12)
    assert result.value("cut.l_2", "мм") == math.ceil((found[1] - found[0]) / 50) * 50
    assert result.value("cut_support.l_B", "мм") == math.ceil((6170 - found[2]) / 50) * 50


def test_the_industrial_example_cuts_its_thicker_bars():
    """Basics manual, 1.3.7: 2Ø22 run the whole length. The rows are 49 мм apart, with their centroid at 60 мм."""
    result, d_0 = example(INDUSTRIAL), 650 - math.floor(60 - 49 * 981.7 / 1742)
    assert_figures(result, {"A_s_0": (7.603, "см²"), "lowest.M_Rd_0": (resisted(760.3, d_0), "кН·м")})
    assert "другого ряду (2Ø25)" in result.markdown


def test_a_light_live_load_has_the_greater_factor():
    assert_figures(example(CIVIL, live_load="1,5 кН/м²"), {"v_l": (1.3 * 1.5 * 6, "кН/м")})


def test_the_height_starts_from_the_trial_one():
    assert (
        example(CIVIL, height=None, trial_height="700 мм", **OPEN | {"support_moment_factor": "0,8"}).value("h", "мм")
        == 700
    )


def test_the_code_anchors_curtailed_bars():
    result = example(INDUSTRIAL, method="code", curtailed_bars="thinner", support_bars="2Ø36", support_bar_axis="55 мм")
    figures = {
        "cut.w": (1.125 * 590 + 22 * 365 / (4 * 2.25), "мм"),
        "cut_support.w": (1.125 * 595 + 36 * 365 / (4 * 2.25 * 0.7 * 0.96), "мм"),
    }
    assert_figures(result, figures)


def test_the_schedule_by_hand():
    main = 6.1 * (2.466 + 0.888) + 5.95 * 1.998 + 24 * 0.58 * 0.395
    support, ledges = 3.5 * (4.834 + 1.998) + 15 * 0.43 * 0.617, (32 * 1.54 + 4 * 6.1) * 0.222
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
        ({"height": None, "trial_height": "700 мм"}, "висоту збільшуємо"),
        (
            {"height": "1100 мм", "live_load": "25 кН/м²", "permanent_load": "2 кН/м²", "spans": "2"},
            "в стіні від підняття",
        ),
        ({"live_load": "0", "permanent_load": "2 кН/м²", "spacing": "3 м"}, "призначаємо конструктивно"),
    ],
)
def test_other_arrangements(changes, words):
    result = example(CIVIL, **OPEN | {"support_moment_factor": "0,75"} | changes)
    assert result.verdict == "pass" and words in result.markdown and recalculate(result.markdown)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"bars": "4Ø16"}, "span.bending"),
        ({"live_load": "10 кН/м²"}, "support.compression_zone"),
        ({"links": "2Ø6", "link_spacing": "400 мм"}, "shear_A.shear"),
        ({"support_links": "2Ø6"}, "shear_B.welding"),
        ({"middle_link_spacing": "450 мм", "links": "2Ø10"}, "shear_middle.link_spacing"),
        (
            {"bars": "4Ø36", "support_bars": "4Ø22", "links": "4Ø10", "support_links": "4Ø10", "cages": "4"},
            "span.bar_spacing",
        ),
    ],
)
def test_what_is_given_is_checked(changes, failed):
    assert failed in example(CIVIL, **changes).failed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": "3Ø25", "support_bars": None}, "links: стержні 2Ø8 не можна порівну розподілити"),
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


UNUSUAL = {
    "span": "7 м",
    "spacing": "5 м",
    "wall_offset": "250 мм",
    "bearing": "380 мм",
    "column_width": "450 мм",
    "gap": "40 мм",
    "height": "750 мм",
    "width": "280 мм",
    "permanent_load": "5 кН/м²",
    "live_load": "6 кН/м²",
    "live_load_factor": "1,35",
    "self_weight_factor": "1,25",
    "support_moment_factor": "0,8",
    "curtailed_bars": "thinner",
    "bars": "2Ø25 + 2Ø20",
    "support_bar_axis": "45 мм",
    "support_links": "2Ø10",
}


@pytest.mark.parametrize("method", ["manual", "code"])
def test_every_step_of_a_girder_with_no_usual_figure(method):
    """In кН and м. The ledges are 0,45 high and 0,15 wide, with a chamfer 0,3 high."""
    result, is_code = example(INDUSTRIAL, **UNUSUAL, method=method), method == "code"
    span, h_c = 7 - 0.25 + 0.19, 0.45
    own = 1.25 * 25 * (0.58 * 0.45 - 0.15 * 0.3 + 0.28 * 0.3 * is_code)
    g, v = 25 + own, 1.35 * 6 * 5
    q, M_1, M_B = g + v, (0.08 * g + 0.101 * v) * span**2, 0.8 * (0.1 * g + 0.117 * v) * span**2
    V_A, V_B, M_B3 = (0.4 * g + 0.45 * v) * span, (0.6 * g + 0.617 * v) * span, (0.1 * g + 0.05 * v) * span**2
    R_2, R_3, face = q * span / 2 - M_B / span, g * span / 2 - M_B3 / span, span - h_c / 2
    at_face = max(q * face**2 / 2 - R_2 * face, g * face**2 / 2 - R_3 * face)
    R_1 = q * span / 2 - M_B3 / span if is_code else math.sqrt(2 * q * 0.9 * M_1)
    M_sup = at_face if is_code else M_B - V_B * h_c / 2
    xi = (1 - math.sqrt(1 - 2 * M_sup / (14_500 * 0.28 * 0.705**2))) / 0.8
    M_t = resisted(307.9, 720, 280)
    x_B2, x_B3 = (max(np.roots([load / 2, -R, -M_t])) for load, R in ((q, R_2), (g, R_3)))
    lengths = {"h_l": 0.45, "h_t": 0.3, "l_0": span, "l_r": span + 0.19 - h_c / 2 - 0.04, "l_k": 6.845}
    lengths |= {"cut_support.x_B_2": x_B2, "cut_support.x_B_3": x_B3, "cut_support.x_3": min(x_B2, x_B3)}
    forces = {"V_A": V_A, "V_B": V_B, "R_1": R_1, "R_2": R_2, "R_3": R_3, "shear_middle.V_m": V_B - q * span / 4}
    moments = {"M_1": M_1, "M_B_prime": M_B, "M_B_3": M_B3, "M_span": R_1**2 / (2 * q), "M_sup": M_sup}
    moments |= {"M_sup_eq": at_face, "top.M_Rd_t": M_t, "full.M_Rd": resisted(1610, 690, 280)}
    moments |= {"hogging.M_Rd_B": resisted(1231.5, 705, 280), "M_span_eq": R_2**2 / (2 * q)}
    groups = (lengths, "м"), (forces, "кН"), (moments, "кН·м"), ({"g_r": own, "g_l": g, "v_l": v, "q_l": q}, "кН/м")
    assert_figures(result, {id: (number, unit) for group, unit in groups for id, number in group.items()})
    least = 0.44 + 1.25 * (0.6 + 0.0014 / 0.0031) * xi
    assert_figures(result, {"support.xi": xi, "support.delta_min": least})
    assert result.check("support.redistribution")["utilisation"] == pytest.approx(least / 0.8, rel=0.003)


def test_the_schedule_of_a_girder_with_no_notch():
    # Cages are 6230 мм long and the support bars 3650; 17 + 8 links of 630 мм; the ledges' loop is 2·(700 − 4·15).
    main = 6.23 * (2.984 + 3.853) + 3.65 * 4.834 + 2.58 * 1.208 + 25 * 0.63 * 0.395
    assert_figures(example(INDUSTRIAL), {"m_s": (2 * main + (32 * 1.28 + 4 * 6.23) * 0.222, "кг")})


def elastic_support_moment(loads, span):
    """At B, from the equations of three moments."""
    size = len(loads) - 1
    matrix = 4 * np.eye(size) + np.eye(size, k=1) + np.eye(size, k=-1)
    return np.linalg.solve(matrix, (np.array(loads[:-1]) + loads[1:]) * span**2 / 4)[0]


def adopted_keys(result):
    keys = {"bars": precast.bars(result, "bars"), "support_bars": precast.bars(result, "support_bars")}
    keys["links"], keys["link_spacing"] = precast.links(result, "links")
    keys["support_links"], keys["support_link_spacing"] = precast.links(result, "support_links")
    keys["width"], keys["height"] = result.adopted("section").split(" × ")
    middle = precast.links(result, "middle_links")[1]
    return keys | {"middle_link_spacing": middle, "support_moment_factor": str(result.value("delta"))}


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(8))
def test_what_is_selected_passes_both_and_covers_every_pattern_at_every_section(seed):
    rng = random.Random(seed)
    keys = {
        "building": rng.choice(["civil", "industrial"]),
        "span": f"{rng.randrange(54, 79, 2) / 10} м",
        "spans": str(spans := rng.randint(2, 5)),
        "live_load": f"{rng.randrange(2, 10)} кН/м²",
    }
    taught, result = precast.assert_passes_both(CIVIL, ALL_OPEN | keys, adopted_keys)
    assert taught.value("cut.x_a", "мм") <= result.value("cut.x_start", "мм")
    assert taught.value("cut.x_b", "мм") >= result.value("cut.x_end", "мм")
    assert taught.value("cut_support.x_c", "мм") <= result.value("cut_support.x_top", "мм")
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
