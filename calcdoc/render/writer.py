"""Adding numbered things to a document: headings, tables, figures, cited formulas and sources."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal

from calcdoc.formula.boxes import Row
from calcdoc.note.blocks import Picture
from calcdoc.render import document as doc
from calcdoc.render.prose import parse_inline, parse_prose
from calcdoc.render.table_layout import fit_columns
from calcdoc.sources import Citation, Source

_FORMULA_REFERENCE = re.compile(r"\[@([^\]\s]+)\]")
_TALLEST_FIGURE_MM = 215


def sentence(text: str, citation: str = "") -> str:
    """With its citation before the full stop."""
    if not citation:
        return text if text.endswith((".", ":", "!", "?")) else f"{text}."
    return f"{text[:-1]}{citation}:" if text.endswith(":") else f"{text.removesuffix('.')}{citation}."


class Writer:
    """In a project, tables, figures and formulas are numbered within each section; otherwise throughout."""

    def __init__(self, document: doc.Document, *, is_project: bool) -> None:
        self.items = document.items
        self.sources: list[Source] = []
        self.unconfirmed: list[str] = []
        self._is_project = is_project
        self._section = [0, 0, 0]
        self._counts: Counter[str] = Counter()
        self._headings = 0
        self._part_start = 0

    def cite(self, citation: Citation | None) -> str:
        if citation is None:
            return ""
        if citation.source not in self.sources:
            self.sources.append(citation.source)
        number = self.sources.index(citation.source) + 1
        mark = f"[{number}, {citation.clause}]".replace(" ", "\u00a0") if citation.clause else f"[{number}]"
        if citation.unconfirmed and mark not in self.unconfirmed:
            self.unconfirmed.append(mark)
        return f" {mark}"

    def heading(self, title: str, level: int) -> None:
        # A subsection cannot come before its section has begun.
        level = min(level, sum(map(bool, self._section)) + 1)
        self._section[level - 1] += 1
        self._section[level:] = [0] * (len(self._section) - level)
        if level == 1 and self._is_project:
            self._counts.clear()
        self._add_heading(title, ".".join(map(str, self._section[:level])), level)

    def unnumbered_heading(self, title: str) -> None:
        self._add_heading(title, "", 1)

    def _add_heading(self, title: str, number: str, level: int) -> None:
        self._headings += 1
        new_page = self._is_project and level == 1
        self.items.append(doc.Heading(parse_inline(title), number, level, f"section-{self._headings}", new_page))

    def paragraph(
        self, text: str, style: Literal["body", "lead", "legend", "remark"] = "body", anchor: str = ""
    ) -> None:
        self.items.append(doc.Paragraph(parse_inline(text), style, anchor))

    def prose(self, markdown: str) -> None:
        self.items += parse_prose(markdown)

    def listing(self, lead: str, entries: Sequence[str], anchor: str = "") -> None:
        """One entry finishes the lead's sentence; several become a list."""
        if len(entries) == 1:
            self.paragraph(sentence(f"{lead} {entries[0]}"), anchor=anchor)
        elif entries:
            self.paragraph(f"{lead.rstrip(':')}:", "lead", anchor)
            ended = [f"{entry};" for entry in entries[:-1]] + [sentence(entries[-1])]
            self.items.append(doc.Listing(tuple(map(parse_inline, ended))))

    def equation(self, row: Row, anchor: str = "") -> None:
        self.items.append(doc.Equation(row, anchor))

    def _next_number(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self._section[0]}.{self._counts[kind]}" if self._is_project else str(self._counts[kind])

    def table(
        self,
        caption: str,
        lead: str,
        head: Iterable[str],
        rows: Sequence[doc.TableRow],
        citation: Citation | None = None,
    ) -> None:
        number, titles = self._next_number("table"), tuple(map(parse_inline, head))
        self.paragraph(f"{lead.removesuffix('.')}{self.cite(citation)} (таблиця\u00a0{number}).")
        widths, alignments, font_size = fit_columns(titles, rows)
        self.items.append(doc.Table(number, parse_inline(caption), titles, tuple(rows), alignments, widths, font_size))

    def figure(self, id: str, caption: str, lead: str, picture: Picture) -> None:
        number, (width, height) = self._next_number("figure"), picture.size()
        self.paragraph(f"{lead.removesuffix('.')} (рисунок\u00a0{number}).")
        shown = min(width, doc.TEXT_WIDTH_MM, width * _TALLEST_FIGURE_MM / height)
        name = f"{number.replace('.', '-')}-{re.sub('[^A-Za-z0-9]+', '-', id).strip('-')}"
        self.items.append(doc.Figure(name, number, parse_inline(caption), picture.svg(), round(shown, 1)))

    def number_cited_formulas(self, prefix: str) -> None:
        """Number the formulas that the items since the last call cite as `[@step]`, and put the numbers in."""
        start, self._part_start = self._part_start, len(self.items)
        texts = [text for item in self.items[start:] for text in _prose_of(item)]
        cited = {prefix + id for text in texts for id in _FORMULA_REFERENCE.findall(doc.plain(text))}
        if not cited:
            return
        numbers = {}
        for index, item in enumerate(self.items[start:], start):
            if isinstance(item, doc.Equation) and item.anchor in cited:
                numbers[item.anchor] = f"({self._next_number('formula')})"
                self.items[index] = replace(item, number=numbers[item.anchor])

        def resolved(inline: doc.Inline) -> doc.Inline:
            return tuple(
                replace(span, text=_FORMULA_REFERENCE.sub(lambda m: numbers.get(prefix + m[1], m[0]), span.text))
                if isinstance(span, doc.Text)
                else span
                for span in inline
            )

        for index, item in enumerate(self.items[start:], start):
            if isinstance(item, doc.Paragraph):
                self.items[index] = replace(item, text=resolved(item.text))
            elif isinstance(item, doc.Listing):
                self.items[index] = replace(item, items=tuple(map(resolved, item.items)))


def _prose_of(item: doc.Item) -> tuple[doc.Inline, ...]:
    return (item.text,) if isinstance(item, doc.Paragraph) else item.items if isinstance(item, doc.Listing) else ()
