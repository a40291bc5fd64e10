"""Choosing several sizes together, for the least weight or cost that passes."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any, NamedTuple

from hoistwise.engine.running.cases import Grid
from hoistwise.engine.running.nodes import Alternative, CheckNode, Node, Ruled, Values
from hoistwise.engine.running.selection import Outcome, Selection
from hoistwise.kb.language.unknown import Unknown

RUNNERS_UP = 2  # places either side of the one chosen

Sizes = tuple[Any, ...]


class Option(NamedTuple):
    sizes: Sizes
    weight: float


@dataclass(eq=False)
class Together:
    members: list[Selection]  # none has a list that depends on another
    objective: int
    point: int  # the slot of the sizes being tried, and at last of those chosen
    lists: int  # the slot of the candidates of each
    needed: list[CheckNode] = field(default_factory=list)

    @property
    def leader(self) -> Selection:
        """Its trials hold those of all the others."""
        return self.members[0]

    def take_over(self) -> None:
        for number, member in enumerate(self.members):
            member.together = self
            member.size.choose = partial(self._follow, number) if number else self._choose

    def attempt(self, sizes: Sizes, values: Values) -> None:
        values[self.point] = sizes
        self.leader.attempt(sizes[0], values)

    def smaller_neighbour(self, number: int, values: Values) -> Any:
        """The candidate ahead of one size in its list, or None."""
        candidates, value = values[self.lists][number], values[self.point][number]
        return candidates[candidates.index(value) - 1] if value in candidates[1:] else None

    def runners_up(self, number: int, values: Values) -> Iterator[Option]:
        """The best that passes with one size held near the value chosen."""
        lists, again = values[self.lists], values.copy()
        place = lists[number].index(values[self.point][number])
        for other in (*lists[number][max(place - RUNNERS_UP, 0) : place], *lists[number][place + 1 :][:RUNNERS_UP]):
            sizes = self._least([*lists[:number], (other,), *lists[number + 1 :]], again)
            self.attempt(sizes, again)
            if self._passes(again):
                yield Option(sizes, again[self.objective])

    def _follow(self, number: int, alternative: Alternative, candidates: Sequence[Any], values: Values) -> Any:
        if values[self.point] is None:  # they are not being chosen together
            return self.members[number].choose(alternative, candidates, values)
        return values[self.point][number]

    def _choose(self, alternative: Alternative, candidates: Sequence[Any], values: Values) -> Any:
        leader = self.leader
        leader.forget(values)
        lists = [tuple(dict.fromkeys(candidates)), *(_candidates(member, values) for member in self.members[1:])]
        if alternative.objective is None or not (lists[0] and self.needed):
            return leader.choose(alternative, candidates, values)
        values[self.lists] = lists
        self.attempt(tuple(each[len(each) // 2] for each in lists), values)
        doubt = self._doubt(values)
        if doubt is None or doubt.causes:  # no other sizes could supply a missing fact
            found = _memory(self._question(lists, values))
            found[:] = found or self._least(lists, values)
            self.attempt(sizes := tuple(found), values)
            doubt = self._doubt(values)
            values[leader.outcome] = Outcome((), exhausted=leader.failures(values) > 0)
            if doubt is None:
                return sizes[0]
        values[self.point] = (doubt,) * len(lists)
        return doubt

    def _question(self, lists: Sequence[Sizes], values: Values) -> Hashable:
        """All that the search depends on, in terms that are the same in every plan."""
        nodes = [node for _, _, node in self.leader.steps]
        inside = {self.leader.size.slot, *(node.slot for node in nodes)}

        def described(node: Node) -> Hashable:
            alternatives = node.alternatives if isinstance(node, Ruled) else ()
            read = tuple(None if slot in inside else _frozen(values[slot]) for slot in node.reads)
            return node.path, tuple((each.instance.rule, each.instance.view) for each in alternatives), read

        sizes = zip((member.size.path for member in self.members), map(_frozen, lists), strict=True)
        return tuple(sizes), frozenset(map(described, nodes))

    def _least(self, lists: Sequence[Sequence[Any]], values: Values) -> Sizes:
        from hoistwise.engine.running import descent  # NumPy is slow to import

        def sizes_at(point: descent.Point) -> Sizes:
            return tuple(each[place] for each, place in zip(lists, point, strict=True))

        def trial(point: descent.Point) -> descent.Trial:
            self.attempt(sizes_at(point), values)
            weight = values[self.objective] if self._doubt(values) is None else math.inf
            return descent.Trial(weight, self.leader.usages(values), self._passes(values))

        return sizes_at(descent.least(list(map(_scale, lists)), trial))

    def _doubt(self, values: Values) -> Unknown | None:
        found = [values[self.objective], *(values[check.slot] for check in self.needed)]
        if not isinstance(found[0], float | Unknown):
            return Unknown(causes=[f"{self.leader.size.path}: what it makes least must be one number"])
        return Unknown.among(found) if Unknown in map(type, found) else None

    def _passes(self, values: Values) -> bool:
        return self._doubt(values) is None and not self.leader.failures(values)


@lru_cache(maxsize=64)
def _memory(question: Hashable) -> list[Any]:
    """Settling a design's parts, and each later change to another part, would repeat the same search."""
    return []


def _frozen(value: Any) -> Hashable:
    if isinstance(value, Grid):
        return tuple(axis.labels for axis in value.axes), tuple(map(_frozen, value.values))
    if isinstance(value, tuple):
        return tuple(map(_frozen, value))
    return repr(value) if isinstance(value, Unknown) else value


def _candidates(member: Selection, values: Values) -> Sizes:
    """Where no rule with a list applies to a size, one stand-in that is never read, or that says why it is unknown."""
    alternative = member.size.applicable(values)
    if not (isinstance(alternative, Alternative) and alternative.formula and alternative.instance.rule.by_trial):
        return (None,)
    candidates = alternative.formula.attempt(values, member.size.path)
    if isinstance(candidates, Unknown):
        return (None,)
    return tuple(dict.fromkeys(candidates)) or (
        Unknown(causes=[f"{member.size.path}: there is no size to choose from"]),
    )


def _scale(candidates: Sequence[Any]) -> Sequence[float]:
    """Named sizes, such as sections, are taken to grow with their place."""
    is_measured = all(isinstance(each, float) and each > 0 for each in candidates)
    return candidates if is_measured else range(1, len(candidates) + 1)
