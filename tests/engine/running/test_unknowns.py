"""Unknown is not passed."""

import pytest


def verdicts(result):
    return [check.verdict for check in result.checks]


def test_a_missing_fact_leaves_its_check_undetermined_and_is_asked_for(shop):
    result = shop.rules("derive: stress = load / area", "check: stress <= 100 MPa").review(area="1 mm^2")
    assert (result.verdict, result.checks[0].missing, result.wanted) == ("incomplete", ["load"], [("load", 1)])


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / a", "division by zero"),
        ("sqrt(a - 1)", "impossible value"),
        ("(a - 8)^(1/3)", "impossible value"),
        ("ln(a)", "impossible value"),
        ("exp(1000 + a)", "too large"),
        ("1e20 * 1e20 + a", "impossible value"),
        ('test_strengths.strength("iron", a) / 1 MPa', "has no strength for metal iron, a 0"),
        ('undetermined("out of scope")', "out of scope"),
        ("at([1, 2], a)", "no item 0"),
        ("sum([1, 2] * [1, 2, 3])", "differ in length"),
        ("max(where([1, 2], [1, 2] < a))", "empty"),
    ],
)
def test_a_formula_without_an_answer_is_a_named_undetermined_result(shop, formula, cause):
    result = shop.rules({"derive": f"b = {formula}"}, "check: b < 1e9").review(a=0)
    assert verdicts(result) == ["undetermined"]
    assert cause in str(result.checks[0].unknown)
    assert "b" not in result.facts


def test_a_negative_stress_cannot_pass_an_upper_limit(shop):
    result = shop.rules("derive: stress = load / (area - 2 mm^2)", "check: stress <= 100 MPa")
    assert verdicts(result.review(load="1 MN", area="1 mm^2")) == ["undetermined"]


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ("a > 0 or b > 0", "pass"),
        ("b > 0 or a > 0", "pass"),
        ("b > 0 and a < 0", "fail"),
        ("b > 0 and a > 0", "undetermined"),
        ("not b > 0", "undetermined"),
        ("b * 0 == 0", "undetermined"),
        ("min(a, b) <= 1", "undetermined"),
        ("not latched", "undetermined"),
        ('metal != "iron"', "undetermined"),
        ('not one_of(metal, "iron")', "undetermined"),
        ("not listed(test_strengths.strength(metal, a))", "undetermined"),
        ("all(scores > 0)", "undetermined"),
        ("if(a > 0, a, b) == 1", "pass"),
    ],
)
def test_an_unknown_decides_nothing_by_itself(shop, check, verdict):
    assert verdicts(shop.rules({"check": check}).review(a=1)) == [verdict]


def test_an_unknown_guard_does_not_fall_through_to_the_next_alternative(shop):
    shop.rules({"derive": "a = 1", "when": 'metal == "iron"'}, "derive: a = 2")
    assert [shop.review(metal=metal).fact("a").value for metal in ("iron", "steel", None)] == [1, 2, None]


def test_a_missing_input_does_not_fall_through_either(shop):
    shop.rules({"derive": "a = b", "when": "c > 0"}, "derive: a = 2")
    assert shop.review(c=1).fact("a").unknown.missing == {"b"}


def test_nothing_checked_is_not_a_pass(shop):
    assert shop.rules({"check": "a > 0", "when": "b > 0"}).review(a=1, b=0).verdict == "incomplete"


def test_rules_in_a_circle_are_undetermined_until_one_of_their_facts_is_given(shop):
    shop.rules("derive: a = b + 1", "derive: b = a - 1", "check: a > 0")
    assert "depends on the others" in str(shop.review().checks[0].unknown)
    assert shop.review(b=4).facts["a"].value == 5


@pytest.mark.parametrize("load", ["10000 lbf", "5 short_ton", "44.482216152605 kN", "4535.9237 kg"])
def test_a_value_on_its_limit_passes_in_any_units(shop, load):
    assert verdicts(shop.rules("check: load <= 10 kip", "check: load < 10 kip").review(load=load)) == ["pass", "fail"]


def test_a_table_is_interpolated_and_never_extrapolated(shop):
    shop.rules("derive: stress = test_strengths.strength(metal, a)")
    values = [shop.review(metal="iron", a=a).fact("stress").value for a in (0.9, 1, 1.5, 3, 3.1)]
    assert values == [None, 100e6, pytest.approx(125e6), 200e6, None]


def test_only_what_the_branch_taken_needs_is_asked_for(shop):
    shop.rules("check: if(present(spare) or c > 0, spare.pull, b) > 0")
    assert [shop.review(c=0).checks[0].missing, shop.review(b=1, c=1).checks[0].missing] == [["b"], ["spare.pull"]]


@pytest.mark.parametrize(
    "formula",
    ["b > 0 or (present(spare) and spare.pull > 0)", "b > 0 and (c < 1 or a > 0)", "if(c > 0 and a > 0, 1, b) > 0"],
)
def test_what_and_or_or_has_spared_is_not_asked_for(shop, formula):
    assert shop.rules({"check": formula}).review(c=0).checks[0].missing == ["b"]


def test_a_table_whose_key_has_failed_does_not_ask_for_its_own_result(shop):
    shop.rules("derive: a = 1 / b", "derive: stress = test_strengths.strength(metal, a)", "check: stress > 0 MPa")
    assert str(shop.review(metal="iron", b=0).checks[0].unknown) == "a: division by zero"
    assert shop.review(metal="iron", b=10).checks[0].missing == ["stress"]


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("one_of(a, b)", "undetermined"),  # both wait for the same fact, and are one object
        ("one_of(a, 1)", "undetermined"),
        ("one_of(1, a, 2)", "undetermined"),
        ("one_of(1, a, 1)", "pass"),
        ("a == b", "undetermined"),
        ("not (a != b)", "undetermined"),
        ("all([a, b] == [a, b])", "undetermined"),
        ("if(c > 0, a, b) <= if(c > 0, a, b)", "undetermined"),
        ("1e99 * 1e99 * 1e99 * 1e99 - 1e99 * 1e99 * 1e99 * 1e99 > c", "undetermined"),
    ],
)
def test_no_comparison_lets_an_unknown_through(shop, formula, verdict):
    shop.rules("derive: a = friction", "derive: b = friction", {"check": formula})
    assert shop.review(c=1).checks[0].verdict == verdict
