"""What a reader sees first, and working that a checker can follow."""

import csv
import io
import re
import subprocess
import sys
import zipfile
from functools import cache

import pytest
from pypdf import PdfReader

import hoistwise
from hoistwise.reports.content.dossier import dossier
from hoistwise.reports.content.summary import Options
from support import EXAMPLES, write_files

CRANE = EXAMPLES / "overhead-crane-10-t-fem.yaml"
ROPE = {"kind": "wire_rope", "basis": "fem-1.001", "mechanism_group": "M5", "pull": "3 t"}
GIRDER = {
    "kind": "girder",
    "basis": "mechanics",
    "span": "10 m",
    "wheel_load": "20 kN",
    "wheels": 2,
    "wheelbase": "2 m",
}


@cache
def crane():
    return hoistwise.review(CRANE, overrides={"job": "J-204", "client": "Works no. 2", "revision": "B"})


@cache
def book():
    return dossier(crane(), Options())


def flat(text):
    return " ".join(text.replace("\u200b", "").split())


def test_a_sound_crane_fits_on_one_screen():
    text = hoistwise.report(crane())
    assert len(text.splitlines()) <= 60
    for expected in (
        "crane group A4",
        "Hoist rope",
        "Bridge girder",
        "corner stress",  # although deflection governs
        "trolley.weight 3.1 t",  # 600 kg and a quarter of the load
        "wheel load",
        "Assumptions to confirm",
        "Not covered",
    ):
        assert expected in text


def test_the_findings_that_one_size_causes_stand_as_one():
    given = {"section": "IPE200", "hanger_capacity": "5 kN"}
    text = hoistwise.report(hoistwise.review(EXAMPLES / "monorail-2-t.yaml", overrides=given))
    violations = text.partition("Violations\n")[2].partition("\n\n")[0]
    assert re.findall(r"^  ([\w.]+):", violations, re.MULTILINE) == ["hanger_capacity", "beam.combined_stress"]
    assert {"flange.stress", "deflection"} <= set(re.findall(r"With it, ([\w.]+):", violations))


def test_a_unit_of_two_words_is_said_once_and_whole():
    hoist = {"kind": "hoist", "basis": "cmaa-70", "service_class": "C", "load": "5 short_ton", "lift": "20 ft"}
    text = hoistwise.report(hoistwise.review(hoist | {"speed": "20 ft/min"}))
    assert re.search(r"torque [\d,.]+ >= [\d,.]+ lbf in ", text)
    assert "rated load 5 >= 5 short tons" in text


def test_the_combinations_that_were_not_checked_are_told_from_the_rest():
    (table,) = (each for each in book().leading if each.name.startswith("table-"))
    assert "storm" in {row[0] for row in table.rows}
    assert "Checked in this design: service, wind, test, buffer." in table.lead  # it stands indoors


def test_lesser_parts_share_a_chapter_and_a_line_of_the_equipment_list():
    others = next(each for each in book().sheets if each.heading == "Hoist: other parts")
    assert {"Near bearing", "Drum key"} <= {table.columns[0].partition(":")[0] for table in others.tables}
    parts = [row[0] for each in book().leading if each.name == "equipment" for row in each.rows]
    assert parts.index("Bridge bumper") < parts.index("Hoist stage 1 near bearing, far bearing")


def test_a_main_part_is_governed_by_a_main_check_even_if_that_only_advises():
    drive = {"kind": "travel_drive", "basis": "fem-1.001", "weight": "10 t", "speed": "20 m/min"}
    text = hoistwise.report(hoistwise.review(drive | {"mechanism_group": "M5", "bought_gearing": "yes"}))
    assert re.search(r"^Gearbox\*? .* rated torque ", text, re.MULTILINE)


def test_a_text_review_imports_nothing_that_only_the_books_need():
    script = f"import sys, hoistwise; hoistwise.report(hoistwise.review({ROPE})); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "reports.formats.text" in loaded
    assert not re.findall(
        r"typst|jinja2|docx|tabulate|reports\.(?:drawings|mathematics|content\.(?:steps|schedules))", loaded
    )


def test_a_part_is_opened_alone():
    text = hoistwise.report(crane(), part="hoist.drum")
    assert "hoist.drum.dead_turns" in text
    assert "bridge.girder." not in text
    with pytest.raises(hoistwise.InputError, match=r"Did you mean hoist\.drum"):
        hoistwise.report(crane(), part="hoist.drums")


def test_a_fact_keeps_its_symbol_through_its_chapter():
    steps = {step.name: step for sheet in book().sheets if sheet.path == "hoist" for step in sheet.steps}
    assert (steps["block_efficiency"].symbol[0], "block efficiency") in steps["lead_pull"].legend


def test_a_part_that_is_named_for_its_make_is_called_a_section():
    assert "Bridge girder welded section" in [sheet.heading for sheet in book().sheets]


def test_the_book_of_a_crane_can_be_signed():
    pages = [flat(page.extract_text()) for page in PdfReader(io.BytesIO(hoistwise.report(crane(), "pdf"))).pages]
    assert len(pages) <= 60
    for expected in ("J-204", "Works no. 2", "Signature", "PASS", "Not covered", "from FEM 1.001"):
        assert expected in pages[0]
    assert "10 t (98.07 kN)" in pages[1]
    assert "Rope strength" in pages[1]
    assert not re.findall(r"\d (?:lbf|psi|ft|in)\b(?! [a-z])|\bif\(|one of\(|\(solved\)", " ".join(pages))


