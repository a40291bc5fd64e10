"""A review or an audit as text for a terminal."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from hoistwise.engine.questions.provenance import Check, Fact, Shortage
from hoistwise.engine.questions.result import Claim, Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.causes import by_cause
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.findings import Finding, of_check
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.wording import counted, in_passing
from hoistwise.reports.formats.listing import Listing
from hoistwise.reports.terminal import GLUE, columns, flow, paragraph, section, table

MOST_WANTED = 10
MOST_SUBJECTS = 3
UNIT_TWICE = re.compile(r"^([-\d,./ ]+)( [^\d ].*)( [<>=!]=? [-\d,./ ]+)\2$")
LONGEST_NAME = 21  # of a fact with its part; `web panel comparison stress` is cut to `web panel stress`
MOST_LISTED = 8  # of sizes or assumptions, in a review that shows only what matters most


def render(result: Result, options: summary.Options) -> str:
    figures = options.figures(result)
    named = f"{summary.title(result)} ({result.design.kind.name}; {', '.join(result.design.basis)})"
    lines = [paragraph(summary.headline(result), 0, 2), paragraph(f"{summary.purpose(result)}: {named}", 0, 2)]
    if result.audited or options.everything or options.part:
        lines += _whole(result, figures, options)
    else:
        lines += _brief(result, figures)
    return "\n".join(lines) + "\n"


def _brief(result: Result, figures: Figures) -> Iterator[str]:
    outline = Outline(result, figures)
    if classes := "; ".join(outline.said(*each) for each in outline.everywhere("classes")):
        yield paragraph(f"Classed as: {classes}", 0, 2)
    yield from _findings(result, figures, result.checks, grouped=True)
    yield from _main_parts(outline, figures)
    for index, (part, phrases) in enumerate(outline.everywhere("supports")):
        whose = f"the supports of the {outline.name(part.path).lower()}" if index else "its supports"
        yield from section(f"For {whose}", [_listed(outline.filled(part, phrases))])
    yield from section("Sizes chosen (ask why with: hoistwise why FILE PATH)", _in_line(_few_sizes(result), figures))
    assumed = outline.weightiest_assumptions[:MOST_LISTED]
    yield from section("Assumptions to confirm (give a fact to replace one)", _in_line(assumed, figures))
    yield from section("Notes", (paragraph(note, 2, 2) for note in summary.notes(result, figures, with_gaps=False)))
    yield from _footer(result)
    example = next((line.path for line in outline.lines if line.path and line.check), "")
    yield f"Every size, assumption and check: --all{example and f', or for one part --part {example}'}"


def _few_sizes(result: Result) -> list[Fact]:
    """Those chosen, unless they are too many to list."""
    facts = filter(None, map(result.fact, result.paths))
    sizes = list(
        islice((each for each in facts if each.value is not None and each.origin == "selected"), MOST_LISTED + 1)
    )
    return [] if sizes[MOST_LISTED:] else sizes


def _footer(result: Result) -> Iterator[str]:
    """What a pass does not mean, and what the review was made from."""
    yield ""
    if gaps := summary.gaps_in_a_sentence(result):
        yield paragraph(gaps, 0, 2)
    for each in (each for each in result.rule_sets if each.name in result.design.basis):
        if each.standing != "practice" and (each.edition or each.caveat):
            yield paragraph(f"{each.source}{f' ({each.edition})' if each.edition else ''}. {each.caveat or ''}", 0, 2)
    record = [
        f"{label.replace(' ', GLUE)}: {text}" for label, text in summary.record(result).items() if label != "Rule sets"
    ]
    yield paragraph("; ".join(record), 0, 2)


def _main_parts(outline: Outline, figures: Figures) -> Iterator[str]:
    """A part of which nothing can be said yet is only named."""
    rows, blank = [], []
    for line in outline.lines:
        if line.check and line.check.missing and not line.description:
            blank.append(outline.name(line.path).lower())
        else:
            rows.append([outline.name(line.path), line.description, *_judged(line.check, line.path, figures)])
            for check in line.others:
                owner = check.subject.rpartition(".")[0]
                inner = owner.removeprefix(line.path).strip(".").replace("_", " ")
                rows.append([f"  {inner}", "", *_judged(check, owner, figures)])
    if rows:
        yield from ("", columns([["Part", "Is", "Governed by", "Use"], *rows], flexible=(1, 2)))
    if blank:
        yield from ("", paragraph(f"Waiting for missing facts: {', '.join(blank)}.", 0, 2))


def _judged(check: Check | None, path: str, figures: Figures) -> tuple[str, str]:
    if check is None:
        return "", ""
    verdict = "" if check.holds else "open" if check.holds is None else check.verdict
    return _reason(check, path, figures), f"{utilisation(check)} {verdict}".strip()


def _reason(check: Check, path: str, figures: Figures) -> str:
    """`stress 137.5 <= 150 MPa`, with the unit once."""
    if check.missing:
        first, *more = check.missing
        return f"needs {first}{f' and {len(more)} more' if more else ''}"
    *owners, last = (step for step in check.subject.removeprefix(f"{path}.").split(".") if not step.isdigit())
    if owners and len(owners[-1] + last) > LONGEST_NAME:
        last = last.rpartition("_")[2]
    name = " ".join([*owners[-1:], last]).replace("_", " ")
    if isinstance(check, Shortage):
        return f"no {name} passes"
    if check.holds is None or len(check.limits) != 1:
        return check.definition.title
    comparison = UNIT_TWICE.sub(r"\1\3\2", figures.comparison(check))
    return f"{name if name[1:] else in_passing(check.definition.title)} {comparison}"


def _listed(phrases: Sequence[str]) -> str:
    return flow([*(f"{each}," for each in phrases[:-1]), *phrases[-1:]], " ", 0)


def _in_line(facts: Sequence[Fact], figures: Figures) -> list[str]:
    return [flow((f"{fact.path} {figures.brief(fact)}" for fact in facts), "   ", 0)] if facts else []


def _whole(result: Result, figures: Figures, options: summary.Options) -> Iterator[str]:
    listing, prefix = Listing(figures), f"{options.part}." if options.part else ""
    checks = [check for check in result.checks if f"{check.subject}.".startswith(prefix)]
    sizes, assumed = (
        [fact for fact in facts if fact.path.startswith(prefix)] for facts in (result.sizes, result.assumptions)
    )
    if result.audited:
        yield from _audit(result, figures)
    else:
        yield from _findings(result, figures, checks, grouped=False)
        passed = summary.worst_first(check for check in checks if check.verdict == "pass" and not check.attestation)
        idle = (check for check in checks if check.verdict == "not_applicable" and options.everything)
        yield from section("Passed", (_finding(check, figures) for check in passed))
        yield from section("Not applicable", (_finding(check, figures) for check in idle))
        yield from section("Claims that agree", _claims(result, figures, "agrees") if options.everything else [])
    yield from section("Sizes chosen (ask why with: hoistwise why FILE PATH)", listing.facts(sizes, "size"))
    yield from section("Assumptions (give a fact to replace one)", listing.facts(assumed, "value"))
    yield from section("Their sources", listing.sources())
    if options.part and not options.everything:
        yield from section("Notes", (paragraph(note, 2, 2) for note in summary.notes(result, figures, with_gaps=False)))
        yield from _footer(result)
        return
    yield from section("Missing facts that would settle the most", _wanted(result))
    yield from section("Notes", (paragraph(note, 2, 2) for note in summary.notes(result, figures)))
    scopes = (
        paragraph(f"{each.name}: {summary.scope(each, with_gaps=False)}", 2, 2) for each in summary.rule_sets(result)
    )
    yield from section("Rule sets", scopes)
    yield from section(
        "Record", (paragraph(f"{label}: {text}", 2, 2) for label, text in summary.record(result).items())
    )


def _findings(result: Result, figures: Figures, checks: Sequence[Check], *, grouped: bool) -> Iterator[str]:
    def having(verdict: str) -> list[Check]:
        return summary.worst_first(check for check in checks if check.verdict == verdict)

    def shown(verdict: str) -> Iterator[str]:
        found = having(verdict)
        for first, *others in by_cause(result, found) if grouped else ([check] for check in found):
            yield _finding(first, figures)
            yield from (_follower(other, first, figures) for other in others)

    yield from section("Violations", shown("fail"))
    yield from section("Disputed claims", _claims(result, figures, "disputed"))
    waiting = (_asked_once if grouped else _undetermined)(having("undetermined"))
    yield from section("Undetermined", [*waiting, *_claims(result, figures, "undetermined")])
    yield from section("Advisories", shown("advisory"))
    yield from section("Waived", (_finding(check, figures) for check in having("waived")))
    attested = (check for check in checks if check.attestation and check.verdict == "pass")
    yield from section("Attested", ((_word if grouped else _finding)(check, figures) for check in attested))


def _audit(result: Result, figures: Figures) -> Iterator[str]:
    yield from section("Clauses", (_clause(check, figures) for check in summary.in_clause_order(result)))
    yield from section("Disputed claims", _claims(result, figures, "disputed"))
    yield from section("Undetermined claims", _claims(result, figures, "undetermined"))


def _finding(check: Check, figures: Figures) -> str:
    finding = of_check(check, figures)
    heading = paragraph(f"{finding.subject or 'design'}: {finding.title}", 2, 2)
    return "\n".join([heading, *_details(finding, "utilisation", finding.utilisation)])


def _clause(check: Check, figures: Figures) -> str:
    finding = of_check(check, figures)
    subject = f" [{finding.subject}]" if finding.subject else ""
    heading = paragraph(f"{finding.label.upper()}  {finding.clause or finding.rule}  {finding.title}{subject}", 2, 4)
    return "\n".join([heading, *_details(finding, "margin", finding.margin)])


def _details(finding: Finding, measure: str, ratio: str) -> Iterator[str]:
    if finding.actual:
        values = f"actual {finding.actual}; required {finding.required}"
        yield paragraph(f"{values}; {measure} {ratio}" if ratio else values, 6)
    if finding.remark:
        yield paragraph(finding.remark, 6)
    yield paragraph(f"{finding.citation} [{finding.rule}]", 6)


def _word(check: Check, figures: Figures) -> str:
    """What a person attested, without the clause's text."""
    about = " ".join(filter(None, (check.subject, check.definition.clause or f"[{check.rule}]")))
    return paragraph(f"{about}: {summary.remark(check, figures).removeprefix('Attested: ')}", 2, 4)


