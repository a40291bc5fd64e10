"""The falls of a hoist's rope, from the drum through the hook block."""

from collections.abc import Iterator

from hoistwise.reports.drawings.canvas import GREY, STEEL, WIDTH, Canvas, Drawing
from hoistwise.reports.drawings.subject import Subject

MOST_FALLS = 24
TOP, DROP = 46, 120


def draw(hoist: Subject) -> Iterator[Drawing]:
    """Laid out flat, with the sheaves side by side. Drum and sheaves are to one scale."""
    known = hoist.values("parts", "leads", "drum.diameter", "rope.diameter")
    if not known or not 0 < known[1] <= known[0] or known[0] % known[1]:
        return
    all_falls, all_leads, drum, _ = known
    leads = 2 - all_leads % 2
    systems = all_leads // leads  # alike, so one is drawn
    if (falls := all_falls // systems) > MOST_FALLS:
        return
    sheave = hoist.value("sheave.diameter") or drum
    pitch = min(60, (WIDTH - 300) / (falls + 2 * drum / sheave))
    radius, drum_radius = pitch / 2, pitch / 2 * drum / sheave
    top = TOP + max(radius, drum_radius)
    bottom, left = top + DROP, (WIDTH - pitch * (falls - 1)) / 2
    canvas = Canvas(bottom + radius + 78, "The reeving")
    places = [left + pitch * fall for fall in range(falls)]
    right = places[-1]
    for x in places:
        canvas.line((x, top), (x, bottom))
    # Two leads mirror each other, and meet over an equaliser or end side by side on the block.
    for gap in range(falls - 1):
        is_below = min(gap, falls - 2 - gap if leads == 2 else gap) % 2 == 0
        canvas.circle((places[gap] + radius, bottom if is_below else top), radius, STEEL)
    for centre in (left - drum_radius, right + drum_radius)[:leads]:
        canvas.circle((centre, top), drum_radius, STEEL)
    if leads == 1 and falls > 1:
        end = top if falls % 2 == 0 else bottom
        canvas.line((right - 8, end), (right + 8, end), width=3)
    block = bottom + radius + 6
    canvas.line((left - 6, block), (right + 6, block), width=4)
    canvas.arrow((WIDTH / 2, block), (WIDTH / 2, block + 40))
    canvas.text((WIDTH / 2, block + 58), hoist.label("hanging_load", "load and block {}" + " on all" * (systems > 1)))
    canvas.text((left - drum_radius, TOP - 12), hoist.label("drum.diameter", "drum {}"))
    canvas.text((left - 12, top + DROP / 2 + 8), hoist.label("lead_pull", "pull {}"), "end")
    canvas.text((right + 12, top + DROP / 2 + 8), hoist.label("rope.diameter", "rope {}"), "start")
    canvas.text((right + 12, bottom + 5), hoist.label("sheave.diameter", "sheaves {}"), "start", GREY)
    one_of = f" It is one of {systems} alike, which make {all_falls} falls." if systems > 1 else ""
    yield Drawing(f"Reeving of {falls} falls, {leads} of them wound on the drum, laid out flat.{one_of}", canvas.svg())
