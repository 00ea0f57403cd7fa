"""Continuous slabs and secondary beams of nearly equal spans, with moments equalised by plastic redistribution."""

from calcdoc.formula import Expr, Value, amount, maximum, sqrt
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.drawings.ribbed_floor import Continuous

_METHOD = MONOLITHIC_MANUAL.at()
_BETA = MONOLITHIC_MANUAL.at("дод. 11")
_BARE_SPAN = Departure("на незавантаженому прольоті діє лише постійне навантаження", EN_CONCRETE.at("п. 5.1.3"))
_SQUARER_PANEL = Departure("плита є балковою вже за відношення сторін 2", EN_CONCRETE.at("п. 5.3.1"), eases=True)


def check_one_way(note: Note, length: Expr, span: Value, advice: str) -> None:
    """`length` is that of the slab's shortest panel."""
    ratio = note.step("k_l", length / span, "Найменше відношення сторін поля плити")
    least, source = (2, _SQUARER_PANEL.source) if ratio < 2.5 and note.by_code(_SQUARER_PANEL) else (2.5, _METHOD)
    note.check(
        "one_way",
        ratio >= least,
        "Балкова схема роботи плити",
        yes="плита є балковою і працює в короткому напрямку",
        no="плита працює у двох напрямках",
        advice=advice,
        source=source,
        limit=True,
    )


def equalised_moments(note: Note, q: Value, end_span: Value, span: Value, count: Value, divisor: int) -> Continuous:
    """`divisor` is that of the moment at the first inner support: 11 or 14."""
    note.text(
        "Моменти визначаємо з урахуванням їх перерозподілу внаслідок пластичних деформацій. Опорні моменти розтягують "
        "верхню грань; у формулах беремо їх за модулем.",
        _METHOD,
    )
    with note.units("кН", "м"):
        M_1 = note.step("M_1", q * end_span**2 / 11, "Момент у крайньому прольоті")
        M_B = note.step("M_B", q * maximum(end_span, span) ** 2 / divisor, "Момент на першій проміжній опорі")
        M_2 = note.step("M_2", q * span**2 / 16, "Момент у середніх прольотах і на середніх опорах")
    return Continuous(int(count.number), end_span, span, q, M_1, M_B, M_2)


def hogging_in_spans(note: Note, member: Continuous, g: Value, v: Value) -> tuple[Value, Value, Value]:
    """The load on an unloaded span, and the least moments a fifth of a span from support B: inside, then outside.

    The manual's table of β follows from a span that keeps its permanent load and a quarter of the live one;
    the code leaves it the permanent load alone.
    """
    q, span, M_B = member.q, member.span, member.M_B
    M_C = M_B if member.count == 3 else member.M_2
    note.text(
        "Коли змінне навантаження стоїть через проліт, у незавантажених прольотах можуть виникати від’ємні моменти. "
        "Визначаємо їх на відстані 0,2 прольоту від опори B, де закінчується зона роботи опорної арматури."
    )
    with note.units("кН", "м"):
        note.step("k_v", v / g, "Відношення змінного навантаження до постійного")
        phrase = "Навантаження на незавантажений проліт"
        if not (v.number and note.by_code(_BARE_SPAN)):
            light = note.step(
                "q'", g + v / 4, f"{phrase}, якому відповідає таблиця коефіцієнтів $beta$", meaning=phrase, source=_BETA
            )
        else:
            light = note.step("q'", g, phrase)
        beta = note.step(
            "beta",
            0.08 * light / q - (0.8 * M_B + 0.2 * M_C) / (q * span**2),
            "Коефіцієнт огинаючої епюри в точці 6",
            signed=True,
        )
        inner = note.step("M_min,2", beta * q * span**2, "Найменший момент у другому прольоті", signed=True)
        outer = note.step(
            "M_min,1",
            0.08 * light * member.end_span**2 - 0.8 * M_B,
            "Найменший момент у крайньому прольоті",
            signed=True,
        )
    return light, inner, outer


def economic_depth(note: Note, member: Continuous, b: Value, concrete: Concrete, xi: str) -> Value:
    """The effective depth at which the greatest moment needs a compression zone of the relative depth `xi`."""
    depth = amount(xi).named("xi_0", "рекомендована відносна висота стиснутої зони", _METHOD)
    with note.units("кН", "см"):
        alpha = note.step("alpha_0", 0.8 * depth * (1 - 0.4 * depth), "Рекомендований відносний момент")
        M = maximum(member.M_1, member.M_B)
        return note.step("d_req", sqrt(M / (alpha * concrete.f_cd * b)), "Рекомендована робоча висота", unit="мм")


def compare_height(note: Note, h: Value, d_req: Value, a: Value, *, is_fixed: bool) -> None:
    """A selected height must reach the recommended one; a given one is only compared with it."""
    with note.units("кН", "см"):
        least = note.step("h_req", d_req + a, "Рекомендована висота перерізу", unit="мм")
    enough = "прийнята висота достатня"
    if is_fixed:
        note.decide(
            h >= least,
            enough,
            "задана висота менша за рекомендовану: арматури знадобиться більше, а здатність опорних перерізів до "
            "пластичного повороту слід перевірити окремо",
        )
    else:
        note.require(
            "height", h >= least, "Рекомендована висота перерізу", yes=enough, advice="збільшити висоту перерізу"
        )
