"""Output that survives its surroundings, and a cache that changes nothing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import hoistwise
from hoistwise.kb import store
from support import EXAMPLES, HOIST, write_files

COMMAND = [sys.executable, "-m", "hoistwise"]
ROPE = EXAMPLES / "winch-rope.yaml"


def test_a_console_with_few_characters_still_gets_the_report():
    environment = os.environ | {"PYTHONIOENCODING": "cp437"}
    done = subprocess.run(
        [*COMMAND, "review", ROPE, "--set", "title=Кран 起重机"], capture_output=True, env=environment
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"\\u041a" in done.stdout


def test_a_closed_pipe_keeps_the_verdict_and_prints_no_error():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "review", ROPE], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")


def test_a_users_text_cannot_steer_the_terminal(run):
    assert "\x1b" not in run("review", ROPE, "--set", "title=\x1b[2JPASS")[1]


def test_output_never_overwrites_an_input(tmp_path, run, link):
    design = Path(shutil.copy(ROPE, tmp_path))
    link(tmp_path / "alias.yaml", design)
    for output in (design, tmp_path / "alias.yaml"):
        assert "this is an input" in run("review", design, "--output", output)[2]
    assert design.read_bytes() == ROPE.read_bytes()


def test_a_failed_or_interrupted_run_leaves_the_old_report(tmp_path, run, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    report = write_files(tmp_path, {"report.txt": "old"}) / "report.txt"
    assert run("review", ROPE, "--set", "pull=much", "--output", report)[0] == 2
    monkeypatch.setattr(Path, "replace", interrupt)
    assert run("review", ROPE, "--output", report)[0] == 130
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("report.txt", "old")]


def test_an_output_that_cannot_be_written_is_bad_input(tmp_path, run):
    status, _, errors = run("review", ROPE, "--output", tmp_path / "absent" / "report.txt")
    assert status == 2
    assert "cannot be written" in errors


@pytest.mark.parametrize("harm", ["flipped", "cut short", "not a folder"])
def test_a_damaged_or_unwritable_cache_changes_no_result(tmp_path, monkeypatch, harm):
    expected = hoistwise.report(hoistwise.review(HOIST), "json")
    folder = tmp_path / "cache"
    if harm == "not a folder":
        folder.write_text("")
    else:
        for file in Path(shutil.copytree(store.cache_folder(), folder)).iterdir():
            content = file.read_bytes()
            file.write_bytes(content[:-9999] + b"0.5" + content[-9996:] if harm == "flipped" else content[:1000])
    monkeypatch.setenv("HOISTWISE_CACHE", str(folder))
    done = subprocess.run([*COMMAND, "review", HOIST, "--format", "json"], capture_output=True, text=True)
    assert done.stdout == expected
    assert ["cannot be used" in line for line in done.stderr.splitlines()] == [True] * (harm == "not a folder")


def test_an_edited_rule_is_never_read_from_the_cache(tmp_path):
    for limit, verdict in (("1", "pass"), ("9", "fail")):
        write_files(tmp_path, {"rules/house/wire_rope.yaml": f"- {{id: a, check: factor >= {limit}, cite: b}}"})
        assert hoistwise.review(ROPE, overrides={"basis": "house"}, rules=tmp_path).checks[0].verdict == verdict
