"""Dropping from a reduced formula what counted for nothing: zero terms, factors written as 1, idle signs."""

from dataclasses import replace

from hoistwise.kb.language import syntax
from hoistwise.kb.language.syntax import Expression
from hoistwise.reports.mathematics.terms import Term, value_of

NEGLIGIBLE = 1e-4


def without_zeros(tree: Expression) -> Expression:
    """Its operands have lost theirs already."""
    match tree:
        case syntax.Operation("+" | "-", (left, right)) if is_zero(right) or _vanishes(right):
            return left
        case syntax.Operation("+", (left, right)) if is_zero(left) or _vanishes(left):
            return right
        case syntax.Operation("-", (left, right)) if is_zero(left):
            return syntax.Operation("-", (right,))
        case syntax.Operation("*" | "/" | "^", (kept, syntax.Number(text="1"))) | syntax.Operation(
            "*", (syntax.Number(text="1"), kept)
        ):
            return kept
        case syntax.Call("max" | "hypot", operands):
            greatest = max(value_of(each) or 0 for each in operands)
            others = tuple(each for each in operands if not (greatest > 0 and _is_negligible(each, greatest)))
            if others[1:]:
                return replace(tree, operands=others)
            return others[0] if tree.function == "max" else without_zeros(syntax.Call("abs", others))
        case syntax.Call("abs", (Term(value=float(value)) as term,)) if value >= 0:
            return term
        case syntax.Call("sqrt", (syntax.Operation("^", (base, syntax.Number(2))),)):
            return without_zeros(syntax.Call("abs", (base,)))
        case syntax.Call("sqrt", (syntax.Call("max", squares),)) if all((value_of(each) or 0) > 0 for each in squares):
            return syntax.Call("max", tuple(without_zeros(syntax.Call("sqrt", (each,))) for each in squares))
    return tree


def _vanishes(tree: Expression) -> bool:
    """A product with a factor such as ψ − 1, where ψ is 1."""
    match tree:
        case syntax.Operation("*", factors):
            return any(_cancels(each) or _vanishes(each) for each in factors)
        case syntax.Operation("/", (first, _)):
            return _cancels(first) or _vanishes(first)
    return False


def _cancels(tree: Expression) -> bool:
    return isinstance(tree, syntax.Operation) and tree.operator == "-" and value_of(tree) == 0


def _is_negligible(tree: Expression, beside: float) -> bool:
    """A zero, or a constant that only keeps a rule from dividing by one."""
    return is_zero(tree) or (isinstance(tree, syntax.Number) and 0 < tree.value < NEGLIGIBLE * beside)


def is_zero(tree: Expression) -> bool:
    """Because a term is zero, and not because two of them cancel."""
    match tree:
        case syntax.Number(value) | Term(value=float(value)):
            return value == 0
        case syntax.Operation("*", factors):
            return any(map(is_zero, factors))
        case syntax.Operation("/", (first, _)) | syntax.Operation("^", (first, syntax.Number())):
            return is_zero(first)
        case syntax.Operation("+" | "-", operands) | syntax.Call("abs" | "max" | "hypot" | "sqrt", operands):
            return all(map(is_zero, operands))
    return False
