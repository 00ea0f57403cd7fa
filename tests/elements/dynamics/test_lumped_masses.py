import math
import random
from itertools import accumulate

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.vibration_models import Beam, G

TWO = "dynamics/two-masses"
ENDS = ("pinned", "clamped", "free")


def test_two_masses_on_a_continuous_beam():
    figures = {
        "y_st_1": (0.9175, "мм"),
        "omega_1": (103.4, "1/с"),
        "y_st_2": (0.4014, "мм"),
        "omega_2": (156.3, "1/с"),
        "X_12": -1,
        "X_22": 1,
    }
    assert_figures(example(TWO), figures)
    assert r"\begin{" in example(TWO).markdown


@pytest.mark.parametrize("left", ENDS)
@pytest.mark.parametrize("right", ENDS)
def test_frequencies_and_amplitudes_agree_with_finite_elements(left, right):
    generator = random.Random(left + right)
    for case, count in enumerate((1, 2, 4, 6, 12)):
        least = 1 if "clamped" in (left, right) else 1 + (left, right).count("free")
        spans = [generator.randint(4, 7) for _ in range(least + case % 2)]
        joints = [0, *accumulate(spans)]
        places = [x / 4 for x in range(4 * joints[-1] + 1) if x / 4 not in joints]
        places += [x for x, end in ((0, left), (joints[-1], right)) if end == "free"]
        weights = {x: generator.randint(5, 40) for x in sorted(generator.sample(places, count))}
        forces = {x: generator.choice([-2, 1, 3]) for x in list(weights)[::2]}
        model = Beam(joints, (left, right), 40_000, {x: Q / G for x, Q in weights.items()})
        omegas = model.frequencies()
        theta = float(f"{math.sqrt(omegas[0] * omegas[1]) if count > 1 else omegas[0] / 2:.3g}")
        masses = [
            {"weight": f"{Q} кН", "position": f"{x} м"} | ({"force": f"{forces[x]} кН"} if x in forces else {})
            for x, Q in weights.items()
        ]
        result = example(
            TWO,
            spans=[f"{span} м" for span in spans],
            left_end=left,
            right_end=right,
            section={"I_x": "20000 см⁴"},
            elastic_modulus="200 ГПа",
            masses=masses,
            harmonic={"angular_frequency": f"{theta} рад/с"},
        )
        assert [result.value(f"omega_{i + 1}", "1/с") for i in range(count)] == pytest.approx(omegas, rel=1e-3)
        assert result.value("omega_c_1", "1/с") == pytest.approx(omegas[0], rel=2e-3)
        amplitudes = [model.deflection(x, forces, theta) for x in weights]
        assert [result.value(f"a_{k + 1}", "м") for k in range(count)] == pytest.approx(amplitudes, rel=2e-3)
        assert left != "clamped" or recalculate(result.markdown)


def test_the_beams_own_weight_tends_to_the_distributed_solution():
    masses = [{"weight": "0", "position": f"{x} м"} for x in range(1, 8)]
    result = example(
        TWO, spans="8 м", masses=masses, self_weight="true", section={"I_x": "3460 см⁴", "weight": "2 кН/м"}
    )
    assert result.value("omega_1", "1/с") == pytest.approx(math.pi**2 / 64 * math.sqrt(7266 * G / 2), rel=1e-3)


def test_a_mode_with_a_node_at_the_first_mass_takes_another_reference():
    rows = (["2", "0"], ["0", "1"])
    masses = [{"weight": "9,81 кН", "flexibility": [f"{cell} мм/кН" for cell in row]} for row in rows]
    result = run({"element": "dynamics/lumped-masses", "masses": masses})
    assert [result.value(id) for id in ("X_11", "X_12", "X_21", "X_22")] == [1, 0, 0, 1]


def chain(cross="1", **keys):
    """Two tonnes in a chain of two springs of 1000 кН/м, whose frequencies are in the golden ratio."""
    rows = (["1", "1"], [cross, "2"])
    masses = [{"weight": "9,81 кН", "flexibility": [f"{cell} мм/кН" for cell in row]} for row in rows]
    masses[1] |= {"force": "1 кН"} if "harmonic" in keys else {}
    return {"element": "dynamics/lumped-masses", "masses": masses, **keys}


