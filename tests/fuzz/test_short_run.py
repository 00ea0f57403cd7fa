import random

import pytest

from tests.fuzz.targets import PIECES, attempt, condition, formula, input_file, name, prose, quantity

BEAM = """span: 6 м
spacing: 2 м
service_load: 3 кПа
design_load: 4 кПа
steel: С245
section: 30Б1
deflection_limit: 1/250
"""
VALID = {
    quantity: "2,1·10^5 кН/м²",
    formula: "sqrt(a^2 + (b_1,c*a)^2)",
    condition: "a*b_1,c <= 7 м",
    prose: "довжина $a$ і $b_1,c$",
    name: "2Ø16",
    input_file: BEAM,
}


def damaged(text, rng):
    for _ in range(rng.randint(1, 3)):
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice(PIECES) + text[at + rng.randint(0, 3) :]
    return text


@pytest.mark.sweep
@pytest.mark.parametrize("target", VALID, ids=lambda target: target.__name__)
def test_damaged_text_is_accepted_or_refused_cleanly(target):
    rng = random.Random(1)
    assert attempt(target, VALID[target])
    # Any other exception than one of ours fails the test here.
    outcomes = [attempt(target, damaged(VALID[target], rng)) for _ in range(500)]
    assert any(outcomes), "nothing got past the first guard, so the run shows little"
