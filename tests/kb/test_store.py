"""The cache is a pickle, which runs code, so only the user's own may be loaded."""

import os
import pickle

import pytest

from hoistwise.kb import loading, store
from hoistwise.kb.knowledge import Knowledge

pytestmark = pytest.mark.skipif(not hasattr(os, "geteuid"), reason="Windows keeps a profile private by other means")


@pytest.fixture
def compilations(tmp_path, monkeypatch):
    """Loads an empty knowledge base through the cache, and gives the number of times that it has been compiled."""
    calls = []
    monkeypatch.setenv("HOISTWISE_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(store, "PREPARED", tmp_path / "built-in.knowledge")
    monkeypatch.setattr(loading, "read_built_in", lambda folder: calls.append(folder) or Knowledge())
    return lambda: store.built_in_knowledge.__wrapped__() and len(calls)


def test_a_private_cache_is_used(compilations, caplog):
    assert (compilations(), compilations(), caplog.messages) == (1, 1, [])


@pytest.mark.parametrize("fault", ["file", "folder", "owner"])
def test_a_cache_that_another_could_have_written_is_not_unpickled(compilations, tmp_path, monkeypatch, fault):
    compilations()
    if fault == "owner":
        monkeypatch.setattr(os, "geteuid", lambda: 54321)
    else:
        (tmp_path / "cache" if fault == "folder" else next((tmp_path / "cache").iterdir())).chmod(0o777)
    monkeypatch.setattr(pickle, "loads", pytest.fail)
    assert compilations() == 2


def test_a_cache_that_cannot_be_written_is_mentioned_once(compilations, tmp_path, caplog):
    (tmp_path / "cache").write_text("a file in its way")
    compilations()
    assert ["cannot be used" in message for message in caplog.messages] == [True]


@pytest.mark.parametrize(("edit", "expected"), [("as built", 1), ("changed", 2)])
def test_the_knowledge_prepared_with_a_wheel_serves_until_a_file_is_edited(
    compilations, tmp_path, monkeypatch, edit, expected
):
    (tmp_path / "kb").mkdir()
    (tmp_path / "kb" / "rule.yaml").write_text("as built")
    monkeypatch.setattr(store, "SOURCES", (tmp_path / "kb",))
    store.prepare()
    (tmp_path / "kb" / "rule.yaml").write_text(edit)
    assert compilations() == expected
