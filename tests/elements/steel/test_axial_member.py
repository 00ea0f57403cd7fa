import math
import random
from operator import itemgetter

import pytest

from calcdoc.structures.steel.catalogue.profiles import FAMILIES
from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    passes_both,
)
from tests.support.steel_members import assert_lightest, figures_of, phi

MEMBER = "steel/axial-member"


def test_the_worked_example():
    """Steel manual, task 2."""
    result = example(MEMBER)
    figures = {
        "R_y": (250, "МПа"),
        "lambda": 121.2,
        "lambda_bar": 4.223,
        "phi": 0.4182,
        "N_t": (390, "кН"),
        "N_c": (163.1, "кН"),
    }
    assert_figures(result, figures, 0.001)
    assert result.check("stability")["utilisation"] == pytest.approx(0.9196, rel=1e-3)
    assert result.verdict == "pass" and "за кривою c використання становило б 1,03" in result.markdown


def test_curve_c_reverses_the_verdict():
    result = example(MEMBER, curve="c")
    assert result.value("phi") == pytest.approx(0.372, abs=1e-3) and result.failed == ["stability"]


@pytest.mark.parametrize(("force", "verdict"), [("390 кН", "pass"), ("391 кН", "fail")])
def test_tension_needs_no_curve(force, verdict):
    assert example(MEMBER, compression=None, curve=None, tension=force).verdict == verdict


def test_a_section_by_its_figures():
    figures = {"A": "15,6 см²", "i_x": "3,07 см", "i_y": "1,98 см"}
    assert example(MEMBER, section=figures | {"t": "8 мм"}).value("N_c", "кН") == pytest.approx(163.1, rel=1e-3)
    unknown_thickness = example(MEMBER, section=figures)
    assert unknown_thickness.value("R_y", "МПа") == 230 and "товщину прокату не задано" in unknown_thickness.warnings


def test_the_weaker_axis_and_the_length_factor_govern():
    assert example(MEMBER, section="двотавр №20", length_factor="2").value("lambda") == pytest.approx(
        480 / 2.07, rel=1e-3
    )


def test_beyond_the_tables_of_the_code_is_a_failed_check():
    result = example(MEMBER, length="9 м")
    assert result.failed == ["buckling_range"]
    assert_ratios(result, {"buckling_range": 900 / 1.98 * math.sqrt(25 / 20_600) / 14})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"tension": "10 кН"}, "лише один із ключів"),
        ({"compression": None}, "один із ключів: compression, tension"),
        ({"curve": None}, "тип кривої стійкості"),
        ({"section": "L100x9"}, "кутик 100×8"),
        ({"steel": "С235"}, "стандарт не встановлює міцності"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(MEMBER, **changes))


TIE, STRUT = "steel/tension-member", "steel/double-angle-strut"


def test_the_tension_member_of_the_basics_manual():
    result = example(TIE)
    assert_figures(result, {"sigma": (223.9, "МПа"), "lambda_x": 48.31, "lambda_y": 193.2, "lambda": 193.2})
    assert result.check("strength")["utilisation"] == pytest.approx(0.9819, rel=1e-3) and result.verdict == "pass"


def test_the_strut_of_the_basics_manual():
    result = example(STRUT)
    figures = {
        "first.phi": 0.6116,
        "first.A_req": (33.71, "см²"),
        "first.i_req": (3.367, "см"),
        "first.trial.lambda": 61.21,
        "first.trial.phi": 0.799,
        "first.trial.sigma": (170.9, "МПа"),
        "i_x": (4.33, "см"),
        "i_y": (6.12, "см"),
        "lambda_x": 69.98,
        "lambda_y": 49.51,
        "phi": 0.7543,
        "sigma_c": (228, "МПа"),
    }
    assert_figures(result, figures, 0.001)
    assert_only_the_code_fails(result, "stability")
    assert_ratios(result, {"stability": 940 / (0.675 * 2 * 27.33 * 22.8)}, by_code=True)
    assert not [step["id"] for step in result.data["steps"] if "#" in step["id"]]


def test_a_selected_strut_passes_on_the_curve_of_the_code_too():
    """The next heavier pair after 140×10 is 160×10, which curve c uses to 0.90."""
    result = example(STRUT, section=None)
    assert passes_both(result) and result.adopted("section") == "два кутики 160×10"
    assert_ratios(result, {"stability": 940 / (phi(303 / 4.96 * ROOT, "c") * 2 * 31.43 * 22.8)}, by_code=True)


