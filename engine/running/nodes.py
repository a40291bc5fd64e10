"""The nodes of a plan. Each has a slot in one list of values, and computes it from the slots of its inputs."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from hoistwise.engine.planning.instances import Instance
from hoistwise.facts.declaration import Declaration
from hoistwise.kb.language.compiler import Fork
from hoistwise.kb.language.functions import at_most
from hoistwise.kb.language.unknown import FAILURES, AddedChoice, UndeterminedError, Unknown
from hoistwise.kb.model import Rule

if TYPE_CHECKING:
    from hoistwise.engine.running.cases import Spread

Values = list[Any]
Compute = Callable[[Values], Any]
Step = tuple[int, Compute, "Node"]

# What becomes of a fact that the user gives although a rule could set it.
Treatment = Literal["replaces", "is_recomputed", "is_compared", "is_bounded", "can_tighten"]

GIVEN_STANDS = ("replaces", "is_compared")

CAUSES: dict[type[Exception], str] = {
    ZeroDivisionError: "division by zero",
    OverflowError: "the result is too large",
    ValueError: "a root, logarithm or angle of an impossible value",
}


@dataclass(slots=True)
class Bound:
    """A formula, bound to the slots of its operands."""

    compute: Compute
    slots: tuple[int, ...]
    forks: tuple[tuple[Compute, Fork], ...] = ()  # each with its test bound
    rebind: Callable[..., Callable[[Sequence[Any]], Any]] | None = None  # the formula over other slots

    def attempt(self, values: Values, path: str) -> Any:
        try:
            return self.compute(values)
        except FAILURES as error:
            return self.explain(error, values, path)

    def explain(self, error: Exception, values: Values, path: str) -> Unknown:
        if isinstance(error, UndeterminedError) and not error.args:
            return Unknown.among(values[slot] for slot in self._slots_read(values))
        cause = CAUSES.get(type(error), error)
        return Unknown(causes=[f"{path}: {cause}"])

    def _slots_read(self, values: Values) -> Iterator[int]:
        """So that the user is not asked for what only a branch not taken would need."""
        idle: set[int] = set()
        for test, fork in self.forks:
            with suppress(*FAILURES):
                idle |= fork.if_false if test(values) else fork.if_true
        return (slot for place, slot in enumerate(self.slots) if place not in idle)


@dataclass(slots=True, eq=False)
class Alternative:
    instance: Instance
    guard: Bound | None
    formula: Bound | None  # None in a manual clause, and for a choice that an audit does not make
    treatment: Treatment = "replaces"
    across: Sequence[int] = ()  # the slots of the facts along whose axes it takes the greatest or least
    objective: int | None = None  # the slot of the fact that it is chosen to make least


@dataclass(slots=True, eq=False)
class Node:
    """By itself, a constant, or the place of a given."""

    slot: int
    path: str = ""
    declaration: Declaration | None = None
    initial: Any = None
    inputs: list[int] = field(default_factory=list)
    spread: "Spread | None" = None  # where it is worked out for several cases or places

    @property
    def reads(self) -> list[int]:
        return self.inputs

    def compute(self, values: Values) -> Any:
        return values[self.slot]

    def step(self) -> Step:
        """With one plain rule, the step is its bare formula; `run` comes back to `compute` if that fails."""
        if self.spread:
            return self.slot, self.spread.compute, self
        formula = self.sole_formula()
        return self.slot, formula.compute if formula else self.compute, self

    def sole_formula(self) -> Bound | None:
        return None


@dataclass(slots=True, eq=False)
class Gather(Node):
    """One fact of every item in a list."""

    def compute(self, values: Values) -> Any:
        items = tuple([values[slot] for slot in self.inputs])
        return Unknown.among(items) if Unknown in map(type, items) else items


@dataclass(slots=True, eq=False)
class Screen(Node):
    """A choice as built-in rules see it. They cannot tell which of their branches suits one that they never knew."""

    def compute(self, values: Values) -> Any:
        value = values[self.inputs[0]]
        assert self.declaration
        for choice in () if isinstance(value, Unknown) else value if isinstance(value, tuple) else (value,):
            if choice in self.declaration.added_choices:
                return Unknown(causes=[AddedChoice(f"{self.path}: the built-in rules do not know the choice {choice}")])
        return value


@dataclass(slots=True, eq=False)
class Governing(Node):
    """The strictest value of a limit among the views that set it."""

    def compute(self, values: Values) -> Any:
        limits = [values[slot] for slot in self.inputs]
        known = [limit for limit in limits if not isinstance(limit, Unknown)]
        # A view that cannot tell still has its own check, which stays undetermined.
        return strictest(self.declaration, known) if known else Unknown.among(limits)


@dataclass(slots=True, eq=False)
class Ruled(Node):
    alternatives: list[Alternative] = field(default_factory=list)

    def applicable(self, values: Values) -> Alternative | Unknown | None:
        return _first_applicable(self.alternatives, values, self.path)

    def sole_formula(self) -> Bound | None:
        return self.alternatives[0].formula if self.alternatives and not self.alternatives[0].guard else None


@dataclass(slots=True, eq=False)
class CheckNode(Ruled):
    """True, False, Unknown, or None where the check does not apply. Its path is its subject."""

    @property
    def rule(self) -> Rule:
        return self.alternatives[0].instance.rule

    def compute(self, values: Values) -> Any:
        alternative = self.applicable(values)
        if not isinstance(alternative, Alternative):
            return alternative
        if alternative.formula is None:
            return Unknown(causes=["a person must judge this, and attest it in the facts file"])
        return alternative.formula.attempt(values, self.path)


@dataclass(slots=True, eq=False)
class Usage(Ruled):
    """Demand over capacity in a check, for a search to steer by. None where there is no such ratio."""

    def compute(self, values: Values) -> Any:
        alternative = self.applicable(values)
        formula = alternative.formula if isinstance(alternative, Alternative) else None
        return formula.attempt(values, self.path) if formula else None


@dataclass(slots=True, eq=False)
class Candidates(Ruled):
    """What a size would be chosen from, with none of it tried. None where no rule with a list applies."""

    def sole_formula(self) -> None:
        return None

    def compute(self, values: Values) -> Any:
        found = self.applicable(values)
        formula = found.formula if isinstance(found, Alternative) and found.instance.rule.by_trial else None
        return formula.attempt(values, self.path) if formula else None


@dataclass(slots=True, eq=False)
class FactNode(Ruled):
    given: int | None = None  # the slot of the user's value, if the rules may overrule it
    choose: Callable[[Alternative, Any, Values], Any] | None = None  # tries the candidates for a size
    fallbacks: Sequence[Alternative] = ()  # a user's rules, for where the built-in ones meet an added choice

    @property
    def reads(self) -> list[int]:
        return self.inputs if self.given is None else [*self.inputs, self.given]

    def sole_formula(self) -> Bound | None:
        return Ruled.sole_formula(self) if self.given is None and self.choose is None else None

    def applicable(self, values: Values) -> Alternative | Unknown | None:
        found = _first_applicable(self.alternatives, values, self.path)
        if not self.fallbacks:
            return found
        value = found.formula.attempt(values, self.path) if isinstance(found, Alternative) and found.formula else found
        is_foreign = isinstance(value, Unknown) and any(isinstance(cause, AddedChoice) for cause in value.causes)
        fallback = _first_applicable(self.fallbacks, values, self.path) if is_foreign else None
        return found if fallback is None else fallback

    def compute(self, values: Values) -> Any:
        alternative = self.applicable(values)
        if self.given is None:
            return self.by_rule(alternative, values)
        given = values[self.given]
        if alternative is None or (isinstance(alternative, Alternative) and alternative.treatment in GIVEN_STANDS):
            return given
        ruled = self.by_rule(alternative, values)
        if isinstance(ruled, Unknown):
            return ruled if any(each.treatment == "can_tighten" for each in self.alternatives) else given
        assert isinstance(alternative, Alternative)
        if alternative.treatment == "is_recomputed":
            return ruled
        if isinstance(given, Unknown):
            return given
        if alternative.treatment == "is_bounded":
            return ruled if self.passes_bound(alternative, given, ruled) else given
        return strictest(self.declaration, [given, ruled])

    def passes_bound(self, alternative: Alternative, given: Any, bound: Any) -> bool:
        """Whether a given is more optimistic than its rule's value, by more than the rule's margin."""
        rule, order = alternative.instance.rule, self.declaration.order if self.declaration else ()
        if order and not {given, bound} <= set(order):
            return False
        given, bound = map(order.index, (given, bound)) if order else (given, bound)
        margin = rule.margin * abs(bound)
        return not (at_most(given, bound + margin) if rule.bounds == "at_most" else at_most(bound - margin, given))

    def by_rule(self, alternative: Alternative | Unknown | None, values: Values) -> Any:
        if isinstance(alternative, Unknown):
            return alternative
        if alternative is None or alternative.formula is None:
            return Unknown([self.path]) if self.initial is None else self.initial
        value, rule = alternative.formula.attempt(values, self.path), alternative.instance.rule
        if isinstance(value, Unknown):
            is_own = not value.missing and any(cause.startswith(f"{self.path}: ") for cause in value.causes)
            off_table = is_own and rule.formula and rule.formula.reads_table
            return Unknown([self.path], value.causes) if off_table else value
        return self.choose(alternative, value, values) if self.choose and rule.by_trial else value


def _first_applicable(alternatives: Sequence[Alternative], values: Values, path: str) -> Alternative | Unknown | None:
    """The first alternative whose guard holds. An unknown guard ends the search."""
    for alternative in alternatives:
        holds = alternative.guard is None or alternative.guard.attempt(values, path)
        if isinstance(holds, Unknown):
            return holds
        if holds:
            return alternative
    return None


def strictest(declaration: Declaration | None, limits: Sequence[float]) -> float:
    """The first of the limits that no other is stricter than."""
    if declaration and declaration.role == "minimum":
        return next(limit for limit in limits if at_most(max(limits), limit))
    return next(limit for limit in limits if at_most(limit, min(limits)))


def run(steps: Sequence[Step], values: Values) -> None:
    for slot, compute, node in steps:
        try:
            values[slot] = compute(values)
        except FAILURES:
            values[slot] = node.compute(values)
