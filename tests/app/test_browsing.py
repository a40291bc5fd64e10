"""new, kinds, rules and schema."""

import json

import jsonschema
import pytest
import yaml

import hoistwise
from hoistwise.kb.built_in import starter_files
from hoistwise.kb.cache import load_knowledge
from support import example_files, fits_one_screen


@pytest.mark.parametrize("kind", starter_files())
def test_a_starter_file_reviews_at_once_and_passes(tmp_path, run, kind):
    assert run("new", kind, "--output", tmp_path / "new.yaml")[0] == 0
    result = hoistwise.review(tmp_path / "new.yaml")
    assert result.verdict == "pass"
    assert fits_one_screen(result)


def test_any_other_kind_gets_a_file_that_can_be_reviewed(tmp_path, run):
    for kind in load_knowledge().kinds.keys() - starter_files().keys():
        assert run("new", kind, "--output", tmp_path / f"{kind}.yaml")[0] == 0
        assert hoistwise.review(tmp_path / f"{kind}.yaml").verdict != "fail", kind


def test_the_suggestions_of_a_starter_file_can_be_taken(tmp_path, run):
    lines = run("new", "hoist")[1].splitlines()
    taken = [line.removeprefix("# ") if line.startswith(("# rope.", "# drum.", "# parts")) else line for line in lines]
    (tmp_path / "new.yaml").write_text("\n".join(taken), encoding="utf-8")
    result = hoistwise.review(tmp_path / "new.yaml")
    assert (result.verdict, result.facts["rope.diameter"].origin) == ("pass", "given")


def test_new_does_not_overwrite_a_file(tmp_path, run):
    (tmp_path / "mine.yaml").write_text("mine")
    assert run("new", "hoist", "--output", tmp_path / "mine.yaml")[0] == 2
    assert (tmp_path / "mine.yaml").read_text() == "mine"


def test_kinds_shows_facts_with_meaning_and_units(run):
    assert "overhead_crane" in run("kinds")[1]
    assert all(
        words in run("kinds", "wire_rope")[1] for words in ("bend_diameter", "length (in, mm)", "Nominal diameter")
    )
    assert "Did you mean wire_rope" in run("kinds", "wirerope")[2]


def test_rules_shows_formula_and_citation(run):
    output = run("rules", "wire_rope", "bending-stress")[1]
    assert "3/8 * wire_modulus * wire_diameter / bend_diameter" in output
    assert "Part I, Wire Rope for Cranes and Hoists, p. 56" in output
    assert "not a present-day code" in " ".join(run("rules")[1].split())


def test_the_schema_accepts_the_examples_and_refuses_mistakes(run):
    schema = json.loads(run("schema")[1])
    jsonschema.Draft7Validator.check_schema(json.loads(run("schema", "wire_rope")[1]))
    validator = jsonschema.Draft7Validator(schema)
    for file in example_files():
        assert not [
            error.message[:200] for error in validator.iter_errors(yaml.safe_load(file.read_text(encoding="utf-8")))
        ], file
    hoist = {"kind": "hoist", "basis": "hess-1912"}
    for mistake in ({"load": 20}, {"rope": {"diamter": "1 in"}}, {"rope": {"grade": "tin"}}, {"basis": "hess"}):
        assert not validator.is_valid(hoist | mistake)
