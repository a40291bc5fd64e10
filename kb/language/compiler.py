"""Checks an expression's names and dimensions, and translates it to Python.

No text of the expression reaches the Python source except through repr(): facts become numbered slots, and
functions and tables are looked up in closed lists. So a rule from a stranger cannot run code.
"""

import marshal
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise, permutations
from typing import NamedTuple, Protocol

from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import MistakeError, suggestion
from hoistwise.facts.units import PURE, Dimension
from hoistwise.kb.language import syntax
from hoistwise.kb.language.functions import FUNCTIONS, TOLERANCE, Signature
from hoistwise.kb.language.syntax import Expression, Operand
from hoistwise.kb.language.types import NUMBER, YES_NO, Type, unify

MOST_NESTING = 2
MOST_SOURCE = 50_000
ORDERINGS = {
    "<=": "at_most({0}, {1})",
    ">=": "at_most({1}, {0})",
    "<": "not at_most({1}, {0})",
    ">": "not at_most({0}, {1})",
}


class Scope(Protocol):
    """What an expression may name."""

    @property
    def solvers(self) -> Mapping[str, Signature]: ...

    def type_of(self, operand: Operand) -> Type: ...

    def look_up(self, table: str, column: str) -> tuple[Sequence[Type], Type]:
        """The types of a table's keys, and of one column."""


class Fork(NamedTuple):
    """An `if`, `and` or `or`: its test with its code, and the places of the operands that only one branch reads."""

    condition: Expression
    test: bytes
    if_true: frozenset[int]
    if_false: frozenset[int]


@dataclass(frozen=True)
class Formula:
    """An expression, ready to run.

    `code` is a marshalled lambda that takes the slot of each operand and returns a function of the list of values.
    """

    text: str
    tree: Expression
    operands: tuple[Operand, ...]
    code: bytes
    reads_table: bool
    sides: tuple[bytes, ...] = ()  # of a comparison: the code of each side
    side_dimension: Dimension | None = None
    forks: tuple[Fork, ...] = ()
    usage: bytes | None = None  # of an inequality between numbers: the code of demand over capacity
    form: str = ""  # its Python: the same for formulas that differ only in the names of their operands


def compile_formula(text: str, tree: Expression, scope: Scope, result: Declaration) -> Formula:
    compiler = _Compiler(scope)
    code = compiler.compile(tree)
    wanted = Type.of(result)
    unify(code.type, wanted, "the formula gives {}, but {} is needed")
    _refuse_bare_angle(wanted, tree)
    if bool(code.loops) != wanted.many:
        raise MistakeError(
            "a list is needed" if wanted.many else "this gives a list: use sum, product, min, max or all"
        )
    if wanted.many:
        body = f"known({code.as_list()})"
    elif wanted.sort == "number":
        least, greatest = result.least - TOLERANCE * max(abs(result.least), 1), result.greatest * (1 + TOLERANCE)
        body = f"r if {least!r} <= (r := {code.python}) <= {greatest!r} else impossible(r)"
    else:
        body = code.python if _is_decided(tree) else f"known({code.python})"
    head = f"lambda {', '.join(f's{index}' for index in range(len(compiler.operands)))}: lambda v: "
    forks = tuple(
        Fork(
            condition,
            _assembled(f"{head}known({test})"),
            *(_read_only_in(branch, tree, compiler.operands) for branch in branches),
        )
        for test, (condition, *branches) in compiler.choices
        if not _is_one_chain(tree)
    )
    sides = [compiler.compile(side) for side in tree.operands] if isinstance(tree, syntax.Comparison) else []
    return Formula(
        text,
        tree,
        tuple(compiler.operands),
        _assembled(head + body),
        any(isinstance(each, syntax.Lookup) for each in syntax.walk(tree)),
        tuple(_assembled(f"{head}known({side.python})") for side in sides),
        next((side.type.dimension for side in sides if side.type.dimension), None),
        forks,
        _usage(head, tree, sides),
        body,
    )


