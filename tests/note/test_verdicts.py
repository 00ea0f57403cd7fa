"""The policy of the two methods, on a toy member whose load the code takes half as large again."""

import pytest

from calcdoc import CalculationError, amount, maximum, minimum
from calcdoc.note import Departure
from calcdoc.note.record import Settings
from calcdoc.render.conclusions import failure_lines
from tests.support.notes import recorded

HEAVIER = Departure("навантаження в півтора раза більше")
NO_HELP = Departure("опір настилу не враховують")


def named(name, number):
    return amount(number).named(name, name)


def load(note, N):
    return note.step("N", named("P", N) * (1.5 if note.by_code(HEAVIER) else 1), "Сила")


def strength(N):
    def verify(note, size):
        note.adopt("size", "Розмір", size)
        note.check("strength", N <= named("b", size), "Міцність", advice="збільшити розмір")
        return size

    return verify


def member(N, sizes=(10, 20, 30, 40), method="manual", **options):
    return recorded(lambda note: note.select(sizes, strength(load(note, N)), **options), Settings(method=method))


def test_a_selection_passes_the_code_although_the_methods_part_before_it():
    result = member(18)
    assert (result.adopted("size"), result.verdict, result.code_verdict) == ("30", "pass", "pass")
    assert result.code_check("strength")["utilisation"] == 27 / 30
    assert (
        "варіант, 20, але за нормами для нього не виконується умова «міцність» (використання 1,35)" in result.markdown
    )
    assert "за нормами навантаження в півтора раза більше" in result.markdown and failure_lines(result.record) == []


def test_the_code_costs_nothing_where_the_lightest_suits_both():
    result = member(12)
    assert result.adopted("size") == "20" and "нормами" not in result.markdown


@pytest.mark.parametrize("sizes", [[20], [10, 20, 25]], ids=["given", "none passes both"])
def test_a_design_that_only_the_manual_passes_says_so(sizes):
    result = member(18, sizes)
    assert (result.adopted("size"), result.verdict, result.code_verdict) == ("20", "pass", "fail")
    assert (result.data["code_verdict"], result.data["elements"][0]["code_verdict"]) == ("fail", "fail")
    for words in (
        "| Міцність (за нормами) | 27 > 20 | 1,35 |",
        "За навчальною методикою перевірена умова виконується",
        "**За нормами не виконується умова** «міцність» (використання 1,35): потрібно збільшити розмір.",
        "за нормами навантаження в півтора раза більше.",
    ):
        assert words in result.markdown.replace("\\>", ">").replace("&gt;", ">")
    assert failure_lines(result.record) == [
        "за нормами не виконується умова «міцність» (використання 1,35): потрібно збільшити розмір"
    ]


def test_by_the_code_the_two_verdicts_are_one():
    assert [(r.verdict, r.code_verdict) for r in (member(18, method="code"), member(18, [20], "code"))] == [
        ("pass", "pass"),
        ("fail", "fail"),
    ]


def test_a_manual_that_is_the_stricter_binds_too_and_the_code_says_that_it_passes():
    def calculation(sizes):
        def run(note):
            note.select(sizes, strength(named("N", 15 if note.by_code(HEAVIER) else 25)))

        return recorded(run)

    assert calculation([20, 30]).adopted("size") == "30"
    given = calculation([20])
    assert (given.verdict, given.code_verdict) == ("fail", "pass") and "За нормами умови виконуються" in given.markdown


def test_a_departure_that_only_eases_is_no_reason_for_a_failure():
    def calculation(note):
        relief = 0.9 if note.by_code(Departure("опір підвищують", eases=True)) else 1
        strength(load(note, 18) * relief)(note, 20)

    result = recorded(calculation)
    assert result.code_check("strength")["utilisation"] == pytest.approx(27 * 0.9 / 20)
    assert "півтора" in result.markdown and "підвищують" not in result.markdown


def test_a_failure_by_both_methods_is_told_once():
    result = member(50)
    assert (result.adopted("size"), result.verdict, result.code_verdict) == ("40", "fail", "fail")
    assert "нормами" not in result.markdown


def test_an_outer_choice_grows_when_no_inner_one_passes_the_code():
    def calculation(note):
        N = load(note, 50)

        def section(note, depth):
            note.adopt("depth", "Висота", depth)
            note.select([10, 20, 30], strength(note.step("n", N / named("h", depth), "Сила на одиницю висоти")))

        note.select([1, 2, 3, 4], section)

    # The manual would take 2 × 30. The code needs 75: 2 × 30 is short, and 3 × 30 is the first that is not.
    result = recorded(calculation)
    assert (result.adopted("depth"), result.adopted("size"), result.code_verdict) == ("3", "30", "pass")


