"""What `diff` found, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator

from hoistwise.engine.questions.comparison import Difference, FactChange, VerdictChange
from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Claim
from hoistwise.facts.facts_file import FORMAT
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import DIGITS, Figures, utilisation
from hoistwise.reports.content.findings import WORST_FIRST
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.formats import json_report
from hoistwise.reports.terminal import paragraph, section, table

MOST_ROWS = 15
QUIET = ("pass", "not_applicable", "agrees")
HEADINGS = {"given": "Given facts", "size": "Chosen sizes", "derived": "Other facts"}


def as_text(difference: Difference, options: summary.Options) -> str:
    figures = options.figures(difference.before)
    each_side = figures, options._replace(units=figures.system).figures(difference.after)
    lines = [f"Before: {summary.headline(difference.before)}", f"After:  {summary.headline(difference.after)}"]
    if (bases := [", ".join(each.design.basis) for each in difference[:2]])[0] != bases[1]:
        lines.append(f"Basis:  {bases[0]} -> {bases[1]}")
    changes = {group: [each for each in difference.facts if _group(each, difference) == group] for group in HEADINGS}
    verdicts = sorted([*difference.verdicts, *_still_failing(difference)], key=_worst_first)
    if not options.everything:  # a check that came or went with a part, and passes, changes nothing
        verdicts = [each for each in verdicts if any(side and side.verdict not in QUIET for side in each[2:])]
    shown = {
        "given": changes["given"],
        "size": changes["size"] if options.everything else _main(changes["size"], difference, figures),
        "derived": changes["derived"] if options.everything or len(changes["derived"]) <= MOST_ROWS else [],
    }
    tables = {
        group: [table(["fact", "before", "after", "change"], (_fact_row(each, *each_side) for each in rows))]
        if rows
        else []
        for group, rows in shown.items()
    }
    lines += section(HEADINGS["given"], tables["given"])
    lines += section("Verdicts", _verdicts(verdicts, everything=options.everything))
    if difference.facts and not verdicts:
        lines += ["", "No check has come to fail, or ceased to."]
    lines += (line for group in ("size", "derived") for line in section(HEADINGS[group], tables[group]))
    if rest := len(difference.facts) - sum(map(len, shown.values())):
        lines += ["", f"{rest} more facts changed; --all lists them."]
    if not (difference.facts or difference.verdicts):
        lines += ["", "No fact or verdict changed."]
    return "\n".join(lines) + "\n"


def _group(change: FactChange, difference: Difference) -> str:
    """A given that was recomputed has changed, but not by the user's hand."""
    before, after = (each.design.givens.get(change.path) for each in difference[:2])
    return "derived" if change.group == "given" and before == after and before is not None else change.group


def _verdicts(changes: list[VerdictChange], *, everything: bool) -> Iterator[str]:
    """Of many, the worst. Those that now wait for a fact are only counted, since they tell one thing."""
    is_long = len(changes) > MOST_ROWS and not everything
    waiting = [each for each in changes if is_long and each.after and each.after.missing]
    rest = [each for each in changes if each not in waiting]
    listed = rest[:MOST_ROWS] if is_long else rest
    if listed:
        yield table(["subject", "check", "before", "after"], map(_verdict_row, listed))
    unlisted = Counter(each.after.verdict if each.after else "gone" for each in rest[len(listed) :])
    if counts := ", ".join(f"{count} now {verdict.replace('_', ' ')}" for verdict, count in unlisted.items()):
        yield paragraph(f"Not listed, but under --all: {counts}.", 2)
    if missing := dict.fromkeys(path for each in waiting if each.after for path in each.after.missing):
        yield paragraph(f"{len(waiting)} now undetermined, for want of {', '.join(missing)}.", 2)


def _still_failing(difference: Difference) -> Iterator[VerdictChange]:
    """A check that fails by more or by less than it did. A waiver of it, above all, was given for the old figure."""
    earlier = {check.identity: check for check in difference.before.checks if check.holds is False}
    for check in difference.after.checks:
        before = earlier.get(check.identity)
        if before and before.verdict == check.verdict and utilisation(before) != utilisation(check):
            yield VerdictChange(check.subject, check.rule, before, check)


def _worst_first(change: VerdictChange) -> tuple[int, float]:
    after = change.after
    ratio = after.utilisation if isinstance(after, Check) else None
    return WORST_FIRST.index(after.verdict) if after else len(WORST_FIRST), -(ratio or 0)


def _main(sizes: list[FactChange], difference: Difference, figures: Figures) -> list[FactChange]:
    """Of many sizes, those that describe a main part."""
    if len(sizes) <= MOST_ROWS:
        return sizes
    result = difference.after
    outline = Outline(result, figures)
    parts = (result.parts[line.path] for line in outline.lines if line.path in result.parts)
    described = {fact.path for part in parts for fact in outline.facts(part, part.kind.outline.description)}
    return [each for each in sizes if each.path in described]


def as_json(difference: Difference) -> str:
    def fact(each: Fact | None) -> object:
        return each and {"value": each.value, "unit": each.unit, "origin": each.origin}

    return json_report.dump(
        {
            "format": FORMAT,
            "verdict": {"before": difference.before.verdict, "after": difference.after.verdict},
            "facts": {each.path: {"before": fact(each.before), "after": fact(each.after)} for each in difference.facts},
            "verdicts": [
                {
                    "subject": subject,
                    "rule": rule,
                    "before": before and before.verdict,
                    "after": after and after.verdict,
                }
                for subject, rule, before, after in difference.verdicts
            ],
        }
    )


def _verdict_row(change: VerdictChange) -> list[str]:
    def shown(finding: Check | Claim | None) -> str:
        return f"{finding.verdict} {utilisation(finding) if isinstance(finding, Check) else ''}" if finding else "-"

    either = change.before or change.after
    return [change.subject, either.definition.title if isinstance(either, Check) else "claim", *map(shown, change[2:])]


def _fact_row(change: FactChange, old: Figures, new: Figures) -> list[str]:
    """Each revision's figures are written as its own file has them."""
    before, after = change.before, change.after
    shown = [old.brief(before) if before else "-", new.brief(after) if after else "-"]
    if not (before and after):
        return [change.path, *shown, ""]
    if shown[0] == shown[1]:
        shown = [old.value(fact.value, fact.declaration, 2 * DIGITS) for fact in (before, after)]
    numeric = all(isinstance(fact.value, int | float) and not isinstance(fact.value, bool) for fact in (before, after))
    return [change.path, *shown, f"{after.value / before.value - 1:+.1%}" if numeric and before.value else ""]
