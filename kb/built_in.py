"""Where the built-in files lie."""

from collections.abc import Sequence
from pathlib import Path

BUILT_IN = Path(__file__).parent


def starter_files() -> dict[str, Path]:
    """For each kind that is meant to be reviewed alone, a few facts that it passes with."""
    return {file.stem: file for file in sorted((BUILT_IN / "starters").glob("*.yaml"))}


def standard_starters() -> list[Path]:
    """Those written for one rule set, each in a folder of its name."""
    return sorted((BUILT_IN / "starters").glob("*/*.yaml"))


def starter_for(kind: str, basis: Sequence[str]) -> Path | None:
    """That written for the first of these rule sets which has one, or else the kind's usual one."""
    own = {file.parent.name: file for file in standard_starters() if file.stem == kind}
    return next((own[name] for name in basis if name in own), starter_files().get(kind))
