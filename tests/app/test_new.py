"""`hoistwise new` with a basis and units."""

import re

import pytest
import yaml

import hoistwise
from hoistwise.kb.built_in import BUILT_IN
from support import fits_one_screen, write_files

STARTERS = [(file.parent.name, file.stem) for file in sorted((BUILT_IN / "starters").glob("*/*.yaml"))]


@pytest.mark.parametrize(("basis", "kind"), STARTERS)
def test_a_starter_for_a_standard_passes(tmp_path, run, basis, kind):
    assert run("new", kind, "--basis", basis, "--output", tmp_path / "new.yaml")[0] == 0
    result = hoistwise.review(tmp_path / "new.yaml")
    assert (result.verdict, list(result.design.basis)) == ("pass", [basis])
    assert fits_one_screen(result)
    assert not [path for path in result.facts if ".stages." in f".{path}"]


def test_several_rule_sets_start_from_the_one_that_has_a_starter(run):
    facts = yaml.safe_load(run("new", "rail_wheel", "--basis", "osha-1910.179, CMAA 70")[1])
    assert (facts["basis"], facts["service_class"]) == (["osha-1910.179", "cmaa-70"], "C")


def test_a_firms_rule_set_starts_as_its_standard_does(tmp_path, run):
    folder = write_files(tmp_path, {"rules/house/rule_set.yaml": "title: Ours\nsource: Us\nbuilds_on: fem-1.001\n"})
    facts = yaml.safe_load(run("new", "rail_wheel", "--basis", "house", "--rules", folder)[1])
    assert (facts["basis"], facts["mechanism_group"]) == (["house"], "M5")


def test_a_kind_with_no_starter_for_the_basis_says_what_is_needed(run):
    assert re.search(r"^# mechanism_group: +# Needed", run("new", "sheave", "--basis", "fem-1.001")[1], re.MULTILINE)


def test_other_units_are_round_figures(run):
    text = run("new", "hoist", "--units", "si")[1]
    facts = yaml.safe_load(text)
    # 10 short tons are 88.96 kN, and 25 ft are 7.62 m.
    assert (facts["load"], facts["lift"]) == ("89 kN", "7.6 m")
    assert not re.search(r"\d (ft|in|lbf|psi)\b", text)


def test_an_unknown_basis_is_refused_with_a_suggestion(run):
    status, _, error = run("new", "hoist", "--basis", "fem-1.01")
    assert status == 2
    assert "fem-1.001" in error
