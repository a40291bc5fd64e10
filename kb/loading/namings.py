"""Reading the other spellings of choices."""

from collections.abc import Collection
from functools import cache
from pathlib import Path

from pydantic import Field

from hoistwise.facts.choices import Naming, Spelling
from hoistwise.facts.document import read_document
from hoistwise.facts.validation import Names, Strict, validate

FILE = Path(__file__).parent.parent / "namings.yaml"


class SpellingEntry(Strict):
    written: str
    means: Names
    leaves: str | None = None


class SynonymEntry(Strict):
    written: str
    word: str


class NamingEntry(Strict):
    title: str
    serves: Names = Field(alias="for")
    beside: str = ""
    synonyms: list[SynonymEntry] = []
    spellings: list[SpellingEntry] = []
    capitals: Names = []


def namings_for(choices: Collection[str]) -> tuple[Naming, ...]:
    return tuple(naming for serves, naming in _namings() if not serves.isdisjoint(choices))


@cache
def _namings() -> list[tuple[set[str], Naming]]:
    document = read_document(FILE)
    assert isinstance(document.tree, list)
    entries = (validate(NamingEntry, tree, document, index) for index, tree in enumerate(document.tree))
    return [(set(entry.serves), _naming(entry)) for entry in entries]


def _naming(entry: NamingEntry) -> Naming:
    spellings = (Spelling(each.written, tuple(each.means), each.leaves) for each in entry.spellings)
    synonyms = ((each.written, each.word) for each in entry.synonyms)
    return Naming(entry.beside, tuple(synonyms), tuple(spellings), tuple(entry.capitals))
