"""Cracks and service stresses in reinforced members without prestress."""

from dataclasses import dataclass

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value, amount, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.exposure import Exposure
from calcdoc.structures.concrete.catalogue.rebar import Rebar
from calcdoc.structures.concrete.clauses.bars import BarLayout, arrange
from calcdoc.structures.concrete.clauses.crack_width import (
    CrackedFace,
    check_by_tables,
    check_crack_width,
    check_least_steel,
    crack_width,
)
from calcdoc.structures.concrete.clauses.outline import (
    Gross,
    Outline,
    Reduced,
    Steel,
    cracked_section,
    gross_section,
    reduced_section,
)
from calcdoc.structures.concrete.drawings.cross_section import Dot
from calcdoc.structures.concrete.drawings.outlines import row_of
from calcdoc.structures.concrete.keys.materials import Bars

_STRESSES = CONCRETE_LECTURES.at("п. 1.1.2")
_PLAIN_BARS = "А240С"

ELASTIC_CRACKING = Departure(
    "тріщини утворюються, щойно розтяг у пружному перерізі досягає міцності бетону", EN_CONCRETE.at("п. 7.1")
)
_SERVICE_STRESS = Departure(
    "напруження в арматурі обмежують до 80 % межі текучості, а ширину тріщин визначають від тривалого навантаження",
    EN_CONCRETE.at("пп. 7.2, 7.3.1"),
)


@dataclass(frozen=True)
class Member:
    """A section with its tension steel. `spacing` is between the bars' axes; without it they are spread evenly.

    `rows` is the layout that the caller has designed; without it the bars lie in one row if they fit.
    """

    outline: Outline
    concrete: Concrete
    rebar: Rebar
    bars: Bars
    A_s: Value
    a: Value
    d: Value
    spacing: Value | None = None
    rows: BarLayout | None = None

    def layout(self) -> BarLayout:
        return (self.rows or arrange(self.bars, self.outline.tension_width)).at_axis(self.a)

    def dots(self) -> list[Dot]:
        layout = self.layout()
        reach = max(self.outline.tension_width.to("мм") / 2 - layout.side_cover - layout.rows[0][0] / 2, 0)
        if self.spacing:
            reach = min(reach, self.spacing.to("мм") * (len(layout.rows[0]) - 1) / 2)
        return [dot for row, level in zip(layout.rows, layout.levels, strict=True) for dot in row_of(row, reach, level)]


@dataclass(frozen=True)
class Service:
    """A moment or a force under the whole service load and under its long-term part, which may be all of it or none."""

    full: Value
    lasting: Value | None


@dataclass(frozen=True)
class Elastic:
    """A section under short-term load, whole and cracked."""

    alpha: Value
    gross: Gross
    whole: Reduced
    x: Value
    I_cr: Value


@dataclass(frozen=True)
class CrackLimits:
    exposure: Exposure
    given: Value | None = None
    by_tables: bool = False

    @property
    def width(self) -> Value:
        limit = self.given or self.exposure.reinforced
        assert limit is not None
        return limit

    @property
    def prestressed_width(self) -> Value | None:
        """None where a prestressed member may not crack."""
        return self.given or self.exposure.prestressed


def is_plain(rebar: Rebar) -> bool:
    return rebar.name == _PLAIN_BARS


def lasting_part(note: Note, name: str, whole: Value, share: Value, phrase: str) -> Value | None:
    if share.number in (0, 1):
        return whole if share.number else None
    return note.step(name, share * whole, phrase, unit=whole.unit.name)


def modular_ratio(note: Note, concrete: Concrete, rebar: Rebar) -> Value:
    with note.units("кН", "см"):
        return note.step("alpha_e", rebar.E_s / concrete.E_cm, "Коефіцієнт приведення арматури до бетону")


def elastic_section(note: Note, member: Member) -> Elastic:
    alpha = modular_ratio(note, member.concrete, member.rebar)
    gross = gross_section(note, member.outline)
    whole = reduced_section(note, gross, [Steel(alpha, member.A_s, member.a)])
    return Elastic(alpha, gross, whole, *cracked_section(note, member.outline, [Steel(alpha, member.A_s, member.d)]))


def cracking_moment(note: Note, outline: Outline, concrete: Concrete, W: Value, M_dec: Value | None = None) -> Value:
    """The manual allows for plastic strain in the tension zone. `M_dec` is the moment that undoes a prestress."""
    source = ELASTIC_CRACKING.source
    if not note.by_code(ELASTIC_CRACKING):
        W = _plastic_modulus(note, outline, W)
        source = CONCRETE_LECTURES.at(f"формула ({'1.7' if M_dec else '1.6'})")
    moment = concrete.f_ctm * W + M_dec if M_dec else concrete.f_ctm * W
    return note.step("M_w,ult", moment, "Момент утворення тріщин", unit="кН·м", source=source)


