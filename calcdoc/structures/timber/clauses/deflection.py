"""Instantaneous and final deflections against their limits."""

from typing import NamedTuple

from calcdoc.formula import Value
from calcdoc.note import Note, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.sources import EN_TIMBER
from calcdoc.structures.timber.catalogue import creep_factor, span_ratio

_NAMES = {"inst": "миттєвий прогин", "fin": "кінцевий прогин", "net": "кінцевий прогин нижче лінії опор"}


class Serviceability(NamedTuple):
    """`limits` are the relative limits that the input gives, for the instantaneous, final and net deflections."""

    span: Value
    service_class: str
    psi_2: Value
    limits: tuple[Value | None, Value | None, Value | None]
    advice: str
    camber: Value | None = None
    scheme: str = "span"


def deflection_limits(note: Note, terms: Serviceability) -> dict[str, Value]:
    limits, source = {}, None
    rows: list[TableRow] = []
    with note.units("Н", "мм"):
        for (kind, words), given in zip(_NAMES.items(), terms.limits, strict=True):
            ratio = span_ratio(terms.scheme, kind)
            source = source if given else ratio.source
            formula = terms.span * given if given else terms.span / ratio
            limits[kind] = note.step(f"w_{kind},lim", formula, f"Граничний {words}", quiet=True)
            rows.append([words.capitalize(), f"$w_{kind},lim$", Worked(limits[kind])])
    head = ("Вид прогину", "Позначення", "Граничне значення, мм")
    note.table("Граничні прогини", head, rows, lead="Граничні прогини беремо як частки прольоту", source=source)
    return limits


def check_deflections(
    note: Note, w_G: Value, w_Q: Value, terms: Serviceability, limits: dict[str, Value], *, of: str = "", tag: str = ""
) -> Value:
    """`of` and `tag` mark the names and symbols of a second span. Returns the final deflection."""

    def check(kind: str, w: Value) -> None:
        id = "deflection" if kind == "inst" else f"deflection-{kind}"
        note.check(id, w <= limits[kind], _NAMES[kind].capitalize() + of, advice=terms.advice)

    with note.units("Н", "мм"):
        w_inst = note.step(f"w_inst{tag}", w_G + w_Q, f"Миттєвий прогин{of}")
        check("inst", w_inst)
        creep = (w_G + terms.psi_2 * w_Q) * creep_factor(terms.service_class)
        phrase = f"Кінцевий прогин{of} з урахуванням повзучості"
        w_fin = note.step(f"w_fin{tag}", w_inst + creep, phrase, source=EN_TIMBER.at("п. 2.2.3"))
        check("fin", w_fin)
        if terms.camber is None:
            phrase = "Будівельного підйому немає, тому кінцевий прогин нижче лінії опор"
            net = note.step(f"w_net,fin{tag}", w_fin, phrase, meaning=_NAMES["net"])
        else:
            net = note.step(f"w_net,fin{tag}", w_fin - terms.camber, _NAMES["net"].capitalize())
        check("net", net)
    return w_fin
