"""The girder's loads, its elastic forces and their redistribution."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from calcdoc.formula import Expr, Quantity, Value, amount, maximum, minimum, sqrt
from calcdoc.formula.numbers import rounded_to_places
from calcdoc.mechanics.continuous_beam import end_span, patterns
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, DBN_LOADS, EN_CONCRETE
from calcdoc.structures.concrete.clauses.girder_sizes import THINNEST_LEDGE
from calcdoc.structures.concrete.elements.girder.drawing import Envelope, Parabola, design_forces, load_patterns
from calcdoc.structures.concrete.elements.girder.keys import GirderData
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT, live_factor

_METHOD = BASICS_MANUAL.at("п. 1.2.4")
REDISTRIBUTION = EN_CONCRETE.at("п. 5.5")
TAUGHT_SHARE = amount("0,75")
_WHOLE_WEIGHT = Departure("у власній вазі ригеля враховують увесь його переріз", DBN_LOADS.at())
_EQUILIBRIUM = Departure("моменти після перерозподілу мають бути в рівновазі з навантаженням", REDISTRIBUTION)
_AT_WALL, _AT_COLUMN = "Поперечна сила біля стіни", "Поперечна сила біля колони"


class Shape(NamedTuple):
    """`b_l` and `h_l` are a ledge's overhang and the height of its top; its underside rises by `h_t`."""

    b: Value
    h: Value
    b_l: Value
    h_l: Value
    h_t: Value | None


class Share(NamedTuple):
    """What is left of the support moment after redistribution."""

    factor: Quantity

    def __str__(self) -> str:
        return f"з часткою опорного моменту {self.factor}"


class Loads(NamedTuple):
    """Design loads on a metre of the girder. `g` holds its `own` weight."""

    g: Value
    v: Value
    q: Value
    own: Value


class Elastic(NamedTuple):
    """`M_B1` and `M_B3` are the moments at B under patterns 1 and 3, not yet recorded.

    `alphas` are the span's coefficients for the permanent load and pattern 1, and `betas` the support's for the
    permanent load and patterns 2 and 3.
    """

    M_1: Value
    M_B: Value
    V_A: Value
    V_B: Value
    M_B1: Expr
    M_B3: Expr
    alphas: tuple[Value, Value]
    betas: tuple[Value, Value, Value]


@dataclass(frozen=True)
class Forces:
    """Design forces. `R_1` to `R_3` are the reactions at A that fix each pattern's diagram after redistribution.

    `at_B` holds the moments on the axis of B under patterns 2 and 3.
    """

    l_0: Value
    loads: Loads
    delta: Value
    M_span: Value
    M_support: Value
    V_A: Value
    V_B: Value
    R_1: Value
    R_2: Value
    R_3: Value
    at_B: tuple[Value, Value]
    envelope: Envelope


def cross_section(note: Note, data: GirderData, b: Value, h: Value) -> Shape:
    with note.units("кН", "мм"):
        h_l = note.step("h_l", h - data.h_u, "Висота полиць")
        h_t = None
        if data.usual.has_tapered_ledges and h_l > THINNEST_LEDGE:
            tip = THINNEST_LEDGE.named("h_e", "прийнята товщина полиці на краю")
            h_t = note.step("h_t", h_l - tip, "Висота скосу полиць")
    return Shape(b, h, data.size("ledge_width", data.usual.ledge_width), h_l, h_t)


def line_loads(note: Note, data: GirderData, shape: Shape) -> Loads:
    b, _, b_l, h_l, h_t = shape
    area = (b + 2 * b_l) * h_l - b_l * h_t if h_t else (b + 2 * b_l) * h_l
    if note.by_code(_WHOLE_WEIGHT):
        A = note.step("A_c", area + b * data.h_u, "Площа перерізу ригеля")
    else:
        note.text(
            "Вагу плит збираємо з усього кроку ригелів, тому у власній вазі ригеля враховуємо лише його нижню частину "
            "з полицями.",
            _METHOD,
        )
        A = note.step("A_c", area, "Площа нижньої частини перерізу")
    own = note.step("g_r", data.self_weight_factor * A * CONCRETE_WEIGHT, "Розрахункова власна вага ригеля")
    g = note.step("g_l", data.permanent_load * data.spacing + own, "Постійне погонне навантаження")
    factor = data.live_load_factor or live_factor(data.live_load)
    v = note.step("v_l", factor * data.live_load * data.spacing, "Змінне погонне навантаження")
    return Loads(g, v, note.step("q_l", g + v, "Повне погонне навантаження"), own)


