"""Reviewing many designs, in this process or on any `concurrent.futures.Executor`."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, product
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from hoistwise.engine.questions.result import Result
from hoistwise.engine.running.evaluation import evaluate
from hoistwise.facts.document import Document, Tree, as_key, as_tree
from hoistwise.facts.errors import InputError, Problems
from hoistwise.facts.sources import read_designs
from hoistwise.inputs import (
    Additions,
    Catalogues,
    Folders,
    Overrides,
    Source,
    design_document,
    knowledge_with,
    override_trees,
)
from hoistwise.kb.design import Design, read_design, revise
from hoistwise.reports.formats.many import Summary, summarise

if TYPE_CHECKING:  # slow to import
    from concurrent.futures import Executor, Future

MOST_IN_A_TASK = 200
TASKS_AHEAD = 64  # enough to keep workers busy, and few enough to keep memory flat


class Job(NamedTuple):
    document: Document | InputError
    overrides: dict[str, Tree]


def review_many(
    sources: Iterable[Source],
    *,
    overrides: Overrides = None,
    rules: Folders = (),
    catalogues: Catalogues = None,
    cheapest: bool = False,
    executor: Executor | None = None,
) -> Iterator[Summary]:
    """One summary for each design, in order. A design that cannot be read has the verdict `error`."""
    return review_documents(
        documents(sources), overrides, Additions(rules=rules, catalogues=catalogues, cheapest=cheapest), executor
    )


def sweep(
    source: Source,
    vary: Mapping[str, Sequence[object]],
    show: Sequence[str] = (),
    *,
    overrides: Overrides = None,
    rules: Folders = (),
    catalogues: Catalogues = None,
    cheapest: bool = False,
    executor: Executor | None = None,
) -> Iterator[Summary]:
    """Review a design at every combination of the values in `vary`, the last path changing fastest.

    The file's claims are left out, since they were made for the design as it stands.
    """
    added = Additions(rules=rules, catalogues=catalogues, cheapest=cheapest)
    knowledge, document, fixed = knowledge_with(**added), design_document(source), override_trees(overrides)
    kind, problems = read_design(knowledge, document, fixed).kind, Problems()
    varied = {as_key(path): [as_tree(value) for value in values] for path, values in vary.items()}
    shown = list(dict.fromkeys([*varied, *map(as_key, show)]))
    for path in shown:
        with problems.at(document.place()._replace(line=None), path):
            declaration = knowledge.single_fact(kind, path)
            for value in varied.get(path, ()):
                declaration.read(value)
    problems.raise_any()
    assert isinstance(document.tree, dict)
    document = replace(document, tree=document.tree | {"claims": None})
    jobs = (Job(document, fixed | dict(zip(varied, values, strict=True))) for values in product(*varied.values()))
    size = min(math.ceil(math.prod(map(len, varied.values())) / TASKS_AHEAD), MOST_IN_A_TASK)
    return _run(jobs, shown, added, executor, max(size, 1))


def documents(sources: Iterable[Source]) -> Iterator[Document | InputError]:
    for source in sources:
        try:
            yield from [design_document(source)] if isinstance(source, Mapping) else read_designs(Path(source))
        except InputError as error:
            yield error


def review_documents(
    designs: Iterable[Document | InputError], overrides: Overrides, added: Additions, executor: Executor | None
) -> Iterator[Summary]:
    knowledge_with(**added)  # a mistake in the rules is no single design's
    trees = override_trees(overrides)
    return _run((Job(design, trees) for design in designs), (), added, executor, 1)


def _run(
    jobs: Iterator[Job], show: Sequence[str], added: Additions, executor: Executor | None, size: int
) -> Iterator[Summary]:
    waiting: deque[Future[list[Summary]]] = deque()
    try:
        while task := list(islice(jobs, size)):
            if executor is None:
                yield from _work(task, show, added)
                continue
            waiting.append(executor.submit(_work, task, show, added))
            if len(waiting) >= TASKS_AHEAD:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()


def _work(task: list[Job], show: Sequence[str], added: Additions) -> list[Summary]:
    knowledge, summaries = knowledge_with(**added), []
    design: Design | None = None
    source: Document | None = None
    for document, overrides in task:
        if isinstance(document, InputError):
            summaries.append(Summary(str(document.problems[0].place), "error", {}, {}, str(document)))
            continue
        try:
            design = (
                revise(knowledge, design, overrides)
                if design and source is document
                else read_design(knowledge, document, overrides)
            )
            source = document
            summaries.append(summarise(Result(evaluate(knowledge, design)), show))
        except InputError as error:
            summaries.append(Summary(document.title, "error", {}, {}, str(error)))
    return summaries
