import math
import random
from itertools import combinations, pairwise

import pytest

from calcdoc.structures.steel.drawings.gusset_layout import Stick, Wall, gusset_box, heel_up, place
from tests.support.joints import STEEL, THROAT_STRENGTH, assert_renders, mm, up
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.steel_checks import (
    FACTORS,
    K,
    assert_only_the_code_fails,
    assert_ratios,
    in_millimetres,
    passes_both,
    scoped,
)

NAME = "steel/truss-angle-node"
TEE = {"h": "200 мм", "b": "200 мм", "t_w": "10 мм", "t_f": "14 мм"}


def member(**keys):
    return {"section": "2L75x6", "force": "280 кН", "angle": "45°"} | keys


def test_example_by_hand():
    # Legs of 5 and 7 mm carry 630 and 882 N/mm; the heel takes 0.7 of the force and the toe 0.3. The lengths
    # are the code's: 10 mm for the ends, on a design length of at least 50 mm.
    result = example(NAME)
    figures = {
        "leg_5.N_w": (630, "Н/мм"),
        "leg_7.N_w": (882, "Н/мм"),
        "member_1.heel.l_wo_req": (0.7 * 280_000 / (2 * 882) + 7, "мм"),
        "member_1.heel.l_wo": (125, "мм"),
        "member_1.toe.l_wn_req": (0.3 * 280_000 / (2 * 630) + 5, "мм"),
        "member_1.toe.l_wn": (80, "мм"),
        "member_2.heel.k_fo": (5, "мм"),
        "member_2.heel.l_wo": (60, "мм"),
        "member_3.heel.l_wo": (80, "мм"),
        "N_ф": ((280 + 167) / math.sqrt(2), "кН"),
    }
    assert_figures(result, figures)
    chord = 0.7 * 316_100 / (2 * 630 * 85 * 0.7 * 5)
    assert result.check("chord.heel.strength")["utilisation"] == pytest.approx(chord, rel=0.002)
    assert result.verdict == "pass"


@pytest.mark.parametrize(("legs", "heel"), [("wide", 0.65), ("narrow", 0.75)])
def test_unequal_angles_share_the_force_by_the_leg_joined(legs, heel):
    result = example(NAME, members=[member(section="2L100x63x8", joined_legs=legs)], weld_legs="6 мм")
    lengths = {"heel.l_wo_req": heel, "toe.l_wn_req": 1 - heel}
    assert_figures(result, {f"member_1.{id}": (share * 280_000 / 1512 + 6, "мм") for id, share in lengths.items()})


def test_code_fails_the_lengths_that_are_enough_for_the_manual():
    # 120 − 10 mm of two 7 mm welds carry 194 kN, against 0.7 · 280 kN.
    result = example(NAME, members=[member(heel_leg="7 мм", heel_length="120 мм")])
    assert_only_the_code_fails(result, "member_1.heel.strength")
    assert_ratios(result, {"member_1.heel.strength": 196 / 194.04}, by_code=True)
    short = example(NAME, members=[member(force="50 кН", toe_length="50 мм")])
    assert_only_the_code_fails(short, "member_1.toe.least_length")
    assert_ratios(short, {"member_1.toe.least_length": 1})
    assert_ratios(short, {"member_1.toe.least_length": 60 / 50}, by_code=True)


def test_every_step_and_check_with_factors():
    result = example(NAME, members=[member(angle="30°")], weld_legs="5 мм", chord="2L70x6", **FACTORS)
    heel, toe = (share * 280_000 * K / (2 * 630) for share in (0.7, 0.3))
    figures = {
        "leg_5.N_wf": (630 * 0.9, "Н/мм"),
        "leg_5.N_wz": (5 * 0.45 * 380 * 0.9, "Н/мм"),
        "a": (6 * 10 - 20, "мм"),
    }
    figures |= {"N_x": (280 * math.sqrt(3) / 2, "кН"), "N_y": (140, "кН"), "N_ф": (280, "кН")}
    figures |= scoped("member_1.heel", in_millimetres(k_fo_max=1.2 * 6, l_wo_req=heel + 5, l_wo=205))
    figures |= scoped("member_1.toe", in_millimetres(k_fn_max=0.9 * 6, l_wn_req=toe + 5, l_wn=95))
    assert_figures(result, figures)
    chord = heel / min(result.value("l_ф", "мм") - 5, 85 * 0.7 * 5)
    ratios = {"member_1.heel.strength": heel / 200, "member_1.toe.strength": toe / 90, "chord.heel.strength": chord}
    assert_ratios(result, ratios)