def _plastic_modulus(note: Note, outline: Outline, W: Value) -> Value:
    is_flanged, source = outline.top or outline.bottom, CONCRETE_LECTURES.at("формула (1.6)")
    gamma = amount("1,5" if is_flanged else "1,75").named(
        "gamma", f"коефіцієнт для {'перерізу з полицями' if is_flanged else 'прямокутного перерізу'}", source
    )
    return note.step("W_ult", gamma * W, "Пружно-пластичний момент опору")


def cracks_form(note: Note, force: Value, limit: Value, *, are_allowed: bool = True) -> bool:
    """Where none forms, or none may, this is recorded as the check of cracks."""
    source, none = CONCRETE_LECTURES.at("формула (1.1)"), "нормальні тріщини не утворюються"
    note.result(limit)
    if force <= limit or not are_allowed:
        return not note.check(
            "crack_formation",
            force <= limit,
            "Утворення тріщин",
            yes=none,
            no="утворюються тріщини, яких за цих умов експлуатації не допускають",
            advice="збільшити обтиск або розміри перерізу",
            source=source,
            limit=True,
        )
    return not note.decide(force <= limit, none, "тріщини утворюються, і треба перевірити їх розкриття", source=source)


def check_cracks_in_bending(note: Note, member: Member, elastic: Elastic, M: Service, limits: CrackLimits) -> None:
    outline, whole, x = member.outline, elastic.whole, elastic.x
    with note.units("кН", "см"):
        if not cracks_form(note, M.full, cracking_moment(note, outline, member.concrete, whole.W)):
            check_concrete_stress(note, M, (outline.h - whole.y), whole.inertia, member.concrete, limits.exposure)
        else:
            check_concrete_stress(note, M, x, elastic.I_cr, member.concrete, limits.exposure)
            sigma = _steel_stress(note, member, M, elastic.alpha * M.full * (member.d - x) / elastic.I_cr)
            _limit_cracks(note, member, _face(note, member, x, sigma, elastic.alpha), M, limits, whole.y)
        check_least_steel(note, member.outline, member.concrete, member.rebar, member.A_s, whole.y)


def check_cracks_in_tension(note: Note, member: Member, N: Service, limits: CrackLimits) -> None:
    """`member` holds the bars of one face, and the opposite face has as many."""
    concrete, alpha = member.concrete, modular_ratio(note, member.concrete, member.rebar)
    with note.units("кН", "см"):
        A_c = note.step("A_c", member.outline.area(), "Площа бетонного перерізу")
        A_tot = note.step("A_s,tot", 2 * member.A_s, "Площа всієї арматури")
        phrase = "Зусилля утворення тріщин"
        if note.by_code(ELASTIC_CRACKING):
            N_crc = note.step("N_w,ult", concrete.f_ctm * (A_c + alpha * A_tot), phrase, source=ELASTIC_CRACKING.source)
        else:
            strain = note.step(
                "eps_ctu",
                2 * concrete.f_ctm / concrete.E_cm,
                "Гранична деформація розтягу бетону",
                source=CONCRETE_LECTURES.at("формула (1.3)"),
            )
            before = note.step(
                "sigma_s,crc", strain * member.rebar.E_s, "Напруження в арматурі перед утворенням тріщини", unit="МПа"
            )
            source = CONCRETE_LECTURES.at("формули (1.2), (1.4)")
            N_crc = note.step("N_w,ult", concrete.f_ctm * A_c + before * A_tot, phrase, source=source)
        if cracks_form(note, N.full, N_crc):
            sigma = _steel_stress(note, member, N, N.full / A_tot)
            _limit_cracks(note, member, _face(note, member, None, sigma, alpha), N, limits, None)
        check_least_steel(note, member.outline, concrete, member.rebar, member.A_s, None)


def check_concrete_stress(
    note: Note, M: Service, depth: Expr, inertia: Value, concrete: Concrete, exposure: Exposure
) -> None:
    sigma = note.step("sigma_c", M.full * depth / inertia, "Найбільше напруження стиску в бетоні", unit="МПа")
    limit_compression(note, sigma, concrete, exposure)
    if M.lasting:
        if M.lasting is not M.full:
            sigma = note.step(
                "sigma_c,l", sigma * M.lasting / M.full, "Напруження стиску від тривалого навантаження", unit="МПа"
            )
        linear = note.step(
            "sigma_c,lin", 0.45 * concrete.f_ck, "Межа лінійної повзучості", unit="МПа", source=_STRESSES
        )
        if not note.decide(sigma <= linear, "повзучість бетону можна вважати лінійною", "повзучість бетону нелінійна"):
            note.unchecked("вплив нелінійної повзучості бетону")


