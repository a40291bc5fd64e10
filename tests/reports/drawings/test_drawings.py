import math
import re
from xml.etree import ElementTree

import pytest

import hoistwise
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.drawings.canvas import BLUE, GREY, RED
from hoistwise.reports.drawings.catalogue import DRAWINGS, drawings
from support import EXAMPLES, HOIST, write_files

PIN = {"kind": "pin", "basis": "mechanics", "diameter": "170 mm", "shear": "502.5 kN", "bending_moment": "20.1 kN*m"}
BRACKET = {
    "kinds/sample_bracket.yaml": """
kind: sample_bracket
title: Bracket
parts:
  frame: {kind: plane_frame, meaning: Skeleton}
  jib: {kind: sample_bar, meaning: Jib}
  stay: {kind: sample_bar, meaning: Stay}
""",
    "kinds/sample_bar.yaml": "{kind: sample_bar, title: Bar, facts: {load: {type: force, meaning: Load}}}",
    "rules/shop/rule_set.yaml": "{title: Shop rules, source: Shop book}",
    "rules/shop/sample_bar.yaml": "[{id: load, check: load <= 10 kN, cite: p. 1}]",
    "rules/shop/sample_bracket.yaml": """
- id: skeleton
  derive: >-
    frame.skeleton = plane_frame(["foot", "head", "tip"], [0 m, 0 m, 4 m], [0 m, 3 m, 0 m],
      ["jib: foot tip", "stay: head tip", "post: foot head"], ["foot: x z", "head: x"])
  cite: p. 2
""",
}


def drawn(source, **settings):
    result = hoistwise.review(source, **settings)
    found = (each for part in result.root.walk() for each in drawings(result, part, Figures(result.design.system)))
    return [ElementTree.fromstring(each.svg) for each in found]


def words(svg):
    return {each.text for each in svg.iterfind("{*}text")}


def points(line):
    return [tuple(map(float, pair.split(","))) for pair in line.get("points").split()]


def test_the_pitch_circles_touch_and_keep_the_ratio_of_their_teeth():
    circles = [(float(each.get("cx")), float(each.get("r"))) for each in drawn(HOIST)[1].iterfind("{*}circle")]
    for (pinion_x, pinion), (gear_x, gear), ratio in zip(circles[:6:2], circles[1:6:2], (6, 5.25, 4), strict=True):
        assert gear / pinion == pytest.approx(ratio, rel=0.01)
        assert gear_x - pinion_x == pytest.approx(pinion + gear, abs=0.2)


def test_the_reeving_has_a_line_for_each_fall_and_a_sheave_between_each_pair():
    svg = drawn({"kind": "hoist", "basis": "hess-1912", "load": "5 t", "lift": "5 m", "parts": 6, "leads": 2})[0]
    ends = [[point.split(",") for point in each.get("points").split()] for each in svg.iterfind("{*}polyline")]
    assert sum(start[0] == end[0] for start, end in ends) == 6 + 1  # and the hook's arrow
    assert len(svg.findall("{*}circle")) == 5 + 2  # and the drum, once for each lead


def test_of_two_like_systems_of_falls_one_is_drawn():
    svg = drawn({"kind": "hoist", "basis": "hess-1912", "load": "5 t", "lift": "5 m", "parts": 8, "leads": 4})[0]
    assert len(svg.findall("{*}circle")) == 3 + 2  # four falls on two leads


def test_mohrs_circle_gives_the_principal_stresses():
    (svg,) = drawn(PIN | {"offset": "42.5 mm"})  # 20.84 / 2 ± 24.47
    assert {"Principal stress σ₁ 34.89 MPa", "Principal stress σ₂ -14.05 MPa"} <= words(svg)


def test_the_outline_has_the_main_dimensions():
    crane = {"kind": "overhead_crane", "basis": "mechanics", "span": "16 m", "hook_approach": "0 m"}
    assert {"span 16 m", "approach 0 m", "lift 9 m"} <= words(drawn(crane | {"hoist": {"lift": "9 m"}})[0])


