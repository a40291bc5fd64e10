"""What the loads do to a space frame. Each result is the worst of all the cases of load."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise, starmap

import numpy as np

from hoistwise.engine.solvers.beam_element import Array, Section
from hoistwise.engine.solvers.buckling import buckling_ratio
from hoistwise.engine.solvers.mesh import Element, Mesh, Z
from hoistwise.engine.solvers.space_frame import SpaceFrame
from hoistwise.engine.solvers.stiffness import MechanismError, Structure
from hoistwise.facts.units import GRAVITY
from hoistwise.kb.language.unknown import UndeterminedError

STATIONS = np.linspace(0, 1, 41)  # where a member's stress is read
NOISE = 1e-9  # of the greatest reaction


class Skeleton:
    """A frame without its sections. The searches for tubes and for repairs try thousands of them on one."""

    def __init__(self, frame: SpaceFrame) -> None:
        self._frame = frame
        parts = [
            *([Element(*pair, is_beam=not group.pinned) for pair in group.members] for group in frame.groups),
            *([Element(*pair, is_beam=False, tension_only=True) for pair in rope.members] for rope in frame.ropes),
        ]
        self.counts = list(map(len, parts))
        self.parts = tuple(starmap(slice, pairwise(accumulate(self.counts, initial=0))))
        self.elements = [element for part in parts for element in part]
        self.mesh = Mesh(frame.points, self.elements, frame.held)
        self.loads = np.zeros((len(frame.cases), len(frame.points), 3))
        for case, acting in zip(self.loads, frame.cases, strict=True):
            for nodes, force in acting:
                np.add.at(case, list(nodes), force)

    @cached_property
    def halved(self) -> tuple[Mesh, list[int], Array]:
        """One element cannot buckle between ends that do not turn. With each half, its member and its middle."""
        points, halves = list(self._frame.points), []
        for member, element in enumerate(self.elements):
            if element.is_beam:
                halves += [(element._replace(end=len(points)), member, 0.25)]
                halves += [(element._replace(start=len(points)), member, 0.75)]
                points.append(tuple(np.add(points[element.start], points[element.end]) / 2))
            else:
                halves += [(element, member, 0.5)]
        elements, members, middles = zip(*halves, strict=True)
        return Mesh(points, elements, self._frame.held), list(members), np.array(middles)


class Analysis:
    """A frame under its own weight and its loads times a factor."""

    def __init__(self, frame: SpaceFrame, factor: float) -> None:
        self.frame = frame
        self.skeleton, self.sections, structure = _structure(frame)
        self.elements, self.lengths = self.skeleton.parts, self.skeleton.mesh.lengths
        self.line_loads = structure.line_loads  # the structure itself is too large to keep with every analysis
        self.response = structure.solve(self.skeleton.loads * factor)

    @cached_property
    def buckling_ratio(self) -> float:
        mesh, members, middles = self.skeleton.halved
        start, end = self.response.tensions[:, members].transpose(2, 0, 1)
        tensions = start + (end - start) * middles
        return buckling_ratio(mesh, self.sections[members], tensions, self.response.taut[:, members])

    def stress(self, group: int) -> float:
        """Direct, bending and shear stress as one, by von Mises. The peaks in a section are taken to coincide."""
        tube, elements = self.frame.tubes[group], self.elements[group]
        thrust, shear_y, shear_z, torque, about_y, about_z = self.response.end_forces[:, elements, :6].T[..., None]
        x = self.lengths[elements, None, None] * STATIONS
        along, across_y, across_z = self.line_loads[elements].T[..., None, None] * x  # the load from the start to x
        about_y, about_z = about_y + (shear_z + across_z / 2) * x, about_z - (shear_y + across_y / 2) * x
        moment = np.abs(about_y) + np.abs(about_z) if tube.shape == "square" else np.sqrt(about_y**2 + about_z**2)
        direct = np.abs(thrust + along) / tube.area + moment * (tube.width / (2 * tube.second_moment))
        force = 2.25 * np.sqrt((shear_y + across_y) ** 2 + (shear_z + across_z) ** 2)  # its peak in a thin square tube
        shear = force / tube.area + np.abs(torque) / tube.torsion_modulus
        return math.sqrt((direct**2 + 3 * shear**2).max())

    def euler_ratio(self, group: int) -> float:
        lengths = self.lengths[self.elements[group]]
        critical = math.pi**2 * self.frame.modulus * self.frame.tubes[group].second_moment / lengths**2
        return _greatest(-self.tensions(group) / critical[:, None])

    def tensions(self, part: int) -> Array:
        return self.response.tensions[:, self.elements[part]]

    def reactions(self, nodes: str) -> Array:
        reactions = self.response.reactions[:, list(self.frame.nodes(nodes))]
        return np.where(np.abs(reactions) > NOISE * np.abs(self.response.reactions).max(), reactions, 0)


def analyse(frame: SpaceFrame, factor: float) -> Analysis:
    if isinstance(analysis := _attempt(frame, factor), str):
        raise UndeterminedError(f"the frame is a mechanism: node {analysis} is free to move")
    return analysis


def frame_stands(frame: SpaceFrame, factor: float) -> bool:
    return isinstance(_attempt(frame, factor), Analysis)


def frame_buckling_ratio(frame: SpaceFrame, factor: float) -> float:
    return analyse(frame, factor).buckling_ratio


def tube_stress(frame: SpaceFrame, factor: float, group: float) -> float:
    return analyse(frame, factor).stress(int(group) - 1)


def tube_euler_ratio(frame: SpaceFrame, factor: float, group: float) -> float:
    return analyse(frame, factor).euler_ratio(int(group) - 1)


def tube_tension(frame: SpaceFrame, factor: float, group: float) -> float:
    return _greatest(analyse(frame, factor).tensions(int(group) - 1))


def tube_compression(frame: SpaceFrame, factor: float, group: float) -> float:
    return _greatest(-analyse(frame, factor).tensions(int(group) - 1))


def stay_pull(frame: SpaceFrame, factor: float, rope: float) -> float:
    return _greatest(analyse(frame, factor).tensions(len(frame.groups) + int(rope) - 1))


def foot_load(frame: SpaceFrame, factor: float, nodes: str) -> float:
    return _greatest(analyse(frame, factor).reactions(nodes)[..., Z])


def foot_uplift(frame: SpaceFrame, factor: float, nodes: str) -> float:
    return _greatest(-analyse(frame, factor).reactions(nodes)[..., Z])


def foot_shear(frame: SpaceFrame, factor: float, nodes: str) -> float:
    return _greatest(np.linalg.norm(analyse(frame, factor).reactions(nodes)[..., :Z], axis=2))


def foot_moment(frame: SpaceFrame, factor: float, nodes: str) -> float:
    return _greatest(np.linalg.norm(analyse(frame, factor).reactions(nodes)[..., 3:], axis=2))


def node_deflection(frame: SpaceFrame, factor: float, cambered: bool, nodes: str, axis: str) -> float:
    moved = analyse(frame, factor).response.displacements
    if cambered:
        moved = moved - analyse(frame, 0.0).response.displacements
    along = moved[:, list(frame.nodes(nodes)), "xyz".index(axis)].ravel()
    return round(float(along[np.argmax(np.abs(along))]), 12) + 0.0


def _greatest(values: Array) -> float:
    return round(float(values.max(initial=0)), 9) + 0.0


@lru_cache(maxsize=16)
def _attempt(frame: SpaceFrame, factor: float) -> Analysis | str:
    """The analysis; or of a mechanism, the node that moves most."""
    try:
        return Analysis(frame, factor)
    except MechanismError as mechanism:
        return frame.names[np.argmax(mechanism.movements)]


@lru_cache(maxsize=4)
def _structure(frame: SpaceFrame) -> tuple[Skeleton, Array, Structure]:
    """It is factorised once for all factors on the loads."""
    ropes = tuple(rope._replace(area=0, modulus=0) for rope in frame.ropes)
    skeleton = _skeleton(replace(frame, tubes=(), ropes=ropes))
    sections = np.repeat(list(_sections(frame)), skeleton.counts, axis=0)
    return skeleton, sections, Structure(skeleton.mesh, sections)


_skeleton = lru_cache(maxsize=4)(Skeleton)


def _sections(frame: SpaceFrame) -> Iterator[Section]:
    """Of each group, and then of each set of ropes."""
    unit_weight = frame.density * GRAVITY
    for group, tube in zip(frame.groups, frame.tubes, strict=True):
        bar = Section(frame.modulus * tube.area, weight=unit_weight * tube.area)
        bending, twisting = frame.modulus * tube.second_moment, frame.shear_modulus * tube.torsion_constant
        yield bar if group.pinned else bar._replace(bending=bending, twisting=twisting)
    for rope in frame.ropes:
        yield Section(rope.modulus * rope.area, weight=unit_weight * rope.area)
