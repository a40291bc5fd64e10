"""Measures speed and memory, and prints the table of docs/speed.md. It needs Linux or macOS, and clipspy."""

import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import clips
import yaml
from network import clips_constructs, inputs, network, write_for_hoistwise

import hoistwise
from hoistwise.engine.running.evaluation import evaluate
from hoistwise.engine.running.routine import RUNS_BEFORE_FUSING
from hoistwise.facts.document import document_of
from hoistwise.inputs import knowledge_with
from hoistwise.kb.design import read_design
from hoistwise.kb.knowledge import Knowledge
from hoistwise.workbench import page
from hoistwise.workbench.bench import Bench

EXAMPLES = Path(__file__).parent.parent / "examples"
CRANE = EXAMPLES / "overhead-crane-20-ton.yaml"
FEM_CRANE = EXAMPLES / "overhead-crane-10-t-fem.yaml"
DUTY = {
    "kind": "overhead_crane",
    "basis": "hess-1912",
    "capacity": "20 short_ton",
    "span": "60 ft",
    "hoist.lift": "30 ft",
}
BARE_PROCESS = "import pydantic, yaml, tabulate\nclass Model(pydantic.BaseModel): x: int"
COMMAND = [sys.executable, "-m", "hoistwise"]

Row = tuple[str, str]


def seconds(work: Callable[[], object], repeats: int) -> float:
    """The median, after one run to fill the caches."""
    work()
    return statistics.median(once(work) for _ in range(repeats))


def once(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def process(words: list[str | Path], cache: Path | None = None) -> tuple[float, float]:
    """Seconds, and peak megabytes of the largest process. A small parent starts it, since a child inherits the peak."""
    probe = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode;"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, status)"
    )
    environment = os.environ | ({"HOISTWISE_CACHE": str(cache)} if cache else {})
    output = subprocess.check_output([sys.executable, "-c", probe, *words], text=True, env=environment)
    elapsed, peak, status = output.split()
    assert status != "2", words
    return float(elapsed), int(peak) / (2**20 if sys.platform == "darwin" else 2**10)


def against_a_review(file: Path, elapsed: float, peak: float) -> str:
    usual = statistics.median(process([*COMMAND, "review", file])[0] for _ in range(5))
    return f"{elapsed:.1f} s; {elapsed / usual:.1f} times a review of {usual:.2f} s; {peak:.0f} MB"


def review(knowledge: Knowledge, facts: Mapping[str, object]) -> hoistwise.Result:
    """`hoistwise.review`, less the look for edits in the folder of rules."""
    result = hoistwise.Result(evaluate(knowledge, read_design(knowledge, document_of(facts, "generated"))))
    assert result.verdict == "pass"
    return result


def against_clips(scratch: Path) -> Iterator[Row]:
    links, designs = network(1000), itertools.count()
    knowledge, environment = knowledge_with(write_for_hoistwise(links, scratch / "clips")), clips.Environment()
    for construct in clips_constructs(links):
        environment.build(construct)
    header = {"kind": "network", "basis": "generated"}
    first = review(knowledge, header | inputs(0)).design

    def from_numbers(design: int) -> hoistwise.Result:
        result = hoistwise.Result(evaluate(knowledge, replace(first, givens=inputs(design))))
        assert result.verdict == "pass"
        return result

    def from_text(design: int) -> hoistwise.Result:
        return review(knowledge, header | inputs(design))

    def theirs(design: int) -> None:
        environment.reset()
        figures = " ".join(f"(figure (name {name}) (value {value}))" for name, value in inputs(design).items())
        environment.eval(f"(progn (assert {figures}) TRUE)")  # clipspy keeps any fact that Python sees, which slows it
        environment.run()

    def next_design(run: Callable[[int], object]) -> None:
        run(next(designs))

    seconds(partial(next_design, from_numbers), RUNS_BEFORE_FUSING)
    # In turns, so that a slow spell of the machine falls on all three.
    turns = [[seconds(partial(next_design, run), 25) for run in (theirs, from_numbers, from_text)] for _ in range(20)]
    other, *rates = (1 / statistics.median(times) for times in zip(*turns, strict=True))
    for name, own in zip(("the engine", "the engine, with the givens read from text"), rates, strict=True):
        yield f"1,000 rules through {name}", f"{own:,.0f} designs a second; CLIPS {other:,.0f}; {own / other:.1f} times"
    theirs(7)
    expected = {str(fact["name"]): fact["value"] for fact in environment.facts()}
    assert {path: fact.value for path, fact in from_numbers(7).facts.items()} == expected
    assert from_numbers(7).facts[links[-1].fact].inputs == list(links[-1][1:])


