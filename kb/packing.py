"""Knowledge in pieces that are unpickled when first used, since one review needs a small share of it."""

import pickle
import zlib
from collections.abc import Iterator, Mapping, MutableMapping
from dataclasses import replace
from typing import TypeVar

from hoistwise.kb.knowledge import Knowledge

T = TypeVar("T")


class Packed(MutableMapping[str, T]):
    def __init__(self, entries: Mapping[str, T]) -> None:
        self._pickles = {name: _packed(entry) for name, entry in entries.items()}
        self._opened: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._opened:
            entry = pickle.loads(zlib.decompress(self._pickles[name]))
            self._opened.setdefault(name, entry)  # so that threads agree on one object
        return self._opened[name]

    def __setitem__(self, name: str, entry: T) -> None:
        self._pickles[name], self._opened[name] = b"", entry

    def __delitem__(self, name: str) -> None:
        del self._pickles[name]
        self._opened.pop(name, None)

    def __contains__(self, name: object) -> bool:
        return name in self._pickles

    def __iter__(self) -> Iterator[str]:
        return iter(self._pickles)

    def __len__(self) -> int:
        return len(self._pickles)


def _packed(entry: object) -> bytes:
    """Compressed, since every run reads and hashes all the pieces."""
    return zlib.compress(pickle.dumps(entry, pickle.HIGHEST_PROTOCOL))


def packed(knowledge: Knowledge) -> Knowledge:
    rule_sets = {name: replace(each, rules=Packed(each.rules)) for name, each in knowledge.rule_sets.items()}
    return replace(knowledge, kinds=Packed(knowledge.kinds), tables=Packed(knowledge.tables), rule_sets=rule_sets)
