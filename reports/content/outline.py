"""What matters most in a result, as its kinds say: the main parts, their governing checks, and what most rests on."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Check, Fact, Origin, Shortage
from hoistwise.engine.questions.result import Result
from hoistwise.kb.model import NAMED_FACT
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.wording import in_words

MOST_DESCRIBED = 4  # of the items of a list, on its line
MOST_FOREMOST = 2
RATINGS = ("force", "moment", "power", "energy")
OPEN = ("fail", "undetermined", "waived")


class Line(NamedTuple):
    """A main part, or a list of like parts, with all within it that has no line of its own."""

    path: str
    title: str
    description: str
    check: Check | None  # the one that governs
    others: Sequence[Check] = ()  # where its main checks lie in several parts, the one that governs each of the rest
    foremost: Sequence[Check] = ()  # those of them whose parts its kind names first
    described: Collection[str] = ()  # the parts whose facts the description holds
    is_chosen: bool = False  # one of those facts is a size that nobody gave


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

    def main_names(self, part: Part) -> list[str]:
        """Of the parts that its kind puts first."""
        return [self.path(part, name).removeprefix(part.prefix) for name in part.kind.outline.parts]

    def children(self, part: Part, *, main_only: bool = False) -> Iterator[list[Part]]:
        """Its parts along the load's path, the main ones first. The items of a list come together."""
        main = self.main_names(part)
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
        """One that is failed or open; else the most used main check of the parts, or of those within; else any.

        A main check within, or that of a rating which was given, takes its place if it is more used.
        """
        every = [*parts, *within]
        checks = [check for part in every for check in self.checks_by_part.get(part, ())]
        own, inner = ([check for part in each for check in self.main_checks(part)] for each in (parts, every))
        still_open = [check for check in checks if check.verdict in OPEN]
        if any(check.verdict == "fail" and not isinstance(check, Shortage) for check in still_open):
            still_open = [check for check in still_open if not isinstance(check, Shortage)]  # the others say why
        if still_open:
            return governing(still_open)
        lesser = [] if self._is_only_a_load(parts[0]) else _binding(checks)
        main = governing(_binding(own) or _binding(inner) or own or inner or lesser)
        rivals = [*(each for each in _binding(inner) if not _is_of(each, "selected")), *filter(_is_of_a_rating, lesser)]
        if main is None or main.utilisation is None:
            return main
        return max([main, *(each for each in rivals if each not in own)], key=lambda each: each.utilisation or 0)

    def _is_only_a_load(self, part: Part) -> bool:
        """Such as the crane on a runway: it has no size, and its checks ask only whether it can be believed."""
        is_sized = part.children or any(fact.role == "size" for fact in part.kind.facts.values())
        return bool(part.depth and part.kind.outline.description and not is_sized)

    @cached_property
    def lines(self) -> list[Line]:
        return [line for line in self._lines([self._result.root]) if line.check or (line.path and line.description)]

    def _lines(self, parts: list[Part]) -> Iterator[Line]:
        first = parts[0]
        listed = [] if first.siblings else list(self.children(first, main_only=True))
        elsewhere = {*parts, *(inner for group in listed for each in group for inner in each.walk())}
        check = self.governing(parts, (inner for each in parts for inner in each.walk() if inner not in elsewhere))
        if listed and check and check.verdict not in OPEN and check not in self.main_checks(first):
            check = None  # it is on some lesser part, and would seem to be on the whole
        path = first.path.rpartition(".")[0] if first.siblings else first.path
        descriptions = list(dict.fromkeys(filter(None, map(self.described, parts))))
        if descriptions[MOST_DESCRIBED:]:
            worst = next((each for each in parts if check and check.subject.startswith(each.prefix)), first)
            descriptions = [f"{self.described(worst)}, and {len(parts) - 1} others"]
        facts = [fact for each in parts for fact in self.facts(each, ("{model}", *each.kind.outline.description))]
        by_part = self._of_each_part(first)
        others = [
            each for each in by_part if each.holds is not None and (not check or self._part(each) != self._part(check))
        ]
        yield Line(
            path,
            first.kind.title,
            "; ".join(descriptions),
            check,
            others,
            foremost=[each for each in others if each in by_part[:MOST_FOREMOST]],
            described={fact.path.rpartition(".")[0] for fact in facts},
            is_chosen=bool(descriptions) and any(fact.origin == "selected" for fact in facts),
        )
        for group in listed:
            yield from self._lines(group)

    def _of_each_part(self, part: Part) -> list[Check]:
        """Where its main checks lie in several parts, what governs each. A pass never stands for a part that fails."""
        by_part: dict[Part, list[Check]] = {}
        for check in self.main_checks(part):
            by_part.setdefault(self._part(check), []).append(check)
        if part.siblings or len(by_part) < 2:
            return []
        for inner, checks in by_part.items():
            checks.extend(check for check in self.checks_by_part[inner] if check.verdict in OPEN)
        return list(filter(None, map(governing, by_part.values())))

    def _part(self, check: Check) -> Part:
        return self._result.part_of(check.subject)

    def usual_first(self, paths: Iterable[str]) -> list[str]:
        """The facts that people give for the design's kind come before the rest."""
        root = self._result.root
        usual = {self.path(root, name) for name in root.kind.outline.given}
        return sorted(paths, key=lambda path: path not in usual)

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
        nothing_last = sorted(named.values(), key=lambda fact: isinstance(fact.value, float) and not fact.value)
        return nothing_last or self._ranked_assumptions()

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


def _is_of(check: Check, origin: Origin) -> bool:
    return any(fact.path == check.subject and fact.origin == origin for fact in check.sources)


def _is_of_a_rating(check: Check) -> bool:
    rated = (fact for fact in check.sources if fact.declaration.role == "size" and fact.declaration.type in RATINGS)
    return any(fact.path == check.subject and fact.origin == "given" for fact in rated)


def _held(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.holds]


def governing(checks: Iterable[Check]) -> Check | None:
    """Of those that pass, a yes or no, or a figure that was set to its limit, says least."""

    def is_telling(check: Check) -> bool:
        ratio = check.utilisation
        return not check.holds or bool(ratio and (abs(ratio - 1) > 1e-9 or _is_of(check, "given")))

    ranked = summary.worst_first(checks)
    return next(filter(is_telling, ranked), next(iter(ranked), None))
