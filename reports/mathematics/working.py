"""The working of one fact or one check, the same for a book and for a terminal: equations, sources and reasons."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from hoistwise.engine.questions.provenance import Check, Fact, Working, same
from hoistwise.kb.language import syntax
from hoistwise.kb.language.syntax import Expression
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.wording import words_in
from hoistwise.reports.mathematics.formulas import Formula, as_result, figure, spelt
from hoistwise.reports.mathematics.reduction import is_absence, is_settled, reasons_for, reduced
from hoistwise.reports.mathematics.terms import Cell, Solved, Sum, Term, singular, terms_in, value_of, words
from hoistwise.reports.mathematics.typesetting import Box, Boxes, as_text, symbol
from hoistwise.reports.mathematics.wording import description, reason, sources
from hoistwise.reports.mathematics.zeros import is_zero

SINGLE = (Term, syntax.Number, syntax.Word)


class Book(NamedTuple):
    """How the steps of a book refer to one another."""

    anchor: Callable[[Fact], str]
    original: Callable[[Fact], Fact]  # whose step stands for a fact that was handed over


class Equation(NamedTuple):
    """Forms that are all equal: in symbols, then in numbers."""

    name: Box | None  # a check has none
    forms: list[Boxes]
    result: str = ""


@dataclass
class Worked:
    equations: list[Equation] = field(default_factory=list)
    formula: Formula | None = None
    sources: list[str] = field(default_factory=list)  # sentences
    reminders: list[str] = field(default_factory=list)  # for a calculator, and said only once
    is_read: bool = False  # from a table or an analysis, which its sources name
    reasons: list[str] = field(default_factory=list)  # clauses, to follow "since"

    @property
    def has_arithmetic(self) -> bool:
        parts = syntax.walk(self.formula.tree) if self.formula else ()
        return any(isinstance(each, syntax.Operation | syntax.Call) for each in parts)


class Said:
    """The remarks that a run of steps has made, so that each is made once."""

    def __init__(self) -> None:
        self._made: set[str] = set()

    def new(self, remarks: Iterable[str]) -> list[str]:
        new = [each for each in remarks if each not in self._made]
        self._made.update(new)
        return new


def place_of(fact: Fact) -> tuple[object, ...]:
    """Tells a fact from itself in another case, or under another rule set."""
    return fact.identity, *((case.path, case.label) for case in fact.at)


def stated(fact: Fact, figures: Figures) -> str:
    """Its value. The items of a list are parted by semicolons, since a comma may stand inside a figure."""
    if isinstance(fact.value, tuple):
        items = (figures.value(each, fact.declaration) for each in fact.value)
        return "; ".join(items if fact.origin == "given" else map(words_in, items)) or "none"
    return figures.fact(fact)


def copied_from(fact: Fact, figures: Figures) -> Fact | None:
    """The fact that it merely repeats."""
    tree = reduced(fact.working, figures).tree if fact.working and fact.origin == "derived" else None
    items = tree.operands if isinstance(tree, syntax.Listing) else (tree,)
    originals = {each.identity: each for item in items if type(item) is Term for each in item.facts}
    is_plain = len(originals) == 1 and all(type(item) is Term for item in items)
    original = next(iter(originals.values())) if is_plain else None
    return original if original and same(original.value, fact.value) else None


def conditions(fact: Fact, figures: Figures, *, with_flags: bool = True) -> list[str]:
    """What made a rule's `when` hold. The flags are those that only rules set."""
    tree, others = reduced(condition, figures) if (condition := fact.condition) else (syntax.Word(True), [])

    def tells(each: Expression) -> bool:
        is_flag = isinstance(each, Term) and each.value is True and not (each.declaration and each.declaration.physical)
        return not is_absence(each) and (with_flags or not is_flag)

    return _said(filter(tells, (*reasons_for(tree), *others)), fact, figures)


def _said(reasons: Iterable[Expression], concluded: Fact | Check, figures: Figures) -> list[str]:
    """But for the case that it stands at, which is said beside it."""
    cases = [(case.path.rpartition(".")[2], case.label) for case in concluded.at]
    others = (each for each in reasons if not (isinstance(each, Term) and (each.path[-1], each.value) in cases))
    return list(dict.fromkeys(reason(each, figures) for each in others))


