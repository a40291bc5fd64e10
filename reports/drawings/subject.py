"""The part that a drawing shows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.provenance import Fact
from hoistwise.engine.questions.result import Result, ancestry
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.facts.units import unit
from hoistwise.reports.content import summary
from hoistwise.reports.content.figures import Figures, raised


@dataclass(frozen=True)
class Subject:
    """Reads the facts of a part by their names within it. One that has no value reads as None."""

    result: Result
    part: Part
    figures: Figures
    placed: Mapping[str, Fact] = field(default_factory=dict)  # by path, the facts of the one case that is drawn

    def where_it_governs(self, name: str) -> "Subject":
        """In the case and place of the part's most used check that rests on this fact."""
        prefix = self.part.prefix
        checks = (each for each in self.result.checks if each.subject.startswith(prefix) and each.cases)
        for check in summary.worst_first(checks):
            placed = {fact.path: fact for fact in ancestry(check.sources) if fact.path.startswith(prefix)}
            if self._path(name) in placed:
                return replace(self, placed=placed)
        return self

    def _path(self, name: str) -> str:
        return self.part.prefix + ".".join(self.result.knowledge.built_in_path(self.part.kind, tuple(name.split("."))))

    def _fact(self, name: str) -> Fact | None:
        return self.placed.get(path := self._path(name)) or self.result.fact(path)

    def value(self, name: str) -> Any:
        fact = self._fact(name)
        return fact.value if fact else None

    def values(self, *names: str) -> list[Any]:
        """All of them, or none if one is unknown."""
        values = [self.value(name) for name in names]
        return [] if None in values else values

    def label(self, name: str, wording: str = "{}") -> str:
        """The value with its unit, in the wording; or nothing."""
        fact = self._fact(name)
        return wording.format(self.figures.brief(fact)) if fact and fact.value is not None else ""

    def measure(self, value: float, quantity: str) -> str:
        return self.figures.measure(value, QUANTITIES[quantity])

    def axis(self, quantity: str, values: Iterable[float]) -> tuple[str, list[float]]:
        """The unit in which a quantity is shown, and the values in that unit."""
        spelling = self.figures.unit(QUANTITIES[quantity])
        return raised(spelling), [value / unit(spelling).factor for value in values]

    def items(self, name: str) -> list["Subject"]:
        parts = self.part.children.get(self.part.kind.displaced.get(name, name))
        return [Subject(self.result, part, self.figures) for part in parts] if isinstance(parts, list) else []
