"""What every element has in common."""

from typing import ClassVar

from calcdoc.fields import Inputs
from calcdoc.fields.model import Filled
from calcdoc.formula import Value
from calcdoc.note import Note, literal
from calcdoc.note.blocks import TableRow
from calcdoc.note.record import Entry


class Element(Inputs):
    """Subclass this, declare the input keys as fields, and write `calculate`."""

    title: ClassVar[str]
    """The note's default title."""
    task: ClassVar[str] = ""
    """What is to be done, in a sentence or two that open the note."""
    example: ClassVar[str] = ""
    """The file under inputs/ that `calcdoc new` starts from, if it is not named after the element."""

    def calculate(self, note: Note) -> None:
        raise NotImplementedError

    def introduce(self, note: Note) -> None:
        """State the task and the given data."""
        note.section("Вихідні дані")
        if self.task:
            note.text(self.task)
        rows: list[TableRow] = []
        for item in self.filled():
            description = item.spec.describe(item.value)
            note.part.givens.append(Entry(".".join(map(str, item.path)), item.spec.label, description))
            if item.spec.listed and not any(isinstance(key, int) for key in item.path):
                note.enter(*_values(item))
                rows.append([item.spec.label, _symbols(item), literal(description)])
        if rows:
            head = ("Величина", "Позначення", "Значення")
            note.table("Вихідні дані", head, rows, lead="Розрахунок виконуємо за такими даними")


def _values(item: Filled) -> list[Value]:
    items = item.value if isinstance(item.value, list) else [item.value]
    return [value for value in items if isinstance(value, Value)]


def _symbols(item: Filled) -> str:
    names = [f"${value.name}$" for value in _values(item)]
    return f"{names[0]} … {names[-1]}" if len(names) > 2 else "; ".join(names)
