"""Totals, against a calculation in whole numbers that shares no code with them."""

from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from catalogue.snapshot import current_catalogue
from sales.models import Line, Quotation
from sales.quotations.pricing import priced_lines
from sales.quotations.states import issue
from sales.quotations.wording import customer_display, worded

DIGITS = {"EUR": 2, "JPY": 0, "KWD": 3}
# A price and a percentage are in thousandths.
LINES = st.tuples(
    st.none() | st.integers(0, 10**13 - 1) | st.integers(0, 10**6),
    st.integers(1, 9999),
    st.integers(0, 100_000) | st.sampled_from([0, 5000, 50_000]),
    st.sampled_from(["item", "item", "alternative", "spare", "remark"]),
)


def half_up(numerator, denominator):
    return (2 * numerator + denominator) // (2 * denominator)


@pytest.mark.django_db
@pytest.mark.database_engine
@settings(suppress_health_check=list(HealthCheck))
@given(st.lists(LINES, min_size=1, max_size=8), st.integers(1, 100_000), st.sampled_from(list(DIGITS)))
def test_stored_totals_match_a_separate_calculation(lines, tax, currency):
    draft = Quotation.objects.create(
        language="en", units="metric", currency=currency, tax_percent=Decimal(tax) / 1000, valid_until="2100-01-01"
    )
    for position, (price, quantity, discount, role) in enumerate(lines, 1):
        figures = {"typed_price": price and Decimal(price) / 1000, "discount_percent": Decimal(discount) / 1000}
        Line.objects.create(quotation=draft, position=position, text="Part", quantity=quantity, role=role, **figures)
    draft.refresh_from_db()
    catalogue = current_catalogue()
    issue(draft, worded(draft, priced_lines(draft, catalogue, customer_display(draft)), catalogue, ""), catalogue)
    stored = Quotation.objects.get(pk=draft.pk)

    items = [line[:3] for line in lines if line[3] == "item"]
    amounts = [
        half_up(half_up(price, 10 ** (3 - DIGITS[currency])) * quantity * (100_000 - discount), 100_000)
        for price, quantity, discount in items
        if price is not None
    ]
    net = sum(amounts)
    expected = [net, half_up(net * tax, 100_000), net + half_up(net * tax, 100_000)] if amounts else [None]
    assert [row["value"] and int(row["value"].replace(".", "")) for row in stored.issued["totals"]] == expected
    assert stored.is_complete == (len(amounts) == len(items))
    assert stored.total == (stored.issued["totals"][-1]["value"] or "")
