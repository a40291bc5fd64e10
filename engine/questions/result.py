"""The one result object that every report is made from."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import chain, compress
from typing import Any, Literal, NamedTuple

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.planning.twins import Twins
from hoistwise.engine.questions.coverage import built_facts, coverage
from hoistwise.engine.questions.provenance import Check, Fact, Overruling, Shortage, same
from hoistwise.engine.running.evaluation import Evaluation
from hoistwise.engine.running.nodes import CheckNode, strictest
from hoistwise.engine.running.what_if import stock
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import as_key
from hoistwise.facts.facts_file import Attestation
from hoistwise.kb.design import Design
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.functions import at_most
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import MECHANICS, UNREAD, Rule, RuleSet

Verdict = Literal["pass", "fail", "incomplete"]

CLAIM_TOLERANCE = 0.02
WORST_FIRST = ("fail", "undetermined", "advisory", "waived", "pass", "not_applicable")


class Claim(NamedTuple):
    """A figure from the designer's own calculation, or a given that other facts determine, beside the computed one."""

    subject: str
    claimed: Any
    computed: Any  # None if it could not be determined
    declaration: Declaration
    missing: tuple[str, ...] = ()
    bound: Rule | None = None  # the rule whose value a given is too optimistic for

    @property
    def verdict(self) -> Literal["agrees", "disputed", "undetermined"]:
        if self.computed is None:
            return "undetermined"
        return "agrees" if not self.bound and _agree(self.claimed, self.computed, self.declaration) else "disputed"


