"""An element's blocks, told as the text of a note."""

from dataclasses import replace

from calcdoc.formula.boxes import EQUALS, Mark, Row, Sign, joined
from calcdoc.formula.evaluation import Working
from calcdoc.formula.layout import lay_out, lay_out_number
from calcdoc.formula.numbers import format_number
from calcdoc.formula.printers.plain import to_plain
from calcdoc.formula.tree import Expr, Quantity, Value
from calcdoc.note import blocks
from calcdoc.note.failures import format_utilisation
from calcdoc.note.markup import lower_first
from calcdoc.note.record import Part
from calcdoc.render import document as doc
from calcdoc.render.announcements import Legend, UnitsInUse
from calcdoc.render.equations import ORDER_SIGNS, comparison_row, step_row, working_rows
from calcdoc.render.prose import parse_inline
from calcdoc.render.writer import Writer, sentence
from calcdoc.sources import Citation


class Narrator:
    def __init__(self, writer: Writer, part: Part, *, depth: int) -> None:
        """`depth` is how many levels of headings stand above the part's own."""
        self._writer = writer
        self._part = part
        self._depth = depth
        self._units = UnitsInUse()
        self._legend = Legend(writer.cite)

    def tell(self) -> None:
        writer = self._writer
        for block in self._part.blocks:
            match block:
                case blocks.Heading(title, level):
                    writer.heading(title, level + self._depth)
                    self._legend.start_section()
                case blocks.Paragraph(text, is_markdown=True):
                    writer.prose(text)
                case blocks.Paragraph(text, source, is_remark=True):
                    writer.paragraph(f"Примітка. {sentence(text, writer.cite(source))}", "remark")
                case blocks.Paragraph(text, source):
                    writer.paragraph(sentence(text, writer.cite(source)))
                case blocks.Step():
                    self._step(block)
                case blocks.Display(phrase, terms, source):
                    self._lead(phrase, source, [])
                    self._equations([joined([lay_out(term) for term in terms], EQUALS)], list(terms))
                case blocks.Decision(condition, outcome, phrase, source):
                    self._condition(condition, phrase, source, outcome)
                case blocks.Check():
                    self._check(block)
                case blocks.Table(caption, lead, head, rows, source):
                    writer.table(caption, lead, head, [self._row(row) for row in rows], source)
                case blocks.Figure(id, caption, lead, picture):
                    writer.figure(id, caption, lead, picture)

    def _lead(self, phrase: str, source: Citation | None, workings: list[Working]) -> None:
        units = self._units.change(workings)
        if phrase:
            self._writer.paragraph(phrase + self._writer.cite(source) + (f" ({units})" if units else ""), "lead")
        elif units:
            self._writer.paragraph(sentence(units[0].upper() + units[1:]), "lead")

    def _equations(self, rows: list[Row], exprs: list[Expr], anchor: str = "") -> None:
        legend = self._legend.explain(exprs)
        for row in rows[:-1]:
            self._writer.equation((*row, Mark(",")))
        self._writer.equation((*rows[-1], Mark("," if legend else ".")), anchor)
        if legend:
            self._writer.paragraph(legend, "legend")

    def _step(self, step: blocks.Step) -> None:
        working = step.working if step.kind == "computed" else None
        phrase, rows, exprs = step.phrase, [step_row(step)], list[Expr](step.value.operands if working else ())
        if step.equation is not None:
            rows.insert(0, comparison_row(step.equation))
            exprs = [step.equation.left, step.equation.right]
            how = "корінь рівняння, знайдений чисельно" if step.kind == "found" else "з рівняння"
            phrase = f"{phrase} – {how}" if phrase else f"Знаходимо ${step.value.name}$ {how}"
        self._lead(phrase, step.value.source, [working] if working else [])
        self._equations(rows, exprs, self._part.full_id(step.id))
        self._legend.saw(step)

    def _check(self, check: blocks.Check) -> None:
        condition = check.condition
        is_displayed = bool(condition.left.working or condition.right.working)
        subject = "умова" if is_displayed else f"умова «{lower_first(check.name)}»"
        outcome = check.outcome or (f"{subject} виконується" if check.holds else f"{subject} не виконується")
        if check.tolerance is not None:
            outcome = f"але перевантаження не перевищує допущених {check.tolerance}, {outcome}"
        elif not check.holds:
            outcome = f"**{outcome}**"
        if condition.utilisation is not None and not check.is_limit:
            outcome += f" (використання {format_utilisation(condition.utilisation)})"
        phrase = f"Перевіряємо умову «{lower_first(check.name)}»"
        self._condition(condition, phrase if is_displayed else "", check.source, outcome, self._part.full_id(check.id))

    def _condition(
        self, condition: blocks.Condition, phrase: str, source: Citation | None, outcome: str, anchor: str = ""
    ) -> None:
        sides = condition.left, condition.right
        sign, legend = ORDER_SIGNS[condition.order], ""
        if workings := [side.working for side in sides if side.working]:
            self._lead(phrase or "Порівнюємо", source, workings)
            rows = [comparison_row(condition.comparison), *(joined(working_rows(w), EQUALS) for w in workings)]
            if len(workings) == 1 and condition.left.working and not isinstance(condition.right.expr, Value):
                rows = [(*rows[1], Sign(sign), *lay_out_number(condition.right.printed))]
            self._equations(rows, [side.expr for side in sides])
            citation = ""
        else:
            if phrase:
                self._writer.paragraph(sentence(phrase))
            citation = self._writer.cite(source)
            legend = self._legend.explain(s.expr for s in sides if isinstance(s.expr, Value) and s.expr.source)
        stated = f"{_stated(condition.left)} {sign} {_stated(condition.right)}"
        explained = f" Тут {legend.removeprefix('де ')}" if legend else ""
        self._writer.paragraph(
            f"Оскільки {stated}, {outcome}{citation}.{explained}", anchor=anchor and f"check-{anchor}"
        )

    def _row(self, row: blocks.TableRow) -> doc.TableRow:
        if isinstance(row, blocks.Subheading):
            return doc.TableRow((emphasised(parse_inline(row.title), italic=True),), spans=True)
        if isinstance(row, blocks.Total):
            return doc.TableRow(tuple(emphasised(self._cell(cell), bold=True) for cell in row.cells))
        return doc.TableRow(tuple(map(self._cell, row)))

    def _cell(self, cell: blocks.Cell) -> doc.Inline:
        if isinstance(cell, blocks.Worked):
            working = self._part.steps[cell.value.id].working
            numbers = f"{to_plain(lay_out(working.substitution, stacked=False))} = " if working else ""
            return (doc.Text(numbers + format_number(cell.value.number)),)
        if isinstance(cell, Quantity):
            self._writer.cite(
                cell.source if isinstance(cell, Value) and cell.source and cell.source.unconfirmed else None
            )
            return (doc.Text(format_number(cell.number)),)
        return parse_inline(cell or "")


def _stated(side: blocks.Side) -> str:
    name = f"${side.expr.name}$\u00a0=\u00a0" if isinstance(side.expr, Value) else ""
    return f"{name}{side.printed}"


def emphasised(inline: doc.Inline, *, bold: bool = False, italic: bool = False) -> doc.Inline:
    return tuple(replace(span, bold=bold, italic=italic) if isinstance(span, doc.Text) else span for span in inline)
