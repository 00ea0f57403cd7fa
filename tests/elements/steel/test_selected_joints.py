"""What a joint selects passes both methods, and passes the code again when it is given back as keys."""

import random

import pytest

from tests.support.joints import FRICTION, mm
from tests.support.notes import example
from tests.support.steel_checks import passes_both

pytestmark = pytest.mark.sweep


def sizes(result, **ids):
    return {key: mm(result.value(id, "мм")) for key, id in ids.items()}


def counts(result, **ids):
    return {key: f"{result.value(id):g}" for key, id in ids.items()}


def lap_weld(chance):
    b, t = chance.randrange(60, 260, 10), chance.choice([6, 8, 10, 16])
    keys = {"width": mm(b), "thickness": mm(t), "end_weld": chance.choice(["true", "false"])}
    keys["tension"] = f"{round(chance.uniform(0.2, 0.6) * b * t * 0.24)} кН"
    return "steel/lap-weld", keys, lambda result: sizes(result, lap="L", weld_leg="k_f")


def bolted_splice(chance):
    keys = {"tension": f"{chance.randrange(80, 500)} кН", "width": "220 мм", "bolt": None, "bolts": None}
    keys["bolt_class"] = chance.choice(["5.6", "8.8"])
    return (
        "steel/bolted-splice",
        keys,
        lambda result: counts(result, bolts="n", bolt_rows="m") | {"bolt": result.adopted("bolt")},
    )


def friction_joint(chance):
    keys = {"tension": f"{chance.randrange(60, 350)} кН", "surface": chance.choice(list(FRICTION)), "steel": "С255"}
    return (
        "steel/friction-joint",
        keys,
        lambda result: counts(result, bolts="n") | sizes(result, pitch="s", end_distance="a", bolt="d_b"),
    )


def welded_covers(chance):
    ids = {"cover_thickness": "covers.t_г", "weld_leg": "covers.k_f", "weld_length": "covers.l_1"}
    ids |= {"web_cover_height": "web_covers.b_в", "web_cover_thickness": "web_covers.t_в"}
    return (
        "steel/truss-cover-splice",
        {"chord_force": f"{chance.randrange(200, 950)} кН"},
        lambda result: sizes(result, web_weld_leg="web_covers.k_f", **ids),
    )


def bolted_covers(chance):
    keys = {"chord_force": f"{chance.randrange(200, 1000)} кН", "inner_covers": chance.choice(["true", "false"])}
    ids = {"cover_thickness": "covers.t_г", "web_cover_thickness": "web_covers.t_в", "pitch": "s", "end_distance": "a"}
    return (
        "steel/truss-cover-splice-friction",
        keys,
        lambda result: sizes(result, bolt="d_b", **ids) | counts(result, bolts="covers.n", web_bolts="web_covers.n"),
    )


def flange_splice(chance):
    return (
        "steel/truss-flange-splice",
        {"chord_force": f"{chance.randrange(300, 1000)} кН"},
        lambda result: sizes(result, flange_thickness="t_ф", weld_leg="k_f") | counts(result, bolts="n_b"),
    )


def support_node(chance):
    return (
        "steel/truss-support-node",
        {"reaction": f"{chance.randrange(280, 1300)} кН"},
        lambda result: sizes(
            result, flange_width="b_оп", flange_thickness="t_оп", gusset_height="h_ф", weld_leg="flange.k_f"
        ),
    )


def tube_node(chance):
    brace = {"section": "Гн 100x100x4", "force": f"{chance.randrange(-260, 240)} кН", "angle": "50°"}
    return (
        "steel/truss-tube-node",
        {"chord": f"Гн 180x140x{chance.choice([5, 8])}", "members": [brace]},
        lambda result: {
            "members": [brace | {"weld": "butt" if "стиковий" in result.adopted("member_1.weld") else "fillet"}]
        },
    )


JOINTS = [lap_weld, bolted_splice, friction_joint, welded_covers, bolted_covers, flange_splice, support_node, tube_node]


@pytest.mark.parametrize("joint", JOINTS)
def test_a_selected_joint_passes_both_methods(joint):
    chance = random.Random(joint.__name__)
    for _ in range(8):
        name, keys, adopted = joint(chance)
        keys |= {"gamma_n": chance.choice(["0,95", "1", "1,1"]), "gamma_c": chance.choice(["0,95", "1"])}
        result = example(name, **keys)
        assert passes_both(result), keys
        given = keys | adopted(result)
        assert example(name, method="code", **given).verdict == "pass", given
        overloaded = given | {"gamma_n": "1,15"}
        assert example(name, **overloaded).code_verdict == example(name, method="code", **overloaded).verdict, given
