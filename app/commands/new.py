"""hoistwise new KIND"""

import argparse
import os
from pathlib import Path

from hoistwise import api
from hoistwise.commands import options
from hoistwise.facts.errors import Place, refusal, suggestion
from hoistwise.inputs import knowledge_with
from hoistwise.kb.design import name_among
from hoistwise.kb.knowledge import Knowledge
from hoistwise.output import deliver
from hoistwise.reports.answers import starter
from hoistwise.starters import first_facts


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", metavar="KIND", help="such as hoist; `hoistwise kinds` lists them")
    parser.add_argument(
        "--basis", metavar="RULES", action="append", default=[],
        help="a rule set, such as fem-1.001, or several with commas; `hoistwise rules` lists them",
    )  # fmt: skip
    parser.add_argument("--units", type=str.lower, choices=["us", "si"], help="default: those of the rule set")
    parser.add_argument("--output", metavar="PATH", type=Path, help="write to a new file")
    options.add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.output and os.path.isfile(arguments.output):  # noqa: PTH113 (any text)
        raise refusal(Place(str(arguments.output)), "this file exists already. Choose another name")
    knowledge = knowledge_with(arguments.rules)
    kind = options.named_kind(knowledge, arguments.kind)
    basis = [_rule_set(knowledge, name.strip()) for names in arguments.basis for name in names.split(",")]
    facts = first_facts(knowledge, kind, list(dict.fromkeys(basis)))
    if arguments.units:
        facts = starter.in_units(knowledge, kind, facts, arguments.units)
    deliver(starter.render(knowledge, api.review(facts, rules=arguments.rules), arguments.units), arguments.output)
    return 0


def _rule_set(knowledge: Knowledge, written: str) -> str:
    name = name_among(written, knowledge.rule_sets)
    if name not in knowledge.rule_sets:
        raise refusal(Place("--basis"), f"there is no rule set {written!r}.{suggestion(written, knowledge.rule_sets)}")
    return name
