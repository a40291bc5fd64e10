"""The whole knowledge base, and what an expression in one kind may name."""

from collections.abc import Iterable, Iterator, Mapping, MutableMapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path as FilePath
from typing import NamedTuple

from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import MistakeError, suggestion
from hoistwise.kb.language.compiler import Formula, compile_formula
from hoistwise.kb.language.functions import Signature
from hoistwise.kb.language.parser import parse
from hoistwise.kb.language.syntax import Expression, Lookup, Name, Operand, Path, rewritten
from hoistwise.kb.language.types import NUMBER, YES_NO, Type
from hoistwise.kb.model import Kind, PartDeclaration, Rule, RuleSet
from hoistwise.kb.table import Table
from hoistwise.kb.trade_names import trade_suggestion

NEIGHBOURS = ("item", "previous", "next")
POSITIONS = {"index": NUMBER, "first": YES_NO, "last": YES_NO}
AUDITED = Name(("audited",))  # true in an audit
ANSWER = Declaration("yes_no")


class Solver(NamedTuple):
    module: str  # in engine/solvers
    signature: Signature
    meaning: str
    arguments: tuple[str, ...]  # their names


class Found(NamedTuple):
    """Where a path leads."""

    declaration: Declaration | PartDeclaration
    lists: tuple[PartDeclaration, ...]  # the lists of parts that it crosses without picking an item


class Origin(NamedTuple):
    """A user's folder or catalogue, as a report records it."""

    sort: str
    name: str
    digest: str


@dataclass(frozen=True, eq=False)
class Knowledge:
    kinds: MutableMapping[str, Kind] = field(default_factory=dict)
    rule_sets: dict[str, RuleSet] = field(default_factory=dict)
    tables: MutableMapping[str, Table] = field(default_factory=dict)
    solvers: dict[str, Solver] = field(default_factory=dict)
    specifications: dict[str, FilePath] = field(default_factory=dict)
    base: "Knowledge | None" = None  # the built-in knowledge, if this adds to it
    own_tables: dict[str, str] = field(default_factory=dict)  # the keys of users' tables that have built-in names
    remarks: list[str] = field(default_factory=list)  # on what was added, for every review to repeat
    origins: tuple[Origin, ...] = ()

    def rules(self) -> Iterator[Rule]:
        for rule_set in self.rule_sets.values():
            for rules in rule_set.rules.values():
                yield from rules

    def kind(self, name: str) -> Kind:
        if name not in self.kinds:
            near = trade_suggestion("kinds", name, self.kinds) or suggestion(name, self.kinds)
            raise MistakeError(f"unknown kind {name!r}.{near}")
        return self.kinds[name]

    def rule_set(self, name: str) -> RuleSet:
        if name not in self.rule_sets:
            raise MistakeError(f"unknown rule set {name!r}.{suggestion(name, self.rule_sets)}")
        return self.rule_sets[name]

    @cached_property
    def displaces(self) -> bool:
        """Whether a user's folder has taken the name of a built-in fact or part."""
        return self.base is not None and any(kind.displaced for kind in self.kinds.values())

    def table(self, name: str) -> Table | None:
        return self.tables.get(self.own_tables.get(name, name))

    def built_in_path(self, kind: Kind, path: Path) -> Path:
        """Where the fact now is that the built-in knowledge knows by this path."""
        if not path or (picks_item(path[0]) and path[1:]):
            return path and (path[0], *self.built_in_path(kind, path[1:]))
        name = kind.displaced.get(path[0], path[0])
        inner = self.kinds[kind.parts[name].kind] if name in kind.parts else None
        return name, *(self.built_in_path(inner, path[1:]) if inner else path[1:])

    def kinds_in(self, name: str) -> set[str]:
        """A kind, the kinds of all its parts, and those that any of them extends."""
        found = [name]
        for each in found:
            found += {part.kind for part in self.kinds[each].parts.values()}.difference(found)
        return {ancestor for each in found for ancestor in self.kinds[each].lineage}

    def find(self, kind: Kind, path: Path) -> Found:
        lists: list[PartDeclaration] = []
        steps = list(path)
        while True:
            name = steps.pop(0)
            if name in kind.facts and not steps:
                return Found(kind.facts[name], tuple(lists))
            if name in kind.facts:
                raise MistakeError(f"{name} is a fact, so it has no {steps[0]}")
            if name not in kind.parts:
                raise MistakeError(f"{kind.name} has no fact {name!r}.{self.hint(kind, name)}")
            part = kind.parts[name]
            if part.many and steps and picks_item(steps[0]):
                steps.pop(0)
            elif part.many and steps:
                lists.append(part)
            if not steps:
                return Found(part, tuple(lists))
            kind = self.kinds[part.kind]

    def hint(self, kind: Kind, name: str, others: Iterable[str] = ()) -> str:
        """For a name that a kind lacks: those of its parts that have it, or else the nearest names."""
        parts = ((each, self.kinds.get(part.kind)) for each, part in kind.parts.items() if not part.many)
        inside = [f"{each}.{name}" for each, inner in parts if inner and name in inner.facts]
        known = [*kind.facts, *kind.parts, *others]
        near = trade_suggestion("facts", name, known) or suggestion(name, known)
        return f"{near} Its parts have {', '.join(inside)}." if inside else near

    def fact(self, kind: Kind, path: Path) -> Declaration:
        declaration = self.find(kind, path).declaration
        if isinstance(declaration, PartDeclaration):
            raise MistakeError(f"{'.'.join(path)} is a part: name one of its facts")
        return declaration

    def single_fact(self, kind: Kind, path: str) -> Declaration:
        """The fact at a path as a user writes it, with the number of each list item."""
        steps = tuple(path.split("."))
        if self.find(kind, steps).lists or {"first", "last"} & set(steps):
            raise MistakeError(f"{path} crosses a list: give the item's number, counting from 1")
        return self.fact(kind, steps)


