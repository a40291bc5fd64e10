"""The designs in a file: one in YAML or JSON, one down the sheets of a workbook, or one in each row of a table."""

import re
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any

from hoistwise.facts.cells import as_list, with_unit
from hoistwise.facts.document import Document, Location, read_document
from hoistwise.facts.errors import InputError, MistakeError, Place, Problems, refusal
from hoistwise.facts.layouts import HOW_TO_HEAD, Draft, Entry, drafts_in
from hoistwise.facts.passed_over import PassedOver
from hoistwise.facts.sheets import is_sheet, read_sheets


def read_designs(path: Path) -> Iterator[Document | InputError]:
    """A row that cannot be read stands as its error, so that it does not stop the others."""
    if not is_sheet(path):
        yield read_document(path)
        return
    unread = PassedOver()
    drafts = _joined([draft for sheet in read_sheets(path) for draft in drafts_in(sheet, unread)])
    if not drafts:
        raise refusal(
            Place(str(path)), f"found no design. {HOW_TO_HEAD}; or give each fact a column, with one for kind"
        )
    for draft in drafts:
        try:
            yield _document(draft, unread, among_others=len(drafts) > 1)
        except InputError as error:
            yield error


def read_design_file(path: Path) -> Document:
    designs = read_designs(path)
    design = next(designs)
    if next(designs, None):
        raise refusal(
            Place(str(path)), "holds several designs. Only review takes several; keep this one in a file of its own"
        )
    if isinstance(design, InputError):
        raise design
    return design


def _joined(drafts: list[Draft]) -> list[Draft]:
    """A sheet that names no kind goes on with the workbook's one design."""
    sequels = [draft for draft in drafts if draft.is_sequel]
    designs = [draft for draft in drafts if not draft.is_sequel]
    if not designs:
        return sequels[:1]
    if designs[1:] and (filled := [sequel for sequel in sequels if sequel.entries]):
        raise refusal(
            Place(filled[0].sheet.name),
            "this sheet names no kind, and the workbook holds several designs. Move its facts to one of them",
        )
    for sequel in sequels:
        designs[0].entries.extend(sequel.entries)
        designs[0].passed_over.extend(sequel.passed_over)
    return designs


def _document(draft: Draft, unread: PassedOver, *, among_others: bool) -> Document:
    tree: dict[str, Any] = {}
    places: dict[Location, Place] = {}
    seen: dict[str, Place] = {}
    problems = Problems()
    for entry in draft.entries:
        with problems.at(place := Place(entry.sheet.name, entry.line), entry.path):
            if entry.fault:
                raise MistakeError(entry.fault)
            if not entry.path:
                raise MistakeError(f"{entry.value!r} has no fact's name")
            if first := seen.get(entry.path):
                other = f"on line {first.line}" if first.file == place.file else f"at {first}"
                raise MistakeError(f"it is written twice, here and {other}")
            seen[entry.path] = place
            places.setdefault((), place)
            places[_put(tree, entry.path, _value(entry))] = place
    problems.raise_any()
    title = " ".join(tree.get("title", "").split())
    sheet, row = draft.sheet, f"row {draft.line}" if draft.line else None
    return Document(
        sheet.name,
        tree,
        sha256(f"{sheet.digest} {row}".encode()).hexdigest() if row else sheet.digest,
        {location: place.line for location, place in places.items() if place.line},
        tuple(dict.fromkeys((*draft.passed_over.remarks, *unread.remarks))),
        ", ".join(filter(None, (row, title if row or among_others else None))) or None,
        {location: place.file for location, place in places.items() if place.file != sheet.name},
        (*draft.passed_over.strays, *unread.strays),
    )


def _value(entry: Entry) -> str | list[str]:
    if entry.is_prose:
        return entry.value
    if entry.value.startswith("[") and entry.value.endswith("]"):
        return [with_unit(item, entry.unit) for item in as_list(entry.value)]
    return with_unit(entry.sheet.figure(entry.value), entry.unit)


def _put(tree: dict[str, Any], path: str, value: str | list[str]) -> Location:
    """Facts keep their dotted paths. Claims, waivers and attestations go where a facts file has them."""
    if match := re.fullmatch(r"claims?[._](.+)", path):
        if isinstance(claims := tree.setdefault("claims", {}), dict):
            claims[match[1]] = value
        return "claims", match[1]
    if (match := re.fullmatch(r"(waivers|attestations)\.([1-9]\d?)\.(\w+)", path)) and isinstance(
        records := tree.setdefault(match[1], []), list
    ):
        records += ({} for _ in range(int(match[2]) - len(records)))
        records[int(match[2]) - 1][match[3]] = value
        return match[1], int(match[2]) - 1, match[3]
    tree[path] = value
    return (path,)
