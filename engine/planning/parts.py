"""Expanding a kind into the tree of parts that one design has."""

from collections.abc import Iterator
from typing import NamedTuple

from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import MistakeError
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.syntax import Name, Path
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import Kind, RuleSet

PENDING = "it waits on a part that is not settled yet"
MOST_PARTS = 5000

Decision = int | frozenset[str]  # how many of a part there are; or else, the facts that would settle it


class Shape(NamedTuple):
    """All that a plan depends on. No value of a fact is in it, so designs of one shape share a plan."""

    kind: Kind
    basis: tuple[str, ...]
    givens: frozenset[str]
    written: frozenset[tuple[str, int]]  # the parts in the facts file, and the length of each list
    decided: frozenset[tuple[str, Decision]] = frozenset()  # the same from rules
    audited: RuleSet | None = None
    pinned: bool = False
    trials: bool = False  # whether settling the open parts may choose sizes by trial, which costs far more
    listed: str | None = None  # a size of which only the candidates are wanted, and nothing else of the design


class Part:
    def __init__(self, kind: Kind, place: "Address | None" = None, siblings: list["Part"] | None = None) -> None:
        """`place` is its name in the part that holds it. An item of a list joins its siblings."""
        self.kind = kind
        self.siblings = [] if siblings is None else siblings
        self.position = len(self.siblings)
        self.children: dict[str, Part | list[Part] | Unknown] = {}  # absent ones are left out
        self.line: tuple[Part, ...] = (*place.part.line, self) if place else (self,)  # from the root to itself
        self.names: Path = (*place.part.names, place.name) if place else ()
        self.depth = len(self.names)
        self.prefix = f"{place.path}." if place else ""  # of the paths of its facts
        if siblings is not None:
            siblings.append(self)
            self.prefix += f"{len(siblings)}."

    @property
    def path(self) -> str:
        return self.prefix.rstrip(".")

    def walk(self) -> Iterator["Part"]:
        """Itself and all that it contains, each part ahead of its own parts."""
        yield self
        for child in self.children.values():
            for part in [child] if isinstance(child, Part) else child if isinstance(child, list) else []:
                yield from part.walk()

    def follow(self, path: Path) -> "Destination":
        """Where a path leads: to a name in one part, to that in every item of a list, or nowhere."""
        if len(path) == 1:
            return Address(self, path[0])
        child = self.children.get(path[0])
        if isinstance(child, Part):
            return child.follow(path[1:])
        if isinstance(child, Unknown):
            return child
        if child is not None:
            position = {"first": 1, "last": len(child)}.get(path[1], int(path[1]) if path[1].isdigit() else None)
            if position is None:
                return [item.follow(path[1:]) for item in child]
            if 1 <= position <= len(child) and path[2:]:
                return child[position - 1].follow(path[2:])
        return Unknown([self.prefix + ".".join(path)])


class Address(NamedTuple):
    part: Part
    name: str

    @property
    def path(self) -> str:
        return self.part.prefix + self.name

    @property
    def declaration(self) -> Declaration:
        return self.part.kind.facts[self.name]

    @property
    def decides_parts(self) -> bool:
        """Whether the `when` or the count of a part beside it reads it."""
        name = Name((self.name,))
        parts = self.part.kind.parts.values()
        return any(each.count == self.name or (each.guard and name in each.guard.operands) for each in parts)


Destination = Address | Unknown | list["Destination"]


class Assembly:
    """The parts of a design, and those whose presence or number the rules decide."""

    def __init__(self, knowledge: Knowledge, shape: Shape) -> None:
        self._knowledge = knowledge
        self._written = dict(shape.written)
        self._decided = dict(shape.decided)
        self.conditional: list[Address] = []
        self.open: list[Address] = []  # those of them that are still to be decided
        self._size = 0
        self.root = self._expand(Part(shape.kind))

    @property
    def list_counts(self) -> set[str]:
        """The facts that give the length of a list of parts."""
        return {
            part.prefix + each.count for part in self.root.walk() for each in part.kind.parts.values() if each.count
        }

    def _expand(self, part: Part) -> Part:
        self._size += 1
        if self._size > MOST_PARTS:
            raise MistakeError(f"a design may have at most {MOST_PARTS:,} parts")
        for name, declaration in part.kind.parts.items():
            address, kind = Address(part, name), self._knowledge.kinds[declaration.kind]
            number = self._number(address)
            if isinstance(number, Unknown):
                part.children[name] = number
            elif declaration.many:
                items: list[Part] = []
                part.children[name] = [self._expand(Part(kind, address, items)) for _ in range(number)]
            elif number:
                part.children[name] = self._expand(Part(kind, address))
        return part

    def _number(self, address: Address) -> int | Unknown:
        declaration, written = address.part.kind.parts[address.name], self._written.get(address.path)
        if written is None and declaration.optional:
            return 0
        if declaration.guard or (declaration.count and written is None):
            self.conditional.append(address)
            if written is not None:
                return written  # if its `when` proves false, the file is refused
            if address.path not in self._decided:
                self.open.append(address)
                return Unknown(causes=[PENDING])
            decision = self._decided[address.path]
            return decision if isinstance(decision, int) else Unknown(decision or [address.path])
        if not declaration.many:
            return 1
        return Unknown([address.path]) if written is None else written
