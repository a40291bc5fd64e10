"""The working of a design, part by part along the load's path.

In full it has every fact and check. Otherwise it has the main checks and those that did not pass, with all that they
rest on. Of like parts only the one that governs is worked, and they share a table.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Result, ancestry
from hoistwise.reports.content import summary
from hoistwise.reports.content.chart import of_the_whole
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.findings import of_check, verdict_within
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.schedules import Schedule, like_parts, other_checks
from hoistwise.reports.content.steps import Step, Steps, check_anchor
from hoistwise.reports.drawings.canvas import Drawing
from hoistwise.reports.drawings.catalogue import drawings
from hoistwise.reports.mathematics.reduction import reduced
from hoistwise.reports.mathematics.working import copied_from, place_of

FEW_CHECKS = 15  # a design with no more has every check worked


@dataclass
class Sheet:
    """One part, or one list of like parts."""

    anchor: str
    path: str
    title: str
    depth: int
    drawings: list[Drawing]
    data: list[Step] = field(default_factory=list)  # facts with no working to show
    steps: list[Step] = field(default_factory=list)
    checks: list[Step] = field(default_factory=list)
    tables: list[Schedule] = field(default_factory=list)  # of the checks that are not worked
    verdict: str = ""  # the worst in it and in its parts
    entries: list[tuple[str, list[Step]]] = field(default_factory=list)  # the items of a list, each with its givens


class Calculation:
    def __init__(self, result: Result, outline: Outline, figures: Figures, *, in_full: bool) -> None:
        self._result, self._outline, self._figures, self._in_full = result, outline, figures, in_full
        self._originals: dict[object, Fact] = {}
        self._checks = self._worked_checks()
        self._facts = list(self._in_working_order(self._roots()))
        self._anchors: dict[object, str] = {}
        self._variants: dict[str, list[Fact]] = {}
        for fact in self._facts:
            self._variants.setdefault(fact.path, []).append(fact)
        for path, variants in self._variants.items():
            main = result.fact(path) if variants[1:] else None
            ranked = sorted(variants, key=lambda fact: not (main and place_of(fact) == place_of(main)))
            for rank, fact in enumerate(ranked):
                self._anchors[place_of(fact)] = f"fact:{path}:{rank + 1}" if rank else f"fact:{path}"

    @property
    def anchors(self) -> dict[str, str]:
        """Of each fact that has a step, by its path."""
        return {path: f"fact:{path}" for path in self._variants}

    @property
    def check_anchors(self) -> set[str]:
        return {check_anchor(of_check(check, self._figures)) for check in self._checks}

    def sheets(self) -> list[Sheet]:
        worked = {check.identity for check in self._checks}
        sheets: dict[str, Sheet] = {}
        homes = {part: self._sheet(part, sheets) for part in self._outline.walk(self._result.root)}
        steps = {
            path: Steps(self._figures, self._anchor, worked, self._original, is_brief=not self._in_full)
            for path in sheets
        }
        for fact in self._facts:
            sheet = homes[self._result.part_of(fact.path)]
            step = steps[sheet.path].of_fact(fact)
            differs = any(each.identity != fact.identity for each in self._variants[fact.path])
            step.remarks += [f"Under {fact.view}."] if differs and fact.view else []
            (sheet.steps if step.is_worked else sheet.data).append(step)
        for check in self._checks:
            sheet = homes[self._result.part_of(check.subject)]
            sheet.checks.append(steps[sheet.path].of_check(check))
        for path, parts in groupby(homes, lambda part: homes[part].path) if not self._in_full else ():
            self._tabulate(sheets[path], list(parts), worked)
        for path, sheet in sheets.items():
            for step in (*sheet.data, *sheet.steps, *sheet.checks):
                step.name = step.path.removeprefix(f"{path}.")
            sheet.verdict = verdict_within(self._result, path)
        return list(
            _gathered(each for each in sheets.values() if each.data or each.steps or each.checks or each.tables)
        )

    def _worked_checks(self) -> list[Check]:
        made = [check for check in self._result.checks if check.verdict != "not_applicable"]
        if self._in_full or self._result.audited or len(made) <= FEW_CHECKS:
            return made
        outline, alike = self._outline, dict[str, list[Part]]()
        main = {line.path for line in outline.lines}
        for part in self._result.root.walk():
            alike.setdefault(part.path if part.path in main else f"any {part.kind.name}", []).append(part)
        chosen = {line.check for line in outline.lines if line.path in self._result.parts}
        for parts in alike.values():
            worst = outline.governing(parts)
            chosen.update(next((found for part in parts if worst in (found := outline.main_checks(part))), ()))
        chosen.update(of_the_whole(self._result))
        # A check that only waits for a fact has no working to show.
        telling = (check for check in made if check.verdict not in ("pass", "advisory") and not check.missing)
        chosen.update({check.rule: check for check in reversed(summary.worst_first(telling))}.values())
        return [check for check in made if check in chosen]

    def _roots(self) -> list[Fact]:
        """An audit shows what its clauses rest on."""
        result = self._result
        judged = [fact for check in self._checks for fact in self._judged(check)]
        claimed = [result.fact(claim.subject) for claim in result.claims if self._in_full or claim.verdict != "agrees"]
        loads = (fact for each in self._outline.everywhere("supports") for fact in self._outline.facts(*each))
        if result.audited:
            return [*result.assumptions, *judged, *filter(None, claimed)]
        has_all = self._in_full or not judged
        return [
            *([*result.facts.values(), *result.assumptions] if has_all else ()),
            *judged,
            *filter(None, claimed),
            *loads,
        ]

    def _judged(self, check: Check) -> list[Fact]:
        is_whole = self._in_full or self._result.audited or check.holds is None
        return check.sources if is_whole or not check.working else reduced(check.working, self._figures).facts

    def _anchor(self, fact: Fact) -> str:
        return self._anchors.get(place_of(self._original(fact)), "")

    def _original(self, fact: Fact) -> Fact:
        """A hand-over is no step, unless all is shown."""
        if self._in_full:
            return fact
        if fact.declaration.axis:  # one step lists all its cases
            return self._originals.setdefault(fact.identity, fact)
        if (place := place_of(fact)) not in self._originals:
            source = copied_from(fact, self._figures)
            self._originals[place] = self._original(source) if source else fact
        return self._originals[place]

    def _in_working_order(self, roots: list[Fact]) -> Iterator[Fact]:
        """Each fact after those that it rests on. An unknown one stands only where it holds up a finding."""
        held_up = [fact for check in self._checks if check.holds is None for fact in check.sources]
        claimed = filter(None, (self._result.fact(claim.subject) for claim in self._result.claims))
        wanted, seen = {fact.identity for fact in ancestry([*held_up, *claimed])}, set[object]()
        stack = [(fact, False) for fact in reversed(roots)]
        while stack:
            fact, ready = stack.pop()
            if ready:
                yield fact
            elif place_of(fact := self._original(fact)) not in seen and (
                fact.value is not None or fact.identity in wanted
            ):
                seen.add(place_of(fact))
                sources = fact.sources if self._in_full else self._shown_sources(fact)
                stack += [(fact, True), *((source, False) for source in reversed(sources))]

    def _shown_sources(self, fact: Fact) -> list[Fact]:
        """A size is proved by its checks, however it was arrived at."""
        if fact.origin == "selected" or fact.working is None:
            return []
        return reduced(fact.working, self._figures).facts

    def _sheet(self, part: Part, sheets: dict[str, Sheet]) -> Sheet:
        item = None if self._in_full else _list_of(part)
        path = item.path.rpartition(".")[0] if item else part.path
        if path not in sheets:
            drawn = [] if item else drawings(self._result, part, self._figures)
            sheets[path] = Sheet(f"part:{path}", path, part.kind.title, part.depth, drawn)
        return sheets[path]

    def _tabulate(self, sheet: Sheet, parts: list[Part], worked: set[tuple[str, str]]) -> None:
        if _list_of(parts[0]):
            table = like_parts(parts, self._outline, self._figures)
        else:
            checks = self._outline.checks_by_part.get(parts[0], ())
            table = other_checks([check for check in checks if check.identity not in worked], self._figures)
        sheet.tables += [table] if table.rows else []


def _list_of(part: Part) -> Part | None:
    """The outermost item of a list that it is, or lies in."""
    return next((each for each in part.line if each.siblings), None)


def _gathered(sheets: Iterable[Sheet]) -> Iterator[Sheet]:
    """The items of a list that hold nothing but givens, such as the nodes of a frame, share one sheet."""

    def list_of(sheet: Sheet) -> str | None:
        path, _, position = sheet.path.rpartition(".")
        bare = not (sheet.steps or sheet.checks or sheet.tables) and all(step.status == "given" for step in sheet.data)
        return path if bare and position.isdigit() else None

    for path, run in groupby(sheets, list_of):
        items = list(run)
        if path and items[1:]:
            yield replace(items[0], path=path, data=[], entries=[(item.path, item.data) for item in items])
        else:
            yield from items
