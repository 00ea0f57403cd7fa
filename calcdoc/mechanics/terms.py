"""Sums whose terms carry their own signs, so that a formula reads a − b and never a + (−b)."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.formula import Expr, Quantity, Value, amount
from calcdoc.note import Cell, Note, Worked


class Term(NamedTuple):
    size: Expr
    sign: int = 1


def scaled(term: Term | None, factor: Expr, sign: int = 1) -> Term | None:
    return Term(term.size * factor, term.sign * sign) if term else None


def signed_sum(terms: Iterable[Term | None]) -> Expr | None:
    """None if there is nothing to add."""
    if not (present := list(filter(None, terms))):
        return None
    result = present[0].size if present[0].sign > 0 else -present[0].size
    for size, sign in present[1:]:
        result = result + size if sign > 0 else result - size
    return result


def tabulated(note: Note, name: str, formula: Expr | None, unit: str, phrase: str) -> tuple[Value, Cell]:
    """A quiet step and its cell, which shows the substitution unless there is nothing to work out."""
    value = note.step(name, amount(0, unit) if formula is None else formula, phrase, unit=unit, quiet=True, signed=True)
    operands = sum(isinstance(node, Quantity) for node in formula.walk()) if formula else 0
    return value, Worked(value) if operands > 1 else value
