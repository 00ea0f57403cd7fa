import math

import pytest

from tests.support.calculator import recalculate
from tests.support.notes import assert_figures, errors, example, example_data
from tests.support.prestress import assert_utilisations

LOSSES = "prestress/losses"


def data(**changes):
    return {key: value for key, value in (example_data(LOSSES)["prestress"] | changes).items() if value}


def slab(concrete="C32/40", **changes):
    result = example(LOSSES, concrete=concrete, prestress=data(**changes))
    assert recalculate(result.markdown)
    return result


def test_the_worked_example():
    """With the slip in the long-term loss put right."""
    figures = {
        "P_0": (498.3, "кН"),
        "A_c": (1507, "см²"),
        "A_red": (1530, "см²"),
        "y_0": (10.87, "см"),
        "I_c": (88980, "см⁴"),
        "I_red": (90600, "см⁴"),
        "DeltaP_r": (40.5, "кН"),
        "DeltaP_theta": (31.8, "кН"),
        "DeltaP_sl": (22.65, "кН"),
        "Deltasigma_c": (7.114, "МПа"),
        "DeltaP_el": (6.445, "кН"),
        "DeltaP_1": (101.4, "кН"),
        "DeltaP_2": (61.33, "кН"),
        "P": (335.6, "кН"),
        "delta_P": (32.66, "%"),
    }
    assert_figures(example(LOSSES), figures)


def test_the_code_compresses_the_concrete_with_the_reduced_force():
    # The concrete at the tendons is then in tension, and does not creep: 4.53 · (7.2 + 0.8 · 8.94) / 1.074.
    figures = {"P_01": (403.35, "кН"), "DeltaP_el": (6.445 * 403.35 / 498.3, "кН"), "DeltaP_2": (60.53, "кН")}
    assert_figures(example(LOSSES, method="code"), figures)


@pytest.mark.parametrize(
    ("steel", "technique", "stress", "loss"),
    [
        ("А800", "mechanical", 600, 40),
        ("А600", "mechanical", 190, 0),
        ("A800", "electrothermal", 600, 18),
        ("Вр1400", "mechanical", 1000, (0.22 * 1000 / 1335 - 0.1) * 1000),
        ("Bp1200", "electrothermal", 900, 45),
    ],
)
def test_relaxation(steel, technique, stress, loss):
    size = 6 if steel[0] in "ВB" else 12
    result = slab(steel=steel, technique=technique, stress=f"{stress} МПа", tendons=f"5Ø{size}")
    assert_figures(result, {"DeltaP_r": (loss * 5 * math.pi * size**2 / 4, "Н")})


def test_tensioning_on_the_mould():
    assert_figures(slab(tensioning="mould"), {"DeltaP_f": (30 * 453, "Н"), "DeltaP_1": (101.4 - 31.8 + 13.59, "кН")})
    assert_figures(
        slab(tensioning="mould", mould_shortening="3 мм"), {"DeltaP_f": (0.4 * 3 / 7200 * 180000 * 453, "Н")}
    )
    heated = slab(tensioning="mould", technique="electrothermal")
    assert_figures(heated, {"DeltaP_1": (0.05 * 498.3 + 22.65 + 6.445, "кН")})


def test_friction_in_post_tensioning():
    inside = slab(tensioning="concrete", angle="10°")
    assert_figures(inside, {"DeltaP_mu": (498.3 * (1 - math.exp(-0.19 * (math.radians(10) + 0.036))), "кН")})
    outside = slab(tensioning="concrete", angle="0,2 рад", duct="greased-plastic")
    assert_figures(outside, {"DeltaP_mu": (498.3 * (1 - math.exp(-0.02)), "кН")})


def test_shrinkage_from_the_table():
    assert_figures(slab(shrinkage=None), {"eps_cs": 0.43e-3 + 2.5e-6 * 19})
    assert_figures(slab("C25/30", shrinkage=None, humidity="70 %"), {"eps_cd": (0.425 - 0.075 * 9 / 16, "‰")})


def test_limits():
    assert_figures(slab(steel="А600", stress=None), {"sigma_p_max": (504, "МПа"), "sigma_p": (500, "МПа")})
    assert slab(stress="1200 МПа").failed == ["greatest_prestress"]
    assert slab(stress="390 МПа").failed == ["least_prestress"]
    assert slab("C20/25").failed == ["concrete_class"]
    assert slab(transfer_concrete="C12/15", tendons="7Ø12").failed == ["transfer_strength", "transfer"]
    assert slab(length="0,3 м").failed == ["immediate_losses"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"tendons": "5Ø13"}, "prestress.tendons"),
        ({"length": None}, "length"),
        ({"tensioning": "concrete", "technique": "electrothermal"}, "prestress.technique"),
        ({"transfer_concrete": "C50/60"}, "prestress.transfer_concrete"),
        ({"shrinkage": None, "humidity": "10 %"}, "prestress.humidity"),
    ],
)
def test_refuses(changes, key):
    assert key in errors(example_data(LOSSES, prestress=data(**changes)))


def test_the_strength_assumed_at_transfer_becomes_a_requirement():
    assert example(LOSSES).adopted("transfer_concrete") == "не нижче C32/40"
    assert slab(transfer_concrete="C25/30").adopted("transfer_concrete") == "не нижче C25/30"


def test_the_margins_of_the_limits():
    # 498.3 - 101.4 kN on 1530 cm² and 90 600 cm⁴, 8.37 cm below the centroid, which is 10.87 cm above the soffit.
    soffit, top = (10 * (396.9 / 1530 + 396.9 * 8.37 * arm / 90600) for arm in (10.87, -11.13))
    result = slab(transfer_concrete="C25/30")
    margins = {"greatest_prestress": 1100 / 1176, "least_prestress": 0.3 * 1335 / 1100, "transfer_strength": 14.5 / 22}
    assert_utilisations(result, margins | {"transfer": soffit / (0.6 * 22)})
    assert_figures(slab(), {"sigma_ct_t": (-top, "МПа")}, 0.004)
    assert_figures(slab("C16/20", transfer_concrete="C16/20"), {"f_cp_min": (11, "МПа")})


def test_given_relaxation_groups_and_distance():
    result = slab(relaxation="50 МПа", groups=2, tensioning="concrete", distance="6 м")
    free = 0.0004 * 180000 + 0.8 * 50 + 5 * 1.5 * result.value("sigma_c_QP", "МПа")
    figures = {"j": 0.25, "DeltaP_mu": (498.3 * (1 - math.exp(-0.19 * 0.06)), "кН"), "Deltasigma_0": (free, "МПа")}
    assert_figures(result, figures)


def test_an_open_stress_is_lowered_until_the_concrete_takes_it():
    assert slab(tendons="14Ø12", stress="1170 МПа").failed == ["transfer"]
    result = slab(tendons="14Ø12", stress=None)
    assert (result.verdict, result.code_verdict, result.adopted("stress")) == ("pass", "pass", "1050 МПа")
