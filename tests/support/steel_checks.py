"""What the tests of steel elements assert of checks and of the two verdicts."""

import pytest

FACTORS = {"gamma_n": "1,1", "gamma_c": "0,9"}
K = 1.1 / 0.9
"""What `FACTORS` do to a utilisation."""


def assert_ratios(result, ratios, *, by_code=False):
    """`ratios` maps a check's id to its demand over its limit."""
    check = result.code_check if by_code else result.check
    assert {id: check(id)["utilisation"] for id in ratios} == pytest.approx(ratios, rel=0.003)


def verdicts(result):
    assert [part.code.obstacle for part in result.record.parts if part.code and part.code.obstacle] == []
    return result.verdict, result.code_verdict


def passes_both(result):
    return verdicts(result) == ("pass", "pass")


def assert_only_the_code_fails(result, *ids):
    assert (verdicts(result), result.code_failed) == (("pass", "fail"), list(ids))


def in_millimetres(**sizes):
    return {id: (size, "мм") for id, size in sizes.items()}


def scoped(scope, figures):
    return {f"{scope}.{id}": figure for id, figure in figures.items()}
