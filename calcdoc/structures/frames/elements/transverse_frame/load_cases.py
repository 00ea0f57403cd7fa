"""The load cases of a crane building's transverse frame, and the ways in which they can act together."""

from collections.abc import Callable
from typing import NamedTuple

from calcdoc.formula import Value
from calcdoc.mechanics.combinations import Action, Cases, Combination, combinations
from calcdoc.mechanics.terms import Term
from calcdoc.note import Note
from calcdoc.structures.frames.clauses.stepped_column import Loading
from calcdoc.structures.frames.elements.transverse_frame.displacement_method import Case, Kind


class CraneForces(NamedTuple):
    D_max: Value
    D_min: Value
    T: Value


class LoadCases:
    """`loads` holds, for each variable load, the sets of cases in which it can act."""

    def __init__(self, spans: int, permanent: dict[int, Loading]) -> None:
        self.spans = spans
        self.cases = [Case("permanent", "Постійне навантаження", "symmetric", permanent)]
        self.loads: list[list[Cases]] = []

    def combinations(self, psi: Value) -> list[Combination]:
        return combinations([[Action(cases, psi) for cases in load] for load in self.loads])

    def _add(self, case: Case) -> int:
        self.cases.append(case)
        return len(self.cases)

    def add_snow(self, loads: dict[int, Loading]) -> None:
        self.loads.append([((self._add(Case("snow", "Снігове навантаження", "symmetric", loads)), 1),)])

    def add_wind(self, windward: Value, leeward: Value, force: Value) -> None:
        variants: list[Cases] = []
        for side, words, sign in (("left", "зліва", 1), ("right", "справа", -1)):
            first, last = (windward, leeward)[::sign]
            loads = {1: Loading(uniform=Term(first, sign)), self.spans + 1: Loading(uniform=Term(last, sign))}
            variants.append(((self._add(Case(f"wind_{side}", f"Вітер {words}", "wind", loads, Term(force, sign))), 1),))
        self.loads.append(variants)

    def add_cranes(self, note: Note, forces: CraneForces, e_edge: Value, e_middle: Value, share: Value) -> None:
        """Cranes in the first span, in the second, or in both with their trolleys at the column between."""
        loadings = self._crane_loadings(note, forces, e_edge, e_middle)
        spans = range(1, min(self.spans, 2) + 1)
        vertical = {}
        for span in spans:
            for near, far in ((span, span + 1), (span + 1, span)):
                loads = {column: loadings(column, span, column == near) for column in sorted((near, far))}
                title = f"Крани в прольоті {span}, $D_max$ на колоні {near}"
                vertical[self._add(Case(f"crane_{span}_{near}", title, "crane", loads))] = (span, span + 1)
        if self.spans > 1:
            vertical[self._add(self._four_cranes(note, forces, e_edge, e_middle, share))] = (2, 2)
        lateral = {
            column: self._add(
                Case(
                    f"braking_{column}",
                    f"Сила $T$ на колоні {column}",
                    "crane",
                    {column: Loading(lateral=Term(forces.T))},
                )
            )
            for column in range(1, len(spans) + 2)
            if forces.T.number
        }
        variants: list[Cases] = [((case, 1),) for case in vertical]
        for case, columns in vertical.items():
            pushed = [lateral[column] for column in dict.fromkeys(columns) if column in lateral]
            variants += [((case, 1), (push, sign)) for push in pushed for sign in (1, -1)]
        self.loads.append(variants)

    def _is_edge(self, column: int) -> bool:
        return column in (1, self.spans + 1)

    def _crane_loadings(
        self, note: Note, forces: CraneForces, e_edge: Value, e_middle: Value
    ) -> Callable[[int, int, bool], Loading]:
        arms = {True: (e_edge, "e", "крайній")} | ({False: (e_middle, "m", "середній")} if self.spans > 1 else {})
        moments = {
            (is_edge, is_near): note.step(
                f"M_D,{'max' if is_near else 'min'},{mark}",
                (forces.D_max if is_near else forces.D_min) * e,
                f"Момент від {'більшого' if is_near else 'меншого'} тиску кранів на {words} колоні",
            )
            for is_edge, (e, mark, words) in arms.items()
            for is_near in (True, False)
        }

        def loading(column: int, span: int, is_near: bool) -> Loading:
            moment = Term(moments[self._is_edge(column), is_near], 1 if column == span else -1)
            return Loading(step_moment=moment, axial={"III": [forces.D_max if is_near else forces.D_min]})

        return loading

    def _four_cranes(self, note: Note, forces: CraneForces, e_edge: Value, e_middle: Value, share: Value) -> Case:
        near = note.step("D_max,2", 2 * share * forces.D_max, "Тиск на середню колону від кранів у двох прольотах")
        far = note.step("D_min,2", share * forces.D_min, "Тиск на сусідні колони від кранів у двох прольотах")
        last = e_edge if self._is_edge(3) else e_middle
        loads = {
            1: Loading(step_moment=Term(far * e_edge), axial={"III": [far]}),
            2: Loading(axial={"III": [near]}),
            3: Loading(step_moment=Term(far * last, -1)),
        }
        kind: Kind = "symmetric" if self._is_edge(3) else "crane"
        return Case("four_cranes", "Крани у двох прольотах, $D_max$ на колоні 2", kind, loads)
