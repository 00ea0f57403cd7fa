"""Input models. One definition of a key gives its parsing, its errors, its row of given data and its help."""

from calcdoc.fields.model import Inputs, group, rows
from calcdoc.fields.scalars import choice, count, flag, named, quantities, quantity, text

__all__ = ["Inputs", "choice", "count", "flag", "group", "named", "quantities", "quantity", "rows", "text"]
