import math
import random

import pytest
from scipy.integrate import solve_ivp

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data, run
from tests.support.vibration_models import Beam, G, peak_under_pulses

RESONANCE = "dynamics/resonance"
ENDS = {
    "cantilever": ("clamped", "free"),
    "tower": ("clamped", "free"),
    "pinned": ("pinned", "pinned"),
    "pinned-pair": ("pinned", "pinned"),
    "propped": ("clamped", "pinned"),
    "clamped": ("clamped", "clamped"),
}
SHAPES = {
    "rectangle": lambda share: 1,
    "triangle": lambda share: 1 - abs(2 * share - 1),
    "falling": lambda share: 1 - share,
    "half-sine": lambda share: math.sin(math.pi * share),
}
HEAVY = {"weight": "90 кН", "velocity": "1 м/с"}
PERIOD = 2 * math.pi / 100


def spring(**keys):
    """One tonne at 100 rad/s."""
    return {
        "element": "dynamics/single-mass",
        "scheme": "spring",
        "stiffness": "10000 кН/м",
        "weight": "9,81 кН",
    } | keys


def shaken(theta, **keys):
    return spring(harmonic={"force": "1 кН", "angular_frequency": f"{theta} рад/с"}, **keys)


def test_water_tower():
    figures = {"I": (0.04053, "м⁴"), "delta_11": (3.046e-4, "м/кН"), "y_st": (15.23, "мм"), "omega": (25.38, "1/с")}
    assert_figures(example("dynamics/water-tower"), figures | {"T": (0.2476, "с")})


def test_beam_with_machine():
    figures = {"Q_b": (18, "кН"), "Q": (22, "кН"), "y_st": (1.539, "мм"), "omega": (79.83, "1/с"), "T": (0.07871, "с")}
    assert_figures(example("dynamics/beam-with-machine"), figures)


def test_motor_in_the_resonance_zone():
    figures = {
        "theta": (62.83, "1/с"),
        "e": (0.5, "мм"),
        "P": (4.829, "кН"),
        "y_st": (1.91, "мм"),
        "omega": (71.67, "1/с"),
        "omega_prime": (53.75, "1/с"),
        "omega_prime_prime": (89.59, "1/с"),
        "mu": 4.32,
        "y_nom": (2.876, "мм"),
        "mu_d": 20.01,
        "y_max": (6.384, "мм"),
    }
    assert_figures(example(RESONANCE), figures)
    assert example(RESONANCE).failed == ["resonance_zone"]


def test_a_blow_moves_the_vibrating_mass_and_not_its_own_force():
    figures = {
        "y_st": (2.92, "мм"),
        "omega": (57.96, "1/с"),
        "tau_rel": 0.09225,
        "S": (5, "кН·с"),
        "z_0": (13.42, "мм"),
    }
    assert_figures(example("dynamics/impact"), figures)


@pytest.mark.parametrize("scheme", ENDS)
def test_deflections_and_frequencies_agree_with_finite_elements(scheme):
    generator = random.Random(scheme)
    for case in range(6):
        l, Q, q = (round(generator.uniform(*bounds), 1) for bounds in ((3, 9), (5, 80), (0.5, 6)))
        a = round(l * generator.uniform(0.15, 0.45 if scheme == "pinned-pair" else 0.85), 2)
        data = {"element": "dynamics/single-mass", "scheme": scheme, "span": f"{l} м", "weight": f"{Q} кН"}
        data |= {"section": {"I_x": "20000 см⁴", "weight": f"{q} кН/м"}, "elastic_modulus": "200 ГПа"}
        if case or scheme == "pinned-pair":
            data["position"] = f"{a} м"
        else:
            a = l if "free" in ENDS[scheme] else l / 2
        points = [a, l - a] if scheme == "pinned-pair" else [a]
        model = Beam([0, l], ENDS[scheme], 40_000, dict.fromkeys(points, Q / G), points=[l / 2])
        heavy, weights = run(data), dict.fromkeys(points, Q)
        assert heavy.value("y_st", "м") == pytest.approx(model.deflection(a, weights, q=q), rel=2e-3)
        if case and scheme in ("cantilever", "pinned-pair"):
            farthest = l if scheme == "cantilever" else l / 2
            assert heavy.value("y_st_max", "м") == pytest.approx(model.deflection(farthest, weights, q=q), rel=2e-3)
        weightless = run(data | {"self_weight": "false"})
        assert weightless.value("omega", "1/с") == pytest.approx(model.frequencies()[0], rel=1e-3)
        assert case > 1 or recalculate(heavy.markdown)


