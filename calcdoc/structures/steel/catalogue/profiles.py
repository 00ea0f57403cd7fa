"""Catalogues of rolled and cold-formed steel sections, and their names as people write them."""

import re
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Literal, NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Value
from calcdoc.spelling import fold, nearest
from calcdoc.tables.datafile import Row, read_table

Shape = Literal["i_beam", "channel", "angle", "tube"]

FIGURES = {
    "h": "висота перерізу",
    "b": "ширина полиці",
    "t_w": "товщина стінки",
    "t_f": "товщина полиці",
    "t": "товщина прокату",
    "A": "площа перерізу",
    "m": "погонна маса",
    "I_x": "момент інерції перерізу відносно осі $x$",
    "W_x": "момент опору перерізу відносно осі $x$",
    "S_x": "статичний момент половини перерізу",
    "i_x": "радіус інерції відносно осі $x$",
    "I_y": "момент інерції перерізу відносно осі $y$",
    "W_y": "момент опору перерізу відносно осі $y$",
    "i_y": "радіус інерції відносно осі $y$",
    "i_min": "найменший радіус інерції",
    "I_t": "момент інерції при вільному крученні",
    "x_0": "відстань від зовнішньої грані до центра ваги вздовж осі $x$",
    "y_0": "відстань від зовнішньої грані до центра ваги вздовж осі $y$",
}
CATALOGUES: dict[str, tuple[Shape, str]] = {
    "i_beams_sloped": ("i_beam", "двотавр №\u00a0{}"),
    "i_beams_parallel": ("i_beam", "двотавр {}"),
    "channels": ("channel", "швелер {}"),
    "angles_equal": ("angle", "кутик {}"),
    "angles_unequal": ("angle", "кутик {}"),
    "tubes_square": ("tube", "профіль Гн\u00a0{}"),
    "tubes_rectangular": ("tube", "профіль Гн\u00a0{}"),
}
_PREFIXES: dict[Shape, str] = {
    "i_beam": r"двотавр|балка|[iіⅠ⌶]",
    "channel": r"швелер|\[|⊏",
    "angle": r"кутик|кутник|[l∟∠⌞└]",
    "tube": r"(?:(?:профіль|труба)\s*)?(?:гнз?\.?\s*□?|□)|труба|профіль",
}

_PAIR = re.compile(
    r"(?:2|два|парні|спарені)\s*[xх×*]?\s*(?:кутики|кутик|кутники|кутник|[l∟∠⌞└])\s*([0-9].*)", re.IGNORECASE
)
_SAME_IN_A_PAIR = ("h", "b", "t", "i_x", "x_0", "y_0")
_DOUBLED_IN_A_PAIR = ("A", "m", "I_x", "W_x")


@dataclass(frozen=True)
class Profile:
    catalogue: str
    row: Row
    is_pair: bool = False
    """Two angles back to back. `row` and `single` describe one of them."""

    @property
    def single(self) -> "Profile":
        return replace(self, is_pair=False) if self.is_pair else self

    @property
    def shape(self) -> Shape:
        return CATALOGUES[self.catalogue][0]

    @cached_property
    def figures(self) -> dict[str, Value]:
        """A pair has its long legs together, and no figures about the y axis: they depend on the gap."""
        own = {name: self.row.value(name, meaning) for name, meaning in FIGURES.items() if self.row.cells.get(name)}
        if "I_t" in own:
            source = replace(self.row.citation, clause="дані про кручення", unconfirmed=True)
            own["I_t"] = replace(own["I_t"], source=source)
        if not self.is_pair:
            return own
        doubled = {name: replace(own[name], number=2 * own[name].number) for name in _DOUBLED_IN_A_PAIR}
        return {name: own[name] for name in _SAME_IN_A_PAIR} | doubled

    def __str__(self) -> str:
        pattern = "два кутики {}" if self.is_pair else CATALOGUES[self.catalogue][1]
        return pattern.format(self.row["name"].replace("x", "×").replace(".", ","))


