import random

import pytest
from scipy.integrate import quad

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.timber import (
    assert_both_pass,
    assert_utilisations,
    deflection_ratios,
    lateral_factor,
    millimetres,
    torsional_stress,
    utilisation,
)

BEAM = "timber/tapered-beam"
FREE = {"support_depth": None, "apex_depth": None}


def test_the_worked_example():
    result = example(BEAM)
    figures = {
        "g_k": (0.6441, "кН/м²"),
        "q_d": (13.5, "кН/м"),
        "M_ap": (379.6, "кН·м"),
        "V_d": (101.2, "кН"),
        "f_m_d": (21.6, "МПа"),
        "f_v_d": (2.52, "МПа"),
        "h_s_req": (529.1, "мм"),
        "h_s": (550, "мм"),
        "h_ap": (1100, "мм"),
        "x": (3.75, "м"),
        "h_x": (0.825, "м"),
        "M_x": (284.7, "кН·м"),
        "sigma_m_x_d": (14.76, "МПа"),
        "k_m_alpha": 0.9207,
        "sigma_m_ap_d": (12.53, "МПа"),
        "k_p": 0.01467,
        "sigma_t_90_d": (0.1624, "МПа"),
        "k_vol": 0.5482,
        "k_crit": 0.8731,
        "w_inst": (47.3, "мм"),
        "w_fin": (55.2, "мм"),
        "sigma_c_90_d_a": (3.308, "МПа"),
        "eta_a": 1.05,
        "tau_d": (2.051, "МПа"),
    }
    assert_figures(result, figures)
    checks = [utilisation(result, id) for id in ("apex-tension", "shear", "bearing")]
    assert checks == pytest.approx([0.5878, 0.8139, 0.9], rel=0.002)
    assert (result.verdict, result.adopted("support")) == ("pass", "завдовжки 150 мм за схемою б")


@pytest.mark.parametrize(("h_s", "h_ap"), [(700, 800), (550, 1100), (400, 1200)])
def test_stress_and_deflection_against_integration(h_s, h_ap):
    result = example(BEAM, support_depth=f"{h_s} мм", apex_depth=f"{h_ap} мм")
    l, b, q = 15000, 170, (0.6441 + 1.67) * 4

    def depth(x):
        return h_s + (h_ap - h_s) * 2 * x / l

    def work(x):
        bending = q * x * (l - x) / 2 * x / 2 / (13000 * b * depth(x) ** 3 / 12)
        return bending + 1.2 * q * (l / 2 - x) / 2 / (650 * b * depth(x))

    assert result.value("w_inst", "мм") == pytest.approx(2 * quad(work, 0, l / 2)[0], rel=0.02)
    peak = max(13.498 * x * (l - x) / 2 * 6 / (b * depth(x) ** 2) for x in range(0, 7501, 10))
    assert result.value("sigma_m_x_d", "МПа") == pytest.approx(peak, rel=0.002)


def test_the_code_method():
    result = example(BEAM, method="code")
    critical = torsional_stress(170, 907.5, 7500 + 2 * 907.5, 10800)
    assert_figures(result, {"tau_d": (2.424, "МПа"), "k_crit": lateral_factor(30, critical)})
    assert result.failed == ["stability-sloping-edge"]
    assert (example(BEAM).verdict, example(BEAM).code_failed) == ("pass", ["stability-sloping-edge"])
    by_hand = 14.76 / (lateral_factor(30, critical) * 0.9207 * 21.6)
    assert example(BEAM).code_check("stability-sloping-edge")["utilisation"] == pytest.approx(by_hand, rel=0.002)
    assert recalculate(result.markdown)


@pytest.mark.parametrize("spacing", [1.25, 3.75, 15])
def test_each_range_of_lateral_buckling(spacing):
    result = example(BEAM, bracing_spacing=f"{spacing} м", width="135 мм")
    assert_figures(result, {"k_crit": lateral_factor(30, 0.78 * 135**2 * 10800 / (907.5 * spacing * 1000))})


