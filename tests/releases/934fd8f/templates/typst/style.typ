// The page and its parts, after ДСТУ 3008:2015.
#let serif = ("Times New Roman", "Liberation Serif", "Libertinus Serif")
#let indent = 1.25cm
#let leading = 0.7em

// Upright text inside a formula: units and Cyrillic subscripts.
#let words(body) = text(font: serif, body)

#let page-number = context align(right, text(12pt, counter(page).display()))

// A frame with its title block. Each stamp is (x, y, width, size, content), from the lower left corner.
#let sheet(file, ..stamps) = {
  place(top + left, image(file, width: 210mm))
  set par(justify: false, first-line-indent: 0pt)
  for (x, y, width, size, content) in stamps.pos() {
    place(bottom + left, dx: x - width, dy: size / 2 - y, box(width: 2 * width, align(center, text(size, content))))
  }
}
#let counters = (page: context counter(page).display(), pages: context counter(page).final().first())

// Keeps the text off the larger title block of the first sheet.
#let room-for-first-block = place(bottom, float: true, clearance: 0pt, block(height: 25mm))

// `sheets` are the frames of the first pages, in order; the last one serves all the rest.
#let note(title: "", has-cover: false, sheets: (), body) = {
  set document(title: title, date: none)
  set page(
    paper: "a4",
    margin: (left: 25mm, right: 15mm, top: 20mm, bottom: if sheets == () { 20mm } else { 25mm }),
    header: context if sheets == () and (not has-cover or here().page() > 1) { page-number },
    background: context if sheets != () { sheets.at(here().page() - 1, default: sheets.last()) },
  )
  set text(font: serif, size: 14pt, lang: "uk", hyphenate: false, top-edge: 0.8em, bottom-edge: -0.2em, overhang: false)
  set par(justify: true, leading: leading, spacing: leading, first-line-indent: (amount: indent, all: true))
  show math.equation: set text(font: ("New Computer Modern Math", ..serif), weight: 450)
  show heading: set text(14pt)
  show heading: set par(justify: false, leading: 0.3em, first-line-indent: 0pt)
  show heading: it => block(above: 1.3em, below: 1em, sticky: true, width: 100%, {
    if it.level == 1 { align(center, upper(it.body)) } else { h(indent) + it.body }
  })
  body
}

#let centred(body) = align(center, {
  set par(justify: false, first-line-indent: 0pt)
  body
})

#let note-title(body) = block(width: 100%, below: 1.2em, centred(par(leading: 0.3em, text(16pt, strong(body)))))

#let cover(organisation, title, work, signatures, place) = {
  centred(organisation.join(linebreak()))
  v(2fr)
  centred[ПОЯСНЮВАЛЬНА ЗАПИСКА]
  note-title(title)
  centred(work.join(linebreak()))
  v(1.5fr)
  pad(left: 80mm, par(justify: false, first-line-indent: 0pt, signatures.join(linebreak())))
  v(2fr)
  centred(place)
  pagebreak()
}

#let contents() = {
  set par(justify: false, first-line-indent: 0pt, leading: 0.3em)
  show outline.entry: set block(above: 0.5em)
  show outline.entry.where(level: 1): it => block(above: 0.9em, upper(it))
  outline(title: [Зміст], depth: 2, indent: 5mm)
}

#let body(content) = par(content)
#let lead(content) = block(sticky: true, width: 100%, above: leading, below: leading, par(content))
#let legend(content) = par(first-line-indent: 0pt, content)
#let remark(content) = block(above: leading, below: 1em, text(12pt, par(leading: 0.2em, content)))

#let equation(number, continues, ..lines) = block(
  width: 100%, above: 0.8em, below: 0.9em, sticky: continues, breakable: lines.pos().len() > 6,
{
  let set-lines = lines.pos().map(line => block(width: 100%, spacing: 0.7em, line)).join()
  if number == "" { set-lines } else { grid(columns: (1fr, auto), align: horizon, set-lines, number) }
})

#let data-table(number, caption, widths, alignments, size, short, head, ..cells) = block(
  above: 0.8em, below: 1.2em, breakable: not short,
  {
    set par(justify: false, first-line-indent: 0pt, leading: 0.2em)
    let start = label("table-" + number)
    let title = context {
      let continued = here().page() > locate(start).page()
      h(indent) + text(14pt, if continued [Продовження таблиці #number] else [Таблиця #number — #caption])
    }
    set text(size)
    table(
      columns: widths,
      align: alignments.map(side => side + horizon),
      stroke: 0.5pt,
      inset: (x: 4pt, y: 4pt),
      table.header(
        table.cell(colspan: widths.len(), stroke: none, align: left, inset: (x: 0pt, bottom: 7pt, top: 0pt), title),
        ..head.map(cell => table.cell(align: center + horizon, cell)),
      ),
      ..cells.pos().enumerate().map(((index, (columns, cell))) => {
        let body = if index == 0 [#metadata(none)#start#cell] else { cell }
        // As a header, a subheading is never left alone at the foot of a page.
        if columns > 1 { table.header(level: 2, repeat: false, table.cell(colspan: columns, align: left, body)) } else {
          table.cell(breakable: false, body)
        }
      }),
    )
  },
)

#let drawing(number, caption, file, width) = block(width: 100%, above: 1em, below: 1.2em, breakable: false, centred({
  image(file, width: width)
  par(leading: 0.3em)[Рисунок #number — #caption]
}))
