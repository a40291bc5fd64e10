"""A formula as it applied to one design, in plain mathematics.

Each choice gives way to the branch that it took, each look-up to the cell that it read, and each list to its items.
Terms that were zero are dropped. What picked the branches and the items is kept beside it, as its reasons.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from hoistwise.engine.questions.provenance import Fact, Working
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import MistakeError
from hoistwise.facts.quantities import QUANTITIES, quantity_of
from hoistwise.facts.units import unit
from hoistwise.kb.language import syntax
from hoistwise.kb.language.parser import formula_unit
from hoistwise.kb.language.syntax import Expression
from hoistwise.kb.language.unknown import FAILURES
from hoistwise.kb.table import Table
from hoistwise.reports.content.figures import NEGATED, Figures
from hoistwise.reports.mathematics.solutions import solved
from hoistwise.reports.mathematics.terms import (
    Cell,
    Converted,
    Sum,
    Term,
    constant,
    declaration_of,
    joined,
    singular,
    terms_in,
    value_of,
    words,
)
from hoistwise.reports.mathematics.zeros import is_zero, without_zeros

LONGEST_LIST = 12  # of items that are written out
QUESTIONS = {"count": "number of {}", "given": "{} is given", "present": "the design has the {}", "governing": "{}"}
GATHERED = {"sum": "sum", "product": "product", "min": "least", "max": "greatest"}


class Reduced(NamedTuple):
    tree: Expression
    reasons: list[Expression]  # what is true of this design, and picked the branches and the items

    @property
    def facts(self) -> list[Fact]:
        """Those that a checker needs to follow it. A zero that does not stand in the formula speaks for itself."""
        beside = (term for tree in (self.tree, *self.reasons) for term in terms_in(tree, with_inputs=True))
        telling = (term for term in beside if not is_zero(term) and term.value is not True)
        return list(dict.fromkeys(fact for term in (*terms_in(self.tree), *telling) for fact in term.facts))


def reduced(working: Working, figures: Figures) -> Reduced:
    reducer = _Reducer(working, figures)
    tree = reducer.reduce(working.formula.tree)
    return Reduced(tree, [each for each in dict.fromkeys(reducer.reasons) if not is_absence(each)])


def reasons_for(test: Expression, *, holds: bool = True) -> Iterator[Expression]:
    """A reduced comparison of figures as it came out; of a test of words, just the terms."""
    match test:
        case syntax.Operation("not", (inner,)):
            yield from reasons_for(inner, holds=not holds)
        case syntax.Operation("and" | "or", sides):
            yield from (each for side in sides if value_of(side) is holds for each in reasons_for(side, holds=holds))
        case syntax.Comparison(signs, sides) if isinstance(value_of(sides[0]), float) and _known_terms(test):
            pairs = [syntax.Comparison((sign,), sides[place : place + 2]) for place, sign in enumerate(signs)]
            broken = (each for each in pairs if not value_of(each))
            yield from [test] if holds else (replace(each, operators=(NEGATED[each.operators[0]],)) for each in broken)
        case _:
            yield from _known_terms(test)


def is_absence(reason: Expression) -> bool:
    """What a design is not needs no saying."""
    return isinstance(reason, Term) and reason.value is False


def is_settled(tree: Expression) -> bool:
    """Whether all its choices could be made, and its lists found."""
    unsettled = ("if", "at", "where", "series", "undetermined")
    return not any(isinstance(each, syntax.Call) and each.function in unsettled for each in syntax.walk(tree))


def _known_terms(tree: Expression) -> list[Term]:
    """The single facts that it rests on. That one is given, or that a part is there, needs no saying."""
    terms = terms_in(tree, with_inputs=True)
    return [each for each in terms if each.facts and each.value is not None and not each.index and not _is_opaque(each)]


def _is_opaque(term: Term) -> bool:
    return term.is_model or len(term.facts) > 1


class _Reducer:
    def __init__(self, working: Working, figures: Figures) -> None:
        self._working, self._figures = working, figures
        self.reasons: list[Expression] = []

    def reduce(self, tree: Expression) -> Expression:
        """What is a list comes back as a listing of its items."""
        match tree:
            case syntax.Word():
                return tree
            case syntax.Number():
                return self._in_system(tree)
            case syntax.Name() | syntax.Question():
                return self._operand(tree)
            case syntax.Call("if", (test, then, otherwise)) if test in self._working.decided:
                taken = self._working.decided[test]
                self.reasons += list(reasons_for(self.reduce(test), holds=taken))
                return self.reduce(then if taken else otherwise)
        parts = tuple(map(self.reduce, tree.operands))
        if isinstance(tree, syntax.Listing):
            return syntax.Listing(parts)
        if isinstance(tree, syntax.Call) and (whole := self._of_lists(tree, parts)):
            return whole
        return self._item_by_item(tree, parts)

    def _operand(self, operand: syntax.Operand) -> Expression:
        value, declaration, facts = self._working.terms[operand]
        steps = [step for step in operand.path if step != "item"] or operand.path
        if isinstance(value, tuple) and len(facts) > 1 and steps[1:]:  # one fact of each part in a list
            steps = [*steps[:-2], singular(steps[-2]), steps[-1]]
        name = words(" ".join(steps))
        name = QUESTIONS[operand.asks].format(name) if isinstance(operand, syntax.Question) else name
        term = Term(operand.path, name, value, declaration=declaration, facts=facts)
        if not isinstance(value, tuple):
            return term
        own = [(fact,) for fact in facts] if len(facts) == len(value) else [facts] * len(value)
        items = enumerate(zip(value, own, strict=True), 1)
        return syntax.Listing(tuple(replace(term, value=v, index=str(place), facts=f) for place, (v, f) in items))

    def _item_by_item(self, tree: Any, parts: Sequence[Expression], whole: Sequence[bool] = ()) -> Expression:
        """`whole` marks the operands that it takes as lists."""
        if isinstance(tree, syntax.Call) and (solver := self._working.knowledge.solvers.get(tree.function)):
            whole = [each.endswith("[]") for each in solver.signature.takes]
        spread = {
            place: part.operands
            for place, part in enumerate(parts)
            if isinstance(part, syntax.Listing) and not (whole and whole[place])
        }
        if not spread:
            return self._applied(replace(tree, operands=tuple(parts)))
        items = (dict(zip(spread, each, strict=True)) for each in zip(*spread.values(), strict=False))
        operands = (tuple(item.get(place, part) for place, part in enumerate(parts)) for item in items)
        return syntax.Listing(tuple(self._applied(replace(tree, operands=each)) for each in operands))

    def _applied(self, tree: Expression) -> Expression:
        match tree:
            case syntax.Lookup(name, column, keys):
                return self._read(self._working.knowledge.tables[name], column, keys)
            case syntax.Call(name) if name in self._working.knowledge.solvers:
                return solved(tree, self._working.knowledge.solvers[name])
            case syntax.Call("if", (test, then, otherwise)) if (taken := value_of(test)) is not None:
                return then if taken else otherwise
            case syntax.Call("listed", (Cell() as cell,)):
                is_known = all(value_of(key) is not None for key in cell.inputs)
                name = f"the table “{cell.table.title}” lists it"
                return Term(cell.path, name, cell.value is not None if is_known else None, inputs=cell.inputs)
            case syntax.Call("max", (syntax.Number(0), inner) | (inner, syntax.Number(0))) if (
                value := value_of(inner)
            ) is not None and value <= 0:
                sides = _as_difference(inner)
                self.reasons += [syntax.Comparison(("<=",), sides)] if any(map(value_of, terms_in(inner))) else []
                return constant(0.0)
        return without_zeros(tree)

    def _of_lists(self, call: syntax.Call, parts: tuple[Expression, ...]) -> Expression | None:
        """A function that takes or gives a list whole."""
        match call.function, parts:
            case "series", _ if (values := value_of(replace(call, operands=parts))) is not None:
                return syntax.Listing(tuple(map(constant, values)))
            case "at", (syntax.Listing(items), place) if 1 <= (number := value_of(place) or 0) <= len(items):
                self.reasons += _known_terms(place)
                return items[int(number) - 1]
            case "where", (syntax.Listing(items), syntax.Listing(tests) as both) if (
                held := value_of(both)
            ) is not None:
                self.reasons += _known_terms(syntax.Listing(tests))
                return syntax.Listing(tuple(item for item, holds in zip(items, held, strict=False) if holds))
            case "all" | "any" as name, (syntax.Listing(items),):
                facts = tuple(dict.fromkeys(fact for item in items for term in terms_in(item) for fact in term.facts))
                of = " and ".join(dict.fromkeys(term.name for item in items for term in terms_in(item)))
                holds = value_of(Sum(name, items))
                return Term((name,), f"{'each' if name == 'all' else 'one'} of the {of} suits", holds, facts=facts)
            case name, (syntax.Listing(items),) if name in GATHERED:
                return _gathered(name, items)
            case "at" | "where" | "series", _:
                return replace(call, operands=parts)
            case name, (only,) if name in GATHERED:  # of a list that is not known
                return Sum(name, (only,), only)
        return None

    def _read(self, table: Table, column: str, keys: tuple[Expression, ...]) -> Expression:
        declaration, values = declaration_of(table, column), [value_of(key) for key in keys]
        cell = Cell((table.name, column), words(column), None, inputs=keys, declaration=declaration, table=table)
        if None not in values:
            with suppress(*FAILURES):
                if len(keys) == len(table.keys) > 0:
                    return replace(cell, value=table.cell(column, *values))
                return syntax.Listing(tuple(replace(cell, value=each) for each in table.cells(column, *values)))
        return cell

    def _in_system(self, number: syntax.Number) -> syntax.Number:
        """A metric book has no pounds or feet, though a rule may be written in them."""
        spelling = re.search(r" (\S*[A-Za-z]\S*)$", number.text)
        if not spelling or self._figures.system != "si":
            return number
        beside = (term.declaration.quantity for term in self._working.terms.values() if term.declaration)
        quantity = next(
            (each for each in beside if each and each.dimension == number.dimension), quantity_of(number.dimension)
        )
        with suppress(MistakeError):  # a specification's limit, as it was typed
            if unit(formula_unit(spelling[1])).system == "us":
                if quantity is None:
                    return replace(number, text=f"{number.value:.5g} {number.dimension}")
                declaration = Declaration(next(name for name, each in QUANTITIES.items() if each is quantity))
                return Converted(
                    number.value, number.dimension, self._figures.value(number.value, declaration), declaration
                )
        return number


def _as_difference(tree: Expression) -> tuple[Expression, ...]:
    match tree:
        case syntax.Operation("-", (_, _) as sides):
            return sides
    return tree, constant(0.0)


def _gathered(name: str, items: tuple[Expression, ...]) -> Expression:
    """The sum, the product, the least or the greatest of a list."""
    if len(items) == 1:
        return items[0]
    if not items and name in ("min", "max"):
        return syntax.Call("undetermined", ())
    general = {syntax.rewritten(item, _any_item) for item in items}
    whole = Sum(name, items, general.pop() if len(general) == 1 else None)
    terms = [term for item in items for term in terms_in(item)]
    if len(items) > LONGEST_LIST and all(isinstance(each, Term) for each in items):
        facts = tuple(fact for term in terms for fact in term.facts)
        extreme = next((each for each in terms if isinstance(each, Cell) and each.value == value_of(whole)), None)
        label = f"{GATHERED[name]} of the {len(items)} values of {terms[0].name}"
        return extreme or replace(terms[0], path=(name,), name=label, value=value_of(whole), index="", facts=facts)
    if name in ("min", "max"):
        return without_zeros(syntax.Call(name, items))
    kept = tuple(each for each in items if name == "product" or not is_zero(each))
    if whole.general and kept:
        return replace(whole, operands=kept)
    sign = "+" if name == "sum" else "*"
    return joined(sign, kept) if kept else constant(float(name == "product"))


def _any_item(tree: Expression) -> Expression:
    return replace(tree, value=None, index="i") if isinstance(tree, Term) and tree.index else tree
