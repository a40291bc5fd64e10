"""What every format says in the same words: the verdict, the totals, the notes and the rule sets."""

import json
import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from itertools import chain, groupby
from pathlib import PurePath
from typing import NamedTuple

from hoistwise.engine.questions.provenance import Check, Shortage
from hoistwise.engine.questions.result import WORST_FIRST, Claim, Result
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import Tree
from hoistwise.facts.units import System
from hoistwise.kb.model import BUILT_IN_PREFIX, RuleSet
from hoistwise.reports.content import vouching
from hoistwise.reports.content.figures import Figures, TradeFigures
from hoistwise.reports.content.wording import in_passing
from hoistwise.reports.version import VERSION

NOUNS = {
    "fail": ("violation", "violations"),
    "disputed": ("disputed claim", "disputed claims"),
    "undetermined": ("undetermined", "undetermined"),
    "advisory": ("advisory", "advisories"),
    "waived": ("waived", "waived"),
    "pass": ("passed", "passed"),
    "not_applicable": ("not applicable", "not applicable"),
}
RESERVATIONS = {"attested": ("attested", "attested"), "unchecked": ("part not checked", "parts not checked")}


class Options(NamedTuple):
    units: System | None = None  # None: as the facts file is written
    everything: bool = False  # every check, size, assumption and step of the working
    part: str | None = None  # in a terminal, all of this one part

    def figures(self, result: Result) -> Figures:
        return TradeFigures(self.units or result.design.system, result.design.typed)

    def plain_figures(self, result: Result) -> Figures:
        """For the formats that a program reads."""
        return Figures(self.units or result.design.system, result.design.typed)


def title(result: Result) -> str:
    return result.design.title or _file_name(result)


def purpose(result: Result) -> str:
    return f"Audit against {result.audited.title}" if result.audited else "Review"


def record(result: Result) -> dict[str, str]:
    """What a report was made from, so that it can be made again. It holds no date and no folder."""
    design, audited = result.design, result.audited
    entries = {
        "Input": _file_name(result),
        "Input SHA-256": design.document.digest,
        "Overrides": "; ".join(f"{path}={_typed(value)}" for path, value in design.overrides.items()),
        "Specification": audited and audited.title,
        "Specification SHA-256": audited and audited.digest,
        "Rule sets": ", ".join(each.name for each in result.rule_sets),
        **{
            f"{sort.capitalize()} {name}{f' ({number})' if result.knowledge.origins[1:] else ''}, SHA-256": digest
            for number, (sort, name, digest) in enumerate(result.knowledge.origins, 1)
        },
        "Program": f"Hoistwise {VERSION}",
    }
    return {label: text for label, text in entries.items() if text}


def _file_name(result: Result) -> str:
    return PurePath(result.design.document.name).name


def _typed(value: Tree) -> str:
    return value if isinstance(value, str) else "(left open)" if value is None else json.dumps(value)


def totals(result: Result) -> dict[str, int]:
    """Checks by verdict, with the claims that are disputed or undetermined."""
    return {verdict: result.tally[verdict] for verdict in NOUNS}


def reservations(result: Result) -> dict[str, int]:
    """What a verdict rests on a person's word for, or says nothing of. Each is left out if there is none."""
    attested = len(vouching.attested(result)) + len(result.attested_parts)
    counts = {"attested": attested, "unchecked": 0 if result.audited else len(result.unchecked)}
    return {name: count for name, count in counts.items() if count}


def counted(counts: dict[str, int]) -> list[str]:
    return [f"{count} {(NOUNS | RESERVATIONS)[verdict][count != 1]}" for verdict, count in counts.items() if count]


def open_matters(tally: Counter[str]) -> str:
    """Those among some findings that a reader must not miss."""
    return ", ".join(counted({verdict: tally[verdict] for verdict in ("fail", "disputed", "undetermined", "waived")}))


def headline(result: Result) -> str:
    found = totals(result)
    counts = counted(found | reservations(result))
    if result.verdict == "incomplete" and not result.is_checked and not found["undetermined"]:
        counts.insert(0, "no limit of these rule sets applies" if found["pass"] else "nothing was checked")
    return f"{result.verdict.upper()}: {', '.join(counts)}"