def test_a_bare_beam_is_told_to_be_a_rough_case():
    result = example(RESONANCE, weight=None, harmonic=None)
    exact = math.pi**2 / 36 * math.sqrt(97_200 * G / 3)
    assert result.value("omega_q", "1/с") == pytest.approx(exact, rel=2e-3) and "наближену" in result.markdown


def test_a_scheme_whose_frequency_misses_its_own_zone_cannot_pass():
    """A light motor by the root of a heavy cantilever, running at the cantilever's true frequency."""
    true = Beam([0, 6], ENDS["cantilever"], 97_200, {1: 2 / G}, m=3 / G, divisions=12).frequencies()[0]
    harmonic = {"force": "1 кН", "angular_frequency": f"{true:.1f} рад/с"}
    result = example(RESONANCE, scheme="cantilever", position="1 м", weight="2 кН", harmonic=harmonic)
    assert result.value("omega_q", "1/с") == pytest.approx(true, rel=3e-3)
    assert result.failed == ["lumping"] and recalculate(result.markdown)
    error = abs(true / result.value("omega", "1/с") - 1)
    assert result.check("lumping")["utilisation"] == pytest.approx(error / 0.25, rel=0.01)


def test_a_tower_near_buckling():
    euler = math.pi**2 * 2.7e7 * 0.04053 / 400
    heavy = example("dynamics/water-tower", weight="5000 кН")
    assert heavy.value("N_cr", "кН") == pytest.approx(euler, rel=1e-3) and "помітно нижча" in heavy.markdown
    assert example("dynamics/water-tower", weight="30000 кН").failed == ["stability"]


@pytest.mark.parametrize(("weight", "verdict"), [(5000, "pass"), (15_000, "fail")])
def test_compression_must_leave_a_towers_frequency_in_its_zone(weight, verdict):
    result = example("dynamics/water-tower", weight=f"{weight} кН", pulse={"impulse": "1 кН·с"})
    share = weight / (math.pi**2 * 2.7e7 * 0.04053 / 400)
    assert result.check("compression")["utilisation"] == pytest.approx((1 - math.sqrt(1 - share)) / 0.25, rel=2e-3)
    assert result.check("stability")["utilisation"] == pytest.approx(share, rel=2e-3) and result.verdict == verdict


def test_the_figures_beside_the_design_amplitude():
    result, gamma = run(shaken(60, loss_factor="0,6", frequency_error="0,2")), 1.2 / (1 + math.sqrt(1.36))
    a_d = 0.1 / math.hypot(1 - (60 / 80) ** 2, gamma)
    figures = {
        "f": (100 / (2 * math.pi), "Гц"),
        "gamma": gamma,
        "a_nom": (0.1 / 0.64, "мм"),
        "mu_gamma": 1 / math.hypot(0.64, gamma),
        "P_eq": (10 * a_d, "кН"),
        "y_max": (0.981 + a_d, "мм"),
    }
    assert_figures(result, figures)
    assert result.check("resonance_zone")["utilisation"] == pytest.approx(0.2 / 0.4)


def test_a_train_of_pulses_takes_the_worse_edge_of_its_zone():
    pulse = {"impulse": "0,05 кН·с", "period": f"{1.45 * PERIOD:.6f} с"}
    result = run(spring(pulse=pulse, frequency_error="0,2", loss_factor=0))
    figures = {"kappa_prime": 1.16, "kappa_prime_prime": 1.74, "psi": 1 / math.sin(0.16 * math.pi)}
    assert_figures(result, figures)


@pytest.mark.parametrize(
    ("room", "limit"), [("workshop", 0.063), ("dwelling", 0.32 / (16 * math.pi)), ("deflection", 0.137)]
)
def test_each_kind_of_limit_fails(room, limit):
    result = run(spring(harmonic={"force": "1 кН", "speed": "8 Гц"}, vibration_limit=room))
    assert result.failed == ["vibration"]
    amplitude = 0.1 / (1 - (16 * math.pi / 75) ** 2)
    assert result.check("vibration")["utilisation"] == pytest.approx(amplitude / limit, rel=2e-3)


def test_a_light_striker_rebounds():
    striker = {"weight": "0,981 кН", "drop_height": "0,8 м", "surface": "concrete", "kind": "hard-block"}
    impulse = 0.1 * math.sqrt(2 * G * 0.8) * 1.15
    result = run(spring(pulse={"striker": striker}))
    assert_figures(result, {"S": (impulse, "кН·с"), "z_0": (impulse / 100, "м")})
    train = run(spring(pulse={"striker": striker, "period": f"{2 * PERIOD:.5f} с", "count": 3}))
    assert train.value("z_max", "м") == pytest.approx(3 * impulse / 100, rel=1e-3)
    assert recalculate(result.markdown) and recalculate(train.markdown)