def test_a_ship_to_shore_crane_with_no_backreach_is_drawn():
    crane = {
        "kind": "ship_to_shore_crane",
        "basis": "mechanics",
        "outreach": "60 m",
        "gauge": "30 m",
        "backreach": "0 m",
    }
    assert {"backreach 0 m", "gauge 30 m", "outreach 60 m"} <= words(drawn(crane)[0])


def test_a_jib_crane_is_drawn_with_its_radius_and_its_members():
    outline, *others = drawn(
        {
            "kind": "jib_crane",
            "basis": "hess-1912",
            "capacity": "4000 lbf",
            "radius": "12 ft",
            "hoist": {"lift": "10 ft"},
        }
    )
    assert {"radius 12 ft", "4,000 lbf", "lift 10 ft"} <= words(outline)
    assert any(re.fullmatch(r"mast: \d\.\d\d", text or "") for svg in others for text in words(svg))


def test_the_load_radius_chart_crosses_a_rating_that_would_tip_the_crane():
    ratings = [{"radius": "30 ft", "load": "20000 lbf"}, {"radius": "10 ft", "load": "20000 lbf"}]
    crane = {"kind": "locomotive_crane", "basis": "hess-1912", "capacity": "20000 lbf", "radius": "30 ft"}
    weights = {"car_weight": "60000 lbf", "counterweight": "0 lbf", "tipping_arm": "2.5 ft", "lift": "30 ft"}
    weights |= {"machinery_weight": "10000 lbf", "boiler_weight": "5000 lbf", "boiler_radius": "8 ft"}
    outline, chart, *_ = drawn(crane | weights | {"ratings": ratings})
    assert "radius 30 ft" in words(outline)
    near, far = points(chart.find(f"{{*}}polyline[@stroke='{BLUE}']"))
    assert near[0] < far[0]
    strokes = [points(each) for each in chart.iterfind(f"{{*}}polyline[@stroke='{RED}']")]
    assert any((a[0] + b[0]) / 2 == pytest.approx(far[0], abs=0.1) for a, b in strokes)


def test_one_wheel_gives_a_parabola_of_moment_and_a_straight_line_of_shear():
    girder = {"kind": "girder", "basis": "mechanics", "span": "10 m", "wheels": 1, "wheel_load": "40 kN"}
    plots = drawn(girder | {"self_weight": "0 kN"})
    moment, shear = (points(svg.find(f"{{*}}polyline[@stroke='{BLUE}']")) for svg in plots)
    (left, zero), (right, _) = moment[0], moment[-1]
    peak = zero - min(y for _, y in moment)
    for (x, y), (_, shear_y) in zip(moment, shear, strict=True):
        share = (x - left) / (right - left)
        assert zero - y == pytest.approx(4 * peak * share * (1 - share), abs=0.5)
        assert shear_y == pytest.approx(shear[0][1] + share * (shear[-1][1] - shear[0][1]), abs=0.5)
    assert {"Moment, kN·m", "100"} <= words(plots[0])  # P l / 4


def test_each_member_takes_the_colour_of_its_part(tmp_path):
    facts = {"kind": "sample_bracket", "basis": "shop", "jib": {"load": "12 kN"}, "stay": {"load": "3 kN"}}
    (svg,) = drawn(facts, rules=write_files(tmp_path, BRACKET))
    assert {"jib: 1.20 fail", "stay: 0.30", "post: not checked", "4 m", "3 m"} <= words(svg)
    assert [each.get("stroke") for each in svg.iterfind("{*}polyline[@stroke-width='2.4']")] == [GREY, BLUE, RED]


def test_a_space_frame_is_seen_from_two_sides():
    elevation, oblique = drawn(EXAMPLES / "ship-to-shore-frame.yaml")
    assert {"120 m", "73.1 m"} <= words(elevation)
    assert len({each.get("points") for each in oblique.iterfind("{*}polygon")}) == 4  # its feet