def worst_first(checks: Iterable[Check]) -> list[Check]:
    def rank(check: Check) -> tuple[int, float]:
        ratio = check.utilisation
        return WORST_FIRST.index(check.verdict), -(float("inf") if ratio is None else ratio)

    return sorted(checks, key=rank)


def in_clause_order(result: Result) -> list[Check]:
    """A specification keeps the order of its file. A rule set's checks stand part by part, so they are sorted."""

    def numbering(check: Check) -> list[str]:
        return [step.zfill(9) for step in re.findall(r"\d+|[^\W\d]+", check.definition.clause or "")] or ["~"]

    by_rule_set = result.audited and result.audited.standing != "specification"
    return sorted(result.checks, key=numbering) if by_rule_set else result.checks


def having(verdict: str, checks: Iterable[Check]) -> list[Check]:
    return worst_first(check for check in checks if check.verdict == verdict)


def remark(check: Check, figures: Figures) -> str:
    """What a reader needs beside the verdict: why it is undecided, waived or not applicable."""
    if isinstance(check, Shortage):
        size = check.size
        if size.value is not None:
            return f"No size passes every check. The review goes on with {figures.fact(size)}, which fails fewest."
        if not size.rejected:
            return "There is no size to choose from."
        last = next(each for each in reversed(size.rejected) if any(c.holds is False for c in each.checks))
        candidate = figures.value(last.candidate, size.declaration)
        return f"No size passes. The last tried, {candidate}, {objection(last.checks[0], figures)}"
    if check.verdict == "undetermined":
        return asking(check)
    if check.verdict == "not_applicable":
        from hoistwise.reports.mathematics.working import exemption  # which most reviews in a terminal do not need

        return exemption(check, figures)
    return vouching.quoted(check) or governing_case(check, figures)


def governing_case(check: Check, figures: Figures) -> str:
    return f"At {figures.case(check.at)} (worst of {len(check.cases)})" if check.cases else ""


def asking(check: Check) -> str:
    """What an undetermined check waits for, in the words of whoever must supply it."""
    assert check.unknown is not None
    asked = needs(check)
    return "; ".join([*sorted(check.unknown.causes), *([f"needs {', '.join(asked)}"] if asked else [])])


def needs(check: Check) -> list[str]:
    """Each fact that it waits for, with what that is."""
    assert check.unknown is not None
    asked = []
    for path, declaration in check.wanted.items():
        if any(cause.startswith(f"{path}: ") for cause in check.unknown.causes):
            asked.append(f"a figure of your own for {path}")
        elif isinstance(declaration, Declaration) and declaration.is_limit:
            asked.append(f"{path} ({in_passing(declaration.meaning)}), which these rule sets do not set here")
        else:
            asked.append(f"{path} ({in_passing(declaration.meaning)})")
    return asked


def not_covered(result: Result) -> list[str]:
    """The parts that nothing checked, and what the rule sets and the kinds leave out of this design."""
    kinds = dict.fromkeys(part.kind for part in result.root.walk())
    names = {name.removeprefix(BUILT_IN_PREFIX) for kind in kinds for name in kind.lineage}
    gaps = chain(*(_gaps(each, names) for each in rule_sets(result)), *(kind.leaves_out for kind in kinds))
    return list(dict.fromkeys([*([] if result.audited else _ranges(result.unchecked)), *gaps]))


def _gaps(rule_set: RuleSet, kinds: Container[str]) -> list[str]:
    of_kinds = (gap for kind, gaps in rule_set.leaves_out_of.items() if kind in kinds for gap in gaps)
    return list(dict.fromkeys([*rule_set.leaves_out, *of_kinds]))


def gaps_in_a_sentence(result: Result) -> str:
    gaps = not_covered(result)
    return f"Not covered: {'; '.join(gaps)}." if gaps else ""


def objection(check: Check, figures: Figures) -> str:
    """Why a candidate lost, to follow its size in a sentence."""
    if isinstance(check, Shortage):
        return f"leaves no {check.subject} that passes"
    if check.holds is None:
        return f"cannot be judged: {check.unknown}"
    return f'fails "{check.definition.title}": {figures.comparison(check)}'


