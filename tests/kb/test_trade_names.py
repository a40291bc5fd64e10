import pytest

import hoistwise
from hoistwise.facts.errors import InputError
from hoistwise.kb.cache import load_knowledge
from hoistwise.kb.trade_names import trade_names


@pytest.mark.parametrize(
    ("facts", "meant"),
    [
        ({"kind": "Davit"}, "pillar_jib"),
        ({"kind": "pad-eye"}, "lifting_lug"),
        ({"kind": "gantry girder"}, "runway"),
        ({"kind": "EOT"}, "overhead_crane"),
        ({"kind": "underhung"}, "monorail or overhead_crane"),
        ({"kind": "monorail", "SWL": "2 t"}, "capacity"),
        ({"kind": "lifting_lug", "WLL": "2 t"}, "load"),
        ({"kind": "hoist", "capacity": "2 t"}, "load"),
        ({"kind": "wall_jib", "outreach": "3 m"}, "radius"),
    ],
)
def test_a_trade_name_is_refused_with_the_name_to_use(facts, meant):
    with pytest.raises(InputError, match=rf"Did you mean {meant}\?"):
        hoistwise.review({"basis": "fem-1.001", **facts})


def test_every_name_that_is_suggested_exists():
    kinds = load_knowledge().kinds
    assert set(trade_names().kinds) <= set(kinds)
    assert set(trade_names().facts) <= {name for kind in kinds.values() for name in (*kind.facts, *kind.parts)}
