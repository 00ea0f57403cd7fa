"""The steel of a one-way slab as products: welded meshes with their marks, or loose bars."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount
from calcdoc.formula.numbers import format_number
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.catalogue.slabs import LOOSE, SlabBars, distribution_bars
from calcdoc.structures.concrete.clauses.schedule import Position, Product, bar_schedule, spaced

FREE_END = amount("25 мм").named("a_e", "довжина вільних кінців стержнів")


@dataclass(frozen=True)
class Mesh:
    """`along` is its size along the working bars and `across` the other.

    `bent` is the length of every other bar, if those are bent up. `spread` is the length that has distribution bars.
    """

    name: str
    place: str
    bars: SlabBars
    along: Value
    across: Value
    count: int
    spread: Expr | None
    bent: Value | None = None


def _bars(bars: SlabBars, rebar: Rebar) -> str:
    return f"{format_number(bars.diameter)}{rebar}-{bars.spacing:g}"


def mark(mesh: Mesh, kind: str, rebar: Rebar) -> str:
    """Longitudinal bars over cross bars, then width by length."""
    cross = distribution_bars(kind, mesh.bars)
    if kind in LOOSE:
        working = f"{rebar} {mesh.bars}{', через один із відгинами' if mesh.bent else ''}"
        return working + (f"; розподільні {cross[1]} {cross[0]}" if mesh.spread else "")
    steel, sizes = (
        [_bars(mesh.bars, rebar), _bars(*cross)],
        [f"{size.to('мм'):.0f}" for size in (mesh.across, mesh.along)],
    )
    if kind == "flat":
        steel, sizes = steel[::-1], sizes[::-1]
    return f"С ({steel[0]})/({steel[1]}) {sizes[0]}×{sizes[1]}"


def list_meshes(note: Note, meshes: Sequence[Mesh], kind: str, rebar: Rebar) -> None:
    is_tied = kind in LOOSE
    rows: list[TableRow] = [[mesh.name, mesh.place, mark(mesh, kind, rebar)] for mesh in meshes]
    note.table(
        "Сітки плити",
        ("Сітка", "Розташування", "Стержні" if is_tied else "Марка"),
        rows,
        lead="Розподільних стержнів беремо не менше за 15 % площі робочих"
        if is_tied
        else "Розподільні стержні призначаємо за діаметром і кроком робочих. У марці спочатку вказано діаметр, клас і "
        "крок поздовжніх стержнів, потім поперечних, далі – ширину й довжину сітки в міліметрах",
        source=MONOLITHIC_MANUAL.at("" if is_tied else "табл. 3"),
    )
    products = [Product(f"Сітка {mesh.name}", mesh.count, _positions(mesh, kind, rebar)) for mesh in meshes]
    bar_schedule(note, products, "плиту перекриття")


def _positions(mesh: Mesh, kind: str, rebar: Rebar) -> list[Position]:
    def number(covered: Expr, spacing: float) -> Expr:
        return spaced(covered - 2 * FREE_END, amount(spacing, "мм"))

    lengths = [mesh.along, mesh.bent] if mesh.bent else [mesh.along]
    each = number(mesh.across, len(lengths) * mesh.bars.spacing)
    positions = [Position(mesh.bars.diameter, rebar, length, each) for length in lengths]
    if mesh.spread:
        cross, cross_rebar = distribution_bars(kind, mesh.bars)
        positions.append(Position(cross.diameter, cross_rebar, mesh.across, number(mesh.spread, cross.spacing)))
    return positions
