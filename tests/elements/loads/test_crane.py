import random

import numpy as np
import pytest

from tests.support.notes import assert_figures, errors, example, example_data

NAME = "loads/crane"


def crane(**changes):
    return {key: value for key, value in (example_data(NAME)["crane"] | changes).items() if value}


def test_example_by_hand():
    most = (420 * 20.9 / 22.5 + 200) / 2
    factor = 1.1 * 0.85 * (6.9 + 12 + 10.8 + 5.7) / 12
    figures = {"D_max": (most * factor, "кН"), "D_min": ((410 - most) * factor, "кН"), "T": (10.5 * factor, "кН")}
    assert_figures(example(NAME), figures)


@pytest.mark.parametrize("seed", range(20))
def test_no_position_of_the_cranes_is_worse(seed):
    rng = random.Random(seed)
    base, spacing, number = rng.randint(25, 65) / 10, rng.choice([4, 6, 12]), rng.choice([1, 2, 2])
    width = round(base + rng.randint(5, 35) / 10, 1)
    data = crane(width=f"{width} м", wheel_base=f"{base} м", number=str(number), wheel_load="300 кН")
    result = example(NAME, spacing=f"{spacing} м", crane=data)
    wheels = np.array([0, base, width, width + base][: 2 * number])
    worst = max(np.clip(1 - abs(wheels - x) / spacing, 0, None).sum() for x in np.arange(-5, 25, 0.05))
    factor = 1.1 * (0.85 if number == 2 else 1) * worst
    assert_figures(result, {"D_max": (300 * factor, "кН"), "D_min": (110 * factor, "кН")})
    assert result.markdown


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wheel_base": "7 м"}, "меншою за його ширину"),
        ({"wheel_load": "150 кН"}, "між чвертю і половиною"),
        ({"span": None}, "задайте тиск колеса"),
        ({"hook_approach": "12 м"}, "половину прольоту"),
    ],
)
def test_refusals(changes, words):
    assert words in errors(example_data(NAME, crane=crane(**changes)))


def test_every_factor_and_the_characteristic_forces():
    result = example(NAME, crane=crane(gamma_f="1,3", combination_factor="0,95", lateral_factor="0,1"))
    most, y = (420 * 20.9 / 22.5 + 200) / 2, (6.9 + 12 + 10.8 + 5.7) / 12
    wheels = {"D_max": most, "D_min": 410 - most, "T": 21}
    assert_figures(result, {f"{id}_k": (force * y, "кН") for id, force in wheels.items()})
    assert_figures(result, {id: (1.3 * 0.95 * force * y, "кН") for id, force in wheels.items()})
