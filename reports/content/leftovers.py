"""The sizes, givens and assumptions that no step of a short book shows. The verdict rests on them all the same."""

from collections.abc import Collection, Iterable

from hoistwise.engine.questions.provenance import Fact
from hoistwise.engine.questions.result import Result
from hoistwise.reports.content.chapters import MOST_ITEMS, Chapter
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.wording import in_passing, in_words
from hoistwise.reports.mathematics.terms import words


def add_leftovers(result: Result, chapters: list[Chapter], shown: Collection[str], figures: Figures) -> None:
    """Each goes to the nearest chapter that holds its part."""
    homes = {each.path: each for each in chapters if each.anchor == f"part:{each.path}"}
    sorts: dict[str, Iterable[Fact]] = {
        "Also chosen": result.sizes,
        "Also given": filter(None, map(result.fact, result.design.givens)),
        "Also assumed": (fact for fact in result.assumptions if fact.declaration.physical and fact.value),
    }
    for lead, facts in sorts.items():
        found: dict[str, dict[str, list[str]]] = {}  # by chapter and part
        for fact in facts:
            if fact.path not in shown and fact.value is not None and not _is_one_of_many(result, fact):
                home = max((path for path in homes if fact.path.startswith(f"{path}.")), key=len, default="")
                part, _, name = fact.path.rpartition(".")
                found.setdefault(home, {}).setdefault(part, []).append(f"{words(name)} {figures.listed(fact)}")
        for home, by_part in found.items():
            for chapter in [homes[home]] if home in homes else chapters[:1]:
                chapter.leftovers.append((lead, _listed(by_part, home)))


def _listed(by_part: dict[str, list[str]], home: str) -> str:
    """The chapter's own come first. Parts that are alike share an entry."""
    alike: dict[str, list[str]] = {}
    for part, entries in by_part.items():
        if part != home:
            within = part.removeprefix(f"{home}.")
            name = f"{home.rpartition('.')[2]}.{within}" if within[0].isdigit() else within
            alike.setdefault(", ".join(dict.fromkeys(entries)), []).append(in_passing(in_words(name)))
    inner = (f"{', '.join(names)} ({entries})" for entries, names in alike.items())
    return "; ".join([*dict.fromkeys(by_part.get(home, ())), *inner])


def _is_one_of_many(result: Result, fact: Fact) -> bool:
    """The items of a long list, such as the nodes of a frame, are left to the whole working."""
    return any(len(part.siblings or ()) > MOST_ITEMS for part in result.part_of(fact.path).line)
