import math
import random
from itertools import accumulate

import numpy as np
import pytest
from scipy.linalg import eigh

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.vibration_models import Beam, G, frame_flexibility, frequencies

PANEL, FRAME, WALLS = "seismic/panel-building", "seismic/frame-periods", "seismic/shear-walls"


def storeys(count, height=3, weight=4000):
    return [{"height": f"{height} м", "weight": f"{weight} кН", "count": count}]


def periods(result, count):
    return [result.value(f"T_{i + 1}", "с") for i in range(count)]


def test_panel_building():
    figures = {"Q_1": (5184, "кН"), "Q_5": (4536, "кН"), "T_1": (0.225, "с"), "V_1": (2540, "кН")}
    figures |= {f"eta_{k}": 3 * k / 11 for k in range(1, 6)}
    forces = (176.7, 353.5, 530.2, 706.9, 773.2)
    figures |= {f"S_{k}": (S, "кН") for k, S in enumerate(forces, 1)}
    figures["M_0"] = (sum(3 * k * S for k, S in enumerate(forces, 1)), "кН·м")
    assert_figures(example(PANEL), figures)


def test_frame_periods():
    deltas = {11: 1.288, 12: 1.425, 22: 2.003, 23: 2.095, 33: 2.634, 34: 2.726, 44: 3.264}
    figures = {f"delta_{index}": (delta * 1e-5, "м/кН") for index, delta in deltas.items()}
    figures |= {"m_1": (422.8, "т"), "m_2": (264.2, "т"), "s_1": (180_000, "кН·м"), "r": (202_500, "кН·м")}
    assert_figures(example(FRAME), figures)
    assert periods(example(FRAME), 4) == pytest.approx([0.9566, 0.3013, 0.1534, 0.09794], rel=2e-3)


def test_shear_walls():
    deltas = {11: 2.574, 12: 4.352, 13: 6.13, 22: 12.26, 23: 19.37, 33: 36.17}
    figures = {f"delta_{index}": (delta * 1e-7, "м/кН") for index, delta in deltas.items()}
    assert_figures(example(WALLS), figures | {"EI": (1.8e8, "кН·м²"), "GA": (3.456e7, "кН")})


def test_frame_periods_are_near_those_of_a_stiffness_analysis():
    generator, compared = random.Random(12), 0
    for _ in range(12):
        count, bays = generator.randint(1, 12), generator.randint(2, 4)
        heights = [generator.choice([3, 3.6, 4.8]), *[3.3] * (count - 1)]
        column, beam = generator.choice([0.3, 0.4, 0.5]), generator.choice([0.5, 0.6, 0.8])
        factors = [1.5, *[1] * (count - 1)]
        frames = {"columns": 4 * (bays + 1), "column_width": f"{column} м", "column_height": f"{column} м"}
        frames |= {"beams": 4 * bays, "beam_inertia": f"{0.3 * beam**3 / 12:.6f} м⁴", "span": "6 м"}
        floors = [
            {"height": f"{h} м", "weight": "3000 кН", "stiffness_factor": f}
            for h, f in zip(heights, factors, strict=True)
        ]
        result = example(FRAME, storeys=floors, frames=frames)
        EIs = [2.7e7 * column**4 / 12 * factor for factor in factors]
        flexibility = frame_flexibility(heights, bays, 6, EIs, 2.7e7 * 0.3 * beam**3 / 12) / 4
        expected = [2 * math.pi / omega for omega in frequencies(np.linalg.inv(flexibility), np.eye(count) * 3000 / G)]
        if "значно гнучкіші" not in result.markdown:
            compared += 1
            assert periods(result, min(count, 3)) == pytest.approx(expected[:3], rel=0.06)
    assert 6 <= compared < 12


