"""`hoistwise kb check` runs the examples beside the rules, and looks for circles."""

import pytest

import hoistwise
from hoistwise.engine.questions import lint
from hoistwise.kb.cache import load_knowledge
from support import ROOT, example_files, fits_one_screen, problems, reached, solve

KNOWLEDGE = load_knowledge()
RULES = {rule.id: rule for rule in KNOWLEDGE.rules()}


@pytest.mark.parametrize("name", KNOWLEDGE.tables)
def test_every_table_has_a_test(name):
    assert any(
        f'"{name}"' in file.read_text(encoding="utf-8") for file in (ROOT / "tests" / "kb" / "tables").glob("*.py")
    )


@pytest.mark.parametrize("file", example_files(), ids=lambda file: file.stem)
def test_each_claim_of_an_example_agrees_or_is_explained(file, reach):
    pages = [page.read_text(encoding="utf-8") for page in (ROOT / "docs" / "differences").glob("*.md")]
    explained = "".join(page for page in pages if file.name in page)
    result = hoistwise.review(file)
    reach.note(file.name, result)
    assert fits_one_screen(result)
    for claim in result.claims:
        assert claim.verdict == "agrees" or (claim.verdict == "disputed" and f"`{claim.subject}`" in explained), claim


def test_every_rule_is_reached_by_some_test(reach):
    unreached = {name for name, rule in RULES.items() if not (rule.examples or (rule.row and rule.judges))}
    unreached -= reach.rules()

    def may_help(kind):
        """Most reviews would reach nothing new, and running them all takes minutes."""
        return not KNOWLEDGE.kinds_in(kind).isdisjoint(RULES[name].kind for name in unreached)

    for name, problem in problems():
        if unreached and not reach.has(name) and ("file" in problem or may_help(problem["facts"]["kind"])):
            unreached -= reached(solve(problem))
    for file in example_files():
        if unreached and not reach.has(file.name):
            unreached -= reached(hoistwise.review(file))
    near = {(RULES[name].kind, RULES[name].rule_set) for name in unreached}
    likeliest_first = sorted(
        (rule for rule in RULES.values() if rule.examples),
        key=lambda rule: ((rule.kind, rule.rule_set) not in near, len(KNOWLEDGE.kinds_in(rule.kind))),
    )
    for rule in (rule for rule in likeliest_first if may_help(rule.kind)):
        for example in rule.examples:
            unreached -= reached(lint.run_example(KNOWLEDGE, rule, example))
    assert not sorted(unreached)
