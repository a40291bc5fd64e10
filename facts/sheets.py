"""Reading CSV and xlsx files as sheets."""

import csv
import io
import re
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from hoistwise.facts.cells import Row, Sheet, filled_rows
from hoistwise.facts.errors import Place, refusal
from hoistwise.facts.files import decode, read_bytes
from hoistwise.facts.numerals import has_decimal_comma

ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm")
MOST_MEGABYTES = 10  # of a file, and of a workbook once unpacked
DELIMITERS = "\t;,|"


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in ENDINGS


def read_sheets(path: Path) -> list[Sheet]:
    content = read_bytes(path, MOST_MEGABYTES)
    digest = sha256(content).hexdigest()
    if content.startswith(b"PK") or path.suffix.lower().startswith(".xls"):
        from hoistwise.facts.workbooks import read_workbook  # slow to import

        return read_workbook(content, str(path), digest, MOST_MEGABYTES)
    text, remarks = decode(content, str(path))
    declared = re.match(r'(?i)"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared else max(DELIMITERS, key=lambda each: _likelihood(text[:20_000], each))
    text = "\n" + text[declared.end() :] if declared else text
    rows = filled_rows(_records(text, delimiter, str(path)), str(path))
    decimal_comma = any(has_decimal_comma(cell) for row in rows for cell in row.cells if "," in cell)
    return [Sheet(str(path), rows, digest, remarks, delimiter, decimal_comma)]


def _likelihood(text: str, delimiter: str) -> int:
    """The number of lines that it splits. A decimal comma or a comma in a title seldom stands on every line."""
    return sum(delimiter in line for line in re.sub(r'(?<![^\n\t;,|])"[^"]*"', "", text).splitlines())


def _records(text: str, delimiter: str, name: str) -> Iterator[Row]:
    line, last = 1, text.count("\n") + 1
    try:
        reader = csv.reader(io.StringIO(f"{text}\n\n"), delimiter=delimiter, skipinitialspace=delimiter != "\t")
        for cells in reader:
            if reader.line_num > line and (reader.line_num > last or _holds_a_row(cells, delimiter)):
                raise refusal(Place(name, line), "a quote opens here and swallows the rows below. Close it")
            cells = list(map(str.strip, cells))
            if '="' in "".join(cells):  # how a spreadsheet is told to keep a cell as text
                cells = [cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell for cell in cells]
            yield Row(line, cells)
            line = reader.line_num + 1
    except (csv.Error, ValueError) as error:
        raise refusal(Place(name, line), f"this is not valid CSV: {error}") from None


def _holds_a_row(cells: list[str], delimiter: str) -> bool:
    """Whether a later line of some cell is as divided as a row of its own would be."""
    later = (line for cell in cells for line in cell.split("\n")[1:])
    return any(line.count(delimiter) >= max(len(cells) - 1, 2) for line in later)
