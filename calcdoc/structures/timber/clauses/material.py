"""Design strengths of timber."""

from dataclasses import dataclass

from calcdoc.formula import Quantity, Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.catalogue import Timber

GRAVITY = amount("10 м/с²").named("g", "округлене прискорення вільного падіння")
_STRENGTHS = {
    "f_m": ("f_m,d", "при згині"),
    "f_v": ("f_v,d", "при сколюванні"),
    "f_c0": ("f_c,0,d", "при стиску вздовж волокон"),
    "f_c90": ("f_c,90,d", "при стиску поперек волокон"),
    "f_t0": ("f_t,0,d", "при розтягу вздовж волокон"),
    "f_t90": ("f_t,90,d", "при розтягу поперек волокон"),
}


@dataclass(frozen=True)
class Material:
    """Timber under a load of a known duration. `suffix` tells a second set of strengths from the first."""

    timber: Timber
    k_mod: Value
    suffix: str = ""
    case: str = ""

    def strength(self, note: Note, which: str) -> Value:
        name, stress = _STRENGTHS[which]
        with note.units("Н", "мм"):
            return note.step(
                name + self.suffix,
                self.k_mod * getattr(self.timber, which) / self.timber.gamma_M,
                f"Розрахункова міцність {stress} {self.case}".strip(),
                unit="МПа",
            )


def unit_weight(note: Note, timber: Timber) -> Value:
    with note.units("кН", "м"):
        return note.step(
            "gamma_w",
            timber.rho_mean * GRAVITY,
            "Питома вага деревини; густину підставляємо в т/м³",
            meaning="питома вага деревини",
            basis="characteristic",
        )


def size_factor(note: Note, timber: Timber, depth: Value, name: str = "k_h") -> Value | None:
    """None for a section too deep to gain strength."""
    size, power, most, clause = ("600 мм", 0.1, 1.1, "п. 3.3") if timber.is_glulam else ("150 мм", 0.2, 1.3, "п. 3.2")
    if depth >= amount(size):
        return None
    with note.units("Н", "мм"):
        return note.step(
            name,
            minimum((amount(size) / depth) ** power, most),
            f"Коефіцієнт розміру перерізу, оскільки {depth:=} менше за {amount(size)}",
            meaning="коефіцієнт розміру перерізу",
            source=EN_TIMBER.at(clause),
        )


def bending_strength(note: Note, timber: Timber, f_md: Value, depth: Value, axis: str = "y", suffix: str = "") -> Value:
    """The strength of a section that measures `depth` in the plane of bending."""
    if (k_h := size_factor(note, timber, depth, "k_h" if axis == "y" else "k_h,z")) is None:
        return f_md
    with note.units("Н", "мм"):
        phrase = f"Міцність при згині відносно осі ${axis}$ з урахуванням розміру перерізу"
        return note.step(f"f_m,{axis},d{suffix}", k_h * f_md, phrase, unit="МПа")


def settled(note: Note, name: str, size: Quantity, phrase: str) -> Value:
    """A size from the input as it is; one that was selected, recorded as adopted."""
    return size if isinstance(size, Value) else note.accept(name, size, phrase)
