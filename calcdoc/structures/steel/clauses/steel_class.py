"""The strength class of a steel, by which the code's tables for joints are entered."""

import re

from calcdoc.structures.steel.keys.members import Steel

_STRONGEST_ORDINARY = 390
_MATERIAL_FACTOR = 1.025


def steel_class(steel: Steel) -> float:
    """The nominal yield strength in МПа: the number in the grade's name, or else what R_y implies."""
    if steel.name and (number := re.search("[0-9]+", steel.name)):
        return float(number[0])
    assert steel.R_y is not None
    return steel.R_y.to("МПа") * _MATERIAL_FACTOR


def is_high_strength(steel: Steel) -> bool:
    return steel_class(steel) > _STRONGEST_ORDINARY