def test_the_gusset_limits_the_leg_and_the_gap():
    thin, thick = (example(NAME, members=[member(section="2L100x8")], gusset_thickness=mm(t)) for t in (6, 20))
    assert_figures(thin, {"member_1.heel.k_fo_max": (1.2 * 6, "мм"), "a": (16, "мм")})
    assert_figures(thick, {"a": (80, "мм")})


@pytest.mark.parametrize("chord", ["2L100x8", "2L160x12"])
def test_every_leg_that_is_listed_is_used(chord):
    steps = example(NAME, chord=chord).data["steps"]
    listed = {float(step["id"].split(".")[0].removeprefix("leg_")) for step in steps if step["id"].endswith(".N_w")}
    assert listed == {step["value"] for step in steps if step["id"].endswith((".k_fo", ".k_fn"))}


def test_given_welds_are_checked():
    assert example(NAME, members=[member(toe_length="60 мм")]).failed == ["member_1.toe.strength"]
    assert example(NAME, members=[member(toe_leg="6 мм")]).failed == ["member_1.toe.greatest_leg"]
    assert example(NAME, members=[member(heel_leg="4 мм")]).failed == ["member_1.heel.least_leg"]
    assert example(NAME, members=[member(force="100 кН", toe_length="40 мм")]).failed == ["member_1.toe.least_length"]


def test_only_part_of_a_long_side_weld_counts():
    # 85 · 0.7 · 5 = 297.5 mm of two welds carry 375 kN, against 0.7 · 600 kN.
    result = example(NAME, members=[member(section="2L125x9", force="600 кН", heel_leg="5 мм")])
    assert result.check("member_1.heel.strength")["utilisation"] == pytest.approx(420 / 374.85, rel=0.002)


def test_gusset_on_a_tee_is_never_a_sliver():
    # The post's welds pass the edge of this web by only 15 mm.
    tee = TEE | {"t_w": "8 мм", "t_f": "13 мм"}
    assert example(NAME, chord=None, gusset_thickness=None, tee=tee).value("h_ф", "мм") == 50


def test_thin_angle_on_a_thick_gusset():
    thin = [member(section="2L50x5", force="50 кН")]
    assert_only_the_code_fails(example(NAME, members=thin), "member_1.toe.least_leg")


def test_tee_needs_a_gusset_only_where_the_welds_leave_its_web():
    keys = {"chord": None, "gusset_thickness": None, "tee": TEE}
    light, heavy = example(NAME, members=[member(force="60 кН", angle="90°")], **keys), example(NAME, **keys)
    assert "додаткова фасонка не потрібна" in light.markdown
    assert heavy.adopted("gusset").endswith("×10 мм")
    assert_figures(heavy, {"y_0": ((2800 * 7 + 1860 * 107) / 4660, "мм")})
    assert_renders(heavy)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"members": [member(), member(angle="50°")]}, "мають різнитися"),
        ({"members": [member(angle="5°")]}, "не меншим за 15°"),
        ({"members": []}, "від 1 до 5"),
        ({"gusset_thickness": None}, "задайте товщину фасонки"),
        ({"tee": TEE}, "лише один"),
    ],
)
def test_bad_input(keys, words):
    assert words in errors(example_data(NAME, **keys))


