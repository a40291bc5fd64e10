"""Changing a file's text, and nothing else of it."""

import json
import re

import pytest

from hoistwise.facts.yaml_reader import read_yaml
from hoistwise.workbench import trees
from hoistwise.workbench.splicing import respliced
from support import example_files


def changed(text, path, value, lengths=None):
    facts = json.loads(json.dumps(read_yaml(text, "").tree))
    if value is None:
        trees.remove(facts, path, lambda _: False)
    else:
        trees.put(facts, path, value, lengths or {})
    after = respliced(text, facts)
    assert read_yaml(after, "").tree == facts
    return after


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("# é\nSpan: 5 m  # é\nb: 1\n", "span", "6 m", "# é\nSpan: 6 m  # é\nb: 1\n"),
        ("a:   # to come\nb: 1", "a", "2", "a: 2   # to come\nb: 1\n"),
        ("a: 1  # why\nb: 2\n", "a", None, "# why\nb: 2\n"),
        ("a: '#1'\nb: 2\n", "a", None, "b: 2\n"),
        ("a: 1\n\nclaims:\n  b: 2\n", "c.d", "3", "a: 1\nc:\n  d: 3\n\nclaims:\n  b: 2\n"),
        ("a:\n    b: 1  # x\n# y\nc: 2\n", "a.d", "3", "a:\n    b: 1  # x\n    d: 3\n# y\nc: 2\n"),
        ("a:\n  b: 1  # x\nc: 2\n", "a.b", None, "# x\nc: 2\n"),
        ("a: {b: 10,000 lbf, c: 1}\n", "a.b", "5 kN", "a: {b: 5 kN, c: 1}\n"),
        ("a: {b: 10,000 lbf, c: 1}\n", "a.c", None, "a: {b: 10,000 lbf}\n"),
        ("a: {b: 1}\n", "a.c", "1,5 m", 'a: {b: 1, c: "1,5 m"}\n'),
        ("a.b: 1\n", "a.b", "2", "a.b: 2\n"),
        ("a.1.b: 1\n", "a.2.b", "2", "a.1.b: 1\na.2.b: 2\n"),
        ("a:\n  - b: 1  # x\n    c: 2\n", "a.1.b", None, "a:\n  # x\n  - c: 2\n"),
        ("a:\n- {b: 1}\n- {}\n", "a.2.b", "2", "a:\n- {b: 1}\n- {b: 2}\n"),
        ("a:\n  - {b: 1}\n  - {b: 2}  # x\n", "a.2", None, "a:\n  - {b: 1}\n  # x\n"),
        ("a:\n  - 1\n  - 2\nb: 1\n", "a", ["3"], "a: [3]\nb: 1\n"),
        ('{"a": 1, "b": {"c": "x"}}', "b.d", "2 m", '{"a": 1, "b": {"c": "x", "d": "2 m"}}\n'),
        ("a: 1\n", "a", "x\nb: {2} # c", 'a: "x\\nb: {2} # c"\n'),
        ("a: &s {b: 1}\nc: *s  # x\n", "a.b", "2", "a: &s {b: 2}\nc: {b: 1}  # x\n"),
        ("a: &s {b: 1}\nc: *s\n", "d", "2 N*m", "a: &s {b: 1}\nc: *s\nd: 2 N*m\n"),
        ("a: &s {b: 1}\nc: {<<: *s}\n", "c.b", "2", "a: &s {b: 1}\nc: {<<: *s, b: 2}\n"),
        ("a: &s {b: 1, d: 2}\nc: {<<: *s}\n", "c.b", None, "a: &s {b: 1, d: 2}\nc: {d: 2}\n"),
        ("a: &s 1  # x\nc: *s  # y\n", "a", "2", "a: &s 2  # x\nc: 1  # y\n"),
        ("a: 1\n", "a", "null", 'a: "null"\n'),
    ],
)
def test_one_value_changes(before, path, value, after):
    assert changed(before, path, value) == after


def test_writing_one_item_keeps_the_length_of_its_list():
    assert changed("a: 1\n", "b.2.c", "5", {"b": 3}) == "a: 1\nb:\n  - {}\n  - {c: 5}\n  - {}\n"


def test_a_part_that_outgrows_its_braces_gets_a_line_for_each_fact():
    assert changed("a: {b: 1}  # x\nd: 2\n", "a.c", "y" * 120) == f"# x\na:\n  b: 1\n  c: {'y' * 120}\nd: 2\n"


def test_a_file_that_cannot_be_cut_is_written_anew_with_its_comments():
    text = "# x\na:\n\tb: 1  # y\nc:\n\tb: 1\n"
    assert changed(text, "c.b", "2") == "# x\n# y\na:\n  b: 1\nc:\n  b: 2\n"


@pytest.mark.parametrize("file", example_files(), ids=lambda file: file.stem)
def test_an_example_keeps_its_comments_and_its_other_lines(file):
    text = file.read_text(encoding="utf-8")
    facts = read_yaml(text, "").tree
    paths = [path for path, value in trees.by_path(facts).items() if isinstance(value, str)]
    for path in paths[2 :: len(paths) // 3]:
        lost = set(text.splitlines()) - set(changed(text, path, "7 m").splitlines())
        assert len([line for line in lost if ": *" not in line]) <= 1
        assert sorted(re.findall(r"# .*", changed(text, path, None))) == sorted(re.findall(r"# .*", text))
