"""A frame of tubes and ropes in three dimensions, as the kind `frame` describes it. See docs/frames.md."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise, product
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from hoistwise.engine.solvers.frame_geometry import Geometry, Line, Point
from hoistwise.engine.solvers.mesh import nodes_along, refuse_too_many
from hoistwise.kb.language.unknown import UndeterminedError

HOLDS = {"x": (0,), "y": (1,), "z": (2,), "pinned": (0, 1, 2), "fixed": (0, 1, 2, 3, 4, 5)}
NEAR = 1e-6  # of the frame's size: a node this close to a member lies on it
MOST_CASES = 200

Pair = tuple[int, int]


class Tube(NamedTuple):
    shape: str  # square, with sharp corners, or round
    width: float
    wall: float

    @property
    def bore(self) -> float:
        return self.width - 2 * self.wall

    @property
    def fullness(self) -> float:
        """The part of the square around it that its outline covers."""
        return 1 if self.shape == "square" else math.pi / 4

    @property
    def area(self) -> float:
        return self.fullness * (self.width**2 - self.bore**2)

    @property
    def second_moment(self) -> float:
        return (self.width**4 - self.bore**4) * (1 / 12 if self.shape == "square" else math.pi / 64)

    @property
    def torsion_constant(self) -> float:
        return self.wall * (self.width - self.wall) ** 3 if self.shape == "square" else 2 * self.second_moment

    @property
    def torsion_modulus(self) -> float:
        thin_walled = 2 * self.wall * (self.width - self.wall) ** 2
        return min(thin_walled, 0.2 * self.width**3) if self.shape == "square" else 4 * self.second_moment / self.width


class Group(NamedTuple):
    name: str
    members: tuple[Pair, ...]
    shape: str
    pinned: bool


class Rope(NamedTuple):
    name: str
    members: tuple[Pair, ...]
    area: float
    modulus: float


class Load(NamedTuple):
    nodes: tuple[int, ...]
    force: Point  # on each node


@dataclass(frozen=True)
class SpaceFrame:
    names: tuple[str, ...]
    points: tuple[Point, ...]
    modulus: float
    shear_modulus: float
    density: float
    groups: tuple[Group, ...] = ()
    tubes: tuple[Tube, ...] = ()  # of each group, once they are known
    ropes: tuple[Rope, ...] = ()
    held: frozenset[Pair] = frozenset()
    cases: tuple[tuple[Load, ...], ...] = ((),)

    @cached_property
    def geometry(self) -> Geometry:
        parts: tuple[Group | Rope, ...] = (*self.groups, *self.ropes)
        lines = (
            Line(part.name, self.names[start], self.names[end], isinstance(part, Rope))
            for part in parts
            for start, end in part.members
        )
        supports = tuple(self.names[node] for node in sorted({node for node, _ in self.held}))
        return Geometry(MappingProxyType(dict(zip(self.names, self.points, strict=True))), tuple(lines), supports)

    @cached_property
    def tolerance(self) -> float:
        return NEAR * float(np.ptp(self.points, axis=0).max())

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.names)}

    def node(self, name: str) -> int:
        if name not in self._numbers:
            raise UndeterminedError(f"the frame has no node {name!r}")
        return self._numbers[name]

    def nodes(self, text: str) -> tuple[int, ...]:
        return tuple(map(self.node, _words(text)))

    def length(self, members: Sequence[Pair]) -> float:
        return sum(math.dist(self.points[start], self.points[end]) for start, end in members)

    def members(self, text: str) -> tuple[Pair, ...]:
        """From chains of nodes, such as `1-2-3 7-8`."""
        chains = [chain.split("-") for chain in _words(text)]
        refuse_too_many(sum(len(chain) - 1 for chain in chains))
        if lone := [chain[0] for chain in chains if not chain[1:]]:
            raise UndeterminedError(f"{lone[0]!r} is not a member: join its nodes with a hyphen, as in 1-2")
        members = tuple(pair for chain in chains for pair in pairwise(map(self.node, chain)))
        for start, end in members:
            if self.length([(start, end)]) <= self.tolerance:
                raise UndeterminedError(f"the member {self.names[start]}-{self.names[end]} has no length")
        return members


def space_frame(
    names: tuple[str, ...],
    x: Sequence[float],
    y: Sequence[float],
    z: Sequence[float],
    modulus: float,
    poisson_ratio: float,
    density: float,
) -> SpaceFrame:
    if not names:
        raise UndeterminedError("the frame has no nodes")
    name, times = Counter(names).most_common(1)[0]
    if times > 1:
        raise UndeterminedError(f"{times} nodes are named {name!r}")
    return SpaceFrame(names, tuple(zip(x, y, z, strict=True)), modulus, modulus / (2 + 2 * poisson_ratio), density)


def with_groups(
    frame: SpaceFrame, names: Sequence[str], members: Sequence[str], shapes: Sequence[str], joints: Sequence[str]
) -> SpaceFrame:
    written = [frame.members(text) for text in members]
    if not written:
        raise UndeterminedError("the frame has no members")
    refuse_too_many(sum(map(len, written)))
    groups = (
        Group(
            name, pairs if joint == "pinned" else _split(frame.points, pairs, frame.tolerance), shape, joint == "pinned"
        )
        for name, pairs, shape, joint in zip(names, written, shapes, joints, strict=True)
    )
    return replace(frame, groups=tuple(groups))


def with_stays(
    frame: SpaceFrame, names: Sequence[str], members: Sequence[str], areas: Sequence[float], moduli: Sequence[float]
) -> SpaceFrame:
    ropes = tuple(map(Rope, names, map(frame.members, members), areas, moduli))
    refuse_too_many(sum(len(each.members) for each in frame.groups) + sum(len(each.members) for each in ropes))
    return replace(frame, ropes=ropes)


def with_supports(frame: SpaceFrame, nodes: Sequence[str], holds: Sequence[str]) -> SpaceFrame:
    held: set[Pair] = set()
    for where, words in zip(map(frame.nodes, nodes), map(_words, holds), strict=True):
        if not HOLDS.keys() >= set(words):
            raise UndeterminedError(f"a support holds any of {', '.join(HOLDS)}; not {' '.join(words)!r}")
        held.update(product(where, (freedom for word in words for freedom in HOLDS[word])))
    return replace(frame, held=frozenset(held))


def with_loads(
    frame: SpaceFrame,
    nodes: Sequence[str],
    x: Sequence[float],
    y: Sequence[float],
    z: Sequence[float],
    reverses: Sequence[bool],
) -> SpaceFrame:
    options = [list(_options(frame, *load)) for load in zip(nodes, x, y, z, reverses, strict=True)]
    if math.prod(map(len, options)) > MOST_CASES:
        raise UndeterminedError(f"the places and directions of the loads make more than {MOST_CASES} cases")
    return replace(frame, cases=tuple(product(*options)))


def with_tubes(frame: SpaceFrame, widths: Sequence[float], walls: Sequence[float]) -> SpaceFrame:
    tubes = tuple(map(Tube, (group.shape for group in frame.groups), widths, walls))
    for group, tube in zip(frame.groups, tubes, strict=True):
        if tube.bore < -1e-9 * tube.width:
            raise UndeterminedError(f"the wall of {group.name} is thicker than half its width")
    return replace(frame, tubes=tubes)


def group_length(frame: SpaceFrame, group: float) -> float:
    return frame.length(frame.groups[int(group) - 1].members)


def stay_length(frame: SpaceFrame, rope: float) -> float:
    return frame.length(frame.ropes[int(rope) - 1].members)


@lru_cache(maxsize=256)
def _split(points: tuple[Point, ...], members: tuple[Pair, ...], tolerance: float) -> tuple[Pair, ...]:
    """At every node that lies on them."""
    places = np.array(points)
    return tuple(step for pair in members for step in pairwise(nodes_along(places, *pair, tolerance)))


def _options(frame: SpaceFrame, nodes: str, x: float, y: float, z: float, reverses: bool) -> Iterator[Load]:
    for place in re.split(r"\bor\b", nodes):
        if _words(place) == ["none"]:
            yield Load((), (0, 0, 0))
        else:
            yield from (Load(frame.nodes(place), (sign * x, sign * y, sign * z)) for sign in (1, -1)[: 1 + reverses])


def _words(text: str) -> list[str]:
    words = re.sub(r"\s*-\s*", "-", text).replace(",", " ").split()
    if not words:
        raise UndeterminedError("a list of nodes, members or directions is empty")
    return words
