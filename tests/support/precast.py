"""Feeding a precast member's adopted design back as given keys."""

from tests.support.notes import example


def bars(result, id):
    return result.adopted(id).rpartition(" ")[0]


def links(result, id):
    """The legs and their spacing."""
    legs, spacing = result.adopted(id).split(" з кроком ")
    return legs.rpartition(" ")[0], spacing


def assert_passes_both(name, keys, adopted):
    """`adopted` turns the result into the keys that fix its design, which the code alone must then pass too."""
    result = example(name, **keys)
    (part,) = result.record.parts
    assert (result.verdict, result.code_verdict) == ("pass", "pass")
    assert not (part.code and part.code.obstacle)
    by_code = example(name, **keys | adopted(result), method="code")
    assert by_code.verdict == "pass"
    return result, by_code
