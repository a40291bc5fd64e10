"""Reading tables: a YAML file, a CSV file, or a YAML file that describes the CSV file of the same name."""

import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator

from hoistwise.facts.cells import Sheet, heading, with_unit
from hoistwise.facts.declaration import Declaration, Scalar
from hoistwise.facts.document import as_key, read_document
from hoistwise.facts.errors import MistakeError, Place, Problems
from hoistwise.facts.facts_file import FORMAT, Format
from hoistwise.facts.measures import read_measure
from hoistwise.facts.numerals import read_number
from hoistwise.facts.quantities import Quantity
from hoistwise.facts.sheets import read_sheets
from hoistwise.facts.units import unit
from hoistwise.facts.validation import validate
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.parser import formula_unit
from hoistwise.kb.loading.citations import Cited
from hoistwise.kb.loading.ownership import aside, overlap
from hoistwise.kb.table import Match, Row, Table

WITHOUT_UNIT = ("text", "yes_no", "number")
BLANKS = ("", "-", "–", "~")

Keys = Annotated[
    dict[str, Match],
    BeforeValidator(
        lambda keys: dict.fromkeys(map(as_key, map(str, keys)), "exact") if isinstance(keys, list) else keys
    ),
]


class TableFile(Cited):
    format: Format = FORMAT
    title: str
    note: str | None = None
    columns: dict[str, str]
    keys: Keys = {}
    rows: list[list[str | None]] = []


def load_tables(knowledge: Knowledge, described: Sequence[Path], sheets: Iterable[Path], problems: Problems) -> None:
    for file in (*described, *(sheet for sheet in sheets if sheet.with_suffix(".yaml") not in described)):
        with problems.at(Place(str(file))):
            key = _key(knowledge, file.stem)
            entry, rows = _read_yaml(file, problems) if file.suffix == ".yaml" else _read_csv_alone(file, problems)
            knowledge.tables[key] = _table(knowledge, file.stem, entry, rows, problems)


def _key(knowledge: Knowledge, name: str) -> str:
    """Built-in rules are compiled with the keys of their tables, so it is the user's table that takes another."""
    if knowledge.base and name in knowledge.base.tables and name not in knowledge.own_tables:
        knowledge.own_tables[name] = aside(name, knowledge.tables, "own_")
        knowledge.remarks.append(overlap("table", name))
        return knowledge.own_tables[name]
    if name in knowledge.tables:
        raise MistakeError(f"there is a table {name} already. Give this one another name")
    return name


def _table(
    knowledge: Knowledge, name: str, entry: TableFile, rows: Iterable[tuple[Place, Row]], problems: Problems
) -> Table:
    for key, match in entry.keys.items():
        if key not in entry.columns:
            raise MistakeError(f"the key {key} is not a column")
        if match != "exact" and entry.columns[key] in ("text", "yes_no"):
            raise MistakeError(f"the key {key} is not a number, so it can only be matched exactly")
    kept: dict[object, Row] = {}
    for index, (place, row) in enumerate(rows):
        keys = tuple(row[key] for key in entry.keys)
        if None in keys or keys in kept:
            problems.add(place, f"each row needs its own {' and '.join(entry.keys)}")
        kept[keys or index] = row
    if not (kept or problems.found):
        raise MistakeError("the table has no rows")
    return Table(name, entry.title, entry.citation(knowledge, None), entry.columns, entry.keys, tuple(kept.values()))


def _read_yaml(file: Path, problems: Problems) -> tuple[TableFile, Iterable[tuple[Place, Row]]]:
    document = read_document(file)
    entry = validate(TableFile, document.tree, document)
    entry = entry.model_copy(update={"columns": {name: _spelling(each) for name, each in entry.columns.items()}})
    factors = {name: 1.0 if each in WITHOUT_UNIT else unit(each).factor for name, each in entry.columns.items()}
    if not entry.rows and (sheet := file.with_suffix(".csv")).exists():
        return entry, list(_sheet_rows(read_sheets(sheet)[0], entry.columns, problems))
    rows = []
    for index, cells in enumerate(entry.rows):
        with problems.at(place := document.place("rows", index)):
            if len(cells) != len(entry.columns):
                raise MistakeError(f"this row has {len(cells)} cells for {len(entry.columns)} columns")
            named = zip(entry.columns, cells, strict=True)
            rows.append((place, {name: _cell(cell, entry.columns[name], factors[name]) for name, cell in named}))
    return entry, rows


def _spelling(written: str) -> str:
    return as_key(written) if as_key(written) in WITHOUT_UNIT else formula_unit(written) or "text"


def _cell(written: str | None, spelling: str, factor: float = 1.0) -> Scalar | None:
    if written is None or spelling == "text":
        return written
    if spelling == "yes_no":
        return bool(Declaration("yes_no").read(written).value)
    return math.inf if written == "inf" else read_number(written) * factor


def _read_csv_alone(file: Path, problems: Problems) -> tuple[TableFile, Iterable[tuple[Place, Row]]]:
    """Its headings give the units, and its first column is the key."""
    sheet = read_sheets(file)[0]
    headings = ([heading(cell) for cell in row.cells if cell] for row in sheet.top)
    found = next((row for row in headings if row[1:] and any(spelling for _, spelling in row)), None)
    if not found:
        raise MistakeError("head each column with its name and unit, such as: diameter (mm), breaking_force (kN)")
    columns = {name: _spelling(each) for name, each in found}
    entry = TableFile(title=file.stem, source=file.name, cite="the table", columns=columns, keys={found[0][0]: "exact"})
    return entry, list(_sheet_rows(sheet, columns, problems))


def _sheet_rows(sheet: Sheet, columns: dict[str, str], problems: Problems) -> Iterator[tuple[Place, Row]]:
    if not (headed := sheet.headed(lambda names: columns.keys() <= set(names))):
        raise MistakeError(f"{sheet.name} has no row with the headings {', '.join(columns)}")
    headings = [heading(cell) for cell in headed.header.cells]
    if twice := [name for name in columns if headed.names.count(name) > 1]:
        raise MistakeError(f"{sheet.name} has two columns headed {twice[0]}. Keep one")
    for row in headed.rows:
        with problems.at(place := Place(sheet.name, row.line)):
            if any(cell and not headed.header.cell(index) for index, cell in enumerate(row.cells)):
                raise MistakeError("this row has more cells than there are headings. Is a comma out of place?")
            cells = {name: (row.cell(index), each) for index, (name, each) in enumerate(headings)}
            yield place, {name: _sheet_cell(sheet, *cells[name], spelling) for name, spelling in columns.items()}


def _sheet_cell(sheet: Sheet, written: str, heading_unit: str, spelling: str) -> Scalar | None:
    if written in BLANKS:
        return None
    if written == "inf" or spelling in ("text", "yes_no"):
        return _cell(written, spelling)
    own = "" if spelling == "number" else spelling
    quantity = Quantity(f"value in {spelling}", own, own, own)
    return read_measure(with_unit(sheet.figure(written), own and (heading_unit or own)), quantity).value
