import pytest

from calcdoc import amount
from calcdoc.note.running import record_part


def value(name, typed, basis=None):
    return amount(typed).named(name, name).marked(basis)


G_K, V_D = value("g_k", "4 кПа", "characteristic"), value("v", "3 кПа", "design")
GAMMA, SPAN = value("gamma_f", "1,2", "factor"), value("l", "6 м")


@pytest.mark.parametrize(
    ("formula", "basis"),
    [
        (G_K * SPAN**3 / 8, "characteristic"),
        (G_K * GAMMA, "design"),
        (value("p", "1 кПа") * GAMMA, "design"),
        (G_K + V_D, "design"),
        (V_D / GAMMA, "characteristic"),
        (G_K * GAMMA * SPAN / SPAN, "design"),
        (V_D / G_K, None),
        (value("R", "1 кПа") * SPAN, None),
    ],
)
def test_a_force_takes_the_basis_of_its_formula(formula, basis):
    assert record_part(lambda note: note.step("x", formula, "Величина")).steps["x"].value.basis == basis
