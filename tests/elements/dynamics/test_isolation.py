import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.vibration_models import G, frequencies, rocking_body

MOTOR = "dynamics/isolation"
FAN = "dynamics/rubber-isolation"


def spring(**keys):
    return {"wire_diameter": "10 мм", "diameter": "60 мм", "pitch": "20 мм"} | keys


def test_the_worked_example():
    result = example(MOTOR)
    figures = {
        "h_0": (0.3272, "м"),
        "I": (0.06989, "кН·м·с²"),
        "theta": (146.6, "1/с"),
        "alpha_0": 4.189,
        "mu_0": 0.06044,
        "K_z_req": (718, "кН/м"),
        "k_z_req": (179.5, "кН/м"),
        "i_req": 2.531,
        "i": 2.5,
        "k_z": (7.85e7 * 0.01 / (8 * 216 * 2.5), "кН/м"),
        "H_0": (6, "см"),
    }
    assert_figures(result, figures)
    # The manual goes on with the stiffness it wanted and a ratio of 1.6 read from a graph.
    rougher = {
        "lambda": (0.9401, "см"),
        "H_n": (5.06, "см"),
        "k_rel": 1.6,
        "omega_x": (44.27, "1/с"),
        "K_phi": (257.6, "кН·м"),
        "omega_phi": (42.32, "1/с"),
        "omega_1": (33.04, "1/с"),
        "alpha_1": 4.438,
        "alpha_2": 1.81,
    }
    assert_figures(result, rougher, 0.015)
    assert result.failed == result.code_failed == ["ratio_2"]
    found = [result.check(f"ratio_{id}")["utilisation"] for id in ("z", "x", "phi", "1", "2")]
    limits = [4 * 35.22, 2.5 * 44.27, 2.5 * 42.32, 2.5 * 33.04, 2.5 * 81]
    assert found == pytest.approx([limit / 146.6 for limit in limits], rel=0.015)


def test_a_spring_by_hand():
    result = example(MOTOR, spring=spring(coils=8), stress_limit="200 МПа", amplitude_limit="0,05 мм")
    k, load, m, theta = 78_500 * 10 / (8 * 216 * 8), 6750 / 4, 5.75 / G, 146.61
    wahl, xi, nu = 23 / 20 + 0.615 / 6, load / k / 180, 78.5 / 206
    tau, angle = 8 * wahl * load * 60 / (math.pi * 1000), 3 * xi * math.sqrt((0.5 + nu) * (nu + (1 - xi) / xi))
    amplitude = 1000 / (m * theta**2 - 4 * k)
    figures = {"i_1": 10.5, "H_s": (100, "мм"), "H_0": (180, "мм"), "tau": (tau, "МПа"), "a_z": (amplitude, "мм")}
    assert_figures(result, figures | {"omega_z_max": (theta / 4, "1/с"), "H_n": (180 - load / k, "мм")})
    expected = {
        "coil_gap": load / k / 80,
        "spring_stability": angle / (math.pi / 2),
        "strength": tau / 200,
        "amplitude": amplitude / 0.05,
    }
    assert {id: result.check(id)["utilisation"] for id in expected} == pytest.approx(expected, rel=2e-3)


def test_open_sizes_follow_the_wanted_frequency():
    # θ/4 = 76 1/s would need half a coil, and two coils of index 6 are soft enough.
    result = example(MOTOR, spring="10 мм", natural_frequency=None, harmonic={"force": "1 кН", "speed": "2900 об/хв"})
    assert_figures(result, {"omega_z_0": (75, "1/с"), "D": (60, "мм"), "i": 2, "t": (20, "мм")})
    # At θ/4 the second mode fails, as in the worked example, so θ/5 or less is aimed at.
    softer = example(MOTOR, natural_frequency=None)
    assert round(146.6 / softer.value("omega_z_sel", "1/с"), 2) in (5, 6)
    assert (softer.verdict, softer.code_verdict) == ("pass", "pass")
    assert example(MOTOR, spring=spring(pitch="auto"), machine_weight="20 кН").value("t", "мм") == 30


