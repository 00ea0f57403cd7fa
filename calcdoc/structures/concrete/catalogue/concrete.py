"""Classes of concrete."""

from dataclasses import dataclass
from functools import cache

from calcdoc.formula import Value
from calcdoc.tables.datafile import known_name, read_table


@dataclass(frozen=True)
class Concrete:
    name: str
    f_ck: Value
    f_cd: Value
    f_ctm: Value
    f_ctk: Value
    E_cm: Value
    E_cd: Value
    eps_c3: Value
    eps_cu3: Value
    eps_c1: Value

    def __str__(self) -> str:
        return self.name


def concrete_classes() -> list[str]:
    return read_table("concrete/classes").names()


@cache
def find_concrete(typed: str) -> Concrete:
    name = known_name(typed, concrete_classes(), "невідомий клас бетону")
    (row,) = read_table("concrete/classes").where(name=name)
    return Concrete(
        name,
        f_ck=row.value("f_ck", "характеристична призмова міцність бетону на стиск"),
        f_cd=row.value("f_cd", "розрахункова міцність бетону на стиск"),
        f_ctm=row.value("f_ctm", "середня міцність бетону на розтяг"),
        f_ctk=row.value("f_ctk", "характеристична міцність бетону на розтяг"),
        E_cm=row.value("E_cm", "середній модуль пружності бетону"),
        E_cd=row.value("E_cd", "розрахунковий модуль пружності бетону"),
        eps_c3=row.value("eps_c3", "деформація бетону при досягненні міцності на стиск"),
        eps_cu3=row.value("eps_cu3", "гранична деформація стиску бетону"),
        eps_c1=row.value("eps_c1", "деформація бетону у вершині діаграми стиску"),
    )
