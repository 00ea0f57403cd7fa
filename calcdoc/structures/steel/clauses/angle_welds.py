"""The side welds that fix paired angles to a gusset, by task 1 of lesson 6 of the steel manual."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, minimum
from calcdoc.note import Departure, Note, Worked
from calcdoc.note.blocks import TableRow
from calcdoc.sources import STEEL_MANUAL
from calcdoc.structures.steel.catalogue.welds import STANDARD_LEGS
from calcdoc.structures.steel.clauses import welds
from calcdoc.structures.steel.clauses.joint_plates import millimetres, plate_mark
from calcdoc.structures.steel.clauses.welds import Leg, LegLimits, WeldMetal
from calcdoc.structures.steel.drawings.gusset_layout import Stick, round_up
from calcdoc.structures.steel.keys.truss_nodes import Angles, WeldedAngles

METHOD = STEEL_MANUAL.at("заняття 6, задача 1")
_SHARES = {"equal": ("0,7", "0,3"), "wide": ("0,65", "0,35"), "narrow": ("0,75", "0,25")}
_MOST_LEGS, _LEG_STEP = 3, 2
_SHORT_WELDS = Departure("найменшу довжину шва встановлено для його розрахункової частини", welds.LIMITS)


class Edge(NamedTuple):
    """The heel or the toe. `cap` times the angle's thickness limits the leg there."""

    id: str
    subscript: str
    words: str
    cap: float


HEEL, TOE = Edge("heel", "o", "по обушку", 1.2), Edge("toe", "n", "по перу", 0.9)


@dataclass(frozen=True)
class Seam:
    """The two welds along one edge of a pair of angles. `force` is the member's."""

    edge: Edge
    angles: Angles
    force: Value
    leg: Value | None = None
    length: Value | None = None
    is_full_length: bool = False
    """A chord's welds run the whole gusset, so a larger leg would not shorten them."""

    @property
    def share(self) -> Value:
        shares = _SHARES["equal" if self.angles.is_equal else self.angles.joined_legs]
        meaning = f"частка зусилля, що припадає на шви {self.edge.words}"
        return amount(shares[self.edge is TOE]).named(f"alpha_{self.edge.subscript}", meaning, METHOD)

    @property
    def magnitude(self) -> Expr:
        return abs(self.force) if self.force.number < 0 else self.force


class Welded(NamedTuple):
    k_f: Value
    length: Value


def seams_of(member: WeldedAngles, force: Value) -> tuple[Seam, Seam]:
    return (
        Seam(HEEL, member.angles, force, member.heel_leg, member.heel_length),
        Seam(TOE, member.angles, force, member.toe_leg, member.toe_length),
    )


def stick_of(member: WeldedAngles, done: Sequence[Welded], label: str, degrees: float, side: int) -> Stick:
    angles, (heel, toe) = member.angles, done
    lengths, legs = (heel.length.to("мм"), toe.length.to("мм")), (heel.k_f.to("мм"), toe.k_f.to("мм"))
    leg, t = angles.leg.to("мм"), angles.t.to("мм")
    return Stick(degrees, side, leg, t, angles.axis, lengths, legs, member.force.to("кН"), label, angles.mark)


def clear_gap(note: Note, t_gusset: Value) -> Value:
    formula = minimum(6 * t_gusset - amount("20 мм"), amount("80 мм"))
    if formula < amount("10 мм"):
        return note.accept("a", "10 мм", "Відстань між краями сусідніх елементів на фасонці")
    with note.units("Н", "мм"):
        return note.step("a", formula, "Відстань між краями сусідніх елементів на фасонці", source=METHOD)