def test_the_factors_enter_every_check_and_capacity():
    holes = {"count": "1", "diameter": "23 мм"}
    strut, A_n = example(MEMBER, holes=holes, role="truss-web", compression="120 кН", **FACTORS), 15.6 - 2.3 * 0.8
    used = 120 * K / (0.4182 * 15.6 * 25)
    assert_ratios(
        strut, {"strength": 120 * K / (A_n * 25), "stability": used, "slenderness": 121.2 / (210 - 60 * used)}
    )
    assert_figures(strut, {"N_t": (A_n * 25 / K, "кН"), "N_c": (163.1 / K, "кН")})
    snip = example(STRUT, **FACTORS)
    assert_ratios(snip, {"stability": 940 * K / (0.7543 * 2 * 27.33 * 24)})
    assert_figures(snip, {"first.A_req": (940 * K / (2 * 0.6116 * 24), "см²")})


@pytest.mark.parametrize(("family", "parts"), [("angles", 1), ("paired-angles", 2)])
def test_the_first_approximation_of_a_tie(family, parts):
    result = example(TIE, section=None, catalogue=family, **FACTORS)
    assert_figures(result, {"first.A_req": (600 * K / (parts * 24), "см²")})


def test_the_first_trial_of_a_strut_takes_the_factors():
    """700 · 1.1/(0.9 · 0.6116 · 24) = 58.3 см² calls for 20К2."""
    result = example(STRUT, section=None, catalogue="column-i-beams", compression="700 кН", **FACTORS)
    s = figures_of("20К2")
    assert_figures(result, {"first.A_req": (700 * K / (0.6116 * 24), "см²"), "first.trial.lambda": 303 / s["i_y"]})
    assert_figures(result, {"first.trial.sigma": (770 / (result.value("first.trial.phi") * s["A"]), "кН/см²")})
    assert "пробний переріз стійкий" in result.markdown


def test_each_axis_has_its_own_length_and_factor():
    keys = {"length_factor": "2", "length_y": "1,5 м", "length_factor_y": "0,7"}
    assert_figures(example(MEMBER, section="20К1", **keys), {"lambda_x": 480 / 8.504, "lambda_y": 105 / 5.03})
    assert_figures(example(MEMBER, **keys), {"lambda": 480 / 1.98})


def test_the_code_replaces_the_snip_curve():
    result = example(STRUT, method="code", section="2L140х10")
    assert result.value("phi") == pytest.approx(0.675, abs=1e-3) and result.failed == ["stability"]


@pytest.mark.parametrize(
    ("slenderness", "printed"), [(40, 0.894), (70, 0.754), (100, 0.542), (150, 0.276), (200, 0.161)]
)
def test_the_snip_curve_agrees_with_its_table_for_240_mpa(slenderness, printed):
    section = {"A": "100 см²", "i_x": "1 см", "i_y": "1 см"}
    result = example(MEMBER, section=section, length=f"{slenderness} см", steel={"R_y": "240 МПа"}, curve="snip")
    assert result.value("phi") == pytest.approx(printed, abs=1e-3)


@pytest.mark.parametrize(
    ("legs", "across", "along", "offset"), [("long", "i_x", "i_y", "x_0"), ("short", "i_y", "i_x", "y_0")]
)
def test_unequal_angles_pair_by_either_leg(legs, across, along, offset):
    one = figures_of("L125x80x8")
    result = example(MEMBER, section="2L125x80x8", joined_legs=legs, gusset_thickness="12 мм", length_y="4,8 м")
    lambda_y = 480 / math.hypot(one[along], one[offset] + 0.6)
    assert_figures(result, {"A": (2 * one["A"], "см²"), "lambda_x": 240 / one[across], "lambda_y": lambda_y})


def test_holes_weaken_the_section_but_do_not_make_it_buckle_sooner():
    holes = {"count": "4", "diameter": "19 мм"}
    tie = example(TIE, holes=holes)
    assert tie.value("A_n", "см²") == pytest.approx(26.8 - 4 * 1.9 * 0.84, rel=1e-3) and tie.failed == ["strength"]
    strut = example(MEMBER, holes={"count": "2", "diameter": "23 мм"}, length="0,5 м", compression="320 кН")
    assert strut.failed == ["strength"] and strut.value("N_c", "кН") == pytest.approx((15.6 - 3.68) * 25, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"role": "truss-chord"}, 180 - 60 * 0.9196),
        ({"role": "truss-web", "compression": "20 кН"}, 210 - 60 * 0.5),
        ({"role": "column", "compression": "900 кН"}, 120),
        ({"role": "bracing"}, 200),
        ({"role": "column-bracing"}, 210 - 60 * 0.9196),
        ({"role": "truss-web", "compression": None, "tension": "50 кН", "loading": "dynamic"}, 350),
        ({"role": "bracing", "slenderness_limit": "110"}, 110),
    ],
)
def test_the_limit_of_slenderness(changes, limit):
    result = example(MEMBER, **changes)
    assert result.value("lambda_u") == pytest.approx(limit, rel=1e-3)
    assert ("slenderness" in result.failed) == (limit < 121.2)


