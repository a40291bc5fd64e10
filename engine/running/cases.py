"""One rule over several cases and places.

An axis is a fact whose rule gives a list. Whatever reads it, directly or not, is worked out for each item, and
for each combination where axes meet. Formulas know nothing of this: they see one cell at a time.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product, repeat
from typing import Any, NamedTuple

from hoistwise.engine.running.nodes import CheckNode, FactNode, Node, Values
from hoistwise.kb.language.effort import spend
from hoistwise.kb.language.unknown import FAILURES, Unknown

Cell = Mapping[int, int]  # for the slot of each axis, a place along it
EXTREMES: dict[str, Callable[..., Any]] = {"greatest": max, "least": min}


class Axis(NamedTuple):
    slot: int
    labels: tuple[Any, ...]


class Grid:
    """The values of one node, with the last axis changing fastest."""

    __slots__ = ("axes", "values")

    def __init__(self, axes: tuple[Axis, ...], values: Sequence[Any]) -> None:
        self.axes = axes
        self.values = values

    def at(self, cell: Cell) -> Any:
        index = 0
        for axis in self.axes:
            index = index * len(axis.labels) + cell[axis.slot]
        return self.values[index]

    def cells(self, within: Cell) -> Iterator[Cell]:
        """All its cells that agree with one that is partly fixed."""
        places = ([within[slot]] if slot in within else range(len(labels)) for slot, labels in self.axes)
        return (
            {**within, **dict(zip((axis.slot for axis in self.axes), each, strict=True))} for each in product(*places)
        )


class Meeting(NamedTuple):
    """How the cells of some grids line up."""

    own: list[tuple[Axis, ...]]  # the axes of each
    axes: tuple[Axis, ...]
    cells: int
    repeats: list[Sequence[int] | None]  # for each cell, its place in each grid that lacks some of the axes


class Spread:
    """Works a node out for each cell of the axes that its inputs have."""

    def __init__(self, node: Node, varying: Sequence[int], kept: frozenset[int], take: str | None) -> None:
        self.node = node
        self.varying = varying  # the inputs that may be grids
        self.kept = kept  # the axes that its own value has
        self.take = take
        formula = node.sole_formula()
        rebind = formula and formula.rebind
        self._meeting = _meeting([])  # the last, since a search meets the same axes in every trial
        self._direct = (rebind(*range(len(formula.slots))), formula.slots) if formula and rebind else None

    def compute(self, values: Values) -> Any:
        node, found = self.node, self.each(values)
        if _is_axis(node):
            return self._as_axis(found)
        if not isinstance(found, Grid):
            return self._or_missing(found, values)
        if isinstance(node, CheckNode):
            return _worst(found.values)
        if self.take:
            return self._taken(found, self.take, values)
        if node.declaration and node.declaration.role == "size":
            return Unknown(causes=[f"{node.path}: a size cannot differ from case to case. Its rule needs `take`"])
        return found

    def each(self, values: Values) -> Any:
        """Before any is taken. Where a check or a rule that takes does not apply, the cell is None."""
        slots = [slot for slot in self.varying if type(values[slot]) is Grid]
        if not slots:
            return self._one(values)
        if isinstance(self.node, FactNode) and self.node.choose:
            return Unknown(causes=[f"{self.node.path}: its list of candidates cannot differ from case to case"])
        if (meeting := self._meeting).own != (own := [values[slot].axes for slot in slots]):
            meeting = self._meeting = _meeting(own)
        axes, columns = meeting.axes, {}
        spend(meeting.cells)
        for slot, places in zip(slots, meeting.repeats, strict=True):
            column = values[slot].values
            columns[slot] = list(map(column.__getitem__, places)) if places else column
        if self._direct and not columns.keys().isdisjoint(self._direct[1]):
            formula, read = self._direct
            operands = [columns[slot] if slot in columns else repeat(values[slot]) for slot in read]
            try:
                return Grid(axes, list(map(formula, zip(*operands, strict=False))))
            except FAILURES:
                pass  # then each cell must say why
        # All that the node can read, so that the values themselves stay as they are.
        cell: Any = {slot: values[slot] for slot in self.node.reads}
        found = []
        for row in zip(*columns.values(), strict=True):
            cell.update(zip(columns, row, strict=True))
            found.append(self._one(cell))
        return Grid(axes, found)

    def _one(self, values: Values) -> Any:
        node = self.node
        if self.take and isinstance(node, FactNode) and node.applicable(values) is None:
            return None
        return node.compute(values)

    def _as_axis(self, labels: Any) -> Any:
        if isinstance(labels, tuple) and labels:
            return Grid((Axis(self.node.slot, labels),), labels)
        return (
            labels if isinstance(labels, Unknown) else Unknown(causes=[f"{self.node.path}: it needs one list of cases"])
        )

    def _taken(self, grid: Grid, take: str, values: Values) -> Any:
        kept = tuple(axis for axis in grid.axes if axis.slot in self.kept)
        groups: list[list[Any]] = [[] for _ in range(math.prod(len(axis.labels) for axis in kept))]
        for index, value in zip(_indexes(kept, grid.axes), grid.values, strict=True):
            if value is not None:
                groups[index].append(value)
        extremes = [
            Unknown.among(group) if Unknown in map(type, group) else EXTREMES[take](group, default=None)
            for group in groups
        ]
        extremes = [self._or_missing(each, values) for each in extremes]
        return Grid(kept, extremes) if kept else extremes[0]

    def _or_missing(self, value: Any, values: Values) -> Any:
        node = self.node
        if value is not None or not isinstance(node, FactNode):
            return value
        return Unknown([node.path]) if node.given is None else values[node.given]


def spread_over_cases(nodes: Sequence[Node], order: Iterable[int]) -> None:
    """Give a Spread to each node that is an axis or reads one."""
    axes: dict[int, frozenset[int]] = {}
    for node in map(nodes.__getitem__, order):
        is_axis = _is_axis(node)
        if not is_axis and (not axes or axes.keys().isdisjoint(node.inputs)):
            continue
        varying = [slot for slot in dict.fromkeys(node.inputs) if slot in axes]
        kept = frozenset([node.slot]) if is_axis else frozenset().union(*map(axes.__getitem__, varying))
        takers = (each for each in node.alternatives if each.instance.rule.take) if isinstance(node, FactNode) else ()
        if taker := next(iter(takers), None):
            kept = kept.difference(*(axes.get(slot, ()) for slot in taker.across)) if taker.across else frozenset()
        node.spread = Spread(node, varying, kept, taker.instance.rule.take if taker else None)
        if kept and not isinstance(node, CheckNode):
            axes[node.slot] = kept


def _is_axis(node: Node) -> bool:
    return node.declaration is not None and node.declaration.axis and not isinstance(node, CheckNode)


def _meeting(own: list[tuple[Axis, ...]]) -> Meeting:
    axes = tuple(sorted({axis.slot: axis for each in own for axis in each}.values()))
    repeats = [None if len(each) == len(axes) else _indexes(each, axes) for each in own]
    return Meeting(own, axes, math.prod(len(axis.labels) for axis in axes), repeats)


def _worst(verdicts: Sequence[Any]) -> Any:
    if any(each is False for each in verdicts):
        return False
    return Unknown.among(verdicts) if Unknown in map(type, verdicts) else any(verdicts) or None


def _indexes(own: tuple[Axis, ...], axes: tuple[Axis, ...]) -> Sequence[int]:
    """For each cell of the axes, its place in a grid that has only some of them."""
    slots = [axis.slot for axis in own]
    return _strided(tuple((len(axis.labels), axis.slot in slots) for axis in axes))


@lru_cache(maxsize=256)
def _strided(axes: tuple[tuple[int, bool], ...]) -> Sequence[int]:
    indexes = [0]
    for length, is_own in axes:
        indexes = [index * length + place if is_own else index for index in indexes for place in range(length)]
    return indexes