class GussetWelds:
    """The few legs that a node is welded with, and each seam's leg and length. Legs are kept in millimetres."""

    def __init__(self, metal: WeldMetal, t_gusset: Value, gamma_c: Value, gamma_n: Value) -> None:
        self.metal, self.t_gusset = metal, t_gusset
        self.gamma_c, self.gamma_n = gamma_c, gamma_n
        self.legs: Sequence[float] = ()
        self.capacities: dict[float, Value] = {}

    def choose_legs(self, note: Note, seams: Sequence[Seam], given: Sequence[Value] | None) -> None:
        """Take the user's legs, or up to three that differ by 2 mm or more and give the shortest welds."""
        self.legs = note.select(self._leg_sets(seams, given), lambda note, legs: legs)
        used = sorted({*self.legs, *(seam.leg.to("мм") for seam in seams if seam.leg is not None)})
        listed = "; ".join(str(millimetres(leg)) for leg in used)
        note.text(f"Кутики приварюємо швами з такими катетами: {listed}.")
        rows: list[TableRow] = [self._capacity(note, leg) for leg in used]
        note.table(
            "Несуча здатність одного сантиметра шва",
            ("Катет $k_f$, мм", "$N_wf$, кН/см", "$N_wz$, кН/см", "$N_w$, кН/см"),
            rows,
            lead="Несуча здатність одиниці довжини шва $N_w$ – менша з двох: за металом шва "
            "$N_wf = k_f*beta_f*R_wf*gamma_c$ і за межею сплавлення $N_wz = k_f*beta_z*R_wz*gamma_c$, де $beta_f$ і "
            "$beta_z$ – коефіцієнти форми шва; числа підставляємо в кН і см",
            source=welds.fillet(self.metal, millimetres(used[0]).named("k_f", "")).metal.beta.source,
        )

    def weld(self, note: Note, seam: Seam) -> Welded:
        """Adopt the leg that gives the shortest seam, and its length; or check those that are given."""

        def verify(note: Note, leg: Leg) -> Welded:
            k_f = self._settle_leg(note, seam, leg)
            return Welded(k_f, self._settle_length(note, seam, k_f))

        legs = sorted(self._options(seam, self.legs), key=lambda leg: self._length_for(seam, leg))
        with note.scope(seam.edge.id), note.units("кН", "см"):
            return note.select((Leg(millimetres(leg)) for leg in legs), verify, quiet=True)

    def weld_along(self, note: Note, seam: Seam, length: Value) -> Value:
        """Adopt the smallest leg that is enough for a seam of this length."""

        def verify(note: Note, leg: Leg) -> Value:
            k_f = self._settle_leg(note, seam, leg)
            self._check_strength(note, seam, k_f, length - welds.end_allowance(note, k_f))
            return k_f

        with note.scope(seam.edge.id), note.units("кН", "см"):
            return note.select((Leg(millimetres(leg)) for leg in self._options(seam, self.legs)), verify, quiet=True)

    def least_length(self, seam: Seam) -> float:
        return min(self._length_for(seam, leg) for leg in self._options(seam, self.legs))

    def _settle_length(self, note: Note, seam: Seam, k_f: Value) -> Value:
        name, of = f"l_w{seam.edge.subscript}", f"швів {seam.edge.words}"
        loss, N_w = welds.end_allowance(note, k_f), self.capacities[k_f.to("мм")]
        needed = seam.share * seam.magnitude * self.gamma_n / (2 * N_w) + loss
        l_req = note.step(f"{name},req", needed, f"Потрібна довжина {of} з урахуванням непровару")
        least = welds.shortest_length(k_f)
        if note.by_code(_SHORT_WELDS):
            least = least + loss
        if (length := seam.length) is not None:
            words, advice = f"Найменша довжина {of}", "подовжити шви"
            note.check("least_length", length >= least, words, advice=advice, source=welds.LIMITS, limit=True)
        elif l_req >= least:
            length = note.round(name, l_req, "5 мм", f"Довжина {of}")
        else:
            length = note.round(name, least, "5 мм", f"Найменша допустима довжина {of}", source=welds.LIMITS)
        if length > loss:
            self._check_strength(note, seam, k_f, length - loss)
        return length

    def _length_for(self, seam: Seam, leg: float) -> float:
        """An estimate in millimetres of what both methods accept."""
        design, ends = self._design_length(seam, leg), welds.END_ALLOWANCE.to("мм")
        return round_up(max(design + leg, max(design, 4 * leg, welds.SHORTEST.to("мм")) + ends), 5)

    def _design_length(self, seam: Seam, leg: float) -> float:
        beta, R = welds.fillet(self.metal, millimetres(leg).named("k_f", "")).weaker
        force = seam.share.to("") * abs(seam.force.to("Н")) * self.gamma_n.to("")
        return force / (2 * leg * beta.to("") * R.to("МПа") * self.gamma_c.to(""))

    def _check_strength(self, note: Note, seam: Seam, k_f: Value, design: Expr) -> None:
        longest = welds.longest_side_weld(welds.fillet(self.metal, k_f))
        if design > longest:
            phrase = f"Розрахункова довжина швів {seam.edge.words}, обмежена як для флангового шва"
            design = note.step(f"l_w{seam.edge.subscript},ef", minimum(design, longest), phrase, source=welds.LIMITS)
        ratio = seam.share * seam.magnitude * self.gamma_n / (2 * self.capacities[k_f.to("мм")] * design)
        advice = "збільшити довжину чи катет швів або взяти товщі кутики й фасонку"
        note.check("strength", ratio <= 1, f"Міцність швів {seam.edge.words}", advice=advice)

    def _settle_leg(self, note: Note, seam: Seam, leg: Leg) -> Value:
        index, of = seam.edge.subscript, f"швів {seam.edge.words}"
        k_min = self._least_leg(seam)
        cap = seam.edge.cap * seam.angles.t
        k_max = welds.greatest_leg(note, [self.t_gusset], cap, name=f"k_f{index},max", unit="см")
        if seam.leg is None and k_min <= leg.size and leg.size <= k_max:
            return note.accept(f"k_f{index}", leg.size, f"Катет {of}, не менший за {k_min}", k_min.source)
        k_f = seam.leg or note.accept(f"k_f{index}", leg.size, f"Катет {of}")
        welds.check_leg(note, k_f, LegLimits(k_min, k_max), of)
        return k_f

    def _least_leg(self, seam: Seam) -> Value:
        return welds.smallest_leg(self.metal, [self.t_gusset, seam.angles.t])

    def _limits(self, seam: Seam) -> tuple[float, float]:
        """The lower limit gives way where no standard leg meets both."""
        k_max = minimum(1.2 * self.t_gusset, seam.edge.cap * seam.angles.t)
        k_min = self._least_leg(seam)
        allowed = welds.allowed_legs(k_min, k_max)
        return min(k_min.to("мм"), allowed[0].to("мм")), max(k_max.to("мм"), allowed[0].to("мм"))

    def _options(self, seam: Seam, legs: Sequence[float]) -> list[float]:
        """The legs that suit a seam, or else the one that comes closest."""
        if seam.leg is not None:
            return [seam.leg.to("мм")]
        low, high = self._limits(seam)
        thin_enough = [leg for leg in legs if leg <= high] or list(legs[:1])
        return [leg for leg in thin_enough if leg >= low and self._can_carry(seam, leg)] or thin_enough[-1:]

    def _can_carry(self, seam: Seam, leg: float) -> bool:
        """Whether the length that counts in a side weld is enough."""
        longest = welds.longest_side_weld(welds.fillet(self.metal, millimetres(leg).named("k_f", "")))
        return self._design_length(seam, leg) <= longest.to("мм")

    def _leg_sets(self, seams: Sequence[Seam], given: Sequence[Value] | None) -> Iterator[Sequence[float]]:
        """There is one, since the lengths make up for any leg. It is sought only when a selection asks for it."""
        free = [seam for seam in seams if seam.leg is None]
        yield sorted({leg.to("мм") for leg in given}) if given else self._best_legs(free)

    def _best_legs(self, seams: Sequence[Seam]) -> Sequence[float]:
        standard = [leg.to("мм") for leg in STANDARD_LEGS]
        lengths = [{leg: self._length_for(seam, leg) for leg in self._options(seam, standard)} for seam in seams]
        to_shorten = [by_leg for seam, by_leg in zip(seams, lengths, strict=True) if not seam.is_full_length]
        useful = sorted({leg for by_leg in lengths for leg in by_leg})

        def cost(legs: Sequence[float]) -> tuple[bool, float, int]:
            is_awkward = len(legs) > _MOST_LEGS or any(b - a < _LEG_STEP for a, b in pairwise(legs))
            total = sum(min(by_leg[leg] for leg in legs if leg in by_leg) for by_leg in to_shorten)
            return is_awkward, total, len(legs)

        sets = (legs for count in range(_MOST_LEGS + 1) for legs in combinations(useful, count))
        suitable = [legs for legs in sets if all(by_leg.keys() & legs for by_leg in lengths)]
        return min(suitable or [tuple(useful)], key=cost)

    def _capacity(self, note: Note, leg: float) -> TableRow:
        size = millimetres(leg)
        weld = welds.fillet(self.metal, size.named("k_f", "катет шва"))
        with note.scope(f"leg_{leg:g}".replace(".", "_")), note.units("кН", "см"):
            N_wf, N_wz = (
                note.step(name, size * beta * R * self.gamma_c, f"Несуча здатність {words}", quiet=True)
                for name, words, (beta, R) in (
                    ("N_wf", "за металом шва", weld.metal),
                    ("N_wz", "за межею сплавлення", weld.fusion),
                )
            )
            phrase = f"Несуча здатність одиниці довжини шва з катетом {size}"
            self.capacities[leg] = note.step("N_w", minimum(N_wf, N_wz), phrase, quiet=True)
        return [size, Worked(N_wf), Worked(N_wz), self.capacities[leg]]


