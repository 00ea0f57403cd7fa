"""The rules of detailing bind every element that designs its bars by the shared sequence."""

import pytest

from tests.support.notes import assert_figures, example


@pytest.mark.parametrize(
    ("name", "changes", "scope", "most"),
    [
        # 0,04·(46,83·22 + 2·100,17·3,845) against 81,4 см².
        ("hollow-core-slab", {"bars": "8Ø36"}, "", 72.02),
        # 0,04·(16·35 + 131·5) against 50,3 см².
        ("ribbed-slab", {"bars": "4Ø40", "bar_axis": None}, "", 48.6),
        # 0,04·25·45 over the notch, against 50,3 см².
        ("girder-civil", {"support_bars": "4Ø40"}, "support.", 45),
        # 0,04·20·40 against 32,2 см².
        ("secondary-beam", {"height": "400 мм", "support_bars": "4Ø32"}, "support.", 32),
        # 0,04·(20·45 + 20·10) against 50,3 см².
        ("foundation-beam", {"bars": "4Ø40"}, "", 44),
    ],
)
def test_steel_is_at_most_four_percent_of_the_section(name, changes, scope, most):
    result = example(f"concrete/{name}", **changes)
    assert_figures(result, {f"{scope}A_s_max": (most, "см²")})
    assert f"{scope}maximum_steel" in result.failed


def test_the_manual_waives_cover_only_for_a_given_axis():
    # Ø28 in the middle of an 80 мм rib has 40 − 14 = 26 мм at its sides.
    result = example("concrete/ribbed-slab", bars="2Ø28", bar_axis=None, links="2Ø8")
    assert (result.value("c_s", "мм"), result.failed) == (26, ["cover"])
    # The worked example: 30 − 11 = 19 мм under Ø22.
    taught = example("concrete/ribbed-slab")
    assert (taught.value("c_s", "мм"), taught.failed) == (19, [])


def test_the_bars_of_a_hollow_core_slab_must_fit_its_width():
    result = example("concrete/hollow-core-slab", bars="40Ø12")
    assert_figures(result, {"s_cl": ((1470 - 2 * 20 - 40 * 12) / 39, "мм")})
    assert result.failed == ["bar_spacing"]


def test_the_flange_of_a_crane_beam_has_the_least_steel_and_cover():
    # 0,26·3,5/400·180·610 = 249,8 мм², so 2Ø12 (226 мм²) are too little though they resist the moment.
    result = example("concrete/crane-beam")
    assert_figures(result, {"flange.A_s_min": (249.8, "мм²")})
    assert result.adopted("flange.bars") == "2Ø14 А400С"
    # 40 − 14 = 26 мм over Ø28.
    assert example("concrete/crane-beam", flange_bars="2Ø28").failed == ["flange.cover"]
