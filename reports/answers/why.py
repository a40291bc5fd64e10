"""The derivation of one fact, as a checker would note it in the margin."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hoistwise.engine.questions.provenance import Check, Fact, Shortage, same
from hoistwise.engine.questions.result import Result, ancestry
from hoistwise.facts.facts_file import FORMAT
from hoistwise.kb.model import OWN_JUDGEMENT
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.steps import cited
from hoistwise.reports.formats import json_report
from hoistwise.reports.mathematics import working
from hoistwise.reports.mathematics.reduction import reduced
from hoistwise.reports.mathematics.terms import Cell, terms_in
from hoistwise.reports.mathematics.typesetting import as_text
from hoistwise.reports.terminal import paragraph, section, table

MOST_LOSERS = 4
MOST_OBJECTIONS = 8
MOST_CASES = 12


@dataclass(frozen=True)
class Explanation:
    """Why a fact has its value. Print it for the text."""

    result: Result
    fact: Fact
    options: summary.Options
    named: tuple[Check, ...] = ()  # the check that was asked about
    otherwise: Result | None = None  # the review with the value that was asked about

    def __str__(self) -> str:
        figures = self.options.figures(self.result)
        if self.otherwise:
            return "\n".join(self._why_not(self.otherwise, figures)) + "\n"
        shown = self._governing or summary.worst_first(
            check for check in self.checks if check.verdict != "not_applicable"
        )
        derivation = _Derivation(figures, in_full=self.options.everything)
        lines = [
            *self._opening(figures),
            *section("Under each rule set", self._by_rule_set(figures)),
            *section("Governing check" if self._governing else "Checks", (_check(check, figures) for check in shown)),
            *section("The runners-up", self._runners_up(figures)),
            *self._cases(self.fact, figures),
            *(line for check in shown for line in self._cases(check, figures)),
            *section("Working", derivation.steps(self.fact, shown)),
        ]
        return "\n".join(lines) + "\n"

    def as_json(self) -> str:
        roots = [self.fact, *(fact for check in self.checks for fact in check.sources)]
        facts = [fact for fact in ancestry(roots) if fact.value is not None and fact.declaration.type != "solution"]
        losers = [(loser.candidate, list(loser.checks)) for loser in self.fact.rejected]
        if self.otherwise:
            losers = [(self.otherwise.design.givens[self.fact.path], self._objections(self.otherwise))]
        checks = [*self.checks, *(check for _, against in losers for check in against)]
        return json_report.dump(
            {
                "format": FORMAT,
                "subject": self.fact.path,
                "missing": [] if self.fact.unknown is None else sorted(self.fact.unknown.missing),
                "facts": {fact.path: json_report.fact_entry(fact) for fact in reversed(facts)},
                "checks": [json_report.check_entry(check) for check in self.checks],
                "rejected": [
                    {"value": value, "checks": list(map(json_report.check_entry, each))} for value, each in losers
                ],
                "rules": json_report.rule_entries([*(f.definition for f in facts), *(c.definition for c in checks)]),
            }
        )

    @cached_property
    def checks(self) -> list[Check]:
        """The check asked about; or those that chose a size; or those that judge the fact directly."""
        path = self.fact.path
        own = [check for check in self.result.checks if check.subject == path]
        reading = (check for check in self.result.checks if any(fact.path == path for fact in check.sources))
        return list(self.named) or self.fact.deciding_checks or own or list(reading)

    @cached_property
    def _governing(self) -> list[Check]:
        """For a chosen size: the check that fails, or that the last loser failed, or else the tightest."""
        decided = [check for check in self.fact.deciding_checks if check.holds is not None and not self.named]
        against = [check.rule for loser in self.fact.rejected[-1:] for check in loser.checks[:1]]

        def weight(check: Check) -> tuple[object, ...]:
            cited = check.definition.citation.source != OWN_JUDGEMENT
            return not check.holds, check.rule in against, check.utilisation or 0, cited

        return sorted(decided, key=weight)[-1:]

    def _opening(self, figures: Figures) -> Iterator[str]:
        fact, rule = self.fact, self.fact.definition
        if fact.unknown is not None:
            yield paragraph(f"{fact.path} is undetermined: {fact.unknown}")
        elif (objective := fact.objective) and not fact.exhausted:
            others = ", ".join(each.path for each in fact.companions if each.path != fact.path)
            chosen = f"chosen with {others}" if others else "chosen"
            least = f"{objective.path} that passes: {figures.fact(objective)}"
            yield paragraph(f"{fact.path} = {figures.fact(fact)}, {chosen} for the least {least}.")
        elif rule and fact.candidates:
            candidates = list(fact.candidates)
            rising = isinstance(candidates[0], float) and candidates == sorted(candidates)
            best = f"the {'smallest' if rising else 'first in its table'} that passes"
            best = rule.title[0].lower() + rule.title[1:] if rule.row and rule.handed else best
            outcome = "the first that fails fewest checks: no size passes them all" if fact.exhausted else best
            yield paragraph(f"{fact.path} = {figures.fact(fact)}, {outcome}.")
        else:
            yield paragraph(f"{fact.path} = {working.stated(fact, figures)}, {fact.origin}{_at(fact, figures)}.")
        losers = [] if self.named else fact.rejected[::-1]
        shown = losers if self.options.everything or len(losers) <= 2 * MOST_LOSERS else losers[:MOST_LOSERS]
        for candidate, checks in shown:
            yield paragraph(f"{figures.value(candidate, fact.declaration)} {_objection(checks[0], figures)}", 2, 4)
        if rest := losers[len(shown) :]:
            ends = " to ".join(figures.value(each.candidate, fact.declaration) for each in (rest[-1], rest[0]))
            yield paragraph(f"{len(rest)} more lost too ({ends}); --all lists them.", 2)

    def _runners_up(self, figures: Figures) -> Iterator[str]:
        objective, sizes = self.fact.objective, self.fact.companions
        if objective and not self.named and (options := self.fact.runners_up):
            facts = [*sizes, objective]
            rows = (
                [figures.value(value, fact.declaration) for value, fact in zip((*values, weight), facts, strict=True)]
                for values, weight in sorted(options, key=lambda option: option.weight)
            )
            yield table([fact.path.rpartition(".")[2] for fact in facts], list(rows))

    def _cases(self, concluded: Fact | Check, figures: Figures) -> Iterator[str]:
        """A fact or a check in every case and place."""
        if isinstance(concluded, Check):
            title, headings = concluded.definition.title, ["at", "is", "utilisation"]
            rows = [[figures.case(each.at), figures.comparison(each), utilisation(each)] for each in concluded.cases]
        else:
            title, headings = concluded.path, ["at", "is"]
            rows = [] if self.named else [[figures.case(each.at), figures.fact(each)] for each in concluded.cases]
        shown = rows if self.options.everything else rows[:MOST_CASES]
        rest = [paragraph(f"{len(rows) - len(shown)} more; --all lists them.", 2)] if rows[len(shown) :] else []
        yield from section(f"{title}, case by case", [table(headings, shown), *rest] if rows else [])

    def _by_rule_set(self, figures: Figures) -> Iterator[str]:
        """Where the rule sets differ: on the fact, on the size that they need, or on the limits that it starts from."""
        if self.fact.rejected:
            yield from self._needs(figures)
        elif self.fact.declaration.physical:
            sources = [fact for check in self.checks if check.subject == self.fact.path for fact in check.sources]
            for path in dict.fromkeys(fact.path for fact in sources if fact.declaration.is_limit):
                yield from self._variants(path, f"{path} ", figures)
        else:
            yield from self._variants(self.fact.path, "", figures)

    def _variants(self, path: str, label: str, figures: Figures) -> Iterator[str]:
        variants, plain = self.result.variants(path), self.result.fact(path)
        if plain and len({figures.fact(fact) for fact in variants.values()}) > 1:
            for view, fact in variants.items():
                source = f" ({fact.definition.citation})" if fact.definition else ""
                governs = ", which governs" if fact.declaration.is_limit and same(fact.value, plain.value) else ""
                silent = "cannot tell" if fact.definition else "does not set it"
                value = label + figures.fact(fact) if fact.unknown is None else silent
                yield paragraph(f"{view}: {value}{governs}{source}", 2, 4)

    def _needs(self, figures: Figures) -> Iterator[str]:
        """The size that each rule set would have been content with."""
        fact = self.fact
        views = dict.fromkeys(self.result.variants(fact.path))
        for view in views if len(views) > 1 and fact.value is not None and not fact.exhausted else ():
            own = [check for check in fact.deciding_checks if check.view == view]
            if all(check.holds is None for check in own):
                undecided = any(check.verdict == "undetermined" for check in own)
                yield paragraph(f"{view}: {'cannot tell' if undecided else 'has no check on it'}", 2, 4)
                continue
            content = (each for each, against in fact.rejected if not any(_counts(check, view) for check in against))
            needed = next(content, fact.value)
            weight = ", which governs" if needed == fact.value else " would do"
            yield paragraph(f"{view}: {figures.value(needed, fact.declaration)}{weight}", 2, 4)

    def _objections(self, otherwise: Result) -> list[Check]:
        """What the other value fails that this design does not, and what it fails too of the checks on it."""
        before = {check.identity: check.verdict for check in self.result.checks}
        bad = (check for check in otherwise.checks if check.verdict in ("fail", "advisory", "undetermined"))
        return summary.worst_first(
            check
            for check in bad
            if before.get(check.identity) != check.verdict
            or (check.verdict == "fail" and any(fact.path == self.fact.path for fact in ancestry(check.sources)))
        )

    def _why_not(self, otherwise: Result, figures: Figures) -> Iterator[str]:
        fact, against = self.fact, self._objections(otherwise)
        value = figures.value(otherwise.design.givens[fact.path], fact.declaration)
        taken = otherwise.fact(fact.path)
        if taken and taken.definition:
            yield paragraph(
                f"{fact.path} cannot be {value}: it follows as {figures.fact(taken)} ({taken.definition.citation})."
            )
            return
        verdicts = {check.verdict for check in against}
        if "fail" in verdicts:
            yield paragraph(f"{fact.path} = {value} would fail.")
        elif "undetermined" in verdicts:
            yield paragraph(f"{fact.path} = {value} cannot be judged.")
        elif fact.value is None or value == figures.fact(fact):
            yield paragraph(f"{fact.path} = {value} would fail no check.")
        else:
            reason = "comes first among the candidates" if fact.candidates else f"is {fact.origin}"
            yield paragraph(f"{fact.path} = {value} would fail no check; {figures.fact(fact)} {reason}.")
        shown = against if self.options.everything else against[:MOST_OBJECTIONS]
        yield from section("Against it", (_check(check, figures) for check in shown))
        if rest := len(against) - len(shown):
            yield paragraph(f"{rest} more; --all lists them.", 2)
        yield from ("", paragraph(f"The review with it: {summary.headline(otherwise)}"))


def _at(fact: Fact, figures: Figures) -> str:
    return f" at {figures.case(fact.at)}" if fact.at else ""


def _counts(check: Check, view: str) -> bool:
    return check.view == view or isinstance(check, Shortage)


def _objection(check: Check, figures: Figures) -> str:
    return f"{summary.objection(check, figures)} ({check.definition.citation})"


class _Derivation:
    """Each fact once, followed by what it rests on. Unless it is in full, that is only what its working shows."""

    def __init__(self, figures: Figures, *, in_full: bool) -> None:
        self._figures, self._in_full = figures, in_full
        self._said = working.Said()

    def steps(self, subject: Fact, checks: list[Check]) -> Iterator[str]:
        seen: set[object] = set()
        waiting = [subject, *(fact for check in checks for fact in self._sources(check))][::-1]
        while waiting:
            if (place := working.place_of(fact := waiting.pop())) not in seen:
                seen.add(place)
                original = self._original(fact)
                yield self._step(fact, original)
                if original is not fact:
                    waiting.append(original)
                elif not (fact.definition and fact.definition.by_trial):  # which has a `why` of its own
                    waiting += reversed(self._sources(fact))

    def _sources(self, concluded: Fact | Check) -> list[Fact]:
        if self._in_full or concluded.unknown is not None or not (formula := concluded.working):
            return concluded.sources
        return reduced(formula, self._figures).facts

    def _original(self, fact: Fact) -> Fact:
        """The start of a run of hand-overs. One that a rule chose among others is a step of its own."""
        source = working.copied_from(fact, self._figures)
        if not (source and fact.working) or reduced(fact.working, self._figures).reasons:
            return fact
        if working.conditions(fact, self._figures, with_flags=False):
            return fact
        return source if self._in_full else self._original(source)

    def _step(self, fact: Fact, original: Fact) -> str:
        figures, rule = self._figures, fact.definition
        value = working.stated(fact, figures) if fact.unknown is None else "undetermined"
        name = fact.path if fact.declaration.type == "solution" and fact.unknown is None else f"{fact.path} = {value}"
        if rule is None or fact.working is None:
            return paragraph(f"{name}, {'given' if fact.unknown is None else 'not given'}", 2, 4)
        if original is not fact:
            return paragraph(f"{name}, from {original.path}", 2, 4)
        if rule.by_trial:
            worked = working.Worked(sources=_candidates(fact, figures))
        else:
            worked = working.of_fact(fact, fact.working, figures)
        worked.reasons += self._said.new(working.conditions(fact, figures))
        worked.reminders = self._said.new(worked.reminders)
        heading = paragraph(f"{name}, {fact.origin}{_at(fact, figures)}: {rule.title}", 2, 4)
        notes = (paragraph(text, 6) for text in (rule.note, f"{cited(rule)} [{rule.id}]") if text)
        return "\n".join([heading, *_substitution(worked), *notes])


def _candidates(size: Fact, figures: Figures) -> list[str]:
    if not (size.working and (candidates := size.candidates)):
        return []
    cells = (each for each in terms_in(reduced(size.working, figures).tree) if isinstance(each, Cell))
    source = next((f", in the table “{each.table.title}”" for each in cells), "")
    ends = dict.fromkeys(figures.value(each, size.declaration) for each in (candidates[0], candidates[-1]))
    return [f"Tried from {' to '.join(ends)}{source}."]


def _check(check: Check, figures: Figures) -> str:
    rule, ratio = check.definition, utilisation(check)
    lines = [
        paragraph(
            f"{check.verdict}: {rule.title} [{check.subject}]" + (f", utilisation {ratio}" if ratio else ""), 2, 4
        )
    ]
    if (formula := check.working) and rule.judges:
        lines += _substitution(working.of_check(check, formula, figures))
    remarks = (summary.remark(check, figures), rule.note, f"{rule.citation} [{rule.id}]")
    return "\n".join([*lines, *(paragraph(text, 6) for text in remarks if text)])


def _substitution(worked: working.Worked) -> list[str]:
    lines: list[str] = []
    for name, forms, result in worked.equations:
        texts = list(map(as_text, forms))
        if name is None:
            lines += (lead + text for lead, text in zip(("needs ", "that is, "), texts, strict=False))
        elif worked.equations[1:]:
            lines.append(" = ".join(dict.fromkeys([f"item {name.inner[1].text.rpartition(',')[2]}", *texts, result])))
        else:
            lines += (f"= {text}" for text in texts if text != result)
    lines += [*worked.sources, *worked.reminders]
    if worked.reasons:
        lines.append(f"since {'; '.join(dict.fromkeys(worked.reasons))}")
    return [paragraph(line, 6, 2) for line in lines]