@pytest.mark.sweep
def test_selected_welds_are_the_shortest_that_pass():
    rng = random.Random(44)
    for case in range(8):
        sizes = [rng.choice([(70, 6), (80, 7), (100, 8), (125, 10)]) for _ in range(2)]
        forces = [rng.choice([-1, 1]) * round(rng.uniform(0.1, 0.7) * b * t) for b, t in sizes]
        members = [
            {"section": f"2L{b}x{t}", "force": f"{N} кН", "angle": f"{angle + rng.randrange(25)}°"}
            for (b, t), N, angle in zip(sizes, forces, (30, 120), strict=True)
        ]
        given = {"steel": STEEL, "chord": "2L140x10", "position": rng.choice(["top", "bottom"])}
        result, used = example(NAME, members=members, **given), set()
        assert passes_both(result), members
        for index, N in enumerate(forces):
            for edge, letter, share, cap in (("heel", "o", 0.7, 1.2), ("toe", "n", 0.3, 0.9)):
                leg, length = (result.value(f"member_{index + 1}.{edge}.{id}{letter}", "мм") for id in ("k_f", "l_w"))
                assert 5 <= leg <= cap * sizes[index][1]
                design = share * abs(N) * 500 / (THROAT_STRENGTH * leg)
                assert length == up(max(design + leg, design + 10, 60), 5)
                members[index] |= {f"{edge}_leg": mm(leg), f"{edge}_length": mm(length)}
                used.add(leg)
        assert len(used) <= 3
        assert all(b - a >= 2 for a, b in pairwise(sorted(used)))
        assert example(NAME, members=members, method="code", **given).verdict == "pass", members
        shortened, key = rng.choice(members), rng.choice(["heel_length", "toe_length"])
        shortened[key] = mm(int(shortened[key].split()[0]) - 5)
        assert not passes_both(example(NAME, members=members, **given)), members
        if case < 4:
            assert_renders(result)


def test_members_keep_their_gaps_and_their_welds_lie_on_the_gusset():
    rng = random.Random(45)

    def outline(stick):
        sides = [stick.at(stick.start + along, edge) for edge in stick.edges for along in range(0, 400, 20)]
        heel, toe = stick.edges
        return [*sides, *(stick.at(stick.start, heel + (toe - heel) * part / 10) for part in range(11))]

    for _ in range(25):
        sticks = []
        for degrees in rng.sample(range(30, 151, 20), 3):
            leg, lengths = rng.choice([50, 80, 125]), (rng.randrange(50, 300), rng.randrange(50, 150))
            sticks.append(Stick(degrees, heel_up(degrees), leg, 6, 0.3 * leg, lengths, (6, 5), rng.random(), "", ""))
        placed = place(sticks, [Wall((0, 1), 110)], 40)
        box = gusset_box(placed)
        for stick in placed:
            assert min(y for _, y in outline(stick)) >= 110 - 1e-3
            for edge, length in zip(stick.edges, stick.lengths, strict=True):
                for x, y in (stick.at(stick.start, edge), stick.at(stick.start + length, edge)):
                    assert box.left - 1e-3 <= x <= box.right + 1e-3
                    assert y <= box.top + 1e-3
        for first, second in combinations(map(outline, placed), 2):
            assert min(math.dist(a, b) for a in first for b in second) >= 40 - 1e-3


def test_project_takes_its_forces_from_the_truss():
    # The force in the splice is the moment at midspan over the height: (280 · 12 − 80 · 18) / 3.
    result = example("projects/steel-truss-nodes")
    assert_figures(result, {"splice.N": (640, "кН"), "bottom.N_ф": (600 - 280, "кН"), "top.N_y": (-80, "кН")})
    assert passes_both(result)


def test_project_stays_in_equilibrium_at_another_slope():
    data = example_data("projects/steel-truss-nodes")
    (slope,) = (step for step in data["elements"]["forces"]["steps"] if step["formula"].startswith("alpha"))
    slope["formula"] = "alpha = 50°"
    height = 3 * math.tan(math.radians(50))
    assert_figures(run(data), {"splice.N": (1920 / height, "кН"), "bottom.N_ф": (960 / height, "кН")})