def test_selects_the_depths_of_the_worked_example_unless_the_code_rejects_them():
    braced = example(BEAM, bracing_spacing=None, **FREE)
    assert_figures(braced, {"h_s": (550, "мм"), "h_ap": (1100, "мм")})
    free = example(BEAM, **FREE)
    assert_figures(free, {"h_s": (600, "мм"), "h_ap": (1200, "мм")})
    assert example(BEAM, method="code", support_depth="600 мм", apex_depth="1200 мм").verdict == "pass"


def test_bearing_schemes():
    assert example(BEAM, bearing_scheme="a").failed == ["bearing"]
    assert example(BEAM, bearing="175 мм").adopted("support").endswith("схемою а")
    # 101 240 / (170 · 1.75 · 1.8) − 30 = 159 mm
    assert example(BEAM, bearing=None, bearing_scheme="a").value("l_b", "мм") == 175
    assert example(BEAM, bearing="450 мм").value("k_c_90") == 1


def test_camber_lessens_only_the_net_deflection():
    assert_figures(example(BEAM, camber="20 мм"), {"w_fin": (55.2, "мм"), "w_net_fin": (35.2, "мм")})


def test_a_beam_deeper_than_first_assumed_carries_its_real_weight():
    result = example(BEAM, support_depth="1500 мм", apex_depth="2000 мм")
    assert_figures(result, {"g_self": (0.17 * 1.75 * 4.3 / 4, "кН/м²")})


def test_outside_the_method_it_stops_at_a_named_check():
    assert example(BEAM, support_depth="550 мм", apex_depth="2000 мм").failed == ["taper"]
    assert example(BEAM, support_depth="250 мм", apex_depth="1200 мм").failed == ["depth-ratio"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"timber": "С24"}, "потрібен клас клеєної деревини"),
        ({"support_depth": None, "apex_depth": "500 мм"}, "apex_depth"),
        ({"support_depth": "600 мм", "apex_depth": "600 мм"}, "apex_depth"),
        ({"bracing_spacing": "16 м"}, "bracing_spacing"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(BEAM, **changes))


def test_an_overloaded_beam_fails_every_check_by_hand():
    keys = {"snow_load": "6 кПа", "gamma_G": "1.2", "gamma_Q": "1.4", "psi_2": "0.2", "bracing_spacing": None}
    sizes = {"width": "135 мм", "support_depth": "600 мм", "apex_depth": "1700 мм", "bearing_scheme": "a"}
    result = example(BEAM, spacing="8 м", service_class="3", load_duration="medium", **keys, **sizes)
    l, b, h_s, h_ap, rise, k = 15000, 135, 600, 1700, 1100 / 7500, 0.65 / 1.25
    g, s = 0.37 * 8 + 0.135 * 1.5 * 4.3, 48
    q, x = 1.2 * g + 1.4 * s, l * h_s / (2 * h_ap)
    bending = q * x * (l - x) / 2 / (b * (h_s + x * rise) ** 2 / 6) / (30 * k)
    k_alpha = (1 + (30 * rise / (1.5 * 3.5)) ** 2 + (30 * rise**2 / 2.5) ** 2) ** -0.5
    at_apex, volume = q * l**2 / 8 / (b * h_ap**2 / 6), 0.135 * 1.7**2 * (1 - rise / 4)
    k_crit = lateral_factor(30, 0.78 * b**2 * 10800 / ((h_s + 0.65 * 1100) * l / 4))
    ratio, x_v = h_s / h_ap, h_s + 75
    sag = ratio**3 / (0.15 + 0.85 * ratio) * 5 * l**4 / (384 * 13000 * b * h_s**3 / 12)
    sag += 2 / (1 + ratio ** (-2 / 3)) * 1.2 * l**2 / (8 * 650 * b * h_s)
    expected = {
        "bending": bending,
        "sloping-edge": bending / k_alpha,
        "apex-bending": (1 + 1.4 * rise + 5.4 * rise**2) * at_apex / (30 * k),
        "apex-tension": 0.2 * rise * at_apex / (1.4 * (0.01 / volume) ** 0.2 * 0.5 * k),
        "stability": bending / k_crit,
        "stability-sloping-edge": bending / (k_crit * k_alpha),
        "bearing": q * l / 2 / (b * 180) / (1.75 * 2.5 * k),
        "shear": 1.5 * q * (l / 2 - x_v) / (0.67 * b * (h_s + x_v * rise)) / (3.5 * k),
    }
    assert_utilisations(result, expected | deflection_ratios(g * sag, s * sag, 0.2, 2, l))
    figures = {"V_b": (0.135 * 15 * 1.15, "м³"), "V_ap": (volume, "м³"), "g_d": (1.2 * g, "кН/м")}
    assert_figures(result, figures | {"h_ap_0": (1100, "мм"), "h_pad": (600, "мм"), "x_v": (x_v, "мм")})
    assert len(result.failed) == 11


