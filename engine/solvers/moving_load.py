"""Moment, shear and deflection of a beam on two supports, under a train of wheels that may stand anywhere on it.

Positions are measured from the left support, and a sagging moment is positive. The train may face either way and may
run off the ends, as it does on a runway, so the results also cover a trolley that cannot.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from hoistwise.kb.language.unknown import UndeterminedError

Wheels = Sequence[tuple[float, float]]  # the position and the load of each

DEFLECTION_STEPS = 16
NEAR_MIDSPAN = (0.46, 0.48, 0.5, 0.52, 0.54)


class Station(NamedTuple):
    """The extremes at one place on the beam, of the moving and the dead loads together."""

    position: float
    greatest_moment: float
    least_moment: float
    greatest_shear: float
    least_shear: float


@dataclass(frozen=True)
class Beam:
    span: float
    left_overhang: float
    right_overhang: float

    @property
    def length(self) -> float:
        return self.left_overhang + self.span + self.right_overhang

    @property
    def ends(self) -> tuple[float, float]:
        return -self.left_overhang, self.span + self.right_overhang

    @property
    def hair(self) -> float:
        """A step that puts a wheel on one side of a place, too small to change its effect otherwise."""
        return 1e-11 * self.length

    def left_reaction(self, wheels: Wheels) -> float:
        return sum(load * (self.span - at) for at, load in wheels) / self.span

    def moment(self, wheels: Wheels, x: float) -> float:
        reactions = self._reactions(wheels)
        return sum(-load * (x - at) for at, load in (*wheels, *reactions) if at < x)

    def shear(self, wheels: Wheels, x: float) -> float:
        return sum(-load for at, load in (*wheels, *self._reactions(wheels)) if at < x)

    def bent(self, wheels: Wheels, places: Iterable[float]) -> list[float]:
        """Downward deflection times the flexural rigidity, by Macaulay's method."""
        forces = (*wheels, *self._reactions(wheels))

        def curve(place: float) -> float:
            return sum([load * (place - at) ** 3 for at, load in forces if at < place]) / 6

        left, right = curve(0), curve(self.span)
        return [curve(x) - left - (right - left) * x / self.span for x in places]

    def dead_loads(self, x: float, line_load: float, centre_load: float) -> Wheels:
        """Single loads with the same moment and shear at x as a spread load and one at midspan."""
        start, end = self.ends
        spread = [((low + high) / 2, line_load * (high - low)) for low, high in ((start, x), (x, end))]
        return [*spread, (self.span / 2, centre_load)]

    def _reactions(self, wheels: Wheels) -> Wheels:
        left = self.left_reaction(wheels)
        return (0.0, -left), (self.span, left - sum(load for _, load in wheels))


