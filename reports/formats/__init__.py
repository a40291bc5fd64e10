"""The output formats, each imported only when it is asked for."""

from importlib import import_module
from typing import NamedTuple

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content.summary import Options


class Format(NamedTuple):
    module: str  # it has `render(result, options)`
    endings: tuple[str, ...]


FORMATS = {
    "text": Format("text", (".txt",)),
    "html": Format("html", (".html", ".htm")),
    "pdf": Format("pdf", (".pdf",)),
    "docx": Format("word", (".docx",)),
    "markdown": Format("markdown", (".md", ".markdown")),
    "csv": Format("csv_report", (".csv",)),
    "equipment": Format("equipment", ()),
    "junit": Format("junit", (".xml",)),
    "json": Format("json_report", (".json",)),
    "facts": Format("facts_file", (".yaml", ".yml")),
}
AUDIT_FORMATS = [name for name in FORMATS if name not in ("facts", "equipment")]


def render(result: Result, name: str, options: Options) -> str | bytes:
    report: str | bytes = import_module(f"{__name__}.{FORMATS[name].module}").render(result, options)
    return report


def format_for(ending: str) -> str:
    return next((name for name, format_ in FORMATS.items() if ending.lower() in format_.endings), "text")
