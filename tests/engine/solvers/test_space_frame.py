"""The kind `frame` against closed formulas, PyNite's own analysis and an exhaustive search."""

import itertools
import math
import subprocess
import sys

import pytest
from Pynite import FEModel3D

import hoistwise
from hoistwise.engine.solvers import frame_results
from hoistwise.facts.document import read_document
from support import EXAMPLES, HOIST

SHIP_TO_SHORE = EXAMPLES / "ship-to-shore-frame.yaml"
MODULUS = 206e9
AREA, INERTIA = 0.2**2 - 0.18**2, (0.2**4 - 0.18**4) / 12
TUBE = {"width": "200 mm", "wall": "10 mm"}
WEIGHT = 7850 * 9.80665 * AREA


def frame(nodes, members, loads, supports=({"nodes": "a", "holds": "fixed", "anchored": "yes"},), **facts):
    return {
        "kind": "frame",
        "basis": "twente-2019",
        "load_factor": 1,
        "nodes": [{"name": name, "x": f"{x} m", "y": f"{y} m", "z": f"{z} m"} for name, (x, y, z) in nodes.items()],
        "groups": [{"name": "tubes", "members": members, **TUBE}],
        "supports": list(supports),
        "loads": loads,
    } | facts


def cantilever(members="a-b", loads=({"nodes": "b", "down": "5 kN"},), **facts):
    return frame({"a": (0, 0, 0), "b": (4, 0, 0)}, members, list(loads), **{"deflections": [{"nodes": "b"}]} | facts)


def stayed(load):
    nodes = {"a": (0, 0, 0), "b": (4, 0, 0), "c": (0, 0, 3)}
    supports = [{"nodes": "a c", "holds": "pinned", "anchored": "yes"}, {"nodes": "b", "holds": "y"}]
    return frame(
        nodes,
        "a-b",
        [{"nodes": "b", "down": load}],
        supports,
        groups=[{"name": "boom", "members": "a-b", "joints": "pinned", **TUBE}],
        ropes=[{"name": "stay", "members": "b-c", "diameter": "20 mm", "breaking_force": "280 kN"}],
    )


def values(design, *paths):
    result = hoistwise.review(design)
    return [result.fact(path).value for path in paths]


def failures(result):
    return {check.subject for check in result.checks if check.verdict == "fail"}


def test_a_cantilever_bends_as_the_formulas_say():
    drop = (5000 * 4**3 / 3 + WEIGHT * 4**4 / 8) / (MODULUS * INERTIA)
    moment = 5000 * 4 + WEIGHT * 4**2 / 2
    found = values(cantilever(), "deflections.1.z", "supports.1.moment", "supports.1.load", "mass", "stress")
    assert found == pytest.approx([-drop, moment, 5000 + 4 * WEIGHT, 7850 * AREA * 4, moment * 0.1 / INERTIA], rel=3e-3)


def test_camber_takes_the_frames_own_weight_out_of_the_deflection():
    assert values(cantilever(cambered="yes"), "deflections.1.z") == pytest.approx(
        [-5000 * 64 / (3 * MODULUS * INERTIA)]
    )


def test_a_beam_is_stressed_most_between_its_nodes():
    supports = [{"nodes": "a", "holds": "pinned"}, {"nodes": "b", "holds": "y z"}]
    beam = frame({"a": (0, 0, 0), "b": (12, 0, 0)}, "a-b", [{"nodes": "b", "down": "1 N"}], supports)
    beam["groups"][0]["joints"] = "pinned"
    assert values(beam, "stress") == pytest.approx([WEIGHT * 12**2 / 8 * 0.1 / INERTIA])


def test_every_place_and_direction_of_the_loads_is_tried():
    loads = [{"nodes": "a or b or none", "down": "5 kN"}, {"nodes": "b", "x": "40 kN", "reverses": "yes"}]
    found = values(cantilever(loads=loads), "supports.1.moment", "groups.1.tension", "groups.1.compression")
    assert found == pytest.approx([20000 + 8 * WEIGHT, 40000, 40000])


def test_a_post_that_sways_is_caught_although_each_length_of_it_is_short():
    critical = math.pi**2 * MODULUS * INERTIA / 16**2
    nodes = {name: (0, 0, 2 * index) for index, name in enumerate("abcde")}
    result = hoistwise.review(frame(nodes, "a-e", [{"nodes": "e", "down": f"{1.1 * critical} N"}]))
    assert result.fact("buckling_ratio").value == pytest.approx(1.1, rel=0.01)
    assert result.fact("groups.1.buckling_ratio").value == pytest.approx(1.1 / 64, rel=0.02)
    assert failures(result) == {"buckling_ratio", "collapse_ratio"}


