"""One sitting at the workbench: the design, what of it is on screen, and all that the page can ask for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from secrets import token_hex
from typing import Literal, NamedTuple, TypeVar

from hoistwise.engine.questions.repair import Repair, repair_of
from hoistwise.engine.questions.result import Result
from hoistwise.facts.document import Tree
from hoistwise.facts.errors import InputError, MistakeError
from hoistwise.facts.sheets import is_sheet
from hoistwise.facts.units import System
from hoistwise.inputs import specification
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.model import USERS_SPECIFICATION, RuleSet
from hoistwise.reports.content.figures import Figures, PrintedFigures
from hoistwise.workbench import answers, sources
from hoistwise.workbench.draft import Draft
from hoistwise.workbench.form import changes, first_paths, in_words
from hoistwise.workbench.saving import Home
from hoistwise.workbench.sources import Source

Action = TypeVar("Action", bound=Callable[..., None])
ACTIONS: dict[str, Callable[..., None]] = {}
OUT_OF_DATE = "This page was out of date. It now shows the design as it stands: look it over before you go on."


def action(method: Action) -> Action:
    """The page may call it by name, with text for each argument."""
    ACTIONS[method.__name__] = method
    return method


class Reply(NamedTuple):
    """What the last action has to say, once."""

    notice: str = ""
    tone: Literal["pass", "fail", "advisory"] = "pass"
    focus: str = ""  # the id of an element
    download: str = ""
    is_halt: bool = False  # what the page was to do next rested on this, and must be dropped


@dataclass
class View:
    first: list[str] = field(default_factory=list)  # the facts at the head of the form
    listed: dict[str, None] = field(default_factory=dict)  # those under them, which keep their places
    kept: set[str] = field(default_factory=set)  # shown even if neither given nor needed
    unfolded: set[str] = field(default_factory=set)
    trail: list[str] = field(default_factory=list)  # the topics that led to the why on screen
    asking: str = ""  # the topic or part for which a reason is being typed
    drawing: str | None = None
    words: str = ""
    units: System | None = None
    is_choosing: bool = False  # another design


class Bench:
    def __init__(self, knowledge: Knowledge, file: Path | None = None) -> None:
        """A file that is not there yet is where the first design will be saved."""
        self.knowledge, self.view, self.reply = knowledge, View(), Reply()
        self.opening = token_hex(8)  # new for each design that is opened
        self._repair: tuple[Result, str, Repair] | None = None  # with the design and topic that it is for
        self._handed: RuleSet | None = None  # the last specification
        self._draft: Draft | None = None
        self.home: Home | None = None
        if file and (file.exists() or is_sheet(file)):
            source = sources.of_file(file)
            self._open(source)
            self.home = None if is_sheet(file) else Home(file, source.content)
        elif file:
            self.home = Home(file, None)

    @property
    def is_empty(self) -> bool:
        return self._draft is None

    @property
    def draft(self) -> Draft:
        if self._draft is None:
            raise MistakeError("no design is open")
        return self._draft

    @property
    def result(self) -> Result:
        return self.draft.result

    @property
    def figures(self) -> Figures:
        return PrintedFigures(self.view.units or self.result.design.system, self.result.design.typed)

    @property
    def serial(self) -> str:
        """Of the design as it stands. A page says which it shows, so that nothing is done to one that nobody saw."""
        return f"{self.opening}-{self._draft.moves if self._draft else 0}"

    @property
    def own_specification(self) -> RuleSet | None:
        """Undo may have led back to an earlier one than the last."""
        audited = self.result.audited
        return audited if audited and audited.name == USERS_SPECIFICATION else self._handed

    def attempt(self, serial: str, work: Callable[[], None]) -> None:
        """A refusal changes nothing, and becomes a notice."""
        if serial != self.serial:
            self.reply = Reply(OUT_OF_DATE, "advisory", is_halt=True)
            return
        try:
            work()
        except (InputError, MistakeError) as error:
            self.reply = Reply(str(error), "fail", self.reply.focus, is_halt=True)

    def _require_mended(self, refusal: str) -> None:
        """The design lacks what was refused, so nothing may be made of it."""
        if path := next(iter(self.draft.state.mistakes), None):
            self.go_to(path)
            raise MistakeError(f"{refusal} Mend this entry first, or clear it.")

    def _require_settled(self, refusal: str) -> None:
        """Neither a file nor a book says on what design a word was given, so each reader would take it for this."""
        self._require_mended(refusal)
        if self.draft.doubts:
            self.reply = Reply(focus="doubts")
            raise MistakeError(f"{refusal} First say whether what was waived or attested still holds.")

    def take(self, purpose: str, name: str, content: bytes) -> None:
        """A design or a specification that the browser hands over."""
        with sources.handed(name, content) as file:
            if purpose == "design":
                self._open(sources.of_file(file))
            else:
                handed = specification(self.knowledge, self.result.design.kind, file)
                self.draft.audit(handed)
                self._handed = handed

    def _open(self, source: Source) -> None:
        home = self.home if self.home and self.home.content is None else None
        self._draft = Draft(self.knowledge, source._replace(name=home.file.name) if home else source)
        if home:  # which is not there yet
            self._draft.saved = ""
        self.home, self.view, self._handed = home, View(first_paths(self._draft)), None
        self.opening = token_hex(8)
        self.reply = Reply(focus="facts")

    @action
    def start_kind(self, name: str, basis: str = "") -> None:
        self._open(sources.of_kind(self.knowledge, name, basis))
        if self.result.design.givens:
            self.reply = Reply("These figures are a sample. Type your own over each of them.", "advisory", "facts")

    @action
    def start_example(self, name: str) -> None:
        self._open(sources.of_example(name))

    @action
    def look(self) -> None:
        """Only draw the page again."""

    @action
    def choose(self) -> None:
        self.view.is_choosing = not self.view.is_choosing

    @action
    def type_in(self, path: str, value: str) -> None:
        self.draft.type_in(path, value)
        self.view.kept |= {path} & self.view.listed.keys()

    @action
    def take_back(self, path: str) -> None:
        self.draft.take_back(path)

    @action
    def apply_rules(self, name: str) -> None:
        """Or stop applying them."""
        basis = self.result.design.basis
        names: list[Tree] = [each for each in dict.fromkeys([*basis, name]) if each != name or name not in basis]
        if not names:
            raise MistakeError("A design needs a rule set. Tick another before you take this one away.")
        self.draft.give({"basis": names})

    @action
    def add_part(self, path: str) -> None:
        self.draft.give({path: {}})

    @action
    def remove_part(self, path: str) -> None:
        self.draft.give({path: None})

    @action
    def add_item(self, path: str) -> None:
        before = set(self.result.parts)
        self.draft.resize(path, 1)
        self.view.unfolded |= {each for each in self.result.parts.keys() - before if each.rpartition(".")[0] == path}

    @action
    def remove_item(self, path: str) -> None:
        self.draft.resize(path, -1)

    @action
    def undo(self) -> None:
        self._retrace(self.draft.undo, "Undone")

    @action
    def redo(self) -> None:
        self._retrace(self.draft.redo, "Redone")

    def _retrace(self, step: Callable[[], None], done: str) -> None:
        """It says what it changed, since that field may be out of sight."""
        before = self.draft.written
        step()
        if changed := changes(before, self.draft.written):
            self.reply = Reply(f"{done}. {changed}", "advisory")

    @action
    def audit(self, value: str) -> None:
        """Only a name that the page offers is taken, since any other would be read as a path."""
        if value in self.knowledge.rule_sets or value in self.knowledge.specifications:
            self.draft.audit(specification(self.knowledge, self.result.design.kind, value))
        else:
            self.draft.audit(self.own_specification if value else None)

    @action
    def keep_sizes(self) -> None:
        self._require_mended("No size was given.")
        sizes, assumptions = self.draft.keep_sizes()
        notice = f"Sizes that are now givens: {len(sizes)}." if sizes else "The review leaves no size to choose."
        if assumptions:
            named = ", ".join(in_words(path).lower() for path in assumptions)
            notice += f"\nThey were chosen on these assumptions, which are now givens too. Confirm them: {named}."
        self.reply = Reply(notice, "advisory" if assumptions else "pass")

    @action
    def ask(self, topic: str = "") -> None:
        self.view.asking, self.reply = topic, Reply(focus="reason" if topic else "findings")

    @action
    def vouch(self, topic: str, value: str) -> None:
        """Waive a failed check; attest a manual clause, or a part that nothing checked."""
        reason, check = " ".join(value.split()), answers.check_for(self.result, topic)
        if not reason:
            raise MistakeError("Give the reason. It is printed in the book.")
        if check is None and topic not in self.result.unchecked:
            raise MistakeError("The design no longer has this finding.")
        rule, audited = check and check.definition, self.result.audited
        word: dict[str, Tree] = {"clause": rule.id if rule else topic}
        if rule and audited and audited.standing == "specification" and rule.rule_set == audited.name:
            word = {"clause": rule.clause, "spec": audited.title}
        elif check and check.holds is False:
            word = {"rule": check.rule, "subject": check.subject}
        if check and check.holds is False:
            self.draft.record("waivers", word | {"reason": reason})
        else:
            self.draft.record("attestations", word | {"note": reason})
        self.ask()

    @action
    def confirm(self) -> None:
        self.draft.confirm()

    @action
    def withdraw(self, heading: str, word: str) -> None:
        if heading in ("waivers", "attestations"):
            self.draft.withdraw(heading, word)

    @action
    def why(self, topic: str) -> None:
        self.view.trail = [*(each for each in self.view.trail if each != topic), topic]
        self.view.unfolded.discard(":derivation")
        self.reply = Reply(focus="why")

    @action
    def why_back(self) -> None:
        self.view.trail, self.reply = self.view.trail[:-1], Reply(focus="why")

    @action
    def why_close(self) -> None:
        self.view.trail = []

    @action
    def fix(self, topic: str) -> None:
        self._require_mended("No fix was sought.")
        if violation := answers.check_for(self.result, topic):
            self._repair = self.result, topic, repair_of(self.result, violation)
        self.why(topic)

    def fix_for(self, topic: str) -> answers.Fix | None:
        """Only while the design is still that for which it was found."""
        found = None if self.draft.state.mistakes else self._repair
        return answers.fix(found[2], self.figures) if found and found[:2] == (self.result, topic) else None

    @action
    def apply_fix(self, topic: str) -> None:
        if fix := self.fix_for(topic):
            self.draft.give(fix.values)
            self.reply = Reply(focus="why")

    @action
    def go_to(self, path: str) -> None:
        """The field of a fact, or the fold of a part."""
        view, steps = self.view, path.split(".")
        view.words = ""
        try:
            self.result.declaration(path)
        except MistakeError:
            if path not in self.draft.state.mistakes:
                view.unfolded |= {".".join(steps[:end]) for end in range(1, len(steps) + 1)} if path else {"."}
                self.reply = Reply(focus=f"fold:{path or '.'}")
                return
        view.listed[path] = None
        view.kept.add(path)
        self.reply = Reply(focus=f"main:{path}")

    @action
    def fold(self, path: str) -> None:
        self.view.unfolded ^= {path}

    @action
    def find(self, value: str) -> None:
        self.view.words = value

    @action
    def draw(self, value: str) -> None:
        self.view.drawing = value

    @action
    def show_in(self, value: str) -> None:
        self.view.units = "us" if value == "us" else "si"

    @action
    def save(self) -> None:
        self._require_settled("Not saved.")
        draft = self.draft
        if self.home:
            self.home.save(draft.content)
        draft.saved = draft.state.text
        notice = f"Saved {draft.source.name}{'' if self.home else ' among your downloads'}."
        self.reply = Reply(notice, download="" if self.home else "draft")

    @action
    def download(self, name: str) -> None:
        self._require_settled("Nothing was downloaded.")
        self.reply = Reply(download=name)

    @action
    def read_again(self) -> None:
        if self.home:
            source = sources.of_file(self.home.file)
            self.draft.take_up(source)
            self.home.content = source.content
            self.reply = Reply("This is the file as it now is. Undo brings back your version.", "advisory", "facts")

    def preset(self, values: Mapping[str, Tree]) -> None:
        """`--set` makes the first changes, so that the page never shows what Save would not write."""
        if values:
            self.draft.give(values)
