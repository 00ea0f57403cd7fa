"""Local bending of a ribbed slab's flange, simply supported on its ribs, and its mesh."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from calcdoc.formula import Expr, Value, amount, minimum, pi
from calcdoc.mechanics.beams import uniform_moment
from calcdoc.note import Departure, Note
from calcdoc.sources import BASICS_MANUAL, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.rebar import find_rebar
from calcdoc.structures.concrete.catalogue.slabs import SlabBars
from calcdoc.structures.concrete.clauses import bending
from calcdoc.structures.concrete.clauses.bars import check_cover
from calcdoc.structures.concrete.clauses.bending import Section
from calcdoc.structures.concrete.clauses.precast_slabs import WIRE
from calcdoc.structures.concrete.keys.materials import Bars
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT, Load

MESH_AXIS = amount("15 мм").named("a_f", "прийнята відстань від низу полиці до осі стержнів сітки")
_STRIP = amount("1 м").named("b_s", "ширина розрахункової смуги")
_TAUGHT_SPACING = amount("200 мм").named("s_m,0", "крок стержнів конструктивної сітки", BASICS_MANUAL.at("п. 1.3.3"))
_SPACING_RULE = EN_CONCRETE.at("п. 9.3.1.1")
_CLOSE_WIRES = Departure("крок робочих стержнів полиці не більший за дві її товщини", _SPACING_RULE)
_SPACINGS, _CLOSEST_SPACING = (200, 150, 125, 100, 75), 50
_THINNEST_WIRE = 4
_DISTRIBUTION_SHARE = 0.2


class Mesh(NamedTuple):
    across: SlabBars
    along: SlabBars


class Panel(NamedTuple):
    """A flange's load and spans. Without cross ribs it has no `pitch`."""

    q: Value
    span: Value
    pitch: Value | None


@dataclass(frozen=True)
class FlangeDesign:
    thickness: Value
    concrete: Concrete
    given: SlabBars | None

    def panel(self, note: Note, clear_span: Expr, pitch: Value | None, q: Value, slab: Load) -> Panel:
        """`q` is the whole design load on the floor, which holds the weight of the `slab`."""
        with note.scope("flange"), note.units("кН", "м"):
            span = note.step("l_f", clear_span + self.thickness, "Розрахунковий проліт полиці")
            load = note.step(
                "q_f",
                q - slab.factor * (slab.value - CONCRETE_WEIGHT * self.thickness),
                "Навантаження на полицю, у якому вагу плити замінено вагою самої полиці",
                meaning="навантаження на полицю",
            )
        return Panel(load, span, pitch)

    def select_mesh(self, note: Note, panel: Panel, thickest: float) -> Mesh:
        with note.scope("flange", "полиці"):
            M = _moment(note, panel)
            with note.units("кН", "см"):
                d = note.step("d_f", self.thickness - MESH_AXIS, "Робоча висота полиці")
                xi_R = bending.limit_depth(note, self.concrete, find_rebar(WIRE))
                verify = partial(self._verify, M, d, xi_R, is_two_way=bool(panel.pitch))
                bars = note.select(self._options(thickest), verify)
        return Mesh(bars, bars if panel.pitch else self._distribution(bars))

    def _options(self, thickest: float) -> list[SlabBars]:
        if self.given:
            return [self.given]
        spacings = _spacings(2 * self.thickness.to("мм"))
        every = [SlabBars(size, spacing) for size in wires() if size <= thickest for spacing in spacings]
        return sorted(every, key=lambda bars: (round(bars.area), -bars.spacing))

    def _distribution(self, working: SlabBars) -> SlabBars:
        """Wires three thicknesses of the flange apart, with a fifth of the working area, or else the thickest."""
        spacing = _spacings(max(3 * self.thickness.to("мм"), working.spacing))[0]
        options = [SlabBars(size, spacing) for size in wires()]
        return next((bars for bars in options if bars.area >= _DISTRIBUTION_SHARE * working.area), options[-1])

    def _verify(self, M: Value, d: Value, xi_R: Value, note: Note, bars: SlabBars, *, is_two_way: bool) -> SlabBars:
        wire, verb = find_rebar(WIRE), "Перевіряємо задані" if self.given else "Приймаємо"
        note.text(f"{verb} робочі стержні сітки {WIRE} {bars}{' в обох напрямках' * is_two_way}.")
        diameter = amount(bars.diameter, "мм").named("d_m", "діаметр стержнів сітки")
        spacing = amount(bars.spacing, "мм").named("s_m", "крок стержнів сітки")
        A_s = note.step("A_s,f", pi * diameter**2 * _STRIP / (4 * spacing), "Площа робочих стержнів у смузі")
        least_depth = d
        if is_two_way:
            least_depth = note.step("d_f,2", d - diameter, "Робоча висота для верхнього з двох шарів сітки")
            check_cover(note, least_depth, Bars.of(1, bars.diameter), "потовщити полицю або взяти тонші стержні")
        section, phrase = Section(_STRIP, least_depth), "Момент, який сприймає смуга полиці"
        note.check(
            "bending",
            M <= bending.moment_capacity(note, "M_Rd,f", A_s, section, self.concrete, wire, phrase, xi_R),
            "Міцність на місцевий згин",
            yes="міцність полиці забезпечено",
            advice="підсилити сітку, потовщити полицю або додати поперечних ребер",
        )
        bending.check_minimum_steel(note, A_s, _STRIP, d, self.concrete, wire)
        self._check_spacing(note, spacing)
        return bars

    def _check_spacing(self, note: Note, spacing: Value) -> None:
        widest = minimum(2 * self.thickness, amount("250 мм"))
        if widest < spacing <= _TAUGHT_SPACING and not note.by_code(_CLOSE_WIRES):
            limit = _TAUGHT_SPACING
        else:
            limit = note.step("s_m,max", widest, "Найбільший допустимий крок стержнів", unit="мм", source=_SPACING_RULE)
        note.check(
            "spacing",
            spacing <= limit,
            "Крок стержнів сітки",
            yes="крок допустимий",
            advice="зменшити крок стержнів сітки",
            limit=True,
        )


def wires() -> list[float]:
    return [diameter for diameter in find_rebar(WIRE).diameters if diameter >= _THINNEST_WIRE]


def _spacings(widest: float) -> list[int]:
    return [spacing for spacing in _SPACINGS if spacing <= widest] or [_CLOSEST_SPACING]


def _moment(note: Note, panel: Panel) -> Value:
    """With cross ribs, by the simple strip method, which gives a lower bound of the collapse load."""
    q, span, pitch = panel
    with note.units("кН", "м"):
        load: Expr = q
        if pitch:
            note.text(
                "Панель полиці обперта на ребра по контуру; защемлення і кручення в запас не враховуємо. За методом "
                "смуг ділимо навантаження між вільно обпертими смугами завширшки 1 м двох напрямків так, щоб моменти "
                "в них були однакові. Сітка лежить біля низу полиці."
            )
            phrase = "Частка навантаження на смугу між поздовжніми ребрами"
            load = note.step("k_f", pitch**2 / (span**2 + pitch**2), phrase) * q
        else:
            note.text(
                "Розраховуємо смугу полиці завширшки 1 м. Защемлення в поздовжніх ребрах у запас не враховуємо, тому "
                "смуга вільно обперта, а сітка лежить біля низу полиці."
            )
        return note.step("M_loc", uniform_moment(load * _STRIP, span), "Згинальний момент у смузі полиці")
