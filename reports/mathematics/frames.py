"""A frame in words: what it is made of, what loads it, and where the load stands when a result is worst."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import groupby

from hoistwise.engine.solvers.frame_results import Analysis, analyse
from hoistwise.engine.solvers.plane_frame import HOLDS, PlaneFrame
from hoistwise.engine.solvers.space_frame import Load, SpaceFrame
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.mathematics.terms import words

HALVINGS = 12  # of a trolley's travel, which places it to the last figure printed
AGREEMENT = 1e-6
RESTRAINTS = {HOLDS["x"]: "along x", HOLDS["z"]: "along z", HOLDS["turn"]: "against turning"}
OF_A_MEMBER: dict[str, Callable[[Analysis, int], float]] = {  # the solvers that give the worst of several members
    "tube_stress": Analysis.stress,
    "tube_euler_ratio": Analysis.euler_ratio,
    "tube_tension": lambda analysis, part: float(analysis.tensions(part).max()),
    "tube_compression": lambda analysis, part: float(-analysis.tensions(part).min()),
    "stay_pull": lambda analysis, part: float(analysis.tensions(part).max()),
}


def described(frame: PlaneFrame, figures: Figures) -> list[str]:
    """Its loads, or its shape if it has none: all that its statics need."""
    if loads := list(_loads(frame, figures)):
        return [f"It carries {'; '.join(loads)}."]
    nodes = (
        f"{words(frame.name(node))} ({_distance(x, figures)}; {_distance(z, figures)})"
        for node, (x, _, z) in enumerate(frame.points)
    )
    bodies = (list(pieces) for _, pieces in groupby(frame.pieces, lambda piece: piece.body))
    members = (
        f"{words(pieces[0].member)} through "
        + ", ".join(words(frame.name(node)) for node in (pieces[0].start, *(each.end for each in pieces)))
        for pieces in bodies
    )
    supports = (
        f"{words(frame.name(node))}, held {' and '.join(RESTRAINTS[freedom] for _, freedom in held)}"
        for node, held in groupby(sorted(frame.held), lambda each: each[0])
    )
    return [
        f"Nodes (x; z): {', '.join(nodes)}.",
        f"Members, pinned where they meet: {'; '.join(members)}.",
        f"Supports: {'; '.join(supports)}.",
    ]


def _loads(frame: PlaneFrame, figures: Figures) -> Iterator[str]:
    weights, forces = defaultdict[str, float](float), defaultdict[tuple[int, bool], complex](complex)
    for piece, weight in frame.weights:
        weights[frame.pieces[piece].member] += weight
    for force in frame.forces:
        forces[force.node, force.dead] += complex(force.x, force.z)
    yield from (f"{_force(each, figures)} spread along the {words(name)}" for name, each in weights.items() if each)
    for (node, is_dead), total in forces.items():
        if components := _components((total.real, 0, total.imag), figures):
            yield f"{components} at {words(frame.name(node))}{', always' if is_dead else ''}"
    if trolley := frame.trolley:
        wheels = f" on two wheels {_distance(trolley.wheelbase, figures)} apart" if trolley.wheelbase else ""
        travel = " to ".join(dict.fromkeys(_distance(x, figures) for x in (trolley.least_x, trolley.greatest_x)))
        yield f"a trolley of {_force(trolley.load, figures)}{wheels}, at x = {travel}"


def governing_load(frame: PlaneFrame | SpaceFrame, solve: Callable[..., float], figures: Figures) -> str:
    """Nothing if the result is the same wherever the load stands. `solve` gives the result for another frame."""
    return _trolley(frame, solve, figures) if isinstance(frame, PlaneFrame) else _case(frame, solve, figures)


def _trolley(frame: PlaneFrame, solve: Callable[[PlaneFrame], float], figures: Figures) -> str:
    if not (trolley := frame.trolley):
        return ""

    def within(least: float, greatest: float) -> float:
        return solve(replace(frame, trolley=trolley._replace(least_x=least, greatest_x=greatest)))

    worst, least, greatest = solve(frame), trolley.least_x, trolley.greatest_x
    ends = [x for x in (least, greatest) if _reaches(within(x, x), worst)]
    if ends[1:] and _reaches(within(middle := (least + greatest) / 2, middle), worst):
        return ""
    for _ in range(0 if ends else HALVINGS):
        middle = (least + greatest) / 2
        least, greatest = max((middle, greatest), (least, middle), key=lambda half: within(*half))
    return f"It is worst with the trolley at x = {_distance(ends[-1] if ends else (least + greatest) / 2, figures)}."


def _case(frame: SpaceFrame, solve: Callable[[SpaceFrame], float], figures: Figures) -> str:
    """Only the loads that are not the same in every case."""
    worst, cases = solve(frame), frame.cases
    if not cases[1:]:
        return ""
    while half := len(cases) // 2:
        cases = cases[:half] if _reaches(solve(replace(frame, cases=cases[:half])), worst) else cases[half:]
    varying = [load for place, load in enumerate(cases[0]) if any(each[place] != load for each in frame.cases)]
    loads = [_at_nodes(load, frame, figures) for load in varying if load.nodes and any(load.force)]
    return f"It is worst with {'; '.join(loads) or 'none of the loads that come and go'}."


def governing_member(solver: str, frame: SpaceFrame, factor: float, number: float) -> str:
    """Of a group of tubes or a set of ropes. Nothing if it has only one."""
    whole = analyse(frame, factor)
    part = int(number) - 1 + (len(frame.groups) if solver == "stay_pull" else 0)

    def result_in(member: int) -> float:
        alone = copy(whole)
        alone.elements = (slice(member, member + 1),) * len(whole.elements)
        return OF_A_MEMBER[solver](alone, part)

    members = range(whole.elements[part].start, whole.elements[part].stop)
    results = list(map(result_in, members))
    greatest = max(results)
    worst = next(each for each, result in zip(members, results, strict=True) if _reaches(result, greatest))
    ends = whole.skeleton.elements[worst]
    said = f"The member from node {frame.names[ends.start]} to node {frame.names[ends.end]} governs."
    return said if members[1:] else ""


def _at_nodes(load: Load, frame: SpaceFrame, figures: Figures) -> str:
    nodes = ", ".join(frame.names[node] for node in load.nodes)
    return f"{_components(load.force, figures)} at {'each of nodes' if load.nodes[1:] else 'node'} {nodes}"


def _reaches(value: float, worst: float) -> bool:
    return math.isclose(value, worst, rel_tol=AGREEMENT)


def _components(force: Sequence[float], figures: Figures) -> str:
    ways = (("along x", "against x"), ("along y", "against y"), ("up", "down"))
    acting = (each for each in zip(force, ways, strict=True) if round(each[0], 3))
    return " and ".join(f"{_force(abs(size), figures)} {way[size < 0]}" for size, way in acting)


def _force(value: float, figures: Figures) -> str:
    return figures.measure(value, QUANTITIES["force"])


def _distance(value: float, figures: Figures) -> str:
    return figures.measure(round(value, 9) + 0.0, QUANTITIES["distance"]).replace("-", "−")
