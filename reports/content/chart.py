"""The utilisation chart that opens a report: what is over its limit, then how hard each main part works."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from hoistwise.engine.questions.provenance import Check, Shortage
from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import cover, summary
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.findings import Finding, of_check
from hoistwise.reports.content.outline import OPEN, Outline
from hoistwise.reports.content.steps import check_anchor

MOST_BARS = 28
LONGEST_BAR = 2.0  # a gross failure must not squeeze the others out of sight


@dataclass(frozen=True)
class Bar:
    part: str  # in words
    finding: Finding
    anchor: str
    length: float  # as a share of the chart's width
    figures: str  # actual and required


@dataclass(frozen=True)
class Chart:
    groups: list[tuple[str, list[Bar]]]  # each under its heading
    limit: float  # where the utilisation is 1
    lead: str
    omitted: str  # the end of the lead, for a format that draws no bars


def chart(result: Result, outline: Outline, figures: Figures, anchors: Collection[str]) -> Chart:
    rated = summary.worst_first(check for check in result.checks if check.utilisation is not None)
    over = _once_a_rule(check for check in rated if not check.holds)[:MOST_BARS]
    main = [check for line in outline.lines for check in (line.check, *line.others) if check]
    heading, within = "Passed", [check for check in rated if check.holds]
    if len(over) + len(within) > MOST_BARS:
        heading = "Passed: what governs each main part"
        governing = dict.fromkeys([*main, *summary.worst_first(of_the_whole(result))[:1]])
        within = summary.worst_first(check for check in governing if check.holds and check.utilisation)
    within = within[: MOST_BARS - len(over)]
    unrated = summary.worst_first(check for check in main if check.verdict in OPEN and check.utilisation is None)
    full = min(max([1.1, *(check.utilisation or 0 for check in over)]), LONGEST_BAR)

    def bar(check: Check) -> Bar:
        finding = of_check(check, figures)
        anchor = check_anchor(finding)
        part = outline.name(result.part_of(check.subject).path)
        compared = "" if check.holds is None else "; ".join(filter(None, (finding.actual, finding.required)))
        compared = "no size passes" if isinstance(check, Shortage) else compared
        return Bar(part, finding, anchor if anchor in anchors else "", round(min(finding.ratio / full, 1), 3), compared)

    groups = (
        ("Over the limit: each rule at its worst", over),
        ("Not passed, and with no ratio", unrated),
        (heading, within),
    )
    scale = f", and bars are cut off at {LONGEST_BAR:g}" if full == LONGEST_BAR else ""
    omitted = " ".join(_omitted(result, len(rated), [*over, *unrated, *within]))
    lead = f"Demand over capacity: the line marks 1.00{scale}. {omitted}".strip()
    bars = [(words, list(map(bar, checks))) for words, checks in groups if checks]
    return Chart(bars, round(1 / full, 3), lead, omitted)


def of_the_whole(result: Result) -> list[Check]:
    """What the standard asks of the design as a whole, such as stability. A figure set to its limit says nothing."""
    named = cover.named_sources(result)
    return [
        check
        for check in result.checks
        if check.definition.citation.source in named
        and check.definition.severity == "violation"
        and result.part_of(check.subject) is result.root
        and check.utilisation
        and not math.isclose(check.utilisation, 1)
    ]


def _once_a_rule(checks: Iterable[Check]) -> list[Check]:
    """Or twenty like bearings would fill the chart."""
    first: dict[str, Check] = {}
    for check in checks:
        first.setdefault(check.rule, check)
    return list(first.values())


def _omitted(result: Result, rated: int, shown: list[Check]) -> Iterator[str]:
    if (bars := sum(check.utilisation is not None for check in shown)) < rated:
        yield f"Shown: {bars} of the {rated} checks with such a ratio."
    hidden = result.tally - Counter(check.verdict for check in shown)
    if unseen := summary.open_matters(hidden):
        yield f"Not shown: {unseen}."
