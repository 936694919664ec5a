import html
import random
import re

import pytest

from selection.engine.validation import make_duty
from selection.presentation.links import duty_query
from tests.support.duties import random_duty
from tests.support.pages import query_of, words
from tests.support.prices import make_price_list
from tests.support.results import cards, link, ranges

pytestmark = pytest.mark.django_db
PUMP = {
    "power_kw": 11,
    "speed_rpm": 1460,
    "application": "centrifugal-pump",
    "driving_shaft_mm": 42,
    "driven_shaft_mm": 38,
}


def test_one_recommendation_then_a_line_for_each_range(client):
    response = client.get("/results/", PUMP | {"drive_checks": "no"})
    assert [name.split()[0] for name in ranges(response)[:2]] == ["RX", "RF-B"]
    assert len(ranges(response)) == 11
    in_order = ["RX 38 92ShA", "X622 02", "V 125", "X611 02", "PM 0.7", "RB-SS 0.12", "DCB-6 622.5"]
    assert [name for name in ranges(response) if name in in_order] == in_order
    assert cards(response) == ["RX 38 92ShA", "V 125"]
    said = words(response)
    assert "Our recommendation RX 38 92ShA Suitable Brown Europe · Jaw coupling It is the smallest coupling" in said
    # Brown Europe's table: hub 1a is bored up to 45 mm, and the 92ShA spider's maximum torque is 380 N·m.
    assert "It takes Shafts up to 45 mm. Torque peaks up to 380 N·m. Size Ø 80 mm × 114 mm" in said
    assert "RX 38 98ShA" in said
    assert "HTB 1200 SAE 11.5 Renold Flywheel: It is offered on flywheels only." in said
    assert "Price" not in said


def test_a_range_of_tens_of_kilograms_is_marked_beside_a_small_drive(client):
    small = {"power_kw": 0.37, "speed_rpm": 1400, "load_class": "uniform", "driven_shaft_mm": 14, "sort": "margin"}
    response = client.get("/results/", small)
    assert cards(response)[0] == "RF-B 40 DBSE 16"
    assert "DCB · Much larger than needed" in words(response)
    assert not ranges(response)[0].startswith("DCB")


def test_the_card_says_what_the_next_size_down_lacks(client):
    said = words(client.get("/results/", PUMP | {"driven_shaft_mm": 70, "maker": "brown"}))
    assert "The next size down, 48, would not do. Bore, driven side: The 70 mm shaft is above" in said


def test_the_makers_own_size_is_named_where_the_checks_moved_it(client):
    # 3 × 143 N·m on starting is above the 328 N·m of VS 130.
    duty = {"power_kw": 22, "speed_rpm": 1470, "driving_shaft_mm": 48, "shaft_gap_mm": 140, "load_class": "uniform"}
    response = client.get("/results/", duty | {"service_factor_viva": 1, "maker": "rex"})
    assert cards(response)[0] == "VS 150"
    assert "Rex’s own method gives size 130, and our drive checks moved it up." in words(response)


def test_a_smaller_size_can_be_opened_compared_printed_and_enquired_about(client):
    geared = {
        "torque_nm": 8000,
        "speed_rpm": 18,
        "load_class": "uniform",
        "driving_shaft_mm": 90,
        "driven_shaft_mm": 90,
    }
    page = client.get("/results/", geared)
    assert "X622 05" in cards(page)
    assert "X622 05" not in ranges(page)
    card = next(each for each in page.text.split("<article") if ">X622 05<" in each)
    assert "A second key cures it" in words(client.get(link(card, "/sheets/")))
    for form in ("/enquiry/new/", "/saved/new/"):
        assert re.search(r'value="X622/05"[^>]* checked', client.get(link(card, form)).text)
    compared = client.get(link(page.text, "/compare/"))
    assert "X622 05" in words(compared)
    assert "X622 05" in words(client.get(link(compared.text, "/report/")))


