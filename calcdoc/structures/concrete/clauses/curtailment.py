"""How far a bar runs on past the section where it is no longer needed."""

from calcdoc.formula import Expr, Value, amount, maximum
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar

_BOND = EN_CONCRETE.at("п. 8.4.2")
GAMMA_CT = amount("1,5").named("gamma_ct", "коефіцієнт надійності бетону на розтяг", CONCRETE_LECTURES.at("дод. Г"))
_THICKEST_WITH_FULL_BOND = 32
_RUN = "Довжина заведення стержнів за точку теоретичного обриву"


def _greatest_shift(note: Note, d: Expr) -> Value:
    """The shift of the tension force that the flattest struts cause."""
    with note.units("кН", "см"):
        return note.step(
            "a_l",
            0.9 * d * 2.5 / 2,
            "Найбільший зсув епюри моментів через похилі тріщини, за $ctg(theta) = 2,5$",
            source=EN_CONCRETE.at("п. 9.2.1.3"),
        )


def run_by_links(note: Note, name: str, V: Value, q_sw: Value, diameter: Value) -> Value:
    """The customary rule: half the length of links that carry the shear, and five diameters; twenty at least."""
    with note.units("кН", "см"):
        return note.step(
            name, maximum(V / (2 * q_sw) + 5 * diameter, 20 * diameter), f"{_RUN}, за практичним правилом", meaning=_RUN
        )


def run_by_anchorage(
    note: Note, d: Expr, diameter: Value, concrete: Concrete, rebar: Rebar, *, is_at_top: bool
) -> Value:
    """The shift and a full anchorage length of a straight ribbed bar. `d` is the effective depth."""
    a_l = _greatest_shift(note, d)
    where = "для верхніх стержнів" if is_at_top else "для нижніх стержнів"
    eta: Expr = amount("0,7" if is_at_top else "1").named("eta_1", f"коефіцієнт умов зчеплення {where}", _BOND)
    with note.units("Н", "мм"):
        if diameter.to("мм") > _THICKEST_WITH_FULL_BOND:
            eta *= note.step("eta_2", (132 - diameter.bare("мм")) / 100, "Коефіцієнт впливу діаметра", source=_BOND)
        f_bd = note.step("f_bd", 2.25 * eta * concrete.f_ctk / GAMMA_CT, "Міцність зчеплення", unit="МПа", source=_BOND)
        l_bd = note.step(
            "l_bd", diameter * rebar.f_yd / (4 * f_bd), "Довжина анкерування", source=EN_CONCRETE.at("п. 8.4.3")
        )
        return note.step("w", a_l + l_bd, _RUN)
