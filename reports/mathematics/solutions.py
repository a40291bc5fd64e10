"""A solver's result in terms that a checker can follow: what it is, where it governs, and its closed form."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache, reduce
from importlib import import_module
from itertools import combinations
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from hoistwise.facts.declaration import Declaration
from hoistwise.kb.knowledge import Solver
from hoistwise.kb.language import syntax
from hoistwise.kb.language.parser import parse
from hoistwise.kb.language.syntax import Expression
from hoistwise.kb.language.unknown import FAILURES
from hoistwise.reports.content.wording import words_in
from hoistwise.reports.mathematics.terms import Solved, Term, uncapitalised, value_of, words
from hoistwise.reports.mathematics.zeros import without_zeros

if TYPE_CHECKING:
    from hoistwise.engine.solvers.moving_load import Train
    from hoistwise.engine.solvers.plane_frame import PlaneFrame

AGREEMENT = 5e-4  # of a closed form with the solver, which is within the last figure printed

SYMBOLS = {
    "P": ("force", "wheel load"),
    "l": ("distance", "span"),
    "a": ("distance", "wheel spacing"),
    "x": ("distance", "distance of the section"),
    "s": ("distance", "distance to the support"),
    "X": ("distance", "run"),
    "Z": ("distance", "rise"),
}


class Form(NamedTuple):
    position: str  # with {} for the distance
    distance: float
    tree: Expression


@dataclass(frozen=True)
class InClosedForm(Solved):
    form: Form = field(kw_only=True, compare=False)


def solved(call: syntax.Call, solver: Solver) -> Solved:
    """A closed form is kept only if it gives what the solver gave."""
    values = [value_of(each) for each in call.operands]
    name = uncapitalised(meaning(solver, values).partition(", ")[0])
    term = Solved((call.function,), name, None, "", call.operands, Declaration(solver.signature.gives), solver=solver)
    if any(each is None for each in values):
        return term
    with suppress(*FAILURES):
        term = replace(term, value=function_of(term)(*values))
    forms = FORMS[call.function](values[0], *call.operands[1:]) if call.function in FORMS and term.value else ()
    form = next((each for each in forms if math.isclose(value_of(each.tree), term.value, rel_tol=AGREEMENT)), None)
    return InClosedForm(**vars(term), form=form) if form else term


def function_of(term: Solved) -> Callable[..., Any]:
    module = import_module(f"hoistwise.engine.solvers.{term.solver.module}")
    return cast("Callable[..., Any]", getattr(module, term.path[0]))


def meaning(solver: Solver, values: Sequence[Any]) -> str:
    """With the name of each thing that it speaks of as "a member" or "some nodes"."""
    text = solver.meaning
    for argument, value in zip(solver.arguments, values, strict=True):
        if value is not None and (found := mention(solver, argument)):
            text = text.replace(found, _named(argument, value, values[0]))
    return text


def mention(solver: Solver, argument: str) -> str | None:
    found = re.search(rf"\b(?:an?|some) {argument}\b", solver.meaning)
    return found[0] if found and solver.signature.takes[solver.arguments.index(argument)] in ("text", "count") else None


def _named(argument: str, value: str | float, model: Any) -> str:
    """A group or a rope is given by its number, and a stretch of a member as `jib: apex tip`."""
    if not isinstance(value, str):
        listed = getattr(model, f"{argument}s", ())[int(value) - 1 :]
        return f"{argument} “{listed[0].name}”" if listed else f"{argument} {value:g}"
    name, _, nodes = value.partition(":")
    if argument == "member":
        return f"the {words(name)}" + (f" from {' to '.join(map(words, nodes.split()))}" if nodes else "")
    return f"{argument} {' and '.join(words_in(each) for each in re.findall(r'[^ ,]+', value))}"


@lru_cache(maxsize=16)
def governing_position(train: "Train") -> float:
    """Where the moving moment is greatest; of two such places, the left.

    Midspan then lies halfway between a wheel and the resultant of those that are on the span.
    """
    span, wheels = train.beam.span, sorted(wheel for wheel in train.wheels if wheel[1])
    places = {span / 2}
    for first, last in combinations(range(len(wheels) + 1), 2):
        run = wheels[first:last]
        resultant = sum(offset * load for offset, load in run) / sum(load for _, load in run)
        places |= {(span - abs(offset - resultant)) / 2 for offset, _ in run}
    within = sorted(x for place in places if place > 0 for x in (place, span - place))
    return max(within, key=lambda place: round(max(train.moments(place)), 3))


def _moment(train: "Train") -> Iterator[Form]:
    span = train.beam.span
    yield Form("One wheel is at midspan", 0, _formula("P * l / 4", P=_heaviest(train), l=span))
    if pair := _pair(train):
        tree = _formula("P * (l - a / 2)^2 / (2 * l)", **pair, l=span)
        yield Form("It is under a wheel {} from a support", span / 2 - pair["a"] / 4, tree)
    yield from _moments(train, governing_position(train))


def _moment_at(train: "Train", position: Expression) -> Iterator[Form]:
    return _moments(train, value_of(position))


def _moments(train: "Train", x: float) -> Iterator[Form]:
    """By the influence line. Each wheel's distance is from the support on its own side of the section."""
    span = train.beam.span
    for wheels in _placings(train, x, 0, span):
        terms = (
            ("P * s * (l - x) / l", load, at) if at <= x else ("P * s * x / l", load, span - at) for at, load in wheels
        )
        yield Form("A wheel is at the section, {} from a support", x, _sum(terms, l=span, x=x))


