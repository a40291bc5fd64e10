"""Loading, once in a process, the built-in knowledge with a user's folders and catalogues on top."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from hoistwise.facts.errors import Place, refusal
from hoistwise.kb.fingerprint import content_of, fingerprint
from hoistwise.kb.knowledge import Knowledge, Origin
from hoistwise.kb.store import built_in_knowledge

FOLDERS = ("kinds", "rules", "tables", "specs")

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
    knowledge = _extended(folders, tuple(map(_origin, folders))) if folders else built_in_knowledge()
    if not catalogues:
        if cheapest:
            raise refusal(Place("--cheapest"), "this needs a catalogue with prices")
        return knowledge
    files = tuple((kind, Path(file)) for kind, file in catalogues.items())
    return _catalogued(knowledge, files, cheapest, tuple(sha256(content_of(str(file))).digest() for _, file in files))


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
    digest = fingerprint([folder / name for name in FOLDERS], content_of)
    return Origin("rules", Path(os.path.realpath(folder)).name, digest)


@lru_cache(maxsize=8)
def _extended(folders: tuple[Path, ...], origins: tuple[Origin, ...]) -> Knowledge:
    from hoistwise.kb.loading import extended  # slow to import, and seldom needed

    return replace(extended(built_in_knowledge(), folders), origins=origins)


@lru_cache(maxsize=8)
def _catalogued(
    knowledge: Knowledge, files: tuple[tuple[str, Path], ...], cheapest: bool, digests: tuple[bytes, ...]
) -> Knowledge:
    """The digests are there so that an edit is not hidden by the cache."""
    from hoistwise.kb.loading.catalogues import with_catalogues

    return with_catalogues(knowledge, files, cheapest=cheapest)
