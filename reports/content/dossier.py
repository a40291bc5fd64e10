"""All that the calculation book shows, as plain data. Its formats only lay it out."""

from collections.abc import Iterator
from dataclasses import dataclass

from hoistwise.engine.questions.result import Result
from hoistwise.kb.design import TITLE_BLOCK
from hoistwise.reports.content import summary, vouching
from hoistwise.reports.content.calculation import Calculation
from hoistwise.reports.content.chapters import Chapter, chapters
from hoistwise.reports.content.chart import Chart, chart
from hoistwise.reports.content.figures import PrintedFigures
from hoistwise.reports.content.findings import Finding, findings
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.schedules import Schedule, leading, schedules, sources
from hoistwise.reports.content.steps import check_anchor

MOST_ASSUMPTIONS = 15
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
    headline: str
    title_block: list[tuple[str, str]]
    reservations: list[str]  # what is not covered or rests on a person's word, and where the checks come from
    leading: list[Schedule]
    in_full: bool
    record: list[tuple[str, str]]
    notes: list[str]
    chart: Chart
    rows: list[Row]
    schedules: list[Schedule]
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
    return Dossier(
        title=summary.title(result),
        purpose=summary.purpose(result),
        kind=result.design.kind.title,
        audit=result.audited is not None,
        verdict=result.verdict,
        headline=summary.headline(result),
        title_block=[(name.capitalize(), result.design.title_block.get(name, "")) for name in TITLE_BLOCK],
        reservations=list(filter(None, _reservations(result))),
        leading=leading(result, outline, figures),
        in_full=in_full,
        record=list(summary.record(result).items()),
        notes=list(summary.notes(result, figures, with_gaps=False)),
        chart=chart(result, outline, figures, worked),
        rows=rows,
        schedules=schedules(result, figures, None if in_full else outline.weightiest_assumptions[:MOST_ASSUMPTIONS]),
        sheets=list(chapters(result, outline, calculation.sheets(), in_full=options.everything)),
        sources=sources(result),
        anchors=anchors,
    )


def _reservations(result: Result) -> Iterator[str]:
    yield summary.gaps_in_a_sentence(result)
    waived = [check for check in result.checks if check.verdict == "waived"]
    words = [*(check.definition.title for check in (*waived, *vouching.attested(result))), *result.attested_parts]
    if words:
        yield f"Resting on a person's word: {'; '.join(dict.fromkeys(words))}."
    yield summary.by_source(result)
