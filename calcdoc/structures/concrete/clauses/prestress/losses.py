"""The initial stress in tendons and its losses, immediate and in time."""

from dataclasses import dataclass

from calcdoc.formula import Expr, Value, amount, exp, maximum, minimum, total
from calcdoc.note import Departure, Note
from calcdoc.sources import CONCRETE_LECTURES, EN_CONCRETE, Citation
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.concrete.catalogue.tendons import friction
from calcdoc.structures.concrete.clauses.outline import Gross, Reduced
from calcdoc.structures.concrete.keys.prestress import Prestress
from calcdoc.tables.datafile import read_table
from calcdoc.tables.interpolation import Curve, between

_MOULD_LOSS = amount("30 МПа").named("sigma_3", "втрати за браком даних про форму", CONCRETE_LECTURES.at("п. 2.4.1"))


def formula(number: str) -> Citation:
    return CONCRETE_LECTURES.at(f"формула ({number})")


_REDUCED_FORCE = Departure(
    "обтиск бетону визначають за зусиллям натягу, зменшеним на попередні втрати", formula("2.10")
)


@dataclass(frozen=True)
class Tensioning:
    """`young` is the concrete at transfer. A `stress` left open is the greatest allowed, until one is selected."""

    keys: Prestress
    concrete: Concrete
    young: Concrete
    stress: Value
    length: Value
    shrinkage: Value


@dataclass(frozen=True)
class Stressed:
    """A section with `count` tendons of area `A_p`. `e` and `z` are from its two centroids, and None if centred."""

    count: int
    A_p: Value
    alpha: Value
    gross: Gross
    whole: Reduced
    e: Value | None
    z: Value | None


@dataclass(frozen=True)
class Forces:
    """After the immediate losses, and after all."""

    transfer: Value
    final: Value


def initial_stress(note: Note, keys: Prestress) -> Value:
    """The given one, checked against its limits, or else the greatest allowed."""
    steel = keys.steel
    with note.units("Н", "мм"):
        most = note.step(
            "sigma_p,max",
            minimum(0.8 * steel.f_pk, 0.9 * steel.f_p01k),
            "Найбільше допустиме початкове напруження",
            unit="МПа",
            source=formula("2.1"),
        )
        if keys.stress is None:
            return most
        name = "рівень початкового напруження"
        note.check(
            "greatest_prestress",
            keys.stress <= most,
            f"Найбільший {name}",
            yes="арматурі не загрожує розрив",
            advice="зменшити початкове напруження",
            limit=True,
        )
        least = note.step(
            "sigma_p,min",
            0.3 * steel.f_p01k,
            "Найменше допустиме початкове напруження",
            unit="МПа",
            source=CONCRETE_LECTURES.at("п. 2.2"),
        )
        note.check(
            "least_prestress",
            keys.stress >= least,
            f"Найменший {name}",
            yes="рівень напруження достатній",
            advice="збільшити початкове напруження",
            limit=True,
        )
    return keys.stress


def shrinkage_strain(note: Note, keys: Prestress, concrete: Concrete) -> Value:
    """Drying shrinkage from the table, not reduced for the member's size, and the autogenous part."""
    if keys.shrinkage:
        return keys.shrinkage
    table, phrase = read_table("prestress/shrinkage"), "Усадка від висихання"
    classes = [name for name in table.units if name != "humidity"]

    def read(symbol: str, name: str) -> Value:
        return Curve(table.rows, "humidity", name).read(
            note, symbol, keys.humidity, f"{phrase} бетону {name}", key="prestress.humidity"
        )

    def strength(name: str) -> int:
        return int(name[1:].partition("/")[0])

    if concrete.name in classes:
        drying = read("eps_cd", concrete.name)
    else:
        index = sum(strength(name) < strength(concrete.name) for name in classes)
        low, high = (
            (amount(strength(name)), read(f"eps_cd,{strength(name)}", name)) for name in classes[index - 1 : index + 1]
        )
        grade = amount(strength(concrete.name)).named("C", "перше число в позначенні класу бетону")
        drying = note.step("eps_cd", between(grade, low, high), f"{phrase} за інтерполяцією", meaning=phrase)
    own = note.step(
        "eps_ca", 2.5e-6 * (concrete.f_ck.bare("МПа") - 10), "Внутрішня усадка", source=EN_CONCRETE.at("п. 3.1.4")
    )
    return note.step("eps_cs", drying + own, "Повна деформація усадки")


