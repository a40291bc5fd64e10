"""A sketch of each named fatigue detail: how it is stressed, and where it would crack."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Literal

from hoistwise.reports.drawings.canvas import BLUE, GREY, INK, PAPER, RED, Canvas, Drawing, Point
from hoistwise.reports.drawings.subject import Subject

Weld = Literal["fillet", "full", "ground"]

X, Y = 215, 105  # the middle of the sketch
REACH, HALF, LEG = 130, 9, 16  # half the length of a plate, half its thickness, and the leg of a weld
KEY, ROW = 440, 21


def draw(detail: Subject) -> Iterator[Drawing]:
    detail = detail.where_it_governs("detail")
    if (name := detail.value("detail")) not in SKETCHES:
        return
    holder = replace(detail, part=detail.part.line[-2:][0])
    caption, sketch = (OVER_WHEELS if name in OVER_WHEELS and holder.value("underhung") else SKETCHES)[name]
    canvas = Canvas(2 * Y - 20, caption)
    sketch(canvas)
    key = [
        (
            INK,
            detail.label("notch_case", "FEM notch case {}") + detail.label("transverse_notch_case", ", and {} across"),
        ),
        (INK, detail.label("component_group", "Component group {}")),
        (INK, detail.label("category", "CMAA category {}") + detail.label("transverse_category", ", and {} across")),
        (BLUE, "Arrows: the stress"),
        (RED, "Red: where a crack would start"),
    ]
    for row, (colour, words) in enumerate((each for each in key if each[1]), -2):
        canvas.text((KEY, Y + ROW * row), words, "start", colour)
    yield Drawing(f"{caption}.", canvas.svg())


def _plate(canvas: Canvas, half: float = HALF, y: float = Y) -> None:
    canvas.box((X - REACH, y - half), (X + REACH, y + half))
    _pulls(canvas, y, y)


def _pulls(canvas: Canvas, left: float, right: float) -> None:
    for side, y in ((-1, left), (1, right)):
        canvas.arrow((X + side * (REACH + 8), y), (X + side * (REACH + 50), y), BLUE)


def _crack(canvas: Canvas, start: Point, across: float, down: float) -> None:
    steps = ((0, 0), (0.3, 0.15), (0.6, -0.15), (1, 0.1))
    points = (
        (start[0] + along * across + aside * down, start[1] + along * down + aside * across) for along, aside in steps
    )
    canvas.line(*points, colour=RED, width=2.2)


def _fillet(canvas: Canvas, root: Point, across: float, down: float, *, ground: bool = False) -> None:
    """Its legs run from the root. A ground one is hollow, and runs out smoothly."""
    face = [(1.4, 0), (0.7, 0.15), (0.35, 0.35), (0.15, 0.7), (0, 1.4)] if ground else [(1, 0), (0, 1)]
    canvas.shape(root, *((root[0] + a * across, root[1] + b * down) for a, b in face), fill=GREY)


def _plain(canvas: Canvas) -> None:
    _plate(canvas)
    _crack(canvas, (X, Y - HALF), 0, 12)


def _hole(canvas: Canvas) -> None:
    _plate(canvas, 45)
    canvas.circle((X, Y), 16, PAPER)
    _crack(canvas, (X, Y - 16), 0, -16)


def _lap(canvas: Canvas, crack_at: float) -> None:
    canvas.box((X - REACH, Y - 2 * HALF), (X + 70, Y))
    canvas.box((X - 70, Y), (X + REACH, Y + 2 * HALF))
    for x in (X - 32, X + 32):
        canvas.box((x - 6, Y - 38), (x + 6, Y + 38), PAPER)
        for side in (-1, 1):
            canvas.box((x - 13, Y + side * 2 * HALF), (x + 13, Y + side * 30), PAPER)
    _pulls(canvas, Y - HALF, Y + HALF)
    _crack(canvas, (X + crack_at, Y), 0, -14)


def _seam(canvas: Canvas, runs: tuple[tuple[float, float], ...], crack_at: float) -> None:
    canvas.box((X - REACH, Y - 70), (X + REACH, Y + 30))
    _plate(canvas, y=Y + 30 + HALF)
    for start, end in runs:
        canvas.box((X + start, Y + 20), (X + end, Y + 30), GREY)
    canvas.text((X, Y - 25), "web", colour=GREY)
    _crack(canvas, (X + crack_at, Y + 24), 0, 20)


def _under_rail(canvas: Canvas, weld: Weld) -> None:
    top = Y - 18
    rail = [(16, -36), (16, -22), (6, -18), (6, -8), (30, -4), (30, 0)]
    canvas.shape(*((X + x, top + y) for x, y in rail), *((X - x, top + y) for x, y in reversed(rail)))
    canvas.arrow((X, top - 78), (X, top - 40), BLUE)
    canvas.text((X + 10, top - 58), "stress across", "start", BLUE)
    _tee(canvas, weld, 1)


def _over_wheels(canvas: Canvas, weld: Weld) -> None:
    for side in (-1, 1):
        canvas.box((X + side * 56, Y - 52), (X + side * 80, Y), PAPER)
        canvas.arrow((X + side * 68, Y + 24), (X + side * 68, Y + 62), BLUE)
    canvas.text((X + 88, Y - 22), "wheel", "start", GREY)
    canvas.text((X, Y + 50), "stress across", colour=BLUE)
    _tee(canvas, weld, -1)


def _tee(canvas: Canvas, weld: Weld, down: int) -> None:
    """A flange, and a web that goes down or up from it."""
    canvas.box((X - 90, Y - down * 2 * HALF), (X + 90, Y))
    canvas.box((X - HALF, Y), (X + HALF, Y + down * 72))
    for side in (-1, 1):
        _fillet(canvas, (X + side * HALF, Y), side * LEG, down * LEG, ground=weld == "ground")
        if weld != "fillet":
            _fillet(canvas, (X + side * HALF, Y), -side * HALF, down * LEG)
    if weld == "fillet":
        _crack(canvas, (X + HALF, Y), 11, down * 11)
    else:
        _crack(canvas, (X + HALF, Y + down * (LEG + 5)), -12, 0)


def _splice(canvas: Canvas, cap: float) -> None:
    _plate(canvas)
    half = [(-12, HALF), (-6, HALF + cap), (6, HALF + cap), (12, HALF), (3, 0)]
    canvas.shape(*((X + x, Y - y) for x, y in half), *((X - x, Y + y) for x, y in half), fill=GREY)
    _crack(canvas, (X + 13, Y - HALF), 0, 12)


def _attachment(canvas: Canvas, words: str, *, ground: bool = False) -> None:
    face = Y + 30
    _plate(canvas, y=face + HALF)
    canvas.box((X - 6, Y - 70), (X + 6, face))
    for side in (-1, 1):
        _fillet(canvas, (X + side * 6, face), side * LEG, -LEG, ground=ground)
    canvas.text((X + 16, Y - 40), words, "start", GREY)
    _crack(canvas, (X + 6 + (1.4 if ground else 1) * LEG, face), 0, 13)


def _cross(canvas: Canvas, weld: Weld) -> None:
    _plate(canvas)
    canvas.box((X - HALF, Y - 70), (X + HALF, Y + 70))
    for across, down in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        root = (X + across * HALF, Y + down * HALF)
        _fillet(canvas, root, across * LEG, down * LEG, ground=weld == "ground")
        if weld != "fillet":
            _fillet(canvas, root, across * LEG, -down * HALF)
    if weld == "fillet":
        _crack(canvas, (X + HALF, Y - HALF), 11, -11)
    else:
        _crack(canvas, (X + HALF + LEG + 5, Y - HALF), 0, 12)


def _cover_plate(canvas: Canvas) -> None:
    _plate(canvas)
    canvas.box((X - REACH, Y - HALF - LEG), (X, Y - HALF))
    _fillet(canvas, (X, Y - HALF), LEG, -LEG)
    _crack(canvas, (X + LEG, Y - HALF), 0, 13)


def _gusset(canvas: Canvas) -> None:
    edge = Y + 10
    _plate(canvas, 28, edge + 28)
    canvas.shape((X - 60, edge), (X - 60, Y - 30), (X - 25, Y - 65), (X + 25, Y - 65), (X + 60, Y - 30), (X + 60, edge))
    canvas.box((X - 64, edge - 7), (X + 64, edge), GREY)
    _crack(canvas, (X + 65, edge), 0, 18)


SKETCHES: dict[str, tuple[str, Callable[[Canvas], None]]] = {
    "plain_metal": ("Plain rolled metal", _plain),
    "open_hole": ("A hole that carries no load", _hole),
    "friction_grip_joint": ("A joint that preloaded bolts hold by friction", partial(_lap, crack_at=-54)),
    "bearing_joint": ("A joint whose rivets or bolts bear on their holes", partial(_lap, crack_at=-39)),
    "flange_seam": ("A continuous seam of web and flange", partial(_seam, runs=((-REACH, REACH),), crack_at=0)),
    "intermittent_weld": (
        "A seam of short runs",
        partial(_seam, runs=((-115, -70), (-22, 22), (70, 115)), crack_at=24),
    ),
    "fillets_under_rail": ("The web under a rail, on two fillets", partial(_under_rail, weld="fillet")),
    "k_weld_under_rail": ("The web under a rail, on a K-weld", partial(_under_rail, weld="full")),
    "ground_k_weld_under_rail": ("The web under a rail, on a ground K-weld", partial(_under_rail, weld="ground")),
    "butt_splice": ("A tested butt splice, left as welded", partial(_splice, cap=5)),
    "ground_butt_splice": ("A tested butt splice, ground flush", partial(_splice, cap=0)),
    "stiffener_toe": ("The toe of a stiffener's weld", partial(_attachment, words="stiffener")),
    "diaphragm_toe": ("The toe of a diaphragm's weld", partial(_attachment, words="diaphragm")),
    "ground_stiffener_toe": (
        "The ground toe of a weld across a plate",
        partial(_attachment, words="stiffener", ground=True),
    ),
    "cruciform_fillets": ("A cruciform joint of fillets", partial(_cross, weld="fillet")),
    "cruciform_k_weld": ("A cruciform joint of K-welds", partial(_cross, weld="full")),
    "ground_cruciform_k_weld": ("A cruciform joint of ground K-welds", partial(_cross, weld="ground")),
    "cover_plate_end": ("The square end of a cover plate", _cover_plate),
    "gusset_end": ("The square end of a gusset or other lengthwise attachment", _gusset),
}
OVER_WHEELS: dict[str, tuple[str, Callable[[Canvas], None]]] = {  # the same seams, where a trolley hangs from them
    "fillets_under_rail": ("The flange that the wheels run on, on two fillets", partial(_over_wheels, weld="fillet")),
    "k_weld_under_rail": ("The flange that the wheels run on, on a K-weld", partial(_over_wheels, weld="full")),
    "ground_k_weld_under_rail": (
        "The flange that the wheels run on, on a ground K-weld",
        partial(_over_wheels, weld="ground"),
    ),
}
