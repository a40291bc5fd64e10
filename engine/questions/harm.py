"""Whether a change to a design leaves anything worse than it was."""

from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Result, ancestry
from hoistwise.kb.language.functions import at_most


class Baseline:
    """A review that no repair may fall behind."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.checks = {check.identity: check for check in result.checks}
        self._duties = [fact for fact in result.facts.values() if fact.declaration.duty and not _is_aimed_at(fact)]
        self._disputed = _disputed(result)

    def harmed(self, result: Result) -> list[Check]:
        """The checks that are further past their limits, or newly in doubt."""
        return [check for check in result.notable if not self.is_no_worse(check)]

    def is_no_worse(self, check: Check) -> bool:
        if check.holds or check.verdict == "not_applicable":
            return True
        before = self.checks.get(check.identity)
        if before is None or before.verdict != check.verdict:
            return False
        if check.holds is None:
            return True
        if check.utilisation and before.utilisation:
            return at_most(check.utilisation, before.utilisation)
        return at_most(_excess(check), _excess(before))

    def is_kept_by(self, result: Result, violation: Check) -> bool:
        """Whether the duty, the givens and the coverage stand. No further change of size would mend those."""
        # A speed that is reached may itself be too high; what the user gave as the duty is never lowered.
        for duty in (fact for fact in self._duties if fact.path != violation.subject or fact.origin == "given"):
            after = result.fact(duty.path)
            if after is None or after.value is None or not at_most(duty.value, after.value):
                return False
        is_covered = set(result.unchecked) <= set(self.result.unchecked)
        return is_covered and _disputed(result) - result.design.claims.keys() <= self._disputed


def _is_aimed_at(fact: Fact) -> bool:
    """Gears that are chosen anew reach the speed wanted a little differently, and a check says how near."""
    behind = ancestry([fact], through_sizes=False)
    return fact.declaration.type == "speed" and any(each.origin == "selected" for each in behind)


def _disputed(result: Result) -> set[str]:
    return {claim.subject for claim in result.claims if claim.verdict == "disputed"}


def _excess(check: Check) -> float:
    """How far it is from the limit that it fails, where demand over capacity has no meaning."""
    actual = check.actual
    limits = [limit.value for limit in check.limits if isinstance(limit.value, float)]
    return min((abs(actual - limit) for limit in limits), default=0.0) if isinstance(actual, float) else 0.0
