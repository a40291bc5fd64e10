"""Choosing a size by trial: the first candidate that fails none of the checks that depend on it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from hoistwise.engine.running.nodes import Alternative, CheckNode, FactNode, Step, Values, run
from hoistwise.kb.language.effort import spend
from hoistwise.kb.language.unknown import Unknown

if TYPE_CHECKING:
    from hoistwise.engine.running.together import Together

PLAIN_FAILURE = 1.1  # the usage of a failed check that is no comparison


class Outcome(NamedTuple):
    rejected: tuple[Any, ...]  # in the order tried
    exhausted: bool = False  # no candidate passed everything


@dataclass(eq=False)
class Selection:
    size: FactNode
    outcome: int  # the slot that keeps the losers
    steps: list[Step] = field(default_factory=list)  # what follows from a candidate
    checks: list[CheckNode] = field(default_factory=list)  # failing any of these rejects it
    needed: dict[Alternative, list[CheckNode]] = field(default_factory=dict)  # and these must be decided
    nested: list["Selection"] = field(default_factory=list)
    usage_steps: list[Step] = field(default_factory=list)  # of each check, where a search steers by them
    together: "Together | None" = None  # the sizes that it is chosen with, for least weight or cost

    def attempt(self, candidate: Any, values: Values) -> None:
        spend(len(self.steps) + 1, f"choosing {self.size.path}")
        values[self.size.slot] = candidate
        for inner in self.nested:
            values[inner.outcome] = None
        run(self.steps, values)

    def forget(self, values: Values) -> None:
        """An earlier choice, in case no rule with trials applies this time."""
        values[self.outcome] = None
        if self.together and self.together.leader is self:
            values[self.together.point] = None

    def failures(self, values: Values) -> int:
        exhausted = (_is_exhausted(values[inner.outcome]) for inner in self.nested)
        return sum(values[check.slot] is False for check in self.checks) + sum(exhausted)

    def usages(self, values: Values) -> list[float]:
        """Demand over capacity in each check, after an attempt."""
        run(self.usage_steps, values)
        return [
            usage if isinstance(usage := values[slot], float) else PLAIN_FAILURE if values[check.slot] is False else 0
            for (slot, _, _), check in zip(self.usage_steps, self.checks, strict=True)
        ]

    def choose(self, alternative: Alternative, candidates: Sequence[Any], values: Values) -> Any:
        needed, path = self.needed[alternative], self.size.path
        values[self.outcome] = None
        if not needed:
            return Unknown([path], [f"{path}: the rule sets have no check to choose it by"])
        rejected: list[Any] = []
        nearest: tuple[int, int] | None = None  # of those that pass what is needed: its failures, and its place
        doubt: Unknown | None = None
        any_failed = False
        for candidate in dict.fromkeys(candidates):
            self.attempt(candidate, values)
            failures = self.failures(values)
            verdicts = [values[check.slot] for check in needed]
            if Unknown in map(type, verdicts):
                doubt = Unknown.among(verdicts)
                if not failures and not doubt.causes:
                    return doubt  # a missing fact might let this one pass, so no larger one can be called the smallest
            elif not failures:
                values[self.outcome] = Outcome(tuple(rejected))
                return candidate
            elif False not in verdicts and (nearest is None or failures < nearest[0]):
                nearest = failures, len(rejected)
            any_failed = any_failed or failures > 0
            rejected.append(candidate)
        if doubt is not None and not any_failed:
            return doubt
        values[self.outcome] = Outcome(tuple(rejected), exhausted=True)
        # The nearest miss lets the rest of the design be worked out, and shows which check no size can meet.
        return rejected[nearest[1]] if nearest else Unknown(causes=[f"{path}: no size passes"])


def _is_exhausted(outcome: Outcome | None) -> bool:
    return outcome is not None and outcome.exhausted
