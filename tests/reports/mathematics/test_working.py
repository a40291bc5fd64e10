"""The working as a checker meets it: on the page, with a calculator."""

import json
import math
import re
import subprocess
import sys
from dataclasses import replace

import calculator
import pytest

import hoistwise
from hoistwise.engine.solvers.frame_results import tube_stress
from hoistwise.engine.solvers.plane_frame import greatest_moment, plane_frame, with_trolley
from hoistwise.engine.solvers.space_frame import space_frame, with_groups, with_loads, with_supports, with_tubes
from hoistwise.reports.content.dossier import dossier
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.summary import Options
from hoistwise.reports.mathematics.frames import governing_load, governing_member
from hoistwise.reports.mathematics.typesetting import Box
from support import EXAMPLES, write_files

BOOKS = ["derrick-5-ton", "girder-warren-72-ft", "monorail-2-t", "runway-10-t", "single-girder-10-t", "worm-drive"]


def steps_of(result, units=None):
    return list(calculator.steps_of(dossier(result, Options(units))))


@pytest.fixture(scope="module", params=BOOKS)
def metric_steps(request):
    return steps_of(hoistwise.review(EXAMPLES / f"{request.param}.yaml"), "si")


def test_the_printed_numbers_give_the_printed_result(metric_steps):
    assert sum(len(step.lines) for step, _ in metric_steps) > 5
    assert [slip for step, is_check in metric_steps for slip in calculator.slips(step, is_check=is_check)] == []


def test_a_formula_has_one_name_for_one_fact(metric_steps):
    for step, _ in metric_steps:
        meanings = [name for _, name in step.legend]
        assert len(meanings) == len(set(meanings)), step.path


def test_a_metric_book_quotes_no_pounds_or_feet(metric_steps):
    said = " ".join(text for step, _ in metric_steps for text in step.footnotes)
    assert not re.findall(r".{20}\d (?:lbf?|psi|ft|tons?)\b(?! rail)", said)


def test_the_working_has_no_program_text(metric_steps):
    lines = (line for step, _ in metric_steps for line in calculator.working_of(step))
    assert list(filter(calculator.PROGRAM_TEXT.search, lines)) == []


def test_a_metric_book_has_no_pounds_or_feet(metric_steps):
    lines = (calculator.plain(line) for step, _ in metric_steps for line in step.lines)
    assert list(filter(calculator.IMPERIAL.search, lines)) == []


def test_the_calculator_finds_a_slip(tie):
    step = next(step for step, _ in steps_of(tie) if step.path == "stress")
    *working, _ = step.lines[0]
    misprinted = replace(step, lines=[[*working, Box("row", "", (Box("text", "99.9 MPa"),))]])  # for 99.37
    assert not list(calculator.slips(step, is_check=False))
    assert list(calculator.slips(misprinted, is_check=False))


def why(facts, path, **options):
    return " ".join(str(hoistwise.why(facts, path, **options)).split())


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    """Why each fact of a small kind has its value."""
    formulas = {
        "impact": "load + (factor - 1) * load",
        "stock": "round_up(size, 1/64 in)",
        "tallest": "max(where([size], [factor > 1]))",
        "pair": "[size, 2 m]",
    }
    types = {"load": "force", "factor": "number", "size": "length", "impact": "force", "stock": "length"}
    facts = {name: {"type": sort, "meaning": "A"} for name, sort in (types | {"tallest": "length"}).items()}
    facts["pair"] = {"type": "length", "list": True, "meaning": "A"}
    rules = [{"id": name, "derive": f"{name} = {formula}", "cite": "x"} for name, formula in formulas.items()]
    kind = {"kind": "sums", "title": "A", "facts": facts}
    folder = write_files(
        tmp_path_factory.mktemp("sums"), {"kinds/a.yaml": json.dumps(kind), "rules/own/sums.yaml": json.dumps(rules)}
    )
    givens = {"kind": "sums", "basis": "own", "load": "5 kN", "factor": 1, "size": "6.35 mm"}
    return lambda path: why(givens, path, rules=folder)


