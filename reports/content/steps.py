"""One fact or one check as a step of the working: its formula, its numbers, its result and its citation."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from itertools import groupby

from hoistwise.engine.questions.provenance import Check, Fact, Rejection, Shortage
from hoistwise.kb.model import Rule
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.findings import Finding, of_check
from hoistwise.reports.content.wording import words_in
from hoistwise.reports.mathematics import working
from hoistwise.reports.mathematics.typesetting import EQUALS, Box, Boxes, as_text, listed, pieces, symbol

OUTCOMES = {True: "  holds", False: "  does not hold", None: "  cannot be decided"}


@dataclass(frozen=True)
class Losers:
    """Candidates in a row that lost for one reason, each with its figures."""

    reason: str
    candidates: list[tuple[str, str]]


@dataclass
class Step:
    """One fact or one check."""

    anchor: str
    path: str
    title: str
    status: str  # the origin of a fact, or the verdict of a check
    value: str = ""
    symbol: Boxes = field(default_factory=list)
    lines: list[Boxes] = field(default_factory=list)
    legend: list[tuple[Box, str]] = field(default_factory=list)
    copied: tuple[str, str] | None = None  # the path and anchor of the fact that it merely repeats
    remarks: list[str] = field(default_factory=list)
    citation: str = ""
    rule: str = ""
    losers: list[Losers] = field(default_factory=list)
    deciding: list[tuple[str, str]] = field(default_factory=list)  # the titles and anchors of a size's checks
    is_worked: bool = False  # or else it is a row of data
    name: str = ""  # its path within its sheet

    @property
    def footnotes(self) -> list[str]:
        """All that stands under its formula, as plain sentences."""
        copied = [f"From {self.copied[0]}."] if self.copied else []
        losers = (f"{run.candidates[-1][0]} lost. {run.reason}: {run.candidates[-1][1]}." for run in self.losers[-1:])
        return [*copied, *self.remarks, *losers, *filter(None, [self.citation])]


def check_anchor(finding: Finding) -> str:
    return "" if finding.verdict == "not_applicable" else anchor_of(finding.rule, finding.subject)


def anchor_of(rule: str, subject: str) -> str:
    """The id of a clause is the user's text, so all but its plain letters are written as numbers."""
    name = re.sub(r"[^\w.-]", lambda odd: f"~{ord(odd[0]):x}~", rule, flags=re.ASCII)
    return f"check:{name}:{subject}"


def cited(rule: Rule) -> str:
    """That of a hand-over is made from the names of a kind and a part."""
    return str(rule.citation).replace("_", " ") if rule.handed else str(rule.citation)


