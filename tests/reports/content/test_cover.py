"""A book must not look better than its design: on page 1, in the summary, or in a list that is handed on alone."""

import html
import io
import re
import zipfile
from functools import cache

import pytest
from pypdf import PdfReader

import hoistwise
from hoistwise.reports.content.dossier import dossier
from hoistwise.reports.content.summary import Options
from support import EXAMPLES

GANTRY = {
    "kind": "gantry_crane",
    "basis": "fem-1.001",
    "capacity": "10 t",
    "span": "16 m",
    "crane_group": "A4",
    "outdoors": "yes",
    "hook_approach": "1 m",
    "hoist": {"bought": "yes", "rated_load": "8 t", "weight": "720 kg", "mechanism_group": "M5", "speed": "4 m/min"},
    "trolley": {"speed": "20 m/min"},
    "bridge": {"girders": 1, "speed": "32 m/min", "leg_height": "7 m", "left_overhang": "3 m"},
}


@cache
def gantry():
    """Its hoist is too small."""
    result = hoistwise.review(GANTRY)
    return result, dossier(result, Options())


def leading(book, name):
    return next(each for each in book.leading if each.name == name)


def words_of(result, format_):
    made = hoistwise.report(result, format_)
    if format_ == "pdf":
        text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(made)).pages)
    else:
        markup = made if format_ == "html" else zipfile.ZipFile(io.BytesIO(made)).read("word/document.xml").decode()
        text = html.unescape(re.sub(r"<[^>]*>", "", markup))
    return "".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize("format_", ["pdf", "html", "docx"])
def test_every_book_says_what_decides_its_verdict(tie, format_):
    text = words_of(tie, format_)
    for expected in (
        "Fails: “Rated load” at 1.20.",  # 300 kN on 250 kN
        "Disputed: stress.",
        "Needs: length (length).",
        "Fails, but is waived: “Hole” at 1.40.",  # 70 mm on 50 mm
        "Not shown: 1 disputed claim, 1 undetermined.",
        "Of the 4 checks made: 4 from Shop book.",  # the undetermined one was not made
    ):
        assert expected.replace(" ", "") in text


def test_a_pass_that_needs_a_waiver_says_so_on_every_page(tie_facts, shop_rules):
    book = dossier(
        hoistwise.review(tie_facts | {"load": "9 kN", "length": "1 m", "claims": {}}, rules=shop_rules), Options()
    )
    assert (book.verdict, book.stamp, book.tone) == ("pass", "pass, 1 waived", "waived")


def test_another_standard_is_not_counted_as_a_textbook():
    book = dossier(hoistwise.review(EXAMPLES / "runway-10-t.yaml"), Options())
    assert re.search(r"made: \d+ from EN 1993-6; .*\d from EN 1993-1-9", book.reservations[-1])


def test_an_incomplete_book_shows_what_is_undecided_and_asks_once():
    book = dossier(hoistwise.review(EXAMPLES / "single-girder-10-t.yaml", overrides={"crane_group": None}), Options())
    assert "Bridge girder" in [bar.part for bar in dict(book.chart.groups)["Not passed, and with no ratio"]]
    assert [row.finding.remark for row in book.printed_rows] == [
        "needs crane_group (FEM group of the crane as a whole)"
    ]
    assert "some may be missing" in leading(book, "supports").lead


def test_the_equipment_list_marks_a_part_that_fails():
    rows = leading(gantry()[1], "equipment").rows
    assert [row[0] for row in rows if row[-1] == "fail"] == ["Hoist"]


def test_the_stability_of_the_whole_is_charted_and_worked():
    _, book = gantry()
    assert "Stability in the storm" in [
        bar.finding.title for _, bars in book.chart.groups for bar in bars if bar.anchor
    ]
    assert "tie_down_force" in book.anchors


def test_no_size_that_the_verdict_rests_on_is_left_out():
    result, book = gantry()
    listed = " ".join(text for sheet in book.sheets for _, text in sheet.leftovers)
    unworked = [
        size.path.rpartition(".")[2].replace("_", " ") for size in result.sizes if size.path not in book.anchors
    ]
    assert unworked
    assert [name for name in unworked if name not in listed] == []


def test_the_load_combinations_have_their_factors():
    table = next(each for each in gantry()[1].leading if "Hook load" in each.columns)
    service = dict(zip(table.columns, table.rows[0], strict=True))
    assert service["Factor on the fixed loads"] == "1.08"  # FEM 1.001, table T.2.3.4, group A4
    assert service["Factor on the wheel loads"] == "1.231"  # 1.08 (720 kg + 1.15 x 10 t) / 10.72 t


def test_where_no_size_passes_no_fact_is_asked_for():
    book = dossier(hoistwise.review(EXAMPLES / "monorail-2-t.yaml", overrides={"span": "40 m"}), Options())
    said = {each.lead: each.text for each in book.grounds}
    assert said["Fails"].endswith("of which no size passes")
    assert "Needs" not in said


def test_a_given_that_was_overruled_stands_in_the_design_data():
    rope = {"kind": "wire_rope", "basis": "fem-1.001", "mechanism_group": "M5", "pull": "10 kN", "diameter": "10 mm"}
    book = dossier(hoistwise.review(rope | {"breaking_force": "900 kN"}), Options())
    values = {row[0]: " ".join(row[2].split()) for row in leading(book, "data").rows}
    assert values["breaking_force"].endswith(", though given as 900 kN")
