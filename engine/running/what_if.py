"""What would follow if one given were different or left open, at the cost of only the steps that bear on it."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from hoistwise.engine.planning.plan import Plan
from hoistwise.engine.running.evaluation import Evaluation
from hoistwise.engine.running.nodes import Node, Step
from hoistwise.facts.declaration import Value
from hoistwise.facts.errors import MistakeError


class WhatIf:
    """It keeps the design's parts as they are and leaves all else stale, so only a review proves what it finds."""

    def __init__(self, evaluation: Evaluation, path: str, wanted: Node) -> None:
        self._evaluation = evaluation
        self._given = evaluation.plan.network.givens[path]
        self._routine = evaluation.plan.routine(_between(evaluation.plan, self._given, wanted))

    def evaluate(self, value: Value) -> Evaluation:
        values = self._evaluation.values.copy()
        values[self._given] = value
        self._routine.run(values)
        return replace(self._evaluation, values=values)


def stock(evaluation: Evaluation, path: str) -> tuple[Any, ...]:
    """The candidates for a size, in order."""
    network = evaluation.plan.network
    shape = network.shape._replace(givens=network.shape.givens - {path}, listed=path)
    with suppress(MistakeError):  # choosing the sizes that its list depends on takes too long
        plan = Plan(network.knowledge, shape)
        values = plan.replay(evaluation.design.givens)
        lists = (values[slot] for slot in plan.network.lists if isinstance(values[slot], tuple))
        return tuple(dict.fromkeys(next(lists, ())))
    return ()


def _between(plan: Plan, given: int, wanted: Node) -> list[Step]:
    behind, waiting = set(), [wanted.slot]
    for slot in waiting:
        if slot not in behind:
            behind.add(slot)
            waiting += plan.reads[slot]
    return [step for step in plan.touched_by(frozenset([given])).steps if step[0] in behind]