def is_sound(tree: Expression, scope: Scope) -> bool:
    """Whether its names and dimensions agree."""
    try:
        _Compiler(scope).compile(tree)
    except MistakeError:
        return False
    return True


def _is_decided(tree: Expression) -> bool:
    """Logic gives yes or no, or raises. It never passes an unknown on."""
    return isinstance(tree, syntax.Comparison | syntax.Operation)


def _is_one_chain(tree: Expression) -> bool:
    """All `and` or all `or`, with no call. It is decided as soon as any side could be spared, so it needs no forks."""
    joints = {each.operator for each in syntax.walk(tree) if isinstance(each, syntax.Operation)} & {"and", "or", "not"}
    return len(joints) < 2 and not any(isinstance(each, syntax.Call) for each in syntax.walk(tree))


def _usage(head: str, tree: Expression, sides: Sequence["_Code"]) -> bytes | None:
    if not isinstance(tree, syntax.Comparison) or sides[0].type.sort != "number" or tree.operators[0] not in ORDERINGS:
        return None
    rising = sides if "<" in tree.operators[0] else sides[::-1]
    return _assembled(f"{head}usage({', '.join(side.python for side in rising)})")


def _read_only_in(branch: Expression, whole: Expression, operands: Mapping[Operand, int]) -> frozenset[int]:
    inside, everywhere = Counter(syntax.walk(branch)), Counter(syntax.walk(whole))
    return frozenset(place for operand, place in operands.items() if inside[operand] == everywhere[operand])


@lru_cache(maxsize=4096)
def _assembled(source: str) -> bytes:
    return marshal.dumps(compile(source, "<rule>", "eval"))


@dataclass(frozen=True)
class _Code:
    """Python for one value. Over lists, it is the Python for one item, and `loops` gives the list of each variable."""

    type: Type
    python: str
    loops: dict[str, str] = field(default_factory=dict)
    nesting: int = 0  # of loops within loops, since the cost is their product

    def __post_init__(self) -> None:
        if self.nesting > MOST_NESTING or len(self.python) > MOST_SOURCE:
            raise MistakeError("this expression is too deeply nested: split it into several rules")

    def gathered(self) -> "_Code":
        return _Code(self.type, self.as_list(), nesting=self.nesting + (self.python not in self.loops))

    def as_list(self) -> str:
        if self.python in self.loops:
            return f"counted({self.loops[self.python]})"
        return (
            f"as_tuple(known({self.python}) for {', '.join(self.loops)}, in paired({', '.join(self.loops.values())}))"
        )


def _combined(type_: Type, python: str, parts: Sequence[_Code]) -> _Code:
    loops = {variable: values for part in parts for variable, values in part.loops.items()}
    return _Code(type_, python, loops, max((part.nesting for part in parts), default=0))