@pytest.mark.parametrize("count", [1, 2, 5, 9, 16, 30])
def test_shear_wall_forces_agree_with_a_finite_element_modal_analysis(count):
    heights, weights = [4.5, *[3] * (count - 1)], np.array([6000, *[4000] * (count - 1)])
    floors = storeys(1, 4.5, 6000) + (storeys(count - 1) if count > 1 else [])
    used = min(count, 3)
    betas = [1.2, 2, 2.5][:used]
    keys = {"intensity": 9, "soil": "III", "purpose": "school-hospital", "beta": betas, "modes": used}
    result = example(WALLS, storeys=floors, **keys)
    levels = list(accumulate(heights))
    masses = dict(zip(levels, weights / G, strict=True))
    model = Beam([0, levels[-1]], ("clamped", "free"), 1.8e8, masses, GA=3.456e7 / 1.2)
    assert periods(result, used) == pytest.approx([2 * math.pi / w for w in model.frequencies()[:used]], rel=1e-3)
    shapes = eigh(model.M, model.K)[1][::2, ::-1].T
    factor = 0.4 * 0.4 * 1.3 * 0.7 * max(1, 1 + 0.04 * (count - 5))
    forces = np.array(
        [factor * b * weights * X * (weights @ X) / (weights @ X**2) for b, X in zip(betas, shapes, strict=False)]
    )
    shears = np.linalg.norm(np.cumsum(forces[:, ::-1], axis=1)[:, ::-1], axis=0)
    assert [result.value(f"V_{k + 1}", "кН") for k in range(count)] == pytest.approx(shears, rel=3e-3)
    assert result.value("M_0", "кН·м") == pytest.approx(np.linalg.norm(forces @ levels), rel=3e-3)
    assert count > 9 or recalculate(result.markdown)


def test_bearing_walls_are_a_uniform_shear_chain():
    walls = {"area": "20 м²", "opening_factor": "0,6"}
    result = example(PANEL, storeys=storeys(5), bearing_walls=walls, elastic_modulus="3000 МПа")
    base = math.sqrt(1.2e6 * 12 / 3 / (4000 / G))
    expected = [math.pi / (base * math.sin((2 * i - 1) * math.pi / 22)) for i in range(1, 6)]
    assert periods(result, 5) == pytest.approx(expected, rel=1e-3)
    assert result.value("nu", "%") == pytest.approx(87.95, abs=0.1) and recalculate(result.markdown)


@pytest.mark.parametrize(
    ("structure", "period", "k_1"),
    [
        ("brick", 0.168, 0.4),
        ("block", 0.195, 0.35),
        ("monolithic", 0.06 * 9 / math.sqrt(12) * math.sqrt(9 / 33), 0.25),
        ("braced-frame", 0.08 * 9 / math.sqrt(12) * math.sqrt(9 / 33), 0.3),
        ("concrete-frame", 0.09 * 9 / math.sqrt(12), 0.35),
        ("steel-frame", 0.1 * 9 / math.sqrt(12), 0.25),
    ],
)
def test_empirical_periods_and_damage_factors(structure, period, k_1):
    result = example(PANEL, structure=structure, storeys=storeys(3))
    beta = min(2.5, 1 + 15 * period)
    assert_figures(result, {"T_1": (period, "с"), "S_3": (0.2 * 4000 * beta * 9 / 7 * k_1, "кН")})
    assert recalculate(result.markdown)


@pytest.mark.parametrize(
    ("changes", "ratio"),
    [
        ({"damage": "none"}, 4),
        ({"damage": "heavy"}, 0.8),
        ({"intensity": 7, "soil": "I"}, 0.5 * 1.2),
        ({"intensity": 6, "soil": "III"}, 0.25),
        ({"intensity": 9}, 2 * 0.35 / 0.25),
        ({"k_1": "0,5", "k_2": "1,1"}, 2.2),
        ({"period": "0,8 с", "beta": "1,5"}, 0.6),
    ],
)
def test_factors(changes, ratio):
    assert example(PANEL, **changes).value("V_1", "кН") == pytest.approx(2540.5 * ratio, rel=1e-3)


