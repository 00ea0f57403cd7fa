"""The working bars of a one-way slab, zone by zone."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, maximum, minimum, pi
from calcdoc.note import Departure, Note
from calcdoc.sources import EN_CONCRETE, MONOLITHIC_MANUAL
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars, slab_bars
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bars import check_cover, without_hopeless
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.drawings.ribbed_floor import Continuous
from calcdoc.structures.concrete.keys.materials import Bars

_METHOD = MONOLITHIC_MANUAL.at("розд. 2")
_INNER = "в середніх прольотах і на опорах смуги"
# Every other bar is bent up, and three to a metre must stay down at the wall.
_WIDEST_BENT = amount("165 мм")
_WIDEST_TAUGHT = amount("200 мм")
_NO_ARCHING = Departure("моменти в плиті не зменшують через розпір", EN_CONCRETE.at())
_CLOSER_BARS = Departure("крок робочих стержнів не перевищує подвоєної товщини плити", EN_CONCRETE.at("п. 9.3.1.1"))


class Steel(NamedTuple):
    """For extra bars, `area` includes those that they are added to."""

    bars: SlabBars
    area: Value


def lightest(steel: Mapping[str, Steel]) -> Value:
    area = min((it.area for it in steel.values()), key=lambda area: area.number)
    return area.named("A_sl", "найменша з площ робочої арматури")


@dataclass
class Strip:
    """`fixed` holds the bars that the input gave and `steel` those adopted so far, both by zone."""

    kind: str
    h: Value
    section: Section
    bar_axis: Value
    concrete: Concrete
    rebar: Rebar
    fixed: Mapping[str, SlabBars | None]
    steel: dict[str, Steel] = field(default_factory=dict)

    def reinforce(self, note: Note, member: Continuous) -> None:
        note.section("Розрахунок робочої арматури")
        alpha_R = bending.limit_moment(note, self.concrete, self.rebar)

        def required(M: Value) -> Value:
            return bending.required_steel(note, M, self.section, self.concrete, self.rebar, alpha_R, capped=True)

        def zone(name: str, place: str, M: Value, *, is_arching: bool = False) -> None:
            note.subsection(f"Арматура {place}")
            if is_arching:
                note.text(
                    "У смузі II плиту з усіх боків обрамлюють балки, і розпір зменшує моменти на 20\u00a0%.", _METHOD
                )
                M = note.step("M_2,II", 0.8 * M, "Момент у середніх прольотах і на опорах смуги II", unit="кН·м")
            with note.scope(name, place):
                self.choose(note, name, place, required(M))

        zone("inner", f"{_INNER} I", member.M_2)
        place = "в крайньому прольоті й над опорою B" if self.kind == "rolled" else "над опорою B"
        name, at_B = "end_span" if self.kind == "rolled" else "end_support", None
        if self.kind != "rolled":
            zone("end_span", "в крайньому прольоті", member.M_1)
        if self.kind in ("rolled", "bent"):
            note.subsection(f"Арматура {place} смуги I")
            with note.scope(name, f"{place} смуги I"):
                M = member.M_B
                if self.kind == "rolled":
                    M = note.step("M_max", maximum(member.M_1, M), "Більший із двох моментів", unit="кН·м")
                at_B = required(M)
                self.top_up(note, name, f"{place} смуги I", at_B, "inner")
        else:
            zone(name, place, member.M_B)

        zone("framed", f"{_INNER} II", member.M_2, is_arching=not note.by_code(_NO_ARCHING))
        if at_B:
            note.subsection(f"Арматура {place} смуги II")
            with note.scope("framed_end", f"{place} смуги II"):
                self.top_up(note, "framed_end", f"{place} смуги II", at_B, "framed")

    def top_up(self, note: Note, zone: str, place: str, required: Value, inner_zone: str) -> None:
        """Add to what reaches support B from the spans, if that is not enough."""
        main, what = self.steel[inner_zone].area, "сітка" if self.kind == "rolled" else "арматура"
        if self.kind == "rolled":
            main = main.named("A_s,0", "площа робочої арматури основної сітки")
        else:
            end = self.steel["end_span"].area.named("A_s1", "площа арматури крайнього прольоту")
            both = end + main.named("A_s2", "площа арматури середнього прольоту")
            main = note.step("A_s,0", both / 2, "Площа стержнів, відігнутих на опору з обох прольотів через один")
        if self.fixed[zone] or note.decide(
            required > main, f"потрібна додаткова {what}", f"додаткова {what} не потрібна"
        ):
            self.choose(note, zone, place, required, main)

    def choose(self, note: Note, zone: str, place: str, required: Value, main: Value | None = None) -> None:
        """The lightest bars that suit. `main` is the area that they are added to."""
        fixed = self.fixed[zone]

        def verify(note: Note, bars: SlabBars) -> Steel:
            verb = "Перевіряємо задані" if fixed else "Приймаємо"
            note.text(f"{verb} {'додаткові' if main else 'робочі'} стержні {self.rebar} {bars}.")
            note.adopt("bars", f"{'Додаткова арматура' if main else 'Арматура'} {place}", f"{self.rebar} {bars}")
            d_s = amount(bars.diameter, "мм").named("d_s", "діаметр стержня")
            own = pi * d_s**2 * self.section.b / (4 * amount(bars.spacing, "мм").named("s", "крок стержнів"))
            area = note.step("A_s", main + own if main else own, f"Площа {'всієї ' if main else ''}арматури на 1 м")
            bending.check_steel_area(note, required, area)
            return Steel(bars, area)

        self.steel[zone] = note.select([fixed] if fixed else self.options(required, main), verify)

    def options(self, required: Value, main: Value | None) -> list[SlabBars]:
        """Only those whose cover and spacing both methods allow."""
        every, a = slab_bars(self.kind, self.rebar), self.bar_axis.to("мм")
        widest, least = 2 * self.h.to("мм"), 0.0
        if main is None:
            least = 1.001 * bending.minimum_steel(self.section.b, self.section.d, self.concrete, self.rebar).to("мм²")
            widest = min(widest, _WIDEST_BENT.to("мм")) if self.kind == "bent" else widest
        fitting = [bars for bars in every if a - bars.diameter / 2 >= max(bars.diameter, 10) and bars.spacing <= widest]
        options = [bars for bars in fitting or every if bars.area > least] or (fitting or every)[-1:]
        return without_hopeless(options, lambda bars: bars.area, (required - main if main else required).to("мм²"))

    def check_detailing(self, note: Note) -> None:
        note.subsection("Конструктивні вимоги")
        steel, section = self.steel, self.section
        bending.check_minimum_steel(note, lightest(steel), section.b, section.d, self.concrete, self.rebar)
        thickest = Bars.of(1, max(it.bars.diameter for it in steel.values()))
        check_cover(note, self.bar_axis, thickest, "збільшити відстань до осі стержнів")
        if self.kind == "bent":
            note.check(
                "straight_bars",
                amount(steel["end_span"].bars.spacing, "мм").named("s", "крок стержнів") <= _WIDEST_BENT,
                "Крок стержнів крайнього прольоту",
                yes="біля стіни внизу залишається не менше трьох стержнів на 1 м",
                advice="зменшити крок стержнів крайнього прольоту",
                source=_METHOD,
                limit=True,
            )
        spacing = max(it.bars.spacing for it in steel.values())
        s = amount(spacing, "мм").named("s_max", "найбільший крок робочих стержнів")
        widest: Expr = minimum(2 * self.h, amount("250 мм"))
        source = _CLOSER_BARS.source
        if s > widest and not note.by_code(_CLOSER_BARS):
            widest, source = _WIDEST_TAUGHT, _METHOD
        advice = "зменшити крок стержнів"
        note.check("bar_spacing", s <= widest, "Крок робочих стержнів", advice=advice, source=source, limit=True)
