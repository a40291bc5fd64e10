"""Turning the code of a formula into a function, in a namespace that holds nothing else."""

import marshal
from collections.abc import Callable
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from hoistwise.engine.running.nodes import Bound
from hoistwise.kb.knowledge import Knowledge
from hoistwise.kb.language.compiler import Fork
from hoistwise.kb.language.functions import RUNTIME


class Runtime:
    def __init__(self, knowledge: Knowledge) -> None:
        solvers = {name: _on_demand(solver.module, name) for name, solver in knowledge.solvers.items()}
        self._namespace = RUNTIME | {"tables": knowledge.tables, "solvers": solvers}
        self._factories: dict[bytes, Callable[..., Any]] = {}

    def bind(self, code: bytes, slots: tuple[int, ...], forks: tuple[Fork, ...] = ()) -> Bound:
        if code not in self._factories:
            self._factories[code] = eval(marshal.loads(code), self._namespace)  # from our compiler alone
        tests = tuple([(self.bind(fork.test, slots).compute, fork) for fork in forks])
        return Bound(self._factories[code](*slots), slots, tests, self._factories[code])

    def define(self, source: str, name: str, **names: object) -> Callable[..., Any]:
        """A function that is pieced together from the Python of formulas."""
        namespace: dict[str, Any] = self._namespace | names
        exec(source, namespace)
        function: Callable[..., Any] = namespace[name]
        return function


@lru_cache(maxsize=8)
def runtime_for(knowledge: Knowledge) -> Runtime:
    return Runtime(knowledge)


def _on_demand(module: str, name: str) -> Callable[..., Any]:
    """A solver may need a heavy library, which a review that does not call it should not wait for."""

    load = cache(lambda: getattr(import_module(f"hoistwise.engine.solvers.{module}"), name))
    return lambda *arguments: load()(*arguments)
