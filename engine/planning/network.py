"""Linking rule instances into a network of nodes, outwards from what is wanted."""

from collections.abc import Iterable
from operator import itemgetter
from typing import Any, TypeVar

from hoistwise.engine.planning.instances import Instance, Instances
from hoistwise.engine.planning.parts import PENDING, Address, Assembly, Destination, Part, Shape
from hoistwise.engine.planning.rule_index import applied_to
from hoistwise.engine.planning.runtime import runtime_for
from hoistwise.engine.planning.unread import UNREAD_RULE, finding_on
from hoistwise.engine.running.nodes import (
    Alternative,
    Bound,
    Candidates,
    CheckNode,
    FactNode,
    Gather,
    Governing,
    Node,
    Ruled,
    Screen,
    Treatment,
)
from hoistwise.facts.declaration import Declaration
from hoistwise.facts.errors import MistakeError
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language import syntax
from hoistwise.kb.language.compiler import Formula
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import MECHANICS, Citation, Rule

MOST_NODES = 100_000
LOAD_QUANTITIES = ("force", "moment", "large_moment")
N = TypeVar("N", bound=Node)


class Network:
    """Until every part is settled, it holds only what decides the parts."""

    def __init__(self, knowledge: Knowledge, shape: Shape) -> None:
        self.knowledge = knowledge
        self.shape = shape
        self.assembly = Assembly(knowledge, shape)
        self.instances = Instances(knowledge, shape)
        self.nodes: list[Node] = []
        self.givens: dict[str, int] = {}
        self.facts: dict[str, dict[str, Node]] = {}  # by path, then by view
        self.checks: list[CheckNode] = []
        self.contested: list[FactNode] = []  # those in which a rule may overrule or dispute a given
        self._runtime = runtime_for(knowledge)
        self._constants: dict[str, int] = {}
        self._made: dict[tuple[object, ...], Node] = {}  # so that views which agree on a fact share its node
        self._unlinked: list[tuple[Ruled, list[Instance]]] = []
        self._unmade_checks: dict[Part, list[tuple[str, Instance]]] = {}
        self._checked: set[Part] = set()

        self.lists = self._lists(shape.listed) if shape.listed else []
        undecided = () if shape.listed else self.assembly.open or self.assembly.conditional
        self.deciders = {address.path: self._decider(address) for address in undecided}
        if is_whole := not (self.assembly.open or shape.listed):
            self._make_everything()
        while self._unlinked:
            self._link(*self._unlinked.pop())
        self.unread = self._unread_givens() if is_whole else []
        if not (shape.audited or shape.pinned):
            self._make_unread_findings()

    def _make_everything(self) -> None:
        self._make_checks(self.assembly.root)
        self._make_doubts()
        for part in self.assembly.root.walk():
            ruled = self.instances.ruled(part)
            names = (name for name in part.kind.facts if name in ruled or part.prefix + name in self.shape.givens)
            for address in (Address(part, name) for name in names):
                setters = {view: self.instances.setters(view, address) for view in self.instances.views}
                if any(setters.values()) or self.instances.is_supplied(self.instances.views.lead, address):
                    for view in setters:
                        self._fact(view, address, setters[view])

    def add(self, node_type: type[N], path: str = "", declaration: Declaration | None = None, **fields: Any) -> N:
        node = node_type(len(self.nodes), path, declaration, **fields)
        self.nodes.append(node)
        if len(self.nodes) > MOST_NODES:
            raise MistakeError(f"a design may have at most {MOST_NODES:,} facts and checks")
        return node

    def _constant(self, value: object) -> int:
        if (key := repr(value)) not in self._constants:
            self._constants[key] = self.add(Node, initial=value).slot
        return self._constants[key]

    def _given(self, path: str, declaration: Declaration) -> Node:
        if path not in self.givens:
            self.givens[path] = self.add(Node, path, declaration).slot
        return self.nodes[self.givens[path]]

    def _fact(self, view: str, address: Address, setters: list[Instance] | None = None) -> Node:
        by_view = self.facts.setdefault(address.path, {})
        if view not in by_view:
            node = self._given(address.path, address.declaration) if address.path in self.shape.givens else None
            if suppliers := self.instances.suppliers(view, address):
                node = self._ruled(address, suppliers, node)
            for bound in self.instances.bounds(view, address) if node else ():
                node = self._ruled(address, [bound], node)
            setters = self.instances.setters(view, address) if setters is None else setters
            by_view[view] = self._ruled(address, setters, node)
            # What a user's rule says of a part is no more to be believed than a given.
            is_users = node is None and address.declaration.physical and any(each.rule.added for each in setters)
            for bound in self.instances.bounds(view, address) if is_users else ():
                by_view[view] = self._ruled(address, [bound], by_view[view])
        return by_view[view]

    def _ruled(self, address: Address, setters: list[Instance], given: Node | None) -> Node:
        """What the rules make of a fact, and of the value that it has so far."""
        path, declaration = address.path, address.declaration
        if given and all(self._treatment(setter, declaration) == "replaces" for setter in setters):
            return given
        key = (path, given, *((each.rule, each.owner, each.view) for each in setters))
        if key not in self._made and not setters:
            self._made[key] = self.add(Node, path, declaration, initial=Unknown([path]))
        elif key not in self._made:
            self._made[key] = node = self.add(FactNode, path, declaration, given=given and given.slot)
            node.inputs += [given.slot] if isinstance(given, FactNode) else []
            self.contested += [node] if given else []
            self._unlinked.append((node, setters))
        return self._made[key]

    def _treatment(self, instance: Instance, fact: Declaration) -> Treatment:
        rule = instance.rule
        if self.shape.pinned or rule.row:
            return "replaces"
        if rule.bounds:
            return "is_bounded"
        binding = self.knowledge.rule_sets[rule.rule_set].binding
        worked_out = rule.action == "derive" and (binding or not _is_tabulated(rule, fact))
        if fact.is_limit:
            return "can_tighten" if binding or worked_out else "replaces"
        # A load may be a coefficient so that a part alone can assume it. What its machine puts on it is no guess.
        is_load = fact.role == "coefficient" and fact.type in LOAD_QUANTITIES and len(rule.target) > 1
        is_result = fact.role is None or is_load or rule.handed  # a part cannot differ from the machine that it is in
        if not (worked_out and (is_result or self.instances.is_firm(instance))):
            return "replaces"
        return "is_compared" if self.instances.supplies(instance, fact) else "is_recomputed"

    def _link(self, node: Ruled, instances: list[Instance]) -> None:
        for instance in instances:
            rule, fact = instance.rule, node.declaration
            treatment: Treatment = "replaces"
            unwanted = False
            if isinstance(node, FactNode) and fact:
                treatment = self._treatment(instance, fact) if node.given is not None else treatment
                not_submitted = self.shape.audited and fact.physical and rule.action != "derive" and node.given is None
                unwanted = bool(not_submitted) or (node.given is not None and treatment == "replaces")
                if rule.by_trial and not unwanted and self.assembly.open and not self.shape.trials:
                    unwanted, node.initial = True, Unknown(causes=[PENDING])
            guard = None if instance.applies else self._bind(instance, rule.guard)
            idle = unwanted or instance.applies is False
            alternative = Alternative(instance, guard, None if idle else self._bind(instance, rule.formula), treatment)
            node.alternatives.append(alternative)
            node.inputs += (slot for bound in (guard, alternative.formula) if bound for slot in bound.slots)
            if not idle and isinstance(node, FactNode):
                self._link_choice(node, alternative)
        if isinstance(node, FactNode) and not instances[0].rule.added:
            node.fallbacks = [each for each in node.alternatives if each.instance.rule.added]

    def _link_choice(self, node: FactNode, alternative: Alternative) -> None:
        """What a rule names besides its formula: the axes that it takes across, and what its trials judge."""
        instance, rule = alternative.instance, alternative.instance.rule
        alternative.across = [self._destination(instance.view, instance.follow(path)) for path in rule.across]
        node.inputs += alternative.across
        if rule.least:
            alternative.objective = self._destination(instance.view, instance.follow(rule.least))
        if rule.by_trial:
            self._make_checks(instance.owner)

    def _bind(self, instance: Instance, formula: Formula | None) -> Bound | None:
        if formula is None:
            return None
        slots = tuple([self._operand(instance, each) for each in formula.operands])
        return self._runtime.bind(formula.code, slots, formula.forks)

    def _operand(self, instance: Instance, operand: syntax.Operand) -> int:
        if (answer := self.instances.answer(instance, operand)) is not None:
            return self._constant(answer)
        found = instance.follow(operand.path)
        if isinstance(operand, syntax.Question) and isinstance(found, Address):
            limits = [self._fact(view, found) for view in self.instances.views]
            governing = self.add(Governing, found.path, limits[0].declaration, inputs=[n.slot for n in limits])
            return governing.slot
        return self._destination(instance.view, found, screened=not instance.rule.added)

    def _destination(self, view: str, found: Destination, *, screened: bool = False) -> int:
        if isinstance(found, Address):
            node = self._fact(view, found)
            if screened and found.declaration.added_choices:
                return self.add(Screen, node.path, node.declaration, inputs=[node.slot]).slot
            return node.slot
        if isinstance(found, Unknown):
            return self._constant(found)
        items = [self._destination(view, each, screened=screened) for each in _flattened(found)]
        return self.add(Gather, inputs=items).slot

    def _make_checks(self, scope: Part) -> None:
        """Make the checks that a part or its own parts own, or are the subject of."""
        if not self._checked.isdisjoint(scope.line):
            return
        self._checked.add(scope)
        for owner in (*scope.line[:-1], *scope.walk()):
            if owner not in self._unmade_checks:
                self._unmade_checks[owner] = [(subject_path(each), each) for each in self.instances.checks(owner)]
            waiting = []
            for subject, instance in self._unmade_checks[owner]:
                if owner.depth >= scope.depth or subject.startswith(scope.prefix):
                    self.checks.append(self.add(CheckNode, subject, self._subject(instance)))
                    self._unlinked.append((self.checks[-1], [instance]))
                else:
                    waiting.append((subject, instance))
            self._unmade_checks[owner] = waiting

    def _subject(self, instance: Instance) -> Declaration | None:
        target = instance.rule.target
        return self.knowledge.fact(instance.owner.kind, target) if target else None

    def _decider(self, address: Address) -> int:
        """The slot that says whether a part is there, or how many there are."""
        declaration, view = address.part.kind.parts[address.name], self.instances.views.lead
        if declaration.count:
            return self._fact(view, Address(address.part, declaration.count)).slot
        node = self.add(CheckNode, address.path)
        rule = applied_to(self.knowledge, _part_rule(address), address.part.kind)
        self._unlinked.append((node, [self.instances.apply(rule, address.part, view)]))
        return node.slot

    def _lists(self, path: str) -> list[int]:
        """The slots of a size's candidates, in each view that would choose it by trial."""
        address, slots = self.assembly.root.follow(tuple(path.split("."))), []
        for view in self.instances.views:
            setters = self.instances.setters(view, address) if isinstance(address, Address) else []
            if any(each.rule.by_trial for each in setters):
                self._unlinked.append((node := self.add(Candidates, path), setters))
                slots.append(node.slot)
        return slots

    def _unread_givens(self) -> list[Address]:
        read = {
            self.nodes[slot].path for node in self.nodes for slot in node.inputs if slot != getattr(node, "given", None)
        }
        read |= {self.nodes[slot].path for slot in self.deciders.values()}
        read |= {
            node.path for node in self.contested if any(each.treatment == "is_recomputed" for each in node.alternatives)
        }
        parts, unread = self.assembly.root.walk(), self.shape.givens - read - self.assembly.list_counts
        return [Address(part, name) for part in parts for name in part.kind.facts if part.prefix + name in unread]

    def _make_unread_findings(self) -> None:
        views = self.instances.views
        for address in self.unread:
            has_rule = any(self.instances.setters(view, address) for view in views)
            if (finding := finding_on(address.declaration, has_rule=has_rule)) is not None:
                slot = self._constant(finding)
                alternatives = [
                    Alternative(Instance(UNREAD_RULE, address.part, views.lead), None, Bound(itemgetter(slot), (slot,)))
                ]
                self.checks.append(
                    self.add(CheckNode, address.path, address.declaration, inputs=[slot], alternatives=alternatives)
                )

    def _make_doubts(self) -> None:
        """A part that may or may not be there is an undetermined check, if there is anything to check in it."""
        judges = {rule_set for view in self.instances.views for rule_set in self.instances.views.judges(view)}
        checked = {kind for each in judges for kind in each.judged_kinds}
        for part in self.assembly.root.walk():
            for name, child in part.children.items():
                if isinstance(child, Unknown) and checked & self.knowledge.kinds_in(part.kind.parts[name].kind):
                    self._make_doubt(Address(part, name), child)

    def _make_doubt(self, address: Address, otherwise: Unknown) -> None:
        slot = self.deciders.get(address.path, self._constant(otherwise))
        doubt = Bound(lambda values: values[slot] if isinstance(values[slot], Unknown) else otherwise, (slot,))
        instance = Instance(_part_rule(address, decides=False), address.part, self.instances.views.lead)
        alternatives = [Alternative(instance, None, doubt)]
        self.checks.append(self.add(CheckNode, address.path, inputs=[slot], alternatives=alternatives))