def _follower(check: Check, leader: Check, figures: Figures) -> str:
    """A finding that has the cause of the one before it."""
    if check.limits:
        said = figures.comparison(check)
    else:
        said = summary.remark(check, figures) if isinstance(check, Shortage) else check.definition.title
    rule = "" if check.rule == leader.rule else f" [{check.rule}]"
    return paragraph(f"With it, {check.subject}: {said}{rule}", 6, 2)


def _undetermined(checks: Sequence[Check]) -> Iterator[str]:
    """Grouped by what they wait for, since one missing fact can hold up dozens."""
    groups: dict[str, list[str]] = {}
    for check in checks:
        name = check.rule if check.definition.action == "manual" else check.subject
        groups.setdefault(summary.asking(check), []).append(name)
    for cause, subjects in groups.items():
        yield paragraph(", ".join(dict.fromkeys(subjects)), 2)
        yield paragraph(cause, 6)


def _asked_once(checks: Sequence[Check]) -> Iterator[str]:
    """Each missing fact once, the one that settles most first. Then what no fact would settle."""
    waiting: dict[str, list[Check]] = {}
    for check in checks:
        for asked in summary.needs(check):
            waiting.setdefault(asked, []).append(check)
    for asked, held_up in sorted(waiting.items(), key=lambda entry: -len(entry[1])):
        subjects = list(dict.fromkeys(check.subject for check in held_up))
        some = f"{', such as' if subjects[MOST_SUBJECTS:] else ' of'} {', '.join(subjects[:MOST_SUBJECTS])}"
        yield paragraph(f"The review needs {asked}", 2, 2)
        yield paragraph(f"for {counted(len(held_up), 'check')}{some}", 6)
    causes: dict[str, list[str]] = {}
    for check in checks:
        name = f"{check.definition.title} [{check.rule}]" if check.definition.action == "manual" else check.subject
        for cause in sorted(check.unknown.causes) if check.unknown is not None else ():
            causes.setdefault(cause, []).append(name)
    for cause, names in causes.items():
        yield paragraph(", ".join(dict.fromkeys(names)), 2, 2)
        yield paragraph(cause, 6)


def _claims(result: Result, figures: Figures, verdict: str) -> list[str]:
    def row(claim: Claim) -> list[str]:
        claimed, computed = (figures.value(value, claim.declaration) for value in (claim.claimed, claim.computed))
        return [claim.subject, claimed, computed, summary.difference(claim)]

    claims = [claim for claim in result.claims if claim.verdict == verdict]
    reasons = (paragraph(f"{each.subject}: {summary.contradiction(each)}", 2, 4) for each in claims if each.bound)
    return [table(["fact", "claimed", "computed", "difference"], list(map(row, claims))), *reasons] if claims else []


def _wanted(result: Result) -> list[str]:
    rows = [[path, str(count), result.meaning(path)] for path, count in result.wanted[:MOST_WANTED]]
    return [table(["fact", "waiting", "meaning"], rows)] if rows else []