def notes(result: Result, figures: Figures, *, with_gaps: bool = True) -> Iterator[str]:
    yield from result.design.document.remarks
    yield from result.knowledge.remarks
    yield from _displaced(result, figures)
    if not result.audited and (unchecked := result.unchecked):
        yield f"No rule set checked: {', '.join(_ranges(unchecked))}. Add one that does, or attest each by its path."
    if with_gaps and (gaps := gaps_in_a_sentence(result)):
        yield gaps
    for fact, value, *_ in result.loosened:
        given = figures.value(value, fact.declaration)
        yield f"{fact.path} is given as {given}, but {fact.rule} requires {figures.fact(fact)}, which was used."
    if result.knowledge.base and (supplied := _supplied(result)):
        yield f"Your own rules say what is built, and the verdict rests on that: {', '.join(supplied)}."
    for name in result.unapplied:
        yield f"Your rule set {name} was not applied. To apply it, add it to basis."
    if not result.audited and (unused := result.unused):
        yield f"Given, but read by no rule of these rule sets: {', '.join(unused)}."
    yield from vouching.notes(result)


def _supplied(result: Result) -> list[str]:
    facts = (
        fact for fact in result.facts.values() if fact.declaration.role == "feature" and not fact.declaration.added
    )
    described = (fact for fact in facts if fact.definition and fact.definition.added and not fact.definition.row)
    return [fact.path for fact in described]


def _displaced(result: Result, figures: Figures) -> Iterator[str]:
    for part in result.root.walk():
        for name, moved in part.kind.displaced.items():
            fact = result.facts.get(part.prefix + moved)
            value = f", which is {fact.origin} as {figures.fact(fact)}" if fact else ""
            yield (
                f"Hoistwise has a {part.prefix}{name} too. Your own stands for your files and rules, "
                f"and the built-in rules read {part.prefix}{moved}{value}."
            )


def _ranges(parts: Iterable[str]) -> Iterator[str]:
    """With `nodes.1 to nodes.55` in place of a long run of the items of one list."""

    def run_of(entry: tuple[int, str]) -> object:
        index, (owner, _, position) = entry[0], entry[1].rpartition(".")
        return (owner, int(position) - index) if position.isdigit() else index

    for _, run in groupby(enumerate(parts), run_of):
        paths = [path for _, path in run]
        yield from [f"{paths[0]} to {paths[-1]}"] if paths[3:] else paths


def rule_sets(result: Result) -> list[RuleSet]:
    """The specification of an audit, then the rule sets applied."""
    return list(dict.fromkeys([*filter(None, [result.audited]), *result.rule_sets]))


def scope(rule_set: RuleSet, *, with_gaps: bool = True) -> str:
    """What a rule set is, and what a pass under it does not mean."""
    gaps = _gaps(rule_set, rule_set.leaves_out_of) if with_gaps else []
    edition = f" ({rule_set.edition})" if rule_set.edition else ""
    sentences = (f"{rule_set.title}{edition}.", rule_set.caveat, f"It leaves out: {'; '.join(gaps)}." if gaps else "")
    return " ".join(sentence.strip() for sentence in sentences if sentence)


def margin(check: Check) -> float:
    """How far the actual value is inside its nearest limit, as a share of that limit. Negative if it fails."""
    limits = [limit for limit in check.limits if limit.operator[0] in "<>" and limit.value]
    shares = ((check.actual - value) / abs(value) * (1 if operator[0] == ">" else -1) for operator, value in limits)
    return round(min(shares, default=0.0), 9) + 0.0


def contradiction(claim: Claim) -> str:
    """Why a given cannot be believed."""
    return f"{claim.bound.title} ({claim.bound.citation}) [{claim.bound.id}]" if claim.bound else ""


def difference(claim: Claim) -> str:
    if claim.computed is None:
        return f"needs {', '.join(claim.missing)}" if claim.missing else "cannot be computed"
    numeric = isinstance(claim.claimed, float) and claim.computed
    return f"{claim.claimed / claim.computed - 1:+z.1%}" if numeric else ""
