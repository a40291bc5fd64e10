"""A design under change. The text of its facts file is all that it is, so what is saved is what was reviewed."""

import json
import re
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from hashlib import sha256
from typing import NamedTuple

from hoistwise.engine.questions.provenance import Fact, same
from hoistwise.engine.questions.result import Result
from hoistwise.engine.running.evaluation import evaluate
from hoistwise.facts.cells import as_list
from hoistwise.facts.document import Document, Stray, Tree
from hoistwise.facts.errors import InputError, MistakeError
from hoistwise.facts.facts_file import FactsFile
from hoistwise.facts.yaml_reader import COMMA_IN_A_LIST, read_yaml
from hoistwise.kb.design import Design, read_design
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import PartDeclaration, RuleSet
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.formats.facts_file import written
from hoistwise.workbench import trees
from hoistwise.workbench.doubts import Doubt, Grounds, Word, doubts, grounded
from hoistwise.workbench.saving import encoded
from hoistwise.workbench.sources import Source
from hoistwise.workbench.splicing import parsed, respliced
from hoistwise.workbench.trees import Facts

MOST_UNDOS = 200
CLAIMS = "claims."  # starts the path of a claim


class Mistake(NamedTuple):
    typed: str
    cause: str


class State(NamedTuple):
    text: str
    mistakes: Mapping[str, Mistake]  # what was typed and refused, by path: it is not in the text
    audited: RuleSet | None = None
    grounds: Mapping[Word, Grounds] = {}

    def mistakes_but(self, path: str) -> dict[str, Mistake]:
        return {each: mistake for each, mistake in self.mistakes.items() if each != path}


class Kept(NamedTuple):
    sizes: list[str]
    assumptions: list[str]  # that had to be given with them


def as_typed(value: Tree) -> str:
    if isinstance(value, list):
        items = list(map(as_typed, value))
        if any("," in item for item in items):
            return f"[{'; '.join(items)}{'' if items[1:] else ';'}]"
        return f"[{', '.join(items)}]"
    return json.dumps(value) if isinstance(value, dict) else " ".join((value or "").split())


