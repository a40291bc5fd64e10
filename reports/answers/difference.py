"""What `diff` found, as text and as JSON."""

from hoistwise.engine.questions.comparison import Difference, FactChange, VerdictChange
from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Claim
from hoistwise.facts.facts_file import FORMAT
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import DIGITS, Figures, utilisation
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.formats import json_report
from hoistwise.reports.terminal import section, table

MOST_ROWS = 15
QUIET = ("pass", "not_applicable", "agrees")
HEADINGS = {"given": "Given facts", "size": "Chosen sizes", "derived": "Other facts"}


def as_text(difference: Difference, options: summary.Options) -> str:
    figures = options.figures(difference.before)
    lines = [f"Before: {summary.headline(difference.before)}", f"After:  {summary.headline(difference.after)}"]
    if (bases := [", ".join(each.design.basis) for each in difference[:2]])[0] != bases[1]:
        lines.append(f"Basis:  {bases[0]} -> {bases[1]}")
    changes = {group: [each for each in difference.facts if each.group == group] for group in HEADINGS}
    verdicts = difference.verdicts
    if not options.everything:  # a check that came or went with a part, and passes, changes nothing
        verdicts = [each for each in verdicts if any(side and side.verdict not in QUIET for side in each[2:])]
    shown = {
        "given": changes["given"],
        "size": changes["size"] if options.everything else _main(changes["size"], difference, figures),
        "derived": changes["derived"] if options.everything or len(changes["derived"]) <= MOST_ROWS else [],
    }
    tables = {
        group: [table(["fact", "before", "after", "change"], (_fact_row(each, figures) for each in rows))]
        if rows
        else []
        for group, rows in shown.items()
    }
    lines += section(HEADINGS["given"], tables["given"])
    lines += section(
        "Verdicts", [table(["subject", "check", "before", "after"], map(_verdict_row, verdicts))] if verdicts else []
    )
    if difference.facts and not verdicts:
        lines += ["", "No check has come to fail, or ceased to."]
    lines += (line for group in ("size", "derived") for line in section(HEADINGS[group], tables[group]))
    if rest := len(difference.facts) - sum(map(len, shown.values())):
        lines += ["", f"{rest} more facts changed; --all lists them."]
    if not (difference.facts or difference.verdicts):
        lines += ["", "No fact or verdict changed."]
    return "\n".join(lines) + "\n"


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


def _fact_row(change: FactChange, figures: Figures) -> list[str]:
    before, after = change.before, change.after
    if not (before and after):
        return [change.path, *(figures.brief(fact) if fact else "-" for fact in (before, after)), ""]
    digits = DIGITS if figures.brief(before) != figures.brief(after) else 2 * DIGITS
    numeric = all(isinstance(fact.value, int | float) and not isinstance(fact.value, bool) for fact in (before, after))
    share = f"{after.value / before.value - 1:+.1%}" if numeric and before.value else ""
    exact = [figures.value(fact.value, fact.declaration, digits) for fact in (before, after)]
    return [change.path, *(map(figures.brief, (before, after)) if digits == DIGITS else exact), share]
