import html
import re

import pytest

from tests.support.pages import box, words

pytestmark = pytest.mark.django_db


def link(response, label):
    return html.unescape(re.search(rf'href="([^"]*)"[^>]*>{label}', response.text)[1])


def names(response):
    return [row["match"].name for row in response.context["rows"]]


def test_another_makers_name_gets_replacements_under_the_name_of_whoever_printed_the_figures(client):
    page = words(client.get("/replace/", {"coupling": "Rotex 65"}))
    assert "We have no figures for KTR ROTEX 65 92 Sh A. These are of Rathi RRJ 65 92 Sh A" in page
    assert "Rathi RRJ 65 92 Sh A Stands in for the installed one 625" in page
    assert re.search(r"RX 65 92ShA .{0,60}but is weaker.{0,60} 425 ! Check: −32 %", page)
    assert "Or is it one of these? KTR ROTEX 65 95/98 Sh A" in page
    assert "One of those is rated higher." in page


def test_with_a_duty_ours_are_selected_and_the_other_makers_gets_no_verdict(client):
    duty = {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"}
    page = words(client.get("/replace/", {"coupling": "HRC 150"} | duty))
    assert "What each range offers for this duty" in page
    assert "Suitable" not in page.partition("What each range offers")[0]


@pytest.mark.parametrize("name", ["Acme <b>7", "Lovejoy L090"])
def test_an_unknown_name_leads_to_the_caliper_and_to_an_enquiry(client, name):
    page = client.get("/replace/", {"coupling": name})
    assert f"We know no coupling called “{name}”" in words(page)
    assert box(client.get(link(page, "Ask a sales engineer")), "subject") == name
    caliper = client.get(page.context["caliper_url"] + "&kind=jaw&outside_diameter_mm=54")
    subject = box(client.get(link(caliper, "Ask a sales engineer")), "subject")
    assert subject.split() == f"{name}; Jaw; Outside diameter 54 mm".split()


@pytest.mark.parametrize(
    "query",
    [
        {"outside_diameter_mm": "162", "length_mm": "155.5", "units": "us"},
        {"outside_diameter_mm": "6-3/8", "length_mm": "6.125", "gap_mm": "1/8", "unit": "in"},
        {"outside_diameter_mm": "6,375", "length_mm": "6,12", "unit": "in", "lang": "de"},
        {"outside_diameter_mm": 'Ø 6.38"', "length_mm": "15,5 cm", "unit": "mm"},
    ],
)
def test_millimetres_and_inches_find_the_same_size(client, query):
    assert names(client.get("/identify/", query))[0] == "Rathi RGTH 1070"


def test_a_likely_size_leads_to_replacements_that_take_its_bores(client):
    page = client.get("/identify/", {"outside_diameter_mm": 162, "bore_mm": 65, "other_bore_mm": 48, "kind": "grid"})
    assert "Of the same pattern: Falk Steelflex 1070T10" in words(page)
    assert "passed over: 65 mm, 48 mm" in words(client.get(link(page, "See what replaces it")))


def test_a_figure_that_cannot_be_read_is_named_and_kept(client):
    response = client.get("/identify/", {"outside_diameter_mm": "big", "length_mm": "90", "kind": "tyre", "unit": "in"})
    assert (response.status_code, list(response.context["form"].errors)) == (422, ["outside_diameter_mm"])
    assert (box(response, "outside_diameter_mm"), box(response, "length_mm")) == ("big", "90")
    assert 'value="tyre" checked' in response.text and 'value="in" checked' in response.text


@pytest.mark.parametrize(("text", "name"), [("l110", "Lovejoy L110"), ("fenaflex", "Fenner Fenaflex F80")])
def test_the_catalogues_search_finds_other_makers_names(client, text, name):
    page = client.get("/search/", {"q": text})
    assert f"We have no figures for {name}." in words(client.get(link(page, name)))


@pytest.mark.parametrize("duty", [{}, {"power_kw": 11, "speed_rpm": 1460, "load_class": "uniform"}])
def test_a_name_of_ours_that_fits_several_types_offers_each(client, duty):
    page = words(client.get("/replace/", {"coupling": "Renoldflex 116"} | duty))
    assert "Or is it one of these? RF-B 116 DBSE 46.3 RF-B 116 DBSE 100" in page


def test_a_range_alone_lists_its_sizes(client):
    sizes = [name for name, _ in client.get("/replace/", {"coupling": "Spiderflex"}).context["sizes"]]
    assert (sizes[0], sizes[-1]) == ("RSC 70", "RSC-TB 280")


def replacements(client, name, **known):
    rows = client.get("/replace/", {"coupling": name} | known).context["rows"][1:]
    return {row["name"]: [remark.template for remark in row["remarks"]] for row in rows}


def test_steel_couplings_come_last_in_place_of_a_rubber_one_and_say_why(client):
    stiff = {
        name: "Torsionally stiff: it does not cushion shocks" in said
        for name, said in replacements(client, "HRC 130").items()
    }
    assert {name.split()[0] for name, is_stiff in stiff.items() if is_stiff} == {"RF-B", "GF-DA", "X622"}
    assert list(stiff.values())[-3:] == [True] * 3


def test_what_spans_a_spacers_gap_comes_first_and_a_special_spacer_only_where_it_must(client):
    assert next(iter(replacements(client, "RF 116 B 140"))).startswith("VS ")
    assert "RF-B 238 DBSE 140" in replacements(client, "Falk 1020G")
    assert "Its spacer is made on request" in replacements(client, "Falk 1020G", shaft_gap_mm=400)["RF-B 238 special"]


def test_a_bore_that_needs_approval_is_pointed_out(client):
    # Gearflex 20 takes 68 mm as standard and 78 mm at most.
    said = "The maker must approve a bore above {bore:mm}"
    assert said in replacements(client, "Falk 1020G")["GF-DA 20"]
    assert said not in replacements(client, "HRC 130")["GF-DA 20"]
