"""What stands beside the form: the findings, how hard each main part works, and one drawing."""

from collections.abc import Iterator
from typing import NamedTuple

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Check
from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.findings import WORST_FIRST, Finding, of_check
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.steps import anchor_of
from hoistwise.reports.drawings.canvas import Drawing
from hoistwise.reports.drawings.catalogue import drawers, drawings

MOST_FINDINGS = 8
MOST_CLAUSES = 60
FULL_BAR = 1.25  # the utilisation that fills a bar
MOST_NEEDS = 3


class Row(NamedTuple):
    finding: Finding
    topic: str  # of its why
    needs: list[str]
    offer: str = ""  # "waive" or "attest"

    @property
    def length(self) -> float:
        return round(min(self.finding.ratio / FULL_BAR, 1), 3)


class Drawn(NamedTuple):
    parts: list[Part]  # that have drawings
    shown: Part | None
    drawings: list[Drawing]


def topic_of(check: Check) -> str:
    """As the book's working links to it."""
    return anchor_of(check.rule, check.subject)


def row(check: Check, figures: Figures) -> Row:
    waits = check.verdict == "undetermined" and check.definition.action == "manual"
    offer = "attest" if waits else "waive" if check.verdict in ("fail", "advisory") else ""
    return Row(of_check(check, figures), topic_of(check), check.missing[:MOST_NEEDS], offer)


def findings(result: Result, figures: Figures, *, in_full: bool) -> tuple[list[Row], int]:
    """The worst few, or the clauses of a short audit in their order; and how many more are open."""
    rows = list(_claims(result, figures))
    if result.audited and (in_full or len(result.checks) <= MOST_CLAUSES):
        return [*(row(check, figures) for check in summary.in_clause_order(result)), *rows], 0
    checks = summary.worst_first(each for each in result.checks if each.verdict not in ("pass", "not_applicable"))
    shown = [row(check, figures) for check in (checks if in_full else checks[:MOST_FINDINGS])]
    shown = sorted([*shown, *rows], key=lambda each: WORST_FIRST.index(each.finding.verdict))
    shown = shown if in_full else shown[:MOST_FINDINGS]
    return shown, len(checks) + len(rows) - len(shown)


def _claims(result: Result, figures: Figures) -> Iterator[Row]:
    for claim in (each for each in result.claims if each.verdict != "agrees"):
        claimed, computed = (figures.value(value, claim.declaration) for value in (claim.claimed, claim.computed))
        title = claim.bound.title if claim.bound else claim.declaration.meaning
        remark = f"{'Claimed' if claim.subject in result.design.claims else 'Given'} as {claimed}"
        remark += f"; the other facts give {computed}" * (claim.computed is not None)
        finding = Finding(claim.verdict, claim.subject, title, remark=remark)
        yield Row(finding, f"fact:{claim.subject}", list(claim.missing[:MOST_NEEDS]))


def passed(result: Result, figures: Figures) -> list[Row]:
    return [row(check, figures) for check in summary.worst_first(result.checks) if check.verdict == "pass"]


def main_parts(result: Result, outline: Outline) -> list[tuple[str, str, Row | None]]:
    """Each with its path, what it is, and the check that governs it."""
    lines = [] if result.audited else outline.lines
    return [(line.path, line.description, _bar(line.check) if line.check else None) for line in lines]


def _bar(check: Check) -> Row:
    """Without its figures, which are slow to word and are not shown."""
    finding = Finding(check.verdict, check.subject, check.definition.title, utilisation=utilisation(check))
    return Row(finding, topic_of(check), [])


def drawn(result: Result, outline: Outline, figures: Figures, wanted: str | None) -> Drawn:
    """The part that was asked for, or else the outermost that can be drawn."""
    parts = [part for part in outline.walk(result.root) if drawers(result, part)]
    for part in sorted(parts, key=lambda part: (part.path != wanted, part.depth)):
        if (found := drawings(result, part, figures)) or part.path == wanted:
            return Drawn(parts, part, found)
    return Drawn([], None, [])
