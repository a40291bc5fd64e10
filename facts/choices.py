"""Finding the choice that a text means, as a nameplate or a drawing writes it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hoistwise.facts.errors import MistakeError, suggestion
from hoistwise.facts.measures import LONGEST_VALUE


class Spelling(NamedTuple):
    written: str  # a pattern
    means: tuple[str, ...]  # templates of choices, the weakest first
    leaves: str | None = None


class Naming(NamedTuple):
    """The trade's ways to write one family of choices. kb/namings.yaml holds them."""

    beside: str  # a pattern of words that say nothing
    synonyms: tuple[tuple[str, str], ...]
    spellings: tuple[Spelling, ...]
    capitals: tuple[str, ...] = ()  # the words of a choice that a report prints in capitals


class Meaning(NamedTuple):
    choices: tuple[str, ...]  # all that it could be, the weakest first
    leaves: str | None = None  # what of the text the choice does not hold


def meaning_of(written: str, choices: Sequence[str], namings: Sequence[Naming]) -> Meaning:
    found = (written,) if written in choices else _alike(written, choices)
    if len(found) == 1:
        return Meaning(found)
    for naming in namings if len(written) <= LONGEST_VALUE else ():
        meanings = list(_meanings(_plain(written, naming), choices, naming))
        if not meanings or not all(each.choices for each in meanings):
            continue
        first, *others = dict.fromkeys(each.choices for each in meanings)
        if others:
            raise MistakeError(f"{written!r} names both {first[0]} and {others[0][0]}. Write the one that you mean")
        return Meaning(first, next((each.leaves for each in meanings if each.leaves), None))
    raise MistakeError(f"unknown choice {written!r}.{suggestion(written, choices)}")


def _alike(written: str, choices: Sequence[str]) -> tuple[str, ...]:
    return tuple(choice for choice in choices if _loosely(choice) == _loosely(written))


def _loosely(choice: str) -> str:
    return re.sub(r"[\s_-]+", "", choice.casefold().replace("×", "x").replace(",", "."))


def _plain(written: str, naming: Naming) -> str:
    text = re.sub(r"[\s()\[\]/_+,:=–-]+", " ", written.casefold().replace("×", "x")).strip()
    for pattern, word in naming.synonyms:
        text = re.sub(pattern, word, text)
    return " ".join(re.sub(rf"(?<![a-z])(?:{naming.beside})(?![a-z])", " ", text).split())


def _meanings(text: str, choices: Sequence[str], naming: Naming) -> Iterator[Meaning]:
    """One for each name in the text. What is no name has no choices."""
    while text:
        for spelling in naming.spellings:
            if match := re.match(f"(?:{spelling.written})(?: |$)", text):
                meant = (choice for each in spelling.means for choice in _alike(match.expand(each), choices))
                yield Meaning(tuple(meant), spelling.leaves)
                text = text[match.end() :]
                break
        else:
            yield Meaning(())
            return
