"""What a calculation has chosen, kept so that the code can check the very same design."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.errors import CalculationError
from calcdoc.formula import Quantity


class Choice(NamedTuple):
    candidate: Any
    label: str
    """Tells it from the other candidates for its place."""


@dataclass
class Design:
    """Candidates and rounded sizes, each by the place in the calculation that chose it."""

    choices: dict[str, Choice] = field(default_factory=dict)
    open_places: tuple[str, ...] = ()
    """Those still being decided, outermost first. The last is the one in question."""

    def asking(self, place: str, choice: Choice) -> "Design":
        return Design(self.choices | {place: choice}, (*self.open_places, place))

    def chosen(self, place: str) -> Any:
        if place not in self.choices:
            raise CalculationError("потрібні розміри або деталі, яких немає в прийнятому рішенні")
        return self.choices[place].candidate

    def is_in_question(self, place: str) -> bool:
        return self.open_places[-1:] == (place,)

    def fingerprint(self) -> object:
        return self.open_places, *((place, choice.label) for place, choice in self.choices.items())


class Need(NamedTuple):
    """A size as calculated, and as rounded."""

    size: Quantity
    rounded: Quantity


class Answered(Exception):
    """A run by the code has come to the place in question. `answer` is None if the code takes another way."""

    def __init__(self, answer: Any) -> None:
        self.answer = answer
