"""The checks and claims as one table for a spreadsheet."""

import csv
import io
import re

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.findings import Finding, findings, of_unchecked_parts
from hoistwise.reports.terminal import plain

BYTE_ORDER_MARK = "\ufeff"  # without it, Excel does not read UTF-8
NUMBER = re.compile(r"-?[\d,.]+%?")
# Where the list separator is a semicolon, Excel starts a new cell after each.
FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@\uff1d\uff0b\uff0d\uff20])')


def render(result: Result, options: summary.Options) -> str:
    """Every row repeats the record, so that it survives sorting, and pasting beside the rows of other designs."""
    record = {"Design": summary.title(result), "Design verdict": result.verdict, **summary.record(result)}
    shared = {re.sub(r"\W+", "_", label.replace("-", "").lower()): text for label, text in record.items()}
    figures = options.plain_figures(result)
    found = [*findings(result, figures), *of_unchecked_parts(result)] or [Finding("", "", "Nothing was checked")]
    rows = [_row(finding) | shared | {"notes": ""} for finding in found]
    rows[0]["notes"] = " ".join(summary.notes(result, figures))
    sheet = io.StringIO()
    csv.writer(sheet).writerows([list(rows[0]), *(map(inert, row.values()) for row in rows)])
    return BYTE_ORDER_MARK + sheet.getvalue()


def _row(finding: Finding) -> dict[str, str]:
    return {
        "clause": finding.clause and f"§ {finding.clause}",  # alone, 1.10 would become 1.1, and 3-2 a date
        "check": finding.title,
        "subject": finding.subject,
        "required": finding.required,
        "actual": finding.actual,
        "utilisation": finding.utilisation,
        "margin": finding.margin.removeprefix("+"),
        "verdict": finding.verdict,
        "remark": finding.remark,
        "citation": finding.citation,
        "rule": finding.rule,
    }


def inert(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    return cell if NUMBER.fullmatch(cell) else FORMULA_START.sub(r"\1'", plain(cell))
