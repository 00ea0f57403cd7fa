import math
import random

import pytest
from anastruct import SystemElements

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.timber import (
    assert_both_pass,
    assert_utilisations,
    buckling_factor,
    millimetres,
    utilisation,
)

COLUMN = "timber/frame-column"


def test_the_worked_example_fails():
    result = example(COLUMN)
    figures = {
        "h_req": (25, "см"),
        "P_roof": (19.2, "кН"),
        "P_snow": (50.1, "кН"),
        "P_wall": (15.52, "кН"),
        "P_self": (0.5845, "кН"),
        "w_a": (0.9408, "кН/м"),
        "w_p": (0.7056, "кН/м"),
        "W_a": (1.43, "кН"),
        "W_p": (1.073, "кН"),
        "X_w": (0.1764, "кН"),
        "M_w": (11.83, "кН·м"),
        "i_y": (76.21, "мм"),
        "l_ef_y": (8800, "мм"),
        "lambda_y": 115.5,
        "lambda_z": 225.8,
        "k_c_y": 0.2785,
        "k_c_z": 0.07535,
        "f_c_0_d": (15.84, "МПа"),
        "f_m_y_d": (17.2, "МПа"),
    }
    assert_figures(result, figures)
    assert_figures(result, {"X_W": (0.1788, "кН")}, 0.005)
    assert result.failed == ["buckling-y", "buckling-z", "lateral-buckling"]


def solved_frame(l, H, EI, w=(0, 0), W=(0, 0), wall=0, e=1):
    """Elements 1 and 2 run up the left column, and 4 and 5 down the right one. The walls hang on brackets."""
    system = SystemElements(EA=1e9, EI=EI)
    for ends in ([[0, 0], [0, H / 2]], [[0, H / 2], [0, H]]):
        system.add_element(ends)
    system.add_truss_element([[0, H], [l, H]], EA=1e9)
    for ends in ([[l, H], [l, H / 2]], [[l, H / 2], [l, 0]]):
        system.add_element(ends)
    system.add_support_fixed([1, 6])
    system.q_load(w[0], [1, 2], direction="x")
    system.q_load(w[1], [4, 5], direction="x")
    system.point_load([3, 4], Fx=list(W))
    for ends in ([[0, H / 2], [-e, H / 2]], [[l, H / 2], [l + e, H / 2]]):
        system.add_element(ends)
    system.point_load([7, 8], Fy=[-wall, -wall])
    system.solve()
    return system


def base(system, node):
    reaction = system.reaction_forces[node]
    return abs(reaction.Tz), abs(reaction.Fx)


@pytest.mark.parametrize("seed", range(4))
def test_forces_agree_with_a_frame_solver(seed):
    pick = random.Random(seed)
    l, B, H = pick.randrange(9, 25), pick.randrange(3, 7), pick.randrange(30, 90) / 10
    h_1, c_p, wall, t = pick.randrange(5, 30) / 10, pick.choice([0.3, 0.5, 0.6]), pick.randrange(3, 25) / 10, 0.2
    pressure, h = pick.choice([0.02, 0.42, 0.6]), 0.033 * pick.randrange(10, 20)
    result = example(
        COLUMN, span=f"{l} м", spacing=f"{B} м", height=f"{H} м", roof_height=f"{h_1} м", leeward_factor=str(c_p),
        wall_load=f"{wall} кПа", wall_thickness=f"{t} м", wind_load=f"{pressure} кПа", height_factor="1",
        depth=f"{h:.3f} м", deflection_limit="1/150", digits="6",
    )  # fmt: skip
    EI = 10.5e6 * 0.135 * h**3 / 12
    w = pressure * B * 0.8, pressure * B * c_p
    P_wall = wall * B * (H + 0.85)

    def frame(by_wind, by_wall):
        loads = [by_wind * load for load in w]
        return solved_frame(l, H, EI, loads, [load * h_1 for load in loads], by_wall * P_wall, (t + h) / 2)

    wind, walls, both = frame(1, 0), frame(0, 1), frame(1.5, 1.35)
    greatest = max(abs(moment) for element in (1, 2, 4, 5) for moment in both.element_map[element].bending_moment)
    figures = {
        "M_w": (base(wind, 1)[0], "кН·м"),
        "Q_w": (base(wind, 1)[1], "кН"),
        "M_w_p": (base(wind, 6)[0], "кН·м"),
        "Q_w_p": (base(wind, 6)[1], "кН"),
        "u": (abs(wind.get_node_displacements(3)["ux"]), "м"),
        "M_wall": (base(walls, 1)[0], "кН·м"),
        "X_wall": (base(walls, 1)[1], "кН"),
        "M_3": (greatest, "кН·м"),
        "Q_3": (base(both, 1)[1], "кН"),
    }
    assert_figures(result, figures, 0.001)


