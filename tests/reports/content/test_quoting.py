import pytest

import hoistwise
from hoistwise.reports.content.quoting import in_a_book


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("5 ft for 20 tons", "1.52 m for 18.1 t"),
        ("The least leg is 2 1/2 in for a 5/8 in rivet.", "The least leg is 63.5 mm for a 15.9 mm rivet."),
        ("7,000 to 8,000 psi", "48.3 to 55.2 MPa"),
        ("40 lbf at 45 ft/min", "178 N at 13.7 m/min"),
        ("give web_thickness", "give web thickness"),
    ],
)
def test_quoted_figures_are_converted(written, printed):
    assert in_a_book(written, "si") == printed


@pytest.mark.parametrize("text", ["6 to 1 in a pair", "St 37 in proportion", "the 20-ton crane", "a 60 lb rail"])
def test_a_name_or_a_preposition_is_no_measure(text):
    assert in_a_book(text, "si") == text


def test_a_book_in_us_units_keeps_them():
    assert in_a_book("5 ft for 20 tons", "us") == "5 ft for 20 tons"


def test_a_buyers_clause_stays_as_it_was_written(tie_facts, shop_rules):
    text = "Rated for 20 tons at 5 ft, see sheet_two"
    clauses = [{"id": "1", "text": text, "fact": "load", "max": "400 kN"}]
    audit = hoistwise.audit(tie_facts, {"spec": "Order 7", "clauses": clauses}, rules=shop_rules)
    assert text in hoistwise.report(audit, "html")
