"""The short review, in which nothing that is wrong may look sound."""

import re
from functools import cache

import pytest

import hoistwise
from support import EXAMPLES

EXISTING = EXAMPLES / "existing-crane.yaml"
JIB = {
    "kind": "pillar_jib",
    "basis": "fem-1.001",
    "capacity": "2 t",
    "radius": "5 m",
    "height": "4 m",
    "crane_group": "A3",
}
LUG = {"kind": "lifting_lug", "basis": "asme-bth-1", "load": "5 t"}


def text_of(source, **options):
    return hoistwise.report(hoistwise.review(source, **options))


def row(text, part):
    (found,) = re.findall(rf"^{re.escape(part)}  .*", text, re.MULTILINE)
    return " ".join(found.split())


@cache
def faulty():
    """A weak motor, two weak brakes, and a depth that is given where the section's own is left open."""
    changes = {
        "bridge.drive.motor.power": "0.25 kW",
        "bridge.girder.depth": "300 mm",
        "bridge.girder.welded.depth": None,
        "trolley.brake.force": "0.1 kN",
        "bridge.brake.force": "0.1 kN",
    }
    return hoistwise.review(EXISTING, overrides=changes)


def test_a_disputed_given_stands_on_the_line_of_its_part():
    text = hoistwise.report(faulty())
    assert row(text, "Bridge girder*").endswith("depth said to be 300 mm disputed")
    assert "follows from bridge.girder.welded.depth, which was chosen" in " ".join(text.split())


def test_only_a_part_whose_size_was_chosen_is_marked():
    text = hoistwise.report(faulty())
    assert re.findall(r"^(\w[\w ]*)\*", text, re.MULTILINE) == ["Bridge girder"]


def test_one_rule_that_fails_on_two_parts_is_two_faults():
    violations = hoistwise.report(faulty()).partition("Violations\n")[2].partition("\n\n")[0]
    leaders = re.findall(r"^  (\w+\.\w+)", violations, re.MULTILINE)
    assert sorted(leaders) == ["bridge.brake", "bridge.drive", "trolley.brake"]


def test_two_faults_are_not_one_because_they_bear_one_load():
    sizes = {"thickness": "6 mm", "side_width": "30 mm", "hole_diameter": "30 mm", "shackle": "2t"}
    text = text_of(EXAMPLES / "lifting-lug-5-t.yaml", overrides=sizes)
    assert {"load", "shackle_rating"} <= set(re.findall(r"^  (\w+): ", text, re.MULTILINE))


def test_a_sound_part_says_that_the_rest_is_not(run):
    status, text, _ = run("review", EXISTING, "--set", "capacity=20 t", "--part", "bridge.truck")
    assert status == 1
    assert "Outside this part, and not shown: 1 violation\n" in text


def test_a_given_rating_governs_its_line_if_it_is_the_most_used():
    # 107 kN on a block rated 130 kN, where the pressure on the rail is lower
    assert re.search(r"rated load 130 >= 107\.\d kN 0.82$", row(text_of(EXISTING), "Bridge drive wheel"))


def test_no_fact_is_asked_for_where_no_size_passes():
    text = text_of(JIB | {"arm": {"section": "IPE300"}})
    assert "pillar.diameter: no size passes" in text
    assert "needs" not in text
    assert row(text, "Foundation").endswith("cannot be judged open")


def test_a_fact_is_not_asked_for_its_own_sake():
    asked = text_of(LUG).partition("Undetermined\n")[2].partition("\n\n")[0]
    assert asked.count("load_cycles") == 1


def test_nothing_is_asked_of_a_crane_that_is_not_there():
    crane = {"capacity": "10 t", "wheel_load": "70 kN"}
    text = text_of({"kind": "runway", "basis": "en-1993-6", "span": "6 m", "section": "HEA300", "crane": crane})
    assert "needs crane.fatigue_class" in text
    assert "second_crane" not in text


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("16 t", "20 t", "capacity 16 t 20 t +25.0%"),
        ("20 t", "24 t", "hoist.rated_load Rating of a bought hoist fail 1.25 fail 1.50"),  # on a hoist of 16 t
    ],
)
def test_diff_shows_a_load_as_it_was_written_and_a_failure_that_grew(run, tmp_path, before, after, expected):
    file = tmp_path / "crane.yaml"
    file.write_text(
        EXISTING.read_text(encoding="utf-8").replace("capacity: 16 t", f"capacity: {before}"), encoding="utf-8"
    )
    assert expected in " ".join(run("diff", file, "--set", f"capacity={after}")[1].split())


def test_diff_counts_the_checks_that_wait_for_one_fact(run):
    text = run("diff", EXISTING, "--set", "span=")[1]
    assert re.search(r"\d+ now undetermined, for want of span\.", text)
    assert len(text.splitlines()) <= 20
