"""A line plot as SVG."""

import math
from collections.abc import Iterable, Sequence
from itertools import cycle, groupby
from typing import NamedTuple

from hoistwise.reports.content.figures import number
from hoistwise.reports.drawings.canvas import AMBER, BLUE, FAINT, GREEN, GREY, INK, LETTER, RED, WIDTH, Canvas, Point

COLOURS = (BLUE, AMBER, GREEN, "#7b3fa0", INK)
DASHES = ("none", "8 4", "2 3", "10 3 2 3")  # so that the lines can be told apart without colour
TOP, FIELD, RIGHT, ROW = 34, 190, WIDTH - 36, 19
MOST_DOTS = 30


class Line(NamedTuple):
    label: str  # without one, it is left out of the legend
    points: Sequence[tuple[float, float | None]]  # in the units of the axes; None leaves a gap
    failures: Sequence[Point] = ()  # marked with a red cross


def line_plot(lines: Sequence[Line], x_label: str, y_label: str) -> str:
    """The upright axis always includes zero, so that a small change looks small."""
    known = [(x, y) for line in lines for x, y in (*line.points, *line.failures) if y is not None]
    xs, ys = ticks(x for x, _ in known), ticks([0.0, *(y for _, y in known)])
    left, bottom = 20 + LETTER * max(len(_tick(y)) for y in ys), TOP + FIELD

    def place(x: float, y: float) -> Point:
        across, up = (x - xs[0]) / (xs[-1] - xs[0]), (y - ys[0]) / (ys[-1] - ys[0])
        return left + across * (RIGHT - left), bottom - up * FIELD

    keys = sum(bool(line.label) for line in lines) + any(line.failures for line in lines)
    canvas = Canvas(bottom + 52 + ROW * keys, f"{y_label} against {x_label}")
    for x in xs:
        canvas.line(place(x, ys[0]), place(x, ys[-1]), colour=FAINT, width=0.8)
        canvas.text((place(x, 0)[0], bottom + 18), _tick(x), colour=GREY)
    for y in ys:
        canvas.line(place(xs[0], y), place(xs[-1], y), colour=FAINT if y else INK, width=0.8)
        canvas.text((left - 8, place(0, y)[1] + 4), _tick(y), "end", GREY)
    canvas.text((8, 18), y_label, "start")
    canvas.text(((left + RIGHT) / 2, bottom + 40), x_label)

    key = bottom + 58
    for line, colour, dashes in zip(lines, cycle(COLOURS), cycle(DASHES)):
        for _, run in groupby(line.points, lambda point: point[1] is None):
            points = [place(x, y) for x, y in run if y is not None]
            if points[1:]:
                canvas.line(*points, colour=colour, width=2, dashes=dashes)
            for point in points if len(line.points) <= MOST_DOTS or not points[1:] else ():
                canvas.circle(point, 2.2, colour, colour)
        for failure in line.failures:
            _cross(canvas, place(*failure))
        if line.label:
            canvas.line((left, key), (left + 32, key), colour=colour, width=2, dashes=dashes)
            canvas.text((left + 40, key + 4), line.label, "start")
            key += ROW
    if any(line.failures for line in lines):
        _cross(canvas, (left + 16, key))
        canvas.text((left + 40, key + 4), "does not pass", "start")
    return canvas.svg()


def ticks(values: Iterable[float]) -> list[float]:
    """Round figures, evenly spaced, that enclose the values."""
    ordered = sorted(values) or [0.0]
    least, greatest = ordered[0], ordered[-1]
    if math.isclose(least, greatest):
        greatest = least + (abs(least) or 1)
    rough = (greatest - least) / 7
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= rough * (1 - 1e-9))
    return [step * index for index in range(math.floor(least / step + 1e-9), math.ceil(greatest / step - 1e-9) + 1)]


def _tick(value: float) -> str:
    return number(value, 10).replace(",", " ")


def _cross(canvas: Canvas, at: Point) -> None:
    for slope in (-5, 5):
        canvas.line((at[0] - 5, at[1] - slope), (at[0] + 5, at[1] + slope), colour=RED, width=2)
