"""Compiling the built-in knowledge once, and keeping it between runs.

The cache is named by the size and times of every file that goes into it, code included, and carries a hash of
its own content. So one that is stale, damaged or cannot be written costs time and changes no result.
"""

import errno
import os
import pickle
import stat
import sys
from contextlib import chdir, suppress
from dataclasses import replace
from functools import cache
from hashlib import sha256
from pathlib import Path

from hoistwise import facts
from hoistwise.kb.built_in import BUILT_IN
from hoistwise.kb.fingerprint import content_of, fingerprint, stamp_of
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.packing import packed

PREPARED = BUILT_IN.with_name("built-in.knowledge")  # written when a wheel is built
SOURCES = (BUILT_IN, Path(facts.__file__).parent)
MOST_ENTRIES = 4
HASH_BYTES = 32
OTHERS_MAY_WRITE = stat.S_IWGRP | stat.S_IWOTH


@cache
def built_in_knowledge() -> Knowledge:
    own = fingerprint(SOURCES, stamp_of)
    file = cache_folder() / f"{sha256(f'{sys.version} {BUILT_IN} {own}'.encode()).hexdigest()[:32]}.knowledge"
    with suppress(OSError), file.open("rb") as stream:
        content = stream.read() if _is_private(os.fstat(stream.fileno())) and _is_private(file.parent.stat()) else b""
        if cached := _unsealed(file.name, content):
            return cached
    knowledge = _prepared() or _compiled(BUILT_IN)
    try:
        _store(file, _sealed(file.name, knowledge))
    except OSError as error:
        _say_unwritable(file.parent, error)
    return knowledge


def _compiled(folder: Path) -> Knowledge:
    from hoistwise.kb.loading import read_built_in

    return packed(read_built_in(folder))


def prepare() -> None:
    """Compiles the knowledge into the package, so that the first run after installing need not."""
    with chdir(BUILT_IN.parent):  # so that it holds no path of the machine that built it
        knowledge = _compiled(Path(BUILT_IN.name))
    PREPARED.write_bytes(_sealed(_edition(), knowledge))


def _prepared() -> Knowledge | None:
    """Unless a file has been edited since, or another Python reads it."""
    with suppress(OSError):
        content = PREPARED.read_bytes()
        if knowledge := _unsealed(_edition(), content):
            files = {name: BUILT_IN.parent / file for name, file in knowledge.specifications.items()}
            return replace(knowledge, specifications=files)
    return None


def _edition() -> str:
    return f"{sys.version_info[:2]} {fingerprint(SOURCES, content_of)}"


def _sealed(name: str, knowledge: Knowledge) -> bytes:
    content = pickle.dumps(knowledge, pickle.HIGHEST_PROTOCOL)
    return _seal(name, content) + content


def _unsealed(name: str, sealed: bytes) -> Knowledge | None:
    content = memoryview(sealed)[HASH_BYTES:]
    return pickle.loads(content) if _seal(name, content) == sealed[:HASH_BYTES] else None


def _seal(name: str, content: bytes | memoryview) -> bytes:
    digest = sha256(name.encode())
    digest.update(content)
    return digest.digest()


def _is_private(status: os.stat_result) -> bool:
    """Unpickling runs code, so nobody else may have had the chance to write it. Windows keeps a profile private."""
    return not hasattr(os, "geteuid") or (status.st_uid == os.geteuid() and not status.st_mode & OTHERS_MAY_WRITE)


def _say_unwritable(folder: Path, error: OSError) -> None:
    import logging  # both are slow to import
    from multiprocessing import parent_process

    if parent_process() is None:  # workers would each repeat it
        logging.getLogger("hoistwise").warning(
            "The cache in %s cannot be used (%s), so every run starts slowly. Set HOISTWISE_CACHE to your own folder.",
            folder, error.strerror,
        )  # fmt: skip


def cache_folder() -> Path:
    if chosen := os.environ.get("HOISTWISE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111 (Path.home() can raise)
    return Path(base, "hoistwise")


def _store(file: Path, content: bytes) -> None:
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not _is_private(file.parent.stat()):
        raise OSError(errno.EPERM, "others can write to it")
    draft = file.with_suffix(f".{os.getpid()}")
    draft.touch(mode=0o600)
    draft.write_bytes(content)
    draft.replace(file)
    with suppress(OSError):  # another run may be clearing up too
        for old in sorted(file.parent.glob("*.knowledge"), key=lambda entry: entry.stat().st_mtime)[:-MOST_ENTRIES]:
            old.unlink()
