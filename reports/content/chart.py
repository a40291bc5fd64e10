"""The utilisation chart that opens a report: what is over its limit, then how hard each main part works."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from hoistwise.engine.questions.provenance import Check
from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.findings import Finding, of_check
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.steps import check_anchor

MOST_BARS = 28
LONGEST_BAR = 2.0  # a gross failure must not squeeze the others out of sight


@dataclass(frozen=True)
class Bar:
    part: str  # in words
    finding: Finding
    anchor: str
    length: float  # as a share of the chart's width


@dataclass(frozen=True)
class Chart:
    groups: list[tuple[str, list[Bar]]]  # each under its heading
    limit: float  # where the utilisation is 1
    lead: str


def chart(result: Result, outline: Outline, figures: Figures, anchors: Collection[str]) -> Chart:
    rated = summary.worst_first(check for check in result.checks if check.utilisation is not None)
    over = _once_a_rule(check for check in rated if not check.holds)[:MOST_BARS]
    heading, within = "Passed", [check for check in rated if check.holds]
    if len(over) + len(within) > MOST_BARS:
        heading = "Passed: what governs each main part"
        governing = (check for line in outline.lines for check in (line.check, *line.others) if check)
        within = summary.worst_first(check for check in governing if check.holds and check.utilisation)
    within = within[: MOST_BARS - len(over)]
    full = min(max([1.1, *(check.utilisation or 0 for check in over)]), LONGEST_BAR)

    def bar(check: Check) -> Bar:
        finding = of_check(check, figures)
        anchor = check_anchor(finding)
        part = outline.name(result.part_of(check.subject).path)
        return Bar(part, finding, anchor if anchor in anchors else "", round(min(finding.ratio / full, 1), 3))

    groups = (("Over the limit: each rule at its worst", over), (heading, within))
    lead = _lead(result, len(rated), over + within, cut=full == LONGEST_BAR)
    return Chart([(words, list(map(bar, checks))) for words, checks in groups if checks], round(1 / full, 3), lead)


def _once_a_rule(checks: Iterable[Check]) -> list[Check]:
    """Or twenty like bearings would fill the chart."""
    first: dict[str, Check] = {}
    for check in checks:
        first.setdefault(check.rule, check)
    return list(first.values())


def _lead(result: Result, rated: int, shown: list[Check], cut: bool) -> str:
    lead = "Demand over capacity: the line marks 1.00" + (f", and bars are cut off at {LONGEST_BAR:g}." if cut else ".")
    if len(shown) < rated:
        lead += f" Shown: {len(shown)} of the {rated} checks with such a ratio."
    totals = summary.totals(result)
    totals["fail"] -= sum(check.verdict == "fail" for check in shown)
    if unseen := summary.counted({verdict: totals[verdict] for verdict in ("fail", "disputed", "undetermined")}):
        lead += f" Not shown: {', '.join(unseen)}."
    return lead
