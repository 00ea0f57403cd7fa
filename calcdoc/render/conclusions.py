"""The table of checks and the conclusion, generated from what was recorded and from nothing else."""

import re
from dataclasses import replace

from calcdoc.formula.tree import Quantity
from calcdoc.note.blocks import Check
from calcdoc.note.failures import format_utilisation, quoted, worst_first
from calcdoc.note.markup import literal, lower_first
from calcdoc.note.record import Part, Record, Verdict
from calcdoc.render import document as doc
from calcdoc.render.equations import ORDER_SIGNS
from calcdoc.render.prose import as_text, parse_inline
from calcdoc.render.writer import Writer

VERDICTS = {"pass": "умови виконуються", "fail": "умови не виконуються", "none": "перевірок немає"}
CHECK_COLUMNS = ("Перевірка", "Порівняння", "Використання", "Умова")


def verdict_words(verdict: Verdict, code_verdict: Verdict) -> str:
    if verdict == code_verdict:
        return VERDICTS[verdict]
    return f"{by_manual(VERDICTS[verdict])}, а за нормами {VERDICTS[code_verdict]}"


def by_manual(words: str) -> str:
    return f"за навчальною методикою {re.sub('^усі ', 'всі ', words)}"


def shown_checks(part: Part) -> list[Check]:
    """The element's own, then those that only the code fails."""
    by_code = (replace(check, name=f"{check.name} (за нормами)") for check in part.failed_by_code_alone)
    return [*part.checks, *by_code]


def _comparison(check: Check) -> str:
    condition = check.condition
    return f"{Quantity(condition.left.printed.number)} {ORDER_SIGNS[condition.order]} {condition.right.printed}"


def check_cells(check: Check) -> tuple[str, str, str, str]:
    condition = check.condition
    is_rated = condition.utilisation is not None and not check.is_limit
    utilisation = format_utilisation(condition.utilisation) if condition.utilisation is not None and is_rated else "–"
    verdict = "у межах допуску" if check.tolerance else "виконується" if check.holds else "**не\u00a0виконується**"
    return check.name, _comparison(check), utilisation, verdict


def write_checks(writer: Writer, part: Part) -> None:
    rows = [doc.TableRow(tuple(map(parse_inline, check_cells(check)))) for check in shown_checks(part)]
    lead = "Зводимо всі перевірки; використання – це відношення розрахункової величини до її граничного значення"
    writer.table("Результати перевірок", lead, CHECK_COLUMNS, rows)


def _quoted(check: Check) -> str:
    return f"«{lower_first(check.name)}»"


def with_figure(check: Check) -> str:
    """A limit has no utilisation, so it shows its two sides."""
    is_rated = check.condition.utilisation and not check.is_limit
    return quoted(check) if is_rated else f"{_quoted(check)} ({_comparison(check)})"


def _advice(check: Check) -> str:
    return f": потрібно {check.advice}" if check.advice else ""


def _failure(check: Check) -> str:
    return quoted(check) + _advice(check)


def _code_failure(check: Check) -> str:
    return with_figure(check) + _advice(check)


def _code_remark(part: Part) -> str:
    """How the code's verdict differs where no failed check of its own tells that."""
    if part.code is None or part.code_verdict == part.verdict:
        return ""
    if part.code.obstacle:
        return f"за нормами прийняте рішення перевірити не вдається: {literal(part.code.obstacle)}"
    return "" if part.failed_by_code_alone else f"за нормами {VERDICTS[part.code_verdict]}"


def failure_lines(record: Record) -> list[str]:
    """What fails, and where the code's verdict differs, in plain text for the console."""
    lines = []
    for part in record.parts:
        failures = [f"не виконується умова {_failure(check)}" for check in part.failed]
        if not part.is_complete:
            failures.append("розрахунок не завершено")
        failures += [f"за нормами не виконується умова {_code_failure(check)}" for check in part.failed_by_code_alone]
        failures += filter(None, [_code_remark(part)])
        lines += [f"{part.name}: " * bool(part.name) + as_text(failure) for failure in failures]
    return lines


