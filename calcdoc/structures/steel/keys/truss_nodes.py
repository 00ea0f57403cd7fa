"""Keys for the members that meet at a node of a truss."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import choice, flag, named, quantity, text
from calcdoc.fields.spec import REQUIRED
from calcdoc.formula import Value
from calcdoc.structures.steel.catalogue.grades import find_grade, steel_grades
from calcdoc.structures.steel.catalogue.profiles import Profile, catalogue, find_profile
from calcdoc.structures.steel.keys.joints import weld_leg_key
from calcdoc.structures.steel.keys.members import Steel

FLATTEST = 15
"""The least angle in degrees between two members of a node."""
_MOST_MEMBERS = 5


def find_angle(typed: str) -> Profile:
    profile = find_profile(typed)
    if profile.shape != "angle":
        raise CalculationError(f"потрібен кутик, наприклад «2L100x8», а задано {profile}")
    return profile


def find_pair(typed: str) -> Profile:
    """Only pairs can be meant, so the leading 2 may be left out."""
    profile = find_angle(typed)
    return Profile(profile.catalogue, profile.row, is_pair=True)


def find_tube(typed: str) -> Profile:
    profile = find_profile(typed)
    if profile.shape != "tube":
        raise CalculationError(f"потрібен гнутий замкнений профіль, наприклад «Гн 140x100x5», а задано {profile}")
    return profile


def pair_names() -> list[str]:
    return [f"2L{profile.row['name']}" for name in ("angles_equal", "angles_unequal") for profile in catalogue(name)]


def tube_names() -> list[str]:
    return [str(profile) for name in ("tubes_square", "tubes_rectangular") for profile in catalogue(name)]


def pair_key(label: str = "Переріз", *, default: str | None = REQUIRED, listed: bool = True) -> Any:
    return named(label, find_pair, pair_names, default=default, listed=listed)


def tube_key(label: str = "Переріз", *, default: str | None = REQUIRED) -> Any:
    return named(label, find_tube, tube_names, default=default)


def joined_legs_key(label: str = "Полиці кутиків, прилеглі до фасонки", *, listed: bool = True) -> Any:
    return choice(label, {"wide": "ширші", "narrow": "вужчі"}, default="wide", listed=listed)


def turned_key(label: str = "Менша сторона профілю – у площині ферми") -> Any:
    return flag(label)


def force_key(symbol: str, label: str, *, default: str | None = REQUIRED, listed: bool = True) -> Any:
    return quantity(
        symbol,
        f"{label} (розтяг – плюс)",
        "кН",
        sign="any",
        default=default,
        usual=(-5000, 5000),
        listed=listed,
        basis="design",
    )


def brace_angle_key() -> Any:
    return quantity("theta", "Кут між розкосом і поясом", "°", default=None, usual=(25, 65), at_most=90)


def gusset_key(*, default: str | None = REQUIRED) -> Any:
    return quantity("t_ф", "Товщина фасонки", "мм", default=default, usual=(6, 25), at_most=60)


def position_key() -> Any:
    return choice("Пояс", {"bottom": "нижній", "top": "верхній"}, default="bottom")


@dataclass(frozen=True)
class Angles:
    """An angle, or each of a pair, as it lies against a gusset."""

    profile: Profile
    joined_legs: str

    @property
    def is_equal(self) -> bool:
        return self.profile.row["h"] == self.profile.row["b"]

    def _either(self, wide: str, narrow: str) -> Value:
        return self.profile.figures[wide if self.joined_legs == "wide" else narrow]

    @property
    def leg(self) -> Value:
        return self._either("h", "b").named("b_к", "ширина полиці кутика, прилеглої до фасонки")

    @property
    def outstand(self) -> Value:
        return self._either("b", "h").named("b_п", "ширина виступної полиці кутика")

    @property
    def t(self) -> Value:
        return self.profile.figures["t"].named("t_к", "товщина кутика")

    @property
    def axis(self) -> float:
        """From the heel to the centroid along the joined leg, to the nearest 5 mm."""
        return max(5, 5 * int(self._either("y_0", "x_0").to("мм") / 5 + 0.5))

    @property
    def mark(self) -> str:
        return f"{'2' * self.profile.is_pair}L{self.profile.row['name'].replace('x', '×').replace('.', ',')}"


def _weld_size(symbol: str, label: str, usual: tuple[float, float]) -> Any:
    return quantity(symbol, label, "мм", usual=usual, auto=True, listed=False)


class WeldedAngles(Inputs):
    """Two angles welded to a gusset along their heels and toes. The element presents them in a table of its own."""

    section: Profile = pair_key(listed=False)
    joined_legs: str = joined_legs_key(listed=False)
    force: Value = force_key("N", "Зусилля", listed=False)
    heel_leg: Value | None = _weld_size("k_fo", "Катет швів по обушку", (3, 20))
    toe_leg: Value | None = _weld_size("k_fn", "Катет швів по перу", (3, 20))
    heel_length: Value | None = _weld_size("l_wo", "Довжина швів по обушку", (50, 800))
    toe_length: Value | None = _weld_size("l_wn", "Довжина швів по перу", (50, 800))

    @property
    def angles(self) -> Angles:
        return Angles(self.section, self.joined_legs)


def direction_key() -> Any:
    return quantity("theta", "Кут до пояса, відлічений від його правої частини", "°", at_most=180 - FLATTEST)


class AngleMember(WeldedAngles):
    name: str | None = text("Марка стержня", default=None)
    angle: Value = direction_key()


class TubeMember(Inputs):
    name: str | None = text("Марка стержня", default=None)
    section: Profile = tube_key()
    turned: bool = turned_key()
    force: Value = force_key("N", "Зусилля")
    angle: Value = direction_key()
    weld: str | None = choice("Шов", {"fillet": "кутовий", "butt": "стиковий"}, default=None)
    weld_leg: Value | None = weld_leg_key()

    def verify(self) -> None:
        if self.weld == "butt" and self.weld_leg is not None:
            raise CalculationError("стиковий шов не має катета", "weld_leg")


def verify_directions(members: Sequence[AngleMember | TubeMember]) -> None:
    if not 1 <= len(members) <= _MOST_MEMBERS:
        raise CalculationError(f"у вузлі має бути від 1 до {_MOST_MEMBERS} стержнів решітки", "members")
    degrees = [member.angle.to("°") for member in members]
    for index, angle in enumerate(degrees):
        if angle < FLATTEST:
            raise CalculationError(f"кут до пояса має бути не меншим за {FLATTEST}°", ("members", index, "angle"))
    for (_, first), (index, second) in combinations(enumerate(degrees), 2):
        if abs(first - second) < FLATTEST:
            raise CalculationError(
                f"кути стержнів мають різнитися щонайменше на {FLATTEST}°; їх відлічують від правої частини пояса, "
                "тож розкіс, що йде ліворуч, має кут понад 90°",
                ("members", index, "angle"),
            )


def verify_gusset(kind: str, thickness: Value | None) -> None:
    """`kind` is the key that gives the chord: chord or tee."""
    if kind == "chord" and thickness is None:
        raise CalculationError("задайте товщину фасонки, наприклад «gusset_thickness: 10 мм»", "chord")
    if kind == "tee" and thickness is not None:
        raise CalculationError("у вузлі з тавром фасонка має товщину його стінки; вилучіть ключ", "gusset_thickness")


class Tee(Inputs):
    """A rolled tee, by its sizes."""

    h: Value = quantity("h", "Висота тавра", "мм", usual=(80, 500))
    b: Value = quantity("b", "Ширина полиці тавра", "мм", usual=(80, 420))
    t_w: Value = quantity("t_w", "Товщина стінки тавра", "мм", usual=(4, 30))
    t_f: Value = quantity("t_f", "Товщина полиці тавра", "мм", usual=(5, 45))
    r: Value = quantity("r", "Радіус закруглення полиці тавра", "мм", default="20 мм", usual=(8, 35))

    def verify(self) -> None:
        if self.h <= self.t_f + self.r:
            raise CalculationError("висота тавра має перевищувати товщину полиці разом із закругленням", "h")
        if self.b <= 2 * self.t_w:
            raise CalculationError("полиця тавра має бути щонайменше вдвічі ширшою за товщину стінки", "b")


class FlangeSteel(Steel):
    """The keys of `Steel`, labelled for the flanges."""

    name: str | None = named("Сталь фланців", find_grade, steel_grades, default=None)
    R_y: Value | None = quantity("R_yф", "Розрахунковий опір сталі фланців", "МПа", default=None, usual=(180, 600))
    R_un: Value | None = quantity("R_unф", "Тимчасовий опір сталі фланців", "МПа", default=None, usual=(300, 800))
