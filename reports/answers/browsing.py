"""The knowledge base as text: kinds with their facts, and rules with their formulas."""

from collections.abc import Iterable
from pathlib import Path

from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import Place
from hoistwise.kb.built_in import BUILT_IN, starter_files
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import Kind, PartDeclaration, Rule
from hoistwise.reports.content import summary
from hoistwise.reports.terminal import paragraph, section, table

MOST_CHOICES = 12


def kinds(knowledge: Knowledge) -> str:
    def listing(names: Iterable[str]) -> list[str]:
        return [table(["kind", "is"], [[name, knowledge.kinds[name].title] for name in sorted(names)])]

    lines = [
        "For the facts of a kind, and the rule sets that check it: hoistwise kinds KIND",
        *section("To start from, with hoistwise new KIND", listing(starter_files())),
        *section(
            "Their parts, and what several have in common", listing(knowledge.kinds.keys() - starter_files().keys())
        ),
    ]
    return "\n".join(lines) + "\n"


def kind(knowledge: Knowledge, shown: Kind) -> str:
    facts = [
        [name, written_as(fact), fact.role or "", fact.meaning]
        for name, fact in sorted(shown.facts.items(), key=lambda entry: not entry[1].physical)
        if fact.type != "solution"
    ]
    usual = ((path, knowledge.fact(shown, tuple(path.split(".")))) for path in shown.outline.given)
    given = [[path, written_as(fact), fact.meaning] for path, fact in usual]
    parts = [[name, part.kind, f"{part.meaning}{presence(part)}"] for name, part in shown.parts.items()]
    lines = [
        paragraph(f"{shown.name}: {shown.title}"),
        paragraph(f"Checked by: {', '.join(checked_by(knowledge, shown)) or 'no rule set'}", 0, 2),
        *section("What people give", [table(["fact", "written as", "meaning"], given)] if given else []),
        *section("Facts", [table(["fact", "written as", "role", "meaning"], facts)] if facts else []),
        *section("Parts", [table(["part", "kind", "meaning"], parts)] if parts else []),
        "",
        paragraph(f"Written at: {', '.join(_homes(knowledge, shown))}", 0, 2),
    ]
    return "\n".join(lines) + "\n"


def rule_sets(knowledge: Knowledge) -> str:
    lines = [
        paragraph(f"{name} ({sum(map(len, each.rules.values()))} rules): {summary.scope(each)}", 0, 4)
        for name, each in sorted(knowledge.rule_sets.items())
    ]
    lines += section("Specifications", (paragraph(name, 2) for name in sorted(knowledge.specifications)))
    return "\n".join(lines) + "\n\nFor the rules with a word, a kind or a rule set in them: hoistwise rules WORD\n"


def rules(found: Iterable[Rule]) -> str:
    def entry(rule: Rule) -> str:
        action = rule.severity if rule.action == "check" else rule.action
        details = (
            f"{'check' if action == 'violation' else action}: {rule.statement}",
            rule.note,
            str(rule.citation),
            shown_place(rule.place),
        )
        return "\n".join(
            [paragraph(f"{rule.id}: {rule.title}", 0, 2), *(paragraph(text, 4, 2) for text in details if text)]
        )

    return "\n\n".join(map(entry, found)) + "\n"


def _homes(knowledge: Knowledge, shown: Kind) -> list[str]:
    """Where it is declared, then the kinds that it extends, then the files that add to them."""
    places = [knowledge.kinds[name].place for name in shown.lineage]
    declarations: list[Declaration | PartDeclaration] = [*shown.facts.values(), *shown.parts.values()]
    first: dict[str, Place] = {}
    for place in filter(None, [*places, *(each.place for each in declarations)]):
        first.setdefault(place.file, place)
    return list(map(shown_place, first.values()))


def shown_place(place: Place) -> str:
    """A built-in file is named from the top of the package, wherever that is installed."""
    file = Path(place.file)
    return str(
        place._replace(file=file.relative_to(BUILT_IN.parent).as_posix()) if file.is_relative_to(BUILT_IN) else place
    )


def checked_by(knowledge: Knowledge, checked: Kind) -> list[str]:
    """The rule sets with a check of their own on the kind or on one of its parts."""
    inside = knowledge.kinds_in(checked.name)
    return [
        name
        for name, rule_set in sorted(knowledge.rule_sets.items())
        if rule_set.standing != "practice" and rule_set.judged_kinds & inside
    ]


def written_as(fact: Declaration) -> str:
    if quantity := fact.quantity:
        units = ", ".join(dict.fromkeys((quantity.us, quantity.si)))
        single = f"{quantity.noun} ({units})" if units else quantity.noun
    elif fact.choices:
        single = ", ".join(fact.choices[:MOST_CHOICES]) + (", ..." if fact.choices[MOST_CHOICES:] else "")
    else:
        single = "yes or no" if fact.type == "yes_no" else fact.type
    return f"list of: {single}" if fact.many else single


def presence(part: PartDeclaration) -> str:
    remarks = (
        ["a list"] * part.many + ["optional"] * part.optional + ([f"when {part.guard.text}"] if part.guard else [])
    )
    return f" ({'; '.join(remarks)})" if remarks else ""