def section_words(angles: Angles) -> str:
    legs = "ширшими" if angles.joined_legs == "wide" else "вужчими"
    return str(angles.profile) if angles.is_equal else f"{angles.profile}, {legs} полицями до фасонки"


def weld_words(done: Sequence[Welded]) -> str:
    pairs = zip((HEEL, TOE), done, strict=True)
    return " та ".join(f"{plate_mark(weld.k_f, weld.length)} {edge.words}" for edge, weld in pairs)


def present_ends(note: Note, sticks: Sequence[Stick]) -> None:
    rows: list[TableRow] = [[stick.label, millimetres(stick.axis), millimetres(stick.start)] for stick in sticks]
    note.table(
        "Прив’язка стержнів",
        ("Стержень", "Від обушка до осі, мм", "Від центра вузла до торця, мм"),
        rows,
        lead="Стержні центруємо за центрами ваги з округленням до 5 мм; ближче до центра вузла доводимо більш "
        "навантажені",
    )
    note.text(
        "Фасонку приймаємо прямокутною, такою, щоб на ній вміщувалися розраховані шви й вона відходила від стержнів "
        "щонайменше під кутом 15°. Шви проварюємо до краю фасонки та виводимо на торці стержнів на 20 мм; на "
        "кресленні показано їх розраховану частину",
        METHOD,
    )