def _hogging(train: "Train") -> Iterator[Form]:
    for overhang in (train.beam.left_overhang, train.beam.right_overhang):
        for wheels in _placings(train, overhang, 0, overhang):
            yield Form("A wheel is at the tip", 0, _sum(("P * s", load, at) for at, load in wheels))


def _shear(train: "Train") -> Iterator[Form]:
    span, position = train.beam.span, "A wheel is at the support"
    if pair := _pair(train):
        yield Form(position, 0, _formula("P * (2 - a / l)", **pair, l=span))
    for wheels in _placings(train, 0, 0, span):
        yield Form(position, 0, _sum((("P * (1 - s / l)" if at else "P", load, at) for at, load in wheels), l=span))
    for overhang in filter(None, (train.beam.left_overhang, train.beam.right_overhang)):
        for wheels in _placings(train, -overhang, -overhang, span):
            terms = (("P * (1 + s / l)" if at < 0 else "P * (1 - s / l)", load, abs(at)) for at, load in wheels)
            yield Form("A wheel is at the tip", 0, _sum(terms, l=span))
            yield Form("The wheels are on the overhang", 0, _sum(("P", load, 0) for at, load in wheels if at <= 0))


def _column(train: "Train") -> Iterator[Form]:
    span = train.beam.span
    for wheels in _placings(train, 0, -span, span):
        terms = (("P * (1 - s / l)" if at else "P", load, abs(at)) for at, load in wheels)
        yield Form("A wheel is over the support", 0, _sum(terms, l=span))


def _deflection(train: "Train", modulus: Expression, inertia: Expression) -> Iterator[Form]:
    span, stiffness = train.beam.span, {"E": modulus, "I": inertia}
    tree = _formula("P * l^3 / (48 * E * I)", P=_heaviest(train), l=span, **stiffness)
    yield Form("One wheel is at midspan", 0, tree)
    if pair := _pair(train):
        arm = (span - pair["a"]) / 2
        tree = _formula("P * s * (3 * l^2 - 4 * s^2) / (24 * E * I)", P=pair["P"], s=arm, l=span, **stiffness)
        yield Form("The wheels are astride midspan, each {} from a support", arm, tree)
    reach = max(offset for offset, _ in train.wheels)
    for lead in (span / 2 - reach * step / 16 for step in range(17)):
        wheels = [(lead + offset, load) for offset, load in train.wheels if 0 < lead + offset < span]
        bend = _sum((("P * s * (3 * l^2 - 4 * s^2)", load, min(at, span - at)) for at, load in wheels), l=span)
        tree = _formula("B / (48 * E * I)", B=bend, **stiffness)
        yield Form("It is at midspan, with the first wheel {} from a support", wheels[0][0] if wheels else 0, tree)


def _member_length(frame: "PlaneFrame", member: Expression) -> Iterator[Form]:
    pieces = [frame.pieces[index] for index in frame.find(value_of(member))]
    (x, _, z), (other_x, _, other_z) = frame.points[pieces[0].start], frame.points[pieces[-1].end]
    tree = without_zeros(_formula("hypot(X, Z)", X=abs(other_x - x), Z=abs(other_z - z)))
    ends = (words(frame.name(node)) for node in (pieces[0].start, pieces[-1].end))
    yield Form("It runs from " + " to ".join(ends), 0, tree)


def _heaviest(train: "Train") -> float:
    """Wheels in one place are one wheel."""
    return max(sum(load for at, load in train.wheels if at == place) for place, _ in train.wheels)


def _pair(train: "Train") -> dict[str, float] | None:
    """The load on each of two like wheels, and their spacing."""
    loads, spacing = [load for _, load in train.wheels], max(offset for offset, _ in train.wheels)
    return {"P": loads[0], "a": spacing} if len(loads) == 2 and math.isclose(*loads) and spacing else None


def _placings(train: "Train", x: float, start: float, end: float) -> Iterator[Sequence[tuple[float, float]]]:
    """The wheels that are between two places, with each in turn at x, and the train facing either way."""
    for origin, _ in train.wheels:
        for way in (1, -1):
            placed = sorted((x + way * (offset - origin), load) for offset, load in train.wheels)
            yield [(at, load) for at, load in placed if start <= at <= end and load]


def _sum(terms: Iterable[tuple[str, float, float]], **shared: float) -> Expression:
    """Of a formula for each wheel, in its load P and its distance s."""
    trees = [
        _formula(text, P=_term("P", load, str(number)), s=_term("s", distance, str(number)), **shared)
        for number, (text, load, distance) in enumerate(terms, 1)
    ]
    return reduce(lambda a, b: without_zeros(syntax.Operation("+", (a, b))), trees or [parse("0")])


def _formula(text: str, **values: float | Expression) -> Expression:
    def put_in(tree: Expression) -> Expression:
        if not isinstance(tree, syntax.Name):
            return tree
        value = values[tree.path[0]]
        return _term(tree.path[0], value) if isinstance(value, int | float) else value

    return syntax.rewritten(parse(text), put_in)


def _term(symbol: str, value: float, index: str = "") -> Term:
    quantity, name = SYMBOLS[symbol]
    return Term(tuple(name.split()), name, float(value), index, declaration=Declaration(quantity, symbol=symbol))


FORMS: dict[str, Callable[..., Iterator[Form]]] = {
    "moving_moment": _moment,
    "moving_moment_at": _moment_at,
    "moving_hogging_moment": _hogging,
    "moving_shear": _shear,
    "moving_reaction": _shear,
    "column_reaction": _column,
    "moving_deflection": _deflection,
    "member_length": _member_length,
}
