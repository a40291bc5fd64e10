"""The facts that a new design starts from, in a file or at the workbench."""

from collections.abc import Sequence

from hoistwise.facts.document import Tree, read_document
from hoistwise.kb.built_in import starter_for
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import MECHANICS, Kind
from hoistwise.reports.answers.browsing import checked_by


def first_facts(knowledge: Knowledge, kind: Kind, basis: Sequence[str] = ()) -> dict[str, Tree]:
    facts: dict[str, Tree] = {"kind": kind.name, "basis": [*checked_by(knowledge, kind), MECHANICS][0]}
    layers = [layer for name in basis for layer in knowledge.rule_sets[name].layers]  # with what each builds on
    if not kind.added and (file := starter_for(kind.name, layers)):
        tree = read_document(file).tree
        assert isinstance(tree, dict)
        facts |= tree
    if basis:
        facts["basis"] = [*basis]
    return facts
