"""Reading a specification file as a rule set of checks."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field

from hoistwise.facts.clause_sheets import read_clause_sheets
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import Document, as_key, read_document
from hoistwise.facts.errors import MistakeError, Place, Problems
from hoistwise.facts.facts_file import FORMAT, Format, Sentence
from hoistwise.facts.sheets import is_sheet
from hoistwise.facts.validation import Names, Strict, validate
from hoistwise.kb.knowledge import ANSWER, KindScope, Knowledge
from hoistwise.kb.language import syntax
from hoistwise.kb.language.compiler import Formula, compile_formula
from hoistwise.kb.language.weights import with_weights
from hoistwise.kb.loading.rules import subject_of
from hoistwise.kb.model import USERS_SPECIFICATION, Citation, Kind, Rule, RuleSet
from hoistwise.kb.strays import refuse_strays


class Clause(Strict):
    id: Sentence
    text: str | None = None
    fact: Annotated[str, AfterValidator(as_key)] | None = None
    min: str | None = None
    max: str | None = None
    equals: str | None = None
    one_of: Names = []
    require: str | None = None
    manual: bool = False
    when: str | None = None
    otherwise: str | None = None
    cite: str | None = None


class SpecificationFile(Strict):
    format: Format = FORMAT
    spec: Sentence
    kind: Annotated[str, AfterValidator(as_key)] | None = None
    source: str | None = None
    edition: str | None = None
    caveat: str | None = None
    leaves_out: Names = []
    clauses: list[Clause] = Field(min_length=1)


def specification_document(path: Path) -> Document:
    return read_clause_sheets(path) if is_sheet(path) else read_document(path)


def read_specification(knowledge: Knowledge, kind: Kind, document: Document, name: str) -> RuleSet:
    entry = validate(SpecificationFile, document.tree, document)
    problems = Problems()
    if entry.kind and entry.kind not in kind.lineage:
        problems.add(document.place("kind"), f"this is for the kind {entry.kind}, and the design's is {kind.name}")
        problems.raise_any()
    refuse_strays(knowledge, kind, document.strays, {})
    caveat = " ".join(filter(None, (entry.caveat, *document.remarks))) or None
    rule_set = RuleSet(
        name, entry.spec, entry.source or entry.spec, "specification", (name,), entry.edition, caveat,
        tuple(entry.leaves_out), digest=document.digest,
    )  # fmt: skip
    rules: dict[str, Rule] = {}
    scope = KindScope(knowledge, kind)
    for index, clause in enumerate(entry.clauses):
        with problems.at(place := document.place("clauses", index), f"clause {clause.id}"):
            if clause.id in rules:
                raise MistakeError(f"this id is used at {rules[clause.id].place} too")
            rule = rules[clause.id] = _rule(scope, rule_set, clause, place)
            if rest := ", and ".join(dict.fromkeys(_beyond_the_fact(scope, clause))):
                manual = replace(rule, id=f"{rule.id}-rest", action="manual", formula=None)
                rules[f"{clause.id}-rest"] = replace(manual, title=f"{rule.title}: {rest}")
    problems.raise_any()
    for rule in rules.values():
        rule_set.add(rule)
    return rule_set


def check_specification(knowledge: Knowledge, document: Document) -> None:
    """Without a design, its clauses can be read only if it names its kind."""
    if kind := validate(SpecificationFile, document.tree, document).kind:
        read_specification(knowledge, knowledge.kind(kind), document, USERS_SPECIFICATION)


def _rule(scope: KindScope, rule_set: RuleSet, clause: Clause, place: Place) -> Rule:
    ways = [bool(clause.min or clause.max), bool(clause.equals or clause.one_of), bool(clause.require), clause.manual]
    if sum(ways) != 1:
        raise MistakeError("give exactly one of: min and max, equals or one_of, require, manual")
    formula = _condition(scope, clause.require) if clause.require else None if clause.manual else _limits(scope, clause)
    return Rule(
        id=f"{rule_set.name}.{clause.id}",
        rule_set=rule_set.name,
        kind=scope.kind.name,
        action="manual" if clause.manual else "check",
        title=clause.text or f"Clause {clause.id}",
        citation=Citation(rule_set.source, clause.cite or f"clause {clause.id}"),
        place=place,
        target=subject_of(scope, formula, clause.fact),
        formula=formula,
        guard=_condition(scope, clause.when) if clause.when else None,
        exemption=clause.otherwise,
        clause=clause.id,
        added=scope.knowledge.base is not None,
    )


def _beyond_the_fact(scope: KindScope, clause: Clause) -> Iterator[str]:
    """What a clause asks for that its fact does not hold, such as the J2 of S355J2. A person must judge that."""
    for written in filter(None, (clause.min, clause.max, clause.equals, *clause.one_of)):
        if left_out := scope.knowledge.single_fact(scope.kind, clause.fact or "").left_out_of(written):
            yield f"{left_out} in {written}"


def _condition(scope: KindScope, text: str) -> Formula:
    tree = syntax.rewritten(scope.parse(text), lambda each: _with_plain_choices(scope, each))
    return compile_formula(" ".join(text.split()), with_weights(tree, scope), scope, ANSWER)


def _with_plain_choices(scope: KindScope, tree: syntax.Expression) -> syntax.Expression:
    """`group >= "2m"` as `group >= "M5"`. A word that says more or less than one choice stays, and is refused."""
    if not isinstance(tree, syntax.Comparison | syntax.Call):
        return tree
    names = [each for each in tree.operands if isinstance(each, syntax.Name)]
    if len(names) != 1 or not scope.type_of(names[0]).choices:
        return tree
    declaration = scope.knowledge.find(scope.kind, names[0].path)[0]

    def plain(each: syntax.Expression) -> syntax.Expression:
        if isinstance(declaration, Declaration) and isinstance(each, syntax.Word) and isinstance(each.value, str):
            with suppress(MistakeError):
                choices, leaves = declaration.meaning_of(each.value)
                return each if choices[1:] or leaves else syntax.Word(choices[0])
        return each

    return replace(tree, operands=tuple(map(plain, tree.operands)))


def _limits(scope: KindScope, clause: Clause) -> Formula:
    """Limits are typed like facts, so they are read as facts are, and never parsed as expressions."""
    if not clause.fact:
        raise MistakeError("name the fact that it judges, with fact:")
    declaration = scope.knowledge.single_fact(scope.kind, clause.fact)
    fact = syntax.Name(tuple(clause.fact.split(".")))
    tree: syntax.Expression
    if options := [*clause.one_of, *filter(None, [clause.equals])]:
        values = [value for option in options for value in _constants(declaration, option)]
        tree = syntax.Call("one_of", (fact, *values)) if values[1:] else syntax.Comparison(("==",), (fact, *values))
        return compile_formula(f"{clause.fact} is {' or '.join(options)}", tree, scope, ANSWER)
    least, greatest = (_constants(declaration, limit)[0] if limit else None for limit in (clause.min, clause.max))
    if not (declaration.quantity or declaration.ordered):
        raise MistakeError(f"the values of {clause.fact} have no order, so no min or max. List them under one_of")
    if least and greatest and _rank(declaration, least) > _rank(declaration, greatest):
        raise MistakeError("min is more than max")
    sides = tuple(side for side in (least, fact, greatest) if side)
    text = " <= ".join(filter(None, (clause.min, clause.fact, clause.max)))
    return compile_formula(text, syntax.Comparison(("<=",) * (len(sides) - 1), sides), scope, ANSWER)


def _constants(declaration: Declaration, written: str) -> list[syntax.Expression]:
    """All that it may mean: a clause that asks for 6x36 is met with either core."""
    if declaration.type == "choice":
        return [syntax.Word(choice) for choice in declaration.meaning_of(written).choices]
    value = replace(declaration, least=min(declaration.least, 0)).read(written).value
    if isinstance(value, float) and declaration.quantity:
        return [syntax.Number(value, declaration.quantity.dimension, written)]
    return [syntax.Word(value if isinstance(value, bool) else str(value))]


def _rank(declaration: Declaration, limit: syntax.Expression) -> float:
    assert isinstance(limit, syntax.Number | syntax.Word)
    return limit.value if isinstance(limit, syntax.Number) else declaration.choices.index(str(limit.value))
