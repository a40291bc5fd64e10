"""Which parts of a design the rule sets of its basis leave unchecked."""

from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from hoistwise.engine.planning.network import Network
from hoistwise.engine.planning.parts import Part
from hoistwise.engine.running.evaluation import Evaluation
from hoistwise.engine.running.nodes import CheckNode, FactNode
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import UNREAD


class Coverage(NamedTuple):
    covers_root: bool
    uncovered: list[Part]  # the outermost


def coverage(evaluation: Evaluation) -> Coverage:
    network, values = evaluation.plan.network, evaluation.values
    return _coverage(network, tuple([values[check.slot] is not None for check in network.checks]))


@lru_cache(maxsize=128)
def _coverage(network: Network, applies: tuple[bool, ...]) -> Coverage:
    """A check of geometry or proportion does not cover a part whose strength some other rule set would check."""
    limited_kinds, checked, limited = _kinds_with_limits(network.knowledge), set[str](), set[str]()
    for check in compress(network.checks, applies):
        if check.rule.id != UNREAD:
            steps = check.path.split(".")
            prefixes = {"".join(f"{step}." for step in steps[:length]) for length in range(len(steps) + 1)}
            checked |= prefixes
            limited |= prefixes if sets_a_limit(network, check) else set()

    def covers(part: Part) -> bool:
        has_limits = any(limited_kinds.intersection(each.kind.lineage) for each in part.walk())
        return part.prefix in (limited if has_limits else checked)

    root, uncovered = network.assembly.root, list[Part]()
    for part in root.walk():
        is_within = bool(uncovered) and uncovered[-1] in part.line
        if not (part is root or is_within or covers(part)):
            uncovered.append(part)
    return Coverage(covers(root), uncovered)


@lru_cache(maxsize=1024)
def built_facts(network: Network, part: Part) -> list[str]:
    """The sizes and features in a part that are given, or that a rule may choose."""
    facts = ((each.prefix + name, fact) for each in part.walk() for name, fact in each.kind.facts.items())
    paths = (path for path, fact in facts if fact.physical and fact.type != "yes_no")
    return [path for path in paths if path in _given_or_chosen(network)]


@lru_cache(maxsize=128)
def _given_or_chosen(network: Network) -> set[str]:
    ruled = (node for node in network.nodes if isinstance(node, FactNode))
    chosen = (node.path for node in ruled if any(each.instance.rule.action == "select" for each in node.alternatives))
    return {*network.givens, *chosen}


def sets_a_limit(network: Network, check: CheckNode) -> bool:
    """Whether its rule set sets limits, or it holds its subject to a limit, as that of a motor's power does."""
    rule_set = network.knowledge.rule_sets.get(check.rule.rule_set)
    declarations = (network.nodes[slot].declaration for slot in check.inputs)
    return rule_set is None or rule_set.sets_limits or any(each and each.is_limit for each in declarations)


@lru_cache(maxsize=8)
def _kinds_with_limits(knowledge: Knowledge) -> frozenset[str]:
    """A regulation is left out: it asks for equipment on parts whose strength is well checked without it."""
    rule_sets = (each for each in knowledge.rule_sets.values() if each.sets_limits and each.standing != "regulation")
    return frozenset(kind for each in rule_sets for kind in each.judged_kinds)
