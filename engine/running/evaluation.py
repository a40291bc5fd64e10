"""Running a design: settle which parts it has, then replay the plan for that shape."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from hoistwise.engine.planning.parts import PENDING, Decision, Shape
from hoistwise.engine.planning.plan import Plan, plan_for
from hoistwise.engine.running.cases import Cell, Grid
from hoistwise.engine.running.nodes import Node, Values
from hoistwise.facts.errors import MistakeError, refusal
from hoistwise.kb.design import MOST_ITEMS, Design
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import RuleSet

MOST_ROUNDS = 50

# Whether a part is there, or how many; or the facts that would tell; or None, while it waits on another part.
Answer = float | Grid | frozenset[str] | None


class Misplaced(NamedTuple):
    """A part that is given, although its condition is false."""

    path: str
    condition: str


@dataclass(frozen=True, eq=False)
class Evaluation:
    design: Design
    plan: Plan
    values: Values
    cell: Cell = field(default_factory=dict)  # the case and place that it is seen at
    whole: Values | None = None  # then, the values of all cases

    @property
    def in_all_cases(self) -> "Evaluation":
        return Evaluation(self.design, self.plan, self.whole) if self.whole else self

    def at(self, cell: Cell, node: Node, value: object) -> "Evaluation":
        """As one node sees it in one cell, so that its working reads like that of a single case."""
        whole = self.whole or self.values
        values = whole.copy()
        for slot in node.inputs:
            if isinstance(whole[slot], Grid):
                values[slot] = whole[slot].at(cell)
        values[node.slot] = value
        return replace(self, values=values, cell=cell, whole=whole)


def evaluate(knowledge: Knowledge, design: Design, audited: RuleSet | None = None) -> Evaluation:
    """In an audit, no size is chosen and no feature is assumed."""
    try:
        return _settle(knowledge, design, audited)
    except MistakeError as mistake:
        raise refusal(design.document.place(), str(mistake)) from None


def _settle(knowledge: Knowledge, design: Design, audited: RuleSet | None) -> Evaluation:
    givens, written = frozenset(design.givens), frozenset(design.parts.items())
    shape = Shape(design.kind, design.basis, givens, written, audited=audited, pinned=design.pinned)
    for _ in range(MOST_ROUNDS):
        plan = plan_for(knowledge, shape)
        values = plan.replay(design.givens)
        answers = map(values.__getitem__, plan.network.deciders.values())
        following = _following(plan, tuple([_doubt(each) if type(each) is Unknown else each for each in answers]))
        if following is None:
            return Evaluation(design, plan, values)
        if isinstance(following, Misplaced):
            path, condition = following
            raise refusal(design.place(path), f"{path} is given, but belongs only where {condition}")
        shape = following
    raise MistakeError("the rules do not settle which parts this design has. Write its parts out")


def _doubt(unknown: Unknown) -> frozenset[str] | None:
    return None if PENDING in unknown.causes else unknown.missing


@lru_cache(maxsize=128)
def _following(plan: Plan, answered: tuple[Answer, ...]) -> Shape | Misplaced | None:
    """The shape to plan next; None if this is the design's own."""
    network, answers = plan.network, dict(zip(plan.network.deciders, answered, strict=True))
    shape, decided, written = network.shape, dict(network.shape.decided), dict(network.shape.written)
    if not network.assembly.open:  # the whole design: it must bear out what was decided from parts of it
        found = {path: _decision(answer) for path, answer in answers.items() if path not in written}
        if _numbers(found) == _numbers(decided):
            guards = ((each.path, each.part.kind.parts[each.name].guard) for each in network.assembly.conditional)
            misplaced = (Misplaced(path, guard.text) for path, guard in guards if guard and answers[path] is False)
            return next((each for each in misplaced if each.path in written), None)
        decided = found
    elif ready := {path: _decision(answer) for path, answer in answers.items() if answer is not None}:
        decided |= ready
    elif shape.trials:  # the rest wait on each other
        decided |= dict.fromkeys(answers, frozenset())
    else:
        return shape._replace(trials=True)
    return shape._replace(decided=frozenset(decided.items()), trials=False)


def _decision(answer: Answer) -> Decision:
    if isinstance(answer, frozenset):
        return answer
    return frozenset() if answer is None or isinstance(answer, Grid) or answer > MOST_ITEMS else round(answer)


def _numbers(decided: dict[str, Decision]) -> dict[str, int]:
    return {path: decision for path, decision in decided.items() if isinstance(decision, int)}
