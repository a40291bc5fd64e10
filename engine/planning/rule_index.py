"""The rules that apply to a kind in one view, looked up by what they set."""

from dataclasses import replace
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from hoistwise.kb.knowledge import NEIGHBOURS, Knowledge, picks_item
from hoistwise.kb.language import syntax
from hoistwise.kb.language.compiler import Formula
from hoistwise.kb.language.syntax import Path
from hoistwise.kb.model import MECHANICS, Kind, Rule, RuleSet

ByName = dict[str, list[Rule]]  # each list in the order of trying


class Index(NamedTuple):
    """By the path of the target's part, less the positions in lists; then by its name."""

    setting: dict[Path, ByName]
    bounding: dict[Path, ByName]
    judging: list[Rule]


@lru_cache(maxsize=2048)
def index_of(knowledge: Knowledge, layers: tuple[RuleSet, ...], kind: Kind) -> Index:
    index = Index({}, {}, [])
    for rule in _rules(knowledge, layers, kind):
        if rule.judges:
            index.judging.append(rule)
        else:
            by_part = index.bounding if rule.action == "bound" else index.setting
            by_name = by_part.setdefault(tuple(filterfalse(picks_item, rule.target[:-1])), {})
            by_name.setdefault(rule.target[-1], []).append(rule)
    return index


def _rules(knowledge: Knowledge, layers: tuple[RuleSet, ...], kind: Kind) -> list[Rule]:
    catalogue = _catalogue(knowledge, kind) if knowledge.base else None
    rules = [rule for layer in layers for name in kind.lineage for rule in layer.rules.get(name, ())]
    if catalogue:  # rows of two lists must not mix
        rules = [rule for rule in rules if rule.row in (None, catalogue)]
    return [applied_to(knowledge, rule, kind) for rule in rules]


def _catalogue(knowledge: Knowledge, kind: Kind) -> str | None:
    rules = knowledge.rule_sets[MECHANICS].rules
    return next((rule.row for name in kind.lineage for rule in rules.get(name, ()) if rule.row and rule.handed), None)


def is_catalogued(knowledge: Knowledge, kind: Kind, name: str) -> bool:
    """Whether a firm's catalogue has a column for this fact."""
    table = _catalogue(knowledge, kind)
    return table is not None and name in knowledge.tables[table].columns


def applied_to(knowledge: Knowledge, rule: Rule, kind: Kind) -> Rule:
    """The rule, reading the facts that it was written for, wherever a user's names have moved them."""
    return _following_moves(knowledge, rule, kind) if knowledge.displaces else rule


@lru_cache(maxsize=1 << 16)
def _following_moves(knowledge: Knowledge, rule: Rule, kind: Kind) -> Rule:
    def moved(path: Path) -> Path:
        if path and path[0] in NEIGHBOURS:
            item = knowledge.kinds[knowledge.find(kind, moved(rule.target)).lists[0].kind]
            return path if rule.added else (path[0], *knowledge.built_in_path(item, path[1:]))
        if not rule.added:
            return knowledge.built_in_path(kind, path)
        # A user's rule has the user's names already, but for those that only this heir of its kind has taken.
        is_own = not path or path[0] in knowledge.kinds[rule.kind].displaced
        return path if is_own else (kind.displaced.get(path[0], path[0]), *path[1:])

    def in_tree(tree: syntax.Expression) -> syntax.Expression:
        return replace(tree, path=moved(tree.path)) if isinstance(tree, syntax.Operand) else tree

    def in_formula(formula: Formula | None) -> Formula | None:
        if formula is None:
            return None
        operands = tuple(replace(each, path=moved(each.path)) for each in formula.operands)
        forks = tuple(each._replace(condition=syntax.rewritten(each.condition, in_tree)) for each in formula.forks)
        return replace(formula, tree=syntax.rewritten(formula.tree, in_tree), operands=operands, forks=forks)

    return replace(
        rule,
        target=moved(rule.target),
        formula=in_formula(rule.formula),
        guard=in_formula(rule.guard),
        needs=tuple(map(moved, rule.needs)),
        nested=tuple(map(moved, rule.nested)),
        across=tuple(map(moved, rule.across)),
        least=rule.least and moved(rule.least),
    )
