import pytest
from django.test import Client

from catalogue.models import Company
from tests.support.enquiries import make_saved
from tests.support.pages import words

SHEET = "/sheets/V/150/?driving_shaft_mm=42"


@pytest.fixture
def us_company(db):
    return Company.objects.create(name="Example Drives", starting_units="us")


def units_of(response):
    return response.context["document"]["units"]


def test_a_new_visitor_starts_in_metric(client, db):
    assert units_of(client.get(SHEET)) == "metric"


def test_a_new_visitor_starts_in_the_companys_units_and_a_link_keeps_its_meaning(client, us_company):
    response = client.get(SHEET)
    assert units_of(response) == "us"
    assert "ø42 mm H7" in words(response)
    assert not response.cookies


def test_the_visitors_own_choice_wins_and_is_remembered(client, us_company):
    assert units_of(client.get(f"{SHEET}&units=metric")) == "metric"
    assert units_of(client.get(SHEET)) == "metric"


def test_the_api_and_a_saved_selection_are_as_before(db):
    saved, duty = make_saved(), {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"}

    def answers():
        selected = Client().post("/api/v1/selections", duty, content_type="application/json").json()
        return selected, Client().get(saved.get_absolute_url()).context["document"]

    before = answers()
    Company.objects.create(name="Example Drives", starting_units="us")
    assert answers() == before
