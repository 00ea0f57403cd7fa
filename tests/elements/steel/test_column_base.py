import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.joints import STEEL
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.steel_checks import (
    FACTORS,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
    scoped,
)

BASE = "steel/column-base"
HEAVY = {"compression": "3000 кН", "section": "35К1", "concrete": "C8/10"}


def test_a_base_by_hand():
    """30К1 is 296 × 300 with a web of 9 and flanges of 13.5. Room for the anchors sets the length."""
    result, q = example(BASE), 1500 / (48 * 39)
    figures = {
        "A_req": (1500 / 0.85, "см²"),
        "L": (480, "мм"),
        "B": (390, "мм"),
        "M_1": ((0.094 + 0.04 * (26.9 / 14.55 - 1.8)) * q * 14.55**2, "кН·см"),
        "M_2": (q * 9.2**2 / 2, "кН·см"),
        "M_3": (q * 3.3**2 / 2, "кН·см"),
        "first.t_req": (math.sqrt(3 * q * 9.2**2 / 24), "см"),
        "plate.R_y": (230, "МПа"),
        "t_req": (math.sqrt(3 * q * 9.2**2 / 23), "см"),
        "t_pl": (30, "мм"),
        "h_t": (240, "мм"),
        "traverse.k_f_req": (1500 / (4 * 0.7 * 18 * 22), "см"),
        "plate_weld.k_f_req": (1500 / (0.7 * 18 * (2 * 47 + 4 * 8.2)), "см"),
    }
    assert_figures(result, figures)
    assert result.verdict == "pass" and result.adopted("anchors").startswith("2 М20")


def test_the_traverse_agrees_with_a_beam_analysis():
    from anastruct import SystemElements

    beam = SystemElements()
    beam.add_sequential_elements([[x, 0] for x in (0, 9.2, 24, 38.8, 48)])
    beam.add_support_hinged(2)
    beam.add_support_roll(4)
    beam.q_load(q=1500 / 48 / 2, element_id=[1, 2, 3, 4])
    beam.solve()
    M, Q = (max(abs(e[key + end]) for e in beam.get_element_results() for end in ("min", "max")) for key in "MQ")
    assert_figures(example(BASE), {"M_t": (M, "кН·см"), "Q_t": (Q, "кН")})


def test_ribs_are_added_where_the_plate_would_be_too_thick():
    """35К1 is 343 × 350, on a plate of 710 × 710 with traverses of 20."""
    result, q, a, c = example(BASE, traverse_thickness="20 мм", **HEAVY), 3000 / 71**2, 18.35, 16
    Q = q * (a + 17.15 / 2) * c
    figures = {
        "n_r": 3,
        "M_2": ((0.06 + 0.14 * (a / 35 - 0.5)) * q * 35**2, "кН·см"),
        "M_3": ((0.107 + 0.05 * (c / 17.15 - 0.9)) * q * 17.15**2, "кН·см"),
        "M_4": (q * (a * c / math.hypot(a, c)) ** 2 / 2, "кН·см"),
        "rib.Q_r": (Q, "кН"),
    }
    assert_figures(result, figures)
    stress = math.hypot(Q / (2 * 0.7 * 0.7 * 38), 6 * Q * c / 2 / (2 * 0.7 * 0.7 * 38**2))
    assert result.check("rib.upright.weld")["utilisation"] == pytest.approx(stress / 18, rel=2e-3)
    assert result.verdict == "pass" and example(BASE, ribs="0", traverse_thickness="20 мм", **HEAVY).failed == ["plate"]


def test_a_square_corner_carries_the_moment_that_statics_demands():
    """The load on the triangle beyond the diagonal, turned about the corner: a twisting moment of q a²/4."""
    sizes = {"length": "596 мм", "width": "624 мм", "traverse_thickness": "12 мм", "ribs": "2"}
    assert_figures(example(BASE, **sizes), {"M_4": (1500 / (59.6 * 62.4) * 15**2 / 4, "кН·см")})


