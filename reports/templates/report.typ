// The calculation package. Its input is content/dossier.py's Dossier, as JSON. Strings are shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let record = report.record.to-dict()

#let grey = rgb("#56616e")
#let rule = 0.4pt + rgb("#c5ccd4")
#let tones = (
  pass: "#1b6b41", agrees: "#1b6b41", fail: "#b3261e", disputed: "#b3261e", advisory: "#8a5200", assumed: "#8a5200",
  incomplete: "#6636a0", undetermined: "#6636a0", waived: "#1d5fa8", selected: "#1d5fa8",
)
#let tone(status) = rgb(tones.at(status, default: "#56616e"))
#let badge(status) = text(fill: tone(status), weight: "bold", status.replace("_", " "))
#let is-open(verdict) = verdict in ("fail", "disputed", "undetermined", "waived")
#let small(body) = text(size: 8pt, fill: grey, body)
#let shortened(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}
// A word too long for its column gets places to break.
#let long-word = regex("[^ \u{200b}]{22,}")
#let joint = regex("[a-z][_.(]|\\)")
#let before-unit = regex("\\d (k?N|[MG]?Pa|k?[gJW]|[cm]?m|t|h|s|in|ft|lbf?|psi|hp|rpm)\\b")
#let breakable(words) = {
  let glued = words.replace(before-unit, each => each.text.replace(" ", "\u{a0}"))
  let jointed = glued.replace(joint, each => each.text + "\u{200b}")
  jointed.replace(long-word, long => long.text.clusters().join("\u{200b}"))
}
#let path(name) = text(font: "DejaVu Sans Mono", size: 7pt, fill: grey, name.replace(".", ".\u{200b}").replace("_", "_\u{200b}"))
#let linked(anchor, body) = if anchor in (none, "") { body } else { link(label(anchor), body) }
#let target(anchor) = [#metadata(none)#label(anchor)]

#set document(title: report.title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: "en", region: "gb")
#set page(
  paper: sys.inputs.paper,
  margin: (x: 18mm, y: 19mm),
  header: context if counter(page).get().first() > 1 {
    small(shortened(report.title, 90)) + h(1fr) + text(size: 8pt, fill: tone(report.tone), weight: "bold", report.stamp)
  },
  footer: context small[
    #record.Program · input #record.at("Input SHA-256").slice(0, 12)
    #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ],
)
#set heading(numbering: "1.1")
#show heading: set block(above: 1.5em, below: 0.8em)
#set table(stroke: (x: none, y: rule), inset: (x: 4pt, y: 3pt))
#show table: set text(size: 8.5pt)
#show table: set par(leading: 0.45em)

// Formulas: the boxes of mathematics/typesetting.py.
#let prose(words) = text(font: "Libertinus Serif", words)
// An equation costs far more time and memory than text, and most pieces need none.
#let stacked((sort, _, inner)) = sort in ("fraction", "power", "root", "fence") or inner.any(stacked)
#let typeset((sort, words, inner)) = {
  let parts = inner.map(typeset)
  if sort == "symbol" { prose(emph(words)) }
  else if sort == "text" { prose(words) }
  else if sort == "mark" { prose(words.replace(" ", "\u{a0}")) }
  else if sort == "sign" { h(0.25em) + prose(words) + h(0.25em) }
  else if sort == "fraction" { math.frac(..parts.map(part => if inner.any(stacked) { math.display(part) } else { part })) }
  else if sort == "power" { math.attach(parts.first(), tr: parts.last()) }
  else if sort == "index" { math.attach(parts.first(), br: parts.last()) }
  else if sort == "root" { math.root(if words != "" { words }, parts.first()) }
  else if sort == "fence" { math.lr(symbol(words.first()) + parts.first() + symbol(words.last())) }
  else { parts.join() }
}
#let in-line((sort, words, inner)) = {
  if sort == "symbol" { emph(words) }
  else if sort == "sign" { "\u{a0}" + words + "\u{a0}" }
  else if sort == "index" { in-line(inner.first()) + sub(typographic: false, size: 0.7em, in-line(inner.last())) }
  else if inner == () { words.replace(" ", "\u{a0}") }
  else { inner.map(in-line).join() }
}
#let formula(pieces) = block(inset: (left: 12pt), above: 4pt, below: 4pt, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let piece(each) = if stacked(each) { box(math.equation(math.display(typeset(each)))) } else { in-line(each) }
  pieces.map(piece).join("\u{200b}")
})