def by_hand(b, h, snow, wind, pressure=0.42 * 0.7):
    """The in-plane utilisation of the example's frame in GL22h under one combination."""
    N = 1.35 * (19.2 + 15.52 + b * h * 4 * 4.1) + 1.5 * snow * 50.1
    M = 1.35 * 15.52 * (0.15 + h) / 2 / 8 + 1.5 * wind * 11.83 * pressure / 0.294
    k_c = buckling_factor(8.8 * math.sqrt(12) / h, 22, 8800, 0.1)
    return N / (b * h * k_c * 15840) + 6 * M / (b * h**2 * 15840 * min(1.1, (0.6 / h) ** 0.1))


def test_selects_the_lightest_section_that_the_code_accepts_too():
    def by_code(b, h):
        pressure = 0.42 * (1.2 + 0.3 * 0.52 / 5)
        return max(by_hand(b, h, 1, 0.6, pressure), by_hand(b, h, 0.5, 1, pressure))

    result = example(COLUMN, width=None, depth=None, bracing_spacing="4 м")
    assert (result.verdict, result.adopted("section")) == ("pass", "135 мм × 363 мм, GL22h, дощок – 11")
    assert utilisation(result, "buckling-y") == pytest.approx(by_hand(0.135, 0.363, 0.9, 0.9), rel=0.002)
    assert by_code(0.135, 0.363) < 1 < min(by_code(0.135, 0.33), by_code(0.16, 0.297))
    assert by_hand(0.135, 0.33, 0.9, 0.9) < 1
    assert "достатній економніший варіант, 135 мм × 330 мм" in result.markdown


def test_a_given_section_passes_by_the_manual_alone():
    result = example(COLUMN, depth="330 мм", bracing_spacing="4 м")
    by_code = by_hand(0.135, 0.33, 0.5, 1, 0.42 * (1.2 + 0.3 * 0.52 / 5))
    assert (result.verdict, result.code_verdict, "buckling-y" in result.code_failed) == ("pass", "fail", True)
    assert result.code_check("buckling-y")["utilisation"] == pytest.approx(by_code, rel=0.002)


def test_every_factor_by_hand():
    keys = {"gamma_G": "1.2", "gamma_Q": "1.4", "length_factor": "2.4", "service_class": "3", "height_factor": "1.5"}
    keys |= {"windward_factor": "0.9", "leeward_factor": "0.4", "wind_load": "1.5 кПа", "bracing_spacing": "3.5 м"}
    result = example(COLUMN, deflection_limit="1/200", beam_width="150 мм", bearing="300 мм", **keys)
    w_a, w_p, A, W = 1.5 * 1.5 * 0.9 * 4, 1.5 * 1.5 * 0.4 * 4, 135 * 264, 135 * 264**2 / 6
    top = (w_a + w_p) * 1.52 / 2 - 3 * (w_a - w_p) * 4 / 16
    M_e = 15.52 * 0.207
    f_c, k_h = 0.7 * 22 / 1.25, (600 / 264) ** 0.1
    k_y, k_z = (buckling_factor(l * math.sqrt(12) / side, 22, 8800, 0.1) for l, side in ((9600, 264), (3500, 135)))
    cases = [
        (1.2 * 35.3045 + 1.4 * snow * 50.1, 1.2 * M_e / 8 + 1.4 * wind * (4 * top + 8 * w_a))
        for snow, wind in ((0, 1), (0.9, 0.9))
    ]
    ratios = [(N * 1e3 / A / f_c, M * 1e6 / W / (f_c * k_h)) for N, M in cases]
    expected = {
        "buckling-y": max(axial / k_y + bending for axial, bending in ratios),
        "buckling-z": max(axial / k_z + 0.7 * bending for axial, bending in ratios),
        "lateral-buckling": max(axial / k_z + bending**2 for axial, bending in ratios),
        "shear": 1.5e3 * (1.2 * 9 * M_e / 32 + 1.4 * (top + 4 * w_a)) / (0.67 * A) / (0.7 * 3.5 / 1.25),
        "sway": (top * 4**3 / 3 + w_a * 4**4 / 8) / (10.5e6 * 0.135 * 0.264**3 / 12) / 0.02,
        "seat-width": 150 / 135,
        "seat": 300 / 264,
    }
    assert_utilisations(result, expected)
    figures = {
        "M_w_mid": (2 * top + 2 * w_a, "кН·м"),
        "M_wall_mid": (9 * M_e / 16, "кН·м"),
        "N_max": (1.2 * 35.3045 + 1.4 * 50.1, "кН"),
        "M_max": (cases[0][1], "кН·м"),
        "Q_max": (1.2 * 9 * M_e / 32 + 1.4 * (top + 4 * w_a), "кН"),
        "M_base": (cases[1][1], "кН·м"),
        "N_base": (cases[1][0], "кН"),
        "eta_y_1": 1.2 * 35304.5 / A / (k_y * 8.8) + 1.2 * 9e6 * M_e / 16 / W / (8.8 * k_h),
    }
    assert_figures(result, figures | {"n": 8})


