"""Local buckling of the webs and outstands of a catalogue section in axial compression."""

from dataclasses import replace

from calcdoc.formula import Expr, Value, maximum, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import SP_STEEL
from calcdoc.structures.steel.catalogue.profiles import Profile

_WEBS = replace(SP_STEEL.at("табл. 9"), unconfirmed=True)
_OUTSTANDS = replace(SP_STEEL.at("табл. 10"), unconfirmed=True)
_THICKER = "взяти переріз із товщими стінками й полицями"
UNCHECKED = "місцеву стійкість полиць і стінки"


def check_local_buckling(note: Note, profile: Profile, lambda_bar: Value, R_y: Value, E: Value) -> None:
    note.section("Перевірка місцевої стійкості")
    R = profile.row.value("R", "радіус заокруглення профілю")
    if profile.shape != "angle":
        _check_web(note, profile, R, lambda_bar, sqrt(R_y / E))
    if profile.shape != "tube":
        _check_outstand(note, profile, R, lambda_bar, sqrt(R_y / E))


def _check_web(note: Note, profile: Profile, R: Value, lambda_bar: Value, root: Expr) -> None:
    sizes = profile.figures
    if profile.shape == "tube":
        flat, t = sizes["h"] - 2 * R, sizes["t"]
    else:
        flat, t = sizes["h"] - 2 * (sizes["t_f"] + R), sizes["t_w"]
    h_ef = note.step("h_ef", flat, "Висота стінки між заокругленнями")
    web = note.step("lambda_bar_w", h_ef / t * root, "Умовна гнучкість стінки")
    if profile.shape != "i_beam":
        formula = minimum(1 + 0.2 * maximum(lambda_bar, 1), 1.6)
    else:
        formula = 1.3 + 0.15 * lambda_bar**2 if lambda_bar <= 2 else minimum(1.2 + 0.35 * lambda_bar, 2.3)
    limit = note.step("lambda_bar_uw", formula, "Гранична умовна гнучкість стінки", source=_WEBS)
    note.check("web", web <= limit, "Місцева стійкість стінки", advice=_THICKER, source=_WEBS, limit=True)


def _check_outstand(note: Note, profile: Profile, R: Value, lambda_bar: Value, root: Expr) -> None:
    sizes = profile.single.figures
    if profile.shape == "angle":
        t = sizes["t"]
        flat = sizes["h"] - t - R
    else:
        t, beside_web = sizes["t_f"], sizes["b"] - sizes["t_w"]
        flat = (beside_web / 2 if profile.shape == "i_beam" else beside_web) - R
    b_ef = note.step("b_ef", flat, "Ширина звису полиці від заокруглення")
    outstand = note.step("lambda_bar_f", b_ef / t * root, "Умовна гнучкість звису полиці")
    bounded = minimum(maximum(lambda_bar, 0.8), 4)
    if profile.shape == "i_beam":
        formula = 0.36 + 0.1 * bounded
    else:
        formula = 0.4 + 0.07 * bounded if profile.catalogue == "angles_equal" else 0.43 + 0.08 * bounded
    phrase = "Гранична умовна гнучкість звису, для якої норми беруть гнучкість стержня в межах від 0,8 до 4"
    limit = note.step("lambda_bar_uf", formula, phrase, meaning="гранична умовна гнучкість звису", source=_OUTSTANDS)
    note.check("flange", outstand <= limit, "Місцева стійкість полиці", advice=_THICKER, source=_OUTSTANDS, limit=True)