def _besides_keys(reasons: list[Expression], tree: Expression) -> list[Expression]:
    """The keys of a row are said with the row."""
    cells = (each for each in terms_in(tree) if isinstance(each, Cell) and isinstance(each.value, float))
    keys = {fact.identity for cell in cells for key in cell.inputs if type(key) is Term for fact in key.facts}
    return [each for each in reasons if not (isinstance(each, Term) and keys & {fact.identity for fact in each.facts})]


def of_fact(fact: Fact, working: Working, figures: Figures, book: Book | None = None) -> Worked:
    tree, reasons = reduced(working, figures)
    declaration = fact.declaration
    if declaration.axis:
        tried = labels(working, figures)
        return Worked(sources=[f"Each of these is tried: {', '.join(tried)}."] if tried[1:] else [])
    if declaration.type == "solution":
        return Worked(sources=description(tree, fact.value, figures), is_read=True)
    if not is_settled(tree):
        return Worked()
    tree = _named_as_in(book, tree, fact.path)
    formula = Formula(tree, figures, declaration, book and book.anchor)
    worked = Worked(sources=list(sources(tree, formula, figures)))
    if isinstance(fact.value, bool):
        reasons = [*reasons, *reasons_for(tree, holds=fact.value)]
    elif fact.value == 0 and is_zero(formula.tree) and not isinstance(tree, Cell):
        reasons = [*reasons, *(each for each in terms_in(tree) if each.value == 0 and each.facts)]
        worked.sources = []
    elif declaration.quantity and (equations := list(_equations(fact, formula, figures))):
        worked.equations, worked.formula, worked.reminders = equations, formula, list(formula.reminders)
    elif declaration.quantity and isinstance(tree, syntax.Listing) and any(each.facts for each in formula.terms):
        worked.sources.insert(0, f"In turn: {'; '.join(spelt(each, figures) for each in tree.operands)}.")
    else:
        reasons = [*reasons, *(each for each in formula.terms if each.facts and each.value is not None)]
        worked.is_read = bool(worked.sources)
    worked.reasons = _said(_besides_keys(reasons, tree) if worked.sources else reasons, fact, figures)
    return worked


def of_check(check: Check, working: Working, figures: Figures, book: Book | None = None) -> Worked:
    tree, reasons = reduced(working, figures)
    if not is_settled(tree):
        return Worked()
    tree = _named_as_in(book, tree, check.subject)
    formula = Formula(tree, figures, None, book and book.anchor)
    worked = Worked(sources=list(sources(tree, formula, figures)))
    if isinstance(tree, syntax.Comparison) and not any(isinstance(value_of(each), str) for each in tree.operands):
        forms = [formula.in_symbols(), formula.in_numbers()]
        worked.equations, worked.formula = [Equation(None, _distinct(forms))], formula
        worked.reminders = list(formula.reminders)
    else:
        worked.sources.insert(0, f"It needs that {asked(tree, figures)}." if _says_more_than_a_flag(tree) else "")
        reasons = [*reasons, *(each for each in terms_in(tree, with_inputs=True) if _is_one_known_fact(each))]
    worked.sources = list(filter(None, worked.sources))
    worked.reasons = _said(reasons, check, figures)
    return worked


def requirement(test: Working, figures: Figures) -> str:
    """What a check asks for, in words."""
    tree = reduced(test, figures).tree
    return asked(tree, figures) if is_settled(tree) else ""


def exemption(check: Check, figures: Figures) -> str:
    """Why a check does not apply."""
    if written := check.definition.exemption:
        return figures.quoted(written[0].upper() + written[1:], check.definition)
    condition = requirement(check.condition, figures) if check.condition else "the part is there"
    return f"It applies only when {condition}" if condition else "Its conditions do not hold"


def judged(check: Check, test: Working, figures: Figures) -> str:
    """The name of the expression that a check holds to its limits, unless that is its subject."""
    tree = reduced(test, figures).tree
    side = tree.operands[check.judged_side] if isinstance(tree, syntax.Comparison) else None
    if side is None or isinstance(side, syntax.Number) or not is_settled(side):
        return ""
    return "" if isinstance(side, Term) and side.path == check.definition.target else spelt(side, figures)


