"""A review or an audit as one page that needs no network."""

from base64 import b64encode
from collections import Counter
from hashlib import sha256
from importlib.resources import files

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from hoistwise.engine.questions.result import Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.dossier import dossier
from hoistwise.reports.content.findings import WORST_FIRST
from hoistwise.reports.content.schedules import FACT
from hoistwise.reports.mathematics.mathml import mathml
from hoistwise.reports.terminal import plain


def templates(*packages: str) -> Environment:
    """The book's templates, behind those of other packages. Whatever is put into them stays text."""
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package) for package in (*packages, "hoistwise.reports")]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: plain(value) if type(value) is str else value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters["mathml"] = mathml
    return environment


def render(result: Result, options: summary.Options) -> str:
    """In ASCII, so that no editor, console or mail program can spoil it."""
    environment = templates()
    report, script = dossier(result, options), _template("report.js")
    counts = Counter(row.finding.verdict for row in report.rows)
    page = environment.get_template("report.html").render(
        report=report,
        counts={verdict: counts[verdict] for verdict in WORST_FIRST if counts[verdict]},
        fact_column=FACT,
        style=Markup(_template("report.css")),
        script=Markup(script),
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )
    return page.encode("ascii", "xmlcharrefreplace").decode()


def _template(name: str) -> str:
    return (files("hoistwise.reports") / "templates" / name).read_text(encoding="utf-8")
