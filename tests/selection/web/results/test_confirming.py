"""The boxes on a card, sent as a browser sends them."""

import html
import re

import pytest

from tests.support.pages import box, query_of, words
from tests.support.results import cards, link
from tests.support.visitor import hidden_fields

pytestmark = pytest.mark.django_db
PUMP = {"power_kw": "11", "speed_rpm": "1460", "application": "centrifugal-pump"}
COMPRESSOR = PUMP | {"application": "reciprocating-compressor-multi-cylinder"}


def reply(client, page, button="", card="coupling-1", **typed):
    form = page.text.partition(f'<article id="{card}"')[2].partition("</form>")[0]
    assert all(f'name="answer.{name}"' in form for name in typed)
    fields = hidden_fields(form) | {f"answer.{name}": text for name, text in typed.items()}
    if button:
        buttons = re.findall(r'<button[^>]* name="(\w+)" value="([^"]*)">([^<]*)', html.unescape(form))
        fields |= next({name: value} for name, value, label in buttons if button in " ".join(label.split()))
    return client.get("/results/", fields)


def test_one_click_confirms_the_assumed_shaft_and_puts_it_in_the_order_code(client):
    page = client.get("/results/", PUMP | {"sort": "mass", "maker": "radicon"})
    assert "X61102P---P---" in words(page)
    answered = reply(client, page, "Yes, it is 42 mm", driven_shaft_mm="38")
    kept = {"sort": "mass", "makers": "radicon"}
    assert query_of(answered.url) == PUMP | kept | {"driving_shaft_mm": "42", "driven_shaft_mm": "38"}
    said = words(client.get(answered.url))
    assert "X61102M042M038" in said
    assert "To confirm" not in said


def test_answering_one_box_leaves_the_other_guess_a_guess(client):
    answered = reply(client, client.get("/results/", PUMP), driving_shaft_mm="", driven_shaft_mm="38")
    assert "Driving shaft 42 mm assumed" in words(client.get(answered.url))


def test_a_typed_shaft_is_not_overruled_by_the_button_beside_it(client):
    answered = reply(client, client.get("/results/", PUMP), "Yes, it is", driving_shaft_mm="48")
    assert query_of(answered.url)["driving_shaft_mm"] == "48"


@pytest.mark.parametrize(
    ("reader", "typed", "millimetres"), [({"units": "us"}, "1-1/2", "38.1"), ({"lang": "de"}, "38,5", "38.5")]
)
def test_a_box_is_read_in_the_readers_units_and_language(client, reader, typed, millimetres):
    answered = reply(client, client.get("/results/", PUMP | reader), driven_shaft_mm=typed)
    assert query_of(answered.url) == PUMP | {"driven_shaft_mm": millimetres}


@pytest.mark.parametrize("units", ["us", "metric"])
def test_a_nema_shaft_is_offered_as_a_machinist_writes_it(client, units):
    page = client.get("/results/", PUMP | {"power_kw": "25 hp", "speed_rpm": "1770", "units": units})
    confirmed = query_of(reply(client, page, "Yes, it is 1-7/8 in").url)
    assert confirmed["driving_shaft_mm"] in ("47.625", "1.875 in")


def test_a_bad_entry_loses_neither_the_results_nor_what_was_typed(client):
    page = client.get("/results/", PUMP)
    refused = reply(client, page, card="coupling-2", driving_shaft_mm="<b>thick", driven_shaft_mm="1.5")
    assert refused.status_code == 422
    assert cards(refused) == cards(page)
    assert 'value="&lt;b&gt;thick"' in refused.text
    assert "Is 1.5 in inches or in millimetres?" in words(refused)
    mended = reply(client, refused, "1.5 in", card="coupling-2", driving_shaft_mm="42", driven_shaft_mm="1.5")
    assert query_of(mended.url) == PUMP | {"driving_shaft_mm": "42", "driven_shaft_mm": "1.5 in"}


def test_a_clash_with_another_answer_is_said_at_the_box(client):
    page = client.get("/results/", {"power_kw": 11, "poles": 4, "load_class": "uniform"})
    refused = reply(client, page, speed_rpm="2900")
    assert "A motor with 4 poles turns at 1800 rpm at most" in words(refused)
    assert box(refused, "answer.speed_rpm") == "2900"


def test_at_a_gearbox_each_box_answers_its_own_shaft(client):
    page = client.get("/results/", PUMP | {"gear_ratio": "10"})
    assert (
        query_of(reply(client, page, card="input-1", gearbox_input_shaft_mm="35").url)["gearbox_input_shaft_mm"] == "35"
    )
    assert reply(client, page, card="output-1", gearbox_output_shaft_mm="70").url.endswith("shaft_mm=70#output")


def test_sleeve_bearings_and_an_assumed_machine_are_settled_by_a_button(client):
    page = client.get("/results/", PUMP | {"power_kw": "500", "application": "centrifugal-pump?"})
    assert query_of(reply(client, page, "No").url)["limited_end_float"] == "false"
    assert query_of(reply(client, page, "Yes: Centrifugal pump").url)["application"] == "centrifugal-pump"


def test_a_typical_rotor_inertia_stays_assumed_on_the_card_and_in_the_check(client):
    answered = reply(client, client.get("/results/", COMPRESSOR), "typical motor", driven_inertia_kgm2="0.4")
    assert query_of(answered.url)["driving_inertia_kgm2"].endswith("?")
    page = client.get(answered.url)
    assert "Driving inertia: this is assumed." in words(page)
    assert "This rests on assumed figures: Driving inertia." in words(client.get(link(page.text, "/torsion/")))