def _not_met(checks: list[Check]) -> str:
    return "не виконується умова" if len(checks) == 1 else "не виконуються умови"


def _verdict(part: Part) -> str:
    words = _own_verdict(part)
    return words if part.verdict == part.code_verdict else by_manual(words)


def _both_verdicts(part: Part) -> str:
    words = [_verdict(part), _code_remark(part)]
    if failed := worst_first(part.failed_by_code_alone):
        words.append(f"**за нормами {_not_met(failed)}** {', '.join(map(with_figure, failed))}")
    return "; ".join(filter(None, words))


def _own_verdict(part: Part) -> str:
    if part.failed:
        return f"{_not_met(part.failed)} {', '.join(map(_quoted, part.failed))}"
    if not part.is_complete:
        return "розрахунок не виконано"
    if not part.checks:
        return "обчислення виконано, перевірок розрахунок не містить"
    words = "усі перевірені умови виконуються" if len(part.checks) > 1 else "перевірена умова виконується"
    if any(check.tolerance for check in part.checks):
        words += " з урахуванням допущеного перевантаження"
    if (governing := part.governing) and governing.condition.utilisation is not None:
        figure = format_utilisation(governing.condition.utilisation)
        greatest = f", найбільше використання – {figure} (за умовою {_quoted(governing)})"
        words += greatest if len(part.checks) > 1 else f" (використання {figure})"
    return words


def has_conclusion(part: Part) -> bool:
    return bool(shown_checks(part) or _code_remark(part) or part.results or part.adopted or part.unchecked)


def write_conclusion(writer: Writer, part: Part) -> None:
    results = [f"{lower_first(value.meaning)}{place} {value:=}" for value, place in part.results.items()]
    writer.listing("Основні результати:", results)
    adopted = [f"{lower_first(entry.label)} – {literal(entry.text)}" for entry in part.adopted]
    writer.listing("Розглянуте рішення:" if part.failed else "Прийняте рішення:", adopted)
    if part.failed:
        writer.listing(f"**{_capitalised(_not_met(part.failed))}**", [_failure(check) for check in part.failed])
        if not part.is_complete:
            writer.paragraph("Далі методика незастосовна, тому розрахунок припинено, а решту перевірок не виконано.")
    elif part.checks:
        writer.paragraph(f"{_capitalised(_verdict(part))}.")
    _write_code_verdict(writer, part)
    writer.listing("У цьому розрахунку не перевірено", part.unchecked)


def code_anchor(part: Part) -> str:
    return f"code-verdict-{part.name}".removesuffix("-")


def _write_code_verdict(writer: Writer, part: Part) -> None:
    if part.code and (failed := part.failed_by_code_alone):
        writer.listing(f"**За нормами {_not_met(failed)}**", list(map(_code_failure, failed)), code_anchor(part))
        reasons = [it.rule + writer.cite(it.source) for it in part.code.departures_behind(failed[-1])]
        writer.listing("На відміну від навчальної методики, за нормами", reasons)
    if remark := _code_remark(part):
        writer.paragraph(f"{_capitalised(remark)}.")


def _capitalised(words: str) -> str:
    return words[0].upper() + words[1:]


def write_project_conclusion(writer: Writer, record: Record) -> None:
    lines = [
        f"розділ\u00a0{number} «{part.title}»: {_both_verdicts(part)}" for number, part in enumerate(record.parts, 1)
    ]
    writer.listing("Результати розрахунку:", lines)
    if record.verdict == "fail":
        writer.paragraph(
            "**Конструкція задовольняє не всі вимоги.** Потрібні зміни названо наприкінці відповідних розділів."
        )
    elif record.code_verdict == "fail":
        writer.paragraph(
            "За навчальною методикою конструкція задовольняє всі перевірені вимоги, **а за нормами – не всі.** "
            "Потрібні зміни названо наприкінці відповідних розділів."
        )
    elif record.verdict == "pass":
        writer.paragraph(
            "Конструкція задовольняє всі перевірені вимоги. Те, чого не перевіряли, названо наприкінці розділів."
        )