def elastic_forces(note: Note, data: GirderData, l_0: Value, loads: Loads) -> Elastic:
    spans, (g, v, *_) = int(data.spans.number), loads
    loaded = patterns(spans)
    note.figure(
        "patterns",
        load_patterns(spans, f"{l_0:=}", loaded),
        "Схеми завантаження ригеля",
        lead="Постійне навантаження діє в усіх прольотах. Змінне розміщуємо так, щоб схема\u00a01 давала найбільший "
        "момент у крайньому прольоті, схема\u00a02 – найбільший момент на опорі B, а схема\u00a03 – найдовшу ділянку з "
        "розтягнутим верхом",
    )
    dead, first, second, third = (end_span(spans, pattern) for pattern in (range(1, spans + 1), *loaded))

    def factor(name: str, exact: Fraction, force: str) -> Value:
        load = "постійного навантаження" if name.endswith("g") else f"змінного навантаження за схемою\u00a0{name[-1]}"
        number = rounded_to_places(Decimal(exact.numerator) / exact.denominator, 3)
        return note.found(name, number, "", f"Коефіцієнт {force} від {load}", quiet=True)

    span, support, at_A, at_B = "прольотного моменту", "опорного моменту", "сили на опорі A", "сили біля опори B"
    alpha_g, alpha_1 = factor("alpha_g", dead.span_moment, span), factor("alpha_1", first.span_moment, span)
    beta_g = factor("beta_g", dead.support_moment, support)
    beta_1, beta_2, beta_3 = (
        factor(f"beta_{number}", it.support_moment, support) for number, it in enumerate((first, second, third), 1)
    )
    k_Ag, k_A1 = factor("k_A,g", dead.shear_A, at_A), factor("k_A,1", first.shear_A, at_A)
    k_Bg, k_B2 = factor("k_B,g", dead.shear_B, at_B), factor("k_B,2", second.shear_B, at_B)
    note.table(
        "Коефіцієнти зусиль у крайньому прольоті",
        ("Завантаження", "$alpha$ для $M_1$", "$beta$ для $M_B$", "$k_A$ для $V_A$", "$k_B$ для $V_B$"),
        [
            ["Постійне", alpha_g, beta_g, k_Ag, k_Bg],
            ["Змінне, схема 1", alpha_1, beta_1, k_A1, "–"],
            ["Змінне, схема 2", "–", beta_2, "–", k_B2],
            ["Змінне, схема 3", "–", beta_3, "–", "–"],
        ],
        lead="Коефіцієнти знаходимо з рівнянь трьох моментів для балки сталої жорсткості з рівними прольотами; "
        "опорні моменти й поперечні сили далі записуємо за модулем",
    )
    return Elastic(
        note.step("M_1", (alpha_g * g + alpha_1 * v) * l_0**2, "Найбільший прольотний момент", source=_METHOD),
        note.step("M_B", (beta_g * g + beta_2 * v) * l_0**2, "Найбільший момент на опорі B"),
        note.step("V_A", (k_Ag * g + k_A1 * v) * l_0, "Поперечна сила на опорі A", meaning=_AT_WALL),
        note.step("V_B", (k_Bg * g + k_B2 * v) * l_0, "Поперечна сила ліворуч від опори B", meaning=_AT_COLUMN),
        (beta_g * g + beta_1 * v) * l_0**2,
        (beta_g * g + beta_3 * v) * l_0**2,
        (alpha_g, alpha_1),
        (beta_g, beta_2, beta_3),
    )


def face_moment(l_0: Value, h_c: Value, g: Value, q: Value, at_B: tuple[Value, Value]) -> Expr:
    """The greater of the moments that patterns 2 and 3 leave at the column's face."""
    return (l_0 - h_c / 2) * maximum(at_B[0] / l_0 - q * h_c / 4, at_B[1] / l_0 - g * h_c / 4)