def test_a_later_choice_is_checked_with_the_earlier_one_as_adopted():
    def calculation(note):
        first = note.select([10, 20, 30], strength(load(note, 18)))
        with note.scope("link"):
            note.select([5, 12, 16, 20], strength(named("V", first) * (0.6 if note.by_code(NO_HELP) else 0.4)))

    result = recorded(calculation)
    assert (result.adopted("size"), result.adopted("link.size"), result.code_verdict) == ("30", "20", "pass")


def test_a_departure_inside_a_selection_is_explained_once():
    def calculation(note):
        for place in ("a", "b"):
            with note.scope(place):
                note.select(
                    [10, 20], lambda note, size: strength(named("V", 15 if note.by_code(NO_HELP) else 9))(note, size)
                )

    assert recorded(calculation).markdown.count("за нормами опір настилу не враховують") == 1


@pytest.mark.parametrize(("stiffness", "adopted"), [(25, "30"), (35, "40"), (99, "20")])
def test_later_checks_bind_while_any_candidate_passes_them(stiffness, adopted):
    def deflection(note, size):
        note.check("deflection", named("f", stiffness) <= size, "Жорсткість")

    result = member(8, later=deflection)
    assert result.adopted("size") == adopted and [check["id"] for check in result.data["checks"]] == ["strength"]
    assert ("яку перевірено далі" in result.markdown) == (stiffness < 99)


def test_a_selection_inside_later_checks_is_reviewed_too():
    def calculation(note):
        N = load(note, 50)

        def reinforce(note, depth):
            note.select([10, 20, 30], strength(note.step("n", N / depth, "Сила на одиницю висоти")))

        reinforce(note, note.select([1, 2, 3], lambda note, h: note.accept("h", amount(h), "Висота"), later=reinforce))

    result = recorded(calculation)
    assert (result.value("h"), result.adopted("size"), result.code_verdict) == (3, "30", "pass")


def test_a_quiet_selection_names_no_loser():
    assert "варіант" not in member(18, quiet=True).markdown


@pytest.mark.parametrize(("direction", "N", "adopted"), [("up", 18, 30), ("up", 11, 20), ("down", 18, 10)])
def test_a_rounded_size_meets_the_need_of_both(direction, N, adopted):
    def calculation(note):
        force = load(note, N)
        need = force if direction == "up" else 400 / force
        size = note.round("l", need, "10", "Довжина", direction)
        note.check("length", size >= need if direction == "up" else size <= need, "Довжина")

    result = recorded(calculation)
    assert (result.value("l"), result.verdict, result.code_verdict) == (adopted, "pass", "pass")
    assert ("за нормами потрібно" in result.markdown) == (N == 18)


def test_a_rounded_size_that_falls_short_by_the_code_is_no_pass():
    def calculation(note):
        strength(named("N", 1))(note, 10)
        note.round("l", named("l_req", 27 if note.by_code(HEAVIER._replace(eases=True)) else 18), "10", "Довжина")

    result = recorded(calculation)
    assert (result.value("l"), result.code_verdict) == (20, "fail") and "довжина – 30" in result.markdown


def test_a_figure_that_is_not_built_is_each_method_s_own():
    result = recorded(lambda note: note.round("R", load(note, 18), "10", "Опір", built=False))
    assert result.value("R") == 20 and result.record.parts[0].code.steps["R"].value.number == 30


def outside_a_table(note):
    raise CalculationError("поза таблицею")


@pytest.mark.parametrize(
    ("by_code", "reason"),
    [
        (outside_a_table, "поза таблицею"),
        (lambda note: note.select([1, 2], lambda note, ribs: None), "немає в прийнятому рішенні"),
        (lambda note: note.round("l", amount(5), "10", "Довжина"), "немає в прийнятому рішенні"),
    ],
)
def test_what_the_code_cannot_check_has_not_passed_it(by_code, reason):
    def calculation(note):
        strength(named("N", 1))(note, 10)
        if note.by_code(HEAVIER):
            by_code(note)

    result = recorded(calculation)
    assert (result.verdict, result.code_verdict) == ("pass", "fail")
    assert reason in result.markdown and reason in failure_lines(result.record)[0]


def test_a_size_that_the_code_would_choose_anew_is_no_pass():
    def calculation(note):
        N = load(note, 18)
        strength(N)(note, int(N.number))

    result = recorded(calculation)
    assert result.code_verdict == "fail" and "потрібне інше рішення: розмір – 27" in result.markdown


def test_trials_that_differ_only_in_a_unit_or_a_function_do_not_share_a_working():
    def calculation(note):
        def verify(note, option):
            function, typed = option
            note.adopt("size", "Розмір", f"{function.__name__} {typed}")
            size = note.step("b", function(named("a", typed), amount("3 см")), "Розмір")
            note.check("size", size >= amount("40 мм"), "Розмір")

        note.select([(maximum, "5 мм"), (minimum, "5 см"), (maximum, "5 см"), (maximum, "9 см")], verify)

    assert recorded(calculation).adopted("size") == "maximum 5 см"
