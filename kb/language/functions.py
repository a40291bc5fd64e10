"""Everything that a compiled expression can call."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn, TypeVar

from hoistwise.kb.language.effort import spend
from hoistwise.kb.language.unknown import FAILURES, UndeterminedError, Unknown

T = TypeVar("T")

TOLERANCE = 1e-9  # so that a value on its limit passes, whatever units it was written in
LONGEST_SERIES = 1000


class Signature(NamedTuple):
    """Argument and result patterns.

    `x` is a number of any dimension and `T` a value of any sort, the same throughout one call. Other words are
    types of fact. `[]` marks a list, and `...` an argument that may be repeated.
    """

    takes: tuple[str, ...]
    gives: str


class Function(NamedTuple):
    signatures: tuple[Signature, ...]
    implementation: Callable[..., Any] | None  # None: the compiler writes it out


def at_most(a: float, b: float) -> bool:
    return a <= b or (a - b <= TOLERANCE * abs(b) if a > b else impossible(math.nan))


def usage(*rising: float) -> float:
    """How near each side is to the next. Where a ratio has no meaning, it only shows whether they are in order."""
    a, b, *rest = rising
    first = a / b if a > 0 < b else 0.0 if at_most(a, b) else 2.0
    return max(first, usage(b, *rest)) if rest else first


def equal(a: float, b: float) -> bool:
    return a == b or math.isclose(a, b, rel_tol=TOLERANCE)


def decide(decisive: bool, left: Callable[[], bool], right: Callable[[], bool]) -> bool:
    """`or` (decisive is true) and `and`: one decisive side settles it, even if the other is unknown."""
    try:
        if bool(left()) is decisive:
            return decisive
    except FAILURES:
        if bool(right()) is decisive:
            return decisive
        raise
    return bool(right())


def listed(look_up: Callable[[], object]) -> bool:
    try:
        look_up()
    except UndeterminedError as error:
        if not error.args:
            raise  # a key is unknown, which is not the same as unlisted
        return False
    return True


def known(value: T) -> T:
    if isinstance(value, Unknown):
        raise UndeterminedError
    return value


def counted(values: Sequence[T]) -> Sequence[T]:
    spend(len(values))
    return values


def rank(order: Sequence[str], choice: str) -> int:
    return order.index(choice) if known(choice) in order else undetermined(f"{choice} has no known rank")


def undetermined(cause: str) -> NoReturn:
    raise UndeterminedError(cause)


def impossible(value: float) -> NoReturn:
    raise UndeterminedError(f"the formula gives an impossible value ({value:.4g} in SI units)")


def round_up(value: float, step: float = 1.0) -> float:
    return math.ceil(value / step - TOLERANCE) * step


def round_down(value: float, step: float = 1.0) -> float:
    return math.floor(value / step + TOLERANCE) * step


def series(start: float, stop: float, step: float) -> tuple[float, ...]:
    steps = round_down((stop - start) / step)
    if steps >= LONGEST_SERIES:
        undetermined(f"a series may have at most {LONGEST_SERIES} values")
    spend(max(int(steps), 0))
    return tuple(start + index * step for index in range(int(steps) + 1))


def at(values: Sequence[T], position: float) -> T:
    if not 1 <= position <= len(values):
        undetermined(f"a list of {len(values)} has no item {position:g}")
    return values[int(position) - 1]


def paired(*lists: Sequence[Any]) -> "zip[tuple[Any, ...]]":
    if len({len(values) for values in lists}) > 1:
        undetermined("its lists differ in length")
    spend(len(lists[0]))
    return zip(*lists, strict=True)


def _extreme(pick: Callable[..., float]) -> Callable[..., float]:
    return lambda values: pick(values or undetermined("its list is empty"))


def _one_of(value: object, *options: object) -> bool:
    """Like `or`: one option that matches settles it, even if another is unknown."""
    usable = [option for option in options if not isinstance(option, Unknown)]
    alike: Callable[[Any, Any], bool] = equal if isinstance(known(value), float) else operator.eq
    if any(alike(value, option) for option in usable):
        return True
    if len(usable) < len(options):
        raise UndeterminedError
    return False


def _function(implementation: Callable[..., Any] | None, *signatures: str) -> Function:
    sides = (signature.split(" -> ") for signature in signatures)
    return Function(tuple(Signature(tuple(takes.split(", ")), gives) for takes, gives in sides), implementation)


FUNCTIONS: dict[str, Function] = {
    **{name: _function(getattr(math, name), "number -> number") for name in ("sin", "cos", "tan", "exp", "log10")},
    **{name: _function(getattr(math, name), "number -> number") for name in ("asin", "acos", "atan")},
    "ln": _function(math.log, "number -> number"),
    "atan2": _function(math.atan2, "x, x -> number"),
    "sqrt": _function(math.sqrt, "x -> x^1/2"),
    "cbrt": _function(math.cbrt, "x -> x^1/3"),
    "abs": _function(abs, "x -> x"),
    "hypot": _function(math.hypot, "x, x... -> x"),
    "min": _function(_extreme(min), "x[] -> x", "x, x... -> x"),
    "max": _function(_extreme(max), "x[] -> x", "x, x... -> x"),
    "sum": _function(math.fsum, "x[] -> x"),
    "product": _function(lambda values: math.prod(values, start=1.0), "number[] -> number"),
    "all": _function(all, "yes_no[] -> yes_no"),
    "any": _function(any, "yes_no[] -> yes_no"),
    "round_up": _function(round_up, "number -> number", "x, x -> x"),
    "round_down": _function(round_down, "number -> number", "x, x -> x"),
    "round": _function(lambda value, step=1.0: round_down(value + step / 2, step), "number -> number", "x, x -> x"),
    "mod": _function(lambda value, step: max(value - round_down(value, step), 0.0), "x, x -> x"),
    "gcd": _function(lambda a, b: float(math.gcd(int(float(a)), int(float(b)))), "number, number -> number"),
    "series": _function(series, "x, x, x -> x[]"),
    "where": _function(lambda values, tests: tuple(v for v, ok in paired(values, tests) if ok), "T[], yes_no[] -> T[]"),
    "at": _function(at, "T[], number -> T"),
    "one_of": _function(_one_of, "T, T... -> yes_no"),
    "undetermined": _function(undetermined, "text -> anything"),
    "if": _function(None, "yes_no, T, T -> T"),
    "listed": _function(None, "T -> yes_no"),
}

# The whole world of a compiled expression, besides its tables and solvers.
RUNTIME: dict[str, Any] = {
    "__builtins__": {},
    "power": math.pow,
    "as_tuple": tuple,
    **{each.__name__: each for each in (at_most, equal, usage, rank, decide, listed, known, impossible)},
    **{each.__name__: each for each in (paired, counted, min, max)},
    **{f"call_{name}": function.implementation for name, function in FUNCTIONS.items()},
}
