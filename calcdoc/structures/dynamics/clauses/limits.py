"""Permitted vibration of structures and of machine foundations."""

import math
from itertools import pairwise

from calcdoc.errors import CalculationError
from calcdoc.formula import Quantity, Value, amount, lg, pi
from calcdoc.note import Note
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve

_NAME = "Рівень коливань"
_ADVICE = "змінити жорсткість чи масу конструкції або встановити машину на віброізолятори"
_PERMITTED = "Допустима амплітуда коливань"
_DIRECTIONS = {"horizontal": ("x", "горизонтальних"), "vertical": ("z", "вертикальних")}


def check_vibration(note: Note, amplitude: Value, omega: Value, room: str | None, limit: Value | None) -> None:
    """`omega` is the frequency at which the structure moves: the forcing one, or its own after a blow."""
    if limit is None and room is None:
        note.unchecked("допустимість коливань для людей і обладнання")
        return
    if limit is not None:
        note.check("amplitude", amplitude <= limit, "Амплітуда коливань", advice=_ADVICE)
    if room is None:
        return
    f = note.step("f_v", omega / (2 * pi), "Частота, за якою нормують коливання", unit="Гц")
    if room == "deflection":
        note.check("vibration", amplitude <= _deflection_limit(note, f), _NAME, advice=_ADVICE)
    elif room == "dwelling":
        with note.units("мм"):
            v = note.step("v", omega * amplitude, "Амплітуда швидкості коливань")
        v_u = _octave_limit(note, "dwelling_limits", room, f, "v_u", "Допустима швидкість коливань")
        note.check("vibration", v <= v_u, _NAME, advice=_ADVICE)
    else:
        a_u = _octave_limit(note, "workplace_limits", room, f, "a_adm", _PERMITTED)
        note.check("vibration", amplitude <= a_u, _NAME, advice=_ADVICE)


def _octave_limit(note: Note, table: str, column: str, f: Value, name: str, phrase: str) -> Value:
    rows = read_table(f"dynamics/{table}").rows
    row = min(rows, key=lambda row: abs(math.log2(f.to("Гц") / row.number("band"))))
    if not 1.4 <= f.to("Гц") <= 90:
        raise _beyond("1,4 до 90", f)
    return note.given(row.value(column, f"{phrase} в октавній смузі {amount(row.number('band'), 'Гц')}", name))


def _deflection_limit(note: Note, f: Value) -> Value:
    """The limit falls about as a power of the frequency, so a straight line between rows would overstate it."""
    for low, high in pairwise(read_table("dynamics/deflection_limits").rows):
        f_0, f_1 = (amount(row.number("f"), "Гц") for row in (low, high))
        if f_0 <= f and f <= f_1:
            a_0, a_1 = (amount(row.number("a_u"), "мм") for row in (low, high))
            source = max(low.citation, high.citation, key=lambda citation: citation.unconfirmed)
            phrase = f"{_PERMITTED} за логарифмічною інтерполяцією"
            with note.units("мм"):
                limit = a_0 * (a_1 / a_0) ** (lg(f / f_0) / lg(f_1 / f_0))
                return note.step("a_adm", limit, phrase, meaning=_PERMITTED, source=source)
    raise _beyond("2 до 63", f)


def _beyond(bounds: str, f: Quantity) -> CalculationError:
    return CalculationError(
        f"норму наведено лише для частот від {bounds} Гц, а отримано {f}; "
        "задайте натомість допустиму амплітуду (amplitude_limit)",
        "vibration_limit",
    )


def foundation_limit(note: Note, kind: str, direction: str, speed: Value) -> Value | None:
    """None where the table sets no limit."""
    rows = read_table("dynamics/foundation_limits").where(name=kind)
    axis, words = _DIRECTIONS[direction]
    name, phrase = f"a_u,{axis}", f"Допустима амплітуда {words} коливань"
    if len(rows) == 1:
        return note.given(rows[0].value(direction, phrase, name))
    curve = Curve(rows, "n", direction)
    if speed < curve.start:
        return note.given(rows[0].value(direction, f"{phrase} при частоті обертання до {curve.start}", name))
    if speed > curve.end:
        if (kind, direction) == ("rotating", "vertical"):
            note.text(f"Для машин із частотою обертання понад {curve.end} амплітуду вертикальних коливань не нормують.")
            return None
        return note.given(rows[-1].value(direction, f"{phrase} при частоті обертання понад {curve.end}", name))
    (n_0, a_0), (n_1, a_1) = next(pair for pair in pairwise(curve.points) if speed <= pair[1][0])
    if a_0.equals(a_1):
        return note.given(a_0.named(name, f"{phrase} при частоті обертання від {n_0} до {n_1}", curve.citation))
    share = (speed.bare("об/хв") - n_0.number) / (amount(n_1.number) - n_0.number)
    with note.units("мм"):
        lead = f"{phrase} за інтерполяцією"
        return note.step(name, a_0 + (a_1 - a_0) * share, lead, meaning=phrase, source=curve.citation)