def limit_compression(note: Note, sigma: Value, concrete: Concrete, exposure: Exposure) -> None:
    if not exposure.limits_stress:
        note.text(f"Для класу умов експлуатації {exposure} це напруження не обмежують.", _STRESSES)
        return
    most = note.step("sigma_c,lim", 0.6 * concrete.f_ck, "Граничне напруження стиску", unit="МПа", source=_STRESSES)
    note.check(
        "concrete_stress",
        sigma <= most,
        "Напруження стиску в бетоні",
        yes="поздовжні тріщини не виникають",
        advice="збільшити висоту перерізу або клас бетону",
    )


def _steel_stress(note: Note, member: Member, S: Service, stress: Expr) -> Value:
    """Limits the stress under the whole load, and returns the stress that opens the cracks."""
    rebar, name, advice = member.rebar, "Рівень напружень в арматурі", "збільшити площу розтягнутої арматури"
    sigma = note.step("sigma_s", stress, "Напруження в арматурі в перерізі з тріщиною", unit="МПа")
    if not note.by_code(_SERVICE_STRESS):
        strain = note.step("eps_s,cr", sigma / rebar.E_s, "Деформація арматури в перерізі з тріщиною")
        yes = "деформація арматури допустима"
        if rebar.f_yk / rebar.E_s < 0.0015:
            note.check("steel_stress", sigma <= rebar.f_yk, name, yes="арматура працює пружно", advice=advice)
        else:
            note.check("steel_stress", strain <= 0.0015, name, yes=yes, advice=advice, source=_STRESSES)
        return sigma
    most = note.step(
        "sigma_s,lim", 0.8 * rebar.f_yk, "Граничне напруження в арматурі", unit="МПа", source=EN_CONCRETE.at("п. 7.2")
    )
    note.check("steel_stress", sigma <= most, name, yes="напруження в арматурі допустиме", advice=advice)
    if S.lasting is None or S.lasting is S.full:
        return sigma
    phrase = "Напруження в арматурі від тривалого навантаження, за яким визначаємо розкриття тріщин"
    meaning = "напруження в арматурі від тривалого навантаження"
    return note.step(
        "sigma_s,l", sigma * S.lasting / S.full, phrase, unit="МПа", meaning=meaning, source=EN_CONCRETE.at("п. 7.3.1")
    )


def _face(note: Note, member: Member, x: Value | None, sigma: Value, alpha: Value) -> CrackedFace:
    layout, groups, width = member.layout(), member.bars.groups, member.outline.tension_width
    row = layout.rows[0]
    thickest = amount(row[0], "мм").named("d_s" if len(groups) == 1 else "d_s,max", "діаметр стержня")
    with note.units("Н", "мм"):
        diameter = thickest
        if len(groups) > 1:
            sizes = [(amount(count), amount(size, "мм")) for count, size in groups]
            mean = total(n * size**2 for n, size in sizes) / total(n * size for n, size in sizes)
            diameter = note.step("d_eq", mean, "Еквівалентний діаметр стержнів", source=EN_CONCRETE.at("п. 7.3.4"))
        level = (
            member.a
            if len(layout.rows) == 1
            else _size(layout.levels[0], "a_1", "відстань до осі крайнього ряду стержнів")
        )
        if level <= thickest / 2:
            raise CalculationError("стержні виходять за межі перерізу; збільшіть відстань до їх осі", "bar_axis")
        cover = note.step("c_t", level - thickest / 2, "Захисний шар біля розтягнутої грані")
        spacing = member.spacing or even_spacing(note, width, len(row), layout.side_cover + row[0] / 2)
    rebar = member.rebar
    return CrackedFace(
        member.outline, x, member.a, member.A_s, sigma, rebar.E_s, alpha, diameter, cover, spacing, not is_plain(rebar)
    )


def _size(millimetres: float, name: str, meaning: str) -> Value:
    return amount(millimetres, "мм").named(name, meaning)


def even_spacing(note: Note, width: Value, count: int, edge: float) -> Value:
    """Of `count` bars in a row, the outer ones `edge` millimetres from the sides. A lone bar serves the whole width."""
    phrase = "Крок стержнів у крайньому ряду"
    if count == 1 or width.to("мм") <= 2 * edge:
        return note.step("m", width / count, phrase)
    side = _size(edge, "a_b", "прийнята відстань від бічної грані до осі стержня")
    return note.step("m", (width - 2 * side) / (amount(count).named("n_r", "кількість стержнів у ряду") - 1), phrase)


def _limit_cracks(
    note: Note, member: Member, face: CrackedFace, S: Service, limits: CrackLimits, y_0: Value | None
) -> None:
    if limits.by_tables:
        check_by_tables(note, face, member.concrete, limits.width, y_0)
    else:
        w_k = crack_width(note, face, member.concrete, is_long_term=S.lasting is not None)
        check_crack_width(note, w_k, limits.width)
