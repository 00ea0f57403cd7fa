"""Giving every named number of an element its own readable id."""

from dataclasses import dataclass, field

from calcdoc.formula.symbols import identifier
from calcdoc.formula.tree import Value
from calcdoc.note.blocks import Step, StepKind
from calcdoc.note.record import Part


def fingerprint(value: Value) -> object:
    """Equal for two look-ups of one table cell, so that the cell is recorded and explained once."""
    return value.id or (value.name, value.number, value.unit.name, value.meaning)


@dataclass
class Ledger:
    part: Part
    scope: str = ""
    place: str = ""
    taken: set[str] = field(default_factory=set)
    entered: set[object] = field(default_factory=set)

    def for_trial(self) -> "Ledger":
        """Hands out the ids that this one would, so a trial prints the same digits as the real run."""
        return Ledger(Part(), self.scope, self.place, set(self.taken), set(self.entered))

    def claim(self, name: str, namespace: str = "") -> str:
        """A name that is taken already becomes `name#2`."""
        first = id = self.scope + name
        count = 1
        while namespace + id in self.taken:
            count += 1
            id = f"{first}#{count}"
        self.taken.add(namespace + id)
        return id

    def is_new(self, name: str, namespace: str) -> bool:
        """True the first time only, whatever the scope."""
        is_new = namespace + name not in self.taken
        self.taken.add(namespace + name)
        return is_new

    def add(self, step: Step) -> None:
        self.part.steps[step.id] = step
        self.entered.add(fingerprint(step.value))

    def enter(self, value: Value, kind: StepKind | None = None) -> None:
        """Record a given or a table value, unless it is on record already."""
        if fingerprint(value) in self.entered:
            return
        id = identifier(value.name)
        if id in self.taken:
            id = self.claim(id)
        self.taken.add(id)
        self.add(Step(id, kind or ("table" if value.source else "given"), value))
