"""What a design starts from: a kind, an example, the file that was named, or one that the browser hands over."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import NamedTuple

from hoistwise.facts.document import MOST_MEGABYTES, Document, Tree
from hoistwise.facts.errors import InputError, MistakeError, Place, Problem
from hoistwise.facts.facts_file import FORMAT
from hoistwise.facts.files import decode, read_bytes
from hoistwise.facts.sheets import is_sheet
from hoistwise.facts.sources import read_design_file
from hoistwise.kb.built_in import BUILT_IN, standard_starters, starter_files
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import Kind
from hoistwise.reports.terminal import plain
from hoistwise.starters import first_facts
from hoistwise.workbench.splicing import as_text

EXAMPLES = BUILT_IN.parent / "examples"  # beside `kb` both in a checkout and in the installed package
OWN_SHELF = "your own"
FIRST_SHELVES = (OWN_SHELF, "cranes", "everyday", "hoisting", "structures")


class Source(NamedTuple):
    name: str  # of the facts file that it is, or would be saved as
    text: str
    content: bytes | None = None  # of the facts file that it was read from
    remarks: tuple[str, ...] = ()
    sheet: Document | None = None  # that the text was made from


class Start(NamedTuple):
    kind: Kind
    bases: list[str]  # of its starters, if it has several


def starts(knowledge: Knowledge) -> dict[str, list[Start]]:
    """The kinds that are reviewed alone, shelf by shelf."""
    shelves: dict[str, list[Start]] = {name: [] for name in FIRST_SHELVES}
    usual, others = starter_files(), standard_starters()
    for kind in sorted(knowledge.kinds.values(), key=lambda kind: kind.name):
        if kind.added or kind.name in usual:
            shelf = OWN_SHELF if kind.added else Path(kind.place.file).parent.name.replace("_", " ")
            bases = [file.parent.name for file in others if file.stem == kind.name and not kind.added]
            usual_basis = [str(first_facts(knowledge, kind)["basis"])] if bases else []
            shelves.setdefault(shelf, []).append(Start(kind, [*bases, *usual_basis]))
    return {name: found for name, found in shelves.items() if found}


def of_kind(knowledge: Knowledge, name: str, basis: str = "") -> Source:
    kind = knowledge.kind(name)
    if basis and basis not in knowledge.rule_sets:
        raise MistakeError("There is no such rule set.")
    header: dict[str, Tree] = {"format": str(FORMAT), "title": kind.title}
    facts = first_facts(knowledge, kind, [basis] if basis else [])
    return Source(f"{kind.name.replace('_', '-')}.yaml", as_text(header | facts))


@cache
def examples() -> dict[str, str]:
    """Their titles, by the names of their files."""
    titles = ((file, re.search(r"(?m)^title: *(.+)", file.read_text("utf-8"))) for file in EXAMPLES.glob("*.yaml"))
    return {file.name: title[1].strip('"') if title else file.stem for file, title in sorted(titles)}


def of_example(name: str) -> Source:
    if name not in examples():
        raise MistakeError("There is no such example.")
    return of_file(EXAMPLES / name)


def of_file(file: Path) -> Source:
    if not is_sheet(file):
        content = read_bytes(file, MOST_MEGABYTES)
        text, remarks = decode(content, str(file))
        return Source(file.name, text, content, remarks)
    sheet = read_design_file(file)
    comments = "".join(f"# {' '.join(plain(each).split())}\n" for each in (f"From {file.name}.", *sheet.remarks))
    return Source(f"{file.stem}.yaml", comments + as_text(sheet.tree), None, sheet.remarks, sheet)


@contextmanager
def handed(name: str, content: bytes) -> Iterator[Path]:
    """The readers take a path. It is in a folder of our own, under what is harmless of the browser's name for it."""
    harmless = re.sub(r"[^\w ().-]", "_", PureWindowsPath(name).name)[-60:].strip(". ")
    with TemporaryDirectory(prefix="hoistwise-") as folder:
        file = Path(folder, harmless if harmless and not PureWindowsPath(harmless).is_reserved() else "design.yaml")
        file.write_bytes(content)
        try:
            yield file
        except InputError as error:
            problems = (
                Problem(Place(place.file.replace(str(file), file.name), place.line), cause)
                for place, cause in error.problems
            )
            raise InputError(*problems) from None