def prestress_losses(note: Note, plan: Tensioning, section: Stressed, relief: Expr | None) -> Forces:
    """`relief` is the tension that the long-term load causes in the concrete at the tendons."""
    if plan.keys.is_post_tensioned:
        note.unchecked("послаблення перерізу каналами, їх розміщення та захисний шар")
    with note.units("кН", "см"):
        P = note.step("P_0", plan.stress * section.A_p, "Початкове зусилля натягу")
    note.subsection("Миттєві втрати")
    relaxation = _relaxation(note, plan, section.A_p)
    with note.units("кН", "см"):
        first = [relaxation, *_technology(note, plan, section, P)]
        elastic, sigma_c = _elastic_shortening(note, plan, section, P, first)
        immediate = note.step("DeltaP_1", total([*first, elastic]), "Сума миттєвих втрат")
        _require_force(note, immediate, P, "immediate_losses")
        transfer = note.step("P_m0", P - immediate, "Зусилля обтиску після миттєвих втрат")

        note.subsection("Втрати, залежні від часу")
        delayed = _in_time(note, plan, section, relaxation, sigma_c, relief)
        _require_force(note, delayed, transfer, "delayed_losses")
        final = note.step("P", transfer - delayed, "Зусилля обтиску після всіх втрат")
        share = note.step("delta_P", (immediate + delayed) / P, "Частка втраченого зусилля натягу", unit="%")
    note.result(final, share)
    return Forces(transfer, final)


def _require_force(note: Note, loss: Value, force: Value, id: str) -> None:
    if loss >= force:
        note.require(
            id,
            loss < force,
            "Збереження попереднього напруження",
            no="втрати поглинають усе зусилля натягу",
            advice="збільшити початкове напруження або відстань між упорами",
        )


def _relaxation(note: Note, plan: Tensioning, A_p: Value) -> Value:
    sigma, steel = plan.stress, plan.keys.steel
    if not plan.keys.is_mechanical:
        loss, number = (0.03 * sigma, "2.4") if steel.kind == "bar" else (0.05 * sigma, "2.6")
    elif steel.kind == "bar":
        loss, number = 0.1 * sigma - amount("20 МПа"), "2.3"
    else:
        loss, number = (0.22 * sigma / steel.f_p01k - 0.1) * sigma, "2.5"
    with note.units("кН", "см"):
        loss = maximum(loss, 0) if loss < 0 else loss
        return note.step("DeltaP_r", loss * A_p, "Втрати від релаксації напружень в арматурі", source=formula(number))


def _technology(note: Note, plan: Tensioning, section: Stressed, P: Value) -> list[Value]:
    """Heat curing, the mould or friction, whichever the way of tensioning brings, and then the anchors."""
    keys, A_p, E_p, losses = plan.keys, section.A_p, plan.keys.steel.E_p, []
    if keys.tensioning == "stand":
        thermal = 0.5 * keys.thermal_expansion * E_p * keys.temperature_difference * A_p
        losses.append(note.step("DeltaP_theta", thermal, "Втрати від перепаду температур", source=formula("2.7")))
        note.text("Упори стенда вважаємо нерухомими, тому втрат від деформації форми немає.")
    elif keys.is_post_tensioned:
        mu = friction(keys.steel, keys.duct)
        assert mu is not None
        x = keys.distance or note.step("x_p", plan.length / 2, "Відстань від домкрата до середини елемента")
        turn = keys.angle + keys.wobble * x if keys.duct == "internal" else keys.angle
        losses.append(note.step("DeltaP_mu", P * (1 - exp(-mu * turn)), "Втрати від тертя", source=formula("2.13")))
    else:
        note.text("Форма нагрівається разом з арматурою, тому втрат від перепаду температур немає.")
        phrase = "Втрати від деформації форми"
        if not keys.is_mechanical:
            note.text(
                "За електротермічного натягування деформацію форми не враховують.", CONCRETE_LECTURES.at("п. 2.4.1")
            )
        elif keys.mould_shortening:
            n = _groups(keys, section)
            mould = (n - 1) * keys.mould_shortening / (2 * n * plan.length) * E_p * A_p
            losses.append(note.step("DeltaP_f", mould, phrase, source=formula("2.8")))
        else:
            losses.append(note.step("DeltaP_f", _MOULD_LOSS * A_p, phrase))
    anchors = keys.slip / plan.length * E_p * A_p
    return [*losses, note.step("DeltaP_sl", anchors, "Втрати від деформації анкерів", source=formula("2.12"))]


