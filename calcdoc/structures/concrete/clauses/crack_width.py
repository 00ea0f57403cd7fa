"""The width of a crack, the tables that stand in for its calculation, and the least steel that restrains it."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, maximum, minimum
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

_STRAIN, _CLOSE = CONCRETE_LECTURES.at("формула (1.9)"), CONCRETE_LECTURES.at("формула (1.10)")
_K_3 = amount("3,4").named("k_3", "коефіцієнт впливу захисного шару", _CLOSE)
_K_4 = amount("0,425").named("k_4", "емпіричний коефіцієнт", _CLOSE)
_NAME, _ADVICE = "Ширина розкриття тріщин", "збільшити площу розтягнутої арматури або взяти більше тонших стержнів"
_LEAST = EN_CONCRETE.at("п. 7.3.2")
_CORRECTED_DIAMETER = Departure(
    "табличний діаметр стержнів коригують за міцністю бетону та розмірами перерізу", EN_CONCRETE.at("п. 7.3.3")
)
TABULATED_WIDTHS = (0.2, 0.3, 0.4)


@dataclass(frozen=True)
class CrackedFace:
    """The steel at a face in tension. `area` counts tendons at their bond ratio; `x` is None if all is in tension."""

    outline: Outline
    x: Value | None
    a: Value
    area: Expr
    stress: Value
    modulus: Value
    alpha: Value
    diameter: Value
    cover: Value
    spacing: Value
    is_ribbed: bool


def crack_width(note: Note, face: CrackedFace, concrete: Concrete, *, is_long_term: bool) -> Value:
    outline, h, x, sigma = face.outline, face.outline.h, face.x, face.stress
    with note.units("кН", "см"):
        depths = [2.5 * face.a, *([(h - x) / 3] if x else []), h / 2]
        depth = note.step("h_c,eff", minimum(*depths), "Висота розтягнутого бетону, що охоплює арматуру")
        area = outline.tension_width * depth
        if outline.bottom and depth > outline.bottom.thickness:
            area = outline.b * depth + outline.overhang(outline.bottom)
        A_eff = note.step("A_c,eff", area, "Площа розтягнутого бетону, що охоплює арматуру")
        rho = note.step(
            "rho_p,eff", face.area / A_eff, "Коефіцієнт армування цієї площі", meaning="ефективний коефіцієнт армування"
        )
    k_t = amount("0,4" if is_long_term else "0,6").named(
        "k_t", f"коефіцієнт для {'тривалого' if is_long_term else 'короткочасного'} навантаження", _STRAIN
    )
    with note.units("Н", "мм"):
        relief = note.step(
            "Deltasigma_t",
            k_t * concrete.f_ctm / rho * (1 + face.alpha * rho),
            "Зменшення напруження в арматурі завдяки роботі бетону між тріщинами",
            unit="МПа",
        )
        strain = note.step(
            "Deltaeps",
            maximum(sigma - relief, 0.6 * sigma) / face.modulus,
            "Різниця середніх деформацій арматури й бетону між тріщинами",
            source=_STRAIN,
        )
        spacing = _crack_spacing(note, face, rho)
        return note.step("w_k", spacing * strain, _NAME, source=CONCRETE_LECTURES.at("формула (1.8)"))


def _crack_spacing(note: Note, face: CrackedFace, rho: Value) -> Value:
    phrase, h, x = "Найбільша відстань між тріщинами", face.outline.h, face.x
    close = note.step("m_lim", 5 * (face.cover + face.diameter / 2), "Найбільший крок щільно розташованих стержнів")
    if not note.decide(face.spacing <= close, "стержні розташовані щільно", "стержні розташовані рідко"):
        return note.step("s_r,max", 1.3 * (h - x if x else h), phrase, source=CONCRETE_LECTURES.at("формула (1.11)"))
    bond = "стержнів періодичного профілю" if face.is_ribbed else "гладких стержнів, дроту й канатів"
    k_1 = amount("0,8" if face.is_ribbed else "1,6").named("k_1", f"коефіцієнт зчеплення для {bond}", _CLOSE)
    k_2 = amount("0,5" if x else "1,0").named("k_2", f"коефіцієнт для {'згину' if x else 'розтягу'}", _CLOSE)
    return note.step("s_r,max", _K_3 * face.cover + k_1 * k_2 * _K_4 * face.diameter / rho, phrase, source=_CLOSE)


def check_crack_width(note: Note, w_k: Value, limit: Value) -> None:
    note.result(w_k)
    note.check("crack_width", w_k <= limit, _NAME, yes="ширина розкриття тріщин допустима", advice=_ADVICE)


def check_by_tables(note: Note, face: CrackedFace, concrete: Concrete, limit: Value, y_0: Value | None) -> None:
    """Either the diameter or the spacing suffices. `y_0` is the depth in tension before cracking, None for a tie."""
    rows, sigma, width = read_table("concrete/crack_control").rows, face.stress, f"{limit.to('мм'):.1f}"
    diameters, spacings = (Curve(rows, "stress", f"{column}_{width}") for column in ("diameter", "spacing"))
    note.text(
        f"Ширину тріщин обмежуємо без прямого розрахунку: для {limit:=} достатньо дотримати або найбільшого "
        "діаметра, або найбільшого кроку стержнів. Таблиці складено для захисного шару 25 мм, міцності бетону на "
        "розтяг 2,9 МПа і тривалого навантаження.",
        diameters.citation,
    )
    if sigma > diameters.end:
        note.check(
            "crack_width", sigma <= diameters.end, _NAME, no="таблиці такого напруження не допускають", advice=_ADVICE
        )
        return
    if sigma < diameters.start:
        sigma = note.accept("sigma_s,tab", diameters.start, "Найменше табличне напруження, яке приймаємо в запас")
    thickest = diameters.read(note, "d_s,tab", sigma, "Найбільший діаметр стержнів")
    if note.by_code(_CORRECTED_DIAMETER):
        depth = 0.4 * y_0 / (2 * face.a) if y_0 else face.outline.h / (8 * face.a)
        with note.units("Н", "мм"):
            thickest = note.step(
                "d_s,lim",
                thickest * (concrete.f_ctm / amount("2,9 МПа")) * depth,
                "Найбільший діаметр з поправкою на бетон і розміри перерізу",
                source=_CORRECTED_DIAMETER.source,
            )
    condition = face.diameter <= thickest
    if not condition and sigma <= spacings.end:
        note.decide(condition, "", "умову щодо діаметра не виконано, тому перевіряємо крок стержнів")
        condition = face.spacing <= spacings.read(note, "m_tab", sigma, "Найбільший крок стержнів")
    yes, no = "ширина розкриття тріщин не перевищує граничної", "за таблицями ширину тріщин не обмежено"
    note.check("crack_width", condition, "Обмеження тріщин за таблицями", yes=yes, no=no, advice=_ADVICE)


def check_least_steel(
    note: Note, outline: Outline, concrete: Concrete, rebar: Rebar, A_s: Value, y_0: Value | None
) -> None:
    """`A_s` is at one face. `y_0` is the depth in tension before cracking, None for a tie."""
    k = _self_stress_factor(note, "k_h", outline.h, "перерізу")
    area = k * 0.4 * outline.b * y_0 if y_0 else k * outline.b * outline.h / 2
    if y_0 and (flange := outline.bottom) and y_0 > flange.thickness / 2:
        k_f = _self_stress_factor(note, "k_f", flange.width, "розтягнутої полиці")
        shape = maximum(0.9 * (1 - flange.thickness / (2 * y_0)), 0.5)
        k_c = note.step("k_c", shape, "Коефіцієнт розподілу напружень у розтягнутій полиці", source=_LEAST)
        area += k_f * k_c * outline.overhang(flange)
    least = note.step(
        "A_s,crc",
        area * concrete.f_ctm / rebar.f_yk,
        "Найменша площа арматури біля розтягнутої грані, яка не тече під час утворення тріщини",
        source=_LEAST,
    )
    note.check(
        "crack_steel",
        A_s >= least,
        "Мінімальне армування за тріщиностійкістю",
        yes="арматури достатньо, щоб стримати першу тріщину",
        advice="збільшити площу розтягнутої арматури",
        limit=True,
    )


def _self_stress_factor(note: Note, name: str, size: Value, part: str) -> Value:
    """`size` is the depth of a web or the width of a flange."""
    meaning = f"коефіцієнт нерівномірності власних напружень для {part}"
    if 300 < size.to("мм") < 800:
        return note.step(name, 1 - 0.35 * (size.bare("мм") - 300) / 500, meaning.capitalize(), source=_LEAST)
    return amount("1,0" if size.to("мм") <= 300 else "0,65").named(name, meaning, _LEAST)