// A row or a step stays on one page, unless its text might not fit on one.
#let lengthy(texts) = texts.map(str.len).sum(default: 0) > 800
#let kept(texts, cells) = cells.map(table.cell.with(breakable: lengthy(texts)))

// A short table is not split between pages.
#let headed(columns, headings, cells) = block(
  breakable: cells.len() > 5 or cells.flatten().any(cell => cell.at("breakable", default: false) == true),
  table(
    columns: columns,
    fill: (_, row) => if row == 0 { luma(240) },
    table.header(..headings.map(breakable).map(strong)),
    ..cells.flatten(),
  ),
)

#let drawing((caption, svg)) = figure(image(bytes(svg), format: "svg", width: 72%, alt: caption), caption: caption)
#show figure.caption: set text(size: 9pt)

#let schedule(each) = {
  if each.rows == () { return heading(each.heading) + [None.] }
  if each.heading != "" { heading(each.heading) }
  if each.lead != "" { block(sticky: true, above: if each.heading == "" { 1.4em } else { auto }, each.lead) }
  let widths = (
    Fact: 3.8fr, Part: 4.8fr, Size: 1.8fr, Value: 2.5fr, Origin: 1.2fr, Source: 7fr, Waiting: 1fr, Clause: 1fr, "Rule set": 0.7fr,
    Check: 5.5fr, Meaning: if "Source" in each.columns { 5fr } else { 9fr }, Actual: 2.4fr, Use: auto, Verdict: auto, From: 36mm,
    Required: if "Chosen" in each.columns { 4.6fr } else { 3.2fr },
  )
  if each.name == "others" { widths.insert(each.columns.first(), 7.5fr) }
  let cell(column, words) = {
    if column == "Fact" { linked(report.anchors.at(words, default: none), path(words)) }
    else if column == "Source" { small(words) }
    else if column == "From" { small(shortened(words.split(",").first(), 32)) }
    else if column in ("Use", "Verdict") and is-open(words.split(" ").last()) {
      text(fill: tone(words.split(" ").last()), weight: "bold", words)
    }
    else { breakable(words) }
  }
  headed(
    each.columns.map(column => widths.at(column, default: 4fr)),
    each.columns,
    each.rows.map(row => kept(row, each.columns.zip(row).map(pair => cell(..pair)))),
  )
}

