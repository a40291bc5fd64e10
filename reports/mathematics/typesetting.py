"""Laying out a reduced formula. MathML, Typst and Word all draw the boxes made here, and a terminal prints them.

None breaks a line inside a box, so a formula is a list of boxes, and what is too wide to stack is written in line.
"""

import textwrap
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from hoistwise.facts.declaration import Declaration
from hoistwise.kb.language import syntax
from hoistwise.kb.language.syntax import PRECEDENCE, Expression
from hoistwise.reports.mathematics.terms import Sum, Term, constant, joined, value_of, words

WIDEST = 64  # letters in one box
LONGEST_WORDS = 32
ATOM = max(PRECEDENCE.values()) + 1
SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
BETWEEN_WORDS = {"==": "is", "!=": "is not", "<=": "is at most", ">=": "is at least", "<": "is under", ">": "is over"}
FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log₁₀", "sqrt": "√", "cbrt": "∛"}
ROUNDINGS = {"round": "rounded", "round_up": "rounded up", "round_down": "rounded down"}
PHRASES = {"mod": ("the remainder of ", " over "), "gcd": ("the highest common factor of ", " and ")}
PHRASES["atan2"] = ("the angle that rises ", " in ")

Sort = Literal["symbol", "text", "sign", "mark", "row", "fraction", "power", "index", "root", "fence", "link"]


class Box(NamedTuple):
    """A `sign` is spaced as an operator and a `mark` is not. The text of a root is its degree, that of a fence its
    two brackets, and that of a link its anchor."""

    sort: Sort
    text: str = ""
    inner: tuple["Box", ...] = ()

    @property
    def width(self) -> int:
        if not self.inner:
            return len(self.text) + 2 * (self.sort == "sign")
        widths = [each.width for each in self.inner]
        return max(widths) if self.sort == "fraction" else sum(widths)

    @property
    def plain(self) -> str:
        """In one line of text. What has fractions must have been laid out in line."""
        inner = [each.plain for each in self.inner]
        match self.sort:
            case "power":
                return f"{inner[0]}^{inner[1]}"
            case "root":
                return f"{'∛' if self.text else '√'}({inner[0]})"
            case "fence":
                return f"{self.text[0]}{inner[0]}{self.text[1]}"
            case "index":
                return " ".join(inner) if self.inner[0].sort == "text" else "".join(inner)
            case "sign":
                return f" {self.text} "
        return "".join(inner) or self.text

    @property
    def tall(self) -> bool:
        return self.sort == "fraction" or any(each.tall for each in self.inner)


Boxes = list[Box]
EQUALS = Box("sign", "=")


def symbol(declaration: Declaration | None, name: str, item: str = "") -> Box:
    """Its name, if it has no symbol."""
    letter, _, index = (declaration.symbol or "" if declaration else "").partition("_")
    base = Box("symbol", letter) if letter else Box("text", words(name))
    own = [] if item and index == "i" else index.split("_")  # which stands for the item
    index = ",".join(filter(None, (*own, item)))
    return Box("index", "", (base, Box("text", index))) if index else base


def as_text(boxes: Boxes) -> str:
    return "".join(box.plain for box in boxes)


