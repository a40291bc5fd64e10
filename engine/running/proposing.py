"""A size that a solver searches for, where no list would do. The rules' own checks judge each proposal."""

from collections.abc import Callable, Mapping
from typing import Any, Protocol

from hoistwise.engine.running.nodes import Alternative, Values
from hoistwise.engine.running.selection import Outcome, Selection
from hoistwise.kb.language.unknown import Unknown

# For a proposal: each subject's usage, by its path in the rule's part. None if a check that is needed is undecided.
Judge = Callable[[Any], Mapping[str, float] | None]


class Search(Protocol):
    def __call__(self, judge: Judge) -> Any: ...


def propose(selection: Selection, alternative: Alternative, search: Search, values: Values) -> Any:
    needed, prefix = selection.needed[alternative], alternative.instance.owner.prefix

    def judge(proposal: Any) -> Mapping[str, float] | None:
        selection.attempt(proposal, values)
        if any(isinstance(values[check.slot], Unknown) for check in needed):
            return None
        found: dict[str, float] = {}
        for check, usage in zip(selection.checks, selection.usages(values), strict=True):
            subject = check.path.removeprefix(prefix)
            found[subject] = max(usage, found.get(subject, 0))
        return found

    best = search(judge)
    values[selection.outcome] = Outcome(())
    # A proposal that fails stands, so that the review shows which checks it fails.
    if judge(best) is None and not selection.failures(values):
        return Unknown.among(values[check.slot] for check in needed)
    return best