def test_public_prices_are_shown_and_sorted_by(client):
    make_price_list("type,size,price\nRX,38,48.20\nV,125,41.00\nX611,02,45\n", is_public=True)
    response = client.get("/results/", PUMP | {"sort": "price"})
    assert ranges(response)[:3] == ["V 125", "X611 02", "RX 38 92ShA"]
    assert cards(response)[0] == "RX 38 92ShA"
    assert "€48.20 each" in words(response)
    assert "Lowest price V 125" in words(response)
    assert "Price €48.20 On request" in words(client.get("/compare/", PUMP | {"pick": ["RX:92ShA", "PM"]}))


@pytest.mark.parametrize("name", ["maker", "makers"])
def test_the_maker_filter_decides_the_recommendation_and_goes_wherever_the_page_leads(client, name):
    page = client.get("/results/", PUMP | {name: "renold"})
    assert cards(page)[0] == "RF-B 88 DBSE 37.6"
    for path in ("/report/", "/saved/new/", "/enquiry/new/", "/sheets/", "/quick/", "/wizard/"):
        assert query_of(link(page.text, path))["makers"] == "renold"
    assert "Makers Renold" in words(page)
    assert "makers" not in query_of(link(page.text, "/results/?"))


@pytest.mark.parametrize(
    ("choice", "first"),
    [
        ({"sort": "mass"}, "V 125"),
        ({"sort": "length"}, "RSC-TB 110"),
        ({"maker": "renold"}, "RF-B 88 DBSE 37.6"),
        ({"sort": "?"}, "RX 38 92ShA"),
        ({"sort": "price"}, "RX 38 92ShA"),
    ],
)
def test_sort_and_filter(client, choice, first):
    assert ranges(client.get("/results/", PUMP | choice | {"drive_checks": "no"}))[0] == first


def test_a_filter_that_leaves_nothing_offers_the_way_back(client):
    said = words(client.get("/results/", PUMP | {"carries_people": "true", "verdict": "suitable"}))
    assert "No coupling passes these filters. Show all" in said


def test_a_gearbox_gets_both_couplings(client):
    said = words(
        client.get("/results/", {"power_kw": 15, "speed_rpm": 1460, "gear_ratio": "40:1", "load_class": "uniform"})
    )
    assert "Prime mover to gearbox: 98.12 N·m at 1460 rpm" in said
    assert "Gearbox to machine: 3925 N·m at 36.5 rpm" in said


def sheets_linked(client, answers):
    links = re.findall(r'<th scope="row"><a href="(/sheets/X622/[^"]*)"', client.get("/results/", answers).text)
    return [words(client.get(html.unescape(url))) for url in links]


@pytest.mark.parametrize("motor", [{"poles": 4}, {"speed_rpm": "4 poles"}])
def test_a_sheet_says_that_its_shaft_was_only_assumed(client, motor):
    (sheet,) = sheets_linked(client, {"power_kw": 11, "load_class": "uniform"} | motor)
    assert "42 mm is assumed, as in the usual frame IEC 160M." in sheet
    assert "Power 11 kW Speed 1440 rpm (assumed)" in sheet
    assert "Driving shaft 42 mm (assumed)" in sheet


def test_each_sheet_of_a_geared_drive_has_its_own_shafts_and_speed(client):
    motor_side, machine_side = sheets_linked(client, PUMP | {"gear_ratio": 10, "driven_shaft_mm": 50})
    assert "X62202M042P---" in motor_side
    assert "Speed 1460 rpm Driven machine" in motor_side
    assert "X62202P---M050" in machine_side
    assert "Speed 146 rpm" in machine_side


def test_an_engines_card_leads_to_the_torsional_check(client):
    assert "/torsion/" not in client.get("/results/", PUMP).text
    page = client.get("/results/", PUMP | {"prime_mover": "diesel_engine", "cylinders": 4}).text
    links = dict(re.findall(r'href="/torsion/([\w-]+)/([^"]*)"', page))
    assert "RX" not in links
    assert "Torsional check" in words(client.get(f"/torsion/PM/{html.unescape(links['PM'])}"))


