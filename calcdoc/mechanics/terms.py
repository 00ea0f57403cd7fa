"""Sums whose terms carry their own signs, so that a formula reads a − b and never a + (−b)."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.formula import Expr, Quantity, Value, amount
from calcdoc.note import Cell, Note, Worked

FORCES = {"M": ("кН·м", "Згинальний момент"), "N": ("кН", "Поздовжня сила"), "V": ("кН", "Поперечна сила")}
"""The unit and the phrase of each force in a section, as `tabulated` takes them."""


class Term(NamedTuple):
    size: Expr
    sign: int = 1


def scaled(term: Term | None, factor: Expr, sign: int = 1) -> Term | None:
    return Term(term.size * factor, term.sign * sign) if term else None


def sum_from(first: Term, *others: Term | None) -> Expr:
    result = first.size if first.sign > 0 else -first.size
    for size, sign in filter(None, others):
        result = result + size if sign > 0 else result - size
    return result


def signed_sum(terms: Iterable[Term | None]) -> Expr | None:
    """None if there is nothing to add."""
    present = list(filter(None, terms))
    return sum_from(*present) if present else None


def tabulated(note: Note, name: str, formula: Expr | None, unit: str, phrase: str) -> tuple[Value, Cell]:
    """A quiet step and its cell, which shows the substitution unless there is nothing to work out."""
    value = note.step(name, amount(0, unit) if formula is None else formula, phrase, unit=unit, quiet=True, signed=True)
    operands = sum(isinstance(node, Quantity) for node in formula.walk()) if formula else 0
    return value, Worked(value) if operands > 1 else value
