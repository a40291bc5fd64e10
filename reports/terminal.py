"""Laying text out for a terminal."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest

WIDTH = 100
NARROWEST = 24
GLUE = "\u00a0"  # a space at which no line breaks
_INSIDE_A_NUMBER = re.compile(r"(?<=\d) (?=\d{3}\b|\d+/\d)")
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=[A-Za-z])")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """Without the characters that would let a user's text move the cursor or recolour a verdict."""
    return _CONTROLS.sub(" ", text)


def glued(text: str) -> str:
    """So that no line breaks inside `1 280` or `1 1/4`."""
    return _INSIDE_A_NUMBER.sub(GLUE, text)


def paragraph(text: str, indent: int = 0, hanging: int = 0) -> str:
    first, later = " " * indent, " " * (indent + hanging)
    wrapper = textwrap.TextWrapper(WIDTH, first, later, break_on_hyphens=False)
    return wrapper.fill(glued(plain(text))).replace(GLUE, " ")


def table(headers: Sequence[str], rows: Iterable[Sequence[str]], indent: int = 2) -> str:
    """The widest columns are wrapped until the table fits."""
    from tabulate import tabulate  # slow to import, and most reviews have no such table

    cells = [[plain(cell) for cell in row] for row in rows]
    upright = list(zip(headers, *cells, strict=True))
    widths = [max(map(len, column)) for column in upright]
    floors = [min(max(len(word) for cell in column for word in (*cell.split(), "")), WIDTH // 2) for column in upright]
    for _ in range(sum(widths) + 2 * (len(widths) - 1) + indent - WIDTH + len(widths)):
        wrappable = [index for index, width in enumerate(widths) if width > floors[index]]
        if not wrappable:
            break
        widths[max(wrappable, key=widths.__getitem__)] -= 1
    wrapped = [
        [textwrap.fill(cell, max(width, 1), break_on_hyphens=False) for cell, width in zip(row, widths, strict=True)]
        for row in cells
    ]
    lines = tabulate(wrapped, headers, disable_numparse=True).splitlines()
    return "\n".join((" " * indent + line).rstrip() for line in lines)


def flow(cells: Iterable[str], gap: str, hanging: int = 4, *, indent: int = 2) -> str:
    """A line breaks inside a cell only if the cell is longer than a line."""
    whole = (cell.replace(" ", GLUE) if len(cell) <= WIDTH - hanging - indent else cell for cell in cells)
    return paragraph(gap.join(whole), indent, hanging)


def columns(rows: Sequence[Sequence[str]], flexible: Sequence[int]) -> str:
    """A table without rules. Its flexible columns are narrowed in turn until it fits, so that few rows wrap.

    A row with fewer cells than the first is one remark, which ends where the table does.
    """
    cells = [[glued(plain(cell)) for cell in row] for row in rows]
    widths = [
        max(map(len, column)) for column in zip(*(row for row in cells if len(row) == len(cells[0])), strict=True)
    ]
    for column in flexible:
        excess = max(sum(widths) + 2 * (len(widths) - 1) - WIDTH, 0)
        widths[column] = max(widths[column] - excess, min(widths[column], NARROWEST))

    def wrapped(cell: str, width: int) -> list[str]:
        return textwrap.wrap(_BEFORE_A_UNIT.sub(GLUE, cell), max(width, 1), break_on_hyphens=False)

    def laid_out(row: Sequence[str]) -> Iterable[str]:
        if len(row) < len(widths):
            return (line.rjust(sum(widths) + 2 * (len(widths) - 1)) for line in wrapped(" ".join(row), WIDTH))
        lines = zip_longest(*map(wrapped, row, widths), fillvalue="")
        return ("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)

    return "\n".join(line for row in cells for line in laid_out(row)).replace(GLUE, " ")


def section(heading: str, blocks: Iterable[str]) -> list[str]:
    """Nothing, if there is nothing to put under the heading."""
    body = list(blocks)
    return ["", heading, *body] if body else []