class _Compiler:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.operands: dict[Operand, int] = {}
        self.variables: dict[str, str] = {}
        self.choices: list[tuple[str, tuple[Expression, ...]]] = []  # the code of a test; it and its two branches

    def compile(self, tree: Expression) -> _Code:
        match tree:
            case syntax.Number(value, dimension, text):
                return _Code(Type("number", None if text == "0" else dimension), repr(value))
            case syntax.Word(value):
                return _Code(Type("text", words=(value,)) if isinstance(value, str) else YES_NO, repr(value))
            case syntax.Name() | syntax.Question():
                slot = self.operands.setdefault(tree, len(self.operands))
                return self.value(self.scope.type_of(tree), f"v[s{slot}]")
            case syntax.Operation():
                return self.operation(tree)
            case syntax.Comparison():
                return self.comparison(tree)
            case syntax.Call():
                return self.call(tree)
            case syntax.Lookup():
                return self.lookup(tree)
            case syntax.Listing():
                return self.listing(tree)

    def value(self, type_: Type, python: str, parts: Sequence[_Code] = ()) -> _Code:
        if not type_.many:
            return _combined(type_, python, parts)
        if any(part.loops for part in parts):
            raise MistakeError("this would be a list of lists")
        variable = self.variables.setdefault(python, f"e{len(self.variables)}")
        nesting = _combined(type_, python, parts).nesting
        return _Code(replace(type_, many=False), variable, {variable: python}, nesting)

    def listing(self, tree: syntax.Listing) -> _Code:
        items = [self.compile(item) for item in tree.operands]
        type_ = Type("anything")
        for item in items:
            type_ = unify(type_, item.type, "a list cannot hold both {} and {}")
        return self.value(replace(type_, many=True), f"({''.join(f'known({item.python}), ' for item in items)})", items)

    def operation(self, tree: syntax.Operation) -> _Code:
        operator, parts = tree.operator, [self.compile(operand) for operand in tree.operands]
        left, right = parts[0], parts[-1]
        logical = operator in ("and", "or", "not")
        for part in parts:
            unify(part.type, YES_NO if logical else Type("number"), f"{operator} cannot take {{}}")
        if len(parts) == 1:
            return replace(left, python=f"({operator} {left.python})")
        if logical:
            if not left.loops:
                test, rest, settled = *tree.operands, syntax.Word(operator == "or")
                self.choices.append((left.python, (test, settled, rest) if settled.value else (test, rest, settled)))
            return _combined(
                YES_NO, f"decide({operator == 'or'}, lambda: {left.python}, lambda: {right.python})", parts
            )
        if operator == "^":
            return _combined(
                _power(left.type, right.type, tree.operands[1]), f"power({left.python}, {right.python})", parts
            )
        if operator in "+-":
            type_ = unify(left.type, right.type, "cannot add or subtract {} and {}")
        else:
            a, b = left.type.dimension or PURE, right.type.dimension or PURE
            type_ = Type("number", a * b if operator == "*" else a / b)
        return _combined(type_, f"({left.python} {operator} {right.python})", parts)

    def comparison(self, tree: syntax.Comparison) -> _Code:
        if (len(tree.operators) > 1 and set(tree.operators) - {"<", "<="}) or len(tree.operators) > 2:
            raise MistakeError("write a range as least <= value <= greatest")
        if any(isinstance(operand, syntax.Comparison) for operand in tree.operands):
            raise MistakeError("a comparison cannot be compared")
        parts = [self.compile(operand) for operand in tree.operands]
        for fact, other in permutations(range(len(parts)), 2):
            if isinstance(tree.operands[fact], syntax.Name):
                _refuse_bare_angle(parts[fact].type, tree.operands[other])
        tests = []
        for operator, (left, right) in zip(tree.operators, pairwise(parts), strict=True):
            tests.append(_test(operator, left, right))
        python = f"({tests[0]})" if len(tests) == 1 else f"decide(False, lambda: {tests[0]}, lambda: {tests[1]})"
        return _combined(YES_NO, python, parts)

    def lookup(self, tree: syntax.Lookup) -> _Code:
        keys, column = self.scope.look_up(tree.table, tree.column)
        parts = [self.compile(operand) for operand in tree.operands]
        if len(parts) > len(keys):
            raise MistakeError(f"table {tree.table} has {len(keys)} keys, not {len(parts)}")
        for part, key in zip(parts, keys, strict=False):
            unify(part.type, key, f"table {tree.table} is given {{}} where its key is {{}}")
        whole = len(parts) == len(keys) > 0
        arguments = ", ".join([repr(tree.column), *(f"known({part.python})" for part in parts)])
        python = f"tables[{tree.table!r}].{'cell' if whole else 'cells'}({arguments})"
        return self.value(replace(column, many=not whole), python, parts)

    def call(self, tree: syntax.Call) -> _Code:
        name, parts = tree.function, [self.compile(operand) for operand in tree.operands]
        patterns, gives = self.signature(name, len(parts))
        bound: dict[str, Type] = {"x": Type("number"), "T": Type("anything")}
        arguments = []
        for pattern, part in zip(patterns, parts, strict=True):
            word = pattern.removesuffix("[]")
            bound[word] = unify(
                part.type, bound.get(word) or Type.of(Declaration(word)), f"{name}() is given {{}} for {{}}"
            )
            if word != pattern and not part.loops:
                raise MistakeError(f"{name}() needs a list")
            arguments.append(part if word == pattern else part.gathered())
        if name == "if" and not parts[0].loops:
            self.choices.append((parts[0].python, tree.operands))
        return self.value(_result(gives, bound), self.spell(name, [each.python for each in arguments]), arguments)

    def signature(self, name: str, count: int) -> tuple[list[str], str]:
        if name not in FUNCTIONS and name not in self.scope.solvers:
            raise MistakeError(f"unknown function {name}.{suggestion(name, [*FUNCTIONS, *self.scope.solvers])}")
        for takes, gives in FUNCTIONS[name].signatures if name in FUNCTIONS else [self.scope.solvers[name]]:
            spare = count - len(takes)
            if spare == 0 or (spare > 0 and takes[-1].endswith("...")):
                return [pattern.removesuffix("...") for pattern in (*takes, *takes[-1:] * spare)], gives
        raise MistakeError(f"{name}() cannot take {count} values")

    def spell(self, name: str, arguments: list[str]) -> str:
        if name == "if":
            return "({1} if {0} else {2})".format(*arguments)
        if name == "listed":
            return f"listed(lambda: known({arguments[0]}))"
        if name in ("min", "max") and arguments[1:]:
            return f"{name}({', '.join(arguments)})"
        if name in FUNCTIONS:
            return f"call_{name}({', '.join(arguments)})"
        return f"solvers[{name!r}]({', '.join(f'known({argument})' for argument in arguments)})"