def test_without_wind_the_walls_govern_the_shear():
    result = example(COLUMN, wind_load="1 Па")
    assert_utilisations(result, {"shear": 1.5e3 * 1.35 * 9 * 15.52 * 0.207 / 32 / (0.67 * 35640) / (0.6 * 3.5 / 1.25)})


@pytest.mark.sweep
def test_a_selected_column_passes_by_both_methods():
    pick = random.Random(4)
    for _ in range(12):
        height = pick.randrange(8, 15) / 2
        keys = {
            "span": f"{pick.randrange(9, 25)} м",
            "spacing": f"{pick.randrange(3, 7)} м",
            "height": f"{height} м",
            "city": pick.choice(["Суми", "Одеса", "Львів", "Київ"]),
            "bracing_spacing": f"{height / pick.choice([1, 2])} м",
            "end_bearing": pick.choice(["true", "false"]),
        }
        keys |= {"width": None, "depth": None}
        assert_both_pass(COLUMN, keys, lambda result: millimetres(result, width="b", depth="h"))


def test_a_tall_column_is_wider_than_its_beam():
    tall = {"width": None, "depth": None, "height": "8 м", "spacing": "6 м", "bracing_spacing": "8 м"}
    result = example(COLUMN, beam_width="135 мм", **tall)
    assert (result.verdict, result.value("b", "мм") > 135) == ("pass", True)
    assert (
        example(COLUMN, width=None, depth="363 мм", beam_width="170 мм", bracing_spacing="4 м").value("b", "мм") == 170
    )
    assert "seat-width" in example(COLUMN, beam_width="170 мм").failed


def test_the_end_in_the_base_may_govern_the_section():
    # 160 × 264 in GL26h passes in the frame's plane, but M/ξW + N/A exceeds f_c,0,d.
    keys = {"width": "160 мм", "timber": "GL26h", "height_factor": "0.72", "bracing_spacing": "4 м"}
    assert example(COLUMN, **keys).verdict == "pass"
    assert example(COLUMN, end_bearing="true", **keys).failed == ["end-bearing"]


def test_out_of_plane_buckling_by_hand():
    # Snow with wind: N = 115.3 kN and M = 16.51 kN·m on 135 × 264.
    expected = 115300 / 35640 / (0.07535 * 15.84) + 0.7 * 16.51e6 / 1568160 / 17.2
    assert utilisation(example(COLUMN), "buckling-z") == pytest.approx(expected, rel=0.002)


def test_the_code_takes_each_action_in_turn():
    result = example(COLUMN, method="code")
    pressure = 0.42 * (1.2 + 0.3 * 0.52 / 5)
    figures = {"eta_y_4": by_hand(0.135, 0.264, 1, 0.6, pressure), "eta_y_5": by_hand(0.135, 0.264, 0.5, 1, pressure)}
    assert_figures(result, figures)
    assert recalculate(result.markdown)


def test_loads_may_be_given_without_a_city():
    result = example(COLUMN, city=None, snow_load="1.67 кПа", wind_load="420 Па")
    assert_figures(result, {"M_w": (11.83, "кН·м"), "P_snow": (50.1, "кН")})


def test_the_column_must_seat_the_beam():
    assert "seat" in example(COLUMN, bearing="300 мм").failed


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"depth": "250 мм"}, "кратною товщині дошки"),
        ({"city": None, "snow_load": "1 кПа"}, "wind_load"),
        ({"bracing_spacing": "5 м"}, "bracing_spacing"),
        ({"leeward_factor": "0.9"}, "leeward_factor"),
    ],
)
def test_bad_input(changes, words):
    assert words in errors(example_data(COLUMN, **changes))
