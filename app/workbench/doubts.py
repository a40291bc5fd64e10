"""A waiver or an attestation is about the design that the person saw. Once that has changed, they are asked again."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hoistwise.engine.questions.provenance import Check
from hoistwise.engine.questions.result import Result
from hoistwise.facts.facts_file import Attestation, Waiver
from hoistwise.reports.content.figures import utilisation

Word = Waiver | Attestation


class Seen(NamedTuple):
    title: str
    ratio: float | None
    printed: str


class Grounds(NamedTuple):
    """What a word was given on. One that came with the file was given on the file as it was opened."""

    design: object
    checks: Mapping[tuple[str, str], Seen]  # that it settled, by their identities


class Doubt(NamedTuple):
    word: Word
    cause: str
    is_relied_on: bool  # by the verdict on the page. It may be for an audit other than this one


def grounded(known: Mapping[Word, Grounds], result: Result) -> dict[Word, Grounds]:
    """Those of each word in the design. A new word is taken to be about the design as it stands."""
    design, found = _as_built(result), {}
    words: list[Word] = [*result.design.waivers, *result.design.attestations]
    for word in words:
        grounds = found[word] = known.get(word, Grounds(design, {}))
        if grounds.design == design:  # an audit may show clauses that were not in sight before
            checks = _settled_by(word, result)
            seen = {each.identity: Seen(each.definition.title, each.utilisation, utilisation(each)) for each in checks}
            found[word] = Grounds(design, {**seen, **grounds.checks})
    return found


def doubts(known: Mapping[Word, Grounds], result: Result) -> Iterator[Doubt]:
    for word, grounds in known.items():
        checks, is_changed = _settled_by(word, result), grounds.design != _as_built(result)
        causes = [_cause(check, grounds.checks.get(check.identity), is_changed=is_changed) for check in checks]
        is_met = isinstance(word, Waiver) and not result.audited and _is_for_the_review(word, result)
        if any(causes):
            yield Doubt(word, " ".join(dict.fromkeys(filter(None, causes))), is_relied_on=True)
        elif is_changed and not checks and not is_met:
            yield Doubt(word, "The design has changed since.", word in result.attested_parts.values())


def _cause(check: Check, seen: Seen | None, *, is_changed: bool) -> str:
    """A waiver covers a fault that is no worse than it was."""
    title, ratio = check.definition.title, check.utilisation
    if seen and seen.title != title:
        return f"The clause read “{seen.title}”, and now reads “{title}”."
    if seen and seen.ratio is not None and ratio is not None:
        is_worse = ratio > seen.ratio * (1 + 1e-9)
        return f"{title}: the utilisation was {seen.printed}, and is now {utilisation(check)}." * is_worse
    return f"{title}: the design has changed since." * is_changed


def _settled_by(word: Word, result: Result) -> list[Check]:
    verdict = "waived" if isinstance(word, Waiver) else "pass"
    return [check for check in result.notable if check.verdict == verdict and check.answers_to(word)]


def _is_for_the_review(waiver: Waiver, result: Result) -> bool:
    layers = {layer for name in result.design.basis for layer in result.knowledge.rule_sets[name].layers}
    return (waiver.rule or "").startswith(tuple(f"{name}." for name in layers))


def _as_built(result: Result) -> object:
    design = result.design
    return set(design.basis), design.givens, design.parts
