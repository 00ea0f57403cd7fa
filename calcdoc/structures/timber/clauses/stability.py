"""Buckling of timber posts and lateral buckling of beams."""

from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, pi, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.catalogue import Timber
from calcdoc.structures.timber.clauses.strength import K_M, Rectangle, stress

COLUMNS = EN_TIMBER.at("п. 6.3.2")
BEAMS = EN_TIMBER.at("п. 6.3.3")
BRACE = "розкріпити елемент із площини або збільшити ширину перерізу"
_TORSION = Departure("критичне напруження згину клеєного елемента залежить від жорсткості при крученні", BEAMS)


class Buckling(NamedTuple):
    k_c: Value
    is_stocky: bool


class Stressed(NamedTuple):
    """Stresses from compression and from bending about the strong axis, with their strengths."""

    sigma_c: Value
    f_c: Value
    sigma_m: Value
    f_m: Value

    def in_plane(self, y: Buckling, z: Buckling) -> Expr:
        if y.is_stocky and z.is_stocky:
            return (self.sigma_c / self.f_c) ** 2 + self.sigma_m / self.f_m
        return self.sigma_c / (y.k_c * self.f_c) + self.sigma_m / self.f_m

    def out_of_plane(self, y: Buckling, z: Buckling) -> Expr:
        if y.is_stocky and z.is_stocky:
            return (self.sigma_c / self.f_c) ** 2 + K_M * (self.sigma_m / self.f_m)
        return self.sigma_c / (z.k_c * self.f_c) + K_M * (self.sigma_m / self.f_m)

    def lateral(self, k_crit: Value, z: Buckling) -> Expr:
        return (self.sigma_m / (k_crit * self.f_m)) ** 2 + self.sigma_c / (z.k_c * self.f_c)


def slenderness(note: Note, axis: str, length: Value, side: Value) -> Value:
    with note.units("Н", "мм"):
        radius = note.step(f"i_{axis}", side / sqrt(12), f"Радіус інерції відносно осі ${axis}$")
        return note.step(f"lambda_{axis}", length / radius, f"Гнучкість відносно осі ${axis}$")


def buckling_factor(note: Note, timber: Timber, axis: str, lam: Value) -> Buckling:
    phrase = f"Коефіцієнт поздовжнього згину відносно осі ${axis}$"
    with note.units("Н", "мм"):
        formula = lam / pi * sqrt(timber.f_c0 / timber.E_05)
        relative = note.step(f"lambda_rel,{axis}", formula, "Відносна гнучкість", source=COLUMNS)
    if relative <= 0.3:
        note.text(f"Відносна гнучкість не перевищує 0,3, тому поздовжній згин відносно осі ${axis}$ не враховуємо.")
        return Buckling(note.accept(f"k_c,{axis}", "1", phrase), True)
    beta = amount("0,1" if timber.is_glulam else "0,2").named("beta_c", "коефіцієнт початкової кривизни", COLUMNS)
    k = note.step(f"k_{axis}", 0.5 * (1 + beta * (relative - 0.3) + relative**2), "Допоміжний коефіцієнт")
    return Buckling(note.step(f"k_c,{axis}", 1 / (k + sqrt(k**2 - relative**2)), phrase), False)


def _critical_stress(note: Note, timber: Timber, section: Rectangle, l_ef: Value) -> Value:
    """The code keeps its short formula for solid softwood; the manual uses it for glulam too."""
    b, h, phrase = section.b, section.h, "Критичне напруження згину"
    if timber.G_05 is None or h < b or not note.by_code(_TORSION):
        return stress(note, "sigma_m,crit", 0.78 * b**2 * timber.E_05 / (h * l_ef), phrase)
    with note.units("Н", "мм"):
        I_z = note.step("I_z", h * b**3 / 12, "Момент інерції відносно слабкої осі")
        I_tor = note.step("I_tor", h * b**3 / 3 * (1 - 0.63 * b / h), "Момент інерції при крученні")
    formula = 6 * pi * sqrt(timber.E_05 * I_z * timber.G_05 * I_tor) / (l_ef * b * h**2)
    return stress(note, "sigma_m,crit", formula, phrase)


def lateral_factor(note: Note, timber: Timber, section: Rectangle, l_ef: Value) -> Value:
    sigma = _critical_stress(note, timber, section, l_ef)
    with note.units("Н", "мм"):
        relative = note.step("lambda_rel,m", sqrt(timber.f_m / sigma), "Відносна гнучкість при згині", source=BEAMS)
    phrase = "Коефіцієнт стійкості плоскої форми згину"
    if relative <= 0.75:
        note.text("Відносна гнучкість не перевищує 0,75, тому міцність при згині не знижуємо.")
        return note.accept("k_crit", "1", phrase)
    if relative <= 1.4:
        return note.step(
            "k_crit", 1.56 - 0.75 * relative, f"{phrase} при $lambda_rel,m$ від 0,75 до 1,4", meaning=phrase
        )
    return note.step("k_crit", 1 / relative**2, phrase + " при $lambda_rel,m > 1,4$", meaning=phrase)
