"""What a book's first page says beside the verdict: what decided it, and where the checks come from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hoistwise.engine.questions.provenance import Check, Shortage
from hoistwise.engine.questions.result import Result
from hoistwise.kb.model import OWN_JUDGEMENT
from hoistwise.reports.content import summary, vouching
from hoistwise.reports.content.figures import utilisation
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.wording import in_passing

MOST_NAMED = 5  # on one line of the page
LONGEST_TITLE = 80  # a specification's clause may be a paragraph


class Ground(NamedTuple):
    """One sort of reason for the verdict."""

    verdict: str
    lead: str
    text: str


def grounds(result: Result, outline: Outline) -> list[Ground]:
    def named(check: Check) -> str:
        rule, part = check.definition, result.part_of(check.subject).path
        title = rule.title if len(rule.title) <= LONGEST_TITLE else f"{rule.title[:LONGEST_TITLE]}…"
        where = f"clause {rule.clause}" if result.audited and rule.clause else part and outline.name(part)
        ratio = utilisation(check)
        outcome = ", of which no size passes" if isinstance(check, Shortage) else ratio and f" at {ratio}"
        return f"{where and f'{where}, '}“{title}”{outcome}"

    failed, undecided, waived = (summary.having(each, result.checks) for each in ("fail", "undetermined", "waived"))
    # Where there is another cause, such as that no size passes, more facts would not settle it.
    stopped = [check for check in undecided if check.unknown is not None and check.unknown.causes]
    asked = {path for check in undecided if check not in stopped for path in check.missing}
    idle = {path for check in stopped for path in check.missing} - asked
    needed = (f"{path} ({in_passing(result.meaning(path))})" for path, _ in result.wanted if path not in idle)
    unchecked = [] if result.audited else result.unchecked
    found = (
        ("fail", "Fails", map(named, failed)),
        ("disputed", "Disputed", (each.subject for each in result.claims if each.verdict == "disputed")),
        ("undetermined", "Needs", needed),
        ("undetermined", "Cannot be decided", map(named, stopped)),
        ("undetermined", "Checked by no rule set", map(outline.name, unchecked)),
        ("waived", "Fails, but is waived", map(named, waived)),
        (
            "waived",
            "Rests on a person's word",
            (*map(named, vouching.attested(result)), *map(outline.name, result.attested_parts)),
        ),
    )
    return [Ground(verdict, lead, text) for verdict, lead, items in found if (text := _first_few(list(items)))]


def _first_few(items: Sequence[str]) -> str:
    rest = len(items) - MOST_NAMED
    return "; ".join([*items[:MOST_NAMED], f"and {rest} more"] if rest > 1 else items)


def stamp(result: Result) -> str:
    """For the head of each page, which may be read alone."""
    qualified = {"waived": result.tally["waived"], **summary.reservations(result)}
    return ", ".join([result.verdict, *summary.counted(qualified)])


def tone(result: Result) -> str:
    """A pass that needs a waiver does not get the colour of a clean one."""
    return "waived" if result.verdict == "pass" and result.tally["waived"] else result.verdict


def named_sources(result: Result) -> set[str]:
    """The standards, handbooks and specifications that the design is held to."""
    return {each.source for each in summary.rule_sets(result) if each.standing != "practice"}


def by_source(result: Result) -> str:
    """How many of the checks that were decided come from each source, those that the basis names first."""
    named = named_sources(result)
    counts = Counter(check.definition.citation.source for check in result.checks if check.holds is not None)
    return f"Of the {counts.total()} checks made: {'; '.join(_shares(counts, named))}." if counts else ""


def _shares(counts: Counter[str], named: set[str]) -> Iterator[str]:
    for source in sorted(counts, key=lambda each: (each not in named, each != OWN_JUDGEMENT, -counts[each], each)):
        yield f"{counts[source]} from {source if source in named else source.partition(', ')[0]}"
