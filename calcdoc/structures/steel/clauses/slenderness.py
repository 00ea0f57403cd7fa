"""Limits on the slenderness of members."""

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Quantity, Value, amount, maximum
from calcdoc.note import Note
from calcdoc.structures.steel.clauses.buckling import STIFFER
from calcdoc.structures.steel.keys.members import ROLES
from calcdoc.tables.datafile import Row, read_table

LOADINGS = {"static": "статичне", "dynamic": "динамічне", "crane": "від кранів або залізничних составів"}


def _row(role: str) -> Row:
    (row,) = read_table("steel/slenderness_limits").where(role=role)
    return row


def verify_role(role: str | None, column: str) -> None:
    """`column` is `compression`, or the loading of a member in tension."""
    if role is not None and not _row(role)[column]:
        case = "при стиску" if column == "compression" else "при розтягу за такого навантаження"
        raise CalculationError(
            f"для призначення «{ROLES[role]}» граничної гнучкості {case} в таблиці немає; задайте її ключем "
            "slenderness_limit замість role",
            "role",
        )


def tension_limit(role: str, loading: str) -> Value:
    return _row(role).value(loading, "гранична гнучкість розтягнутого стержня такого призначення", "lambda_u")


def compression_limit(note: Note, role: str, utilisation: Expr) -> Value:
    """The limit falls as the member's buckling resistance is used up."""
    row = _row(role)
    if not row["reduction"]:
        return row.value("compression", "гранична гнучкість стиснутого стержня такого призначення", "lambda_u")
    if utilisation > 1:
        alpha = note.accept("alpha_u", "1", "Ступінь завантаження стержня, несучу здатність якого вичерпано")
    else:
        phrase = "Ступінь завантаження стержня, який беремо не меншим за 0,5"
        alpha = note.step("alpha_u", maximum(utilisation, 0.5), phrase, meaning="ступінь завантаження стержня")
    base: Quantity = amount(row["compression"])
    return note.step("lambda_u", base - amount(row["reduction"]) * alpha, "Гранична гнучкість", source=row.citation)


def check_slenderness(note: Note, slenderness: Value, limit: Value | None) -> None:
    if limit is None:
        note.unchecked("граничну гнучкість")
    else:
        note.check("slenderness", slenderness <= limit, "Гранична гнучкість", advice=STIFFER, limit=True)