def test_the_plate_is_as_long_as_its_welds_need():
    """35К2 is 348 deep. A square plate would be over 40 mm thick, and a short one would not hold the welds."""
    result = example(BASE, compression="3057 кН", section="35К2", traverse_thickness="22 мм")
    length = (3057 / (0.7 * 1.6 * 18) + 2 * 34.8 + 6) / 4
    assert_figures(result, {"L_w": (length, "см"), "L": (math.ceil(length), "см")})
    assert result.verdict == "pass" and recalculate(result.markdown) > 0


def test_the_code_does_not_strengthen_concrete_by_the_factor_of_the_column():
    keys = {"gamma_c": "1,05", "length": "480 мм", "width": "365 мм", "traverse_thickness": "12 мм"}
    given = example(BASE, **keys)
    assert_only_the_code_fails(given, "concrete")
    assert_ratios(given, {"concrete": 1500 / (48 * 36.5 * 0.85)}, by_code=True)
    # On C8/10 the manual needs a square of 488 mm, and the code one of 500 mm.
    selected = example(BASE, gamma_c="1,05", concrete="C8/10", traverse_thickness="12 мм")
    assert passes_both(selected)
    assert_figures(selected, in_millimetres(L_req=10 * math.sqrt(1500 / (0.6 * 1.05)), L=500, B=500))


def test_every_step_and_check_with_factors():
    """In кН and см: 30К1 on a plate of 60 × 60 × 4, with traverses of 1.6 and three ribs on each."""
    sizes = {"length": "600 мм", "width": "600 мм", "traverse_thickness": "16 мм", "ribs": "3", "thickness": "40 мм"}
    result = example(BASE, steel=STEEL, **sizes, **FACTORS)
    N, a, c, h, weld, R_y, R_s = 1650, 15.2, 13.4, 25, 12.6 * 0.9, 24 * 0.9, 0.58 * 24 * 0.9
    q, q_t = N / 3600, N / 120
    M_t, Q_t, Q_r = q_t * a**2 / 2, q_t * a, q * (a + 7.4) * c
    F, M_max = math.hypot(Q_r, 6 * Q_r * c / 2 / (h - 2)), (0.06 + 0.14 * (a / 30 - 0.5)) * q * 30**2
    lengths = {"a": a, "c": c, "a_min": 9, "h_w": N / (4 * 1.6 * weld) + 2, "h_M": math.sqrt(6 * M_t / (1.6 * R_y))}
    lengths |= {"h_Q": 1.5 * Q_t / (1.6 * R_s), "s_r": 14.8, "d_w": 2.2}
    lengths |= {"h_t": h, "t_req": math.sqrt(6 * M_max / R_y)}
    forces = {"A_req": (N / (0.85 * 0.9), "см²"), "M_t": (M_t, "кН·см"), "Q_t": (Q_t, "кН"), "rib.upright.F": (F, "кН")}
    assert_figures(result, {id: (size, "см") for id, size in lengths.items()} | forces)
    traverse = {
        "thickness": h / 20 / 1.6,
        "bending": 6 * M_t / (1.6 * h**2 * R_y),
        "shear": 1.5 * Q_t / (1.6 * h * R_s),
    }
    traverse |= {"weld": N / (4 * (h - 2) * 1.6 * weld), "greatest_leg": 1.6 / (1.2 * 1.35)}
    rib = {"bending": 3 * Q_r * c / (1.6 * h**2 * R_y), "shear": 1.5 * Q_r / (1.6 * h * R_s)}
    rib |= {"upright.weld": F / (2 * (h - 2) * 0.6 * weld), "flat.weld": Q_r / (2 * (c - 1) * 0.9 * weld)}
    plate = {"plate": 6 * M_max / (4**2 * R_y), "concrete": q / (0.85 * 0.9), "anchor_room": 9 / a, "spanner": 8 / 30}
    plate |= {"plate_weld.weld": N / ((2 * 59 + 4 * (a - 1)) * 0.9 * weld), "plate_weld.traverse": 9 / (1.2 * 16)}
    assert_ratios(result, scoped("traverse", traverse) | scoped("rib", rib) | plate)
    assert_ratios(result, {"plate": 6 * M_max / (4**2 * 24 * 1.2), "concrete": q / 0.85}, by_code=True)


