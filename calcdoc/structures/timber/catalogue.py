"""Strength classes of timber, their factors and the sizes in which timber is made."""

from dataclasses import dataclass
from functools import cache

from calcdoc.formula import Quantity, Value, amount
from calcdoc.tables.datafile import Row, known_name, read_table

SERVICE_CLASSES = {"1": "1", "2": "2", "3": "3"}
DURATIONS = {
    "permanent": "постійна",
    "long": "тривала",
    "medium": "середньої тривалості",
    "short": "короткочасна",
    "instantaneous": "миттєва",
}


@dataclass(frozen=True)
class Timber:
    """Characteristic strengths. `G_05` is tabulated for glulam only."""

    name: str
    is_glulam: bool
    f_m: Value
    f_t0: Value
    f_t90: Value
    f_c0: Value
    f_c90: Value
    f_v: Value
    E_mean: Value
    E_05: Value
    G_mean: Value
    G_05: Value | None
    rho_mean: Value
    gamma_M: Value

    def __str__(self) -> str:
        return self.name


def glulam_classes() -> list[str]:
    return read_table("timber/glulam").names()


def solid_classes() -> list[str]:
    return read_table("timber/solid").names()


def timber_classes() -> list[str]:
    return solid_classes() + glulam_classes()


@cache
def find_timber(typed: str) -> Timber:
    name = known_name(typed.upper().replace("ГЛ", "GL"), timber_classes(), "невідомий клас міцності деревини")
    is_glulam = name in glulam_classes()
    product = "glulam" if is_glulam else "solid"
    (row,) = read_table(f"timber/{product}").where(name=name)
    (factors,) = read_table("timber/material_factors").where(product=product)
    strength = f"характеристична міцність деревини {name}"
    return Timber(
        name,
        is_glulam,
        f_m=row.value("f_m", f"{strength} при згині", "f_m,k"),
        f_t0=row.value("f_t0", f"{strength} при розтягу вздовж волокон", "f_t,0,k"),
        f_t90=row.value("f_t90", f"{strength} при розтягу поперек волокон", "f_t,90,k"),
        f_c0=row.value("f_c0", f"{strength} при стиску вздовж волокон", "f_c,0,k"),
        f_c90=row.value("f_c90", f"{strength} при стиску поперек волокон", "f_c,90,k"),
        f_v=row.value("f_v", f"{strength} при сколюванні", "f_v,k"),
        E_mean=row.value("E_mean", "середній модуль пружності вздовж волокон", "E_0,mean"),
        E_05=row.value("E_05", "п’ятивідсотковий квантиль модуля пружності", "E_0,05"),
        G_mean=row.value("G_mean", "середній модуль зсуву"),
        G_05=row.value("G_05", "п’ятивідсотковий квантиль модуля зсуву", "G_0,05") if is_glulam else None,
        rho_mean=row.value("rho_mean", f"середня густина деревини {name}"),
        gamma_M=factors.value("gamma_M", f"коефіцієнт надійності для {'клеєної' if is_glulam else 'цільної'} деревини"),
    )


def _of_service_class(table: str, service_class: str) -> Row:
    (row,) = read_table(f"timber/{table}").where(service_class=service_class)
    return row


def modification_factor(service_class: str, duration: str, name: str = "k_mod") -> Value:
    meaning = f"коефіцієнт модифікації (клас експлуатації {service_class}, дія {DURATIONS[duration]})"
    return _of_service_class("modification_factors", service_class).value(duration, meaning, name)


def creep_factor(service_class: str) -> Value:
    meaning = f"коефіцієнт повзучості для класу експлуатації {service_class}"
    return _of_service_class("creep_factors", service_class).value("k_def", meaning)


def span_ratio(scheme: str, deflection: str) -> Value:
    """The least ratio of span to deflection: `scheme` is span or cantilever, `deflection` inst, fin or net."""
    (row,) = read_table("timber/deflection_limits").where(scheme=scheme)
    return row.value(deflection, "найменше допустиме відношення прольоту до прогину", f"n_{deflection}")


def sizes(use: str) -> list[Quantity]:
    (row,) = read_table("timber/sizes").where(use=use)
    return [amount(int(size), "мм") for size in row["sizes"].split()]