// A check names its rule, which a waiver needs. For a fact, the citation is enough.
#let remarks(each, rule-id: false) = {
  let legend = each.legend.map(((letter, words)) => in-line(letter) + "\u{a0}" + words).join("; ")
  let source = if each.rule != "" { breakable(each.citation) + if rule-id [ #path(each.rule)] }
  if each.copied != none { (small[From #linked(each.copied.last(), path(each.copied.first()))],) }
  each.remarks.map(remark => text(size: 8.5pt, breakable(remark)))
  for (reason, candidates) in if report.in_full { each.losers } else { each.losers.rev().slice(0, calc.min(1, each.losers.len())) } {
    let (size, figures) = candidates.last()
    let sizes = if candidates.len() > 1 [#candidates.len() lost, #candidates.first().first() to #size] else [#size lost]
    let nearest = if figures != "" [#if candidates.len() > 1 [\; the last has] else [:] #figures]
    (text(size: 9pt)[#sizes. #reason#nearest.],)
  }
  if source != none { (small(if legend != none [#legend. #h(0.5em)] + source),) }
}

#let name(each) = path(each.name)

#let texts(each) = (each.title, each.value, ..each.remarks, ..each.losers.map(run => run.reason))
#let ruled = block.with(width: 100%, stroke: (top: rule), inset: (top: 4pt), spacing: 5pt)
#let step(each, rule-id: false) = ruled(breakable: lengthy(texts(each)), {
  set par(leading: 0.5em, spacing: 0.5em)
  target(each.anchor)
  grid(
    columns: (1fr, if each.value.len() > 40 { 50% } else { auto }),
    column-gutter: 1em,
    [#strong(breakable(each.title)) #name(each)],
    [#strong(each.value) #text(size: 8pt, badge(each.status))],
  )
  each.lines.map(formula).join()
  remarks(each, rule-id: rule-id).join(linebreak())
})

// With many items, a source has a line of its own.
#let side-by-side(items, rows) = {
  let is-wide = items.len() > 4
  let cell((value, anchor)) = if anchor != "" { target(anchor) } + breakable(value)
  let row(each) = {
    let source = text(size: 0.94em, fill: grey, breakable(each.source))
    let label = [#breakable(each.step.title) #path(each.name) #each.step.symbol.map(in-line).join()]
    kept(texts(each.step), (label, ..each.cells.map(cell), badge(each.step.status) + if not is-wide [ #source]))
    if is-wide and each.source != "" { (table.cell(colspan: items.len() + 2, stroke: (top: none), inset: (top: 0pt), source),) }
  }
  show table: set text(size: 7pt) if is-wide
  let widths = if is-wide { (2.8fr, ..items.map(_ => 1.2fr), auto) } else { (4.6fr, ..items.map(_ => 1.4fr), 5fr) }
  headed(widths, ("Data of each", ..items, "Origin"), rows.map(row))
}

#let sheet(part) = {
  // The contents list the main parts, and the bookmarks all of them.
  heading(level: 2, outlined: part.is_main or (part.verdict == "fail" and not report.in_full), bookmarked: true, {
    part.heading
    if is-open(part.verdict) [ #text(size: 8pt, badge(part.verdict))]
  })
  if part.description + part.title + part.path != "" { block(sticky: true, {
    if part.description != "" [#strong(breakable(part.description)) #h(0.6em)]
    text(fill: grey, breakable(part.title)) + h(0.6em) + path(part.path)
  }) }
  part.drawings.map(drawing).join()
  if part.entries != () {
    let given(each) = [#target(each.anchor)#name(each) #breakable(each.value)]
    let row((item, givens)) = (path(item), givens.map(given).join(h(1.5em)))
    headed((1fr, 4fr), ("Item", "Given"), part.entries.map(row))
  }
  if part.unlisted != () [#part.unlisted.map(target).join()#part.remark]
  if part.across != () { side-by-side(part.items, part.across) }
  if part.data != () {
    let row(each) = kept(texts(each), (
      [#target(each.anchor)#each.title #name(each)],
      each.symbol.map(in-line).join(),
      breakable(each.value),
      badge(each.status),
      remarks(each).join(linebreak()),
    ))
    let (source, width) = if part.data.any(each => remarks(each) not in (none, ())) { ("Source", 6.2fr) } else { ("", 0.1fr) }
    headed((5fr, auto, 2.1fr, auto, width), ("Data", "Symbol", "Value", "Origin", source), part.data.map(row))
  }
  part.steps.map(step).join()
  if part.checks != () {
    heading(level: 3, numbering: none, outlined: false)[Checks]
    part.checks.map(step.with(rule-id: true)).join()
  }
  part.tables.map(schedule).join()
  for (lead, words) in part.leftovers { block(above: 0.8em, text(size: 8.5pt)[#strong[#lead:] #breakable(words).]) }
}

// The title block
#text(fill: grey, breakable(report.purpose) + " · " + report.kind)
#block(above: 0.8em, text(size: 20pt, weight: "bold", breakable(report.title)))
#block(
  width: 100%, inset: 9pt, fill: tone(report.tone).lighten(90%), stroke: (left: 4pt + tone(report.tone)),
  {
    text(size: 13pt, weight: "bold", fill: tone(report.tone), report.headline)
    for (verdict, lead, words) in report.grounds {
      block(above: 0.8em)[#text(fill: tone(verdict), weight: "bold")[#lead:] #breakable(words).]
    }
  },
)
#table(columns: (auto, 1fr), ..(report.title_block + report.record).map(((label, words)) => (
  strong(label), if label.ends-with("SHA-256") { path(words) } else { breakable(words) },
)).flatten())
#table(
  columns: (auto, 3fr, 3fr, 1.5fr), rows: (auto, 9mm), stroke: rule, align: horizon,
  [], strong[Name], strong[Signature], strong[Date],
  ..("Prepared", "Checked", "Approved").map(role => (strong(role), [], [], [])).flatten(),
)
#list(..(report.reservations + report.notes).map(breakable))
#small(sys.inputs.disclaimer)

// In two columns, so that the main parts fit on the first page.
#context {
  let entry(each) = block(spacing: 0.55em, inset: (left: (each.level - 1) * 1em), link(each.location())[
    #box(width: each.level * 1.3em + 0.3em, numbering("1.1", ..counter(heading).at(each.location())))#each.body
    #box(width: 1fr, repeat(gap: 0.15em)[.]) #counter(page).at(each.location()).first()
  ])
  let entries = query(heading.where(outlined: true)).map(entry)
  block(above: 1.5em, sticky: true, text(size: 13pt, weight: "bold")[Contents])
  let columns = if entries.len() > 12 { entries.chunks(calc.ceil(entries.len() / 2)) } else { (entries,) }
  grid(columns: columns.map(_ => 1fr), column-gutter: 2em, ..columns.map(array.join))
}
#pagebreak()
#report.leading.slice(0, calc.min(1, report.leading.len())).map(schedule).join()

#if report.chart.groups != () {
  heading[Summary of the main checks]
  block(sticky: true, report.chart.lead)
  let bar((part, finding, anchor, length, figures)) = (
    breakable(part),
    linked(anchor, breakable(shortened(finding.title, 120))),
    small(breakable(figures)),
    box(width: 100%, height: 6pt, {
      place(rect(width: length * 100%, height: 100%, fill: tone(finding.verdict)))
      place(dx: report.chart.limit * 100%, dy: -3pt, line(angle: 90deg, length: 12pt))
    }),
    [#finding.utilisation #badge(finding.verdict)],
  )
  let group((words, bars)) = (table.cell(colspan: 5, fill: luma(240), strong(words)), bars.map(bar))
  table(columns: (3fr, 5.4fr, 3.8fr, 1.4fr, auto), align: horizon, ..report.chart.groups.map(group).flatten())
}

#if report.printed_rows != () {
  heading(if report.audit [Compliance matrix] else if report.in_full [Checks] else [Findings])
  let row(((finding, anchor), above)) = {
    let is-repeated = not report.audit and above != none and finding.rule != "" and above.finding.rule == finding.rule
    let remark = if finding.remark != "" { emph(breakable(finding.remark)) }
    let compared = finding.required + finding.actual != ""
    let check = linked(anchor, if not is-repeated [#breakable(finding.title) ] + path(finding.subject))
    let cell = table.cell.with(breakable: lengthy(finding.values()))
    let measure = if report.audit { finding.margin } else { finding.utilisation }
    (
      ..if report.audit { (cell(breakable(finding.clause)),) },
      cell(check + if compared and remark != none { linebreak() + remark }),
      ..if compared { (finding.required, finding.actual, measure).map(breakable).map(cell) } else { (cell(colspan: 3, remark),) },
      cell(badge(finding.verdict)),
      cell(if is-repeated { small[As above] } else if report.audit or finding.verdict != "not_applicable" { small(breakable(finding.citation)) }),
    )
  }
  headed(
    if report.audit { (2fr, 6.4fr, 2.6fr, 1.7fr, 13mm, auto, 3.2fr) } else { (6fr, 2.8fr, 1.8fr, 10mm, auto, 4.4fr) },
    (
      ..if report.audit { ("Clause",) }, "Check", "Required", "Actual", if report.audit { "Margin" } else { "Util." },
      "Verdict", "Citation",
    ),
    report.printed_rows.zip((none, ..report.printed_rows)).map(row),
  )
}

#(report.leading.slice(calc.min(1, report.leading.len())) + report.schedules).map(schedule).join()
#schedule(report.sources)

#if report.sheets != () {
  heading[Calculation]
  if report.method != "" { block(sticky: true, report.method) }
  report.sheets.map(sheet).join()
}
