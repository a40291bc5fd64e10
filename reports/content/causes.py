"""Which findings are one fault."""

from collections.abc import Iterable, Iterator

from hoistwise.engine.questions.provenance import Check, Fact, Shortage
from hoistwise.engine.questions.result import Result


def by_cause(result: Result, checks: Iterable[Check]) -> list[list[Check]]:
    """Findings that one result or one size lies behind are one fault, and so are those of one rule on like parts.

    That no size passes follows from the checks that the sizes fail, so it leads no group that has one of them.
    """
    groups: list[tuple[set[str], list[Check]]] = []
    for check in sorted(checks, key=lambda each: isinstance(each, Shortage)):
        causes = {check.rule, *_results(check), *_sizes(result, check)}
        for known, members in groups:
            if known & causes:
                known.add(check.rule)
                members.append(check)
                break
        else:
            groups.append((causes, [check]))
    return [members for _, members in groups]


def _owner(path: str) -> str:
    return path.rpartition(".")[0]


def _results(check: Check) -> set[str]:
    """Its subject, and what else it reads of the same part."""
    near = (fact for fact in check.sources if _owner(fact.path) == _owner(check.subject))
    return {check.subject, *(fact.path for fact in near if not fact.declaration.is_limit)}


def _sizes(result: Result, check: Check) -> set[str]:
    """The nearest that it rests on: its subject, or those of its part, or within that, or beside it."""
    part = result.part_of(check.subject)
    around = part.line[-2] if part.depth else part
    paths = {fact.path for fact in _first_sizes(check.sources, around.prefix)}
    rings = (
        paths & {check.subject},
        {path for path in paths if _owner(path) == part.path},
        {path for path in paths if path.startswith(part.prefix) and part.depth},
        {path for path in paths if around.depth or not _owner(path)},  # the parts of a whole crane are faults apart
    )
    return next(filter(None, rings), set())


def _first_sizes(facts: Iterable[Fact], prefix: str) -> Iterator[Fact]:
    waiting, seen = list(facts), set[int]()
    for fact in waiting:
        if fact.identity not in seen and fact.value is not None and fact.path.startswith(prefix):
            seen.add(fact.identity)
            if fact.declaration.role == "size" and fact.origin in ("given", "selected"):
                yield fact
            else:
                waiting += fact.sources
