"""The completed design as a facts file: what was given, with the sizes chosen and the features assumed."""

import json
import re
from collections.abc import Iterator
from typing import Any

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import same
from hoistwise.engine.questions.result import Result
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import exact
from hoistwise.facts.facts_file import FORMAT
from hoistwise.facts.units import unit
from hoistwise.facts.yaml_reader import NULLS
from hoistwise.reports.content.figures import Figures, fraction
from hoistwise.reports.content.summary import Options

MARKS = {"selected": "  # chosen", "assumed": "  # assumed: confirm it"}


def render(result: Result, options: Options) -> str:
    design, figures = result.design, options.plain_figures(result)
    entries = {path: written(value, result.declaration(path), figures) for path, value in design.givens.items()}
    for path, fact in result.facts.items():
        # Where the rule sets assume a feature differently, each must go on doing so.
        agreed = all(each.value is None or same(each.value, fact.value) for each in result.variants(path).values())
        if fact.declaration.physical and fact.origin in MARKS and agreed and not fact.at:
            entries[path] = written(fact.value, fact.declaration, figures) + MARKS[fact.origin]
    lines = [
        f"format: {FORMAT}",
        *([f"title: {quoted(design.title)}"] if design.title else []),
        *(f"{name}: {quoted(text)}" for name, text in design.title_block.items() if text),
        f"kind: {design.kind.name}",
        f"basis: [{', '.join(map(quoted, design.basis))}]",
        *_part_lines(result, result.root, entries),
    ]
    if design.claims:
        lines.append("claims:")
        lines += (
            f"  {path}: {written(value, result.declaration(path), figures)}" for path, value in design.claims.items()
        )
    for heading, records in (("waivers", design.waivers), ("attestations", design.attestations)):
        lines += [f"{heading}:"] if records else []
        lines += (
            f"  - {{{', '.join(f'{key}: {quoted(text)}' for key, text in record if text)}}}" for record in records
        )
    return "\n".join(lines) + "\n"


def _part_lines(result: Result, part: Part, entries: dict[str, str]) -> Iterator[str]:
    counts = {
        each.count
        for name, each in part.kind.parts.items()
        if isinstance(items := part.children.get(name), list) and items
    }
    yield from (
        f"{name}: {entries[part.prefix + name]}"
        for name in part.kind.facts
        if part.prefix + name in entries and name not in counts
    )
    for name, child in part.children.items():
        was_written = part.prefix + name in result.design.parts
        if isinstance(child, Part):
            if lines := list(_part_lines(result, child, entries)):
                yield from (f"{name}:", *(f"  {line}" for line in lines))
            elif was_written:
                yield f"{name}: {{}}"
        elif isinstance(child, list) and (child or was_written):
            yield f"{name}:" if child else f"{name}: []"
            for item in child:
                first, *rest = list(_part_lines(result, item, entries)) or ["{}"]
                yield from (f"  - {first}", *(f"    {line}" for line in rest))


def written(value: Any, declaration: Declaration, figures: Figures, digits: int = 12) -> str:
    """A value as YAML that reads back as the same value, to so many digits."""
    if isinstance(value, tuple):
        return f"[{', '.join(written(item, declaration, figures, digits) for item in value)}]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not declaration.quantity:
        return quoted(value)
    spelling = figures.unit(declaration.quantity)
    shown = value / unit(spelling).factor
    text = (fraction(shown) if spelling in ("in", "/in") else None) or exact(float(f"{shown:.{digits}g}"))
    return f"{text} {spelling}".strip()


def quoted(text: str) -> str:
    return text if re.fullmatch(r"\w[\w.-]*( [\w.-]+)*", text, re.ASCII) and text not in NULLS else _escaped(text)


def _escaped(text: str) -> str:
    body = json.dumps(text, ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in body)
