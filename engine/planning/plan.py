"""A plan: the firing order for one shape of design, made once and replayed for every design of that shape."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from operator import itemgetter, ne

from hoistwise.engine.planning import chaining
from hoistwise.engine.planning.network import Network
from hoistwise.engine.planning.parts import Shape
from hoistwise.engine.planning.runtime import runtime_for
from hoistwise.engine.planning.sequencing import Sequencer
from hoistwise.engine.planning.twins import Twins, find_twins
from hoistwise.engine.running.cases import spread_over_cases
from hoistwise.engine.running.nodes import FactNode, Node, Step, Values
from hoistwise.engine.running.routine import Routine
from hoistwise.facts.declaration import Value
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import Rule


class Plan:
    def __init__(self, knowledge: Knowledge, shape: Shape) -> None:
        self.network = Network(knowledge, shape)
        self.cycles: list[list[Rule]] = []
        order = self._chain()
        spread_over_cases(self.network.nodes, order)
        sequencer = Sequencer(self.network, order)
        self.selections = sequencer.selections
        nodes = self.network.nodes
        self.steps = [nodes[slot].step() for slot in sequencer.order if _is_worked_out(nodes[slot])]
        self._initial = [node.initial for node in nodes]
        self._last: tuple[list[Value], Values] | None = None  # never changed once made, so threads may share it
        self.touched_by = lru_cache(maxsize=64)(self._touched_by)

    @cached_property
    def twins(self) -> Twins:
        return find_twins(self.network.checks)

    @cached_property
    def lone_checks(self) -> list[int | None]:
        """For each check, its slot if its pass is a pass: it has no twin, is made in one view, and is in no audit."""
        keys = [(check.rule, check.path) for check in self.network.checks]
        times = Counter([*keys, *self.twins])
        checks = zip(self.network.checks, keys, strict=True)
        return [check.slot if times[key] == 1 and not self.network.shape.audited else None for check, key in checks]

    def replay(self, givens: Mapping[str, Value]) -> Values:
        """Only what differs from the last design of this shape is worked out again."""
        slots, last = self.network.givens, self._last
        given = list(map(givens.__getitem__, slots))
        changed = dict(zip(slots.values(), given, strict=True) if last is None else _changed(slots, given, last[0]))
        values = (last[1] if last else self._initial).copy()
        for slot, value in changed.items():
            values[slot] = value
        (self.touched_by(frozenset(changed)) if last else self.routine(self.steps)).run(values)
        self._last = given, values
        return values

    def routine(self, steps: Sequence[Step]) -> Routine:
        return Routine(steps, self.selections, runtime_for(self.network.knowledge))

    @cached_property
    def reads(self) -> list[list[int]]:
        """For each slot, those that its step reads. A size reads all that its trials do."""
        return [
            [slot for each in (node, *(inner for _, _, inner in self._trial(node.slot))) for slot in each.reads]
            for node in self.network.nodes
        ]

    def _touched_by(self, slots: frozenset[int]) -> Routine:
        changed, steps, reads = set(slots), [], self.reads
        for step in self.steps:
            if step[0] in changed or not changed.isdisjoint(reads[step[0]]):
                changed.add(step[0])
                changed.update(map(itemgetter(0), self._trial(step[0])))  # a trial writes over them
                steps.append(step)
        return self.routine(steps)

    def _trial(self, slot: int) -> list[Step]:
        return self.selections[slot].steps if slot in self.selections else []

    def _chain(self) -> list[int]:
        nodes = self.network.nodes
        while len(order := chaining.firing_order([node.inputs for node in nodes])) < len(nodes):
            cycle = _cycle(nodes, set(order))
            if givens := [node for node in cycle if _can_stand(node)]:
                self._let_stand(min(givens, key=lambda node: (not _is_bounded(node), node.path)))
                continue
            self.cycles.append([each.instance.rule for node in cycle for each in node.alternatives])
            paths = sorted({node.path for node in cycle})
            unknown = Unknown(paths, [f"{', '.join(paths)}: each depends on the others"])
            for node in cycle:
                node.alternatives, node.fallbacks, node.inputs, node.given, node.initial = [], [], [], None, unknown
        return order

    def _let_stand(self, node: FactNode) -> None:
        """A given cannot be replaced by what follows from it. A bound on it can still dispute it."""
        network = self.network
        if _is_bounded(node):
            fields = {"given": node.given, "inputs": node.inputs, "alternatives": node.alternatives}
            network.contested.append(network.add(FactNode, node.path, node.declaration, **fields))
        node.alternatives, node.fallbacks = [], []
        node.inputs = [slot for slot in node.inputs if slot == node.given]


def _changed(slots: Mapping[str, int], given: list[Value], before: list[Value]) -> Iterator[tuple[int, Value]]:
    return compress(zip(slots.values(), given, strict=True), map(ne, given, before))


def _is_worked_out(node: Node) -> bool:
    return type(node) is not Node or node.spread is not None


def _is_bounded(node: FactNode) -> bool:
    return any(each.treatment == "is_bounded" for each in node.alternatives)


def _can_stand(node: FactNode) -> bool:
    treatments = {each.treatment for each in node.alternatives}
    return node.given is not None and bool(treatments) and "can_tighten" not in treatments


def _cycle(nodes: Sequence[Node], fired: set[int]) -> list[FactNode]:
    """The facts of one cycle among the nodes that never fired."""
    trail: Counter[int] = Counter()
    slot = next(node.slot for node in nodes if node.slot not in fired)
    while trail[slot] < 2:
        trail[slot] += 1
        slot = next(each for each in nodes[slot].inputs if each not in fired)
    return [node for slot, visits in trail.items() if visits == 2 and isinstance(node := nodes[slot], FactNode)]


@lru_cache(maxsize=128)
def plan_for(knowledge: Knowledge, shape: Shape) -> Plan:
    return Plan(knowledge, shape)
