"""Checks and claims in words: the rows of a compliance matrix."""

from dataclasses import dataclass

from hoistwise.engine.questions.provenance import Check
from hoistwise.engine.questions.result import CLAIM_TOLERANCE, Claim, Result
from hoistwise.kb.language import syntax
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures, utilisation

LONGEST_EXPRESSION = 90  # a longer one is read in the working
WORST_FIRST = [*summary.NOUNS, "agrees"]


@dataclass(frozen=True)
class Finding:
    verdict: str
    subject: str
    title: str
    required: str = ""
    actual: str = ""
    remark: str = ""
    clause: str = ""
    rule: str = ""  # empty for a claim
    citation: str = ""
    utilisation: str = ""
    margin: str = ""

    @property
    def label(self) -> str:
        return self.verdict.replace("_", " ")

    @property
    def is_open(self) -> bool:
        """Whether a reader must know of it: it did not pass by itself."""
        return self.verdict not in ("pass", "not_applicable", "agrees") or self.remark.startswith("Attested")

    @property
    def ratio(self) -> float:
        return float(self.utilisation or 0)


def findings(result: Result, figures: Figures) -> list[Finding]:
    """An audit keeps the order of its clauses. A review puts the worst first."""
    found = [
        *(of_check(each, figures) for each in summary.in_clause_order(result)),
        *(_of_claim(each, figures) for each in result.claims),
    ]
    return found if result.audited else sorted(found, key=lambda each: (WORST_FIRST.index(each.verdict), -each.ratio))


def verdict_within(result: Result, path: str) -> str:
    """The worst in a part and in its parts. Nothing if nothing was judged."""
    prefix = f"{path}." if path else ""
    found = {each.verdict for each in result.findings if f"{each.subject}.".startswith(prefix)}
    return min(found - {"agrees", "not_applicable"}, key=WORST_FIRST.index, default="")


def of_unchecked_parts(result: Result) -> list[Finding]:
    """For the formats that are one table, and have no notes beside it."""
    title = "No rule set checked this part"
    unchecked = [Finding("undetermined", path, title, rule="hoistwise") for path in result.unchecked]
    attested = (
        Finding("pass", path, title, remark=f"Attested: {word.note}", rule="hoistwise")
        for path, word in result.attested_parts.items()
    )
    return [] if result.audited else [*unchecked, *attested]


def of_check(check: Check, figures: Figures) -> Finding:
    rule = check.definition
    compared = rule.action == "check" and check.working and check.verdict != "not_applicable"
    return Finding(
        check.verdict,
        check.subject,
        figures.quoted(rule.title, rule),
        required=_required(check, figures) if compared else "",
        actual=_actual(check, figures) if compared else "",
        remark=summary.remark(check, figures),
        clause=rule.clause or "",
        rule=rule.id,
        citation=figures.quoted(str(rule.citation), rule),
        utilisation=utilisation(check),
        margin="" if check.utilisation is None else f"{summary.margin(check):+.1%}",
    )


def _required(check: Check, figures: Figures) -> str:
    """A test that has no limit, and is more than a yes or a no, is put in words."""
    plain, working = figures.required(check), check.working
    if check.limits or not working or plain != working.formula.text:
        return plain
    from hoistwise.reports.mathematics.working import requirement  # which most reviews in a terminal do not need

    return requirement(working, figures)


def _actual(check: Check, figures: Figures) -> str:
    """Where the value judged is not that of the subject itself, with what it is the value of."""
    value, working = figures.actual(check), check.working
    if not check.limits and check.actual is None:
        return "" if check.holds is not None else value
    tree = working.formula.tree if working else None
    side = tree.operands[check.judged_side] if isinstance(tree, syntax.Comparison) else None
    if not (working and check.limits) or side == syntax.Name(check.definition.target):
        return value
    from hoistwise.reports.mathematics.working import judged

    name = judged(check, working, figures)
    return f"{name} = {value}" if 0 < len(name) <= LONGEST_EXPRESSION else value


def _of_claim(claim: Claim, figures: Figures) -> Finding:
    computed, claimed = (figures.value(value, claim.declaration) for value in (claim.computed, claim.claimed))
    near = f"within {CLAIM_TOLERANCE:.0%} of " if isinstance(claim.claimed, float) else ""
    difference = summary.difference(claim)
    if rule := claim.bound:
        required = f"{str(rule.bounds).replace('_', ' ')} {computed}"
        remark = "The facts beside it contradict this given"
        return Finding(
            claim.verdict,
            claim.subject,
            figures.quoted(rule.title, rule),
            required,
            claimed,
            remark,
            rule=rule.id,
            citation=figures.quoted(str(rule.citation), rule),
        )
    return Finding(
        claim.verdict,
        claim.subject,
        f"Claim: {claim.declaration.meaning}",
        required=f"{near}{computed}, as computed",
        actual=claimed,
        remark=f"The claim differs by {difference}" if difference and claim.computed is not None else difference,
    )
