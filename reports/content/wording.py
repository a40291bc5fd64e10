"""Paths and meanings as words in a sentence."""

import re

MAKE = re.compile(r"\b(?:rolled|riveted|welded(?: i)?|built up)\b")  # a part named for how it is made


def in_words(path: str) -> str:
    """`Hoist stage 2 near bearing` for `hoist.stages.2.near_bearing`."""
    words = re.sub(r"[._]", " ", re.sub(r"(?<!s)s(?=\.\d)", "", path))
    words = MAKE.sub(lambda make: f"{make[0].replace('welded i', 'welded I')} section", words)
    return words[:1].upper() + words[1:]


def words_in(text: str) -> str:
    """With the names that it mentions as words."""
    return re.sub(r"(?<=[a-z]{2})_(?=[a-z]{2})", " ", text)


def first_sentence(meaning: str) -> str:
    return re.split(r"\. (?=[A-Z])", meaning)[0]


def in_passing(meaning: str) -> str:
    """Its first sentence, to stand within another. Initials keep their capitals."""
    first = first_sentence(meaning)
    return first if re.match(r"[A-Z]{2}", first) else first[:1].lower() + first[1:]


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
