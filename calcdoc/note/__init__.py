"""The record of a calculation, and the `Note` that an element writes it through."""

from calcdoc.note.blocks import Cell, Step, Subheading, Total, Worked
from calcdoc.note.markup import literal
from calcdoc.note.note import Note
from calcdoc.note.record import Departure

__all__ = ["Cell", "Departure", "Note", "Step", "Subheading", "Total", "Worked", "literal"]
