"""What a kind says of one of its facts, and the reading of a value against that."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import Literal, NamedTuple

from hoistwise.facts.choices import Meaning, Naming, meaning_of
from hoistwise.facts.document import Tree
from hoistwise.facts.errors import MistakeError, Place
from hoistwise.facts.measures import read_measure, two_speeds
from hoistwise.facts.numerals import leading_two_ways, two_readings
from hoistwise.facts.quantities import QUANTITIES, Quantity
from hoistwise.facts.units import System, unit

Scalar = float | str | bool
Value = Scalar | tuple[Scalar, ...]
Role = Literal["size", "feature", "coefficient", "minimum", "maximum"]

OTHER_TYPES = ("choice", "yes_no", "text", "solution")
ANSWERS = dict.fromkeys(("yes", "y", "true"), True) | dict.fromkeys(("no", "n", "false"), False)
SMALLEST_SIZE = 1e-12  # the least of a size whose kind states none
LARGEST = 1e30  # far past any crane, and far from overflow


class Reading(NamedTuple):
    value: Value
    system: System | None = None


@dataclass(frozen=True, eq=False)
class Declaration:
    type: str  # a key of QUANTITIES, or one of OTHER_TYPES
    meaning: str = ""
    symbol: str | None = None
    role: Role | None = None
    choices: tuple[str, ...] = ()
    many: bool = False
    least: float = -LARGEST
    greatest: float = LARGEST
    duty: bool = False  # a result that the machine is bought for, which no repair may lower
    ordered: bool = False  # its choices run from the least to the greatest
    axis: bool = False  # its rule gives a list, and all that reads it is worked out for each item
    place: Place | None = None
    added: bool = False  # by a user's folder
    added_choices: tuple[str, ...] = ()  # those that a user's folder added to a built-in fact
    namings: tuple[Naming, ...] = ()  # other ways to write its choices
    claimed: bool = False  # so a figure past belief is disputed, not refused

    @property
    def quantity(self) -> Quantity | None:
        return QUANTITIES.get(self.type)

    @property
    def physical(self) -> bool:
        """Whether it describes the thing to be built, and so has one value under all rule sets."""
        return self.role in ("size", "feature")

    @property
    def is_limit(self) -> bool:
        return self.role in ("minimum", "maximum")

    @cached_property
    def order(self) -> tuple[str, ...]:
        """Its choices, if they are ordered. One that a folder added has no known place among them."""
        return tuple(each for each in self.choices if self.ordered and each not in self.added_choices)

    @cached_property
    def as_set(self) -> "Declaration":
        """What its rule, or the user, must give for it."""
        return replace(self, many=True, axis=False) if self.axis else self

    @cached_property
    def unbounded(self) -> "Declaration":
        return replace(self, least=-LARGEST, greatest=LARGEST, claimed=True)

    def read(self, written: Tree, file_system: System | None = None) -> Reading:
        if not self.many:
            return self._read_one(written, file_system)
        if not isinstance(written, list):
            raise MistakeError("a list is needed, such as [1, 2, 3]")
        readings = [self._read_one(item, file_system) for item in written]
        values = tuple(reading.value for reading in readings if not isinstance(reading.value, tuple))
        return Reading(values, readings[0].system if readings else None)

    def _read_one(self, written: Tree, file_system: System | None) -> Reading:
        if not isinstance(written, str):
            raise MistakeError("a single value is needed here")
        return self._read_text(written, file_system)

    @lru_cache(maxsize=4096)  # noqa: B019 (declarations last as long as the knowledge base)
    def _read_text(self, written: str, file_system: System | None) -> Reading:
        if quantity := self.quantity:
            if speeds := self._speeds(written):
                value, system = max((read_measure(each, quantity, file_system) for each in speeds), key=itemgetter(0))
            else:
                value, system = read_measure(written, quantity, file_system)
            self._check_range(written, value, quantity, system or "si")
            return Reading(value, system)
        if self.type == "yes_no":
            if written.strip().lower() not in ANSWERS:
                raise MistakeError(f"{written!r} is neither yes nor no")
            return Reading(ANSWERS[written.strip().lower()])
        if self.type == "solution":
            raise MistakeError("only a rule can work this out")
        return Reading(self.meaning_of(written).choices[0] if self.type == "choice" else written)

    def meaning_of(self, written: str) -> Meaning:
        return meaning_of(written, self.choices, self.namings)

    def left_out_of(self, written: str) -> str | None:
        """What the text says that its value does not hold."""
        if self.type == "choice":
            return self.meaning_of(written).leaves
        return "the slow speed" if self._speeds(written) else None

    def _speeds(self, written: str) -> tuple[str, str] | None:
        """The fast speed governs a drive and its motor. Of a shaft that carries a given power, the slow one may."""
        of_a_drive = self.type == "speed" or (self.physical and self.type in ("rotational_speed", "power"))
        return two_speeds(written) if of_a_drive else None

    def _check_range(self, written: str, value: float, quantity: Quantity, system: System) -> None:
        def show(bound: float) -> str:
            name = quantity.shown_in(system)
            return f"{bound / unit(name).factor:g} {name}".strip()

        if value < self.least == SMALLEST_SIZE:
            raise MistakeError(f"{written} is impossible: a size must be more than zero")
        if value < self.least and not math.isclose(value, self.least):
            if (match := leading_two_ways(written)) and match[2] == "." and self.least <= 1000 * value <= self.greatest:
                raise two_readings(match, written[match.end() :].strip())
            raise MistakeError(f"{written} is impossible: it cannot be less than {show(self.least)}")
        if value > self.greatest and not math.isclose(value, self.greatest):
            raise MistakeError(f"{written} is impossible: it cannot be more than {show(self.greatest)}")
        if value > quantity.most and not self.claimed:
            raise MistakeError(f"{written} is past belief: it is more than {show(quantity.most)}. Is the unit right?")
        if self.type == "count" and not value.is_integer():
            raise MistakeError(f"{written} is not a whole number")
