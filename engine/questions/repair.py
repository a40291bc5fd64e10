"""Finding the smallest change to given sizes that clears a violation. Each is proved by reviewing again."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from heapq import merge
from itertools import islice, repeat
from typing import Any, NamedTuple

from hoistwise.engine.questions.harm import Baseline
from hoistwise.engine.questions.ladders import WIDEST_CHANGE, Rung, ladders
from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Result, ancestry
from hoistwise.engine.running.evaluation import evaluate
from hoistwise.facts.errors import InputError, MistakeError
from hoistwise.kb.language.functions import at_most, equal

MOST_IDLE_STEPS = 3
MOST_REVIEWS = 5  # of values that meet the goal, for one size in one direction
MOST_IN_A_SET = 5
MOST_BRANCHES = 3  # changes that are tried as the start of a set, or as its next

Look = Callable[[Any], Check | None]  # one check, with another value of one size
Goal = Callable[[Check], bool]


class Change(NamedTuple):
    path: str
    old: Any
    new: Any
    extent: float  # the logarithm of their ratio
    result: Result  # the review with this change, and those before it in its set


class Repair(NamedTuple):
    violation: Check
    changes: tuple[Change, ...]  # none if nothing was found

    @property
    def change(self) -> Change | None:
        """None unless a single change will do."""
        return self.changes[0] if len(self.changes) == 1 else None


class Repairs(NamedTuple):
    original: Result
    repairs: list[Repair]  # each by itself, from the original
    together: dict[str, Any]  # the changes that remain when they are made one after another
    final: Result  # the review with those


def repair_of(original: Result, violation: Check) -> Repair:
    return Repair(violation, _Search(original).repair(violation))


def find_repairs(original: Result, watch: Callable[[list[Check]], Iterable[Check]] = iter) -> Repairs:
    """`watch` passes the violations on as their turns come, and may show the progress."""
    search = _Search(original)
    failed = [check for check in original.checks if check.verdict == "fail"]
    failed.sort(key=lambda check: -(check.utilisation or math.inf))
    repairs = [Repair(each, search.repair(each)) for each in watch(failed)]
    together: dict[str, Any] = {}
    for repair in (each for each in repairs if each.changes):
        remaining = search.baseline.checks.get(repair.violation.identity)
        if remaining and remaining.verdict == "fail" and (changes := search.again(repair) or search.repair(remaining)):
            together |= {change.path: change.new for change in changes}
            search = _Search(changes[-1].result)
    return Repairs(original, repairs, together, search.start)


class _Search:
    def __init__(self, start: Result) -> None:
        self.start = start
        self.baseline = Baseline(start)
        self.review = cache(self._review)
        self.stock = cache(start.stock)

    def repair(self, violation: Check) -> tuple[Change, ...]:
        """One change that harms nothing; or else one, with those that make up for its harm."""
        harmful = []
        for change in self._changes(self.start, violation, _passes, violation):
            if not self.baseline.harmed(change.result):
                return (change,)
            harmful.append(change)
        sets = (self._completed((change,), violation) for change in self._most_promising(harmful))
        return next(filter(None, sets), ())

    def again(self, repair: Repair) -> tuple[Change, ...]:
        """The changes that were found from another start, if nothing that bears on them differs and they still do."""
        violation, result, changes = self.baseline.checks[repair.violation.identity], self.start, []
        if violation.utilisation is None or violation.utilisation != repair.violation.utilisation:
            return ()
        for change in repair.changes:
            after = self.review(result, change.path, change.new)
            if after is None or self.start.design.givens[change.path] != change.old:
                return ()
            changes.append(change._replace(result=(result := after)))
        is_cleared = all(_passes(each) for each in result.checks if each.identity == violation.identity)
        is_harmless = not self.baseline.harmed(result) and self.baseline.is_kept_by(result, violation)
        return tuple(changes) if is_cleared and is_harmless else ()

    def _completed(self, changes: tuple[Change, ...], violation: Check) -> tuple[Change, ...]:
        while harmed := self.baseline.harmed(result := changes[-1].result):
            worst = max(harmed, key=lambda check: check.utilisation or math.inf)
            if len(changes) == MOST_IN_A_SET or worst.holds is None:
                return ()
            options = (
                each
                for each in self._changes(result, worst, self.baseline.is_no_worse, violation)
                if all(each.path != made.path for made in changes)
            )
            if not (best := self._most_promising(list(islice(options, MOST_BRANCHES)))):
                return ()
            changes += (best[0],)
        return changes

    def _most_promising(self, changes: list[Change]) -> list[Change]:
        nearest = {change.path: change for change in reversed(changes)}.values()
        return sorted(nearest, key=lambda each: (len(self.baseline.harmed(each.result)), each.extent))[:MOST_BRANCHES]

    def _changes(self, result: Result, check: Check, goal: Goal, violation: Check) -> Iterator[Change]:
        """Those to one size that meet the goal for a check and leave the violation cleared, the smallest first."""
        found = [
            zip(_meeting(check, rungs, look, goal), repeat(size))
            for size in _sizes_behind(result, check)
            if _has_effect(check, size, look := _forgiving(check.varying(size.path)))
            for rungs in ladders(size, self.stock(size.path), result.design.system)
        ]
        present, harms = {each.identity: each for each in result.checks}, dict[str, list[Look]]()
        for (value, extent), size in merge(*found, key=lambda each: each[0].extent):
            # A larger change to a size is worth a review only if it undoes the harm that a smaller one did.
            looks = (look(value) for look in harms.get(size.path, ()))
            if any(each and not self.baseline.is_no_worse(each) for each in looks):
                continue
            if after := self.review(result, size.path, value):
                harmed = (present.get(each.identity) for each in self.baseline.harmed(after))
                harms[size.path] = [_forgiving(each.varying(size.path)) for each in harmed if each]
                checks = {each.identity: each for each in after.checks}
                goals = ((checks.get(check.identity), goal), (checks.get(violation.identity), _passes))
                if all(each is None or test(each) for each, test in goals) and self.baseline.is_kept_by(
                    after, violation
                ):
                    yield Change(size.path, size.value, value, extent, after)

    def _review(self, result: Result, path: str, value: Any) -> Result | None:
        givens = result.design.givens | {path: value}
        with suppress(InputError):
            return Result(evaluate(result.knowledge, replace(result.design, givens=givens)))
        return None


def _sizes_behind(result: Result, check: Check) -> list[Fact]:
    behind = ancestry([*check.sources, *filter(None, [result.fact(check.subject)])])
    changeable = result.design.givens.keys() - result.list_counts
    sizes = {fact.path: fact for fact in behind if fact.path in changeable and fact.origin == "given"}
    return [
        fact
        for fact in sizes.values()
        if fact.declaration.role == "size" and not fact.declaration.many and not isinstance(fact.value, bool)
    ]


def _forgiving(look: Callable[[Any], Check]) -> Look:
    @cache
    def attempt(value: Any) -> Check | None:
        with suppress(MistakeError):  # choosing the open sizes takes too long
            return look(value)
        return None

    return attempt


def _passes(check: Check) -> bool:
    return check.verdict == "pass"


def _has_effect(check: Check, size: Fact, look: Look) -> bool:
    if isinstance(size.value, str) or not size.value or check.utilisation is None:
        return True
    others = (look(float(size.value * factor)) for factor in (WIDEST_CHANGE, 1 / WIDEST_CHANGE))
    return not all(each and each.utilisation and equal(each.utilisation, check.utilisation) for each in others)


def _meeting(check: Check, rungs: list[Rung], look: Look, goal: Goal) -> Iterator[Rung]:
    """The nearest few rungs that look as if they meet the goal."""

    def meets(rung: Rung) -> bool:
        return (looked := look(rung.value)) is not None and goal(looked)

    return islice(filter(meets, _worth_trying(check, rungs, look, meets)), MOST_REVIEWS)


def _worth_trying(check: Check, rungs: list[Rung], look: Look, meets: Callable[[Rung], bool]) -> Iterator[Rung]:
    """Numbers are taken in growing strides for as long as that helps, and one by one where the best lies."""
    if not rungs or isinstance(rungs[0].value, str) or check.utilisation is None:
        yield from rungs
        return
    least, behind, tried, last = check.utilisation, 0, 0, len(rungs) - 1
    for index in (min(2**power - 1, last) for power in range(last.bit_length() + 1)):
        if meets(rungs[index]):
            yield from rungs[bisect_left(rungs, True, max(behind, tried), index, key=meets) :]
            return
        looked = look(rungs[index].value)
        if looked is None or looked.utilisation is None:
            continue
        if least < check.utilisation and not at_most(looked.utilisation, least):  # it helped, and now it harms
            yield from rungs[max(behind // 2, tried) : index]
            least, tried = check.utilisation, index
        elif index >= MOST_IDLE_STEPS and at_most(check.utilisation, looked.utilisation):
            return
        else:
            least = min(least, looked.utilisation)
        behind = index
    yield from rungs[max(behind, tried) :]