def redistribute(note: Note, data: GirderData, l_0: Value, loads: Loads, elastic: Elastic, share: Share) -> Forces:
    (g, _, q, _), h_c, V_A, V_B = loads, data.h_c, elastic.V_A, elastic.V_B
    # The manual lowers the span moment only as a part of redistribution.
    by_equilibrium = share.factor.number == 1 or note.by_code(_EQUILIBRIUM)
    delta = data.support_moment_factor or _adopt_share(note, share, by_equilibrium)
    M_B = note.step("M'_B", delta * elastic.M_B, "Момент на осі опори B після перерозподілу")

    def reaction(number: int, load: Value, moment: Expr) -> Value:
        return note.step(
            f"R_{number}", load * l_0 / 2 - moment / l_0, f"Реакція опори A за схемою {number}", signed=True
        )

    def capped(number: int, moment: Expr) -> Value:
        return note.step(f"M_B,{number}", minimum(moment, M_B), f"Момент на опорі B за схемою {number}")

    in_span, at_face = "Розрахунковий момент у прольоті", "Розрахунковий момент на грані колони"
    by_reaction = "Для обвідної епюри кожну схему описуємо реакцією опори A після перерозподілу"
    if not by_equilibrium:
        M_span = note.step("M_span", 0.9 * elastic.M_1, in_span, source=_METHOD)
        M_support = note.step("M_sup", M_B - V_B * h_c / 2, at_face, source=_METHOD)
        note.text(f"{by_reaction}; за схемою 1 вона відповідає прольотному моменту $M_span$.")
        R_1 = note.step("R_1", sqrt(2 * q * M_span), "Реакція опори A за схемою 1")
        R_2, M_B3 = reaction(2, q, M_B), capped(3, elastic.M_B3)
        R_3 = reaction(3, g, M_B3)
    else:
        note.text("Опорний момент за всіма схемами обмежуємо значенням $M'_B$, а решту зусиль знаходимо з рівноваги.")
        R_1, R_2 = reaction(1, q, capped(1, elastic.M_B1)), reaction(2, q, M_B)
        M_B3 = capped(3, elastic.M_B3)
        R_3 = reaction(3, g, M_B3)
        M_span = note.step("M_span", R_1**2 / (2 * q), in_span)
        formula = face_moment(l_0, h_c, g, q, (M_B, M_B3))
        M_support = note.step("M_sup", formula, f"{at_face}, більший за схемами 2 і 3", meaning=at_face)
        V_A = note.step("V'_A", maximum(V_A, R_1), "Розрахункова поперечна сила на опорі A", meaning=_AT_WALL)
    if R_3.number < 0:
        note.text("За схемою 3 реакція опори A від’ємна, тому кінець ригеля потрібно заанкерувати в стіні.")
        note.unchecked("анкер, який утримує кінець ригеля в стіні від підняття")
    first, *others = (Parabola(R.to("кН"), load.to("кН/м")) for R, load in ((R_1, q), (R_2, q), (R_3, g)))
    envelope = Envelope(l_0.to("м"), (l_0 - h_c / 2).to("м"), first, others)
    note.figure(
        "envelope",
        design_forces(envelope, M_span, M_B, V_A, V_B),
        "Обвідні епюри зусиль у крайньому прольоті",
        lead="Моменти показуємо після перерозподілу, а поперечні сили не зменшуємо",
    )
    note.result(M_span, M_support, V_A, V_B)
    return Forces(l_0, loads, delta, M_span, M_support, V_A, V_B, R_1, R_2, R_3, (M_B, M_B3), envelope)


def _adopt_share(note: Note, share: Share, by_equilibrium: bool) -> Value:
    limits = "пластичність опорного перерізу та міцність прольоту"
    if share.factor < 1:
        note.text(f"Опорний момент зменшуємо настільки, наскільки дозволяють {limits}, але не більше ніж на 25 %.")
    else:
        note.text(f"Перерозподіл обмежують {limits}; за прийнятих розмірів ригеля опорний момент не зменшуємо.")
    source = REDISTRIBUTION if by_equilibrium or share.factor > TAUGHT_SHARE else _METHOD
    return note.accept("delta", share.factor, "Частка опорного моменту, що залишається після перерозподілу", source)