@pytest.mark.parametrize(("tonnes", "velocity"), [(1, 2), (4, 1), (0.5, 0.01)])
@pytest.mark.parametrize("loss", [0, 0.05])
def test_a_heavy_or_a_slow_striker_agrees_with_time_integration(tonnes, velocity, loss):
    striker = {"weight": f"{tonnes * G:.3f} кН", "velocity": f"{velocity} м/с", "restitution": "0,3"}
    result, m = run(spring(pulse={"striker": striker}, loss_factor=loss)), 1 + tonnes

    def motion(t, y):
        return y[1], (tonnes * G - 10_000 * y[0]) / m - loss * math.sqrt(10_000 / m) * y[1]

    path = solve_ivp(motion, (0, 0.2), [0, tonnes * velocity / m], max_step=2e-4)
    assert result.value("z_0", "м") == pytest.approx(path.y[0].max(), rel=0.012 if loss else 1e-3)
    assert recalculate(result.markdown)


def test_a_horizontal_blow_stores_its_energy_in_the_tower():
    striker = {"weight": "80 кН", "velocity": "1,5 м/с", "restitution": 0}
    result = example("dynamics/water-tower", pulse={"striker": striker}, loss_factor=0)
    energy = (80 / G * 1.5) ** 2 / (2 * 130 / G)
    assert result.value("z_0", "м") == pytest.approx(math.sqrt(2 * energy * 3.046e-4), rel=1e-3)


@pytest.mark.parametrize(("theta", "edge"), [(40, 75), (74, 75), (126, 125), (400, 125)])
@pytest.mark.parametrize("loss", [0, 0.05])
def test_outside_the_zone_the_nearest_edge_governs(theta, edge, loss):
    result = run(shaken(theta, loss_factor=loss))
    assert result.value("a_d", "мм") == pytest.approx(0.1 / math.hypot(1 - (theta / edge) ** 2, loss), rel=2e-3)
    assert result.verdict == "pass" and recalculate(result.markdown)


@pytest.mark.parametrize("keys", [{}, {"loss_factor": 0}, {"frequency_error": 0}])
def test_exact_resonance_without_damping_is_a_failed_check(keys):
    result = run(shaken(100, **keys))
    assert result.failed == ["resonance_zone", "bounded_amplitude"] and "необмежено" in result.markdown


def test_exact_resonance_with_damping_is_bounded():
    assert run(shaken(100, structure="steel")).value("a_d", "мм") == pytest.approx(10, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "e"),
    [
        ({"machine": "centrifuge", "rotor_diameter": "800 мм"}, 0.8),
        ({"machine": "fan-static", "rotor_diameter": "0,6 м"}, 0.9),
        ({"machine": "fan-roof"}, 0.8),
        ({"machine": "screen", "screen_amplitude": "3 мм"}, 0.6),
        ({"machine": "pump", "eccentricity": "0,4 мм"}, 0.4),
    ],
)
def test_unbalance_of_machines(keys, e):
    result = run(spring(harmonic={"speed": "5 Гц", "gamma_f": 4, "rotor_weight": "2 кН"} | keys))
    assert result.value("P", "кН") == pytest.approx(2 / G * e / 1000 * (10 * math.pi) ** 2 * 4, rel=1e-3)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("ratio", [0.05, 0.2, 0.44, 0.5, 0.9, 3.3])
def test_pulses_agree_with_time_integration(shape, ratio):
    tau = round(ratio * PERIOD, 6)
    result = run(spring(pulse={"force": "50 кН", "duration": f"{tau} с", "shape": shape}))
    peak = peak_under_pulses(1, 10_000, lambda share: 50 * SHAPES[shape](share), tau)
    assert result.value("z_0", "м") == pytest.approx(peak, rel=6e-3 if ratio < 0.1 else 2e-3)
    assert recalculate(result.markdown)


@pytest.mark.parametrize(("shape", "share"), [("rectangle", 1), ("falling", 0.5), ("half-sine", 2 / math.pi)])
def test_a_long_pulse_may_be_given_by_its_impulse(shape, share):
    pulse = {"duration": "0,1 с", "shape": shape}
    by_force = run(spring(pulse=pulse | {"force": "50 кН"})).value("z_0", "мм")
    by_impulse = run(spring(pulse=pulse | {"impulse": f"{5 * share:.5f} кН·с"})).value("z_0", "мм")
    assert by_impulse == pytest.approx(by_force, rel=1e-3)


