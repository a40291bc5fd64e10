"""Statically determinate frames in an upright plane, under a load that may travel. See docs/frames.md.

The forces in such a frame do not depend on its sections, so each member can be sized alone. For the same reason a
load between two nodes can be passed to them by the lever rule, and its own bending added afterwards.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from hoistwise.engine.solvers.beam_element import Array, Section
from hoistwise.engine.solvers.frame_geometry import Geometry, Line, Point
from hoistwise.engine.solvers.mesh import Element, Mesh, X, Y, Z, nodes_along, refuse_too_many
from hoistwise.engine.solvers.stiffness import MechanismError, Structure
from hoistwise.kb.language.unknown import UndeterminedError

HOLDS = {"x": X, "z": Z, "turn": 4}
OUT_OF_PLANE = (Y, 3, 5)
NEAR = 1e-6  # of the frame's size: nodes closer than this are one
TROLLEY_STEPS = 100
STATIONS = np.linspace(0, 1, 41)  # where an element's moment is read, besides under the wheels


class Piece(NamedTuple):
    """A member from one node to the next."""

    member: str
    start: int
    end: int
    body: int


class Force(NamedTuple):
    node: int
    x: float
    z: float
    dead: bool = False


class Trolley(NamedTuple):
    track: tuple[int, ...]  # pieces
    load: float
    wheelbase: float
    least_x: float
    greatest_x: float


@dataclass(frozen=True)
class PlaneFrame:
    names: tuple[tuple[str, int], ...]  # each with its node; several names may share one
    points: tuple[Point, ...]
    pieces: tuple[Piece, ...] = ()
    held: frozenset[tuple[int, int]] = frozenset()
    weights: tuple[tuple[int, float], ...] = ()  # each spread over a piece
    forces: tuple[Force, ...] = ()
    trolley: Trolley | None = None

    @cached_property
    def geometry(self) -> Geometry:
        return Geometry(
            MappingProxyType({name: self.points[node] for name, node in self.names}),
            tuple(Line(each.member, self.name(each.start), self.name(each.end)) for each in self.pieces),
            tuple(self.name(node) for node in sorted({node for node, _ in self.held})),
        )

    @cached_property
    def tolerance(self) -> float:
        return NEAR * float(np.ptp(self.points, axis=0).max())

    def name(self, node: int) -> str:
        return next(name for name, each in self.names if each == node)

    def node(self, name: str) -> int:
        if (node := dict(self.names).get(name)) is None:
            raise UndeterminedError(f"the frame has no node {name!r}")
        return node

    def length(self, piece: Piece) -> float:
        return math.dist(self.points[piece.start], self.points[piece.end])

    def path(self, names: Sequence[str]) -> Iterator[tuple[int, int]]:
        """Each node and the next, on straight lines from one named node to another."""
        for start, end in pairwise(map(self.node, names)):
            if start != end:
                yield from pairwise(nodes_along(np.array(self.points), start, end, self.tolerance))

    def find(self, stretch: str) -> list[int]:
        """The pieces of a member (`jib`), or of its stretch between nodes (`jib: apex tip`)."""
        member, nodes = _entry(stretch)
        found = [index for index, piece in enumerate(self.pieces) if piece.member == member]
        if not found:
            raise UndeterminedError(f"the frame has no member {member!r}")
        if not nodes:
            return found
        steps = [set(step) for step in self.path(nodes)]
        found = [index for index in found if {self.pieces[index].start, self.pieces[index].end} in steps]
        if len(found) < len(steps):
            raise UndeterminedError(f"{member} does not run from {nodes[0]} to {nodes[-1]}")
        return found


def plane_frame(
    nodes: Sequence[str], x: Sequence[float], z: Sequence[float], members: Sequence[str], supports: Sequence[str]
) -> PlaneFrame:
    if not len(set(nodes)) == len(nodes) == len(x) == len(z):
        raise UndeterminedError("each node needs a name of its own, an x and a z")
    refuse_too_many(max(len(members), len(nodes) - 1))
    near = NEAR * max(max(x) - min(x), max(z) - min(z))
    points: list[Point] = []
    names = []
    for name, across, up in zip(nodes, x, z, strict=True):
        point = (across, 0.0, up)
        node = next((index for index, other in enumerate(points) if math.dist(point, other) <= near), len(points))
        points[node:] = points[node:] or [point]
        names.append((name, node))
    frame = PlaneFrame(tuple(names), tuple(points))
    pieces = tuple(
        Piece(member, start, end, body)
        for body, (member, through) in enumerate(map(_entry, members))
        for start, end in frame.path(through)
    )
    refuse_too_many(len(pieces))
    held = [(frame.node(name), hold) for name, holds in map(_entry, supports) for hold in holds]
    if not pieces or any(hold not in HOLDS for _, hold in held):
        raise UndeterminedError(f"a frame needs members, and supports that hold any of: {', '.join(HOLDS)}")
    return replace(frame, pieces=pieces, held=frozenset((node, HOLDS[hold]) for node, hold in held))


def with_weight(frame: PlaneFrame, members: Sequence[str], weight: float) -> PlaneFrame:
    lengths = {index: frame.length(frame.pieces[index]) for member in members for index in frame.find(member)}
    shares = ((index, weight * length / sum(lengths.values())) for index, length in lengths.items())
    return replace(frame, weights=(*frame.weights, *shares))


def with_dead_load(frame: PlaneFrame, node: str, weight: float) -> PlaneFrame:
    return replace(frame, forces=(*frame.forces, Force(frame.node(node), 0.0, -weight, dead=True)))


def with_load(frame: PlaneFrame, node: str, x: float, z: float) -> PlaneFrame:
    return replace(frame, forces=(*frame.forces, Force(frame.node(node), x, z)))


def with_rope(frame: PlaneFrame, nodes: Sequence[str], pull: float) -> PlaneFrame:
    forces = list(frame.forces)
    for start, end in pairwise(map(frame.node, nodes)):
        if start != end:
            lead = np.subtract(frame.points[end], frame.points[start])
            x, _, z = map(float, pull * lead / np.linalg.norm(lead))
            forces += Force(start, x, z), Force(end, -x, -z)
    return replace(frame, forces=tuple(forces))


def with_trolley(
    frame: PlaneFrame, track: str, load: float, wheelbase: float, least_x: float, greatest_x: float
) -> PlaneFrame:
    if frame.trolley or least_x > greatest_x + frame.tolerance:
        raise UndeterminedError("a frame takes one trolley, whose least reach is within its greatest")
    return replace(frame, trolley=Trolley(tuple(frame.find(track)), load, wheelbase, least_x, greatest_x))


def is_stable(frame: PlaneFrame) -> bool:
    return isinstance(_solve(frame), Envelope)


def member_length(frame: PlaneFrame, member: str) -> float:
    return sum(frame.length(frame.pieces[index]) for index in frame.find(member))


def greatest_tension(frame: PlaneFrame, member: str) -> float:
    return _greatest(_envelope(frame).tension[frame.find(member)])


def greatest_compression(frame: PlaneFrame, member: str) -> float:
    return _greatest(_envelope(frame).compression[frame.find(member)])


def greatest_shear(frame: PlaneFrame, member: str) -> float:
    return _greatest(_envelope(frame).shear[frame.find(member)])


def greatest_moment(frame: PlaneFrame, member: str) -> float:
    return _greatest(_envelope(frame).moment[frame.find(member)])


def horizontal_reaction(frame: PlaneFrame, support: str) -> float:
    return _greatest(np.abs(_reactions(frame, support, "x")))


def vertical_reaction(frame: PlaneFrame, support: str) -> float:
    return _greatest(_reactions(frame, support, "z"))


def support_uplift(frame: PlaneFrame, support: str) -> float:
    return _greatest(-_reactions(frame, support, "z"))


def support_moment(frame: PlaneFrame, support: str) -> float:
    return _greatest(np.abs(_reactions(frame, support, "turn")))


class Envelope(NamedTuple):
    """The greatest of each piece, wherever the load stands or with none; and the reactions case by case."""

    tension: Array
    compression: Array
    shear: Array
    moment: Array
    reactions: Array


def _entry(text: str) -> tuple[str, list[str]]:
    name, _, words = text.partition(":")
    return name.strip(), words.split()


def _greatest(values: Array) -> float:
    return round(float(values.max(initial=0)), 5) + 0.0  # rounding noise is not a force


def _reactions(frame: PlaneFrame, support: str, hold: str) -> Array:
    if (frame.node(support), HOLDS[hold]) not in frame.held:
        raise UndeterminedError(f"no support holds {hold} at {support}")
    return _envelope(frame).reactions[:, frame.node(support), HOLDS[hold]]


def _envelope(frame: PlaneFrame) -> Envelope:
    if isinstance(solved := _solve(frame), str):
        raise UndeterminedError(f"the frame is a mechanism: node {solved} is free to move")
    return solved


@lru_cache(maxsize=256)
def _solve(frame: PlaneFrame) -> Envelope | str:
    """The envelope; or of a mechanism, the node that moves most."""
    wheels, places = _wheel_loads(frame)
    weights = np.zeros(len(frame.pieces))
    for index, weight in frame.weights:
        weights[index] += weight
    # What each piece passes down to its start and its end, as a simple beam: [case, piece, end].
    passed = np.stack([(wheels * share).sum(axis=2) + weights / 2 for share in (1 - places, places)], axis=2)
    loads = np.zeros((len(wheels), len(frame.points), 3))
    for index, piece in enumerate(frame.pieces):
        loads[:, [piece.start, piece.end], Z] -= passed[:, index]
    for force in frame.forces:
        loads[0 if force.dead else 1 :, force.node] += force.x, 0, force.z

    # Any sections give the same forces. These make all pieces equally stiff, which keeps the equations sound.
    lengths = np.array([frame.length(piece) for piece in frame.pieces])
    sections = np.array([Section(length, length**3 / 12, 1) for length in lengths])
    elements = [Element(piece.start, piece.end, body=piece.body) for piece in frame.pieces]
    held = frame.held | {(node, freedom) for node in range(len(frame.points)) for freedom in OUT_OF_PLANE}
    mesh = Mesh(frame.points, elements, held)
    try:
        response = Structure(mesh, sections).solve(loads)
    except MechanismError as mechanism:
        return frame.name(int(np.argmax(mechanism.movements)))
    if 3 * len(elements) > len(mesh.free):
        raise UndeterminedError("the frame is statically indeterminate, so its forces depend on its sections")

    run, _, rise = np.array([np.subtract(frame.points[p.end], frame.points[p.start]) for p in frame.pieces]).T
    in_frame_axes = mesh.in_frame_axes(response.end_forces)
    start_moment, end_moment = in_frame_axes[..., HOLDS["turn"]], -in_frame_axes[..., 6 + HOLDS["turn"]]
    at = np.concatenate([np.broadcast_to(STATIONS, (*places.shape[:2], len(STATIONS))), places], axis=2)
    arms = np.minimum(at[..., None], places[:, :, None]) * (1 - np.maximum(at[..., None], places[:, :, None]))
    own = run[:, None] * ((wheels[:, :, None] * arms).sum(axis=3) + weights[:, None] * at * (1 - at) / 2)
    moments = start_moment[..., None] * (1 - at) + end_moment[..., None] * at + own
    upward = passed * (1, -1)  # the simple beam's vertical shear, just inside each end
    tensions = response.tensions - upward * (rise / lengths)[:, None]
    shears = ((end_moment - start_moment) / lengths)[..., None] + upward * (run / lengths)[:, None]
    greatest = (each.max(axis=(0, 2)) for each in (tensions, -tensions, np.abs(shears), np.abs(moments)))
    return Envelope._make((*greatest, response.reactions))


def _wheel_loads(frame: PlaneFrame) -> tuple[Array, Array]:
    """The load of each wheel and its place as a part of the piece's length, both [case, piece, wheel].

    The first case has dead loads alone.
    """
    if (trolley := frame.trolley) is None:
        return np.zeros((2, len(frame.pieces), 1)), np.zeros((2, len(frame.pieces), 1))
    spans = {i: (frame.points[frame.pieces[i].start][X], frame.points[frame.pieces[i].end][X]) for i in trolley.track}
    offsets = (-trolley.wheelbase / 2, trolley.wheelbase / 2)
    # Forces peak with a wheel at a node, and shear jumps there, so a wheel stands just to either side of each.
    sides = (-frame.tolerance, frame.tolerance)
    marks = [x + side - offset for span in spans.values() for x in span for side in sides for offset in offsets]
    steps = np.linspace(trolley.least_x, trolley.greatest_x, TROLLEY_STEPS + 1)
    centres = np.unique(np.clip([*marks, *steps], trolley.least_x, trolley.greatest_x))
    wheels, places = np.zeros((2, len(centres) + 1, len(frame.pieces), 2))
    for case, centre in enumerate(centres, 1):
        for wheel, offset in enumerate(offsets):
            piece, place = _under(centre + offset, spans, frame.tolerance / 2)
            wheels[case, piece, wheel], places[case, piece, wheel] = trolley.load / 2, place
    return wheels, places


def _under(x: float, spans: dict[int, tuple[float, float]], tolerance: float) -> tuple[int, float]:
    for piece, (start, end) in spans.items():
        if abs(end - start) > tolerance and min(start, end) - tolerance <= x <= max(start, end) + tolerance:
            return piece, min(max((x - start) / (end - start), 0), 1)
    raise UndeterminedError("the trolley runs off its track")
