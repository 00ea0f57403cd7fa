"""What columns, floors and footings select passes by both methods, and passes again by the code when typed back."""

import random
import re

import pytest

from tests.support.notes import example

pytestmark = pytest.mark.sweep


def links(text, diameter_key, spacing_key):
    legs, diameter, spacing = re.fullmatch(r"(\d*)Ø(\d+) .* з кроком (.*)", text).groups()
    return {diameter_key: f"{legs}Ø{diameter}" if legs else f"{diameter} мм", spacing_key: spacing}


def bars(text):
    return text.partition(" з кроком")[0].rpartition(" ")[0]


def sizes(result, **ids):
    return {key: f"{result.value(id, 'мм'):g} мм" for key, id in ids.items()}


def tied_bars(result):
    return {"bars": bars(result.adopted("bars"))} | links(result.adopted("links"), "link_diameter", "link_spacing")


def column(rng):
    keys = {"storeys": str(rng.randint(1, 7)), "storey_height": f"{rng.choice([3, 4.2, 6])} м"}
    keys |= {"live_load": f"{rng.randint(2, 12)} кПа", "top_moment": f"{rng.choice([0, 30, 80])} кН·м"}
    return "concrete/column", keys, lambda result: tied_bars(result) | sizes(result, width="b", height="h")


def solid_column(rng):
    forces = [{"moment": f"{rng.randint(-400, 400)} кН·м", "compression": f"{rng.randint(300, 1200)} кН"}]
    return "concrete/solid-column", {"combinations": forces, "length": f"{rng.randint(4, 8)} м"}, tied_bars


def two_branch_column(rng):
    M, N, V = rng.randint(200, 600), rng.randint(700, 1600), rng.randint(20, 55)

    def typed(result):
        strut = links(result.adopted("strut.links"), "strut_links", "strut_link_spacing")
        return tied_bars(result) | strut | {"strut_bars": bars(result.adopted("strut.bars"))}

    forces = [{"moment": f"{M} кН·м", "compression": f"{N} кН", "shear": f"{V} кН"}]
    return "concrete/two-branch-column", {"combinations": forces}, typed


def arch(rng):
    keys = {"permanent_load": f"{rng.randint(15, 30)} кН/м", "snow_load": f"{rng.randint(5, 12)} кН/м"}
    return "frames/tied-arch", keys, lambda result: {"bars": bars(result.adopted("bars"))}


def slab(rng):
    rebar, kind = rng.choice([("В500", "rolled"), ("А400С", "flat"), ("А240С", "tied"), ("А400С", "bent")])
    keys = {"span": f"{rng.randint(16, 24) / 10} м", "end_span": None, "live_load": f"{rng.randint(2, 14)} кПа"}

    def typed(result):
        zones = [entry["id"] for entry in result.data["adopted"] if entry["id"].endswith(".bars")]
        meshes = {id.replace(".", "_"): result.adopted(id).partition(" ")[2] for id in zones}
        return meshes | sizes(result, height="h")

    return "concrete/one-way-slab", keys | {"rebar": rebar, "reinforcement": kind}, typed


def beam(rng):
    keys = {"span": f"{rng.randint(50, 72) / 10} м", "end_span": None, "variable_load": f"{rng.randint(2, 16)} кПа"}

    def typed(result):
        places = [f"{place}_bars" for place in ("end_span", "span", "top", "end_support", "support")]
        near = links(result.adopted("links"), "links", "link_spacing")
        middle = links(result.adopted("middle_links"), "links", "middle_link_spacing")
        return {key: bars(result.adopted(key)) for key in places} | near | middle | sizes(result, height="h")

    return "concrete/secondary-beam", keys, typed


def footing(rng):
    keys = {"compression": f"{rng.randint(500, 3500)} кН", "soil_resistance": f"{rng.randint(200, 400)} кПа"}

    def typed(result):
        steps = {"steps": f"{result.value('n'):g}", "bars": bars(result.adopted("bars"))}
        return steps | sizes(result, width="B", height="H_f")

    return "concrete/pad-footing", keys | {"column_width": "450 мм", "socket": rng.choice(["true", "false"])}, typed


FAMILIES = {
    "columns": [column, solid_column, two_branch_column, arch],
    "floors and footings": [slab, beam, slab, footing],
}


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("family", FAMILIES)
def test_what_is_selected_passes_both_methods(family, seed):
    name, keys, typed_back = FAMILIES[family][seed % 4](random.Random(seed))
    result = example(name, **keys)
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
    assert not any(part.code.obstacle for part in result.record.parts if part.code)
    assert example(name, **keys | typed_back(result), method="code").verdict == "pass"
