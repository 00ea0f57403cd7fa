import math
import random
import re

import numpy as np
import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.vibration_models import G, frequencies, rocking_body

BLOCK = "dynamics/machine-foundation"


def force(speed, size=40):
    return {"force": f"{size} кН", "speed": f"{speed} об/хв"}


def test_the_worked_example():
    figures = {
        "h_0": (2.64, "м"),
        "I": (250.5, "кН·м·с²"),
        "I_0": (1316, "кН·м·с²"),
        "C_z": (21_800, "кН/м³"),
        "K_z": (327_000, "кН/м"),
        "K_x": (228_900, "кН/м"),
        "K_phi": (1_362_000, "кН·м"),
        "omega_z": (46.24, "1/с"),
        "omega_x": (38.69, "1/с"),
        "omega_phi": (32.13, "1/с"),
        "omega_1": (25.34, "1/с"),
        "omega_2": (112.4, "1/с"),
        "mu": 0.5769,
        "P": (39.97, "кН"),
        "a_x": (0.4527, "мм"),
        "z_edge": (0.22, "мм"),
    }
    result = example(BLOCK)
    assert_figures(result, figures, 0.003)
    twisting = 1200 * 34 / 12 / G
    others = {"I_z": (twisting, "кН·м·с²"), "omega_psi": (math.sqrt(21_800 * 15 * 34 / 12 / twisting), "1/с")}
    assert_figures(result, others)
    # θ = 41.89 lies within a quarter of ωz, which a horizontal force does not excite.
    assert result.failed == ["horizontal", "vertical"] and "сила іншого напряму" in result.markdown
    found = [result.check(id)["utilisation"] for id in result.failed]
    assert found == pytest.approx([0.4527 / 0.2, 0.22 / 0.15], rel=0.003)


def test_the_code_method_agrees_with_a_rigid_body_on_springs():
    generator = random.Random(5)
    for case in range(9):
        a, b, h = (generator.randint(*bounds) / 10 for bounds in ((25, 80), (20, 50), (10, 40)))
        Q_m, H, C_z = generator.randint(20, 400), h + 1, generator.randint(15, 90) * 1000
        speed = generator.randint(150, 1500)
        sizes = {"length": f"{a} м", "width": f"{b} м", "height": f"{h} м", "machine_height": f"{H:.1f} м"}
        keys = {"machine_weight": f"{Q_m} кН", "soil_modulus": None, "soil_stiffness": f"{C_z} кН/м³"}
        result = example(BLOCK, method="code", direction="both", harmonic=force(speed), **sizes, **keys)
        block, machine, theta = 20 * a * b * h / G, Q_m / G, speed * math.pi / 30
        m = block + machine
        h_0 = (block * h / 2 + machine * H) / m
        inertia = block * ((a**2 + h**2) / 12 + (h_0 - h / 2) ** 2) + machine * (H - h_0) ** 2
        K, M = rocking_body(m, inertia, h_0, 0.7 * C_z * a * b, 2 * C_z * b * a**3 / 12)
        sway, turn = np.linalg.solve(K - theta**2 * M, [40, 40 * (H - h_0)])
        omegas = [result.value(f"omega_{i}", "1/с") for i in (1, 2)]
        assert omegas == pytest.approx(frequencies(K, M), rel=2e-3)
        heave = 40 / abs(C_z * a * b - m * theta**2)
        figures = {"a_x": (abs(sway + turn * (h - h_0)), "м"), "a_v": (heave + abs(turn) * a / 2, "м")}
        assert_figures(result, figures, 0.01)
        assert case % 8 or recalculate(result.markdown)


def test_an_amplitude_that_only_the_code_finds_too_great_is_in_the_conclusions():
    keys = {"machine_weight": "200 кН", "machine_height": "5 м", "soil_modulus": "15 МПа"}
    result = example(BLOCK, harmonic={"machine": "electric", "speed": "1000 об/хв"}, **keys)
    theta, C_z, h_0 = 1000 * math.pi / 30, 1.2 * 15_000 * (1 + math.sqrt(10 / 15)), 3400 / 1400
    P = 80 / G * 0.06 / (20 + (1000 / 60) ** 2) * theta**2 * 2
    inertia = (1200 * (41 / 12 + (h_0 - 2) ** 2) + 200 * (5 - h_0) ** 2) / G
    K, M = rocking_body(1400 / G, inertia, h_0, 0.7 * C_z * 15, 2 * C_z * 3 * 125 / 12)
    edge = 2500 * abs(np.linalg.solve(K - theta**2 * M, [P, P * (5 - h_0)])[1])
    assert (result.verdict, result.code_failed) == ("pass", ["resonance_zone_2", "vertical"])
    assert result.code_check("vertical")["utilisation"] == pytest.approx(edge / 0.06, rel=0.005)
    quoted = re.search(r"амплітуду з (\S+) мм до 0,06 мм", result.markdown.rpartition("Висновки")[2])
    assert float(quoted[1].replace(",", ".")) == pytest.approx(edge, rel=0.005)


