"""A reduced formula as it is shown: in symbols or in words, and again with the numbers put in."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from hoistwise.engine.questions.provenance import Fact
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.facts.units import PURE, unit
from hoistwise.kb.language import syntax
from hoistwise.kb.language.syntax import Expression
from hoistwise.reports.content.figures import DIGITS, Figures, PrintedFigures, fraction, number, raised
from hoistwise.reports.mathematics.solutions import InClosedForm
from hoistwise.reports.mathematics.terms import Cell, Converted, Term, terms_in, value_of
from hoistwise.reports.mathematics.typesetting import ROUNDINGS, Box, Boxes, Layout, as_text, breakable, symbol

MOST_DIGITS = 10
AGREEMENT = 1e-3  # of the printed numbers with the printed result

Leaf = Term | syntax.Number | syntax.Word


class Formula:
    def __init__(
        self,
        tree: Expression,
        figures: Figures,
        result: Declaration | None = None,
        anchor: Callable[[Fact], str] | None = None,
    ) -> None:
        """With no `anchor` to link its numbers by, it is for one line of text: in words, and with nothing stacked."""
        self.tree = syntax.rewritten(tree, lambda each: each.form.tree if isinstance(each, InClosedForm) else each)
        self._figures, self._anchor, self._result = figures, anchor, result
        self.terms = list(dict.fromkeys(terms_in(self.tree)))

    def in_symbols(self, tree: Expression | None = None) -> Boxes:
        """Of the whole, or of a part of it."""
        is_typeset = self._anchor is not None
        return Layout(self._name, "·" if is_typeset else "×", is_typeset, in_general=True).set(tree or self.tree)

    def in_numbers(self, tree: Expression | None = None) -> Boxes:
        """What is not known keeps its name."""
        return Layout(self._number, "×", self._anchor is not None).set(self._converted(tree or self.tree))

    @property
    def legend(self) -> list[tuple[Box, str]]:
        """What each symbol stands for."""
        entries = ((symbol(term.declaration, ""), term.name) for term in self.terms if self._has_symbol(term))
        return list(dict.fromkeys(entries))

    def name(self, term: Term) -> Box:
        if self._anchor is None:
            return Box("text", f"{term.name} {self._index(term)}".removesuffix(" i").strip())
        return symbol(term.declaration if self._has_symbol(term) else None, term.name, self._index(term))

    @property
    def reminders(self) -> Iterator[str]:
        """What a calculator needs to be told."""
        turning = (each.declaration for each in self.terms if each.declaration)
        if any(each.type == "rotational_speed" for each in turning) and self._counts_radians:
            yield "1 rpm is 2π/60 rad/s."
        sides = [self._result, *(each.declaration for each in self.terms)]
        units = {self._figures.unit(each.quantity) for each in sides if each and each.quantity}
        if "kgf/m" in units and any("N" in each or "Pa" in each or "kg/" in each for each in units):
            yield "1 kgf is 9.807 N."

    @property
    def _counts_radians(self) -> bool:
        """Whether the result would change if a turn were called 1."""

        def in_turns(term: Term) -> Any:
            is_turning = term.declaration and term.declaration.type == "rotational_speed" and term.value
            return term.value / math.tau if is_turning else term.value

        value, other = value_of(self.tree), value_of(self.tree, in_turns)
        if not (isinstance(value, float) and isinstance(other, float)):
            return False
        has_turns = any(isinstance(each, syntax.Number) and "rpm" in each.text for each in syntax.walk(self.tree))
        scale = math.tau if self._result and self._result.type == "rotational_speed" else 1
        return not has_turns and not math.isclose(value, other * scale)

    def _index(self, term: Term) -> str:
        """Cells and results of one name are numbered."""
        alike = [each for each in self.terms if each.name == term.name and not each.index]
        is_numbered = not term.facts and alike[1:] and term in alike
        return str(alike.index(term) + 1) if is_numbered else term.index

    @cached_property
    def _uses(self) -> Counter[str | None]:
        declarations = [self._result, *{(each.path, each.name): each.declaration for each in self.terms}.values()]
        uses = Counter(each.symbol for each in declarations if each)
        uses["g"] += any(isinstance(each, syntax.Number) and each.text == "gravity" for each in syntax.walk(self.tree))
        return uses

    def _has_symbol(self, term: Term) -> bool:
        """A symbol that would stand for two things in one formula gives way to their names."""
        letters = term.declaration and len(term.facts) <= 1 and term.declaration.symbol
        return bool(letters) and self._uses[letters or None] == 1

    def _name(self, leaf: Leaf) -> Boxes:
        match leaf:
            case syntax.Number(text="pi" | "gravity"):
                return [Box("symbol", "π" if leaf.text == "pi" else "g")]
            case syntax.Number(text=text):
                text = self._grouped(text.replace("_", " "))
                return [
                    Box("text", raised(text) if isinstance(self._figures, PrintedFigures) else text.replace("*", "·"))
                ]
            case syntax.Word(value):
                choices = (each.declaration for each in self.terms if each.declaration and each.declaration.choices)
                return breakable(self._figures.value(value, next(choices, Declaration("choice"))))
        return [self.name(leaf)]

    def _grouped(self, constant: str) -> str:
        """`1e6` and `189800 MPa` as the other figures are written."""
        if not (large := re.fullmatch(r"(\d{5,}|[\d.]+e-?\d+)( .*)?", constant)):
            return constant
        return self._figures.measure(float(large[1]), QUANTITIES["number"], digits=MOST_DIGITS) + (large[2] or "")

    def _converted(self, tree: Expression) -> Expression:
        """With each constant in the unit of the terms beside it, so that a calculator needs no conversion."""
        beside = {each.declaration.type for each in self.terms if each.declaration and each.declaration.quantity}
        units = {self._figures.unit(QUANTITIES[name]): name for name in sorted(beside - {"rotational_speed"})}

        roundings = (each for each in syntax.walk(tree) if isinstance(each, syntax.Call) and each.function in ROUNDINGS)
        steps = [step for each in roundings for step in each.operands[1:]]  # 1 in is no round number of feet

        def converted(leaf: Expression) -> Expression:
            if isinstance(leaf, Converted):
                return as_result(leaf.value, leaf.declaration)
            if not isinstance(leaf, syntax.Number) or leaf.dimension == PURE or leaf in steps:
                return leaf
            alike = [name for name in units.values() if QUANTITIES[name].dimension == leaf.dimension]
            alike = ["acceleration"] if leaf.text == "gravity" else alike
            is_plain = len(alike) != 1 or leaf.text.endswith(f" {self._figures.unit(QUANTITIES[alike[0]])}")
            return leaf if is_plain else as_result(leaf.value, Declaration(alike[0]))

        return syntax.rewritten(tree, converted)

    def _number(self, leaf: Leaf) -> Boxes:
        if not isinstance(leaf, Term) or leaf.value is None:
            return self._name(leaf)
        text = figure(leaf, self._figures, self._digits)
        anchor = self._anchor(leaf.facts[0]) if self._anchor and leaf.facts else ""
        boxes = breakable(text) if isinstance(leaf.value, str) else [Box("text", text)]
        return [Box("link", anchor, (box,)) if anchor and box.sort == "text" else box for box in boxes]

    @cached_property
    def _digits(self) -> int:
        """Enough to give the printed result, where terms nearly cancel or a check nearly fails."""
        tree = self._converted(self.tree)
        exact = value_of(tree)

        def suffice(digits: int) -> bool:
            readings = (partial(self._rounded, digits=digits, way=way) for way in (number, _significant))
            return all(_agree(value_of(tree, read), exact) for read in readings)

        return next(filter(suffice, range(DIGITS, MOST_DIGITS)), DIGITS)

    def _rounded(self, term: Term, digits: int, way: Callable[[float, int], str]) -> Any:
        """A size is printed exactly, if it is a fraction of an inch or a whole number of millimetres."""
        if not (isinstance(term.value, float) and math.isfinite(term.value)):
            return term.value
        quantity = term.declaration and term.declaration.quantity
        factor = unit(self._figures.unit(quantity)).factor if quantity else 1
        is_size = term.declaration and term.declaration.role == "size"
        is_in_inches = quantity and self._figures.unit(quantity) in ("in", "/in")
        if (
            is_size
            and is_in_inches
            and (fraction(term.value / factor) or math.isclose(term.value, round(term.value, 3)))
        ):
            return term.value
        return float(way(term.value / factor, digits).replace(",", "")) * factor


def _significant(value: float, digits: int) -> str:
    """As it is rounded where it takes a larger unit."""
    return f"{value:.{digits}g}"


def figure(term: Term, figures: Figures, digits: int = DIGITS) -> str:
    if isinstance(term, Cell) and not term.declaration:
        return figures.cell(term.table, term.path[1], term.value)
    text = figures.value(term.value, term.declaration, digits)
    return f"−{text[1:]}" if isinstance(term.value, float) and text.startswith("-") else text


def spelt(tree: Expression, figures: Figures) -> str:
    """In words, on one line."""
    return as_text(Formula(tree, figures).in_symbols())


def as_result(value: Any, declaration: Declaration | None) -> Term:
    """A value that was worked out, to stand in a formula."""
    return Term((), "", value, declaration=declaration and replace(declaration, symbol=None))


def _agree(printed: Any, exact: Any) -> bool:
    if isinstance(printed, tuple) and isinstance(exact, tuple):
        return all(map(_agree, printed, exact))
    if isinstance(printed, float) and isinstance(exact, float):
        return math.isclose(printed, exact, rel_tol=AGREEMENT)
    return bool(printed == exact)
