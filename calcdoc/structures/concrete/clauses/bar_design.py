"""The working bars of a section in bending, from its effective depth to the rules of detailing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calcdoc.formula import Value, amount, minimum
from calcdoc.note import Note
from calcdoc.sources import EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bars import (
    BEAM_COVER,
    BarLayout,
    arrange,
    as_bars,
    bar_area,
    beam_bars,
    check_bar_spacing,
    check_cover,
    without_hopeless,
)
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.cracking import Member
from calcdoc.structures.concrete.clauses.outline import Outline
from calcdoc.structures.concrete.keys.materials import Bars


@dataclass(frozen=True)
class Symbols:
    """`place` ends the phrases that explain them, where a note uses those of several sections side by side."""

    a: str = "a"
    d: str = "d"
    A_s: str = "A_s"
    place: str = ""


@dataclass(frozen=True)
class Reinforced:
    """A section with its bars, whose centroid is `a` from the face in tension. Nominal bars have none `required`."""

    outline: Outline
    concrete: Concrete
    rebar: Rebar
    layout: BarLayout
    a: Value
    d: Value
    A_s: Value
    required: Value | None

    @property
    def section(self) -> Section:
        return self.outline.section(self.d)

    @property
    def member(self) -> Member:
        bars = self.layout.bars
        return Member(self.outline, self.concrete, self.rebar, bars, self.A_s, self.a, self.d, rows=self.layout)

    def __str__(self) -> str:
        return f"{self.layout.bars} {self.rebar}"


ServiceCheck = Callable[[Note, Reinforced], object]


@dataclass(frozen=True)
class BarDesign:
    """A singly reinforced section. `given` and `axis` are what the input fixed."""

    outline: Outline
    concrete: Concrete
    rebar: Rebar
    given: Bars | None = None
    axis: Value | None = None
    cages: int | None = None
    """Each holds one bar of every row."""
    cover: float = BEAM_COVER
    rib: Value | None = None
    """The width of a rib, where every cage stands in one of its own."""
    thin_cover_taught: bool = False
    """The manual's own example fixes an axis that leaves less cover than a bar's diameter."""
    alpha_R: Value | None = None
    capped: bool = False
    symbols: Symbols = Symbols()
    sketch: Callable[[Note, Section], None] | None = None
    """Draws the design section, once its depth is known."""

    def layouts(self, thinnest: float = 12, thickest: float = 32) -> list[BarLayout]:
        """The given bars, or else every set that fits, lightest first."""
        width, cages, cover = self.outline.tension_width, self.cages, self.cover
        if self.given:
            return [arrange(self.given, width, per_row=cages, cover=cover)]
        return beam_bars(width, self.rebar, per_row=cages, thinnest=thinnest, thickest=thickest, cover=cover)

    def select(
        self, note: Note, M: Value | None, layouts: Sequence[BarLayout], service: ServiceCheck | None = None
    ) -> Reinforced:
        """The first of `layouts` that resists `M` and, if any can, passes `service`. Without `M` bars are nominal."""
        options = [layout.at_axis(self.axis) if self.axis else layout for layout in layouts]
        if M:
            options = without_hopeless(options, self._greatest_moment, M.to("Н·мм"))
        return note.select(options, lambda note, layout: self._verify(note, M, layout), later=service)

    def _greatest_moment(self, layout: BarLayout) -> float:
        """In Н·мм, were the whole compression zone as wide as its top."""
        outline, force = self.outline, layout.area * self.rebar.f_yd.to("МПа")
        width, d = (
            outline.top.width if outline.top else outline.b,
            outline.h.to("мм") - (self.axis or layout.axis).to("мм"),
        )
        return force * (d - force / (2 * self.concrete.f_cd.to("МПа") * width.to("мм")))

    def _verify(self, note: Note, M: Value | None, layout: BarLayout) -> Reinforced:
        outline, concrete, symbols = self.outline, self.concrete, self.symbols
        bars, rebar = layout.bars, layout.bars.steel(self.rebar)
        phrase = f"Відстань від розтягнутої грані до центра ваги стержнів{symbols.place}"
        a = self.axis or note.accept(symbols.a, layout.axis, phrase)
        with note.units("кН", "см"):
            d = note.step(symbols.d, outline.h - a, f"Робоча висота перерізу{symbols.place}")
        section, required = outline.section(d), None
        if self.sketch:
            self.sketch(note, section)
        if M:
            required = bending.required_steel(note, M, section, concrete, rebar, self.alpha_R, capped=self.capped)
        verb, kind = "Перевіряємо задану" if self.given else "Приймаємо", "робочу" if M else "конструктивну"
        note.text(f"{verb} {kind} арматуру {bars} {rebar}{' у два ряди' * (len(layout.rows) > 1)}.")
        A_s = bar_area(note, symbols.A_s, bars, f"Площа прийнятої арматури{symbols.place}")
        if required:
            bending.check_steel_area(note, required, A_s)
            bending.check_minimum_steel(note, A_s, outline.tension_width, d, concrete, rebar)
        check_maximum_steel(note, A_s, outline)
        self._check_placing(note, layout, a)
        return Reinforced(outline, concrete, rebar, layout, a, d, A_s, required)

    def _check_placing(self, note: Note, layout: BarLayout, a: Value) -> None:
        nearest = a if len(layout.rows) == 1 else outer_axis(layout, self.symbols.place)
        advice = "відсунути стержні від грані або взяти тонші"
        if self.rib:
            phrase, advice = "Відстань від осі стержня до найближчої грані ребра", f"розширити ребра, {advice}"
            with note.units("кН", "см"):
                nearest = note.step("a_min", minimum(nearest, self.rib / 2), phrase)
        may_be_thin = self.thin_cover_taught and bool(self.axis)
        check_cover(note, nearest, as_bars(layout.rows[0]), advice, thin_by_manual=may_be_thin)
        if not self.rib:
            check_bar_spacing(note, layout, self.outline.tension_width)


def outer_axis(layout: BarLayout, place: str = "") -> Value:
    return amount(layout.levels[0], "мм").named("a_1", f"відстань від грані до осі крайнього ряду стержнів{place}")


def check_maximum_steel(note: Note, A_s: Value, outline: Outline) -> None:
    with note.units("кН", "см"):
        phrase = "Найбільша допустима площа арматури"
        most = note.step("A_s,max", 0.04 * outline.area(), phrase, source=EN_CONCRETE.at("п. 9.2.1.1"))
    note.check("maximum_steel", A_s <= most, "Максимальне армування", advice=bending.STRONGER_SECTION, limit=True)
