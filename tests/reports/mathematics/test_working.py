"""The working as a checker meets it: on the page, with a calculator."""

from dataclasses import replace

import calculator
import pytest

import hoistwise
from hoistwise.reports.content.dossier import dossier
from hoistwise.reports.content.summary import Options
from hoistwise.reports.mathematics.typesetting import Box
from support import EXAMPLES

BOOKS = ["derrick-5-ton", "girder-warren-72-ft", "monorail-2-t", "runway-10-t", "single-girder-10-t", "worm-drive"]


def steps_of(result, units=None):
    return list(calculator.steps_of(dossier(result, Options(units))))


@pytest.fixture(scope="module", params=BOOKS)
def metric_steps(request):
    return steps_of(hoistwise.review(EXAMPLES / f"{request.param}.yaml"), "si")


def test_the_printed_numbers_give_the_printed_result(metric_steps):
    assert sum(len(step.lines) for step, _ in metric_steps) > 5
    assert [slip for step, is_check in metric_steps for slip in calculator.slips(step, is_check=is_check)] == []


def test_the_working_has_no_program_text(metric_steps):
    lines = (calculator.plain(line) for step, _ in metric_steps for line in step.lines)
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