def picks_item(step: str) -> bool:
    return step in ("first", "last") or is_position(step)


def is_position(step: str) -> bool:
    return step.isascii() and step.isdigit() and not step.startswith("0") and len(step) < 7


@dataclass(frozen=True)
class KindScope:
    knowledge: Knowledge
    kind: Kind
    item: Kind | None = None  # in a rule that sets a fact of every item in a list

    def compile(self, text: str, result: Declaration = ANSWER) -> Formula:
        return compile_formula(" ".join(text.split()), self.parse(text), self, result)

    def parse(self, text: str) -> Expression:
        tree, own = parse(text), self.knowledge.own_tables
        return rewritten(tree, lambda each: _in_own_table(each, own)) if own else tree

    @property
    def solvers(self) -> Mapping[str, Signature]:
        return {name: solver.signature for name, solver in self.knowledge.solvers.items()}

    def type_of(self, operand: Operand) -> Type:
        kind, path = self.kind, operand.path
        if operand == AUDITED:
            return YES_NO
        if self.item and isinstance(operand, Name) and len(path) == 1 and path[0] in POSITIONS:
            return POSITIONS[path[0]]
        if self.item and path[0] in NEIGHBOURS and path[1:]:
            kind, path = self.item, path[1:]
        declaration, lists = self.knowledge.find(kind, path)
        asks = None if isinstance(operand, Name) else operand.asks
        if asks == "given":
            return YES_NO
        if asks in ("present", "count"):
            if not isinstance(declaration, PartDeclaration) or lists or picks_item(path[-1]):
                raise MistakeError(f"{asks}() takes one part, or one list of parts")
            return YES_NO if asks == "present" else NUMBER
        fact = self.knowledge.fact(kind, path)
        if asks == "governing" and (lists or not fact.is_limit):
            raise MistakeError("governing() takes one fact whose role is minimum or maximum")
        if fact.many and lists:
            raise MistakeError(f"{'.'.join(path)} is a list of lists")
        return replace(Type.of(fact), many=fact.many or bool(lists))

    def look_up(self, table: str, column: str) -> tuple[Sequence[Type], Type]:
        tables = self.knowledge.tables
        if table not in tables:
            raise MistakeError(f"unknown table {table}.{suggestion(table, tables)}")
        if column not in tables[table].columns:
            raise MistakeError(f"table {table} has no column {column}.{suggestion(column, tables[table].columns)}")
        return [tables[table].type_of(key) for key in tables[table].keys], tables[table].type_of(column)


def _in_own_table(tree: Expression, own: Mapping[str, str]) -> Expression:
    return replace(tree, table=own.get(tree.table, tree.table)) if isinstance(tree, Lookup) else tree
