"""The matrices of straight Euler-Bernoulli elements, with six freedoms at each end: three shifts, then three turns."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]

STRETCH, TWIST = (0, 6), (3, 9)
# For each plane of bending: the shift and the turn at both ends, and the sign of a turn against the slope.
PLANES = (((1, 5, 7, 11), 1), ((2, 4, 8, 10), -1))
SPRING = np.array([[1.0, -1], [-1, 1]])
BENDING = np.array([[12.0, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
TAUTNESS = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
FIXED_ENDS = np.array([1 / 2, 1 / 12, 1 / 2, -1 / 12])


class Section(NamedTuple):
    """The same about both axes. A bar, which is pinned at both ends, has only the first rigidity."""

    stretching: float  # EA
    bending: float = 0.0  # EI
    twisting: float = 0.0  # GJ
    weight: float = 0.0  # per length


class Matrices(NamedTuple):
    """They hold for any section. The first index is the element, and all but the rotation are in its own axes."""

    rotation: Array
    elastic: Array  # for a unit of each rigidity
    geometric: Array  # the stiffness that a unit tension adds: against shifts, and against twist for a unit of I/A
    fixed_end: Array  # the forces that hold its ends under a unit weight per length


def matrices(spans: Array, beams: Flags) -> Matrices:
    lengths, axes, number = np.linalg.norm(spans, axis=1), _axes(spans), len(spans)
    length, weight = lengths[:, None, None], axes[:, :, 2]
    elastic, geometric = np.zeros((3, number, 12, 12)), np.zeros((2, number, 12, 12))
    fixed_end = np.zeros((number, 12))
    elastic[0][_block(STRETCH)] = SPRING / length
    elastic[2][_block(TWIST)] = SPRING / length
    geometric[1][_block(TWIST)] = 2 * SPRING / length
    fixed_end[:, STRETCH] = (weight[:, 0] * lengths / 2)[:, None]
    tautness = np.where(beams[:, None, None], TAUTNESS, np.kron(SPRING, [[1, 0], [0, 0]]))
    for freedoms, sign in PLANES:
        arms = np.column_stack([np.ones(number), sign * lengths * beams] * 2)
        scale = arms[:, :, None] * arms[:, None, :]
        elastic[1][_block(freedoms)] = BENDING * scale / length**3
        geometric[0][_block(freedoms)] = tautness * scale / length
        fixed_end[:, freedoms] = FIXED_ENDS * arms * (weight[:, freedoms[0]] * lengths)[:, None]
    rotation = np.einsum("ab,eij->eaibj", np.eye(4), axes).reshape(number, 12, 12)
    return Matrices(rotation, elastic.swapaxes(0, 1), geometric.swapaxes(0, 1), fixed_end)


def _block(freedoms: tuple[int, ...]) -> tuple[Any, ...]:
    return slice(None), *np.ix_(freedoms, freedoms)


def _axes(spans: Array) -> Array:
    """Its own x runs along it, and its z is square to the frame's y."""
    x = spans / np.linalg.norm(spans, axis=1, keepdims=True)
    z = np.where(spans[:, [0, 2]].any(axis=1, keepdims=True), np.cross(x, (0, 1, 0)), (0, 0, 1))
    z = z / np.linalg.norm(z, axis=1, keepdims=True)
    return np.stack([x, np.cross(z, x), z], axis=1)
