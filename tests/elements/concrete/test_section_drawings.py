"""The bars that a note's cross-section shows, read back from its SVG."""

import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

import calcdoc
from calcdoc.structures.concrete.drawings.outlines import Contour
from tests.support.notes import example

I_SECTION = {
    "width": "120 мм",
    "height": "900 мм",
    "flange_width": "400 мм",
    "flange_thickness": "150 мм",
    "bottom_flange_width": "280 мм",
    "bottom_flange_thickness": "180 мм",
}


def figure(result, id):
    (svg,) = (svg for name, svg in calcdoc.render(result.record, "md").items() if re.search(rf"/\d+-{id}\.svg", name))
    return list(ElementTree.fromstring(svg).iter())


def circles(shapes, fill):
    found = [it for it in shapes if it.tag.endswith("circle") and it.get("fill") == fill]
    return [((float(it.get("cx")), float(it.get("cy"))), float(it.get("r"))) for it in found]


def is_inside(point, polygon):
    corners = [tuple(map(float, pair.split(","))) for pair in polygon.get("points").split()]
    x, y = point
    crossed = [(a, b) for a, b in pairwise([*corners, corners[0]]) if (a[1] > y) != (b[1] > y)]
    return sum(x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) for a, b in crossed) % 2 == 1


@pytest.mark.parametrize(
    ("name", "keys", "count"),
    [
        ("concrete/column", {"bars": "12Ø20"}, 12),
        ("concrete/cracking", {"section": I_SECTION, "bars": "8Ø20", "bar_axis": "70 мм"}, 8),
        ("concrete/hollow-core-slab", {"bars": "2Ø16+3Ø14"}, 5),
        ("concrete/hollow-core-slab", {"bars": "12Ø10", "void_diameter": "140 мм"}, 12),
        # Each of the two cages also has a top bar.
        ("concrete/ribbed-slab", {"bars": "4Ø18", "bar_axis": None}, 4 + 2),
        ("concrete/foundation-beam", {"bars": "4Ø16", "links": "2Ø10"}, 4 + 2),
        # Rows 700 mm apart take a pair of side bars between them.
        ("concrete/solid-column", {"bars": "8Ø16"}, 8 + 2),
        ("concrete/two-branch-column", {"bars": "6Ø20"}, 2 * 6),
        ("prestress/losses", {}, 5),
    ],
)
def test_every_bar_is_drawn_in_the_concrete(name, keys, count):
    shapes = figure(example(name, **keys), "section")
    assert len(circles(shapes, "#000")) == count
    assert_bars_lie_in_concrete(shapes)


@pytest.mark.parametrize("name", ["concrete/girder-industrial", "concrete/secondary-beam"])
def test_several_sections_show_the_bars_that_their_labels_name(name):
    shapes = figure(example(name), "sections")
    texts = ["".join(it.itertext()) for it in shapes if it.tag.endswith("text")]
    rows = [text for text, after in pairwise([*texts, ""]) if not after.startswith("крок")]
    assert len(circles(shapes, "#000")) == sum(map(int, re.findall(r"(\d+)Ø", " ".join(rows)))) > 0
    assert_bars_lie_in_concrete(shapes)


def assert_bars_lie_in_concrete(shapes):
    outlines, bars = [it for it in shapes if it.tag.endswith("polygon")], circles(shapes, "#000")
    for (x, y), r in bars:
        rim = [(x - r, y), (x + r, y), (x, y - r), (x, y + r)]
        assert any(all(is_inside(point, outline) for point in rim) for outline in outlines)
    for (one, r), (other, R) in combinations(bars + circles(shapes, "#fff"), 2):
        assert math.dist(one, other) > r + R


def test_bars_stand_in_the_ribs_with_the_thickest_outermost():
    # Ribs are (500 − 2 × 160)/3 = 60 mm wide, so the outer ones have their middles at ±220.
    bars = Contour(500, 220, voids=(2, 160)).in_ribs([16, 16, 12], 25)
    assert sorted(bars) == [(-220, 25, 16), (0, 25, 12), (220, 25, 16)]
