"""A finished calculation: what every output format is made from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from calcdoc.errors import Problem
from calcdoc.formula.tree import Quantity, Value
from calcdoc.formula.units import parse_unit
from calcdoc.note.blocks import Block, Check, Step
from calcdoc.sources import Citation

Verdict = Literal["pass", "fail", "none"]
Method = Literal["manual", "code"]

NO_TOLERANCE = Quantity(Decimal(0), parse_unit("%"))


@dataclass(frozen=True)
class Settings:
    digits: int = 4
    tolerance: Quantity = NO_TOLERANCE
    method: Method = "manual"


class Departure(NamedTuple):
    """A place where the code parts from the manual. `rule` finishes the sentence «За нормами …»."""

    rule: str
    source: Citation | None = None
    eases: bool = False
    """It can only make a design pass more easily, so it is never the reason for a failure or a heavier choice."""


@dataclass(frozen=True)
class Entry:
    """An input, or a choice that the calculation adopted, in words."""

    id: str
    label: str
    text: str


@dataclass
class Part:
    """One element's share of a note. Ids inside it carry no prefix; `name` is empty outside a project."""

    name: str = ""
    element: str = ""
    title: str = ""
    blocks: list[Block] = field(default_factory=list)
    steps: dict[str, Step] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    givens: list[Entry] = field(default_factory=list)
    adopted: list[Entry] = field(default_factory=list)
    results: dict[Value, str] = field(default_factory=dict)
    """The main results, each with the words that say where it applies."""
    unchecked: list[str] = field(default_factory=list)
    warnings: list[tuple[str, str]] = field(default_factory=list)
    """Pairs of an input key and a message."""
    is_complete: bool = True
    obstacle: str = ""
    """Why a trial or a run by the code could not be finished, if not for a failed check."""
    departures: dict[Departure, int] = field(default_factory=dict)
    """Those that the calculation came to and that may be stricter, each with the number of checks before it."""
    code: "Part | None" = None
    """The same design by the code, where the note's method has parted from it."""

    def full_id(self, id: str) -> str:
        return f"{self.name}.{id}" if self.name else id

    @property
    def failed(self) -> list[Check]:
        return [check for check in self.checks if not check.holds]

    @property
    def governing(self) -> Check | None:
        """The most utilised check of strength or stiffness."""
        rated = [check for check in self.checks if not check.is_limit and check.condition.utilisation is not None]
        return max(rated, key=lambda check: check.condition.utilisation or 0, default=None)

    @property
    def verdict(self) -> Verdict:
        return "fail" if self.failed or not self.is_complete else "pass" if self.checks else "none"

    @property
    def code_verdict(self) -> Verdict:
        return (self.code or self).verdict

    @property
    def failed_by_code_alone(self) -> list[Check]:
        own = {check.id for check in self.failed}
        return [check for check in self.code.failed if check.id not in own] if self.code else []

    def departures_behind(self, check: Check) -> list[Departure]:
        before = next(index for index, own in enumerate(self.checks) if own is check)
        return [departure for departure, checks in self.departures.items() if checks <= before]


@dataclass(frozen=True)
class TitlePage:
    """Empty fields print as lines to fill in by hand, or not at all."""

    authority: str = ""
    institution: str = ""
    department: str = ""
    work: str = ""
    discipline: str = ""
    variant: str = ""
    author: str = ""
    group: str = ""
    supervisor: str = ""
    city: str = ""
    year: str = ""
    designation: str = ""


@dataclass(frozen=True)
class Record:
    """The result of `calcdoc.calculate`.

    Its public members are `title`, `verdict`, `code_verdict`, `warnings` and `value`.
    """

    title: str
    parts: tuple[Part, ...]
    is_project: bool = False
    intro: str = ""
    title_page: TitlePage | None = None
    frame: bool = False
    warnings: tuple[Problem, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return _overall(part.verdict for part in self.parts)

    @property
    def code_verdict(self) -> Verdict:
        """The verdict of the code on the same adopted design."""
        return _overall(part.code_verdict for part in self.parts)

    def value(self, step: str, unit: str = "") -> float:
        """A step's number in `unit`, by the id that it has in the JSON record."""
        steps = {part.full_id(id): found for part in self.parts for id, found in part.steps.items()}
        return steps[step].value.to(unit)


def _overall(each: Iterable[Verdict]) -> Verdict:
    verdicts = set(each)
    return "fail" if "fail" in verdicts else "pass" if "pass" in verdicts else "none"
