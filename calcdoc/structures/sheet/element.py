"""The user's own formulas, for whatever has no element."""

import re

from calcdoc import limits
from calcdoc.errors import CalculationError, CalculationErrors
from calcdoc.fields import named, rows
from calcdoc.formula import Comparison, Expr, Quantity, Value
from calcdoc.formula.arithmetic import evaluate
from calcdoc.formula.parser import parse_chain, parse_formula
from calcdoc.formula.symbols import NAME, NAME_TAIL, identifier
from calcdoc.formula.system import parse_system
from calcdoc.formula.tree import Call
from calcdoc.note import Note, literal
from calcdoc.note.blocks import Paragraph
from calcdoc.note.record import Entry
from calcdoc.structures.element import Element
from calcdoc.structures.sheet.lines import Line
from calcdoc.structures.sheet.names import EquationNames, FollowsAnError, SheetNames

_ASSIGNMENT = re.compile(rf"\s*({NAME}(?:{NAME_TAIL})*)\s*=(.*)", re.DOTALL)
_ARROW = re.compile("->|→")
_FULL_TURN = 6.3


def _unit_names(typed: str) -> tuple[str, ...]:
    names = tuple(filter(None, re.split(r"[,;\s]+", typed)))
    parse_system(*names)
    return names


class Sheet(Element):
    """Your own givens, formulas, equations and checks, in the syntax of [Your own formulas](../sheet.md)."""

    title = "Розрахунок за власними формулами"
    example = "sheet/beam-section"

    units: tuple[str, ...] = named("Одиниці, у яких числа підставляють у формули", _unit_names, default="кН, м")
    steps: list[Line] = rows("Кроки розрахунку", Line)

    def verify(self) -> None:
        if not 0 < len(self.steps) <= limits.SHEET_STEPS:
            raise CalculationError(f"кроків має бути від 1 до {limits.SHEET_STEPS}", "steps")

    def introduce(self, note: Note) -> None:
        """A sheet states its givens where its author puts them."""

    def calculate(self, note: Note) -> None:
        names, errors = SheetNames(note.resolve), []
        with note.units(*self.units):
            for index, line in enumerate(self.steps):
                try:
                    _run(note, names, line)
                except FollowsAnError:
                    pass
                except CalculationError as error:
                    errors.append(CalculationError(str(error), ("steps", index)))
        if errors:
            raise CalculationErrors(errors)
        if note.part.checks:
            note.unchecked("жодних умов, крім записаних вище")


def _run(note: Note, names: SheetNames, line: Line) -> None:
    label = literal(line.label)
    if line.heading is not None:
        note.section(literal(line.heading))
    elif line.text is not None:
        note.part.blocks.append(Paragraph(line.text, is_markdown=True))
    elif line.check is not None:
        _check(note, names, line.check, label)
    elif line.solve is not None:
        _solve(note, names, line, line.solve, label)
    elif line.formula is not None:
        _assign(note, names, line.formula, label)


def _split_unit(text: str) -> tuple[str, str | None]:
    formula, *unit = _ARROW.split(text)
    if len(unit) > 1 or (unit and not unit[0].strip()):
        raise CalculationError("після «->» має стояти одна одиниця виміру, наприклад «-> МПа»")
    return formula, unit[0].strip() if unit else None


def _assign(note: Note, names: SheetNames, text: str, label: str) -> None:
    if not (match := _ASSIGNMENT.fullmatch(text)):
        advice = "; умову записують так: «check: a <= b»" if re.search("[<≤≥]|(?<!-)>", text) else ""
        raise CalculationError(f"крок має вигляд «позначення = формула», а записано «{text[:60]}»{advice}")
    name = match[1]
    if name in ("pi", "π") or len(name) > limits.NAME_LENGTH:
        raise CalculationError(f"позначення не може бути числом π або довшим за {limits.NAME_LENGTH} знаків")
    with names.defining(name):
        source, unit = _split_unit(match[2])
        formula = parse_formula(source, names)
        if isinstance(formula, Quantity) and unit is None and not (isinstance(formula, Value) and formula.id):
            value = note.given(formula.named(name, label))
            note.part.givens.append(Entry(value.id, label, str(value)))
        else:
            _warn_of_bare_degrees(note, formula)
            value = note.step(name, formula, label, unit=unit)
        names.define(value)


def _warn_of_bare_degrees(note: Note, formula: Expr) -> None:
    for node in formula.walk():
        if isinstance(node, Call) and node.function in ("sin", "cos", "tan", "cot"):
            angle = node.arguments[0]
            if isinstance(angle, Quantity) and not angle.unit.name and abs(angle.number) > _FULL_TURN:
                note.warn("steps", f"кут {angle} без одиниці взято в радіанах; градуси пишуть так: {angle}°")


def _check(note: Note, names: SheetNames, text: str, label: str) -> None:
    source, unit = _split_unit(text)
    terms, relations = parse_chain(source, names)
    if not relations or "=" in relations:
        raise CalculationError("умова має містити знак <=, <, >= або >, наприклад «sigma <= R»")
    for left, relation, right in zip(terms, relations, terms[1:], strict=False):
        subject = next(iter([*left.values(), *right.values()]), None)
        id = f"check_{identifier(subject.name)}" if subject else "check"
        _warn_of_bare_degrees(note, left - right)
        name = f"Перевірка №\u00a0{len(note.part.checks) + 1}"
        if isinstance(left, Value) and isinstance(right, Value):
            name = f"${left.name} {relation} {right.name}$"
        note.check(id, Comparison(relation, left, right), label or name, unit=unit)


def _solve(note: Note, names: SheetNames, line: Line, text: str, label: str) -> None:
    from calcdoc.formula.solving import real_roots

    source, unit = _split_unit(text)
    equation_names = EquationNames(names, line.unknown)
    terms, relations = parse_chain(source, equation_names)
    unknowns = [unknown.name for unknown in equation_names.unknowns.values()]
    with names.defining(*unknowns):
        if relations != ["="]:
            raise CalculationError("рівняння має містити один знак «=»")
        if len(unknowns) != 1:
            found = f"а їх кілька: {', '.join(unknowns)}" if unknowns else "а її немає; назвіть її ключем unknown"
            raise CalculationError(f"у рівнянні має бути одна невідома, {found}")
        equation = terms[0].equals(terms[1])
        roots = real_roots(equation, unknowns[0])
        root, which = _choose_root(roots, line.root)
        names.define(note.step(unknowns[0], root, label, unit=unit, solves=equation))
        if len(roots) > 1:
            note.text(f"З кількох коренів рівняння взято {which}.")


def _choose_root(roots: list[Expr], wanted: str | None) -> tuple[Expr, str]:
    if not roots:
        raise CalculationError("рівняння не має дійсних коренів")
    if wanted or len(roots) == 1:
        return (roots[-1], "найбільший") if wanted == "max" else (roots[0], "найменший")
    positive = [root for root in roots if evaluate(root) > 0]
    if len(positive) == 1:
        return positive[0], "додатний"
    raise CalculationError("рівняння має кілька коренів; оберіть один: «root: min» або «root: max»")