def test_a_slow_machine_on_stiff_springs_fails_every_ratio():
    result = example(MOTOR, spring=spring(coils=2), harmonic={"force": "1 кН", "speed": "600 об/хв"})
    assert result.failed == ["ratio_z", "ratio_x", "ratio_phi", "ratio_1", "ratio_2"]


def test_the_code_method_fails_the_second_mode():
    result = example(MOTOR, method="code")
    assert_figures(result, {"I": (0.1025, "кН·м·с²"), "omega_1": (23.5, "1/с"), "omega_2": (62.5, "1/с")}, 0.01)
    assert result.failed == ["ratio_2"]


def test_selected_isolators_keep_the_vertical_ratio_and_agree_with_a_rigid_body():
    generator, completed = random.Random(3), 0
    for case in range(9):
        Q_m, speed = generator.randint(2, 12), generator.randint(900, 3000)
        kind = {"spring": f"{generator.randint(10, 20)} мм"}
        if case % 2:
            kind = {"spring": None, "rubber": {"grade": "3311", "shape": generator.choice(["round", "square"])}}
            kind["stress_limit"] = "0,4 МПа"
        keys = {"machine_weight": f"{Q_m} кН", "harmonic": {"force": "0,3 кН", "speed": f"{speed} об/хв"}}
        result = example(MOTOR, method="code", natural_frequency=None, **keys, **kind)
        assert case % 7 or recalculate(result.markdown)
        if {"coil_gap", "spring_stability", "stability", "pad_settlement"} & set(result.failed):
            continue
        completed += 1
        assert not {"ratio_z", "strength"} & set(result.failed)
        m, h_0 = (Q_m + 3.75) / G, (3.75 * 0.075 + 0.8 * Q_m) / (Q_m + 3.75)
        inertia = (3.75 * (1.0225 / 12 + (h_0 - 0.075) ** 2) + Q_m * (0.8 - h_0) ** 2) / G
        K_x, K_z = (4 * result.value(id, "кН/м") for id in ("k_x", "k_z"))
        body = rocking_body(m, inertia, h_0 + result.value("H_n", "м") / 2, K_x, K_z * 0.4**2)
        assert [result.value(f"omega_{i}", "1/с") for i in (1, 2)] == pytest.approx(frequencies(*body), rel=3e-3)
        assert result.value("P_b", "кН") == pytest.approx(0.3 * K_z / (m * (speed * math.pi / 30) ** 2 - K_z), rel=3e-3)
    assert completed >= 6


@pytest.mark.sweep
def test_selected_isolators_pass_by_both_methods_when_typed_back():
    pick = random.Random(7)
    for case in range(20):
        speed = 2900 if case % 4 == 0 else pick.choice([950, 1450, 2900])
        keys = {"natural_frequency": None, "harmonic": {"force": "0,3 кН", "speed": f"{speed} об/хв"}}
        keys |= {"machine_weight": f"{pick.randint(2, 8)} кН", "spring": f"{pick.randint(10, 15)} мм"}
        if case % 4 == 0:
            keys |= {"spring": None, "rubber": "3311", "stress_limit": "0,4 МПа"}
        result = example(MOTOR, **keys)
        assert (result.verdict, result.code_verdict, result.record.parts[0].code.obstacle) == ("pass", "pass", "")
        assert case % 5 or recalculate(result.markdown)
        if keys["spring"]:
            sizes = {key: f"{result.value(id, 'мм'):g} мм" for key, id in (("diameter", "D"), ("pitch", "t"))}
            keys["spring"] = spring(wire_diameter=keys["spring"], coils=result.value("i"), **sizes)
        else:
            sizes = {key: f"{result.value(id, 'мм'):g} мм" for key, id in (("size", "a"), ("height", "H_0"))}
            keys["rubber"] = {"grade": "3311", **sizes}
        assert example(MOTOR, method="code", **keys).verdict == "pass"


def test_a_given_rubber_pad():
    result = example(FAN, rubber={"grade": "2566", "size": "80 мм", "height": "70 мм"}, stress_limit="0,2 МПа")
    load = (10 + 0.2 / G * 0.0005 * (1950 * math.pi / 30) ** 2 * 2) / 6
    figures = {
        "k_z": (0.0064 * 3800 / 0.06, "кН/м"),
        "k_x": (0.0064 * 760 / 0.07, "кН/м"),
        "lambda": (load / 0.0064 / 2400 * 0.06, "м"),
    }
    assert_figures(result, figures)
    assert result.failed == ["strength"]
    assert "pad_shape" in example(FAN, rubber={"grade": "2566", "size": "80 мм", "height": "90 мм"}).failed