class Result:
    """The outcome of a review or an audit. Each part of it is worked out when first asked for."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._network = evaluation.plan.network

    def __repr__(self) -> str:
        return f"Result({self.design.document.name}: {self.verdict})"

    @property
    def design(self) -> Design:
        return self._evaluation.design

    @property
    def audited(self) -> RuleSet | None:
        """The specification or rule set of an audit."""
        return self._network.shape.audited

    @cached_property
    def verdict(self) -> Verdict:
        found = self.tally
        if found["fail"] or found["disputed"]:
            return "fail"
        is_whole = self.is_checked and (self.audited or not self.unchecked)
        return "pass" if is_whole and not found["undetermined"] else "incomplete"

    @cached_property
    def tally(self) -> Counter[str]:
        """Its findings by verdict. Most checks simply pass or do not apply, and are counted without being made."""
        found = Counter[str]({"pass": self._quiet.count(True), "not_applicable": self._quiet.count(None)})
        found.update(each.verdict for each in self.notable)
        found.update(each.verdict for each in self.claims)
        return +found

    @cached_property
    def notable(self) -> list[Check]:
        """Some of its checks: among them all that neither pass by a formula nor are beside the point."""
        return self._judged(
            node for node, quiet in zip(self._network.checks, self._quiet, strict=True) if quiet is False
        )

    @cached_property
    def _quiet(self) -> list[bool | None]:
        """For each check: True if it simply passes, None if it simply does not apply, and else False."""
        values = self._evaluation.values
        return [
            slot is not None and (None if (value := values[slot]) is None else value is True)
            for slot in self._evaluation.plan.lone_checks
        ]

    @property
    def findings(self) -> list[Check | Claim]:
        return [*self.checks, *self.claims]

    @property
    def paths(self) -> list[str]:
        """Those of all the facts that were given, set or read, part by part."""
        return sorted(self._network.facts, key=self._reading_order)

    @cached_property
    def facts(self) -> Mapping[str, Fact]:
        """Every fact that has a value, by its path."""
        facts = (self.fact(path) for path in self.paths)
        return {
            fact.path: fact for fact in facts if fact and fact.value is not None and fact.declaration.type != "solution"
        }

    def fact(self, path: str) -> Fact | None:
        """A fact, with or without a value. Of a limit, the governing one; otherwise that of the first rule set."""
        variants, views = self.variants(path), self._network.instances.views
        facts = list(dict.fromkeys(variants.values()))
        known = [fact for fact in facts if fact.value is not None]
        if len(known) > 1 and known[0].declaration.is_limit:
            governing = strictest(known[0].declaration, [fact.value for fact in known])
            return next(fact for fact in known if fact.value == governing)
        if known[1:] and not views.is_added(views.names[0]):  # a user's later rule set does not speak for a standard
            known = [fact for view, fact in variants.items() if fact in known and not views.is_added(view)] or known
        candidates = known or facts
        return min(candidates, key=self._rank) if candidates[1:] else next(iter(candidates), None)

    def variants(self, path: str) -> dict[str, Fact]:
        """A fact as each rule set of the basis has it."""
        nodes = self._network.facts.get(path, {})
        facts = {node: Fact(self._evaluation, node) for node in nodes.values()}
        return {view: facts[nodes[view]] for view in self._network.instances.views if view in nodes}

    @cached_property
    def checks(self) -> list[Check]:
        """Every check, part by part. One that several rule sets share stands once, with its worst verdict."""
        return self._judged(self._network.checks)

    def _judged(self, nodes: Iterable[CheckNode]) -> list[Check]:
        shared: dict[tuple[Rule, str], list[Check]] = {}
        for node in nodes:
            check = Check(self._evaluation, node)
            shared.setdefault((check.definition, check.subject), []).append(check)
        found = {key: self._worst(checks) if checks[1:] else checks[0] for key, checks in shared.items()}
        return [*_without_twins(found, self._evaluation.plan.twins), *self._shortages()]

    def _worst(self, checks: list[Check]) -> Check:
        if {check.verdict for check in checks} > {"undetermined"}:
            behind = {check: _rule_sets_behind(check.sources) | {MECHANICS} for check in checks}
            checks = [each for each in checks if not any(self._yields(each, other, behind) for other in checks)]
        return min(checks, key=lambda check: (WORST_FIRST.index(check.verdict), -(check.utilisation or 0)))

    def _yields(self, check: Check, other: Check, behind: Mapping[Check, set[str]]) -> bool:
        """A view that cannot tell, and has no rule of its own in the matter, yields to one that has.

        A standard never yields on its own check, nor to a rule set that a user built on it. A regulation has no
        figures to design with, so on a check of mechanics it yields to a built-in view that has.
        """
        views = self._network.instances.views
        is_standards = check.definition.rule_set == check.view or (
            views.designs(check.view) and views.is_added(other.view)
        )
        is_regulation = views.layers[check.view][0].standing == "regulation"
        knows_less = behind[check] < behind[other] or (
            is_regulation and views.designs(other.view) and not views.is_added(other.view)
        )
        return check.verdict == "undetermined" and knows_less and not is_standards

    def _shortages(self) -> Iterator[Check]:
        for selection in self._evaluation.plan.selections.values():
            outcome = self._evaluation.values[selection.outcome]
            if outcome and outcome.exhausted:
                size = Fact(self._evaluation, selection.size)
                # A check that fails in another part is that part's finding, and is not counted twice.
                part = size.path.rpartition(".")[0]
                own = (check for check in size.deciding_checks if check.subject.rpartition(".")[0] == part)
                if size.value is None or any(check.verdict == "fail" for check in own):
                    yield Shortage(self._evaluation, selection.size)

    @cached_property
    def claims(self) -> list[Claim]:
        claims = [self._claim(path, claimed) for path, claimed in self.design.claims.items()]
        if self.audited:  # an audit is about the figures that its clauses rest on
            relevant = {fact.path for fact in self._behind_checks}
            claims = [claim for claim in claims if claim.subject in relevant]
        contested: dict[str, Claim] = {}
        for fact, given, ruled, treatment, rule in self._overruled:
            if treatment in ("is_recomputed", "is_compared", "is_bounded"):
                computed = fact.value if treatment == "is_recomputed" else ruled
                claim = Claim(fact.path, given, computed, fact.declaration, bound=rule if rule.bounds else None)
                if fact.path not in contested or contested[fact.path].verdict != "disputed":
                    contested[fact.path] = claim
        return [*claims, *contested.values()]

    @cached_property
    def _behind_checks(self) -> list[Fact]:
        return list(ancestry(fact for check in self.checks for fact in check.sources))

    def _claim(self, path: str, claimed: Any) -> Claim:
        """A figure follows one method, so it agrees if any rule set has it. Of a limit, the strictest counts."""
        fact, declaration = self.fact(path), self._network.knowledge.single_fact(self.design.kind, path)
        others = () if declaration.is_limit else self.variants(path).values()
        fact = next(
            (each for each in others if each.value is not None and _agree(claimed, each.value, declaration)), fact
        )
        unknown = fact.unknown if fact else Unknown([path])
        missing = () if unknown is None else tuple(sorted(unknown.missing))
        return Claim(path, claimed, fact.value if fact else None, declaration, missing)

    @cached_property
    def _overruled(self) -> list[Overruling]:
        """The givens for which a rule found a value of its own."""
        found = (Fact(self._evaluation, node).overruling for node in self._network.contested)
        return [each for each in found if each]

    @property
    def loosened(self) -> list[Overruling]:
        """The limits that hold in place of a more lenient given."""
        return [
            each
            for each in self._overruled
            if each.treatment == "can_tighten" and not same(each.fact.value, each.given)
        ]

    @property
    def sizes(self) -> list[Fact]:
        """The sizes that Hoistwise chose."""
        return [fact for fact in self.facts.values() if fact.origin == "selected"]

    @cached_property
    def assumptions(self) -> list[Fact]:
        """What was assumed, under any of the rule sets. In an audit, only what a clause rests on."""
        if self.audited:
            facts: Iterable[Fact] = self._behind_checks
        else:
            facts = (fact for path in self.facts for fact in self.variants(path).values())
        assumed = {(f.path, f.rule, f.value): f for f in facts if f.origin == "assumed" and f.value is not None}
        return sorted(assumed.values(), key=lambda fact: self._reading_order(fact.path))

    @property
    def wanted(self) -> list[tuple[str, int]]:
        """The missing facts, each with the number of checks and claims that wait for it, the most first."""
        waiting = Counter(path for finding in self.findings for path in finding.missing)
        return sorted(waiting.items(), key=lambda entry: (-entry[1], entry[0]))

    @cached_property
    def parts(self) -> dict[str, Part]:
        return {part.path: part for part in self.root.walk()}

    def part_of(self, subject: str) -> Part:
        """The innermost part that a path lies in."""
        while (subject := subject.rpartition(".")[0]) not in self.parts:
            pass
        return self.parts[subject]

    @property
    def root(self) -> Part:
        """The tree of parts that the design has."""
        return self._network.assembly.root

    @property
    def unchecked(self) -> list[str]:
        """The outermost parts that no rule set checked, and nobody attested."""
        return [path for path in self._uncovered if path not in self.attested_parts]

    @cached_property
    def attested_parts(self) -> dict[str, Attestation]:
        """Those that no rule set checked, and for which a person's word stands."""
        words = {as_key(each.clause): each for each in self.design.attestations}
        return {path: words[path] for path in self._uncovered if path in words}

    @cached_property
    def _uncovered(self) -> list[str]:
        return [part.path for part in coverage(self._evaluation).uncovered if self._is_in_design(part)]

    def _is_in_design(self, part: Part) -> bool:
        """Not if nobody gave it and no rule chose it; nor an item such as a frame's node, if nothing built is given."""
        if part.path in self.design.parts and not part.siblings:
            return True
        facts = filter(None, map(self.fact, built_facts(self._network, part)))
        return any(fact.value is not None and fact.origin in ("given", "selected") for fact in facts)

    @cached_property
    def is_checked(self) -> bool:
        """Whether anything was checked that the basis was named for."""
        rule_sets = self._network.knowledge.rule_sets
        passed = (node.rule for node in compress(self._network.checks, self._quiet))
        decided = chain(
            passed, (check.definition for check in self.notable if check.holds is not None and check.rule != UNREAD)
        )
        if self.audited or not any(rule_sets[name].sets_limits for name in self.design.basis):
            return any(decided)
        has_limit = any(rule_sets[rule.rule_set].sets_limits for rule in decided)
        return has_limit or coverage(self._evaluation).covers_root

    @property
    def list_counts(self) -> set[str]:
        """The facts that give the length of a list of parts."""
        return self._network.assembly.list_counts

    @property
    def unused(self) -> list[str]:
        """The givens that no rule read, and that are no finding."""
        found = {finding.subject for finding in self.findings}
        return sorted(address.path for address in self._network.unread if address.path not in found)

    @property
    def rule_sets(self) -> list[RuleSet]:
        """The rule sets applied, with those that they build on."""
        instances = self._network.instances
        layers = dict.fromkeys(layer for view in instances.views for layer in instances.views.layers[view])
        return sorted(layers, key=lambda layer: layer.name == MECHANICS)

    @property
    def unapplied(self) -> list[str]:
        """The user's own rule sets that have checks for this design, and that its basis leaves out."""
        knowledge = self._network.knowledge
        added = [name for name, each in knowledge.rule_sets.items() if each.added]
        if self.audited or not added:
            return []
        kinds = {name for part in self.root.walk() for name in part.kind.lineage}
        applied = {each.name for each in self.rule_sets}
        return [name for name in added if name not in applied and knowledge.rule_sets[name].judged_kinds & kinds]

    @property
    def knowledge(self) -> Knowledge:
        return self._network.knowledge

    def stock(self, path: str) -> tuple[Any, ...]:
        """What a size would be chosen from, if it were left open."""
        return stock(self._evaluation, path)

    def declaration(self, path: str) -> Declaration:
        return self._network.knowledge.single_fact(self.design.kind, path)

    def meaning(self, path: str) -> str:
        """Of a fact or a part."""
        return self._network.knowledge.find(self.design.kind, tuple(path.split("."))).declaration.meaning

    def _rank(self, fact: Fact) -> int:
        """Puts a value that a rule set of the basis had a hand in ahead of one from mechanics alone."""
        views, used = self._network.instances.views.names, _rule_sets_behind([fact])
        return next((index for index, view in enumerate(views) if view in used and view != MECHANICS), len(views))

    @cached_property
    def _positions(self) -> dict[str, int]:
        paths = (part.prefix + name for part in self.root.walk() for name in part.kind.facts)
        return {path: position for position, path in enumerate(paths)}

    def _reading_order(self, path: str) -> int:
        return self._positions[path]