def subject_path(instance: Instance) -> str:
    found = instance.owner.follow(instance.rule.target) if instance.rule.target else None
    return (
        found.path
        if isinstance(found, Address)
        else (instance.owner.prefix + ".".join(instance.rule.target)).rstrip(".")
    )


def _part_rule(address: Address, *, decides: bool = True) -> Rule:
    owner = address.part
    declaration = owner.kind.parts[address.name]
    return Rule(
        id=f"{MECHANICS}.{owner.kind.name}.{address.name}",
        rule_set=MECHANICS,
        kind=owner.kind.name,
        action="check",
        title=f"{declaration.meaning}: not known, so not checked",
        citation=Citation("Hoistwise", f"the parts of the kind {owner.kind.name}"),
        place=declaration.place,
        target=(),
        formula=declaration.guard if decides else None,
        added=declaration.added,
    )


def _flattened(found: Iterable[Destination]) -> Iterable[Destination]:
    for each in found:
        yield from _flattened(each) if isinstance(each, list) else [each]


def _is_tabulated(rule: Rule, fact: Declaration) -> bool:
    """A maker may know better than a table. A load or a stress that is worked out from one is still a result."""
    if not (rule.formula and rule.formula.reads_table):
        return False
    return (
        isinstance(rule.formula.tree, syntax.Lookup)
        or fact.role is not None
        or fact.type not in (*LOAD_QUANTITIES, "stress")
    )
