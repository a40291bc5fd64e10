"""The loads on a frame over those at which it buckles as a whole."""

from typing import Any

import numpy as np
from scipy.sparse import linalg

from hoistwise.engine.solvers.beam_element import Array, Flags
from hoistwise.engine.solvers.mesh import Mesh, factorise
from hoistwise.engine.solvers.stiffness import any_vector, solver
from hoistwise.kb.language.unknown import UndeterminedError

MOST_DENSE = 60  # freedoms


def buckling_ratio(mesh: Mesh, sections: Array, tensions: Array, taut: Flags) -> float:
    """In the worst case. Tensions are [case, element], as is whether each element acts."""
    gyrations, worst = sections[:, 1] / sections[:, 0], 0.0
    slenderness = mesh.lengths**2 / np.where(gyrations, sections[:, 1], np.inf)
    for case in np.argsort((tensions * slenderness).min(axis=1), kind="stable"):  # the likeliest first
        softening = mesh.geometric(-tensions[case], gyrations)
        if tensions[case].min() < 0 and softening.data.any():
            stiffness = mesh.elastic(sections[:, :3] * taut[case, :, None])
            if not (worst and _is_positive(worst * stiffness - softening)):  # which is far quicker to tell
                worst = max(worst, _greatest_eigenvalue(softening, stiffness))
    return worst


def _is_positive(matrix: Any) -> bool:
    """A symmetric matrix is, if all its pivots are."""
    try:
        factors = factorise(matrix)
    except RuntimeError:  # it is singular
        return False
    return bool((factors.perm_r == factors.perm_c).all() and (factors.U.diagonal() > 0).all())


def _greatest_eigenvalue(softening: Any, stiffness: Any) -> float:
    size = stiffness.shape[0]
    if size <= MOST_DENSE:
        return float(np.linalg.eigvals(np.linalg.solve(stiffness.toarray(), softening.toarray())).real.max())
    inverse = linalg.LinearOperator((size, size), solver(stiffness)[0], dtype=float)
    try:
        # Adding the stiffness raises every eigenvalue by one, which makes the relative tolerance an absolute one.
        values, _ = linalg.eigsh(
            softening + stiffness, 1, stiffness, Minv=inverse, which="LA", v0=any_vector(size), tol=1e-5
        )
    except linalg.ArpackError:
        raise UndeterminedError("the frame's buckling load could not be found") from None
    return float(values[0]) - 1
