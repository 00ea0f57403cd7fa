"""Classes of prestressing steel, the areas of strands, and friction in ducts."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache

from calcdoc.formula import Value
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete, find_concrete
from calcdoc.tables.datafile import known_name, read_table

_WIRES_IN_A_STRAND = re.compile(r"\(\s*[КKкk]-?(7|19)\s*\)")


@dataclass(frozen=True)
class TendonSteel:
    """`kind` is "bar", "wire" or "strand"."""

    name: str
    kind: str
    diameters: tuple[float, ...]
    f_pk: Value
    f_p01k: Value
    f_pd: Value
    E_p: Value
    gamma_p: Value
    least_concrete: Concrete

    def __str__(self) -> str:
        return self.name

    def unit_area(self, diameter: float) -> float:
        """In мм², for ordering candidates."""
        return strand_area(diameter).to("мм²") if self.kind == "strand" else math.pi * diameter**2 / 4


def tendon_classes() -> list[str]:
    return read_table("prestress/steel").names()


@cache
def find_tendon_steel(typed: str) -> TendonSteel:
    name = known_name(_WIRES_IN_A_STRAND.sub("", typed), tendon_classes(), "невідомий клас напружуваної арматури")
    (row,) = read_table("prestress/steel").where(name=name)
    gamma_p = row.value("gamma_p", "коефіцієнт роботи арматури за умовною межею текучості")
    return TendonSteel(
        name,
        row["kind"],
        tuple(map(float, row["diameters"].split())),
        f_pk=row.value("f_pk", f"характеристична міцність арматури {name}"),
        f_p01k=row.value("f_p01k", f"умовна межа текучості арматури {name}", "f_p0,1k"),
        f_pd=row.value("f_pd", f"розрахункова міцність арматури {name}"),
        E_p=row.value("E_p", "модуль пружності напружуваної арматури"),
        gamma_p=replace(gamma_p, source=CONCRETE_LECTURES.at("п. 2.7")),
        least_concrete=find_concrete(row["least_concrete"]),
    )


def strand_area(diameter: float) -> Value:
    (row,) = read_table("prestress/strands").where(diameter=f"{diameter:g}")
    return row.value("area", "площа перерізу одного каната", "A_p1")


def friction(steel: TendonSteel, duct: str) -> Value | None:
    (row,) = read_table("prestress/friction").where(kind=steel.kind)
    return row.value(duct, "коефіцієнт тертя арматури об стінки каналу", "mu") if row[duct] else None