def ancestry(facts: Iterable[Fact], *, through_sizes: bool = True) -> Iterator[Fact]:
    """The facts, and all that they rest on, once each."""
    seen: set[object] = set()
    waiting = list(facts)
    for fact in waiting:
        if fact.identity not in seen:
            seen.add(fact.identity)
            yield fact
            if through_sizes or not fact.declaration.physical:
                waiting += fact.sources


def _rule_sets_behind(facts: Iterable[Fact]) -> set[str]:
    own = (fact for fact in ancestry(facts, through_sizes=False) if not fact.declaration.physical)
    return {fact.definition.rule_set for fact in own if fact.definition}


def _without_twins(checks: Mapping[tuple[Rule, str], Check], twins: Twins) -> list[Check]:
    """One fault gives one finding: a check is left out where a twin ahead of it says as much."""
    hidden = set()
    for (rule, subject), alike in twins.items():
        ahead = (checks[each, subject] for each in alike[: alike.index(rule)] if each.rule_set != rule.rule_set)
        if any(_gravity(twin) >= max(_gravity(checks[rule, subject]), 1) for twin in ahead):
            hidden.add((rule, subject))
    return [check for key, check in checks.items() if key not in hidden]


def _gravity(check: Check) -> int:
    return 0 if check.verdict == "not_applicable" else {True: 1, None: 2, False: 3}[check.holds]


def _agree(claimed: Any, computed: Any, declaration: Declaration) -> bool:
    if isinstance(claimed, tuple):
        return len(claimed) == len(computed) and all(
            _agree(*pair, declaration) for pair in zip(claimed, computed, strict=True)
        )
    if not isinstance(claimed, float):
        return bool(claimed == computed)
    is_whole = declaration.type in ("count", "number") and claimed.is_integer() and float(computed).is_integer()
    return at_most(abs(claimed - computed), 0 if is_whole else CLAIM_TOLERANCE * abs(computed))
