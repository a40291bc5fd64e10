"""Making a file's text say something else, with its comments, order and layout left as they are.

A YAML library would lay the whole file out anew, and reads `{pull: 10,000 lbf}` otherwise than Hoistwise does.
So the text is cut where the parser says that a value stands, and each cut is proved by reading the file again.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

import yaml

from hoistwise.facts.document import Tree, as_key
from hoistwise.facts.errors import InputError
from hoistwise.facts.yaml_reader import LOADER, Parsed, read_yaml
from hoistwise.reports.formats.facts_file import quoted

MOST_CUTS = 200
LONGEST_LINE = 120
LAST_KEYS = ("claims", "waivers", "attestations")  # a new fact goes ahead of these
ANCHOR = re.compile(r"&\S+ +")
PLAIN = re.compile(r"-?\w[\w./*^%()+-]*( [\w./*^%()+-]+)*")


@lru_cache(maxsize=4)
def parsed(text: str) -> Parsed:
    """One change reads the same two texts several times. The tree is shared, so change only a copy."""
    return read_yaml(text, "")


def respliced(text: str, wanted: Tree) -> str:
    """Where no cut will do, as among tabs, the file is written anew under its comments."""
    draft = text
    with suppress(InputError, yaml.YAMLError, LookupError):
        for _ in range(MOST_CUTS):
            if (present := parsed(draft).tree) == wanted:
                return draft
            layout = _Layout(draft)
            draft = layout.nearer(_Entry(0, layout.root, len(draft)), present, wanted)
    return "".join(f"{comment}\n" for comment in re.findall(r"(?<!\S)#.*", text)) + as_text(wanted)


def as_text(tree: Tree) -> str:
    return "".join(f"{line}\n" for line in _block(tree))


def _block(tree: Tree) -> Iterator[str]:
    for item in tree if isinstance(tree, list) else ():
        first, *rest = _block(item) if isinstance(item, dict) and len(_flow(item)) > LONGEST_LINE else [_flow(item)]
        yield from (f"- {first}", *(f"  {line}" for line in rest))
    for key, value in tree.items() if isinstance(tree, dict) else ():
        if value and (isinstance(value, dict) or (isinstance(value, list) and isinstance(value[0], dict))):
            yield from (f"{_flow(key)}:", *(f"  {line}" for line in _block(value)))
        else:
            yield f"{_flow(key)}: {_flow(value)}"


def _flow(tree: Tree) -> str:
    if isinstance(tree, dict):
        return f"{{{', '.join(f'{_flow(key)}: {_flow(value)}' for key, value in tree.items())}}}"
    if isinstance(tree, list):
        return f"[{', '.join(map(_flow, tree))}]"
    return "null" if tree is None else tree if PLAIN.fullmatch(tree) and tree.lower() != "null" else quoted(tree)


class _Entry(NamedTuple):
    """A name with its value, or an item of a list."""

    start: int
    value: Any  # its node
    end: int
    key: Any = None  # its node


class _Layout:
    def __init__(self, text: str) -> None:
        self.text = text if text.endswith("\n") else f"{text}\n"
        self.lines = [0, *accumulate(map(len, self.text.splitlines(keepends=True)))]
        # As a word, an alias has a place of its own, and is spelt out where it must differ from its anchor.
        self.root = yaml.compose(re.sub("[\u00a0\u202f\u2009]", " ", self.text).replace("*", "_"), LOADER)
        self.flow = json.dumps if text.lstrip().startswith("{") else _flow

    def nearer(self, entry: _Entry, old: Tree, new: Tree) -> str:
        """The text with the first difference made good."""
        can_enter = old and new and isinstance(entry.value, yaml.CollectionNode)
        if can_enter and isinstance(old, dict) and isinstance(new, dict):
            with suppress(KeyError):  # what it takes from an anchor cannot be cut out, so it is spelt out whole
                return self._in_mapping(entry.value, old, new)
        if can_enter and isinstance(old, list) and isinstance(new, list) and isinstance(new[0], dict | None):
            return self._in_list(entry.value, old, new)
        if entry.key and (old is None or _is_block(entry.value)):
            return self._cut(self._at(entry.key.end_mark), entry.end, f": {self.flow(new)}")
        start = self._at(entry.value.start_mark)
        anchor = ANCHOR.match(self.text, start)  # stays, or its aliases could not be read to be spelt out
        return self._cut(anchor.end() if anchor else start, entry.end, self.flow(new))

    def _in_mapping(self, node: Any, old: dict[str, Tree], new: dict[str, Tree]) -> str:
        entries: dict[str, _Entry] = {}
        for key, value in node.value:
            if as_key(key.value) in (*old, "<<"):
                entries[as_key(key.value)] = _Entry(self._at(key.start_mark), value, self._end(value), key)
            else:  # the rest of a number that YAML split at its comma
                last = list(entries)[-1]
                entries[last] = entries[last]._replace(end=self._end(key))
        if added := {key: value for key, value in new.items() if key not in entries and old.get(key, ...) != value}:
            ahead = [each for key, each in entries.items() if key not in LAST_KEYS or next(iter(added)) in LAST_KEYS]
            return self._added(node, ahead[-1], added)
        key = next(key for key in old if key not in new or old[key] != new[key])
        entry = entries[key]
        if key not in new:
            return self._without(node, list(entries.values()), entry)
        is_outgrown = len(_flow(new[key])) > max(LONGEST_LINE, 2 * len(_flow(old[key])))
        if is_outgrown and _is_block(node) and not _is_block(entry.value):
            lines = f"\n{self._indent(entry)}".join(_block({key: new[key]}))
            return self._cut(entry.start, self._line_end(entry.end), f"{lines}\n")
        return self.nearer(entry, old[key], new[key])

    def _in_list(self, node: Any, old: list[Tree], new: list[Tree]) -> str:
        entries = [_Entry(self._item_start(node, each), each, self._end(each)) for each in node.value]
        index = next((n for n, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1]), None)
        if len(new) < len(old):
            return self._without(node, entries, entries[len(new) if index is None else index])
        if index is None:
            return self._added(node, entries[-1], new[len(old) :])
        return self.nearer(entries[index], old[index], new[index])

    def _added(self, node: Any, after: _Entry, added: Tree) -> str:
        if node.flow_style:
            return self._cut(after.end, after.end, f", {self.flow(added)[1:-1]}")
        indent, end = self._indent(after), self._line_end(after.end)
        return self._cut(end, end, "".join(f"{indent}{line}\n" for line in _block(added)))

    def _without(self, node: Any, entries: list[_Entry], entry: _Entry) -> str:
        start, end, index = entry.start, entry.end, entries.index(entry)
        if not node.flow_style and not self.text[self._line_start(start) : start].strip():
            return self._cut(self._line_start(start), self._line_end(end), "")
        if entries[index + 1 :]:
            return self._cut(start, entries[index + 1].start, "")
        return self._cut(entries[index - 1].end, end, "")

    def _cut(self, start: int, end: int, new: str) -> str:
        """The comments that stood in what is cut go on lines of their own above it."""
        line = self._line_start(start)
        indent = " " * (len(self.text[line:]) - len(self.text[line:].lstrip(" ")))
        comments = "".join(f"{indent}{comment}\n" for comment in self._comments(start, end))
        return f"{self.text[:line]}{comments}{self.text[line:start]}{new}{self.text[end:]}"

    def _comments(self, start: int, end: int) -> list[str]:
        between = list(self.text[start:end])
        for token in yaml.scan(self.text, LOADER) if "#" in between else ():
            if isinstance(token, yaml.ScalarToken):
                for index in range(max(self._at(token.start_mark), start), min(self._at(token.end_mark), end)):
                    between[index - start] = " "
        return re.findall(r"#.*", "".join(between))

    def _at(self, mark: Any) -> int:
        return int(self.lines[mark.line] + mark.column)

    def _item_start(self, node: Any, item: Any) -> int:
        start = self._at(item.start_mark)
        return start if node.flow_style else self.text.rfind("-", 0, start)

    def _end(self, node: Any) -> int:
        """The parser ends a block where the next thing starts, which is past any comments."""
        while _is_block(node):
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return len(self.text[: self._at(node.end_mark)].rstrip())

    def _indent(self, entry: _Entry) -> str:
        return " " * (entry.start - self._line_start(entry.start))

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, index: int) -> int:
        return self.text.find("\n", index) + 1


def _is_block(node: Any) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style