def test_like_parts_stand_side_by_side_and_one_is_worked():
    stages = next(each for each in book().sheets if each.path == "hoist.stages")
    teeth = next(row for row in stages.across if row.name == "gear_teeth")
    expected = [str(crane().facts[f"hoist.stages.{item}.gear_teeth"].value) for item in stages.items]
    assert [value for value, _ in teeth.cells] == expected
    assert len([step for step in stages.steps if step.name.endswith(".ratio")]) == 1


def test_a_long_list_of_givens_is_left_to_the_whole_working(tmp_path):
    kinds = {
        "kinds/a.yaml": "{kind: peg, title: Peg, facts: {x: {type: length, meaning: Place}}}",
        "kinds/b.yaml": "{kind: pegs, title: Pegs, parts: {pegs: {kind: peg, list: true, meaning: Pegs}},"
        " facts: {reach: {type: length, meaning: Reach}}}",
        "rules/own/pegs.yaml": "[{id: a, derive: reach = max(pegs.x), cite: x},"
        " {id: b, title: Short, check: reach <= 1 m, cite: x}]",
    }
    pegs = [{"x": f"{place} mm"} for place in range(301, 341)]
    result = hoistwise.review({"kind": "pegs", "basis": "own", "pegs": pegs}, rules=write_files(tmp_path, kinds))
    assert "307 mm" not in hoistwise.report(result, "html")
    assert "307 mm" in hoistwise.report(result, "html", everything=True)


def test_the_word_file_has_real_equations_and_keeps_text_as_text():
    result = hoistwise.review(ROPE | {"client": "<w:b/> & Sons"})
    book = hoistwise.report(result, "docx")
    document = zipfile.ZipFile(io.BytesIO(book)).read("word/document.xml").decode()
    assert "<m:f>" in document  # breaking force over pull
    assert "&lt;w:b/&gt; &amp; Sons" in document
    assert not re.findall(r"<m:r><m:t[^>]*>[=+−×·]</m:t></m:r></m:oMath>", document)  # it would be marked as faulty
    assert book == hoistwise.report(result, "docx")


def test_the_equipment_list_has_what_is_required_and_what_was_chosen():
    rows = {row["part"]: row for row in csv.DictReader(io.StringIO(hoistwise.report(crane(), "equipment")[1:]))}
    assert rows["hoist.rope"]["required"] == "factor at least 5.6"  # M6
    assert rows["hoist.rope"]["chosen"].startswith("16 mm")
    assert "bridge.girder" not in rows


def test_a_kind_with_its_own_job_keeps_it(tmp_path):
    write_files(tmp_path, {"kinds/a.yaml": "{kind: wire_rope, facts: {job: {type: count, meaning: Ours}}}"})
    assert hoistwise.review(ROPE | {"job": 7}, rules=tmp_path).facts["job"].value == 7


def test_why_shows_the_branch_taken_and_no_zero_term(tmp_path):
    facts = ", ".join(f"{name}: {{type: number, meaning: A}}" for name in "abcd")
    rules = "[{id: d, derive: 'd = if(a > 5, a * 100, b + c * a)', cite: x}]"
    write_files(
        tmp_path, {"kinds/a.yaml": f"{{kind: sums, title: A, facts: {{{facts}}}}}", "rules/own/sums.yaml": rules}
    )
    text = flat(str(hoistwise.why({"kind": "sums", "basis": "own", "a": 2, "b": 3, "c": 0}, "d", rules=tmp_path)))
    assert "= b since a = 2 ≤ 5" in text
    assert "100" not in text


def test_a_solvers_result_has_its_position_and_its_closed_form():
    text = flat(str(hoistwise.why(GIRDER, "live_moment")))
    assert "81 kNm" in text  # 20 kN x (10 m - 1 m)^2 / 20 m
    assert "under a wheel 4.5 m from a support" in text
    assert "20 kN × (10 m − 2 m / 2)^2 / (2 × 10 m)" in text


def test_an_undetermined_check_asks_in_the_trades_words():
    assert "needs pull (greatest pull in the rope)" in flat(hoistwise.report(hoistwise.review(ROPE | {"pull": None})))


def test_a_missing_fact_is_asked_for_once_however_many_checks_wait():
    text = flat(
        hoistwise.report(hoistwise.review({"kind": "hoist", "basis": "fem-1.001", "line": "chain", "load": "2 t"}))
    )
    assert text.count("needs mechanism_group (FEM group of a mechanism)") == 1
    assert "bend_ratio" not in text
    assert "Waiting for missing facts: chain," in text


def test_diff_leads_with_what_was_changed(run):
    lines = run("diff", CRANE, "--set", "span=22 m", "--set", "hoist.rope.diameter=12 mm")[1].splitlines()
    assert len(lines) <= 50
    assert lines.index("Given facts") < lines.index("Verdicts")


def test_kinds_leads_with_what_people_give(run):
    text = run("kinds", "overhead_crane")[1]
    assert text.index("capacity") < text.index("\nFacts")
    assert "kb/kinds/cranes/overhead_crane.yaml:1" in text


def test_a_check_that_does_not_apply_says_why_in_words(tie):
    assert "It applies only when load > 5000 kN" in [row.finding.remark for row in dossier(tie, Options()).rows]
    remarks = [row.finding.remark for row in book().rows if row.finding.verdict == "not_applicable"]
    assert not [each for each in remarks if re.search(r"\w\(|[a-z]_[a-z]|==|^[a-z]", each)]