@pytest.mark.parametrize(("size", "failed"), [(45, "pad_strain"), (30, "pad_settlement")])
def test_a_crushed_pad_fails(size, failed):
    result = example(FAN, rubber={"grade": "3311", "size": f"{size} мм", "height": "33 мм"}, stress_limit=None)
    strain = 1808 / size**2 / 1.6
    assert failed in result.failed
    assert result.check(failed)["utilisation"] == pytest.approx(strain / (0.25 if size == 45 else 1), rel=2e-3)
    assert result.check("pad_shape")["utilisation"] == pytest.approx(33 / size / 1.1, rel=2e-3)


@pytest.mark.parametrize(("shape", "share", "limit"), [("square", 1, 0.25), ("round", math.pi / 4, 0.9)])
def test_a_pad_is_sized_by_its_stress_or_by_its_strain(shape, share, limit):
    # N = 1808 N. A quarter of E_st is 0.4 MPa. The frequency aimed at is θ/4 = 51 1/s.
    result = example(FAN, rubber={"grade": "3311", "shape": shape}, stress_limit=f"{limit} МПа")
    needed = math.sqrt(1808 / (share * min(limit, 0.4)))
    a = 5 * math.ceil(needed / 5)
    height = share * a**2 * 2.5 / (10 / G * 51**2 / 6) + a / 8
    sag = 1808 / (share * a**2 * 1.6) * (math.ceil(height) - a / 8)
    figures = {"a_req": (needed, "мм"), "H_req": (height, "мм"), "H_n": (math.ceil(height) - sag, "мм")}
    assert_figures(result, figures)
    assert result.verdict == "pass"


def test_an_unloaded_spring_has_the_lateral_stiffness_of_a_beam():
    """A guided Timoshenko beam of the spring's equivalent bending and shear stiffness."""
    light = {"unit_weight": "0,01 кН/м³", "machine_weight": "0,01 кН", "harmonic": {"force": "1 Н", "speed": "900 Гц"}}
    result = example(MOTOR, spring=spring(coils=6), **light)
    E, shear_modulus, d, D, i, H = 2.06e8, 7.85e7, 0.01, 0.06, 6, 0.13
    bending = H * E * d**4 / (32 * i * D * (1 + E / (2 * shear_modulus)))
    shear = H * E * d**4 / (8 * i * D**3)
    assert result.value("k_x", "кН/м") == pytest.approx(1 / (H**3 / (12 * bending) + H / shear), rel=5e-3)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"spring": spring(coils=2)}, "ratio_z"),
        ({"spring": spring(pitch="12 мм")}, "coil_gap"),
        ({"spring": spring(coils=20, pitch="30 мм")}, "spring_stability"),
        ({"spacing": "0,98 м"}, "layout"),
        ({"spacing": "0,1 м"}, "stability"),
        ({"spring": spring(coils="2,5"), "harmonic": {"force": "1 кН", "speed": "336,2 об/хв"}}, "isolates"),
        ({"stress_limit": "300 МПа"}, "strength"),
        ({"amplitude_limit": "0,05 мм"}, "amplitude"),
    ],
)
def test_failures(changes, failed):
    result = example(MOTOR, **changes)
    assert failed in result.failed and recalculate(result.markdown)


def test_a_ratio_read_from_the_graph_may_be_given():
    assert_figures(example(MOTOR, spring=spring(lateral_ratio="1,6")), {"k_x": (1.6 * 181.7, "кН/м")})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"spring": None, "rubber": "3311"}, "stress_limit"),
        ({"count": 5}, "парною"),
        ({"spacing": "1,2 м"}, "уміститися"),
        ({"rubber": "3311"}, "лише один"),
        ({"natural_frequency": "5 Гц"}, "у 2π разів"),
        ({"spring": spring(pitch="9 мм")}, "крок витків"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(MOTOR, **changes))