def asked(tree: Expression, figures: Figures, *, holds: bool = True) -> str:
    """A test as a clause: `type is not none`."""
    match tree:
        case syntax.Operation("not", (inner,)):
            return asked(inner, figures, holds=not holds)
        case syntax.Operation("and" | "or", sides):
            word = "and" if holds == (tree.operator == "and") else "or"
            clauses = (
                f"({clause})" if isinstance(side, syntax.Operation) and side.operator not in (tree.operator, "not")
                else clause
                for side in sides
                for clause in [asked(side, figures, holds=holds)]
            )  # fmt: skip
            return f", {word} ".join(dict.fromkeys(clauses))
        case Term():
            return reason(replace(tree, value=holds), figures)
    tree = syntax.rewritten(tree, _as_read)
    return spelt(tree if holds else syntax.Operation("not", (tree,)), figures)


def _named_as_in(book: Book | None, tree: Expression, subject: str) -> Expression:
    """Each fact once, by the name of the step that works it out.

    It has the symbol of that step if that is in the same part, or if it has none here.
    """
    home, _, own_name = subject.rpartition(".")
    first: dict[object, Term] = {}

    def renamed(term: Expression) -> Expression:
        if not (book and type(term) is Term and term.declaration and len(term.facts) == 1 and not term.index):
            return term
        source = book.original(term.facts[0])
        part, _, name = source.path.rpartition(".")
        if source is not term.facts[0] or (part != home and term.name == words(own_name)):
            owner = "" if part == home else re.sub(r".*\.(?=[^\d.])", "", part)
            owner = re.sub(r"\w+(?=\.\d)", lambda plural: singular(plural[0]), owner)
            here, there = term.declaration.symbol, source.declaration.symbol
            declaration = replace(term.declaration, symbol=there or here if part == home else here or there)
            path = tuple(source.path.split("."))
            term = replace(term, path=path, name=words(f"{owner} {name}"), declaration=declaration)
        return first.setdefault((place_of(source), term.declaration and term.declaration.type), term)

    return syntax.rewritten(tree, renamed)


def _as_read(tree: Expression) -> Expression:
    """A limit in words is clearer than the name of its column."""
    if (
        isinstance(tree, syntax.Comparison)
        and isinstance(limit := tree.operands[-1], Cell)
        and isinstance(limit.value, str)
    ):
        return replace(tree, operands=(*tree.operands[:-1], syntax.Word(limit.value)))
    return tree


def _says_more_than_a_flag(tree: Expression) -> bool:
    """Of a lone flag, the check's title says it all."""
    return not isinstance(tree, SINGLE)


def _is_one_known_fact(term: Term) -> bool:
    return len(term.facts) == 1 and term.value is not None and not term.index


def labels(axis: Working, figures: Figures) -> list[str]:
    """The cases or places along an axis."""
    tree = reduced(axis, figures).tree
    items = tree.operands if isinstance(tree, syntax.Listing) else ()
    return [figure(each, figures) if isinstance(each, Term) else spelt(each, figures) for each in items]


def _equations(fact: Fact, formula: Formula, figures: Figures) -> Iterator[Equation]:
    """None for a figure that is only written down, read or solved. A list that was worked out has one for each item."""
    tree, declaration, name = formula.tree, fact.declaration, fact.path.rpartition(".")[2]
    items = tree.operands if isinstance(tree, syntax.Listing) else ()
    if isinstance(tree, syntax.Number | Cell | Solved) or (items and all(isinstance(each, SINGLE) for each in items)):
        return
    values = fact.value if items and fact.value else [None] * len(items)
    parts = [(str(number), *each) for number, each in enumerate(zip(items, values, strict=False), 1)]
    for index, part, value in parts or [("", tree, fact.value)]:
        if index and is_zero(part):
            continue
        forms = [formula.in_symbols(part), formula.in_numbers(part), _branches(part, formula, fact)]
        result = "" if value is None or isinstance(value, tuple) else figure(as_result(value, declaration), figures)
        yield Equation(symbol(declaration, name, index), _distinct(forms), result)


def _branches(tree: Expression, formula: Formula, fact: Fact) -> Boxes:
    """Of a greatest or a least, what each side came to, so that a reader sees which one governs."""
    if isinstance(tree, Sum) or not (isinstance(tree, syntax.Call) and tree.function in ("min", "max")):
        return []
    sides = (each if isinstance(each, Term) else as_result(value_of(each), fact.declaration) for each in tree.operands)
    is_plain = fact.value is None or all(isinstance(each, SINGLE) for each in tree.operands)
    return [] if is_plain else formula.in_numbers(replace(tree, operands=tuple(sides)))


def _distinct(forms: list[Boxes]) -> list[Boxes]:
    return list({as_text(form).replace("·", "×"): form for form in forms if form}.values())
