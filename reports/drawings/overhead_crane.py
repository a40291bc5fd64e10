"""The elevation of an overhead travelling crane or a gantry, with its main dimensions."""

from collections.abc import Iterator

from hoistwise.reports.drawings.canvas import FAINT, GREY, PAPER, Canvas, Drawing
from hoistwise.reports.drawings.subject import Subject

LEFT, RIGHT, TOP, RAIL, FLOOR = 70, 650, 96, 140, 330
OVERHANG = 120


def draw(crane: Subject) -> Iterator[Drawing]:
    span, approach = crane.value("span"), crane.value("hook_approach")
    if not span:
        return
    overhangs = [crane.value(f"bridge.{side}_overhang") for side in ("left", "right")]
    left, right = LEFT + OVERHANG * bool(overhangs[0]), RIGHT - OVERHANG * bool(overhangs[1])
    is_dimensioned = bool(approach) and not any(overhangs)
    # The trolley stands at its nearest to the rail, but far enough from it for the label to fit.
    hook = left + (right - left) * (0.5 if approach is None else min(max(approach / span, 0.22), 0.5))
    canvas = Canvas(FLOOR + 16, "Elevation of the crane")
    canvas.line((20, FLOOR), (700, FLOOR), colour=GREY)
    for rail, outward in ((left, -1), (right, 1)):
        if "gantry_crane" in crane.part.kind.lineage:
            canvas.box((rail - 5, FLOOR - 22), (rail + 5, FLOOR), PAPER)
            canvas.box((rail - 10, TOP), (rail + 10, FLOOR - 14))
        else:
            canvas.box((rail + 14 * outward, RAIL + 22), (rail + 30 * outward, FLOOR), FAINT, GREY)
            canvas.box((rail - 10 * outward, RAIL), (rail + 30 * outward, RAIL + 22), FAINT, GREY)
            canvas.box((rail - 5, RAIL - 22), (rail + 5, RAIL), PAPER)
        canvas.centre_line((rail, 24), (rail, RAIL + 74))
    underhung = crane.value("trolley.underhung")
    (_hanging_trolley if underhung else _crab)(canvas, hook)
    canvas.circle((hook, RAIL + 28), 9, PAPER)
    canvas.arrow((hook, RAIL + 37), (hook, RAIL + 90), head=12)
    canvas.text((hook, RAIL + 108), crane.label("capacity"))

    canvas.dimension((left, 30), (right, 30), crane.label("span", "span {}"))
    for side, rail, tip in (("left", left, LEFT), ("right", right, RIGHT)):
        if rail != tip:
            end = tip + (14 if tip > rail else -14)
            canvas.dimension((end, 30), (rail, 30), crane.label(f"bridge.{side}_overhang", "overhang {}"))
    if is_dimensioned:
        canvas.dimension((LEFT, RAIL + 66), (hook, RAIL + 66), crane.label("hook_approach", "approach {}"))
    else:  # a line would show a gap where there is none, or measure it from a rail and not a tip
        canvas.text((hook, RAIL + 126), crane.label("hook_approach", "approach {}"))
    if lift := crane.label("hoist.lift", "lift {}"):
        canvas.dimension((hook + 110, RAIL + 37), (hook + 110, FLOOR), lift)
    trolley = crane.label("trolley.weight", "hoist {}" if underhung else "trolley {}")
    canvas.text((hook + 44, RAIL + 8) if underhung else (hook + 56, TOP - 14), trolley, "start")
    canvas.text(((left + right) / 2 + 60, TOP + 18), crane.label("bridge.weight", "bridge {}"))
    canvas.text((right - 18, RAIL + 28), crane.label("bridge.wheel_load", "greatest wheel load {}"), "end")
    yield Drawing("Outline with the main dimensions. Not to scale.", canvas.svg())


def _crab(canvas: Canvas, hook: float) -> None:
    belly = [(RIGHT - 90, RAIL), (LEFT + 90, RAIL)]
    canvas.shape((LEFT - 14, TOP), (RIGHT + 14, TOP), (RIGHT + 14, TOP + 24), *belly, (LEFT - 14, TOP + 24))
    canvas.box((hook - 42, TOP - 26), (hook + 42, TOP - 10))
    canvas.circle((hook, TOP - 34), 14, PAPER)
    for side in (-1, 1):
        canvas.circle((hook + 28 * side, TOP - 8), 8, PAPER)
        canvas.line((hook + 9 * side, RAIL), (hook + 9 * side, RAIL + 28))


def _hanging_trolley(canvas: Canvas, hook: float) -> None:
    flange = TOP + 26
    canvas.box((LEFT - 14, TOP - 8), (RIGHT + 14, flange))
    for side in (-1, 1):
        canvas.circle((hook + 18 * side, flange - 6), 6, PAPER)
        canvas.line((hook + 18 * side, flange - 6), (hook + 18 * side, flange + 8), width=2)
        canvas.line((hook + 9 * side, flange + 30), (hook + 9 * side, RAIL + 28))
    canvas.box((hook - 34, flange + 8), (hook + 34, flange + 30))
