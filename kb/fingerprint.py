"""Telling whether any file in some folders has changed."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from hoistwise.facts.errors import InputError
from hoistwise.facts.files import read_bytes
from hoistwise.facts.sheets import MOST_MEGABYTES


def fingerprint(folders: Sequence[Path], mark: Callable[[str], bytes]) -> str:
    """The same wherever the folders are."""
    digest = sha256()
    for folder in folders:
        for parent, children, names in os.walk(folder):
            children[:] = sorted(set(children) - {"__pycache__"})
            for file in (f"{parent}{os.sep}{name}" for name in sorted(names)):
                digest.update(os.fsencode(f"{folder.name}{file[len(str(folder)) :]}\0".replace(os.sep, "/")))
                with suppress(InputError, OSError):  # the loader reports a file that cannot be read
                    digest.update(mark(file))
    return digest.hexdigest()


def content_of(file: str) -> bytes:
    return read_bytes(Path(file), MOST_MEGABYTES)


def stamp_of(file: str) -> bytes:
    """Opening each of some hundred files would take longer than the review, above all under a virus scanner."""
    status = os.stat(file)  # noqa: PTH116 (speed)
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}".encode()
