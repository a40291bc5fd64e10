"""Figures as the trade writes them, and as programs read them."""

import pytest

import hoistwise
from hoistwise.facts.quantities import QUANTITIES
from hoistwise.reports.content.figures import Figures, PrintedFigures, TradeFigures

ROPE = {"kind": "wire_rope", "basis": "fem-1.001", "mechanism_group": "M5", "pull": "3 t"}


@pytest.mark.parametrize(
    ("value", "quantity", "plain", "trade", "printed"),
    [
        (160.0, "moment", "160 N*m", "160 Nm", "160 N·m"),
        (382_936.0, "moment", "382 936 N*m", "382.9 kNm", "382.9 kN·m"),
        (-45_866.0, "moment", "-45 866 N*m", "-45.87 kNm", "-45.87 kN·m"),
        (844_377.0, "mass", "844 377 kg", "844.4 t", "844.4 t"),
    ],
)
def test_a_large_figure_takes_a_larger_unit_for_a_reader_alone(value, quantity, plain, trade, printed):
    shown = [each("si").measure(value, QUANTITIES[quantity]) for each in (Figures, TradeFigures, PrintedFigures)]
    assert shown == [plain, trade, printed]


def test_a_choice_is_shown_in_words_and_can_be_typed_so():
    result = hoistwise.review(ROPE)
    assert "6x36 IWRC" in hoistwise.report(result)
    assert '"6x36_iwrc"' in hoistwise.report(result, "json")
    for fact in {fact for kind in result.knowledge.kinds.values() for fact in kind.facts.values()}:
        for choice in (each for each in fact.choices if "_" in each or each.islower()):
            assert fact.meaning_of(TradeFigures("si").value(choice, fact)).choices == (choice,)


def test_a_weight_is_in_tonnes_beside_the_force_of_the_working():
    result = hoistwise.review(
        {"kind": "counterweight", "basis": "mechanics", "load": "10 t", "weight": "50 kN", "gauge": "4 m"}
    )
    figures = TradeFigures("si", result.design.typed)
    assert figures.listed(result.facts["load"]) == "10 t (98.07 kN)"
    assert figures.listed(result.facts["weight"]) == "50 kN"  # as it was given
    assert TradeFigures("si").listed(result.facts["weight"]) == "5.1 t (50 kN)"