def test_purlins_stand_on_packings_where_the_slopes_differ():
    assert example(BEAM, support_depth="700 мм", apex_depth="800 мм").adopted("packings").endswith("400 мм у гребені")
    assert example(BEAM, apex_depth="1200 мм").adopted("packings").endswith("150 мм над опорами")
    assert "підкладк" not in example(BEAM).markdown


def test_a_fixed_support_depth_leaves_the_apex_to_deepen():
    # The usual 1100 mm fails the code's lateral buckling, as in the worked example.
    result = example(BEAM, apex_depth=None)
    assert (result.verdict, result.code_verdict, result.value("h_ap", "мм") > 1100) == ("pass", "pass", True)


def test_a_short_heavy_beam_follows_the_roof_where_a_doubled_apex_is_too_steep():
    # Shear needs h_s = 650 mm, and 650 mm of rise over 3 m are 12°. The roof gives 650 + 3000/15.
    result = example(BEAM, span="6 м", spacing="6 м", snow_load="4 кПа", bracing_spacing=None, bearing=None, **FREE)
    assert 600 < 1.5 * (1.35 * 0.443 + 1.5 * 4) * 6 * 3000 / (0.67 * 170 * 2.52) < 650
    assert_figures(result, {"h_s": (650, "мм"), "h_ap": (850, "мм")})
    assert (result.verdict, result.code_verdict) == ("pass", "pass")


def test_a_fixed_width_takes_a_long_bearing_without_the_raised_strength():
    keys = {"width": "135 мм", "support_depth": "1500 мм", "apex_depth": "2000 мм", "bearing": None}
    result = example(BEAM, snow_load="4.5 кПа", **keys)
    V = (1.35 * (0.37 * 4 + 0.135 * 1.75 * 4.3) + 1.5 * 18) * 7500
    figures = {"l_b_req": (V / (135 * 1.75 * 1.8) - 60, "мм"), "l_b_req_1": (V / (135 * 1.8) - 60, "мм")}
    assert_figures(result, figures | {"l_b": (900, "мм")})
    assert_utilisations(result, {"bearing": V / (135 * 960 * 1.8)})


@pytest.mark.sweep
def test_a_selected_beam_passes_by_both_methods():
    def choices(result):
        return millimetres(result, width="b", support_depth="h_s", apex_depth="h_ap", bearing="l_b")

    pick = random.Random(3)
    for _ in range(20):
        span = pick.randrange(9, 25)
        keys = {
            "span": f"{span} м",
            "spacing": f"{pick.randrange(3, 7)} м",
            "slope": pick.choice(["1/20", "1/15", "1/10"]),
            "snow_load": f"{pick.randrange(8, 19) / 10} кПа",
            "timber": pick.choice(["GL24h", "GL30c"]),
            "bracing_spacing": pick.choice([None, f"{span / 2} м"]),
        }
        assert_both_pass(BEAM, keys | FREE | {"width": None, "bearing": None}, choices)
