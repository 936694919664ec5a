from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from catalogue.snapshot import current_catalogue
from sales.models import Article, Price, PriceList
from sales.money import read_amount
from sales.prices.book import book_of
from selection.presentation.prices import Money, public_prices
from tests.support.enquiries import CONVEYOR, form_url
from tests.support.pages import words
from tests.support.prices import import_into, make_price_list

pytestmark = pytest.mark.django_db
HEADER = "type,size,version,element,price\n"


def public_price(type_code, name, element=None, version=None):
    catalogue = current_catalogue()
    size, price_of = catalogue.find_size(type_code, name, version), public_prices(catalogue)
    money = price_of and price_of(size, element and size.element_ratings[element].element)
    return money and f"{money.amount} {money.currency}"


@pytest.mark.parametrize(("quantity", "amount"), [(1, "412.37"), (9, "412.37"), (10, "380.00"), (500, "380.00")])
def test_the_highest_break_reached_counts_and_keeps_the_lead_time(quantity, amount):
    assert book_of(make_price_list()).find(Article("coupling", "X611", "07"), quantity) == (Decimal(amount), 14)


def test_the_row_that_names_a_coupling_most_closely_counts():
    rows = "RX,42,,,60\nRX,42,,98ShA,66\nRB-FW,3.86,,,900\nRB-FW,3.86,SAE 21,,950\nRB-SS,0.12,,SM70,200\n"
    make_price_list(HEADER + rows, is_public=True)
    assert [public_price("RX", "42", spider) for spider in ("92ShA", "98ShA")] == ["60.00 EUR", "66.00 EUR"]
    assert [public_price("RB-FW", "3.86", None, flange) for flange in ("SAE 18", "SAE 21")] == [
        "900.00 EUR",
        "950.00 EUR",
    ]
    # SM70 is the standard rubber.
    assert [public_price("RB-SS", "0.12", grade) for grade in (None, "SM60")] == ["200.00 EUR", None]
    assert public_price("RX", "48") is None


def test_only_the_public_list_that_started_last_is_shown():
    day, today = timedelta(days=1), timezone.localdate()
    make_price_list(name="Staff")
    assert public_price("X611", "07") is None
    for number, dates in enumerate(
        [{"valid_from": today, "valid_until": today}, {}, {"valid_from": today + day}, {"valid_until": today - day}], 1
    ):
        make_price_list(f"{HEADER}X611,07,,,{number}\n", f"List {number}", "JPY", is_public=True, **dates)
    PriceList.objects.create(name="Not filled in yet", currency="EUR", valid_from=today, is_public=True)
    assert public_price("X611", "07") == "1 JPY"


def test_a_public_price_is_in_the_api_and_on_the_sheet_and_changes_nothing_else(client):
    def candidates():
        return client.post("/api/v1/selections", CONVEYOR | {"reversing": True}, "application/json").json()[
            "candidates"
        ]

    before = candidates()
    assert "List price" not in client.get("/sheets/X611/07/").text
    make_price_list(is_public=True)
    assert {each["type"]: each["price"] for each in candidates() if each["price"]} == {
        "X611": {"amount": "412.37", "currency": "EUR"}
    }
    assert [each | {"price": None} for each in candidates()] == before
    for path, shown in (("07/", "€412.37"), ("07/?format=pdf", "€412.37"), ("08/", "On request")):
        assert f"List price before tax and extras {shown}" in words(client.get(f"/sheets/X611/{path}"))
    assert "List price" not in client.get(form_url("/sheets/X611/07/", power_kw=900)).text


def test_with_no_public_list_there_is_no_query(django_assert_num_queries):
    make_price_list()
    public_prices(catalogue := current_catalogue())
    with django_assert_num_queries(0):
        assert public_prices(catalogue) is None


def test_an_edit_shows_at_once_and_does_not_reload_the_catalogue():
    price_list = make_price_list(is_public=True)
    catalogue = current_catalogue()
    assert public_price("X611", "07") == "412.37 EUR"
    import_into(price_list, f"{HEADER}X611,07,,,420\n")
    assert public_price("X611", "07") == "420.00 EUR"
    price = Price.objects.get(type_code="X611", from_quantity=1)
    price.amount = 430
    price.save()
    assert public_price("X611", "07") == "430.00 EUR"
    price.delete()
    assert public_price("X611", "07") is None
    price_list.is_public = False
    price_list.save()
    assert public_price("RX", "42") is None
    assert current_catalogue() is catalogue


@pytest.mark.parametrize(
    "text",
    [
        "1234.5",
        "1234,50",
        "1,234.50",
        "1.234,50",
        "1 234,50 €",
        "€1,234.50",
        "EUR 1'234.50",
        "1234.4951",
        "１２３４.５",
    ],
)
def test_an_amount_is_read_as_people_write_it(text):
    assert str(read_amount(text, "EUR")) == "1234.50"


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1,250", "two ways"), ("$12", "in EUR"), ("-5", "at least 0"), ("1e30", "ten digits"), ("NaN", "not an amount")],
)
def test_a_doubtful_amount_is_refused(text, cause):
    with pytest.raises(ValidationError, match=cause):
        read_amount(text, "EUR")


def test_money_is_shown_in_the_readers_language():
    money = Money(Decimal("1234.50"), "EUR")
    assert [money.shown(language) for language in ("en", "de")] == ["€1,234.50", "1.234,50\u00a0€"]
