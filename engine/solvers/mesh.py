"""The elements of a frame and the numbering of its freedoms: all of an analysis that no section changes."""

from collections.abc import Collection, Hashable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import linalg

from hoistwise.engine.solvers.beam_element import Array, matrices
from hoistwise.engine.solvers.frame_geometry import Point
from hoistwise.kb.language.unknown import UndeterminedError

X, Y, Z = 0, 1, 2  # a node's freedoms; 3 to 5 are the turns about these axes
MOST_MEMBERS = 2000

Indexes = NDArray[np.intp]


class Element(NamedTuple):
    start: int
    end: int
    is_beam: bool = True
    tension_only: bool = False
    body: Hashable = None  # where elements meet, those of one body turn together


class Mesh:
    """Elements between points, held at some of the points' freedoms."""

    def __init__(self, points: Sequence[Point], elements: Sequence[Element], held: Collection[tuple[int, int]]) -> None:
        self.points = len(points)
        freedoms: dict[tuple[int, int, Hashable], int] = {
            (node, axis, None): 3 * node + axis for node in range(len(points)) for axis in (X, Y, Z)
        }

        def number(element: Element, node: int, freedom: int) -> int:
            if freedom > Z and not element.is_beam:
                return 0  # a bar's matrices are empty here, so any number serves
            return freedoms.setdefault((node, freedom, element.body if freedom > Z else None), len(freedoms))

        self.numbers = np.array([[number(e, node, f) for node in (e.start, e.end) for f in range(6)] for e in elements])
        self.owners = np.array([key[:2] for key in freedoms])  # the node and the freedom of each number
        self.held = np.array([key[:2] in held for key in freedoms])
        self.ropes = np.array([each.tension_only for each in elements])
        starts, ends = (np.array(points)[list(nodes)] for nodes in zip(*(each[:2] for each in elements), strict=True))
        self.lengths: Array = np.linalg.norm(ends - starts, axis=1)
        self.matrices = matrices((ends - starts).round(12), np.array([each.is_beam for each in elements]))
        self.free = self._in_order_of_least_fill(np.flatnonzero(~self.held))
        rows, columns = self._places(self.free)
        self._kept = (rows >= 0) & (columns >= 0)
        keys, self._entries = np.unique((columns * len(self.free) + rows)[self._kept], return_inverse=True)
        columns, rows = np.divmod(keys, len(self.free) or 1)
        self._pattern = rows.astype(np.intc), np.searchsorted(columns, range(len(self.free) + 1)).astype(np.intc)

    def elastic(self, rigidities: Array) -> Any:
        """The stiffness of the free freedoms, from the three rigidities of each element."""
        return self._matrix(self._elastic @ rigidities.ravel())

    def geometric(self, tensions: Array, gyrations: Array) -> Any:
        """What the tensions add to it. A gyration is a section's second moment over its area."""
        return self._matrix(self._geometric @ np.column_stack([tensions, tensions * gyrations]).ravel())

    def in_frame_axes(self, end_forces: Array) -> Array:
        return np.asarray((end_forces[..., None, :] @ self.matrices.rotation)[..., 0, :])

    def gather(self, end_forces: Array) -> Array:
        """The sum of the elements' end forces at every freedom."""
        return np.asarray(np.bincount(self.numbers.ravel(), self.in_frame_axes(end_forces).ravel(), len(self.held)))

    @cached_property
    def _elastic(self) -> Any:
        return self._assembler(self.matrices.elastic)

    @cached_property
    def _geometric(self) -> Any:
        return self._assembler(self.matrices.geometric)

    def _assembler(self, own: Array) -> Any:
        """The whole matrix is linear in the factors on these, so one product gives all its entries."""
        rotation, (elements, factors) = self.matrices.rotation[:, None], own.shape[:2]
        terms = (rotation.swapaxes(2, 3) @ own @ rotation).transpose(0, 2, 3, 1)[self._kept]
        columns = np.nonzero(self._kept)[0][:, None] * factors + np.arange(factors)
        places = np.repeat(self._entries, factors), columns.ravel()
        assembler = sparse.csr_array((terms.ravel(), places), shape=(len(self._pattern[0]), elements * factors))
        assembler.eliminate_zeros()
        return assembler

    def _matrix(self, entries: Array) -> Any:
        return sparse.csc_array((entries, *self._pattern), shape=(len(self.free),) * 2)

    def _places(self, free: Indexes) -> tuple[Indexes, Indexes]:
        """The row and the column of each entry of each element; negative where the freedom is held."""
        places = np.full(len(self.held), -1)
        places[free] = range(len(free))
        rows, columns = np.broadcast_arrays(places[self.numbers][:, :, None], places[self.numbers][:, None, :])
        return rows, columns

    def _in_order_of_least_fill(self, free: Indexes) -> Indexes:
        """Finding that order takes as long as factorising, so it is done once, for a matrix of the same pattern."""
        if not free.size:
            return free
        rows, columns = self._places(free)
        kept = (rows >= 0) & (columns >= 0)
        links = sparse.csc_array((np.ones(kept.sum()), (rows[kept], columns[kept])), shape=(len(free),) * 2)
        return free[np.argsort(factorise(links + kept.size * sparse.eye_array(len(free)), "MMD_AT_PLUS_A").perm_c)]


def factorise(matrix: Any, order: str = "NATURAL") -> Any:
    """A symmetric, positive matrix needs no pivoting, which would fill in a large frame's factors."""
    return linalg.splu(matrix.tocsc(), order, diag_pivot_thresh=0, options={"SymmetricMode": True})


def refuse_too_many(members: int) -> None:
    if members > MOST_MEMBERS:
        raise UndeterminedError(f"a frame may have at most {MOST_MEMBERS} members, and this has {members} or more")


def nodes_along(points: Array, start: int, end: int, tolerance: float) -> list[int]:
    """The nodes on the straight line between two of them, in order."""
    length = np.linalg.norm(points[end] - points[start])
    direction, offsets = (points[end] - points[start]) / length, points - points[start]
    along = offsets @ direction
    aside = np.linalg.norm(offsets - np.outer(along, direction), axis=1)
    inner = np.flatnonzero((aside <= tolerance) & (along > tolerance) & (along < length - tolerance))
    return [start, *map(int, inner[np.argsort(along[inner])]), end]
