"""A review that works out only what a change touches equals a fresh one."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hoistwise
from hoistwise.engine.planning.plan import Plan
from hoistwise.engine.running import routine
from hoistwise.engine.running.evaluation import Evaluation
from support import EXAMPLES, write_files

DESIGNS = {
    "hoist": (
        {
            "kind": "hoist",
            "basis": "fem-1.001",
            "mechanism_group": "M5",
            "load": "5 t",
            "lift": "8 m",
            "speed": "5 m/min",
        },
        {
            "load": ["1 t", "8 t", "900 t"],
            "lift": ["3 m", "40 m"],
            "speed": ["2 m/min", "6 m/min"],
            "mechanism_group": ["M3", "M8"],
        },
    ),
    "girder": (
        {"kind": "girder", "basis": "fem-1.001", "span": "16 m", "wheel_load": "40 kN", "wheelbase": "2 m"}
        | {"hoist_speed": "5 m/min", "crane_group": "A4"},
        {"span": ["14 m", "20 m"], "wheel_load": ["60 kN", "9 MN"], "crane_group": ["A3", "A8"]},
    ),
}


@pytest.mark.parametrize("name", DESIGNS)
@settings(max_examples=4)
@given(st.data())
def test_a_changed_design_is_reviewed_as_if_afresh(name, data):
    design, options = DESIGNS[name]
    changes = st.fixed_dictionaries({}, optional={path: st.sampled_from(values) for path, values in options.items()})
    hoistwise.review(design | data.draw(changes))
    result = hoistwise.review(design | data.draw(changes))
    evaluation = result._evaluation
    fresh = Plan(result.knowledge, evaluation.plan.network.shape)
    afresh = hoistwise.Result(Evaluation(result.design, fresh, fresh.replay(result.design.givens)))
    assert hoistwise.report(result, "json") == hoistwise.report(afresh, "json")
    assert result.tally == Counter(finding.verdict for finding in afresh.findings)


@pytest.mark.parametrize("example", ["existing-crane", "monorail-2-t", "winch-10-ton", "lifting-lug-5-t"])
def test_fused_steps_give_what_single_ones_do(example, monkeypatch):
    result = hoistwise.review(EXAMPLES / f"{example}.yaml")
    monkeypatch.setattr(routine, "RUNS_BEFORE_FUSING", 0)
    fused = Plan(result.knowledge, result._evaluation.plan.network.shape)
    again = hoistwise.Result(Evaluation(result.design, fused, fused.replay(result.design.givens)))
    assert hoistwise.report(again, "json") == hoistwise.report(result, "json")


def test_fusing_leaves_quoted_text_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(routine, "RUNS_BEFORE_FUSING", 0)
    facts = "{size: {type: number, meaning: Size}, word: {type: text, meaning: Word}}"
    files = {
        "kinds/tag.yaml": f"kind: tag\ntitle: Tag\nfacts: {facts}",
        "rules/own/tag.yaml": """[{id: a, check: 'size > 0 and word == "v[s1]"', cite: b}]""",
    }
    write_files(tmp_path, files)
    tag = {"kind": "tag", "basis": "own", "size": 1}
    assert [hoistwise.review(tag | {"word": word}, rules=tmp_path).verdict for word in ("v[s1]", "v")] == [
        "pass",
        "fail",
    ]


def test_an_audit_is_planned_once():
    design, spec = DESIGNS["hoist"][0], {"spec": "Order", "clauses": [{"id": 1, "fact": "lift", "min": "5 m"}]}
    first, second = (hoistwise.audit(design | {"lift": lift}, spec) for lift in ("4 m", "6 m"))
    assert (first.verdict, second.verdict) == ("fail", "pass")
    assert first._evaluation.plan is second._evaluation.plan