def _groups(keys: Prestress, section: Stressed) -> Value:
    return keys.groups or amount(section.count).named("n_g", "кількість арматурних елементів, які натягують по черзі")


def _elastic_shortening(
    note: Note, plan: Tensioning, section: Stressed, P: Value, first: list[Value]
) -> tuple[Value, Value]:
    whole, e, n = section.whole, section.e, _groups(plan.keys, section)
    if note.by_code(_REDUCED_FORCE):
        P = note.step("P_01", P - total(first), "Зусилля натягу перед обтиском бетону", source=_REDUCED_FORCE.source)
    else:
        note.text("Обтиск бетону визначаємо за початковим зусиллям натягу, що дещо збільшує втрати.")
    stress = P / whole.A + P * e**2 / whole.inertia if e else P / whole.A
    sigma = note.step(
        "Deltasigma_c", stress, "Напруження обтиску бетону на рівні арматури", unit="МПа", source=formula("2.11")
    )
    j = note.step("j", (n - 1) / (2 * n), "Коефіцієнт черговості натягування")
    loss = plan.keys.steel.E_p * section.A_p * j * sigma / plan.young.E_cm
    return note.step("DeltaP_el", loss, "Втрати від пружної деформації бетону", source=formula("2.9")), sigma


def _in_time(
    note: Note, plan: Tensioning, section: Stressed, relaxed: Value, sigma: Value, relief: Expr | None
) -> Value:
    keys, A_p, alpha, gross, phi = plan.keys, section.A_p, section.alpha, section.gross, plan.keys.creep
    if relief is not None:
        sigma = note.step(
            "sigma_c,QP",
            sigma - relief,
            "Напруження в бетоні на рівні арматури за тривалого навантаження",
            unit="МПа",
            signed=True,
        )
    relaxation = keys.relaxation or note.step(
        "Deltasigma_pr",
        relaxed / A_p,
        "Тривала релаксація, яку приймаємо такою самою, як короткочасну",
        unit="МПа",
        meaning="тривала релаксація напружень",
    )
    free: Expr = plan.shrinkage * keys.steel.E_p + 0.8 * relaxation
    if sigma > 0:
        free += alpha * phi * sigma
        if sigma > 0.45 * plan.concrete.f_ck:
            note.unchecked("вплив нелінійної повзучості бетону")
    else:
        note.text("Бетон на рівні арматури не стиснутий, тому втрат від повзучості немає.")
    free = note.step(
        "Deltasigma_0", free, "Зменшення напруження від вільної усадки, повзучості та релаксації", unit="МПа"
    )
    stiffness = alpha * A_p / gross.A
    if section.z:
        stiffness *= 1 + gross.A / gross.inertia * section.z**2
    restraint = note.step("k_r", 1 + stiffness * (1 + 0.8 * phi), "Коефіцієнт стримування деформацій бетону арматурою")
    return note.step(
        "DeltaP_2", A_p * free / restraint, "Втрати від усадки, повзучості та релаксації", source=formula("2.14")
    )


def check_transfer(note: Note, plan: Tensioning, P: Value, section: Gross | Reduced, h: Value, e: Expr | None) -> None:
    """The faces just after transfer, with no help from the self-weight."""
    young = plan.young
    with note.units("кН", "см"):
        stress = P / section.A + P * e * section.y / section.inertia if e else P / section.A
        sigma = note.step("sigma_c,t", stress, "Найбільше напруження стиску в бетоні під час обтиску", unit="МПа")
        most = note.step(
            "sigma_c,t,lim",
            0.6 * young.f_ck,
            "Граничне напруження обтиску",
            unit="МПа",
            source=EN_CONCRETE.at("п. 5.10.2.2"),
        )
        note.check(
            "transfer",
            sigma <= most,
            "Напруження в бетоні під час обтиску",
            yes="бетон витримує обтиск",
            advice="збільшити передавальну міцність бетону чи переріз або зменшити початкове напруження",
            source=CONCRETE_LECTURES.at("п. 2.2"),
        )
        if e and (opposite := P * e * (h - section.y) / section.inertia - P / section.A) > 0:
            tension = note.step(
                "sigma_ct,t", opposite, "Напруження розтягу на протилежній грані", unit="МПа", signed=True
            )
            no = "біля цієї грані під час обтиску можливі тріщини, і там потрібна арматура"
            if not note.decide(tension <= young.f_ctm, "тріщини від обтиску не утворюються", no):
                note.unchecked("арматуру верхньої зони, яка стримує тріщини від обтиску")
