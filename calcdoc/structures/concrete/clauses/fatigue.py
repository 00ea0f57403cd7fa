"""Fatigue of compressed concrete and of reinforcement."""

from calcdoc.formula import Value, amount, exp, minimum, sqrt
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete

_STRENGTH = CONCRETE_LECTURES.at("формула (2.35)")
_K = amount("0,85").named("k_fat", "коефіцієнт для мільйона циклів", _STRENGTH)
_GAMMA = amount("1,15").named("gamma_s,fat", "коефіцієнт надійності арматури при втомі", EN_CONCRETE.at("п. 2.4.2.4"))


def fatigue_strength(note: Note, concrete: Concrete, age: Value) -> Value:
    beta = note.step(
        "beta_cc",
        exp(0.25 * (1 - sqrt(28 / age.bare("діб")))),
        "Коефіцієнт зростання міцності бетону до початку циклічного навантаження",
        source=CONCRETE_LECTURES.at("формула (2.36)"),
    )
    strength = _K * beta * concrete.f_cd * (1 - concrete.f_ck.bare("МПа") / 250)
    with note.units("кН", "см"):
        return note.step("f_cd,fat", strength, "Розрахункова міцність бетону при втомі", unit="МПа", source=_STRENGTH)


def check_concrete_fatigue(note: Note, most: Value, least: Value, strength: Value) -> None:
    """Stresses are compressive when positive. The simplified criterion is the stricter, so the main one decides."""
    with note.units("кН", "см"):
        top = note.step(
            "E_cd,max",
            most / strength,
            "Найбільший рівень напружень стиску в циклі",
            source=CONCRETE_LECTURES.at("формула (2.34)"),
        )
        phrase = "Найменший рівень напружень стиску в циклі"
        if least < 0:
            bottom = note.accept("E_cd,min", "0", f"{phrase} (напруження розтягу не враховуємо)")
        else:
            bottom = note.step("E_cd,min", least / strength, phrase, source=CONCRETE_LECTURES.at("формула (2.33)"))
        R = note.step(
            "R_equ", bottom / top, "Коефіцієнт асиметрії циклу", source=CONCRETE_LECTURES.at("формула (2.32)")
        )
        damage = note.step(
            "E_equ", top + 0.43 * sqrt(1 - R), "Показник втоми бетону", source=CONCRETE_LECTURES.at("формула (2.31)")
        )
        allowed = note.step(
            "E_cd,lim",
            minimum(0.5 + 0.45 * bottom, 0.9),
            "Допустимий рівень напружень за спрощеною умовою",
            source=CONCRETE_LECTURES.at("формула (2.37)"),
        )
    note.decide(
        top <= allowed, "спрощену умову виконано", "спрощеної умови не виконано, і висновок робимо за точнішою основною"
    )
    note.check(
        "concrete_fatigue",
        damage <= 1,
        "Витривалість бетону",
        yes="основну умову виконано, і витривалість бетону забезпечено",
        no="витривалість бетону не забезпечено",
        advice="збільшити розміри стиснутої зони або клас бетону",
    )


def check_steel_fatigue(note: Note, stress_range: Value, *, is_prestressed: bool) -> None:
    """For straight bars without welds, and for pretensioned tendons."""
    kind = "попередньо напруженої" if is_prestressed else "звичайної"
    resistance = amount("185 МПа" if is_prestressed else "162,5 МПа").named(
        "Deltasigma_Rsk", f"граничний розмах напружень для {kind} арматури", CONCRETE_LECTURES.at("п. 2.8")
    )
    with note.units("кН", "см"):
        limit = note.step("Deltasigma_Rsd", resistance / _GAMMA, "Допустимий розмах напружень в арматурі", unit="МПа")
    note.check(
        "steel_fatigue",
        stress_range <= limit,
        "Витривалість арматури",
        yes="витривалість арматури забезпечено",
        advice="збільшити площу розтягнутої арматури",
    )
