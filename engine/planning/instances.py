"""Rule instances: each rule applied to each part, and which of them can set each fact."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from hoistwise.engine.planning.parts import Address, Destination, Part, Shape
from hoistwise.engine.planning.rule_index import ByName, index_of, is_catalogued
from hoistwise.engine.planning.views import Views
from hoistwise.facts.declaration import Declaration
from hoistwise.kb.knowledge import AUDITED, NEIGHBOURS, POSITIONS, Knowledge, picks_item
from hoistwise.kb.language import syntax
from hoistwise.kb.language.unknown import Unknown
from hoistwise.kb.model import MECHANICS, Rule

MOST_FIRM_DEPTH = 50


@dataclass(slots=True, eq=False)
class Instance:
    rule: Rule
    owner: Part
    view: str
    item: Part | None = None  # the item of a list whose fact it sets
    applies: bool | None = None  # None unless the shape alone settles its guard

    def follow(self, path: syntax.Path) -> Destination:
        if not (self.item and path[0] in NEIGHBOURS):
            return self.owner.follow(path)
        position = self.item.position + {"previous": -1, "item": 0, "next": 1}[path[0]]
        return self.item.siblings[position].follow(path[1:]) if 0 <= position < len(self.item.siblings) else Unknown()


class Instances:
    """Made as they are asked for, since settling the parts of a design needs few of them."""

    def __init__(self, knowledge: Knowledge, shape: Shape) -> None:
        self._knowledge = knowledge
        self._shape = shape
        self._written = {path for path, _ in shape.written}
        self.views = Views(knowledge, shape)
        self._firm: dict[tuple[str, str], bool] = {}
        self._owners = cache(self._owners_of)

    def checks(self, part: Part) -> list[Instance]:
        rules = ((view, index_of(self._knowledge, self.views.judges(view), part.kind).judging) for view in self.views)
        return [
            self.apply(rule, part, view)
            for view, judging in rules
            for rule in judging
            if not rule.row or part.prefix + rule.target[0] in self._shape.givens  # a row is held only to a given
        ]

    def apply(self, rule: Rule, owner: Part, view: str, item: Part | None = None) -> Instance:
        instance = Instance(rule, owner, view, item)
        instance.applies = self._settle(instance, rule.guard.tree) if rule.guard else True
        return instance

    def setters(self, view: str, address: Address) -> list[Instance]:
        """The instances that can set a fact, in the order in which they are tried: enclosing parts first."""
        found: Iterable[Instance] = self._own(view, address)
        if len(self.views.names) == 1 or not address.declaration.physical or self.is_supplied(view, address):
            return _until_one_applies(found)
        found = self._shared(address) or self._shared_series(view, address)
        found = found or _distinct([*self._users_own(view, address), *self._borrowing(view, address)])
        tried = _until_one_applies(found)
        if self._knowledge.base is None:
            return tried
        # For a choice that only a user's folder knows, that folder's rules may have to step in.
        return [*tried, *_until_one_applies(each for each in found if each.rule.added and each not in tried)]

    def suppliers(self, view: str, address: Address) -> list[Instance]:
        """Those whose value counts as a given and no more: a catalogue's row, or what a user's kind hands down."""
        if self._knowledge.base is None:
            return []
        found = [each for each in self._reaching(view, address) if self.supplies(each, address.declaration)]
        return sorted(found, key=lambda each: each.rule.row is None)[:1]

    def bounds(self, view: str, address: Address) -> list[Instance]:
        return list(self._reaching(view, address, bounding=True))

    def is_supplied(self, view: str, address: Address) -> bool:
        return address.path in self._shape.givens or bool(self.suppliers(view, address))

    def supplies(self, instance: Instance, fact: Declaration) -> bool:
        rule = instance.rule
        if not (rule.handed and rule.added and rule.action == "derive"):
            return False
        return bool(rule.row) or (self.views.is_protected(instance.view) and not fact.added)

    def _own(self, view: str, address: Address) -> Iterator[Instance]:
        found = self._reaching(view, address)
        return (
            (each for each in found if not self.supplies(each, address.declaration)) if self._knowledge.base else found
        )

    def _users_own(self, view: str, address: Address) -> list[Instance]:
        """In a standard's second view, the rules of a user's sets that describe what is built."""
        if view not in self.views.with_own_features or not address.declaration.physical:
            return []
        found = (each for other in self.views.ranked for each in self._own(other, address))
        return [each for each in found if each.rule.added and not each.rule.handed and each.rule.action != "select"]

    def _shared(self, address: Address) -> list[Instance]:
        """One thing gets built, so the views share the sizes that are chosen and what decides its parts."""
        found = self._merged(self.views.choosing, address) if address.declaration.role == "size" else []
        if not any(each.rule.action == "select" for each in found):
            return self._borrowing(self.views.lead, address) if address.decides_parts else []
        found = [self._in_lead_view(each) for each in found]
        derived = [index for index, each in enumerate(found) if each.rule.action == "derive" and not each.rule.added]
        ahead = max(derived, default=0)  # a user's rule may choose a size, but not one that follows from the others
        return [*sorted(found[: ahead + 1], key=lambda each: each.rule.added), *found[ahead + 1 :]]

    def _in_lead_view(self, instance: Instance) -> Instance:
        """Every view has the rules of mechanics, so the order of the basis must not say whose facts they read."""
        rule = instance.rule
        if rule.rule_set != MECHANICS or rule.action != "derive" or rule.added:
            return instance
        return self.apply(rule, instance.owner, self.views.lead, instance.item)

    def _shared_series(self, view: str, address: Address) -> list[Instance]:
        """A size that is chosen by name is in one series only, so the built-in views share the choice of series."""
        views, part = self.views, address.part
        designing = [each for each in views.choosing if views.designs(each) and not views.is_added(each)]
        if len(designing) < 2 or views.is_added(view) or not address.declaration.choices:
            return []
        for owner, each in product(part.line, designing):
            name = syntax.Name((*part.names[owner.depth :], address.name))
            by_part = index_of(self._knowledge, views.layers[each], owner.kind).setting
            for rule in (rule for by_name in by_part.values() for rules in by_name.values() for rule in rules):
                if rule.by_trial and rule.formula and name in rule.formula.operands:
                    size = owner.follow(rule.target)
                    if isinstance(size, Address) and size.declaration.choices and size.path not in self._shape.givens:
                        return self._merged(designing, address)
        return []

    def _borrowing(self, view: str, address: Address) -> list[Instance]:
        views = self.views
        if views.designs(view):
            first = list(self._own(view, address))
        else:
            lenders = [
                each for each in views.ranked if views.designs(each) and views.is_added(each) <= views.is_added(view)
            ]
            own = (each for each in self._own(view, address) if each.rule.rule_set != MECHANICS)
            first = sorted([*own, *self._merged([*lenders, view], address)], key=lambda each: each.owner.depth)
        return _distinct([*first, *(each for other in views.ranked for each in self._own(other, address))])

    def _merged(self, views: Iterable[str], address: Address) -> list[Instance]:
        found = _distinct(each for view in views for each in self._own(view, address))
        return sorted(found, key=lambda each: (each.owner.depth, each.rule.rule_set == MECHANICS))

    def _reaching(
        self, view: str, address: Address, owners: int | None = None, *, bounding: bool = False
    ) -> Iterator[Instance]:
        """Those of the parts that enclose it, or of so many of them, from the root inwards."""
        part, name = address
        for owner, by_name in self._owners(view, part, bounding):
            if name in by_name and (owners is None or owner.depth < owners):
                for rule in by_name[name]:
                    reaches, item = _reach(rule.target, part.line[owner.depth + 1 :])
                    if reaches and (instance := self.apply(rule, owner, view, item)).applies is not False:
                        yield instance

    def _owners_of(self, view: str, part: Part, bounding: bool) -> list[tuple[Part, ByName]]:
        """The parts that have rules for this one's facts, each with those rules."""
        found = []
        for owner in part.line:
            index = index_of(self._knowledge, self.views.layers[view], owner.kind)
            if by_name := (index.bounding if bounding else index.setting).get(part.names[owner.depth :]):
                found.append((owner, by_name))
        return found

    def ruled(self, part: Part) -> set[str]:
        """The names of its facts for which any rule is written."""
        return {name for view in self.views for _, by_name in self._owners(view, part, False) for name in by_name}

    def _settle(self, instance: Instance, tree: syntax.Expression) -> bool | None:
        if isinstance(tree, syntax.Operation) and tree.operator in ("and", "or", "not"):
            sides = [self._settle(instance, operand) for operand in tree.operands]
            if tree.operator == "not":
                return None if sides[0] is None else not sides[0]
            decisive = tree.operator == "or"
            return decisive if decisive in sides else None if None in sides else not decisive
        answer = self.answer(instance, tree) if isinstance(tree, (syntax.Name, syntax.Question)) else None
        return answer if isinstance(answer, bool) else None

    def answer(self, instance: Instance, operand: syntax.Operand) -> bool | float | Unknown | None:
        """The value of an operand that asks about the shape; None for any other."""
        if isinstance(operand, syntax.Name):
            if operand.path == AUDITED.path:
                return self._shape.audited is not None
            if not (item := instance.item) or operand.path[0] not in POSITIONS:
                return None
            answers = {"index": item.position + 1.0, "first": item.position == 0, "last": item is item.siblings[-1]}
            return answers[operand.path[0]]
        if operand.asks == "governing":
            return None
        found = instance.follow(operand.path)
        if operand.asks == "given":
            return self._is_given(instance, found)
        for length in range(1, len(operand.path) + 1):  # within a part that is in doubt, everything is
            step = instance.follow(operand.path[:length]) if operand.path[length - 1] not in NEIGHBOURS else None
            child = step.part.children.get(step.name) if isinstance(step, Address) else None
            if isinstance(child, Unknown):
                return child
        number = len(child) if isinstance(child, list) else int(child is not None)
        return number > 0 if operand.asks == "present" else float(number)

    def _is_given(self, asker: Instance, found: Destination) -> bool:
        """Whether it comes from outside the asking part: from the user, a catalogue, or a part that encloses it."""
        if isinstance(found, list):
            return any(self._is_given(asker, each) for each in found)
        if isinstance(found, Unknown):
            return False
        if found.path in self._shape.givens or found.path in self._written:
            return True
        if self._knowledge.base and is_catalogued(self._knowledge, found.part.kind, found.name):
            return True
        is_fact = found.name in found.part.kind.facts
        if is_fact and not asker.rule.added and any(each.applies for each in self._users_own(asker.view, found)):
            return True
        return next(self._reaching(asker.view, found, asker.owner.depth), None) is not None

    def is_firm(self, instance: Instance, depth: int = 0) -> bool:
        """Whether its result follows from the user's givens alone, with no assumption, choice or table."""
        rule = instance.rule
        if rule.action != "derive" or not rule.formula or rule.formula.reads_table or depth > MOST_FIRM_DEPTH:
            return False
        names = (operand for operand in rule.formula.operands if self.answer(instance, operand) is None)
        return all(self._rests_on_givens(instance.view, instance.follow(name.path), depth) for name in names)

    def _rests_on_givens(self, view: str, found: Destination, depth: int) -> bool:
        if isinstance(found, list):
            return all(self._rests_on_givens(view, each, depth) for each in found)
        if isinstance(found, Unknown):
            return False
        if found.path in self._shape.givens:
            return True
        if (key := (view, found.path)) not in self._firm:
            setters = self.suppliers(view, found) or self.setters(view, found)
            self._firm[key] = False  # for a cycle
            self._firm[key] = bool(setters) and all(self.is_firm(setter, depth + 1) for setter in setters)
        return self._firm[key]


def _until_one_applies(instances: Iterable[Instance]) -> list[Instance]:
    tried = []
    for instance in instances:
        tried.append(instance)
        if instance.applies:
            break
    return tried


def _distinct(instances: Iterable[Instance]) -> list[Instance]:
    """Each rule of each part once, in the first view that has it."""
    found: dict[tuple[Rule, Part], Instance] = {}
    for instance in instances:
        found.setdefault((instance.rule, instance.owner), instance)
    return list(found.values())


def _reach(target: syntax.Path, way_down: tuple[Part, ...]) -> tuple[bool, Part | None]:
    """Whether a target picks these very items of its lists; and the item, if it is for every one of a list."""
    item, step = None, 0
    for part in way_down:
        step += 1
        if part.siblings and picks_item(target[step]):
            if {"first": "1", "last": str(len(part.siblings))}.get(target[step], target[step]) != str(
                part.position + 1
            ):
                return False, None
            step += 1
        elif part.siblings:
            item = part
    return True, item
