"""The form, made from the kinds. Only what is unfolded is worked out."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import same
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.document import Tree
from hoistwise.facts.errors import MistakeError
from hoistwise.kb.design import TITLE_BLOCK
from hoistwise.kb.knowledge import is_position
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import Kind, PartDeclaration
from hoistwise.reports.answers.browsing import checked_by
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.content.outline import Outline
from hoistwise.starters import first_facts
from hoistwise.workbench import trees
from hoistwise.workbench.draft import CLAIMS, Draft, as_typed

MOST_LISTED = 30  # of the givens, ahead of the parts
MOST_NEEDED = 8
MOST_FOUND = 25
MOST_CHANGES = 3
TAGS = {"selected": "chosen", "derived": "derived", "assumed": "assumed", "given": "given"}
MORE = "+"  # ends the name of the fold for the rest of a part's facts


@dataclass
class Field:
    path: str
    label: str
    meaning: str = ""
    typed: str = ""
    greyed: str = ""  # what stands where nothing is typed
    choices: tuple[str, ...] = ()
    tag: str = ""  # where its value comes from
    topic: str = ""  # of its why
    remark: str = ""
    mistake: str = ""


@dataclass
class Fold:
    """A part, a list of parts, or more facts."""

    path: str
    label: str
    meaning: str = ""
    is_open: bool = False
    fields: list[Field] = field(default_factory=list)
    folds: list["Fold"] = field(default_factory=list)
    needs: list[str] = field(default_factory=list)  # the facts that decide whether it is there, or how many
    buttons: list[tuple[str, str]] = field(default_factory=list)  # actions on its path, and their labels


def in_words(path: str) -> str:
    words = path.replace(".", " ").replace("_", " ")
    return words[:1].upper() + words[1:]


def changes(before: Mapping[str, Tree], after: Mapping[str, Tree]) -> str:
    """How the values that are written differ, in words."""
    old, new = _entries(before), _entries(after)
    said = [
        f"{in_words(path)} is now {new.get(path, 'left open')}."
        for path in old | new
        if old.get(path) != new.get(path) and not path.startswith(("waivers", "attestations"))
    ]
    for heading in ("waivers", "attestations"):
        said += [f"The {heading} have changed."] * (before.get(heading) != after.get(heading))
    more = len(said) - MOST_CHANGES
    return " ".join([*said[:MOST_CHANGES], *[f"And {more} more."] * (more > 0)])


def _entries(written: Mapping[str, Tree]) -> dict[str, str]:
    """As their fields show them: neither a part, nor one value of a list."""
    typed = {path: as_typed(value) for path, value in written.items() if not is_position(path.rpartition(".")[2])}
    return {path: text for path, text in typed.items() if text and not text.startswith(("{", "[{"))}


def first_paths(draft: Draft) -> list[str]:
    """The facts that people give, or else those of the kind's starter."""
    result = draft.result
    kind = result.design.kind
    if kind.outline.given:
        outline = Outline(result, Figures(result.design.system))
        return [outline.path(result.root, name) for name in kind.outline.given]
    starter = trees.by_path(first_facts(result.knowledge, kind, result.design.basis))
    return [path for path in starter if not any(map(is_position, path.split(".")))][:MOST_LISTED]


