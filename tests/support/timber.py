"""EN 1995-1-1 in plain Python, and beams solved by anastruct, for checking the timber elements."""

import math

import pytest
from anastruct import SystemElements

from tests.support.notes import example


def buckling_factor(slenderness, f_c0k, E_05, beta):
    relative = slenderness / math.pi * math.sqrt(f_c0k / E_05)
    k = 0.5 * (1 + beta * (relative - 0.3) + relative**2)
    return 1 if relative <= 0.3 else 1 / (k + math.sqrt(k**2 - relative**2))


def lateral_factor(f_mk, sigma_crit):
    relative = math.sqrt(f_mk / sigma_crit)
    return 1 if relative <= 0.75 else 1.56 - 0.75 * relative if relative <= 1.4 else 1 / relative**2


def continuous_beam(stiffnesses, pieces=10):
    """Unit spans under a unit load: the hogging moment at each inner support and each span's greatest deflection."""
    system = SystemElements()
    for span, EI in enumerate(stiffnesses):
        for piece in range(pieces):
            ends = [[span + piece / pieces, 0], [span + (piece + 1) / pieces, 0]]
            system.q_load(-1, system.add_element(ends, EI=EI, EA=1e6))
    system.add_support_hinged(1)
    for span in range(1, len(stiffnesses) + 1):
        system.add_support_roll(span * pieces + 1)
    system.solve()
    spans = range(len(stiffnesses))
    moments = [abs(system.element_map[span * pieces].bending_moment[-1]) for span in spans[1:]]
    sags = [
        max(abs(system.get_node_displacements(span * pieces + node)["uy"]) for node in range(1, pieces + 1))
        for span in spans
    ]
    return moments, sags


def utilisation(result, check):
    return result.check(check)["utilisation"]


def assert_utilisations(result, expected, tolerance=0.003):
    """Also that those over 1, and no others of them, have failed."""
    assert {id: utilisation(result, id) for id in expected} == pytest.approx(expected, rel=tolerance)
    assert {id for id in result.failed if id in expected} == {id for id, ratio in expected.items() if ratio > 1}


def deflection_ratios(w_G, w_Q, psi_2, k_def, span, camber=0, prefix=""):
    final = w_G * (1 + k_def) + w_Q * (1 + psi_2 * k_def)
    return {
        f"{prefix}deflection": (w_G + w_Q) / (span / 300),
        f"{prefix}deflection-fin": final / (span / 150),
        f"{prefix}deflection-net": (final - camber) / (span / 250),
    }


def torsional_stress(b, h, l_ef, E_05, G_05=540):
    """Formula (6.31)."""
    stiffness = E_05 * h * b**3 / 12 * G_05 * h * b**3 / 3 * (1 - 0.63 * b / h)
    return math.pi * math.sqrt(stiffness) / (l_ef * b * h**2 / 6)


def millimetres(result, **steps):
    """Adopted sizes, as the keys that would fix them."""
    return {key: f"{result.value(step, 'мм'):g} мм" for key, step in steps.items()}


def assert_both_pass(name, keys, choices):
    """What is selected passes by both methods, and by the code alone when `choices(result)` are typed back."""
    result = example(name, **keys)
    assert (result.verdict, result.code_verdict) == ("pass", "pass"), keys
    assert not any(part.code and part.code.obstacle for part in result.record.parts)
    assert example(name, **keys | choices(result), method="code").verdict == "pass", keys