class Draft:
    def __init__(self, knowledge: Knowledge, source: Source) -> None:
        self.knowledge, self.source = knowledge, source
        self.saved = source.text
        self.past: deque[State] = deque(maxlen=MOST_UNDOS)
        self.future: list[State] = []
        self._review: tuple[str, Result] | None = None  # with the text that it is of
        self.moves = 0  # from one state to another, in either direction
        state = self._opened(source)
        self._misread = state.mistakes  # in the file itself
        self.result = self._judged(state)
        self.state = state._replace(grounds=grounded({}, self.result))

    @property
    def content(self) -> bytes:
        return self._encoded(self.state.text)

    @property
    def is_saved(self) -> bool:
        return self.state.text == self.saved and not self.state.mistakes

    @property
    def doubts(self) -> list[Doubt]:
        return list(doubts(self.state.grounds, self.result))

    @property
    def written(self) -> dict[str, Tree]:
        tree = self.result.design.document.tree
        assert isinstance(tree, dict)
        return trees.by_path(tree)

    def type_in(self, path: str, typed: str) -> None:
        """Nothing leaves the fact open. What is refused is kept, and tried again after each later change."""
        mistakes = self.state.mistakes_but(path)
        state, result = self.state._replace(mistakes=mistakes), self.result
        try:
            state, result = self._with(state, path, typed)
        except (InputError, MistakeError) as error:
            state = state._replace(mistakes={**mistakes, path: Mistake(typed, _cause(error, path))})
        else:
            for other, mistake in mistakes.items():
                with suppress(InputError, MistakeError):
                    state, result = self._with(state, other, mistake.typed)
        self._move(state, result)

    def take_back(self, path: str) -> None:
        """Drop what was refused, for what the file has. If that is wrong too it stays, or a given would be lost."""
        mistakes = self.state.mistakes_but(path)
        if path in self._misread and path not in self.written:
            mistakes[path] = self._misread[path]
        self._move(self.state._replace(mistakes=mistakes), self.result)

    def give(self, values: Mapping[str, Tree]) -> None:
        """Several facts in one step. None leaves one open."""

        def change(facts: Facts) -> None:
            for path, value in values.items():
                self._set(facts, path, value)

        self._change(change)

    def keep_sizes(self) -> Kept:
        """Give each size as the review chooses it. What it assumes is still for a person to confirm.

        But some features are assumed only while a size is open, and without them it would be another design.
        """
        state = self.state._replace(audited=None)
        review = self.review()
        sizes = [fact for fact in review.sizes if fact.declaration.physical and not fact.at]
        features = {
            path: fact
            for path, fact in review.facts.items()
            if fact.origin == "assumed" and fact.declaration.physical and not fact.at
        }
        kept, giving = Kept([fact.path for fact in sizes], []), sizes
        while giving:
            state = state._replace(text=self._edited(state.text, partial(_put_as_reviewed, giving, review)))
            after = self._judged(state)
            lapsed = [path for path, fact in features.items() if not _stands(fact, after)]
            kept.assumptions.extend(lapsed)
            giving = [features.pop(path) for path in lapsed]
        doubted = {each.word: state.grounds[each.word] for each in self.doubts}  # the design is what it was
        state = state._replace(audited=self.state.audited, grounds=doubted)
        self._move(state, self._judged(state))
        return kept

    def resize(self, path: str, step: int) -> None:
        part, lengths = self._part(path), _lengths(self.result)
        if part is None or not part.many:
            raise MistakeError(f"{path} is not a list of parts")

        def change(facts: Facts) -> None:
            if part.count:
                self._set(facts, path[: path.rfind(".") + 1] + part.count, None)
            trees.resize(facts, path, max(lengths.get(path, 0) + step, 0), lengths)

        self._change(change)

    def records(self, heading: str) -> list[Tree]:
        """The waivers or the attestations."""
        records = self.written.get(heading)
        return records if isinstance(records, list) else []

    def record(self, heading: str, word: Facts) -> None:
        self.give({heading: [*self.records(heading), word]})

    def withdraw(self, heading: str, word: str) -> None:
        """By what it says, since its place in the list may have changed."""
        self.give({heading: [each for each in self.records(heading) if as_typed(each) != word] or None})

    def confirm(self) -> None:
        """The words that are in doubt hold for the design as it stands."""
        doubted = {each.word for each in self.doubts}
        grounds = {word: each for word, each in self.state.grounds.items() if word not in doubted}
        self._move(self.state._replace(grounds=grounds), self.result)

    def review(self) -> Result:
        """To the design's own rule sets, whatever is being audited."""
        if self._review is None or self._review[0] != self.state.text:
            self._review = self.state.text, self._judged(self.state._replace(audited=None))
        return self._review[1]

    def audit(self, audited: RuleSet | None) -> None:
        state = self.state._replace(audited=audited)
        self._move(state, self._judged(state))

    def take_up(self, source: Source) -> None:
        """Go on from the file as it now is. Undo still leads back."""
        state = self._opened(source)
        self._move(state, self._judged(state))
        self.source, self.saved, self._misread = source, source.text, state.mistakes

    def undo(self) -> None:
        if self.past:
            self.result = self._judged(self.past[-1])
            self.future.append(self.state)
            self.state = self.past.pop()
            self.moves += 1

    def redo(self) -> None:
        if self.future:
            self.result = self._judged(self.future[-1])
            self.past.append(self.state)
            self.state = self.future.pop()
            self.moves += 1

    def _move(self, state: State, result: Result) -> None:
        state = state._replace(grounds=grounded(state.grounds, result))
        if state != self.state:
            self.past.append(self.state)
            self.future.clear()
            self.state, self.result = state, result
            self.moves += 1

    def _change(self, change: Callable[[Facts], None]) -> None:
        state = self.state._replace(text=self._edited(self.state.text, change))
        self._move(state, self._judged(state))

    def _with(self, state: State, path: str, typed: str) -> tuple[State, Result]:
        value = self._value(path, typed)
        state = state._replace(
            text=self._edited(state.text, lambda facts: self._set(facts, path, value)),
            mistakes=state.mistakes_but(path),
        )
        return state, self._judged(state)

    def _value(self, path: str, typed: str) -> Tree:
        typed, is_list = " ".join(typed.split()), False
        with suppress(MistakeError):  # reading the file says what is wrong with the path
            is_list = self.knowledge.single_fact(self.result.design.kind, path.removeprefix(CLAIMS)).as_set.many
        if not (typed and is_list):
            return typed or None
        if re.search(r"\d,\d", typed) and not re.search(r"[.;]", typed):  # 4,5 may be one ratio or two
            raise MistakeError(f"{COMMA_IN_A_LIST}, and put a space after each comma that parts them")
        return [*as_list(typed)]

    def _set(self, facts: Facts, path: str, value: Tree) -> None:
        if value is None:
            trees.remove(facts, path, self._stands_empty)
        else:
            trees.put(facts, path, value, _lengths(self.result))

    def _stands_empty(self, path: str) -> bool:
        """Whether the part is there only because it is written. Rules decide the rest, and must go on doing so."""
        part = self._part(path)
        return part is not None and (part.optional or path[-1].isdigit() or (part.many and not part.count))

    def _part(self, path: str) -> PartDeclaration | None:
        with suppress(MistakeError):
            found = self.knowledge.find(self.result.design.kind, tuple(path.split("."))).declaration
            return found if isinstance(found, PartDeclaration) else None
        return None

    def _edited(self, text: str, change: Callable[[Facts], None]) -> str:
        facts = json.loads(json.dumps(parsed(text).tree))  # so that no alias shares a value
        change(facts)
        return respliced(text, facts)

    def _encoded(self, text: str) -> bytes:
        content = self.source.content
        return content if content and text == self.source.text else encoded(text, content)

    def _read(self, text: str, strays: tuple[Stray, ...] = ()) -> Design:
        tree, lines = parsed(text)
        digest = sha256(self._encoded(text)).hexdigest()
        document = Document(self.source.name, tree, digest, lines, self.source.remarks, strays=strays)
        return read_design(self.knowledge, document)

    def _judged(self, state: State) -> Result:
        return Result(evaluate(self.knowledge, self._read(state.text), state.audited))

    def _opened(self, source: Source) -> State:
        try:
            return self._without_mistakes(source)
        except InputError:
            if source.sheet:  # its own refusal names its rows, and not the lines of a text that nobody has seen
                read_design(self.knowledge, source.sheet)
            raise

    def _without_mistakes(self, source: Source) -> State:
        """A value that cannot be read is set aside as if it had just been typed, so that it can be mended here."""
        tree, strays = read_yaml(source.text, source.name).tree, source.sheet.strays if source.sheet else ()
        try:
            self._read(source.text, strays)
        except InputError as error:
            if not isinstance(tree, dict):
                raise
            values, mistakes = trees.by_path(tree), {}
            for _, cause in error.problems:
                path = cause.partition(": ")[0].replace("claim ", CLAIMS)
                value = values.get(path)
                if path in FactsFile.model_fields or not isinstance(value, str) or cause.endswith("twice"):
                    raise
                mistakes[path] = Mistake(value, cause.partition(": ")[2])
            for path in mistakes:
                trees.remove(tree, path, lambda _: True)
            text = respliced(source.text, tree)
            self._read(text, strays)
            return State(text, mistakes)
        return State(source.text, {})


def _put_as_reviewed(giving: list[Fact], review: Result, facts: Facts) -> None:
    figures, lengths = Figures(review.design.system), _lengths(review)
    for fact in giving:
        trees.put(facts, fact.path, read_yaml(written(fact.value, fact.declaration, figures), "").tree, lengths)


def _stands(fact: Fact, result: Result) -> bool:
    now = result.fact(fact.path)
    return now is not None and same(now.value, fact.value)


def _lengths(result: Result) -> dict[str, int]:
    return {part.path.rpartition(".")[0]: len(part.siblings) for part in result.parts.values() if part.siblings}


def _cause(error: InputError | MistakeError, path: str) -> str:
    causes = [problem.cause for problem in error.problems] if isinstance(error, InputError) else [str(error)]
    return " ".join(cause.removeprefix(f"{path.replace(CLAIMS, 'claim ')}: ") for cause in causes)