@dataclass(frozen=True)
class Train:
    """A beam and the wheels that cross it."""

    beam: Beam
    wheels: Wheels  # from the first wheel

    def moments(self, x: float) -> list[float]:
        return [self.beam.moment(wheels, x) for wheels in self._at_kinks(x)]

    def shears(self, x: float) -> list[float]:
        return [self.beam.shear(wheels, x) for wheels in self._at_kinks(x)]

    @cached_property
    def greatest_reaction(self) -> float:
        """Of either support."""
        sides = ((self.beam.left_reaction(wheels), sum(load for _, load in wheels)) for wheels in self._at_kinks(0.0))
        return max(reaction for left, total in sides for reaction in (left, total - left))

    @cached_property
    def greatest_shear(self) -> float:
        sides = (support + side * 2 * self.beam.hair for support in (0.0, self.beam.span) for side in (-1, 1))
        return max(abs(shear) for x in sides for shear in self.shears(x))

    @cached_property
    def unit(self) -> tuple[float, "Train"]:
        """Its heaviest load, and itself scaled to that. A search tries many weights of one train on one span."""
        scale = max(abs(load) for _, load in self.wheels) or 1.0
        return scale, _shared(Train(self.beam, tuple([(offset, load / scale) for offset, load in self.wheels])))

    @cached_property
    def greatest_moment(self) -> float:
        """It is under a wheel, where it follows a parabola until another wheel comes on or goes off."""
        greatest = 0.0
        for train in self._led_by_each_wheel:
            crossings = {end - offset for end in self.beam.ends for offset, _ in train}
            stops = sorted({0.0, self.beam.span, *(x for x in crossings if 0 < x < self.beam.span)})
            for low, high in pairwise(stops):
                greatest = max(greatest, self._peak(train, low + self.beam.hair, high - self.beam.hair))
        return greatest

    @cached_property
    def greatest_bend(self) -> float:
        """The deflection near midspan or at a tip, up or down, times the flexural rigidity."""
        beam, reach = self.beam, max(offset for offset, _ in self.wheels)
        leads = [beam.span / 2 - reach * step / DEFLECTION_STEPS for step in range(DEFLECTION_STEPS + 1)]
        placings = [*(self._placed(self.wheels, lead) for lead in leads), *self._at_kinks(beam.span / 2)]
        places = {*beam.ends, *(share * beam.span for share in NEAR_MIDSPAN)} - {0.0, beam.span}
        return max(abs(bend) for wheels in placings for bend in beam.bent(wheels, places))

    @cached_property
    def _led_by_each_wheel(self) -> list[Wheels]:
        """The train facing either way, with its offsets taken from each wheel in turn."""
        return list(
            dict.fromkeys(
                tuple(sorted((way * (offset - origin), load) for offset, load in self.wheels))
                for origin, _ in self.wheels
                for way in (1, -1)
            )
        )

    def _placed(self, train: Wheels, x: float) -> Wheels:
        start, end = self.beam.ends
        return [(x + offset, load) for offset, load in train if start <= x + offset <= end]

    def _at_kinks(self, x: float) -> Iterator[Wheels]:
        """An influence line is straight between x, the supports and the ends, so the worst has a wheel on one."""
        for kink in {x, 0.0, self.beam.span, *self.beam.ends}:
            for train in self._led_by_each_wheel:
                yield from (self._placed(train, kink + side * self.beam.hair) for side in (-1, 1))

    def _peak(self, train: Wheels, low: float, high: float) -> float:
        def under_wheel(x: float) -> float:
            return self.beam.moment(self._placed(train, x), x)

        middle = (low + high) / 2
        first, second, third = map(under_wheel, (low, middle, high))
        curvature = first - 2 * second + third
        top = middle + (high - low) / 4 * (first - third) / curvature if curvature < 0 else middle
        return max(first, third, under_wheel(min(max(top, low), high)))


@lru_cache(maxsize=64)
def _shared(train: Train) -> Train:
    """The first of equal trains, with all that has been worked out for it."""
    return train


@lru_cache(maxsize=256)
def _greatest_moment_at(train: Train, position: float) -> float:
    return max(0.0, *train.moments(position))


def wheel_train(
    span: float, left_overhang: float, right_overhang: float, loads: Sequence[float], offsets: Sequence[float]
) -> Train:
    if not loads or len(loads) != len(offsets):
        raise UndeterminedError("each wheel needs one load and one offset")
    if span <= 0:
        raise UndeterminedError("the span is zero")
    wheels = tuple((offset - min(offsets), load) for offset, load in zip(offsets, loads, strict=True))
    return Train(Beam(span, left_overhang, right_overhang), wheels)


def moving_moment(train: Train) -> float:
    scale, unit = train.unit
    return scale * unit.greatest_moment


def moving_moment_at(train: Train, position: float) -> float:
    scale, unit = train.unit
    return scale * _greatest_moment_at(unit, position)


def moving_hogging_moment(train: Train) -> float:
    beam = train.beam
    supports = [x for x, overhang in ((0.0, beam.left_overhang), (beam.span, beam.right_overhang)) if overhang]
    return max((-moment for x in supports for moment in train.moments(x)), default=0.0)


def moving_shear(train: Train) -> float:
    scale, unit = train.unit
    return scale * unit.greatest_shear


def moving_reaction(train: Train) -> float:
    scale, unit = train.unit
    return scale * unit.greatest_reaction


def moving_deflection(train: Train, modulus: float, inertia: float) -> float:
    scale, unit = train.unit
    return scale * unit.greatest_bend / (modulus * inertia)


def envelope(train: Train, line_load: float = 0.0, centre_load: float = 0.0, steps: int = 40) -> list[Station]:
    """The envelopes of moment and shear from end to end, for drawing. A support has a station on each side of it."""
    beam = train.beam
    start, end = beam.ends
    places = {start + beam.length * step / steps for step in range(1, steps)} - {0.0, beam.span}
    places |= {x + side * 2 * beam.hair for x in (start, 0.0, beam.span, end) for side in (-1, 1)}
    stations = []
    for x in sorted(x for x in places if start < x < end):
        dead = beam.dead_loads(x, line_load, centre_load)
        moments = [beam.moment(dead, x) + live for live in train.moments(x)]
        shears = [beam.shear(dead, x) + live for live in train.shears(x)]
        stations.append(Station(x, max(moments), min(moments), max(shears), min(shears)))
    return stations
