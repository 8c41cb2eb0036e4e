// The look of the Typst engine's pages. It mirrors style.css and print.css, and holds no prose.
#let accent = rgb("#1f4e79")
#let grey = rgb("#555555")
#let wash = rgb("#eef2f7")
#let red = rgb("#9b1c1c")

// Lines are boxes of this many ems with no gap between them, as in CSS.
#let lines(height, body) = {
  set text(top-edge: (0.262 + height / 2) * 1em, bottom-edge: (0.262 - height / 2) * 1em)
  body
}

#let running(kind) = context {
  let here-page = here().page()
  // The chapter in force at the top of the page.
  let begun(at) = at.page < here-page or (at.page == here-page and at.y < 27mm)
  let chapters = query(heading.where(level: 1)).filter(h => begun(h.location().position()))
  let tables = query(<table-start>).zip(query(<table-end>))
  let going-on = tables.find(((start, end)) => start.location().page() < here-page and here-page <= end.location().page())
  if going-on != none {
    place(bottom + center, dy: 7mm, text(10pt, fill: accent, going-on.first().value + " (continuación)"))
  }
  set text(9pt, fill: grey)
  grid(columns: (30%, 70%), align: (left + bottom, right + bottom), kind, if chapters != () { chapters.last().body })
}

#let report(title: "", author: (), subject: "", kind: [], footer: [], body) = {
  set document(title: title, author: author, description: subject, date: none)
  set text(font: ("STIX Two Text", "STIX Two Math"), size: 11pt, lang: "es", fill: rgb("#1a1a1a"))
  set text(overhang: false, costs: (hyphenation: 300%))
  set par(leading: 0pt, spacing: 6pt)
  set block(spacing: 6pt)
  set sub(typographic: false, size: 0.72em, baseline: 0.25em)
  set list(indent: 14pt, spacing: 0pt)
  set enum(indent: 14pt, spacing: 0pt)
  set page(
    paper: "a4",
    margin: (x: 25mm, top: 25mm, bottom: 23mm),
    header-ascent: 8mm,
    footer-descent: 9mm,
    header: running(kind),
    footer: grid(
      columns: (90%, 10%),
      align: (left + horizon, right + horizon),
      text(9pt, fill: grey, footer),
      text(10pt, context counter(page).display()),
    ),
  )
  show heading: it => lines(1.2, it)
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(17pt)
  show heading.where(level: 1): set block(
    above: 24pt, below: 10pt, width: 100%, inset: (bottom: 3pt), stroke: (bottom: 0.6pt + accent),
  )
  show heading.where(level: 2): set text(13pt)
  show heading.where(level: 2): set block(above: 15pt, below: 5pt)
  show heading.where(level: 3): set text(11.5pt)
  show heading.where(level: 3): set block(above: 11pt, below: 4pt)
  show heading.where(level: 4): set text(11pt, style: "italic", fill: rgb("#1a1a1a"))
  show heading.where(level: 4): set block(above: 9pt, below: 3pt)
  lines(1.36, body)
}

#let cover(logo, institution, kind, subject, title, rest) = page(header: none, footer: none, {
  logo
  block(above: 8pt, text(13pt, institution))
  v(55mm)
  pad(left: 1.5pt, block(stroke: (left: 3pt + accent), inset: (left: 19pt, y: 4pt), {
    block(lines(1.15, text(34pt, fill: accent, strong(kind))))
    block(below: 26pt, text(16pt, fill: accent, subject))
    block(lines(1.25, text(20pt, title)))
  }))
  rest
})

#let landscape(body) = page(flipped: true, margin: (x: 20mm, top: 20mm, bottom: 17mm), footer-descent: 6mm, {
  show heading.where(level: 1): set block(below: 4pt)
  set block(spacing: 0pt)
  body
})

#let goto(target, body) = link(target, text(fill: accent, body))
#let muted(body) = text(9pt, fill: grey, body)
#let del(body) = text(fill: red, strike(body))
#let ins(body) = text(fill: accent, underline(body))

#let note(number, body) = footnote(numbering: _ => number, lines(1.25, text(9pt, body)))
#let prose(body, keep: false) = block(width: 100%, sticky: keep, breakable: not keep, par(justify: true, body))
#let small(body) = block(text(9.5pt, fill: grey, body))
#let work(number, body) = grid(columns: (22pt, 1fr), number, body)
#let panel(body, fill: wash, edge: accent, inset: (x: 10pt, y: 3pt), space: 7pt) = block(
  above: space,
  below: 9pt,
  inset: (left: 1.25pt), // A stroke is centred on its edge.
  breakable: false,
  block(width: 100%, fill: fill, stroke: (left: 2.5pt + edge), inset: inset, body),
)
#let result = panel
#let verdict = panel.with(inset: (x: 11pt, y: 7pt), space: 9pt)
#let fails = verdict.with(fill: rgb("#f9eeee"), edge: red)
#let remark(body, fill: none, edge: rgb("#8a94a0")) = panel(fill: fill, edge: edge, inset: (x: 10pt, y: 4pt), {
  set block(spacing: 3pt)
  text(10pt, body)
})
#let warning = remark.with(fill: rgb("#fdf5e3"), edge: rgb("#b7791f"))
#let quoted(body) = pad(left: 18pt, body)

#let equation(number, keep: false, ..parts) = block(above: 6pt, below: 7pt, sticky: keep, breakable: parts.pos().len() > 1, grid(
  columns: (12pt, 1fr, auto),
  align: horizon,
  [],
  for part in parts.pos() { block(spacing: 4pt, part) },
  number,
))

#let caption(label, title) = align(center, lines(1.22, text(10pt, { text(fill: accent, strong(label)); " "; title })))
#let plate(art, legend) = block(width: 100%, above: 9pt, below: 12pt, breakable: false, {
  align(center, art)
  block(above: 4pt, width: 100%, legend)
})

// The first column has no width: its cells span the rows that must stay on one page.
#let together(rows) = table.cell(rowspan: rows, breakable: false, inset: 0pt, [])
#let rule = table.hline(stroke: 0.5pt + accent)
#let edge = table.hline(stroke: 0.8pt + accent)
#let cell = table.cell
#let sheet(title: none, size: 10pt, pad-y: 2pt, left: 0pt, space: (8pt, 11pt), widths: (), aligns: (), shaded: (), ..cells) = {
  set text(size, hyphenate: false)
  if title != none { block(above: space.first(), below: 4pt, width: 100%, sticky: true, title) }
  block(above: if title == none { space.first() } else { 4pt }, below: space.last(), inset: (left: left), lines(1.22, table(
    columns: (0pt,) + widths,
    align: (auto,) + aligns,
    stroke: none,
    inset: (x: 5pt, y: pad-y),
    fill: (_, y) => if y in shaded { wash },
    ..cells,
  )))
}

#let entry(target, level, number, title, bold: false) = block(
  above: if bold { 4pt } else { 0pt },
  below: 0pt,
  inset: (left: (level - 1) * 17.5pt),
  lines(1.3, text(10pt, link(target, {
    set text(weight: if bold { "bold" } else { "regular" })
    if number != "" { box(width: if level > 1 { 24.5pt } else { 17.5pt }, number) }
    title
    set text(weight: "regular")
    box(width: 1fr, inset: (x: 2pt), repeat("."))
    context str(locate(target).page())
  }))),
)