def test_a_term_whose_factor_cancels_is_dropped(worked):
    assert "factor" not in worked("impact")


def test_a_converted_step_is_printed_finely_enough_to_round_alike(worked):
    size, step = map(
        float, re.search(r"\(([\d.]+) mm, rounded up to a multiple of ([\d.]+) mm\) own", worked("stock")).groups()
    )
    assert math.ceil(size / step) == 16  # 1/4 in


def test_the_greatest_of_nothing_is_undetermined(worked):
    assert "tallest = undetermined" in worked("tallest")


def test_a_list_of_plain_figures_is_no_equation(worked):
    assert "In turn: size; 2 m." in worked("pair")


def test_the_limit_of_a_row_is_in_the_unit_of_its_key():
    hoist = {"kind": "hoist", "basis": "fem-1.001", "spectrum_factor": 0.2, "running_hours": "8000 h"}
    assert "8 000 h (up to 12 500 h)" in why(hoist, "required_mechanism_group")


def test_a_frame_gives_its_shape_its_loads_and_where_the_trolley_stands():
    text = why(EXAMPLES / "jib-crane-5-ton.yaml", "frame.strut.load")
    assert "apex (14.17 ft; 17.38 ft)" in text
    assert "strut through brace, apex" in text
    assert "a trolley of 10,200 lbf on two wheels 2.167 ft apart" in text
    assert "Greatest compression in the strut" in text
    assert "worst with the trolley at x = 17.5 ft" in text  # its greatest radius


def test_the_worst_place_of_a_trolley_may_be_inside_its_travel():
    beam = plane_frame(("a", "b"), (0, 10), (0, 0), ("beam: a b",), ("a: x z", "b: z"))
    loaded = with_trolley(beam, "beam", 40e3, 2, 1, 7)
    said = governing_load(loaded, lambda frame: greatest_moment(frame, "beam"), Figures("si"))
    assert abs(float(re.search(r"x = ([\d.]+) m", said)[1]) - 5) == pytest.approx(0.5, abs=0.005)  # a/4 off midspan


def test_a_space_frame_names_the_case_that_governs():
    frame = space_frame(("a", "b"), (0, 4), (0, 0), (0, 0), 2e11, 0.3, 7850)
    frame = with_supports(with_groups(frame, ("arm",), ("a-b",), ("square",), ("rigid",)), ("a",), ("fixed",))
    frame = with_tubes(with_loads(frame, ("a or b or none",), (0,), (0,), (-5e3,), (True,)), (0.2,), (0.01,))
    said = governing_load(frame, lambda each: tube_stress(each, 1, 1), Figures("si"))
    assert said == "It is worst with 5 kN down at node b."  # at the tip, and adding to the arm's own weight


def test_a_space_frame_names_the_member_that_governs():
    frame = space_frame(("a", "b", "c"), (0, 2, 4), (0, 0, 0), (0, 0, 0), 2e11, 0.3, 7850)
    frame = with_supports(with_groups(frame, ("arm",), ("c-b b-a",), ("square",), ("rigid",)), ("a",), ("fixed",))
    frame = with_tubes(with_loads(frame, ("c",), (0,), (0,), (-5e3,), (True,)), (0.2,), (0.01,))
    assert governing_member("tube_stress", frame, 1, 1) == "The member from node b to node a governs."  # at the root


def test_a_plain_review_does_not_load_the_typesetting():
    code = "import sys, hoistwise; hoistwise.report(hoistwise.review(sys.argv[1])); print(*sys.modules)"
    command = [sys.executable, "-c", code, EXAMPLES / "monorail-2-t.yaml"]
    assert "reports.mathematics" not in subprocess.run(command, capture_output=True, text=True, check=True).stdout
