"""Reading kinds. One file gives a kind its title; others may add facts, choices and parts to it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import Field

from hoistwise.facts.declaration import LARGEST, OTHER_TYPES, SMALLEST_SIZE, Declaration, Role
from hoistwise.facts.document import Document, read_document
from hoistwise.facts.errors import MistakeError, Place, Problems, suggestion
from hoistwise.facts.facts_file import FORMAT, FactsFile, Format
from hoistwise.facts.measures import read_measure
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.facts.validation import Names, Strict, validate
from hoistwise.kb.knowledge import NEIGHBOURS, POSITIONS, KindScope, Knowledge
from hoistwise.kb.language.parser import CONSTANTS
from hoistwise.kb.loading.namings import namings_for
from hoistwise.kb.loading.ownership import aside
from hoistwise.kb.loading.rules import scope_for
from hoistwise.kb.model import MECHANICS, NAMED_FACT, Citation, Kind, Outline, PartDeclaration, Rule

RESERVED = {
    *FactsFile.model_fields,
    *NEIGHBOURS,
    *POSITIONS,
    *CONSTANTS,
    "audited",
    "and",
    "or",
    "not",
    "expect",
    "tolerance",
}


class FactEntry(Strict):
    type: str = "choice"
    meaning: str | None = None
    symbol: str | None = None
    role: Role | None = None
    choices: list[str] | str = []
    many: bool = Field(False, alias="list")
    min: str | None = None
    max: str | None = None
    signed: bool = False
    duty: bool = False
    ordered: bool = False
    axis: bool = False


class PartEntry(Strict):
    kind: str
    meaning: str
    many: bool = Field(False, alias="list")
    optional: bool = False
    count: str | None = None
    when: str | None = None
    hand: dict[str, str] = {}


class OutlineEntry(Strict):
    given: Names = []
    confirm: Names = []
    classes: Names = []
    description: Names = Field([], alias="is")
    checks: Names = []
    parts: Names = []
    supports: Names = []
    bought: Names = []


class KindEntry(Strict):
    format: Format = FORMAT
    kind: str
    title: str | None = None
    extends: str | None = None
    leaves_out: Names = []
    main: OutlineEntry | None = None
    facts: dict[str, FactEntry] = {}
    parts: dict[str, PartEntry] = {}


class KindFile(NamedTuple):
    entry: KindEntry
    document: Document


def load_kinds(knowledge: Knowledge, files: Iterable[Path], problems: Problems) -> dict[str, list[KindFile]]:
    """Declare every kind. Returns the files of each, the one with its title first."""
    by_kind: dict[str, list[KindFile]] = {}
    for file in files:
        with problems.at(Place(str(file))):
            document = read_document(file)
            entry = validate(KindEntry, document.tree, document)
            by_kind.setdefault(entry.kind, []).append(KindFile(entry, document))
    for kind_files in by_kind.values():
        kind_files.sort(key=lambda file: file.entry.title is None)
    known = dict(knowledge.kinds)
    touched = [name for name, kind in known.items() if by_kind.keys() & set(kind.lineage)]
    for name in dict.fromkeys([*by_kind, *touched]):
        place = by_kind[name][0].document.place("kind") if name in by_kind else Place(name)
        with problems.at(place):
            knowledge.kinds[name] = kind = _start(name, known, by_kind, added=knowledge.base is not None)
            _add_declarations(knowledge, kind, by_kind, {*known, *by_kind}, problems)
    for name in by_kind.keys() & knowledge.kinds.keys():
        with problems.at(by_kind[name][0].document.place("parts")):
            _refuse_endless_nesting(knowledge, name)
        for entry, document in by_kind[name]:
            with problems.at(document.place("main"), "main"):
                _check_outline(knowledge, knowledge.kinds[name], entry.main if not problems.found else None)
    return by_kind


def _start(name: str, known: Mapping[str, Kind], by_kind: Mapping[str, Sequence[KindFile]], *, added: bool) -> Kind:
    """A kind with what it has from the knowledge loaded earlier."""
    titled = [file for file in by_kind.get(name, ()) if file.entry.title]
    if len(titled) + (name in known) > 1:
        raise MistakeError(f"there is a kind {name} already. To add to it, leave out the title")
    if not titled and name not in known:
        raise MistakeError(f"a new kind needs a title.{suggestion(name, {*known, *by_kind} - {name})}")
    lineage = [name]
    while lineage[-1] not in known and (base := by_kind[lineage[-1]][0].entry.extends):
        if (base not in by_kind and base not in known) or base in lineage:
            raise MistakeError(f"{name} cannot extend {base!r}.{suggestion(base, {*known, *by_kind} - set(lineage))}")
        lineage.append(base)
    place = titled[0].document.place("kind") if titled else known[name].place
    earlier = known.get(lineage[-1]) or Kind(name, name, (), {}, {}, [], place)
    title = titled[0].entry.title if titled else None
    return Kind(
        name,
        title or earlier.title,
        (*lineage, *earlier.lineage[1:]),
        dict(earlier.facts),
        dict(earlier.parts),
        list(earlier.leaves_out),
        place,
        added and bool(titled),
        _outline(
            earlier.outline, [file.entry.main for each in reversed(lineage) for file in by_kind.get(each, ())], added
        ),
    )


def _outline(outline: Outline, entries: Iterable[OutlineEntry | None], added: bool) -> Outline:
    """An heir keeps each list that it does not write anew."""
    for entry in filter(None, entries):
        lists: dict[str, Any] = {name: tuple(getattr(entry, name)) for name in entry.model_fields_set}
        outline = outline._replace(**lists, added=added)
    return outline


def _check_outline(knowledge: Knowledge, kind: Kind, entry: OutlineEntry | None) -> None:
    if entry:
        named = (
            path
            for phrase in (*entry.classes, *entry.description, *entry.supports)
            for path in NAMED_FACT.findall(phrase)
        )
        for path in (*entry.given, *entry.confirm, *entry.checks, *entry.bought, *named):
            knowledge.fact(kind, tuple(path.split(".")))
        if strange := [name for name in entry.parts if name not in kind.parts]:
            raise MistakeError(f"{kind.name} has no part {strange[0]}.{suggestion(strange[0], kind.parts)}")


def _add_declarations(
    knowledge: Knowledge, kind: Kind, by_kind: Mapping[str, Sequence[KindFile]], kinds: set[str], problems: Problems
) -> None:
    added = knowledge.base is not None
    for entry, document in (file for ancestor in reversed(kind.lineage) for file in by_kind.get(ancestor, ())):
        kind.leaves_out.extend(entry.leaves_out)
        for fact, fact_entry in entry.facts.items():
            with problems.at(place := document.place("facts", fact), fact):
                if fact in kind.facts and fact_entry.model_fields_set == {"choices"} and kind.facts[fact].choices:
                    kind.facts[fact] = _with_choices(kind.facts[fact], _choices(knowledge, fact_entry), added=added)
                else:
                    _claim_name(knowledge, kind, fact)
                    kind.facts[fact] = replace(_fact(knowledge, fact_entry), place=place, added=added)
        for part, part_entry in entry.parts.items():
            with problems.at(place := document.place("parts", part), part):
                _claim_name(knowledge, kind, part)
                kind.parts[part] = replace(_part(part_entry, place, kinds), added=added)


def _with_choices(fact: Declaration, choices: Iterable[str], *, added: bool) -> Declaration:
    new = tuple(choice for choice in dict.fromkeys(choices) if choice not in fact.choices)
    foreign = new if added and not fact.added else ()
    return replace(fact, choices=fact.choices + new, added_choices=fact.added_choices + foreign)


def _claim_name(knowledge: Knowledge, kind: Kind, name: str) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise MistakeError("a name is made of small letters, digits and _")
    if name in RESERVED:
        raise MistakeError("this name is reserved")
    if holder := kind.facts.get(name) or kind.parts.get(name):
        if holder.added or knowledge.base is None or name in kind.displaced.values():
            raise MistakeError(f"it is declared already, in {holder.place}")
        _displace(kind, name)


def _displace(kind: Kind, name: str) -> None:
    """Move a built-in fact or part aside. It keeps its place in the order."""
    moved = kind.displaced[name] = aside(name, {*kind.facts, *kind.parts})
    facts = {moved if key == name else key: fact for key, fact in kind.facts.items()}
    parts = {
        moved if key == name else key: replace(part, count=moved) if part.count == name and not part.added else part
        for key, part in kind.parts.items()
    }
    kind.facts.clear()
    kind.facts.update(facts)
    kind.parts.clear()
    kind.parts.update(parts)


def _fact(knowledge: Knowledge, entry: FactEntry) -> Declaration:
    if entry.type not in QUANTITIES and entry.type not in OTHER_TYPES:
        raise MistakeError(f"unknown type {entry.type!r}.{suggestion(entry.type, [*QUANTITIES, *OTHER_TYPES])}")
    if (entry.type == "choice") != bool(entry.choices):
        raise MistakeError("give either a type or choices")
    if not entry.meaning:
        raise MistakeError("add its meaning, in one line")
    positive = entry.role == "size" and entry.type != "count"
    least, greatest = -LARGEST if entry.signed else SMALLEST_SIZE if positive else 0.0, LARGEST
    if quantity := QUANTITIES.get(entry.type):
        least = read_measure(entry.min, quantity).value if entry.min else least
        greatest = read_measure(entry.max, quantity).value if entry.max else greatest
    elif entry.role in ("minimum", "maximum"):
        raise MistakeError("only a number can be a minimum or a maximum")
    if entry.axis and (entry.many or entry.role not in (None, "feature")):
        raise MistakeError("an axis is no list, and has no role but feature")
    choices = _choices(knowledge, entry)
    return Declaration(
        entry.type, entry.meaning, entry.symbol, entry.role, choices, entry.many, least, greatest, entry.duty,
        entry.ordered, entry.axis, namings=namings_for(choices),
    )  # fmt: skip


def _choices(knowledge: Knowledge, entry: FactEntry) -> tuple[str, ...]:
    if isinstance(entry.choices, list):
        return tuple(entry.choices)
    found: list[object] = []
    for name, _, column in (each.partition(".") for each in entry.choices.split()):
        if not (table := knowledge.table(name)) or table.columns.get(column) != "text":
            raise MistakeError("choices are a list, or text columns of tables, each written as table.column")
        found += table.cells(column)
    return tuple(dict.fromkeys(map(str, found)))


def _part(entry: PartEntry, place: Place, kinds: Iterable[str]) -> PartDeclaration:
    if entry.kind not in kinds:
        raise MistakeError(f"unknown kind {entry.kind!r}.{suggestion(entry.kind, kinds)}")
    if entry.when and (entry.many or entry.count):
        raise MistakeError("a list has no when: let its count be 0")
    return PartDeclaration(
        entry.kind, entry.meaning, place, entry.many or bool(entry.count), entry.optional, entry.count
    )


def _refuse_endless_nesting(knowledge: Knowledge, name: str) -> None:
    inside = [part.kind for part in knowledge.kinds[name].parts.values()]
    for kind in inside:
        if kind == name:
            raise MistakeError(f"{name} contains itself")
        if kind in knowledge.kinds:
            inside.extend({part.kind for part in knowledge.kinds[kind].parts.values()} - set(inside))


def load_part_formulas(knowledge: Knowledge, by_kind: Mapping[str, Sequence[KindFile]], problems: Problems) -> None:
    """Compile each part's `when`, and turn what is handed to it into rules of mechanics."""
    for name, kind_files in by_kind.items():
        kind = knowledge.kinds[name]
        heirs = [other for other in knowledge.kinds.values() if name in other.lineage]
        for entry, document in kind_files:
            for part, part_entry in entry.parts.items():
                with problems.at(document.place("parts", part), part):
                    if part_entry.count and knowledge.fact(kind, (part_entry.count,)).type != "count":
                        raise MistakeError("count must name a fact of type count")
                    guard = KindScope(knowledge, kind).compile(part_entry.when) if part_entry.when else None
                    for heir in heirs:
                        heir.parts[part] = replace(heir.parts[part], guard=guard)
                for fact, text in part_entry.hand.items():
                    with problems.at(place := document.place("parts", part, "hand", fact), f"{part}.{fact}"):
                        rule = _handing_rule(knowledge, kind, (part, *fact.split(".")), text, place)
                        knowledge.rule_sets[MECHANICS].add(rule)


def _handing_rule(knowledge: Knowledge, kind: Kind, target: tuple[str, ...], text: str, place: Place) -> Rule:
    fact = knowledge.fact(kind, target)
    if fact.axis and knowledge.base and not (fact.added or fact.physical):
        raise MistakeError("only a rule set can say which these are")
    formula = scope_for(knowledge, kind, target).compile(text, fact.as_set)
    citation = Citation("Hoistwise", f"passed from the {kind.name} to its {target[0]}")
    rule_id = f"{MECHANICS}.{kind.name}.{'.'.join(target)}"
    rule = Rule(rule_id, MECHANICS, kind.name, "derive", fact.meaning, citation, place, target, formula, handed=True)
    return replace(rule, added=knowledge.base is not None)
