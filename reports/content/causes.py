"""Which findings are one fault."""

from collections.abc import Iterable, Iterator

from hoistwise.engine.questions.provenance import Check, Fact, Shortage
from hoistwise.engine.questions.result import Result

FURTHER_STEPS = 1  # of working, by which the dimensions of one section may lie apart


def by_cause(result: Result, checks: Iterable[Check]) -> list[list[Check]]:
    """Findings that one result or one size lies behind are one fault, as are those of one rule along a list.

    That no size passes follows from the checks that the sizes fail, so it leads no group that has one of them.
    """
    groups: list[tuple[set[str], list[Check]]] = []
    for check in sorted(checks, key=lambda each: isinstance(each, Shortage)):
        causes = {_likeness(check), *_results(check), *_sizes(result, check)}
        for known, members in groups:
            if known & causes:
                known.add(_likeness(check))
                members.append(check)
                break
        else:
            groups.append((causes, [check]))
    return [members for _, members in groups]


def _likeness(check: Check) -> str:
    return f"{check.rule} {'.'.join(step for step in check.subject.split('.') if not step.isdigit())}"


def _owner(path: str) -> str:
    return path.rpartition(".")[0]


def _results(check: Check) -> set[str]:
    """Its subject, and what else it reads of the same part.

    A load lies behind every fault, so only what rests on a size counts.
    """
    near = (fact for fact in check.sources if _owner(fact.path) == _owner(check.subject))
    results = (fact for fact in near if any(_first_sizes([fact], "")))
    return {check.subject, *(fact.path for fact in results if not fact.declaration.is_limit)}


def _sizes(result: Result, check: Check) -> set[str]:
    """The nearest that it rests on: its subject, or those of its part, or within that, or beside it."""
    part = result.part_of(check.subject)
    around = part.line[-2] if part.depth else part
    found = list(_first_sizes(check.sources, around.prefix))
    steps = {fact.path: distance for fact, distance in reversed(found)}
    slack = {fact.path: FURTHER_STEPS for fact, _ in found if fact.declaration.quantity}
    paths = set(steps)
    rings = (
        paths & {check.subject},
        {path for path in paths if _owner(path) == part.path},
        {path for path in paths if path.startswith(part.prefix) and part.depth},
        {path for path in paths if around.depth or not _owner(path)},  # the parts of a whole crane are faults apart
    )
    ring = next(filter(None, rings), set())
    # Through a part's own weight every check rests on every size, but only at a distance.
    nearest = min(map(steps.__getitem__, ring), default=0)
    return {path for path in ring if steps[path] <= nearest + slack.get(path, 0)}


def _first_sizes(facts: Iterable[Fact], prefix: str) -> Iterator[tuple[Fact, int]]:
    """Each with the steps of working that lead to it. The nearest come first."""
    waiting, seen = [(fact, 0) for fact in facts], set[int]()
    for fact, steps in waiting:
        if fact.identity not in seen and fact.value is not None and fact.path.startswith(prefix):
            seen.add(fact.identity)
            if fact.declaration.role == "size" and fact.origin in ("given", "selected"):
                yield fact, steps
            else:
                waiting += ((source, steps + 1) for source in fact.sources)
