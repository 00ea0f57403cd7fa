import math
import random

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.vibration_models import Beam, G

CLAMPED = "dynamics/clamped-beam"
EI, MASS = 2.1e8 * 1.494e-5, 0.284 / G
ENDS = {
    "cantilever": ("clamped", "free"),
    "pinned": ("pinned", "pinned"),
    "propped": ("clamped", "pinned"),
    "clamped": ("clamped", "clamped"),
}
each_scheme = pytest.mark.parametrize("scheme", ENDS)


def force(theta):
    return {"force": "50 кН", "angular_frequency": f"{theta} рад/с"}


def model(scheme, *points):
    return Beam([0, 6], ENDS[scheme], EI, m=MASS, points=points, divisions=120)


@pytest.mark.parametrize(
    ("name", "omegas", "ordinates", "deflections"),
    [
        (CLAMPED, (204.6, 564, 1106, 1828, 2730), (1.588, -1.406, 1.415), (17.93, 18.03, 18.58)),
        ("dynamics/pinned-beam", (90.25, 361, 812.3, 1444, 2256), (1.414, -1.414, 1.414), (71.72, 87.95, 88.94)),
    ],
)
def test_the_worked_examples(name, omegas, ordinates, deflections):
    figures = {f"omega_{i}": (omega, "1/с") for i, omega in enumerate(omegas, 1)}
    figures |= dict(zip(("U_1", "U_3", "U_5"), ordinates, strict=True))
    figures |= {id: (y, "мм") for id, y in zip(("y_st", "y_1", "y_max"), deflections, strict=True)}
    assert_figures(example(name), figures)


@each_scheme
def test_frequencies_agree_with_finite_elements(scheme):
    result = example(CLAMPED, scheme=scheme, harmonic=None, modes=15)
    found = [result.value(f"omega_{i}", "1/с") for i in range(1, 16)]
    assert found == pytest.approx(model(scheme).frequencies()[:15], rel=1.5e-3)


@each_scheme
def test_the_modal_sum_tends_to_the_static_deflection(scheme):
    for a, x in ((3, 3), (2, 4.5), (4.2, 1.5)):
        static = model(scheme, a, x).deflection(x, {a: 50})
        keys = {"scheme": scheme, "position": f"{a} м", "point": f"{x} м", "modes": 15}
        slow = example(CLAMPED, harmonic=force(0.01), **keys)
        assert slow.value("y_st", "м") == pytest.approx(static, rel=2e-3)
        assert slow.value("y_max", "м") == pytest.approx(static, rel=3e-3)
        assert a != 2 or recalculate(slow.markdown)


@pytest.mark.parametrize(
    "scheme", ["cantilever", *(pytest.param(it, marks=pytest.mark.sweep) for it in list(ENDS)[1:])]
)
def test_amplitudes_agree_with_finite_elements(scheme):
    generator, omegas = random.Random(scheme), model(scheme).frequencies()
    for theta in (0.6 * omegas[0], (omegas[0] + omegas[1]) / 2, (omegas[2] + omegas[3]) / 2):
        theta, a = round(theta), generator.randint(10, 50) / 10
        result = example(CLAMPED, scheme=scheme, harmonic=force(theta), position=f"{a} м", modes=15)
        beam = model(scheme, a, 6 * result.value("xi"))
        greatest = max(abs(beam.deflection(x / 5, {a: 50}, theta)) for x in range(0, 31, 3))
        there = abs(beam.deflection(6 * result.value("xi"), {a: 50}, theta))
        assert result.value("y_max", "м") == pytest.approx(there, rel=6e-3) and there > 0.995 * greatest


def test_modes_are_added_past_the_forcing_frequency():
    assert example(CLAMPED, harmonic=force(3300)).value("omega_8", "1/с") > 3300
    assert example(CLAMPED, harmonic=force(3300), modes=5).failed == ["enough_modes"]


def test_too_few_modes_draw_a_remark():
    assert "більше форм" in example(CLAMPED, position="0,5 м", point="0,5 м", modes=1).markdown


def test_modes_left_out_still_count_against_the_limit():
    keys = {"position": "0,5 м", "point": "0,5 м", "modes": 1, "harmonic": force(0.01), "amplitude_limit": "0,3 мм"}
    result = example(CLAMPED, **keys)
    static = 50 * 0.5**3 * 5.5**3 / (3 * EI * 6**3) * 1000
    assert result.value("a_d", "мм") < 0.3 < static and result.failed == ["amplitude"]
    assert result.check("amplitude")["utilisation"] == pytest.approx(static / 0.3, rel=3e-3)


def test_the_controls_of_the_worked_example():
    result = example(CLAMPED)
    static = sum(50 * U**2 / (MASS * 6 * omega**2) for U, omega in ((1.588, 204.6), (1.406, 1106), (1.415, 2730)))
    figures = {"y_st_sum": (static, "м"), "mu": 18.58 / 17.93, "T_1": (2 * math.pi / 204.6, "с"), "a": (3, "м")}
    assert_figures(result, figures)
    assert result.check("enough_modes")["utilisation"] == pytest.approx(40 / 2730, rel=2e-3)


@pytest.mark.parametrize("theta", [204.6, 204.5946, 1105.5])
def test_exact_resonance_is_a_failed_check(theta):
    assert example(CLAMPED, harmonic=force(theta)).failed == ["resonance_zone", "bounded_amplitude"]


def test_a_limit_is_compared_with_the_worst_frequencies_of_the_zones():
    """Frequencies that are a quarter lower act as a forcing one that is a third higher."""
    result = example(CLAMPED, harmonic=force(145), amplitude_limit="60 мм")
    assert result.value("y_max", "мм") < 60 and result.failed == ["amplitude"]
    assert result.value("a_d", "м") == pytest.approx(model("clamped").deflection(3, {3: 50}, 145 / 0.75), rel=3e-3)
    aside = example(CLAMPED, harmonic=force(145), amplitude_limit="60 мм", point="1,5 м")
    assert aside.value("a_d", "м") == pytest.approx(model("clamped").deflection(1.5, {3: 50}, 145 / 0.75), rel=3e-3)


def test_inside_a_zone_the_design_amplitude_needs_damping():
    keys = {"harmonic": force(180), "amplitude_limit": "60 мм"}
    assert example(CLAMPED, **keys).failed == ["resonance_zone", "bounded_amplitude"]
    first_mode = 50 * 1.588**2 / (MASS * 6 * 204.6**2)
    assert example(CLAMPED, structure="steel", **keys).value("a_d", "м") == pytest.approx(first_mode / 0.01, rel=3e-3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"position": "6 м"}, "не на опорі"),
        ({"self_weight": "false"}, "не має маси"),
        ({"harmonic": None, "point": "1 м"}, "разом із навантаженням"),
        ({"harmonic": {"machine": "electric", "speed": "600 об/хв"}}, "rotor_weight"),
    ],
)
def test_refusals(changes, message):
    assert message in errors(example_data(CLAMPED, **changes))
