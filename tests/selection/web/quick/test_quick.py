import re

import pytest

from selection.engine.fields import FIELDS
from tests.support.pages import box, query_of

pytestmark = pytest.mark.django_db

SMALL_PUMP = {"power_kw": "0.37", "speed_rpm": "1400", "application": "centrifugal-pump", "driving_shaft_mm": "14"}
LIVE = {"HX-Request": "true"}


def address(response):
    return query_of(response.headers["HX-Replace-Url"])


def test_every_answer_has_one_box(client):
    names = re.findall(r'<(?:input|select)[^>]* name="(\w+)"', client.get("/quick/").text)
    assert sorted(name for name in names if name not in ("q", "typed")) == sorted(FIELDS)


def test_an_empty_page_says_what_is_needed_and_blames_no_box(client):
    html = client.get("/quick/").text
    assert "Give the power, or the torque instead." in html
    assert "aria-invalid" not in html


def test_a_link_fills_the_boxes_and_gives_the_results(client):
    page = client.get("/quick/", SMALL_PUMP | {"lang": "de"})
    assert (box(page, "power_kw"), box(page, "application")) == ("0,37", "Kreiselpumpe")
    assert re.search(r"<b>(.*?)</b></a>", page.text)[1] == "RF-B 40 DBSE 16"


def test_typing_gets_the_outcome_and_feedback_but_no_boxes(client):
    typed = {"typed": "en-us", "power_kw": "75", "speed_rpm": "1,780", "application": "centrifugal pumps"}
    response = client.get("/quick/", typed | {"vee": "", "units": "us"}, headers=LIVE)
    assert "<input" not in response.text
    assert '<p class="echo">75\u00a0hp</p>' in response.text
    assert "HX-Request" in response.headers["Vary"]
    assert address(response) == {"power_kw": "55.9274903687", "speed_rpm": "1780", "application": "centrifugal-pump"}


def test_a_question_survives_a_reload(client):
    response = client.get("/quick/", SMALL_PUMP | {"typed": "en-metric", "speed_rpm": "1.480"}, headers=LIVE)
    page = client.get("/quick/", address(response))
    assert 'value="speed_rpm=1480"' in page.text
    assert box(page, "speed_rpm") == "1.480"
    assert "RX 19" not in page.text


def test_a_links_figure_stays_metric_while_it_is_in_conflict(client):
    page = client.get("/quick/", SMALL_PUMP | {"torque_nm": "70", "units": "us"})
    assert box(page, "torque_nm") == "70 N·m"


def test_a_gearbox_gets_both_couplings(client):
    html = client.get("/quick/", SMALL_PUMP | {"power_kw": "15", "speed_rpm": "1460", "gear_ratio": "40"}).text
    assert "98.12\u00a0N·m at 1460\u00a0rpm" in html
    assert "3925\u00a0N·m at 36.5\u00a0rpm" in html


def test_when_nothing_fits_it_names_what_is_in_the_way(client):
    html = client.get("/quick/", {"power_kw": "30 MW", "speed_rpm": "15000", "load_class": "uniform"}).text
    assert "Nothing fits" in html
    assert '<a href="#id_speed_rpm">Speed</a>' in html


def test_a_misspelt_name_in_a_link_stops_the_selection(client):
    html = client.get("/quick/", SMALL_PUMP | {"ambient": "110"}).text
    assert "Did you mean ambient_c?" in html
    assert "RX 19" not in html


@pytest.mark.parametrize("path", ["/quick/", "/replace/"])
@pytest.mark.parametrize("headers", [{}, LIVE])
def test_any_text_comes_back_as_text(client, path, headers):
    query = dict.fromkeys([*FIELDS, "coupling", "typed", "choose"], '1"><i>\r\n\0é')
    response = client.get(path, query, headers=headers)
    assert response.status_code == 200
    assert "<i>" not in response.text


@pytest.mark.parametrize("path", ["/quick/", "/replace/"])
def test_a_sheets_link_does_not_pass_off_a_filled_in_shaft_as_given(client, path):
    query = {"power_kw": "11", "poles": "4", "motor_frame": "160M", "load_class": "uniform"}
    links = re.findall(r'href="(/sheets/[^"]*power_kw[^"]*)"', client.get(path, query | {"coupling": "X611 07"}).text)
    assert links
    assert all("motor_frame=" in link and "driving_shaft_mm" not in link for link in links)


def test_an_assumed_machine_stays_marked_in_its_box(client):
    page = client.get("/quick/", SMALL_PUMP | {"application": "centrifugal-pump?"})
    assert box(page, "application") == "Centrifugal pump?"
    assert 'field-warning">Driven machine assumed: Centrifugal pump.' in page.text
