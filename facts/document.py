"""A user's file as text, lists and mappings that remember their lines.

Every scalar stays text. Only the declaration of a fact knows whether `no`, `010` or `3.10` is a number.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from hoistwise.facts.errors import MistakeError, Place, refusal
from hoistwise.facts.files import decode, read_bytes
from hoistwise.facts.numerals import TWO_WAYS
from hoistwise.facts.yaml_reader import MOST_DEPTH, Location, Tree, as_key, read_yaml

__all__ = ["Document", "Location", "Stray", "Tree", "as_key", "as_tree", "document_of", "read_document"]

MOST_MEGABYTES = 1


class Stray(NamedTuple):
    """A cell that was not read, with the text that may be its name. Only the kind can tell whether it is a fact."""

    place: Place
    label: str
    value: str
    where: str  # why it was not read, and what to do
    is_measure: bool = False  # a number with a unit, which may be a fact whatever its name
    in_title: bool = False


@dataclass(frozen=True)
class Document:
    name: str
    tree: Tree
    digest: str
    lines: dict[Location, int] = field(default_factory=dict)
    remarks: tuple[str, ...] = ()
    label: str | None = None  # tells apart the designs of one spreadsheet
    sheets: dict[Location, str] = field(default_factory=dict)  # where it runs over several
    strays: tuple[Stray, ...] = ()

    @property
    def title(self) -> str:
        return f"{self.name}, {self.label}" if self.label else self.name

    def place(self, *location: str | int) -> Place:
        """The line of what stands at this location, or else of the nearest thing around it."""
        while location and location not in self.lines:
            location = location[:-1]
        return Place(self.sheets.get(location, self.name), self.lines.get(location))

    def remarking(self, remarks: Iterable[str]) -> "Document":
        new = tuple(remark for remark in remarks if remark not in self.remarks)
        return replace(self, remarks=self.remarks + new) if new else self


def read_document(path: Path) -> Document:
    """A YAML or JSON file."""
    content = read_bytes(path, MOST_MEGABYTES)
    text, remarks = decode(content, str(path))
    tree, lines = read_yaml(text, str(path))
    return Document(str(path), tree, sha256(content).hexdigest(), lines, remarks)


def document_of(content: object, name: str) -> Document:
    """A document from Python data, as the API takes it."""
    try:
        tree = as_tree(content)
    except MistakeError as mistake:
        raise refusal(Place(name), str(mistake)) from None
    return Document(name, tree, sha256(repr(tree).encode()).hexdigest())


def as_tree(content: object, depth: int = 0) -> Tree:
    if content is None or isinstance(content, str):
        return content
    if isinstance(content, float):
        return exact(content)
    if depth > MOST_DEPTH:
        raise MistakeError(f"this is nested more than {MOST_DEPTH} deep")
    if isinstance(content, Mapping):
        tree = {as_key(str(key)): as_tree(value, depth + 1) for key, value in content.items()}
        if len(tree) < len(content):
            raise MistakeError("a key is written twice, in different spellings")
        return tree
    if isinstance(content, Sequence):
        return [as_tree(item, depth + 1) for item in content]
    return str(content)


def exact(number: float) -> str:
    """A number that is known for certain, as text that cannot be read in two ways."""
    text = f"{number:.15g}"
    return f"{text}0" if TWO_WAYS.fullmatch(text) else text