def test_an_i_section_that_passes_only_on_curve_b_gets_a_remark():
    """20К1 over 5.4 m: λ̄ = 3.74, so φ is 0.498 on curve b and 0.439 on curve c."""
    result = example(MEMBER, section="20К1", length="5,4 м", compression="640 кН")
    assert result.verdict == "pass" and "за кривою c використання становило б 1,11" in result.markdown


ROOT = math.sqrt(240 / 206_000)


@pytest.mark.parametrize(
    ("section", "length", "figures", "failed"),
    [
        ("Гн 300x300x6", 200, {"lambda_bar_w": (300 - 24) / 6 * ROOT, "lambda_bar_uw": 1.2}, ["web"]),
        ("Гн 300x300x6", 1200, {"lambda_bar_uw": 1.6}, []),
        ("60Б1", 150, {"h_ef": (593 - 2 * (15.5 + 24), "мм"), "b_ef": ((230 - 10.5) / 2 - 24, "мм")}, ["web"]),
        ("30К1", 600, {"lambda_bar_uw": 1.2 + 0.35 * 80 * ROOT, "lambda_bar_uf": 0.36 + 0.1 * 80 * ROOT}, []),
        ("30К1", 300, {"lambda_bar_uw": 1.3 + 0.15 * (40 * ROOT) ** 2}, []),
        ("30К1", 900, {"lambda_bar_uw": 2.3, "lambda_bar_uf": 0.36 + 0.1 * 4}, []),
        ("швелер 20", 150, {"lambda_bar_uw": 1 + 0.2 * 150 / 2.2 * ROOT}, []),
        ("L200x12", 80, {"lambda_bar_f": (200 - 12 - 18) / 12 * ROOT, "lambda_bar_uf": 0.456}, ["flange"]),
        ("2L125x80x8", 600, {"b_ef": (125 - 8 - 11, "мм"), "lambda_bar_uf": 0.75}, []),
        ("швелер 20", 300, {"b_ef": (76 - 5.2 - 9.5, "мм"), "lambda_bar_uw": 1.6}, []),
    ],
)
def test_both_methods_check_local_buckling(section, length, figures, failed):
    keys = {"section": section, "length": f"{length} см", "steel": {"R_y": "240 МПа"}, "compression": "80 кН"}
    result = example(MEMBER, **keys)
    assert_figures(result, figures)
    assert result.failed == result.code_failed == failed and recalculate(result.markdown) > 0
    parts = [
        (id, index)
        for id, index in (("web", "w"), ("flange", "f"))
        if id in map(itemgetter("id"), result.data["checks"])
    ]
    assert_ratios(result, {id: result.value(f"lambda_bar_{i}") / result.value(f"lambda_bar_u{i}") for id, i in parts})


def test_selection_without_a_limit_draws_a_warning():
    assert "без обмеження гнучкості" in example(STRUT, section=None, slenderness_limit=None).warnings


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"section": None}, "або сортамент"),
        ({"role": "column"}, "при розтягу"),
        ({"holes": {"count": "40", "diameter": "30 мм"}}, "займають увесь переріз"),
        ({"section": "2L140x11"}, "немає в сортаменті"),
    ],
)
def test_refusals_of_a_tie(changes, message):
    assert message in errors(example_data(TIE, slenderness_limit=None, **changes))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(24))
def test_the_selected_section_passes_and_the_next_lighter_fails(seed):
    chance, family = random.Random(seed), list(FAMILIES)[seed % len(FAMILIES)]
    force, length, curve = chance.randint(20, 450), chance.randint(100, 400), chance.choice(["a", "b", "c", "snip"])
    data = {"element": MEMBER, "length": f"{length} см", "catalogue": family, "steel": "С255", "role": "truss-web"}
    data |= {"compression": f"{force} кН", "curve": curve} if seed % 5 else {"tension": f"{force} кН"}
    result = assert_lightest(data)
    assert recalculate(result.markdown) > 0
    if result.verdict == "pass" and "compression" in data and curve != "snip":
        s, R_y = figures_of(result.adopted("section")), result.value("R_y", "МПа") / 10
        A, radius = s["A"], s.get("i_min", s["i_y"])
        if FAMILIES[family].is_pair:
            A, radius = 2 * A, min(s["i_x"], math.hypot(s["i_y"], s["x_0"] + 0.5))
        expected = force / (phi(length / radius * math.sqrt(R_y / 20_600), curve) * A * R_y)
        assert result.check("stability")["utilisation"] == pytest.approx(expected, rel=5e-3)
