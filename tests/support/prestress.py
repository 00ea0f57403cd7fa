"""Sections by thin fibres and losses by hand, independent of the closed forms, and ways to compare with them."""

import re

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.support.notes import example


def widths(depths, b, h, top=None, bottom=None):
    result = np.full_like(depths, b)
    if top:
        result[depths < top[1]] = top[0]
    if bottom:
        result[depths > h - bottom[1]] = bottom[0]
    return result


def cracked(b, h, steel, M, N=0, depth=0, top=None, bottom=None):
    """The neutral axis, and the stress in concrete for each millimetre from it. In Н and мм.

    `steel` holds (transformed area, depth). The compression `N` acts at `depth`.
    """
    depths = np.arange(0.05, h, 0.1)
    areas = widths(depths, b, h, top, bottom) * 0.1

    def resultants(x):
        strain = np.maximum(x - depths, 0)
        force = (areas * strain).sum() + sum(area * (x - at) for area, at in steel)
        moment = (areas * strain * (depth - depths)).sum() + sum(area * (x - at) * (depth - at) for area, at in steel)
        return force, moment

    x = brentq(lambda x: M * resultants(x)[0] - N * resultants(x)[1], 0.01, h)
    return x, M / resultants(x)[1]


def whole(b, h, steel=(), top=None, bottom=None):
    """The area, the centroid's depth and the inertia."""
    depths = np.append(np.arange(0.05, h, 0.1), [at for _, at in steel])
    areas = widths(depths, b, h, top, bottom) * 0.1
    areas[len(areas) - len(steel) :] = [area for area, _ in steel]
    centroid = (areas * depths).sum() / areas.sum()
    return areas.sum(), centroid, (areas * (depths - centroid) ** 2).sum()


def shape(b, h, top=None, bottom=None):
    sizes = {"width": b, "height": h}
    if top:
        sizes |= {"flange_width": top[0], "flange_thickness": top[1]}
    if bottom:
        sizes |= {"bottom_flange_width": bottom[0], "bottom_flange_thickness": bottom[1]}
    return {key: f"{size} мм" for key, size in sizes.items()}


def strand_losses(
    count, stress, gross, reduced, depth, *, E_cm, E_t, length, shrinkage, relief=0, creep=2, by_code=False
):
    """The figures of Ø15 К1400 on a stand, by formulas (2.5)-(2.14). Sections are as `whole` gives them."""
    A_p, (A, centroid, inertia), (A_c, middle, I_c) = count * 141.6, reduced, gross
    alpha, relaxation = 180000 / E_cm, (0.22 * stress / 1335 - 0.1) * stress
    first = A_p * (relaxation + 0.5 * 1.2e-5 * 180000 * 65 + 2 / length * 180000)
    force = stress * A_p - first * by_code
    sigma_c = force / A + force * (depth - centroid) ** 2 / inertia
    elastic = A_p * 180000 / E_t * (count - 1) / (2 * count) * sigma_c
    free = shrinkage * 180000 + 0.8 * relaxation + alpha * creep * max(sigma_c - relief, 0)
    delayed = A_p * free / (1 + alpha * A_p * (1 / A_c + (depth - middle) ** 2 / I_c) * (1 + 0.8 * creep))
    transfer = stress * A_p - first - elastic
    return {"DeltaP_el": elastic, "P_m0": transfer, "DeltaP_2": delayed, "P": transfer - delayed}


def in_units(unit, **figures):
    return {id: (figure, unit) for id, figure in figures.items()}


def assert_utilisations(result, expected, tolerance=0.004):
    assert {id: result.check(id)["utilisation"] for id in expected} == pytest.approx(expected, rel=tolerance)


def typed_back(result, prestress):
    """The keys that fix all that a prestressed element has selected."""
    adopted = {entry["id"]: result.adopted(entry["id"]) for entry in result.data["adopted"]}
    keys = {"prestress": prestress | {"tendons": adopted["tendons"].split()[0], "stress": adopted["stress"]}}
    for id, prefix in (("links", ""), ("web.links", ""), ("support.links", "support_")):
        if id in adopted:
            legs, spacing = re.fullmatch(r"(\S+) .* з кроком (.*)", adopted[id]).groups()
            keys |= {f"{prefix}links": legs, f"{prefix}link_spacing": spacing}
    if "flange.bars" in adopted:
        keys["flange_bars"] = adopted["flange.bars"].rpartition(" ")[0]
    return keys


def assert_selected_for_both(name, prestress, **keys):
    result = example(name, prestress=prestress, **keys)
    assert (result.verdict, result.code_verdict, result.record.parts[0].code.obstacle) == ("pass", "pass", ""), keys
    assert example(name, **keys, **typed_back(result, prestress), method="code").verdict == "pass", keys
    return result
