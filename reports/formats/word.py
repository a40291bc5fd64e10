"""The calculation book as a Word file, in Word's own styles, so that a firm's letterhead can restyle it."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence

from docx import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table
from docx.text.paragraph import Paragraph

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.chapters import Chapter
from hoistwise.reports.content.chart import Chart
from hoistwise.reports.content.dossier import DISCLAIMER, Dossier, dossier
from hoistwise.reports.content.schedules import Schedule
from hoistwise.reports.content.steps import Step
from hoistwise.reports.drawings.canvas import Drawing
from hoistwise.reports.formats.pdf import as_picture
from hoistwise.reports.mathematics.office_math import equation
from hoistwise.reports.mathematics.typesetting import Box, Boxes
from hoistwise.reports.terminal import plain

PAPERS = {"us": (Mm(215.9), Mm(279.4)), "si": (Mm(210), Mm(297))}
MARGIN = Mm(18)
SMALL_STYLES = {"Table Text": None, "Source Note": RGBColor(0x56, 0x61, 0x6E)}  # with their colours
OPEN_COLOURS = {"fail": "B3261E", "disputed": "B3261E", "undetermined": "6636A0", "waived": "1D5FA8"}
LONGEST_EQUATION = 70  # letters


def render(result: Result, options: summary.Options) -> bytes:
    book = _Book(options.figures(result).system)
    book.write(dossier(result, options))
    return book.saved()


class _Book:
    def __init__(self, system: str) -> None:
        self.document = Document()
        page = self.document.sections[0]
        page.page_width, page.page_height = PAPERS[system]
        page.left_margin = page.right_margin = MARGIN
        self.width = PAPERS[system][0] - 2 * MARGIN
        normal = self.document.styles["Normal"]
        normal.font.size, normal.paragraph_format.space_after = Pt(9.5), Pt(2)
        for name, colour in SMALL_STYLES.items():
            style = self.document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            style.base_style, style.font.size, style.font.color.rgb = normal, Pt(8), colour
        used = ("Caption", "List Bullet", "Heading 4", *SMALL_STYLES)
        self.styles = {name: self.document.styles[name].style_id for name in used}

    def write(self, report: Dossier) -> None:
        properties = self.document.core_properties
        properties.title, properties.author, properties.comments = plain(report.title)[:255], "", ""
        self.document.sections[0].header.paragraphs[0].text = f"{plain(report.title)[:90]} · {report.stamp}"
        self.footer(dict(report.record))
        self.paragraph(f"{report.purpose} · {report.kind}")
        self.document.add_heading(plain(report.title), 0)
        self.document.add_paragraph().add_run(report.headline).bold = True
        for ground in report.grounds:
            self.led(ground.lead, ground.text)
        self.table([], [*report.title_block, *report.record])
        roles = [(role, "", "", "") for role in ("Prepared", "Checked", "Approved")]
        for row in self.table(["", "Name", "Signature", "Date"], roles).rows[1:]:
            row.height = Mm(9)
        for text in (*report.reservations, *report.notes, DISCLAIMER):
            self.paragraph(text, "List Bullet")
        self.document.add_page_break()  # type: ignore[no-untyped-call]
        for schedule in report.leading[:1]:
            self.schedule(schedule)
        self.main_checks(report.chart)
        self.findings(report)
        for schedule in (*report.leading[1:], *report.schedules, report.sources):
            self.schedule(schedule)
        self.document.add_heading("Calculation", 1)
        if report.method:
            self.paragraph(report.method)
        for sheet in report.sheets:
            self.sheet(sheet)

    def saved(self) -> bytes:
        """Packed again without the time of day, so that the same input gives the same bytes."""
        written, undated = io.BytesIO(), io.BytesIO()
        self.document.save(written)
        with zipfile.ZipFile(written) as source, zipfile.ZipFile(undated, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return undated.getvalue()

    def footer(self, record: dict[str, str]) -> None:
        """So that a loose page says which input it is of."""
        line = self.document.sections[0].footer.paragraphs[0]
        line.text = f"{record['Program']} · input {record['Input SHA-256'][:12]} · page "
        line._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))

    def paragraph(self, text: str, style: str | None = None) -> Paragraph:
        paragraph = self.document.add_paragraph(plain(text))
        if style:
            paragraph._p.style = self.styles[style]  # by name, it would search all styles each time
        return paragraph

    def led(self, lead: str, text: str) -> None:
        paragraph = self.document.add_paragraph()
        paragraph.add_run(f"{lead}: ").bold = True
        paragraph.add_run(f"{plain(text)}.")

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Table:
        lines = [*([headings] if headings else []), *rows]
        table: Table = self.document.add_table(0, len(lines[0]), "Table Grid")
        lengths = [min(max(map(len, column)), 45) + 14 for column in zip(*lines, strict=True)]
        for column, length in zip(table.columns, lengths, strict=True):
            column.width = self.width * length // sum(lengths)
        for line in lines:
            row = table.add_row()  # type: ignore[no-untyped-call]
            for cell, text, heading in zip(row.cells, line, lines[0], strict=True):
                paragraph = cell.paragraphs[0]
                paragraph._p.style = self.styles["Table Text"]
                run = paragraph.add_run(plain(text))
                colour = OPEN_COLOURS.get(text.rpartition(" ")[2]) if heading in ("Use", "Verdict") else None
                run.bold = line is headings or bool(colour) or None
                if colour:
                    run.font.color.rgb = RGBColor.from_string(colour)
            row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader" if line is headings else "w:cantSplit"))
        self.paragraph("")
        return table

    def main_checks(self, chart: Chart) -> None:
        if chart.groups:
            self.document.add_heading("Summary of the main checks", 1)
            self.paragraph(f"Use is demand over capacity. {chart.omitted}".strip())
        for heading, bars in chart.groups:
            self.paragraph(heading, "Heading 4")
            rows = (
                (bar.part, bar.finding.title, bar.figures, f"{bar.finding.utilisation} {bar.finding.label}".strip())
                for bar in bars
            )
            self.table(("Part", "Check", "Actual; required", "Use"), rows)

    def findings(self, report: Dossier) -> None:
        if found := [row.finding for row in report.printed_rows]:
            heading = "Compliance matrix" if report.audit else "Checks" if report.in_full else "Findings"
            self.document.add_heading(heading, 1)
            rows = (
                (
                    " ".join(
                        filter(None, (each.clause, each.title, each.subject and f"({each.subject})", each.remark))
                    ),
                    each.actual,
                    each.required,
                    each.margin if report.audit else each.utilisation,
                    each.label,
                    each.citation,
                )
                for each in found
            )
            measure = "Margin" if report.audit else "Use"
            self.table(("Check", "Actual", "Required", measure, "Verdict", "Citation"), rows)

    def schedule(self, schedule: Schedule) -> None:
        if schedule.heading:
            self.document.add_heading(plain(schedule.heading), 1)
        if lead := schedule.lead if schedule.rows else "None.":
            self.paragraph(lead).paragraph_format.keep_with_next = bool(schedule.rows)
        if schedule.rows:
            self.table(schedule.columns, schedule.rows)

    def sheet(self, sheet: Chapter) -> None:
        verdict = f": {sheet.verdict}" if sheet.verdict in OPEN_COLOURS else ""
        self.document.add_heading(plain(sheet.heading) + verdict, 2)
        if about := " · ".join(filter(None, (sheet.description, sheet.title, sheet.path))):
            self.paragraph(about).paragraph_format.keep_with_next = True
        for drawing in sheet.drawings:
            self.drawing(drawing)
        if sheet.entries:
            rows = ((item, "; ".join(f"{each.name} {each.value}" for each in givens)) for item, givens in sheet.entries)
            self.table(("Item", "Given"), rows)
        if sheet.remark:
            self.paragraph(sheet.remark)
        if sheet.across:
            alike = (
                (
                    f"{row.step.title} ({row.name})",
                    *(value for value, _ in row.cells),
                    f"{row.step.status} {row.source}",
                )
                for row in sheet.across
            )
            self.table(("Data of each", *sheet.items, "Origin"), alike)
        if sheet.data:
            data = (
                (f"{each.title} ({each.name})", _symbol(each), each.value, each.status, " ".join(each.footnotes))
                for each in sheet.data
            )
            self.table(("Data", "Symbol", "Value", "Origin", "Source"), data)
        for step in sheet.steps:
            self.step(step)
        for step in sheet.checks:
            self.step(step, step.rule)
        for table in sheet.tables:
            self.schedule(table)
        for lead, text in sheet.leftovers:
            self.led(lead, text)

    def step(self, step: Step, rule: str = "") -> None:
        """A check names its rule, which a waiver needs."""
        outcome = ", ".join(filter(None, (step.value, step.status)))
        self.paragraph(f"{step.title} ({step.name}): {outcome}", "Heading 4")
        for line in step.lines:
            paragraph = self.document.add_paragraph()
            for pieces in _short_runs(line):
                paragraph._p.append(equation(pieces))
                paragraph.add_run(" ")
        note = self.paragraph("", "Source Note")
        for place, (symbol, name) in enumerate(step.legend, 1):
            base, *index = symbol.inner if symbol.sort == "index" else [symbol]
            note.add_run(base.plain).italic = True
            for each in index:
                note.add_run(each.plain).font.subscript = True
            note.add_run(f" {plain(name)}{'.' if place == len(step.legend) else ';'} ")
        note.add_run(plain(" ".join(filter(None, (*step.footnotes, rule and f"[{rule}]")))))

    def drawing(self, drawing: Drawing) -> None:
        self.document.add_picture(io.BytesIO(as_picture(drawing.svg)), width=self.width * 3 // 4)
        self.document.paragraphs[-1].paragraph_format.keep_with_next = True
        self.paragraph(drawing.caption, "Caption")


def _symbol(step: Step) -> str:
    return "".join(box.plain for box in step.symbol)


def _closed(run: Boxes) -> Boxes:
    """An equation that ends in an operator is marked as faulty, so the last sign is set as text."""
    *before, last = (box for piece in run for box in piece.inner)
    return [*before, Box("text", f" {last.text}") if last.sort == "sign" else last]


def _short_runs(pieces: Boxes) -> Iterator[Boxes]:
    """Not every word processor breaks a line inside an equation, so a long one is set as several."""
    run: Boxes = []
    for piece in pieces:
        if run and sum(each.width for each in (*run, piece)) > LONGEST_EQUATION:
            yield _closed(run)
            run = []
        run.append(piece)
    yield run
