"""The order of a note, from its title to its sources."""

from calcdoc.note.record import Part, Record, TitlePage
from calcdoc.render import conclusions
from calcdoc.render.cover import compose_cover
from calcdoc.render.document import Document, Listing, Text, plain
from calcdoc.render.frame import compose_frame
from calcdoc.render.narration import Narrator
from calcdoc.render.prose import parse_inline
from calcdoc.render.writer import Writer


def compose(record: Record) -> Document:
    cover = compose_cover(record.title_page) if record.title_page else None
    document = Document(parse_inline(record.title), cover, has_contents=record.is_project)
    if record.frame:
        document.frame = compose_frame(plain(document.title), record.title_page or TitlePage(), has_cover=bool(cover))
    writer = Writer(document, is_project=record.is_project)
    if record.intro:
        if record.is_project:
            writer.unnumbered_heading("Вступ")
        writer.prose(record.intro)
    if record.is_project:
        for part in record.parts:
            _write_section(writer, part)
        writer.unnumbered_heading("Висновки")
        conclusions.write_project_conclusion(writer, record)
    else:
        _write_alone(writer, record.parts[0])
    if writer.unconfirmed:
        marks = ", ".join(writer.unconfirmed)
        writer.paragraph(
            f"Примітка. Табличні значення {marks} взято з вторинного джерела; їх слід звірити з нормами.", "remark"
        )
    if writer.sources:
        writer.unnumbered_heading("Перелік джерел посилання")
        document.items.append(Listing(tuple((Text(source.entry),) for source in writer.sources), numbered=True))
    return document


def _write_alone(writer: Writer, part: Part) -> None:
    Narrator(writer, part, depth=0).tell()
    if conclusions.shown_checks(part):
        writer.heading("Результати перевірок", 1)
        conclusions.write_checks(writer, part)
    if conclusions.has_conclusion(part):
        writer.unnumbered_heading("Висновки")
        conclusions.write_conclusion(writer, part)
    writer.number_cited_formulas(part.full_id(""))


def _write_section(writer: Writer, part: Part) -> None:
    writer.heading(part.title, 1)
    Narrator(writer, part, depth=1).tell()
    if conclusions.has_conclusion(part):
        writer.heading("Підсумки розрахунку", 2)
        if conclusions.shown_checks(part):
            conclusions.write_checks(writer, part)
        conclusions.write_conclusion(writer, part)
    writer.number_cited_formulas(part.full_id(""))
