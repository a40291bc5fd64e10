"""Values as an engineer writes them."""

import math
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from hoistwise.engine.questions.governing import Case
from hoistwise.engine.questions.provenance import Check, Fact
from hoistwise.facts.declaration import Declaration, Value
from hoistwise.facts.quantities import QUANTITIES, Quantity, quantity_of
from hoistwise.facts.units import PURE, System, unit
from hoistwise.kb.model import Rule
from hoistwise.kb.table import Table
from hoistwise.reports.content.quoting import in_a_book
from hoistwise.reports.terminal import glued

DIGITS = 4
FINEST_FRACTION = 32
POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
LARGER_UNITS = {"N*m": "kN*m", "kg": "t"}  # for a figure of five digits or more
NEGATED = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
REQUIREMENTS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over", "==": "", "!=": "not"}


class Weight(NamedTuple):
    shown: str
    force: str  # the unit that it stands for
    typed: str  # a pattern


TONNES, KILOGRAMS = Weight("t", "tf", r"[\d ](t|tonnes?)$"), Weight("kg", "kgf", r"kgs?$")
WEIGHTS = {"si": [TONNES, KILOGRAMS], "us": [Weight("short tons", "short_ton", r"(short|us|net).?tons?$")]}


def number(value: float, digits: int = DIGITS) -> str:
    """Commas group thousands. A figure that would look grouped with a point gets no trailing zeros."""
    if not math.isfinite(value):
        return "unlimited"
    if value and not 1e-5 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    decimals = digits - 1 - math.floor(math.log10(abs(value) or 1))
    text = f"{value:,.{max(decimals, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def fraction(inches: float) -> str | None:
    """`1 1/4`, if the value is a whole number of thirty-seconds."""
    steps = round(inches * FINEST_FRACTION)
    if steps <= 0 or not math.isclose(steps, inches * FINEST_FRACTION, rel_tol=1e-9):
        return None
    whole, part = divmod(Fraction(steps, FINEST_FRACTION), 1)
    return " ".join(str(each) for each in (whole, part) if each)


class Figures:
    """Shows values in one system of units, each quantity in one unit, and as a facts file would have them."""

    def __init__(self, system: System, typed: Mapping[str, tuple[Value, str]] | None = None) -> None:
        """`typed` has the givens as they were written."""
        self.system = system
        self.typed = typed or {}

    def unit(self, quantity: Quantity) -> str:
        return quantity.shown_in(self.system)

    def measure(self, value: float, quantity: Quantity, *, size: bool = False, digits: int = DIGITS) -> str:
        spelling = self.unit(quantity)
        shown = value / unit(spelling).factor
        inches = fraction(shown) if size and spelling in ("in", "/in") else None
        if (
            size
            and spelling == "in"
            and not inches
            and value
            and math.isclose(value, round(value, 3))
            and round(shown, 3) != round(shown, 9)
        ):
            return f"{value * 1000:.0f} mm"  # a metric stock size has no name in inches
        text = inches or number(shown, digits)
        # With metric units a comma could be taken for a decimal mark.
        return f"{text if self.system == 'us' else text.replace(',', ' ')} {spelling}".strip()

    def value(self, value: Any, declaration: Declaration | None, digits: int = DIGITS) -> str:
        if value is None:
            return "?"
        if declaration and declaration.type == "solution":
            return "(solved)"
        if isinstance(value, tuple):
            return f"[{', '.join(self.value(item, declaration) for item in value)}]"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return self.choice(value, declaration) if declaration and declaration.type == "choice" else value
        if declaration and declaration.quantity:
            return self.measure(value, declaration.quantity, size=declaration.role == "size", digits=digits)
        return number(value, digits)

    def choice(self, name: str, declaration: Declaration) -> str:
        return name

    def quoted(self, text: str, rule: Rule) -> str:
        """A rule's title, note or citation."""
        return text

    def fact(self, fact: Fact) -> str:
        """A weight that was given as 10 t stays so, beside the force that the working uses."""
        shown, weight = self.value(fact.value, fact.declaration), self._as_typed(fact)
        return f"{weight} ({shown})" if weight else shown

    def brief(self, fact: Fact) -> str:
        return self._as_typed(fact) or self.value(fact.value, fact.declaration)

    def listed(self, fact: Fact) -> str:
        """In a table of data: the brief figure, and beside it the one that the working uses."""
        brief, shown = self.brief(fact), self.value(fact.value, fact.declaration)
        if isinstance(fact.value, tuple):
            return "; ".join(self.value(item, fact.declaration) for item in fact.value)
        return shown if brief == shown else f"{brief} ({shown})"

    def _as_typed(self, fact: Fact) -> str | None:
        value, text = self.typed.get(fact.path, (None, ""))
        weight = self._typed_weight(text) if fact.declaration.type == "force" and value == fact.value else None
        return self._weighed(fact.value, weight) if weight and isinstance(value, float) else None

    def _typed_weight(self, text: str) -> Weight | None:
        return next((each for each in WEIGHTS[self.system] if re.search(each.typed, text, re.IGNORECASE)), None)

    def _weighed(self, force: float, weight: Weight, digits: int = DIGITS) -> str:
        quantity = Quantity("weight", "N", weight.force, weight.force)
        return self.measure(force, quantity, digits=digits).replace(weight.force, weight.shown)

    def cell(self, table: Table, column: str, value: Any) -> str:
        if not isinstance(value, float):
            return "" if value is None else self.value(value, None)
        spelling = table.unit_of(column)
        dimension = unit(spelling).dimension
        quantity = None if dimension == PURE else quantity_of(dimension)
        return self.measure(value, quantity or Quantity("", "", spelling, spelling))

    def case(self, cases: Iterable[Case]) -> str:
        """`load case II, place midspan`"""
        names = ((case.path.rpartition(".")[2].replace("_", " "), case) for case in cases)
        return ", ".join(f"{name} {self.value(case.label, case.declaration)}" for name, case in names)

    def actual(self, check: Check) -> str:
        return self._side(check, check.actual)

    def required(self, check: Check) -> str:
        """What a check asks for: its limits, or else its formula."""
        formula = check.definition.formula
        if formula is None:
            return "a person's judgement"
        if not check.limits:
            subject = ".".join(check.definition.target)
            return {subject: "yes", f"not {subject}": "no"}.get(formula.text, formula.text)
        return ", ".join(
            f"{REQUIREMENTS[each.operator]} {self._side(check, each.value)}".strip() for each in check.limits
        )

    def comparison(self, check: Check) -> str:
        """How the values stand: `10,000 lbf > 8,000 lbf`."""
        if len(check.limits) != 1 or check.holds is None:
            return f"{self.actual(check)}, required: {self.required(check)}"
        operator, limit = check.limits[0]
        return f"{self.actual(check)} {operator if check.holds else NEGATED[operator]} {self._side(check, limit)}"

    def _side(self, check: Check, value: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, int | float) or not check.quantity:
            return self.value(value, check.declaration)
        miss = check.utilisation - 1 if check.holds is False and check.utilisation else 1
        digits = min(max(DIGITS, 2 - math.floor(math.log10(max(miss, 1e-9)))), 10)  # enough to show a near miss
        size = check.declaration is not None and check.declaration.role == "size"
        return self._compared(value, check, check.quantity, size=size, digits=digits)

    def _compared(self, value: float, check: Check, quantity: Quantity, *, size: bool, digits: int) -> str:
        return self.measure(value, quantity, size=size, digits=digits)


