"""Structural calculation notes in Ukrainian. The names in `__all__` are the whole public API."""

from calcdoc.errors import CalcdocError, CalculationError, InputError
from calcdoc.fields import choice, count, quantity
from calcdoc.formula import Value, amount, atan, cos, exp, ln, maximum, minimum, pi, sin, sqrt, tan
from calcdoc.note import Note
from calcdoc.reading.calculation import calculate
from calcdoc.reading.loading import load

# This binds the function over the subpackage of the same name; `from calcdoc.render.x import y` still works.
from calcdoc.render.formats import render
from calcdoc.structures.element import Element

__version__ = "0.1.0"

__all__ = [
    "CalcdocError",
    "CalculationError",
    "Element",
    "InputError",
    "Note",
    "Value",
    "amount",
    "atan",
    "calculate",
    "choice",
    "cos",
    "count",
    "exp",
    "ln",
    "load",
    "maximum",
    "minimum",
    "pi",
    "quantity",
    "render",
    "sin",
    "sqrt",
    "tan",
]