def test_the_case_that_buckles_the_frame_need_not_be_the_one_that_loads_a_member_most():
    """The tall post sways at a ninth of the load that the stub would, though its members are half as long."""
    nodes = {name: (0, 0, 2 * index) for index, name in enumerate("abcdefg")} | {"s": (5, 0, 0), "t": (5, 0, 4)}
    supports = [{"nodes": "a s", "holds": "fixed", "anchored": "yes"}]
    posts = frame(nodes, "a-g s-t", [{"nodes": "t or g", "down": "300 kN"}], supports)
    weight = 0.3 * WEIGHT * 12  # the share of a post's own weight that counts as a load on its top
    critical = math.pi**2 * MODULUS * INERTIA / 24**2
    assert values(posts, "buckling_ratio") == pytest.approx([(300e3 + weight) / critical], rel=2e-3)


def test_a_stay_carries_the_boom():
    result = hoistwise.review(stayed("30 kN"))
    assert result.fact("ropes.1.pull").value == pytest.approx((30000 + 2 * WEIGHT) * 5 / 3, rel=3e-3)
    assert result.verdict == "pass"
    assert failures(hoistwise.review(stayed("60 kN"))) == {"ropes.1.pull"}


def test_of_two_crossed_ropes_one_goes_slack():
    nodes = {"a": (0, 0, 0), "b": (4, 0, 0), "c": (0, 0, 3), "d": (4, 0, 3)}
    bay = frame(
        nodes,
        "",
        [{"nodes": "c", "x": "40 kN"}],
        [{"nodes": "a b", "holds": "pinned"}, {"nodes": "c d", "holds": "y"}],
        groups=[{"name": "bars", "members": "a-c-d-b", "joints": "pinned", **TUBE}],
        ropes=[{"name": members, "members": members, "diameter": "20 mm"} for members in ("a-d", "b-c")],
    )
    assert values(bay, "ropes.1.pull", "ropes.2.pull") == pytest.approx([50000, 0], abs=50)


@pytest.mark.parametrize(
    "design",
    [
        stayed("-30 kN"),
        cantilever(supports=[{"nodes": "a b", "holds": "pinned"}]),  # it can spin, though no load spins it
        cantilever(supports=[{"nodes": "a", "holds": "pinned"}], groups=[{"name": "open", "members": "a-b"}]),
        frame({"a": (0, 0, 0), "b": (4, 0, 0), "loose": (1, 1, 1)}, "a-b", [{"nodes": "b", "down": "1 kN"}]),
    ],
)
def test_a_mechanism_is_a_violation(design):
    result = hoistwise.review(design)
    assert failures(result) == {"stable"}
    assert "is a mechanism: node" in str(result.fact("stress").unknown)


@pytest.mark.parametrize(
    ("design", "message"),
    [
        (cantilever("a-c"), "no node 'c'"),
        (cantilever("a b"), "'a' is not a member"),
        (cantilever("a-a"), "a-a has no length"),
        (cantilever("a-b " * 2001), "at most 2000 members"),
        (cantilever(loads=[{"nodes": "b"}]), "needs loads.1.down"),
        (cantilever(loads=[{"nodes": "b or", "down": "1 kN"}]), "is empty"),
        (cantilever(loads=[{"nodes": "a or b", "down": "1 kN"}] * 8), "more than 200 cases"),
        (cantilever(supports=[{"nodes": "a", "holds": "welded"}]), "a support holds any of"),
        (cantilever(groups=[{"name": "g", "members": "a-b", "width": "1 in", "wall": "1 in"}]), "half its width"),
        (cantilever(groups=[{"name": "g", "members": "a-b", "wall": "0.1 mm"}]), "no stock tube"),
    ],
)
def test_a_frame_that_cannot_be_solved_says_why(design, message):
    result = hoistwise.review(design)
    assert result.verdict == "incomplete"
    assert message in str(result.fact("stress").unknown)


def test_a_frame_does_not_pass_under_a_rule_set_with_no_limits_for_it():
    assert hoistwise.review(cantilever(basis="hess-1912")).verdict == "incomplete"