def test_the_general_formula_serves_the_code_method_and_irregular_buildings():
    weights, levels = np.array([5184] * 4 + [4536]), np.arange(1, 6)
    top = 5 * (weights @ levels) / (weights @ levels**2)
    assert example(PANEL, method="code").value("eta_5") == pytest.approx(top, rel=1e-3)
    assert example(PANEL, storeys=storeys(1, 6) + storeys(1)).value("eta_2") == pytest.approx(9 * 15 / 117, rel=1e-3)


def test_one_mode_of_a_tall_building_draws_a_remark():
    assert "лише попереднім" in example(PANEL, storeys=storeys(8)).markdown


@pytest.mark.parametrize(("period", "soil", "graph"), [(0.05, "II", 1.75), (0.405, "II", 2.5), (0.8, "II", 2.089)])
def test_a_given_beta_below_the_graph_fails(period, soil, graph):
    result = example(PANEL, beta="1,5", period=f"{period} с", soil=soil)
    assert result.failed == ["beta_1"] and "занижено" in result.warnings and "сили занижено" in result.markdown
    assert result.check("beta_1")["utilisation"] == pytest.approx(graph / 1.5, rel=1e-3)
    assert example(PANEL, beta=f"{graph:.2f}", period=f"{period} с", soil=soil).verdict == "none"


@pytest.mark.parametrize(
    ("period", "soil", "beta"),
    [
        (0.6, "II", 2.5),
        (0.605, "II", 2.5),
        (0.512, "I", 1.35 / 0.64),
        (1.2, "III", 2.5),
        (2, "III", 1.5),
        (3, "I", 0.8),
    ],
)
def test_beta_past_the_plateau_depends_on_the_soil(period, soil, beta):
    assert_figures(example(PANEL, period=f"{period} с", soil=soil), {"beta_1": beta})


def test_modes_that_miss_a_heavy_podium_fail_unless_their_number_is_left_open():
    keys = {"intensity": 8, "storeys": storeys(1, 3, 40_000) + storeys(9)}
    weights = np.array([40_000, *[4000] * 9])
    masses = dict(zip(range(3, 33, 3), weights / G, strict=True))
    model = Beam([0, 30], ("clamped", "free"), 1.8e8, masses, GA=3.456e7 / 1.2)
    shapes = eigh(model.M, model.K)[1][::2, ::-1].T[:6]
    shares = np.cumsum([(weights @ X) ** 2 / (weights @ X**2) for X in shapes]) / weights.sum()
    two = example(WALLS, modes=2, **keys)
    assert two.failed == ["modal_mass"]
    assert two.check("modal_mass")["utilisation"] == pytest.approx(0.9 / shares[1], rel=2e-3)
    left_open = example(WALLS, **keys)
    assert left_open.value("nu") == pytest.approx(shares[2:][shares[2:] >= 0.9][0], rel=2e-3) and not left_open.failed


def test_a_modal_shear_near_zero_asks_for_no_digits():
    T_2 = example("seismic/braced-building").value("T_2", "с")
    assert float(f"{T_2:.4g}") == T_2


def test_modes_without_a_given_beta_take_the_graph():
    assert_figures(example(FRAME, intensity=8), {"beta_1": 1.8 / 0.9566 ** (2 / 3)})
    assert_figures(example(FRAME, intensity=8, beta="1,9"), {"beta_1": 1.9, "beta_2": 2.5, "beta_3": 2.5})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"width": None}, "розміри будівлі в плані"),
        ({"storeys": [{"height": "3 м"}]}, "вагу ярусу"),
        ({"storeys": storeys(30) + storeys(1)}, "від 1 до 30"),
        ({"modes": 2}, "лише перша форма"),
        ({"beta": ["2", "2"]}, "коефіцієнтів більше"),
        ({"intensity": 10}, "невідоме значення"),
        ({"bearing_walls": {"area": "20 м²"}}, "модуль пружності"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(PANEL, **changes))
