from itertools import combinations

import pytest
from anastruct import SystemElements

from calcdoc.mechanics.continuous_beam import end_span, patterns, support_moments


def analysed(spans, loaded):
    beam = SystemElements(mesh=401)
    for span in range(spans):
        beam.add_element([[span, 0], [span + 1, 0]])
        beam.add_support_roll(span + 2)
    beam.add_support_hinged(1)
    for span in loaded:
        beam.q_load(-1, span)
    beam.solve()
    return [beam.get_element_results(span + 1, verbose=True) for span in range(spans)]


def every_pattern(spans):
    return [loaded for size in range(1, spans + 1) for loaded in combinations(range(1, spans + 1), size)]


@pytest.mark.parametrize("spans", [2, 3, 4, 5])
def test_coefficients_agree_with_a_frame_analysis(spans):
    for loaded in every_pattern(spans):
        members, ours = analysed(spans, loaded), end_span(spans, loaded)
        moments = [abs(member["M"][-1]) for member in members[:-1]]
        assert [abs(float(M)) for M in support_moments(spans, loaded)] == pytest.approx(moments, abs=1e-5)
        shears = [abs(members[0]["Q"][0]), abs(members[0]["Q"][-1])]
        assert [float(ours.shear_A), abs(float(ours.shear_B))] == pytest.approx(shears, abs=1e-5)
        if 1 in loaded:
            sagging = max(abs(M) for M in members[0]["M"][:240])
            assert float(ours.span_moment) == pytest.approx(sagging, abs=1e-5)


@pytest.mark.parametrize("spans", [2, 3, 4, 5])
def test_no_other_pattern_is_worse(spans):
    first, second, third = (end_span(spans, loaded) for loaded in patterns(spans))
    every = {loaded: end_span(spans, loaded) for loaded in every_pattern(spans)}
    assert first.span_moment == max(it.span_moment for it in every.values())
    assert second.support_moment == max(it.support_moment for it in every.values())
    assert third.support_moment == max(it.support_moment for loaded, it in every.items() if 1 not in loaded)