def test_the_forces_agree_with_pynites_own_analysis():
    solved = hoistwise.review(SHIP_TO_SHORE).fact("model").value
    model = FEModel3D()
    model.add_material("steel", 206e9, 206e9 / 2.59, 0.295, 7900 * 9.80665)
    for name, point in solved.geometry.nodes.items():
        model.add_node(name, *point)
    for group, tube in zip(solved.groups, solved.tubes, strict=True):
        model.add_section(group.name, tube.area, tube.second_moment, tube.second_moment, tube.torsion_constant)
    for index, line in enumerate(solved.geometry.members):
        model.add_member(f"M{index}", line.start, line.end, "steel", line.name)
    for name in solved.geometry.supports:
        model.def_support(name, *[True] * 6)
    for nodes, force in solved.cases[0]:
        for node, (direction, size) in itertools.product(nodes, zip(("FX", "FY", "FZ"), force, strict=True)):
            model.add_node_load(solved.names[node], direction, size)
    model.add_member_self_weight("FZ", -1)
    model.analyze_linear(check_stability=False)

    def normal_stress(member, x):
        bending = abs(member.moment("My", x)) + abs(member.moment("Mz", x))
        return abs(member.axial(x)) / member.section.A + bending * 0.125 / member.section.Iy

    thin = [member for member in model.members.values() if member.section.name == "beam 1"]
    stress = max(normal_stress(member, member.L() * part) for member in thin for part in (0, 0.5, 1))
    assert frame_results.tube_stress(solved, 1, 1) == pytest.approx(stress, rel=1e-3)
    assert frame_results.foot_load(solved, 1, "29") == pytest.approx(model.nodes["29"].RxnFZ["Combo 1"])
    assert frame_results.node_deflection(solved, 1, False, "6", "y") == pytest.approx(model.nodes["6"].DY["Combo 1"])


def test_the_reports_boom_ropes_carry_2970_kn_at_the_boom():
    solved = hoistwise.review(SHIP_TO_SHORE).fact("model").value
    at_the_boom = frame_results.analyse(solved, 2).tensions(3)[0, :, 0]
    assert list(at_the_boom) == pytest.approx([2970e3, 2970e3], rel=0.01)


def test_on_real_ropes_the_tip_drops_360_mm_under_the_unfactored_loads_alone():
    design = read_document(SHIP_TO_SHORE).tree | {"claims": None, "cambered": "yes", "deflection_load_factor": "1"}
    design["ropes"] = [{"name": "boom ropes", "members": design["groups"].pop()["members"], "diameter": "76 mm"}]
    result = hoistwise.review(design)
    assert result.fact("deflections.1.z").value == pytest.approx(-0.36, rel=0.01)
    assert "deflections.1.z" in failures(result)


def post_and_arm(post, arm, **facts):
    return frame(
        {"a": (0, 0, 0), "b": (0, 0, 5), "c": (3, 0, 5)},
        "",
        [{"nodes": "c", "down": "10 kN"}],
        groups=[{"name": "post", "members": "a-b", **post}, {"name": "arm", "members": "b-c", **arm}],
        deflections=[{"nodes": "c", "allowable_x": "100 mm", "allowable_z": "20 mm"}],
        **facts,
    )


def test_open_tubes_are_nearly_the_lightest_of_all():
    widths = [f"{width} mm" for width in range(160, 400, 20)]
    chosen = hoistwise.review(post_and_arm({}, {}, stock_widths=widths, stock_walls=["10 mm"]))
    tubes = [{"width": width, "wall": "10 mm"} for width in widths]
    results = (hoistwise.review(post_and_arm(*pair)) for pair in itertools.product(tubes, tubes))
    assert chosen.verdict == "pass"
    assert chosen.fact("mass").value <= 1.03 * min(
        each.fact("mass").value for each in results if each.verdict == "pass"
    )


def test_a_size_that_is_given_stands_and_few_frames_are_tried():
    before = frame_results._structure.cache_info().misses
    result = hoistwise.review(post_and_arm({"width": "330 mm"}, {"wall": "7 mm", "shape": "round"}))
    assert result.verdict == "pass"
    assert {fact.path for fact in result.sizes} == {"groups.1.wall", "groups.2.width"}
    assert frame_results._structure.cache_info().misses - before < 40


def test_when_no_tube_is_enough_the_nearest_miss_fails():
    result = hoistwise.review(post_and_arm({}, {}, stock_widths=["100 mm", "120 mm"], stock_walls=["10 mm"]))
    assert "deflections.1.z" in failures(result)


def test_the_geometry_tells_ropes_from_tubes():
    geometry = hoistwise.review(stayed("1 kN")).fact("model").value.geometry
    assert geometry.members == (("boom", "a", "b", False), ("stay", "b", "c", True))
    assert geometry.nodes["c"] == (0, 0, 3)


def test_nodes_and_loads_are_not_listed_as_unchecked():
    assert not [path for path in hoistwise.review(cantilever()).unchecked if path.startswith(("nodes", "loads"))]


def test_a_review_without_a_frame_does_not_import_scipy():
    script = f"import sys, hoistwise; hoistwise.review({str(HOIST)!r}).verdict; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