@cache
def catalogue(name: str) -> list[Profile]:
    """A catalogue's sections, lightest first."""
    rows = sorted(read_table(f"steel/{name}").rows, key=lambda row: row.number("A"))
    return [Profile(name, row) for row in rows]


class Family(NamedTuple):
    """Sections to select from: those of a catalogue whose names hold `series`."""

    words: str
    catalogue: str
    series: str = ""
    is_pair: bool = False

    @property
    def shape(self) -> Shape:
        return CATALOGUES[self.catalogue][0]

    def profiles(self) -> list[Profile]:
        """Lightest first."""
        chosen = (profile for profile in catalogue(self.catalogue) if self.series in profile.row["name"])
        return [replace(profile, is_pair=True) if self.is_pair else profile for profile in chosen]


FAMILIES = {
    "i-beams": Family("двотаври з ухилом полиць", "i_beams_sloped"),
    "normal-i-beams": Family("нормальні двотаври (Б)", "i_beams_parallel", "Б"),
    "wide-i-beams": Family("широкополичні двотаври (Ш)", "i_beams_parallel", "Ш"),
    "column-i-beams": Family("колонні двотаври (К)", "i_beams_parallel", "К"),
    "channels": Family("швелери з ухилом полиць", "channels", "У"),
    "parallel-channels": Family("швелери з паралельними гранями полиць", "channels", "П"),
    "angles": Family("рівнополичні кутики", "angles_equal"),
    "unequal-angles": Family("нерівнополичні кутики", "angles_unequal"),
    "paired-angles": Family("парні рівнополичні кутики", "angles_equal", is_pair=True),
    "paired-unequal-angles": Family("парні нерівнополичні кутики", "angles_unequal", is_pair=True),
    "square-tubes": Family("квадратні гнуті профілі", "tubes_square"),
    "rectangular-tubes": Family("прямокутні гнуті профілі", "tubes_rectangular"),
}


def profile_names() -> list[str]:
    return [str(Profile(name, row)) for name in CATALOGUES for row in read_table(f"steel/{name}").rows]


def find_profile(typed: str) -> Profile:
    if pair := _PAIR.fullmatch(typed.strip()):
        return replace(_find(typed, "angle", pair[1]), is_pair=True)
    return _find(typed, *_split(typed))


def _find(typed: str, shape: Shape | None, size: str) -> Profile:
    catalogues = [name for name, (kind, _) in CATALOGUES.items() if shape in (None, kind)]
    wanted = _size_key(size + "У" if shape == "channel" and size[-1:].isdigit() else size)
    profiles = [profile for name in catalogues for profile in catalogue(name)]
    matches = [profile for profile in profiles if _size_key(profile.row["name"]) == wanted]
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise CalculationError(f"«{typed}» може означати {' або '.join(map(str, matches))}; допишіть вид профілю")
    by_size = {_size_key(profile.row["name"]): str(profile) for profile in profiles}
    close = ", ".join(by_size[key] for key in nearest(wanted, by_size, 3))
    advice = (
        f"найближчі: {close}" if close else "приклади: 30Б1, двотавр №33, швелер 20П, L100x8, 2L140x10, Гн 140x60x5"
    )
    raise CalculationError(f"профілю «{typed}» немає в сортаменті; {advice}")


def _split(typed: str) -> tuple[Shape | None, str]:
    for shape, prefix in _PREFIXES.items():
        if match := re.fullmatch(rf"(?:{prefix})\s*(?:№|no\.?|n)?\s*([0-9].*)", typed.strip(), re.IGNORECASE):
            return shape, match[1]
    return None, typed.strip().removeprefix("№")


@cache
def _size_key(size: str) -> str:
    """`100x100x8` and `100×8,0` are one size."""
    parts = [part.removesuffix(".0") for part in fold(size).split("X")]
    return "X".join(parts[1:] if len(parts) == 3 and parts[0] == parts[1] else parts)