def _test(operator: str, left: _Code, right: _Code) -> str:
    type_, sides = unify(left.type, right.type, "cannot compare {} with {}"), [left.python, right.python]
    if operator not in ORDERINGS:
        same = ("equal({0}, {1})" if type_.sort == "number" else "({0} == {1})").format(*sides)
        return same if operator == "==" else f"not {same}"
    if type_.sort == "number":
        return ORDERINGS[operator].format(*sides)
    if not type_.order:
        raise MistakeError(f"{operator} compares only numbers, and choices that are ordered")
    return ORDERINGS[operator].format(*(f"rank({type_.order!r}, {side})" for side in sides))


def _refuse_bare_angle(wanted: Type, tree: Expression) -> None:
    """It would count radians, and `fleet_angle <= 4` would pass any drum."""
    if wanted.angle and isinstance(tree, syntax.Number) and tree.value and tree.text[-1].isdigit():
        raise MistakeError(f"an angle needs its unit. Write {tree.text} deg")


def _result(gives: str, bound: Mapping[str, Type]) -> Type:
    word, _, root = gives.removesuffix("[]").partition("^")
    type_ = bound.get(word) or (Type("anything") if word == "anything" else Type.of(Declaration(word)))
    if root:
        type_ = Type("number", (type_.dimension or PURE) ** Fraction(root))
    return replace(type_, many=gives.endswith("[]"))


def _power(base: Type, exponent: Type, written: Expression) -> Type:
    unify(exponent, NUMBER, "an exponent cannot be {}")
    if base.dimension in (None, PURE):
        return NUMBER
    return Type("number", (base.dimension or PURE) ** _constant(written).limit_denominator(1000))


def _constant(tree: Expression) -> Fraction:
    match tree:
        case syntax.Number(value):
            return Fraction(value)
        case syntax.Operation("-", (operand,)):
            return -_constant(operand)
        case syntax.Operation("/", (syntax.Number(numerator), syntax.Number(denominator))) if denominator:
            return Fraction(numerator) / Fraction(denominator)
    raise MistakeError("a value with a unit can be raised only to a fixed power")