class Form:
    def __init__(self, draft: Draft, outline: Outline, figures: Figures, unfolded: Collection[str]) -> None:
        self._result, self._mistakes, self._written = draft.result, draft.state.mistakes, draft.written
        self._outline, self._figures, self._unfolded = outline, figures, unfolded
        self._wanted = dict(self._result.wanted)
        self._unused = () if self._result.audited else self._result.unused

    def noteworthy(self) -> list[str]:
        """What most checks wait for, and what is given: of a great deal, only what belongs to no part."""
        givens = [path for path in self._result.design.givens if path in self._written]
        shown = (path for path in givens if len(givens) <= MOST_LISTED or "." not in path)
        return [*islice(self._wanted, MOST_NEEDED), *shown]

    def fields(self, paths: Iterable[str]) -> list[Field]:
        """Of those that the design has a place for, and those that were refused."""
        return [each for path in paths if (each := self._field(path, in_words(path)))]

    def found(self, words: str) -> list[Field]:
        def matches(text: str) -> bool:
            return all(word in text.replace("_", " ").lower() for word in words.replace("_", " ").lower().split())

        every = [(part.prefix + name, fact) for part in self._result.root.walk() for name, fact in _facts(part.kind)]
        by_name = sorted((path for path, _ in every if matches(path)), key=len)
        paths = dict.fromkeys([*by_name, *(path for path, fact in every if matches(f"{path} {fact.meaning}"))])
        return self.fields(islice(paths, MOST_FOUND))

    def title_block(self) -> list[Field]:
        names = (name for name in ("title", *TITLE_BLOCK) if name not in self._result.design.kind.facts)
        return [self._as_written(name, in_words(name)) for name in names]

    def rule_sets(self) -> list[tuple[str, str, bool]]:
        """Those that could apply, each with its title and whether it does."""
        knowledge, design = self._result.knowledge, self._result.design
        own = (name for name, each in knowledge.rule_sets.items() if each.added)
        names = dict.fromkeys([*checked_by(knowledge, design.kind), *own, *design.basis])
        return [(name, knowledge.rule_sets[name].title, name in design.basis) for name in names]

    def claims(self) -> list[Field]:
        return self.fields(CLAIMS + path for path in self._result.design.claims)

    def folds(self) -> list[Fold]:
        root = self._result.root
        own = self._fold(".", "General", root.kind.title)
        if own.is_open:
            self._add_facts(own, root)
        return [own, *self._parts(root)]

    def _fold(self, path: str, label: str, meaning: str = "") -> Fold:
        return Fold(path, label, meaning, path in self._unfolded)

    def _parts(self, part: Part) -> Iterator[Fold]:
        for name in dict.fromkeys([*self._outline.main_names(part), *part.kind.parts]):
            declaration, child, path = part.kind.parts[name], part.children.get(name), part.prefix + name
            if isinstance(child, Part):
                fold = self._part(child, in_words(name), declaration.meaning)
                label = "Remove this part" if declaration.optional else "Leave all of it open"
                fold.buttons = [("remove_part", label)] * (path in self._result.design.parts)
                yield fold
            elif isinstance(child, Unknown):
                fold = self._fold(path, f"{in_words(name)}: undetermined", declaration.meaning)
                fold.needs, fold.buttons = sorted(child.missing), [("add_item", "Add one")] * declaration.many
                yield fold
            elif declaration.many and (child or declaration.optional or not declaration.guard):
                yield self._list(path, declaration, child or [])
            elif declaration.optional:
                fold = self._fold(path, f"{in_words(name)}: none", declaration.meaning)
                fold.buttons = [("add_part", "Add this part")]
                yield fold

    def _part(self, part: Part, label: str, meaning: str) -> Fold:
        fold = self._fold(part.path, label, meaning)
        if fold.is_open:
            self._add_facts(fold, part)
            fold.folds += self._parts(part)
        return fold

    def _list(self, path: str, declaration: PartDeclaration, items: list[Part]) -> Fold:
        fold = self._fold(path, f"{in_words(path.rpartition('.')[2])}: {len(items) or 'none'}", declaration.meaning)
        for number, item in enumerate(items if fold.is_open else (), 1):
            name = as_typed(self._written.get(f"{item.prefix}name"))
            fold.folds.append(self._part(item, f"No. {number}", name or item.kind.title))
        fold.buttons = [("add_item", "Add one"), *[("remove_item", "Remove the last")] * bool(items)]
        return fold

    def _add_facts(self, fold: Fold, part: Part) -> None:
        """What describes the thing comes first. Typing in a field must not move it, so origins have little say."""
        first: list[str] = []
        rest: list[str] = []
        for name, declaration in _facts(part.kind):
            fact = self._result.fact(part.prefix + name)
            is_asked = fact and (declaration.physical or (fact.origin == "given" and not declaration.role))
            (first if is_asked or part.prefix + name in self._wanted else rest).append(name)
        more = self._fold(part.path + MORE, f"{len(rest)} more facts", "Factors, limits and results")
        for each, names in ((fold, first), (more, rest if more.is_open else [])):
            each.fields = list(filter(None, (self._field(part.prefix + name, in_words(name)) for name in names)))
        fold.folds += [more] * bool(rest)

    def _as_written(self, path: str, label: str) -> Field:
        typed, cause = self._mistakes.get(path) or (as_typed(self._written.get(path)), "")
        return Field(path, label, typed=typed, mistake=cause)

    def _declaration(self, path: str) -> Declaration | None:
        with suppress(MistakeError):
            if path.rpartition(".")[0] in self._result.parts or path in self._wanted:
                return self._result.declaration(path)
        return None

    def _field(self, path: str, label: str) -> Field | None:
        shown, subject = self._as_written(path, label), path.removeprefix(CLAIMS)
        declaration = self._declaration(subject)
        if declaration is None:
            return shown if shown.mistake or (shown.typed and subject != path) else None
        shown.meaning = declaration.meaning
        if not declaration.as_set.many:
            choices = ("yes", "no") if declaration.type == "yes_no" else declaration.choices
            shown.choices = choices and tuple(filter(None, dict.fromkeys([*choices, shown.typed])))
        fact, given = self._result.fact(subject), self._result.design.givens.get(path)
        shown.remark = "No rule of these rule sets reads this." if path in self._unused else ""
        shown.topic = f"fact:{subject}" if fact else ""
        if fact is None or fact.value is None:
            shown.tag = "needed" if path in self._wanted else "given" if given is not None else ""
            shown.greyed = self._figures.unit(declaration.quantity) if declaration.quantity else ""
            return shown
        is_implied = fact.origin == "given" and not shown.typed  # as a count is, by the items of its list
        shown.tag = "derived" if is_implied else TAGS[fact.origin]
        shown.greyed = "" if shown.typed else self._figures.brief(fact)
        if given is not None and not fact.at and not declaration.as_set.many and not same(given, fact.value):
            shown.remark = f"The review uses {self._figures.brief(fact)}."
        return shown


def _facts(kind: Kind) -> Iterator[tuple[str, Declaration]]:
    """Those that a person can give."""
    facts = kind.facts.items()
    return ((name, fact) for name, fact in facts if fact.type != "solution" and (fact.physical or not fact.axis))