@pytest.mark.parametrize("multiple", [1, 2, 0.5, 1.5])
@pytest.mark.parametrize(("count", "loss"), [(6, 0.05), (6, 0), (None, 0.1)])
def test_a_train_of_pulses_bounds_time_integration(multiple, count, loss):
    T_0 = round(multiple * PERIOD, 6)
    pulse = {"force": "50 кН", "duration": "0,001 с", "shape": "rectangle", "period": f"{T_0} с"}
    pulse |= {"count": count} if count else {}
    result = run(spring(pulse=pulse, loss_factor=loss, frequency_error="0,001"))
    peak = peak_under_pulses(1, 10_000, lambda share: 50, 0.001, [i * T_0 for i in range(count or 20)], loss)
    excess = result.value("z_max", "м") / peak
    assert 0.999 <= excess < 1.1 and recalculate(result.markdown)


def test_endless_resonant_pulses_need_damping():
    pulse = {"impulse": "0,025 кН·с", "period": "0,07 с"}
    assert run(spring(pulse=pulse)).failed == ["bounded_amplitude"]
    rare = run(spring(pulse=pulse | {"period": "60 с"}, structure="concrete"))
    assert rare.value("psi") == 1


@pytest.mark.parametrize(
    ("room", "hertz", "id", "limit"),
    [
        ("workshop", 5.5, "a_adm", (0.25, "мм")),
        ("workshop", 5.8, "a_adm", (0.063, "мм")),
        ("administrative", 30, "a_adm", (0.002, "мм")),
        ("dwelling", 8, "v_u", (0.32, "мм/с")),
        ("deflection", 3, "a_adm", (10 / 3**2, "мм")),
    ],
)
def test_limits_follow_the_frequency(room, hertz, id, limit):
    result = run(spring(harmonic={"force": "1 кН", "speed": f"{hertz} Гц"}, vibration_limit=room))
    assert_figures(result, {id: limit})
    demand = result.value("a_d", "мм") * (2 * math.pi * hertz if room == "dwelling" else 1)
    assert result.check("vibration")["utilisation"] == pytest.approx(demand / limit[0], rel=3e-3)
    assert recalculate(result.markdown)


def test_a_given_limit():
    assert run(shaken(40, amplitude_limit="0,13 мм")).failed == ["amplitude"]
    assert run(shaken(40, amplitude_limit="0,14 мм")).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"position": "6 м"}, "не на опорі"),
        ({"span": None}, "задайте ключ span"),
        ({"concrete": None}, "модуль пружності"),
        ({"section": {"I_x": "3000 см⁴"}}, "власна вага невідома"),
        ({"section": "30Б1"}, "клас бетону тут зайвий"),
        ({"weight": None, "total_weight": "18 кН"}, "перевищувати вагу самої балки"),
        ({"weight": None, "self_weight": "false"}, "не має маси"),
        ({"harmonic": {"force": "1 кН", "angular_frequency": "10 Гц"}}, "у 2π разів"),
        ({"harmonic": {"force": "1 кН", "speed": "60 рад/с"}}, "це кругова частота"),
        ({"harmonic": {"machine": "pump", "speed": "600 об/хв"}}, "gamma_f"),
        ({"harmonic": {"machine": "centrifuge", "speed": "600 об/хв", "gamma_f": 4}}, "rotor_diameter"),
        ({"harmonic": {"force": "1 кН", "speed": "60 об/хв"}, "vibration_limit": "workshop"}, "від 1,4 до 90 Гц"),
        ({"pulse": {"impulse": "1 кН·с"}}, "окремими елементами"),
        ({"harmonic": None, "pulse": {"force": "1 кН", "shape": "triangle"}}, "додайте тривалість"),
        ({"harmonic": None, "pulse": {"impulse": "1 кН·с", "shape": "triangle"}}, "задають разом"),
        ({"harmonic": None, "pulse": {"striker": HEAVY, "period": "1 с"}}, "лише для тіла, легшого"),
        ({"harmonic": None, "pulse": {"striker": HEAVY | {"weight": "1 кН"}}}, "легке тіло відскакує"),
        ({"weight": None, "total_weight": "60 кН", "permanent_load": "2 кН/м"}, "вагу самої машини"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(RESONANCE, **changes))
