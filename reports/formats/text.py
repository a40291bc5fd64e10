"""A review or an audit as text for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from hoistwise.engine.questions.provenance import Check, Fact, Shortage
from hoistwise.engine.questions.result import Claim, Result
from hoistwise.reports.content import summary
from hoistwise.reports.content.causes import by_cause
from hoistwise.reports.content.figures import Figures, utilisation
from hoistwise.reports.content.findings import Finding, of_check
from hoistwise.reports.content.outline import Outline
from hoistwise.reports.content.wording import counted
from hoistwise.reports.formats.listing import Listing
from hoistwise.reports.formats.part_table import PartTable, is_held_up, manual_name
from hoistwise.reports.terminal import GLUE, flow, paragraph, section, table

MOST_WANTED = 10
MOST_SUBJECTS = 3
MOST_NOTES = 2  # of attestations; more are only named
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
    yield from _findings(result, figures, result.checks, result.claims, outline)
    yield from PartTable(result, outline, figures).lines()
    for index, (part, phrases) in enumerate(outline.everywhere("supports")):
        whose = f"the supports of the {outline.name(part.path).lower()}" if index else "its supports"
        yield from [] if index else [""]
        yield _listed(f"For {whose}", outline.filled(part, phrases))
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


def _listed(lead: str, phrases: Sequence[str]) -> str:
    return flow([f"{lead}:", *(f"{each}," for each in phrases[:-1]), *phrases[-1:]], " ", 2, indent=0)


def _in_line(facts: Sequence[Fact], figures: Figures) -> list[str]:
    return [flow((f"{fact.path} {figures.brief(fact)}" for fact in facts), "   ", 0)] if facts else []


def _whole(result: Result, figures: Figures, options: summary.Options) -> Iterator[str]:
    listing, prefix = Listing(figures), f"{options.part}." if options.part else ""
    checks = [check for check in result.checks if f"{check.subject}.".startswith(prefix)]
    claims = [claim for claim in result.claims if claim.subject.startswith(prefix)]
    sizes, assumed = (
        [fact for fact in facts if fact.path.startswith(prefix)] for facts in (result.sizes, result.assumptions)
    )
    if result.audited:
        yield from _audit(result, figures)
    else:
        yield from _elsewhere(result, prefix)
        yield from _findings(result, figures, checks, claims)
        passed = summary.worst_first(check for check in checks if check.verdict == "pass" and not check.attestation)
        idle = (check for check in checks if check.verdict == "not_applicable" and options.everything)
        yield from section("Passed", (_finding(check, figures) for check in passed))
        yield from section("Not applicable", (_finding(check, figures) for check in idle))
        yield from section("Claims that agree", _claims(claims, figures, "agrees") if options.everything else [])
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


def _elsewhere(result: Result, prefix: str) -> Iterator[str]:
    """So that a sound part is not taken for a sound design."""
    outside = Counter[str](each.verdict for each in result.findings if not f"{each.subject}.".startswith(prefix))
    if counts := summary.open_matters(outside):
        yield paragraph(f"Outside this part, and not shown: {counts}", 0, 2)


def _findings(
    result: Result, figures: Figures, checks: Sequence[Check], claims: Sequence[Claim], outline: Outline | None = None
) -> Iterator[str]:
    """With an outline, as briefly as can be."""

    def shown(verdict: str) -> Iterator[str]:
        found = summary.having(verdict, checks)
        for first, *others in by_cause(result, found) if outline else ([check] for check in found):
            yield _finding(first, figures)
            yield from (_follower(other, first, figures) for other in others)

    yield from section("Violations", shown("fail"))
    yield from section("Disputed claims", [*_claims(claims, figures, "disputed"), *_sizes_meant(result, claims)])
    undecided = summary.having("undetermined", checks)
    waiting = _asked_once(result, outline, undecided) if outline else _undetermined(undecided)
    yield from section("Undetermined", [*waiting, *_claims(claims, figures, "undetermined")])
    yield from section("Advisories", shown("advisory"))
    yield from section("Waived", (_finding(check, figures) for check in summary.having("waived", checks)))
    attested = [check for check in checks if check.attestation and check.verdict == "pass"]
    if outline and attested[MOST_NOTES:]:
        names = (f"{check.subject.replace('.', ' ')} {manual_name(check)}".strip() for check in attested)
        yield from ("", _listed("Attested (the notes are under --all)", list(names)))
    else:
        yield from section("Attested", ((_word if outline else _finding)(check, figures) for check in attested))


def _audit(result: Result, figures: Figures) -> Iterator[str]:
    yield from section("Clauses", (_clause(check, figures) for check in summary.in_clause_order(result)))
    yield from section("Disputed claims", _claims(result.claims, figures, "disputed"))
    yield from section("Undetermined claims", _claims(result.claims, figures, "undetermined"))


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
        said = ", utilisation ".join(filter(None, (figures.comparison(check), utilisation(check))))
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


def _asked_once(result: Result, outline: Outline, checks: Sequence[Check]) -> Iterator[str]:
    """Each missing fact once: those that people give, then what settles most. Then what no fact would settle."""
    waiting: dict[str, list[Check]] = {}
    words: dict[str, str] = {}
    causes: dict[str, list[Check]] = {}
    for check in checks:
        for path, asked in () if is_held_up(result, check) else zip(check.missing, summary.needs(check), strict=True):
            waiting.setdefault(path, []).append(check)
            words.setdefault(path, asked)
        for cause in sorted(check.unknown.causes) if check.unknown is not None else ():
            causes.setdefault(cause, []).append(check)
    for path in outline.usual_first(sorted(waiting, key=lambda each: -len(waiting[each]))):
        yield paragraph(f"The review needs {words[path]}", 2, 2)
        yield paragraph(f"for {_some(waiting[path], besides=path)}", 6)
    for cause, held_up in causes.items():
        manual = [check for check in held_up if check.definition.action == "manual"]
        for named in dict.fromkeys(f"{check.definition.title} [{check.rule}]" for check in manual):
            yield paragraph(named, 2, 2)
        if others := [check for check in held_up if check not in manual]:
            yield paragraph(_some(others), 2, 2)
        yield paragraph(cause, 6)


def _some(checks: Sequence[Check], besides: str = "") -> str:
    """A check of the very fact that is asked for goes by its title."""
    names = (f'"{each.definition.title}"' if each.subject in (besides, "") else each.subject for each in checks)
    named = list(dict.fromkeys(names))
    lead = ", such as" if named[MOST_SUBJECTS:] else ":"
    return f"{counted(len(checks), 'check')}{lead} {', '.join(named[:MOST_SUBJECTS])}"


def _claims(among: Sequence[Claim], figures: Figures, verdict: str) -> list[str]:
    def row(claim: Claim) -> list[str]:
        claimed, computed = (figures.value(value, claim.declaration) for value in (claim.claimed, claim.computed))
        return [claim.subject, claimed, computed, summary.difference(claim)]

    claims = [claim for claim in among if claim.verdict == verdict]
    reasons = (paragraph(f"{each.subject}: {summary.contradiction(each)}", 2, 4) for each in claims if each.bound)
    return [table(["fact", "claimed", "computed", "difference"], list(map(row, claims))), *reasons] if claims else []


def _sizes_meant(result: Result, claims: Sequence[Claim]) -> Iterator[str]:
    """Who gives a result that only repeats a size, such as a girder's depth, most likely meant to give that size."""
    for claim in claims:
        fact = result.fact(claim.subject)
        if fact and fact.working and claim.verdict == "disputed" and claim.subject in result.design.givens:
            sources = fact.working.facts
            if len(sources) == 1 and sources[0].origin == "selected":
                yield paragraph(
                    f"{fact.path} follows from {sources[0].path}, which was chosen. Give that instead.", 2, 4
                )


def _wanted(result: Result) -> list[str]:
    rows = [[path, str(count), result.meaning(path)] for path, count in result.wanted[:MOST_WANTED]]
    return [table(["fact", "waiting", "meaning"], rows)] if rows else []
