"""What stands beside a formula, in words: the reasons for its branches, the cells that it read, and what was solved."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from hoistwise.facts.quantities import QUANTITIES
from hoistwise.kb.language import syntax
from hoistwise.kb.language.functions import equal
from hoistwise.kb.language.syntax import Expression
from hoistwise.kb.language.unknown import FAILURES
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.mathematics.formulas import Formula, figure, spelt
from hoistwise.reports.mathematics.solutions import InClosedForm, function_of, meaning, mention
from hoistwise.reports.mathematics.terms import (
    Cell,
    Solved,
    Term,
    declaration_of,
    singular,
    terms_in,
    uncapitalised,
    value_of,
    words,
)
from hoistwise.reports.mathematics.typesetting import SIGNS, as_text

MOST_LISTED = 8
UNDER_LOAD = ("plane_frame", "frame_results")  # the solvers whose results are the worst of many places of a load
VERB = re.compile(r"^((?:it|the \w+|an? \w+(?: \w+)?|they|\w+) (?:is|are))\b(?! not)")


def reason(tree: Expression, figures: Figures) -> str:
    """`type is box`, `it is bought`, `overhang = 1 m > 0`"""
    if isinstance(tree, Term):
        verb = "=" if isinstance(tree.value, float) else "is" if singular(tree.name) == tree.name else "are"
        return _statement(tree) if isinstance(tree.value, bool) else f"{tree.name} {verb} {figure(tree, figures)}"
    assert isinstance(tree, syntax.Comparison)
    first, second, *others = tree.operands
    if (
        isinstance(first, Term)
        and isinstance(second, syntax.Number)
        and not others
        and equal(first.value, second.value)
    ):
        return reason(first, figures)
    formula = Formula(tree, figures)
    assert isinstance(formula.tree, syntax.Comparison)
    sides = (
        " = ".join(dict.fromkeys(map(as_text, (formula.in_symbols(side), formula.in_numbers(side)))))
        for side in formula.tree.operands
    )
    signs = (*(f" {SIGNS.get(each, each)} " for each in tree.operators), "")
    return "".join(side + sign for side, sign in zip(sides, signs, strict=True))


def _statement(flag: Term) -> str:
    """From the first clause of its meaning."""
    text = flag.declaration.meaning if flag.declaration else flag.name
    clause = re.split(r", (?:so|which|as|instead)\b|[;:]", text.removeprefix("Whether "))[0]
    clause = uncapitalised(clause)
    if not flag.value:
        clause = VERB.sub(r"\1 not", clause) if VERB.match(clause) else f"it is not so that {clause}"
    part = [step for step in flag.path[:-1] if step != "item"]
    return re.sub(r"^it(?! is not so)\b", f"the {words(part[-1])}", clause) if part and flag.facts else clause


def sources(tree: Expression, formula: Formula, figures: Figures) -> Iterator[str]:
    """A sentence for each cell and each solver's result in a reduced formula."""
    rows: dict[str, list[str]] = {}
    for term in dict.fromkeys(terms_in(tree, with_inputs=True)):
        if isinstance(term, InClosedForm):
            yield f"{term.form.position.replace('{}', figures.measure(term.form.distance, QUANTITIES['distance']))}."
        elif isinstance(term, Solved) and term.value is not None and not term.is_model:
            yield from _analysis(term, figures)
        elif isinstance(term, Cell) and term.value is not None:
            is_one_cell = len(term.inputs) == len(term.table.keys)
            if isinstance(term.value, str) and not is_one_cell:
                continue  # the table only lent its list of names
            if term is tree or (isinstance(tree, syntax.Listing) and term in tree.operands):
                has_others = len(term.table.columns) > len(term.table.keys) + 1 and is_one_cell
                rows[_row(term, figures) + (f", column {term.name}" if has_others else "")] = []
            elif is_one_cell or term in formula.terms:
                sign = " = " if isinstance(term.value, float) else " "
                rows.setdefault(_row(term, figures), []).append(formula.name(term).plain + sign + figure(term, figures))
    for row, cells in rows.items():
        yield f"From {row}{': ' if cells else ''}{', '.join(dict.fromkeys(cells))}."


