"""A welded girder's section to scale, with its plates, its welds and the points whose stress is checked."""

import math
from collections.abc import Iterator

from hoistwise.reports.drawings.canvas import GREY, INK, RED, WIDTH, Canvas, Drawing, Point
from hoistwise.reports.drawings.subject import Subject

TOP, TALLEST, WIDEST, THINNEST, WELD = 48, 250, 300, 1.5, 5
PLATES = ("depth", "flange_width", "bottom_width", "web_thickness", "top_thickness", "bottom_thickness")


def draw(section: Subject) -> Iterator[Drawing]:
    if not (known := section.values(*PLATES)):
        return
    scale = min(TALLEST / known[0], WIDEST / max(known[1:3]))
    depth, top_width, bottom_width, web, top, bottom = (max(scale * each, THINNEST) for each in known)
    spacing, middle, foot = section.value("web_spacing"), WIDTH / 2 - 40, TOP + depth
    webs = [middle + side * (scale * spacing + web) / 2 for side in (-1, 1)] if spacing else [middle]
    left, right = (middle + side * max(top_width, bottom_width) / 2 for side in (-1, 1))
    canvas = Canvas(foot + 52, "Section of the girder")
    canvas.box((middle - top_width / 2, TOP), (middle + top_width / 2, TOP + top))
    canvas.box((middle - bottom_width / 2, foot - bottom), (middle + bottom_width / 2, foot))
    for x in webs:
        canvas.box((x - web / 2, TOP + top), (x + web / 2, foot - bottom))
    for x, side in ((webs[0] - web / 2, -1), (webs[-1] + web / 2, 1)):
        for y, inwards in ((TOP + top, 1), (foot - bottom, -1)):
            canvas.shape((x, y), (x + side * WELD, y), (x, y + inwards * WELD), fill=INK)
    axis = TOP + scale * (section.value("neutral_axis") or known[0] / 2)
    canvas.centre_line((left - 14, axis), (right + 14, axis))
    canvas.dimension((left - 34, TOP), (left - 34, foot), section.label("depth"))
    top_plate, bottom_plate = (
        f"{section.label(width)} × {section.label(thickness)}"
        for width, thickness in (("flange_width", "top_thickness"), ("bottom_width", "bottom_thickness"))
    )
    canvas.dimension((middle - top_width / 2, TOP - 16), (middle + top_width / 2, TOP - 16), top_plate)
    canvas.dimension((middle - bottom_width / 2, foot + 34), (middle + bottom_width / 2, foot + 34), bottom_plate)
    apart = section.label("web_spacing", ", {} apart")
    canvas.text(
        (right + 26, (TOP + axis) / 2),
        section.label("web_thickness", "webs {}" if spacing else "web {}") + apart,
        "start",
    )

    def stress(point: Point, name: str, wording: str) -> None:
        if label := section.label(name, wording):
            canvas.circle(point, 3.5, RED, RED)
            canvas.line(point, (right + 22, point[1]), colour=GREY, width=0.7)
            canvas.text((right + 26, point[1] + 4), label, "start", RED)

    stress((middle + top_width / 2, TOP), "compression_stress", "compression {}")
    stress((webs[-1], axis), "shear_stress", "shear {}")
    stress((middle + bottom_width / 2, foot), "tension_stress", "tension {}")
    corner = TOP - 13 if _is_worst_on_top(section) else foot + 21
    canvas.text((right + 26, corner), section.label("corner_stress", "with sideways bending {}"), "start", RED)
    yield Drawing("The section to scale, with its flange welds and the stresses in normal service.", canvas.svg())


def _is_worst_on_top(section: Subject) -> bool:
    """Both flanges of a box bend sideways, so its worst corner may be on the bottom one."""
    if not (known := section.values("corner_stress", "compression_stress", "lateral_factor", "lateral_stress")):
        return True
    corner, compression, factor, lateral = known
    return math.isclose(corner, compression * factor + lateral)