def test_heat_is_named_as_the_cause(client):
    response = client.get("/results/", PUMP | {"ambient_c": 110, "makers": "brown,rex,radicon"})
    assert ranges(response) == ["RX 38 64ShD"]
    assert "Few types are left, and this is why Ambient temperature ." in words(response)


def test_when_nothing_fits_the_limits_in_the_way_are_named(client):
    response = client.get("/results/", {"power_kw": 30000, "speed_rpm": 15000, "load_class": "uniform"})
    assert set(re.findall(r'<li><a href="/wizard/drive/[^"]*#id_(\w+)"', response.text)) == {"power_kw", "speed_rpm"}
    assert "Nothing fits" in words(response)
    assert "Send the enquiry" in words(client.get(link(response.text, "/enquiry/new/")))


def test_an_answer_is_changed_without_starting_again(client):
    url = re.search(r'href="(/wizard/running/[^"]*)"', client.get("/results/", PUMP).text)[1]
    assert query_of(url) == {name: str(value) for name, value in PUMP.items()} | {"return": "results"}
    assert 'value="results">Show couplings' in client.get(html.unescape(url)).text


def test_the_working_has_figures_and_sources(client):
    example = {"power_kw": 120, "speed_rpm": 1485, "load_class": "uniform", "service_factor_rx": 1.2, "ambient_c": 60}
    said = words(client.get("/results/working/", example | {"pick": "RX:92ShA"}))
    assert "Treq = 1296 N·m 771.7 × 1.2 × 1 × 1.4" in said
    assert "Brown Europe RX, temperature factor table" in said
    assert client.get("/results/working/", example | {"pick": "HTB"}).status_code == 404


def test_us_units(client):
    # 71.95 N·m, and RX 38's 80 mm.
    said = words(client.get("/results/", PUMP | {"units": "us"}))
    assert "636.8 lb·in at 1460 rpm" in said
    assert "Ø 3.1496 in" in said


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"speed_rpm": 0}, "speed_rpm"),
        ({"power_kw": "nan"}, "power_kw"),
        ({"application": ""}, "application"),
        ({"service_factor_rx": "-1"}, "service_factor_rx"),
        ({"ambient": 110}, "ambient"),
        ({"margin_percnt": 2}, "margin_percnt"),
        ({"ofset_mm": 2}, "ofset_mm"),
        ({"service_factors.rx": 2}, "service_factors.rx"),
    ],
)
def test_a_bad_link_names_the_field_and_keeps_the_rest(client, change, name):
    response = client.get("/results/", PUMP | change)
    assert response.status_code == 422
    assert f"<code>{name}</code>" in response.text
    assert "Driving shaft 42 mm" in words(response)


def test_other_names_in_a_link_do_no_harm(client):
    others = ["utm_source", "fbclid", "customer", "project", "tag", "idle_rpm", "driving_inertia_kgm2"]
    assert client.get("/results/", PUMP | dict.fromkeys(others, "1")).status_code == 200


def test_a_likely_slip_is_shown_with_the_results(client):
    assert 'class="notice warning plain-list"' in client.get("/results/", PUMP | {"power_kw": 7500}).text


@pytest.mark.parametrize(
    ("picks", "status"), [([], 422), (["V", "X611"], 200), (["V", "VS", "VSX", "PM", "X611"], 422)]
)
def test_compare_takes_up_to_four(client, picks, status):
    response = client.get("/compare/", PUMP | {"pick": picks})
    assert response.status_code == status
    assert ("Outside diameter 120 mm lowest 147 mm" if status == 200 else "Tick up to 4") in words(response)


def test_the_comparison_gives_every_rating_as_a_torque(client):
    said = words(client.get("/compare/", PUMP | {"pick": ["RX:92ShA", "X611"]}))
    assert "Torque rating 190 N·m " in said
    assert "/100 rpm" not in said.partition("Why this size")[0]


def test_any_duty_gets_a_page(client, catalogue):
    for seed in range(60):
        query = duty_query(make_duty(random_duty(random.Random(seed), catalogue), catalogue))
        assert client.get(f"/results/?{query}").status_code == 200