@pytest.mark.parametrize(("theta", "mode", "omega"), [(22, "1", 25.32), (50, "z", 46.25), (100, "2", 112.5)])
def test_a_resonance_zone_fails_however_small_the_amplitude(theta, mode, omega):
    result = example(
        BLOCK,
        harmonic={"force": "0,1 кН", "angular_frequency": f"{theta} рад/с"},
        frequency_error="0,2",
        direction="both",
    )
    assert result.failed == [f"resonance_zone_{mode}"]
    assert result.check(result.failed[0])["utilisation"] == pytest.approx(0.2 / abs(theta / omega - 1), rel=0.01)


@pytest.mark.sweep
def test_the_codes_verdict_is_that_of_the_code_method():
    pick, verdicts = random.Random(8), set()
    for _ in range(20):
        keys = {
            "harmonic": force(pick.randrange(600, 3000), pick.randrange(2, 60)),
            "soil_modulus": f"{pick.randrange(8, 30)} МПа",
            "direction": pick.choice(["both", "horizontal"]),
        }
        result = example(BLOCK, **keys)
        assert result.code_verdict == example(BLOCK, method="code", **keys).verdict
        assert not result.record.parts[0].code.obstacle
        verdicts.add((result.verdict, result.code_verdict))
    assert {("pass", "pass"), ("pass", "fail")} <= verdicts


@pytest.mark.parametrize(("direction", "theta"), [("horizontal", 25.34), ("vertical", 46.24), ("both", 112.4)])
def test_exact_resonance_is_a_failed_check(direction, theta):
    harmonic = {"force": "1 кН", "angular_frequency": f"{theta} рад/с"}
    assert example(BLOCK, direction=direction, harmonic=harmonic).failed[1:] == ["bounded_amplitude"]


@pytest.mark.parametrize(
    ("kind", "speed", "horizontal", "vertical"),
    [
        ("rotating", 600, 0.18, 0.13),
        ("rotating", 1250, 0.075, 0.06),
        ("crank", 150, 0.25, 0.25),
        ("crank", 300, 0.2, 0.2),
        ("crank", 900, 0.1, 0.1),
        ("crusher", 300, 0.3, 0.3),
    ],
)
def test_limits(kind, speed, horizontal, vertical):
    result = example(BLOCK, machine_class=kind, harmonic=force(speed))
    assert_figures(result, {"a_u_x": (horizontal, "мм"), "a_u_z": (vertical, "мм")})


def test_a_fast_machine_has_no_vertical_limit_unless_it_is_given():
    assert [check["id"] for check in example(BLOCK, harmonic=force(3000)).data["checks"]][2:] == ["horizontal"]
    assert example(BLOCK, harmonic=force(3000), vertical_limit="0,001 мм").failed == ["vertical"]


def test_decay_and_a_neighbour():
    radius = math.sqrt(15 / math.pi)
    result = example(BLOCK, distance=f"{3 * radius:.4f} м", neighbour="true")
    share = 1 / (3 * 5) + 8 / (10 * 3)
    assert_figures(result, {"k_s": share, "a_s_x": (0.4527 * share, "мм")}, 0.003)
    utilisation = result.check("horizontal_with_neighbour")["utilisation"]
    assert utilisation == pytest.approx(0.4527 * (1 + share) / 0.26, rel=3e-3)
    utilisation = result.check("vertical_with_neighbour")["utilisation"]
    assert utilisation == pytest.approx(0.22 * (1 + share) / 0.195, rel=3e-3)


def test_a_tiny_machine_leaves_one_point_mass_on_two_springs():
    result = example(BLOCK, machine_weight="0,000001 кН", machine_height="2,001 м", harmonic=force(400))
    flexibility = 1 / 228_900 + 2**2 / (1_362_500 - 1200 * 2)
    assert result.value("omega_1", "1/с") == pytest.approx(math.sqrt(G / (1200 * flexibility)), rel=1e-3)


def test_a_block_that_would_topple():
    assert example(BLOCK, length="0,3 м", soil_modulus="3 МПа").failed == ["stability"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"soil": None}, "вид ґрунту"),
        ({"machine_height": "1,2 м"}, "від підошви"),
        ({"distance": "1 м"}, "зведений радіус"),
        ({"neighbour": "true"}, "distance"),
        ({"neighbour": "true", "distance": "2,5 м"}, "накладаються"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(BLOCK, **changes))