class TradeFigures(Figures):
    """For a reader: `6x36 IWRC`, `383 kNm`, and a crane that weighs `14.4 t`. It needs only a keyboard's characters."""

    def measure(self, value: float, quantity: Quantity, *, size: bool = False, digits: int = DIGITS) -> str:
        return self._spelt(super().measure(value, self._suited(quantity, [value]), size=size, digits=digits))

    def _spelt(self, text: str) -> str:
        return text.replace("N*m", "Nm").replace("*", " ")

    def _suited(self, quantity: Quantity, values: Iterable[Any]) -> Quantity:
        larger = LARGER_UNITS.get(spelling := self.unit(quantity))
        if larger and any(isinstance(each, float) and abs(each) >= 1e4 * unit(spelling).factor for each in values):
            return quantity._replace(si=larger)
        return quantity

    def choice(self, name: str, declaration: Declaration) -> str:
        """It can still be typed as it is shown."""
        capitals = {word for naming in declaration.namings for word in naming.capitals}
        return " ".join(word.upper() if word in capitals else word for word in name.split("_"))

    def cell(self, table: Table, column: str, value: Any) -> str:
        return super().cell(table, column, value).replace("_", " ")

    def brief(self, fact: Fact) -> str:
        if fact.declaration.type != "force" or not isinstance(fact.value, float):
            return super().brief(fact)
        weight = self._typed_weights.get(fact.value)
        if not weight and self.system == "si" and fact.path.endswith("weight") and fact.path not in self.typed:
            is_heavy = fact.value >= unit(TONNES.force).factor
            return self._weighed(fact.value, TONNES if is_heavy else KILOGRAMS, 3)  # 3.821 t would look like thousands
        return self._weighed(fact.value, weight) if weight else super().brief(fact)

    def _compared(self, value: float, check: Check, quantity: Quantity, *, size: bool, digits: int) -> str:
        """All the sides of a check are in one unit."""
        sides = [check.actual, *(limit.value for limit in check.limits)]
        weights = (self._typed_weights.get(side) for side in sides if quantity is QUANTITIES["force"])
        if weight := next(filter(None, weights), None):
            return self._weighed(value, weight, digits)
        return self.measure(value, self._suited(quantity, sides), size=size, digits=digits)

    @cached_property
    def _typed_weights(self) -> dict[Value, Weight]:
        """By value, so that 10 t stays 10 t wherever it is handed."""
        found = ((value, self._typed_weight(text)) for value, text in self.typed.values() if value)
        return {value: weight for value, weight in found if weight}


class PrintedFigures(TradeFigures):
    """For a page, which has more than a keyboard's characters."""

    def _spelt(self, text: str) -> str:
        return glued(raised(text))

    def value(self, value: Any, declaration: Declaration | None, digits: int = DIGITS) -> str:
        if isinstance(value, tuple) and not (declaration and declaration.type == "solution"):
            return "; ".join(self.value(item, declaration) for item in value)
        return super().value(value, declaration, digits)

    def quoted(self, text: str, rule: Rule) -> str:
        """A user's own words stay as they were written."""
        return text if rule.added or rule.id.startswith("spec.") else in_a_book(text, self.system)


def raised(text: str) -> str:
    """A unit as it is printed: `in^2` as in², `N*m` as N·m."""
    return re.sub(r"\^(-?\d+)", lambda power: power[1].translate(POWERS), text).replace("*", "·")


def utilisation(check: Check) -> str:
    """Rounded up when the check fails, so that a failure never reads 1.00."""
    if check.utilisation is None:
        return ""
    return f"{check.utilisation if check.holds else math.ceil(check.utilisation * 100 - 1e-9) / 100:.2f}"
