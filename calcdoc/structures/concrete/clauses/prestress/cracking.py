"""Cracks in prestressed sections with bonded tendons."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calcdoc.formula import Expr, Unknown, Value, amount, sqrt
from calcdoc.mechanics.numerics import threshold
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.tendons import TendonSteel
from calcdoc.structures.concrete.clauses.crack_width import CrackedFace, check_crack_width, crack_width
from calcdoc.structures.concrete.clauses.cracking import CrackLimits, Service
from calcdoc.structures.concrete.clauses.outline import Outline, Steel, cracked_inertia

MORE_PRESTRESS = "збільшити площу напружуваної арматури або висоту перерізу"
_BOND = {"strand": "0,6", "wire": "0,7", "bar": "0,8"}


@dataclass(frozen=True)
class Cracked:
    """`moment` is that of all the forces about the neutral axis."""

    x: Value
    inertia: Value
    moment: Value

    def stress(self, layer: Steel) -> Expr:
        return layer.alpha * self.moment * (layer.place - self.x) / self.inertia


def _neutral_axis(outline: Outline, layers: Sequence[Steel], M: float, N: float, depth: float) -> float | None:
    """In кН and см. None if the whole section is in tension, or none of it."""
    b, h = outline.b.to("см"), outline.h.to("см")
    # Concrete is a sum of strips, each running from its start down to the neutral axis.
    strips = [(b, 0.0)]
    if top := outline.top:
        strips += [(top.width.to("см") - b, 0), (b - top.width.to("см"), top.thickness.to("см"))]
    if bottom := outline.bottom:
        strips.append((bottom.width.to("см") - b, h - bottom.thickness.to("см")))
    steel = [((it.alpha * it.area).to("см²"), it.place.to("см")) for it in layers]

    def moment(x: float, order: int) -> float:
        concrete = sum(width * max(x - start, 0) ** (order + 1) / (order + 1) for width, start in strips)
        return concrete + sum(area * (x - place) ** order for area, place in steel)

    def imbalance(x: float) -> float:
        return (M - N * (depth - x)) * moment(x, 1) - N * moment(x, 2)

    pure = threshold(lambda x: moment(x, 1) >= 0, 0, h)
    low, high = (pure, h) if N > 0 else (0, pure)
    if N and not imbalance(low) < 0 < imbalance(high):
        return None
    return threshold(lambda x: imbalance(x) >= 0, low, high) if N else pure


def cracked_under_force(
    note: Note, outline: Outline, layers: Sequence[Steel], M: Value, N: Value, depth: Expr
) -> Cracked | None:
    """A compression `N` acts `depth` below the top, where places are measured from too."""
    found = _neutral_axis(outline, layers, M.to("кН·см"), N.to("кН"), depth.to("см"))
    if found is None:
        return None
    note.text(
        "Переріз із тріщиною розглядаємо як пружний, а обтиск – як зовнішню силу. У рівнянні рівноваги $S_x$ та $I_x$ "
        "– статичний момент і момент інерції стиснутого бетону й приведеної арматури відносно нейтральної осі."
    )
    balance = ((M - N * (depth - Unknown("x_cr"))) * Unknown("S_x")).equals(N * Unknown("I_x"))
    x = note.found("x_cr", found, "см", "Висота стиснутої зони в перерізі з тріщиною", root_of=balance)
    inertia = cracked_inertia(note, outline, layers, x)
    return Cracked(
        x, inertia, note.step("M_x", M - N * (depth - x), "Момент усіх сил відносно нейтральної осі", unit="кН·м")
    )


def check_decompression(note: Note, limits: CrackLimits, S: Service, limit: Callable[[], Value]) -> None:
    """`limit` records the load at which the precompressed face loses its compression."""
    need = limits.exposure.decompression
    if (load := {"full": S.full, "long-term": S.lasting}.get(need)) is None:
        return
    under = "повним" if need == "full" else "тривалим"
    note.text(
        f"Для класу {limits.exposure} бетон біля арматури має залишатися стиснутим під {under} навантаженням.",
        CONCRETE_LECTURES.at("табл. 1.2"),
    )
    note.check("decompression", load <= limit(), "Збереження обтиску", yes="обтиск не погашено", advice=MORE_PRESTRESS)


def bond_ratio(note: Note, steel: TendonSteel, diameter: Value, bar: Value | None = None) -> Value:
    """ξ₁; `bar` is the diameter of the ordinary bars beside the tendons."""
    source = CONCRETE_LECTURES.at("формула (1.9)")
    xi = amount(_BOND[steel.kind]).named(
        "xi_b", "відношення міцностей зчеплення напружуваної та звичайної арматури", source
    )
    return note.step("xi_1", sqrt(xi * bar / diameter if bar else xi), "Коефіцієнт зчеплення напружуваної арматури")


def check_tendon_stress(note: Note, steel: TendonSteel, mean: Expr, rise: Value) -> None:
    sigma = note.step("sigma_p,ser", mean + rise, "Напруження в напружуваній арматурі під навантаженням", unit="МПа")
    most = note.step(
        "sigma_p,lim",
        0.75 * steel.f_pk,
        "Граничне напруження в експлуатації",
        unit="МПа",
        source=CONCRETE_LECTURES.at("п. 1.1.2"),
    )
    note.check(
        "tendon_stress", sigma <= most, "Рівень напружень в арматурі", yes="напруження допустиме", advice=MORE_PRESTRESS
    )


def limit_width(note: Note, face: CrackedFace, concrete: Concrete, S: Service, limits: CrackLimits) -> None:
    """Where the class has no limit of width, the member has failed by cracking at all."""
    w_k = crack_width(note, face, concrete, is_long_term=S.lasting is not None)
    if limit := limits.prestressed_width:
        check_crack_width(note, w_k, limit)
