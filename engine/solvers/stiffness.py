"""Linear analysis of a frame under many cases of load.

The stiffness is factorised once for all cases, and a mechanism is found even if the loads happen not to move it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from hoistwise.engine.solvers.beam_element import Array, Flags
from hoistwise.engine.solvers.mesh import Mesh, Z, factorise
from hoistwise.kb.language.unknown import UndeterminedError

SOFTEST = 1e-12  # of a matrix with a unit diagonal: a mode softer than this is a mechanism
SHIFT = 1e-14  # lets a singular matrix be factorised, so that its free mode can be found

Solve = Callable[[Array], Array]


class MechanismError(Exception):
    """The frame can move without straining."""

    def __init__(self, movements: Array) -> None:
        super().__init__()
        self.movements = movements  # of each node, to any scale


@dataclass(frozen=True, eq=False)
class Response:
    """The first index of each array is the case of load."""

    mesh: Mesh
    loads: Array  # [case, node, axis]
    displacements: Array  # the same
    end_forces: Array  # [case, element, freedom of the start and then of the end], on the element in its own axes
    taut: Flags  # [case, element]; false for a slack rope

    @property
    def tensions(self) -> Array:
        """[case, element, end]; compression is negative."""
        return self.end_forces[..., ::6] * (-1, 1)

    @cached_property
    def reactions(self) -> Array:
        """[case, node, freedom]"""
        totals = np.array([self.mesh.gather(case) for case in self.end_forces])
        totals[:, : 3 * self.mesh.points] -= self.loads.reshape(len(self.loads), -1)
        reactions = np.zeros((*self.loads.shape[:2], 6))
        np.add.at(reactions.transpose(1, 2, 0), tuple(self.mesh.owners.T), (totals * self.mesh.held).T)
        return reactions


class Structure:
    """A mesh, with a `Section` for each element."""

    def __init__(self, mesh: Mesh, sections: Array) -> None:
        self._mesh = mesh
        self._rigidities, weights = sections[:, :3], sections[:, 3:]
        self._elastic = np.einsum("er,erij->eij", self._rigidities, mesh.matrices.elastic) @ mesh.matrices.rotation
        self._fixed_end = mesh.matrices.fixed_end * weights
        self.line_loads: Array = -mesh.matrices.rotation[:, :3, Z] * weights  # [element, its own axis]
        self._solvers: dict[bytes, Solve] = {}

    def solve(self, loads: Array) -> Response:
        """Loads are [case, node, axis]. The elements' own weight acts in every case."""
        mesh = self._mesh
        unbalanced = np.tile(-mesh.gather(self._fixed_end), (len(loads), 1))
        unbalanced[:, : 3 * mesh.points] += loads.reshape(len(loads), -1)
        taut = np.ones((len(loads), len(mesh.ropes)), bool)
        movement, strained = self._strain(unbalanced, taut[0])
        for case in np.flatnonzero((mesh.ropes & (strained[..., 6] < 0)).any(axis=1)):
            movement[case], strained[case], taut[case] = self._slacken(unbalanced[case])
        displacements = movement[:, : 3 * mesh.points].reshape(loads.shape)
        return Response(mesh, loads, displacements, strained * taut[..., None] + self._fixed_end, taut)

    def _strain(self, unbalanced: Array, taut: Flags) -> tuple[Array, Array]:
        """For each case, the movement of every freedom, and the end forces that it would cause in every element."""
        movement, free = np.zeros_like(unbalanced), self._mesh.free
        if free.size:
            solve = self._solver(taut)  # case by case: all at once wakes threads that cost more than they save
            movement[:, free] = [solve(case) for case in unbalanced[:, free]]
        return movement, (self._elastic @ movement.T[self._mesh.numbers]).transpose(2, 0, 1)

    def _slacken(self, unbalanced: Array) -> tuple[Array, Array, Flags]:
        """The same for one case, without the ropes that would push; and which elements are left."""
        ropes = self._mesh.ropes
        taut = np.ones_like(ropes)
        for _ in range(1 + 4 * ropes.sum()):
            (movement,), (strained,) = self._strain(unbalanced[None], taut)
            slack = ropes & (strained[:, 6] < -1e-9 * np.abs(unbalanced).max())
            if (slack == ~taut).all():
                return movement, strained, taut
            if (~slack & ~taut).any():
                taut |= ~slack
            else:  # one rope at a time, since letting all go at once can free a frame that some would hold
                taut[np.argmin(strained[:, 6] * (slack & taut))] = False
        raise UndeterminedError("it cannot be settled which ropes are slack")

    def _solver(self, taut: Flags) -> Solve:
        """For the stiffness with these elements acting."""
        if taut.tobytes() not in self._solvers:
            mesh = self._mesh
            stiffness = mesh.elastic(self._rigidities * taut[:, None])
            solve, scale = solver(stiffness)
            mode = solve(solve(any_vector(len(scale)) / scale) / scale**2)  # inverse iteration finds the softest
            if mode @ (stiffness @ mode) < SOFTEST * np.sum((mode / scale) ** 2):
                movement = np.zeros(len(mesh.held))
                movement[mesh.free] = mode
                raise MechanismError(np.linalg.norm(movement[: 3 * mesh.points].reshape(-1, 3), axis=1))
            self._solvers[taut.tobytes()] = solve
        return self._solvers[taut.tobytes()]


def solver(stiffness: Any) -> tuple[Solve, Array]:
    """A function that solves it, and the scale of each freedom that makes its diagonal one."""
    diagonal, scaled = stiffness.diagonal(), stiffness.copy()
    scale = 1 / np.sqrt(np.maximum(diagonal, 1e-12 * diagonal.max() or 1))
    scaled.data *= scale[scaled.indices] * np.repeat(scale, np.diff(scaled.indptr))
    scaled.setdiag(diagonal * scale**2 + SHIFT)
    factors = factorise(scaled)
    return lambda loads: scale * factors.solve(scale * loads), scale


@lru_cache(maxsize=8)
def any_vector(size: int) -> Array:
    return np.random.default_rng(0).standard_normal(size)
