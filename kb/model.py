"""The loaded knowledge: kinds, rules and rule sets."""

import re
from collections.abc import Mapping, MutableMapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import Tree, as_key
from hoistwise.facts.errors import Place
from hoistwise.kb.language.compiler import Formula
from hoistwise.kb.language.syntax import Path

MECHANICS = "mechanics"
NAMED_FACT = re.compile(r"\{([\w.]+)\}")  # in a phrase of an outline
USERS_SPECIFICATION = "spec"  # the first word of the rule id of each of its clauses
UNREAD = f"{MECHANICS}.given.unread"  # the id of the finding on a given that no rule reads
BUILT_IN_PREFIX = "built_in_"  # of a built-in name, where a user's folder has taken the name itself
OWN_JUDGEMENT = "Hoistwise's own judgement"

Action = Literal["derive", "assume", "select", "bound", "check", "manual"]
Severity = Literal["violation", "advisory"]
Side = Literal["at_most", "at_least"]
Extreme = Literal["greatest", "least"]
Standing = Literal["handbook", "standard", "regulation", "practice", "specification"]


class Citation(NamedTuple):
    source: str
    locator: str

    def __str__(self) -> str:
        return f"{self.source}{': ' if self.source == OWN_JUDGEMENT else ', '}{self.locator}"


@dataclass(frozen=True)
class PartDeclaration:
    kind: str
    meaning: str
    place: Place
    many: bool = False
    optional: bool = False
    count: str | None = None  # the fact that gives the length of a list
    guard: Formula | None = None
    added: bool = False  # by a user's folder


class Outline(NamedTuple):
    """What matters most in a kind. A phrase names facts in braces, and is left out where one of them is unknown."""

    given: tuple[str, ...] = ()  # the facts that people give
    confirm: tuple[str, ...] = ()  # the other facts on which most rests, if they are assumed
    classes: tuple[str, ...] = ()  # phrases that classify it
    description: tuple[str, ...] = ()  # phrases that say what it is
    checks: tuple[str, ...] = ()  # the subjects of its main checks
    parts: tuple[str, ...] = ()  # its main parts, along the load's path
    supports: tuple[str, ...] = ()  # phrases for the loads that it puts on what carries it
    bought: tuple[str, ...] = ()  # it is on the equipment list if one of these facts is known, and not "no"
    added: bool = False


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    title: str
    lineage: tuple[str, ...]  # itself, then the kinds that it extends
    facts: dict[str, Declaration]
    parts: dict[str, PartDeclaration]
    leaves_out: list[str]  # what the real thing has, and no rule can check since the kind does not describe it
    place: Place
    added: bool = False
    outline: Outline = field(default_factory=Outline)
    displaced: dict[str, str] = field(default_factory=dict)  # built-in names that a user's took, and their new ones


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    rule_set: str
    kind: str
    action: Action
    title: str
    citation: Citation
    place: Place
    target: Path  # the fact that it sets, or that it judges
    formula: Formula | None  # None in a manual clause
    guard: Formula | None = None
    needs: tuple[Path, ...] = ()  # of a selection by trial: the subjects whose checks must be decided
    nested: tuple[Path, ...] = ()  # sizes chosen anew for each of its candidates
    severity: Severity = "violation"
    exemption: str | None = None  # why it does not apply when its guard is false
    waiver_passes_to: tuple[str, ...] = ()  # subjects in the enclosing part, whose checks report its fault there
    note: str | None = None
    clause: str | None = None  # as an audit numbers it
    handed: bool = False  # written in a kind, under `hand`
    examples: tuple[Mapping[str, Tree], ...] = ()
    added: bool = False  # by a user's folder, specification or catalogue
    bounds: Side | None = None  # how a given must stand to its value
    margin: float = 0.0  # the share by which a given may pass that bound
    take: Extreme | None = None  # of the values that it has in several cases or places
    across: tuple[Path, ...] = ()  # facts that vary along the axes to take it across; none for all axes
    least: Path | None = None  # the fact that it is chosen to make least, together with other sizes
    row: str | None = None  # the table whose row it chooses whole, or reads

    @property
    def judges(self) -> bool:
        return self.action in ("check", "manual")

    @property
    def by_trial(self) -> bool:
        return bool(self.needs)

    @property
    def statement(self) -> str:
        """The rule in one line, as it was written."""
        if self.formula is None:
            return "for a person to judge"
        target, text = ".".join(self.target), self.formula.text
        line = text if self.judges else f"{target} from {text}" if self.by_trial else f"{target} = {text}"
        if self.action == "bound":
            line = f"{target} {'<=' if self.bounds == 'at_most' else '>='} {text}"
        line = f"{line}, the {self.take}" if self.take else line
        return f"{line}, when {self.guard.text}" if self.guard else line


@dataclass(frozen=True, eq=False)
class RuleSet:
    name: str
    title: str
    source: str  # as citations name it
    standing: Standing
    layers: tuple[str, ...]  # itself, what it builds on, and mechanics
    edition: str | None = None
    caveat: str | None = None
    leaves_out: tuple[str, ...] = ()
    leaves_out_of: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by the kind that a design must have
    sets_limits: bool = True  # false where its checks are of geometry and proportion, and not of strength
    rules: MutableMapping[str, list[Rule]] = field(default_factory=dict)  # by kind
    judged_kinds: set[str] = field(default_factory=set)  # those on which it has checks
    digest: str | None = None  # of a specification's file
    added: bool = False  # by a user's folder
    reserved: bool = False  # no folder may take its name

    def add(self, rule: Rule) -> None:
        self.rules.setdefault(rule.kind, []).append(rule)
        if rule.judges:
            self.judged_kinds.add(rule.kind)

    def is_called(self, name: str) -> bool:
        """By its name, its title or its source, in any capitals."""
        return as_key(name) in map(as_key, (self.name, self.title, self.source))

    @property
    def binding(self) -> bool:
        """Whether a given fact can only tighten its limits."""
        return self.standing in ("standard", "regulation")
