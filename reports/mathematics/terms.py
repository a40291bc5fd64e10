"""The terms of a formula as it applied to one design. Each holds its value, so such a tree can be worked out again."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import reduce
from itertools import groupby, pairwise
from typing import Any

from hoistwise.engine.questions.provenance import Fact
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.facts.units import PURE, unit
from hoistwise.kb.knowledge import Solver
from hoistwise.kb.language import syntax
from hoistwise.kb.language.functions import FUNCTIONS, at_most, equal
from hoistwise.kb.language.syntax import Expression
from hoistwise.kb.language.unknown import FAILURES
from hoistwise.kb.table import Table

ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
ORDERINGS: dict[str, Callable[[float, float], bool]] = {
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": lambda a, b: not at_most(b, a),
    ">": lambda a, b: not at_most(a, b),
    "==": equal,
    "!=": lambda a, b: not equal(a, b),
}


@dataclass(frozen=True)
class Term(syntax.Name):
    """A fact, an item of a list, a cell of a table or a solver's result."""

    name: str = ""  # in words
    value: Any = field(default=None, hash=False)  # None if it is not known
    index: str = ""  # tells it from others of its name
    inputs: tuple[Expression, ...] = ()  # the keys of a cell, or what a solver was given
    declaration: Declaration | None = field(default=None, compare=False)
    facts: tuple[Fact, ...] = field(default=(), compare=False)

    @property
    def is_model(self) -> bool:
        """A beam or a frame, which has no figure to print."""
        return bool(self.declaration and self.declaration.type == "solution")


@dataclass(frozen=True)
class Cell(Term):
    """Its path is the table's name and the column's."""

    table: Table = field(kw_only=True)


@dataclass(frozen=True)
class Solved(Term):
    solver: Solver = field(kw_only=True, compare=False)


@dataclass(frozen=True)
class Converted(syntax.Number):
    """A constant that was written in other units, so that its text is rounded."""

    declaration: Declaration = field(compare=False)


@dataclass(frozen=True)
class Sum(syntax.Call):
    """A sum or a product over a list. Its operands are the items, and `general` stands for any of them."""

    general: Expression | None = None


def words(name: str) -> str:
    """`crane.crane_group` as `crane group`."""
    return " ".join(word for word, _ in groupby(name.replace("_", " ").replace(".", " ").split()))


def uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:] if text[1:2].islower() or text[1:2] == " " else text


def singular(name: str) -> str:
    """Of a list of parts: `stages` as `stage`."""
    return re.sub(r"(?:(?<=ss|ch|sh)e|(?<=x)e|(?<![isu]))s$", "", name)


def constant(value: float) -> syntax.Number:
    return syntax.Number(value, PURE, f"{value:g}")


def joined(sign: str, operands: Iterable[Expression]) -> Expression:
    return reduce(lambda a, b: syntax.Operation(sign, (a, b)), operands)


def declaration_of(table: Table, column: str) -> Declaration | None:
    """By the column's unit, so that a weight for each metre is not shown as a force for each millimetre."""
    if table.type_of(column).sort != "number":
        return None
    spelling = table.unit_of(column)
    alike = [name for name, each in QUANTITIES.items() if each.dimension == unit(spelling).dimension]
    name = next((each for each in alike if spelling in (QUANTITIES[each].us, QUANTITIES[each].si)), None)
    return Declaration(name or alike[0]) if alike else None


def terms_in(tree: Expression, *, with_inputs: bool = False) -> Iterator[Term]:
    for each in syntax.walk(tree):
        if isinstance(each, Term):
            yield each
            for inner in each.inputs if with_inputs else ():
                yield from terms_in(inner, with_inputs=True)


def value_of(tree: Expression, read: Callable[[Term], Any] = lambda term: term.value) -> Any:
    """None if it cannot be worked out."""
    if isinstance(tree, Term):
        return read(tree)
    if isinstance(tree, syntax.Number | syntax.Word):
        return tree.value
    values = [value_of(each, read) for each in getattr(tree, "operands", ())]
    if isinstance(tree, syntax.Operation) and tree.operator in ("and", "or"):
        decisive = tree.operator == "or"
        return decisive if decisive in values else None if None in values else not decisive
    try:
        return None if any(each is None for each in values) else _applied(tree, values)
    except FAILURES:
        return None


def _applied(tree: Expression, values: list[Any]) -> Any:
    match tree:
        case syntax.Operation("not"):
            return not values[0]
        case syntax.Operation(sign):
            return ARITHMETIC[sign](*values) if values[1:] else -values[0]
        case syntax.Comparison(signs):
            if isinstance(values[0], str):
                order = next((each.declaration.order for each in terms_in(tree) if each.declaration), ())
                values = list(map((values if signs[0] in ("==", "!=") else order).index, values))
            return all(ORDERINGS[sign](*pair) for sign, pair in zip(signs, pairwise(values), strict=True))
        case syntax.Call(name) if name in FUNCTIONS and (function := FUNCTIONS[name].implementation):
            takes_a_list = isinstance(tree, Sum) or name in ("min", "max")
            return function(values) if takes_a_list else function(*values)
        case syntax.Call("if"):
            return values[1 if values[0] else 2]
    return tuple(values) if isinstance(tree, syntax.Listing) else None
