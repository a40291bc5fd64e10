"""The page as HTML. It is drawn whole after each action, from the book's own macros and styles."""

from functools import cache
from pathlib import Path
from typing import Any

from hoistwise.facts.document import as_key, read_document
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import Kind
from hoistwise.reports.answers.browsing import checked_by
from hoistwise.reports.content import summary
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.formats import AUDIT_FORMATS
from hoistwise.reports.formats.html import templates
from hoistwise.workbench import answers, sources, verdicts
from hoistwise.workbench.bench import Bench
from hoistwise.workbench.draft import as_typed
from hoistwise.workbench.form import Field, Form, in_words

MOST_ASSUMED = 30
DOWNLOADS = {
    "pdf": ("Calculation book, PDF", ".pdf"),
    "docx": ("Calculation book, Word", ".docx"),
    "html": ("Calculation book, web page", ".html"),
    "csv": ("Checks, CSV", "-checks.csv"),
    "equipment": ("Equipment list, CSV", "-equipment.csv"),
    "facts": ("Facts file with the chosen sizes", "-completed.yaml"),
}

TEMPLATES = templates("hoistwise.workbench")
TEMPLATES.filters |= {"in_words": in_words, "as_typed": as_typed}


def body(bench: Bench) -> str:
    if bench.is_empty or bench.view.is_choosing:
        offered = {"shelves": sources.starts(bench.knowledge), "examples": sources.examples()}
        return TEMPLATES.get_template("start.html").render(offered, bench=bench)
    result, view, figures = bench.result, bench.view, bench.figures
    outline = Outline(result, figures)
    form = Form(bench.draft, outline, figures, view.unfolded)
    topic = view.trail[-1] if view.trail else ""
    why = answers.why(result, figures, topic, in_full=":derivation" in view.unfolded) if topic else None
    findings, more = verdicts.findings(result, figures, in_full=":findings" in view.unfolded)
    context: dict[str, Any] = {
        "draft": bench.draft,
        "result": result,
        "view": view,
        "figures": figures,
        "title": summary.title(result),
        "headline": summary.headline(result),
        "doubts": {each.word: each for each in bench.draft.doubts},
        "review": _review_short_of_the_audit(bench),
        "form": form,
        "first": _first(bench, form),
        "listed": _listed(bench, form),
        "findings": findings,
        "more": more,
        "main_parts": verdicts.main_parts(result, outline),
        "passed": verdicts.passed(result, figures) if ":passed" in view.unfolded else [],
        "assumed": outline.weightiest_assumptions[:MOST_ASSUMED] if ":assumed" in view.unfolded else [],
        "supports": [fact for each in outline.everywhere("supports") for fact in outline.facts(*each)],
        "notes": list(summary.notes(result, figures, with_gaps=False)),
        "gaps": summary.not_covered(result),
        "why": why,
        "fix": bench.fix_for(topic) if why and why.step.status == "fail" else None,
        "drawn": verdicts.drawn(result, outline, figures, view.drawing),
        "specifications": _specifications(bench.knowledge, result.design.kind),
        "downloads": {
            name: label for name, (label, _) in DOWNLOADS.items() if not result.audited or name in AUDIT_FORMATS
        },
    }
    return TEMPLATES.get_template("design.html").render(context, bench=bench, limit=1 / verdicts.FULL_BAR)


def _review_short_of_the_audit(bench: Bench) -> str:
    """A design can meet every clause of a specification and be unsafe."""
    if not bench.result.audited or bench.result.verdict != "pass" or bench.draft.state.mistakes:
        return ""
    review = bench.draft.review()
    return "" if review.verdict == "pass" else summary.headline(review)


def _first(bench: Bench, form: Form) -> list[Field]:
    """Where nothing is missing, a fact with no value has no say, as one standard's class has none under another."""
    view, is_whole = bench.view, not bench.result.wanted
    shown = [
        each for each in form.fields(view.first) if each.tag or each.typed or each.path in view.kept or not is_whole
    ]
    view.kept |= {each.path for each in shown}
    return shown


def _listed(bench: Bench, form: Form) -> list[Field]:
    """A field keeps its place for as long as it is shown, so that none moves from under the cursor."""
    view, now = bench.view, [*bench.draft.state.mistakes, *form.noteworthy()]
    view.listed = dict.fromkeys([*(path for path in view.listed if path in view.kept or path in now), *now])
    return form.fields(path for path in view.listed if path not in view.first)


def _specifications(knowledge: Knowledge, kind: Kind) -> dict[str, str]:
    """The titles of what this kind can be audited against, by name."""
    found = {name: knowledge.rule_sets[name].title for name in checked_by(knowledge, kind)}
    for name, file in knowledge.specifications.items():
        title, written_for = _heading(file)
        if written_for in (None, *kind.lineage):
            found[name] = title
    return found


@cache
def _heading(file: Path) -> tuple[str, str | None]:
    tree = read_document(file).tree
    entries = tree if isinstance(tree, dict) else {}
    return str(entries.get("spec", file.stem)), as_key(str(entries["kind"])) if entries.get("kind") else None