def test_the_sizes_in_plan_follow_from_the_anchors_or_the_area():
    assert_figures(
        example(BASE), in_millimetres(L_req=296 + 2 * 90, B_req=300 + 2 * (12 + 30), h_req=1500 / 7.056 + 20)
    )
    result = example(BASE, width="400 мм", compression="1800 кН", traverse_thickness="16 мм")
    assert_figures(result, {"L_req": (1800 / 0.85 / 40, "см")})


def test_a_tall_traverse_takes_a_leg_that_works_over_its_length():
    """A weld of 400 − 20 mm needs 380/(85 · 0.7) = 6.4 mm, where 6 mm would do for strength."""
    result = example(BASE, compression="600 кН", traverse_height="400 мм", traverse_thickness="20 мм", section="20К1")
    assert passes_both(result) and result.value("traverse.k_f", "мм") == 7
    thin = example(BASE, compression="600 кН", traverse_height="400 мм", traverse_thickness="16 мм", section="20К1")
    assert thin.failed == ["traverse.thickness"] and "катет шва 6 мм, відхилено" in thin.markdown


def test_a_hollow_column_has_one_panel_inside():
    result = example(BASE, compression="400 кН", section="Гн 160x160x5")
    assert_figures(result, {"M_1": (0.048 * 400 / (34 * 24) * 15**2, "кН·см"), "t_pl": (20, "мм")})


def test_long_panels_take_the_limiting_factors():
    result = example(BASE, section="40Б1", length="1100 мм", compression="500 кН")
    assert_figures(result, {"alpha_1": 0.125, "alpha_2": 0.133})


def test_the_code_has_its_own_working_factor_for_the_plate():
    result = example(BASE, method="code")
    assert_figures(result, {"t_req": (example(BASE).value("t_req", "мм") / math.sqrt(1.2), "мм"), "t_pl": (28, "мм")})


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"length": "480 мм", "width": "365 мм"}, {"concrete"}),
        ({"length": "400 мм"}, {"anchor_room"}),
        ({"width": "330 мм"}, {"weld_room"}),
        ({"thickness": "20 мм"}, {"plate"}),
        ({"traverse_height": "60 мм"}, {"traverse.weld", "traverse.bending", "traverse.shear"}),
        ({"plate_weld_leg": "8 мм"}, {"plate_weld.weld"}),
        ({"traverse_thickness": "6 мм", "thickness": "30 мм"}, {"plate_weld.traverse"}),
        ({"section": "двотавр №10", "compression": "100 кН"}, {"spanner"}),
    ],
)
def test_fixed_sizes_are_checked(changes, failed):
    assert failed <= set(example(BASE, **{"traverse_thickness": "12 мм", "ribs": "0"} | changes).failed)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"section": "L100x8"}, "охоплює колони"),
        ({"ribs": "1"}, "0 або щонайменше 2"),
        ({"length": "300 мм"}, "виступати за колону"),
        ({"anchor": "М16"}, "М20, М24, М30"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(BASE, **changes))


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(14))
def test_a_designed_base_passes_when_fixed_and_fails_with_a_thinner_plate(seed):
    chance = random.Random(seed)
    section, most = chance.choice(
        [("20К1", 900), ("26К2", 1600), ("40К1", 3000), ("50Ш1", 2200), ("Гн 200x200x8", 900)]
    )
    keys = {"section": section, "compression": f"{chance.randint(most // 3, most)} кН"}
    keys |= {"concrete": chance.choice(["C8/10", "C12/15", "C20/25"]), "gamma_c": chance.choice(["0,95", "1", "1,05"])}
    result = run(example_data(BASE, **keys))
    assert passes_both(result) and recalculate(result.markdown) > 0, keys
    ids = {"length": "L", "width": "B", "thickness": "t_pl", "traverse_height": "h_t", "traverse_thickness": "t_t"}
    fixed = keys | {key: f"{result.value(id, 'мм')} мм" for key, id in ids.items()}
    fixed["ribs"] = str(int(result.value("n_r"))) if "Ребра мають" in result.markdown else "0"
    assert example(BASE, method="code", **fixed).verdict == "pass"
    if thinner := [size for size in (20, 22, 25, 28, 30, 32, 36) if size < result.value("t_pl", "мм")]:
        assert example(BASE, **fixed | {"thickness": f"{thinner[-1]} мм"}).failed == ["plate"]
