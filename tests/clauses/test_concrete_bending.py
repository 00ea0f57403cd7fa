"""C20/25 and А400С, in Н and мм: f_cd = 14,5, f_yd = 365 and ξ_R = 3,1/(3,1 + 365/210) = 0,6407."""

import pytest

from calcdoc import amount
from calcdoc.note.record import Settings
from calcdoc.structures.concrete.catalogue.concrete import find_concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bending import Flange, Section
from tests.support.notes import assert_figures, recorded

MATERIALS = find_concrete("C20/25"), find_rebar("А400С")


def section(flange=()):
    """200 wide and 400 deep."""
    sizes = zip(("b", "d", "b_eff", "h_f"), (200, 400, *flange), strict=False)
    b, d, *top = (amount(size, "мм").named(name, "розмір") for name, size in sizes)
    return Section(b, d, Flange(*top) if top else None)


def block(width, depth):
    return 14.5 * width * depth * (400 - depth / 2)


@pytest.mark.parametrize(
    ("area", "flange", "moment"),
    [
        (1000, (), block(200, 365_000 / 2900)),
        (2500, (), block(200, 0.8 * 0.6407 * 400)),
        (1000, (600, 50), block(600, 365_000 / 8700)),
        (1400, (600, 50), block(400, 50) + block(200, (511_000 - 290_000) / 2900)),
        (3000, (600, 50), block(400, 50) + block(200, 0.8 * 0.6407 * 400)),
        (6000, (600, 210), block(600, 0.8 * 0.6407 * 400)),
    ],
)
def test_the_moment_that_steel_resists(area, flange, moment):
    A_s = amount(area, "мм²").named("A_s", "площа")
    result = recorded(lambda note: bending.moment_capacity(note, "M_Rd", A_s, section(flange), *MATERIALS, "Момент"))
    assert_figures(result, {"M_Rd": (moment, "Н·мм")})


@pytest.mark.parametrize(
    ("method", "moment", "zeta"), [("manual", 20, 0.95), ("code", 20, 0.9780), ("manual", 100, 0.8771)]
)
def test_only_the_manual_caps_the_lever_arm(method, moment, zeta):
    # α_m = M/(14,5·200·400²) is 0,0431 and 0,2155.
    M = amount(moment, "кН·м").named("M", "момент")
    result = recorded(
        lambda note: bending.required_steel(note, M, section(), *MATERIALS, capped=True), Settings(method=method)
    )
    assert_figures(result, {"zeta": zeta, "A_s_req": (moment * 1e6 / (zeta * 365 * 400), "мм²"), "alpha_R": 0.3812})
