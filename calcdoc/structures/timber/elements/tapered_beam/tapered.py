"""A symmetric double-tapered glulam beam under a uniform load."""

from typing import NamedTuple

from calcdoc.formula import Value, amount, atan, fraction, minimum, sqrt, tan
from calcdoc.note import Note
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.catalogue import Timber
from calcdoc.structures.timber.clauses.strength import LARGER, Rectangle, stress

_EDGE = EN_TIMBER.at("п. 6.4.2")
_APEX = EN_TIMBER.at("п. 6.4.3")
_K_DIS = amount("1,4").named("k_dis", "коефіцієнт розподілу напружень у гребені двосхилої балки", _APEX)
_V_0 = amount("0,01 м³").named("V_0", "базовий об’єм", _APEX)


class Taper(NamedTuple):
    l: Value
    b: Value
    h_s: Value
    h_ap: Value
    alpha: Value


class Strengths(NamedTuple):
    f_m: Value
    f_v: Value
    f_c90: Value
    f_t90: Value


class Critical(NamedTuple):
    """The section of the greatest bending stress."""

    x: Value
    h: Value
    sigma: Value
    k_alpha: Value


def taper(note: Note, l: Value, b: Value, h_s: Value, h_ap: Value) -> Taper:
    alpha = note.step("alpha", atan(2 * (h_ap - h_s) / l), "Кут нахилу верхньої грані до волокон", unit="°")
    return Taper(l, b, h_s, h_ap, alpha)


def check_edges(note: Note, beam: Taper, q: Value, f: Strengths) -> Critical:
    l, b, h_s, h_ap, alpha = beam
    x = note.step("x", l * h_s / (2 * h_ap), "Відстань від опори до найнапруженішого перерізу")
    h_x = note.step("h_x", h_s + x * tan(alpha), "Висота балки в цьому перерізі", meaning="висота балки в перерізі $x$")
    M_x = note.step("M_x", q * x * (l - x) / 2, "Згинальний момент у цьому перерізі")
    W_x = Rectangle(b, h_x).modulus(note, "W_x")
    sigma = stress(note, "sigma_m,x,d", M_x / W_x, "Напруження згину на обох гранях у перерізі $x$")
    if h_x < amount("600 мм"):
        note.text("Підвищення міцності невисокого перерізу коефіцієнтом $k_h$ у запас не враховуємо.")
    note.check("bending", sigma <= f.f_m, "Міцність нижньої грані при згині", advice=LARGER, source=_EDGE)
    with note.units("Н", "мм"):
        shear = note.step("r_v", f.f_m * tan(alpha) / (1.5 * f.f_v), "Внесок сколювання на похилій грані")
        across = note.step("r_90", f.f_m * tan(alpha) ** 2 / f.f_c90, "Внесок стиску поперек волокон")
        k_alpha = note.step(
            "k_m,alpha",
            1 / sqrt(1 + shear**2 + across**2),
            "Коефіцієнт зниження міцності стиснутої похилої грані",
            source=_EDGE,
        )
        note.check("sloping-edge", sigma / (k_alpha * f.f_m) <= 1, "Міцність похилої грані", advice=LARGER)
    return Critical(x, h_x, sigma, k_alpha)


def check_apex(note: Note, beam: Taper, M: Value, volume: Value, f: Strengths) -> None:
    _, b, _, h_ap, alpha = beam
    W = Rectangle(b, h_ap).modulus(note, "W_ap", "Момент опору перерізу в гребені")
    k_l = note.step(
        "k_l", 1 + 1.4 * tan(alpha) + 5.4 * tan(alpha) ** 2, "Коефіцієнт концентрації напружень згину", source=_APEX
    )
    sigma = stress(note, "sigma_m,ap,d", k_l * M / W, "Напруження згину в гребені")
    note.check("apex-bending", sigma <= f.f_m, "Міцність гребеня при згині", advice="збільшити висоту балки в гребені")
    k_p = note.step("k_p", 0.2 * tan(alpha), "Коефіцієнт напружень поперек волокон", source=_APEX)
    tension = stress(note, "sigma_t,90,d", k_p * M / W, "Напруження розтягу поперек волокон")
    stressed = minimum(b * h_ap**2 * (1 - tan(alpha) / 4), 2 * volume / 3)
    V = note.step("V_ap", stressed, "Напружений об’єм гребеневої зони")
    k_vol = note.step("k_vol", (_V_0 / V) ** 0.2, "Коефіцієнт об’єму")
    with note.units("Н", "мм"):
        note.check(
            "apex-tension",
            tension / (_K_DIS * k_vol * f.f_t90) <= 1,
            "Міцність гребеня при розтягу поперек волокон",
            advice="збільшити переріз, зменшити ухил або армувати гребінь поперек волокон",
            source=_APEX,
        )
    note.text("Поперечна сила в гребені дорівнює нулю, тому сумісна дія сколювання й розтягу зводиться до цієї умови.")


def deflections(note: Note, beam: Taper, timber: Timber, g: Value, s: Value) -> tuple[Value, Value]:
    """Under the permanent and the snow line loads: those of a beam as deep as the support, scaled for the taper."""
    l, b, h_s, h_ap, _ = beam
    note.text(
        "Прогин визначаємо як для балки сталої висоти $h_s$ з урахуванням згину та зсуву, а змінність висоти "
        "враховуємо наближеними коефіцієнтами."
    )
    I = Rectangle(b, h_s).inertia(note, "I_s", "Момент інерції опорного перерізу")
    with note.units("Н", "мм"):
        k_M = note.step("k_M", (h_s / h_ap) ** 3 / (0.15 + 0.85 * h_s / h_ap), "Коефіцієнт до прогину від згину")
        k_V = note.step("k_V", 2 / (1 + (h_ap / h_s) ** fraction(2, 3)), "Коефіцієнт до прогину від зсуву")
        bending = k_M * 5 * g * l**4 / (384 * timber.E_mean * I)
        w_M = note.step("w_M", bending, "Прогин від згину під постійним навантаженням")
        shear = k_V * 1.2 * g * l**2 / (8 * timber.G_mean * b * h_s)
        w_V = note.step("w_V", shear, "Прогин від зсуву під постійним навантаженням")
        w_G = note.step("w_inst,G", w_M + w_V, "Миттєвий прогин від постійного навантаження")
        return w_G, note.step("w_inst,Q", w_G * s / g, "Миттєвий прогин від снігу")
