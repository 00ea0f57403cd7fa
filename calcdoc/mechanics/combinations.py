"""The ways in which variable loads act together with the permanent one, and the effect of each."""

import itertools
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

from calcdoc.formula import Expr, Value
from calcdoc.mechanics.terms import Term, signed_sum, sum_from

Cases = tuple[tuple[int | str, int], ...]
"""The keys of load cases that act as one, each with a sign."""


class Action(NamedTuple):
    """One way for a variable load to act. `psi` reduces it in company, and `gamma` makes it a design value."""

    cases: Cases
    psi: Value
    gamma: Value | None = None

    @classmethod
    def of(cls, case: int | str, psi: Value, gamma: Value | None = None) -> "Action":
        return cls(((case, 1),), psi, gamma)


class Combination(NamedTuple):
    """The variable actions that join the permanent load."""

    full: Sequence[Action] = ()
    reduced: Sequence[Action] = ()

    @property
    def cases(self) -> Cases:
        return tuple(case for action in (*self.full, *self.reduced) for case in action.cases)

    def factored_cases(self) -> dict[tuple[Value, ...], Cases]:
        """The cases, gathered under the factors that they share."""
        groups: dict[tuple[Value, ...], Cases] = {}
        for psi, action in [*((None, it) for it in self.full), *((it.psi, it) for it in self.reduced)]:
            factors = tuple(filter(None, (psi, action.gamma)))
            groups[factors] = groups.get(factors, ()) + action.cases
        return groups

    def terms(self, effects: Mapping[Any, Value]) -> list[Term]:
        """What the actions add to a force. A case that `effects` lacks adds nothing."""
        terms = []
        for factors, cases in self.factored_cases().items():
            own = [Term(effects[case], sign) for case, sign in cases if case in effects]
            if factors and (whole := signed_sum(own)):
                own = [Term(reduce(Expr.__mul__, [*factors, whole]))]
            terms += own
        return terms

    def effect(self, permanent: Expr, effects: Mapping[Any, Value]) -> Expr:
        return sum_from(Term(permanent), *self.terms(effects))


def combinations(
    loads: Sequence[Sequence[Action]], *, lasting: Sequence[Action] = (), has_leading: bool = False
) -> list[Combination]:
    """Every combination, from the fewest loads to the most. Each of `loads` is absent or acts in one of its ways.

    Where two or more act, all are reduced; with `has_leading`, each in turn stays whole. The `lasting` actions are in
    every combination, and are reduced only along with others.
    """
    found = []
    for number in range(len(loads) + 1):
        for present in itertools.combinations(loads, number):
            for actions in itertools.product(*present):
                if number < 2:
                    found.append(Combination([*lasting, *actions]))
                elif has_leading:
                    for leading in actions:
                        found.append(Combination([leading], [*lasting, *(it for it in actions if it is not leading)]))
                else:
                    found.append(Combination(reduced=[*lasting, *actions]))
    return found