def test_a_given_matrix():
    golden, base = (1 + math.sqrt(5)) / 2, math.sqrt(1000)
    assert_figures(run(chain()), {"omega_1": (base / golden, "1/с"), "omega_2": (base * golden, "1/с"), "X_12": golden})
    assert "симетричною" in errors(chain(cross="1,1"))


def test_slow_forces_give_static_deflections():
    assert_figures(run(chain(harmonic={"angular_frequency": "0,01 рад/с"})), {"a_1": (1, "мм"), "a_2": (2, "мм")})


def test_inertia_forces_and_the_greatest_amplitude():
    result = run(chain(harmonic={"angular_frequency": "10 рад/с"}))
    a_1, a_2 = np.linalg.solve([[1900, -1000], [-1000, 900]], [0, 1])
    assert_figures(result, {"F_1": (100 * a_1, "кН"), "F_2": (100 * a_2, "кН"), "a_max": (a_2, "м")})


def test_resonance_is_a_failed_check():
    assert run(chain(harmonic={"angular_frequency": "51,16673 рад/с"})).failed == [
        "resonance_zone",
        "bounded_amplitude",
    ]
    near = run(chain(harmonic={"angular_frequency": "48 рад/с"}))
    assert near.failed == ["resonance_zone"] and near.value("a_max", "мм") > 1


@pytest.mark.parametrize("theta", [14, 30, 48, 70])
def test_a_limit_is_compared_with_the_worst_frequencies_of_the_zones(theta):
    result = run(chain(harmonic={"angular_frequency": f"{theta} рад/с"}, amplitude_limit="5 мм", loss_factor="0,05"))
    K = np.array([[2000, -1000], [-1000, 1000]]) * (1 + 0.04997j)
    moved = [np.linalg.solve(K - (theta / shift) ** 2 * np.eye(2), [0, 1]) for shift in np.linspace(0.75, 1.25, 2000)]
    assert result.value("a_d", "м") == pytest.approx(np.abs(moved).max(), rel=2e-3)
    assert result.check("amplitude")["utilisation"] == pytest.approx(np.abs(moved).max() / 0.005, rel=2e-3)


def test_a_long_heavy_overhang_cannot_be_lumped_at_its_root():
    masses = [{"weight": "2 кН", "position": "1 м", "force": "1 кН"}]
    keys = {"self_weight": "true", "section": {"I_x": "3460 см⁴", "weight": "2 кН/м"}, "harmonic": {"speed": "3 Гц"}}
    result = example(TWO, spans="6 м", left_end="clamped", right_end="free", masses=masses, **keys)
    true = Beam([0, 6], ("clamped", "free"), 7266, {1: 2 / G}, m=2 / G, divisions=12).frequencies()[0]
    assert result.value("omega_q", "1/с") == pytest.approx(true, rel=3e-3) and result.failed == ["lumping"]


def test_a_position_needs_a_beam():
    data = chain()
    data["masses"][0]["position"] = "1 м"
    assert "лише для мас на балці" in errors(data)


def test_a_matrix_that_no_structure_has():
    masses = [{"weight": "10 кН", "flexibility": row} for row in (["1 м/кН", "2 м/кН"], ["2 м/кН", "1 м/кН"])]
    assert "додатно визначеною" in errors({"element": "dynamics/lumped-masses", "masses": masses})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"left_end": "free", "right_end": "free"}, "геометрично змінна"),
        ({"spans": "4 м"}, "за межами балки"),
        ({"spans": ["2 м", "6 м"]}, "на опорі"),
        ({"masses": [{"weight": "5 кН", "position": "2 м"}] * 2}, "зліва направо"),
        ({"masses": [{"weight": "0", "position": "2 м"}]}, "має бути додатною"),
        ({"masses": [{"weight": "5 кН", "position": "2 м", "force": "1 кН"}]}, "задайте частоту"),
        ({"harmonic": {"speed": "600 об/хв"}}, "хоча б для однієї маси"),
        ({"masses": []}, "від 1 до 12"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(TWO, **changes))
