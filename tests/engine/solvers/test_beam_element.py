"""The element's matrices against those of PyNite, an independent library."""

import numpy as np
import pytest
from Pynite import FEModel3D

from hoistwise.engine.solvers.beam_element import matrices


@pytest.mark.parametrize("span", [(3, 0, 0), (0, 2, 0), (0, -2, 0), (0, 0, 4), (1, 2, 3), (-2, -1, 0.5)])
def test_the_matrices_agree_with_pynites(span):
    model = FEModel3D()
    model.add_node("start", 0, 0, 0)
    model.add_node("end", *span)
    model.add_material("steel", 200, 80, 0, 0)
    model.add_section("tube", 3, 5, 5, 7)
    member = model.members[model.add_member("member", "start", "end", "steel", "tube")]
    model.add_member_dist_load("member", "FZ", -1, -1, case="weight")
    model.add_load_combo("weight", {"weight": 1})
    geometric = member.kg(1)
    geometric[np.ix_([0, 6], [0, 6])] = 0  # shortening is no way to buckle
    expected = (member.T(), member.ke(), geometric, member.fer("weight").ravel())
    rotation, elastic, tautness, fixed_end = (each[0] for each in matrices(np.array([span]), np.array([True])))
    found = (rotation, np.tensordot([200 * 3, 200 * 5, 80 * 7], elastic, 1), np.tensordot([1, 5 / 3], tautness, 1))
    for ours, theirs in zip((*found, fixed_end), expected, strict=True):
        np.testing.assert_allclose(ours, theirs, atol=1e-11)
