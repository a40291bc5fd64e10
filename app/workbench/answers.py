"""The why of one value or check, a step at a time; and the fix of one violation."""

from typing import NamedTuple

from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.repair import Repair
from hoistwise.engine.questions.result import Result
from hoistwise.reports.answers.why import Explanation
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.steps import Step, Steps
from hoistwise.reports.formats.facts_file import written
from hoistwise.workbench.verdicts import Row, row, topic_of

MOST_SOURCES = 14
MOST_CHECKS = 6


class Why(NamedTuple):
    step: Step
    own: Row | None  # if it is about a check
    sources: list[Step]  # the values that it rests on, without their working
    checks: list[Row]  # that judge it
    in_full: str  # the whole derivation, as the command prints it


class Fix(NamedTuple):
    changes: list[tuple[str, str, str]]  # the path of each size, its value, and its new one
    values: dict[str, str]  # to write in the file
    utilisation: str = ""
    headline: str = ""


def check_for(result: Result, topic: str) -> Check | None:
    return next((check for check in result.checks if topic.endswith(check.subject) and topic_of(check) == topic), None)


def _fact_for(result: Result, topic: str) -> Fact | None:
    """A link names the value that one rule set worked out, where they differ."""
    path, _, identity = topic.removeprefix("fact:").partition(":")
    return next((each for each in result.variants(path).values() if str(each.identity) == identity), result.fact(path))


def why(result: Result, figures: Figures, topic: str, *, in_full: bool) -> Why | None:
    def anchor(fact: Fact) -> str:
        return f"fact:{fact.path}:{fact.identity}"

    def brief(fact: Fact) -> Step:
        status = fact.origin if fact.unknown is None else "undetermined"
        return Step(anchor(fact), fact.path, fact.declaration.meaning, status, figures.fact(fact))

    steps, options = Steps(figures, anchor, (), lambda fact: fact, is_brief=False), summary.Options(figures.system)
    if check := check_for(result, topic):
        fact = result.fact(check.subject) or next(iter(check.sources), None)
        text = str(Explanation(result, fact, options, (check,))) if in_full and fact else ""
        sources = {each.identity: each for each in check.sources}.values()
        return Why(steps.of_check(check), row(check, figures), list(map(brief, sources))[:MOST_SOURCES], [], text)
    if fact := _fact_for(result, topic):
        explanation = Explanation(result, fact, options)
        checks = summary.worst_first(each for each in explanation.checks if each.verdict != "not_applicable")
        sources = {each.identity: each for each in ([] if fact.candidates else fact.sources)}.values()
        return Why(
            steps.of_fact(fact),
            None,
            list(map(brief, sources))[:MOST_SOURCES],
            [row(each, figures) for each in checks[:MOST_CHECKS]],
            str(explanation) if in_full else "",
        )
    return None


def fix(repair: Repair, figures: Figures) -> Fix:
    if not repair.changes:
        return Fix([], {})
    after, changes, values = repair.changes[-1].result, [], {}
    for path, old, new, *_ in repair.changes:
        declaration = after.declaration(path)
        changes.append((path, figures.value(old, declaration), figures.value(new, declaration)))
        values[path] = new if isinstance(new, str) else written(new, declaration, Figures(after.design.system))
    cleared = check_for(after, topic_of(repair.violation))
    return Fix(changes, values, utilisation(cleared) if cleared else "", summary.headline(after))
