"""All that the calculation book shows, as plain data. Its formats only lay it out."""

from collections import Counter
from dataclasses import dataclass

from hoistwise.engine.questions.result import Result
from hoistwise.kb.design import TITLE_BLOCK
from hoistwise.reports.content import cover, summary
from hoistwise.reports.content.calculation import Calculation
from hoistwise.reports.content.chapters import Chapter, chapters
from hoistwise.reports.content.chart import Chart, chart
from hoistwise.reports.content.figures import PrintedFigures
from hoistwise.reports.content.findings import Finding, findings
from hoistwise.reports.content.leftovers import add_leftovers
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.schedules import Schedule, leading, schedules, sources
from hoistwise.reports.content.steps import check_anchor

MOST_ASSUMPTIONS = 15
MOST_WAITING = 3
IN_BRIEF = "The main checks of each part are worked, with all that they rest on. Its other checks follow in a table."
DISCLAIMER = (
    "Hoistwise applied the rule sets named above to the facts it was given. A pass is not a certificate: "
    "it says that the checks listed hold under the assumptions listed. Whoever signs answers for the design."
)


@dataclass(frozen=True)
class Row:
    finding: Finding
    anchor: str  # of its working, if it has any


@dataclass(frozen=True)
class Dossier:
    title: str
    purpose: str
    kind: str
    audit: bool
    verdict: str
    tone: str  # the verdict whose colour it takes
    stamp: str
    headline: str
    grounds: list[cover.Ground]
    title_block: list[tuple[str, str]]
    reservations: list[str]  # what is not covered, and where the checks come from
    leading: list[Schedule]
    in_full: bool
    record: list[tuple[str, str]]
    notes: list[str]
    chart: Chart
    rows: list[Row]
    printed_rows: list[Row]  # on paper, which has no filter
    schedules: list[Schedule]
    method: str  # how much of the working is shown
    sheets: list[Chapter]
    sources: Schedule
    anchors: dict[str, str]  # of facts, by their paths


def dossier(result: Result, options: summary.Options) -> Dossier:
    figures = PrintedFigures(options.figures(result).system, result.design.typed)
    outline = Outline(result, figures)
    calculation = Calculation(result, outline, figures, in_full=options.everything)
    anchors, worked = calculation.anchors, calculation.check_anchors
    rows = [
        Row(
            each,
            check_anchor(each) if check_anchor(each) in worked else "" if each.rule else anchors.get(each.subject, ""),
        )
        for each in findings(result, figures)
    ]
    in_full = options.everything or result.audited is not None
    first = leading(result, outline, figures)
    sheets = list(chapters(result, outline, calculation.sheets(), in_full=options.everything))
    if not in_full:
        add_leftovers(result, sheets, {*anchors, *(row[0] for each in first for row in each.rows)}, figures)
    return Dossier(
        title=summary.title(result),
        purpose=summary.purpose(result),
        kind=result.design.kind.title,
        audit=result.audited is not None,
        verdict=result.verdict,
        tone=cover.tone(result),
        stamp=cover.stamp(result),
        headline=summary.headline(result),
        grounds=cover.grounds(result, outline),
        title_block=[(name.capitalize(), result.design.title_block.get(name, "")) for name in TITLE_BLOCK],
        reservations=list(filter(None, (summary.gaps_in_a_sentence(result), cover.by_source(result)))),
        leading=first,
        in_full=in_full,
        record=list(summary.record(result).items()),
        notes=list(summary.notes(result, figures, with_gaps=False)),
        chart=chart(result, outline, figures, worked),
        rows=rows,
        printed_rows=_printed(rows, in_full=in_full),
        schedules=schedules(result, figures, None if in_full else outline.weightiest_assumptions[:MOST_ASSUMPTIONS]),
        method="" if in_full else IN_BRIEF,
        sheets=sheets,
        sources=sources(result),
        anchors=anchors,
    )


def _printed(rows: list[Row], *, in_full: bool) -> list[Row]:
    """What did not pass by itself. Many checks that wait for the same facts stand as one."""
    if in_full:
        return rows
    waiting = Counter(row.finding.remark for row in rows if row.finding.verdict == "undetermined")
    printed: dict[object, Row] = {}
    for row in (row for row in rows if row.finding.is_open):
        remark = row.finding.remark
        if row.finding.verdict == "undetermined" and waiting[remark] > MOST_WAITING:
            printed[remark] = Row(Finding("undetermined", "", f"{waiting[remark]} checks", remark=remark), "")
        else:
            printed[row] = row
    return list(printed.values())
