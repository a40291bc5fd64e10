"""A review or an audit as a calculation package to sign, set by Typst.

The template gets everything as data and evaluates none of it, so no text of the user's can become markup.
"""

import json
from dataclasses import is_dataclass, replace
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

import typst

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.dossier import DISCLAIMER, dossier
from hoistwise.reports.terminal import plain


def render(result: Result, options: summary.Options) -> bytes:
    template = (files("hoistwise.reports") / "templates" / "report.typ").read_bytes()
    report = replace(dossier(result, options), rows=[])  # it prints only some
    paper = "us-letter" if options.figures(result).system == "us" else "a4"
    return _compiled(template, "pdf", report=json.dumps(_data(report)), paper=paper, disclaimer=DISCLAIMER)


def as_picture(svg: str) -> bytes:
    """A drawing as a PNG, for a format that cannot show SVG."""
    page = (
        b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg", width: 600pt)'
    )
    return _compiled(page, "png", svg=svg)


def _compiled(template: bytes, format_: Literal["pdf", "png"], **inputs: str) -> bytes:
    with TemporaryDirectory() as folder:  # all that the template could read
        main = Path(folder, "report.typ")
        main.write_bytes(template)
        # Tags for screen readers would multiply the size of the file. The HTML report serves them better.
        compiled = typst.compile(
            main, root=Path(folder), ignore_system_fonts=True, format=format_, sys_inputs=inputs, pdf_tags=False
        )
    assert isinstance(compiled, bytes)  # a picture has one page
    return compiled


def _data(value: object) -> object:
    if isinstance(value, str):
        return plain(value)
    if isinstance(value, list | tuple):
        return [_data(item) for item in value]
    if is_dataclass(value):
        return {name: _data(item) for name, item in vars(value).items()}
    return value