@dataclass(frozen=True)
class Layout:
    show: Callable[[Term | syntax.Number | syntax.Word], Boxes]
    times: str
    is_typeset: bool = True  # or else it is for one line of text
    stacks: bool = True  # not inside a fraction or an exponent, where it would be too small to read
    in_general: bool = False  # a sum is shown by one term that stands for all

    def set(self, tree: Expression, floor: int = 0) -> Boxes:
        """In brackets, if it binds less tightly than `floor`."""
        tree = self._spelt_out(tree)
        boxes = self._bare(tree)
        return _fenced(boxes) if self._strength(tree, boxes) < floor else boxes

    def _spelt_out(self, tree: Expression) -> Expression:
        match tree:
            case Sum(name, items) if not self.in_general:
                return joined("+" if name == "sum" else "*", items) if items[1:] else self._spelt_out(items[0])
            case syntax.Call("hypot", sides):
                squares = (syntax.Operation("^", (each, constant(2))) for each in sides)
                return syntax.Call("sqrt", (joined("+", squares),))
        return tree

    def _strength(self, tree: Expression, boxes: Boxes) -> int:
        match tree:
            case _ if len(boxes) == 1 and boxes[0].sort == "fraction":
                return PRECEDENCE["negate"]
            case syntax.Number() | Term():
                text = as_text(boxes)
                is_compound = " " in text or "/" in text
                return PRECEDENCE["+"] if text.startswith("−") else PRECEDENCE["negate"] if is_compound else ATOM
            case syntax.Operation(operator):
                return PRECEDENCE["+" if _opens_with_a_minus(tree) else operator]
            case Sum():
                return PRECEDENCE["+"]
            case syntax.Call(name) if name in (*PHRASES, "one_of"):
                return PRECEDENCE["compare"]
        return PRECEDENCE["compare"] if isinstance(tree, syntax.Comparison) else ATOM

    def _bare(self, tree: Expression) -> Boxes:
        match tree:
            case Term() | syntax.Number() | syntax.Word():
                return self.show(tree)
            case syntax.Operation():
                return self._operation(tree)
            case syntax.Comparison(operators, operands):
                is_of_words = any(isinstance(value_of(each), str) for each in operands)
                signs = (_sign(BETWEEN_WORDS[each] if is_of_words else each) for each in operators)
                first, *rest = (self.set(each, PRECEDENCE["compare"] + 1) for each in operands)
                return [*first, *(box for sign, side in zip(signs, rest, strict=True) for box in (sign, *side))]
            case Sum(name, _, general) if general:
                lead = {"sum": "Σ ", "product": "Π ", "min": "the least ", "max": "the greatest "}[name]
                return [Box("mark", lead), *self.set(general, PRECEDENCE["*"])]
            case syntax.Call():
                return self._call(tree)
        return listed(map(self.set, getattr(tree, "operands", ())), "; ")

    def _operation(self, tree: syntax.Operation) -> Boxes:
        operator = tree.operator
        if len(tree.operands) == 1:
            lead, floor = ("it is not so that ", PRECEDENCE["not"]) if operator == "not" else ("−", PRECEDENCE["*"])
            return [Box("mark", lead), *self.set(tree.operands[0], floor)]
        (left, right), own = tree.operands, PRECEDENCE[operator]
        in_line = replace(self, stacks=False)
        if operator == "/" and self.stacks and self.is_typeset:
            stacked = Box("fraction", "", (_row(in_line.set(left)), _row(in_line.set(right))))
            if stacked.width <= WIDEST:
                return [stacked]
        if operator == "^":
            *lead_boxes, last = self.set(left, ATOM)
            exponent = in_line.set(right, 0 if self.is_typeset else ATOM)
            return [*lead_boxes, Box("power", "", (last, _row(exponent)))]
        if operator == "/" and all(isinstance(each, syntax.Number) and each.text.isdigit() for each in tree.operands):
            return [*self.set(left), Box("mark", "/"), *self.set(right)]
        sign = _sign(self.times if operator == "*" else operator)
        return [*self.set(left, 0 if _opens_with_a_minus(left) else own), sign, *self.set(right, own + 1)]

    def _call(self, tree: syntax.Call) -> Boxes:
        name, inner = tree.function, listed(map(self.set, tree.operands))
        first, *rest = (self.set(each, PRECEDENCE["+"]) for each in tree.operands)
        if name in ROUNDINGS:
            step = [Box("mark", "a multiple of "), *rest[0]] if rest else [Box("mark", "a whole number")]
            return _fenced([*first, Box("mark", f", {ROUNDINGS[name]} to "), *step])
        if name in PHRASES:
            return [Box("mark", PHRASES[name][0]), *first, Box("mark", PHRASES[name][1]), *rest[0]]
        if name == "one_of":
            return [*first, _sign("is"), *listed(filter(None, [listed(rest[:-1]), rest[-1]]), " or ")]
        if name in ("sqrt", "cbrt") and _row(inner).width <= WIDEST:
            return [Box("root", "3" if name == "cbrt" else "", (_row(inner),))]
        return _fenced(inner, "||") if name == "abs" else [Box("text", FUNCTIONS.get(name, name)), *_fenced(inner)]


def _opens_with_a_minus(tree: Expression) -> bool:
    match tree:
        case syntax.Operation("*" | "/", (first, _)):
            return _opens_with_a_minus(first)
        case syntax.Operation("-", (_,)):
            return True
    return False


def _sign(operator: str) -> Box:
    return Box("mark", f" {operator} ") if operator[0].isalpha() else Box("sign", SIGNS.get(operator, operator))


def breakable(text: str) -> Boxes:
    return listed(([Box("text", line)] for line in textwrap.wrap(text, LONGEST_WORDS)), " ")


def _row(boxes: Boxes) -> Box:
    return boxes[0] if len(boxes) == 1 else Box("row", "", tuple(boxes))


def listed(items: Iterable[Boxes], between: str = ", ") -> Boxes:
    return [box for item in items for box in (Box("mark", between), *item)][1:]


def _fenced(boxes: Boxes, brackets: str = "()") -> Boxes:
    row = _row(boxes)
    if row.tall and row.width <= WIDEST:
        return [Box("fence", brackets, (row,))]
    return [Box("mark", brackets[0]), *boxes, Box("mark", brackets[1])]


def pieces(boxes: Boxes) -> Boxes:
    """The boxes, joined into the rows between which a line may break: after each sign, comma or word."""
    rows: list[Boxes] = [[]]
    for box in boxes:
        rows[-1].append(box)
        if box.sort == "sign" or (box.sort == "mark" and box.text.endswith(" ")):
            rows.append([])
    return [Box("row", "", tuple(row)) for row in rows if row]
