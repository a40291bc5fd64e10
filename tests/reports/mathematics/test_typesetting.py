import pytest

import hoistwise
from hoistwise.reports.content.figures import Figures
from hoistwise.reports.mathematics.formulas import Formula
from hoistwise.reports.mathematics.reduction import reduced
from hoistwise.reports.mathematics.typesetting import WIDEST, Box, pieces

SHAPES = {"fraction": "{{{} over {}}}", "power": "{}^{}", "index": "{}_{}", "root": "√{{{}}}", "fence": "({})"}


def spoken(box):
    inner = [spoken(each) for each in box.inner]
    return SHAPES[box.sort].format(*inner) if box.sort in SHAPES else "".join(inner) or box.text


def typeset(working):
    figures = Figures("si")
    return Formula(reduced(working, figures).tree, figures, anchor=lambda fact: fact.path)


def both(working):
    formula = typeset(working)
    return [spoken(Box("row", "", tuple(boxes))) for boxes in (formula.in_symbols(), formula.in_numbers())]


@pytest.fixture
def clause(tie_facts, shop_rules):
    def working(expression):
        spec = {"spec": "S", "clauses": [{"id": "1", "require": expression}]}
        return hoistwise.audit(tie_facts | {"grade": "mild"}, spec, rules=shop_rules).checks[0].working

    return working


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("stress", ["{F over π·d^2/4}", "{300 kN over π×(62 mm)^2/4}"]),
        ("slack", ["hole−(diameter−1 mm)", "70 mm−(62 mm−1 mm)"]),  # both have the symbol d
        ("allowable", ["{strength over 4}", "{400 MPa over 4}"]),
    ],
)
def test_symbols_and_numbers_follow_one_tree(tie, path, expected):
    assert both(tie.fact(path).working) == expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("(load / 1 kN)^2 > 1", "({F over 1 kN})^2>1"),
        ("load * (1 + 2) >= -load", "F·(1+2)≥−F"),
        ("sqrt(load * load) > 0", "√{F·F}>0"),
        ("2 * if(load > 0, 4, 3) < load / 1 N", "2·4<{F over 1 N}"),
        ("load * if(load > 0, 1, 3) > max(0 N, 2 * load) + abs(0 N - 0 N)", "F>2·F"),
        ("if(given(load), load, length * 1 N/m) > 0", "F>0"),
    ],
)
def test_brackets_keep_the_meaning(clause, expression, expected):
    assert both(clause(expression))[0] == expected


def test_a_fraction_too_wide_to_stack_can_break_across_lines(clause):
    boxes = pieces(typeset(clause(f"({' + '.join(['load'] * 12)}) / (2 * load) > 1")).in_numbers())
    assert max(box.width for box in boxes) <= WIDEST
    assert "".join(map(spoken, boxes)).endswith("+300 kN)/(2×300 kN)>1")


@pytest.mark.parametrize(
    ("test", "numbers"),
    [
        ('grade == "mild"', "300 kN>0"),
        ('not grade == "mild"', "1 N>0"),
        ('grade != "mild" or not given(load)', "1 N>0"),
        ('grade == "mild" and load > 0', "300 kN>0"),
    ],
)
def test_the_numbers_follow_the_branch_that_a_choice_takes(clause, test, numbers):
    in_symbols, in_numbers = both(clause(f"if({test}, load, 1 N) > 0"))
    assert "otherwise" not in in_symbols
    assert in_numbers == numbers


def test_the_choice_that_picked_a_branch_is_among_its_sources(clause):
    facts = reduced(clause('if(grade == "mild", load, length * 1 N/m) > 0'), Figures("si")).facts
    assert [fact.path for fact in facts] == ["load", "grade"]
