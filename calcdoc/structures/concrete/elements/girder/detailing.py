"""The girder's cages: their drawings and their schedule."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, ceil
from calcdoc.note import Note
from calcdoc.sources import BASICS_MANUAL
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.clauses.bars import as_bars
from calcdoc.structures.concrete.clauses.schedule import END_COVER, Position, Product, bar_schedule, spaced
from calcdoc.structures.concrete.clauses.shear import Links
from calcdoc.structures.concrete.drawings.cross_section import CrossSection, draw_sections
from calcdoc.structures.concrete.drawings.outlines import Contour
from calcdoc.structures.concrete.drawings.sections import LEDGE_COVER, beam_section, with_ledges
from calcdoc.structures.concrete.elements.girder.drawing import (
    Bar,
    Elevation,
    LinkZone,
    Resistance,
    Run,
    material_diagram,
)
from calcdoc.structures.concrete.elements.girder.materials import CutRow, CutSupport, Lengths, Materials, Resistances

_LEDGE_BAR, _LEDGE_REBAR, _LEDGE_CHORDS = 6, "А240С", 4
_LEDGE_PITCH = amount("200 мм")
_FIRST_LINK = amount("25 мм")


@dataclass(frozen=True)
class Cages:
    """A notched girder has its support bars in short cages of their own; otherwise one cage holds everything."""

    design: Materials
    lengths: Lengths
    resistances: Resistances
    row: CutRow | None
    support: CutSupport

    @property
    def count(self) -> int:
        return self.design.data.cage_count(self.design.shape.b)

    @property
    def ledge_mark(self) -> str:
        return "Кр3" if self.design.data.h_n else "Кр2"

    def describe(self, note: Note) -> None:
        design = self.design
        if design.data.h_n:
            lowest = as_bars(min(design.span.layout.rows))
            words, clause = (
                f"Прольотну й монтажну арматуру об’єднуємо в плоскі каркаси Кр1 ({self.count} шт.), які доходять до "
                "підрізки; крок їхніх поперечних стержнів в обох крайніх чвертях такий, як біля опори A. Опорну "
                f"арматуру з поперечними стержнями опори B розміщуємо в каркасах Кр2 ({self.count} шт.); їхні нижні "
                f"стержні приймаємо конструктивно: {lowest} {design.span.rebar}.",
                "п. 1.2.7",
            )
        else:
            words, clause = (
                f"Прольотну, опорну й монтажну арматуру об’єднуємо в плоскі каркаси Кр1 ({self.count} шт.). Опорні "
                "стержні стикуємо з монтажними зварюванням.",
                "п. 1.3.7",
            )
        note.text(
            f"{words} Полиці конструктивно армуємо гнутим каркасом {self.ledge_mark} зі стержнів Ø{_LEDGE_BAR} "
            f"{_LEDGE_REBAR} з кроком {_LEDGE_PITCH}.",
            BASICS_MANUAL.at(clause),
        )

    def draw(self, note: Note) -> None:
        forces, girder = self.design.forces, self._elevation()
        note.figure(
            "materials",
            material_diagram(girder, forces.envelope, *self._steps(girder), (forces.M_span, forces.M_support)),
            "Армування ригеля Р1, обвідна епюра моментів та епюра матеріалів",
            lead="Епюру матеріалів (потовщена лінія) будуємо поверх обвідної, доведеної до грані колони; "
            "розміри на ній – це фактичні довжини заведення стержнів за точки теоретичного обриву",
        )
        note.figure(
            "sections",
            draw_sections(*self._sections(girder)),
            "Перерізи ригеля",
            lead="Переріз 1–1 проходить у місці найбільшого прольотного моменту, а 2–2 – біля колони",
        )

    def _elevation(self) -> Elevation:
        design, data, webs = self.design, self.design.data, self.design.webs
        h, l_0, cover = design.shape.h.to("мм"), design.forces.l_0.to("мм"), END_COVER.to("мм")
        start = -data.bearing.to("мм") / 2
        end, first = start + self.lengths.girder.to("мм"), start + cover
        last, hogging = first + self.lengths.cage.to("мм"), end - cover - self.support.length.to("мм")
        notch = (data.notch_length.to("мм"), data.h_n.to("мм")) if data.h_n else (0.0, 0.0)
        ends = [(first, last)] * 2
        if self.row:
            length = self.row.length.to("мм")
            begins = max(min(self.row.start.to("мм"), last - length), first)
            ends[1] = (begins, begins + length)
        rows = zip(ends, design.span.layout.drawn(design.span.rebar), strict=False)
        bottom = [Bar(*extent, row.level, row.label) for extent, row in rows]
        (nominal,) = design.top.drawn(data.top_rebar, under=h)
        support = design.support.layout.drawn(design.support.rebar, under=h)
        top = [
            Bar(first, last if data.h_n else hogging, nominal.level, nominal.label),
            Bar(hogging, end - cover, support[0].level, f"{design.support.layout.bars} {design.support.rebar}"),
            *(Bar(hogging, end - cover, row.level, "") for row in support[1:]),
        ]
        inset = _FIRST_LINK.to("мм")
        zones = [
            _zone(first + inset, l_0 / 4, webs.at_A),
            _zone(l_0 / 4, 0.75 * l_0, webs.middle),
            _zone(0.75 * l_0, end - cover - inset, webs.at_B, notch[1]),
        ]
        if data.h_n:
            zones.append(LinkZone(0.75 * l_0, last - inset, webs.at_A.spacing.to("мм"), ""))
            bottom.append(Bar(hogging, end - cover, notch[1] + design.span.layout.levels[0], "Кр2"))
        cuts = [design.forces.envelope.peak[0] * 1000, end - 100]
        return Elevation(start, end, h, notch, bottom, top, zones, cuts)

    def _steps(self, girder: Elevation) -> tuple[list[Resistance], list[Run]]:
        M, face, lowest = self.resistances, self.design.forces.envelope.face * 1000, girder.bottom_bars[0]
        x_3 = min(self.support.x_3.to("мм"), face)
        hogging = [Resistance(0, x_3, M.top, is_hogging=True), Resistance(x_3, face, M.support, is_hogging=True)]
        runs = [Run(x_3, girder.top_bars[1].start, hogging[0])]
        if not self.row:
            return [Resistance(0, lowest.end, M.span), *hogging], runs
        x_1, x_2, inner = self.row.x_1.to("мм"), self.row.x_2.to("мм"), girder.bottom_bars[1]
        sagging = [Resistance(0, x_1, M.lowest), Resistance(x_1, x_2, M.span), Resistance(x_2, lowest.end, M.lowest)]
        return [*sagging, *hogging], [*runs, Run(x_1, inner.start, sagging[1]), Run(x_2, inner.end, sagging[1])]

    def _sections(self, girder: Elevation) -> tuple[CrossSection, CrossSection]:
        design, data = self.design, self.design.data
        b, h, b_l, h_l = (size.to("мм") for size in design.shape[:4] if size)
        ledges = b_l, h_l, design.shape.h_t.to("мм") if design.shape.h_t else 0, self.ledge_mark
        span, support = design.span.layout.drawn(design.span.rebar), design.support
        is_reached = girder.top_bars[1].start < girder.cuts[0]
        top = support.layout.drawn(support.rebar, under=h) if is_reached else design.top.drawn(data.top_rebar, under=h)
        middle = beam_section(Contour(b, h), [*span, *top], _label(design.webs.middle), self.count, "1–1")
        lower = span[0]
        if data.h_n:
            h -= data.h_n.to("мм")
            lower = min(span, key=lambda row: row.diameters[0])._replace(level=lower.level)
        rows = [lower, *support.layout.drawn(support.rebar, under=h)]
        at_B = beam_section(Contour(b, h), rows, _label(design.webs.at_B), self.count, "2–2")
        return with_ledges(middle, *ledges), at_B if data.h_n else with_ledges(at_B, *ledges)

    def schedule(self, note: Note) -> Value:
        design, data, (_, cage) = self.design, self.design.data, self.lengths
        span, webs, (b, h, b_l, h_l, h_t), l_B = design.span, design.webs, design.shape, self.support.length
        row_lengths = (cage, self.row.length if self.row else cage)
        main = [Position(row[0], span.rebar, l, 1) for row, l in zip(span.layout.rows, row_lengths, strict=False)]
        hogging = [Position(row[0], design.support.rebar, l_B, 1) for row in design.support.layout.rows]

        def legs(links: Links, height: Expr, count: Expr) -> Position:
            return Position(links.legs.diameters[0], links.rebar, height - 2 * END_COVER, count)

        l_0, top = design.forces.l_0, design.top.rows[0][0]
        zone_A = l_0 / 4 + data.bearing / 2 - END_COVER - _FIRST_LINK
        zone_B = cage - 2 * _FIRST_LINK - zone_A - l_0 / 2
        inner = spaced(zone_A, webs.at_A.spacing) + ceil(l_0 / 2 / webs.middle.spacing)
        if data.h_n:
            main.append(Position(top, data.top_rebar, cage, 1))
            main.append(legs(webs.at_A, h, inner + ceil(zone_B / webs.at_A.spacing)))
            hogging.append(Position(min(span.layout.rows)[0], span.rebar, l_B, 1))
            hogging.append(legs(webs.at_B, h - data.h_n, spaced(l_B - 2 * _FIRST_LINK, webs.at_B.spacing)))
            products = [
                Product("Каркас плоский Кр1", self.count, main),
                Product("Каркас плоский Кр2", self.count, hogging),
            ]
        else:
            main += [*hogging, *([Position(top, data.top_rebar, cage - l_B, 1)] if cage > l_B else [])]
            main += [legs(webs.at_A, h, inner), legs(webs.at_B, h, ceil(zone_B / webs.at_B.spacing))]
            products = [Product("Каркас плоский Кр1", self.count, main)]
        rebar, tip = find_rebar(_LEDGE_REBAR), h_l - h_t if h_t else h_l
        loop = 2 * (b + 2 * b_l + tip - 4 * amount(LEDGE_COVER, "мм"))
        bent = [
            Position(_LEDGE_BAR, rebar, loop, spaced(cage - 2 * _FIRST_LINK, _LEDGE_PITCH)),
            Position(_LEDGE_BAR, rebar, cage, _LEDGE_CHORDS),
        ]
        return bar_schedule(note, [*products, Product(f"Каркас гнутий {self.ledge_mark}", 1, bent)], "один ригель")


def _label(links: Links) -> tuple[str, str]:
    return f"{links.legs} {links.rebar}", f"крок {links.spacing.to('мм'):g}"


def _zone(start: float, end: float, links: Links, bottom: float = 0) -> LinkZone:
    spacing = links.spacing.to("мм")
    return LinkZone(start, end, spacing, f"{links.legs}, крок {spacing:g}", bottom)