@pytest.mark.parametrize("kind", sorted(DRAWINGS))
def test_nothing_is_drawn_from_unknown_facts(kind):
    assert drawn({"kind": kind, "basis": "mechanics"}) == []


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("pillar-crane-boom", {"radius 16 ft", "height 16.9 ft", "10,000 lbf"}),
        ("pillar-crane-jib", {"radius 18 ft", "height 16 ft", "lift 12 ft"}),
        ("inverted-post-crane", {"radius 7 ft", "gauge 6.5 ft", "jib 1.95 ft"}),
        ("derrick-5-ton", {"radius 30 ft", "mast 25 ft", "anchor 75 ft"}),
        ("wall-bracket", {"radius 8 ft", "jib 1 ft", "mast 7 ft", "4,300 lbf in all"}),
        ("wall-crane", {"radius 23.5 ft", "guides 8 ft", "offset 32 in"}),
        ("girder-warren-72-ft", {"span 72 ft", "depth 72 in", "6 panels of 144 in"}),
    ],
)
def test_an_outline_has_the_dimensions_of_its_facts_file(name, labels):
    assert labels <= words(drawn(EXAMPLES / f"{name}.yaml")[0])


def test_a_stiff_leg_derrick_is_drawn_to_scale():
    lengths = {"radius": "6 m", "boom_length": "10 m", "height": "4 m", "anchor_radius": "3 m"}
    (svg,) = drawn({"kind": "derrick", "basis": "mechanics", "staying": "stiff_leg"} | lengths)
    head, foot, point = points(svg.find("{*}polyline[@stroke-width='4']"))
    _, anchor, _ = points(svg.find("{*}polyline[@stroke-width='3']"))
    metre = (foot[1] - head[1]) / 4
    assert (point[0] - foot[0], foot[1] - point[1]) == pytest.approx((6 * metre, 8 * metre), abs=0.5)
    assert math.dist(head, anchor) == pytest.approx(5 * metre, abs=0.5)


def test_the_diagonals_of_a_pratt_girder_fall_towards_midspan():
    truss = {"type": "pratt", "span": "12 m", "truss": {"depth": "1 m", "panels": 4}}
    (svg,) = drawn({"kind": "girder", "basis": "mechanics"} | truss)
    bars = [sorted(points(each), key=lambda at: at[1]) for each in svg.iterfind("{*}polyline[@stroke-width='1.2']")]
    assert [foot[0] > top[0] for top, foot in bars if foot[0] != top[0]] == [True, True, False, False]


def test_the_governing_wheel_stands_where_the_working_says():
    girder = {"kind": "girder", "basis": "mechanics", "span": "11.5 m", "wheel_load": "50 kN", "self_weight": "0 kN"}
    moment, _ = drawn(girder | {"wheels": 2, "wheelbase": "0.76 m"})
    assert "governing wheel at 5.56 m" in words(moment)  # a quarter of the wheelbase from midspan


@pytest.mark.parametrize(
    ("top", "bottom", "flange"), [("10 mm", "20 mm", "compression"), ("20 mm", "10 mm", "tension")]
)
def test_the_worst_corner_of_a_box_is_shown_on_its_thinner_flange(top, bottom, flange):
    plates = {"depth": "800 mm", "flange_width": "450 mm", "top_thickness": top, "bottom_thickness": bottom}
    girder = {"kind": "girder", "basis": "fem-1.001", "span": "12 m", "wheel_load": "50 kN", "type": "welded_box"}
    loads = {"wheels": 2, "wheelbase": "2 m", "crane_group": "A4", "dynamic_factor": 1.15, "lateral_share": 0.1}
    section = drawn(girder | loads | {"welded": plates | {"web_thickness": "8 mm", "web_spacing": "380 mm"}})[2]
    levels = {each.text.split()[0]: float(each.get("y")) for each in section.iterfind("{*}text") if each.text}
    assert abs(levels["with"] - levels[flange]) < 20


def test_a_gantry_is_drawn_with_its_overhangs():
    gantry = {"kind": "gantry_crane", "basis": "mechanics", "span": "16 m", "bridge": {"left_overhang": "3 m"}}
    assert [each for each in words(drawn(gantry)[0]) if each and "overhang" in each] == ["overhang 3 m"]