def _row(cell: Cell, figures: Figures) -> str:
    table, keys = cell.table, []
    rows = list(table.rows)
    for (name, match), key in zip(table.keys.items(), cell.inputs, strict=False):
        value, key = value_of(key), _taken(key)
        declaration = key.declaration if isinstance(key, Term) and key.declaration else None
        column = Cell((table.name, name), declaration=declaration or declaration_of(table, name), table=table)
        label = figure(replace(column, value=value), figures)
        if isinstance(value, float) and not isinstance(key, Term | syntax.Number):
            label = f"{spelt(key, figures)} = {label}"
        listed = sorted({each for row in rows if isinstance(each := row[name], float)})
        if isinstance(value, float) and not any(equal(value, each) for each in listed):
            below, above = [each for each in listed if each < value][-1:], [each for each in listed if each > value][:1]
            used = {"interpolate": [*below, *above], "up_to": above, "from": below}.get(match, [])
            ends = [figure(replace(column, value=each), figures) for each in used]
            rows = [row for row in rows if row[name] in used]
            if match == "interpolate" and len(rows) == 2:
                cells = (figure(replace(cell, value=row[cell.path[1]]), figures) for row in rows)
                ends = [f"{each} at {end}" for each, end in zip(cells, ends, strict=True)]
            lead = {"interpolate": "between", "up_to": "up to", "from": "from"}.get(match)
            label += "" if ends == ["unlimited"] else f" ({lead} {' and '.join(ends)})"
        else:
            rows = [row for row in rows if row[name] == value or isinstance(value, float)]
        keys.append(f"{words(name)} {label}")
    title = re.split(r", (?:by|from|with) ", table.title)[0]  # the rest says how it is laid out
    return f"the table “{title}”" + (f", row for {', '.join(keys)}" if keys else "")


def _taken(key: Expression) -> Expression:
    """Of a least or a greatest, the fact that it came to."""
    sides = key.operands if isinstance(key, syntax.Call) and key.function in ("min", "max") else ()
    return next((each for each in sides if isinstance(each, Term) and each.value == value_of(key)), key)


def _analysis(term: Solved, figures: Figures) -> Iterator[str]:
    solver, values = term.solver, [value_of(each) for each in term.inputs]
    arguments = dict(zip(solver.arguments, term.inputs, strict=True))
    models = (each.declaration for each in arguments.values() if isinstance(each, Term) and each.is_model)
    of = "".join(f" of {uncapitalised(each.meaning)}" for each in models if each and each.meaning)
    unsaid = (_argument(label, each, figures) for label, each in arguments.items() if not mention(solver, label))
    given = ", ".join(filter(None, unsaid))
    yield f"{meaning(solver, values)}: by analysis{of}{f', for {given}' if given else ''}."
    if solver.module in UNDER_LOAD and isinstance(term.value, float) and term.value:
        from hoistwise.reports.mathematics.frames import OF_A_MEMBER, governing_load, governing_member  # with numpy

        if (name := term.path[0]) in OF_A_MEMBER:
            yield from filter(None, [governing_member(name, *values)])
        with suppress(*FAILURES):  # a frame with ropes may stand in one case and not in another
            yield from filter(None, [governing_load(values[0], lambda f: function_of(term)(f, *values[1:]), figures)])


def _argument(label: str, tree: Expression, figures: Figures) -> str:
    value = value_of(tree)
    if isinstance(tree, Term) and (tree.is_model or isinstance(value, bool)):
        return words(label) if value is True else ""
    shown = words(value) if isinstance(value, str) else as_text(Formula(tree, figures).in_numbers())
    return f"{words(label)} = {shown}"


def description(model: Expression, built: Any, figures: Figures) -> list[str]:
    """What a beam or a frame was built from, but for its zeros."""
    values: dict[str, list[Term]] = {}
    for term in dict.fromkeys(terms_in(model, with_inputs=True)):
        if term.facts and term.value is not None:
            values.setdefault(term.name, []).append(term)
    models = [terms[0].declaration for terms in values.values() if terms[0].is_model]
    figured = (
        f"{name} {', '.join(figure(each, figures) for each in terms)}"
        if len(terms) <= MOST_LISTED and isinstance(terms[0].value, float)
        else name
        for name, terms in values.items()
        if not terms[0].is_model and any(each.value for each in terms)
    )
    parts = [*(uncapitalised(each.meaning) for each in models if each), *figured]
    sentences = [f"From {'; '.join(parts)}."] if parts else []
    if built is not None and isinstance(model, Solved) and model.solver.module == "plane_frame":
        from hoistwise.reports.mathematics.frames import described

        sentences += described(built, figures)
    return sentences
