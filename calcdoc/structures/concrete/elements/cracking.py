"""Cracks in a reinforced section under bending or axial tension."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, group, named, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses import cracking
from calcdoc.structures.concrete.clauses.crack_width import TABULATED_WIDTHS
from calcdoc.structures.concrete.clauses.cracking import CrackLimits, Service
from calcdoc.structures.concrete.clauses.given_section import draw_member, given_member, verify_steel
from calcdoc.structures.concrete.clauses.outline import outline_of
from calcdoc.structures.concrete.keys import serviceability as keys
from calcdoc.structures.concrete.keys.materials import Bars, concrete_class, parse_bars, rebar_class
from calcdoc.structures.concrete.keys.outline import Shape
from calcdoc.structures.element import Element

_CONTROL = {"width": "розрахунком ширини розкриття", "tables": "за таблицями діаметрів і кроків"}


class Cracking(Element):
    """Service stresses, the formation of cracks and their width, by section 1.1 of the concrete lectures.

    Give `moment` for a rectangular, T or I section, or `tension` for a rectangular tie; `bars` are those at one face,
    and a tie has as many at the opposite one. Stresses come from the elastic section with the short-term modulus and
    without compression steel. Unless `bar_spacing` is given, the bars are spread evenly. `crack_control: tables`
    limits the diameter or the spacing instead of computing the width. Cracks in prestressed members belong to
    `prestress/beam` and `prestress/tie`.

    The lectures allow for plastic strain before cracking, limit the steel's strain to 0.0015 and open the crack under
    the whole service load. `method: code` cracks the elastic section, limits the steel to 0.8 f_yk, opens the crack
    under the long-term load alone, and corrects the tabulated diameter for the concrete and the depth.
    """

    title = "Розрахунок залізобетонного елемента за тріщиностійкістю"
    task = (
        "Потрібно встановити, чи утворюються в елементі нормальні тріщини від експлуатаційного навантаження, і "
        "перевірити рівень напружень та розкриття тріщин."
    )

    moment: Value | None = quantity(
        "M_ser",
        "Згинальний момент від експлуатаційного навантаження",
        "кН·м",
        default=None,
        usual=(1, 5000),
        basis="characteristic",
    )
    tension: Value | None = quantity(
        "N_ser",
        "Сила розтягу від експлуатаційного навантаження",
        "кН",
        default=None,
        usual=(10, 5000),
        basis="characteristic",
    )
    long_term_share: Value = keys.long_term_share("Тривала частка навантаження", "1")
    section: Shape = group("Переріз", Shape)
    concrete: Concrete = concrete_class()
    rebar: Rebar = rebar_class()
    bars: Bars = named("Арматура біля розтягнутої грані", parse_bars)
    bar_axis: Value = quantity("a", "Відстань від розтягнутої грані до осі стержнів", "мм", usual=(15, 120))
    bar_spacing: Value | None = quantity("m", "Крок стержнів", "мм", usual=(30, 400), auto=True)
    exposure: Exposure = keys.exposure_class()
    crack_limit: Value | None = keys.crack_limit()
    crack_control: str = choice("Спосіб обмеження тріщин", _CONTROL, default="width")

    @property
    def limits(self) -> CrackLimits:
        return CrackLimits(self.exposure, self.crack_limit, self.crack_control == "tables")

    def verify(self) -> None:
        if self.exactly_one("moment", "tension") == "tension" and not self.section.is_rectangle:
            raise CalculationError("на осьовий розтяг перевіряють лише прямокутний переріз", "tension")
        verify_steel(self.section, self.bars, self.rebar, self.bar_axis)
        if self.bar_spacing and self.bar_spacing.to("мм") < self.bars.diameters[0]:
            raise CalculationError("крок стержнів менший за їх діаметр; перевірте одиниці виміру", "bar_spacing")
        keys.require_crack_limit(self.exposure, self.crack_limit)
        if self.limits.by_tables and self.limits.width.to("мм") not in TABULATED_WIDTHS:
            raise CalculationError("таблиці складено лише для ширини тріщин 0,2; 0,3 і 0,4 мм", "crack_limit")
        if self.limits.by_tables and cracking.is_plain(self.rebar):
            raise CalculationError("таблиці складено лише для стержнів періодичного профілю", "crack_control")

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "міцність елемента та конструктивні вимоги до армування",
            "тріщини від усадки, температури та інших вимушених деформацій",
        )
        note.section("Геометричні характеристики перерізу")
        outline = outline_of(note, self.section)
        member = given_member(note, outline, self.concrete, self.rebar, self.bars, self.bar_axis, self.bar_spacing)
        draw_member(note, member, is_symmetric=self.tension is not None)
        heading, share = "Утворення та розкриття тріщин", self.long_term_share
        if self.moment:
            note.unchecked("розкриття похилих тріщин")
            elastic = cracking.elastic_section(note, member)
            note.section(heading)
            M = Service(
                self.moment, cracking.lasting_part(note, "M_l", self.moment, share, "Момент від тривалого навантаження")
            )
            cracking.check_cracks_in_bending(note, member, elastic, M, self.limits)
        elif self.tension:
            note.section(heading)
            N = Service(
                self.tension, cracking.lasting_part(note, "N_l", self.tension, share, "Сила від тривалого навантаження")
            )
            cracking.check_cracks_in_tension(note, member, N, self.limits)
