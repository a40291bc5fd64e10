"""The greatest and least moment and shear along a girder, wherever its wheels stand."""

from collections.abc import Iterator, Sequence

from hoistwise.engine.solvers.moving_load import Station, Train, envelope
from hoistwise.reports.drawings.canvas import Drawing
from hoistwise.reports.drawings.plot import Line, line_plot
from hoistwise.reports.drawings.subject import Subject
from hoistwise.reports.mathematics.solutions import governing_position


def draw(girder: Subject) -> Iterator[Drawing]:
    if not (known := girder.values("train", "dead_weight", "centre_load")):
        return
    train, weight, centre_load = known
    stations = envelope(train, weight / train.beam.length, centre_load)
    x_unit, places = girder.axis("distance", (station.position for station in stations))
    for effect, quantity in (("moment", "large_moment"), ("shear", "force")):
        lines = []
        for bound in ("greatest", "least"):
            unit, values = girder.axis(quantity, (getattr(station, f"{bound}_{effect}") for station in stations))
            lines.append(Line(f"{bound} {effect}", list(zip(places, values, strict=True))))
        if effect == "moment":
            lines += _governing_wheel(girder, train, stations)
        svg = line_plot(lines, f"Distance from the left support, {x_unit}", f"{effect.capitalize()}, {unit}")
        yield Drawing(f"Envelope of {effect} under the wheels and the fixed loads, without load factors.", svg)


def _governing_wheel(girder: Subject, train: Train, stations: Sequence[Station]) -> list[Line]:
    position = governing_position(train)
    _, (x,) = girder.axis("distance", [position])
    _, heights = girder.axis("large_moment", [0, max(station.greatest_moment for station in stations)])
    return [Line(f"governing wheel at {girder.measure(position, 'distance')}", [(x, height) for height in heights])]