def whole_process() -> Iterator[Row]:
    commands: tuple[list[str | Path], ...] = ([*COMMAND, "review", CRANE], [sys.executable, "-c", BARE_PROCESS])
    runs = [[process(command) for command in commands] for _ in range(41)][1:]
    own, bare = (statistics.median(run[side][0] for run in runs) for side in (0, 1))
    result = f"{own:.2f} s; bare {bare:.2f} s; {own / bare:.1f} times; {runs[0][0][1]:.0f} MB"
    yield "Review of the crane, whole process", result


def other_commands(scratch: Path) -> Iterator[Row]:
    commands: dict[str, tuple[Path, list[str | Path], Path | None]] = {
        "First run after installing": (CRANE, ["review"], scratch / "cache"),
        "PDF of the FEM crane": (FEM_CRANE, ["review", "--output", scratch / "book.pdf"], None),
        "`fix` on the ship-to-shore crane": (EXAMPLES / "ship-to-shore-crane.yaml", ["fix"], None),
    }
    for name, (file, words, cache) in commands.items():
        yield name, against_a_review(file, *process([*COMMAND, *words, file], cache))


def workbench() -> Iterator[Row]:
    def change(bench: Bench, spans: Iterator[str]) -> None:
        bench.type_in("span", next(spans))
        page.body(bench)

    for name, file, span in (("sizes given", CRANE, "{} ft"), ("sizes chosen anew", FEM_CRANE, "{} m")):
        spans = (span.format((60 if file is CRANE else 20) - step / 10) for step in itertools.count(1))
        elapsed = seconds(partial(change, Bench(knowledge_with(), file), spans), 25)
        yield f"A change in the workbench, {name}", f"{elapsed * 1000:.0f} ms"


def running_process(completed: Path) -> Iterator[Row]:
    def verdict(facts: Mapping[str, object], spans: Iterator[str]) -> str:
        return hoistwise.review({**facts, "span": next(spans)}).verdict

    given = yaml.load(completed.read_text(encoding="utf-8"), yaml.BaseLoader)
    assert not hoistwise.review(given).sizes
    for name, facts in (("all sizes given", given), ("all sizes open", DUTY)):
        spans = (f"{60 - step / 100:.2f} ft" for step in itertools.count())
        elapsed = seconds(partial(verdict, facts, spans), 100)
        yield f"The crane in a running process, {name}", f"{elapsed * 1000:.1f} ms"


def sweeps(completed: Path) -> Iterator[Row]:
    def sweep(spans: int) -> tuple[float, float]:
        vary = [
            "--vary",
            f"span=50..{50 + (spans - 1) / 10} ft step 0.1",
            "--vary",
            "capacity=10.1..20 short_ton step 0.1",
        ]
        return process(
            [*COMMAND, "sweep", completed, *vary, "--show", "bridge.wheel_load", "--format", "csv", "--jobs", "2"]
        )

    (few, few_peak), (many, many_peak) = sweep(10), sweep(100)
    yield "Sweep of 10,000 variants on two cores", against_a_review(completed, many, many_peak)
    yield "Ten times the designs", f"{many / few:.1f} times the time, {many_peak / few_peak:.1f} times the memory"


def cost(rules: int, parts: int, *, traced: bool) -> float:
    """Seconds, or else peak bytes, to load so many rules, plan, and review once."""
    facts = {"kind": "fleet", "basis": "generated", "networks": [inputs(each) for each in range(parts)]}
    with tempfile.TemporaryDirectory() as scratch:
        review(
            knowledge_with(write_for_hoistwise(network(1), Path(scratch, "warm"))), facts | {"networks": [inputs(0)]}
        )
        folder = write_for_hoistwise(network(rules), Path(scratch, "rules"))
        if traced:
            tracemalloc.start()
        elapsed = once(lambda: review(knowledge_with(folder), facts))
    return tracemalloc.get_traced_memory()[1] if traced else elapsed


def growth() -> Iterator[Row]:
    cases = {"rules (1,000 to 10,000)": ((1000, 1), (10_000, 1)), "parts (100 to 1,000)": ((50, 100), (50, 1000))}
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh:
        for name, sizes in cases.items():
            times = [min(fresh.submit(cost, *size, traced=False).result() for _ in range(3)) for size in sizes]
            peaks = [fresh.submit(cost, *size, traced=True).result() for size in sizes]
            result = f"{times[1] / times[0]:.1f} times the time, {peaks[1] / peaks[0]:.1f} times the memory"
            yield f"Ten times the {name}", result


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        completed = scratch / "completed.yaml"
        completed.write_text(str(hoistwise.report(hoistwise.review(CRANE), "facts")), encoding="utf-8")
        measures = [
            against_clips(scratch),
            whole_process(),
            workbench(),
            running_process(completed),
            sweeps(completed),
            other_commands(scratch),
            growth(),
        ]
        for name, result in itertools.chain(*measures):
            print(f"| {name} | {result} |", flush=True)
    print(f"\nPython {sys.version.split()[0]}, {os.cpu_count()} cores")


if __name__ == "__main__":
    main()
