"""Loading the knowledge base once, and keeping it between runs.

The cache is named by the size and times of every file that goes into it, code included, and carries a hash of
its own content. So one that is stale, damaged or cannot be written costs time and changes no result.
"""

import errno
import os
import pickle
import stat
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import chdir, suppress
from dataclasses import replace
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path

from hoistwise import facts
from hoistwise.facts.errors import InputError, Place, refusal
from hoistwise.facts.files import read_bytes
from hoistwise.facts.sheets import MOST_MEGABYTES
from hoistwise.kb.knowledge import Knowledge, Origin
from hoistwise.kb.packing import packed

BUILT_IN = Path(__file__).parent
PREPARED = BUILT_IN.with_name("built-in.knowledge")  # written when a wheel is built
SOURCES = (BUILT_IN, Path(facts.__file__).parent)
FOLDERS = ("kinds", "rules", "tables", "specs")
MOST_ENTRIES = 4
HASH_BYTES = 32
OTHERS_MAY_WRITE = stat.S_IWGRP | stat.S_IWOTH

FilePath = str | os.PathLike[str]


def load_knowledge(
    added: Sequence[FilePath] = (), catalogues: Mapping[str, FilePath] | None = None, *, cheapest: bool = False
) -> Knowledge:
    """The built-in knowledge, with that of the user's folders and catalogues."""
    folders = tuple(dict.fromkeys(map(Path, added)))
    for folder in folders:
        if not any((folder / name).is_dir() for name in FOLDERS):
            raise refusal(Place(str(folder)), f"this is not a folder with any of {', '.join(FOLDERS)} in it")
        _refuse_strays(folder)
    knowledge = _extended(folders, tuple(map(_origin, folders))) if folders else _built_in()
    if not catalogues:
        if cheapest:
            raise refusal(Place("--cheapest"), "this needs a catalogue with prices")
        return knowledge
    files = tuple((kind, Path(file)) for kind, file in catalogues.items())
    return _catalogued(knowledge, files, cheapest, tuple(sha256(_content(str(file))).digest() for _, file in files))


def _refuse_strays(folder: Path) -> None:
    """A stranger's folder must not lead to other files, nor hold rules that would be passed over."""
    for entry in (each for name in FOLDERS for each in (folder / name, *(folder / name).rglob("*"))):
        if entry.is_symlink() and not Path(os.path.realpath(entry)).is_relative_to(os.path.realpath(folder)):
            raise refusal(Place(str(entry)), "this is a link to something outside the folder")
        if entry.exists() and not (entry.is_file() or entry.is_dir()):
            raise refusal(Place(str(entry)), "this is neither a file nor a folder")
        if entry.suffix != ".yaml" and entry.name.lower().endswith((".yml", ".yaml", ".yaml.txt")):
            raise refusal(Place(str(entry)), "end its name with .yaml, or it would not be read")
        if entry.suffix == ".json" or (entry.suffix != ".csv" and entry.suffix.lower() == ".csv"):
            raise refusal(
                Place(str(entry)), "end its name with .yaml or .csv in small letters, or it would not be read"
            )
        if entry.suffix == ".yaml" and entry.parent == folder / "rules":
            raise refusal(
                Place(str(entry)), f"rules belong in a folder named for their rule set: rules/NAME/{entry.name}"
            )


def _origin(folder: Path) -> Origin:
    digest = _fingerprint([folder / name for name in FOLDERS], _content)
    return Origin("rules", Path(os.path.realpath(folder)).name, digest)


@lru_cache(maxsize=8)
def _extended(folders: tuple[Path, ...], origins: tuple[Origin, ...]) -> Knowledge:
    from hoistwise.kb.loading import extended  # slow to import, and seldom needed

    return replace(extended(_built_in(), folders), origins=origins)


@lru_cache(maxsize=8)
def _catalogued(
    knowledge: Knowledge, files: tuple[tuple[str, Path], ...], cheapest: bool, digests: tuple[bytes, ...]
) -> Knowledge:
    """The digests are there so that an edit is not hidden by the cache."""
    from hoistwise.kb.loading.catalogues import with_catalogues

    return with_catalogues(knowledge, files, cheapest=cheapest)


@cache
def _built_in() -> Knowledge:
    own = _fingerprint(SOURCES, _stamp)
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
    return f"{sys.version_info[:2]} {_fingerprint(SOURCES, _content)}"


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


def starter_files() -> dict[str, Path]:
    """For each kind that is meant to be reviewed alone, a few facts that it passes with."""
    return {file.stem: file for file in sorted((BUILT_IN / "starters").glob("*.yaml"))}


def starter_for(kind: str, basis: Sequence[str]) -> Path | None:
    """That written for the first of these rule sets which has one, or else the kind's usual one."""
    own = {file.parent.name: file for file in (BUILT_IN / "starters").glob("*/*.yaml") if file.stem == kind}
    return next((own[name] for name in basis if name in own), starter_files().get(kind))


def cache_folder() -> Path:
    if chosen := os.environ.get("HOISTWISE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111 (Path.home() can raise)
    return Path(base, "hoistwise")


def _fingerprint(folders: Sequence[Path], mark: Callable[[str], bytes]) -> str:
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


def _content(file: str) -> bytes:
    return read_bytes(Path(file), MOST_MEGABYTES)


def _stamp(file: str) -> bytes:
    """Opening each of some hundred files would take longer than the review, above all under a virus scanner."""
    status = os.stat(file)  # noqa: PTH116 (speed)
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}".encode()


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
