import pytest

import hoistwise
from hoistwise.kb.cache import load_knowledge
from support import write_files

KINDS = load_knowledge().kinds
# These only carry the facts that several types of crane share.
OUTLINES = {"crane", "mobile_crane", "container_crane", "stationary_derrick", "slewing_crane"}
CRANES = [name for name, kind in KINDS.items() if "crane" in kind.lineage and name not in OUTLINES]


@pytest.mark.parametrize("name", [*CRANES, "winch", "wall_bracket", "hoisting_engine"])
def test_a_whole_machine_says_what_it_leaves_out(name):
    assert KINDS[name].leaves_out


@pytest.mark.parametrize("format_", ["text", "html", "markdown", "csv", "junit", "json"])
def test_a_rule_set_leaves_out_only_what_the_design_has(format_):
    motor = hoistwise.review({"kind": "motor", "basis": "cmaa-70", "required_power": "5 hp"})
    gaps = " ".join(hoistwise.report(motor, format_).split()).partition("Not covered: ")[2].partition(".")[0]
    assert gaps == "electrical equipment; the heating of motors"


def test_a_misspelt_kind_cannot_hide_a_gap(tmp_path):
    write_files(tmp_path, {"rules/own/rule_set.yaml": "leaves_out_of: {moter: [heating]}"})
    with pytest.raises(hoistwise.InputError, match="Did you mean motor"):
        hoistwise.review({"kind": "motor", "basis": "own"}, rules=tmp_path)
