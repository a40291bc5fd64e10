"""Which drawings a part gets, by its kind or a kind that it extends."""

from collections.abc import Callable, Iterable

from hoistwise.engine.planning.parts import Part
from hoistwise.engine.questions.result import Result
from hoistwise.kb.model import BUILT_IN_PREFIX
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.drawings import (
    cantilever_jib,
    derrick,
    envelopes,
    fatigue_detail,
    frame,
    gear_train,
    jib_crane,
    lifting_beam,
    lifting_lug,
    load_radius,
    locomotive_crane,
    mohr_circle,
    monorail,
    overhead_crane,
    pillar_crane,
    portable_gantry,
    reeving,
    runway,
    section,
    ship_to_shore_crane,
    truss,
)
from hoistwise.reports.drawings.canvas import Drawing
from hoistwise.reports.drawings.subject import Subject

# Each yields nothing where the facts that it needs are unknown.
DRAWINGS: dict[str, list[Callable[[Subject], Iterable[Drawing]]]] = {
    "gear_train": [gear_train.draw],
    "overhead_crane": [overhead_crane.draw],
    "jib_crane": [jib_crane.draw],
    "wall_bracket": [jib_crane.draw_bracket],
    "pillar_crane": [pillar_crane.draw],
    "inverted_post_crane": [pillar_crane.draw_inverted],
    "derrick": [derrick.draw],
    "ship_to_shore_crane": [ship_to_shore_crane.draw],
    "locomotive_crane": [locomotive_crane.draw, load_radius.draw],
    "monorail": [monorail.draw],
    "pillar_jib": [cantilever_jib.draw_on_pillar],
    "wall_jib": [cantilever_jib.draw_on_wall],
    "portable_gantry": [portable_gantry.draw],
    "runway": [runway.draw],
    "lifting_beam": [lifting_beam.draw],
    "lifting_lug": [lifting_lug.draw],
    "pin": [mohr_circle.draw],
    "fatigue_detail": [fatigue_detail.draw],
    "girder": [truss.draw, envelopes.draw],
    "welded_box": [section.draw],
    "welded_i": [section.draw],
    "hoist": [reeving.draw],
    "plane_frame": [frame.draw_plane],
    "frame": [frame.draw_space],
}


def drawers(result: Result, part: Part) -> list[Callable[[Subject], Iterable[Drawing]]]:
    """A user's kind does not get those of a built-in one whose name it took."""
    kinds = (name.removeprefix(BUILT_IN_PREFIX) for name in part.kind.lineage if not result.knowledge.kinds[name].added)
    return [draw for kind in kinds for draw in DRAWINGS.get(kind, ())]


def drawings(result: Result, part: Part, figures: Figures) -> list[Drawing]:
    subject = Subject(result, part, figures)
    return [drawing for draw in drawers(result, part) for drawing in draw(subject)]
