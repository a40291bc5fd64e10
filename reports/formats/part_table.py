"""The table of main parts in a short review: what each is, and what governs it."""

import re
from collections.abc import Iterable, Iterator

from hoistwise.engine.questions.provenance import Check, Shortage
from hoistwise.engine.questions.result import Claim, Result
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.outline import Line, Outline
from hoistwise.reports.content.wording import in_passing
from hoistwise.reports.terminal import columns, paragraph

CHOSEN = "*"
UNIT_TWICE = re.compile(r"^([-\d,./ ]+)( [^\d ].*)( [<>=!]=? [-\d,./ ]+)\2$")
UNIT_OF_BOTH_SIZES = re.compile(r"(?<=\d)( [a-z]+)(?= x [\d,./ ]+\1\b)")
LONGEST_NAME = 21  # of a fact with its part; `web panel comparison stress` is cut to `web panel stress`


class PartTable:
    def __init__(self, result: Result, outline: Outline, figures: Figures) -> None:
        self._result, self._outline, self._figures = result, outline, figures

    def lines(self) -> Iterator[str]:
        """A part of which nothing can be said yet is only named."""
        rows: list[list[str]] = []
        blank = []
        for line in self._outline.lines:
            if line.check and line.check.missing and not line.description and not self._disputed(line):
                blank.append(self._outline.name(line.path).lower())
            else:
                rows += self._rows(line)
        if rows:
            is_marked = any(row[0].endswith(CHOSEN) for row in rows)
            headings = [f"Part ({CHOSEN} size chosen)" if is_marked else "Part", "Is", "Governed by", "Use"]
            yield from ("", columns([headings, *rows], flexible=(1, 2)))
        if blank:
            yield from ("", paragraph(f"Waiting for missing facts: {', '.join(blank)}.", 0, 2))

    def _rows(self, line: Line) -> Iterator[list[str]]:
        """What is wrong with a part stands on its first row, whichever check governs."""
        judged = [self._judged(line.check, line)] if line.check else []
        doubts = list(self._doubts(line))
        judged = [*judged, *doubts] if line.check and line.check.verdict == "fail" else [*doubts, *judged]
        in_full = [each for each in line.others if not each.holds or each in line.foremost]
        judged += (self._judged(check, line) for check in in_full)
        first, *more = judged or [("", "")]
        name = self._outline.name(line.path) + CHOSEN * line.is_chosen
        yield [name, UNIT_OF_BOTH_SIZES.sub("", line.description), *first]
        yield from (["", "", *each] for each in more)
        if rest := [each for each in line.others if each not in in_full]:
            yield [", ".join(f"{self._inner(each.subject, line)} {utilisation(each)}" for each in rest)]

    def _disputed(self, line: Line) -> list[Claim]:
        return [each for each in self._result.claims if each.verdict == "disputed" and self._is_on(line, each.subject)]

    def _is_on(self, line: Line, path: str) -> bool:
        """Whether that is the innermost line that the path lies in."""
        around = (each.path for each in self._outline.lines if not each.path or f"{path}.".startswith(f"{each.path}."))
        return max(around, key=len, default=None) == line.path

    def _doubts(self, line: Line) -> Iterator[tuple[str, str]]:
        if disputed := self._disputed(line):
            first, *more = disputed
            said = f"said to be {self._figures.value(first.claimed, first.declaration)}"
            yield f"{self._name(first.subject, line)} {f'and {len(more)} more' if more else said}", "disputed"
        if unchecked := [path for path in self._result.unchecked if self._is_on(line, path)]:
            yield f"no rule set checks {self._name(unchecked[0], line) or 'it'}", "open"

    def _judged(self, check: Check, line: Line) -> tuple[str, str]:
        passed = "attested" if check.attestation else ""
        verdict = passed if check.holds else "open" if check.holds is None else check.verdict
        return self._reason(check, line), f"{utilisation(check)} {verdict}".strip()

    def _reason(self, check: Check, line: Line) -> str:
        """`stress 137.5 <= 150 MPa`, with the unit once. An open check must not read as if it held."""
        name = self._name(check.subject, line)
        if isinstance(check, Shortage) and check.holds is False:
            return f"no {name} passes"
        if check.definition.action == "manual" and not check.missing:
            return f"{manual_name(check)}{'' if check.holds else ': needs a person to attest it'}"
        if check.missing and not is_held_up(self._result, check):
            first, *more = self._outline.usual_first(check.missing)
            return f"needs {first}{f' and {len(more)} more' if more else ''}"
        if check.holds is None:
            return f"{name or 'it'} cannot be judged"
        if len(check.limits) != 1:
            return check.definition.title if check.holds else f"not met: {in_passing(check.definition.title)}"
        comparison = UNIT_TWICE.sub(r"\1\3\2", self._figures.comparison(check))
        return f"{name if name[1:] else in_passing(check.definition.title)} {comparison}"

    def _name(self, subject: str, line: Line) -> str:
        """With its inner part, unless that is what the line describes."""
        *owners, last = _steps(subject, line) or [""]
        if subject.rpartition(".")[0] in line.described:
            owners = []
        if owners and len(owners[-1] + last) > LONGEST_NAME:
            last = last.rpartition("_")[2]
        return _in_words([*owners[-1:], last])

    def _inner(self, subject: str, line: Line) -> str:
        return _in_words(_steps(subject, line)[-2:-1]) or self._name(subject, line)


def _steps(path: str, line: Line) -> list[str]:
    inside = f"{path}.".removeprefix(f"{line.path}.")
    return [step for step in inside.split(".") if step and not step.isdigit()]


def _in_words(steps: Iterable[str]) -> str:
    return " ".join(steps).replace("_", " ")


def manual_name(check: Check) -> str:
    """The words of its rule's id, which are shorter than its title and say more than its clause."""
    return check.rule.rpartition(".")[2].replace("-", " ")


def is_held_up(result: Result, check: Check) -> bool:
    """Whether it waits for a size of which none passes, so that no fact would settle it."""
    causes = check.unknown.causes if check.unknown is not None else ()
    sizes = (result.fact(cause.partition(": ")[0]) for cause in causes)
    return any(size.exhausted for size in sizes if size)