class Steps:
    """Makes the steps of one sheet, in their order. It says once what several of them share."""

    def __init__(
        self,
        figures: Figures,
        anchor: Callable[[Fact], str],
        worked: Collection[tuple[str, str]],
        original: Callable[[Fact], Fact],
        *,
        is_brief: bool,
    ) -> None:
        """`worked` are the checks that have a step. `original` gives the fact whose step stands for another."""
        self._figures, self._book, self._worked = figures, working.Book(anchor, original), worked
        self._is_brief = is_brief
        self._said = working.Said()
        self._cases: dict[str, str] = {}  # at which the last step stood, along each axis

    def of_fact(self, fact: Fact) -> Step:
        rule, known = fact.definition, fact.unknown is None
        step = Step(
            self._book.anchor(fact),
            fact.path,
            words_in(fact.declaration.meaning),
            fact.origin if known else "undetermined",
        )
        step.value = "" if fact.declaration.type == "solution" or not known else working.stated(fact, self._figures)
        step.symbol = [symbol(fact.declaration, "")] if fact.declaration.symbol else []
        if not known:
            step.remarks.append(f"It cannot be worked out: {fact.unknown}." if rule else "It is not given.")
        if rule is None or fact.working is None:
            return step
        if source := working.copied_from(fact, self._figures):
            step.copied = (source.path, self._book.anchor(source))
            if rule.handed:
                return step
        step.citation, step.rule = self._figures.quoted(cited(rule), rule), rule.id
        if not rule.handed:
            step.title = words_in(self._figures.quoted(rule.title, rule))
        reasons: list[str] = []
        if rule.by_trial:
            self._add_trials(step, fact)
        elif fact.declaration.axis and self._is_brief:
            step.value = "; ".join(working.labels(fact.working, self._figures)) or step.value
        elif not (fact.origin == "selected" and self._is_brief):
            worked = working.of_fact(fact, fact.working, self._figures, self._book)
            reasons = worked.reasons if not source else []
            self._add(step, working.Worked() if source else worked)
        if not (self._is_brief and fact.origin != "derived"):
            reasons += self._said.new(working.conditions(fact, self._figures, with_flags=not self._is_brief))
        step.remarks = [
            *self._at(fact, step),
            *step.remarks,
            *_since(reasons),
            *filter(None, [self._note(rule)]),
        ]
        return step

    def of_check(self, check: Check) -> Step:
        finding = of_check(check, self._figures)
        step = Step(check_anchor(finding), check.subject, finding.title, check.verdict)
        step.citation, step.rule = finding.citation, finding.rule
        step.value = finding.utilisation and f"utilisation {finding.utilisation}"
        if check.definition.action == "check" and check.verdict != "not_applicable" and (formula := check.working):
            worked = working.of_check(check, formula, self._figures, self._book)
            self._add(step, worked, OUTCOMES[check.holds])
            step.remarks += _since(worked.reasons, "Since" if step.lines else "Here")
            if step.lines and check.actual is not None and (check.holds is False or worked.has_arithmetic):
                step.remarks.append(f"Actual {self._figures.actual(check)}; required {finding.required}.")
        step.remarks = list(filter(None, (*step.remarks, finding.remark, self._note(check.definition))))
        return step

    def _note(self, rule: Rule) -> str:
        return words_in(self._figures.quoted(rule.note or "", rule))

    def _add(self, step: Step, worked: working.Worked, outcome: str = "") -> None:
        for name, forms, result in worked.equations:
            if name is None:
                step.lines.append(pieces([*listed(forms, ":  "), Box("mark", outcome)]))
            else:
                forms += [[Box("text", result)]] if result and as_text(forms[-1]) != result else []
                step.lines.append(pieces([name, *(box for form in forms for box in (EQUALS, *form))]))
        step.remarks += [*worked.sources, *self._said.new(worked.reminders)]
        step.legend = worked.formula.legend if worked.formula else []
        step.is_worked = bool(step.lines) or worked.is_read

    def _at(self, fact: Fact, step: Step) -> list[str]:
        """Steps follow one another, so the case is said only where it changes. A row of data stands alone."""
        cases = {each.path: self._figures.case([each]) for each in fact.at if each.path != fact.path}
        if not step.is_worked:
            return [f"For {', '.join(cases.values())}."] if cases else []
        changed = [label for path, label in cases.items() if self._cases.get(path) != label]
        self._cases |= cases
        return [f"For {', '.join(changed)}, here and below."] if changed else []

    def _add_trials(self, step: Step, fact: Fact) -> None:
        if fact.exhausted:
            step.remarks.insert(0, "No candidate passes; this comes nearest.")
        elif objective := fact.objective:
            step.remarks.insert(0, f"Chosen for the least {objective.declaration.meaning.lower()} that passes.")
        elif fact.value is not None:
            step.remarks.insert(0, "The first that passes.")
        for reason, run in groupby(fact.rejected, _reason):
            candidates = [
                (self._figures.value(each.candidate, fact.declaration), self._figures_of(each)) for each in run
            ]
            step.losers.append(Losers(reason, candidates))
        deciding = (c for c in fact.deciding_checks if c.holds is not None and c.identity in self._worked)
        found = (of_check(check, self._figures) for check in deciding)
        step.deciding = list(dict.fromkeys((each.title, check_anchor(each)) for each in found))

    def _figures_of(self, rejection: Rejection) -> str:
        check = rejection.checks[0]
        return "" if isinstance(check, Shortage) or check.holds is None else self._figures.comparison(check)


def _since(reasons: list[str], lead: str = "Since") -> list[str]:
    return [f"{lead} {'; '.join(dict.fromkeys(reasons))}."] if reasons else []


def _reason(rejection: Rejection) -> str:
    check = rejection.checks[0]
    if isinstance(check, Shortage):
        return f"No {check.subject} passes"
    if check.unknown is not None:
        return f"Cannot be judged: {words_in('; '.join(sorted(check.unknown.causes))) or check.unknown}"
    return f"Fails “{check.definition.title}”"
