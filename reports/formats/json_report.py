"""A result as JSON, with numbers in coherent SI. Fields may be added here, and never changed."""

import json
from collections.abc import Iterable
from typing import Any

from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.engine.questions.result import Result
from hoistwise.facts.facts_file import FORMAT
from hoistwise.kb.model import Rule
from hoistwise.reports.content import summary, vouching
from hoistwise.reports.version import VERSION


def render(result: Result, options: summary.Options) -> str:
    figures, audited = options.plain_figures(result), result.audited
    concluded: list[Fact | Check] = [*result.facts.values(), *result.assumptions, *result.checks]
    return dump(
        {
            "format": FORMAT,
            "verdict": result.verdict,
            "title": result.design.title,
            "kind": result.design.kind.name,
            "version": VERSION,
            "input": {
                "name": summary.record(result)["Input"],
                "sha256": result.design.document.digest,
                "overrides": dict(result.design.overrides),
            },
            "specification": audited and {"name": audited.name, "title": audited.title, "sha256": audited.digest},
            "added": [
                {"sort": sort, "name": name, "sha256": digest} for sort, name, digest in result.knowledge.origins
            ],
            "totals": summary.totals(result),
            "facts": {path: fact_entry(fact) for path, fact in result.facts.items()},
            "checks": [check_entry(check) | {"remark": summary.remark(check, figures)} for check in result.checks],
            "claims": [
                {
                    "subject": claim.subject,
                    "claimed": claim.claimed,
                    "computed": claim.computed,
                    "verdict": claim.verdict,
                    "rule": claim.bound and claim.bound.id,
                }
                for claim in result.claims
            ],
            "waivers": [waiver.model_dump(exclude_none=True) for waiver in result.design.waivers],
            "attestations": [word.model_dump(exclude_none=True) for word in result.design.attestations],
            "attested": [*(check.rule for check in vouching.attested(result)), *result.attested_parts],
            "unchecked": result.unchecked,
            "notes": list(summary.notes(result, figures)),
            "rule_sets": {each.name: summary.scope(each) for each in summary.rule_sets(result)},
            "rules": rule_entries([*(each.definition for each in concluded), *(each.bound for each in result.claims)]),
        }
    )


def dump(content: dict[str, Any]) -> str:
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def fact_entry(fact: Fact) -> dict[str, Any]:
    return {
        "value": _tidy(fact.value),
        "unit": fact.unit,
        "origin": fact.origin,
        "rule": fact.rule,
        "inputs": fact.inputs,
    } | _case(fact)


def check_entry(check: Check) -> dict[str, Any]:
    return {
        "rule": check.rule,
        "subject": check.subject,
        "verdict": check.verdict,
        "utilisation": check.utilisation,
        "missing": check.missing,
        "twins": check.twins,
    } | _case(check)


def _case(concluded: Fact | Check) -> dict[str, Any]:
    return {"at": {case.path: case.label for case in cases}} if (cases := concluded.at) else {}


def rule_entries(rules: Iterable[Rule | None]) -> dict[str, Any]:
    return {
        rule.id: {"title": rule.title, "formula": rule.statement, "citation": rule.citation._asdict()}
        for rule in rules
        if rule
    }


def _tidy(value: Any) -> Any:
    """7/8 in is 0.022225, without the last digit that binary arithmetic adds."""
    return float(f"{value:.15g}") if isinstance(value, float) else value
