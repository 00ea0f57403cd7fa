"""The factors of snow and wind loads."""

from typing import Literal

from calcdoc.formula import Quantity, Value
from calcdoc.note import Note
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

Action = Literal["snow", "wind"]

TERRAINS = {
    "I": "I – відкрита поверхня морів, озер і рівнин без перешкод",
    "II": "II – сільська місцевість з огорожами, невеликими будівлями й деревами",
    "III": "III – приміські та промислові зони, лісові масиви",
    "IV": "IV – щільна міська забудова",
}

_OF: dict[Action, str] = {"snow": "снігового навантаження", "wind": "вітрового навантаження"}


def limit_factor(note: Note, action: Action, period: Value, *, name: str = "gamma_fm", key: str = "") -> Value:
    """γ_fm for a mean return period, a plain number of years. `key` is the input to blame outside the table."""
    curve = Curve(read_table("loads/limit_factors").rows, "period", action)
    phrase = f"Коефіцієнт надійності за граничним значенням {_OF[action]}"
    return curve.read(note, name, period, phrase, key=key).marked("factor")


def service_factor(note: Note, action: Action, share: Value, *, name: str = "gamma_fe", key: str = "") -> Value:
    """γ_fe for the share of the service life during which the serviceability limits may be exceeded."""
    curve = Curve(read_table("loads/service_factors").rows, "share", action)
    return curve.read(note, name, share, f"Коефіцієнт надійності за експлуатаційним значенням {_OF[action]}", key=key)


def _height_curve(terrain: str, is_flexible: bool) -> Curve:
    return Curve(read_table("loads/wind_height").rows, "z", f"{'flexible' if is_flexible else 'stiff'}_{terrain}")


def tabulated_heights() -> list[Quantity]:
    """The heights at which the profile of wind pressure breaks."""
    return [height for height, _ in _height_curve("I", False).points]


def height_factor(note: Note, z: Value, terrain: str, *, is_flexible: bool, name: str = "C_h", key: str = "") -> Value:
    """C_h at a height above the ground. A structure is flexible if its longest natural period exceeds 0.25 s."""
    curve, phrase = _height_curve(terrain, is_flexible), "Коефіцієнт висоти споруди"
    lowest, factor = curve.points[0]
    if z <= lowest:
        return note.given(factor.named(name, f"{phrase} на висоті до {lowest}", curve.citation))
    return curve.read(note, name, z, phrase, key=key)
