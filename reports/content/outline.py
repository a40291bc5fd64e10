"""What matters most in a result, as its kinds say: the main parts, their governing checks, and what most rests on."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Check, Fact, Shortage
from hoistwise.engine.questions.result import Result
from hoistwise.kb.model import NAMED_FACT
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.wording import in_words

MOST_DESCRIBED = 4  # of the items of a list, on its line
OPEN = ("fail", "undetermined", "waived")


class Line(NamedTuple):
    """A main part, or a list of like parts, with all within it that has no line of its own."""

    path: str
    title: str
    description: str
    check: Check | None  # the one that governs
    others: Sequence[Check] = ()  # where its main checks lie in several parts, the one that governs each of the rest


class Outline:
    def __init__(self, result: Result, figures: Figures) -> None:
        self._result, self._figures = result, figures

    def path(self, part: Part, name: str) -> str:
        """Of a fact or a part that an outline names."""
        steps = tuple(name.split("."))
        moved = steps if part.kind.outline.added else self._result.knowledge.built_in_path(part.kind, steps)
        return part.prefix + ".".join(moved)

    def facts(self, part: Part, phrases: Iterable[str]) -> list[Fact]:
        paths = (self.path(part, name) for phrase in phrases for name in NAMED_FACT.findall(phrase))
        found = filter(None, map(self._result.fact, dict.fromkeys(paths)))
        return [fact for fact in found if fact.value is not None and fact.declaration.type != "solution"]

    def said(self, part: Part, phrases: Iterable[str]) -> str:
        return ", ".join(self.filled(part, phrases))

    def filled(self, part: Part, phrases: Iterable[str]) -> list[str]:
        """The phrases whose facts are all known."""
        phrases = list(phrases)
        known = {fact.path: fact for fact in self.facts(part, phrases)}
        complete = (
            each for each in phrases if all(self.path(part, name) in known for name in NAMED_FACT.findall(each))
        )
        filled = (
            NAMED_FACT.sub(lambda name: self._figures.brief(known[self.path(part, name[1])]), each) for each in complete
        )
        return [each.removeprefix("1 x ") for each in filled]

    def name(self, path: str) -> str:
        """Of a part, in words."""
        return in_words(path or self._result.design.kind.name)

    def described(self, part: Part) -> str:
        """A part from a catalogue goes by its model, whatever its kind."""
        return self.said(part, ("{model}", *part.kind.outline.description))

    def children(self, part: Part, *, main_only: bool = False) -> Iterator[list[Part]]:
        """Its parts along the load's path, the main ones first. The items of a list come together."""
        main = [self.path(part, name).removeprefix(part.prefix) for name in part.kind.outline.parts]
        others = [] if main_only and (main or part.depth) else part.children
        for child in map(part.children.get, dict.fromkeys([*main, *others])):
            if isinstance(child, Part | list) and child:
                yield [child] if isinstance(child, Part) else child

    def walk(self, part: Part) -> Iterator[Part]:
        yield part
        for parts in self.children(part):
            yield from (inner for each in parts for inner in self.walk(each))

    @cached_property
    def checks_by_part(self) -> dict[Part, list[Check]]:
        found: dict[Part, list[Check]] = {}
        for check in self._result.checks:
            if check.verdict != "not_applicable":
                found.setdefault(self._result.part_of(check.subject), []).append(check)
        return found

    def main_checks(self, part: Part) -> list[Check]:
        """For each subject that its kind names, the check that governs. Advisories count only if there is no other."""
        subjects = [self.path(part, name) for name in part.kind.outline.checks]
        near = (self.checks_by_part.get(self._result.part_of(subject), ()) for subject in subjects)
        found = [
            [each for each in checks if each.subject == subject] for subject, checks in zip(subjects, near, strict=True)
        ]
        counting = _binding if any(map(_binding, found)) else _held
        return list(filter(None, (governing(counting(checks)) for checks in found)))

    def governing(self, parts: Sequence[Part], within: Iterable[Part] = ()) -> Check | None:
        """One that is failed or open; else the most used main check of the parts, or of those within; else any."""
        every = [*parts, *within]
        checks = [check for part in every for check in self.checks_by_part.get(part, ())]
        own, inner = ([check for part in each for check in self.main_checks(part)] for each in (parts, every))
        still_open = [check for check in checks if check.verdict in OPEN]
        if any(check.verdict == "fail" and not isinstance(check, Shortage) for check in still_open):
            still_open = [check for check in still_open if not isinstance(check, Shortage)]  # the others say why
        return governing(still_open or _binding(own) or _binding(inner) or own or inner or _binding(checks))

    @cached_property
    def lines(self) -> list[Line]:
        return [line for line in self._lines([self._result.root]) if line.check or (line.path and line.description)]

    def _lines(self, parts: list[Part]) -> Iterator[Line]:
        first = parts[0]
        listed = [] if first.siblings else list(self.children(first, main_only=True))
        elsewhere = {inner for group in listed for each in group for inner in each.walk()}
        check = self.governing(
            parts, (inner for each in parts for inner in each.walk() if inner not in {*elsewhere, each})
        )
        if listed and check and check.verdict not in OPEN and check not in self.main_checks(first):
            check = None  # it is on some lesser part, and would seem to be on the whole
        path = first.path.rpartition(".")[0] if first.siblings else first.path
        descriptions = list(dict.fromkeys(filter(None, map(self.described, parts))))
        if descriptions[MOST_DESCRIBED:]:
            worst = next((each for each in parts if check and check.subject.startswith(each.prefix)), first)
            descriptions = [f"{self.described(worst)}, and {len(parts) - 1} others"]
        yield Line(path, first.kind.title, "; ".join(descriptions), check, self._others(first, check))
        for group in listed:
            yield from self._lines(group)

    def _others(self, part: Part, shown: Check | None) -> list[Check]:
        by_part: dict[Part, list[Check]] = {}
        for check in self.main_checks(part):
            by_part.setdefault(self._result.part_of(check.subject), []).append(check)
        if part.siblings or len(by_part) < 2:
            return []
        found = filter(None, (governing(checks) for checks in by_part.values() if shown not in checks))
        return [check for check in found if check.holds is not None]

    def everywhere(self, name: str) -> list[tuple[Part, tuple[str, ...]]]:
        """The outermost parts whose outline has phrases under this name."""
        found: list[tuple[Part, tuple[str, ...]]] = []
        for part in self._result.root.walk():
            phrases = getattr(part.kind.outline, name)
            if phrases and not any(outer in part.line for outer, _ in found) and self.said(part, phrases):
                found.append((part, phrases))
        return found

    @cached_property
    def bought(self) -> list[Part]:
        """The parts for the equipment list."""
        found: list[Part] = []
        for part in self.walk(self._result.root):
            facts = self.facts(part, (f"{{{name}}}" for name in ("model", *part.kind.outline.bought)))
            if any(fact.value is not False for fact in facts):
                found.append(part)
        return found

    @cached_property
    def weightiest_assumptions(self) -> list[Fact]:
        """Those that the design's kind names, or else all, by how much rests on them."""
        root = self._result.root
        outline = root.kind.outline
        paths = dict.fromkeys(self.path(root, name) for name in (*outline.given, *outline.confirm) if outline.confirm)
        variants = (fact for path in paths for fact in self._result.variants(path).values())
        named = {(f.path, f.value): f for f in variants if f.value is not None and f.origin == "assumed"}
        return list(named.values()) or self._ranked_assumptions()

    def _ranked_assumptions(self) -> list[Fact]:
        """Those that people usually give come first, and then the features on which most main checks rest."""
        sources: dict[int, list[Fact]] = {}
        resting: Counter[str] = Counter()
        for check in filter(None, (line.check for line in self.lines)):
            waiting, seen = list(check.sources), set[int]()
            for fact in waiting:
                if fact.identity not in seen and fact.origin != "selected":
                    seen.add(fact.identity)
                    resting[fact.path] += 1
                    waiting += (
                        sources[fact.identity]
                        if fact.identity in sources
                        else sources.setdefault(fact.identity, fact.sources)
                    )
        parts = [
            self._result.root,
            *(part for group in self.children(self._result.root, main_only=True) for part in group),
        ]
        usual = {self.path(part, name) for part in parts for name in part.kind.outline.given}

        def weight(fact: Fact) -> tuple[bool, bool, int]:
            is_a_guess = fact.declaration.physical and bool(fact.value)  # that there is no overhang, say, is none
            return fact.path not in usual, not is_a_guess, -resting[fact.path]

        return sorted(self._result.assumptions, key=weight)


def _binding(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.definition.severity == "violation"]


def _held(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.holds]


def governing(checks: Iterable[Check]) -> Check | None:
    """Of those that pass, a yes or no, or a figure that was set to its limit, says least."""
    ranked = summary.worst_first(checks)
    telling = (each for each in ranked if not each.holds or (each.utilisation and abs(each.utilisation - 1) > 1e-9))
    return next(telling, next(iter(ranked), None))
