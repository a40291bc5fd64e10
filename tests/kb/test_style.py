"""What every built-in rule is held to, beyond being right."""

from collections import Counter
from pathlib import Path

import pytest

from hoistwise.kb.built_in import BUILT_IN
from hoistwise.kb.cache import load_knowledge
from hoistwise.kb.language import syntax
from hoistwise.kb.model import MECHANICS, OWN_JUDGEMENT
from support import ROOT

KNOWLEDGE = load_knowledge()
RULES = [rule for rule in KNOWLEDGE.rules() if not (rule.handed or rule.row)]
# A released id names its rule set, so these stay where they are.
RELEASED = set((ROOT / "tests/kb/shelved_before_the_rule.txt").read_text(encoding="utf-8").split())
SHELVES = sorted(each.name for each in (BUILT_IN / "kinds").iterdir())


def shelf(kind):
    return Path(KNOWLEDGE.kinds[kind].place.file).parent.name


def is_choice(tree):
    return isinstance(tree, syntax.Call) and tree.function == "if"


def test_a_kind_has_one_home_and_its_rules_stand_on_the_same_shelf():
    files = Counter(file.stem for file in (BUILT_IN / "kinds").rglob("*.yaml"))
    assert files == Counter(list(KNOWLEDGE.kinds))
    places = {rule.id: (BUILT_IN.parent / rule.place.file).relative_to(BUILT_IN / "rules").parts[1] for rule in RULES}
    assert not [rule.id for rule in RULES if places[rule.id] != shelf(rule.kind)]


def test_mechanics_assumes_nothing_and_practice_is_our_own():
    misplaced = [
        rule.id
        for rule in RULES
        if (rule.rule_set == MECHANICS and rule.action in ("assume", "select"))
        or (rule.rule_set == "practice" and rule.citation.source != OWN_JUDGEMENT)
    ]
    assert not sorted(set(misplaced) - RELEASED)


@pytest.mark.parametrize("name", SHELVES)
def test_every_violation_has_an_example_that_fails_it(name):
    checks = (rule for rule in RULES if rule.action == "check" and rule.severity == "violation")
    unproved = (rule for rule in checks if not any(example["expect"] == "fail" for example in rule.examples))
    assert not [rule.id for rule in unproved if shelf(rule.kind) == name]


@pytest.mark.parametrize("name", SHELVES)
def test_no_rule_nests_a_choice_within_a_choice(name):
    def nests(rule):
        choices = filter(is_choice, syntax.walk(rule.formula.tree))
        return any(
            is_choice(inner) for each in choices for branch in each.operands[1:] for inner in syntax.walk(branch)
        )

    assert not [rule.id for rule in RULES if rule.formula and shelf(rule.kind) == name and nests(rule)]
