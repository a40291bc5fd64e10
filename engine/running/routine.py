"""Some of a plan's steps. If they are run again and again, as in a sweep, they are fused into one function.

That function holds only the Python that the compiler wrote for each formula, with slots for its operands.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from hoistwise.engine.planning.runtime import Runtime
from hoistwise.engine.running.nodes import Bound, CheckNode, FactNode, Node, Step, Values, run
from hoistwise.engine.running.selection import Selection
from hoistwise.kb.language.compiler import Formula
from hoistwise.kb.language.effort import limited
from hoistwise.kb.language.unknown import FAILURES

RUNS_BEFORE_FUSING = 200  # which take about as long as fusing does
MOST_ALTERNATIVES = 20
OPERAND = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|v\[s(\d+)]""")  # quoted text is matched, to be passed over


class Routine:
    def __init__(self, steps: Sequence[Step], selections: Mapping[int, Selection], runtime: Runtime) -> None:
        self.steps = steps
        self._selections = [selections[slot] for slot, _, _ in steps if slot in selections]
        self._runtime = runtime
        self._runs = 0

    def run(self, values: Values) -> None:
        if not self.steps:
            return
        for selection in self._selections:
            selection.forget(values)
        self._runs += 1
        with limited():
            if self._runs > RUNS_BEFORE_FUSING:
                self._fused(values)
            else:
                run(self.steps, values)

    @cached_property
    def _fused(self) -> Callable[[Values], None]:
        lines = ["def fused(v):"]
        for number, (slot, _, node) in enumerate(self.steps):
            careful = f"steps[{number}](v)"
            if plain := _plain(node, careful):
                lines += [f" try: v[{slot}] = {plain}", f" except FAILURES: v[{slot}] = {careful}"]
            else:
                lines += [f" v[{slot}] = {careful}"]
        steps = [node.spread.compute if node.spread else node.compute for _, _, node in self.steps]
        return self._runtime.define("\n".join(lines), "fused", steps=steps, FAILURES=FAILURES)


def _plain(node: Node, careful: str) -> str | None:
    """The Python for a node, so long as nothing is unknown. None if it does more than apply the first rule that can."""
    if not isinstance(node, CheckNode | FactNode) or node.spread or len(node.alternatives) > MOST_ALTERNATIVES:
        return None
    if isinstance(node, FactNode) and (node.given is not None or node.choose or node.fallbacks):
        return None
    python = "None" if isinstance(node, CheckNode) else careful
    for each in reversed(node.alternatives):
        rule = each.instance.rule
        value = _python(rule.formula, each.formula) or careful
        python = f"{value} if {_python(rule.guard, each.guard)} else {python}" if each.guard else value
    return python


def _python(formula: Formula | None, bound: Bound | None) -> str | None:
    if not (formula and bound):
        return None
    slots = bound.slots
    return f"({OPERAND.sub(lambda match: f'v[{slots[int(match[1])]}]' if match[1] else match[0], formula.form)})"
